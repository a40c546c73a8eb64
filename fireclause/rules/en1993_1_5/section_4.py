"""4.3 and 4.4: effective sections of I sections and rectangular tubes, at 20 °C."""

from math import sqrt

from fireclause.engine import condition, declare, equals, limit, rule
from fireclause.rules.en1993_1_1.section_5_5 import rolled, webbed
from fireclause.rules.en1993_1_5 import EN1993_1_5
from fireclause.rules.mechanics.sections import box, i_section

declare(
    lambda_p_web=("-", "plate slenderness of the compressed web", "Beulschlankheit des gedrückten Stegs"),
    lambda_p_flange=("-", "plate slenderness of the compressed flange", "Beulschlankheit des gedrückten Flansches"),
    A_lost_web=("mm2", "area that one compressed web loses", "unwirksame Fläche eines gedrückten Stegs"),
    A_lost_flange=("mm2", "area that one compressed flange loses", "unwirksame Fläche eines gedrückten Flansches"),
    A_eff=("mm2", "effective area in compression", "wirksame Fläche unter Druck"),
    W_eff_y=("mm3", "effective section modulus about y", "wirksames Widerstandsmoment um y"),
    W_eff_z=("mm3", "effective section modulus about z", "wirksames Widerstandsmoment um z"),
    e_eff_y=("mm", "shift of the axis in bending about y", "Verschiebung der Nulllinie bei Biegung um y"),
    e_eff_z=("mm", "shift of the axis in bending about z", "Verschiebung der Nulllinie bei Biegung um z"),
    lambda_p_bent=("-", "plate slenderness of the web in bending", "Beulschlankheit des Stegs bei Biegung"),
    rho_bent=("-", "effective share of the web's compressed depth", "wirksamer Anteil der gedrückten Steghöhe"),
    A_lost_bent=("mm2", "area that the webs lose in bending", "unwirksame Stegfläche bei Biegung"),
    z_lost=("mm", "distance of that area from the axis", "Abstand dieser Fläche von der Nulllinie"),
    I_flanges_y=("mm4", "second moment of area with the effective flange", "Trägheitsmoment mit wirksamem Flansch"),
    e_bent=("mm", "further shift of the axis by the webs' loss", "weitere Verschiebung der Nulllinie durch den Steg"),
)


two_flanged = equals(
    "shape", ("I", "unequal_I", "RHS"), "the web lies between two flanges", "der Steg liegt zwischen zwei Flanschen"
)


@condition("in bending, the web is fully effective", "bei Biegung ist der Steg voll wirksam")
def whole_web(rho_bent: float) -> bool:
    return rho_bent == 1


@condition("a compressed flange is fully effective", "ein gedrückter Flansch ist voll wirksam")
def whole_outstands(lambda_p_flange: float) -> bool:
    return lambda_p_flange <= 0.748


@limit(
    EN1993_1_5,
    "4.4",
    "in bending about z, the flanges must be fully effective",
    "bei Biegung um z müssen die Flansche voll wirksam sein",
)
def flanges_hold(shape: str, lambda_p_flange: float, c_flange: float, e_eff_z: float) -> bool:
    psi = (2 * e_eff_z - c_flange) / (2 * e_eff_z + c_flange)
    if shape == "I":
        return lambda_p_flange <= 0.748
    return 2 * lambda_p_flange / sqrt(7.81 - 6.29 * psi + 9.78 * psi**2) <= 0.5 + sqrt(0.085 - 0.055 * psi)


@rule(EN1993_1_5, "4.4", empirical=True)
def lambda_p_web(c_web: float, t_w: float, f_y: float) -> float:
    """k_σ is 4."""
    return c_web / t_w / (28.4 * sqrt(235 / f_y) * 2)


@rule(EN1993_1_5, "4.4", when=rolled, empirical=True)
def lambda_p_flange(c_flange: float, t_fl: float, f_y: float) -> float:
    return c_flange / t_fl / (28.4 * sqrt(235 / f_y) * sqrt(0.43))


@rule(EN1993_1_5, "4.4", when=box, empirical=True)
def lambda_p_flange__box(c_flange: float, t_w: float, f_y: float) -> float:
    return c_flange / t_w / (28.4 * sqrt(235 / f_y) * 2)


@rule(EN1993_1_5, "4.4")
def A_lost_web(lambda_p_web: float, c_web: float, t_w: float) -> float:
    if lambda_p_web <= 0.673:
        return 0
    return max(1 - (lambda_p_web - 0.22) / lambda_p_web**2, 0) * c_web * t_w


@rule(EN1993_1_5, "4.4", when=rolled)
def A_lost_flange(lambda_p_flange: float, c_flange: float, t_fl: float) -> float:
    if lambda_p_flange <= 0.748:
        return 0
    return max(1 - (lambda_p_flange - 0.188) / lambda_p_flange**2, 0) * 2 * c_flange * t_fl


@rule(EN1993_1_5, "4.4", when=box)
def A_lost_flange__box(lambda_p_flange: float, c_flange: float, t_w: float) -> float:
    if lambda_p_flange <= 0.673:
        return 0
    return max(1 - (lambda_p_flange - 0.22) / lambda_p_flange**2, 0) * c_flange * t_w


@rule(EN1993_1_5, "4.3", when=webbed)
def A_eff(shape: str, A: float, A_lost_web: float, A_lost_flange: float) -> float:
    if shape == "I":
        return A - A_lost_web - 2 * A_lost_flange
    return A - 2 * A_lost_web - 2 * A_lost_flange


@rule(EN1993_1_5, "4.3", when=webbed)
def e_eff_y(A_lost_flange: float, h: float, t_max: float, A: float) -> float:
    return A_lost_flange * (h - t_max) / 2 / (A - A_lost_flange)


@rule(EN1993_1_5, "4.3", when=(webbed, whole_web))
def W_eff_y(I_y: float, A_lost_flange: float, h: float, t_max: float, A: float, e_eff_y: float) -> float:
    lost = A_lost_flange * (((h - t_max) / 2) ** 2 + t_max**2 / 12)
    return (I_y - lost - (A - A_lost_flange) * e_eff_y**2) / (h / 2 + e_eff_y)


@rule(EN1993_1_5, "4.3", when=webbed)
def e_eff_z(shape: str, A_lost_web: float, b: float, t_w: float, A: float) -> float:
    if shape == "I":
        return 0
    return A_lost_web * (b - t_w) / 2 / (A - A_lost_web)


@rule(EN1993_1_5, "4.3", when=webbed, valid=flanges_hold)
def W_eff_z(shape: str, I_z: float, A_lost_web: float, b: float, t_w: float, A: float, e_eff_z: float) -> float:
    if shape == "I":
        return 2 * I_z / b
    lost = A_lost_web * (((b - t_w) / 2) ** 2 + t_w**2 / 12)
    return (I_z - lost - (A - A_lost_web) * e_eff_z**2) / (b / 2 + e_eff_z)


@rule(EN1993_1_5, "4.3", when=(i_section, ~whole_outstands), replaces=W_eff_z)
def W_eff_z__outstands(A_lost_flange: float, b: float, t_fl: float) -> float:
    """As if both sides of each flange lost as much as an outstand under even compression."""
    return 2 * t_fl * (b - A_lost_flange / t_fl) ** 2 / 6


# A web that is not fully effective in bending loses a strip, by Table 4.1.


@rule(EN1993_1_5, "4.4", when=webbed)
def c_pressed(c_web: float, e_eff_y: float) -> float:
    """With the effective flange and the whole web."""
    return min(c_web / 2 + e_eff_y, c_web)


@rule(EN1993_1_5, "4.4")
def lambda_p_bent(lambda_p_web: float, psi_bent: float) -> float:
    return 2 * lambda_p_web / sqrt(7.81 - 6.29 * psi_bent + 9.78 * psi_bent**2)


@rule(EN1993_1_5, "4.4")
def rho_bent(lambda_p_bent: float, psi_bent: float) -> float:
    if lambda_p_bent <= 0.5 + sqrt(0.085 - 0.055 * psi_bent):
        return 1
    return min((lambda_p_bent - 0.055 * (3 + psi_bent)) / lambda_p_bent**2, 1)


@rule(EN1993_1_5, "4.4")
def A_lost_bent(shape: str, rho_bent: float, c_pressed: float, t_w: float) -> float:
    if shape == "RHS":
        return 2 * (1 - rho_bent) * c_pressed * t_w
    return (1 - rho_bent) * c_pressed * t_w


@rule(EN1993_1_5, "4.4")
def z_lost(rho_bent: float, c_pressed: float) -> float:
    """Of what is effective, 0.4 lies at the compressed flange and 0.6 at the axis."""
    return (0.5 + 0.1 * rho_bent) * c_pressed


@rule(EN1993_1_5, "4.3", when=webbed)
def I_flanges_y(I_y: float, A_lost_flange: float, h: float, t_max: float, A: float, e_eff_y: float) -> float:
    return I_y - A_lost_flange * (((h - t_max) / 2) ** 2 + t_max**2 / 12) - (A - A_lost_flange) * e_eff_y**2


@rule(EN1993_1_5, "4.3")
def e_bent(A_lost_bent: float, z_lost: float, A: float, A_lost_flange: float) -> float:
    return A_lost_bent * z_lost / (A - A_lost_flange - A_lost_bent)


@rule(EN1993_1_5, "4.3", when=(two_flanged, ~whole_web))
def W_eff_y__strip(
    I_flanges_y: float,
    A_lost_bent: float,
    z_lost: float,
    rho_bent: float,
    c_pressed: float,
    e_bent: float,
    z_far: float,
    e_eff_y: float,
) -> float:
    lost = A_lost_bent * (z_lost * (z_lost + e_bent) + ((1 - rho_bent) * c_pressed) ** 2 / 12)
    return (I_flanges_y - lost) / (z_far + e_eff_y + e_bent)
