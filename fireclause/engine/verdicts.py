"""From checks to a verdict, and searches for the point at which the verdict turns."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import NamedTuple

from fireclause.engine.nodes import Node
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.numerics.roots import last_holding
from fireclause.result import Verdict

CASE = "case"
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
    utilisation = None
    if node.value is None:
        verdict = Verdict.FAIL if any(gap.fails for gap in node.gaps) else Verdict.NOT_VERIFIED
    elif isinstance(node.value, bool):
        unmet = Verdict.NOT_VERIFIED if node.origin.role is Role.PREMISE else Verdict.FAIL
        verdict = Verdict.PASS if node.value else unmet
    elif node.value < 0:
        verdict = Verdict.FAIL  # only a resistance below zero gives this
    else:
        utilisation = float(node.value)
        verdict = Verdict.PASS if utilisation <= 1 else Verdict.FAIL
    return Finding(node, node.origin, case, binding, verdict, utilisation)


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

    def state(self, scopes: Iterable[Scope]) -> tuple[Verdict, float | None]:
        """The verdict of the binding checks, and their greatest utilisation where that alone decides it."""
        found = [finding for case in scopes for finding in self.findings(case, only_binding=True)]
        decided = all(f.utilisation is not None or f.verdict is Verdict.PASS for f in found)
        greatest = max((f.utilisation or 0 for f in found), default=0) if decided else None
        return worst(finding.verdict for finding in found), greatest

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
            verdicts: dict[float, Verdict] = {}

            def probe(x: float, case: Scope = case, seen: dict[float, Verdict] = verdicts) -> tuple[bool, float | None]:
                seen[x], utilisation = self.state([case.at(symbol, x)])
                return seen[x] is Verdict.PASS, 1 / utilisation - 1 if utilisation else None

            last, first_beyond = last_holding(probe, min(max(start, low), high), low, high, tolerance)
            beyond = beyond if first_beyond is None else verdicts[first_beyond]
            if last is None or len(every) == 1:
                return last, beyond
            states = [self.state([other]) for other in cases(element.at(symbol, last))]
            turned = [index for index, (verdict, _) in enumerate(states) if verdict is not Verdict.PASS]
            if not turned:
                return last, beyond
            case, high = every[max(turned, key=lambda index: states[index][1] or 0)], last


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
