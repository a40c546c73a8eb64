"""One element under one requirement: its checks in every case, what is shown beside them, and how long it lasts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from math import floor

from fireclause.engine.citations import Citation, Evidence, Standard
from fireclause.engine.nodes import Gap, Node
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.engine.scrutiny import Scrutiny
from fireclause.engine.searching import turning_point
from fireclause.engine.sweep import Sweep
from fireclause.engine.verdicts import CASE, Demands, Finding, cases, judge, worst
from fireclause.result import Verdict
from fireclause.symbols import Text

HORIZON = 360.0  # minutes; no search goes beyond
_FORCE_UNITS = ("N", "Nmm")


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
    idle: list[tuple[str, Text]] = field(default_factory=list)  # stated fields that cannot matter, and why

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


def assess(element: Scope, demands: Demands, *, search_time: bool = True, doubts: Sequence[Text] = ()) -> Assessment:
    """`doubts` are reasons, found in the files, why the element cannot be verified."""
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
            if finding is not so_far and _is_worse(finding, so_far):
                by_check[finding.node.symbol] = finding
    findings = list(by_check.values())
    checks = [f for f in findings if f.binding and f.rule.role is not Role.PREMISE and f.rule not in demands.also]
    governing = reduce(lambda worse, other: other if _is_worse(other, worse) else worse, checks) if checks else None
    assessment = Assessment(element, findings, governing, [], [], reads)
    shown = [_search(governing.case[symbol], assessment, sweep) for symbol in element.book.shown] if governing else []
    for node in shown:
        if node.value is not None and getattr(node.origin, "role", None) in (Role.SHOWN, Role.SEARCH):
            assessment.shown.append(node)
    if objections := [*doubts, *_scrutinise(assessment, shown)]:
        gaps = tuple(Gap(None, text) for text in dict.fromkeys(objections))
        findings.append(judge(Node(SOUND_INPUTS.symbol, None, SOUND_INPUTS, gaps=gaps), assessment.case, True))
    elif governing and search_time:
        _time(assessment, sweep)
    assessment.warnings = _warnings(assessment)
    for rule in late:
        findings.append(judge(assessment.case.apply(rule), assessment.case, True))
    return assessment


def _is_worse(finding: Finding, other: Finding) -> bool:
    """Where no utilisation tells two cases apart, that with the greater forces governs."""
    if finding.severity == other.severity and finding.utilisation is None and finding.case is not other.case:
        return _forces(finding.case) > _forces(other.case)
    return finding.severity > other.severity


def _forces(case: Scope) -> float:
    vocabulary = case.book.vocabulary
    own = (node for node in case.known.values() if node.reads & case.own and node.symbol in vocabulary)
    return float(sum(abs(node.value or 0) for node in own if vocabulary[node.symbol].unit in _FORCE_UNITS))


SOUND_INPUTS = Rule(
    "sound_inputs",
    Role.PREMISE,
    bool,
    (),
    "sound_inputs",
    Citation(Standard("Input", "", Evidence.DERIVED, Text("The input files", "Die Eingabedateien")), "see the reasons"),
)


def _scrutinise(assessment: Assessment, shown: list[Node]) -> Iterator[Text]:
    """Yields what is wrong with the inputs, and notes those that cannot matter."""
    element = assessment.element
    checks = [case[symbol] for case in cases(element) for symbol in element.book.checks]
    scrutiny = Scrutiny(element, [*checks, *(finding.node for finding in assessment.findings), *shown])
    yield from scrutiny.implausible()
    # A check that stopped short might have come to any input later.
    if not assessment.governing or any(f.binding and f.node.gaps for f in assessment.findings):
        return
    for origin, reason in scrutiny.unconsulted():
        if reason:
            assessment.idle.append((origin.field, reason))
        else:
            yield Text(
                f"No rule uses `{origin.field}` for this element, though it may matter; remove it at {origin.source}",
                f"Keine Regel nutzt `{origin.field}` für dieses Bauteil, obwohl es zählen kann; siehe {origin.source}",
            )


def _warnings(assessment: Assessment) -> list[Node]:
    """A warning that quotes a value of its load case is advice, which only the governing case may give."""
    element, governing = assessment.element, assessment.case
    parts = [part for part in element.parts if CASE not in part.facts.groups and len(part.facts.inputs) > 1]
    others = [case for case in cases(element) if case is not governing]
    found: dict[str, Node] = {}
    for scope in (governing, *parts, *others):
        for symbol in element.book.warnings:
            node = scope[symbol]
            if node.value and not (CASE in scope.facts.groups and scope is not governing and _quotes_own(node, scope)):
                found.setdefault(symbol, node)
    return list(found.values())


def _quotes_own(warning: Node, case: Scope) -> bool:
    assert isinstance(warning.origin, Rule)
    return any(used.symbol in warning.origin.quoted and used.reads & case.own for used in warning.inputs)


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
