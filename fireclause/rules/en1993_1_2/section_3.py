"""Section 3: carbon steel at high temperatures."""

from math import sqrt

from fireclause.engine import Curve, condition, declare, limit, rule
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.mechanics.members import steel

declare(
    theta_a=("°C", "steel temperature", "Stahltemperatur"),
    k_y_theta=("-", "reduction factor for the yield strength", "Abminderungsfaktor für die Streckgrenze"),
    k_E_theta=("-", "reduction factor for the modulus", "Abminderungsfaktor für den Elastizitätsmodul"),
    alloy=("", "kind of steel", "Stahlsorte"),
    k_p_theta=(
        "-",
        "reduction factor for the proportional limit",
        "Abminderungsfaktor für die Proportionalitätsgrenze",
    ),
    strain=("-", "mechanical strain", "mechanische Dehnung", "epsilon"),
    sigma_a=("N/mm2", "stress of the steel", "Spannung des Stahls"),
    rho_a=("kg/m3", "density of steel", "Dichte des Stahls"),
    c_a=("J/kgK", "specific heat of steel", "spezifische Wärmekapazität des Stahls"),
)

TEMPERATURES = (20, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200)
TABLE_3_1_K_Y = Curve(TEMPERATURES, (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0), below=True)
TABLE_3_1_K_P = Curve(
    TEMPERATURES, (1, 1, 0.807, 0.613, 0.42, 0.36, 0.18, 0.075, 0.05, 0.0375, 0.025, 0.0125, 0), below=True
)
TABLE_3_1_K_E = Curve(TEMPERATURES, (1, 1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0), below=True)


@condition("the steel is a carbon steel", "der Stahl ist ein Kohlenstoffstahl")
def carbon(alloy: str | None) -> bool:
    return alloy is None or alloy == "carbon"


@limit(
    EN1993_1_2,
    "3.2.1",
    "the steel must stay below 1200 °C, where no strength is left",
    "der Stahl muss unter 1200 °C bleiben, wo keine Festigkeit verbleibt",
    fails=True,
    empirical=True,
)
def has_strength(theta_a: float) -> bool:
    return theta_a < 1200


@rule(EN1993_1_2, "3.2.1", valid=has_strength)
def k_y_theta(theta_a: float) -> float:
    """Table 3.1."""
    return TABLE_3_1_K_Y(theta_a)


@rule(EN1993_1_2, "3.2.1", valid=has_strength)
def k_E_theta(theta_a: float) -> float:
    """Table 3.1."""
    return TABLE_3_1_K_E(theta_a)


@rule(EN1993_1_2, "3.2.1", valid=has_strength)
def k_p_theta(theta_a: float) -> float:
    """Table 3.1."""
    return TABLE_3_1_K_P(theta_a)


@rule(EN1993_1_2, "3.2.1", when=carbon)
def sigma_a(strain: float, /, k_y_theta: float, k_p_theta: float, k_E_theta: float, f_y: float, E_a: float) -> float:
    """Figure 3.1, for strains from 0 to 15 %. The member checks need only its plateau."""
    E = k_E_theta * E_a
    gap = (k_y_theta - k_p_theta) * f_y
    span = 0.02 - k_p_theta * f_y / E
    c = gap**2 / (span * E - 2 * gap)
    if strain <= k_p_theta * f_y / E:
        return E * strain
    if strain < 0.02:
        return (
            k_p_theta * f_y
            - c
            + sqrt((c * span * E + c**2) * max(1 - (0.02 - strain) ** 2 / (span * (span + c / E)), 0))
        )
    return k_y_theta * f_y


@rule(EN1993_1_2, "3.2.2", empirical=True)
def rho_a() -> float:
    return 7850


@rule(EN1993_1_2, "3.4.1.1", equation="3.1", when=steel, empirical=True)
def epsilon_th(theta_a: float) -> float:
    if theta_a < 750:
        return max(1.2e-5 * theta_a + 0.4e-8 * theta_a**2 - 2.416e-4, 0)
    if theta_a <= 860:
        return 1.1e-2
    return 2e-5 * theta_a - 6.2e-3


@rule(EN1993_1_2, "3.4.1.2", equation="3.2", empirical=True)
def c_a(theta: float, /) -> float:
    if theta < 600:
        return 425 + 0.773 * theta - 1.69e-3 * theta**2 + 2.22e-6 * theta**3
    if theta < 735:
        return 666 + 13002 / (738 - theta)
    if theta < 900:
        return 545 + 17820 / (theta - 731)
    return 650
