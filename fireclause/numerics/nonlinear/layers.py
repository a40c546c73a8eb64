"""A cross-section as fibres over its depth."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from fireclause.numerics.outlines import Ring
from fireclause.numerics.stiffness import Array

_STRIPS = 8  # over the depth, and one for each flange
_SAMPLES = 100


class Layers(NamedTuple):
    """Levels are measured upwards from the centroid, which lies `centroid` above the middle of the depth."""

    levels: Array
    areas: Array
    depth: float
    centroid: float

    @property
    def inertia(self) -> float:
        return float(self.areas @ self.levels**2)


def layers_of(rings: Sequence[Ring], breaks: Sequence[float] = ()) -> Layers:
    """`breaks` are the levels at which a flange begins. Two fibres give each strip its area and both its moments."""
    top = max(z for _, z in rings[0])
    levels, areas = [], []
    for low, high in pairwise(sorted({-top, 0.0, top, *breaks})):
        for start, end in pairwise(np.linspace(low, high, ceil(_STRIPS * (high - low) / (2 * top)) + 1)):
            z = start + (end - start) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
            widths = _width(rings[0], z) - sum(_width(hole, z) for hole in rings[1:])
            middle = np.average(z, weights=widths)
            spread = np.sqrt(np.average((z - middle) ** 2, weights=widths))
            levels += [middle - spread, middle + spread]
            areas += [widths.mean() * (end - start) / 2] * 2
    centroid = round(float(np.average(levels, weights=areas)), 9)
    return Layers(np.array(levels) - centroid, np.array(areas), 2 * top, centroid)


def _width(ring: Ring, z: Array) -> Array:
    width = np.zeros(len(z))
    for (y_0, z_0), (y_1, z_1) in pairwise([*ring, ring[0]]):
        if z_0 != z_1:
            crossed = (z_0 <= z) != (z_1 <= z)
            width += crossed * np.sign(z_1 - z_0) * (y_0 + (y_1 - y_0) * (z - z_0) / (z_1 - z_0))
    return abs(width)
