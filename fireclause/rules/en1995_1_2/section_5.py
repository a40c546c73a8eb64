"""Section 5: what a rating asks of a wall or floor, and from where it burns."""

from fireclause.engine import (
    Each,
    check,
    condition,
    declare,
    default,
    equals,
    followed,
    limit,
    premise,
    rule,
    stated,
    warning,
)
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics import ASSUMPTION

declare(
    criteria=("", "criteria of the rating", "Kriterien der Klasse"),
    criteria_checked=("", "criteria that are checked", "nachgewiesene Kriterien"),
    assembly=("", "wall or floor", "Wand oder Decke"),
    carries=("", "it carries a load", "das Bauteil trägt"),
    structural=("", "it may carry a load", "das Bauteil kann tragend sein"),
    separating=("", "it bounds a fire compartment", "das Bauteil ist raumabschließend"),
    filling=("", "what lies behind the lining", "Schicht hinter der Bekleidung"),
    sheathed=("", "the far side is lined", "die abgewandte Seite ist beplankt"),
    s_frame=("mm", "spacing of the studs or joists", "Abstand der Stiele oder Balken"),
    layer=("", "material of the layer", "Baustoff der Lage"),
    h_layer=("mm", "thickness of the layer", "Dicke der Lage"),
    rho_layer=("kg/m3", "density of the layer", "Rohdichte der Lage"),
    t_separated=("min", "time for which it is known to separate", "anderweitig nachgewiesener Raumabschluss"),
    separation=("", "separation, shown otherwise", "Raumabschluss, anderweitig nachgewiesen"),
    board_joints=("", "joints of the boards", "Fugen der Platten"),
)

assembly = stated("assembly", "the element is a wall or a floor", "das Element ist eine Wand oder Decke")
wall = equals("assembly", "wall", "the element is a wall", "das Element ist eine Wand")
floor = equals("assembly", "floor", "the element is a floor", "das Element ist eine Decke")
loaded = equals("carries", True, "it carries a load", "das Bauteil trägt")
solid_panel = equals("filling", "clt", "it is of cross-laminated timber", "das Bauteil ist aus Brettsperrholz")
sheathed = equals("sheathed", True, "the far side is lined", "die abgewandte Seite ist beplankt")
names_separation = equals("criteria", ("E", "EI", "RE", "REI"), "the rating names E", "die Klasse nennt E")
asks_R = equals("criteria_checked", ("R", "RE", "REI"), "R is required", "R ist verlangt")
asks_E = equals("criteria_checked", ("E", "RE", "EI", "REI"), "E is required", "E ist verlangt")
asks_I = equals("criteria_checked", ("EI", "REI"), "I is required", "I ist verlangt")
known_to_separate = stated("t_separated", "its separation is shown otherwise", "der Raumabschluss ist anders belegt")
bearing = (assembly, asks_R, loaded)


@condition("the rating asks for more than R", "die Klasse verlangt mehr als R")
def names_more_than_R(criteria: str, separating: bool) -> bool:
    return criteria != "R" and (separating or criteria != "F")


@condition("the fire is on both sides", "der Brand wirkt beidseitig")
def both_sides(n_edges: float) -> bool:
    return n_edges == 2


@default(EN1995_1_2, "5.2(1)P", when=assembly)
def separating(assembly: str, criteria: str) -> bool:
    """A wall that is asked for R alone may stand inside the compartment, and so burns on both sides."""
    return assembly == "floor" or criteria != "R"


@rule(EN1995_1_2, "5.1(1)", when=assembly)
def criteria_checked(criteria: str, separating: bool, structural: bool) -> str:
    """A German class F asks for whatever the element may do."""
    if criteria != "F":
        return criteria
    if not separating:
        return "R"
    if structural:
        return "REI"
    return "EI"


@rule(EN1995_1_2, "5.1(1)", when=(assembly, known_to_separate), replaces=criteria_checked)
def criteria_checked__rest(t_separated: float) -> str:
    """Only R is left to compute."""
    return "R"


@limit(
    EN1995_1_2,
    "5.1(1)",
    "the separation is shown only up to a certain time, and only for a separating element",
    "der Raumabschluss ist nur bis zu einer bestimmten Dauer belegt, und nur für ein raumabschließendes Bauteil",
)
def still_separates(t: float, t_separated: float, separating: bool) -> bool:
    return separating and t <= t_separated


@check(EN1995_1_2, "5.1(1)", when=(assembly, known_to_separate, names_more_than_R), valid=still_separates)
def separation(t: float, t_separated: float) -> bool:
    return t <= t_separated


@rule(EN1995_1_2, "5.1(1)", when=bearing)
def system() -> str:
    """Studs, joists and plies are checked as timber members."""
    return "timber"


@rule(EN1995_1_2, "5.2(1)P", when=assembly)
def n_edges(separating: bool) -> float:
    if separating:
        return 1
    return 2


@rule(EN1995_1_2, "5.2(1)P", when=(assembly, ~solid_panel))
def n_sides(filling: str) -> float:
    if filling == "void":
        return 2
    return 0


@premise(
    EN1995_1_2,
    "5.1(1)",
    "only a wall or a floor can show the criteria E and I",
    "nur eine Wand oder Decke kann die Kriterien E und I erfüllen",
    when=(names_separation, ~assembly),
)
def can_separate(floor_plate: bool | None) -> bool:
    return floor_plate is not None


@premise(
    EN1995_1_2,
    "5.1(1)",
    "for E and I, the element must be a separating one",
    "für E und I muss das Bauteil raumabschließend sein",
    when=(assembly, asks_E),
)
def separates(separating: bool) -> bool:
    return separating


@premise(
    EN1995_1_2,
    "5.1(1)",
    "for R, the element needs its timber and the forces or loads on it; one that carries nothing takes EI",
    "für R braucht das Bauteil sein Holz und dessen Schnittgrößen oder Lasten; trägt es nichts, gilt EI",
    when=(assembly, asks_R),
)
def has_forces(carries: bool) -> bool:
    return carries


@premise(
    EN1995_1_2,
    "5.1(1)",
    "an axial force or a moment about y must act, and no moment about z",
    "eine Normalkraft oder ein Moment um y muss wirken, und kein Moment um z",
    when=bearing,
    over="case",
)
def is_stressed(N_fi: Each, M_y_fi: Each, M_z_fi: Each) -> bool:
    return (any(N_fi) or any(M_y_fi)) and not any(M_z_fi)


@premise(
    EN1995_1_2,
    "5.2(1)P",
    "a floor must be a separating one, since the methods know no fire from above",
    "eine Decke muss raumabschließend sein, da die Verfahren keinen Brand von oben kennen",
    when=floor,
)
def burns_from_below(separating: bool) -> bool:
    return separating


@premise(
    ASSUMPTION,
    "building law",
    "the rating must not restrict combustible parts, unless it is a legal term and a `building` states "
    "`timber_guideline: 2024`",
    "die Klasse darf brennbare Teile nicht beschränken, außer als bauaufsichtliche Anforderung mit "
    "`timber_guideline: 2024` in `building`",
    when=(assembly, ~asks_R),
)
def frame_may_burn(restricts_combustibles: bool | None) -> bool:
    return restricts_combustibles is None


@warning(
    ASSUMPTION,
    "no load",
    "No forces or loads are stated, so the class F is checked as EI, without R.",
    "Ohne Schnittgrößen und Lasten wird die Klasse F als EI nachgewiesen, ohne R.",
    when=(assembly, ~loaded),
)
def carries_nothing(criteria: str, criteria_checked: str) -> bool:
    return criteria == "F" and criteria_checked == "EI"


followed(EN1995_1_2, "2.1.1(2)P", "Checked by the insulation time.", "Über die Dämmzeit nachgewiesen.", by="t_ins")
followed(
    EN1995_1_2, "2.1.2(3)", "The insulation time is that to this rise.", "Die Dämmzeit reicht bis dahin.", by="t_ins"
)
followed(EN1995_1_2, "5.3(1)", "Each layer counts by its place.", "Jede Lage zählt nach ihrer Stelle.", by="t_ins")
