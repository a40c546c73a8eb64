"""The searches of a batch, side by side: `searching.search_plainly` with one array for each round of points."""

from math import isnan

import numpy as np

from fireclause.engine.fast.array_scope import ArrayScope, NotForArrays, each_route
from fireclause.engine.fast.batches import Batch, numbers_of
from fireclause.engine.fast.rows import Array, Varying
from fireclause.engine.rules import Rule
from fireclause.engine.searching import TIME_SEARCH, Search, SearchResult, demands_in
from fireclause.engine.verdicts import BADNESS, Applied, Demands, joint_state, state_of
from fireclause.result import Verdict

_VERDICTS = {badness: verdict for verdict, badness in BADNESS.items()}


def search_all(rule: Rule, batch: Batch, routes: list[ArrayScope], demands: Demands) -> list[SearchResult]:
    """Runs the search for each element of the batch."""
    (symbol,) = rule.variables
    demands = demands_in(rule, demands)
    required = _required_times(batch, routes)
    if rule is TIME_SEARCH and np.isnan(required).any():
        if not np.isnan(required).all():
            raise NotForArrays
        return [SearchResult(None, Verdict.NOT_VERIFIED)] * batch.size  # without a time, none is searched for
    searches = [Search(rule, time) for time in required.tolist()]
    unfinished = list(range(batch.size))
    points = np.array([search.point for search in searches])
    while unfinished:
        unchanged = rule is TIME_SEARCH and np.array_equal(points, required)
        states = _States(batch)
        for route in routes:
            varied = route if unchanged else route.at(symbol, Varying(points))
            for scope, checks in each_route(varied, lambda scope: demands.checks(scope.case(0))):
                states.add(scope, checks)
        for element, badness, utilisation in zip(unfinished, *states.of(unfinished), strict=True):
            searches[element].tell((_VERDICTS[badness], utilisation))
        unfinished = [element for element in unfinished if not searches[element].ended]
        points = points.copy()
        points[unfinished] = [searches[element].point for element in unfinished]
        routes = _candidates(routes, states, unfinished)
    return [search.result for search in searches]


def _required_times(batch: Batch, routes: list[ArrayScope]) -> Array:
    times = np.full(batch.size, np.nan)
    for route in routes:
        if route["t"].value is not None:
            times[route.rows.owners] = numbers_of(route["t"], route.rows)
    return times


class _States:
    """`verdicts.joint_state` for each element, and which rows do not hold."""

    def __init__(self, batch: Batch) -> None:
        self.failed = np.zeros(len(batch.rows.numbers), dtype=bool)
        self.badness = np.zeros(batch.size, dtype=int)
        self._greatest = np.zeros(batch.size)  # NaN where no utilisation decides the verdict

    def add(self, scope: ArrayScope, checks: list[Applied]) -> None:
        rows = scope.rows
        binding = [(node, rule) for node, rule, binds in checks if binds]
        verdict, utilisation = joint_state(
            state_of(rule, node.value, node.gaps) for node, rule in binding if type(node.value) is not Varying
        )
        greatest = np.full(len(rows.numbers), np.nan if utilisation is None else utilisation)
        fails = np.zeros(len(rows.numbers), dtype=bool)
        for ratios in (numbers_of(node, rows) for node, _ in binding if type(node.value) is Varying):
            fails |= (ratios < 0) | (ratios > 1)
            greatest = np.maximum(greatest, np.where(ratios < 0, np.nan, ratios))
        badness = np.where(fails, BADNESS[Verdict.FAIL], BADNESS[verdict])
        self.failed[rows.numbers] = badness > 0
        for total, by_row in ((self.badness, badness), (self._greatest, greatest)):
            total[rows.elements] = np.maximum(total[rows.elements], np.maximum.reduceat(by_row, rows.starts))

    def of(self, elements: list[int]) -> tuple[list[int], list[float | None]]:
        utilisations = [None if isnan(ratio) else ratio for ratio in self._greatest[elements].tolist()]
        return self.badness[elements].tolist(), utilisations


def _candidates(routes: list[ArrayScope], states: _States, unfinished: list[int]) -> list[ArrayScope]:
    """The rows that may still be the first to turn, of the elements whose search goes on."""
    is_unfinished = np.zeros(len(states.badness), dtype=bool)
    is_unfinished[unfinished] = True
    all_held = states.badness == 0
    left = []
    for route in routes:
        rows = route.rows
        chosen = is_unfinished[rows.owners] & (all_held[rows.owners] | states.failed[rows.numbers])
        if chosen.any():
            left.append(route if chosen.all() else route.only(chosen))
    return left
