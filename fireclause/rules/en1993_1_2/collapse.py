"""4.3: a frame that is heated until it collapses. The values of its runs are inputs here."""

from math import pi, sqrt

from fireclause.engine import (
    Law,
    advice,
    check,
    condition,
    declare,
    default,
    equals,
    followed,
    idle,
    limit,
    premise,
    rule,
    shown,
    stated,
    to_confirm,
    warning,
)
from fireclause.rules.en1993_1_1 import section_6_3
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_4_2_5, section_4_3
from fireclause.rules.en1993_1_2.annex_e import class_4
from fireclause.rules.en1993_1_2.open_section_heating import in_web
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.fibre_model import FIBRES, modelled, nonlinear, section_modelled
from fireclause.rules.mechanics.members import compressed, continuous
from fireclause.rules.mechanics.sway import from_frame

declare(
    unfit_members=("", "members that the analysis cannot take", "Stäbe, die die Berechnung nicht erfasst"),
    t_to_stand=("min", "time for which the frame must stand", "Dauer, die das Stabwerk stehen muss", "t_req"),
    t_run=("min", "time of the last equilibrium", "Zeit des letzten Gleichgewichts", "t_u"),
    theta_run=("°C", "temperature at the last equilibrium", "Temperatur beim letzten Gleichgewicht", "theta_u"),
    t_collapse=(
        "min",
        "time at which the frame collapses in its plane",
        "Versagenszeit des Stabwerks in seiner Ebene",
        "t_u",
    ),
    theta_collapse=(
        "°C",
        "temperature of the member at the collapse",
        "Temperatur des Stabes beim Versagen",
        "theta_u",
    ),
    frame_collapse=("-", "collapse of the frame", "Versagen des Stabwerks"),
    strain_c=("-", "greatest compressive strain", "größte Stauchung", "epsilon_c"),
    theta_cooled=("°C", "temperature to which the member has cooled", "Temperatur des abgekühlten Stabes", "theta_a,t"),
    w_run=("mm", "greatest deflection up to the required time", "größte Verformung bis zur geforderten Dauer", "w"),
    L_line=("mm", "length between the joints that hold it", "Länge zwischen den haltenden Knoten", "L"),
    t_at_limit=("min", "first time at the deflection limit", "erste Zeit an der Grenzverformung", "t_w,lim"),
    theta_at_limit=(
        "°C",
        "first temperature at the deflection limit",
        "erste Temperatur an der Grenzverformung",
        "theta_w",
    ),
    t_deflection=("min", "time at which it deflects by L/20", "Zeit bis zur Verformung L/20", "t_w,lim"),
    theta_deflection=(
        "°C",
        "temperature at which it deflects by L/20",
        "Temperatur bei der Verformung L/20",
        "theta_w",
    ),
    line_is_free=("", "one end of that length is free", "ein Ende dieser Länge ist frei"),
    theta_peak_run=(
        "°C",
        "highest temperature up to the required time",
        "höchste Temperatur bis zur geforderten Dauer",
        "theta_a,max",
    ),
    lambda_cool=(
        "-",
        "relative slenderness of the cool member",
        "bezogener Schlankheitsgrad des kühlen Stabes",
        "lambda_y",
    ),
    phi_cool=("-", "auxiliary value for the cool member", "Hilfswert für den kühlen Stab", "phi_y"),
    cool_buckling=("-", "buckling of a cool member in the plane", "Knicken eines kühlen Stabes in der Ebene"),
    frame_deflection=("-", "deflection of at most L/20", "Verformung von höchstens L/20"),
)

DEFLECTION_LIMIT = 20

collapses = equals(
    "run_ending", ("loss of stability", "mechanism", "strain limit"), "the frame collapses", "das Stabwerk versagt"
)
unstable = equals("run_ending", "loss of stability", "the frame loses its stability", "das Stabwerk wird instabil")
folds = equals("run_ending", "mechanism", "the frame folds", "das Stabwerk wird kinematisch")
tears = equals(
    "run_ending", "strain limit", "the steel reaches its strain limit", "der Stahl erreicht die Grenzdehnung"
)
stopped = equals("run_ending", "no convergence", "the solver has stopped", "die Iteration ist abgebrochen")
unfit = stated("unfit_members", "the analysis cannot take some member", "die Berechnung erfasst einen Stab nicht")
cooling = stated("theta_cooled", "the member is cooling", "der Stab kühlt ab")
in_joint = stated("joint_kind", "it is a joint", "es ist ein Anschluss")
deflects = stated("t_at_limit", "the deflection passes its limit", "die Grenzverformung wird erreicht")


@condition("the member stays below 400 °C", "der Stab bleibt unter 400 °C")
def stays_cool(theta_peak_run: float) -> bool:
    return theta_peak_run < 400


@premise(
    EN1993_1_2,
    "4.3",
    "a nonlinear frame takes only carbon steel whose course of temperature is known: no timber, concrete, coating, "
    "maker's table, sleeve, eccentricity, rigidly joined angle, or given temperature, section value, "
    "resistance or factor; else the forces are cold",
    "ein nichtlineares Stabwerk verlangt Kohlenstoffstahl mit bekanntem Temperaturverlauf: kein Holz, kein Beton, "
    "keine Beschichtung, Herstellertabelle, Holzummantelung oder Ausmitte, keinen eingespannten Winkel und keine "
    "Vorgabe von Temperatur, Querschnittswert, Widerstand oder Beiwert; sonst wird kalt gerechnet",
    when=nonlinear,
)
def frame_is_modelled(unfit_members: str | None) -> bool:
    return unfit_members is None


@warning(
    EN1993_1_2,
    "4.3",
    "The nonlinear analysis cannot take: {unfit_members}.",
    "Die nichtlineare Berechnung erfasst nicht: {unfit_members}.",
    when=unfit,
)
def members_are_unfit(unfit_members: str) -> bool:
    return unfit_members != ""


@premise(
    EN1993_1_2,
    "4.3",
    "the steel's laws of stress and of thermal strain must be known",
    "die Spannungs-Dehnungs-Beziehung und die Wärmedehnung des Stahls müssen bekannt sein",
    when=modelled,
)
def fibres_are_known(sigma_a: Law, epsilon_th: float, f_y_fi: float, A: float, I_y: float) -> bool:
    """The fibres follow these very rules."""
    return sigma_a(0.02) >= 0 and epsilon_th >= 0 and f_y_fi > 0 and A > 0 and I_y > 0


@limit(
    EN1993_1_2,
    "4.3",
    "the frame must bear its loads before the fire",
    "das Stabwerk muss seine Lasten vor dem Brand tragen",
    fails=True,
)
def stands_cold(t_run: float) -> bool:
    return t_run > 0


@limit(
    EN1993_1_2,
    "4.3",
    "the analysis must reach the required time; it stopped without a collapse, which proves nothing",
    "die Berechnung muss die geforderte Dauer erreichen; sie endete ohne Versagen, was nichts nachweist",
)
def ran_long_enough(t_run: float, t_to_stand: float) -> bool:
    return t_run >= t_to_stand


@shown(EN1993_1_2, "4.3", when=collapses)
def t_collapse(t_run: float) -> float:
    """The earliest of all combinations, patterns and imperfections."""
    return t_run


@shown(EN1993_1_2, "4.3", when=collapses)
def theta_collapse(theta_run: float) -> float:
    return theta_run


@check(EN1993_1_2, "4.3", when=collapses, valid=stands_cold)
def frame_collapse(t_to_stand: float, t_collapse: float) -> float:
    """A ratio of times, and not of loads."""
    return t_to_stand / t_collapse


@check(EN1993_1_2, "4.3", when=(modelled, ~collapses), valid=ran_long_enough)
def frame_collapse__none(t_run: float, t_to_stand: float) -> bool:
    return t_run >= t_to_stand


@premise(
    EN1993_1_2,
    "4.2.2",
    "a section that is compressed beyond 2 % forms a hinge, and must be of class 1",
    "ein über 2 % gestauchter Querschnitt bildet ein Fließgelenk und muss die Klasse 1 haben",
    when=modelled,
)
def hinge_can_turn(strain_c: float, section_class: float) -> bool:
    return strain_c <= 0.02 or section_class == 1


@premise(
    ASSUMPTION,
    FIBRES,
    "a section of class 4 may be compressed only so little that no plate buckles, since the analysis does not see that",
    "ein Querschnitt der Klasse 4 darf nur so wenig gestaucht sein, dass kein Blech beult, was die Fasern nicht sehen",
    when=(modelled, class_4),
)
def no_local_buckling(strain_c: float, t_w: float, t_fl: float | None, b: float | None, h: float | None) -> bool:
    """Its thinnest plate, taken as an outstand of the section's whole size, stays below a slenderness of 0.748."""
    if b is None or h is None:
        return strain_c == 0
    return strain_c <= 0.748**2 * 0.43 * 0.904 * ((t_w if t_fl is None else min(t_w, t_fl)) / max(b, h)) ** 2


@premise(
    MECHANICS,
    FIBRES,
    "`continuous` is for braced frames, and this one sways; state `buckling_length_z`",
    "`continuous` gilt für unverschiebliche Tragwerke, und dieses ist verschieblich; `buckling_length_z` angeben",
    when=(modelled, continuous),
)
def braced_as_presumed(unbraced_frame: bool) -> bool:
    return not unbraced_frame


@warning(
    MECHANICS,
    FIBRES,
    "The stated buckling length about y is not used: the analysis finds the buckling in the plane by itself.",
    "Die angegebene Knicklänge um y zählt nicht: Die Berechnung findet das Knicken in der Ebene am Stabwerk selbst.",
    when=(section_modelled, ~stays_cool),
)
def length_is_not_used(l_fi_y: float, L_line: float, line_is_free: bool) -> bool:
    return l_fi_y > 1.1 * (2 * L_line if line_is_free else L_line)


@rule(MECHANICS, FIBRES, when=section_modelled, replaces=section_6_3.lambda_y)
def lambda_y() -> float:
    """Buckling in the plane is part of the analysis."""
    return 0


@rule(ASSUMPTION, FIBRES)
def lambda_cool(l_fi_y: float, i_y: float, E_a: float, f_y: float, k_E_theta: float) -> float:
    return l_fi_y / (i_y * pi * sqrt(k_E_theta * E_a / f_y))


@rule(ASSUMPTION, FIBRES)
def phi_cool(lambda_cool: float) -> float:
    """Curve c of EN 1993-1-1."""
    return 0.5 * (1 + 0.49 * (lambda_cool - 0.2) + lambda_cool**2)


@check(ASSUMPTION, FIBRES, when=(section_modelled, compressed, stays_cool))
def cool_buckling(N_fi: float, A: float, f_y_fi: float, phi_cool: float, lambda_cool: float) -> float:
    """A bow of L/1000 suits hot steel. Cool steel is weakened more by its residual stresses."""
    return abs(N_fi) * max(phi_cool + sqrt(phi_cool**2 - lambda_cool**2), 1) / (A * f_y_fi)


@default(MECHANICS, FIBRES, when=(modelled, ~from_frame, ~continuous))
def l_fi_y(L_line: float, line_is_free: bool) -> float:
    """The forces include the sway already."""
    return 2 * L_line if line_is_free else L_line


@rule(
    EN1993_1_2,
    "4.3",
    when=(cooling, ~in_web, ~in_joint),
    replaces=(section_4_2_5.theta_a, section_4_2_5.theta_a__tabulated, section_4_3.theta_a),
)
def theta_a(theta_cooled: float) -> float:
    """The steel regains its strength. Joints and welded webs keep that of their highest temperature."""
    return theta_cooled


@advice(ASSUMPTION, "deflection", when=modelled)
def frame_deflection(w_run: float, L_line: float) -> float:
    """A limit of furnace tests. It is no collapse."""
    return w_run / (L_line / 20)


@shown(ASSUMPTION, "deflection", when=deflects)
def t_deflection(t_at_limit: float) -> float:
    return t_at_limit


@shown(ASSUMPTION, "deflection", when=deflects)
def theta_deflection(theta_at_limit: float) -> float:
    return theta_at_limit


_COLLAPSES = "In its plane, the frame collapses after {t_collapse} min ({t_to_stand} min are required): "
_VERSAGT = "In seiner Ebene versagt das Stabwerk nach {t_collapse} min (gefordert sind {t_to_stand} min): "


@warning(EN1993_1_2, "4.3", _COLLAPSES + "it loses its stability.", _VERSAGT + "Es wird instabil.", when=unstable)
def ends_unstable(t_collapse: float, t_to_stand: float) -> bool:
    return t_collapse >= 0 and t_to_stand > 0


@warning(EN1993_1_2, "4.3", _COLLAPSES + "it folds as a mechanism.", _VERSAGT + "Es wird kinematisch.", when=folds)
def ends_folding(t_collapse: float, t_to_stand: float) -> bool:
    return t_collapse >= 0 and t_to_stand > 0


@warning(EN1993_1_2, "4.3", _COLLAPSES + "a strain reaches 15 %.", _VERSAGT + "Eine Dehnung erreicht 15 %.", when=tears)
def ends_strained(t_collapse: float, t_to_stand: float) -> bool:
    return t_collapse >= 0 and t_to_stand > 0


@warning(
    EN1993_1_2,
    "4.3",
    "After {t_run} min the solver finds neither an equilibrium nor a collapse.",
    "Nach {t_run} min findet die Iteration weder ein Gleichgewicht noch ein Versagen.",
    when=stopped,
)
def ends_undecided(t_run: float) -> bool:
    return t_run >= 0


idle(
    ASSUMPTION,
    "l_fi_y length_from_frame slab",
    "the frame's analysis covers what happens in its plane",
    "die Stabwerksberechnung erfasst das Verhalten in der Ebene",
    modelled,
)
followed(
    EN1993_1_2,
    "4.3",
    "The frame is one of plane fibre beams with large displacements. The steel follows 3.2.1, unloads elastically and "
    "hardens alike in both directions.",
    "Das Stabwerk besteht aus ebenen Faserbalken mit großen Verformungen. Der Stahl folgt 3.2.1, entlastet elastisch "
    "und verfestigt isotrop.",
    by="frame_collapse",
)
to_confirm(
    EN1993_1_2,
    "4.3",
    "The supports and the neighbouring parts can follow the deformations and take the reactions in fire. The joints "
    "are as rigid or as free as modelled.",
    "Auflager und Nachbarbauteile können den Verformungen folgen und die Auflagerkräfte im Brand aufnehmen. Die "
    "Anschlüsse sind so steif oder so drehbar wie angesetzt.",
    when=modelled,
)
