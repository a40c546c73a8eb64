"""§ 26(2): what an element may be made of, and what else the code asks beside the minutes.

The kinds of construction are numbered as in the code: 1 cannot burn, 2 has a structure that cannot, 3 has a combustible
one that is encapsulated, and 4 is combustible.
"""

from fireclause.engine import Each, condition, declare, limit, proviso, rule, to_confirm
from fireclause.rules.building_law import MBO
from fireclause.rules.building_law.building_class import by_code
from fireclause.rules.building_law.rating import a_wall, deriving, linear, resolving
from fireclause.rules.mechanics import ASSUMPTION

declare(
    construction=(
        "-",
        "kind of construction, from 1 (cannot burn) to 4",
        "Bauart, von 1 (nichtbrennbar) bis 4 (brennbar)",
    ),
    construction_own=(
        "-",
        "kind of construction by its materials, 4 being combustible",
        "Bauart nach den Baustoffen; 4 ist brennbar",
    ),
    construction_allowed=("-", "last kind of construction that is allowed", "letzte zulässige Bauart"),
    combustibility=("", "combustibility", "Brandverhalten der Baustoffe"),
    impact=("", "impact (M)", "Stoßbeanspruchung (M)"),
    either_side=("", "fire on either side", "Brand von jeder Seite"),
    route_lining=("", "lining towards the escape route or shaft", "Bekleidung zum Rettungsweg oder Schacht"),
    role_faces_route=(
        "",
        "the role bounds a stair, corridor or shaft",
        "die Aufgabe begrenzt Treppe, Flur oder Schacht",
    ),
    role_has_two_sides=("", "the fire may come from either side", "der Brand kann von jeder Seite kommen"),
    starts_with_gypsum=("", "the face is of gypsum", "die Seite besteht aus Gips"),
)


@condition("the rating restricts combustible parts", "die Klasse beschränkt brennbare Teile")
def restricted(construction_allowed: float | None) -> bool:
    return construction_allowed is not None and construction_allowed < 4


@condition("its construction is allowed as it is", "die Bauart ist ohne Weiteres zulässig")
def allowed_as_it_is(construction: float, construction_allowed: float) -> bool:
    return construction <= construction_allowed


@condition("no part of it may burn", "kein Teil darf brennbar sein")
def must_not_burn(construction_allowed: float) -> bool:
    return construction_allowed == 1


@condition("a role asks for resistance to impact", "eine Aufgabe verlangt Stoßbeanspruchung", over="role")
def under_impact(role_needs_impact: Each) -> bool:
    return any(role_needs_impact)


@condition("it bounds a stair, a corridor or a shaft", "es begrenzt eine Treppe, einen Flur oder Schacht", over="role")
def faces_a_route(role_faces_route: Each) -> bool:
    return any(role_faces_route)


@condition("it is described, and combustible", "es ist beschrieben und brennbar")
def of_timber(timber_build: str | None) -> bool:
    return timber_build is not None


@condition("the fire is put on one side only", "der Brand ist nur auf einer Seite angesetzt")
def on_one_side(one_sided: bool | None) -> bool:
    return one_sided is True


@rule(MBO, "§ 26(2)", when=resolving, over="role", empirical=True)
def construction_allowed(role_bans_burning: Each, t_code: float) -> float:
    if any(role_bans_burning):
        return 1
    if t_code == 90:
        return 2
    if t_code == 60:
        return 3
    return 4


@limit(
    MBO,
    "§ 26(2)",
    "its materials must be known; state the `construction` in its `classified` block",
    "seine Baustoffe müssen bekannt sein; `construction` im Block `classified` angeben",
)
def materials_known(construction: float | None) -> bool:
    return construction is not None


@condition("its materials are known", "seine Baustoffe sind bekannt")
def known(construction: float | None) -> bool:
    return construction is not None


@proviso(MBO, "§ 26(2)", when=(restricted, ~known), valid=materials_known)
def combustibility__unknown(construction_allowed: float) -> bool:
    return construction_allowed == 4


@proviso(MBO, "§ 26(2)", when=(restricted, known, allowed_as_it_is))
def combustibility(construction: float, construction_allowed: float) -> bool:
    return construction <= construction_allowed


@limit(
    MBO,
    "§ 26(2)",
    "its role or its rating asks for materials that cannot burn",
    "seine Aufgabe oder Klasse verlangt nichtbrennbare Baustoffe",
    fails=True,
)
def cannot_burn(construction: float) -> bool:
    return construction == 1


@proviso(MBO, "§ 26(2)", when=(restricted, known, ~allowed_as_it_is, must_not_burn), valid=cannot_burn)
def combustibility__banned(construction: float, construction_allowed: float) -> bool:
    """The timber clause does not reach where the code itself bans combustible materials."""
    return construction <= construction_allowed


@limit(
    MBO,
    "§ 30(3), § 35(4)",
    'impact (M) cannot be computed; it needs a certificate, as in `classified { rating: REI60-M; by: "…" }`',
    "die Stoßbeanspruchung (M) ist nicht berechenbar; sie braucht einen Nachweis in `classified`, etwa REI60-M",
)
def impact_is_certified(
    t_impact: float | None, t_separating: float, criteria_classified: str | None, load_bearing: bool
) -> bool:
    under_its_load = criteria_classified in ("REI", "F") or (criteria_classified == "EI" and not load_bearing)
    return t_impact is not None and t_impact >= t_separating and under_its_load


@proviso(MBO, "§ 30(3), § 35(4)", when=(deriving, under_impact), valid=impact_is_certified)
def impact(t_impact: float | None, t_separating: float) -> bool:
    return t_impact is not None and t_impact >= t_separating


@rule(ASSUMPTION, "fire side")
def role_has_two_sides(role: str) -> bool:
    """A bearing wall may be an outer one."""
    return role not in ("outer_wall", "bearing_wall")


@limit(
    ASSUMPTION,
    "fire side",
    "an inner wall must resist a fire on either side; remove `fire_side`",
    "eine Innenwand muss dem Brand von jeder Seite widerstehen; `fire_side` entfernen",
    over="role",
)
def is_an_outer_wall(role_has_two_sides: Each, outer_face: bool) -> bool:
    return outer_face and not any(role_has_two_sides)


@limit(
    MBO,
    "§ 28(2)",
    "an outer wall of class 4 or 5 must resist a fire from outside too; remove `fire_side`",
    "eine Außenwand der Klasse 4 oder 5 muss auch dem Brand von außen widerstehen; `fire_side` entfernen",
)
def need_not_separate(t_separating: float) -> bool:
    return t_separating == 0


@proviso(ASSUMPTION, "fire side", when=(deriving, a_wall, on_one_side), valid=(is_an_outer_wall, need_not_separate))
def either_side(outer_face: bool) -> bool:
    return outer_face


@rule(MBO, "§ 35(5), § 36(6), § 39(2)")
def role_faces_route(role: str, t_role: float) -> bool:
    return role in ("stair_wall", "stair_top", "corridor_wall", "shaft_wall") and t_role > 0


@proviso(MBO, "§ 35(5), § 36(6), § 39(2)", when=(deriving, of_timber, ~linear, faces_a_route), over="cover")
def route_lining(starts_with_gypsum: Each) -> bool:
    return any(starts_with_gypsum)


@condition("it needs a lining towards an escape route", "es braucht eine Bekleidung zum Rettungsweg")
def lined_towards_route(route_lining: bool | None) -> bool:
    return route_lining is True


to_confirm(
    MBO,
    "§ 35(5), § 36(6), § 39(2)",
    "The face towards the stair, the corridor or the shaft is one that is lined with gypsum.",
    "Die Seite zur Treppe, zum Flur oder zum Schacht ist mit Gips bekleidet.",
    when=(by_code, lined_towards_route),
)
