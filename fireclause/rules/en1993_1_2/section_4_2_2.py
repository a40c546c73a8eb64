"""4.2.2: classification in fire, and the section moduli that follow from it."""

from math import sqrt

from fireclause.engine import condition, declare, limit, rule
from fireclause.rules.en1993_1_2 import EN1993_1_2

declare(
    epsilon=("-", "factor of the class limits", "Beiwert der Grenzschlankheiten"),
    W_y=("mm3", "section modulus about y for this class", "maßgebendes Widerstandsmoment um y"),
    W_z=("mm3", "section modulus about z for this class", "maßgebendes Widerstandsmoment um z"),
)


@condition("the section is of class 1 or 2", "der Querschnitt hat die Klasse 1 oder 2")
def plastic(section_class: float) -> bool:
    return section_class <= 2


@limit(
    EN1993_1_2,
    "4.2.3.6",
    "the section must be of class 1, 2 or 3 in fire; class 4 is not covered",
    "der Querschnitt muss im Brandfall die Klasse 1, 2 oder 3 haben; Klasse 4 ist nicht erfasst",
)
def no_local_buckling(section_class: float) -> bool:
    return section_class <= 3


@rule(EN1993_1_2, "4.2.2", equation="4.2", empirical=True)
def epsilon(f_y: float) -> float:
    return 0.85 * sqrt(235 / f_y)


@rule(EN1993_1_2, "4.2.3.3", when=plastic, valid=no_local_buckling)
def W_y__plastic(W_pl_y: float) -> float:
    return W_pl_y


@rule(EN1993_1_2, "4.2.3.3", when=plastic, valid=no_local_buckling)
def W_z__plastic(W_pl_z: float) -> float:
    return W_pl_z


@rule(EN1993_1_2, "4.2.3.4", when=~plastic, valid=no_local_buckling)
def W_y__elastic(W_el_y: float) -> float:
    return W_el_y


@rule(EN1993_1_2, "4.2.3.4", when=~plastic, valid=no_local_buckling)
def W_z__elastic(W_el_z: float) -> float:
    return W_el_z
