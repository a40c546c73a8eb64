"""Hot-dip galvanised steel takes up less radiation, until its zinc alloys through at about 500 °C."""

from fireclause.engine import Evidence, Law, Standard, Table, declare, equals, rule, stated, to_confirm
from fireclause.rules.en1991_1_2 import section_3
from fireclause.rules.en1991_1_2.section_3 import SIGMA, standard_fire
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.section_3 import carbon
from fireclause.rules.en1993_1_2.section_4_2_3_beams import protected
from fireclause.rules.mechanics.heat_conduction import by_field
from fireclause.rules.mechanics.members import steel
from fireclause.symbols import Text

DAST_027 = Standard(
    "DASt-Richtlinie 027",
    "",
    Evidence.SECONDARY,
    Text("Temperature of hot-dip galvanised steel in fire", "Bauteiltemperatur feuerverzinkter Stahlbauteile im Brand"),
)

declare(
    zinc_category=("", "category of the galvanised steel", "Kategorie des verzinkten Stahls"),
    epsilon_zinc=("-", "emissivity up to 500 °C", "Emissivität bis 500 °C"),
)

galvanised = stated("zinc_category", "the steel is galvanised", "der Stahl ist feuerverzinkt")
bright = equals("zinc_category", ("A", "B"), "its zinc stays bright", "der Zinküberzug bleibt blank")
credited = (steel, carbon, ~protected, standard_fire, ~by_field, galvanised)

EMISSIVITY = Table({"A": 0.35, "B": 0.35, "C": 0.7, "D": 0.7})


@rule(DAST_027, "emissivity")
def epsilon_zinc(zinc_category: str) -> float:
    """By the categories of EN ISO 14713-2, which go by the steel's silicon and phosphorus."""
    return EMISSIVITY[zinc_category]


@rule(DAST_027, "emissivity", when=credited, replaces=section_3.h_net, empirical=True)
def h_net(t: float, theta: float, /, theta_g: Law, alpha_c: float, epsilon_zinc: float, epsilon_m: float) -> float:
    """(3.1) of EN 1991-1-2, with an emissivity that goes by the steel's temperature."""
    gas = theta_g(t)
    emissivity = epsilon_zinc if theta <= 500 else epsilon_m
    return alpha_c * (gas - theta) + emissivity * SIGMA * ((gas + 273) ** 4 - (theta + 273) ** 4)


to_confirm(
    EN1993_1_2,
    "2.2",
    "The steel is of category {zinc_category}, batch galvanised to EN ISO 1461 and not painted, with the quality "
    "assurance of DASt-Richtlinie 027, and the authority accepts that guideline.",
    "Der Stahl hat die Kategorie {zinc_category}, ist nach EN ISO 1461 stückverzinkt und unbeschichtet, mit der "
    "Qualitätssicherung der DASt-Richtlinie 027, und die Bauaufsicht erkennt diese an.",
    when=(*credited, bright),
)
