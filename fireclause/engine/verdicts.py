"""From checks to a verdict."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import NamedTuple

from fireclause.engine.nodes import Gap, Node
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.result import Verdict

CASE = "case"
State = tuple[Verdict, float | None]  # with the greatest utilisation, where that alone decides the verdict
_PASS, _FAIL = Verdict.PASS, Verdict.FAIL  # an enum's members are slow to look up
BADNESS = {Verdict.PASS: 0, Verdict.NOT_VERIFIED: 1, Verdict.FAIL: 2}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=BADNESS.__getitem__, default=Verdict.PASS)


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
        return BADNESS[self.verdict], any(gap.fails for gap in self.node.gaps), self.utilisation or 0


def judge(node: Node, case: Scope, binding: bool) -> Finding:
    assert isinstance(node.origin, Rule)
    return Finding(node, node.origin, case, binding, *verdict_of(node.origin, node.value, node.gaps))


def verdict_of(rule: Rule, value: float | None, gaps: tuple[Gap, ...]) -> State:
    if value is None:
        return Verdict.FAIL if any(gap.fails for gap in gaps) else Verdict.NOT_VERIFIED, None
    if isinstance(value, bool):
        return Verdict.PASS if value else Verdict.NOT_VERIFIED if rule.role is Role.PREMISE else Verdict.FAIL, None
    if value < 0:
        return Verdict.FAIL, None  # only a resistance below zero gives this
    return _PASS if value <= 1 else _FAIL, float(value)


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
        return state_of(
            [
                (finding.rule, finding.node.value, finding.node.gaps)
                for finding in self.findings(case, only_binding=True)
            ]
        )


def state_of(checks: Iterable[tuple[Rule, float | None, tuple[Gap, ...]]]) -> State:
    verdict, greatest, decided = _PASS, 0.0, True
    for rule, value, gaps in checks:
        own, utilisation = verdict_of(rule, value, gaps)
        if own is not _PASS:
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
