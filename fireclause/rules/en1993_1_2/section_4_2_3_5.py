"""4.2.3.5: bending with compression, with μ_y and μ_z as corrected by AC:2009."""

from fireclause.engine import Table, check, condition, declare, default, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.section_4_2_3_beams import may_buckle_laterally
from fireclause.rules.mechanics.fibre_model import buckling_modelled, section_modelled
from fireclause.rules.mechanics.members import bent, bent_y, bent_z, compressed, sheared, steel, unbraced_span

declare(
    beta_M_y=("-", "equivalent uniform moment factor about y", "Momentenbeiwert um y"),
    beta_M_z=("-", "equivalent uniform moment factor about z", "Momentenbeiwert um z"),
    beta_M_LT=("-", "equivalent uniform moment factor for lateral buckling", "Momentenbeiwert für Biegedrillknicken"),
    mu_y=("-", "auxiliary value for the interaction about y", "Hilfswert der Interaktion um y"),
    mu_z=("-", "auxiliary value for the interaction about z", "Hilfswert der Interaktion um z"),
    mu_LT=("-", "auxiliary value for the interaction with lateral buckling", "Hilfswert für Biegedrillknicken"),
    K_y=("-", "interaction factor about y", "Interaktionsbeiwert um y", "k_y"),
    K_z=("-", "interaction factor about z", "Interaktionsbeiwert um z", "k_z"),
    K_LT=("-", "interaction factor for lateral buckling", "Interaktionsbeiwert für Biegedrillknicken", "k_LT"),
    buckling_and_bending=("-", "flexural buckling with bending", "Biegeknicken mit Biegung"),
)

FIGURE_4_2 = Table({"line": 1.3, "midspan point": 1.4, "line and midspan point": 1.3, "unknown": 1.1})


@condition("the member buckles over its whole span", "das Bauteil knickt über die ganze Stützweite")
def buckles_over_span(L: float | None, l_fi_y: float) -> bool:
    return L is not None and L <= l_fi_y <= 1.05 * L


@default(EN1993_1_2, "4.2.3.5", when=~buckles_over_span)
def beta_M_y() -> float:
    """An unknown moment diagram counts as uniform (Figure 4.2)."""
    return 1.1


@rule(EN1993_1_2, "4.2.3.5", when=buckles_over_span)
def beta_M_y__span(diagram: str) -> float:
    return FIGURE_4_2[diagram]


@default(EN1993_1_2, "4.2.3.5")
def beta_M_z() -> float:
    """An unknown moment diagram counts as uniform (Figure 4.2)."""
    return 1.1


@default(EN1993_1_2, "4.2.3.5", when=~unbraced_span)
def beta_M_LT() -> float:
    """An unknown moment diagram counts as uniform (Figure 4.2)."""
    return 1.1


@rule(EN1993_1_2, "4.2.3.5", when=unbraced_span)
def beta_M_LT__span(diagram: str) -> float:
    return FIGURE_4_2[diagram]


@rule(EN1993_1_2, "4.2.3.5")
def mu_y(beta_M_y: float, lambda_y: float, lambda_y_theta: float) -> float:
    """The slenderness at 20 °C counts up to 1.1."""
    if lambda_y <= 1.1:
        return min((2 * beta_M_y - 5) * lambda_y_theta + 0.44 * beta_M_y + 0.29, 0.8)
    return min((2 * beta_M_y - 5) * lambda_y_theta * 1.1 / lambda_y + 0.44 * beta_M_y + 0.29, 0.8)


@rule(EN1993_1_2, "4.2.3.5")
def mu_z(beta_M_z: float, lambda_z_theta: float) -> float:
    return min((1.2 * beta_M_z - 3) * lambda_z_theta + 0.71 * beta_M_z - 0.29, 0.8)


@rule(EN1993_1_2, "4.2.3.5")
def mu_LT(beta_M_LT: float, lambda_z_theta: float) -> float:
    return min(0.15 * lambda_z_theta * beta_M_LT - 0.15, 0.9)


@rule(EN1993_1_2, "4.2.3.5", when=bent_y)
def K_y(mu_y: float, N_fi: float, chi_y_fi: float, A_N: float, f_y_fi: float) -> float:
    """It could fall below zero only where the axial force alone is too great."""
    return max(min(1 - mu_y * abs(N_fi) / (chi_y_fi * A_N * f_y_fi), 3), 0)


@rule(EN1993_1_2, "4.2.3.5", when=bent_z)
def K_z(mu_z: float, N_fi: float, chi_z_fi: float, A_N: float, f_y_fi: float) -> float:
    """It could fall below zero only where the axial force alone is too great."""
    return max(min(1 - mu_z * abs(N_fi) / (chi_z_fi * A_N * f_y_fi), 3), 0)


@rule(EN1993_1_2, "4.2.3.5")
def K_LT(mu_LT: float, N_fi: float, chi_z_fi: float, A_N: float, f_y_fi: float) -> float:
    """It could fall below zero only where the axial force alone is too great."""
    return max(min(1 - mu_LT * abs(N_fi) / (chi_z_fi * A_N * f_y_fi), 1), 0)


@rule(EN1993_1_2, "4.2.3.5", when=~bent_y)
def K_y__unbent() -> float:
    return 1


@rule(EN1993_1_2, "4.2.3.5", when=~bent_z)
def K_z__unbent() -> float:
    return 1


@check(EN1993_1_2, "4.2.3.5", equation="4.21a, 4.21c", when=(steel, compressed, bent, ~buckling_modelled))
def buckling_and_bending(buckling: float, K_y: float, m_y: float, K_z: float, m_z: float) -> float:
    return buckling + K_y * m_y + K_z * m_z


@check(EN1993_1_2, "4.2.3.5", equation="4.21b, 4.21d", when=(*may_buckle_laterally, compressed))
def lateral_buckling_and_compression(
    N_fi: float,
    chi_z_fi: float,
    A_N: float,
    f_y_fi: float,
    K_LT: float,
    M_y_fi: float,
    M_b_fi_Rd: float,
    K_z: float,
    m_z: float,
) -> float:
    return abs(N_fi) / (chi_z_fi * A_N * f_y_fi) + K_LT * abs(M_y_fi) / M_b_fi_Rd + K_z * m_z


@check(EN1993_1_1, "6.2.9", when=(steel, compressed, bent, ~section_modelled))
def bending_and_compression(N_fi: float, N_fi_theta_Rd: float, a_web: float, m_y: float, m_z: float) -> float:
    """The section under the greatest moment, which (4.21) misses where its interaction factors are below 1."""
    return abs(N_fi) / N_fi_theta_Rd + (1 - 0.5 * a_web) * m_y + m_z


@check(EN1993_1_1, "6.2.10", when=(steel, compressed, sheared, ~bent, ~section_modelled))
def compression(N_fi: float, N_fi_theta_Rd: float) -> float:
    return abs(N_fi) / N_fi_theta_Rd
