"""4.2.3: the reduced properties method."""

from math import pi

from fireclause.engine import condition, declare, default, equals, limit, rule, shown
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_4_1 import rectangle_remains
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import bent, circular, compressed, rectangular

declare(
    p_r=("mm", "exposed perimeter of the residual section", "beflammter Umfang des Restquerschnitts", "p"),
    p_A_r=("1/m", "exposed perimeter over residual area", "beflammter Umfang zu Restfläche", "p/A_r"),
    d_char_20=("mm", "charring depth at 20 minutes", "Abbrandtiefe nach 20 Minuten"),
    p_A_20=("1/m", "perimeter over area at 20 minutes", "Umfang zu Fläche nach 20 Minuten", "p/A_r,20"),
)

reduced_properties = equals(
    "method",
    "reduced_properties",
    "the reduced properties method is used",
    "es gilt die Methode mit reduzierten Eigenschaften",
)


@condition("a bare member has burnt for less than 20 minutes", "ein ungeschütztes Bauteil brennt unter 20 Minuten")
def early(t: float, lined_anywhere: bool | None) -> bool:
    return t < 20 and lined_anywhere is None


@limit(
    EN1995_1_2,
    "4.2.3(1)",
    "the method needs softwood, as a rectangle exposed on three or four faces or a round section exposed all round",
    "die Methode verlangt Nadelholz, als drei- oder vierseitig beflammtes Rechteck oder rundum beflammtes Rundholz",
)
def within_scope(species: str, shape: str, n_sides: float, n_edges: float) -> bool:
    if shape == "round":
        return species == "softwood" and n_sides + n_edges == 4
    return species == "softwood" and n_sides + n_edges >= 3


_LEFT = ("some strength must be left", "eine Restfestigkeit muss bleiben")


@limit(EN1995_1_2, "4.2.3(3)", *_LEFT, fails=True, empirical=True)
def strength_remains(p_A_r: float) -> bool:
    """In compression."""
    return p_A_r < 125


@limit(EN1995_1_2, "4.2.3(3)", *_LEFT, fails=True, empirical=True)
def bending_strength_remains(p_A_r: float) -> bool:
    return p_A_r < 200


@limit(EN1995_1_2, "4.2.3(3)", *_LEFT, fails=True, empirical=True)
def tensile_strength_remains(p_A_r: float) -> bool:
    return p_A_r < 330


@limit(
    EN1995_1_2,
    "4.2.3(4)",
    "to interpolate, the section must outlast 20 minutes",
    "für die Interpolation muss der Querschnitt 20 Minuten überdauern",
)
def outlasts_20(b: float | None, h: float | None, d: float | None, d_char_20: float) -> bool:
    if d is not None:
        return d > 2 * d_char_20
    return b is not None and h is not None and min(b, h) > 2 * d_char_20


@rule(EN1995_1_2, "4.2.3(2)", when=reduced_properties, valid=within_scope)
def d_ef(d_char: float) -> float:
    """The residual section: only the char is taken off."""
    return d_char


@rule(EN1995_1_2, "4.2.3(3)", when=rectangular, valid=rectangle_remains)
def p_r(n_sides: float, h_ef: float, n_edges: float, b_ef: float) -> float:
    return n_sides * h_ef + n_edges * b_ef


@rule(EN1995_1_2, "4.2.3(3)", when=circular)
def p_r__round(D_ef: float) -> float:
    return pi * D_ef


@rule(EN1995_1_2, "4.2.3(3)", when=~early, empirical=True)
def p_A_r(p_r: float, A_ef: float) -> float:
    """A protected member takes the full reduction from the start, as the standard lets only a bare one interpolate."""
    return 1000 * p_r / A_ef


@rule(EN1995_1_2, "4.2.3(3)", equation="4.2", when=reduced_properties, valid=bending_strength_remains, empirical=True)
def k_mod_m_fi(p_A_r: float) -> float:
    return 1 - p_A_r / 200


@rule(EN1995_1_2, "4.2.3(3)", equation="4.3", when=reduced_properties, valid=strength_remains, empirical=True)
def k_mod_c_fi(p_A_r: float) -> float:
    return 1 - p_A_r / 125


@rule(EN1995_1_2, "4.2.3(3)", equation="4.4", when=reduced_properties, valid=tensile_strength_remains, empirical=True)
def k_mod_t_fi(p_A_r: float) -> float:
    return 1 - p_A_r / 330


@rule(EN1995_1_2, "4.2.3(3)", equation="4.4", when=reduced_properties, valid=tensile_strength_remains, empirical=True)
def k_mod_E_fi(p_A_r: float) -> float:
    return 1 - p_A_r / 330


@default(ASSUMPTION, "shear", when=reduced_properties)
def k_mod_v_fi(k_mod_c_fi: float) -> float:
    """4.2.3 has no factor for shear, so its lowest is taken."""
    return k_mod_c_fi


@shown(EN1995_1_2, "4.2.3(3)", when=(reduced_properties, bent))
def k_mod_fi__bent(k_mod_m_fi: float) -> float:
    """That for bending. Each check takes its own."""
    return k_mod_m_fi


@shown(EN1995_1_2, "4.2.3(3)", when=(reduced_properties, ~bent, compressed))
def k_mod_fi__compressed(k_mod_c_fi: float) -> float:
    return k_mod_c_fi


@shown(EN1995_1_2, "4.2.3(3)", when=(reduced_properties, ~bent, ~compressed))
def k_mod_fi__pulled(k_mod_t_fi: float) -> float:
    return k_mod_t_fi


@rule(EN1995_1_2, "4.2.3(4)", when=early, empirical=True)
def d_char_20(beta_char: float) -> float:
    return 20 * beta_char


@rule(EN1995_1_2, "4.2.3(4)", when=(early, rectangular), valid=outlasts_20, empirical=True)
def p_A_20(n_sides: float, n_edges: float, b: float, h: float, d_char_20: float) -> float:
    return 1000 * (n_sides / (b - n_sides * d_char_20) + n_edges / (h - n_edges * d_char_20))


@rule(EN1995_1_2, "4.2.3(4)", when=(early, circular), valid=outlasts_20, empirical=True)
def p_A_20__round(d: float, d_char_20: float) -> float:
    return 4000 / (d - 2 * d_char_20)


@rule(EN1995_1_2, "4.2.3(4)", when=early, empirical=True)
def p_A_r__early(p_A_20: float, t: float) -> float:
    """The factors are linear in p/A_r, so this interpolates them between 1 and their values at 20 minutes."""
    return p_A_20 * t / 20
