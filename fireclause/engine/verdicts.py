"""From checks to a verdict, and searches for the point at which the verdict turns."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from math import isfinite
from operator import or_
from typing import NamedTuple

from fireclause.engine.nodes import Gap, Node
from fireclause.engine.replay import NotReplayable, Replay
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.numerics.roots import last_holding
from fireclause.result import Verdict

CASE = "case"
State = tuple[Verdict, float | None]  # with the greatest utilisation, where that alone decides the verdict
_BADNESS = {Verdict.PASS: 0, Verdict.NOT_VERIFIED: 1, Verdict.FAIL: 2}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=_BADNESS.__getitem__, default=Verdict.PASS)


class Finding(NamedTuple):
    """One check in one load case."""

    node: Node
    rule: Rule
    case: Scope
    binding: bool
    verdict: Verdict
    utilisation: float | None

    @property
    def severity(self) -> tuple[int, bool, float]:
        return _BADNESS[self.verdict], any(gap.fails for gap in self.node.gaps), self.utilisation or 0


def judge(node: Node, case: Scope, binding: bool) -> Finding:
    assert isinstance(node.origin, Rule)
    return Finding(node, node.origin, case, binding, *_verdict(node.origin, node.value, node.gaps))


def _verdict(rule: Rule, value: float | None, gaps: tuple[Gap, ...]) -> State:
    if value is None:
        return Verdict.FAIL if any(gap.fails for gap in gaps) else Verdict.NOT_VERIFIED, None
    if isinstance(value, bool):
        return Verdict.PASS if value else Verdict.NOT_VERIFIED if rule.role is Role.PREMISE else Verdict.FAIL, None
    if value < 0:
        return Verdict.FAIL, None  # only a resistance below zero gives this
    return Verdict.PASS if value <= 1 else Verdict.FAIL, float(value)


def cases(element: Scope) -> list[Scope]:
    return element.group(CASE) or [element]


@dataclass(frozen=True)
class Demands:
    """What a requirement asks beyond the binding checks. Each of `also` is a rule that returns whether it holds."""

    advice_binds: bool = False
    also: tuple[Rule, ...] = ()

    def findings(self, case: Scope, *, only_binding: bool = False) -> Iterator[Finding]:
        found = []
        for symbol in case.book.checks:
            node = case[symbol]
            if isinstance(node.origin, Rule):
                binding = self.advice_binds or node.origin.role is not Role.ADVICE
                if binding or not only_binding:
                    found.append(judge(node, case, binding))
        yield from found
        if self.also:
            case.known["utilisation"] = utilisation_node(found)
        for rule in self.also:
            yield from (judge(scope.apply(rule), case, True) for scope in _where_it_differs(case, rule))

    def state(self, case: Scope) -> State:
        return _state(
            [(finding.rule, finding.node.value, finding.node) for finding in self.findings(case, only_binding=True)]
        )

    def turning_point(
        self, element: Scope, governing: Scope, symbol: str, start: float, bounds: tuple[float, float], tolerance: float
    ) -> tuple[float | None, Verdict]:
        """The greatest value of the symbol at which all holds (None if there is none), and the verdict beyond it.

        Only one case is searched. The others are tried at the point found, and take over if they turn earlier.
        """
        low, high = bounds
        every = cases(element)
        case, beyond = governing, Verdict.PASS
        while True:
            probe = _Probe(self, case, symbol)
            last, first_beyond = last_holding(probe, min(max(start, low), high), low, high, tolerance)
            beyond = beyond if first_beyond is None else probe.verdicts[first_beyond]
            if last is None or len(every) == 1:
                return last, beyond
            states = [self.state(other) for other in cases(element.at(symbol, last))]
            turned = [index for index, (verdict, _) in enumerate(states) if verdict is not Verdict.PASS]
            if not turned:
                return last, beyond
            case, high = every[max(turned, key=lambda index: states[index][1] or 0)], last


class _Probe:
    """The state of one case as a function of one symbol, replayed wherever the rules take the same way."""

    def __init__(self, demands: Demands, case: Scope, symbol: str) -> None:
        self.demands, self.case, self.symbol = demands, case, symbol
        self.verdicts: dict[float, Verdict] = {}
        self._replay: Replay | None = None
        self._findings: list[Finding] = []

    def __call__(self, x: float) -> tuple[bool, float | None]:
        if self._replay and (values := self._replay(x)) is not None and all(map(_is_real, values)):
            state = _state([(f.rule, value, f.node) for f, value in zip(self._findings, values, strict=True)])
        else:
            state = self._resolve(x)
        self.verdicts[x], utilisation = state
        return self.verdicts[x] is Verdict.PASS, 1 / utilisation - 1 if utilisation else None

    def _resolve(self, x: float) -> State:
        stated = self.case[self.symbol]
        case = self.case if stated.value == x and not stated.inputs else self.case.at(self.symbol, x)
        findings = list(self.demands.findings(case, only_binding=True))
        if not self.demands.also:
            guards = [guard for symbol in case.book.checks for guard in case[symbol].guards]
            with suppress(NotReplayable):
                self._replay = Replay(case[self.symbol], [finding.node for finding in findings], guards)
                self._findings = findings
        return _state([(finding.rule, finding.node.value, finding.node) for finding in findings])


def _is_real(value: object) -> bool:
    return value is None or (isinstance(value, int | float) and isfinite(value))


def _state(checks: list[tuple[Rule, float | None, Node]]) -> State:
    verdict, greatest, decided = Verdict.PASS, 0.0, True
    for rule, value, node in checks:
        own, utilisation = _verdict(rule, value, node.gaps)
        if own is not Verdict.PASS:
            verdict, decided = worst((verdict, own)), decided and utilisation is not None
        greatest = max(greatest, utilisation or 0)
    return verdict, greatest if decided else None


GREATEST = Rule("utilisation", Role.VALUE, max, (), "utilisation", doc="The greatest of the binding checks.")


def utilisation_node(findings: list[Finding]) -> Node:
    nodes = tuple(f.node for f in findings if f.binding and not isinstance(f.node.value, bool))
    gaps = tuple(gap for node in nodes for gap in node.gaps)
    value = max(node.value for node in nodes) if nodes and not gaps else None if gaps else 0.0
    return Node("utilisation", value, GREATEST, nodes, gaps=gaps, reads=reduce(or_, (n.reads for n in nodes), 0))


def _where_it_differs(case: Scope, rule: Rule) -> list[Scope]:
    """The faces or layers in which the rule's symbols have values of their own, or else the case."""
    reads = 0
    for need in rule.needs:
        reads |= case[need].reads
    element = case.parent or case
    parts = [part for part in element.parts if CASE not in part.facts.groups]
    if not (groups := {group for part in parts if part.own & reads for group in part.facts.groups}):
        return [case]
    return [part for part in parts if groups.intersection(part.facts.groups)]
