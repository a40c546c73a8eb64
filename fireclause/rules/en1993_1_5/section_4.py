"""4.3 and 4.4: effective sections of rolled I sections and rectangular tubes, at 20 °C."""

from math import sqrt

from fireclause.engine import declare, limit, rule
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
)


@limit(
    EN1993_1_5,
    "4.3",
    "an effective section is computed for I sections and rectangular tubes alone; give it for others",
    "ein wirksamer Querschnitt wird nur für I-Profile und Rechteckrohre berechnet; sonst ist er vorzugeben",
)
def of_plates(shape: str) -> bool:
    return shape in ("I", "RHS")


@limit(EN1993_1_5, "4.4", "in bending, the web must be fully effective", "bei Biegung muss der Steg voll wirksam sein")
def web_holds(lambda_p_web: float, c_web: float, e_eff_y: float) -> bool:
    psi = (2 * e_eff_y - c_web) / (2 * e_eff_y + c_web)
    return 2 * lambda_p_web / sqrt(7.81 - 6.29 * psi + 9.78 * psi**2) <= 0.5 + sqrt(0.085 - 0.055 * psi)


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


@rule(EN1993_1_5, "4.4", valid=of_plates, empirical=True)
def lambda_p_web(c_web: float, t_w: float, f_y: float) -> float:
    """k_σ is 4."""
    return c_web / t_w / (28.4 * sqrt(235 / f_y) * 2)


@rule(EN1993_1_5, "4.4", when=i_section, empirical=True)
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


@rule(EN1993_1_5, "4.4", when=i_section)
def A_lost_flange(lambda_p_flange: float, c_flange: float, t_fl: float) -> float:
    if lambda_p_flange <= 0.748:
        return 0
    return max(1 - (lambda_p_flange - 0.188) / lambda_p_flange**2, 0) * 2 * c_flange * t_fl


@rule(EN1993_1_5, "4.4", when=box)
def A_lost_flange__box(lambda_p_flange: float, c_flange: float, t_w: float) -> float:
    if lambda_p_flange <= 0.673:
        return 0
    return max(1 - (lambda_p_flange - 0.22) / lambda_p_flange**2, 0) * c_flange * t_w


@rule(EN1993_1_5, "4.3", valid=of_plates)
def A_eff(shape: str, A: float, A_lost_web: float, A_lost_flange: float) -> float:
    if shape == "I":
        return A - A_lost_web - 2 * A_lost_flange
    return A - 2 * A_lost_web - 2 * A_lost_flange


@rule(EN1993_1_5, "4.3")
def e_eff_y(A_lost_flange: float, h: float, t_max: float, A: float) -> float:
    return A_lost_flange * (h - t_max) / 2 / (A - A_lost_flange)


@rule(EN1993_1_5, "4.3", valid=(of_plates, web_holds))
def W_eff_y(I_y: float, A_lost_flange: float, h: float, t_max: float, A: float, e_eff_y: float) -> float:
    lost = A_lost_flange * (((h - t_max) / 2) ** 2 + t_max**2 / 12)
    return (I_y - lost - (A - A_lost_flange) * e_eff_y**2) / (h / 2 + e_eff_y)


@rule(EN1993_1_5, "4.3")
def e_eff_z(shape: str, A_lost_web: float, b: float, t_w: float, A: float) -> float:
    if shape == "I":
        return 0
    return A_lost_web * (b - t_w) / 2 / (A - A_lost_web)


@rule(EN1993_1_5, "4.3", valid=(of_plates, flanges_hold))
def W_eff_z(shape: str, I_z: float, A_lost_web: float, b: float, t_w: float, A: float, e_eff_z: float) -> float:
    if shape == "I":
        return 2 * I_z / b
    lost = A_lost_web * (((b - t_w) / 2) ** 2 + t_w**2 / 12)
    return (I_z - lost - (A - A_lost_web) * e_eff_z**2) / (b / 2 + e_eff_z)
