"""Annex B: beams of two or three parts that are mechanically jointed, with the slip modulus of 7.1."""

from math import pi, pow

from fireclause.engine import Each, check, declare, dot, equals, limit, premise, rule, stated
from fireclause.rules.en1995_1_1 import EN1995_1_1, section_6_1
from fireclause.rules.en1995_1_1.section_3 import veneer
from fireclause.rules.mechanics import MECHANICS, sections
from fireclause.rules.mechanics.members import bent_y, sheared, timber

declare(
    joined_by=("", "fasteners between the parts", "Verbindungsmittel zwischen den Teilen"),
    d_joint=("mm", "diameter of the fasteners", "Durchmesser der Verbindungsmittel", "d"),
    s_joint=("mm", "spacing of the fasteners", "Abstand der Verbindungsmittel", "s"),
    R_joint_fi=("N", "resistance of one fastener in fire", "Tragfähigkeit eines Verbindungsmittels im Brandfall"),
    K_ser=("N/mm", "slip modulus in service", "Verschiebungsmodul der Gebrauchstauglichkeit"),
    K_u=("N/mm", "slip modulus at the ultimate limit state", "Verschiebungsmodul der Tragfähigkeit"),
    part=("", "part of the section", "Teil des Querschnitts"),
    b_part=("mm", "width of the part", "Breite des Teils", "b_i"),
    h_part=("mm", "depth of the part", "Höhe des Teils", "h_i"),
    z_part=("mm", "upper face of the part, from the top", "Oberseite des Teils, von oben", "z_i,0"),
    n_above=("-", "1 if the fire reaches the part from above", "1, wenn der Brand das Teil von oben erreicht"),
    n_below=("-", "1 if the fire reaches the part from below", "1, wenn der Brand das Teil von unten erreicht"),
    b_part_ef=("mm", "effective width of the part", "wirksame Breite des Teils", "b_i,ef"),
    h_part_ef=("mm", "effective depth of the part", "wirksame Höhe des Teils", "h_i,ef"),
    z_part_ef=("mm", "centroid of the part, from the top", "Schwerpunkt des Teils, von oben", "z_i"),
    gamma_part=("-", "efficiency of the part's joint", "Nachgiebigkeitsbeiwert des Teils", "gamma_i"),
    A_part_ef=("mm2", "area of the part that acts together", "mitwirkende Fläche des Teils", "A_i,ef"),
    z_neutral=("mm", "neutral axis, from the top", "Spannungsnulllinie, von oben", "z_0"),
    a_part=("mm", "distance of the part from the neutral axis", "Abstand des Teils von der Nulllinie", "a_i"),
    I_part=("mm4", "the part's share of the stiffness", "Anteil des Teils an der Steifigkeit", "I_i,ef"),
    I_jointed=("mm4", "effective second moment of area", "wirksames Flächenträgheitsmoment", "I_ef"),
    m_part=("-", "stresses of the part over its strengths", "Ausnutzung des Teils", "m_i"),
    S_part=("mm3", "first moment of the part", "statisches Moment des Teils", "S_i"),
    S_flange=("mm3", "greatest first moment of a flange", "größtes statisches Moment eines Gurts"),
    F_joint=("N", "greatest load on one fastener", "größte Last auf ein Verbindungsmittel", "F_i"),
    joint_shear=("-", "fasteners between the parts", "Verbindungsmittel zwischen den Teilen"),
)

jointed = stated("joined_by", "the member is mechanically jointed", "das Bauteil ist nachgiebig verbunden")
web = equals("part", "web", "the part is the web", "das Teil ist der Steg")


@premise(
    EN1995_1_1,
    "Annex B",
    "a jointed beam must be held sideways, and be bent about y alone by loads on its span",
    "ein nachgiebig verbundener Träger muss seitlich gehalten und nur durch Lasten im Feld um y gebogen sein",
    when=(timber, jointed),
)
def simply_bent(
    N_fi: float, M_z_fi: float, V_y_fi: float, V_z_fi: float, M_y_fi: float, l_lateral: float | None
) -> bool:
    return N_fi == 0 and M_z_fi == 0 and V_y_fi == 0 and l_lateral == 0 and (V_z_fi != 0 or M_y_fi == 0)


@premise(
    EN1995_1_1,
    "3.4",
    "parts of LVL must be at most 300 mm deep, as their size factor is not applied",
    "Teile aus LVL dürfen höchstens 300 mm hoch sein, da ihr Höhenbeiwert nicht angesetzt wird",
    when=(timber, jointed, veneer),
    over="part",
    empirical=True,
)
def shallow_parts(h_part: Each) -> bool:
    return max(h_part) <= 300


@limit(EN1995_1_1, "Annex B", "no part may burn through", "kein Teil darf durchbrennen", fails=True)
def part_remains(b_part_ef: float, h_part_ef: float) -> bool:
    return b_part_ef > 0 and h_part_ef > 0


@rule(EN1995_1_1, "7.1", when=jointed, empirical=True)
def K_ser(joined_by: str, rho_mean: float, d_joint: float) -> float:
    """Table 7.1. Nails are taken as not pre-drilled."""
    if joined_by == "nails":
        return pow(rho_mean, 1.5) * pow(d_joint, 0.8) / 30
    return pow(rho_mean, 1.5) * d_joint / 23


@rule(EN1995_1_1, "2.2.2(2)")
def K_u(K_ser: float) -> float:
    return 2 / 3 * K_ser


@rule(MECHANICS, "section properties", when=jointed, over="part", replaces=sections.A__rect)
def A(b_part: Each, h_part: Each) -> float:
    return dot(b_part, h_part)


@rule(MECHANICS, "section properties", valid=part_remains)
def z_part_ef(z_part: float, n_above: float, d_ef: float, h_part_ef: float) -> float:
    return z_part + n_above * d_ef + h_part_ef / 2


@rule(EN1995_1_1, "Annex B", when=web)
def gamma_part__web() -> float:
    return 1


@rule(EN1995_1_1, "Annex B", when=~web, valid=part_remains)
def gamma_part(E_0_mean: float, b_part_ef: float, h_part_ef: float, s_joint: float, K_fi: float, L: float) -> float:
    return 1 / (1 + pi**2 * E_0_mean * b_part_ef * h_part_ef * s_joint / (K_fi * L**2))


@rule(EN1995_1_1, "Annex B", valid=part_remains)
def A_part_ef(gamma_part: float, b_part_ef: float, h_part_ef: float) -> float:
    return gamma_part * b_part_ef * h_part_ef


@rule(EN1995_1_1, "Annex B", over="part")
def z_neutral(A_part_ef: Each, z_part_ef: Each) -> float:
    return dot(A_part_ef, z_part_ef) / sum(A_part_ef)


@rule(EN1995_1_1, "Annex B")
def a_part(z_part_ef: float, z_neutral: float) -> float:
    """Positive below the axis."""
    return z_part_ef - z_neutral


@rule(EN1995_1_1, "Annex B")
def I_part(b_part_ef: float, h_part_ef: float, A_part_ef: float, a_part: float) -> float:
    return b_part_ef * h_part_ef**3 / 12 + A_part_ef * a_part**2


@rule(EN1995_1_1, "Annex B", over="part")
def I_jointed(I_part: Each) -> float:
    """All parts are of one material, so its modulus cancels."""
    return sum(I_part)


@rule(EN1995_1_1, "Annex B")
def m_part(
    gamma_part: float,
    a_part: float,
    h_part_ef: float,
    I_jointed: float,
    M_y_fi: float,
    f_t_0_d_fi: float,
    f_c_0_d_fi: float,
    f_m_d_fi: float,
) -> float:
    """The stress at the centroid and the part's own bending, added linearly. A positive moment pulls the bottom."""
    bent = abs(M_y_fi) * h_part_ef / (2 * I_jointed * f_m_d_fi)
    if a_part * M_y_fi > 0:
        return gamma_part * abs(a_part * M_y_fi) / (I_jointed * f_t_0_d_fi) + bent
    return gamma_part * abs(a_part * M_y_fi) / (I_jointed * f_c_0_d_fi) + bent


@rule(EN1995_1_1, "Annex B", when=(timber, jointed, bent_y), over="part", replaces=section_6_1.m_y)
def m_y(m_part: Each) -> float:
    return max(m_part)


@rule(EN1995_1_1, "Annex B")
def S_part(A_part_ef: float, a_part: float) -> float:
    return A_part_ef * abs(a_part)


@rule(EN1995_1_1, "Annex B", over="flange")
def S_flange(S_part: Each) -> float:
    return max(S_part)


@rule(EN1995_1_1, "Annex B", when=jointed, over="web", replaces=section_6_1.tau_d)
def tau_d(
    S_flange: float, b_part_ef: Each, h_part_ef: Each, a_part: Each, V_z_fi: float, k_cr: float, I_jointed: float
) -> float:
    """An upper bound: the greater flange, with the deeper share of the web."""
    S = S_flange + sum(b_part_ef) * (sum(h_part_ef) / 2 + abs(sum(a_part))) ** 2 / 2
    return S * abs(V_z_fi) / (k_cr * sum(b_part_ef) * I_jointed)


@rule(EN1995_1_1, "Annex B")
def F_joint(S_flange: float, s_joint: float, V_z_fi: float, I_jointed: float) -> float:
    return S_flange * s_joint * abs(V_z_fi) / I_jointed


@check(EN1995_1_1, "Annex B", when=(timber, jointed, bent_y))
def joint_shear(F_joint: float, R_joint_fi: float) -> float:
    return F_joint / R_joint_fi


@check(EN1995_1_1, "Annex B", when=(timber, jointed, sheared), replaces=section_6_1.shear)
def shear(tau_d: float, f_v_d_fi: float) -> float:
    """It binds, as EN 1995-1-2 4.3.1(2) excuses only rectangular and round sections."""
    return tau_d / f_v_d_fi
