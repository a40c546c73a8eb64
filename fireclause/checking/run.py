"""Runs a plan."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from fireclause.checking.confirming import idle_confirmations
from fireclause.checking.plan import Plan, Task, read_plan
from fireclause.checking.recording import record
from fireclause.checking.rulebooks import own_remarks
from fireclause.dsl.source import Source
from fireclause.engine.assessment import Assessment
from fireclause.engine.ledger import Ledger
from fireclause.engine.nodes import BIT
from fireclause.engine.rules import PREPARATIONS
from fireclause.engine.scope import Scope
from fireclause.engine.tracer import Tracer
from fireclause.engine.verdicts import worst
from fireclause.errors import Diagnostic, Faults, InputError, Refusal
from fireclause.model.given import Given
from fireclause.result import SCHEMA, Outcome
from fireclause.version import __version__

_FEW = 50
_BATCH = 2000  # elements, and parts of their load cases


def check_sources(inputs: Iterable[Path | Source], annex: str | None = None, variant: str | None = None) -> Outcome:
    return run(read_plan(inputs, annex, variant))


def run(plan: Plan, watch: Callable[[Assessment], object] = lambda assessment: None) -> Outcome:
    """`watch` sees each assessment once it is recorded."""
    tracer = Tracer(plan.setting.book.annex, plan.setting.book.vocabulary)
    ledger = Ledger(plan.setting.book)
    results = []
    faults = Faults()
    unused: dict[str, list[Given]] = {}
    for task, element in _elements(plan, faults):
        assessment = plan.assess(task, element)
        so_far = unused.get(task.element.name, task.element.given)
        unused[task.element.name] = [given for given in so_far if not _may_use(plan, assessment, given.node.symbol)]
        results.append(record(task, assessment, tracer, ledger))
        watch(assessment)
    faults += [
        Diagnostic(f"no check of `{name}` uses `{given.node.symbol}`; remove this given", given.written.key)
        for name, givens in unused.items()
        for given in givens
    ]
    if faults:
        raise InputError(faults)
    outcome = Outcome(
        schema=SCHEMA,
        verdict=worst(result.verdict for result in results),
        version=__version__,
        project=plan.title,
        annex=plan.setting.book.annex.name,
        inputs=plan.inputs,
        warnings=[*plan.warnings, *idle_confirmations(plan, results)],
        results=results,
        steps=tracer.steps,
        rules=tracer.rules,
        symbols=tracer.symbols,
        standards=tracer.standards,
        register=ledger.subjects,
        exclusions=ledger.exclusions,
        variant=plan.variant,
        unselected=plan.unselected,
    )
    outcome.warnings += own_remarks(plan.setting.models, plan.setting.book, outcome)
    return outcome


def _elements(plan: Plan, faults: list[Diagnostic]) -> Iterator[tuple[Task, Scope]]:
    """A batch at a time, so that numerics can work ahead for all of it."""
    waiting = deque(plan.tasks)
    while waiting:
        batch: deque[tuple[Task, Scope]] = deque()
        size = 0
        while waiting and size < _BATCH:
            task = waiting.popleft()
            try:
                batch.append((task, Scope(plan.setting.book, facts := plan.facts(task))))
                size += 1 + sum(len(part.parts) for part in facts.parts)
            except Refusal as refusal:
                faults.append(refusal.diagnostic(task.element.block.place))
        for function, needs, when in PREPARATIONS if len(batch) > _FEW else ():
            concerned = (element for _, element in batch if element.book.undecided(when) == ())
            values = ([element[symbol].value for symbol in needs] for element in concerned)
            function([each for each in values if None not in each])
        while batch:
            yield batch.popleft()


def _may_use(plan: Plan, assessment: Assessment, symbol: str) -> bool:
    """A check that stopped at a missing input might have come to the symbol later."""
    stopped = (finding.node.symbol for finding in assessment.findings if finding.node.gaps)
    if assessment.reads & BIT[symbol] or any(field == symbol for field, _ in assessment.idle):
        return True
    return any(plan.setting.book.may_depend(check, symbol) for check in stopped)
