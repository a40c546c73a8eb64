"""The rows of a batch, and values that differ from row to row. A row is one load case of one element."""

from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]


class Varying:
    """A value for each of these rows. Without `rows`, one for each element of the batch."""

    __slots__ = ("rows", "values")

    def __init__(self, values: Array, rows: "Rows | None" = None) -> None:
        self.values, self.rows = values, rows


class _Choice(NamedTuple):
    rows: "Rows"
    positions: Array


class Rows:
    """Some rows of a batch, in rising order: their `numbers`, and for each the element that it belongs to."""

    def __init__(self, numbers: Array, owners: Array, chosen_from: _Choice | None = None) -> None:
        self.numbers, self.owners = numbers, owners
        self._chosen_from = chosen_from
        self._positions: dict[Rows, Array] = {}

    @cached_property
    def starts(self) -> Array:
        """The position at which the rows of each element start."""
        return starts_of_runs(self.owners)

    @cached_property
    def elements(self) -> Array:
        found: Array = self.owners[self.starts]
        return found

    def only(self, chosen: Array) -> "Rows":
        positions = np.flatnonzero(chosen)
        return Rows(self.numbers[positions], self.owners[positions], _Choice(self, positions))

    def by_row(self, value: Any) -> Any:
        """An array for a value that varies. It must be known for these rows, or for some that they were chosen from."""
        if type(value) is not Varying:
            return value
        if value.rows is self:
            return value.values
        return value.values.take(self.owners if value.rows is None else self._positions_in(value.rows))

    def by_element(self, value: Any) -> Any:
        return value.values[self.elements] if type(value) is Varying else value

    def _positions_in(self, wider: "Rows") -> Array:
        if wider not in self._positions:
            assert self._chosen_from
            rows, positions = self._chosen_from
            self._positions[wider] = positions if rows is wider else rows._positions_in(wider)[positions]
        return self._positions[wider]


def starts_of_runs(values: Array) -> Array:
    is_start = np.ones(len(values), dtype=bool)
    is_start[1:] = values[1:] != values[:-1]
    return np.flatnonzero(is_start)
