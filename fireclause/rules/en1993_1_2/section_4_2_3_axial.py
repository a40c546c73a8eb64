"""4.2.3.1 and 4.2.3.2: tension and compression members."""

from math import sqrt

from fireclause.engine import Table, check, declare, rule, to_confirm
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.mechanics.fibre_model import buckling_modelled, section_modelled
from fireclause.rules.mechanics.members import compressed, continuous, pulled, steel

declare(
    f_y_fi=("N/mm2", "design yield strength in fire", "Bemessungswert der Streckgrenze im Brandfall"),
    N_fi_theta_Rd=("N", "axial resistance of the section in fire", "Normalkrafttragfähigkeit im Brandfall"),
    A_N=("mm2", "area that resists the axial force", "für die Normalkraft wirksame Fläche"),
    alpha=("-", "imperfection factor", "Imperfektionsbeiwert"),
    lambda_y_theta=("-", "relative slenderness about y in fire", "bezogener Schlankheitsgrad um y im Brandfall"),
    lambda_z_theta=("-", "relative slenderness about z in fire", "bezogener Schlankheitsgrad um z im Brandfall"),
    phi_y_theta=("-", "auxiliary value for buckling about y", "Hilfswert für Knicken um y"),
    phi_z_theta=("-", "auxiliary value for buckling about z", "Hilfswert für Knicken um z"),
    chi_y_fi=("-", "reduction factor for buckling about y", "Abminderungsfaktor für Knicken um y"),
    chi_z_fi=("-", "reduction factor for buckling about z", "Abminderungsfaktor für Knicken um z"),
    chi_fi=("-", "reduction factor for flexural buckling", "Abminderungsfaktor für Biegeknicken"),
    N_b_fi_Rd=("N", "buckling resistance in fire", "Knickfestigkeit im Brandfall"),
    buckling=("-", "flexural buckling", "Biegeknicken"),
)

FIGURE_4_1 = Table({"intermediate_storey": 0.5, "top_storey": 0.7})


@rule(EN1993_1_2, "2.3(1)P", equation="2.1")
def f_y_fi(k_y_theta: float, f_y: float, gamma_M_fi: float) -> float:
    return k_y_theta * f_y / gamma_M_fi


@rule(EN1993_1_2, "4.2.3.1", equation="4.3")
def N_fi_theta_Rd(k_V: float, A_N: float, f_y_fi: float) -> float:
    return k_V * A_N * f_y_fi


@rule(EN1993_1_2, "4.2.2")
def A_N(A: float) -> float:
    """Nothing buckles locally."""
    return A


@check(EN1993_1_2, "4.2.3.1", when=(steel, pulled, ~section_modelled))
def tension(N_fi: float, N_fi_theta_Rd: float) -> float:
    return N_fi / N_fi_theta_Rd


@check(EN1993_1_2, "4.2.3.2", when=(steel, compressed, ~buckling_modelled))
def buckling(N_fi: float, N_b_fi_Rd: float) -> float:
    return abs(N_fi) / N_b_fi_Rd


@rule(EN1993_1_2, "4.2.3.2", equation="4.5")
def N_b_fi_Rd(chi_fi: float, A_N: float, f_y_fi: float) -> float:
    return chi_fi * A_N * f_y_fi


@rule(EN1993_1_2, "4.2.3.2")
def chi_fi(chi_y_fi: float, chi_z_fi: float) -> float:
    return min(chi_y_fi, chi_z_fi)


@rule(EN1993_1_2, "4.2.3.2", equation="4.6")
def chi_y_fi(phi_y_theta: float, lambda_y_theta: float) -> float:
    return 1 / (phi_y_theta + sqrt(phi_y_theta**2 - lambda_y_theta**2))


@rule(EN1993_1_2, "4.2.3.2", equation="4.6")
def chi_z_fi(phi_z_theta: float, lambda_z_theta: float) -> float:
    return 1 / (phi_z_theta + sqrt(phi_z_theta**2 - lambda_z_theta**2))


@rule(EN1993_1_2, "4.2.3.2", equation="4.6")
def phi_y_theta(alpha: float, lambda_y_theta: float) -> float:
    return 0.5 * (1 + alpha * lambda_y_theta + lambda_y_theta**2)


@rule(EN1993_1_2, "4.2.3.2", equation="4.6")
def phi_z_theta(alpha: float, lambda_z_theta: float) -> float:
    return 0.5 * (1 + alpha * lambda_z_theta + lambda_z_theta**2)


@rule(EN1993_1_2, "4.2.3.2", equation="4.6", empirical=True)
def alpha(f_y: float) -> float:
    return 0.65 * sqrt(235 / f_y)


@rule(EN1993_1_2, "4.2.3.2", equation="4.7")
def lambda_y_theta(lambda_y: float, k_y_theta: float, k_E_theta: float) -> float:
    return lambda_y * sqrt(k_y_theta / k_E_theta)


@rule(EN1993_1_2, "4.2.3.2", equation="4.7")
def lambda_z_theta(lambda_z: float, k_y_theta: float, k_E_theta: float) -> float:
    return lambda_z * sqrt(k_y_theta / k_E_theta)


@rule(EN1993_1_2, "4.2.3.2(5)", when=(steel, continuous))
def l_fi_y(continuous: str, L_storey: float) -> float:
    return FIGURE_4_1[continuous] * L_storey


@rule(EN1993_1_2, "4.2.3.2(5)", when=(steel, continuous))
def l_fi_z(continuous: str, L_storey: float) -> float:
    return FIGURE_4_1[continuous] * L_storey


to_confirm(
    EN1993_1_2,
    "4.2.3.2(5)",
    "The column runs on unbroken in a braced frame, and the floors separate the storeys for as long as it must stand.",
    "Die Stütze läuft in einem unverschieblichen Tragwerk durch, und die Decken trennen die Geschosse ebenso lange.",
    when=(steel, continuous),
)
