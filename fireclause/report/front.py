"""The first pages: the cover, the verdicts, what is open, and what the calculation rests on."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import TypeVar

from fireclause.report import amounts, ledger
from fireclause.report.document import Block, Heading, Inline, Paragraph, Row, Signatures, Span, Table, Words
from fireclause.report.stated import make_up, others, restraints
from fireclause.report.steps import Steps, coded
from fireclause.report.words import Language
from fireclause.result import Outcome, Status, Unselected, Verdict

T = TypeVar("T")
EVIDENCE = {
    "text": "the text itself",
    "secondary": "secondary sources",
    "unconfirmed": "unconfirmed",
    "derived": "derived or assumed",
}
_NAMED = 8  # elements that are named in one remark; the rest are counted


def head(outcome: Outcome, say: Language) -> Words:
    counts = Counter(result.verdict for result in outcome.results)
    tally = [f"{counts[verdict]} {say(verdict)}" for verdict in Verdict if counts[verdict]]
    tally += [f"{len(outcome.unselected)} {say('not checked')}"] * bool(outcome.unselected)
    annex = f"EN ({say('recommended values')})" if outcome.annex == "EN" else outcome.annex
    variant = f" {say('Variant')}: {outcome.variant}." if outcome.variant else ""
    verdict = Span(say(outcome.verdict), outcome.verdict)
    return [f"{say('Verdict')}: ", verdict, f" ({', '.join(tally)}). {say('National annex')}: {annex}.{variant}"]


def cover(outcome: Outcome, elements: Sequence[str], say: Language) -> Iterator[Block]:
    facts = {say(key).capitalize(): text for key, text in outcome.cover.items()}
    if classes := {r.values["building_class"].value for r in outcome.results if "building_class" in r.values}:
        facts[say.of(outcome.symbols["building_class"]).capitalize()] = ", ".join(f"{each:g}" for each in classes)
    if elements:
        facts[say("Excerpt")] = ", ".join(elements)
    yield from (Paragraph([Span(f"{key}: ", "quiet"), text]) for key, text in facts.items())
    yield Signatures([say("Prepared (date, signature)"), say("Checked (date, signature)")])


def verdicts(parts: Sequence[Steps], unselected: Sequence[Unselected], moved: Collection[str], say: Language) -> Table:
    """`moved` holds the titles of the results that a revision has changed."""
    columns = [("Element", 14), ("Construction", 21), ("Requirement", 16), ("Governing check", 33), ("Utilisation", 13)]
    rows = [_verdict_row(part, part.title in moved) for part in parts]
    rows += [_unselected_row(each, say) for each in unselected]
    return Table([*columns, ("Minutes", 9), ("Verdict", 13)], rows)


def _verdict_row(part: Steps, has_moved: bool) -> Row:
    result, say = part.result, part.say
    check = next((check for check in result.checks if check.name == result.governing), None)
    minutes = amounts.minutes(result.resistance_time, result.holds_until).replace(">=", "≥")
    marks = [Span(f" {result.title}", "quiet")] * bool(result.title) + [Span(f" {say('changed')}", "flag")] * has_moved
    by_code = (
        [Span(f" {result.sources[0]}", "quiet")] if result.requirement.endswith("(code)") and result.sources else []
    )
    cells: list[Words] = [
        [Span(result.element, target=part.anchor), *marks],
        [Span(make_up(part.outcome, result, say), "quiet")],
        [part.requirement, *by_code],
        [part.check_name(check), Span(f" · {part.cited(check.clause)}", "quiet")] if check else ["-"],
        [say.decimal(amounts.utilisation(result.utilisation))],
        [say.decimal(minutes)],
        [Span(say(result.verdict), result.verdict)],
    ]
    return Row(cells)


def _unselected_row(unselected: Unselected, say: Language) -> Row:
    verdict = Span(say("not checked"), "quiet" if unselected.source else Verdict.NOT_VERIFIED)
    requirement = say("nothing") if unselected.source else "-"
    return Row([[unselected.element], [], [requirement], [unselected.source or "-"], ["-"], ["-"], [verdict]])


def remarks(outcome: Outcome, parts: Sequence[Steps], say: Language) -> Iterator[Block]:
    for kind, heading in (
        ("reason", "Reasons"),
        ("departure", "Departures from the code"),
        ("warning", "Warnings"),
        ("unused", "Stated, but not used"),
    ):
        said = [Paragraph(coded(say.note(note))) for note in outcome.warnings if note.kind == kind]
        notes = ((part, say.note(note)) for part in parts for note in part.result.notes if note.kind == kind)
        about = _about(notes, len(parts), say, rated=kind == "reason")
        said += [Paragraph([*names, ": ", *coded(text)]) for text, names in about.items()]
        if said or kind == "departure":
            yield from _section(say(heading), said, say)
    yield from _open_items(outcome, parts, say)
    unconfirmed = (
        (part, f"{part.name(step)} ({part.cited(step.source)})")
        for part in parts
        for step in part.at(part.result.steps)
        if part.evidence(step) == "unconfirmed"
    )
    said = [Paragraph([*coded(text), ": ", *names]) for text, names in _about(unconfirmed, len(parts), say).items()]
    yield from _section(say("Unconfirmed rules and data"), said, say) if said else ()


def assumptions(outcome: Outcome, parts: Sequence[Steps], say: Language) -> list[Block]:
    """The restraints and what else is stated, for a report that has no chapters to name them."""
    said = ((part, (restraints(outcome, part.result, say), others(outcome, part.result))) for part in parts)
    about = _about(said, len(parts), say).items()
    rows = [Row([names, [words], [Span(rest, "code")]]) for (words, rest), names in about if words or rest]
    columns = [("Elements", 25), ("Restraints", 40), ("Stated", 35)]
    return _section(say("Restraints"), [Table(columns, rows)] if rows else [], say)


def _open_items(outcome: Outcome, parts: Sequence[Steps], say: Language) -> Iterator[Block]:
    """With those that someone has confirmed."""
    items = (
        (
            part,
            (
                entry.clause,
                say.of(entry) or ledger.subject(outcome, entry.clause, say),
                entry.status,
                entry.by,
                entry.note,
            ),
        )
        for part in parts
        for entry in part.result.ledger
        if entry.open or entry.status is Status.CONFIRMED
    )
    rows = []
    for (clause, text, status, by, note), names in _about(items, len(parts), say).items():
        state: list[Inline] = [Span(say(status), "" if by else "flag"), *(f" {words}" for words in (by, note) if words)]
        rows.append(Row([[parts[0].cited(clause)], coded(text), names, state]))
    columns = [("Clause", 20), ("Subject", 44), ("Elements", 25), ("Status", 13)]
    yield from _section(say("Open items"), [Table(columns, rows)] if rows else [], say)


def basis(outcome: Outcome, say: Language) -> Iterator[Block]:
    yield Heading(say("Standards"))
    documents = {
        (say.clause(f"{name}:{s.edition}" if s.edition else name), say.of(s)): s.evidence
        for name, s in sorted(outcome.standards.items())
        if s.evidence != "derived"
    }
    for step in outcome.steps:
        name = step.source.rpartition("; ")[2]
        if step.kind in ("data", "parameter") and step.evidence and not name.startswith(tuple(outcome.standards)):
            key = say.clause(name), say("Data, parameters and defaults")
            documents[key] = max(documents.get(key, "text"), step.evidence, key=list(EVIDENCE).index)
    rows = [Row([[name], [subject], [say(EVIDENCE[evidence])]]) for (name, subject), evidence in documents.items()]
    yield Table([("Document", 32), ("Subject", 50), ("Coded from", 18)], rows)
    yield Table([("File", 35), ("SHA-256", 65)], [Row([[f.path], [Span(f.sha256, "code")]]) for f in outcome.inputs])


def _section(heading: str, blocks: Sequence[Block], say: Language) -> list[Block]:
    return [Heading(heading), *(blocks or [Paragraph([Span(say("None."), "quiet")])])]


def _about(said: Iterable[tuple[Steps, T]], total: int, say: Language, *, rated: bool = False) -> dict[T, Words]:
    """For each remark, the elements that it concerns; if `rated`, with their requirements."""
    about: dict[T, list[Steps]] = {}
    for part, remark in said:
        about.setdefault(remark, []).append(part)
    found: dict[T, Words] = {}
    for remark, parts in about.items():
        anchors = {part.title if rated else part.result.element: part.anchor for part in parts}
        words: list[Inline] = [w for name, at in list(anchors.items())[:_NAMED] for w in (Span(name, target=at), ", ")]
        more = f" {say('and')} {len(anchors) - _NAMED} {say('more')}" * (len(anchors) > _NAMED)
        found[remark] = [say("all")] if len(set(parts)) == total > _NAMED else [*words[:-1], more]
    return found
