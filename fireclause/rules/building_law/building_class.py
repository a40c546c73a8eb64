"""§ 2: the class of a building, and whether it is a special one."""

from fireclause.engine import condition, declare, equals, limit, rule, stated, to_confirm
from fireclause.rules.building_law import MBO
from fireclause.rules.mechanics import ASSUMPTION

declare(
    building_code=("", "building code", "Bauordnung"),
    h_floor=("m", "height of the highest floor that can be lived on", "Höhe des obersten möglichen Aufenthaltsraums"),
    n_units=("-", "number of units", "Zahl der Nutzungseinheiten"),
    A_unit=("m2", "area of the largest unit", "Fläche der größten Nutzungseinheit"),
    A_units=("m2", "area of all units", "Fläche aller Nutzungseinheiten"),
    A_largest=("m2", "area that counts as the largest unit", "als größte Einheit angesetzte Fläche"),
    A_class_4=("m2", "area that decides on class 4", "für die Gebäudeklasse 4 maßgebende Fläche"),
    detached=("", "the building is detached", "das Gebäude steht frei"),
    underground=("", "the building lies underground", "das Gebäude ist unterirdisch"),
    building_use=("", "use of the building", "Nutzung des Gebäudes"),
    special=("", "special building", "Sonderbau"),
    plain_farm=("", "it is a farm building of class 1", "es ist ein landwirtschaftliches Gebäude der Klasse 1"),
    building_class=("-", "building class", "Gebäudeklasse", "GK"),
    rated_class=("-", "class that the ratings go by", "Gebäudeklasse, nach der sich die Anforderungen richten", "GK"),
    small_house=("", "it is a dwelling of class 1 or 2", "es ist ein Wohngebäude der Klasse 1 oder 2"),
)

by_code = stated("t_code", "the building code asks for the rating", "die Bauordnung verlangt die Klasse")
is_special = equals("special", ("yes", "assembly"), "it is a special building", "es ist ein Sonderbau")


@condition("the building lies underground", "das Gebäude ist unterirdisch")
def below_ground(underground: bool | None) -> bool:
    return underground is True


@limit(
    MBO,
    "§ 2(4)",
    "a special building needs its own ordinance or a fire concept; state its ratings, as in `require R90 for …`",
    "ein Sonderbau braucht seine Verordnung oder ein Brandschutzkonzept; die Klassen sind selbst anzugeben",
)
def standard_building(special: str) -> bool:
    return special == "no"


@limit(
    MBO,
    "§ 2(4) no. 1",
    "above 22 m it is a high-rise building, and so a special one; state its ratings, as in `require R90 for …`",
    "über 22 m ist es ein Hochhaus und damit ein Sonderbau; die Klassen sind selbst anzugeben",
    empirical=True,
)
def no_high_rise(h_floor: float) -> bool:
    return h_floor <= 22


@rule(ASSUMPTION, "areas")
def A_largest(A_unit: float, A_units: float, n_units: float) -> float:
    """The largest unit is no smaller than the mean."""
    return max(A_unit, A_units / n_units)


@rule(MBO, "§ 2(3)")
def plain_farm(building_use: str, detached: bool) -> bool:
    return building_use == "agricultural" and detached


@rule(MBO, "§ 2(3)")
def A_class_4(A_largest: float) -> float:
    return A_largest


@rule(MBO, "§ 2(3)", when=~below_ground, empirical=True)
def building_class(
    plain_farm: bool, h_floor: float, n_units: float, A_units: float, detached: bool, A_class_4: float
) -> float:
    if plain_farm:
        return 1
    if h_floor <= 7 and n_units <= 2 and A_units <= 400:
        return 1 if detached else 2
    if h_floor <= 7:
        return 3
    if h_floor <= 13 and A_class_4 <= 400:
        return 4
    return 5


@rule(MBO, "§ 2(3)", when=below_ground)
def building_class__underground(underground: bool) -> float:
    return 5


@rule(MBO, "§ 2(4)", valid=(standard_building, no_high_rise))
def rated_class(building_class: float) -> float:
    return building_class


@rule(MBO, "§ 2(3)")
def small_house(building_use: str, rated_class: float) -> bool:
    return building_use == "residential" and rated_class <= 2


to_confirm(
    MBO,
    "§ 2",
    "The facts of the `building` are right, nothing else makes it a special one, and the state's code asks no more.",
    "Die Angaben in `building` treffen zu, nichts sonst macht es zum Sonderbau, und das Land verlangt nicht mehr.",
    when=by_code,
)
