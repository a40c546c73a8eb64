"""A steel member that the fire does not reach."""

from fireclause.engine import declare, equals, idle, rule, to_confirm
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_4_2_5
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import steel

declare(stays_cold=("", "the fire does not reach the member", "der Brand erreicht das Bauteil nicht"))

cold = equals("stays_cold", True, "the fire does not reach the member", "der Brand erreicht das Bauteil nicht")


@rule(ASSUMPTION, "exposure", when=(steel, cold), replaces=section_4_2_5.theta_a, empirical=True)
def theta_a() -> float:
    """No heat flows in from its neighbours."""
    return 20


idle(ASSUMPTION, "z_fire r_fire zinc_category", "the member stays cold", "das Bauteil bleibt kalt", cold)
to_confirm(
    EN1993_1_2,
    "2.2",
    "What keeps the fire from the member lasts as long as the frame must.",
    "Was den Brand vom Bauteil fernhält, hält so lange wie das Stabwerk.",
    when=(steel, cold),
)
