"""The temperature of a body that is equally hot throughout, summed in explicit steps."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import accumulate
from math import ceil
from typing import Any, Protocol, Self
from weakref import WeakKeyDictionary

AMBIENT = 20.0
TOGETHER = 48  # fewer curves than this are quicker one by one
# What a loop raises where it cannot go on. The increment itself then says whether there is a result.
_TROUBLE = (ArithmeticError, LookupError, TypeError, ValueError)

# The rise in K over one step, from the time in min and the temperature at the step's start.
Increment = Callable[[float, float], float]


class Loop(Protocol):
    """Many steps of an increment at once. An increment may offer one, through a method `loop`."""

    @property
    def kind(self) -> Hashable:
        """Loops of one kind can be joined."""

    def run(self, theta: Any, steps: range, minutes: float) -> list[Any]:
        """The temperature after each of these steps, which take so many minutes each."""

    def joined(self, loops: Sequence[Self]) -> Self:
        """One loop for all of them. Its temperatures are arrays."""


def temperature(increment: Increment, step: float, time: float) -> float:
    """At `time` in min, from 20 °C in steps of `step` seconds."""
    return _history(increment, step).until(time)[1]


def peak_temperature(increment: Increment, step: float, time: float) -> float:
    """The highest temperature up to `time`."""
    return _history(increment, step).peak(time)


def peak_temperatures(increments: Any, steps: Any, times: Any) -> Any:
    """`peak_temperature` for arrays of arguments. Like bodies are stepped together."""
    import numpy as np

    increments, steps, times = np.broadcast_arrays(np.asarray(increments, dtype=object), steps, times)
    bodies = list(zip(increments.tolist(), steps.tolist(), strict=True))
    _form_groups(bodies)
    peaks = np.empty(len(bodies))
    asked: dict[_Group, list[tuple[int, int]]] = {}
    for index, (increment, step) in enumerate(bodies):
        if place := _PLACES[increment][step]:
            asked.setdefault(place[0], []).append((index, place[1]))
        else:
            peaks[index] = peak_temperature(increment, step, float(times[index]))
    for group, pairs in asked.items():
        indices = [index for index, _ in pairs]
        peaks[indices] = group.peaks([column for _, column in pairs], times[indices].tolist())
    return peaks


def _loop_of(increment: Increment) -> Loop | None:
    offer = getattr(increment, "loop", None)
    return offer() if offer else None


class _History:
    """The temperatures of one body at every step so far. It grows as later times are asked for."""

    def __init__(self, increment: Increment, step: float) -> None:
        self.temperatures = [AMBIENT]
        self._highest = [AMBIENT]  # up to each step
        self._increment, self._minutes = increment, step / 60
        self._loop = _loop_of(increment)

    def until(self, time: float) -> tuple[int, float]:
        """The last whole step before the time, and the temperature at the time itself."""
        temperatures = self.temperatures
        position = round(time / self._minutes, 9)
        whole = int(position)
        steps = range(len(temperatures) - 1, whole + (position > whole))
        if steps:
            # Assigning to a slice keeps the list whole when threads share it.
            temperatures[steps.start + 1 : steps.stop + 1] = self._run(temperatures[steps.start], steps)
        if position == whole:
            return whole, temperatures[whole]
        return whole, temperatures[whole] + (position - whole) * (temperatures[whole + 1] - temperatures[whole])

    def peak(self, time: float) -> float:
        whole, last = self.until(time)
        if (known := len(self._highest) - 1) < whole:
            further = self.temperatures[known + 1 : whole + 1]
            self._highest[known : whole + 1] = accumulate(further, max, initial=self._highest[known])
        return max(last, self._highest[whole])

    def _run(self, theta: float, steps: range) -> list[float]:
        if self._loop:
            with suppress(*_TROUBLE):
                return self._loop.run(theta, steps, self._minutes)
        temperatures = []
        for step in steps:
            theta += self._increment(step * self._minutes, theta)
            temperatures.append(theta)
        return temperatures


_history = lru_cache(maxsize=2048)(_History)


class _Group:
    """The temperatures of like bodies: an array for each step so far, with one number for each body."""

    def __init__(self, loops: Sequence[Loop], step: float) -> None:
        import numpy as np

        self._loop, self._minutes = loops[0].joined(loops), step / 60
        self._temperatures = [np.full(len(loops), AMBIENT)]
        self._highest = self._temperatures[:]  # up to each step

    def peaks(self, bodies: list[int], times: list[float]) -> list[float]:
        positions = [round(time / self._minutes, 9) for time in times]
        self._extend(ceil(max(positions)))
        peaks = []
        for body, position in zip(bodies, positions, strict=True):
            whole = int(position)
            before, after = self._temperatures[whole].item(body), self._temperatures[ceil(position)].item(body)
            peaks.append(max(self._highest[whole].item(body), before + (position - whole) * (after - before)))
        return peaks

    def _extend(self, last: int) -> None:
        import numpy as np

        if steps := range(len(self._temperatures) - 1, last):
            further = self._loop.run(self._temperatures[steps.start], steps, self._minutes)
            highest = accumulate(further, np.maximum, initial=self._highest[steps.start])
            self._highest[steps.start : last + 1] = highest
            self._temperatures[steps.start + 1 : last + 1] = further


# For an increment and its step: the group in which it is stepped and its place there, or None if it goes alone.
_PLACES: WeakKeyDictionary[Increment, dict[float, tuple[_Group, int] | None]] = WeakKeyDictionary()


def _form_groups(bodies: list[tuple[Increment, float]]) -> None:
    alike: dict[tuple[Hashable, float], dict[Increment, Loop]] = {}
    for increment, step in bodies:
        places = _PLACES.setdefault(increment, {})
        if step not in places:
            places[step] = None
            if loop := _loop_of(increment):
                alike.setdefault((loop.kind, step), {})[increment] = loop
    for (_, step), loops in alike.items():
        if len(loops) >= TOGETHER:
            group = _Group(list(loops.values()), step)
            for column, increment in enumerate(loops):
                _PLACES[increment][step] = group, column
