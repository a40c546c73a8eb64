"""An outcome as a document: the first page, and a chapter for each result."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from fireclause.report import amounts, reactions
from fireclause.report.chapter import EVIDENCE, Calculation
from fireclause.report.document import Block, Document, Heading, Inline, Paragraph, Pictures, Row, Span, Table
from fireclause.report.drawing.shapes import Figure
from fireclause.report.drawing.svg import svg
from fireclause.report.words import Language
from fireclause.result import Outcome, Unselected, Verdict

_NAMED = 12  # elements that are named in one remark; the rest are counted


def compose(
    outcome: Outcome, language: str = "en", figures: Sequence[Sequence[Figure]] = (), overview: Sequence[Figure] = ()
) -> Document:
    """`figures` holds those of each result, in the results' order, and `overview` those of whole structures."""
    say = Language(language)
    parts = [Calculation(outcome, result, f"r{n}", say) for n, result in enumerate(outcome.results, 1)]
    counts = Counter(result.verdict for result in outcome.results)
    tally = ", ".join(f"{counts[verdict]} {say(verdict)}" for verdict in Verdict if counts[verdict])
    annex = f"EN ({say('recommended values')})" if outcome.annex == "EN" else outcome.annex
    columns = [("Element", 16), ("Requirement", 16), ("Governing check", 23), ("Clause", 20), ("Utilisation", 14)]
    rows = [*map(_verdict_row, parts), *(_unselected_row(each, say) for each in outcome.unselected)]
    if outcome.unselected:
        tally += f", {len(outcome.unselected)} {say('not checked')}"
    variant = f" {say('Variant')}: {outcome.variant}." if outcome.variant else ""
    return Document(
        title=(outcome.project or say("Structural fire design")) + f" ({outcome.variant})" * bool(outcome.variant),
        subtitle=f"{say('Structural fire design')} · " * bool(outcome.project) + f"fireclause {outcome.version}",
        say=say,
        typeset={name: symbol.typeset for name, symbol in outcome.symbols.items()},
        head=[
            f"{say('Verdict')}: ",
            Span(say(outcome.verdict), outcome.verdict),
            f" ({tally}). {say('National annex')}: {annex}.{variant}",
        ],
        verdicts=Table([*columns, ("Minutes", 11), ("Verdict", 15), ("Open items", 9)], rows),
        front=_front(outcome, parts, overview, say),
        chapters=[part.chapter(figures[n] if figures else ()) for n, part in enumerate(parts)],
    )


def _verdict_row(part: Calculation) -> Row:
    result, say = part.result, part.say
    check = next((check for check in result.checks if check.name == result.governing), None)
    minutes = amounts.minutes(result.resistance_time, result.holds_until).replace(">=", "≥")
    return Row(
        [
            [Span(result.element, target=part.anchor)],
            [part.requirement],
            [part.check_name(check) if check else "-"],
            [part.cited(check.clause) if check else "-"],
            [say.decimal(amounts.utilisation(result.utilisation))],
            [say.decimal(minutes)],
            [Span(say(result.verdict), result.verdict)],
            [str(result.open_count)],
        ]
    )


def _unselected_row(unselected: Unselected, say: Language) -> Row:
    verdict = Span(say("not checked"), "quiet" if unselected.source else Verdict.NOT_VERIFIED)
    requirement = say("nothing") if unselected.source else "-"
    return Row([[unselected.element], [requirement], ["-"], [unselected.source or "-"], ["-"], ["-"], [verdict], ["-"]])


def _front(outcome: Outcome, parts: list[Calculation], overview: Sequence[Figure], say: Language) -> Iterator[Block]:
    if overview:
        yield Pictures([svg(figure, say) for figure in overview])
    for kind, heading in (("reason", "Reasons"), ("departure", "Departures from the code"), ("warning", "Warnings")):
        said = [Paragraph([say.of(note)]) for note in outcome.warnings if note.kind == kind]
        said += _remarks(
            ((p, say.of(n)) for p in parts for n in p.result.notes if n.kind == kind), say, kind == "reason"
        )
        if said or kind != "reason":
            yield from _section(say(heading), said, say)
    open_items = (
        (part, f"{entry.clause}, {say(entry.status)}: {say.of(entry) or part.subject(entry.clause)}")
        for part in parts
        for entry in part.result.ledger
        if entry.open
    )
    yield from _section(say("Open items"), _remarks(open_items, say), say)
    unconfirmed = (
        (part, f"{part.name(step)} ({part.cited(step.source)})")
        for part in parts
        for step in part.steps
        if part.evidence(step) == "unconfirmed"
    )
    yield from _section(say("Unconfirmed rules and data"), _remarks(unconfirmed, say), say)
    yield Heading(say("Standards"))
    standards = [
        Row([[f"{name}:{s.edition}" if s.edition else name], [say.of(s)], [say(EVIDENCE[s.evidence])]])
        for name, s in sorted(outcome.standards.items())
        if s.evidence != "derived"
    ]
    data = {step.source: step.evidence for step in outcome.steps if step.kind in ("data", "parameter")}
    beyond = {
        (say.label(name), evidence)
        for source, evidence in data.items()
        if evidence and not (name := source.rpartition("; ")[2]).startswith(tuple(outcome.standards))
    }
    subject = say("Data, parameters and defaults")
    standards += [Row([[name], [subject], [say(EVIDENCE[evidence])]]) for name, evidence in sorted(beyond)]
    yield Table([("Document", 32), ("Subject", 48), ("Coded from", 20)], standards)
    yield Heading(say("Input files"))
    yield Table([("File", 35), ("SHA-256", 65)], [Row([[f.path], [Span(f.sha256, "code")]]) for f in outcome.inputs])
    yield Table([("Prepared (date, signature)", 1), ("Checked (date, signature)", 1)], [Row([["\xa0"], ["\xa0"]])])
    if outcome.statics:
        yield Heading(say("Reactions"))
        rows = [Row([[cell] for cell in cells]) for cells in reactions.rows(outcome, say)]
        yield Table([(header, 1) for header in reactions.HEADERS], rows)


def _section(heading: str, paragraphs: list[Paragraph], say: Language) -> list[Block]:
    return [Heading(heading), *(paragraphs or [Paragraph([Span(say("None."), "quiet")])])]


def _remarks(said: Iterable[tuple[Calculation, str]], say: Language, rated: bool = False) -> list[Paragraph]:
    """Each remark once, after the elements that it concerns; if `rated`, with their requirements."""
    about: dict[str, dict[str, str]] = {}
    for part, text in said:
        about.setdefault(text, {}).setdefault(part.title if rated else part.result.element, part.anchor)
    paragraphs = []
    for text, anchors in about.items():
        words: list[Inline] = []
        for title, anchor in list(anchors.items())[:_NAMED]:
            words += [Span(title, target=anchor), ", "]
        more = f" {say('and')} {len(anchors) - _NAMED} {say('more')}" * (len(anchors) > _NAMED)
        paragraphs.append(Paragraph([*words[:-1], f"{more}: {text}"]))
    return paragraphs
