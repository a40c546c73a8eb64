"""Tabulated data that formulas look up. A look-up beyond a table is never extrapolated."""

from bisect import bisect_right
from collections.abc import Hashable, Mapping, Sequence
from operator import mul
from typing import Any, Generic, TypeVar

from fireclause.symbols import Text

V = TypeVar("V")


class OutOfTable(LookupError):
    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


class Table(Generic[V]):
    """Values by key: `TABLE[product]`, or `TABLE[fastener, joins]`."""

    def __init__(self, rows: Mapping[Any, V]) -> None:
        self.rows: dict[Any, V] = dict(rows)

    def __getitem__(self, key: Hashable) -> V:
        if key not in self.rows:
            raise OutOfTable(Text(f"the table has no entry for {key}", f"die Tabelle hat keinen Eintrag für {key}"))
        return self.rows[key]


class Curve:
    """Points joined by straight lines: `CURVE(x)`. `below` and `above` hold the end values beyond the ends.

    Two points with the same x make a jump; the second holds at x itself.
    """

    def __init__(self, x: Sequence[float], y: Sequence[float], *, below: bool = False, above: bool = False) -> None:
        if len(x) != len(y) or sorted(x) != list(x):
            raise ValueError("a curve needs as many x as y, with x rising")
        self.x, self.y, self.below, self.above = tuple(map(float, x)), tuple(map(float, y)), below, above

    def __call__(self, at: float) -> float:
        x, y = self.x, self.y
        index = bisect_right(x, at)
        if 0 < index < len(x):
            return y[index - 1] + (y[index] - y[index - 1]) * (at - x[index - 1]) / (x[index] - x[index - 1])
        if index == 0 and self.below:
            return y[0]
        if index and (self.above or at == x[-1]):
            return y[-1]
        raise OutOfTable(
            Text(
                f"{at:.4g} lies outside the table, which runs from {x[0]:g} to {x[-1]:g}",
                f"{at:.4g} liegt außerhalb der Tabelle, die von {x[0]:g} bis {x[-1]:g} reicht".replace(".", ","),
            )
        )


def dot(factors: Sequence[float], values: Sequence[float]) -> float:
    """The sum of the products."""
    return float(sum(map(mul, factors, values))) + 0.0
