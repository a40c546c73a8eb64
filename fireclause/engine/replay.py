"""Runs the rules of one evaluation again for another value of one symbol, without resolving them anew.

This holds only while every condition and limit comes out as before. Where one does not, the caller resolves again.
"""

from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import Any

from fireclause.engine.nodes import BIT, Node
from fireclause.engine.rules import Role, Rule


class NotReplayable(Exception):
    """Something that depends on the symbol is unknown, or is a law."""


class Replay:
    def __init__(self, varied: Node, results: Iterable[Node], guards: Iterable[Node]) -> None:
        self._bit = BIT[varied.symbol]
        self._values: list[Any] = [varied.value]
        self._slots = {varied: 0}
        # Each call: its function, what fetches its arguments, the slot of its result, and the result that it must have.
        self._calls: list[tuple[Callable[..., Any], Callable[[list[Any]], Any], int, bool | None]] = []
        for guard in guards:
            self._slot(guard)
        self._results = [self._slot(node) for node in results]

    def __call__(self, value: float) -> list[Any] | None:
        """The results' values, or None if the rules would now take another way."""
        values = self._values
        values[0] = value
        try:
            for function, arguments, slot, expected in self._calls:
                values[slot] = result = function(*arguments(values))
                if expected is not None and result is not expected:
                    return None
        except (ArithmeticError, LookupError, TypeError, ValueError):
            return None
        return [values[slot] for slot in self._results]

    def _slot(self, node: Node) -> int:
        if node in self._slots:
            return self._slots[node]
        rule = node.origin
        slot = self._slots[node] = self._new(node.value)
        if not node.reads & self._bit:
            return slot
        if node.gaps or (isinstance(rule, Rule) and rule.variables):
            raise NotReplayable
        for guard in (*node.guards, *node.limits):
            self._slot(guard)
        if isinstance(rule, Rule) and any(used.reads & self._bit for used in node.inputs):
            fixed = rule.role in (Role.CONDITION, Role.LIMIT)
            self._calls.append(
                (rule.function, _fetch(self._arguments(node, rule)), slot, node.value if fixed else None)
            )
        return slot

    def _arguments(self, node: Node, rule: Rule) -> list[int]:
        if not rule.gathered:
            return [self._slot(used) for used in node.inputs]
        arguments = []
        for need in rule.needs:
            slots = [self._slot(used) for used in node.inputs if used.symbol == need]
            if need in rule.gathered:
                self._calls.append((_together, _fetch(slots), self._new(()), None))
                slots = [len(self._values) - 1]
            arguments += slots
        return arguments

    def _new(self, value: Any) -> int:
        self._values.append(value)
        return len(self._values) - 1


def _together(*values: Any) -> tuple[Any, ...]:
    return values


def _fetch(slots: list[int]) -> Callable[[list[Any]], Any]:
    if len(slots) > 1:
        return itemgetter(*slots)
    return itemgetter(slice(slots[0], slots[0] + 1) if slots else slice(0))
