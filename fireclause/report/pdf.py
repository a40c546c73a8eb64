"""A document as PDF, by way of typst. All text goes in as string literals, so none is read as markup."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from functools import partial
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from fireclause.errors import FireclauseError
from fireclause.report.document import (
    Block,
    Document,
    Formula,
    Heading,
    Line,
    Listing,
    Paragraph,
    Signatures,
    Span,
    Table,
    Words,
)
from fireclause.report.typeset import Typeset

try:
    import typst
except ImportError as error:
    raise FireclauseError(
        'a PDF needs the package typst: run `pip install ".[pdf]"` in the clone, or write .html or .md'
    ) from error

_TYPES = {"json": "application/json", "fire": "text/plain", "csv": "text/csv"}
_TOKENS = {"unit": "thin upright(%s)", "word": "thick upright(%s) thick"}
_PART = 700_000  # characters of markup that are set at once, which bounds the memory
_LONG = 200  # a side of an equation with less markup fits its line
_ROWS = 400  # of one piece of a long table


def _string(text: str) -> str:
    return '"' + re.sub(r'["\\\x00-\x1f]', lambda found: f"\\u{{{ord(found[0]):x}}}", text) + '"'


class Typst(Typeset):
    def token(self, kind: str, text: str) -> str:
        if kind == "letter":
            return text
        if kind == "sign":
            return "\\; thin" if text == ";" else text
        return _TOKENS.get(kind, "upright(%s)") % _string(text)

    def subscript(self, base: str, index: str) -> str:
        return f"attach({base}, br: {index})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent.replace('display(frac(', 'script(frac(')})"

    def fraction(self, above: str, below: str) -> str:
        return f"display(frac({above}, {below}))"

    def root(self, part: str) -> str:
        return f"sqrt({part})"

    def fenced(self, part: str, fences: str = "()") -> str:
        return f"abs({part})" if fences == "||" else f"lr({fences[0]} {part} {fences[1]})"

    def brace(self, rows: Sequence[tuple[str, str]]) -> str:
        return f"display(cases(gap: #0.5em, {', '.join(f'{value} & quad {test}' for value, test in rows)}))"


class Running(Typst):
    """Without fractions, roots and braces, so that a line can break at any sign."""

    stacked = False

    def token(self, kind: str, text: str) -> str:
        if kind == "word":
            return " ".join(f'class("relation", upright({_string(word)})) thick' for word in text.split())
        return "\\/" if (kind, text) == ("sign", "/") else super().token(kind, text)

    def power(self, base: str, exponent: str) -> str:
        return f"{base} attach(zws, tr: {exponent})"

    def fraction(self, above: str, below: str) -> str:
        return f"{above} \\/ {below}"

    def root(self, part: str) -> str:
        return self.power(self.fenced(part), self.fraction("1", "2"))

    def fenced(self, part: str, fences: str = "()") -> str:
        return f"\\{fences[0]} {part} \\{fences[1]}"

    def cases(self, branches: Sequence[tuple[str, str]], otherwise: str) -> str:
        rows = [*(self.row(value, self.prefix("if", test)) for value, test in branches), self.prefix("else", otherwise)]
        return self.listed(rows)


def render(document: Document, date: datetime | None = None) -> bytes:
    """As PDF/A-3, with the same bytes for the same date. A long one is set in parts, and lacks contents and links."""
    compiled = partial(_compiled, document, date or _now())
    parts = _in_parts(_Markup(document).pieces())
    first, second = next(parts), next(parts, None)
    if second is None:
        return compiled(first, document.attachments)
    from pypdf import PdfReader, PdfWriter

    whole = PdfWriter(clone_from=io.BytesIO(compiled(first, document.attachments, start=0)))
    while second is not None:
        whole.append(PdfReader(io.BytesIO(compiled(second, {}, start=len(whole.pages)))))
        second = next(parts, None)
    whole.write(content := io.BytesIO())
    return content.getvalue()


def render_landscape(document: Document) -> bytes:
    """The front of a document alone, for wide tables."""
    return _compiled(document, _now(), "\n\n".join(_Markup(document).front()), {}, flipped=True)


def _now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def _in_parts(pieces: Iterator[str]) -> Iterator[str]:
    part: list[str] = []
    size = 0
    for piece in pieces:
        # A part starts with a chapter, unless one is very long.
        if size > _PART and (piece.startswith("#chapter") or size > 2 * _PART):
            yield "\n\n".join(part)
            part, size = [], 0
        part.append(piece)
        size += len(piece)
    yield "\n\n".join(part)


def _compiled(
    document: Document,
    date: datetime,
    body: str,
    attachments: Mapping[str, bytes],
    start: int | None = None,
    flipped: bool = False,
) -> bytes:
    """`start` is the number of pages before it, where it is one of several parts."""
    names = ", ".join(map(_string, [document.title, document.subtitle, document.say.code]))
    switches = {"flipped": flipped, "flowing": document.flowing, "logo": bool(document.logo), "start": start}
    options = ", ".join(f"{key}: {str(value).lower()}" for key, value in switches.items())
    inputs = {"logo": document.logo or b""}
    lines = [files(__package__).joinpath("templates/report.typ").read_text("utf-8")]
    lines.append(f"#show: report.with({names}, {options})")
    for number, (name, content) in enumerate(attachments.items()):
        inputs[f"file{number}"] = content
        kind = _TYPES.get(name.rpartition(".")[2].lower(), "application/octet-stream")
        lines.append(f'#attachment({_string(name)}, "file{number}", "{kind}")')
    text = "\n".join([*lines, body if start is None else _without_links(body)])
    with TemporaryDirectory() as scratch:
        for name, content in inputs.items():
            Path(scratch, name).write_bytes(content)
        try:
            return _set(text, Path(scratch), date)
        except FireclauseError:
            # PDF/A allows no letter that the fonts lack.
            return _set(_RARE.sub(lambda found: f"[U+{ord(found[0]):04X}]", text), Path(scratch), date)


def _set(text: str, folder: Path, date: datetime) -> bytes:
    (main := folder / "main.typ").write_bytes(text.encode(errors="replace"))
    try:
        return typst.compile(main, ignore_system_fonts=True, pdf_standards=["a-3b"], pdf_tags=False, timestamp=date)
    except RuntimeError as error:
        raise FireclauseError(f"the PDF cannot be set: {error}") from error


_RARE = re.compile(r"[^\n -~\xa0-\u024f\u0391-\u03c9\u0410-\u044f\u2010-\u2026\u2070-\u2089\u2190-\u2265]")


def _without_links(body: str) -> str:
    """Their targets may lie in another part. No text of the user's starts a line, or holds an unescaped quote."""
    return re.sub(r'(?m)^#contents\(.*$|("[^"]*")|#link\(<\w+>, ', lambda f: f[1] or "#(" * f[0].startswith("#l"), body)


class _Markup:
    def __init__(self, document: Document) -> None:
        self.document, self.say = document, document.say
        self.stacked, self.running = Typst(document), Running(document)

    def front(self) -> Iterator[str]:
        document = self.document
        yield self.words(document.head)
        for block in (*document.cover, document.verdicts, *document.front):
            yield from self.block(block)

    def pieces(self) -> Iterator[str]:
        chapters = self.document.chapters
        yield from self.front()
        if sum(bool(chapter.verdict) for chapter in chapters) > 1 or not self.document.flowing:
            yield f"#contents({_string(self.say('Contents'))})"
        for number, chapter in enumerate(chapters):
            verdict = self.words([Span(self.say(chapter.verdict), chapter.verdict)] if chapter.verdict else [])
            title = f"#{_string(chapter.title)} #h(0.6em) {verdict}"
            yield f"#chapter({str(not number).lower()})[{title}] <{chapter.anchor}>"
            for block in chapter.blocks:
                yield from self.block(block)

    def words(self, words: Words) -> str:
        parts = []
        for word in words:
            if isinstance(word, Formula):
                parts.append(f"#sides({', '.join(self._sides(word))})")
            elif isinstance(word, Span):
                text = f"span({_string(word.text)}, {_string(word.look)})"
                parts.append(f"#link(<{word.target}>, {text})" if word.target.isalnum() else f"#{text}")
            else:
                parts.append(f"#{_string(word)}")
        return "".join(parts)

    def _sides(self, formula: Formula) -> Iterator[str]:
        """A long one comes in two ways, of which the page takes the first that fits."""
        sides = [side.strip() for side in self.stacked.formula(formula)]
        others = self.running.formula(formula) if max(map(len, sides)) > _LONG else []
        for side, other in zip(sides, others if len(others) == len(sides) else sides, strict=True):
            yield f"(${side}$, ${other.strip()}$)" if len(side) > _LONG else f"${side}$"

    def block(self, block: Block) -> Iterator[str]:
        if isinstance(block, Heading):
            yield f"#heading(level: {block.level}, outlined: false, {_string(block.text)})"
        elif isinstance(block, Paragraph):
            yield f"#run-on[{self.words(block.words)}]"
        elif isinstance(block, Table):
            widths = "".join(f"{width}fr, " for _, width in block.columns)
            heads = "".join(f"{_string(self.say.heading(name))}, " for name, _ in block.columns)
            for start in range(0, len(block.rows), _ROWS):
                cells = (f"[{self.words(cell)}]" for row in block.rows[start : start + _ROWS] for cell in row.cells)
                yield f"#listing(({widths}), ({heads}), {', '.join(cells)})"
        elif isinstance(block, Line):
            body = ", ".join(f"[{self.words(words)}]" for words in block.body)
            yield f"#{'brief' if block.brief else 'step'}([{self.words(block.title)}], {_string(block.clause)}, {body})"
        elif isinstance(block, Listing):
            for start in range(0, len(block.lines), _ROWS):
                yield f"#numbered({start}, {', '.join(map(_string, block.lines[start : start + _ROWS]))})"
        elif isinstance(block, Signatures):
            yield f"#signatures({', '.join(map(_string, block.captions))})"
        else:
            yield f"#pictures({', '.join(map(_string, block.svgs))})"
