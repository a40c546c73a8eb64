"""The point at which the verdict turns, as one symbol grows."""

from contextlib import suppress

from fireclause.engine.nodes import BIT
from fireclause.engine.replay import NotReplayable, Replay
from fireclause.engine.scope import Scope
from fireclause.engine.sweep import Sweep
from fireclause.engine.verdicts import Demands, Finding, State, state_of
from fireclause.numerics.roots import last_holding
from fireclause.result import Verdict


def turning_point(
    sweep: Sweep, governing: Scope, symbol: str, start: float, bounds: tuple[float, float], tolerance: float
) -> tuple[float | None, Verdict]:
    """The greatest value of the symbol at which all holds (None if there is none), and the verdict beyond it.

    Only one case is searched. The others are tried at the point found, and take over if they turn earlier.
    """
    low, high = bounds
    case, beyond = governing, Verdict.PASS
    while True:
        probe = _Probe(sweep.demands, case, symbol)
        last, first_beyond = last_holding(probe, min(max(start, low), high), low, high, tolerance)
        beyond = beyond if first_beyond is None else probe.verdicts[first_beyond]
        if last is None or (earlier := sweep.first_to_turn(symbol, last, case)) is None:
            return last, beyond
        case, high = earlier, last


class _Probe:
    """The state of one case as a function of one symbol, replayed wherever the rules take the same way."""

    def __init__(self, demands: Demands, case: Scope, symbol: str) -> None:
        self.demands, self.case, self.symbol = demands, case, symbol
        self.verdicts: dict[float, Verdict] = {}
        self._replay: Replay | None = None
        self._findings: list[Finding] = []

    def __call__(self, x: float) -> tuple[bool, float | None]:
        if self._replay and (values := self._replay((x,))) is not None:
            state = state_of([(f.rule, value, f.node.gaps) for f, value in zip(self._findings, values, strict=True)])
        else:
            state = self._resolve(x)
        self.verdicts[x], utilisation = state
        return self.verdicts[x] is Verdict.PASS, 1 / utilisation - 1 if utilisation else None

    def _resolve(self, x: float) -> State:
        case = self.case if self.case[self.symbol].value == x else self.case.at(self.symbol, x)
        findings = list(self.demands.findings(case, only_binding=True))
        if not self.demands.also:
            guards = [guard for symbol in case.book.checks for guard in case[symbol].guards]
            with suppress(NotReplayable):
                self._replay = Replay([case[self.symbol]], BIT[self.symbol], [f.node for f in findings], guards)
                self._findings = findings
        return state_of([(finding.rule, finding.node.value, finding.node.gaps) for finding in findings])
