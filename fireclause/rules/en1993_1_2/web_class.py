"""4.2.2 for a web under compression and bending. A greater moment lifts its class, but must never help the member."""

from fireclause.engine import Each, check, condition, declare, default, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1, section_5_5
from fireclause.rules.en1993_1_1.section_5_5 import webbed
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.annex_e import by_temperature, class_4
from fireclause.rules.en1993_1_2.section_3 import TABLE_3_1_K_Y, carbon, has_strength
from fireclause.rules.en1993_1_2.section_4_2_3_beams import may_buckle_laterally
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import bent, bent_y, compressed, steel

declare(
    f_y_web=("N/mm2", "strength at which the hot web yields", "Fließspannung des heißen Stegs"),
    M_y_class_4=("Nmm", "moment up to which the web is of class 4", "Moment, bis zu dem der Steg Klasse 4 hat"),
    u_slender=("-", "utilisation under that moment", "Ausnutzung unter diesem Moment"),
    u_slender_LT=(
        "-",
        "interaction of the slender section with lateral buckling",
        "Interaktion des schlanken Querschnitts mit Biegedrillknicken",
    ),
    smaller_moment=("-", "class 4 under a smaller moment", "Klasse 4 unter kleinerem Moment"),
)

beam_column = (webbed, compressed, bent)

SMALLER = "smaller moment"


@condition("the web is of class 4 in pure compression", "der Steg hat unter reinem Druck die Klasse 4")
def slender_in_compression(c_web: float, t_w: float, epsilon: float) -> bool:
    return c_web / (t_w * epsilon) > 42


lifted = (steel, webbed, compressed, bent_y, slender_in_compression, ~class_4)


@rule(EN1993_1_2, "3.2.1", when=carbon, valid=has_strength)
def f_y_web(theta_a: float, f_y: float) -> float:
    return TABLE_3_1_K_Y(theta_a) * f_y


@rule(EN1993_1_1, "Table 5.2", when=(*beam_column, carbon), replaces=section_5_5.alpha_web)
def alpha_web(shape: str, N_fi: float, M_z_fi: float, c_web: float, t_w: float, f_y_web: float) -> float:
    """The plastic stresses are those of the hot steel. Bending about z compresses a whole wall of a hollow section."""
    if shape == "I":
        return min(0.5 * (1 + abs(N_fi) / (c_web * t_w * f_y_web)), 1)
    if M_z_fi != 0:
        return 1
    return min(0.5 * (1 + abs(N_fi) / (2 * c_web * t_w * f_y_web)), 1)


@default(ASSUMPTION, "class of a stainless web", when=(*beam_column, ~carbon), replaces=section_5_5.alpha_web)
def alpha_web__stainless() -> float:
    """It must be of class 1 without the moment too."""
    return 1


@rule(EN1993_1_1, "Table 5.2", when=beam_column, replaces=section_5_5.class_web)
def class_web(c_web: float, t_w: float, epsilon: float, alpha_web: float, psi_web: float) -> float:
    """A web that misses the limit of class 3 is of class 4, whatever the plastic limits say."""
    slenderness = c_web / (t_w * epsilon)
    if slenderness > 42 / (0.67 + 0.33 * psi_web):
        return 4
    if slenderness <= 396 / (13 * alpha_web - 1):
        return 1
    if slenderness <= 456 / (13 * alpha_web - 1):
        return 2
    return 3


@rule(EN1993_1_1, "Table 5.2")
def M_y_class_4(c_web: float, t_w: float, epsilon: float, N_fi: float, A: float, I_y: float) -> float:
    """The limit of class 3, solved for the moment."""
    psi = (42 * epsilon * t_w / c_web - 0.67) / 0.33
    return abs(N_fi) / A * (1 - psi) / (1 + psi) * 2 * I_y / c_web


@rule(ASSUMPTION, SMALLER)
def u_slender(
    N_fi: float,
    N_b_fi_Rd: float,
    N_fi_theta_Rd: float,
    M_y_class_4: float,
    M_y_fi_theta_Rd: float,
    K_y: float,
    K_z: float,
    m_z: float,
) -> float:
    """(4.21c) of EN 1993-1-2, and the cross-section."""
    share = M_y_class_4 / M_y_fi_theta_Rd
    return max(abs(N_fi) / N_b_fi_Rd + K_y * share + K_z * m_z, abs(N_fi) / N_fi_theta_Rd + share + m_z)


@rule(ASSUMPTION, SMALLER, when=may_buckle_laterally)
def u_slender_LT(
    N_fi: float,
    chi_z_fi: float,
    A_N: float,
    f_y_fi: float,
    K_LT: float,
    M_y_class_4: float,
    M_b_fi_Rd: float,
    K_z: float,
    m_z: float,
) -> float:
    """(4.21d) of EN 1993-1-2."""
    return abs(N_fi) / (chi_z_fi * A_N * f_y_fi) + K_LT * M_y_class_4 / M_b_fi_Rd + K_z * m_z


@check(ASSUMPTION, SMALLER, when=lifted, over="slender state")
def smaller_moment(u_slender: Each) -> float:
    """The member must also hold under the greatest moment that leaves its web in class 4."""
    return sum(u_slender)


@check(ASSUMPTION, SMALLER, when=(*lifted, *may_buckle_laterally), replaces=smaller_moment, over="slender state")
def smaller_moment__lateral(u_slender: Each, u_slender_LT: Each) -> float:
    """The member must also hold under the greatest moment that leaves its web in class 4."""
    return max(sum(u_slender), sum(u_slender_LT))


@check(EN1993_1_2, "4.2.3.6", when=(by_temperature, *lifted))
def class_4_temperature(theta_a: float, theta_crit_class_4: float) -> bool:
    """With a smaller moment the web is of class 4."""
    return theta_a <= theta_crit_class_4
