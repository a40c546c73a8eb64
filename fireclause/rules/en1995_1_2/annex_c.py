"""Annex C: studs and joists in cavities that are filled with mineral wool."""

from math import pi, sqrt

from fireclause.engine import Curve, condition, declare, default, equals, limit, rule, to_confirm
from fireclause.rules.en1995_1_1 import section_6_3
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_3_4_2, section_3_4_3, section_4_2_2
from fireclause.rules.en1995_1_2.section_3_4_2 import dense_enough, under_standard_fire
from fireclause.rules.en1995_1_2.section_3_4_3 import (
    anchored,
    gypsum,
    joints_closed,
    known_cladding,
    stays_on,
    type_A,
    type_F,
    wooden,
)
from fireclause.rules.en1995_1_2.section_5 import bearing, both_sides
from fireclause.rules.mechanics import ASSUMPTION

declare(
    h_cavity=("mm", "depth of the cavity", "Tiefe des Hohlraums"),
    joint_configuration=("", "joint configuration of Figure C.2", "Stoßfugenanordnung nach Bild C.2"),
    beta_frame=("mm/min", "charring rate before k_2 and k_3", "Abbrandrate ohne k_2 und k_3"),
    k_s_frame=("-", "factor for the width", "Querschnittsfaktor", "k_s"),
    k_3_frame=("-", "factor after the lining fails", "Faktor nach dem Versagen der Bekleidung", "k_3"),
    t_f_worst=("min", "failure time that leaves the deepest char", "Versagenszeit mit dem tiefsten Abbrand"),
    k_mod_E_z_fi=("-", "modification factor for stiffness in the plane", "Beiwert der Steifigkeit in der Ebene"),
)

filled = equals("filling", ("rock_wool", "glass_wool"), "wool fills the cavity", "der Hohlraum ist gedämmt")
glass = equals("filling", "glass_wool", "glass wool fills the cavity", "der Hohlraum enthält Glaswolle")
rock = equals("filling", "rock_wool", "rock wool fills the cavity", "der Hohlraum enthält Steinwolle")
held_in_plane = equals("l_fi_z", 0.0, "the stud is held in the plane", "der Stiel ist in der Ebene gehalten")

TABLE_C_1 = Curve([38, 45, 60], [1.4, 1.3, 1.1], above=True)
A_0_TENSION = Curve([95, 145, 195, 220], [0.60, 0.68, 0.73, 0.76])
A_1_TENSION = Curve([95, 145, 195, 220], [0.46, 0.49, 0.51, 0.51])
A_0_COMPRESSION = Curve([95, 145, 195, 220], [0.46, 0.55, 0.65, 0.67])
A_1_COMPRESSION = Curve([95, 145, 195, 220], [0.37, 0.40, 0.48, 0.47])
B_0_ACROSS = Curve([95, 145, 195], [0.50, 0.60, 0.68])
B_1_ACROSS = Curve([95, 145, 195], [0.79, 0.84, 0.77])
B_0_IN_PLANE = Curve([95, 145, 195], [0.54, 0.66, 0.73])
B_1_IN_PLANE = Curve([95, 145, 195], [0.49, 0.55, 0.63])


@limit(EN1995_1_2, "C.1(1)", "Annex C holds up to 60 minutes", "Anhang C gilt bis 60 Minuten", empirical=True)
def within_an_hour(t: float) -> bool:
    return t <= 60


@limit(EN1995_1_2, "C.1(1)", "the wool must be as deep as the timber", "die Dämmung muss so tief sein wie das Holz")
def completely_filled(h_cavity: float, h: float) -> bool:
    return h_cavity >= h


@limit(
    EN1995_1_2,
    "C.2.1(6)",
    "with glass wool, the lining must not fail",
    "bei Glaswolle darf die Bekleidung nicht versagen",
    fails=True,
    when=glass,
)
def lining_stays(t: float, t_f: float) -> bool:
    return t <= t_f


@limit(
    EN1995_1_2,
    "C.3(1)",
    "with fire on both sides, Tables C.3 and C.5 hold for a depth of 145 mm alone; else state `separating: yes` if so",
    "bei beidseitigem Brand gelten die Tabellen C.3 und C.5 nur für 145 mm Höhe",
    empirical=True,
)
def tabulated_depth(h: float) -> bool:
    return h == 145


@limit(EN1995_1_2, "C.3(1)", "bending needs fire on one side only", "Biegung verlangt einseitigen Brand")
def one_side(n_edges: float) -> bool:
    return n_edges == 1


@rule(EN1995_1_2, "C.1(1)", when=filled, replaces=section_4_2_2.method)
def method() -> str:
    return "filled_cavity"


@rule(EN1995_1_2, "C.2.1(1)", when=filled, replaces=section_4_2_2.b_ef)
def b_ef(b: float) -> float:
    return b


@rule(EN1995_1_2, "C.2.1(1)", when=filled, replaces=section_4_2_2.h_ef)
def h_ef(h: float, n_edges: float, d_char: float) -> float:
    return max(h - n_edges * d_char, 0)


@rule(
    EN1995_1_2,
    "C.2.1(2)",
    equation="C.1, C.2",
    when=filled,
    valid=(under_standard_fire, within_an_hour, completely_filled, known_cladding, lining_stays),
    replaces=section_3_4_2.d_char,
)
def d_char(beta_frame: float, k_2: float, k_3_frame: float, t_ch: float, t_f: float, t: float) -> float:
    return beta_frame * (k_2 * max(min(t, t_f) - t_ch, 0) + k_3_frame * max(t - t_f, 0))


@rule(EN1995_1_2, "C.2.1(2)", when=filled, valid=dense_enough, empirical=True)
def beta_frame(k_s_frame: float) -> float:
    """k_s · k_n · β_0, with the β_0 of softwood, which no timber of Table 3.1 exceeds."""
    return k_s_frame * 1.5 * 0.65


@rule(EN1995_1_2, "C.2.1(3)", when=filled)
def k_s_frame(b: float) -> float:
    """Table C.1. Wider timber chars more slowly, and keeps the last value."""
    return TABLE_C_1(b)


@rule(EN1995_1_2, "C.2.1(4)", equation="C.3, C.4", when=(filled, type_F), empirical=True)
def k_2(joint_configuration: str | None, h_cladding: float) -> float:
    if joint_configuration in ("1", "3"):
        return 0.86 - 0.0037 * h_cladding
    if joint_configuration in ("2", "4"):
        return 1.05 - 0.0073 * h_cladding
    return max(1.05 - 0.0073 * h_cladding, 0.86 - 0.0037 * h_cladding)


@rule(EN1995_1_2, "C.2.1(5)", equation="C.5", when=filled, empirical=True)
def k_3_frame(t_f: float) -> float:
    return 0.036 * t_f + 1


@rule(EN1995_1_2, "C.2.2(1)", equation="C.6", when=(filled, wooden))
def t_ch(t_f: float) -> float:
    return t_f


@rule(EN1995_1_2, "C.2.2(2)", when=(filled, gypsum, ~stays_on))
def t_ch__gypsum(t_ch_gypsum: float) -> float:
    return t_ch_gypsum


@rule(EN1995_1_2, "C.2.3(1)", equation="C.7", when=(filled, wooden), valid=joints_closed, empirical=True)
def t_f(t_boards: float) -> float:
    return max(t_boards - 4, 0)


@rule(EN1995_1_2, "C.2.3(2)", equation="C.8", when=(filled, type_A), empirical=True)
def t_f__type_A(h_counted: float) -> float:
    return max(2.8 * h_counted - 14, 0)


@rule(ASSUMPTION, "failure of the lining", when=(rock, type_F), empirical=True)
def t_f_worst(k_2: float, t: float) -> float:
    """By (C.5) a later fall speeds up the charring after it. This time makes (C.1) and (C.2) greatest."""
    return (k_2 - 1 + 0.036 * t) / 0.072


@condition("a later fall would char the timber deeper", "ein späteres Abfallen ergäbe tieferen Abbrand")
def later_is_worse(t_f_worst: float, t_ch: float) -> bool:
    return t_f_worst > t_ch


@default(
    ASSUMPTION, "failure of the lining", when=(rock, type_F, ~stays_on, later_is_worse), replaces=section_3_4_3.t_f
)
def t_f__worst(t_f_worst: float) -> float:
    """Without a failure time from tests, the worst one is taken."""
    return t_f_worst


@rule(EN1995_1_2, "C.2.3(3)", when=(rock, type_F, stays_on, later_is_worse), replaces=section_3_4_3.t_f__assembly)
def t_f__held_longer(t_f_test: float, t_pull: float, t_f_worst: float) -> float:
    """Short fasteners must not help, so the lining may outlast them where that chars the timber deeper."""
    return min(t_f_test, max(t_pull, t_f_worst))


@rule(EN1995_1_2, "C.2.3(5)", equation="C.9", when=(filled, type_F), valid=anchored, empirical=True)
def t_pull(
    joint_configuration: str | None,
    t_ch: float,
    l_fixing: float,
    h_cladding: float,
    k_2: float,
    beta_frame: float,
) -> float:
    if joint_configuration in ("2", "4"):
        return t_ch + (l_fixing - 10 - h_cladding) / (k_2 * beta_frame)
    return t_ch + (l_fixing - 10 - h_cladding) / (1.15 * k_2 * beta_frame)


@rule(EN1995_1_2, "C.3(1)", equation="C.13", when=filled, valid=one_side)
def k_mod_m_fi(assembly: str, M_y_fi: float, h: float, d_char: float) -> float:
    """Table C.2. Only a sagging floor is sure to have its tension towards the fire."""
    if assembly == "floor" and M_y_fi > 0:
        return A_0_TENSION(h) - A_1_TENSION(h) * d_char / h
    return A_0_COMPRESSION(h) - A_1_COMPRESSION(h) * d_char / h


@rule(EN1995_1_2, "C.3(1)", equation="C.13", when=(filled, ~both_sides))
def k_mod_c_fi(h: float, d_char: float) -> float:
    """Table C.2."""
    return A_0_COMPRESSION(h) - A_1_COMPRESSION(h) * d_char / h


@rule(EN1995_1_2, "C.3(1)", equation="C.13", when=(filled, both_sides), valid=tabulated_depth)
def k_mod_c_fi__both_sides(h: float, d_char: float) -> float:
    """Table C.3."""
    return 0.39 - 1.62 * d_char / h


@rule(EN1995_1_2, "C.3(2)", equation="C.14", when=(filled, ~both_sides))
def k_mod_E_fi(h: float, d_char: float) -> float:
    """Table C.4, across the wall."""
    return B_0_ACROSS(h) - B_1_ACROSS(h) * d_char / h


@rule(EN1995_1_2, "C.3(2)", equation="C.14", when=(filled, both_sides), valid=tabulated_depth)
def k_mod_E_fi__both_sides(h: float, d_char: float) -> float:
    """Table C.5, across the wall."""
    return 0.37 - 1.87 * d_char / h


@rule(EN1995_1_2, "C.3(2)", equation="C.14", when=filled)
def k_mod_E_z_fi(n_edges: float, h: float, d_char: float) -> float:
    """Tables C.4 and C.5, in the plane of the wall."""
    if n_edges == 2:
        return 0.44 - 2.18 * d_char / h
    return B_0_IN_PLANE(h) - B_1_IN_PLANE(h) * d_char / h


@rule(EN1995_1_2, "C.3(2)", when=(filled, ~held_in_plane), replaces=section_6_3.lambda_rel_z)
def lambda_rel_z(
    l_fi_z: float, i_z_ef: float, k_mod_c_fi: float, f_c_0_k: float, k_mod_E_z_fi: float, E_0_05: float
) -> float:
    """(6.22) of EN 1995-1-1, with the stiffness in the plane."""
    return l_fi_z / (pi * i_z_ef) * sqrt(k_mod_c_fi * f_c_0_k / (k_mod_E_z_fi * E_0_05))


@default(ASSUMPTION, "shear", when=filled)
def k_mod_v_fi(k_mod_c_fi: float) -> float:
    """Annex C has no factor for shear. Heat weakens timber most in compression, so that factor is taken."""
    return k_mod_c_fi


to_confirm(
    EN1995_1_2,
    "C.2.3(4)",
    "Tests of this build-up give the stated failure time.",
    "Versuche an diesem Aufbau belegen die angegebene Versagenszeit.",
    when=(*bearing, stays_on),
)
to_confirm(
    EN1995_1_2,
    "C.2.3(6)",
    "The lining is fixed to the timber. On steel channels, `failure_time` allows for the pull-out of their fasteners.",
    "Die Bekleidung ist am Holz befestigt. An Stahlprofilen erfasst `failure_time` deren Herausziehen.",
    when=(*bearing, filled, stays_on),
)
