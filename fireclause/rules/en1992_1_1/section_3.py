"""The materials and the section at 20 °C."""

from math import pi, pow

from fireclause.engine import declare, parameter, rule
from fireclause.rules.en1992_1_1 import EN1992_1_1
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import concrete
from fireclause.rules.mechanics.spans import own_weight

declare(
    alpha_cc=("-", "factor for long-term effects on concrete", "Dauerstandsbeiwert des Betons"),
    gamma_c=("-", "partial factor of concrete", "Teilsicherheitsbeiwert des Betons"),
    gamma_s=("-", "partial factor of reinforcement", "Teilsicherheitsbeiwert des Betonstahls"),
    f_cd=("N/mm2", "cold design strength of concrete", "kalter Bemessungswert der Betondruckfestigkeit"),
    f_yk=("N/mm2", "yield strength of the bars", "Streckgrenze des Betonstahls"),
    f_yd=("N/mm2", "cold design strength of the bars", "kalter Bemessungswert der Streckgrenze"),
    E_cm=("N/mm2", "modulus of concrete", "Elastizitätsmodul des Betons"),
    n_bars=("-", "number of bars", "Anzahl der Stäbe", "n"),
    d_bar=("mm", "diameter of the bars", "Stabdurchmesser"),
    a_axis=("mm", "axis distance of the bars", "Achsabstand der Stäbe", "a"),
    A_s=("mm2", "area of the bars", "Querschnitt der Bewehrung"),
    omega=("-", "mechanical ratio of reinforcement", "mechanischer Bewehrungsgrad"),
)

parameter(EN1992_1_1, "3.1.6", "alpha_cc")
parameter(EN1992_1_1, "2.4.2.4", "gamma_c")
parameter(EN1992_1_1, "2.4.2.4", "gamma_s")


@rule(EN1992_1_1, "3.1.6")
def f_cd(alpha_cc: float, f_ck: float, gamma_c: float) -> float:
    return alpha_cc * f_ck / gamma_c


@rule(EN1992_1_1, "3.2.7")
def f_yd(f_yk: float, gamma_s: float) -> float:
    return f_yk / gamma_s


@rule(EN1992_1_1, "Table 3.1", empirical=True)
def E_cm(f_ck: float) -> float:
    return 22000 * pow((f_ck + 8) / 10, 0.3)


@rule(MECHANICS, "section properties")
def A_s(n_bars: float, d_bar: float) -> float:
    return n_bars * pi * d_bar**2 / 4


@rule(MECHANICS, "section properties")
def omega(A_s: float, f_yd: float, A: float, f_cd: float) -> float:
    return A_s * f_yd / (A * f_cd)


@rule(MECHANICS, "self-weight", when=(own_weight, concrete), empirical=True)
def q_k(A: float) -> float:
    """25 kN/m³."""
    return 25 * A / 10**6


@rule(MECHANICS, "stiffness", when=concrete)
def EA(E_cm: float, A: float) -> float:
    return E_cm * A


@rule(MECHANICS, "stiffness", when=concrete)
def EI(E_cm: float, I_y: float) -> float:
    """Uncracked."""
    return E_cm * I_y
