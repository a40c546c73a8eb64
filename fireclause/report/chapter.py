"""One result in full: its checks, inputs, drawings, every step, and its ledger."""

from collections import Counter
from collections.abc import Iterator, Sequence

from fireclause.engine.library import LIBRARY
from fireclause.report import amounts, ledger
from fireclause.report.document import Block, Chapter, Heading, Paragraph, Span, Table
from fireclause.report.stated import restraints, statements
from fireclause.report.steps import STATED, Steps, capital, coded
from fireclause.report.words import Language
from fireclause.result import Step

_MOST_CASES = 100


def chapter(steps: Steps, blocks: Iterator[Block], has_moved: bool = False) -> Chapter:
    result = steps.result
    cited = [*(steps.cited(s.source) for s in steps.at(result.steps) if s.rule), *(e.clause for e in result.ledger)]
    title = f"{steps.title} – {result.title}" if result.title else steps.title
    title += f" ({steps.say('changed')})" * has_moved
    return Chapter(steps.anchor, title, result.verdict, list(dict.fromkeys(cited)), blocks)


def opening(steps: Steps, *, with_cases: bool) -> Iterator[Block]:
    """What is asked and stated, and each check in its worst case."""
    result, say = steps.result, steps.say
    minutes = say.decimal(amounts.minutes(result.resistance_time, result.holds_until)).replace(">=", "≥")
    facts = {
        say("Requirement"): "; ".join([steps.requirement, *result.sources]) if result.sources else "",
        say("Governing case"): say.label(result.case) if with_cases else "",
        say("Cases examined"): _listed(result.cases, say) if with_cases else "",
        capital(say.of(LIBRARY.symbols["resistance_time"].name)): f"{minutes} min" if minutes != "-" else "",
        say("Restraints"): restraints(steps.outcome, result, say),
    }
    yield from statements(steps.outcome, result, say)
    yield from (Paragraph([Span(f"{key}: ", "quiet"), text]) for key, text in facts.items() if text)
    for note in result.notes:
        words = coded(say.note(note))
        if with_cases or note.kind in ("reason", "departure"):  # the others stand on the first pages
            yield Paragraph(words if note.kind == "unused" else [Span("! ", "flag"), *words])
    columns = [("Check", 27), ("Clause", 22), ("Case", 36), ("Utilisation", 12), ("Verdict", 17)]
    yield Table(columns, [*map(steps.check_row, result.checks)])


def in_full(steps: Steps, pictures: Sequence[Block]) -> Iterator[Block]:
    say, printed = steps.say, _printed(steps)
    yield from opening(steps, with_cases=True)
    yield from pictures
    if stated := [steps.value_row(step) for step in sorted(printed, key=_place) if step.kind in STATED]:
        yield Heading(say("Inputs"))
        yield Table([("Quantity", 30), ("Value", 22), ("As written", 25), ("Source", 23)], stated)
    if data := [steps.value_row(step) for step in printed if steps.is_data(step)]:
        yield Heading(say("Data, parameters and defaults"))
        yield Table([("Quantity", 30), ("Value", 22), ("Basis", 25), ("Source", 23)], data)
    for heading, group in _groups(steps, printed):
        if lines := [steps.line(s) for s in group if s.kind not in STATED and not steps.is_data(s)]:
            yield Heading(heading)
            yield from lines
    yield from ledger.of_one(steps)


def _printed(steps: Steps) -> list[Step]:
    every = steps.at(steps.result.steps)
    used = {id for step in every for id in (*step.inputs, *step.limits)}
    printed = steps.upstream(step.id for step in every if step.id not in used or step.id in steps.checks)
    return [step for step in every if step.id in printed]


def _groups(steps: Steps, printed: list[Step]) -> Iterator[tuple[str, list[Step]]]:
    """What several checks need comes first, then each check with its own steps. No step precedes its inputs."""
    say, needs = steps.say, {id: steps.upstream([id]) for id in steps.checks}
    uses = Counter(id for needed in needs.values() for id in needed)
    yield say("Values common to the checks"), [step for step in printed if uses[step.id] > 1]
    for id, needed in needs.items():
        own = [step for step in printed if step.id in needed and uses[step.id] == 1]
        yield f"{say('Check')}: {steps.check_name(steps.checks[id])}", own
    yield say("Further values"), [step for step in printed if not uses[step.id]]


def _place(step: Step) -> list[str]:
    """Sorts by file, line and column."""
    return [part.rjust(9) for part in step.source.split(":")]


def _listed(cases: Sequence[str], say: Language) -> str:
    """Of the many cases of a table, the first few and their number."""
    if len(cases) > _MOST_CASES:
        return f"{'; '.join(map(say.label, cases[:5]))}; … ({len(cases)})"
    return "; ".join(map(say.label, cases)) if len(cases) > 1 else ""
