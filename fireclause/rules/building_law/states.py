"""The codes of four states, as far as they are known to differ from the model. All else follows the model."""

from fireclause.engine import (
    Each,
    Evidence,
    Standard,
    condition,
    declare,
    equals,
    limit,
    proviso,
    rule,
    stated,
    to_confirm,
)
from fireclause.rules.building_law import building_class, guideline, roles
from fireclause.rules.building_law.building_class import by_code
from fireclause.rules.building_law.roles import BEARING, having, in_basement, in_roof_space
from fireclause.symbols import Text


def _code(name: str, edition: str, english: str, german: str) -> Standard:
    return Standard(name, edition, Evidence.TEXT, Text(f"Building code of {english}", f"Bauordnung {german}"))


BAVARIA = _code("BayBO", "2025", "Bavaria", "Bayern")
NRW = _code("BauO NRW", "2024", "North Rhine-Westphalia", "Nordrhein-Westfalen")
BW = _code("LBO BW", "2026", "Baden-Württemberg", "Baden-Württemberg")
LOWER_SAXONY = _code("NBauO", "2025", "Lower Saxony", "Niedersachsen")
ITS_ORDINANCE = _code("DVO-NBauO", "", "Lower Saxony: implementing ordinance", "Niedersachsen: Durchführungsverordnung")

declare(
    A_part=("m2", "largest part of a unit that counts for class 4", "größter Teil einer Einheit für die Klasse 4"),
    role_is_stair_wall=("", "the role is that of a stair wall", "die Aufgabe ist die einer Treppenraumwand"),
    role_is_fire_wall=("", "the role is that of a fire wall", "die Aufgabe ist die einer Brandwand"),
    timber_clause=("", "reach of the timber clause", "Reichweite der Holzbauklausel"),
)

bavaria = equals("building_code", "BayBO", "the code of Bavaria holds", "es gilt die Bauordnung Bayerns")
nrw = equals("building_code", "BauO_NRW", "the code of NRW holds", "es gilt die Bauordnung NRW")
bw = equals("building_code", "LBO_BW", "the code of Baden-Württemberg holds", "es gilt die LBO Baden-Württemberg")
lower_saxony = equals("building_code", "NBauO", "the code of Lower Saxony holds", "es gilt die NBauO")
in_parts = stated("A_part", "the units are divided", "die Einheiten sind geteilt")


@rule(BAVARIA, "Art. 2(3)", when=bavaria, replaces=building_class.plain_farm)
def plain_farm(building_use: str) -> bool:
    """It need not be detached."""
    return building_use == "agricultural"


@rule(BAVARIA, "Art. 2(3)", when=(bavaria, in_parts), replaces=building_class.A_class_4)
def A_class_4(A_part: float) -> float:
    """Parts count that are walled off and have their own escape routes."""
    return A_part


@rule(NRW, "§ 2(3)", when=nrw, replaces=building_class.plain_farm)
def plain_farm__nrw(building_use: str) -> bool:
    """It need not be detached."""
    return building_use == "agricultural"


@rule(NRW, "§ 2(3)", when=(nrw, in_parts), replaces=building_class.A_class_4)
def A_class_4__nrw(A_part: float) -> float:
    """What a unit has in one storey counts."""
    return A_part


@rule(NRW, "§ 29(2)", when=(nrw, having("attic_wall")), replaces=roles.t_role__attic_wall, empirical=True)
def t_role(role: str, rated_class: float) -> float:
    return 30


@rule(NRW, "§ 26(3)")
def role_is_stair_wall(role: str) -> bool:
    return role == "stair_wall"


@condition("it is a stair wall", "es ist eine Treppenraumwand", over="role")
def stair_wall(role_is_stair_wall: Each) -> bool:
    return any(role_is_stair_wall)


@proviso(NRW, "§ 26(3)", when=(nrw, guideline.by_guideline, stair_wall))
def timber_clause(timber_term: str) -> bool:
    """It is closed to stair walls, so these must be hochfeuerhemmend themselves."""
    return timber_term == "hochfeuerhemmend"


to_confirm(
    BW,
    "§ 27(1)",
    "No significant loads act above the roof space.",
    "Über dem Dachraum wirken keine wesentlichen Lasten.",
    when=(by_code, bw, in_roof_space),
)


@limit(
    ITS_ORDINANCE,
    "§ 5, § 9",
    "the ratings of walls and columns in Lower Saxony are not coded; state them, as in `require feuerhemmend for …`",
    "die Anforderungen an Wände und Stützen in Niedersachsen sind nicht erfasst; sie sind selbst anzugeben",
    evidence=Evidence.UNCONFIRMED,
)
def paragraph_was_read(role: str) -> bool:
    return role not in ("column", "beam", "bracing", "joint", "bearing_wall")


@rule(ITS_ORDINANCE, "§ 5, § 9", when=(lower_saxony, having(*BEARING)), valid=paragraph_was_read, replaces=roles.t_role)
def t_role__structure(t_structure: float) -> float:
    return t_structure


@rule(
    ITS_ORDINANCE,
    "§ 10",
    when=(lower_saxony, having("top_ceiling"), ~in_basement),
    replaces=roles.t_role__floor,
    empirical=True,
)
def t_role__top_ceiling(role: str, t_floors: float) -> float:
    return min(t_floors, 30)


@rule(
    ITS_ORDINANCE, "§ 7", when=(lower_saxony, having("attic_wall")), replaces=roles.t_role__attic_wall, empirical=True
)
def t_role__attic_wall(role: str, rated_class: float) -> float:
    return 30 if rated_class >= 4 else 0


@rule(LOWER_SAXONY, "§ 26(3)")
def role_is_fire_wall(role: str) -> bool:
    return role == "fire_wall"


@condition("it stands for a fire wall", "es steht anstelle einer Brandwand", over="role")
def fire_wall(role_is_fire_wall: Each) -> bool:
    return any(role_is_fire_wall)


@proviso(LOWER_SAXONY, "§ 26(3)", when=(lower_saxony, guideline.by_guideline, fire_wall))
def timber_clause__lower_saxony(timber_term: str) -> bool:
    """It is closed to fire walls, which is read to include the walls in their place."""
    return timber_term == "hochfeuerhemmend"


to_confirm(
    LOWER_SAXONY,
    "§ 2(3)",
    "Where escape relies on the brigade, `top_floor` is measured from where the ladder stands. A balcony on an escape "
    "route is a `gallery`.",
    "Führt der Rettungsweg über die Feuerwehr, zählt `top_floor` ab der Aufstellfläche. Ein Balkon im Rettungsweg ist "
    "eine `gallery`.",
    when=(by_code, lower_saxony),
)
