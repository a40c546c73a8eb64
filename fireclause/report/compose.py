"""An outcome as a document, in one of three lengths."""

import hashlib
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from fireclause.report import front, ledger, revision, structures
from fireclause.report.brief import Derived, in_brief
from fireclause.report.chapter import chapter, in_full
from fireclause.report.document import Block, Chapter, Document, Heading, Listing, Pictures
from fireclause.report.drawing.shapes import Figure
from fireclause.report.drawing.svg import svg
from fireclause.report.stated import fields, make_up
from fireclause.report.steps import Steps
from fireclause.report.words import Language
from fireclause.result import Outcome, Result, Statics, json_bytes

DETAILS = ("summary", "standard", "full")
_MOST_LINES = 3000  # of one file in the appendix


class Request(NamedTuple):
    """With `elements`, the report is an excerpt of these elements or frames."""

    language: str = "en"
    detail: str = "standard"
    elements: tuple[str, ...] = ()


class Material(NamedTuple):
    """What a report shows beyond the outcome. `figures` takes the index of a result, and `analysis` a name."""

    figures: Callable[[int], Sequence[Figure]] = lambda index: ()
    analysis: Callable[[str], structures.Analysis | None] = lambda name: None
    frames: Mapping[str, str] = {}  # by the names of their members
    listings: Mapping[str, str] = {}  # by file
    previous: Outcome | None = None


def compose(outcome: Outcome, request: Request | None = None, material: Material | None = None) -> Document:
    return _Report(outcome, request or Request(), material or Material()).document()


def overview(outcome: Outcome, language: str) -> Document:
    """The verdicts, the remarks and the open items alone. Each verdict links to the anchor of its result."""
    say = Language(language)
    parts = [Steps(outcome, result, f"r{number}", say) for number, result in enumerate(outcome.results, 1)]
    return Document(
        title=outcome.project,
        subtitle="",
        say=say,
        typeset={name: symbol.typeset for name, symbol in outcome.symbols.items()},
        head=front.head(outcome, say),
        verdicts=front.verdicts(parts, outcome.unselected, (), say),
        front=front.remarks(outcome, parts, say),
        chapters=[],
    )


def fingerprint(outcome: Outcome) -> str:
    return hashlib.sha256(json_bytes(outcome)).hexdigest()[:16]


class _Report:
    def __init__(self, outcome: Outcome, request: Request, material: Material) -> None:
        self.outcome, self.request, self.material, self.say = outcome, request, material, Language(request.language)
        wanted = set(request.elements)
        chosen = {
            index: result
            for index, result in enumerate(outcome.results)
            if not wanted or wanted & {result.element, material.frames.get(result.element)}
        }
        groups: dict[object, list[int]] = {}
        for index, result in chosen.items():
            groups.setdefault(self._likeness(result) if request.detail == "standard" else index, []).append(index)
        worst_first = (sorted(group, key=lambda index: -(chosen[index].utilisation or 0)) for group in groups.values())
        self.groups = {group[0]: sorted(group[1:]) for group in worst_first}
        anchors = {index: f"r{worst + 1}" for worst, others in self.groups.items() for index in (worst, *others)}
        if request.detail == "summary":
            anchors = dict.fromkeys(anchors, "")
        self.parts = {index: Steps(outcome, result, anchors[index], self.say) for index, result in chosen.items()}
        self.statics: dict[str, list[Statics]] = {}
        for statics in outcome.statics:
            self.statics.setdefault(statics.name, []).append(statics)
        self._drawn: set[str] = set()

    def _likeness(self, result: Result) -> object:
        stated = fields(self.outcome, result)
        alike = (
            make_up(self.outcome, result, self.say),
            *(stated.get(key) for key in ("exposed", "method", "heating", "joins")),
        )
        departures = tuple(note.en for note in result.notes if note.kind == "departure")
        return result.kind, result.requirement, result.fire, result.verdict, result.governing, alike, departures

    def document(self) -> Document:
        outcome, say, parts = self.outcome, self.say, list(self.parts.values())
        moved = revision.moved_titles(self.material.previous, parts) if self.material.previous else ()
        kind = f"{say('Structural fire design')} · " * bool(outcome.project)
        return Document(
            title=(outcome.project or say("Structural fire design")) + f" ({outcome.variant})" * bool(outcome.variant),
            subtitle=f"{kind}fireclause {outcome.version} · {say('result')} {fingerprint(outcome)}",
            say=say,
            typeset={name: symbol.typeset for name, symbol in outcome.symbols.items()},
            head=front.head(outcome, say),
            verdicts=front.verdicts(parts, () if self.request.elements else outcome.unselected, moved, say),
            front=self._front(parts),
            chapters=list(self._chapters(moved)),
            cover=list(front.cover(outcome, self.request.elements, say)),
            names={name: say.of(symbol) for name, symbol in outcome.symbols.items()},
            flowing=self.request.detail != "full",
        )

    def _front(self, parts: list[Steps]) -> Iterator[Block]:
        if self.material.previous:
            yield from revision.blocks(
                self.material.previous, self.outcome, fingerprint(self.material.previous), self.say
            )
        yield from front.remarks(self.outcome, parts, self.say)
        if self.request.detail == "summary":
            yield from front.assumptions(self.outcome, parts, self.say)
        yield from front.basis(self.outcome, self.say)
        if self.request.detail == "standard":
            yield Heading(self.say("Ledger of clauses"))
            yield from ledger.of_all(self.outcome, (entry for part in parts for entry in part.result.ledger), self.say)

    def _chapters(self, moved: Collection[str]) -> Iterator[Chapter]:
        frames = dict.fromkeys(filter(None, (self.material.frames.get(p.result.element) for p in self.parts.values())))
        for number, name in enumerate(frames, 1):
            title = [e[7:].strip('"') for e in self.outcome.written.get(f"frame {name}", ()) if e.startswith("title: ")]
            yield Chapter(
                f"f{number}", " – ".join([f"{self.say('Frame')} {name}", *title]), "", (), self._analysed(name)
            )
        if self.request.detail == "summary":
            return
        derived = Derived(self.outcome)
        for index, others in self.groups.items():
            part, alike = self.parts[index], [self.parts[each] for each in others]
            yield chapter(part, self._calculation(index, alike, derived), any(p.title in moved for p in (part, *alike)))
        for number, (name, text) in enumerate(self.material.listings.items(), 1):
            lines = text.rstrip().split("\n")
            listing = Listing([*lines[:_MOST_LINES], *["…"] * (len(lines) > _MOST_LINES)])
            yield Chapter(f"a{number}", f"{self.say('Appendix')}: {name}", "", (), [listing])

    def _calculation(self, index: int, others: list[Steps], derived: Derived) -> Iterator[Block]:
        part, figures = self.parts[index], self.material.figures(index)
        pictures = list(self._analysed(part.result.element))
        pictures += [Pictures([svg(figure, self.say) for figure in figures])] if figures else []
        if self.request.detail == "full":
            yield from in_full(part, pictures)
            return
        yield from in_brief(part, pictures, others, derived)
        for other in others:
            if blocks := list(self._analysed(other.result.element)):
                yield from (Heading(other.result.element), *blocks)

    def _analysed(self, name: str) -> Iterator[Block]:
        """Once for each beam or frame."""
        if name in self.statics and name not in self._drawn and (analysis := self.material.analysis(name)):
            self._drawn.add(name)
            yield from structures.blocks(self.outcome, self.statics[name], analysis, self.say)
