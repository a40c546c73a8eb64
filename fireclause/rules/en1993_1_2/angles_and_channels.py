"""What the connection through one leg does to an angle, and a load beside the shear centre to an angle or a channel."""

from fireclause.engine import (
    Each,
    Evidence,
    Standard,
    condition,
    declare,
    equals,
    premise,
    rule,
    stated,
    to_confirm,
    warning,
)
from fireclause.rules.en1993_1_1 import EN1993_1_1, torsional_buckling
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_4_2_2, section_4_2_3_5, section_4_2_3_axial
from fireclause.rules.en1993_1_2 import section_4_2_3_beams as beams
from fireclause.rules.en1993_1_2.annex_d import with_joints
from fireclause.rules.en1993_1_2.annex_e import class_4
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import axial, bent_z, compressed, pulled, steel
from fireclause.rules.mechanics.sections import angle, channel, tee
from fireclause.symbols import Text

EN1993_1_8 = Standard(
    "EN 1993-1-8", "2005", Evidence.UNCONFIRMED, Text("Design of joints", "Bemessung von Anschlüssen")
)

declare(
    connected=("", "how the ends of the angle are connected", "Anschluss des Winkels"),
    goes_by_member=("", "the joint is verified by its member", "der Anschluss ist über sein Bauteil nachgewiesen"),
    load_line=("", "where the transverse loads pass", "Wirkungslinie der Querlasten"),
)

ends_stated = stated("connected", "the angle's connection is stated", "der Anschluss des Winkels ist angegeben")
by_both_legs = equals("connected", "both_legs", "both legs are connected", "beide Schenkel sind angeschlossen")
by_welds = equals("connected", "welded", "one leg is welded on", "ein Schenkel ist angeschweißt")
clamped_leg = equals(
    "connected", ("two_bolts", "welded"), "one leg is connected stiffly", "ein Schenkel ist steif angeschlossen"
)
held_throughout = equals("l_lateral", 0, "the member is held along its length", "das Bauteil ist stetig gehalten")

ONE_LEG, TWIST = "one leg", "shear centre"


@condition("transverse loads may twist the member", "Querlasten können das Bauteil verdrehen")
def may_twist(l_lateral: float | None, load_line: str | None) -> bool:
    return load_line is None and l_lateral != 0


@condition("it is bent or sheared across its axis of symmetry", "es wird quer zur Symmetrieachse belastet")
def loaded_across(shape: str, M_y_fi: float, V_z_fi: float, M_z_fi: float, V_y_fi: float) -> bool:
    if shape == "channel":
        return M_y_fi != 0 or V_z_fi != 0
    return M_z_fi != 0 or V_y_fi != 0


# The connection of an angle


@rule(ASSUMPTION, ONE_LEG, when=(angle, pulled, ~by_both_legs, ~by_welds), replaces=section_4_2_3_axial.A_N)
def A_N(b: float, t_w: float) -> float:
    """The bolted leg carries the tension alone, and is taken to be the shorter one."""
    return b * t_w


@rule(EN1993_1_8, "4.13", when=(angle, pulled, by_welds), replaces=section_4_2_3_axial.A_N)
def A_N__welded(A: float, b: float, h: float, t_w: float) -> float:
    """That of an angle whose legs both equal the shorter one."""
    return A - (h - b) * t_w


@rule(
    EN1993_1_1,
    "BB.1.2",
    when=(angle, clamped_leg),
    replaces=torsional_buckling.lambda_y__angle,
    evidence=Evidence.UNCONFIRMED,
)
def lambda_y(lambda_TF: float, lambda_v: float, i_v: float, i_z: float) -> float:
    """The effective slenderness stands for the eccentricity. Where it is below the true one, it is not credited."""
    return max(lambda_TF, 0.35 + 0.7 * lambda_v, 0.5 + 0.7 * lambda_v * i_v / i_z)


@premise(
    EN1993_1_1,
    "BB.1.2",
    "the effective slenderness credits the ends already, so the buckling length must be the angle's whole length",
    "die wirksame Schlankheit rechnet die Einspannung schon an; die Knicklänge muss die ganze Länge des Winkels sein",
    when=(steel, angle, clamped_leg, compressed),
    evidence=Evidence.UNCONFIRMED,
)
def over_its_whole_length(l_fi_y: float, l_fi_z: float, L: float | None, L_bar: float | None) -> bool:
    whole = L if L_bar is None else L_bar
    return whole is None or max(l_fi_y, l_fi_z) == 0 or max(l_fi_y, l_fi_z) >= 0.99 * whole


@warning(
    ASSUMPTION,
    ONE_LEG,
    "The angle is taken to hang on one bolt at each end, which is the worst. State how it is `connected`.",
    "Der Winkel gilt als mit je einer Schraube angeschlossen, was am ungünstigsten ist; `connected` angeben.",
    when=(steel, angle, axial, ~ends_stated),
)
def one_bolt_assumed() -> bool:
    return True


to_confirm(
    EN1993_1_2,
    "4.2.3.2",
    "What the angle is connected to keeps its ends from turning, and the buckling length is that between the nodes.",
    "Die Anschlüsse spannen den Winkel ein, und die Knicklänge ist der Abstand der Knoten.",
    when=(steel, angle, clamped_leg, compressed),
)
to_confirm(
    EN1993_1_2,
    "4.2.1",
    "The axial force acts at the channel's centroid. A connection through the web alone needs `eccentricity_y`.",
    "Die Normalkraft greift im Schwerpunkt an. Ein Anschluss nur über den Steg braucht `eccentricity_y`.",
    when=(steel, channel, axial, ~stated("e_load_y", "an eccentricity is stated", "eine Ausmitte ist angegeben")),
)


@premise(
    ASSUMPTION,
    ONE_LEG,
    "the resistance of an angle on one leg is a lower bound, so its joints cannot go by it; check them by Annex D",
    "die Tragfähigkeit eines einschenklig angeschlossenen Winkels ist eine untere Schranke; es gilt Anhang D",
    when=(steel, angle, ~by_both_legs, with_joints),
    over="joint",
)
def joints_by_themselves(goes_by_member: Each) -> bool:
    return not any(goes_by_member)


@rule(ASSUMPTION, ONE_LEG)
def goes_by_member(joint_rule: str | None) -> bool:
    return joint_rule == "as_member"


# Bending of an angle


@rule(EN1993_1_2, "4.2.3.4", when=(angle, ~class_4), replaces=section_4_2_2.W_y__elastic)
def W_y(W_free_y: float) -> float:
    return W_free_y


@rule(EN1993_1_2, "4.2.3.4", when=(angle, ~class_4), replaces=section_4_2_2.W_z__elastic)
def W_z(W_free_z: float) -> float:
    return W_free_z


@rule(ASSUMPTION, "bending of an angle", when=(steel, angle, bent_z, ~held_throughout), replaces=beams.m_z)
def m_z(M_z_fi: float, chi_LT_fi: float, M_z_fi_theta_Rd: float) -> float:
    """A part of this moment too acts about the strong principal axis, and may buckle the angle sideways."""
    return abs(M_z_fi) / (chi_LT_fi * M_z_fi_theta_Rd)


@rule(ASSUMPTION, "bending of an angle", when=angle, replaces=section_4_2_3_5.mu_y)
def mu_y(mu_e: float) -> float:
    """Either moment acts about both principal axes."""
    return mu_e


@rule(ASSUMPTION, "bending of an angle", when=angle, replaces=section_4_2_3_5.mu_z)
def mu_z(mu_e: float) -> float:
    """Either moment acts about both principal axes."""
    return mu_e


# Loads beside the shear centre


@rule(MECHANICS, "elastic shear stress", when=(angle, ~may_twist))
def A_v_z(b: float, t_w: float) -> float:
    """The shorter leg alone."""
    return 2 / 3 * b * t_w


@rule(MECHANICS, TWIST, when=(angle, may_twist))
def A_v_z__twisted(b: float, h: float, t_w: float, I_t: float) -> float:
    """The loads may act a whole leg beside the shear centre, and the stress of their torque adds to that of shear."""
    return 1 / (3 / (2 * b * t_w) + h * t_w / I_t)


_TWISTS = (
    "a load beside the shear centre twists this section, which is not checked; hold it with `lateral_buckling_length: "
    "restrained`, state `loaded_through: shear_centre`, or accept it with `torsion: ignored`",
    "eine Last neben dem Schubmittelpunkt verdreht diesen Querschnitt, was nicht nachgewiesen wird; anzugeben ist "
    "`lateral_buckling_length: restrained`, `loaded_through: shear_centre` oder `torsion: ignored`",
)
warping = equals("shape", ("channel", "unequal_I"), "a torque warps the section", "Torsion verwölbt den Querschnitt")


@premise(MECHANICS, TWIST, *_TWISTS, when=(steel, warping, loaded_across))
def twist_accepted(l_lateral: float | None, load_line: str | None, torsion: str | None) -> bool:
    return l_lateral == 0 or load_line == "shear_centre" or torsion == "ignored"


@warning(
    MECHANICS,
    TWIST,
    "The loads act beside the shear centre. The twist that they cause is not checked.",
    "Die Lasten wirken neben dem Schubmittelpunkt. Die Verdrehung daraus ist nicht nachgewiesen.",
    when=(steel, warping, loaded_across, may_twist),
)
def twist_left_out(torsion: str | None) -> bool:
    return torsion == "ignored"


to_confirm(
    EN1993_1_2,
    "4.2.3.3",
    "What holds the member also keeps it from twisting, or its loads pass through the shear centre.",
    "Die Halterung verhindert auch das Verdrehen, oder die Lasten gehen durch den Schubmittelpunkt.",
    when=(steel, warping, loaded_across, ~may_twist),
)
to_confirm(
    EN1993_1_2,
    "4.2.3.3",
    "Loads along the flange of the halved section act at that flange, and so do not twist it.",
    "Lasten längs des Flansches greifen am Flansch des halbierten Profils an und verdrehen es daher nicht.",
    when=(steel, tee, loaded_across),
)
