"""Look-ups in tables with several keys, by masks over its columns."""

from typing import Any

import numpy as np

from fireclause.result import Lookup
from fireclause.verification.numerics import Band, second_opinion


def _covering(table: Lookup, time: float, factor: float) -> Any:
    rows = np.array(table.rows, dtype=float)
    return rows[(rows[:, 0] >= time) & (rows[:, 1] >= factor), 2:].T


def _exactly(value: Any) -> Band:
    return Band(float(value), float(value))


@second_opinion
def fitting_rows(table: Lookup, time: float, factor: float, film: float) -> Band:
    return _exactly(np.count_nonzero(_covering(table, time, factor)[1] <= film))


@second_opinion
def lowest_temperature(table: Lookup, time: float, factor: float, film: float) -> Band:
    temperatures, films = _covering(table, time, factor)
    return _exactly(temperatures[films <= film].min())


@second_opinion
def thinnest_film(table: Lookup, time: float, factor: float, temperature: float) -> Band:
    temperatures, films = _covering(table, time, factor)
    return _exactly(films[temperatures <= temperature].min())


@second_opinion
def best_row(table: Lookup, ratio: float, *sizes: float) -> Band:
    rows = np.array(table.rows, dtype=float)
    return _exactly(rows[(rows[:, 0] >= ratio) & (rows[:, 1:-1] <= sizes).all(axis=1), -1].max(initial=0))
