"""Load cases: each variable action leads in turn, and each may be absent."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache, lru_cache, partial
from itertools import combinations, product
from math import prod
from typing import NamedTuple

from fireclause.engine.nodes import Facts, Node
from fireclause.engine.scope import Scope
from fireclause.engine.verdicts import CASE
from fireclause.errors import Place, Refusal
from fireclause.model.action import Action
from fireclause.model.base import RESERVED, Setting, assumed, from_file
from fireclause.model.forces import ForceBlock, Load
from fireclause.model.rounding import token_sizes

MAX_CASES = 20_000
MAX_VARIABLE_ACTIONS = 10
_FEW_PERMANENT = 4  # up to this many permanent actions, every choice of the favourable ones is tried


class Combination(NamedTuple):
    """For each action that is present, the node of its factor, and that factor."""

    label: str
    inputs: dict[str, list[Node]]
    factors: dict[str, float]


def actions(setting: Setting) -> dict[str, Action]:
    if Action not in setting.memo:
        setting.memo[Action] = {model.name: model for model in setting.models if isinstance(model, Action)}
    found: dict[str, Action] = setting.memo[Action]
    return found


def fire_combinations(names: frozenset[str], setting: Setting, context: Sequence[Node] = ()) -> list[Combination]:
    """Every combination of these actions that differs from the others in its factors."""
    key = names, *((node.symbol, node.value) if isinstance(node.value, str | bool) else node for node in context)
    if key not in setting.memo:
        distinct: dict[tuple[float, ...], Combination] = {}
        acting = [action for action in actions(setting).values() if action.name in names]
        for combination in _combinations(acting, setting, context):
            for each in (combination, *_with_favourable(combination, acting, setting, context)):
                distinct.setdefault(tuple(each.factors.get(name, 0) for name in sorted(names)), each)
        setting.memo[key] = list(distinct.values())
    found: list[Combination] = setting.memo[key]
    return found


def _combinations(acting: list[Action], setting: Setting, context: Sequence[Node]) -> Iterator[Combination]:
    inputs = {(a.name, leads): [_factor(a, leads, setting, context)] for a in acting for leads in (False, True)}
    factor = {key: float(nodes[0].value or 0) for key, nodes in inputs.items()}
    variable = sorted((a for a in acting if a.type != "permanent"), key=lambda a: -factor[a.name, True])
    # An action whose accompanying factor is zero changes nothing by being absent.
    optional = [action for action in variable if factor[action.name, False]]
    if len(optional) > MAX_VARIABLE_ACTIONS:
        raise Refusal(f"more variable actions act together than the limit of {MAX_VARIABLE_ACTIONS}")

    def combination(leader: Action | None, absent: Sequence[Action]) -> Combination:
        present = [(a.name, a is leader) for a in acting if not any(a is other for other in absent)]
        label = " + ".join(f"{name} (leading)" if leads else name for name, leads in present)
        return Combination(label or "no action", {k[0]: inputs[k] for k in present}, {k[0]: factor[k] for k in present})

    for leader in variable:
        others = [action for action in optional if action is not leader]
        for count in range(len(others) + 1):
            yield from (combination(leader, absent) for absent in combinations(others, count))
    yield combination(None, variable)


def _with_favourable(
    combination: Combination, acting: list[Action], setting: Setting, context: Sequence[Node]
) -> Iterator[Combination]:
    """Where a method raises permanent actions, any of them may relieve the element, and is then not raised."""
    lower = {}
    for action in (action for action in acting if action.type == "permanent" and context):
        relieving = assumed("favourable", True, action.block.place, f"{action.name} may relieve")
        node = _factor(action, False, setting, [*context, relieving])
        if node.value is not None and node.value != combination.factors[action.name]:
            lower[action.name] = node
    counts = range(1, len(lower) + 1) if len(lower) <= _FEW_PERMANENT else (1, len(lower) - 1, len(lower))
    for names in (names for count in counts for names in combinations(lower, count)):
        yield Combination(
            f"{combination.label}, {' and '.join(names)} favourable",
            combination.inputs | {name: [lower[name]] for name in names},
            combination.factors | {name: lower[name].value for name in names},
        )


def _factor(action: Action, leads: bool, setting: Setting, context: Sequence[Node]) -> Node:
    acting = Facts(_action_inputs(action, leads, setting), label=action.name)
    return Scope(setting.book, Facts(list(context), [acting])).parts[0]["psi"]


def _action_inputs(action: Action, leads: bool, setting: Setting) -> list[Node]:
    leading = [from_file("leading", True, action.block.place, f"{action.name} leads")] if leads else []
    return [*action.inputs(setting), *leading]


def load_cases(
    forces: Sequence[ForceBlock],
    loads: Sequence[Load],
    span: float | None,
    place: Place,
    setting: Setting,
    context: Sequence[Node] = (),
    outline: tuple[float, float] = (1, 1),
) -> list[Facts]:
    """The cases of one element: its combined forces as they are, and every fire combination of the rest.

    `outline` is the width and depth of its section.
    """
    if turned := next((load for load in loads if load.direction != "down"), None):
        raise Refusal("a `direction` belongs to the loads of a frame", turned.block.place_of("direction"))
    stated = [block for block in forces if block.name in RESERVED]
    by_action: dict[str, list[ForceBlock]] = {}
    for block in forces:
        if block.name not in RESERVED:
            by_action.setdefault(block.name, []).append(block)
    # With combined forces alone, the span serves only for lengths, and those forces hold the own weight already.
    weighs = [a for a in actions(setting).values() if a.self_weight] if span and (loads or not stated) else []
    names = frozenset([*by_action, *(load.name for load in loads), *(action.name for action in weighs)])
    together = cache(lambda present: list(_acting_together([by_action[name] for name in present])))
    every = fire_combinations(names, setting, context) if names else []
    greatest = {name: max(combination.factors.get(name, 0) for combination in every) for name in names}
    tokens = token_sizes(forces, loads, span, outline, greatest)
    cases = [_stated_case(block, tokens, setting) for block in stated]
    for combination in every:
        on_span = _span_parts(combination, loads, weighs, setting)
        for blocks in together(tuple(name for name in combination.inputs if name in by_action)):
            cases.append(_combined_case(combination, blocks, on_span, loads, span, place, tokens, setting))
        if len(cases) > MAX_CASES:
            raise Refusal(f"the forces make more cases than the limit of {MAX_CASES}; place them with `at`")
    return cases


def cold_design(
    forces: Sequence[ForceBlock],
    loads: Sequence[Load],
    span: float | None,
    place: Place,
    setting: Setting,
    outline: tuple[float, float] = (1, 1),
) -> Facts:
    """A part of the element, which holds the combinations of its actions at normal temperature."""
    return cold_part(partial(cases_of_actions, forces, loads, span, place, setting, outline), place)


def cases_of_actions(
    forces: Sequence[ForceBlock],
    loads: Sequence[Load],
    span: float | None,
    place: Place,
    setting: Setting,
    outline: tuple[float, float],
    context: list[Node],
) -> list[Facts]:
    """Without the forces that are stated as combined."""
    by_action = [block for block in forces if block.name not in RESERVED]
    return load_cases(by_action, loads, span, place, setting, context, outline) if by_action or loads else []


def cold_part(cases_in: Callable[[list[Node]], list[Facts]], place: Place) -> Facts:
    """`cases_in` makes the cases for a context, in which the factors of the actions are found."""
    context = [assumed("at_20", True, place, "the combination of the cold design")]
    cases: list[Facts] = []
    # Too many combinations leave the cold design to be judged from the forces in fire.
    with suppress(Refusal):
        cases = cases_in(context)
    for case in cases:
        case.inputs, case.label, case.groups = [*case.inputs, *context], f"cold: {case.label}", ("cold combination",)
    return Facts([], cases, "cold design", ("cold design",) if cases else ())


def torque(forces: Sequence[ForceBlock], place: Place) -> list[Node]:
    """What an element knows on which some torque acts. Only the blocks that state one have it as an input."""
    if not any(getattr(block, "Mx", 0) for block in forces):
        return []
    unstated = [assumed(f"M_x_{basis}", 0.0, place, "no Mx is stated") for basis in "kd"]
    return [from_file("with_torque", True, place, "its forces"), *unstated]


def mixing_remarks(forces: Sequence[ForceBlock], loads: Sequence[Load] = ()) -> Iterator[tuple[str, str]]:
    if len({f.name if f.name in RESERVED else "" for f in forces} | {"" for _ in loads}) > 1:
        yield (
            "`forces fire` and `forces design` are cases of their own: no other forces or loads are added to them.",
            "`forces fire` und `forces design` sind eigene Lastfälle: Nichts anderes wird zu ihnen addiert.",
        )


def _stated_case(block: ForceBlock, tokens: Mapping[str, float], setting: Setting) -> Facts:
    head = block.block.title.key
    inputs = [
        from_file("basis", block.name, head, f"forces {block.name}"),
        assumed("diagram", "unknown", head, "stated forces say nothing of the moment diagram"),
        *block.components(setting, tokens),
        *block.diagram(setting),
    ]
    if block.name == "design":
        imposed = [action for action in actions(setting).values() if action.type == "imposed"]
        if imposed:
            stored = next((action for action in imposed if action.category in (None, "E")), None)
            deciding = (stored or imposed[0]).block.place
            inputs.append(from_file("storage", stored is not None, deciding, "the project's imposed actions"))
        inputs += block.inputs(setting) + (_action_inputs(block.leading, True, setting) if block.leading else [])
    return Facts(inputs, label=f"forces {block.name}, {_where([block])}", groups=(CASE,))


def _acting_together(by_action: list[list[ForceBlock]]) -> Iterator[tuple[ForceBlock, ...]]:
    """One block of each action: those at the same place, or all pairings where the places do not tell."""
    places: list[float | None] = [*sorted({b.at for blocks in by_action for b in blocks if b.at is not None})]
    for at in places or [None]:
        there = [_candidates(blocks, at) for blocks in by_action]
        if prod(map(len, there)) > MAX_CASES:
            raise Refusal(f"the forces make more cases than the limit of {MAX_CASES}; place them with `at`")
        yield from (tuple(block for block in chosen if block) for chosen in product(*there))


def _candidates(blocks: list[ForceBlock], at: float | None) -> Sequence[ForceBlock | None]:
    """Forces stated only for other places may act here or not, so that they never relieve this one."""
    if any(block.at == at for block in blocks):
        return [block for block in blocks if block.at in (at, None)]
    return blocks if any(block.at is None for block in blocks) else [*blocks, None]


def _span_parts(combination: Combination, loads: Sequence[Load], weighs: list[Action], setting: Setting) -> list[Facts]:
    parts = []
    for action in weighs:
        weight = from_file("self_weight", True, action.block.place_of("self_weight"), "self_weight: yes")
        parts.append(Facts([*combination.inputs[action.name], weight], label="own weight", groups=("line load",)))
    for load in loads:
        if load.name in combination.inputs:
            groups = ("line load",) * (load.line is not None) + ("point load",) * (load.point is not None)
            parts.append(Facts([*combination.inputs[load.name], *load.inputs(setting)], label=load.name, groups=groups))
    return parts


def _combined_case(
    combination: Combination,
    blocks: tuple[ForceBlock, ...],
    on_span: list[Facts],
    loads: Sequence[Load],
    span: float | None,
    place: Place,
    tokens: Mapping[str, float],
    setting: Setting,
) -> Facts:
    acting = [load for load in loads if combination.factors.get(load.name)]
    has_points = any("point load" in part.groups for part in on_span)
    own_weight = any(part.label == "own weight" for part in on_span)
    bent = any(abs(getattr(block, "My", 0)) > tokens["My"] for block in blocks)
    diagram = "unknown" if not on_span or bent else _diagram(acting, own_weight, span)
    inputs = list(_case_inputs(place, bool(on_span), has_points, diagram))
    stated = [
        Facts([*combination.inputs[b.name], *b.components(setting, tokens)], label=b.name, groups=("forces",))
        for b in blocks
    ]
    placed = any(block.at is not None for block in blocks)
    return Facts(inputs, stated + on_span, combination.label + (f", {_where(blocks)}" if placed else ""), (CASE,))


@lru_cache(maxsize=8)
def _case_inputs(place: Place, span_loaded: bool, has_points: bool, diagram: str) -> tuple[Node, ...]:
    """The cases of one element share them."""
    return (
        from_file("basis", "actions", place, "the forces and loads of its actions"),
        from_file("span_loaded", span_loaded, place, "its loads"),
        from_file("point_loads", has_points, place, "its loads"),
        from_file("diagram", diagram, place, "its loads"),
    )


def _diagram(loads: list[Load], own_weight: bool, span: float | None) -> str:
    lines = [load.line for load in loads if load.line] + [1.0] * own_weight
    points = [load.point for load in loads if load.point]
    if not points:
        return "line"
    off_centre = any(load.point and load.at is not None and 2 * load.at != span for load in loads)
    if off_centre or min(lines + points) < 0 < max(lines + points):
        return "unknown"
    return "line and midspan point" if lines else "midspan point"


def _where(blocks: Sequence[ForceBlock]) -> str:
    places = sorted({block.at for block in blocks if block.at is not None})
    return f"at {' and '.join(f'{at / 1000:g}' for at in places)} m" if places else f"line {blocks[0].block.place.line}"
