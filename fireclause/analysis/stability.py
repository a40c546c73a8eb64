"""Whether a frame stands in fire: its critical factor for sway, and the effects of second order."""

from collections.abc import Callable, Sequence
from functools import cached_property
from math import pi, sqrt
from typing import NamedTuple

from fireclause.analysis.patterns import Scenario, extremes
from fireclause.analysis.placing import Share
from fireclause.numerics.frames import Bar, Joint, Loading, straight_runs
from fireclause.numerics.roots import Bracket
from fireclause.numerics.stiffness import GREATEST_FACTOR, TAKES_PART, Array, Model, Solution, Sway
from fireclause.rules.mechanics.sway import FIRST_ORDER

# The basic value of both EN 1993-1-1 5.3.2 and EN 1995-1-1 5.4.4, without their reductions for height and number.
IMPERFECTION = 1 / 200
_LEAST_COMPRESSION = 1.0  # N


class Stiffnesses(NamedTuple):
    """EA and EI of each bar at one time. Where not `complete`, some bar has next to none in place of an unknown one."""

    of_bars: list[tuple[float, float]]
    complete: bool


class Buckling(NamedTuple):
    """Under one combination. The axial force of each bar is its least along it and over all patterns."""

    normal: Array
    sway: Sway
    second_order: Solution | None
    checked: Array  # the same forces with what second order adds


class Stability:
    """At one time. `solution` is of first order, and `stiffnesses` are those for stability at that time."""

    def __init__(
        self,
        joints: Sequence[Joint],
        bars: Sequence[Bar],
        loadings: dict[Share, Loading],
        solution: Solution,
        stiffnesses: Callable[[], Stiffnesses],
    ) -> None:
        self._joints, self._bars, self._loadings, self._solution = joints, bars, loadings, solution
        self._find_stiffnesses = stiffnesses
        self._found: dict[bytes, Buckling] = {}
        self._by_bar: dict[bytes, Array] = {}
        self._runs = straight_runs(joints, bars)

    def under(self, scenario: Scenario) -> Buckling:
        if (key := scenario.factors.tobytes()) not in self._found:
            normal = self._least_normal(scenario)
            is_compressed = normal.min() < -_LEAST_COMPRESSION
            sway = self._model.sway(normal) if is_compressed else Sway(GREATEST_FACTOR, 0 * normal)
            sways = 1 < sway.factor < FIRST_ORDER and self._stiffnesses.complete
            second_order = self._second_order(normal) if sways else None
            checked = normal
            if second_order:
                added = second_order.starts[:, :, 0]
                both = extremes(self._least_by_share + added[:-1], list(self._loadings), scenario.factors)[0]
                checked = both - abs(added[-1])
            self._found[key] = Buckling(normal, sway, second_order, checked)
        return self._found[key]

    def is_compressed(self, scenarios: Sequence[Scenario]) -> bool:
        return any(self._least_normal(scenario).min() < -_LEAST_COMPRESSION for scenario in scenarios)

    def is_known(self, scenarios: Sequence[Scenario]) -> bool:
        """It is, too, where the frame is stiff enough without the members whose stiffness is unknown."""
        return self._stiffnesses.complete or all(self.under(each).sway.factor >= FIRST_ORDER for each in scenarios)

    def length_of(self, bar: int, buckling: Buckling, *, in_any_mode: bool) -> float:
        """That of the strut which buckles with the first mode that turns the bar, or zero without such a mode.

        Unless `in_any_mode`, one after the first counts only if it is low enough for second order.
        """
        # Second order may multiply a small force, which would then meet a length that is meant for the small one.
        compression = -min(buckling.normal.item(bar), buckling.checked.item(bar))
        (factor, turning), run = buckling.sway, self._runs[bar]
        if compression < _LEAST_COMPRESSION or all(self._bars[bar].hinged) or not 0 < factor < GREATEST_FACTOR:
            return 0.0
        if turning[run].max() < TAKES_PART:
            if not in_any_mode and factor >= FIRST_ORDER:
                return 0.0
            if (key := buckling.normal.tobytes()) not in self._by_bar:
                self._by_bar[key] = self._model.factors_by_bar(buckling.normal)
            factor = max(factor, self._by_bar[key][run].min())
            if factor >= (GREATEST_FACTOR if in_any_mode else FIRST_ORDER):
                return 0.0
        return pi * sqrt(self._stiffnesses.of_bars[bar][1] / (factor * compression))

    def last_of_first_order(
        self, scenarios: Sequence[Scenario], stiffnesses: Callable[[float], Stiffnesses], start: int, end: int
    ) -> float | None:
        """The greatest whole number from `start` to `end` whose stiffnesses leave the frame one of first order."""
        normals = [FIRST_ORDER * self.under(scenario).normal for scenario in scenarios]
        bracket = Bracket(0, start, end)
        while not bracket.closed:
            model = Model(self._joints, self._bars, stiffnesses(bracket.next).of_bars)
            bracket.narrow(all(map(model.stands, normals)), None)
        return bracket.last_holding

    def _least_normal(self, scenario: Scenario) -> Array:
        return extremes(self._least_by_share, list(self._loadings), scenario.factors)[0]

    @cached_property
    def _least_by_share(self) -> Array:
        """A load part-way up a column counts as if it acted at the top."""
        least = self._solution.starts[:, :, 0].copy()
        for bar, diagrams in enumerate(self._solution.loaded):
            for share, diagram in diagrams.items():
                least[share, bar] += min(diagram.at(*station)[0] for station in diagram.stations())
        return least

    @cached_property
    def _stiffnesses(self) -> Stiffnesses:
        return self._find_stiffnesses()

    @cached_property
    def _model(self) -> Model:
        return Model(self._joints, self._bars, self._stiffnesses.of_bars)

    @cached_property
    def _first_order(self) -> Solution:
        return self._model.solve([*self._loadings.values(), Loading()])

    def _second_order(self, normal: Array) -> Solution:
        """What each share adds to its forces of first order, and last all forces of the imperfection."""
        second = self._model.solve([*self._loadings.values(), self._model.leaning(normal, IMPERFECTION)], normal)
        first = self._first_order
        return Solution(
            first.lengths, second.starts - first.starts, second.reactions - first.reactions, [{}] * len(self._bars)
        )
