"""Combinations of actions: each variable action leads in turn, and each may be absent."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from fireclause.engine.nodes import Facts, Node
from fireclause.engine.scope import Scope
from fireclause.errors import Refusal
from fireclause.model.base import Setting, assumed, from_file
from fireclause.model.loads.action import Action

MAX_VARIABLE_ACTIONS = 10
_FEW_PERMANENT = 4  # up to this many permanent actions, every choice of the favourable ones is tried


class Combination(NamedTuple):
    """By action that is present: the `inputs` that give its forces their factor, and that factor as a number."""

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
    context = [*context, *setting.situation]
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
            for absent in combinations(others, count):
                # These add nothing beside a leader, and would only seem to act together.
                excluded = [a for a in variable if a.exclusive and a is not leader and not factor[a.name, False]]
                present = [leader, *(action for action in others if not any(action is other for other in absent))]
                if not any(_excludes(one, other) for one, other in combinations(present, 2)):
                    yield combination(leader, [*absent, *excluded])
    yield combination(None, variable)


def _excludes(one: Action, other: Action) -> bool:
    return one is not other and bool(one.exclusive) and one.exclusive == other.exclusive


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
    acting = Facts(action_inputs(action, leads, setting), label=action.name)
    return Scope(setting.book, Facts(list(context), [acting])).parts[0]["psi"]


def action_inputs(action: Action, leads: bool, setting: Setting) -> list[Node]:
    leading = [from_file("leading", True, action.block.place, f"{action.name} leads")] if leads else []
    return [*action.inputs(setting), *leading]
