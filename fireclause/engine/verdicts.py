"""From checks to a verdict."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from fireclause.engine.nodes import Facts, Gap, Node
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.result import Verdict

BADNESS = {Verdict.PASS: 0, Verdict.NOT_VERIFIED: 1, Verdict.FAIL: 2}
TIE = 1e-9  # utilisations that differ by less are equal, so that rounding never chooses the governing case
# An enum's members are slow to look up.
_PASS, _FAIL, _ADVICE, _PREMISE = Verdict.PASS, Verdict.FAIL, Role.ADVICE, Role.PREMISE

State = tuple[Verdict, float | None]  # with the greatest utilisation, where that alone decides the verdict
GREATEST = Rule(
    "utilisation",
    Role.VALUE,
    max,
    ("ratios",),
    "utilisation",
    doc="The greatest of the binding checks.",
    formula="max(ratios)",
)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=BADNESS.__getitem__, default=Verdict.PASS)


def state_of(rule: Rule, value: float | None, gaps: tuple[Gap, ...]) -> State:
    """What the value of one check says."""
    if value is None:
        return _FAIL if any(gap.fails for gap in gaps) else Verdict.NOT_VERIFIED, None
    if value is True:
        return _PASS, None
    if value is False:
        return Verdict.NOT_VERIFIED if rule.role is Role.PREMISE else _FAIL, None
    if value < 0:
        return _FAIL, None  # only a resistance below zero gives this
    return _PASS if value <= 1 else _FAIL, float(value)


def joint_state(states: Iterable[State]) -> State:
    """That of several checks, or of several cases."""
    verdict, greatest, decided = _PASS, 0.0, True
    for own, utilisation in states:
        if own is not _PASS:
            verdict, decided = worst((verdict, own)), decided and utilisation is not None
        if utilisation is not None and utilisation > greatest:
            greatest = utilisation
    return verdict, greatest if decided else None


def rank_of(state: State, gaps: tuple[Gap, ...]) -> int:
    """Higher is worse: first by the verdict, then where nothing is left, then where a utilisation is known."""
    verdict, utilisation = state
    nothing_left = bool(gaps) and any(gap.fails for gap in gaps)
    return 4 * BADNESS[verdict] + 2 * nothing_left + (utilisation is not None)


class Finding(NamedTuple):
    """One check in one load case."""

    node: Node
    rule: Rule
    case: Scope
    binding: bool
    verdict: Verdict
    utilisation: float | None

    @property
    def severity(self) -> tuple[int, float]:
        """Where no utilisation tells two cases apart, that with the greater forces is the worse."""
        rank = rank_of((self.verdict, self.utilisation), self.node.gaps)
        if self.utilisation is None:
            return rank, self.case["force_size"].value or 0
        return rank, round(self.utilisation / TIE, 0)


def is_finding(node: Node, rule: Rule) -> bool:
    """Of a premise that holds there is nothing to report."""
    return node.value is not True or rule.role is not _PREMISE


def judge(node: Node, rule: Rule, case: Scope, binding: bool) -> Finding:
    return Finding(node, rule, case, binding, *state_of(rule, node.value, node.gaps))


# A check's node and rule, and whether it binds.
Applied = tuple[Node, Rule, bool]


@dataclass(frozen=True)
class Demands:
    """What a requirement asks beyond the binding checks. Each of `also` is a rule that returns whether it holds."""

    advice_binds: bool = False
    also: tuple[Rule, ...] = ()

    def checks(self, case: Scope) -> list[Applied]:
        """All that applies in this case."""
        found = []
        for symbol in case.book.checks:
            node = case[symbol]
            if type(rule := node.origin) is Rule:
                found.append((node, rule, self.advice_binds or rule.role is not _ADVICE))
        if not self.also:
            return found
        with_utilisation = type(case)(case.book, Facts([_utilisation(case, found)]), case)
        for rule in self.also:
            scopes = [with_utilisation] if GREATEST.symbol in rule.needs else _where_it_differs(case, rule)
            found += [(scope.apply(rule), rule, True) for scope in scopes]
        return found

    def state(self, case: Scope) -> State:
        checks = self.checks(case)
        return joint_state([state_of(rule, node.value, node.gaps) for node, rule, binding in checks if binding])

    def before_searches(self, book: Rulebook) -> "Demands":
        """Without the comparisons that rest on a search. They are judged afterwards, and cannot steer one."""
        if not self.also:
            return self
        searched = ["resistance_time", *(rule.symbol for rule in book.searches)]
        late = {rule for rule in self.also for need in rule.needs for on in searched if book.may_depend(need, on)}
        return replace(self, also=tuple(rule for rule in self.also if rule not in late))


def _utilisation(case: Scope, checks: list[Applied]) -> Node:
    nodes = tuple(node for node, _, binding in checks if binding and not isinstance(node.value, bool))
    gaps = tuple(gap for node in nodes for gap in node.gaps)
    value = None if gaps else case.compute(GREATEST, [(0.0, *(node.value for node in nodes))])[0]
    reads = 0
    for node in nodes:
        reads |= node.reads
    return Node(GREATEST.symbol, value, GREATEST, nodes, gaps=gaps, reads=reads)


def _where_it_differs(case: Scope, rule: Rule) -> list[Scope]:
    """The faces or layers in which the rule's symbols have values of their own, or else the case."""
    reads = 0
    for need in rule.needs:
        reads |= case[need].reads
    parts = case.element.parts
    if not (groups := {group for part in parts if part.own & reads for group in part.facts.groups}):
        return [case]
    return [part for part in parts if groups.intersection(part.facts.groups)]
