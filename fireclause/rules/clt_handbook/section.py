"""What is left of a strip of cross-laminated timber. Only the plies along the span carry."""

from math import pi, sqrt

from fireclause.engine import Each, Evidence, check, condition, declare, default, dot, limit, rule, to_confirm
from fireclause.numerics.plies import section_modulus
from fireclause.rules.clt_handbook import HANDBOOK
from fireclause.rules.en1995_1_1 import section_6_1
from fireclause.rules.en1995_1_2 import section_2, section_4_1, section_4_2_2
from fireclause.rules.en1995_1_2.section_2 import TABLE_2_1
from fireclause.rules.en1995_1_2.section_5 import asks_R, both_sides, solid_panel
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS, members
from fireclause.rules.mechanics.members import axial, sheared, timber

declare(
    h_left=("mm", "what is left of the ply", "Rest der Brettlage"),
    z_left=("mm", "depth of the centre of what is left", "Tiefe der Mitte des Lagenrests"),
    z_reach=("mm", "reach of the ply from the far face", "Abstand der Lage von der abgewandten Seite"),
    I_left=("mm4", "share of the ply in the second moment", "Anteil der Lage am Flächenträgheitsmoment"),
    h_net_ef=("mm", "sum of what is left of the bearing plies", "Summe der Reste der tragenden Lagen"),
    z_net=("mm", "depth of the centroid of the bearing plies", "Tiefe des Schwerpunkts der tragenden Lagen"),
    z_net_0=("mm", "depth of the centroid before the fire", "Tiefe des Schwerpunkts vor dem Brand"),
    z_ply_mid=("mm", "depth of the centre of the ply", "Tiefe der Mitte der Brettlage"),
    I_net_ef=("mm4", "second moment of the bearing plies", "Flächenträgheitsmoment der tragenden Lagen"),
    eccentric_force=("-", "axial force off the centroid", "ausmittige Normalkraft"),
    S_left=("mm3", "the ply's first moment about the centroid", "statisches Moment der Lage um den Schwerpunkt"),
    tau_r_d=("N/mm2", "rolling shear stress", "Rollschubspannung"),
    rolling_shear=("-", "rolling shear in the cross plies", "Rollschub in den Querlagen"),
)


@condition(
    "the remnant of a ply lowers the section modulus",
    "der Rest einer Lage mindert das Widerstandsmoment",
    over="bearing ply",
)
def remnant_weakens(z_ply: Each, h_ply: Each, d_ef: float) -> bool:
    plies = [(start, start + thickness) for start, thickness in zip(z_ply, h_ply, strict=True)]
    left = [(max(start, d_ef), end) for start, end in plies]
    return section_modulus(left) < section_modulus(ply for ply in plies if ply[0] >= d_ef)


@limit(HANDBOOK, "section", "a bearing ply must remain", "eine tragende Lage muss bleiben", fails=True)
def ply_remains(h_net_ef: float) -> bool:
    return h_net_ef > 0


@rule(HANDBOOK, "strength", when=solid_panel, replaces=section_2.k_fi)
def k_fi(product: str) -> float:
    """As for glulam, which is less than for the solid timber of the plies."""
    return min(TABLE_2_1[product], 1.15)


@rule(HANDBOOK, "section", when=solid_panel, replaces=section_4_2_2.b_ef)
def b_ef(b: float) -> float:
    return b


@rule(HANDBOOK, "section", when=solid_panel, replaces=section_4_2_2.h_ef)
def h_ef(h: float, d_ef: float) -> float:
    return max(h - d_ef, 0)


@rule(HANDBOOK, "section", when=solid_panel, evidence=Evidence.UNCONFIRMED, empirical=True)
def h_left(z_ply: float, h_ply: float, d_ef: float) -> float:
    """A remnant under 3 mm is left out."""
    if z_ply + h_ply - d_ef < 3:
        return 0
    return min(z_ply + h_ply - d_ef, h_ply)


@rule(MECHANICS, "plies", when=(solid_panel, ~both_sides, remnant_weakens), replaces=h_left)
def h_left__whole(z_ply: float, h_ply: float, d_ef: float) -> float:
    """A thin remnant would tear first, and the whole plies then carry more than they did with it."""
    if z_ply < d_ef:
        return 0
    return h_ply


@rule(MECHANICS, "plies", when=solid_panel)
def z_left(z_ply: float, h_ply: float, h_left: float) -> float:
    return z_ply + h_ply - h_left / 2


@rule(MECHANICS, "plies", when=solid_panel)
def z_ply_mid(z_ply: float, h_ply: float) -> float:
    return z_ply + h_ply / 2


@rule(MECHANICS, "plies", when=solid_panel, over="bearing ply")
def h_net_ef(h_left: Each) -> float:
    return sum(h_left)


@rule(MECHANICS, "plies", when=solid_panel, over="bearing ply", valid=ply_remains)
def z_net(h_left: Each, z_left: Each) -> float:
    return dot(h_left, z_left) / sum(h_left)


@rule(MECHANICS, "plies", when=solid_panel, over="bearing ply")
def z_net_0(h_ply: Each, z_ply_mid: Each) -> float:
    return dot(h_ply, z_ply_mid) / sum(h_ply)


@rule(MECHANICS, "plies", when=solid_panel)
def I_left(b: float, h_left: float, z_left: float) -> float:
    """About the face towards the fire."""
    return b * h_left**3 / 12 + b * h_left * z_left**2


@rule(MECHANICS, "plies", when=solid_panel, over="bearing ply")
def I_net_ef(I_left: Each, A_ef: float, z_net: float) -> float:
    return sum(I_left) - A_ef * z_net**2


@rule(HANDBOOK, "section", when=solid_panel, valid=ply_remains, replaces=section_4_1.A_ef)
def A_ef(b: float, h_net_ef: float) -> float:
    return b * h_net_ef


@rule(MECHANICS, "plies", when=solid_panel)
def z_reach(h_left: float, z_left: float, h: float) -> float:
    """From the far face."""
    if h_left > 0:
        return h - z_left + h_left / 2
    return 0


@rule(HANDBOOK, "section", when=solid_panel, replaces=section_4_1.W_y_ef, over="bearing ply")
def W_y_ef(I_net_ef: float, z_net: float, h: float, z_reach: Each) -> float:
    return I_net_ef / max(h - z_net, max(z_reach) - (h - z_net))


@rule(ASSUMPTION, "cross plies", when=solid_panel, replaces=section_4_1.i_y_ef, empirical=True)
def i_y_ef(I_net_ef: float, A_ef: float, E_0_mean: float, l_fi_y: float, b: float, h_ef: float) -> float:
    """Softened by shear, as if the whole depth had a rolling shear modulus of 50 N/mm²."""
    if l_fi_y == 0:
        return sqrt(I_net_ef / A_ef)
    return sqrt(I_net_ef / A_ef / (1 + pi**2 * E_0_mean * I_net_ef / (l_fi_y**2 * 50 * b * h_ef)))


@default(MECHANICS, "panel", when=solid_panel)
def l_fi_z() -> float:
    """A panel does not buckle in its plane."""
    return 0


@default(MECHANICS, "panel", when=solid_panel)
def l_lateral() -> float:
    """A panel does not buckle sideways."""
    return 0


@rule(MECHANICS, "moved centroid", when=(solid_panel, axial), replaces=(members.m_y, section_6_1.m_y))
def m_y(M_y_fi: float, N_fi: float, z_net: float, z_net_0: float, W_y_ef: float, f_m_d_fi: float) -> float:
    """The axial force stays where the centroid was."""
    return (abs(M_y_fi) + abs(N_fi * (z_net - z_net_0))) / (W_y_ef * f_m_d_fi)


@check(HANDBOOK, "axial force", when=(solid_panel, timber, axial))
def eccentric_force(sigma_c_0_d: float, f_c_0_d_fi: float, sigma_t_0_d: float, f_t_0_d_fi: float, m_y: float) -> float:
    """(6.17) and (6.19) of EN 1995-1-1, with the moment of the moved centroid."""
    return (sigma_c_0_d / f_c_0_d_fi) ** 2 + sigma_t_0_d / f_t_0_d_fi + m_y


@rule(MECHANICS, "plies", when=solid_panel)
def S_left(b: float, h_left: float, z_left: float, z_net: float) -> float:
    return b * h_left * abs(z_left - z_net)


@rule(MECHANICS, "plies", when=solid_panel, over="bearing ply")
def tau_r_d(V_z_fi: float, S_left: Each, I_net_ef: float, b: float) -> float:
    """In the cross ply next to the centroid, where the plies on each side have half of the first moments."""
    return abs(V_z_fi) * sum(S_left) / (2 * I_net_ef * b)


@default(ASSUMPTION, "rolling shear", when=solid_panel, evidence=Evidence.UNCONFIRMED, empirical=True)
def f_r_k() -> float:
    """That of narrow boards without glued edges. A `material` can state the value of the product's approval."""
    return 0.7


@check(HANDBOOK, "rolling shear", when=(solid_panel, timber, sheared))
def rolling_shear(tau_r_d: float, k_fi: float, f_r_k: float, gamma_M_fi: float) -> float:
    return tau_r_d * gamma_M_fi / (k_fi * f_r_k)


to_confirm(
    HANDBOOK,
    "approval",
    "The product's approval allows this method, with these gaps and this adhesive.",
    "Die Zulassung erlaubt dieses Verfahren mit diesen Fugen und diesem Klebstoff.",
    when=(solid_panel, asks_R),
)
