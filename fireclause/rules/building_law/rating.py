"""From an element's roles to its rating."""

from fireclause.engine import (
    Each,
    Evidence,
    Standard,
    Table,
    check,
    condition,
    declare,
    equals,
    limit,
    rule,
    stated,
    to_confirm,
    warning,
)
from fireclause.rules.building_law import MBO
from fireclause.rules.building_law.building_class import by_code
from fireclause.symbols import Text

CLASSES = Standard(
    "MVV TB",
    "",
    Evidence.SECONDARY,
    Text(
        "Technical building rules: the classes for the legal terms", "Technische Baubestimmungen: Zuordnung der Klassen"
    ),
)

declare(
    element_sort=("", "wall, floor or linear element", "Wand, Decke oder stabförmiges Bauteil"),
    load_bearing=("", "it carries or braces", "das Bauteil trägt oder steift aus"),
    n_roles=("-", "number of roles", "Zahl der Aufgaben"),
    duty=("", "which of its ratings is meant", "welche seiner Klassen gemeint ist"),
    proof=("", "kind of proof", "Art des Nachweises"),
    t_code=("min", "minutes that the building code asks for", "von der Bauordnung verlangte Dauer"),
    t_separating=("min", "minutes for which it must separate", "verlangte Dauer des Raumabschlusses"),
    t_asked=("min", "minutes of the rating", "Dauer der Klasse"),
    legal_term=("", "requirement in the words of the code", "bauaufsichtliche Anforderung"),
    one_sided=("", "the fire is put on one side only", "der Brand ist nur auf einer Seite angesetzt"),
    required_rating=("", "rating that the building code asks for", "von der Bauordnung verlangte Klasse"),
)

TERMS = Table({0: "none", 30: "feuerhemmend", 60: "hochfeuerhemmend", 90: "feuerbeständig"})

resolving = stated("n_roles", "building law is being applied", "das Bauordnungsrecht wird angewendet")
deriving = equals("duty", ("whole", "separation"), "the rating is derived", "die Klasse wird abgeleitet")
shorter_separation = equals("duty", "separation", "it separates for less long", "der Raumabschluss ist kürzer")
unrated = equals("proof", "no rating", "no rating is known or needed", "keine Klasse ist bekannt oder nötig")
linear = equals("element_sort", "linear", "it is a member or a joint", "es ist ein Stab oder ein Anschluss")
a_wall = equals("element_sort", "wall", "it is a wall", "es ist eine Wand")
a_floor = equals("element_sort", "floor", "it is a floor", "es ist eine Decke")
carrying = equals("load_bearing", True, "it carries or braces", "das Bauteil trägt oder steift aus")


@condition("it must separate", "es muss raumabschließend sein")
def must_separate(t_separating: float) -> bool:
    return t_separating > 0


@limit(
    MBO,
    "§ 26(2)",
    "the element needs a `role`, such as `column`, `beam`, `floor` or `separating_wall`",
    "das Bauteil braucht eine Aufgabe (`role`), etwa `column`, `beam`, `floor` oder `separating_wall`",
)
def has_a_role(n_roles: float) -> bool:
    return n_roles > 0


@rule(MBO, "§ 26(2)", when=deriving, valid=has_a_role, over="role")
def t_code(t_role: Each) -> float:
    return max(t_role)


@rule(MBO, "§ 26(2)", when=deriving, valid=has_a_role, over="role")
def t_separating(t_role_separating: Each) -> float:
    return max(t_role_separating)


@rule(CLASSES, "Annex 4", when=deriving)
def legal_term(t_code: float) -> str:
    return TERMS[t_code]


@rule(CLASSES, "Annex 4", when=(deriving, ~shorter_separation))
def t_asked(t_code: float, legal_term: str) -> float:
    return t_code


@rule(CLASSES, "Annex 4", when=shorter_separation)
def t_asked__separation(t_separating: float) -> float:
    return t_separating


@rule(CLASSES, "Annex 4", when=deriving)
def t(t_asked: float) -> float:
    """A search varies it, so building law goes by t_asked."""
    return t_asked


@rule(CLASSES, "Annex 4", when=deriving)
def criteria(element_sort: str, load_bearing: bool, t_asked: float, t_code: float, t_separating: float) -> str:
    """What must stand for longer than it separates gets two results."""
    if element_sort == "linear" or t_separating < t_asked:
        return "R"
    if load_bearing and t_asked == t_code:
        return "REI"
    return "EI"


@check(MBO, "§ 26(2)", when=unrated)
def required_rating(t_code: float) -> bool:
    """There is nothing to compute where it is zero."""
    return t_code == 0


@warning(
    MBO,
    "§ 26(2)",
    "The building code asks no fire resistance of it, so nothing is computed.",
    "Die Bauordnung verlangt keinen Feuerwiderstand, daher wird nichts berechnet.",
    when=unrated,
)
def nothing_is_asked(t_code: float) -> bool:
    return t_code == 0


to_confirm(
    MBO,
    "§ 26(2)",
    "It carries and braces nothing that needs a rating; else it takes a further role, such as `beam` or `bracing`.",
    "Es trägt nichts und steift nichts aus, was eine Klasse braucht; sonst gilt auch `beam` oder `bracing`.",
    when=(by_code, unrated),
)
to_confirm(
    MBO,
    "§ 27",
    "The wall neither carries nor braces; else it takes the role `bearing_wall` too.",
    "Die Wand trägt nicht und steift nicht aus; sonst gilt auch die Aufgabe `bearing_wall`.",
    when=(by_code, ~unrated, a_wall, ~carrying),
)
to_confirm(
    MBO,
    "§ 26(2)",
    "The wall or floor that it is part of is shown to separate for {t_separating} min.",
    "Für die Wand oder Decke, zu der es gehört, ist der Raumabschluss über {t_separating} min nachgewiesen.",
    when=(by_code, linear, must_separate),
)
to_confirm(
    MBO,
    "§ 31",
    "The floor also resists a fire from above, which is not computed.",
    "Die Decke widersteht auch einem Brand von oben, der nicht berechnet wird.",
    when=(by_code, a_floor, must_separate),
)
