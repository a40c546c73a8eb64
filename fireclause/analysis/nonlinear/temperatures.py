"""The temperature of every fibre throughout a fire, from the members' own heating."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from fireclause.analysis.nonlinear.members import flange_levels
from fireclause.engine.scope import Scope
from fireclause.engine.searching import HORIZON
from fireclause.engine.tables import OutOfTable
from fireclause.model.member import Member as Written
from fireclause.numerics.heating import AMBIENT, temperature
from fireclause.numerics.nonlinear.layers import Layers
from fireclause.numerics.nonlinear.runs import Heating
from fireclause.numerics.stiffness import Array
from fireclause.numerics.temperature_fields import Field
from fireclause.rules.en1993_1_2 import section_4_2_5, section_4_3, unheated

_RATINGS = (15, 20, 30, 45, 60, 90, 120, 180, 240, 360)  # every run stops at these, so that one serves them all
_LONGEST_COOLING, _LAST_COOLING = 600.0, 60.0  # min
_COOL, _SPENT = 30.0, 1100.0  # °C

# At one time: the temperature that stands for the member, and then that of each fibre.
Course = Callable[[float], Array]


class Temperatures(NamedTuple):
    heating: Heating
    of_bars: Array  # by time and bar

    def at(self, times: Array | float, bar: int) -> Array:
        return np.asarray(np.interp(times, self.heating.times, self.of_bars[:, bar]))

    def peak(self, times: Array, bar: int) -> Array:
        return np.interp(times, self.heating.times, np.maximum.accumulate(self.of_bars[:, bar]))


def course_of(written: Written, scope: Scope, layers: Layers) -> Course | None:
    """None where the rules know a temperature at the most, and not how it came about."""
    theta_a, levels = scope["theta_a"], layers.levels + layers.centroid
    if theta_a.value is None:
        return None
    if theta_a.origin is unheated.theta_a:
        return lambda time: np.full(1 + len(levels), AMBIENT)
    if theta_a.origin is section_4_3.theta_a:
        # A mesh has its one covered edge at the bottom.
        is_turned = scope["n_edges"].value == 1 and "top" not in written.exposed
        return _from_field(scope["field"].value, -levels if is_turned and written.section.shape != "angle" else levels)
    if theta_a.origin not in (section_4_2_5.theta_a, section_4_2_5.theta_a__tabulated):
        return None
    webs = scope.group("web")
    low, high = flange_levels(scope) if webs else (0, 0)
    in_web = np.append(False, (low < levels) & (levels < high))
    whole, web = (
        partial(temperature, each["Delta_theta_a"].value, each["Delta_t"].value) for each in [scope, *webs, scope][:2]
    )
    return lambda time: np.where(in_web, web(time), whole(time))


def _from_field(field: Field, levels: Array) -> Course:
    """Each fibre is as hot as the hottest point of the steel at its level."""
    mesh = field.mesh
    nodes = np.flatnonzero(mesh.areas[0])
    heights = mesh.points[nodes, 1] if len(mesh.triangles) else None
    if heights is None:
        near = np.ones((len(levels), len(nodes)), dtype=bool)
    else:
        apart = abs((abs(levels) if mesh.mirrored[1] else levels)[:, None] - heights).round(6)
        near = (apart == apart.min(axis=0)) | (apart == apart.min(axis=1, keepdims=True))
    near = np.vstack([near.any(axis=0), near])
    return cache(lambda time: np.where(near, field.at(time)[nodes], AMBIENT).max(axis=1))


def temperatures(courses: Sequence[Course], scopes: Sequence[Scope], required: float, to_the_end: bool) -> Temperatures:
    """As far as the rules hold. `to_the_end`, what heat is then left goes within an hour."""
    fire_ends = scopes[0]["t_end"].value
    last = max(HORIZON if fire_ends is None else fire_ends + _LONGEST_COOLING, required)
    stops = sorted({*_RATINGS, required})
    times, rows = [], []
    with suppress(ArithmeticError, ValueError, OutOfTable):
        for time in _times(last, stops):
            rows.append([course(time) for course in courses])
            times.append(time)
            heated = [row[0] for row in rows[-1] if row[0] > AMBIENT] or [AMBIENT]
            is_over = fire_ends is not None and time >= fire_ends and max(heated) < _COOL
            if time >= required and (is_over or min(heated) > _SPENT):
                break

    def is_unknown(time: float) -> bool:
        return time > required and any(scope.at("t", time)["theta_a"].value is None for scope in scopes)

    known = bisect_left(times, True, key=is_unknown) if is_unknown(times[-1]) else len(times)
    table = np.full((known + to_the_end, len(courses), max(map(len, rows[0]))), AMBIENT)
    for bar, first in enumerate(rows[0]):
        own = np.array([row[bar] for row in rows[:known]])
        table[:known, bar] = np.pad(own, ((0, 0), (0, table.shape[2] - len(first))), "edge")
    times = times[:known] + [times[known - 1] + _LAST_COOLING] * to_the_end
    return Temperatures(Heating(np.array(times), table[:, :, 1:], stops), table[:, :, 0])


def _times(last: float, stops: Sequence[float]) -> list[float]:
    times = [0.0]
    while times[-1] < last:
        times.append(round(times[-1] + max(0.1, times[-1] / 200), 2))
    return sorted(time for time in {*times, *stops, last} if time <= last)
