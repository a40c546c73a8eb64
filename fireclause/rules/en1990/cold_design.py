"""6.4.3.2: the combination at normal temperature, for the methods that presume a sound cold design.

Its cases lie in a part of the element, where the rules for the forces in fire run with these factors.
"""

from fireclause.engine import Each, declare, equals, limit, rule, stated
from fireclause.rules.en1990 import EN1990
from fireclause.rules.en1990.annex_a1 import favourable, permanent
from fireclause.rules.en1991_1_2.section_4 import IN_FIRE, from_design, leads
from fireclause.rules.mechanics import ASSUMPTION

declare(
    at_20=("", "the combination is that of the cold design", "es gilt die Kombination der kalten Bemessung"),
    mu_cold=("-", "forces over the cold resistance", "Schnittgrößen zu kalter Tragfähigkeit"),
    mu_cold_most=(
        "-",
        "utilisation in the worst cold combination",
        "Ausnutzung in der ungünstigsten kalten Kombination",
    ),
    cold_beyond_limit=("", "there are too many cold combinations", "es gibt zu viele kalte Kombinationen"),
    cold_use=("-", "utilisation of the cold design", "Ausnutzung der kalten Bemessung"),
    gamma_least=("-", "least ratio of cold forces to those in fire", "kleinstes Verhältnis kalter zu Brandlasten"),
)

at_20 = stated("at_20", "the combination is that of the cold design", "es gilt die Kombination der kalten Bemessung")
passing = equals("action_type", ("wind", "temperature"), "it is wind or temperature", "es ist Wind oder Temperatur")

CLAUSE = "6.4.3.2"


@rule(EN1990, CLAUSE, when=(at_20, permanent, ~favourable), replaces=IN_FIRE)
def psi__permanent(gamma_d: float, xi: float, gamma_G: float) -> float:
    return gamma_d * xi * gamma_G


@rule(EN1990, CLAUSE, when=(at_20, permanent, favourable), replaces=IN_FIRE)
def psi__favourable() -> float:
    return 1


@rule(EN1990, CLAUSE, when=(at_20, ~permanent, leads), replaces=IN_FIRE)
def psi__leading(gamma_d: float, gamma_Q: float) -> float:
    return gamma_d * gamma_Q


@rule(EN1990, CLAUSE, when=(at_20, ~permanent, ~leads, ~passing), replaces=IN_FIRE)
def psi__accompanying(gamma_d: float, gamma_Q: float, psi_0: float, psi_2: float) -> float:
    return gamma_d * gamma_Q * max(psi_0, psi_2)


@rule(ASSUMPTION, "cold design", when=(at_20, ~permanent, ~leads, passing), replaces=IN_FIRE)
def psi__passing(gamma_d: float, gamma_Q: float, psi_2: float) -> float:
    """Several such actions usually exclude each other, so each counts in full only where it leads."""
    return gamma_d * gamma_Q * psi_2


@rule(ASSUMPTION, "cold design")
def gamma_least(gamma_d: float, gamma_G: float) -> float:
    """That of a load which is all permanent."""
    return gamma_d * gamma_G


@limit(
    ASSUMPTION,
    "cold design",
    "the cold combinations must be few enough to try; state fewer stations or actions",
    "die kalten Kombinationen müssen sich alle prüfen lassen; weniger Stellen oder Einwirkungen angeben",
)
def all_are_tried(cold_beyond_limit: bool | None) -> bool:
    return cold_beyond_limit is None


@rule(EN1990, CLAUSE, over="cold combination", valid=all_are_tried)
def mu_cold_most(mu_cold: Each) -> float:
    return max(mu_cold)


@rule(ASSUMPTION, "cold design", when=from_design)
def cold_use(mu_cold: float, eta_fi: float) -> float:
    return mu_cold / eta_fi


@rule(ASSUMPTION, "cold design", when=~from_design, over="cold design")
def cold_use__otherwise(mu_cold: float, gamma_least: float, mu_cold_most: Each) -> float:
    """From the actions where they are known, and at the least from the forces in fire."""
    return max(gamma_least * mu_cold, sum(mu_cold_most))
