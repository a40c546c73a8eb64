"""5.5: classification by Table 5.2. In fire its ε is that of EN 1993-1-2 4.2.2."""

from fireclause.engine import declare, equals, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.mechanics.sections import box, i_section, tee, tube

declare(
    c_web=("mm", "flat depth of the web", "gerade Steghöhe"),
    c_flange=("mm", "flat width of the flange", "gerade Flanschbreite"),
    psi_web=("-", "ratio of the elastic stresses at the web's edges", "Verhältnis der Randspannungen im Steg"),
    alpha_web=("-", "compressed share of the plastic web", "gedrückter Anteil des plastischen Stegs"),
    class_web=("-", "class of the web", "Querschnittsklasse des Stegs"),
    class_flange=("-", "class of the flange", "Querschnittsklasse des Flansches"),
    section_class=("-", "class of the section", "Querschnittsklasse"),
)

bar = equals("shape", ("rect", "round"), "the section is solid", "es ist ein Vollquerschnitt")
rolled = equals(
    "shape", ("I", "tee", "channel"), "the section has flanges that stand out", "der Querschnitt hat freie Flansche"
)
webbed = equals(
    "shape", ("I", "RHS"), "the web lies between equal flanges", "der Steg liegt zwischen gleichen Flanschen"
)
plated = equals(
    "shape",
    ("I", "unequal_I", "tee", "channel", "RHS"),
    "the section has a web and flanges",
    "der Querschnitt hat Steg und Flansche",
)


@rule(EN1993_1_1, "Table 5.2", when=i_section)
def c_web(h: float, t_fl: float, r: float) -> float:
    return h - 2 * t_fl - 2 * r


@rule(EN1993_1_1, "Table 5.2", when=tee)
def c_web__tee(h: float, t_fl: float, r: float) -> float:
    return h - t_fl - r


@rule(EN1993_1_1, "Table 5.2", when=box)
def c_web__box(h: float, t_w: float) -> float:
    return h - 3 * t_w


@rule(EN1993_1_1, "Table 5.2", when=rolled)
def c_flange(b: float, t_w: float, r: float) -> float:
    return (b - t_w - 2 * r) / 2


@rule(EN1993_1_1, "Table 5.2", when=box)
def c_flange__box(b: float, t_w: float) -> float:
    return b - 3 * t_w


@rule(EN1993_1_1, "Table 5.2")
def psi_web(shape: str, N_fi: float, M_y_fi: float, M_z_fi: float, A: float, I_y: float, c_web: float) -> float:
    """Tension, which would help, is left out. Bending about z compresses a whole wall of a hollow section."""
    if shape == "RHS" and M_z_fi != 0:
        return 1
    if N_fi >= 0:
        return -1
    from_moment = abs(M_y_fi) * c_web / (2 * I_y)
    return (abs(N_fi) / A - from_moment) / (abs(N_fi) / A + from_moment)


@rule(EN1993_1_1, "Table 5.2")
def alpha_web(shape: str, psi_web: float, N_fi: float, c_web: float, t_w: float, f_y: float) -> float:
    """A web that is compressed throughout counts as such, so that a token moment cannot lift a column's class."""
    if psi_web > 0:
        return 1
    if shape == "RHS":
        return min(0.5 * (1 + max(-N_fi, 0) / (2 * c_web * t_w * f_y)), 1)
    return min(0.5 * (1 + max(-N_fi, 0) / (c_web * t_w * f_y)), 1)


@rule(EN1993_1_1, "Table 5.2", when=~tee)
def class_web(c_web: float, t_w: float, epsilon: float, alpha_web: float, psi_web: float) -> float:
    slenderness = c_web / (t_w * epsilon)
    if slenderness <= 396 / (13 * alpha_web - 1):
        return 1
    if slenderness <= (83 if psi_web == -1 else 456 / (13 * alpha_web - 1)):
        return 2
    if slenderness <= (124 if psi_web == -1 else 42 / (0.67 + 0.33 * psi_web)):
        return 3
    return 4


@rule(EN1993_1_1, "Table 5.2", when=tee)
def class_web__tee(
    c_web: float, t_w: float, epsilon: float, N_fi: float, M_y_fi: float, A: float, W_el_y: float
) -> float:
    """A halved I is checked elastically. Its orientation is unknown, so a moment is taken to compress the stem."""
    if N_fi / A >= abs(M_y_fi) / W_el_y or c_web / (t_w * epsilon) <= 14:
        return 3
    return 4


@rule(EN1993_1_1, "Table 5.2", when=rolled)
def class_flange(c_flange: float, t_fl: float, epsilon: float) -> float:
    """As an outstand in uniform compression."""
    slenderness = c_flange / (t_fl * epsilon)
    if slenderness <= 9:
        return 1
    if slenderness <= 10:
        return 2
    if slenderness <= 14:
        return 3
    return 4


@rule(EN1993_1_1, "Table 5.2", when=box)
def class_flange__box(c_flange: float, t_w: float, epsilon: float) -> float:
    slenderness = c_flange / (t_w * epsilon)
    if slenderness <= 33:
        return 1
    if slenderness <= 38:
        return 2
    if slenderness <= 42:
        return 3
    return 4


@rule(EN1993_1_1, "5.5.2", when=plated)
def section_class(class_web: float, class_flange: float) -> float:
    return max(class_web, class_flange)


@rule(EN1993_1_1, "Table 5.2", when=tube)
def section_class__tube(d: float, t_w: float, epsilon: float) -> float:
    slenderness = d / (t_w * epsilon**2)
    if slenderness <= 50:
        return 1
    if slenderness <= 70:
        return 2
    if slenderness <= 90:
        return 3
    return 4


@rule(EN1993_1_1, "5.5.2", when=bar)
def section_class__bar() -> float:
    """A solid bar has no part that could buckle locally."""
    return 1
