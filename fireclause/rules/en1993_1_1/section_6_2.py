"""6.2: shear areas, and what shear and axial force leave of a section's resistance."""

from math import pi

from fireclause.engine import condition, declare, limit, rule
from fireclause.rules.en1991_1_2.section_4 import loaded
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.en1993_1_1.section_5_5 import bar, rolled, webbed
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import rectangular, sheared
from fireclause.rules.mechanics.sections import box, channel, i_section, tee, tube, unequal_i, welded

declare(
    A_v_z=("mm2", "shear area along z", "Schubfläche in z-Richtung"),
    A_v_y=("mm2", "shear area along y", "Schubfläche in y-Richtung"),
    rho_V=("-", "share of the strength in the shear area that shear uses", "Abminderung infolge Querkraft"),
    k_V=("-", "share of the resistance that shear leaves", "neben der Querkraft verbleibender Widerstand"),
    k_V_y=("-", "reduction by shear, for bending about y", "Abminderung durch Querkraft für Biegung um y"),
    a_web=("-", "share of the area outside the flanges", "Flächenanteil außerhalb der Flansche"),
)


@condition("shear and moment peak at different places", "Querkraft und Moment sind an verschiedenen Stellen am größten")
def peaks_apart(diagram: str, N_fi: float, M_z_fi: float, V_y_fi: float, V_z_fi: float, V_span: float) -> bool:
    return diagram == "line" and N_fi == 0 and M_z_fi == 0 and V_y_fi == 0 and V_z_fi == V_span


@limit(
    EN1993_1_1,
    "6.2.6",
    "the web must be stocky enough not to buckle in shear, which is not covered",
    "der Steg darf nicht schubbeulgefährdet sein; Schubbeulen ist nicht erfasst",
)
def no_shear_buckling(h: float, t_w: float, t_max: float, epsilon: float) -> bool:
    return (h - 2 * t_max) / t_w <= 72 * epsilon


@rule(EN1993_1_1, "6.2.6", when=i_section, valid=no_shear_buckling)
def A_v_z(A: float, b: float, t_fl: float, t_w: float, r: float) -> float:
    return A - 2 * b * t_fl + (t_w + 2 * r) * t_fl


@rule(EN1993_1_1, "6.2.6", when=welded, replaces=A_v_z)
def A_v_z__welded(h_w: float, t_w: float) -> float:
    return h_w * t_w


@rule(EN1993_1_1, "6.2.6", when=channel, valid=no_shear_buckling)
def A_v_z__channel(A: float, b: float, t_fl: float, t_w: float, r: float) -> float:
    return A - 2 * b * t_fl + (t_w + r) * t_fl


@rule(EN1993_1_1, "6.2.6", when=tee)
def A_v_z__tee(A: float, b: float, t_fl: float, t_w: float, r: float) -> float:
    return A - b * t_fl + (t_w + 2 * r) * t_fl / 2


@rule(EN1993_1_1, "6.2.6", when=box, valid=no_shear_buckling)
def A_v_z__box(A: float, b: float, h: float) -> float:
    return A * h / (b + h)


@rule(EN1993_1_1, "6.2.6", when=tube)
def A_v_z__tube(A: float) -> float:
    return 2 * A / pi


@limit(
    EN1993_1_1,
    "6.2.6",
    "a flat must be stocky enough not to buckle in shear, which is not covered",
    "ein Flachstahl darf nicht schubbeulgefährdet sein; Schubbeulen ist nicht erfasst",
    when=rectangular,
)
def stocky_flat(b: float, h: float, epsilon: float) -> bool:
    return max(b, h) / min(b, h) <= 72 * epsilon


@rule(MECHANICS, "elastic shear stress", when=bar, valid=stocky_flat)
def A_v_z__bar(shape: str, A: float) -> float:
    if shape == "round":
        return 3 / 4 * A
    return 2 / 3 * A


@rule(MECHANICS, "shear in the flanges", when=rolled)
def A_v_y(shape: str, b: float, t_fl: float) -> float:
    if shape == "I":
        return 2 * b * t_fl
    return b * t_fl


@rule(MECHANICS, "shear in the flanges", when=channel, replaces=A_v_y)
def A_v_y__channel(b: float, t_fl: float) -> float:
    """Two rectangles under elastic stresses."""
    return 4 / 3 * b * t_fl


@limit(
    EN1993_1_1,
    "6.2.6",
    "the walls along y must be stocky enough not to buckle in shear, which is not covered",
    "die Wände in y-Richtung dürfen nicht schubbeulgefährdet sein; Schubbeulen ist nicht erfasst",
)
def no_shear_buckling_y(V_y_fi: float, b: float, t_w: float, epsilon: float) -> bool:
    return V_y_fi == 0 or (b - 2 * t_w) / t_w <= 72 * epsilon


@rule(EN1993_1_1, "6.2.6", when=box, valid=no_shear_buckling_y)
def A_v_y__box(A: float, b: float, h: float) -> float:
    return A * b / (b + h)


@rule(EN1993_1_1, "6.2.6", when=(~rolled, ~box))
def A_v_y__same(A_v_z: float) -> float:
    return A_v_z


@rule(MECHANICS, "shear in the flanges", when=unequal_i, replaces=A_v_y__same)
def A_v_y__unequal(
    b_top: float, t_top: float, b_bottom: float, t_bottom: float, I_top: float, I_bottom: float
) -> float:
    """The flange that is stiffer sideways takes it all."""
    if I_top >= I_bottom:
        return b_top * t_top
    return b_bottom * t_bottom


@rule(EN1993_1_1, "6.2.8", when=sheared)
def rho_V(shear: float) -> float:
    if shear <= 0.5:
        return 0
    return min((2 * shear - 1) ** 2, 1)


@rule(MECHANICS, "simply supported span", when=(sheared, loaded, peaks_apart), replaces=rho_V)
def rho_V__line_load() -> float:
    """Under a uniform load the moment falls faster towards the supports than shear takes resistance away."""
    return 0


@limit(
    EN1993_1_1, "6.2.8", "shear must leave some resistance", "die Querkraft muss Widerstand übrig lassen", fails=True
)
def shear_leaves_some(shape: str, rho_V: float, V_y_fi: float) -> bool:
    return rho_V < 1 or (shape == "I" and V_y_fi == 0)


@rule(EN1993_1_1, "6.2.8", when=~sheared)
def k_V__unsheared() -> float:
    return 1


@rule(EN1993_1_1, "6.2.10", when=sheared, valid=shear_leaves_some)
def k_V(shape: str, rho_V: float, V_y_fi: float, A_v_z: float, A: float) -> float:
    """Only in an I sheared along its web is the loss confined to the shear area; elsewhere it is taken throughout."""
    if shape == "I" and V_y_fi == 0:
        return 1 - rho_V * A_v_z / A
    return 1 - rho_V


@condition("an I is sheared along its web alone", "ein I-Profil erhält Querkraft nur in Stegrichtung")
def web_shear(shape: str, V_y_fi: float, V_z_fi: float) -> bool:
    return shape == "I" and V_y_fi == 0 and V_z_fi != 0


@limit(
    EN1993_1_1,
    "6.2.8",
    "shear must leave some resistance to bending",
    "die Querkraft muss Biegewiderstand übrig lassen",
    fails=True,
    when=welded,
)
def shear_leaves_bending(rho_V: float, h_w: float, t_w: float, W_y: float) -> bool:
    return rho_V * h_w**2 * t_w / 4 < W_y


@rule(EN1993_1_1, "6.2.8", equation="6.30", when=web_shear, valid=shear_leaves_bending)
def k_V_y(rho_V: float, h: float, t_fl: float, t_w: float, W_y: float) -> float:
    return 1 - rho_V * (h - 2 * t_fl) ** 2 * t_w / (4 * W_y)


@rule(EN1993_1_1, "6.2.8", when=~web_shear)
def k_V_y__general(k_V: float) -> float:
    return k_V


@rule(EN1993_1_1, "6.2.9.1", when=~webbed)
def a_web__none() -> float:
    """Other sections add the axial force and the moment linearly."""
    return 0


@rule(EN1993_1_1, "6.2.9.1", when=webbed)
def a_web(section_class: float, A: float, b: float, t_max: float) -> float:
    if section_class > 2:
        return 0
    return min((A - 2 * b * t_max) / A, 0.5)
