"""Runs a plan."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from fireclause.analysis import reactions
from fireclause.checking.confirming import idle_confirmations
from fireclause.checking.plan import Plan, Task, read_plan
from fireclause.checking.recording import record
from fireclause.checking.rulebooks import own_remarks
from fireclause.checking.written import as_written
from fireclause.dsl.source import Source
from fireclause.engine.assessment import SOUND_INPUTS, Assessment, Job, assess
from fireclause.engine.fast.surveys import assess_all
from fireclause.engine.ledger import Ledger
from fireclause.engine.nodes import BIT
from fireclause.engine.rules import Role
from fireclause.engine.tracer import Tracer
from fireclause.engine.verdicts import worst
from fireclause.errors import Diagnostic, Faults, InputError, Refusal
from fireclause.model.frame import Frame
from fireclause.model.given import Given
from fireclause.model.project.project import Project
from fireclause.result import SCHEMA, Outcome, Statics, Verdict
from fireclause.symbols import Text
from fireclause.version import __version__

# Elements are assessed in chunks, which bounds the memory. The greater a chunk, the more the fast way saves.
_MOST_PARTS, _MOST_CASES = 100_000, 1_000_000
_NO_RULE = Text("no rule applies", "keine Regel greift")


def check_sources(
    inputs: Iterable[Path | Source], annex: str | None = None, variant: str | None = None, *, fast: bool = True
) -> Outcome:
    return run(read_plan(inputs, annex, variant, fast=fast))


def run(
    plan: Plan,
    watch: Callable[[Assessment], object] = lambda assessment: None,
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> Outcome:
    """`watch` sees each assessment once it is recorded. `progress` gets the number of results so far, and of all."""
    tracer = Tracer(plan.setting.book.annex, plan.setting.book.vocabulary)
    ledger = Ledger(plan.setting.book)
    results = []
    faults = Faults()
    unused: dict[str, list[Given]] = {}
    progress(0, len(plan.tasks))
    for task, assessment in assessments(plan, faults):
        so_far = unused.get(task.element.name, task.element.given)
        unused[task.element.name] = [
            given for given in so_far if task.law.is_computed and not _may_use(plan, assessment, given.node.symbol)
        ]
        results.append(record(task, assessment, tracer, ledger))
        watch(assessment)
        assessment.element.release()
        progress(len(results), len(plan.tasks))
    progress(len(plan.tasks), len(plan.tasks))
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
        statics=list(_statics(plan)),
        editions=dict(plan.setting.book.editions.chosen),
        cover=next((model.cover for model in plan.setting.models if isinstance(model, Project)), {}),
        written=as_written(plan.reading),
    )
    outcome.warnings += own_remarks(plan.setting.models, plan.setting.book, outcome)
    return outcome


def assessments(plan: Plan, faults: list[Diagnostic]) -> Iterator[tuple[Task, Assessment]]:
    waiting = deque(plan.tasks)
    while waiting:
        tasks: list[Task] = []
        jobs: deque[Job] = deque()
        parts = cases = 0
        while waiting and parts < _MOST_PARTS and cases < _MOST_CASES:
            task = waiting.popleft()
            try:
                jobs.append(plan.job(task))
            except Refusal as refusal:
                faults.append(refusal.diagnostic(task.element.block.place))
                continue
            tasks.append(task)
            parts += 1 + sum(1 + len(part.parts) for part in jobs[-1].facts.parts)
            cases += jobs[-1].facts.case_count
        for task, assessment in zip(tasks, assess_all(jobs), strict=True):
            yield _bare_instead(plan, task, assessment) or (task, assessment)


def _bare_instead(plan: Plan, task: Task, assessment: Assessment) -> tuple[Task, Assessment] | None:
    """A protection that no rule can credit does not hold back an element that passes without it."""
    stopped = [f for f in assessment.findings if f.binding and f.node.gaps and f.rule.role is not Role.PROVISO]
    if not stopped or assessment.verdict is Verdict.FAIL or any(f.rule is SOUND_INPUTS for f in stopped):
        return None
    if task.fire.name or task.element.name in plan.structures or not (bare := task.element.without_protection()):
        return None
    gap = next((gap for finding in stopped for gap in finding.node.gaps if gap.text and gap.citation), None)
    reason = (
        Text(*(f"{gap.citation.short}, {words}" for words in gap.text))
        if gap and gap.citation and gap.text
        else _NO_RULE
    )
    remark = Text(
        f"Its lining is not credited, and it passes bare. With it: {reason.en}.",
        f"Seine Bekleidung ist nicht angerechnet; es besteht ungeschützt. Mit ihr: {reason.de}.",
    )
    task = replace(task, element=bare, remarks=[*task.remarks, remark])
    found = assess(plan.job(task))
    return (task, found) if found.verdict is Verdict.PASS else None


def _statics(plan: Plan) -> Iterator[Statics]:
    """The loads and reactions of each beam, and of each frame under each requirement."""
    done = set()
    for task in (task for task in plan.tasks if task.law.is_computed):
        frame = plan.structures.get(task.element.name)
        subject = (frame.name, task.label) if frame else (task.element.name, "")
        if subject in done:
            continue
        done.add(subject)
        if isinstance(frame, Frame):
            yield reactions.of_frame(frame, task.exposure, task.label, plan.setting)
        elif not frame:
            with suppress(Refusal):  # without its own weight, the element's result says what is missing
                yield from filter(None, [reactions.of_element(task.element, plan.setting)])


def _may_use(plan: Plan, assessment: Assessment, symbol: str) -> bool:
    """A check that stopped at a missing input might have come to the symbol later."""
    stopped = (finding.node.symbol for finding in assessment.findings if finding.node.gaps)
    if assessment.reads & BIT[symbol] or any(field == symbol for field, _ in assessment.idle):
        return True
    return any(plan.setting.book.may_depend(check, symbol) for check in stopped)
