"""Look-ups in a table of film thicknesses by time, section factor and temperature. Only the safe side is taken."""

from collections.abc import Iterator, Mapping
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
