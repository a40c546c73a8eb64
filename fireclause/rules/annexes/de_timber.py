"""What the German annex to EN 1995-1-1 changes in a fire check."""

from dataclasses import replace
from math import pi, sqrt

from fireclause.engine import Evidence, Standard, check, declare, rule
from fireclause.rules.en1995_1_1 import EN1995_1_1, section_3, section_6_1, section_6_3
from fireclause.rules.en1995_1_1.section_3 import glulam, solid
from fireclause.rules.en1995_1_1.section_6_3 import may_buckle_laterally
from fireclause.rules.mechanics.centroid import flexed_z
from fireclause.rules.mechanics.members import compressed
from fireclause.symbols import Text

NA = Standard(
    "DIN EN 1995-1-1/NA",
    "2013-08",
    Evidence.SECONDARY,
    Text("German annex to EN 1995-1-1", "Nationaler Anhang zu EN 1995-1-1"),
    annex="DE",
    supplements=EN1995_1_1,
)
# The equation numbers of the biaxial checks are known for this edition only.
NA_2010 = replace(NA, edition="2010-12", stands_in_for=NA.edition)

declare(
    n_y=("-", "compression over the buckling resistance about y", "Ausnutzung durch Druck beim Knicken um y"),
    n_z=("-", "compression over the buckling resistance about z", "Ausnutzung durch Druck beim Knicken um z"),
)


@rule(NA, "to 6.1.7(2)", replaces=(section_6_1.general_k_cr, section_6_1.k_cr__veneer), empirical=True)
def k_cr(product: str, species: str, f_v_k: float) -> float:
    if product == "LVL":
        return 1
    if species != "softwood":
        return 0.67
    if product == "glulam":
        return min(2.5 / f_v_k, 1)
    return min(2.0 / f_v_k, 1)


@rule(NA, "to 6.3.3", when=solid, replaces=section_3.G_0_05)
def G_0_05(G_mean: float) -> float:
    return 2 / 3 * G_mean


@rule(NA, "to 6.3.3(2)", when=glulam, replaces=section_6_3.sigma_m_crit)
def sigma_m_crit(E_d_fi: float, I_z_ef: float, G_d_fi: float, I_tor_ef: float, l_ef: float, W_y_ef: float) -> float:
    """For glulam the product of the moduli may be raised by 1.4. No ruling on its use in fire was found."""
    return pi * sqrt(1.4 * E_d_fi * I_z_ef * G_d_fi * I_tor_ef) / (l_ef * W_y_ef)


@rule(NA_2010, "to 6.3.3", when=compressed)
def n_y(sigma_c_0_d: float, k_c_y: float, f_c_0_d_fi: float) -> float:
    return sigma_c_0_d / (k_c_y * f_c_0_d_fi)


@rule(NA_2010, "to 6.3.3", when=compressed)
def n_z(sigma_c_0_d: float, k_c_z: float, f_c_0_d_fi: float) -> float:
    return sigma_c_0_d / (k_c_z * f_c_0_d_fi)


@rule(NA_2010, "to 6.3.3", when=~compressed)
def n_y__none() -> float:
    return 0


@rule(NA_2010, "to 6.3.3", when=~compressed)
def n_z__none() -> float:
    return 0


@check(
    NA_2010,
    "to 6.3.3",
    equation="NA.58",
    when=(*may_buckle_laterally, flexed_z),
    replaces=section_6_3.biaxial_lateral_buckling_y,
)
def biaxial_lateral_buckling_y(n_y: float, m_y: float, k_crit: float, m_z: float) -> float:
    return n_y + m_y / k_crit + m_z**2


@check(
    NA_2010,
    "to 6.3.3",
    equation="NA.59",
    when=(*may_buckle_laterally, flexed_z),
    replaces=section_6_3.biaxial_lateral_buckling_z,
)
def biaxial_lateral_buckling_z(n_z: float, m_y: float, k_crit: float, m_z: float) -> float:
    return n_z + (m_y / k_crit) ** 2 + m_z
