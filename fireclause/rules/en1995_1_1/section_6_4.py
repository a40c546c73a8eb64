"""6.4: tapered edges, and the apex of curved, double tapered and pitched cambered beams."""

from math import pow, radians, sqrt, tan

from fireclause.engine import check, condition, declare, default, equals, premise, rule, stated
from fireclause.rules.en1991_1_2.section_4 import loaded
from fireclause.rules.en1995_1_1 import EN1995_1_1, section_6_1
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS, members
from fireclause.rules.mechanics.centroid import flexed_y
from fireclause.rules.mechanics.members import pulled, reversed_y, timber

declare(
    tapered_edge=("-", "tapered edge under tension", "angeschnittener Rand unter Zug"),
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
    V_ap=("N", "shear force at the end of the apex zone", "Querkraft am Rand des Firstbereichs"),
    tau_ap=("N/mm2", "shear stress there", "Schubspannung dort"),
    tension_across_grain=("-", "tension across the grain, with shear", "Querzug mit Schub"),
)

tapered = stated("alpha_taper", "an edge is tapered", "ein Rand ist angeschnitten")
at_apex = stated("alpha_ap", "the section lies in an apex zone", "der Querschnitt liegt im Firstbereich")
curved = stated("r_ap", "the beam is curved", "der Träger ist gekrümmt")
edge_compressed = equals("edge_stress", "compression", "the edge is stated to be compressed", "der Rand ist gedrückt")


@condition("the axial tension outweighs the bending stress", "die Zugspannung überwiegt die Biegespannung")
def pulled_throughout(sigma_t_0_d: float, sigma_m_y_d: float) -> bool:
    return sigma_t_0_d > sigma_m_y_d


@condition("the beam has a ridge", "der Träger hat einen First")
def ridged(alpha_ap: float | None) -> bool:
    return alpha_ap is not None and alpha_ap > 0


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


@rule(EN1995_1_1, "6.4.2", when=(edge_compressed, reversed_y), replaces=k_m_alpha)
def k_m_alpha__reversed(k_m_alpha_t: float) -> float:
    """The moment takes both signs, so one of them pulls the edge."""
    return k_m_alpha_t


@rule(EN1995_1_1, "6.4.2", when=(edge_compressed, ~reversed_y, pulled_throughout), replaces=k_m_alpha)
def k_m_alpha__pulled(k_m_alpha_t: float) -> float:
    """The axial force pulls both edges."""
    return k_m_alpha_t


@premise(
    EN1995_1_1,
    "6.4.3",
    "a beam with a ridge is not weakest at its apex, so it needs stated `forces` there, and a member with a `taper`",
    "ein Satteldachträger ist nicht im First am schwächsten; er braucht dort `forces`, dazu ein Bauteil mit `taper`",
    when=(timber, ridged),
)
def one_section(span_loaded: bool | None, analysis: str | None) -> bool:
    return span_loaded is not True and analysis is None


@rule(EN1995_1_1, "6.4.2", equation="6.38", when=(timber, tapered, flexed_y), replaces=(section_6_1.m_y, members.m_y))
def m_y__tapered(sigma_m_y_d: float, k_m_alpha: float, k_h: float, f_m_d_fi: float) -> float:
    return sigma_m_y_d / (k_m_alpha * k_h * f_m_d_fi)


@rule(
    EN1995_1_1,
    "6.4.3",
    equation="6.41, 6.42",
    when=(timber, at_apex, flexed_y),
    replaces=(section_6_1.m_y, members.m_y),
)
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


@check(EN1995_1_1, "6.4.3", equation="6.53", when=(timber, at_apex, flexed_y))
def tension_across_grain(
    tau_d: float, f_v_d_fi: float, sigma_t_90_d: float, k_dis: float, k_vol: float, f_t_90_d_fi: float
) -> float:
    return tau_d / f_v_d_fi + sigma_t_90_d / (k_dis * k_vol * f_t_90_d_fi)


@rule(MECHANICS, "simply supported span", when=(at_apex, loaded))
def V_ap(V_z_fi: float, q_fi: float, L: float, l_ap: float) -> float:
    """The zone lies at midspan. Only the line load makes the shear fall towards it."""
    return abs(V_z_fi) - abs(q_fi) * max(L - l_ap, 0) / 2


@rule(EN1995_1_1, "6.1.7", equation="6.13a", when=(at_apex, loaded))
def tau_ap(V_y_fi: float, V_ap: float, k_cr: float, A_ef: float) -> float:
    return 1.5 * sqrt(V_y_fi**2 + V_ap**2) / (k_cr * A_ef)


@check(EN1995_1_1, "6.4.3", equation="6.53", when=(timber, at_apex, flexed_y, loaded), replaces=tension_across_grain)
def tension_across_grain__span(
    tau_ap: float, f_v_d_fi: float, sigma_t_90_d: float, k_dis: float, k_vol: float, f_t_90_d_fi: float
) -> float:
    return tau_ap / f_v_d_fi + sigma_t_90_d / (k_dis * k_vol * f_t_90_d_fi)


@rule(EN1995_1_1, "6.4.3", equation="6.54")
def sigma_t_90_d(k_p: float, sigma_m_y_d: float) -> float:
    """The moment is taken to flatten the beam, whatever its sign."""
    return k_p * sigma_m_y_d


@rule(EN1995_1_1, "6.4.3", equation="6.56")
def k_p(alpha_ap: float, k_ap: float) -> float:
    T = tan(radians(alpha_ap))
    return 0.2 * T + (0.25 - 1.5 * T + 2.6 * T**2) * k_ap + (2.1 * T - 4 * T**2) * k_ap**2


@check(ASSUMPTION, "tapered edge", when=(timber, tapered, pulled))
def tapered_edge(sigma_t_0_d: float, k_m_alpha_t: float, f_m_d_fi: float, m_y: float) -> float:
    """Any stress along a cut edge also acts across the grain, so (6.39) of EN 1995-1-1 counts for tension too."""
    return sigma_t_0_d / (k_m_alpha_t * f_m_d_fi) + m_y
