"""The plain resolution, run on arrays.

One scope stands for many rows as long as they take the same route through the rules. Numbers may differ between them.
Where a truth or a word differs, or only some rows have a result, the rows are split, and each half goes on by itself.
So the nodes of an array scope are those that each of its rows would have in the plain way.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from types import FunctionType
from typing import Any, Protocol, Self, TypeVar
from weakref import proxy

import numpy as np

from fireclause.engine.fast.formulas import evaluated
from fireclause.engine.fast.rows import Array, Rows, Varying
from fireclause.engine.formula import needs_extremes_alone
from fireclause.engine.nodes import CASE, Facts, Gap, Node
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.rules import Rule
from fireclause.engine.scope import Scope

T = TypeVar("T")


class NotForArrays(Exception):
    """These elements are left to the plain way."""


class _Split(Exception):
    def __init__(self, chosen: Array) -> None:
        self.chosen = chosen


class AllCases(Protocol):
    """What a scope asks of its batch, since it sees only some of each element's cases."""

    size: int

    def least_and_greatest(self, symbol: str) -> tuple[list[Node], int]: ...


class ArrayScope(Scope):
    """A scope whose numbers may be arrays. Its one load case stands for all of its rows.

    The attributes below are those of the element's scope, and not of its parts.
    """

    batch: AllCases
    rows: Rows

    def __init__(self, book: Rulebook, facts: Facts, parent: Self | None = None) -> None:
        super().__init__(book, facts, _weakly(parent))

    def only(self, chosen: Array) -> Self:
        """The element's scope for some of its rows. It keeps all that is known."""
        fewer = self._without(0, None)
        fewer.rows = self.rows.only(chosen)
        return fewer

    def compute(self, rule: Rule, values: Sequence[Any]) -> tuple[Any, tuple[Gap, ...]]:
        singles = [single for value in values for single in (value if type(value) is tuple else (value,))]
        varying = [single for single in singles if type(single) is Varying]
        if not varying:
            return super().compute(rule, values)
        rows = self.element.rows
        by_case = any(value.rows is not None for value in varying)
        take = rows.by_row if by_case else rows.by_element
        arguments = [tuple(map(take, value)) if type(value) is tuple else take(value) for value in values]
        result = evaluated(rule, arguments)
        if result is None:
            count = len(rows.numbers if by_case else rows.elements)
            result, gaps = self._row_by_row(rule, arguments, count, by_case)
            if gaps:
                return None, gaps
        if type(result) is not np.ndarray:
            return result, ()
        if result.dtype.kind in "bU":
            self._require_all(result == result[0], by_case)
            return result.item(0), ()
        if len(result) == 1:
            return result.item(0), ()
        return Varying(result, rows) if by_case else Varying(self._for_each_element(result)), ()

    def _row_by_row(self, rule: Rule, arguments: list[Any], count: int, by_case: bool) -> tuple[Any, tuple[Gap, ...]]:
        outcomes = []
        for row in zip(*(_listed(argument, count) for argument in arguments), strict=True):
            outcomes.append(super().compute(rule, row))
            if type(outcomes[-1][0]) not in _HELD_IN_ARRAYS and count > 1:
                raise NotForArrays  # a mesh or a temperature field is best used up before the next is made
        sorts = [float if type(value) is int else type(value) for value, _ in outcomes]
        self._require_all(np.array([sort is sorts[0] for sort in sorts]), by_case)
        if count == 1 or outcomes[0][0] is None:
            return outcomes[0]
        return np.array([value for value, _ in outcomes], dtype=float if sorts[0] is float else None), ()

    def _require_all(self, alike: Array, by_case: bool) -> None:
        if not alike.all():
            raise _Split(alike if by_case else self._for_each_element(alike)[self.element.rows.owners])

    def _for_each_element(self, values: Array) -> Array:
        """The places of elements that are not among the rows stay empty, and are never read."""
        element = self.element
        spread = np.empty(element.batch.size, dtype=values.dtype)
        spread[element.rows.elements] = values
        return spread

    def _gather(self, rule: Rule, need: str) -> tuple[list[Node], int]:
        element = self.element
        if rule.over != CASE or not element.facts.cases:
            return super()._gather(rule, need)
        if not needs_extremes_alone(rule):
            raise NotForArrays
        nodes, reads = element.batch.least_and_greatest(need)
        if reads & element.varied:
            raise NotForArrays  # the extremes are known at the required time alone
        return nodes, reads

    def _without(self, changed: int, parent: Self | None) -> Self:
        copy = super()._without(changed, _weakly(parent))
        if parent is None:
            copy.batch, copy.rows = self.batch, self.rows
        return copy


_HELD_IN_ARRAYS = (float, int, bool, str, FunctionType, type(None))


def each_route(element: ArrayScope, work: Callable[[ArrayScope], T]) -> Iterator[tuple[ArrayScope, T]]:
    """Splits the rows until the work goes through. It ends, since each split leaves two smaller halves."""
    waiting = [element]
    while waiting:
        scope = waiting.pop()
        try:
            result = work(scope)
        except _Split as split:
            waiting += [scope.only(~split.chosen), scope.only(split.chosen)]
        else:
            yield scope, result


def _weakly(parent: T | None) -> T | None:
    """A part does not keep its owner alive, so that their large arrays are freed at once."""
    return None if parent is None else proxy(parent)


def _listed(argument: Any, count: int) -> list[Any]:
    """Its value in each row, as plain Python."""
    if type(argument) is tuple and argument:
        return list(zip(*(_listed(single, count) for single in argument), strict=True))
    return argument.tolist() if type(argument) is np.ndarray else list(repeat(argument, count))
