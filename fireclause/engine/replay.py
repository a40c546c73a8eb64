"""Runs the rules of one evaluation again for other inputs, without resolving them anew.

This holds only while every condition and limit comes out as before. Where one does not, the caller resolves again.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from math import isfinite
from typing import Any

from fireclause.engine.nodes import Node
from fireclause.engine.rules import Role, Rule

_DECIDING = (Role.CONDITION, Role.LIMIT, Role.WARNING, Role.OBJECTION)
# A rule's function, the slot of each argument or the slots that it gathers, and the result that it must have.
Call = tuple[Callable[..., Any], tuple[int | tuple[int, ...], ...], int, bool | None]


class NotReplayable(Exception):
    """Something that varies is unknown, or is a law."""


class Replay:
    """`varying` holds the bits of all that may differ. A node that read none of them is a constant."""

    def __init__(self, inputs: Sequence[Node], varying: int, results: Iterable[Node], guards: Iterable[Node]) -> None:
        self._varying = varying
        self._slots = {node: slot for slot, node in enumerate(inputs)}
        self._count = len(inputs)
        self._constants: dict[int, Node] = {}
        self._calls: list[Call] = []
        for guard in guards:
            self._slot(guard)
        wanted = tuple(self._slot(node) for node in results)
        self.constants = list(self._constants.values())
        self.values = [node.value for node in self.constants]
        self._run = _compiled(len(inputs), tuple(self._constants), tuple(self._calls), wanted)

    def __call__(self, inputs: Sequence[Any], constants: Sequence[Any] | None = None) -> tuple[Any, ...] | None:
        """The results' values, or None if the rules would now take another way or give no number."""
        try:
            found: tuple[Any, ...] | None = self._run(inputs, constants or self.values)
            return found if found is not None and all(isfinite(value or 0) for value in found) else None
        except (ArithmeticError, LookupError, TypeError, ValueError):
            return None

    def _slot(self, node: Node) -> int:
        if (slot := self._slots.get(node)) is not None:
            return slot
        slot = self._slots[node] = self._count
        self._count += 1
        rule = node.origin
        if node.reads & self._varying:
            if node.gaps or (isinstance(rule, Rule) and rule.variables):
                raise NotReplayable
            for guard in (*node.guards, *node.limits):
                self._slot(guard)
            if isinstance(rule, Rule) and node.inputs:
                expected = node.value if rule.role in _DECIDING else None
                self._calls.append((rule.function, self._arguments(node, rule), slot, expected))
                return slot
        self._constants[slot] = node
        return slot

    def _arguments(self, node: Node, rule: Rule) -> tuple[int | tuple[int, ...], ...]:
        if not rule.gathered:
            return tuple(map(self._slot, node.inputs))
        found = (tuple(self._slot(used) for used in node.inputs if used.symbol == need) for need in rule.needs)
        return tuple(
            slots if need in rule.gathered else slots[0] for need, slots in zip(rule.needs, found, strict=True)
        )


@lru_cache(maxsize=512)
def _compiled(inputs: int, constants: tuple[int, ...], calls: tuple[Call, ...], results: tuple[int, ...]) -> Any:
    """The calls as one function. Its text holds only numbers of slots, and serves all elements alike."""

    def named(slots: int | Iterable[int]) -> str:
        return f"v{slots}" if isinstance(slots, int) else f"({''.join(f'v{slot},' for slot in slots)})"

    lines = [f"{named(range(inputs))} = inputs", f"{named(constants)} = constants"]
    for index, (_, arguments, slot, expected) in enumerate(calls):
        lines.append(f"v{slot} = f{index}({','.join(map(named, arguments))})")
        lines += [f"if v{slot} is not {bool(expected)}: return None"] * (expected is not None)
    namespace: dict[str, Any] = {f"f{index}": call[0] for index, call in enumerate(calls)}
    exec("\n ".join(["def run(inputs, constants):", *lines, f"return {named(results)}"]), namespace)
    return namespace["run"]
