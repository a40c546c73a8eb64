"""What studs and joists owe to the side away from the fire: it braces them, and keeps the fire off their far face."""

from fireclause.engine import Each, condition, declare, default, equals, premise, rule, to_confirm
from fireclause.rules.en1995_1_2 import EN1995_1_2, annex_d, section_4_2_2
from fireclause.rules.en1995_1_2.annex_c import filled
from fireclause.rules.en1995_1_2.annex_d import void
from fireclause.rules.en1995_1_2.annex_e import LEAST_DENSITY, MINUTES_PER_MM, gypsum_board, in_cavity
from fireclause.rules.en1995_1_2.section_5 import (
    asks_E,
    assembly,
    bearing,
    both_sides,
    floor,
    known_to_separate,
    sheathed,
    solid_panel,
)
from fireclause.rules.mechanics import ASSUMPTION

declare(
    t_far_board=("min", "time for a far board to burn through", "Durchbrandzeit einer abgewandten Platte"),
    t_far=("min", "time at which the far lining has burnt through", "Durchbrand der abgewandten Bekleidung"),
    t_braced=("min", "time for which the far lining braces", "Dauer der Aussteifung durch die abgewandte Bekleidung"),
    d_ef_far=("mm", "effective charring depth of the far face", "ideelle Abbrandtiefe der abgewandten Seite"),
    t_ins_least_i=("min", "least share of a layer in the insulation time", "Mindestbeitrag einer Lage zur Dämmzeit"),
    t_ins_least=("min", "lower bound of the insulation time", "untere Schranke der Dämmzeit"),
)

FAR = "far lining"
_LEAST_POSITION_FACTOR = 0.45


@condition("the far lining still braces the timber", "die abgewandte Bekleidung steift das Holz noch aus")
def still_braces(t: float, t_braced: float | None) -> bool:
    return t_braced is None or t <= t_braced


@condition("the far lining has burnt through", "die abgewandte Bekleidung ist durchgebrannt")
def burnt_through(t: float, t_far: float) -> bool:
    return t > t_far


@condition("even the lower bound of the insulation time suffices", "schon die untere Schranke der Dämmzeit genügt")
def surely_separates(t: float, t_ins_least: float) -> bool:
    return t <= t_ins_least


@condition("the floor hogs, so that its deck lies on the pulled edge", "die Decke hat ein negatives Moment")
def hogging_floor(assembly: str, M_y_fi: float | None) -> bool:
    return assembly == "floor" and M_y_fi is not None and M_y_fi < 0


@condition("the far lining lies on the timber", "die abgewandte Bekleidung liegt am Holz")
def touches_the_timber(assembly: str, h_cavity: float, h: float | None) -> bool:
    """In a wall with a deeper cavity, it may belong to a second row of studs."""
    return assembly == "floor" or h is None or h_cavity <= h


one_sided = (assembly, ~solid_panel, ~both_sides)
held_by_lining = (*one_sided, sheathed, touches_the_timber, still_braces)


@rule(ASSUMPTION, FAR, when=~gypsum_board)
def t_far_board(t_board: float) -> float:
    return t_board


@rule(ASSUMPTION, FAR, when=gypsum_board, empirical=True)
def t_far_board__gypsum(h_layer: float) -> float:
    """As for the start of charring behind it, by (3.11) of EN 1995-1-2."""
    return max(2.8 * h_layer - 14, 0)


@rule(ASSUMPTION, FAR, when=void, over="far board")
def t_far(t_f: float, t_far_board: Each) -> float:
    """Across a void it is in the fire once the near lining has failed."""
    return t_f + sum(t_far_board)


@rule(EN1995_1_2, "4.3.5(2)", when=void)
def t_braced(t_f: float, t_far: float) -> float:
    """Until 60 % of its thickness is left. Behind wool it lasts as long as the separation does."""
    return t_f + 0.4 * (t_far - t_f)


@default(ASSUMPTION, "bracing", when=held_by_lining)
def l_fi_z() -> float:
    """The far lining holds the timber in the plane, which is left to confirm."""
    return 0


@default(ASSUMPTION, "bracing", when=(*held_by_lining, ~hogging_floor))
def l_lateral() -> float:
    """The far lining holds the timber sideways, which is left to confirm."""
    return 0


@rule(ASSUMPTION, FAR, when=void, empirical=True)
def d_ef_far(t: float, t_far: float, beta_n: float, d_0: float) -> float:
    """As behind any lining that fails: twice as fast for 25 mm."""
    return min(2 * beta_n * (t - t_far), beta_n * (t - t_far) + 12.5) + d_0 * min((t - t_far) / 20, 1)


@rule(ASSUMPTION, FAR, when=(void, ~both_sides, burnt_through), replaces=(annex_d.h_ef, section_4_2_2.h_ef))
def h_ef(h: float, d_ef: float, d_ef_far: float) -> float:
    return max(h - d_ef - d_ef_far, 0)


@rule(ASSUMPTION, "separation", when=~in_cavity, empirical=True)
def t_ins_least_i(layer: str, h_layer: float, rho_layer: float | None, k_j: float) -> float:
    """The basic value of Annex E, with the lowest position factor of its tables."""
    if layer not in ("gypsum_A", "gypsum_H", "gypsum_F") and rho_layer is not None and rho_layer < LEAST_DENSITY[layer]:
        return 0
    return _LEAST_POSITION_FACTOR * MINUTES_PER_MM[layer] * h_layer * k_j


@rule(
    ASSUMPTION,
    "separation",
    when=equals("layer", "gypsum_fibre", "it is gypsum fibre", "es ist Gipsfaser"),
    replaces=t_ins_least_i,
)
def t_ins_least_i__fibre() -> float:
    """Annex E does not know it."""
    return 0


@rule(ASSUMPTION, "separation", when=in_cavity, empirical=True)
def t_ins_least_i__wool(layer: str, h_layer: float, rho_layer: float | None) -> float:
    """(E.7) and (E.8), with the lowest density factor of Table E.2."""
    if layer == "rock_wool" and rho_layer is not None and rho_layer >= 26:
        return 0.2 * h_layer
    if layer == "glass_wool" and rho_layer is not None and rho_layer >= 15:
        return 0.09 * h_layer
    return 0


@rule(ASSUMPTION, "separation", when=filled, over="course")
def t_ins_least(t_ins_least_i: Each) -> float:
    return sum(t_ins_least_i)


_SEPARATES = (
    "with fire on one side, the wall or floor must separate for as long; Annex E, `method: additive` or a given "
    "`t_ins` must show that",
    "bei einseitigem Brand muss der Raumabschluss ebenso lange halten; das zeigt Anhang E oder eine Vorgabe `t_ins`",
)
_BY_ANNEX_C = (*bearing, filled, ~both_sides, ~asks_E, ~known_to_separate)


@premise(EN1995_1_2, "C.1(1)", *_SEPARATES, when=(*_BY_ANNEX_C, surely_separates))
def separates_in_any_case(t: float, t_ins_least: float) -> bool:
    return t <= t_ins_least


@premise(EN1995_1_2, "C.1(1)", *_SEPARATES, when=(*_BY_ANNEX_C, ~surely_separates))
def separates_by_annex_E(t: float, t_ins: float) -> bool:
    return t <= t_ins


@premise(EN1995_1_2, "C.1(1)", *_SEPARATES, when=(*bearing, filled, ~both_sides, known_to_separate))
def separates_otherwise(t: float, t_separated: float) -> bool:
    return t <= t_separated


@condition("the joists are open to the fire", "die Balken liegen frei")
def open_joists(h_cladding: float | None) -> bool:
    return h_cladding == 0


to_confirm(
    EN1995_1_2,
    "5.2(1)P",
    "What is left of the deck carries its load from joist to joist.",
    "Der Rest der Schalung trägt seine Last von Balken zu Balken.",
    when=(*bearing, floor, void, open_joists),
)
to_confirm(
    EN1995_1_2,
    "4.3.5(1)",
    "Where no length is stated, the far lining is fixed so as to hold the timber in the plane and sideways.",
    "Wo keine Länge angegeben ist, hält die abgewandte Bekleidung das Holz in der Ebene und seitlich.",
    when=(*bearing, *held_by_lining),
)
