"""What all tabulated data share: their scope, the load level and the class."""

from math import ceil

from fireclause.engine import declare, equals, limit, parameter, rule
from fireclause.rules.en1991_1_2.section_4 import ratio_known
from fireclause.rules.en1992_1_2 import EN1992_1_2
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import circular, concrete, rectangular

declare(
    member_type=("", "column, beam or slab", "Stütze, Balken oder Platte"),
    t_class=("min", "the tabulated class that covers the required time", "maßgebende tabellierte Klasse"),
    one_face=("", "the fire reaches one flat face alone", "der Brand erreicht nur eine ebene Seite"),
    b_least=("mm", "smaller size of the section", "kleinere Querschnittsabmessung"),
)

column = equals("member_type", "column", "the member is a column", "das Bauteil ist eine Stütze")
beam = equals("member_type", "beam", "the member is a beam", "das Bauteil ist ein Balken")
slab = equals("member_type", "slab", "the element is a slab", "das Bauteil ist eine Platte")

parameter(EN1992_1_2, "2.4.2", "eta_fi_general", when=concrete)


@limit(
    EN1992_1_2,
    "5.1",
    "the tables need the standard fire, at most 240 minutes, and concrete up to C50/60",
    "die Tabellen verlangen den Normbrand, höchstens 240 Minuten und Beton bis C50/60",
    empirical=True,
)
def tables_apply(fire_model: str, t: float, f_ck: float) -> bool:
    return fire_model == "standard" and t <= 240 and f_ck <= 50


@rule(EN1992_1_2, "2.4.2", when=(concrete, ratio_known))
def eta_fi(psi: float, load_ratio: float, gamma_G: float, gamma_Q: float) -> float:
    return (1 + psi * load_ratio) / (gamma_G + gamma_Q * load_ratio)


@rule(EN1992_1_2, "2.4.2", when=(concrete, ~ratio_known))
def eta_fi__simplified(eta_fi_general: float) -> float:
    return eta_fi_general


@rule(EN1992_1_2, "5.1", valid=tables_apply, empirical=True)
def t_class(t: float) -> float:
    if t <= 120:
        return 30 * max(ceil(t / 30), 1)
    return 60 * ceil(t / 60)


@rule(MECHANICS, "section properties", when=rectangular)
def b_least(b: float, h: float) -> float:
    return min(b, h)


@rule(MECHANICS, "section properties", when=circular)
def b_least__round(d: float) -> float:
    return d


@rule(MECHANICS, "exposure")
def one_face(shape: str, n_sides: float, n_edges: float) -> bool:
    """A round section has no faces, and counts as exposed all round."""
    return shape == "rect" and n_sides + n_edges == 1
