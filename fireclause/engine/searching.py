"""Searches: the greatest value of one symbol at which every binding check holds, in every case.

Both ways of evaluating ask the same `Search` for their next point, and so try the same points.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import floor
from typing import NamedTuple

from fireclause.engine.rules import Role, Rule, no_function
from fireclause.engine.scope import Scope
from fireclause.engine.verdicts import Demands, State, joint_state
from fireclause.numerics.roots import Bracket
from fireclause.result import Verdict

HORIZON = 360.0  # minutes; no search goes beyond, unless more is required
_TICKS = 100  # a search finds a whole number of hundredths

TIME_SEARCH = Rule(
    "resistance_time",
    Role.SEARCH,
    no_function,
    (),
    "resistance_time",
    doc="The greatest t at which every binding check holds, in every case.",
    variables=("t",),
)


class SearchResult(NamedTuple):
    """The greatest value at which all holds, if there is any, and the verdict just above it."""

    last_passing: float | None
    verdict_above: Verdict


class Search:
    """Chooses the points of one search. A case that does not hold at some value is taken to hold at no greater one."""

    def __init__(self, rule: Rule, required_time: float | None) -> None:
        if rule is TIME_SEARCH:
            assert required_time is not None
            low, start, high = 0.0, required_time, max(HORIZON, required_time)
        else:
            low, start, high = rule.bounds[0], sum(rule.bounds) / 2, rule.bounds[1]
        self._bracket = Bracket(_in_ticks(start), _in_ticks(low), _in_ticks(high))
        self._verdict_above = Verdict.PASS

    @property
    def ended(self) -> bool:
        return self._bracket.closed

    @property
    def point(self) -> float:
        """The value to try next."""
        return self._bracket.next / _TICKS

    def tell(self, state: State) -> None:
        """What came of that value."""
        verdict, utilisation = state
        holds = verdict is Verdict.PASS
        if not holds:
            self._verdict_above = verdict
        self._bracket.narrow(holds, 1 / utilisation - 1 if utilisation else None)

    @property
    def result(self) -> SearchResult:
        last = self._bracket.last_holding
        return SearchResult(None if last is None else last / _TICKS, self._verdict_above)


def demands_in(rule: Rule, demands: Demands) -> Demands:
    """A requirement's own comparisons bear on the time, but not on a property such as the critical temperature."""
    return demands if rule is TIME_SEARCH else replace(demands, also=())


def search_plainly(element: Scope, rule: Rule, demands: Demands) -> SearchResult:
    """The plain way: each point is resolved, in each case that may still be the first to turn."""
    (symbol,) = rule.variables
    search = Search(rule, element["t"].value)
    demands = demands_in(rule, demands)
    candidates: Sequence[int] = element.case_numbers
    while not search.ended:
        point = search.point
        varied = element if symbol == "t" and point == element["t"].value else element.at(symbol, point)
        states = {number: demands.state(varied.case(number)) for number in candidates}
        search.tell(joint_state(states.values()))
        # All later points lie below one that fails, and there the cases that held will hold again.
        candidates = [number for number, (verdict, _) in states.items() if verdict is not Verdict.PASS] or candidates
    return search.result


def _in_ticks(value: float) -> int:
    return floor(value * _TICKS + 1e-6)
