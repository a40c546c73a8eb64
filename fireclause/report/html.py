"""A document as one HTML file with MathML, which needs no network."""

import gzip
from base64 import b64encode
from collections.abc import Iterable, Sequence
from html import escape

from jinja2 import Environment, PackageLoader
from markupsafe import Markup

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
from fireclause.result import Step

OPEN_CHAPTERS = 25  # with more, each is packed, and the browser unpacks it when it is opened
_TOKENS = {
    "letter": "<mi>%s</mi>",
    "number": "<mn>%s</mn>",
    "sign": "<mo>%s</mo>",
    "name": "<mtext>%s</mtext>",
}


class MathML(Typeset):
    def token(self, kind: str, text: str) -> str:
        return _TOKENS.get(kind, f'<mtext class="{kind}">%s</mtext>') % escape(text)

    def linked(self, text: str, step: Step) -> str:
        return f'<mrow data-step="{step.id}">{text}</mrow>'

    def subscript(self, base: str, index: str) -> str:
        return f"<msub>{base}{index}</msub>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac><mrow>{above}</mrow><mrow>{below}</mrow></mfrac>"

    def root(self, part: str) -> str:
        return f"<msqrt>{part}</msqrt>"

    def fenced(self, part: str, fences: str = "()") -> str:
        if "<mfrac>" in part or "<mtable>" in part:
            return f"<mrow><mo>{fences[0]}</mo>{part}<mo>{fences[1]}</mo></mrow>"
        return f"<mtext>{fences[0]}</mtext>{part}<mtext>{fences[1]}</mtext>"  # outside a row, so that it can wrap

    def brace(self, rows: Sequence[tuple[str, str]]) -> str:
        body = "".join(f"<mtr><mtd>{value}</mtd><mtd>{test}</mtd></mtr>" for value, test in rows)
        return f"<mrow><mo>{{</mo><mtable>{body}</mtable></mrow>"


def render(document: Document) -> bytes:
    math, packed = MathML(document), len(document.chapters) > OPEN_CHAPTERS
    numbers = {clause: n for n, clause in enumerate(sorted({c for ch in document.chapters for c in ch.clauses}))}

    def blocks(blocks: Iterable[Block]) -> Markup:
        return Markup(_blocks(blocks, math))

    def pack(html: str) -> str:
        return b64encode(gzip.compress(html.encode(errors="replace"), 6, mtime=0)).decode()

    template = Environment(loader=PackageLoader(__package__), autoescape=True).get_template("report.html")
    page = template.render(
        document=document,
        say=document.say,
        head=blocks([Paragraph(document.head), *document.cover]),
        logo=document.logo and b64encode(document.logo).decode(),
        blocks=blocks,
        pack=pack if packed else None,
        numbers=numbers,
    )
    return page.encode(errors="replace")


def chapters(document: Document) -> str:
    """Without the page round them."""
    math = MathML(document)
    sections = []
    for chapter in document.chapters:
        verdict = _words([Span(document.say(chapter.verdict), chapter.verdict)] if chapter.verdict else [], math)
        body = _blocks(chapter.blocks, math)
        sections.append(f'<section id="{chapter.anchor}"><h2>{escape(chapter.title)} {verdict}</h2>{body}</section>')
    return "".join(sections)


def front(document: Document) -> str:
    """The verdicts and the remarks, without the page round them."""
    return _blocks((Paragraph(document.head), document.verdicts, *document.front), MathML(document))


def _words(words: Words, math: MathML) -> str:
    parts = []
    for word in words:
        if isinstance(word, Formula):
            parts.append(" ".join(f'<math displaystyle="true">{side}</math>' for side in math.formula(word)))
        elif isinstance(word, Span) and word.target:
            parts.append(f'<a href="#{word.target}">{escape(word.text)}</a>')
        elif isinstance(word, Span):
            parts.append(f'<span class="{word.look}">{escape(word.text)}</span>')
        else:
            parts.append(escape(word))
    return "".join(parts)


def _marks(anchor: str, clause: str) -> str:
    return f' id="{anchor}"' * bool(anchor) + f' data-clause="{escape(clause)}"' * bool(clause)


def _blocks(blocks: Iterable[Block], math: MathML) -> str:
    return "\n".join(_block(block, math) for block in blocks)


def _block(block: Block, math: MathML) -> str:
    if isinstance(block, Heading):
        return f"<h{block.level + 1}>{escape(block.text)}</h{block.level + 1}>"
    if isinstance(block, Paragraph):
        return f"<p>{_words(block.words, math)}</p>"
    if isinstance(block, Table):
        whole = sum(width for _, width in block.columns)
        heads = "".join(
            f'<th style="width:{w / whole:.0%}">{escape(math.say.heading(name))}</th>' for name, w in block.columns
        )
        rows = "".join(
            f"<tr{_marks(row.anchor, row.clause)}>{''.join(f'<td>{_words(c, math)}</td>' for c in row.cells)}</tr>"
            for row in block.rows
        )
        return f"<table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table>"
    if isinstance(block, Line):
        body = "".join(f'<div class="equation">{_words(words, math)}</div>' for words in block.body)
        return (
            f'<div class="step"{_marks(block.anchor, block.clause)}><div>{_words(block.title, math)}{body}</div>'
            f"<cite>{escape(block.clause)}</cite></div>"
        )
    if isinstance(block, Listing):
        return f'<ol class="listing">{"".join(f"<li>{escape(line)}</li>" for line in block.lines)}</ol>'
    if isinstance(block, Signatures):
        return f'<div class="signatures">{"".join(f"<div>{escape(caption)}</div>" for caption in block.captions)}</div>'
    return f'<div class="pictures">{"".join(block.svgs)}</div>'
