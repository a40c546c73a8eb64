"""The ordinances on places of assembly of Baden-Württemberg and Saxony, which differ in two points."""

from fireclause.engine import Evidence, Standard, condition, declare, equals, limit, rule
from fireclause.rules.building_law import MBO, building_class, roles
from fireclause.rules.building_law.building_class import no_high_rise
from fireclause.rules.building_law.roles import having, in_basement
from fireclause.symbols import Text

ORDINANCE = Standard(
    "VStättVO",
    "",
    Evidence.TEXT,
    Text(
        "Ordinances on places of assembly of Baden-Württemberg (BW) and Saxony (SN), in undated copies",
        "Versammlungsstättenverordnungen von Baden-Württemberg (BW) und Sachsen (SN), undatierte Abschriften",
    ),
)

declare(
    ordinance=(
        "",
        "state whose ordinance on places of assembly holds",
        "Land, dessen Versammlungsstättenverordnung gilt",
    ),
    single_storey=("", "it has one storey, at ground level", "das Gebäude ist erdgeschossig"),
    sprinklered=("", "it has sprinklers", "es hat eine automatische Löschanlage"),
)

venue = equals("special", "assembly", "it is a place of assembly", "es ist eine Versammlungsstätte")


@condition("the ordinance is coded", "die Verordnung ist erfasst")
def coded(ordinance: str | None) -> bool:
    return ordinance is not None


@limit(
    MBO,
    "§ 2(4) no. 7",
    "a place of assembly goes by its state's `ordinance`, of which only BW and SN are coded; elsewhere state the "
    "ratings, as in `require feuerhemmend for …`",
    "eine Versammlungsstätte richtet sich nach der Verordnung des Landes (`ordinance`); erfasst sind nur BW und SN, "
    "sonst sind die Klassen selbst anzugeben",
)
def ordinance_is_coded(ordinance: str | None) -> bool:
    return ordinance is not None


@rule(MBO, "§ 2(4) no. 7", when=(venue, ~coded), valid=ordinance_is_coded, replaces=building_class.rated_class)
def rated_class__unknown(building_class: float) -> float:
    return building_class


@rule(ORDINANCE, "§ 1(4)", when=(venue, coded), valid=no_high_rise, replaces=building_class.rated_class)
def rated_class(building_class: float, ordinance: str, single_storey: bool) -> float:
    """For all that the ordinance does not rate itself."""
    if ordinance == "SN" and single_storey:
        return max(building_class, 3)
    return 5


@rule(ORDINANCE, "§ 3(1)", when=(venue, ~in_basement), replaces=roles.t_structure, empirical=True)
def t_structure(rated_class: float, single_storey: bool, sprinklered: bool) -> float:
    if not single_storey:
        return 90
    return 0 if sprinklered else 30


@rule(ORDINANCE, "§ 3(1)", when=(venue, ~in_basement), replaces=roles.t_floors)
def t_floors(t_structure: float) -> float:
    return t_structure


@rule(ORDINANCE, "§ 3(1)", when=(venue, having("balcony")), replaces=roles.t_role__balcony)
def t_role__balcony(role: str, t_structure: float) -> float:
    """It counts as a part of the structure."""
    return t_structure


@rule(ORDINANCE, "§ 3(2)", when=(venue, having("outer_wall")), replaces=roles.role_bans_burning__other)
def role_bans_burning(single_storey: bool) -> bool:
    return not single_storey


@rule(ORDINANCE, "§ 3(3)", when=(venue, having("hall_wall")), replaces=roles.t_role__separating_wall, empirical=True)
def t_role__hall_wall(role: str, t_structure: float) -> float:
    return max(t_structure, 30)


@rule(ORDINANCE, "§ 4(1)", when=(venue, having("roof")), replaces=roles.t_role__roof, empirical=True)
def t_role__roof(role: str, rated_class: float, ordinance: str, single_storey: bool, sprinklered: bool) -> float:
    if sprinklered:
        return 0
    return 90 if ordinance == "SN" and not single_storey else 30
