"""Peaks of gas temperatures, and the two inverse functions that fire models need."""

from collections.abc import Callable, Sequence
from typing import Protocol

SIGMA = 5.67e-8
_SAMPLES = 400


class Polyline(Protocol):
    @property
    def x(self) -> Sequence[float]: ...

    @property
    def y(self) -> Sequence[float]: ...

    def __call__(self, at: float) -> float: ...


def highest(law: Callable[[float], float], until: float) -> float:
    return max(law(until * index / _SAMPLES) for index in range(_SAMPLES + 1))


def highest_point(curve: Polyline, until: float) -> float:
    return max([curve(until), *(y for x, y in zip(curve.x, curve.y, strict=True) if x <= until)])


def equilibrium_temperature(flux: float, convection: float, emissivity: float) -> float:
    """At which a surface loses this flux, in W/m², to surroundings of 20 °C. Newton's method, from above."""
    theta = 20 + min(flux / convection, 1500)
    for _ in range(50):
        excess = convection * (theta - 20) + emissivity * SIGMA * ((theta + 273) ** 4 - 293**4) - flux
        theta -= (step := excess / (convection + 4 * emissivity * SIGMA * (theta + 273) ** 3))
        if abs(step) < 1e-7:
            break
    return theta


def normal_quantile(probability: float) -> float:
    from statistics import NormalDist

    return NormalDist().inv_cdf(probability)
