"""Chapters 5 and 6.2: the γ method on the effective section, with the compressed concrete alone.

Index 1 is the concrete, and 2 the timber. This γ acts on the rigid section, and is not that of EN 1995-1-1 Annex B.
The same rules serve the cold check, in a part whose `situation` is cold.
"""

from math import pi

from fireclause.engine import (
    Evidence,
    Law,
    advice,
    check,
    condition,
    declare,
    equals,
    limit,
    premise,
    rule,
    stated,
    to_confirm,
)
from fireclause.numerics.roots import first_root
from fireclause.rules.en1995_1_1.section_3 import glulam, veneer
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.frangi import FRANGI
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import composite
from fireclause.rules.mechanics.spans import GRAVITY, own_weight

declare(
    situation=("", "state that is checked, if not the fire", "nachgewiesener Zustand, wenn nicht der Brand"),
    connector=("", "screws or grooves", "Schrauben oder Kerben"),
    s_beams=("mm", "spacing of the beams, or width of the strip", "Balkenabstand oder Streifenbreite"),
    h_slab=("mm", "thickness of the slab", "Dicke der Betonplatte", "h_1"),
    t_boarding=("mm", "thickness of the boarding", "Dicke der Schalung"),
    interlayer=("", "the boarding runs over the beams", "die Schalung läuft über die Balken"),
    t_b=("mm", "gap between timber and concrete", "Abstand zwischen Holz und Beton"),
    theta_adhesive=("°C", "temperature at which the adhesive fails", "Versagenstemperatur des Klebstoffs"),
    beta_side=("mm/min", "charring rate of the sides", "seitliche Abbrandrate"),
    beta_bottom=("mm/min", "charring rate from below", "Abbrandrate von unten"),
    d_red=("mm", "layer without strength", "Schicht ohne Festigkeit"),
    b_slab=("mm", "width of the slab that acts", "mitwirkende Plattenbreite", "b_1"),
    x_most=("mm", "depth of the slab that may act", "höchstens mitwirkende Plattendicke"),
    E_1=("N/mm2", "modulus of the concrete", "Elastizitätsmodul des Betons"),
    E_2=("N/mm2", "modulus of the timber", "Elastizitätsmodul des Holzes"),
    M_acting=("Nmm", "moment", "Biegemoment", "M"),
    V_acting=("N", "shear force", "Querkraft", "V"),
    x=("mm", "depth", "Tiefe"),
    e_of=(
        "mm",
        "distance of the centroids, by the compressed depth",
        "Schwerpunktabstand nach der Druckzonenhöhe",
        "e",
    ),
    share_of=("-", "the timber's share of the axial stiffness", "Anteil des Holzes an der Dehnsteifigkeit", "s"),
    gamma_of=("-", "efficiency of the joint, by the compressed depth", "Verbundgrad nach der Druckzonenhöhe", "gamma"),
    excess=(
        "mm",
        "half that depth, less the reach of the compression",
        "halbe Höhe abzüglich der Reichweite des Drucks",
    ),
    x_c=("mm", "compressed depth of the slab", "Druckzonenhöhe der Platte"),
    gamma_joint=("-", "efficiency of the joint", "Verbundgrad", "gamma"),
    a_1_rigid=(
        "mm",
        "concrete's distance from the rigid centroid",
        "Abstand des Betons vom starren Schwerpunkt",
        "a_1",
    ),
    a_2_rigid=("mm", "timber's distance from the rigid centroid", "Abstand des Holzes vom starren Schwerpunkt", "a_2"),
    I_ef=("mm4", "effective second moment, in timber", "wirksames Trägheitsmoment, auf Holz bezogen"),
    sigma_1=("N/mm2", "stress at the top of the slab", "Randspannung des Betons"),
    sigma_2_N=("N/mm2", "tension at the timber's centroid", "Schwerpunktspannung des Holzes"),
    sigma_2_M=("N/mm2", "bending stress of the timber", "Biegespannung des Holzes"),
    tau_2=("N/mm2", "shear stress of the timber", "Schubspannung des Holzes"),
    T_d=("N", "force on the most loaded connector", "Kraft im höchstbeanspruchten Verbindungsmittel"),
    k_timber=(
        "-",
        "design strength of timber and joint over the characteristic one",
        "Bemessungs- zu charakteristischem Wert",
    ),
    f_1_d=("N/mm2", "design strength of the concrete", "Bemessungswert der Betondruckfestigkeit"),
    timber_bending=("-", "timber in tension and bending", "Biegezug im Holz"),
    timber_shear=("-", "shear in the timber", "Schub im Holz"),
    concrete_compression=("-", "compression in the slab", "Druck im Beton"),
    connection=("-", "connection of timber and concrete", "Verbundfuge"),
    glue_line=("", "an adhesive that stands 150 °C", "Klebstoff, der 150 °C erträgt"),
)

cold = stated("situation", "the cold state is checked", "der kalte Zustand wird nachgewiesen")
deck = equals("n_sides", 0, "the timber is a deck of planks", "das Holz ist eine Brettstapelplatte")
screwed = equals("connector", "screws", "screws join the two", "Schrauben stellen den Verbund her")
grooved = equals("connector", "grooves", "grooves join the two", "Kerben stellen den Verbund her")
graded = stated("s_widest", "the screws are graded", "die Schrauben sind abgestuft")
interlayer_stated = stated("interlayer", "the place of the boarding is stated", "die Lage der Schalung ist angegeben")
adhesive_known = stated("theta_adhesive", "the adhesive is known", "der Klebstoff ist bekannt")


@condition("the load is uniform", "die Last ist gleichmäßig verteilt")
def evenly_loaded(diagram: str, point_loads: bool | None, M_y_fi: float, V_z_fi: float, L: float) -> bool:
    """Stated forces count as those of a uniform load where the moment is V L / 4, within 5 %."""
    return diagram == "line" or (not point_loads and abs(4 * M_y_fi / L - abs(V_z_fi)) <= 0.05 * abs(V_z_fi))


@condition("the boarding is taken to run over the beams", "die Schalung gilt als über die Balken durchlaufend")
def with_gap(t_b: float) -> bool:
    return t_b > 0


@premise(
    FRANGI,
    "6.2.2",
    "LVL must be at most 300 mm deep, as its size factor is not applied",
    "LVL darf höchstens 300 mm hoch sein, da sein Höhenbeiwert nicht angesetzt wird",
    when=(composite, veneer),
    evidence=Evidence.DERIVED,
    empirical=True,
)
def shallow_veneer(h: float) -> bool:
    return h <= 300


@limit(
    FRANGI,
    "6.2.3",
    "a sagging moment and its shear force must act, and nothing else",
    "ein positives Moment und seine Querkraft müssen wirken, und nichts sonst",
)
def sagging(M_y_fi: float, V_z_fi: float, N_fi: float, M_z_fi: float, V_y_fi: float) -> bool:
    return M_y_fi > 0 and V_z_fi != 0 and N_fi == 0 and M_z_fi == 0 and V_y_fi == 0


@limit(FRANGI, "6.2.2", "the timber must be softwood", "das Holz muss Nadelholz sein")
def of_softwood(species: str) -> bool:
    return species == "softwood"


@limit(FRANGI, "2.3.4", "the beam must be b_0,min wide", "der Balken muss b_0,min breit sein", when=(~deck, ~cold))
def wide_enough(b: float, b_0_min: float) -> bool:
    return b >= b_0_min


@limit(FRANGI, "6.2.2", "the timber must not burn through", "das Holz darf nicht durchbrennen", fails=True)
def timber_remains(b_ef: float, h_ef: float) -> bool:
    return b_ef > 0 and h_ef > 0


@rule(MECHANICS, "self-weight", when=(own_weight, composite), empirical=True)
def q_k(rho_mean: float, b: float, h: float, s_beams: float, t_boarding: float, h_slab: float) -> float:
    """Concrete weighs 25 kN/m³, and the boarding as much as the timber."""
    return rho_mean * GRAVITY * (b * h + s_beams * t_boarding) / 10**9 + 25 * s_beams * h_slab / 10**6


@rule(FRANGI, "6.2.2", valid=(under_standard_fire, of_softwood))
def beta_bottom(beta_n: float) -> float:
    return beta_n


@rule(FRANGI, "6.2.2", valid=(under_standard_fire, of_softwood))
def beta_side(beta_n: float) -> float:
    return beta_n


@rule(FRANGI, "6.2.2", empirical=True)
def d_red() -> float:
    return 7


@rule(FRANGI, "6.2.2", when=(composite, ~cold))
def b_ef(b: float, n_sides: float, beta_side: float, t: float, d_red: float) -> float:
    return max(b - n_sides * (beta_side * t + d_red), 0)


@rule(FRANGI, "6.2.2", when=(composite, ~cold))
def h_ef(h: float, beta_bottom: float, t: float, d_red: float) -> float:
    return max(h - beta_bottom * t - d_red, 0)


@rule(FRANGI, "5.4.3")
def b_slab(s_beams: float, L: float, n_sides: float) -> float:
    """Over a beam, the whole width acts up to a quarter of the span. That no more is counted is our choice."""
    if n_sides == 0:
        return s_beams
    return min(s_beams, 0.25 * L)


@rule(FRANGI, "6.2.2", when=~cold)
def E_1(k_Ec_theta: float, E_cm: float) -> float:
    return k_Ec_theta * E_cm


@rule(FRANGI, "6.2.3", when=~cold)
def E_2(E_0_mean: float) -> float:
    return E_0_mean


@rule(FRANGI, "6.2.3", when=~cold, valid=sagging)
def M_acting(M_y_fi: float) -> float:
    return M_y_fi


@rule(FRANGI, "6.2.3", when=~cold, valid=sagging)
def V_acting(V_z_fi: float) -> float:
    return abs(V_z_fi)


@rule(FRANGI, "5.3.3")
def e_of(x: float, /, h_slab: float, t_b: float, h_ef: float) -> float:
    return h_slab - x / 2 + t_b + h_ef / 2


@rule(FRANGI, "5.3.3", valid=(timber_remains, wide_enough))
def share_of(x: float, /, E_1: float, b_slab: float, E_2: float, b_ef: float, h_ef: float) -> float:
    return E_2 * b_ef * h_ef / (E_1 * b_slab * x + E_2 * b_ef * h_ef)


@rule(FRANGI, "5.4.3", equation="5.19", when=screwed)
def gamma_of(x: float, /, E_1: float, b_slab: float, share_of: Law, k_joint: float, L: float) -> float:
    return 1 / (1 + pi**2 * E_1 * b_slab * x * share_of(x) / (k_joint * L**2))


@rule(FRANGI, "6.2.3", when=grooved)
def gamma_of__rigid(x: float, /) -> float:
    """Grooves do not slip, cold or in fire."""
    return 1


@rule(MECHANICS, "compressed depth")
def excess(x: float, /, gamma_of: Law, share_of: Law, e_of: Law) -> float:
    return x / 2 - gamma_of(x) * share_of(x) * e_of(x)


@rule(FRANGI, "6.2.3")
def x_c(excess: Law, x_most: float) -> float:
    """Only compressed concrete counts: the stress is zero at this depth, unless all of it is compressed."""
    return first_root(excess, x_most)


@rule(FRANGI, "5.4.3", equation="5.19")
def gamma_joint(gamma_of: Law, x_c: float) -> float:
    return gamma_of(x_c)


@rule(FRANGI, "5.4.3", equation="5.20")
def a_1_rigid(share_of: Law, e_of: Law, x_c: float) -> float:
    return share_of(x_c) * e_of(x_c)


@rule(FRANGI, "5.4.3", equation="5.20")
def a_2_rigid(e_of: Law, x_c: float, a_1_rigid: float) -> float:
    return e_of(x_c) - a_1_rigid


@rule(FRANGI, "5.4.3", equation="5.18")
def I_ef(
    E_1: float,
    E_2: float,
    b_slab: float,
    x_c: float,
    b_ef: float,
    h_ef: float,
    gamma_joint: float,
    a_1_rigid: float,
    a_2_rigid: float,
) -> float:
    slab = E_1 / E_2 * b_slab * x_c * (x_c**2 / 12 + gamma_joint * a_1_rigid**2)
    return slab + b_ef * h_ef * (h_ef**2 / 12 + gamma_joint * a_2_rigid**2)


@rule(FRANGI, "5.4.3", equation="5.21")
def sigma_1(
    M_acting: float, E_1: float, E_2: float, gamma_joint: float, a_1_rigid: float, x_c: float, I_ef: float
) -> float:
    return M_acting * E_1 / E_2 * (gamma_joint * a_1_rigid + x_c / 2) / I_ef


@rule(FRANGI, "5.4.3", equation="5.22")
def sigma_2_N(M_acting: float, gamma_joint: float, a_2_rigid: float, I_ef: float) -> float:
    return M_acting * gamma_joint * a_2_rigid / I_ef


@rule(FRANGI, "5.4.3", equation="5.22")
def sigma_2_M(M_acting: float, h_ef: float, I_ef: float) -> float:
    return M_acting * h_ef / (2 * I_ef)


@rule(FRANGI, "5.4.3", equation="5.23")
def tau_2(V_acting: float, gamma_joint: float, a_2_rigid: float, h_ef: float, I_ef: float) -> float:
    """At the line of zero stress, without credit for the connectors that cross it."""
    return V_acting * (gamma_joint * a_2_rigid + h_ef / 2) ** 2 / (2 * I_ef)


@rule(FRANGI, "5.4.3", equation="5.24, 5.25")
def T_d(
    V_acting: float, gamma_joint: float, a_2_rigid: float, b_ef: float, h_ef: float, I_ef: float, s_connectors: float
) -> float:
    return V_acting * gamma_joint * a_2_rigid * b_ef * h_ef / I_ef * s_connectors


@rule(FRANGI, "5.4.3", equation="5.24, 5.25", when=(graded, ~evenly_loaded), replaces=T_d)
def T_d__graded(
    V_acting: float, gamma_joint: float, a_2_rigid: float, b_ef: float, h_ef: float, I_ef: float, s_widest: float
) -> float:
    """Unless the load is uniform, the shear may be as great where the screws stand widest apart."""
    return V_acting * gamma_joint * a_2_rigid * b_ef * h_ef / I_ef * s_widest


@rule(FRANGI, "6.2.4", equation="6.2", when=~cold)
def k_timber() -> float:
    """k_fi, for solid timber too."""
    return 1.15


@rule(FRANGI, "6.2.4", equation="6.5", when=~cold)
def f_1_d(k_c_theta: float, f_ck: float) -> float:
    return k_c_theta * f_ck


@check(FRANGI, "6.2.4", equation="6.3", when=composite)
def timber_bending(sigma_2_N: float, sigma_2_M: float, k_timber: float, f_t_0_k: float, f_m_k: float) -> float:
    return sigma_2_N / (k_timber * f_t_0_k) + sigma_2_M / (k_timber * f_m_k)


@check(FRANGI, "6.2.4", equation="6.4", when=composite)
def timber_shear(tau_2: float, k_cr: float, k_timber: float, f_v_k: float) -> float:
    """Today's shear strengths go with the crack factor of EN 1995-1-1."""
    return tau_2 / (k_cr * k_timber * f_v_k)


@check(FRANGI, "6.2.4", equation="6.5", when=composite)
def concrete_compression(sigma_1: float, f_1_d: float) -> float:
    return sigma_1 / f_1_d


@check(FRANGI, "6.2.5", equation="6.6", when=(composite, screwed))
def connection(T_d: float, k_F: float, k_timber: float, T_k: float) -> float:
    return T_d / (k_F * k_timber * T_k)


@check(FRANGI, "6.2.6", equation="6.7", when=(composite, grooved))
def connection__grooves(T_d: float, k_timber: float, T_k_fi: float) -> float:
    return T_d / (k_timber * T_k_fi)


@advice(FRANGI, "6.5", when=(composite, adhesive_known), empirical=True)
def glue_line(theta_adhesive: float) -> bool:
    """Below that, the glue line may fail in shear before the wood, as it did in one of the three floor tests."""
    return theta_adhesive >= 150


to_confirm(
    FRANGI,
    "6.5",
    "The adhesive of the glulam keeps its shear strength up to 150 °C.",
    "Der Klebstoff des Brettschichtholzes behält seine Schubfestigkeit bis 150 °C.",
    when=(composite, glulam, ~adhesive_known),
)
to_confirm(
    FRANGI,
    "6.2.4",
    "The slab has at least a K131 mesh under 20 mm of cover, and a deck of planks is airtight on top and at its ends.",
    "Die Platte hat mindestens ein Netz K131 mit 20 mm Deckung; ein Brettstapel ist oben und an den Enden luftdicht.",
    when=composite,
)
to_confirm(
    FRANGI,
    "6.2.3",
    "The boarding runs over the beams, and so adds {t_b} mm to the lever arm; `interlayer` states it.",
    "Die Schalung läuft über die Balken und vergrößert den Hebelarm um {t_b} mm; `interlayer` gibt das an.",
    when=(composite, ~interlayer_stated, with_gap),
)
to_confirm(
    FRANGI,
    "5.4.2",
    "The spacing of the screws widens no faster than the shear force falls.",
    "Der Schraubenabstand wächst nicht schneller, als die Querkraft abnimmt.",
    when=(composite, graded, evenly_loaded),
)
