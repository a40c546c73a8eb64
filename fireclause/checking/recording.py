"""An assessment as a result: its checks, its values and the steps behind them."""

from collections.abc import Iterable
from itertools import chain

from fireclause.checking.confirming import close
from fireclause.checking.notes import notes
from fireclause.checking.plan import Task
from fireclause.engine.assessment import Assessment
from fireclause.engine.ledger import Ledger
from fireclause.engine.nodes import CASE, Facts, Node
from fireclause.engine.rules import Role, Rule
from fireclause.engine.scope import Scope
from fireclause.engine.tracer import Tracer
from fireclause.engine.verdicts import Finding
from fireclause.result import Check, Result, Step, Value

Steps = dict[Node, Step | None]


def record(task: Task, assessment: Assessment, tracer: Tracer, ledger: Ledger) -> Result:
    """The governing case is traced in full, and each other case as far as it is the worst for some check."""
    case = assessment.case
    in_case = [node for symbol in case.book.checks if isinstance((node := case[symbol]).origin, Rule)]
    demanded = [
        finding.node for finding in assessment.findings if finding.rule.formula and finding.case.number == case.number
    ]
    steps: Steps = {}
    advice = [node for node in in_case if isinstance(node.origin, Rule) and node.origin.role is Role.ADVICE]
    deciding_values = [
        *(node for node in in_case if node not in advice),
        *assessment.shown,
        *demanded,
        *task.law.provisos,
    ]
    tracer.trace([*deciding_values, *advice], steps)
    # Advice may look at the element in another state, whose values must not stand for those of the verdict.
    values = _values(deciding_values, case, steps)
    if advice:
        values |= {symbol: value for symbol, value in _values(advice, case, steps).items() if symbol not in values}
    tracer.trace((finding.node for finding in assessment.findings), steps)
    remarks = notes(task, assessment, steps)
    entries, not_applicable = ledger.of(assessment, steps)
    return Result(
        element=task.element.name,
        requirement=task.rating.label,
        verdict=assessment.verdict,
        utilisation=assessment.utilisation,
        resistance_time=assessment.resistance_time,
        checks=[_check(finding, steps) for finding in assessment.findings],
        values=values,
        messages=[note.en for note in remarks],
        kind=task.element.keyword,
        place=str(task.element.block.place),
        steps=[step.id for step in steps.values() if step],
        ledger=[close(entry, task.confirmations) for entry in entries],
        not_applicable=not_applicable,
        fire=task.fire.name,
        sources=tuple(dict.fromkeys(filter(None, [task.law.source, *(r.source for r in task.requirements)]))),
        governing=_name(deciding) if (deciding := _deciding(assessment)) else "",
        case=case.facts.label,
        cases=_labels(assessment.element.facts),
        holds_until=assessment.holds_until,
        notes=remarks,
        title=task.element.title,
    )


def _labels(element: Facts) -> tuple[str, ...]:
    return tuple(filter(None, chain.from_iterable(case.labels() for case in element.cases)))


def _deciding(assessment: Assessment) -> Finding | None:
    """The governing check, unless something else alone brings about the verdict."""
    if assessment.governing and assessment.governing.verdict is assessment.verdict:
        return assessment.governing
    return next((f for f in assessment.findings if f.binding and f.verdict is assessment.verdict), None)


def _name(finding: Finding) -> str:
    if finding.rule.role is Role.PREMISE:
        return finding.rule.id.rpartition(".")[2]
    return finding.rule.text.en if finding.rule.text else finding.node.symbol


def _check(finding: Finding, steps: Steps) -> Check:
    step = steps[finding.node]
    clause, case = finding.rule.cited.short, finding.case.facts.label
    return Check(
        _name(finding), clause, finding.binding, finding.utilisation, step.id if step else None, finding.verdict, case
    )


def _values(roots: list[Node], case: Scope, steps: Steps) -> dict[str, Value]:
    """Those of the case itself. Where only its parts have a symbol, that which contributes most: the worst face."""
    nodes = _upstream(roots, {})
    chosen = {node.symbol: node for node in nodes}
    if len(chosen) < len(nodes):
        gathered = [
            used
            for node in nodes
            if isinstance(node.origin, Rule) and node.origin.gathered
            for used in _sources(node)
            if used.symbol in node.origin.gathered and isinstance(used.value, int | float)
        ]
        for node in sorted(dict.fromkeys(gathered), key=lambda node: node.value):
            chosen |= {used.symbol: used for used in _upstream([node], {})}
        chosen |= {node.symbol: node for node in nodes if case.owns(node)}
    return {
        symbol: Value(step.value, step.unit, step.id)
        for symbol, node in chosen.items()
        if (step := steps[node]) and step.value is not None and symbol.isidentifier()
    }


def _upstream(nodes: Iterable[Node], found: dict[Node, None]) -> dict[Node, None]:
    for node in nodes:
        if node not in found:
            _upstream((*node.limits, *_sources(node)), found)
            found[node] = None
    return found


def _sources(node: Node) -> tuple[Node, ...]:
    """What it was computed from, but for the values of other cases."""
    if isinstance(node.origin, Rule) and (node.origin.role is Role.SEARCH or node.origin.over == CASE):
        return ()
    return node.inputs
