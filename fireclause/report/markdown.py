"""A document as Markdown, with TeX between dollar signs and its drawings as data URIs."""

import re
from base64 import b64encode
from collections.abc import Sequence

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
from fireclause.report.typeset import GREEK, Typeset

_COMMANDS = {letter: name for name, letter in GREEK.items()} | {"ε": "varepsilon", "·": "cdot", "⇒": "Rightarrow"}
_COMMANDS |= {"≤": "le", "≥": "ge", "≠": "ne", "<": "lt", ">": "gt", "∈": "in", "∉": "notin", "|": "vert"}
_COMMANDS |= {"\\": "backslash", "{": "lbrace", "}": "rbrace", "~": "sim", "^": "wedge", "`": "prime"}
_TEX = {sign: f"\\{name} " for sign, name in _COMMANDS.items()} | {sign: f"\\{sign}" for sign in "$%&#_"}
_TEX |= {"−": "-", ",": "{,}", " ": "\\ ", "\n": "\\ ", "°": "{}^\\circ ", "[": "\\lbrack ", "]": "\\rbrack "}
_TEX |= {raised: f"^{digit}" for raised, digit in zip("²³⁴⁶", "2346", strict=True)}
_TEX |= {"⁻": "^{-1}", "¹": ""}
_TOKENS = {"unit": r"\ \mathrm{%s}", "word": r"\ \mathrm{%s}\ {}", "name": r"\mathrm{%s}"}


class TeX(Typeset):
    def token(self, kind: str, text: str) -> str:
        return _TOKENS.get(kind, "%s") % "".join(_TEX.get(sign, sign) for sign in text)

    def subscript(self, base: str, index: str) -> str:
        return f"{base}_{{{index}}}"

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def fraction(self, above: str, below: str) -> str:
        return rf"\dfrac{{{above}}}{{{below}}}"

    def root(self, part: str) -> str:
        return rf"\sqrt{{{part}}}"

    def fenced(self, part: str, fences: str = "()") -> str:
        left, right = (_TEX.get(fence, fence) for fence in fences)
        return rf"\left{left}{part}\right{right}"

    def brace(self, rows: Sequence[tuple[str, str]]) -> str:
        return r"\begin{cases}" + r" \cr ".join(f"{value} & {test}" for value, test in rows) + r"\end{cases}"


def render(document: Document) -> bytes:
    tex = TeX(document)
    parts = [f"# {_text(document.title)}", _text(document.subtitle), _words(document.head, tex)]
    parts += [_block(block, tex) for block in (*document.cover, document.verdicts, *document.front)]
    for chapter in document.chapters:
        parts.append(f"# {_text(chapter.title)}" + f": {document.say(chapter.verdict)}" * bool(chapter.verdict))
        parts += [_block(block, tex) for block in chapter.blocks]
    return ("\n\n".join(parts) + "\n").encode(errors="replace")


def _text(text: str) -> str:
    escaped = re.sub(r"[\\`*_\[\]<>|$#~&@]|^[-+=]|:(?=//)", r"\\\g<0>", re.sub(r"[^\S\xa0]+", " ", text))
    return re.sub(r"^(\d+)([.)] )", r"\1\\\2", escaped)


def _words(words: Words, tex: TeX) -> str:
    parts = []
    for word in words:
        if isinstance(word, Formula):
            parts.append(f"${' '.join(tex.formula(word)).strip()}$")
        elif isinstance(word, Span):
            plain = word.look in ("", "quiet", "code")
            parts.append(
                _text(word.text) if plain else f"**{_text(word.text.strip())}**" + " " * word.text.endswith(" ")
            )
        else:
            parts.append(_text(word))
    return "".join(parts)


def _block(block: Block, tex: TeX) -> str:
    if isinstance(block, Heading):
        return f"{'#' * block.level} {_text(block.text)}"
    if isinstance(block, Paragraph):
        return _words(block.words, tex)
    if isinstance(block, Table):
        rows = [[_text(tex.say.heading(name)) for name, _ in block.columns], ["---"] * len(block.columns)]
        rows += [[_words(cell, tex) for cell in row.cells] for row in block.rows]
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)
    if isinstance(block, Line):
        title = f"{_words(block.title, tex)} — *{_text(block.clause)}*"
        return "\n\n".join([title, *(f"> {_words(words, tex)}" for words in block.body)])
    if isinstance(block, Listing):
        return "\n".join(f"    {number:4}  {line}" for number, line in enumerate(block.lines, 1))
    if isinstance(block, Signatures):
        return "\n\n".join(f"{_text(caption)}: {'…' * 12}" for caption in block.captions)
    return "\n".join(f"![](data:image/svg+xml;base64,{b64encode(svg.encode()).decode()})" for svg in block.svgs)
