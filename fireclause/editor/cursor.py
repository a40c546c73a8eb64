"""What stands at a position of a text that may be unfinished."""

import re
from contextlib import suppress
from typing import NamedTuple

from fireclause.dsl.fields import Blocks
from fireclause.dsl.fragments import Fragment, fragments
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block
from fireclause.engine.library import LIBRARY
from fireclause.errors import Refusal
from fireclause.model.base import Element

_WORD = re.compile(r'"[^"\n]*"|\w+(?:[.\-]\w+)*')


class Cursor(NamedTuple):
    text: str
    offset: int
    heads: list[Fragment]  # of the blocks round it, from the outermost on
    fragment: Fragment | None  # the words or the comment that it touches

    @classmethod
    def at(cls, text: str, offset: int) -> "Cursor":
        heads: list[Fragment] = []
        head = current = None
        for fragment in fragments(text):
            if fragment.start > offset or (fragment.start == offset and not fragment.is_words):
                break
            current = fragment if fragment.is_words or fragment.text[0] == "#" else None
            head = fragment if fragment.is_words else head
            if fragment.text == "{":
                heads.append(head or fragment)
            elif fragment.text == "}":
                heads = heads[:-1]
        return cls(text, offset, heads, current)

    @property
    def typed(self) -> str:
        """The fragment as far as the cursor."""
        return self.text[self.fragment.start : self.offset] if self.fragment else ""

    @property
    def word(self) -> str:
        before = len(self.typed)
        words = _WORD.finditer(self.fragment.text if self.fragment and self.fragment.is_words else "")
        return next((found[0].strip('"') for found in words if found.start() <= before <= found.end()), "")

    @property
    def closed_text(self) -> str:
        """With the braces that are still missing."""
        signs = [fragment.text for fragment in fragments(self.text)]
        return self.text + "\n}" * (signs.count("{") - signs.count("}"))

    def kinds(self, reading: Reading) -> list[type[Kind]]:
        """The models that the innermost block may be of."""
        kinds: list[type[Kind]] = []
        for head in self.heads:
            keyword = head.text.split()[0]
            inner = readers(kinds).get(keyword)
            kind = inner.kind if isinstance(inner, Blocks) else None if inner else LIBRARY.kinds.get(keyword)
            if kind is None or keyword == "variant":
                kinds = []
            elif kind.borrowed:
                kinds = [
                    model
                    for other in LIBRARY.kinds.values()
                    if issubclass(other, Element)
                    for model in other.variants()
                ]
            else:
                kinds = kind.variants()
                with suppress(Refusal):
                    block = self._block(head, reading)
                    kinds = kind.variant(block, reading).variants() if block else kinds
        return kinds

    def _block(self, head: Fragment, reading: Reading) -> Block | None:
        line, column = self.text.count("\n", 0, head.start) + 1, head.start - self.text.rfind("\n", 0, head.start)
        wanted = (reading.sources[0].name, line, column)
        return next((block for block in every_block(reading) if block.title.key[:3] == wanted), None)


def readers(kinds: list[type[Kind]]) -> dict[str, Reader]:
    return {key: reader for kind in reversed(kinds) for key, (_, reader) in kind.readers().items()}


def every_block(reading: Reading) -> list[Block]:
    blocks = list(reading.blocks)
    for block in blocks:
        blocks += block.blocks
    return blocks
