"""Which elements, and which cases, can be stacked into arrays."""

from collections.abc import Hashable, Sequence

from fireclause.engine.nodes import ArrayInput, Facts, Node

_NUMBERS = (float, int)
_CHOOSING = (
    str,
    bool,
    tuple,
    type(None),
)  # an array holds none of these, since they choose the route through the rules


def layout_of(facts: Facts, parts: Sequence[Facts] | None = None) -> Hashable:
    """All about the facts but their numbers, tables and labels. `parts` stands for their own."""
    inputs = [node.symbol if type(node.value) in _NUMBERS else _layout_key(node) for node in facts.inputs]
    return facts.groups, tuple(inputs), tuple([layout_of(part) for part in (facts.parts if parts is None else parts)])


def _layout_key(node: Node) -> Hashable:
    if type(node) is ArrayInput:
        return node.symbol
    key: object = node.value if isinstance(node.value, _CHOOSING) else type(node.value)
    return node.symbol, key, node.gaps
