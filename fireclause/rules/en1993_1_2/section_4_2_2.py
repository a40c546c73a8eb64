"""4.2.2: classification in fire, and the section moduli that follow from it."""

from math import sqrt

from fireclause.engine import condition, declare, rule, shown
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.mechanics.members import steel

declare(
    epsilon=("-", "factor of the class limits", "Beiwert der Grenzschlankheiten"),
    class_in_fire=("-", "class of the section in fire", "Querschnittsklasse im Brandfall"),
    W_y=("mm3", "section modulus about y for this class", "maßgebendes Widerstandsmoment um y"),
    W_z=("mm3", "section modulus about z for this class", "maßgebendes Widerstandsmoment um z"),
)


@condition("the section is of class 1 or 2", "der Querschnitt hat die Klasse 1 oder 2")
def plastic(section_class: float) -> bool:
    return section_class <= 2


@condition("some part of the section is compressed", "ein Teil des Querschnitts ist gedrückt")
def partly_compressed(N_fi: float, M_y_fi: float, M_z_fi: float) -> bool:
    return N_fi < 0 or M_y_fi != 0 or M_z_fi != 0


@shown(EN1993_1_2, "4.2.2", when=(steel, partly_compressed))
def class_in_fire(section_class: float) -> float:
    """It decides which rules apply."""
    return section_class


@rule(EN1993_1_2, "4.2.2", equation="4.2", empirical=True)
def epsilon(f_y: float) -> float:
    return 0.85 * sqrt(235 / f_y)


@rule(EN1993_1_2, "4.2.3.3", when=plastic)
def W_y__plastic(W_pl_y: float) -> float:
    return W_pl_y


@rule(EN1993_1_2, "4.2.3.3", when=plastic)
def W_z__plastic(W_pl_z: float) -> float:
    return W_pl_z


@rule(EN1993_1_2, "4.2.3.4", when=~plastic)
def W_y__elastic(W_el_y: float) -> float:
    return W_el_y


@rule(EN1993_1_2, "4.2.3.4", when=~plastic)
def W_z__elastic(W_el_z: float) -> float:
    return W_el_z
