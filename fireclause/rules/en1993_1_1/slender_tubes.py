"""A round tube of class 4 in fire. Its effective section is that at 20 °C, where most such tubes are of class 3."""

from math import pi, pow, sqrt

from fireclause.engine import Evidence, Standard, condition, declare, limit, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1, section_6_2
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.sections import tube
from fireclause.symbols import Text

SECOND_GENERATION = Standard(
    "EN 1993-1-1 (2022)",
    "",
    Evidence.UNCONFIRMED,
    Text("Steel structures: general rules, second generation", "Stahlbauten: allgemeine Regeln, zweite Generation"),
)

declare(d_t_cold=("-", "slenderness of the tube at 20 °C", "Schlankheit des Rohres bei 20 °C", "d/(t ε²)"))

TUBES = "round tubes of class 4"


@condition("the tube is of class 4 at 20 °C too", "das Rohr hat auch bei 20 °C die Klasse 4")
def slender_when_cold(d_t_cold: float) -> bool:
    return d_t_cold > 90


@limit(
    SECOND_GENERATION,
    TUBES,
    "d/t must not exceed 240 ε²; beyond it the tube is a shell",
    "d/t darf 240 ε² nicht übersteigen; darüber ist das Rohr eine Schale",
)
def no_shell(d_t_cold: float) -> bool:
    return d_t_cold <= 240


@rule(EN1993_1_1, "Table 5.2", when=tube, empirical=True)
def d_t_cold(d: float, t_w: float, f_y: float) -> float:
    return d / t_w * f_y / 235


@rule(EN1993_1_1, "Table 5.2", when=(tube, ~slender_when_cold))
def A_eff(A: float) -> float:
    return A


@rule(EN1993_1_1, "Table 5.2", when=(tube, ~slender_when_cold))
def W_eff_y(W_el_y: float) -> float:
    return W_el_y


@rule(SECOND_GENERATION, TUBES, when=(tube, slender_when_cold), valid=no_shell)
def A_eff__slender(A: float, d_t_cold: float) -> float:
    return A * sqrt(90 / d_t_cold)


@rule(SECOND_GENERATION, TUBES, when=(tube, slender_when_cold), valid=no_shell)
def W_eff_y__slender(W_el_y: float, d_t_cold: float) -> float:
    return W_el_y * min(pow(140 / d_t_cold, 0.25), 1)


@rule(EN1993_1_1, "Table 5.2", when=tube)
def W_eff_z(W_eff_y: float) -> float:
    return W_eff_y


@rule(ASSUMPTION, TUBES, when=(tube, slender_when_cold), valid=no_shell, replaces=section_6_2.A_v_z__tube)
def A_v_z(A: float, d: float, t_w: float, E_a: float, f_y: float) -> float:
    """A long tube buckles in shear at 0.25 E (t/r)^1.5. Imperfections may halve that, and heat may leave 0.56 of it."""
    return 2 * A / pi * min(0.07 * E_a * pow(2 * t_w / d, 1.5) * sqrt(3) / f_y, 1)
