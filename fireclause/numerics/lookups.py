"""Look-ups in tables with several keys, such as a coating's approval. Only the safe side is taken."""

from collections.abc import Iterator, Mapping
from operator import le
from typing import Any, Protocol


class Rows(Protocol):
    @property
    def rows(self) -> Mapping[Any, float]: ...


def _covering(table: Rows, time: float, factor: float) -> Iterator[tuple[float, float]]:
    return ((theta, film) for (t, most, theta), film in table.rows.items() if t >= time and most >= factor)


def fitting_rows(table: Rows, time: float, factor: float, film: float) -> float:
    return sum(needed <= film for _, needed in _covering(table, time, factor))


def lowest_temperature(table: Rows, time: float, factor: float, film: float) -> float:
    return min(theta for theta, needed in _covering(table, time, factor) if needed <= film)


def thinnest_film(table: Rows, time: float, factor: float, temperature: float) -> float:
    return min(needed for theta, needed in _covering(table, time, factor) if theta <= temperature)


def best_row(table: Rows, ratio: float, *sizes: float) -> float:
    """The greatest value among the rows that allow this ratio and ask no more than these sizes; 0 if there is none."""
    fitting = (v for (most, *least), v in table.rows.items() if ratio <= most and all(map(le, least, sizes)))
    return max(fitting, default=0)
