"""Resolves building law for an element: its ratings, its provisos, and whether a certificate proves it."""

from collections.abc import Iterator, Mapping, Sequence
from math import inf
from typing import Any, NamedTuple

from fireclause.analysis.combinations import actions
from fireclause.engine.nodes import Facts, Node
from fireclause.engine.rules import Role
from fireclause.engine.scope import Scope
from fireclause.engine.scrutiny import upstream
from fireclause.errors import Place, Refusal
from fireclause.model.base import ACTING, Element, Setting, Structure, assumed, from_file
from fireclause.model.loads.loaded import Loaded
from fireclause.model.project.building import Building
from fireclause.model.rating import BURNOUT, CODE, LEGAL_TERMS, Rating
from fireclause.model.sharing import Undescribed
from fireclause.rules.building_law.roles import BEARING, FLOORS, OTHERS, ROOFS, WALLS

# What the open items and warnings of building law ask about, in the assessment.
_HANDED_ON = (
    "t_code t_separating element_sort load_bearing storey building_code special timber_term shows_timber "
    "combustibility route_lining"
)
_CERTIFICATE = "classified_by t_classified criteria_covered"
_STANDING_ALONE = {*ROOFS, *OTHERS, "top_ceiling"}
_NOT_COMPUTED = (
    "Its sizes and loads are not computed. Hold them against the certificate.",
    "Maße und Lasten sind nicht nachgerechnet. Sie sind mit dem Nachweis zu vergleichen.",
)


class Law(NamedTuple):
    """What building law adds to a task. Without `is_computed`, the element's own facts play no part."""

    provisos: Sequence[Node] = ()
    is_computed: bool = True
    source: str = ""
    remarks: Sequence[tuple[str, str]] = ()


class Duty(NamedTuple):
    rating: Rating
    inputs: list[Node]
    law: Law = Law()


class Authority:
    """Serves all elements of a project."""

    def __init__(self, setting: Setting, elements: Mapping[str, Element], structures: Mapping[str, Structure]) -> None:
        self._setting, self._elements, self._structures = setting, elements, structures
        self._wholes = {structure.name: structure.elements() for structure in structures.values()}
        self._minutes: dict[tuple[str, bool], float] = {}
        self.stated: dict[str, float] = {}  # by element, the longest rating that another requirement asks of it
        self.building = next((model for model in setting.models if isinstance(model, Building)), None)
        self._winds = {name for name, action in actions(setting).items() if action.type == "wind"}
        self._both_visible: bool | None = None

    def duties(self, element: Element, rating: Rating, inputs: list[Node], place: Place, fire: Facts) -> list[Duty]:
        """`inputs` are those of the rating as it is written. Raises `Refusal`."""
        if rating is CODE:
            return list(self._by_code(element, place, fire))
        if rating.criteria == "F" and (criteria := _criteria_by_role(element)):
            inputs = [node for node in inputs if node.symbol != "criteria"] + [criteria]
        by_term = self.building is not None and rating.label in LEGAL_TERMS and rating.minutes > 30
        if not (by_term or element.classified or isinstance(element, Undescribed)):
            return [Duty(rating, inputs)]
        inputs = [node for node in inputs if node.symbol != "restricts_combustibles"]
        asked: dict[str, Any] = {"construction_allowed": rating.construction}
        if by_term:
            asked = {"t_code": float(rating.minutes), "legal_term": rating.label}
        asked["t_asked"] = None if rating is BURNOUT else float(rating.minutes)
        law = self._scope(element, [*fire.inputs, *inputs, *_nodes(asked, place, f"require {rating.label}")])
        return [_duty(element, rating, inputs, law, _provisos(law), "", _HANDED_ON.removeprefix("t_code"))]

    def _by_code(self, element: Element, place: Place, fire: Facts) -> Iterator[Duty]:
        if not self.building:
            raise Refusal("`require code` needs a `building` block with the facts of the building", place)
        if fire.inputs:
            raise Refusal("the ratings of the building code hold for the standard fire; remove `under`", place)
        held = self._held_up(element) if element.role else []
        whole = self._scope(element, _nodes({"duty": "whole"}, place, "require code"), held)
        minutes, separating = whole["t_code"].value, whole["t_separating"].value
        if not minutes:
            inputs = [*_handed_on(whole, _HANDED_ON), whole["t_code"], _proof("no rating", place)]
            provisos = _provisos(whole) if minutes == 0 else []
            inputs += _handed_on(whole, "classified_by") if provisos else []
            yield Duty(CODE if minutes is None else Rating("none (code)", 0), inputs, Law(provisos, False))
            return
        scopes = [whole]
        if element.make_up.sort != "linear" and 0 < separating < minutes:
            scopes.append(self._scope(element, _nodes({"duty": "separation"}, place, "require code"), held))
        for law in scopes:
            t, criteria = law["t"], law["criteria"]
            rating = Rating(f"{criteria.value}{t.value:g} (code)", t.value, criteria=criteria.value)
            provisos = _provisos(law) if law is whole else []
            yield _duty(element, rating, [t, criteria], law, provisos, _term(law) if law is whole else "", _HANDED_ON)

    def _held_up(self, element: Element) -> list[Node]:
        """The greatest minutes among what it carries, and among the members of its frame, which it helps to stand."""
        others = [(self._minutes_of(other, with_its_load=True), other.name) for other in self._carried(element)]
        if frame := self._structures.get(element.name):
            others += [(self._minutes_of(other, with_its_load=False), other.name) for other in frame.elements()]
        minutes, name = max(others, default=(0.0, ""))
        if minutes <= self._by_its_roles(element, []):
            return []
        in_terms = min((each for each, _ in LEGAL_TERMS.values() if each >= minutes), default=None)
        return _nodes({"role": "support", "t_carried": in_terms and float(in_terms)}, element.block.place, name)

    def _carried(self, element: Element) -> Iterator[Element]:
        for carried in element.loading.carries if isinstance(element, Loaded) else ():
            yield from self._wholes.get(carried.source) or filter(None, [self._elements.get(carried.source)])

    def _minutes_of(self, element: Element, *, with_its_load: bool) -> float:
        if (key := (element.name, with_its_load)) not in self._minutes:
            self._minutes[key] = 0.0  # a ring of `carries` is refused later
            held = self._held_up(element) if with_its_load else []
            by_code, stated = self._by_its_roles(element, held), self.stated.get(element.name)
            self._minutes[key] = by_code if stated is None else stated if by_code == inf else max(by_code, stated)
        return self._minutes[key]

    def _by_its_roles(self, element: Element, held: list[Node]) -> float:
        """Endless if they are unknown."""
        minutes = self._scope(element, _nodes({"duty": "whole"}, element.block.place, "require code"), held)["t_code"]
        return inf if minutes.value is None else float(minutes.value)

    def _scope(self, element: Element, asked: list[Node], held: Sequence[Node] = ()) -> Scope:
        make_up, block = element.make_up, element.block
        if element.storey == "basement" and (high := {"roof", "eaves_roof", "balcony"}.intersection(element.role)):
            raise Refusal(f"a basement has no `{min(high)}`; the slab over it is a `floor`", block.place_of("role"))
        roles, is_outer = _roles(element, self._winds), make_up.sort == "wall" and "outer_wall" in element.role
        values = {
            "element_sort": make_up.sort,
            "n_roles": float(len(roles)),
            "outer_face": is_outer,
            "both_visible": self.building and self._shows_ceilings_and_walls(),
            "may_carry": True,
            **make_up.values,
            "load_bearing": _bears(element),
        }
        storey = from_file("storey", element.storey, block.place_of("storey"), f"storey: {element.storey}")
        inputs = [
            *(self.building.inputs(self._setting) if self.building else ()),
            *_nodes(values, block.place, block.head),
            storey if block.get("storey") else assumed("storey", element.storey, block.place, "no `storey` is stated"),
        ]
        if certificate := element.classified:
            inputs += _nodes(certificate.values, certificate.block.place, f"classified: {certificate.rating.label}")
        parts = [Facts([node], label=f"role {node.value}", groups=("role",)) for node in roles]
        parts += [Facts(list(held), label="role support", groups=("role",))] if held else []
        for number, (face, cover) in enumerate(make_up.covers):
            # An outer wall lists its layers from the inside.
            cover = {**cover, "outside": is_outer and number == 1}
            parts.append(Facts(_nodes(cover, block.place, "its lining"), label=face, groups=("cover",)))
        return Scope(self._setting.book, Facts([*inputs, *asked], parts))

    def _shows_ceilings_and_walls(self) -> bool:
        if self._both_visible is None:
            bare = set()
            for element in (each for each in self._elements.values() if each.role != ("balcony",)):
                sort, _, covers = element.make_up
                inside = covers[:1] if "outer_wall" in element.role else covers
                bare |= {sort for _, cover in inside if not cover["n_boards"]}
            self._both_visible = {"wall", "floor"} <= bare
        return self._both_visible


def _bears(element: Element) -> bool:
    make_up = element.make_up
    return make_up.sort != "wall" or make_up.values.get("load_bearing") or bool({*BEARING}.intersection(element.role))


def _roles(element: Element, winds: set[str]) -> list[Node]:
    """Those that are stated, and that which follows from what the element is."""
    place, sort, stated = element.block.place_of("role"), element.make_up.sort, set(element.role)
    nodes = [from_file("role", role, place, f"role: {', '.join(element.role)}") for role in element.role]
    if stated & {"eaves_roof", "annex_roof"} and "roof" not in stated:
        nodes.append(assumed("role", "roof", place, "it is a roof"))
    alone = set() if sort == "wall" else set(_STANDING_ALONE)
    acting = {block.name for block in element.block.blocks if block.kind in ACTING}
    if sort == "linear" and acting <= winds and not (element.block.get("carries") or element.block.get("from")):
        alone.add("outer_wall")  # a rail or a post that only takes the wind
    if stated <= alone or not _bears(element):
        return nodes
    if sort == "floor" and not stated & {"floor", "gallery"}:
        nodes.append(assumed("role", "floor", place, "it is a floor"))
    elif sort != "floor" and not stated & {*BEARING, "floor", "gallery"}:
        nodes.append(assumed("role", "bearing_wall" if sort == "wall" else "beam", place, "it carries a load"))
    return nodes


def _criteria_by_role(element: Element) -> Node | None:
    """What a class F or a legal term means for a wall that states its roles."""
    if element.make_up.sort != "wall" or not element.role:
        return None
    separates = bool({*WALLS, *FLOORS}.intersection(element.role)) or element.make_up.values["separating"] is not False
    may_carry = _bears(element) or element.make_up.values.get("may_carry")
    criteria = "EI" if not may_carry else "REI" if separates else "R"
    return from_file("criteria", criteria, element.block.place_of("role"), f"role: {', '.join(element.role)}")


def _term(law: Scope) -> str:
    """As a fire concept would word it."""
    term = law["timber_term"].value or law["legal_term"].value
    more = [" + M"] * bool(law["impact"].origin) + [", nichtbrennbar"] * (law["construction_allowed"].value == 1)
    return f"{term}{''.join(more)}, GK {law['building_class'].value:g}"


def _duty(
    element: Element, rating: Rating, asked: list[Node], law: Scope, provisos: list[Node], source: str, handed: str
) -> Duty:
    inputs, place = _handed_on(law, handed), element.block.place
    in_time = law["fire_model"].value == "standard" and rating.minutes <= (law["t_classified"].value or 0)
    if isinstance(element, Undescribed) or (in_time and law["criteria_covered"].value):
        inputs += [node for node in asked if node.symbol != "criteria"]
        inputs += [*_handed_on(law, _CERTIFICATE), _proof("certificate", place)]
        is_described = not isinstance(element, Undescribed)
        return Duty(rating, inputs, Law(provisos, False, source, [_NOT_COMPUTED] * is_described))
    if law["criteria_asked"].value in ("R", "RE", "REI"):
        inputs += _handed_on(law, "t_separated")
    remarks = []
    relied_on = {used.symbol for node in upstream([*inputs, *provisos]) for used in node.inputs if used.value}
    if relied_on & {"classified_by", "construction_classified", "t_impact"}:
        inputs += _handed_on(law, "classified_by")
    elif element.classified:
        label = element.classified.rating.label
        english = f"Its certificate for {label} does not cover {rating.label}, so it is computed."
        remarks.append((english, f"Sein Nachweis für {label} deckt {rating.label} nicht ab; es wird berechnet."))
    return Duty(rating, [*inputs, *asked], Law(provisos, True, source, remarks))


def _provisos(law: Scope) -> list[Node]:
    return [node for symbol in law.book.symbols(Role.PROVISO) if (node := law[symbol]).origin]


def _handed_on(law: Scope, symbols: str) -> list[Node]:
    return [node for symbol in symbols.split() if (node := law[symbol]).value is not None]


def _nodes(values: Mapping[str, Any], place: Place, words: str) -> list[Node]:
    return [from_file(symbol, value, place, words) for symbol, value in values.items() if value is not None]


def _proof(kind: str, place: Place) -> Node:
    return assumed("proof", kind, place, "nothing is computed")
