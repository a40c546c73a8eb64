"""Statics of a simply supported span under a uniform load and point loads."""

from collections.abc import Sequence
from itertools import pairwise


def peak_station(span: float, line: float, forces: Sequence[float], positions: Sequence[float]) -> float:
    """Where the moment is greatest in size: under a point load, or where the shear passes through zero."""
    points = list(zip(forces, positions, strict=True))

    def moment(x: float) -> float:
        return line * x * (span - x) / 2 + sum(f * min(x, a) * (span - max(x, a)) / span for f, a in points)

    stations = [span / 2, *positions]
    reaction = line * span / 2 + sum(f * (span - a) / span for f, a in points)
    for left, right in pairwise(sorted({0.0, span, *positions})) if line else ():
        level = (reaction - sum(f for f, a in points if a <= left)) / line
        stations.append(min(max(level, left), right))
    return max(stations, key=lambda x: abs(moment(x)))


def greatest_moment(ends: Sequence[float], span: float, point: bool) -> float:
    """In size, of end moments with a uniform or a central load that alone gives `span`."""
    first, second = ends
    inner = (first + second) / 2 + span
    if not point and abs(second - first) < 4 * abs(span):
        inner += (second - first) ** 2 / (16 * span)
    return max(abs(first), abs(second), abs(inner))
