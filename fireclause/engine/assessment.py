"""One element under one requirement: its checks in every case, what is shown beside them, and how long it lasts."""

from dataclasses import dataclass, replace
from math import floor

from fireclause.engine.nodes import Node
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.engine.searching import turning_point
from fireclause.engine.sweep import Sweep
from fireclause.engine.verdicts import CASE, Demands, Finding, cases, judge, worst
from fireclause.result import Verdict

HORIZON = 360.0  # minutes; no search goes beyond


@dataclass
class Assessment:
    element: Scope
    findings: list[Finding]  # each check in its worst case
    governing: Finding | None  # None if no binding check applies
    shown: list[Node]
    warnings: list[Node]
    reads: int  # the element's symbols that any check consulted, in any case
    resistance_time: float | None = None
    holds_until: float | None = None  # where the methods end before anything fails

    @property
    def case(self) -> Scope:
        return self.governing.case if self.governing else cases(self.element)[0]

    @property
    def verdict(self) -> Verdict:
        verdicts = [finding.verdict for finding in self.findings if finding.binding]
        return worst(verdicts if self.governing else [*verdicts, Verdict.NOT_VERIFIED])

    @property
    def utilisation(self) -> float | None:
        binding = [finding for finding in self.findings if finding.binding]
        # Beside a check that is unknown or has no resistance, the others' figures would only mislead.
        if any(finding.verdict is self.verdict and finding.node.gaps for finding in binding):
            return None
        return max((finding.utilisation for finding in binding if finding.utilisation is not None), default=None)


def assess(element: Scope, demands: Demands, *, search_time: bool = True) -> Assessment:
    # What a search gives is known only afterwards, and cannot steer one.
    searched = {"resistance_time", *element.book.symbols(Role.SEARCH)} if demands.also else set()
    late = [rule for rule in demands.also if searched.intersection(rule.needs)]
    demands = replace(demands, also=tuple(rule for rule in demands.also if rule not in late))

    sweep = Sweep(element, demands)
    every = cases(element)
    by_check: dict[str, Finding] = {}
    reads = 0
    for case in every:
        for finding in demands.findings(case):
            reads |= finding.node.reads & ~case.own
            so_far = by_check.setdefault(finding.node.symbol, finding)
            if finding.severity > so_far.severity:
                by_check[finding.node.symbol] = finding
    findings = list(by_check.values())
    checks = [f for f in findings if f.binding and f.rule.role is not Role.PREMISE and f.rule not in demands.also]
    governing = max(checks, key=lambda finding: finding.severity, default=None)
    assessment = Assessment(element, findings, governing, [], [], reads)

    if governing:
        for symbol in element.book.shown:
            node = _search(governing.case[symbol], assessment, sweep)
            if node.value is not None and getattr(node.origin, "role", None) in (Role.SHOWN, Role.SEARCH):
                assessment.shown.append(node)
        if search_time:
            _time(assessment, sweep)
    warned = [*every, *(part for part in element.parts if CASE not in part.facts.groups and len(part.facts.inputs) > 1)]
    warnings = {symbol: node for scope in warned for symbol in element.book.warnings if (node := scope[symbol]).value}
    assessment.warnings = list(warnings.values())
    for rule in late:
        findings.append(judge(assessment.case.apply(rule), assessment.case, True))
    return assessment


def _search(node: Node, assessment: Assessment, sweep: Sweep) -> Node:
    """Fills in a value that the rulebook leaves to a search."""
    rule = node.origin
    if not isinstance(rule, Rule) or rule.role is not Role.SEARCH or node.gaps:
        return node
    (varying,) = rule.variables
    start = assessment.case[varying].value or sum(rule.bounds) / 2
    tolerance = (rule.bounds[1] - rule.bounds[0]) * 2e-5
    structural = (
        Sweep(assessment.element, replace(sweep.demands, also=()), every_case=True) if sweep.demands.also else sweep
    )
    last, beyond = turning_point(structural, assessment.case, varying, start, rule.bounds, tolerance)
    if last is not None and beyond is Verdict.FAIL:
        node.value, node.inputs = _floor(last), _ratios(assessment)
    return node


def _time(assessment: Assessment, sweep: Sweep) -> None:
    element, case = assessment.element, assessment.case
    required = element["t"].value
    if required is None:
        return
    last, beyond = turning_point(sweep, case, "t", required, (0, max(HORIZON, required)), 0.01)
    if beyond is Verdict.FAIL:
        # With a check that is not verified, an earlier failure cannot be ruled out.
        undecided = last is None and any(f.binding and f.verdict is Verdict.NOT_VERIFIED for f in assessment.findings)
        assessment.resistance_time = None if undecided else _floor(last or 0.0)
    elif last:
        assessment.holds_until = _floor(last)
    if (reached := assessment.holds_until or assessment.resistance_time) is not None:
        case.known["resistance_time"] = Node("resistance_time", reached, TIME_SEARCH, _ratios(assessment))


TIME_SEARCH = Rule(
    "resistance_time",
    Role.SEARCH,
    max,
    (),
    "resistance_time",
    doc="The greatest t at which every binding check holds, in every case.",
    variables=("t",),
)


def _ratios(assessment: Assessment) -> tuple[Node, ...]:
    return tuple(f.node for f in assessment.findings if f.binding and f.utilisation is not None)


def _floor(value: float) -> float:
    return floor(value * 100 + 1e-6) / 100
