"""The loads on one straight bar, and the forces along it. `along` runs from its start, and `across` is upwards."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

# Three points integrate a linear load times a cubic exactly.
_GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))


class PointLoad(NamedTuple):
    at: float
    along: float
    across: float

    def times(self, factor: float) -> "PointLoad":
        return PointLoad(self.at, factor * self.along, factor * self.across)


class LineLoad(NamedTuple):
    """Per length of the bar. It varies linearly, from the first of each pair at `start` to the second at `end`."""

    start: float
    end: float
    along: tuple[float, float]
    across: tuple[float, float]

    def times(self, factor: float) -> "LineLoad":
        along, across = ((factor * first, factor * last) for first, last in (self.along, self.across))
        return LineLoad(self.start, self.end, along, across)

    def at(self, x: float) -> tuple[float, float]:
        share = (x - self.start) / (self.end - self.start)
        (n_0, n_1), (q_0, q_1) = self.along, self.across
        return n_0 + share * (n_1 - n_0), q_0 + share * (q_1 - q_0)

    def as_points(self) -> Iterator[PointLoad]:
        """Point loads that have the same reactions, and turn the ends of the bar by as much."""
        length = self.end - self.start
        for share, weight in _GAUSS:
            x = self.start + share * length
            yield PointLoad(x, *self.at(x)).times(weight * length)


class Diagram(NamedTuple):
    """The forces in a bar, from those at its start and from its loads. A positive moment pulls the lower face."""

    length: float
    normal: float = 0
    shear: float = 0
    moment: float = 0
    lines: tuple[LineLoad, ...] = ()
    points: tuple[PointLoad, ...] = ()

    def at(self, x: float, after: bool = False) -> tuple[float, float, float]:
        """N, V and M. `after` includes a point load at x itself."""
        normal, shear, moment = self.normal, self.shear, self.moment + self.shear * x
        for at, along, across in self.points:
            if at < x or (after and at == x):
                normal, shear, moment = normal - along, shear + across, moment + across * (x - at)
        for line in self.lines:
            if (passed := min(x, line.end) - line.start) > 0:
                along, across = line.at(line.start + passed)
                resultant = passed * (line.across[0] + across) / 2
                normal, shear = normal - passed * (line.along[0] + along) / 2, shear + resultant
                moment += resultant * (x - line.start - passed) + passed**2 * (2 * line.across[0] + across) / 6
        return normal, shear, moment

    def kinks(self) -> list[float]:
        """Its ends, and where a load starts or ends."""
        ends = (x for line in self.lines for x in line[:2])
        return sorted({0.0, self.length, *ends, *(point.at for point in self.points)})

    def stations(self) -> list[tuple[float, bool]]:
        """Every place where a force can be extreme, with `after`."""
        found = []
        for left, right in pairwise(self.kinks()):
            found += [(left, True), (right, False)]
            if acting := [line for line in self.lines if line.start <= left and right <= line.end]:
                (n_0, q_0), (n_1, q_1) = (
                    map(sum, zip(*(line.at(x) for line in acting), strict=True)) for x in (left, right)
                )
                length = right - left
                zeros = _roots((q_1 - q_0) / length / 2, q_0, self.at(left, True)[1])  # of the shear
                zeros += _roots(0, (q_1 - q_0) / length, q_0) + _roots(0, (n_1 - n_0) / length, n_0)
                found += [(left + distance, False) for distance in zeros if 0 < distance < length]
        return found


def simply_supported(length: float, lines: Sequence[LineLoad], points: Sequence[PointLoad]) -> Diagram:
    """Both ends hold it along and across, and are free to turn."""
    every = as_points(lines, points)
    normal = sum(along * (1 - at / length) for at, along, _ in every)
    shear = -sum(across * (1 - at / length) for at, _, across in every)
    return Diagram(length, normal, shear, 0.0, tuple(lines), tuple(points))


def as_points(lines: Sequence[LineLoad], points: Sequence[PointLoad]) -> list[PointLoad]:
    return [*points, *(point for line in lines for point in line.as_points())]


def superposed(parts: Sequence[tuple[float, Diagram]]) -> Diagram:
    """The sum of these multiples."""
    normal = shear = moment = 0.0
    lines: list[LineLoad] = []
    points: list[PointLoad] = []
    for factor, part in parts:
        if factor:
            normal, shear, moment = (
                normal + factor * part.normal,
                shear + factor * part.shear,
                moment + factor * part.moment,
            )
            lines += [line.times(factor) for line in part.lines]
            points += [point.times(factor) for point in part.points]
    return Diagram(parts[0][1].length, normal, shear, moment, tuple(lines), tuple(points))


def _roots(a: float, b: float, c: float) -> list[float]:
    """Of a x² + b x + c, in a form that stays exact as `a` goes to zero."""
    if (square := b**2 - 4 * a * c) < 0:
        return []
    half = -(b + (sqrt(square) if b >= 0 else -sqrt(square))) / 2
    return [*([c / half] if half else []), *([half / a] if a else [])]
