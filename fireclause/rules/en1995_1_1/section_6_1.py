"""6.1 and 6.2: stresses in a cross-section, alone and combined."""

from math import sqrt

from fireclause.engine import Table, advice, check, declare, parameter, rule
from fireclause.rules.en1995_1_1 import EN1995_1_1
from fireclause.rules.en1995_1_1.section_3 import veneer
from fireclause.rules.mechanics import MECHANICS, members
from fireclause.rules.mechanics.centroid import SHIFT, flexed, flexed_y, flexed_z, shifted_y, shifted_z
from fireclause.rules.mechanics.members import (
    circular,
    compressed,
    pulled,
    rectangular,
    sheared,
    timber,
)

declare(
    sigma_t_0_d=("N/mm2", "tensile stress", "Zugspannung"),
    sigma_c_0_d=("N/mm2", "compressive stress", "Druckspannung"),
    sigma_m_y_d=("N/mm2", "bending stress about y", "Biegespannung um y"),
    sigma_m_z_d=("N/mm2", "bending stress about z", "Biegespannung um z"),
    tau_d=("N/mm2", "shear stress", "Schubspannung"),
    k_m=("-", "factor for biaxial bending", "Beiwert für zweiachsige Biegung"),
    k_cr=("-", "factor for cracks in shear", "Rissfaktor für Schub"),
)

K_M = Table({"rect": 0.7, "round": 1.0})

general_k_cr = parameter(EN1995_1_1, "6.1.7(2)", "k_cr")


@rule(EN1995_1_1, "6.1.7(2)", when=veneer, replaces=general_k_cr)
def k_cr__veneer() -> float:
    """Cracks are allowed for in solid timber and glulam alone."""
    return 1


@rule(EN1995_1_1, "6.1.2")
def sigma_t_0_d(N_fi: float, A_ef: float) -> float:
    return max(N_fi, 0) / A_ef


@check(EN1995_1_1, "6.1.2", equation="6.1", when=(timber, pulled))
def tension(sigma_t_0_d: float, k_h_t: float, f_t_0_d_fi: float) -> float:
    return sigma_t_0_d / (k_h_t * f_t_0_d_fi)


@rule(EN1995_1_1, "6.1.4")
def sigma_c_0_d(N_fi: float, A_ef: float) -> float:
    return max(-N_fi, 0) / A_ef


@check(EN1995_1_1, "6.1.4", equation="6.2", when=(timber, compressed))
def compression(sigma_c_0_d: float, f_c_0_d_fi: float) -> float:
    return sigma_c_0_d / f_c_0_d_fi


@rule(EN1995_1_1, "6.1.6")
def sigma_m_y_d(M_y_fi: float, W_y_ef: float) -> float:
    return abs(M_y_fi) / W_y_ef


@rule(EN1995_1_1, "6.1.6")
def sigma_m_z_d(M_z_fi: float, W_z_ef: float) -> float:
    return abs(M_z_fi) / W_z_ef


@rule(MECHANICS, SHIFT, when=shifted_y, replaces=sigma_m_y_d)
def sigma_m_y_d__shifted(M_y_fi: float, M_y_shift: float, W_y_ef: float) -> float:
    """The moment from the moved centroid never relieves."""
    return (abs(M_y_fi) + M_y_shift) / W_y_ef


@rule(MECHANICS, SHIFT, when=shifted_z, replaces=sigma_m_z_d)
def sigma_m_z_d__shifted(M_z_fi: float, M_z_shift: float, W_z_ef: float) -> float:
    """The moment from the moved centroid never relieves."""
    return (abs(M_z_fi) + M_z_shift) / W_z_ef


@rule(EN1995_1_1, "6.1.6", when=(timber, flexed_y), replaces=members.m_y)
def m_y(sigma_m_y_d: float, k_h: float, f_m_d_fi: float) -> float:
    return sigma_m_y_d / (k_h * f_m_d_fi)


@rule(EN1995_1_1, "6.1.6", when=(timber, flexed_z), replaces=members.m_z)
def m_z(sigma_m_z_d: float, f_m_d_fi: float) -> float:
    return sigma_m_z_d / f_m_d_fi


@rule(EN1995_1_1, "6.1.6", when=(timber, flexed_z, veneer, rectangular), replaces=(m_z, members.m_z))
def m_z__veneer(sigma_m_z_d: float, k_h_z: float, f_m_d_fi: float) -> float:
    return sigma_m_z_d / (k_h_z * f_m_d_fi)


@rule(EN1995_1_1, "6.1.6")
def k_m(shape: str) -> float:
    return K_M[shape]


@check(EN1995_1_1, "6.1.6", equation="6.11, 6.12", when=(timber, flexed))
def bending(m_y: float, m_z: float, k_m: float) -> float:
    return max(m_y + k_m * m_z, k_m * m_y + m_z)


@rule(EN1995_1_1, "6.1.7", equation="6.13a", when=rectangular)
def tau_d(V_y_fi: float, V_z_fi: float, k_cr: float, A_ef: float) -> float:
    return 1.5 * sqrt(V_y_fi**2 + V_z_fi**2) / (k_cr * A_ef)


@rule(EN1995_1_1, "6.1.7", equation="6.13a", when=circular)
def tau_d__round(V_y_fi: float, V_z_fi: float, k_cr: float, A_ef: float) -> float:
    return 4 / 3 * sqrt(V_y_fi**2 + V_z_fi**2) / (k_cr * A_ef)


@advice(EN1995_1_1, "6.1.7", equation="6.13", when=(timber, sheared))
def shear(tau_d: float, f_v_d_fi: float) -> float:
    """EN 1995-1-2 4.3.1(2) lets one omit shear, but in fire tests deep beams have failed by it before bending."""
    return tau_d / f_v_d_fi


@check(EN1995_1_1, "6.2.3", equation="6.17, 6.18", when=(timber, pulled, flexed))
def bending_and_tension(tension: float, bending: float) -> float:
    return tension + bending


@check(EN1995_1_1, "6.2.4", equation="6.19, 6.20", when=(timber, compressed, flexed))
def bending_and_compression(compression: float, bending: float) -> float:
    return compression**2 + bending
