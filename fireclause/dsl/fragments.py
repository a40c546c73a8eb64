"""A file's text cut at braces, line ends and comments. Unlike the parser, this takes unfinished text too."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_QUOTE = '"„“”'
_FRAGMENT = re.compile(rf"#.*|[{{}};\n]|(?:[{_QUOTE}][^{_QUOTE}\n]*[{_QUOTE}]|[^{{}};#\n])+")
_FIELD = re.compile(r"([^\W\d]\w*)\s*:\s*(.*)")


class Fragment(NamedTuple):
    """A comment, one of `{`, `}`, `;` and the line end, or the words between these."""

    text: str
    start: int

    @property
    def is_words(self) -> bool:
        return self.text[0] not in "{};#\n"

    @property
    def field(self) -> tuple[str, str] | None:
        """The key and the value."""
        found = _FIELD.fullmatch(self.text)
        return (found[1], found[2]) if found else None


def fragments(text: str) -> Iterator[Fragment]:
    for found in _FRAGMENT.finditer(text):
        if words := "\n" if found[0] == "\n" else found[0].strip():
            yield Fragment(words, found.start() + found[0].index(words))
