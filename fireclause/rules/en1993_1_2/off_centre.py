"""Compression beside the centroid: where class 4 moves that, and where an angle hangs on one bolt.

The moment from it is uniform, and adds to each check of 4.2.3.5.
"""

from fireclause.engine import check, condition, declare, equals, rule
from fireclause.numerics.section_integrals import angle_stress
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.annex_e import class_4
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import compressed, steel
from fireclause.rules.mechanics.sections import angle, channel

declare(
    s_bolt=("1/mm2", "bending stress per unit of force on one leg", "Biegespannung je Krafteinheit an einem Schenkel"),
    m_e=("-", "moment of the eccentricity over its resistance", "Ausnutzung durch das Moment aus der Ausmitte"),
    mu_e=("-", "auxiliary value for a uniform moment about either axis", "Hilfswert für ein konstantes Moment"),
    K_e=("-", "interaction factor for the eccentricity", "Interaktionsbeiwert für die Ausmitte", "k_e"),
    off_centre=("-", "compression beside the centroid", "Druck neben dem Schwerpunkt"),
)

lopsided = equals(
    "shape",
    ("tee", "unequal_I", "channel", "angle"),
    "the section is not symmetric about both axes",
    "der Querschnitt ist nicht doppeltsymmetrisch",
)


@condition("the force acts beside the centroid", "die Kraft wirkt neben dem Schwerpunkt")
def shifted(shape: str, section_class: float, connected: str | None) -> bool:
    return section_class == 4 or (shape == "angle" and (connected is None or connected == "one_bolt"))


@rule(MECHANICS, "one leg", when=angle)
def s_bolt(
    connected: str | None, b: float, h: float, t_w: float, r: float, r_toe: float, y_s: float, z_s: float
) -> float:
    """One bolt sits in the middle of either leg, on a plate that is as thick as the leg."""
    if connected is not None and connected != "one_bolt":
        return 0
    on_the_longer = angle_stress(b, h, t_w, r, r_toe, -y_s - t_w / 2, h / 2 - z_s)
    return max(on_the_longer, angle_stress(b, h, t_w, r, r_toe, b / 2 - y_s, -z_s - t_w / 2))


@rule(MECHANICS, "eccentricity", when=(angle, ~class_4))
def m_e__angle(N_fi: float, s_bolt: float, k_V: float, f_y_fi: float) -> float:
    return abs(N_fi) * s_bolt / (k_V * f_y_fi)


@rule(MECHANICS, "eccentricity", when=(angle, class_4))
def m_e__slender_angle(
    N_fi: float,
    s_bolt: float,
    b: float,
    h: float,
    t_w: float,
    r: float,
    r_toe: float,
    e_N_y: float,
    e_N_z: float,
    k_eff: float,
    k_V: float,
    f_y_fi: float,
) -> float:
    return abs(N_fi) * (s_bolt + angle_stress(b, h, t_w, r, r_toe, e_N_y, e_N_z)) / (k_eff * k_V * f_y_fi)


@rule(MECHANICS, "eccentricity", when=channel)
def m_e__channel(N_fi: float, e_N_y: float, M_z_fi_theta_Rd: float) -> float:
    return abs(N_fi * e_N_y) / M_z_fi_theta_Rd


@rule(MECHANICS, "eccentricity", when=(~angle, ~channel))
def m_e(N_fi: float, e_N_z: float, M_y_fi_theta_Rd: float) -> float:
    return abs(N_fi * e_N_z) / M_y_fi_theta_Rd


@rule(ASSUMPTION, "eccentricity")
def mu_e(lambda_y_theta: float, lambda_z_theta: float) -> float:
    """The worse of μ_y and μ_z for β_M = 1.1, at the greater slenderness."""
    slenderness = max(lambda_y_theta, lambda_z_theta)
    return min(0.774 - 2.8 * slenderness, 0.491 - 1.68 * slenderness)


@rule(EN1993_1_2, "4.2.3.5")
def K_e(mu_e: float, buckling: float) -> float:
    """It is not taken below 1, so that it holds for the cross-section too."""
    return max(min(1 - mu_e * buckling, 3), 1)


@check(EN1993_1_2, "4.2.3.5", when=(steel, lopsided, compressed, shifted))
def off_centre(
    buckling: float,
    compression: float | None,
    buckling_and_bending: float | None,
    bending_and_compression: float | None,
    lateral_buckling_and_compression: float | None,
    K_e: float,
    m_e: float,
) -> float:
    """The moment of the eccentricity is added to the worst of the other checks."""
    if buckling_and_bending is None or bending_and_compression is None:
        return (buckling if compression is None else max(buckling, compression)) + K_e * m_e
    if lateral_buckling_and_compression is None:
        return max(buckling_and_bending, bending_and_compression) + K_e * m_e
    return max(buckling_and_bending, bending_and_compression, lateral_buckling_and_compression) + K_e * m_e
