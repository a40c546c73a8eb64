"""Annex D and 4.2.1(6): the bolts and welds at the ends of a member."""

from math import sqrt

from fireclause.engine import Curve, Each, Evidence, check, declare, equals, limit, parameter, rule, stated, to_confirm
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.section_3 import TABLE_3_1_K_Y
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import steel

declare(
    n_hinges=("-", "joints that are hinges", "gelenkige Anschlüsse"),
    with_joints=("", "joints are described", "Anschlüsse sind beschrieben"),
    joint_kind=("", "bolts or welds", "Schrauben oder Schweißnähte"),
    joint_rule=("", "how the joint is verified", "Nachweis des Anschlusses"),
    joint_protection=("", "protection of the joint", "Schutz des Anschlusses"),
    d_f=("mm", "thickness of the joint's insulation", "Dicke der Bekleidung des Anschlusses"),
    lambda_f=("W/mK", "conductivity of the joint's insulation", "Wärmeleitfähigkeit der Bekleidung des Anschlusses"),
    h_joint=("mm", "height of the joint above the beam's underside", "Höhe des Anschlusses über der Trägerunterkante"),
    N_j_Rd=("N", "cold axial resistance of the joint", "kalte Normalkrafttragfähigkeit des Anschlusses"),
    V_j_Rd=("N", "cold shear resistance of the joint", "kalte Querkrafttragfähigkeit des Anschlusses"),
    M_j_Rd=("Nmm", "cold moment resistance of the joint", "kalte Momententragfähigkeit des Anschlusses"),
    gamma_M2=("-", "partial factor of bolts and welds", "Teilsicherheitsbeiwert für Schrauben und Nähte"),
    theta_j=("°C", "temperature of the joint", "Temperatur des Anschlusses"),
    k_j_theta=("-", "reduction factor of the joint", "Abminderungsfaktor des Anschlusses"),
    mu_j=("-", "forces in fire over the joint's cold resistances", "Brandschnittgrößen zu kalter Tragfähigkeit"),
    joint_ratio=("-", "utilisation of one joint", "Ausnutzung eines Anschlusses"),
    joints=("-", "bolts and welds", "Schrauben und Schweißnähte"),
)

with_joints = equals("with_joints", True, "joints are described", "Anschlüsse sind beschrieben")
like_member = equals("joint_rule", "as_member", "the joint goes by its member", "der Anschluss folgt dem Bauteil")
placed = stated("h_joint", "the joint's height is stated", "die Höhe des Anschlusses ist angegeben")

UNSURE = Evidence.UNCONFIRMED
_TEMPERATURES = (20, 100, 150, 200, 300, 400, 500, 600, 700, 800, 900, 1000)
BOLTS = Curve(_TEMPERATURES, (1, 0.968, 0.952, 0.935, 0.903, 0.775, 0.55, 0.22, 0.1, 0.067, 0.033, 0), below=True)
WELDS = Curve(_TEMPERATURES, (1, 1, 1, 1, 1, 0.876, 0.627, 0.378, 0.13, 0.074, 0.018, 0), below=True)

parameter(EN1993_1_1, "6.1", "gamma_M2")


@limit(
    EN1993_1_2,
    "4.2.1(6)",
    "the joint's `protection` must be that of the member, or have at least its thickness over conductivity",
    "der Schutz des Anschlusses muss der des Bauteils sein oder mindestens dessen Dicke zu Leitfähigkeit haben",
    evidence=UNSURE,
)
def as_well_protected(
    steel_protection: str | None,
    joint_protection: str,
    d_f: float | None,
    lambda_f: float | None,
    d_p: float | None,
    lambda_p: float | None,
) -> bool:
    if steel_protection is None or joint_protection == "the member's":
        return True
    return (
        d_f is not None
        and lambda_f is not None
        and d_p is not None
        and lambda_p is not None
        and d_f / lambda_f >= d_p / lambda_p
    )


@limit(
    EN1993_1_2,
    "Annex D",
    "the joint needs a resistance to each force of the member, or `axial_resistance: contact` under compression, "
    "or `moment_resistance: hinge`",
    "der Anschluss braucht eine Tragfähigkeit für jede Schnittgröße des Bauteils, oder `axial_resistance: contact` "
    "bei Druck, oder `moment_resistance: hinge`",
)
def resistances_known(
    N_fi: float,
    V_y_fi: float,
    V_z_fi: float,
    M_y_fi: float,
    M_z_fi: float,
    N_j_Rd: float | None,
    V_j_Rd: float | None,
    M_j_Rd: float | None,
) -> bool:
    axial = N_fi == 0 or (N_j_Rd is not None and (N_j_Rd > 0 or N_fi < 0))
    across = (V_y_fi == 0 and V_z_fi == 0) or V_j_Rd is not None
    return axial and across and ((M_y_fi == 0 and M_z_fi == 0) or M_j_Rd is not None)


@limit(
    MECHANICS,
    "hinge",
    "each joint with `moment_resistance: hinge` needs an end of the member that is free to turn",
    "jeder Anschluss mit `moment_resistance: hinge` braucht ein frei drehbares Stabende",
)
def hinge_is_possible(
    n_hinges: float,
    hinged_ends: float | None,
    M_y_fi: float,
    M_1: float | None,
    M_2: float | None,
    M_z_1: float | None,
    M_z_2: float | None,
) -> bool:
    if hinged_ends is not None:
        return M_y_fi == 0 or n_hinges <= hinged_ends
    first = (M_1 is None or M_1 == 0) and (M_z_1 is None or M_z_1 == 0)
    second = (M_2 is None or M_2 == 0) and (M_z_2 is None or M_z_2 == 0)
    return n_hinges <= (1 if first else 0) + (1 if second else 0)


@limit(
    MECHANICS,
    "shear from the diagram",
    "a joint needs the shear force `Vz` that the `end_moments` imply",
    "ein Anschluss braucht die Querkraft `Vz`, die aus `end_moments` folgt",
)
def shear_fits_diagram(
    V_z_fi: float, M_y_fi: float, M_1: float | None, M_2: float | None, M_Q: float | None, L: float | None
) -> bool:
    """The diagram counts by its shape alone, since it may hold cold values."""
    if M_1 is None or M_2 is None or M_Q is None or M_y_fi == 0 or (M_1 == M_2 and M_Q == 0):
        return True
    if L is None:
        return V_z_fi != 0
    least = (abs(M_1 - M_2) + 2 * abs(M_Q)) / L * abs(M_y_fi) / (max(abs(M_1), abs(M_2)) + abs(M_Q))
    return abs(V_z_fi) >= 0.95 * least


@limit(
    EN1993_1_2,
    "Annex D",
    "the joint must stay below 1000 °C",
    "der Anschluss muss unter 1000 °C bleiben",
    fails=True,
    empirical=True,
)
def joint_has_strength(theta_j: float) -> bool:
    return theta_j < 1000


@limit(
    EN1993_1_2,
    "4.2.1(6)",
    "the joint must be no more utilised than its member; else check it by Annex D",
    "der Anschluss darf nicht höher ausgenutzt sein als sein Bauteil; sonst gilt Anhang D",
    evidence=UNSURE,
)
def less_utilised(mu_j: float, mu_0: float) -> bool:
    return mu_j <= mu_0


@rule(EN1993_1_2, "Annex D", when=with_joints, valid=(resistances_known, hinge_is_possible, shear_fits_diagram))
def mu_j(
    N_fi: float,
    V_y_fi: float,
    V_z_fi: float,
    M_y_fi: float,
    M_z_fi: float,
    N_j_Rd: float | None,
    V_j_Rd: float | None,
    M_j_Rd: float | None,
) -> float:
    """The shares add linearly. A resistance of zero stands for contact, or for a hinge."""
    axial = 0 if N_j_Rd is None or N_j_Rd == 0 else abs(N_fi) / N_j_Rd
    across = 0 if V_j_Rd is None else sqrt(V_y_fi**2 + V_z_fi**2) / V_j_Rd
    return axial + across + (0 if M_j_Rd is None or M_j_Rd == 0 else (abs(M_y_fi) + abs(M_z_fi)) / M_j_Rd)


@rule(EN1993_1_2, "Annex D", when=(with_joints, ~placed), valid=as_well_protected)
def theta_j(theta_a: float) -> float:
    """A joint has more steel to its surface, and so is no hotter than its member."""
    return theta_a


@rule(EN1993_1_2, "D.3", when=placed, valid=as_well_protected, evidence=UNSURE, empirical=True)
def theta_j__under_slab(theta_a: float, h_joint: float, h: float) -> float:
    if h <= 400:
        return 0.88 * theta_a * (1 - 0.3 * h_joint / h)
    return 0.88 * theta_a * min(1 + 0.2 * (1 - 2 * h_joint / h), 1)


@rule(EN1993_1_2, "Annex D", when=with_joints, valid=joint_has_strength, empirical=True)
def k_j_theta(joint_kind: str, theta_j: float) -> float:
    """Table D.1. A butt weld is as strong as the steel up to 700 °C."""
    if joint_kind == "bolts":
        return BOLTS(theta_j)
    if joint_kind == "butt_weld" and theta_j <= 700:
        return TABLE_3_1_K_Y(theta_j)
    return WELDS(theta_j)


@rule(EN1993_1_2, "Annex D", when=(with_joints, ~like_member), evidence=UNSURE)
def joint_ratio(joint_kind: str, mu_j: float, k_j_theta: float, gamma_M2: float, gamma_M_fi: float) -> float:
    """The cold resistance of a butt weld is that of the steel, which has no γ_M2 in it."""
    if joint_kind == "butt_weld":
        return mu_j * gamma_M_fi / k_j_theta
    return mu_j * gamma_M_fi / (k_j_theta * gamma_M2)


@rule(EN1993_1_2, "4.2.1(6)", when=like_member, valid=(as_well_protected, less_utilised), evidence=UNSURE)
def joint_ratio__as_member(mu_j: float, k_y_theta: float) -> float:
    """It lasts as long as the steel of its member does."""
    return mu_j / k_y_theta


@check(EN1993_1_2, "4.2.1", when=(steel, with_joints), over="joint")
def joints(joint_ratio: Each) -> float:
    return max(joint_ratio)


to_confirm(
    EN1993_1_2,
    "4.2.1",
    "The joints hold at 20 °C by EN 1993-1-8, are protected as thickly as the member, and their plates last as long.",
    "Die Anschlüsse erfüllen EN 1993-1-8, sind so dick geschützt wie das Bauteil, und ihre Bleche halten so lange.",
    when=(steel, with_joints),
)
