"""The temperature of a body that is equally hot throughout."""

from collections.abc import Callable
from functools import lru_cache

AMBIENT = 20.0

# The rise in K over one step, from the time in min and the temperature at the step's start.
Increment = Callable[[float, float], float]


class _History:
    """Temperatures at every step so far. It grows as later times are asked for."""

    def __init__(self, increment: Increment, step: float) -> None:
        self.increment, self.minutes = increment, step / 60
        self.temperatures = [AMBIENT]

    def until(self, time: float) -> tuple[int, float]:
        """The last whole step before the time, and the temperature at the time itself."""
        temperatures, increment, minutes = self.temperatures, self.increment, self.minutes
        position = round(time / minutes, 9)
        whole = int(position)
        theta = temperatures[-1]
        for index in range(len(temperatures) - 1, whole + (position > whole)):
            theta += increment(index * minutes, theta)
            temperatures.append(theta)
        if position == whole:
            return whole, temperatures[whole]
        return whole, temperatures[whole] + (position - whole) * (temperatures[whole + 1] - temperatures[whole])


_history = lru_cache(maxsize=256)(_History)


def temperature(increment: Increment, step: float, time: float) -> float:
    """At `time` in min, from 20 °C in explicit steps of `step` seconds."""
    return _history(increment, step).until(time)[1]


def peak_temperature(increment: Increment, step: float, time: float) -> float:
    """The highest temperature up to `time`."""
    history = _history(increment, step)
    whole, last = history.until(time)
    return max(last, max(history.temperatures[: whole + 1]))
