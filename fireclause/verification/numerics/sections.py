"""Roots by Brent's method, and the interaction of concrete from its whole curve."""

import numpy as np

from fireclause.numerics.interaction import bar_positions
from fireclause.verification.expressions import Law
from fireclause.verification.numerics import Band, second_opinion

TOLERANCE = 0.003
MOST_BARS = 200


@second_opinion
def first_root(law: Law, high: float) -> Band:
    from scipy.optimize import brentq

    root = brentq(law, 1e-9, high) if law(high) > 0 else high
    return Band(root - 1e-6, root + 1e-6)


@second_opinion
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
) -> Band:
    if not 4 <= bars <= MOST_BARS:
        raise ValueError("the number of bars is out of range")
    levels = np.array(bar_positions(width, depth, cover, int(bars), circular))[:, 1]
    heights = (np.arange(1500) + 0.5) / 1500 * depth - depth / 2
    strips = (2 * np.sqrt(depth**2 / 4 - heights**2) if circular else width + 0 * heights) * depth / 1500
    neutral = depth * np.geomspace(0.02, 1e4, 1200)[:, None]
    curvature = np.where(neutral <= depth, 3.5 / neutral, 2 / abs(neutral - 3 / 7 * depth))
    strains = np.clip(curvature * (neutral - depth / 2 + heights), 0, 2)
    concrete = f_cd * (strains - strains**2 / 4) * strips
    steel = np.clip(200 * curvature * (neutral - depth / 2 + levels), -f_yd, f_yd) * area / len(levels)
    axial, moment = concrete.sum(axis=1) + steel.sum(axis=1), concrete @ heights + steel @ levels
    found = float(np.interp(-np.arctan2(eccentricity, depth), -np.arctan2(moment, axial * depth), axial))
    return Band(found * (1 - TOLERANCE) - 100, found * (1 + TOLERANCE) + 100)
