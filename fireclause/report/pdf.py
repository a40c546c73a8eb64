"""A document as PDF, by way of typst. All text goes in as string literals, so none is read as markup."""

import re
from collections.abc import Sequence
from importlib.resources import files

from fireclause.errors import FireclauseError
from fireclause.report.document import Block, Document, Formula, Heading, Line, Paragraph, Span, Table, Words
from fireclause.report.typeset import Typeset

try:
    import typst
except ImportError as error:
    raise FireclauseError(
        'a PDF needs the package typst: run `pip install ".[pdf]"` in the clone, or write .html or .md'
    ) from error

_TOKENS = {"unit": "thin upright(%s)", "word": "thick upright(%s) thick", "code": "#raw(%s)"}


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


def render(document: Document) -> bytes:
    return _compiled(source(document))


def render_landscape(document: Document) -> bytes:
    """The front of a document alone, for wide tables."""
    math = Typst(document)
    blocks = (_block(block, math) for block in (document.verdicts, *document.front))
    return _compiled("\n\n".join([*_opening(document, "flipped: true"), _words(document.head, math), *blocks]))


def _compiled(text: str) -> bytes:
    pdf: bytes = typst.compile(text.encode(errors="replace"), ignore_system_fonts=True)
    return pdf


def _opening(document: Document, *options: str) -> list[str]:
    head = ", ".join([*map(_string, [document.title, document.subtitle, document.say.code]), *options])
    return [files(__package__).joinpath("templates/report.typ").read_text("utf-8"), f"#show: report.with({head})"]


def source(document: Document) -> str:
    math, say = Typst(document), document.say
    parts = _opening(document)
    parts += [_words(document.head, math), *(_block(block, math) for block in (document.verdicts, *document.front))]
    parts.append(f"#contents({_string(say('Contents'))}, {2 if len(document.chapters) == 1 else 1})")
    for chapter in document.chapters:
        verdict = _words([Span(say(chapter.verdict), chapter.verdict)], math)
        parts.append(f"#heading[#{_string(chapter.title)} #h(0.6em) {verdict}] <{chapter.anchor}>")
        parts += [_block(block, math, outlined=True) for block in chapter.blocks]
    return "\n\n".join(parts)


def _words(words: Words, math: Typst) -> str:
    parts = []
    for word in words:
        if isinstance(word, Formula):
            parts.append(f"#sides({', '.join(f'${side.strip()}$' for side in math.formula(word))})")
        elif isinstance(word, Span):
            text = f"span({_string(word.text)}, {_string(word.look)})"
            parts.append(f"#link(<{word.target}>, {text})" if word.target.isalnum() else f"#{text}")
        else:
            parts.append(f"#{_string(word)}")
    return "".join(parts)


def _block(block: Block, math: Typst, *, outlined: bool = False) -> str:
    if isinstance(block, Heading):
        return f"#heading(level: {block.level}, outlined: {str(outlined).lower()}, {_string(block.text)})"
    if isinstance(block, Paragraph):
        return _words(block.words, math)
    if isinstance(block, Table):
        widths = "".join(f"{width}fr, " for _, width in block.columns)
        heads = "".join(f"{_string(math.say(name))}, " for name, _ in block.columns)
        cells = ", ".join(f"[{_words(cell, math)}]" for row in block.rows for cell in row.cells)
        return f"#listing(({widths}), ({heads}), {cells})"
    if isinstance(block, Line):
        body = ", ".join(f"[{_words(words, math)}]" for words in block.body)
        return f"#step([{_words(block.title, math)}], {_string(block.clause)}, {body})"
    return f"#pictures({', '.join(map(_string, block.svgs))})"
