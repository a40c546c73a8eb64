"""One element under one requirement, in two phases.

The first judges every check in every load case at the required time. The second searches for values such as the
critical temperature and the resistance time. What rests on those is resolved in a new scope that knows them.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fireclause.engine.citations import Citation, Evidence, Standard
from fireclause.engine.nodes import CASE, Facts, Gap, Node
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.rules import Role, Rule, no_function
from fireclause.engine.scope import Extremes, Scope
from fireclause.engine.scrutiny import Scrutiny
from fireclause.engine.searching import TIME_SEARCH, SearchResult, search_plainly
from fireclause.engine.verdicts import Demands, Finding, is_finding, judge, worst
from fireclause.result import Verdict
from fireclause.symbols import Text

SOUND_INPUTS = Rule(
    "sound_inputs",
    Role.PREMISE,
    no_function,
    (),
    "sound_inputs",
    Citation(Standard("Input", "", Evidence.DERIVED, Text("The input files", "Die Eingabedateien")), "see the reasons"),
)


@dataclass(eq=False)
class Job:
    """What is to be assessed. `doubts` are reasons, found in the files, why the element cannot be verified.

    The `provisos` were resolved with the requirement.
    """

    book: Rulebook
    facts: Facts
    demands: Demands = field(default_factory=Demands)
    search_time: bool = True
    doubts: Sequence[Text] = ()
    provisos: Sequence[Node] = ()


class Survey(NamedTuple):
    """What the fast way has found out about an element. It says which cases and times govern, and no more."""

    cases: Sequence[int]  # the numbers of the cases that bear on the result; the others add nothing to it
    search_results: Mapping[Rule, SearchResult]  # for each search
    extremes: Extremes


@dataclass
class Assessment:
    element: Scope
    cases: list[Scope]  # those that were examined, as the first phase left them
    findings: list[Finding]  # each check in its worst case
    governing: Finding | None  # None if no binding check applies
    reads: int  # the element's symbols that any check consulted, in any case
    shown: list[Node] = field(default_factory=list)
    warnings: list[Node] = field(default_factory=list)
    resistance_time: float | None = None
    holds_until: float | None = None  # where the methods end before anything fails
    idle: list[tuple[str, Text]] = field(default_factory=list)  # stated fields that cannot matter, and why

    @property
    def case(self) -> Scope:
        """The governing one."""
        return self.element.case(self.governing.case.number if self.governing else 0)

    @property
    def verdict(self) -> Verdict:
        verdicts = [finding.verdict for finding in self.findings if finding.binding]
        return worst(verdicts if self.governing else [*verdicts, Verdict.NOT_VERIFIED])

    @property
    def utilisation(self) -> float | None:
        binding = [finding for finding in self.findings if finding.binding and finding.rule.role is not Role.PROVISO]
        # Beside a check that is unknown or has no resistance, the others' figures would only mislead.
        if any(finding.verdict is self.verdict and finding.node.gaps for finding in binding):
            return None
        return max((finding.utilisation for finding in binding if finding.utilisation is not None), default=None)


def assess(job: Job, survey: Survey | None = None) -> Assessment:
    """Judges the checks, searches, and guards the inputs. Without a survey, every case and every point is resolved.

    If this starts to read something new from every case, `fast.shortlist._summarise` must read it too.
    """
    element = Scope(job.book, job.facts, extremes=survey.extremes if survey else None)
    demands = job.demands.before_searches(element.book)
    assessment = _first_phase(element, survey.cases if survey else element.case_numbers, demands)

    def result_of(search: Rule) -> SearchResult:
        return survey.search_results[search] if survey else search_plainly(element, search, demands)

    beside_the_checks = []
    if assessment.governing:
        for search in element.book.searches:
            waiting = assessment.case[search.symbol]
            if waiting.origin is search and not waiting.gaps:
                _learn_value(assessment, search, result_of(search))
            beside_the_checks.append(waiting)
        beside_the_checks += _show(assessment)
    if objections := [*job.doubts, *_scrutinise(assessment, beside_the_checks)]:
        gaps = tuple(Gap(None, text) for text in dict.fromkeys(objections))
        unsound = Node(SOUND_INPUTS.symbol, None, SOUND_INPUTS, gaps=gaps)
        assessment.findings.append(judge(unsound, SOUND_INPUTS, assessment.case, True))
    elif assessment.governing and job.search_time and element["t"].value is not None:
        _learn_time(assessment, result_of(TIME_SEARCH))
    assessment.warnings = _warnings(assessment)
    assessment.findings += [_compared(assessment, rule) for rule in job.demands.also if rule not in demands.also]
    for node in job.provisos:
        assert isinstance(node.origin, Rule)
        assessment.findings.append(judge(node, node.origin, assessment.case, True))
    return assessment


def _first_phase(element: Scope, numbers: Sequence[int], demands: Demands) -> Assessment:
    by_check: dict[str, list[Finding]] = {symbol: [] for symbol in element.book.checks}
    by_check |= {rule.symbol: [] for rule in demands.also}
    reads = 0
    cases = [element.case(number) for number in numbers]
    for case in cases:
        for node, rule, binding in demands.checks(case):
            reads |= node.reads & ~case.own
            if is_finding(node, rule):
                by_check[node.symbol].append(judge(node, rule, case, binding))
    findings = [_worst(in_each_case) for in_each_case in by_check.values() if in_each_case]
    checks = [f for f in findings if f.binding and f.rule.role is not Role.PREMISE and f.rule not in demands.also]
    return Assessment(element, cases, findings, _worst(checks) if checks else None, reads)


def _worst(findings: list[Finding]) -> Finding:
    """Among equals, the first."""
    return findings[0] if len(findings) == 1 else max(findings, key=lambda finding: finding.severity)


def _learn_value(assessment: Assessment, search: Rule, found: SearchResult) -> None:
    if found.last_passing is not None and found.verdict_above is Verdict.FAIL:
        assessment.shown.append(_learn(assessment, search, found.last_passing))


def _learn_time(assessment: Assessment, found: SearchResult) -> None:
    if found.verdict_above is Verdict.FAIL:
        # With a check that is not verified, an earlier failure cannot be ruled out.
        unverified = any(f.binding and f.verdict is Verdict.NOT_VERIFIED for f in assessment.findings)
        assessment.resistance_time = None if found.last_passing is None and unverified else found.last_passing or 0.0
    elif found.last_passing:
        assessment.holds_until = found.last_passing
    if (reached := assessment.holds_until or assessment.resistance_time) is not None:
        _learn(assessment, TIME_SEARCH, reached)


def _learn(assessment: Assessment, search: Rule, value: float) -> Node:
    """The assessment goes on in a scope that knows the value."""
    ratios = tuple(f.node for f in assessment.findings if f.binding and f.utilisation is not None)
    node = Node(search.symbol, value, search, ratios)
    assessment.element = assessment.element.knowing(node)
    return node


def _show(assessment: Assessment) -> list[Node]:
    """Notes the values that are reported beside the checks. Returns all that was tried for that."""
    case = assessment.case
    tried = [case[symbol] for symbol in case.book.shown]
    for node in tried:
        if node.value is not None and isinstance(node.origin, Rule) and node.origin.role is Role.SHOWN:
            assessment.shown.append(node)
    return tried


def _scrutinise(assessment: Assessment, beside_the_checks: list[Node]) -> Iterator[Text]:
    """Yields what is wrong with the inputs, and notes those that cannot matter."""
    element, cases = assessment.element, assessment.cases
    checks = [case[symbol] for case in cases for symbol in element.book.checks]
    scrutiny = Scrutiny(element, cases, [*checks, *(f.node for f in assessment.findings), *beside_the_checks])
    yield from sorted(scrutiny.implausible())
    # A check that stopped short might have come to any input later.
    if not assessment.governing or any(f.binding and f.node.gaps for f in assessment.findings):
        return
    for origin, reason in sorted(scrutiny.unconsulted(), key=lambda found: (found[0].field, found[0].source)):
        if reason:
            assessment.idle.append((origin.field, reason))
        else:
            yield Text(
                f"No rule uses `{origin.field}` for this element, though it may matter; remove it at {origin.source}",
                f"Keine Regel nutzt `{origin.field}` für dieses Bauteil, obwohl es zählen kann; siehe {origin.source}",
            )


def _warnings(assessment: Assessment) -> list[Node]:
    """A warning that quotes a value of its load case is advice, which only the governing case may give."""
    governing, cases = assessment.case, assessment.cases
    parts = [part for part in assessment.element.parts if len(part.facts.inputs) > 1]
    found = []
    for symbol in governing.book.warnings:
        raised = [scope[symbol] for scope in (governing, *parts) if scope[symbol].value]
        raised += [case[symbol] for case in cases if warns_for_all(case, symbol)]
        found += raised[:1]
    return found


def warns_for_all(case: Scope, symbol: str) -> bool:
    """Whether the case raises the warning, and in words that are not about itself."""
    warning = case[symbol]
    if not warning.value:
        return False
    assert isinstance(warning.origin, Rule)
    quoted = [used for used in warning.inputs if used.symbol in warning.origin.quoted]
    return not any(used.reads & case.own and getattr(used.origin, "over", "") != CASE for used in quoted)


def _compared(assessment: Assessment, rule: Rule) -> Finding:
    """A requirement's comparison with something that rests on a search."""
    case = assessment.case
    finding = judge(case.apply(rule), rule, case, True)
    if not finding.node.reads & case.own:
        return finding
    return _worst([judge(other.apply(rule), rule, other, True) for other in case.group(CASE)])
