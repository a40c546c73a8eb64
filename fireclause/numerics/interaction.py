"""The axial resistance of a reinforced concrete section at a given eccentricity, at 20 °C.

Concrete follows a parabola to 2 ‰ and a plateau to 3.5 ‰, on the gross area. Steel is elastic and plastic.
"""

from functools import lru_cache
from math import cos, pi, sin, sqrt

E_STEEL = 200_000
_STRIPS = 100


def bar_positions(width: float, depth: float, cover: float, bars: int, circular: bool) -> list[tuple[float, float]]:
    """Bars stand evenly round the section. Any left over count on the axis, where they help least."""
    x, y = width / 2 - cover, depth / 2 - cover
    if circular:
        return [(y * sin(angle), y * cos(angle)) for angle in (pi * (2 * index + 1) / bars for index in range(bars))]
    shares = [2 * index / (bars // 4) - 1 for index in range(bars // 4)]
    around = [place for s in shares for place in ((s * x, y), (x, -s * y), (-s * x, -y), (-x, s * y))]
    return around + [(x * (index - 1), 0.0) for index in (0, 2, 1)[: bars % 4]]


@lru_cache(maxsize=1024)
def axial_resistance(
    width: float,
    depth: float,
    circular: bool,
    cover: float,
    bars: float,
    area: float,
    f_cd: float,
    f_yd: float,
    eccentricity: float,
) -> float:
    """Where the ray of this eccentricity meets the curve of interaction."""
    levels = [level for _, level in bar_positions(width, depth, cover, int(bars), circular)]

    def forces(turn: float) -> tuple[float, float]:
        """From 0 to 1 the neutral axis crosses the section, and from 1 to 2 the strain evens out to 2 ‰."""
        top = 3.5 if turn <= 1 else 3.5 - 1.5 * (turn - 1)
        slope = 3.5 / (turn * depth) if turn <= 1 else (top - 2 * (turn - 1)) / depth
        zone = min(turn, 1) * depth
        axial = moment = 0.0
        for index in range(_STRIPS):
            below = (index + 0.5) * zone / _STRIPS
            breadth = 2 * sqrt(below * (depth - below)) if circular else width
            force = f_cd * (1 - (1 - min(top - slope * below, 2) / 2) ** 2) * breadth * zone / _STRIPS
            axial, moment = axial + force, moment + force * (depth / 2 - below)
        for level in levels:
            force = max(min(E_STEEL * (top - slope * (depth / 2 - level)) / 1000, f_yd), -f_yd) * area / len(levels)
            axial, moment = axial + force, moment + force * level
        return axial, moment

    low, high = 1e-3, 2.0
    for _ in range(32):
        axial, moment = forces(middle := (low + high) / 2)
        low, high = (middle, high) if moment > axial * eccentricity else (low, middle)
    return forces(high)[0]
