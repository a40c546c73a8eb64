"""Table 5.2 for channels, angles, and I sections with unequal flanges. The last two are checked elastically."""

from fireclause.engine import declare, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1, section_5_5
from fireclause.rules.mechanics.sections import angle, channel, unequal_i

declare(
    c_t_flange=("-", "greater slenderness of the two flanges", "größere Schlankheit der beiden Flansche", "c/t"),
    c_pressed=("mm", "depth of the web that bending compresses", "unter Biegung gedrückte Steghöhe", "b_c"),
    psi_bent=("-", "ratio of the web's edge stresses in bending", "Randspannungsverhältnis des Stegs bei Biegung"),
)

TABLE = "Table 5.2"


@rule(EN1993_1_1, TABLE, when=channel)
def c_web__channel(h: float, t_fl: float, r: float) -> float:
    return h - 2 * t_fl - 2 * r


@rule(EN1993_1_1, TABLE, when=channel, replaces=section_5_5.c_flange)
def c_flange__channel(b: float, t_w: float, r: float) -> float:
    return b - t_w - r


@rule(EN1993_1_1, TABLE, when=channel, replaces=section_5_5.psi_web)
def psi_web__channel(N_fi: float, M_z_fi: float) -> float:
    """Under any compression or bending about z, the whole web counts as compressed."""
    if N_fi < 0 or M_z_fi != 0:
        return 1
    return -1


@rule(EN1993_1_1, TABLE, when=unequal_i)
def c_web__unequal(h_w: float) -> float:
    return h_w


@rule(EN1993_1_1, TABLE, when=unequal_i)
def c_t_flange(b_top: float, t_top: float, b_bottom: float, t_bottom: float, t_w: float) -> float:
    return max((b_top - t_w) / (2 * t_top), (b_bottom - t_w) / (2 * t_bottom))


@rule(EN1993_1_1, TABLE, when=unequal_i)
def class_flange__unequal(c_t_flange: float, epsilon: float) -> float:
    """Either flange may be the compressed one."""
    if c_t_flange <= 14 * epsilon:
        return 3
    return 4


@rule(EN1993_1_1, TABLE, when=unequal_i)
def c_pressed__unequal(z_far: float, t_top: float, t_bottom: float, c_web: float) -> float:
    """The moment is taken to compress the side that lies farther from the centroid."""
    return min(z_far - min(t_top, t_bottom), c_web)


@rule(EN1993_1_1, TABLE)
def psi_bent(c_web: float, c_pressed: float) -> float:
    return 1 - c_web / c_pressed


@rule(EN1993_1_1, TABLE, when=unequal_i, replaces=section_5_5.class_web)
def class_web__unequal(c_web: float, t_w: float, epsilon: float, N_fi: float, psi_bent: float) -> float:
    """Under any compression, the whole web counts as compressed."""
    if c_web / (t_w * epsilon) <= (42 if N_fi < 0 else 42 / (0.67 + 0.33 * psi_bent)):
        return 3
    return 4


@rule(EN1993_1_1, TABLE, when=angle)
def section_class__angle(N_fi: float, b: float, h: float, t_w: float, r: float, epsilon: float) -> float:
    """In compression it has limits of its own. In bending, the longer leg is an outstand."""
    if N_fi < 0 and (h / t_w > 15 * epsilon or (b + h) / (2 * t_w) > 11.5 * epsilon):
        return 4
    if (h - t_w - r) / t_w > 14 * epsilon:
        return 4
    return 3
