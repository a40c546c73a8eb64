"""The temperature of a body that is equally hot throughout.

An increment may offer `fused()`, a faster form of itself, and `sort()` and `for_arrays(increments)`, by which many of
one sort are stepped together.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

AMBIENT = 20.0
TOGETHER = 48  # fewer curves than this are quicker one by one
_AHEAD = 4  # times the required time, since the search for the failure goes beyond it
_BLOCK = 64
_LONGEST = 240  # min

# The rise in K over one step, from the time in min and the temperature at the step's start.
Increment = Callable[[float, float], float]


class _History:
    """Temperatures at every step so far. It grows as later times are asked for."""

    def __init__(self, increment: Increment, step: float) -> None:
        self.increment, self.minutes = increment, step / 60
        self.temperatures = [AMBIENT]
        self.ahead: Any = ()  # an array of the first steps, from stepping together
        self._peaks = [AMBIENT]  # the highest temperature before each block of steps
        self._fused: Increment | None = None

    def until(self, time: float) -> tuple[int, float]:
        """The last whole step before the time, and the temperature at the time itself."""
        temperatures = self.temperatures
        position = round(time / self.minutes, 9)
        whole = int(position)
        if (needed := whole + 1 + (position > whole)) > len(temperatures):
            self._extend(needed)
        if position == whole:
            return whole, temperatures[whole]
        return whole, temperatures[whole] + (position - whole) * (temperatures[whole + 1] - temperatures[whole])

    def peak(self, time: float) -> float:
        whole, last = self.until(time)
        blocks, peaks = whole // _BLOCK, self._peaks[:]
        for block in range(len(peaks) - 1, blocks):
            peaks.append(max(peaks[-1], *self.temperatures[block * _BLOCK : (block + 1) * _BLOCK]))
        self._peaks[: len(peaks)] = peaks
        return max(last, peaks[blocks], *self.temperatures[blocks * _BLOCK : whole + 1])

    def _extend(self, count: int) -> None:
        # Assigning to a slice keeps the list whole when threads share it.
        known, minutes = self.temperatures[:], self.minutes
        if len(self.ahead) > len(known):
            known += self.ahead[len(known) : count].tolist()
        if len(known) < count:
            increment = self._fused = self._fused or getattr(self.increment, "fused", lambda: self.increment)()
            theta = known[-1]
            for index in range(len(known) - 1, count - 1):
                theta += increment(index * minutes, theta)
                known.append(theta)
        self.temperatures[: len(known)] = known


_history = lru_cache(maxsize=2048)(_History)


def temperature(increment: Increment, step: float, time: float) -> float:
    """At `time` in min, from 20 °C in explicit steps of `step` seconds."""
    return _history(increment, step).until(time)[1]


def peak_temperature(increment: Increment, step: float, time: float) -> float:
    """The highest temperature up to `time`."""
    return _history(increment, step).peak(time)


def step_together(bodies: Iterable[tuple[Any, float, float]]) -> None:
    """Works out many histories at once, for later calls. Each body is an increment, its step and a required time."""
    sorts: dict[tuple[object, float], dict[Any, float]] = {}
    for increment, step, time in bodies:
        sorts.setdefault((increment.sort(), step), {})[increment] = time
    for (_, step), times in sorts.items():
        if len(times) >= TOGETHER:
            longest = max(times.values())
            _march(list(times), step, max(longest, min(_AHEAD * longest, _LONGEST)))


def _march(increments: list[Any], step: float, time: float) -> None:
    import numpy as np

    rise, minutes = increments[0].for_arrays(increments), step / 60
    temperatures = np.full((round(time / minutes) + 1, len(increments)), AMBIENT)
    try:
        with np.errstate(all="ignore"):
            for index in range(len(temperatures) - 1):
                np.add(temperatures[index], rise(index * minutes, temperatures[index]), out=temperatures[index + 1])
    except (ArithmeticError, LookupError, TypeError, ValueError):
        return  # a table or a function that takes no arrays; each body is then stepped by itself
    for increment, column, sound in zip(increments, temperatures.T, np.isfinite(temperatures[-1]), strict=True):
        if sound:
            _history(increment, step).ahead = column
