"""The place of the greatest moment, from a parabola through three moments of each stretch between loads."""

from itertools import pairwise

from fireclause.verification.findings import NotRecomputable
from fireclause.verification.numerics import Band, second_opinion

TOLERANCE = 1e-6  # of the span
MOST_LOADS = 500


@second_opinion
def peak_station(span: float, line: float, forces: tuple[float, ...], positions: tuple[float, ...]) -> Band:
    if len(forces) > MOST_LOADS:
        raise NotRecomputable("it has too many point loads")
    loads = list(zip(forces, positions, strict=True))
    support = line * span / 2 + sum(force * (1 - at / span) for force, at in loads)

    def moment(x: float) -> float:
        return support * x - line * x**2 / 2 - sum(force * (x - at) for force, at in loads if at < x)

    stations = sorted({0.0, span, *positions})
    for left, right in pairwise(stations[:]) if line else ():
        first, middle, last = moment(left), moment((left + right) / 2), moment(right)
        if bend := first - 2 * middle + last:
            vertex = (left + right) / 2 + (right - left) / 4 * (first - last) / bend
            stations.append(min(max(vertex, left), right))
    sizes = {x: abs(moment(x)) for x in stations}
    nearly = max(sizes.values()) * (1 - 1e-9) - 1e-6
    peaks = [x for x, size in sizes.items() if size >= nearly]
    return Band(min(peaks) - TOLERANCE * span, max(peaks) + TOLERANCE * span)
