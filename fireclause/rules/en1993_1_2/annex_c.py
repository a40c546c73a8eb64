"""Annex C: stainless steel of grade 1.4301."""

from math import sqrt

from fireclause.engine import Curve, Evidence, declare, premise, rule
from fireclause.rules.data.steel import EN1993_1_4
from fireclause.rules.en1993_1_1.section_5_5 import plated
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_2, section_3, section_4_2_2
from fireclause.rules.en1993_1_2.section_3 import TEMPERATURES, carbon, has_strength
from fireclause.rules.en1993_1_2.section_4_2_2 import partly_compressed
from fireclause.rules.mechanics.members import sheared, steel

declare(
    k_02p_theta=("-", "reduction factor for the proof strength", "Abminderungsfaktor der Dehngrenze", "k_0.2p,theta"),
    k_u_theta=("-", "reduction factor for the tensile strength", "Abminderungsfaktor der Zugfestigkeit"),
    k_2pc_theta=("-", "factor for the strength at 2 % strain", "Beiwert der Festigkeit bei 2 % Dehnung", "k_2,theta"),
)

stainless = ~carbon

K_E = Curve(TEMPERATURES, (1, 0.96, 0.92, 0.88, 0.84, 0.80, 0.76, 0.71, 0.63, 0.45, 0.20, 0.10, 0), below=True)
K_02P = Curve(TEMPERATURES, (1, 0.82, 0.68, 0.64, 0.60, 0.54, 0.49, 0.40, 0.27, 0.14, 0.06, 0.03, 0), below=True)
K_U = Curve(TEMPERATURES, (1, 0.87, 0.77, 0.73, 0.72, 0.67, 0.58, 0.43, 0.27, 0.15, 0.07, 0.03, 0), below=True)
K_2PC = Curve(TEMPERATURES, (0.26, 0.24, 0.19, 0.19, 0.19, 0.19, 0.22, 0.26, 0.35, 0.38, 0.4, 0.4, 0.4), below=True)


@premise(
    EN1993_1_4,
    "classification",
    "a compressed stainless section must be of class 1, as the limits of the other classes are not known",
    "ein gedrückter Querschnitt aus nichtrostendem Stahl muss Klasse 1 haben; andere Grenzen sind nicht bekannt",
    when=(steel, stainless, partly_compressed),
)
def stocky(section_class: float) -> bool:
    return section_class == 1


@premise(
    EN1993_1_4,
    "shear buckling",
    "a sheared stainless web must be no more slender than 46 ε",
    "ein Steg aus nichtrostendem Stahl darf bei Querkraft höchstens die Schlankheit 46 ε haben",
    when=(steel, stainless, sheared, plated),
)
def stocky_web(shape: str, V_y_fi: float, b: float, h: float, t_max: float, t_w: float, epsilon: float) -> bool:
    if shape == "RHS" and V_y_fi != 0:
        return (max(b, h) - 2 * t_max) / t_w <= 46 * epsilon
    return (h - 2 * t_max) / t_w <= 46 * epsilon


@rule(EN1993_1_4, "classification", when=stainless, replaces=section_4_2_2.epsilon, empirical=True)
def epsilon(f_y: float, E_a: float) -> float:
    return 0.85 * sqrt(235 / f_y * E_a / 210000)


@rule(EN1993_1_2, "2.2(2)", when=(steel, stainless), replaces=section_2.epsilon_m)
def epsilon_m() -> float:
    return 0.4


@rule(EN1993_1_2, "Annex C", when=stainless, valid=has_strength)
def k_02p_theta(theta_a: float) -> float:
    """Table C.1."""
    return K_02P(theta_a)


@rule(EN1993_1_2, "Annex C", when=stainless, valid=has_strength)
def k_u_theta(theta_a: float) -> float:
    """Table C.1."""
    return K_U(theta_a)


@rule(EN1993_1_2, "Annex C", when=stainless, valid=has_strength, evidence=Evidence.UNCONFIRMED)
def k_2pc_theta(theta_a: float) -> float:
    """Table C.1. The values from 1000 °C on are not confirmed."""
    return K_2PC(theta_a)


@rule(EN1993_1_2, "Annex C", when=stainless, replaces=section_3.k_y_theta, evidence=Evidence.UNCONFIRMED)
def k_y_theta(k_02p_theta: float, k_2pc_theta: float, k_u_theta: float, f_u: float, f_y: float) -> float:
    """The strength at 2 % strain, over the proof strength at 20 °C."""
    return k_02p_theta + k_2pc_theta * (k_u_theta * f_u / f_y - k_02p_theta)


@rule(EN1993_1_2, "Annex C", when=stainless, valid=has_strength, replaces=section_3.k_E_theta)
def k_E_theta(theta_a: float) -> float:
    """Table C.1."""
    return K_E(theta_a)


@rule(EN1993_1_2, "C.3.2", when=stainless, replaces=section_3.c_a, empirical=True)
def c_a(theta: float, /) -> float:
    return 450 + 0.280 * theta - 2.91e-4 * theta**2 + 1.34e-7 * theta**3


@rule(EN1993_1_2, "C.3.1", when=(steel, stainless), replaces=section_3.epsilon_th, empirical=True)
def epsilon_th(theta_a: float) -> float:
    return (16 + 4.79e-3 * theta_a - 1.243e-6 * theta_a**2) * max(theta_a - 20, 0) / 10**6
