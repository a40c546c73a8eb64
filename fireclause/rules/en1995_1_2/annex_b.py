"""Annex B: the advanced method. Its integrals take the place of the effective section in the rules of EN 1995-1-1."""

from math import pi, pow, sqrt

from fireclause.engine import Curve, Evidence, Law, declare, default, limit, rule, shown, stated
from fireclause.engine.rules import Rule
from fireclause.numerics.fibres import bending_modulus, weighted_area, weighted_inertia
from fireclause.numerics.temperature_fields import Field, Mesh, isotherm_depth, rectangle_mesh, round_mesh
from fireclause.rules.en1993_1_2.sleeves import sleeved
from fireclause.rules.en1995_1_1 import EN1995_1_1, section_6_3
from fireclause.rules.en1995_1_1.section_3 import solid
from fireclause.rules.en1995_1_2 import (
    EN1995_1_2,
    section_3_4_2,
    section_3_4_3_2,
    section_3_4_corners,
    section_4_1,
    section_4_2_2,
)
from fireclause.rules.en1995_1_2.register_basis import advanced
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.heat_conduction import CONDUCTION, converged
from fireclause.rules.mechanics.members import circular, pulled, rectangular, timber

declare(
    moisture=("-", "moisture content", "Holzfeuchte", "omega"),
    rho_wet=("kg/m3", "density at that moisture", "Rohdichte bei dieser Feuchte"),
    rho_dry=("kg/m3", "dry density", "Darrrohdichte"),
    lambda_wood=("W/mK", "conductivity of wood and char", "Wärmeleitfähigkeit von Holz und Holzkohle"),
    C_wood=("J/m3K", "heat capacity of wood and char", "Wärmekapazität von Holz und Holzkohle"),
    A_E=("mm2", "area, weighted by the stiffness in compression", "mit der Drucksteifigkeit gewichtete Fläche"),
    I_y_E=("mm4", "second moment about y, weighted likewise", "ebenso gewichtetes Trägheitsmoment um y"),
    I_z_E=("mm4", "second moment about z, weighted likewise", "ebenso gewichtetes Trägheitsmoment um z"),
)

weighed = stated("rho_wet", "the density is stated", "die Rohdichte ist angegeben")

ENDS = {"below": True, "above": True}
TABLE_B_1 = Curve((20, 200, 350, 500, 800, 1200), (0.12, 0.15, 0.07, 0.09, 0.35, 1.5), **ENDS)
TABLE_B_2_HEAT = Curve(
    (20, 99, 99, 120, 120, 200, 250, 300, 350, 400, 600, 800, 1200),
    (1530, 1770, 13600, 13500, 2120, 2000, 1620, 710, 850, 1000, 1400, 1650, 1650),
    **ENDS,
)
TABLE_B_2_DRY = Curve((200, 250, 300, 350, 400, 600, 800, 1200), (1, 0.93, 0.76, 0.52, 0.38, 0.28, 0.26, 0), **ENDS)
TABLE_B_2_WATER = Curve((99, 120), (1, 0), **ENDS)
# Figures B.4 and B.5 are lost in the copy used.
UNSURE = Evidence.UNCONFIRMED
K_TENSION, K_COMPRESSION, K_SHEAR, K_E_TENSION, K_E_COMPRESSION = (
    Curve((20, 100, 300), (1, at_100, 0), **ENDS) for at_100 in (0.65, 0.25, 0.40, 0.50, 0.35)
)


@limit(
    EN1995_1_2,
    "B.2(1)",
    "the timber must be bare softwood, and no `charring` may be chosen",
    "es muss ungeschütztes Nadelholz sein, ohne Wahl von `charring`",
)
def bare_softwood(species: str, lined_anywhere: bool | None, charring: str | None) -> bool:
    return species == "softwood" and lined_anywhere is None and charring is None


@limit(
    EN1995_1_2,
    "B.3(1)",
    "the section must not burn through",
    "der Querschnitt darf nicht durchbrennen",
    fails=True,
    empirical=True,
)
def core_remains(A_E: float) -> bool:
    return A_E > 10


@rule(EN1995_1_2, "2.2(2)", when=(timber, advanced))
def epsilon_m() -> float:
    return 0.8


@rule(EN1995_1_2, "2.2(2)", when=sleeved)
def epsilon_cover() -> float:
    return 0.8


@default(ASSUMPTION, "moisture")
def moisture() -> float:
    """That of service class 1, for which Table B.2 holds."""
    return 0.12


@rule(EN1995_1_2, "B.2(1)", when=~weighed)
def rho_dry(rho_mean: float) -> float:
    """The mean density of a class is that at 12 %."""
    return rho_mean / 1.12


@rule(EN1995_1_2, "B.2(1)", when=weighed)
def rho_dry__stated(rho_wet: float, moisture: float) -> float:
    return rho_wet / (1 + moisture)


@rule(EN1995_1_2, "B.2(1)")
def lambda_wood(theta: float, /) -> float:
    return TABLE_B_1(theta)


@rule(EN1995_1_2, "B.2(1)")
def C_wood(theta: float, /, rho_dry: float, moisture: float) -> float:
    return TABLE_B_2_HEAT(theta) * rho_dry * (TABLE_B_2_DRY(theta) + moisture * TABLE_B_2_WATER(theta))


@rule(EN1995_1_2, "B.2(1)", when=(timber, advanced), valid=(bare_softwood, under_standard_fire))
def lambda_core(theta: float, /, lambda_wood: Law) -> float:
    return lambda_wood(theta)


@rule(EN1995_1_2, "B.2(1)", when=(timber, advanced))
def C_core(theta: float, /, C_wood: Law) -> float:
    return C_wood(theta)


@rule(MECHANICS, CONDUCTION, when=(timber, rectangular))
def mesh(b: float, h: float, n_sides: float, n_edges: float) -> Mesh:
    return rectangle_mesh(b, h, n_sides, n_edges)


@rule(MECHANICS, CONDUCTION, when=(timber, circular))
def mesh__round(d: float) -> Mesh:
    return round_mesh(d)


@shown(
    EN1995_1_2,
    "3.4.1(4)",
    when=advanced,
    valid=converged,
    empirical=True,
    replaces=(section_3_4_2.d_char, section_3_4_corners.d_char__flat, section_3_4_3_2.d_char),
)
def d_char(field: Field, t: float) -> float:
    """The 300 °C isotherm, away from the corners, below the face where it lies deepest."""
    return isotherm_depth(field, t, 300)


@rule(EN1995_1_2, "B.3(1)", when=advanced, valid=converged, evidence=UNSURE)
def A_E(field: Field, t: float) -> float:
    return weighted_area(field, t, K_E_COMPRESSION)


@rule(EN1995_1_2, "B.3(1)", when=advanced, valid=core_remains, evidence=UNSURE)
def I_y_E(field: Field, t: float) -> float:
    return weighted_inertia(field, t, K_E_COMPRESSION, 0)


@rule(EN1995_1_2, "B.3(1)", when=advanced, valid=core_remains, evidence=UNSURE)
def I_z_E(field: Field, t: float) -> float:
    return weighted_inertia(field, t, K_E_COMPRESSION, 1)


def _others(symbol: str) -> tuple[Rule, ...]:
    """The rules of the effective section for this symbol."""
    rules = (each for module in (section_4_1, section_4_2_2, section_3_4_corners) for each in vars(module).values())
    return tuple(found for found in rules if isinstance(found, Rule) and found.symbol == symbol)


@rule(EN1995_1_2, "B.3(1)", when=(advanced, pulled), valid=core_remains, replaces=_others("A_ef"), evidence=UNSURE)
def A_ef__pulled(field: Field, t: float) -> float:
    """Timber tears without yielding, and its cold core tears first, so the stiffness shares out the force."""
    return weighted_area(field, t, K_E_TENSION)


@rule(EN1995_1_2, "B.3(1)", when=(advanced, ~pulled), valid=core_remains, replaces=_others("A_ef"), evidence=UNSURE)
def A_ef(field: Field, t: float) -> float:
    """Each fibre yields at its own strength."""
    return weighted_area(field, t, K_COMPRESSION)


@rule(EN1995_1_2, "B.3(1)", when=advanced, valid=core_remains, replaces=_others("W_y_ef"), evidence=UNSURE)
def W_y_ef(field: Field, t: float) -> float:
    """The moment at which the first fibre tears, over the cold strength, in the weaker sense of bending."""
    return bending_modulus(field, t, 0, K_TENSION, K_COMPRESSION, K_E_TENSION, K_E_COMPRESSION)


@rule(EN1995_1_2, "B.3(1)", when=advanced, valid=core_remains, replaces=_others("W_z_ef"), evidence=UNSURE)
def W_z_ef(field: Field, t: float) -> float:
    return bending_modulus(field, t, 1, K_TENSION, K_COMPRESSION, K_E_TENSION, K_E_COMPRESSION)


@rule(MECHANICS, "weighted section", when=advanced, replaces=_others("i_y_ef"))
def i_y_ef(I_y_E: float, A_ef: float) -> float:
    """So that the slenderness sets the section's resistance against its critical force."""
    return sqrt(I_y_E / A_ef)


@rule(MECHANICS, "weighted section", when=advanced, replaces=_others("i_z_ef"))
def i_z_ef(I_z_E: float, A_ef: float) -> float:
    return sqrt(I_z_E / A_ef)


@rule(MECHANICS, "weighted section", when=advanced, replaces=_others("I_z_ef"))
def I_z_ef(I_z_E: float) -> float:
    return I_z_E


@rule(MECHANICS, "weighted section", when=advanced, replaces=_others("b_ef"))
def b_ef(A_E: float, I_y_E: float, I_z_E: float) -> float:
    """Of the rectangle with the weighted area and proportions. It serves for the torsion constant."""
    return sqrt(A_E) * pow(I_z_E / I_y_E, 0.25)


@rule(MECHANICS, "weighted section", when=advanced, replaces=_others("h_ef"))
def h_ef(A_E: float, b_ef: float) -> float:
    return A_E / b_ef


@rule(
    EN1995_1_1,
    "6.3.3",
    equation="6.31",
    when=(advanced, solid),
    replaces=(section_6_3.sigma_m_crit, section_6_3.sigma_m_crit__solid_softwood, section_3_4_corners.sigma_m_crit),
)
def sigma_m_crit(E_d_fi: float, I_z_ef: float, G_d_fi: float, I_tor_ef: float, l_ef: float, W_y_ef: float) -> float:
    """(6.32) holds for a uniform rectangle only."""
    return pi * sqrt(E_d_fi * I_z_ef * G_d_fi * I_tor_ef) / (l_ef * W_y_ef)


@rule(EN1995_1_2, "B.3(1)", when=advanced)
def k_mod_fi() -> float:
    """The loss of strength lies in the integrals."""
    return 1


@rule(EN1995_1_2, "B.3(1)", when=advanced, valid=core_remains, replaces=section_4_2_2.k_mod_v_fi, evidence=UNSURE)
def k_mod_v_fi(field: Field, t: float, A_ef: float) -> float:
    return weighted_area(field, t, K_SHEAR) / A_ef
