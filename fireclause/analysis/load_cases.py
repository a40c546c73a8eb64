"""The load cases of an element: its combined forces as they are, and every combination of the rest."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from fireclause.analysis.beam_loads import weights
from fireclause.analysis.combinations import Combination, action_inputs, actions, fire_combinations
from fireclause.analysis.pairing import MAX_CASES, TOO_MANY, Pairing, Stations, pairings
from fireclause.analysis.rounding import zero_thresholds
from fireclause.engine.nodes import CASE, ArrayInput, Facts, Node, Origin
from fireclause.errors import Place, Refusal
from fireclause.model.base import RESERVED, Setting, assumed, from_file
from fireclause.model.loads.action import Action
from fireclause.model.loads.forces import ForceBlock
from fireclause.model.loads.load import Load
from fireclause.model.loads.loaded import Loaded, Loading

# By action, the forces that the supports which an element carries give it: at their greatest, and at their least.
Carrying = Mapping[str, tuple[list[Node], list[Node]]]


def closed_form_cases(element: Loaded, carried: Carrying, setting: Setting, context: Sequence[Node]) -> list[Facts]:
    """All of them. `context` holds what bears on the factors of the actions. Raises `Refusal`."""
    return _Cases(element.loading, carried, weights(element, setting), element.block.place, setting, context).all()


def stated_cases(element: Loaded, setting: Setting) -> list[Facts]:
    """Those of its combined forces alone."""
    combined = Loading(
        [block for block in element.loading.forces if block.name in RESERVED], (), None, element.loading.outline
    )
    return _Cases(combined, {}, [], element.block.place, setting, ()).all()


def cold_cases(element: Loaded, carried: Carrying, setting: Setting, context: Sequence[Node]) -> list[Facts]:
    """Those of its actions alone."""
    loading = element.loading._replace(forces=[block for block in element.loading.forces if block.name not in RESERVED])
    if not (loading.forces or loading.loads or carried):
        return []
    weighed = [action for action in actions(setting).values() if action.self_weight and loading.span]
    return _Cases(loading, carried, weighed, element.block.place, setting, context).all()


def cold_design(element: Loaded, cases_in: Callable[[list[Node]], list[Facts]]) -> list[Facts]:
    """A part with the combinations at normal temperature, if the element needs one.

    `cases_in` makes the cases for a context, in which the factors of the actions are found.
    """
    if not element.presumes_cold_design:
        return []
    context = [assumed("at_20", True, element.block.place, "the combination of the cold design")]
    try:
        cases = [case for many in element.completed(cases_in(context)) for case in _singly(many)]
    except Refusal as too_many:
        beyond = assumed("cold_beyond_limit", True, element.block.place, str(too_many))
        return [Facts([beyond], [], "cold design", ("cold design",))]
    combinations = [
        Facts(case.inputs + context, case.parts + element.cold_parts(), f"cold: {case.label}", ("cold combination",))
        for case in cases
    ]
    return [Facts([], combinations, "cold design", ("cold design",) if cases else ())]


def _singly(many: Facts) -> list[Facts]:
    """Each case that the facts stand for. A table's cells count as stated in the cases of the fire, and not again."""

    def unstated(facts: Facts) -> Facts:
        inputs = [
            Node(node.symbol, node.value, node.origin._replace(field="")) if isinstance(node.origin, Origin) else node
            for node in facts.inputs
        ]
        return replace(facts, inputs=inputs, parts=list(map(unstated, facts.parts)))

    return [unstated(many.row(index)) for index in range(many.count)] if many.row_labels else [many]


class _Cases:
    """`weighed` are the actions to which the element's own weight is added."""

    def __init__(
        self,
        loading: Loading,
        carried: Carrying,
        weighed: list[Action],
        place: Place,
        setting: Setting,
        context: Sequence[Node],
    ) -> None:
        self._loading, self._carried, self._weights, self._place, self._setting = (
            loading,
            carried,
            weighed,
            place,
            setting,
        )
        self._stated = [block for block in loading.forces if block.name in RESERVED]
        self._by_action: dict[str, list[ForceBlock]] = {}
        for block in loading.forces:
            if block.name not in RESERVED:
                self._by_action.setdefault(block.name, []).append(block)
        names = frozenset([*self._by_action, *carried, *(each.name for each in (*loading.loads, *self._weights))])
        self._combinations = fire_combinations(names, setting, context) if names else []
        greatest = {name: max(each.factors.get(name, 0) for each in self._combinations) for name in names}
        self._thresholds = zero_thresholds(loading, greatest)

    def all(self) -> list[Facts]:
        stated = [self._stated_case(block) for block in self._stated]
        return stated + list(self._combined_cases()) if self._combinations else stated

    def _stated_case(self, block: ForceBlock) -> Facts:
        head, setting = block.block.title.key, self._setting
        inputs = [
            from_file("basis", block.name, head, f"forces {block.name}"),
            assumed("diagram", "unknown", head, "stated forces say nothing of the moment diagram"),
            *block.components(setting, self._thresholds),
            *block.diagram(setting),
        ]
        if block.name == "design":
            if imposed := [action for action in actions(setting).values() if action.type == "imposed"]:
                stored = next((action for action in imposed if action.category in (None, "E")), None)
                deciding = (stored or imposed[0]).block.place
                inputs.append(from_file("storage", stored is not None, deciding, "the project's imposed actions"))
            inputs += block.inputs(setting) + (action_inputs(block.leading, True, setting) if block.leading else [])
        if block.at is not None:
            suffixes = [f", at {at / 1000:g} m" for at in block.places if at is not None]
        else:
            suffixes = [
                f", line {line}" for line in (block.block.rows.lines if block.block.rows else [block.block.place.line])
            ]
        if names := block.block.case_names:
            suffixes = [f" ({name}){suffix}" if name else suffix for name, suffix in zip(names, suffixes, strict=True)]
        return _case(inputs, [], f"forces {block.name}", suffixes, has_columns=bool(block.block.rows))

    def _combined_cases(self) -> Iterator[Facts]:
        blocks = [block for of_action in self._by_action.values() for block in of_action]
        places = sorted({at for block in blocks for at in block.places if at is not None})
        numbers: dict[float | None, int] = {at: number for number, at in enumerate(places)}
        stations = {
            name: tuple(
                Stations(tuple(map(numbers.get, block.places)), self._rows_with_moment(block)) for block in of_action
            )
            for name, of_action in self._by_action.items()
        }
        forces = {block.block: block.components(self._setting, self._thresholds) for block in blocks}
        suffixes = _LabelSuffixes(places)
        count = 0
        for combination in self._combinations:
            on_span = self._span_parts(combination)
            present = [name for name in combination.inputs if name in self._by_action]
            for pairing in pairings(tuple(stations[name] for name in present)):
                parts, has_columns = [], False
                for action, number, rows in pairing.blocks:
                    name = present[action]
                    block = self._by_action[name][number].block
                    inputs = [*combination.inputs[name], *(_in_rows(node, rows) for node in forces[block])]
                    parts.append(Facts(inputs, label=name, groups=("forces",)))
                    has_columns |= bool(block.rows)
                shared = self._case_inputs(combination, pairing, on_span)
                own_suffixes = list(map(suffixes.__getitem__, pairing.places))
                for words, from_above in self._carried_parts(combination):
                    label = combination.label + words
                    yield _case(shared, parts + from_above + on_span, label, own_suffixes, has_columns=has_columns)
                    count += len(own_suffixes)
            if count > MAX_CASES:
                raise Refusal(TOO_MANY)

    def _carried_parts(self, combination: Combination) -> Iterator[tuple[str, list[Facts]]]:
        """The greatest reactions of the supports that it carries, and the least if patterns make these differ."""
        present = {name: both for name, both in self._carried.items() if name in combination.inputs}
        differ = any(greatest is not least for greatest, least in present.values())
        for words, which in (("", 0), (", least reactions", 1)) if differ else (("", 0),):
            inputs = ([*combination.inputs[name], *both[which]] for name, both in present.items())
            yield (
                words,
                [Facts(each, label=name, groups=("forces",)) for name, each in zip(present, inputs, strict=True)],
            )

    def _rows_with_moment(self, block: ForceBlock) -> frozenset[int]:
        """A stated moment spoils what the loads on a span say of the moment diagram."""
        if not (self._loading.loads or self._weights):
            return frozenset()
        return frozenset(row for row, moment in enumerate(block.values("My")) if abs(moment) > self._thresholds["My"])

    def _span_parts(self, combination: Combination) -> list[Facts]:
        parts = []
        for action in self._weights:
            weight = from_file("self_weight", True, action.block.place_of("self_weight"), "self_weight: yes")
            parts.append(Facts([*combination.inputs[action.name], weight], label="own weight", groups=("line load",)))
        for load in self._loading.loads:
            if load.name in combination.inputs:
                kinds = {"line load": load.is_spread, "point load": load.point is not None}
                groups = tuple(group for group, has in kinds.items() if has)
                inputs = [*combination.inputs[load.name], *load.inputs(self._setting)]
                parts.append(Facts(inputs, label=load.name, groups=groups))
        return parts

    def _case_inputs(self, combination: Combination, pairing: Pairing, on_span: list[Facts]) -> list[Node]:
        diagram = "unknown"
        if on_span and not pairing.has_moment:
            acting = [load for load in self._loading.loads if combination.factors.get(load.name)]
            diagram = _diagram(acting, bool(self._weights), self._loading.span)
        has_points = any("point load" in part.groups for part in on_span)
        return list(_shared_inputs(self._place, bool(on_span), has_points, diagram))


class _LabelSuffixes(dict[tuple[int, ...], str]):
    """What the places of a case, by their numbers, add to its label."""

    def __init__(self, places: list[float]) -> None:
        self._metres = [f"{at / 1000:g}" for at in places]
        self.update({(number,): f", at {text} m" for number, text in enumerate(self._metres)})

    def __missing__(self, numbers: tuple[int, ...]) -> str:
        return f", at {' and '.join(self._metres[number] for number in numbers)} m" if numbers else ""


def _case(inputs: list[Node], parts: list[Facts], label: str, suffixes: list[str], *, has_columns: bool) -> Facts:
    """With columns it stands for one case for each of the suffixes of its label. Without, there is one suffix."""
    if has_columns:
        return Facts(inputs, parts, label, (CASE,), suffixes)
    return Facts(inputs, parts, label + suffixes[0], (CASE,))


def _in_rows(node: Node, rows: Sequence[int] | None) -> Node:
    return node.in_rows(rows) if rows is not None and isinstance(node, ArrayInput) else node


@lru_cache(maxsize=8)
def _shared_inputs(place: Place, span_loaded: bool, has_points: bool, diagram: str) -> tuple[Node, ...]:
    """The cases of one element share them."""
    return (
        from_file("basis", "actions", place, "the forces and loads of its actions"),
        from_file("span_loaded", span_loaded, place, "its loads"),
        from_file("point_loads", has_points, place, "its loads"),
        from_file("diagram", diagram, place, "its loads"),
    )


def _diagram(loads: list[Load], own_weight: bool, span: float | None) -> str:
    lines = [size for load in loads if (size := load.per_length(1)[0])] + ([1.0] if own_weight else [])
    points = [load.point for load in loads if load.point]
    if not points:
        return "line"
    off_centre = any(load.point and load.at is not None and 2 * load.at != span for load in loads)
    if off_centre or min(lines + points) < 0 < max(lines + points):
        return "unknown"
    return "line and midspan point" if lines else "midspan point"
