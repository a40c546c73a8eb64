"""4.3 and 4.4: effective sections that are not symmetric about both axes, at 20 °C. Their centroid moves."""

from math import sqrt

from fireclause.engine import declare, equals, limit, rule
from fireclause.rules.en1993_1_5 import EN1993_1_5
from fireclause.rules.en1993_1_5.section_4 import whole_web
from fireclause.rules.mechanics.sections import angle, channel, tee, unequal_i

declare(
    e_N_y=("mm", "shift of the compressed centroid along the width", "Verschiebung des Schwerpunkts in der Breite"),
    e_N_z=("mm", "shift of the compressed centroid along the depth", "Verschiebung des Schwerpunkts in der Höhe"),
    lambda_p_stem=(
        "-",
        "plate slenderness of the stem or longer leg",
        "Beulschlankheit des Stegs oder langen Schenkels",
    ),
    lambda_p_leg=("-", "plate slenderness of the shorter leg", "Beulschlankheit des kurzen Schenkels"),
    c_lost_stem=("mm", "length that the stem or longer leg loses", "unwirksame Länge des Stegs oder langen Schenkels"),
    c_lost_leg=("mm", "length that the shorter leg loses", "unwirksame Länge des kurzen Schenkels"),
    k_eff=("-", "share of an angle's bending resistance that is left", "wirksamer Anteil des Biegewiderstands"),
)

one_web = equals("shape", ("channel", "unequal_I"), "only the web may lose area", "nur der Steg kann ausfallen")


# Channels, and I sections with unequal flanges


@limit(
    EN1993_1_5,
    "4.4",
    "the flanges of this section must be fully effective",
    "die Flansche dieses Querschnitts müssen voll wirksam sein",
)
def whole_flanges(lambda_p_flange: float) -> bool:
    return lambda_p_flange <= 0.748


@rule(EN1993_1_5, "4.4", when=unequal_i, empirical=True)
def lambda_p_flange(c_t_flange: float, f_y: float) -> float:
    return c_t_flange / (28.4 * sqrt(235 / f_y) * sqrt(0.43))


@rule(EN1993_1_5, "4.4", when=unequal_i, valid=whole_flanges)
def A_lost_flange() -> float:
    return 0


@rule(EN1993_1_5, "4.3", when=one_web, valid=whole_flanges)
def A_eff(A: float, A_lost_web: float) -> float:
    return A - A_lost_web


@rule(EN1993_1_5, "4.3", when=channel)
def e_N_y(A_lost_web: float, y_s: float, t_w: float, A_eff: float) -> float:
    return A_lost_web * (y_s - t_w / 2) / A_eff


@rule(EN1993_1_5, "4.3", when=channel, valid=whole_flanges)
def W_eff_y(W_el_y: float) -> float:
    """The web of a rolled channel is far too stocky to lose area in bending."""
    return W_el_y


@rule(EN1993_1_5, "4.3", when=channel, valid=whole_flanges)
def W_eff_z(I_z: float, A_lost_web: float, y_s: float, A_eff: float, e_N_y: float, b: float) -> float:
    """The moment is taken to compress the web."""
    return (I_z - A_lost_web * y_s**2 - A_eff * e_N_y**2) / (b - y_s)


@rule(EN1993_1_5, "4.3", when=unequal_i)
def e_N_z(A_lost_web: float, t_top: float, h_w: float, z_s: float, A_eff: float) -> float:
    return A_lost_web * abs(t_top + h_w / 2 - z_s) / A_eff


@rule(EN1993_1_5, "4.3", when=unequal_i, valid=whole_flanges)
def e_eff_y() -> float:
    return 0


@rule(EN1993_1_5, "4.3", when=unequal_i)
def I_flanges_y(I_y: float) -> float:
    return I_y


@rule(EN1993_1_5, "4.3", when=(unequal_i, whole_web), valid=whole_flanges)
def W_eff_y__unequal(W_el_y: float) -> float:
    return W_el_y


@rule(EN1993_1_5, "4.3", when=unequal_i, valid=whole_flanges)
def W_eff_z__unequal(W_el_z: float) -> float:
    return W_el_z


# Halved I sections. The stem is an outstand under even compression, which is the worst for it.


@rule(EN1993_1_5, "4.4", when=tee, empirical=True)
def lambda_p_stem(c_web: float, t_w: float, f_y: float) -> float:
    return c_web / t_w / (28.4 * sqrt(235 / f_y) * sqrt(0.43))


@rule(EN1993_1_5, "4.4", when=tee)
def c_lost_stem(lambda_p_stem: float, c_web: float) -> float:
    if lambda_p_stem <= 0.748:
        return 0
    return max(1 - (lambda_p_stem - 0.188) / lambda_p_stem**2, 0) * c_web


@rule(EN1993_1_5, "4.3", when=tee)
def A_eff__tee(A: float, c_lost_stem: float, t_w: float, A_lost_flange: float) -> float:
    return A - c_lost_stem * t_w - A_lost_flange


@rule(EN1993_1_5, "4.3", when=tee)
def e_N_z__tee(
    c_lost_stem: float, t_w: float, h: float, z_s: float, A_lost_flange: float, t_fl: float, A_eff: float
) -> float:
    """Towards the flange."""
    return (c_lost_stem * t_w * (h - c_lost_stem / 2 - z_s) - A_lost_flange * (z_s - t_fl / 2)) / A_eff


@rule(EN1993_1_5, "4.3", when=tee)
def W_eff_y__tee(
    I_y: float,
    W_el_y: float,
    c_lost_stem: float,
    t_w: float,
    h: float,
    z_s: float,
    A_lost_flange: float,
    t_fl: float,
    A_eff: float,
    e_N_z: float,
) -> float:
    """Both the stem and the flange are taken to lose what they would in compression."""
    stem = t_w * ((h - z_s) ** 3 - (h - z_s - c_lost_stem) ** 3) / 3
    flange = A_lost_flange * ((z_s - t_fl / 2) ** 2 + t_fl**2 / 12)
    return min((I_y - stem - flange - A_eff * e_N_z**2) / (h - c_lost_stem - z_s + e_N_z), W_el_y)


@rule(EN1993_1_5, "4.3", when=tee)
def W_eff_z__tee(A_lost_flange: float, b: float, t_fl: float) -> float:
    """As if both sides of the flange lost as much as an outstand under even compression."""
    return t_fl * (b - A_lost_flange / t_fl) ** 2 / 6


# Angles. Each leg counts with its whole length.


@rule(EN1993_1_5, "4.4", when=angle, empirical=True)
def lambda_p_stem__angle(h: float, t_w: float, f_y: float) -> float:
    return h / t_w / (28.4 * sqrt(235 / f_y) * sqrt(0.43))


@rule(EN1993_1_5, "4.4", when=angle)
def lambda_p_leg(lambda_p_stem: float, b: float, h: float) -> float:
    return lambda_p_stem * b / h


@rule(EN1993_1_5, "4.4", when=angle)
def c_lost_stem__angle(lambda_p_stem: float, h: float) -> float:
    if lambda_p_stem <= 0.748:
        return 0
    return max(1 - (lambda_p_stem - 0.188) / lambda_p_stem**2, 0) * h


@rule(EN1993_1_5, "4.4", when=angle)
def c_lost_leg(lambda_p_leg: float, b: float) -> float:
    if lambda_p_leg <= 0.748:
        return 0
    return max(1 - (lambda_p_leg - 0.188) / lambda_p_leg**2, 0) * b


@rule(EN1993_1_5, "4.3", when=angle)
def A_eff__angle(A: float, c_lost_stem: float, c_lost_leg: float, t_w: float) -> float:
    return A - (c_lost_stem + c_lost_leg) * t_w


@rule(EN1993_1_5, "4.3", when=angle)
def e_N_y__angle(c_lost_stem: float, c_lost_leg: float, t_w: float, b: float, y_s: float, A_eff: float) -> float:
    """Towards the heel."""
    return t_w * (c_lost_leg * (b - c_lost_leg / 2 - y_s) - c_lost_stem * (y_s - t_w / 2)) / A_eff


@rule(EN1993_1_5, "4.3", when=angle)
def e_N_z__angle(c_lost_stem: float, c_lost_leg: float, t_w: float, h: float, z_s: float, A_eff: float) -> float:
    """Towards the heel."""
    return t_w * (c_lost_stem * (h - c_lost_stem / 2 - z_s) - c_lost_leg * (z_s - t_w / 2)) / A_eff


@rule(EN1993_1_5, "4.3", when=angle)
def k_eff(c_lost_stem: float, h: float) -> float:
    """As if both legs were shortened in the ratio of the longer one. A modulus goes with the square of their length."""
    return (1 - c_lost_stem / h) ** 2


@rule(EN1993_1_5, "4.3", when=angle)
def W_eff_y__angle(k_eff: float, W_free_y: float) -> float:
    return k_eff * W_free_y


@rule(EN1993_1_5, "4.3", when=angle)
def W_eff_z__angle(k_eff: float, W_free_z: float) -> float:
    return k_eff * W_free_z
