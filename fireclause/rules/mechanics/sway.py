"""The stability of a frame as a whole, and what it asks of the buckling lengths of its members."""

from fireclause.engine import Each, condition, declare, default, limit, premise, rule, stated, warning
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import compressed, concrete, continuous, steel, timber

declare(
    EA_d_fi=("N", "axial stiffness for stability in fire", "Dehnsteifigkeit für die Stabilität im Brandfall"),
    EI_d_fi=("Nmm2", "bending stiffness for stability in fire", "Biegesteifigkeit für die Stabilität im Brandfall"),
    alpha_cr=("-", "factor on the loads at which the frame sways over", "Verzweigungslastfaktor für Seitenausweichen"),
    alpha_cr_least=("-", "least such factor", "kleinster Verzweigungslastfaktor", "alpha_cr,min"),
    l_sway=("mm", "buckling length in the sway mode; 0 if it takes no part", "Knicklänge in der Ausweichform"),
    length_from_frame=("", "the frame gives the buckling length", "das Stabwerk liefert die Knicklänge"),
    unbraced_frame=("", "with hinges, the frame would be a mechanism", "mit Gelenken wäre das Stabwerk beweglich"),
    sway_known=("", "the frame's stability is known", "die Stabilität des Stabwerks ist bekannt"),
    t_frame=("min", "time up to which the frame's forces hold", "Zeit, bis zu der die Schnittgrößen gelten"),
    theta_frame=(
        "°C",
        "temperature up to which the frame's forces hold",
        "Temperatur, bis zu der die Schnittgrößen gelten",
    ),
)

FIRST_ORDER = 10  # from this alpha_cr on, sway adds less than about a tenth
STABILITY = "sway"

analysed = stated("alpha_cr", "the frame's stability is analysed", "die Stabilität des Stabwerks ist berechnet")
tried = stated(
    "sway_known", "the member is part of a compressed frame", "das Bauteil gehört zu einem gedrückten Stabwerk"
)
from_frame = stated("length_from_frame", "the frame gives the buckling length", "das Stabwerk liefert die Knicklänge")
frozen_in_time = stated("t_frame", "the frame's forces hold for a time", "die Schnittgrößen gelten eine Zeit lang")
frozen_in_heat = stated(
    "theta_frame", "the forces rest on the steel's heat", "die Schnittgrößen hängen von der Wärme ab"
)


@condition("sway adds to the forces", "das Seitenausweichen erhöht die Schnittgrößen")
def second_order(alpha_cr: float) -> bool:
    return alpha_cr < FIRST_ORDER


@rule(MECHANICS, "stiffness", when=steel)
def EA_d_fi(k_E_theta: float, EA: float) -> float:
    return k_E_theta * EA


@rule(MECHANICS, "stiffness", when=steel)
def EI_d_fi(k_E_theta: float, EI: float) -> float:
    return k_E_theta * EI


@rule(MECHANICS, "stiffness", when=timber)
def EA_d_fi__timber(E_d_fi: float, A_ef: float) -> float:
    return E_d_fi * A_ef


@rule(MECHANICS, "stiffness", when=timber)
def EI_d_fi__timber(EA_d_fi: float, i_y_ef: float) -> float:
    return EA_d_fi * i_y_ef**2


@default(ASSUMPTION, "stiffness", when=concrete)
def EA_d_fi__concrete(EA: float) -> float:
    """The tables give no stiffness. A tenth is counted along the member, and none in bending."""
    return 0.1 * EA


@limit(
    MECHANICS,
    STABILITY,
    "the frame must not sway over, for which alpha_cr must be above 1",
    "das Stabwerk darf nicht seitlich ausweichen; dazu muss alpha_cr über 1 liegen",
    fails=True,
)
def stands(alpha_cr: float) -> bool:
    return alpha_cr > 1


@premise(MECHANICS, STABILITY, "the frame must be stable", "das Stabwerk muss stabil sein", when=analysed, valid=stands)
def frame_stability() -> bool:
    return True


@premise(
    MECHANICS,
    STABILITY,
    "the frame must be braced without those of its members that have no stiffness in this fire: concrete, or members "
    "that are used up or not verified",
    "das Stabwerk muss ohne die Stäbe ausgesteift sein, deren Steifigkeit in diesem Brand fehlt: Beton sowie "
    "aufgezehrte oder nicht nachgewiesene Stäbe",
    when=tried,
)
def stiffness_is_known(sway_known: bool) -> bool:
    return sway_known


@premise(
    MECHANICS,
    STABILITY,
    "the frame's forces hold up to the required time, and beyond it while alpha_cr stays above 10",
    "die Schnittgrößen gelten bis zur geforderten Dauer, und darüber hinaus, solange alpha_cr über 10 bleibt",
    when=frozen_in_time,
)
def forces_still_hold(t: float, t_frame: float) -> bool:
    return t <= t_frame


@premise(
    MECHANICS,
    STABILITY,
    "the frame's forces hold up to the steel temperature at the required time, and while alpha_cr stays above 10",
    "die Schnittgrößen gelten bis zur Stahltemperatur bei der geforderten Dauer, und solange alpha_cr über 10 liegt",
    when=frozen_in_heat,
    empirical=True,
)
def forces_hold_so_hot(theta_a: float, theta_frame: float) -> bool:
    return theta_a <= theta_frame + 0.01


@rule(MECHANICS, STABILITY, when=from_frame)
def l_fi_y(length_from_frame: bool, l_sway: float, L_bar: float, free_ends: float) -> float:
    """It may still buckle between its own ends."""
    if length_from_frame and free_ends > 0:
        return max(l_sway, 2 * L_bar)
    return max(l_sway, L_bar)


@premise(
    MECHANICS,
    STABILITY,
    "with alpha_cr below 10, the buckling length about y must be that of the sway mode at least; write "
    "`buckling_length_y: from_frame`",
    "bei alpha_cr unter 10 muss die Knicklänge um y mindestens die der Ausweichform sein; `buckling_length_y: "
    "from_frame` angeben",
    when=(analysed, second_order, compressed),
)
def length_suits_the_sway(l_fi_y: float, l_sway: float) -> bool:
    return 1.02 * l_fi_y >= l_sway


@warning(
    MECHANICS,
    STABILITY,
    "The frame's sway mode gives a longer buckling length about y than the {l_fi_y} mm that are stated: {l_sway} mm. "
    "`buckling_length_y: from_frame` takes that of the analysis.",
    "Die Ausweichform des Stabwerks ergibt eine größere Knicklänge um y als die angegebenen {l_fi_y} mm: {l_sway} mm. "
    "`buckling_length_y: from_frame` übernimmt sie.",
    when=(analysed, compressed),
)
def length_is_shorter(l_fi_y: float, l_sway: float) -> bool:
    return 1.02 * l_fi_y < l_sway


@premise(
    MECHANICS,
    STABILITY,
    "`continuous` is for braced frames, and this one sways; write `buckling_length_y: from_frame`",
    "`continuous` gilt für unverschiebliche Tragwerke, und dieses ist verschieblich; `buckling_length_y: from_frame`",
    when=(analysed, continuous, compressed),
)
def braced_as_presumed(alpha_cr: float, unbraced_frame: bool, l_sway: float, L_bar: float) -> bool:
    return alpha_cr >= FIRST_ORDER and not (unbraced_frame and l_sway > L_bar)


@rule(MECHANICS, STABILITY, over="case")
def alpha_cr_least(alpha_cr: Each) -> float:
    return min(alpha_cr)


@warning(
    EN1993_1_1,
    "5.2.1",
    "The frame has alpha_cr = {alpha_cr_least} in fire. Below 10, its forces include second-order effects and a sway "
    "imperfection of 1/200.",
    "Das Stabwerk hat im Brandfall alpha_cr = {alpha_cr_least}. Unter 10 enthalten die Schnittgrößen die Theorie II. "
    "Ordnung und eine Schiefstellung von 1/200.",
    when=(analysed, second_order),
)
def sway_is_included(alpha_cr_least: float) -> bool:
    return alpha_cr_least > 1
