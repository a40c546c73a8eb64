"""6.4: tapered edges, and the apex of curved, double tapered and pitched cambered beams."""

from math import pow, radians, sqrt, tan

from fireclause.engine import check, condition, declare, default, rule, stated
from fireclause.rules.en1995_1_1 import EN1995_1_1, section_6_1
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import bent_y, timber

declare(
    alpha_taper=("°", "angle of the tapered edge to the grain", "Faseranschnittwinkel", "alpha"),
    edge_stress=("", "stress along the tapered edge", "Spannung am angeschnittenen Rand"),
    k_m_alpha_t=("-", "factor for a tapered edge in tension", "Beiwert des gezogenen Anschnitts"),
    k_m_alpha_c=("-", "factor for a tapered edge in compression", "Beiwert des gedrückten Anschnitts"),
    k_m_alpha=("-", "factor for the tapered edge", "Beiwert des angeschnittenen Randes"),
    alpha_ap=("°", "slope of the upper edge at the apex", "Neigung der Oberkante im First"),
    r_ap=("mm", "radius of the centre line", "Radius der Schwerlinie", "r"),
    t_lamination=("mm", "thickness of the laminations", "Lamellendicke", "t"),
    l_ap=("mm", "length of the apex zone", "Länge des Firstbereichs"),
    k_ap=("-", "depth over radius", "Höhe zu Radius"),
    k_l=("-", "factor on the bending stress at the apex", "Beiwert der Biegespannung im First"),
    k_r=("-", "factor for bending the laminations", "Beiwert für das Biegen der Lamellen"),
    k_p=("-", "factor for the stress across the grain", "Beiwert der Querzugspannung"),
    k_vol=("-", "factor for the stressed volume", "Volumenfaktor"),
    k_dis=("-", "factor for the distribution of stress", "Verteilungsbeiwert"),
    sigma_t_90_d=("N/mm2", "tensile stress across the grain", "Querzugspannung"),
    tension_across_grain=("-", "tension across the grain, with shear", "Querzug mit Schub"),
)

tapered = stated("alpha_taper", "an edge is tapered", "ein Rand ist angeschnitten")
at_apex = stated("alpha_ap", "the section lies in an apex zone", "der Querschnitt liegt im Firstbereich")
curved = stated("r_ap", "the beam is curved", "der Träger ist gekrümmt")


@condition("the beam is tapered or curved", "der Träger ist angeschnitten oder gekrümmt")
def shaped(alpha_taper: float | None, alpha_ap: float | None) -> bool:
    return alpha_taper is not None or alpha_ap is not None


@rule(EN1995_1_1, "6.4.2", equation="6.39")
def k_m_alpha_t(f_m_d_fi: float, f_v_d_fi: float, f_t_90_d_fi: float, alpha_taper: float) -> float:
    slope = tan(radians(alpha_taper))
    return 1 / sqrt(1 + (f_m_d_fi * slope / (0.75 * f_v_d_fi)) ** 2 + (f_m_d_fi * slope**2 / f_t_90_d_fi) ** 2)


@rule(EN1995_1_1, "6.4.2", equation="6.40")
def k_m_alpha_c(f_m_d_fi: float, f_v_d_fi: float, f_c_90_d_fi: float, alpha_taper: float) -> float:
    slope = tan(radians(alpha_taper))
    return 1 / sqrt(1 + (f_m_d_fi * slope / (1.5 * f_v_d_fi)) ** 2 + (f_m_d_fi * slope**2 / f_c_90_d_fi) ** 2)


@rule(EN1995_1_1, "6.4.2")
def k_m_alpha(edge_stress: str | None, k_m_alpha_t: float, k_m_alpha_c: float) -> float:
    """Unless the edge is known to be compressed, it counts as pulled."""
    if edge_stress == "compression":
        return k_m_alpha_c
    return k_m_alpha_t


@rule(EN1995_1_1, "6.4.2", equation="6.38", when=(timber, tapered, bent_y), replaces=section_6_1.m_y)
def m_y__tapered(sigma_m_y_d: float, k_m_alpha: float, k_h: float, f_m_d_fi: float) -> float:
    return sigma_m_y_d / (k_m_alpha * k_h * f_m_d_fi)


@rule(EN1995_1_1, "6.4.3", equation="6.41, 6.42", when=(timber, at_apex, bent_y), replaces=section_6_1.m_y)
def m_y__apex(k_l: float, sigma_m_y_d: float, k_r: float, k_h: float, f_m_d_fi: float) -> float:
    return k_l * sigma_m_y_d / (k_r * k_h * f_m_d_fi)


@rule(EN1995_1_1, "6.4.3", when=curved)
def k_ap(h_ef: float, r_ap: float) -> float:
    return h_ef / r_ap


@rule(EN1995_1_1, "6.4.3", when=~curved)
def k_ap__straight() -> float:
    return 0


@rule(EN1995_1_1, "6.4.3", equation="6.43")
def k_l(alpha_ap: float, k_ap: float) -> float:
    T = tan(radians(alpha_ap))
    return (
        1 + 1.4 * T + 5.4 * T**2 + (0.35 - 8 * T) * k_ap + (0.6 + 8.3 * T - 7.8 * T**2) * k_ap**2 + 6 * T**2 * k_ap**3
    )


@rule(EN1995_1_1, "6.4.3", equation="6.49", when=curved)
def k_r(r_ap: float, h: float, t_lamination: float) -> float:
    """The inner radius is that to which the laminations were bent, before the fire."""
    return min(0.76 + 0.001 * (r_ap - h / 2) / t_lamination, 1)


@rule(EN1995_1_1, "6.4.3", when=~curved)
def k_r__straight() -> float:
    return 1


@default(ASSUMPTION, "apex zone", when=~curved)
def l_ap(h: float) -> float:
    """The apex zone of a double tapered beam is as long as it is deep."""
    return h


@rule(EN1995_1_1, "6.4.3", equation="6.51", empirical=True)
def k_vol(product: str, A_ef: float, l_ap: float) -> float:
    """The whole zone at the depth of the apex, against 0.01 m³."""
    if product == "solid":
        return 1
    return pow(10**7 / (A_ef * l_ap), 0.2)


@rule(EN1995_1_1, "6.4.3", equation="6.52")
def k_dis(alpha_ap: float, k_ap: float) -> float:
    if alpha_ap > 0 and k_ap > 0:
        return 1.7
    return 1.4


@check(EN1995_1_1, "6.4.3", equation="6.53", when=(timber, at_apex, bent_y))
def tension_across_grain(
    tau_d: float, f_v_d_fi: float, sigma_t_90_d: float, k_dis: float, k_vol: float, f_t_90_d_fi: float
) -> float:
    return tau_d / f_v_d_fi + sigma_t_90_d / (k_dis * k_vol * f_t_90_d_fi)


@rule(EN1995_1_1, "6.4.3", equation="6.54")
def sigma_t_90_d(k_p: float, sigma_m_y_d: float) -> float:
    """The moment is taken to flatten the beam, whatever its sign."""
    return k_p * sigma_m_y_d


@rule(EN1995_1_1, "6.4.3", equation="6.56")
def k_p(alpha_ap: float, k_ap: float) -> float:
    T = tan(radians(alpha_ap))
    return 0.2 * T + (0.25 - 1.5 * T + 2.6 * T**2) * k_ap + (2.1 * T - 4 * T**2) * k_ap**2
