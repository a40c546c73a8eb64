"""Which free loads to put on, for the worst effect on one bar.

By superposition, a force at a station is greatest with just those shares that add to it. That needs no trial of the
patterns. A check may weigh two forces in any ratio, so the patterns of all such weighings are looked for as well.
"""

from collections.abc import Iterator, Sequence
from math import hypot
from typing import NamedTuple

import numpy as np

from fireclause.analysis.combinations import Combination
from fireclause.analysis.placing import Share
from fireclause.numerics.bars import Diagram, superposed
from fireclause.numerics.stiffness import Array, Solution

HEATING = "thermal strains"
N, V, M, M_Z = range(4)
_INTERVALS = 16
_GAIN = 0.002  # a pattern between two others is left out if it adds less than this share of the greatest forces
_ROUNDING = 1e-9


class Scenario(NamedTuple):
    """A combination. Where the frame sways, with its effects of second order, for an imperfection to one side."""

    combination: Combination
    factors: Array  # for each share
    second_order: Solution | None = None  # what each share adds; its last loading is the imperfection to the right
    side: int = 1


class Pattern(NamedTuple):
    scenario: int
    acting: tuple[bool, ...]  # for each share


def scenario_of(combination: Combination, shares: Sequence[Share]) -> Scenario:
    factors = combination.factors | {HEATING: 1.0}
    return Scenario(combination, np.array([factors.get(share.action, 0.0) for share in shares]))


def extremes(by_share: Array, shares: Sequence[Share], factors: Array) -> tuple[Array, Array]:
    """The least and the greatest sum over all patterns. The first axis of `by_share` is that of the shares."""
    effects = (by_share.T * factors).T
    free = np.array([bool(share.place) for share in shares], dtype=bool)
    fixed = effects[~free].sum(axis=0)
    return fixed + np.minimum(effects[free], 0).sum(axis=0), fixed + np.maximum(effects[free], 0).sum(axis=0)


def patterns_for(bar: int, solution: Solution, shares: Sequence[Share], scenarios: Sequence[Scenario]) -> list[Pattern]:
    """Each scenario with all its loads, and then the patterns that are worst among all scenarios."""
    found = [Pattern(number, (True,) * len(shares)) for number in range(len(scenarios))]
    if scenarios and any(share.place for share in shares):
        found += _Search(bar, solution, shares, scenarios).patterns()
    return list(dict.fromkeys(found))


def diagrams_of(
    bar: int, solution: Solution, shares: Sequence[Share], scenarios: Sequence[Scenario]
) -> Iterator[Diagram]:
    """The bar's forces in each of its patterns."""
    for number, acting in patterns_for(bar, solution, shares, scenarios):
        _, factors, second_order, side = scenarios[number]
        parts = [(1.0, solution.diagram(bar, factors * acting))]
        if second_order:
            parts.append((1.0, second_order.diagram(bar, np.append(factors * acting, side))))
        yield superposed(parts)


class _Found(NamedTuple):
    pattern: Pattern
    forces: Array  # at the station where it is worst


class _Search:
    def __init__(self, bar: int, solution: Solution, shares: Sequence[Share], scenarios: Sequence[Scenario]) -> None:
        length, loaded = solution.lengths[bar], solution.loaded[bar]
        kinks = {x for diagram in loaded.values() for x in diagram.kinks()[1:-1]}
        places = sorted({*np.linspace(0, length, _INTERVALS + 1).tolist(), *kinks})
        self._middle = min(range(len(places)), key=lambda index: abs(places[index] - length / 2))
        stations = [(x, x < length) for x in places] + [(x, False) for x in sorted(kinks)]
        x = np.array([place for place, _ in stations])
        first_order = _along(solution.starts[:, bar], x)
        for share, diagram in loaded.items():
            first_order[share, :, :M_Z] += [diagram.at(*station) for station in stations]
        about_y, about_z = np.array([(share.about_y, share.about_z) for share in shares]).T[:, :, None]
        first_order[:, :, M_Z] = about_z * first_order[:, :, M]
        first_order[:, :, V:M_Z] *= about_y[:, :, None]
        self._free = np.array([bool(share.place) for share in shares])
        fixed, free = [], []
        for scenario in scenarios:
            effects, imperfection = first_order, 0
            if scenario.second_order:
                added = _along(scenario.second_order.starts[:, bar], x)
                effects, imperfection = first_order + added[:-1], scenario.side * added[-1]
            effects = effects * scenario.factors[:, None, None]
            fixed.append(effects[~self._free].sum(axis=0) + imperfection)
            free.append(effects[self._free])
        self._fixed, self._effects = np.array(fixed), np.array(free)  # by scenario, perhaps share, station and force
        sizes = (abs(self._fixed) + abs(self._effects).sum(axis=1)).max(axis=(0, 1))
        # Where a force is nothing but rounding, it chooses no pattern.
        self._scale = np.where(sizes > [1e-3, 1e-3, 1e-3 * length, 1e-3 * length], 1 / np.maximum(sizes, 1e-9), 0)

    def patterns(self) -> list[Pattern]:
        found = [*self._corners(N, M), *(self._corners(M_Z, M) if self._scale[M_Z] else ())]
        for sign in (1, -1):
            found.append(self._worst({V: sign}))
            found.append(self._worst({M: sign}, self._middle))  # the most even moment, for lateral buckling
        return [each.pattern for each in found if each]

    def _corners(self, first: int, second: int) -> list[_Found | None]:
        """Of the polygon that holds these two forces of every pattern."""
        weights = [{first: 1.0}, {second: 1.0}, {first: -1.0}, {second: -1.0}]
        found = [self._worst(each) for each in weights]
        waiting = list(zip(found, [*found[1:], found[0]], strict=True))
        for one, other in waiting:
            if one is None or other is None or len(found) > 40:
                continue
            step = (other.forces - one.forces) * self._scale
            if (distance := hypot(step[first], step[second])) > _GAIN:
                outwards = {first: step[second] / distance, second: -step[first] / distance}
                between = self._worst(outwards)
                gain = (between.forces - one.forces) * self._scale if between else 0 * step
                if sum(weight * gain[force] for force, weight in outwards.items()) > _GAIN:
                    found.append(between)
                    waiting += [(one, between), (between, other)]
        return found

    def _worst(self, weights: dict[int, float], station: int | None = None) -> _Found | None:
        """The pattern with the greatest weighted sum of forces, at this station or at any."""
        direction = np.array([weights.get(force, 0.0) for force in range(4)]) * self._scale
        if not direction.any():
            return None
        effects = self._effects @ direction
        totals = self._fixed @ direction + np.maximum(effects, 0).sum(axis=1)
        if station is None:
            station = int(totals.max(axis=0).round(9).argmax())
        scenario = int(totals[:, station].round(9).argmax())
        acting = np.ones(len(self._free), dtype=bool)
        # A share that adds nothing here stays on, so that a pattern differs from the full load only where that matters.
        acting[self._free] = chosen = effects[scenario, :, station] > -_ROUNDING
        forces = self._fixed[scenario, station] + self._effects[scenario, chosen, station].sum(axis=0)
        return _Found(Pattern(scenario, tuple(acting.tolist())), forces)


def _along(starts: Array, x: Array) -> Array:
    """By loading and station, the four forces that those at the start of a bar give."""
    forces = np.zeros((len(starts), len(x), 4))
    forces[:, :, :M_Z] = starts[:, None, :]
    forces[:, :, M] += starts[:, None, V] * x
    return forces
