"""6.3: outer steel plates. Each of the two is a part of steel, on which the rules of EN 1993-1-2 run."""

from fireclause.engine import Each, check, condition, declare, rule, shown, warning
from fireclause.rules.en1993_1_2 import section_4_2_5
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_6_2_1
from fireclause.rules.en1995_1_2.section_6_1 import outer_plates, within_an_hour

declare(
    l_st=("mm", "buckling length of the plate; 0 if it cannot buckle", "Knicklänge des Blechs; 0 ohne Knickgefahr"),
    plate_contact=("", "one face of the plate lies on timber", "eine Seite des Blechs liegt am Holz an"),
    a_fi_st=("mm", "cover that protects the plates", "erforderliche Abdeckung der Bleche"),
    steel_plates=("-", "outer steel plates", "außen liegende Stahlbleche"),
)

T_D_FI = 5


@condition("timber covers the plates", "Holz deckt die Bleche ab")
def has_cover(a_cover: float) -> bool:
    return a_cover > 0


@condition("timber of a_fi covers the plates", "Holz der Dicke a_fi deckt die Bleche ab")
def plates_covered(a_cover: float, a_fi_st: float) -> bool:
    return a_cover > 0 and a_cover >= a_fi_st


@condition("the plates cannot buckle", "die Bleche können nicht knicken")
def plates_held(l_st: float) -> bool:
    return l_st == 0


@condition("the plates may buckle", "die Bleche können knicken")
def plates_buckle(l_st: float) -> bool:
    return l_st > 0


@rule(EN1995_1_2, "6.3.1(2)", when=outer_plates)
def n_sides(plate_contact: bool) -> float:
    """A face that lies close on timber is not heated."""
    return 1 if plate_contact else 2


@check(EN1995_1_2, "6.3.1(1)", when=(outer_plates, plates_held), valid=within_an_hour, over="plate")
def steel_plates(V_fi: float, N_fi_theta_Rd: Each) -> float:
    return abs(V_fi) / (2 * sum(N_fi_theta_Rd))


@check(EN1995_1_2, "6.3.1(1)", when=(outer_plates, plates_buckle), valid=within_an_hour, over="plate")
def steel_plates__buckling(V_fi: float, N_b_fi_Rd: Each) -> float:
    return abs(V_fi) / (2 * sum(N_b_fi_Rd))


@shown(EN1995_1_2, "6.3.2(1)", equation="6.1", when=outer_plates, valid=within_an_hour, empirical=True)
def a_fi_st(beta_n: float, k_flux: float, t: float) -> float:
    return beta_n * k_flux * max(t - T_D_FI, 0)


@rule(
    EN1995_1_2,
    "6.3.2(1)",
    when=(outer_plates, has_cover, plates_covered),
    replaces=(section_4_2_5.theta_a, section_4_2_5.theta_a__tabulated),
    empirical=True,
)
def theta_a() -> float:
    """Protected plates keep their strength and stiffness."""
    return 20


@rule(
    EN1995_1_2,
    "6.3.2(1)",
    when=(outer_plates, has_cover, plates_covered),
    replaces=section_6_2_1.t_bare,
    empirical=True,
)
def t_bare(t: float, t_ends: float) -> float:
    """The cover leaves the last 5 min to the joint. It does not shield the ends and edges of the timber."""
    return max(min(t, T_D_FI), t_ends)


@warning(
    EN1995_1_2,
    "6.3.2(1)",
    "The plates would count as protected under over a_fi = {a_fi_st} mm of timber `cover`.",
    "Unter mehr als a_fi = {a_fi_st} mm Holz (`cover`) gälten die Bleche als geschützt.",
    when=(outer_plates, ~plates_covered),
)
def cover_would_protect(a_fi_st: float, a_cover: float, steel_plates: float) -> bool:
    return a_cover > 0 or steel_plates > 1
