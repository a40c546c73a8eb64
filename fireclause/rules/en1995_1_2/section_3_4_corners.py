"""3.4.2(1), (3) and (4): one-dimensional charring, with the corners of the section rounded off."""

from math import pi, sqrt

from fireclause.engine import Curve, Each, declare, equals, limit, rule
from fireclause.rules.en1995_1_1 import EN1995_1_1, section_6_3
from fireclause.rules.en1995_1_1.section_3 import solid
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_3_4_2, section_4_1
from fireclause.rules.en1995_1_2.section_3_4_2 import dense_enough, hardwood, lvl, under_standard_fire
from fireclause.rules.en1995_1_2.section_4_1 import rectangle_remains
from fireclause.rules.mechanics import MECHANICS

declare(
    charring=("", "model of charring", "Abbrandmodell"),
    beta_0=("mm/min", "one-dimensional charring rate", "eindimensionale Abbrandrate"),
    beta_char=("mm/min", "charring rate of bare timber", "Abbrandrate des ungeschützten Holzes", "beta"),
    d_char_0=("mm", "greatest one-dimensional charring depth", "größte eindimensionale Abbrandtiefe"),
    b_min=("mm", "least width for one-dimensional charring", "Mindestbreite für eindimensionalen Abbrand"),
    r_char=("mm", "radius of the charred corners", "Radius der Eckausrundungen"),
    A_corners=("mm2", "area lost at the corners", "an den Ecken verlorene Fläche"),
    e_corners_z=("mm", "shift of the centroid along the depth", "Schwerpunktverschiebung in Richtung der Höhe"),
    e_corners_y=("mm", "shift of the centroid along the width", "Schwerpunktverschiebung in Richtung der Breite"),
    I_y_rounded=("mm4", "second moment of area about y, corners rounded", "Flächenträgheitsmoment um y, ausgerundet"),
)

flat = equals(
    "charring", "one_dimensional", "one-dimensional charring is asked for", "der Abbrand gilt als eindimensional"
)

TABLE_3_1_HARDWOOD = Curve([290, 450], [0.65, 0.5], above=True)
CORNERS = "rounded corners"


@rule(EN1995_1_2, "3.4.2(5)", when=flat, valid=dense_enough, empirical=True)
def beta_0() -> float:
    """Table 3.1, for softwood, beech and LVL."""
    return 0.65


@rule(EN1995_1_2, "3.4.2(6)", when=(flat, hardwood, ~lvl), valid=dense_enough, replaces=beta_0)
def beta_0__hardwood(rho_k: float) -> float:
    """Table 3.1, interpolated by density."""
    return TABLE_3_1_HARDWOOD(rho_k)


@rule(EN1995_1_2, "3.4.1(3)", when=flat)
def beta_char__flat(beta_0: float) -> float:
    return beta_0


@rule(EN1995_1_2, "3.4.1(3)", when=~flat)
def beta_char(beta_n: float) -> float:
    return beta_n


@rule(EN1995_1_2, "3.4.2(1)", equation="3.1", when=flat, valid=under_standard_fire, replaces=section_3_4_2.d_char)
def d_char__flat(beta_0: float, t: float) -> float:
    return beta_0 * t


@rule(EN1995_1_2, "3.4.2(1)", when=flat, over="face")
def d_char_0(d_char: Each) -> float:
    return max(d_char)


@rule(EN1995_1_2, "3.4.2(3)", equation="3.3", when=flat, empirical=True)
def b_min(d_char_0: float) -> float:
    if d_char_0 >= 13:
        return 2 * d_char_0 + 80
    return 8.15 * d_char_0


@limit(
    EN1995_1_2,
    "3.4.2(3)",
    "the section must be at least b_min wide; else use the notional rate",
    "der Querschnitt muss mindestens b_min breit sein; sonst gilt die ideelle Abbrandrate",
)
def wide_enough(n_sides: float, n_edges: float, b: float, h: float, b_min: float) -> bool:
    """Where one face is exposed, its width counts."""
    if n_sides + n_edges > 1:
        return min(b, h) >= b_min
    return (b if n_edges == 1 else h) >= b_min


@rule(EN1995_1_2, "3.4.2(4)", when=flat, valid=(wide_enough, rectangle_remains))
def r_char(d_char_0: float, n_sides: float, n_edges: float) -> float:
    """Only a corner between two exposed faces is rounded."""
    if n_sides * n_edges == 0:
        return 0
    return d_char_0


@rule(MECHANICS, CORNERS, when=flat)
def A_corners(n_sides: float, n_edges: float, r_char: float) -> float:
    return n_sides * n_edges * (1 - pi / 4) * r_char**2


@rule(MECHANICS, CORNERS, when=flat, replaces=section_4_1.A_ef)
def A_ef(b_ef: float, h_ef: float, A_corners: float) -> float:
    return b_ef * h_ef - A_corners


@rule(MECHANICS, CORNERS, when=flat)
def e_corners_z(n_edges: float, A_corners: float, h_ef: float, r_char: float, A_ef: float) -> float:
    return (2 - n_edges) * A_corners * (h_ef / 2 - 0.2234 * r_char) / A_ef


@rule(MECHANICS, CORNERS, when=flat)
def e_corners_y(n_sides: float, A_corners: float, b_ef: float, r_char: float, A_ef: float) -> float:
    return (2 - n_sides) * A_corners * (b_ef / 2 - 0.2234 * r_char) / A_ef


@rule(MECHANICS, CORNERS, when=flat)
def I_y_rounded(b_ef: float, h_ef: float, A_corners: float, r_char: float, A_ef: float, e_corners_z: float) -> float:
    lost = A_corners * ((h_ef / 2 - 0.2234 * r_char) ** 2 + 0.0352 * r_char**2)
    return b_ef * h_ef**3 / 12 - lost - A_ef * e_corners_z**2


@rule(MECHANICS, CORNERS, when=flat, replaces=section_4_1.I_z_ef)
def I_z_ef(b_ef: float, h_ef: float, A_corners: float, r_char: float, A_ef: float, e_corners_y: float) -> float:
    lost = A_corners * ((b_ef / 2 - 0.2234 * r_char) ** 2 + 0.0352 * r_char**2)
    return h_ef * b_ef**3 / 12 - lost - A_ef * e_corners_y**2


@rule(MECHANICS, CORNERS, when=flat, replaces=section_4_1.W_y_ef)
def W_y_ef(I_y_rounded: float, h_ef: float, e_corners_z: float) -> float:
    return I_y_rounded / (h_ef / 2 + e_corners_z)


@rule(MECHANICS, CORNERS, when=flat, replaces=section_4_1.W_z_ef)
def W_z_ef(I_z_ef: float, b_ef: float, e_corners_y: float) -> float:
    return I_z_ef / (b_ef / 2 + e_corners_y)


@rule(MECHANICS, CORNERS, when=flat, replaces=section_4_1.i_y_ef)
def i_y_ef(I_y_rounded: float, A_ef: float) -> float:
    return sqrt(I_y_rounded / A_ef)


@rule(MECHANICS, CORNERS, when=flat, replaces=section_4_1.i_z_ef)
def i_z_ef(I_z_ef: float, A_ef: float) -> float:
    return sqrt(I_z_ef / A_ef)


@rule(MECHANICS, CORNERS, when=flat, replaces=section_4_1.I_tor_ef)
def I_tor_ef(b_ef: float, h_ef: float, r_char: float) -> float:
    """Of the rectangle that fits inside the rounded corners, which is a lower bound."""
    short = min(b_ef, h_ef) - 0.586 * r_char
    long = max(b_ef, h_ef) - 0.586 * r_char
    return short**3 * (long - 0.63 * short) / 3


@rule(
    EN1995_1_1,
    "6.3.3",
    equation="6.31",
    when=(flat, solid),
    replaces=(section_6_3.sigma_m_crit, section_6_3.sigma_m_crit__solid_softwood),
)
def sigma_m_crit(E_d_fi: float, I_z_ef: float, G_d_fi: float, I_tor_ef: float, l_ef: float, W_y_ef: float) -> float:
    """(6.32) holds for sharp corners only."""
    return pi * sqrt(E_d_fi * I_z_ef * G_d_fi * I_tor_ef) / (l_ef * W_y_ef)
