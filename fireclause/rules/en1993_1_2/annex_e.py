"""Annex E and 4.2.3.6: sections of class 4."""

from math import pi, sqrt

from fireclause.engine import Curve, check, declare, default, equals, parameter, rule
from fireclause.rules.en1993_1_1 import section_6_3
from fireclause.rules.en1993_1_1.section_5_5 import bar
from fireclause.rules.en1993_1_1.section_6_3 import twists_about_y, twists_about_z
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_3, section_4_2_2, section_4_2_3_axial
from fireclause.rules.en1993_1_2 import section_4_2_3_beams as beams
from fireclause.rules.en1993_1_2.section_3 import TEMPERATURES, carbon, has_strength
from fireclause.rules.en1993_1_2.section_4_2_2 import partly_compressed
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import compressed, steel

declare(
    class_4_rule=("", "how a section of class 4 is verified", "Nachweis für Querschnitte der Klasse 4"),
    theta_crit_class_4=("°C", "temperature that class 4 must not exceed", "Grenztemperatur der Klasse 4", "theta_crit"),
    class_4_temperature=("", "temperature limit of class 4", "Grenztemperatur der Klasse 4"),
)

class_4 = equals("section_class", 4, "the section is of class 4", "der Querschnitt hat die Klasse 4")
by_temperature = equals(
    "class_4_rule", "temperature_limit", "the temperature limit is asked for", "die Grenztemperatur ist verlangt"
)

TABLE_E_1 = Curve(TEMPERATURES, (1, 1, 0.89, 0.78, 0.65, 0.53, 0.30, 0.13, 0.07, 0.05, 0.03, 0.02, 0), below=True)

parameter(EN1993_1_2, "4.2.3.6", "theta_crit_class_4")


slender = (steel, ~bar, partly_compressed, class_4)


@check(EN1993_1_2, "4.2.3.6", when=(by_temperature, *slender))
def class_4_temperature(theta_a: float, theta_crit_class_4: float) -> bool:
    """Beside the resistance, since a cool member may be overloaded all the same."""
    return theta_a <= theta_crit_class_4


@rule(EN1993_1_2, "E.2", when=(*slender, carbon), valid=has_strength, replaces=section_3.k_y_theta)
def k_y_theta(theta_a: float) -> float:
    """The proof strength k_p0.2,θ of Table E.1 takes the place of k_y,θ."""
    return TABLE_E_1(theta_a)


@rule(EN1993_1_2, "E.2", when=(*slender, compressed), replaces=section_4_2_3_axial.A_N)
def A_N(A_eff: float) -> float:
    return A_eff


@rule(EN1993_1_2, "E.2", when=slender, replaces=section_4_2_2.W_y__elastic)
def W_y(W_eff_y: float) -> float:
    return W_eff_y


@rule(EN1993_1_2, "E.2", when=slender, replaces=section_4_2_2.W_z__elastic)
def W_z(W_eff_z: float) -> float:
    return W_eff_z


@rule(EN1993_1_2, "E.2", when=(*slender, ~twists_about_y), replaces=section_6_3.lambda_y)
def lambda_y(l_fi_y: float, i_y: float, E_a: float, f_y: float, A_N: float, A: float) -> float:
    return l_fi_y / (i_y * pi * sqrt(E_a / f_y)) * sqrt(A_N / A)


@rule(EN1993_1_2, "E.2", when=(*slender, ~twists_about_z), replaces=section_6_3.lambda_z)
def lambda_z(l_fi_z: float, i_z: float, E_a: float, f_y: float, A_N: float, A: float) -> float:
    return l_fi_z / (i_z * pi * sqrt(E_a / f_y)) * sqrt(A_N / A)


@default(
    ASSUMPTION, "class 4", when=(beams.under_slab, *slender), replaces=(beams.kappa_1__bare, beams.kappa_1__insulated)
)
def kappa_1() -> float:
    """No credit for a cooler top flange."""
    return 1
