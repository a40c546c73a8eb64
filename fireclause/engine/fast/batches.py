"""Like elements with all their load cases, their inputs stacked into arrays."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fireclause.engine.fast.array_scope import ArrayScope, NotForArrays, each_route
from fireclause.engine.fast.likeness import layout_of
from fireclause.engine.fast.rows import Array, Rows, Varying
from fireclause.engine.nodes import BIT, CASE, ArrayInput, Facts, Node, Origin
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.verdicts import Demands

_STACKED = Origin("input", "many elements or cases")


@dataclass(eq=False)
class Stack:
    """The cases of a batch that have one layout. They come from facts that stand for one case or for many."""

    scope: ArrayScope
    first_rows: Array  # for each of those facts
    sources: dict[Node, Sequence[Node]]  # for each input of the stacked case, its node in each of those facts


class _RowValues(NamedTuple):
    """A symbol in every row: its number, or NaN where it is unknown, and what it read of the element."""

    values: Array
    reads: int


class Batch:
    """Like elements, with one row for each load case. The rows are numbered element by element, and case by case."""

    def __init__(self, book: Rulebook, elements: Sequence[Facts]) -> None:
        self.size = len(elements)
        self._book = book
        counts = [facts.case_count or 1 for facts in elements]
        self.rows = Rows(np.arange(sum(counts)), np.repeat(np.arange(self.size), counts))
        self._row_values: dict[str, _RowValues] = {}
        self._extreme_nodes: dict[str, list[Node]] = {}
        self._extremes: dict[str, tuple[Array, Array]] = {}
        without_cases = [Facts(facts.inputs, facts.other_parts) for facts in elements]
        self.shared = _stacked(without_cases, _by_element, {})
        by_layout: dict[Hashable, list[tuple[Facts, int]]] = {}
        first_row = 0
        for case in (case for facts in elements for case in facts.cases):
            by_layout.setdefault(layout_of(case), []).append((case, first_row))
            first_row += case.count
        self.stacks = [self._stack(alike) for alike in by_layout.values()]
        if not self.stacks:
            self.stacks.append(Stack(self._scope(self.shared, self.rows), self.rows.numbers, {}))

    def first_greatest(self, ranks: Array, sizes: Array) -> Array:
        """For each element the row with the highest rank; among those the greatest size, and among those the first."""
        starts, counts = self.rows.starts, np.diff(self.rows.starts, append=len(ranks))
        sizes = np.where(ranks == np.repeat(np.maximum.reduceat(ranks, starts), counts), sizes, -np.inf)
        best = np.flatnonzero(sizes == np.repeat(np.maximum.reduceat(sizes, starts), counts))
        return best[np.searchsorted(best, starts)]

    def extreme_cases(self, element: int, symbol: str, varied: int) -> list[int] | None:
        """See `scope.Extremes`."""
        try:
            extremes = self._extreme_rows(symbol)
        except NotForArrays:
            return None
        if self._in_every_row(symbol).reads & varied:
            return None
        return [int(rows[element] - self.rows.starts[element]) for rows in extremes]

    def least_and_greatest(self, symbol: str) -> tuple[list[Node], int]:
        """Two nodes with the extremes of each element's cases, and what the symbol read."""
        values, reads = self._in_every_row(symbol)
        if symbol not in self._extreme_nodes:
            extremes = [values[rows] for rows in self._extreme_rows(symbol)]
            if np.isnan(extremes).any():
                raise NotForArrays
            self._extreme_nodes[symbol] = [Node(symbol, Varying(extreme), _STACKED) for extreme in extremes]
        return self._extreme_nodes[symbol], reads

    def _extreme_rows(self, symbol: str) -> tuple[Array, Array]:
        if symbol not in self._extremes:
            values = self._in_every_row(symbol).values
            unknown = np.isnan(values)
            known = np.where(unknown, 0, values)
            self._extremes[symbol] = self.first_greatest(unknown, -known), self.first_greatest(unknown, known)
        return self._extremes[symbol]

    def _in_every_row(self, symbol: str) -> _RowValues:
        if symbol not in self._row_values:
            values, reads = np.full(len(self.rows.numbers), np.nan), BIT[CASE]
            for stack in self.stacks:
                for route, node in each_route(stack.scope, lambda element: element.case(0)[symbol]):
                    reads |= node.reads & ~route.case(0).own
                    if node.value is not None:
                        values[route.rows.numbers] = numbers_of(node, route.rows)
            self._row_values[symbol] = _RowValues(values, reads)
        return self._row_values[symbol]

    def _stack(self, alike: list[tuple[Facts, int]]) -> Stack:
        cases = [case for case, _ in alike]
        first_rows, counts = np.array([row for _, row in alike]), np.array([case.count for case in cases])
        numbers = np.arange(counts.sum()) + np.repeat(first_rows - (np.cumsum(counts) - counts), counts)
        rows = Rows(numbers, self.rows.owners[numbers])
        sources: dict[Node, Sequence[Node]] = {}
        case = _stacked(cases, lambda nodes: _by_case(nodes, counts, rows), sources)
        return Stack(self._scope(Facts(self.shared.inputs, [*self.shared.parts, case]), rows), first_rows, sources)

    def _scope(self, facts: Facts, rows: Rows) -> ArrayScope:
        scope = ArrayScope(self._book, facts)
        scope.batch, scope.rows = self, rows
        return scope


def routes_of(batch: Batch, demands: Demands, most: int) -> dict[Stack, list[ArrayScope]]:
    """One scope for each route that the rows take through the checks at the required time."""
    routes: dict[Stack, list[ArrayScope]] = {stack: [] for stack in batch.stacks}
    count = 0
    for stack in batch.stacks:
        for route, _ in each_route(stack.scope, lambda element: (demands.checks(element.case(0)), element["t"])):
            routes[stack].append(route)
            count += 1
            if count > most:
                raise NotForArrays
    return routes


def numbers_of(node: Node, rows: Rows) -> Any:
    """One number, or one for each row."""
    found = rows.by_row(node.value)
    if np.asarray(found).dtype.kind not in "if":
        raise NotForArrays
    return found


def _stacked(
    alike: Sequence[Facts], value_of: Callable[[Sequence[Node]], Any], sources: dict[Node, Sequence[Node]]
) -> Facts:
    inputs = []
    for nodes in zip(*(facts.inputs for facts in alike), strict=True):
        inputs.append(Node(nodes[0].symbol, value_of(nodes), _STACKED, gaps=nodes[0].gaps))
        sources[inputs[-1]] = nodes
    parts = [_stacked(same, value_of, sources) for same in zip(*(facts.parts for facts in alike), strict=True)]
    return Facts(inputs, parts, groups=alike[0].groups)


def _by_element(nodes: Sequence[Node]) -> Any:
    values = [node.value for node in nodes]
    return values[0] if values.count(values[0]) == len(values) else Varying(_array(values))


def _by_case(nodes: Sequence[Node], counts: Array, rows: Rows) -> Any:
    if ArrayInput in map(type, nodes):
        pairs = zip(nodes, counts.tolist(), strict=True)
        pieces = [
            node.value if type(node) is ArrayInput else np.full(count, float(node.value)) for node, count in pairs
        ]
        return Varying(np.concatenate(pieces), rows)
    value = _by_element(nodes)
    return Varying(np.repeat(value.values, counts), rows) if type(value) is Varying else value


def _array(values: list[Any]) -> Array:
    is_number = type(values[0]) in (int, float)
    return np.fromiter(values, dtype=float if is_number else object, count=len(values))
