"""Heating as a differential equation, solved by scipy with error control instead of in explicit steps."""

from functools import lru_cache
from math import ceil
from typing import Any

from fireclause.verification.expressions import Law
from fireclause.verification.findings import NotRecomputable
from fireclause.verification.numerics import Band, second_opinion

START = 20.0  # °C
# Explicit steps run ahead of the exact solution, or lag behind it. Both allowances apply.
STEPS, KELVIN = 1.0, 1.5
MOST_WORK = 2e7
_STRETCH = 30  # min; times within one stretch share a solution


@second_opinion
def temperature(increment: Law, step: float, time: float) -> Band:
    return _band(increment, step, time, peak=False)


@second_opinion
def peak_temperature(increment: Law, step: float, time: float) -> Band:
    return _band(increment, step, time, peak=True)


def _band(increment: Law, step: float, time: float, *, peak: bool) -> Band:
    if time < 0 or not 0 < step <= 30:
        raise ValueError("the time or its step is out of range")
    shift = STEPS * step / 60
    solution = _solved(increment, step, ceil((time + shift - 1) / _STRETCH) * _STRETCH + 1)
    found = []
    for at in (max(time - shift, 0), time, time + shift):
        earlier = solution.y[0][solution.t <= at].max() if peak else -float("inf")
        found.append(float(max(solution.sol(at)[0], earlier)))
    return Band(min(found) - KELVIN, max(found) + KELVIN)


@lru_cache(maxsize=64)
def _solved(increment: Law, step: float, end: float) -> Any:
    from scipy.integrate import solve_ivp

    work = 0

    def rate(time: float, theta: Any) -> list[float]:
        nonlocal work
        if (work := work + increment.work + 100) > MOST_WORK:
            raise NotRecomputable("the integration takes too long")
        return [increment(float(time), float(theta[0])) * 60 / step]

    longest = min(1, step / 10)  # a record that is sampled closely may hold short peaks
    solution = solve_ivp(rate, (0, end), [START], "LSODA", dense_output=True, rtol=1e-6, atol=1e-4, max_step=longest)
    if not solution.success:
        raise NotRecomputable("the integration does not converge")
    return solution
