"""§§ 27 to 39: the minutes that each role needs. An element with several roles meets them all."""

from fireclause.engine import Condition, Table, declare, equals, limit, rule, to_confirm
from fireclause.rules.building_law import MBO
from fireclause.rules.mechanics import ASSUMPTION

declare(
    role=("", "role in the building", "Aufgabe im Gebäude"),
    storey=("", "storey", "Geschoss"),
    t_structure=("min", "minutes for the structure of this storey", "Dauer für das Tragwerk dieses Geschosses"),
    t_floors=("min", "minutes for the floor over this storey", "Dauer für die Decke über diesem Geschoss"),
    incombustible=("", "none of its materials can burn", "alle Baustoffe sind nichtbrennbar"),
    t_carried=("min", "minutes for what it holds up", "Dauer für das, was es trägt"),
    t_role=("min", "minutes that the role asks for", "für die Aufgabe verlangte Dauer"),
    t_role_separating=("min", "minutes for which the role separates", "für die Aufgabe verlangter Raumabschluss"),
    role_bans_burning=("", "the role bans combustible materials", "die Aufgabe verlangt nichtbrennbare Baustoffe"),
    role_needs_impact=("", "the role asks for resistance to impact", "die Aufgabe verlangt Stoßbeanspruchung"),
)

BEARING = ("column", "beam", "bracing", "joint", "bearing_wall")
FLOORS = ("floor", "gallery", "top_ceiling", "attic_ceiling", "hazard_floor", "farm_floor")
WALLS = (
    *("outer_wall", "separating_wall", "attic_wall", "hall_wall", "hazard_wall", "fire_wall", "farm_wall"),
    *("stair_wall", "corridor_wall", "shaft_wall"),
)
ROOFS = ("roof", "eaves_roof", "annex_roof", "stair_top")
OTHERS = ("balcony", "stair", "outside_stair")
ROLES = (*BEARING, *FLOORS, *WALLS, *ROOFS, *OTHERS)

ABOVE_GROUND = Table({1: 0, 2: 30, 3: 30, 4: 60, 5: 90})
BASEMENT = Table({1: 30, 2: 30, 3: 90, 4: 90, 5: 90})
FROM_CLASS_3 = Table({1: 0, 2: 0, 3: 30, 4: 60, 5: 90})


def having(*roles: str) -> Condition:
    names = " or ".join(roles)
    return equals("role", roles, f"its role is {names}", f"seine Aufgabe ist {names.replace(' or ', ' oder ')}")


in_basement = equals("storey", "basement", "it lies in a basement", "es liegt im Kellergeschoss")
in_roof_space = equals("storey", "roof_space", "it lies in the top roof space", "es liegt im obersten Dachraum")
separates = having(*FLOORS, *WALLS, *ROOFS[1:])


@rule(MBO, "§ 27(1)", when=~in_basement, empirical=True)
def t_structure(storey: str, rated_class: float) -> float:
    if storey == "roof_space":
        return 0
    return ABOVE_GROUND[rated_class]


@rule(MBO, "§ 27(2)", when=in_basement, empirical=True)
def t_structure__basement(storey: str, rated_class: float) -> float:
    return BASEMENT[rated_class]


@rule(MBO, "§ 31(1)", when=~in_basement, empirical=True)
def t_floors(storey: str, rated_class: float) -> float:
    if storey == "roof_space":
        return 0
    return ABOVE_GROUND[rated_class]


@rule(MBO, "§ 31(2)", when=in_basement, empirical=True)
def t_floors__basement(storey: str, rated_class: float) -> float:
    return BASEMENT[rated_class]


@rule(MBO, "§ 27", when=having(*BEARING))
def t_role(role: str, t_structure: float) -> float:
    """Beams, bracing and joints take the rating of the structure that they are part of."""
    return t_structure


@limit(
    ASSUMPTION,
    "supports",
    "what it holds up must have a known rating, of 90 min at most; else state the rating of this element too",
    "was es trägt, braucht eine bekannte Klasse von höchstens 90 min; sonst ist auch seine Klasse anzugeben",
)
def load_is_rated(t_carried: float | None) -> bool:
    return t_carried is not None


@rule(ASSUMPTION, "supports", when=having("support"), valid=load_is_rated)
def t_role__support(t_carried: float) -> float:
    """It must last as long as what it holds up."""
    return t_carried


@rule(MBO, "§ 31", when=having("floor", "gallery", "top_ceiling"))
def t_role__floor(role: str, t_floors: float) -> float:
    return t_floors


@rule(MBO, "§ 31(1)", when=having("balcony"), empirical=True)
def t_role__balcony(role: str, rated_class: float) -> float:
    return 0


@rule(MBO, "§ 31(2)", when=having("hazard_floor", "farm_floor"), empirical=True)
def t_role__heavy_floor(role: str, small_house: bool) -> float:
    if role == "hazard_floor" and small_house:
        return 0
    return 90


@rule(MBO, "§ 26(2)")
def incombustible(construction_own: float | None, construction_classified: float | None) -> bool:
    if construction_own is None:
        return construction_classified == 1
    return construction_own == 1 and (construction_classified is None or construction_classified == 1)


@rule(MBO, "§ 28(2), (5)", when=having("outer_wall"), empirical=True)
def t_role__outer_wall(role: str, rated_class: float, incombustible: bool) -> float:
    """Nothing is asked of one that cannot burn."""
    if rated_class <= 3 or incombustible:
        return 0
    return 30


@rule(MBO, "§ 29(3), (6)", when=having("separating_wall", "hall_wall"), empirical=True)
def t_role__separating_wall(role: str, small_house: bool, t_structure: float) -> float:
    if small_house:
        return 0
    return max(t_structure, 30)


@rule(MBO, "§ 29(3), (6)", when=having("hazard_wall"), empirical=True)
def t_role__hazard_wall(role: str, small_house: bool) -> float:
    if small_house:
        return 0
    return 90


@rule(MBO, "§ 29(4), (6)", when=having("attic_ceiling"), empirical=True)
def t_role__attic_ceiling(role: str, small_house: bool) -> float:
    if small_house:
        return 0
    return 30


@rule(MBO, "§ 29(2)", when=having("attic_wall"), empirical=True)
def t_role__attic_wall(role: str, rated_class: float) -> float:
    """The model code asks for no wall towards an unconverted roof space."""
    return 0


@rule(MBO, "§ 30(3)", when=having("fire_wall", "farm_wall"), empirical=True)
def t_role__fire_wall(role: str, rated_class: float) -> float:
    if role == "farm_wall" or rated_class == 5:
        return 90
    return 60


@rule(MBO, "§ 32", when=having("roof"), empirical=True)
def t_role__roof(role: str, rated_class: float) -> float:
    return 0


@rule(MBO, "§ 32(6)", when=having("eaves_roof"), empirical=True)
def t_role__eaves_roof(role: str, rated_class: float) -> float:
    return 30


@rule(MBO, "§ 32(7)", when=having("annex_roof"), empirical=True)
def t_role__annex_roof(role: str, building_use: str, rated_class: float) -> float:
    """As the floors of the building that it joins."""
    if building_use == "residential" and rated_class <= 3:
        return 0
    return ABOVE_GROUND[rated_class]


@rule(MBO, "§ 34(4)", when=having("stair", "outside_stair"), empirical=True)
def t_role__stair(role: str, rated_class: float, incombustible: bool) -> float:
    if role == "stair" and (rated_class == 5 or (rated_class == 3 and not incombustible)):
        return 30
    return 0


@rule(MBO, "§ 35(4)", when=having("stair_wall", "stair_top"), empirical=True)
def t_role__stair_wall(role: str, rated_class: float) -> float:
    return FROM_CLASS_3[rated_class]


@rule(MBO, "§ 36(4)", when=having("corridor_wall"), empirical=True)
def t_role__corridor_wall(role: str, storey: str, small_house: bool, rated_class: float) -> float:
    if storey == "basement" and not small_house:
        return BASEMENT[rated_class]
    if rated_class <= 2:
        return 0
    return 30


@rule(MBO, "§ 39(2)", when=having("shaft_wall"), empirical=True)
def t_role__shaft_wall(role: str, rated_class: float) -> float:
    return FROM_CLASS_3[rated_class]


@rule(MBO, "§ 26(2)", when=separates)
def t_role_separating(t_role: float) -> float:
    return t_role


@rule(MBO, "§ 26(2)", when=~separates, empirical=True)
def t_role_separating__open(role: str) -> float:
    return 0


# Materials and impact


@rule(MBO, "§ 30(3)", when=having("fire_wall", "farm_wall"))
def role_bans_burning(role: str, rated_class: float) -> bool:
    return role == "farm_wall" or rated_class == 5


@rule(MBO, "§ 34(4)", when=having("stair", "outside_stair"))
def role_bans_burning__stair(role: str, rated_class: float) -> bool:
    return rated_class >= (4 if role == "stair" else 3)


@rule(MBO, "§ 35(4)", when=having("stair_wall"))
def role_bans_burning__stair_wall(rated_class: float) -> bool:
    return rated_class == 5


@rule(MBO, "§ 39(2)", when=having("shaft_wall"))
def role_bans_burning__shaft_wall(rated_class: float) -> bool:
    return rated_class == 5


@rule(MBO, "§ 26(2)", when=~having("fire_wall", "farm_wall", "stair", "outside_stair", "stair_wall", "shaft_wall"))
def role_bans_burning__other(role: str) -> bool:
    return False


@rule(MBO, "§ 30(3), § 35(4)")
def role_needs_impact(role: str, rated_class: float) -> bool:
    return role == "farm_wall" or (role in ("fire_wall", "stair_wall") and rated_class >= 4)


to_confirm(
    MBO,
    "§ 27(1)",
    "The storey lies in the roof space, no habitable room is possible above it, and no separating wall ends at a "
    "ceiling that this element carries or braces, which would make it an `attic_ceiling`.",
    "Das Geschoss liegt im Dachraum, darüber sind keine Aufenthaltsräume möglich, und keine Trennwand endet an einer "
    "Decke, die das Bauteil trägt oder aussteift; sonst gilt `attic_ceiling`.",
    when=in_roof_space,
)
