"""Section 5: shear buckling of a web that is stiffened at the supports alone. The flanges are not credited."""

from math import sqrt

from fireclause.engine import Evidence, condition, declare, premise, rule, to_confirm
from fireclause.rules.en1993_1_1 import section_6_2
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2 import section_4_2_3_beams as beams
from fireclause.rules.en1993_1_2.section_3 import TABLE_3_1_K_E, TABLE_3_1_K_Y, carbon
from fireclause.rules.en1993_1_5 import EN1993_1_5
from fireclause.rules.en1993_1_5.section_4 import two_flanged
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import bent_y, sheared, steel
from fireclause.rules.mechanics.sections import box, unequal_i, welded

declare(
    k_lambda_w=("-", "factor by which heat makes a web more slender", "Erhöhung der Stegschlankheit durch die Wärme"),
    lambda_w=("-", "slenderness of the web in shear", "Schubbeulschlankheit des Stegs"),
    lambda_w_y=("-", "slenderness of the walls along y in shear", "Schubbeulschlankheit der Wände in y-Richtung"),
    A_fc=("mm2", "area of the compressed flange", "Fläche des Druckgurts"),
    chi_w=("-", "reduction factor for shear buckling", "Abminderungsfaktor für Schubbeulen"),
)


@condition("the web may buckle in shear", "der Steg ist schubbeulgefährdet")
def slender_web(h_w: float, t_w: float, epsilon: float) -> bool:
    return h_w / t_w > 72 * epsilon


@condition("the walls along y may buckle in shear", "die Wände in y-Richtung sind schubbeulgefährdet")
def slender_walls(b: float, t_w: float, epsilon: float) -> bool:
    return (b - 2 * t_w) / t_w > 72 * epsilon


buckling_web = (two_flanged, carbon, slender_web)
buckling_walls = (box, carbon, slender_walls)


@rule(ASSUMPTION, "shear buckling in fire")
def k_lambda_w(theta_web: float) -> float:
    """As for a column, but no less than the factor 0.85 of 4.2.2 implies."""
    return max(sqrt(TABLE_3_1_K_Y(theta_web) / TABLE_3_1_K_E(theta_web)), 1 / 0.85)


@rule(EN1993_1_5, "5.3", empirical=True)
def lambda_w(k_lambda_w: float, h_w: float, t_w: float, f_y: float) -> float:
    return k_lambda_w * h_w / (86.4 * t_w * sqrt(235 / f_y))


@rule(EN1993_1_5, "5.3", empirical=True)
def lambda_w_y(k_lambda_w: float, b: float, t_w: float, f_y: float) -> float:
    return k_lambda_w * (b - 2 * t_w) / (86.4 * t_w * sqrt(235 / f_y))


@rule(EN1993_1_5, "Table 5.1")
def chi_w(lambda_w: float) -> float:
    """The end posts are taken as not rigid, and η as 1."""
    return min(0.83 / lambda_w, 1)


@rule(
    EN1993_1_5,
    "5.2",
    when=buckling_web,
    replaces=(section_6_2.A_v_z, section_6_2.A_v_z__box, section_6_2.A_v_z__welded),
)
def A_v_z(shape: str, h_w: float, t_w: float) -> float:
    if shape == "RHS":
        return 2 * h_w * t_w
    return h_w * t_w


@rule(EN1993_1_5, "5.2", when=buckling_web, replaces=(beams.V_z_fi_Rd, beams.V_z_fi_Rd__welded))
def V_z_fi_Rd(chi_w: float, A_v_z: float, f_y_w_fi: float) -> float:
    return chi_w * A_v_z * f_y_w_fi / sqrt(3)


@rule(EN1993_1_5, "5.2", when=buckling_walls, replaces=section_6_2.A_v_y__box)
def A_v_y(b: float, t_w: float) -> float:
    return 2 * (b - 2 * t_w) * t_w


@rule(EN1993_1_5, "5.2", when=buckling_walls, replaces=beams.V_y_fi_Rd)
def V_y_fi_Rd(lambda_w_y: float, A_v_y: float, f_y_fi: float) -> float:
    """With χ_w of Table 5.1."""
    return min(0.83 / lambda_w_y, 1) * A_v_y * f_y_fi / sqrt(3)


@rule(EN1993_1_5, "8", when=~unequal_i)
def A_fc(b: float, t_fl: float) -> float:
    return b * t_fl


@rule(EN1993_1_5, "8", when=unequal_i)
def A_fc__unequal(b_top: float, t_top: float, b_bottom: float, t_bottom: float) -> float:
    """Either flange may be the compressed one."""
    return max(b_top * t_top, b_bottom * t_bottom)


@premise(
    EN1993_1_5,
    "8",
    "the web must be stocky enough to keep the compressed flange from buckling into it",
    "der Steg muss gedrungen genug sein, dass der Druckgurt nicht in ihn hinein ausknickt",
    when=(steel, welded, bent_y),
    evidence=Evidence.UNCONFIRMED,
)
def holds_the_flange(h_w: float, t_w: float, A_fc: float, E_a: float, f_y: float) -> bool:
    """With k = 0.55 of an elastic design. Heat lowers E/f_y as the factor 0.85 of EN 1993-1-2 4.2.2 implies."""
    return h_w / t_w <= 0.55 * 0.85**2 * E_a / f_y * sqrt(h_w * t_w / A_fc)


to_confirm(
    EN1993_1_2,
    "4.2.3.3(6)",
    "The slender web is stiffened at the supports and under point loads.",
    "Der schlanke Steg ist an den Auflagern und unter Einzellasten ausgesteift.",
    when=(steel, *buckling_web, sheared),
)
to_confirm(
    EN1993_1_2,
    "4.2.1",
    "The welds between the web and the flanges last as long as the plates.",
    "Die Halsnähte halten so lange wie die Bleche.",
    when=(steel, welded),
)
