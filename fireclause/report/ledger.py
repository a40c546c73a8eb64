"""What became of the paragraphs of the standards: for one result, or once for all."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from fireclause.report.document import Block, Formula, Heading, Inline, Paragraph, Row, Span, Table, Words
from fireclause.report.steps import Steps, capital, coded
from fireclause.report.words import Language
from fireclause.result import Entry, Outcome, Status
from fireclause.symbols import Text

_OTHERS = Text(
    "Further paragraphs that apply to no element: %d. The full report gives the reason for each.",
    "Weitere Absätze, die auf kein Bauteil zutreffen: %d. Der vollständige Bericht nennt für jeden den Grund.",
)


def of_one(steps: Steps) -> Iterator[Block]:
    say, excluded = steps.say, steps.outcome.exclusions[steps.result.not_applicable]
    if steps.result.ledger:
        yield Heading(say("Ledger of clauses"))
        columns = [("Clause", 22), ("Subject", 30), ("Status", 13), ("Basis", 35)]
        yield Table(columns, [_row(steps, entry) for entry in steps.result.ledger])
    if excluded:
        yield Heading(say("Not applicable"))
    for exclusion in excluded:
        yield Paragraph([*coded(capital(say.of(exclusion))), Span(f" – {_compact(exclusion.clauses, say)}", "quiet")])


def of_all(outcome: Outcome, entries: Iterable[Entry], say: Language) -> Iterator[Block]:
    """The open ones stand in the table of open items."""
    by_status: dict[Status, set[str]] = {}
    for entry in entries:
        by_status.setdefault(entry.status, set()).add(entry.clause)
    if applied := by_status.get(Status.APPLIED):
        clauses = _compact(sorted(applied, key=_in_order), say)
        yield Paragraph([Span(f"{say('Applied')}: {clauses}.", "quiet")])
    if others := outcome.register.keys() - {clause for clauses in by_status.values() for clause in clauses}:
        yield Paragraph([Span(say.of(_OTHERS) % len(others), "quiet")])


def subject(outcome: Outcome, clause: str, say: Language) -> str:
    return capital(outcome.register[clause][say.code == "de"])


def _row(steps: Steps, entry: Entry) -> Row:
    say = steps.say
    basis: list[Inline] = [*coded(say.of(entry)), f" {entry.note}".rstrip()]
    if entry.status is Status.CONFIRMED:
        basis.append(f" ({', '.join(filter(None, [entry.by, entry.place]))})")
    for n, step in enumerate({step.symbol: step for step in steps.at(entry.steps)}.values()):
        name = steps.symbol(step).partition("(")[0]
        basis += [", " if n else " ", *([Formula(name, step=step)] if name else coded(steps.name(step)))]
    status = Span(say(entry.status), "flag" if entry.open else "")
    cells: list[Words] = [[say.clause(entry.clause)], coded(subject(steps.outcome, entry.clause, say)), [status], basis]
    return Row(cells, clause=entry.clause)


def _in_order(clause: str) -> list[str]:
    name, _, number = clause.rpartition(" ")
    return [name, *(part.rjust(3) for part in number.replace("(", ".").replace(")", ".").split("."))]


def _compact(clauses: list[str], say: Language) -> str:
    """Names each standard once."""
    split = (say.clause(clause).rpartition(" ") for clause in clauses)
    return "; ".join(f"{name} {', '.join(c[2] for c in group)}" for name, group in groupby(split, lambda c: c[0]))
