"""4.2.2: the reduced cross-section method."""

from fireclause.engine import Each, declare, default, equals, rule
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics.members import circular, rectangular, timber

declare(
    lined_anywhere=("", "a lining protects some face", "mindestens eine Seite ist bekleidet"),
    d_0=("mm", "layer without strength or stiffness", "Schicht ohne Festigkeit und Steifigkeit"),
    k_0=("-", "share of that layer which has formed", "Beiwert der Schicht ohne Festigkeit"),
    d_ef=("mm", "effective charring depth", "ideelle Abbrandtiefe"),
    b_ef=("mm", "width of the effective section", "Breite des ideellen Restquerschnitts"),
    h_ef=("mm", "depth of the effective section", "Höhe des ideellen Restquerschnitts"),
    D_ef=("mm", "diameter of the effective section", "Durchmesser des ideellen Restquerschnitts"),
)

reduced_section = equals(
    "method",
    "reduced_section",
    "the reduced cross-section method is used",
    "es gilt die Methode mit reduziertem Querschnitt",
)
uniform = equals(
    "method",
    ("reduced_section", "din_4102", "advanced"),
    "one modification factor holds for all properties",
    "ein Modifikationsbeiwert gilt für alle Eigenschaften",
)


@default(EN1995_1_2, "4.2.1(1)", when=timber)
def method() -> str:
    """The method that the standard recommends."""
    return "reduced_section"


@rule(EN1995_1_2, "4.2.2(1)", equation="4.1", when=reduced_section)
def d_ef(d_char: float, k_0: float, d_0: float) -> float:
    """Depth taken off an exposed face."""
    return d_char + k_0 * d_0


@rule(EN1995_1_2, "4.2.2(1)", when=reduced_section, empirical=True)
def d_0() -> float:
    return 7


@rule(EN1995_1_2, "4.2.2(1)", when=(timber, rectangular), over="side")
def b_ef(b: float, d_ef: Each) -> float:
    return max(b - sum(d_ef), 0)


@rule(EN1995_1_2, "4.2.2(1)", when=(timber, rectangular), over="edge")
def h_ef(h: float, d_ef: Each) -> float:
    return max(h - sum(d_ef), 0)


@rule(EN1995_1_2, "4.2.2(1)", when=(timber, circular), over="face")
def D_ef(d: float, d_ef: Each) -> float:
    return max(d - 2 * max(d_ef), 0)


@rule(EN1995_1_2, "4.2.2(2)", when=reduced_section, empirical=True)
def k_0(t: float) -> float:
    """Table 4.1."""
    if t < 20:
        return t / 20
    return 1


@rule(EN1995_1_2, "4.2.2(5)", when=reduced_section)
def k_mod_fi() -> float:
    return 1


@rule(EN1995_1_2, "4.2.2(5)", when=uniform)
def k_mod_m_fi(k_mod_fi: float) -> float:
    return k_mod_fi


@rule(EN1995_1_2, "4.2.2(5)", when=uniform)
def k_mod_c_fi(k_mod_fi: float) -> float:
    return k_mod_fi


@rule(EN1995_1_2, "4.2.2(5)", when=uniform)
def k_mod_t_fi(k_mod_fi: float) -> float:
    return k_mod_fi


@rule(EN1995_1_2, "4.2.2(5)", when=uniform)
def k_mod_v_fi(k_mod_fi: float) -> float:
    return k_mod_fi


@rule(EN1995_1_2, "4.2.2(5)", when=uniform)
def k_mod_E_fi(k_mod_fi: float) -> float:
    return k_mod_fi
