"""A report, apart from its format. Every string in it is text, never markup."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from fireclause.report.words import Language
from fireclause.result import Scalar, Step


class Formula(NamedTuple):
    """name = text = text with the inputs' numbers = value, as far as these are given. `step` is the value's origin."""

    name: str = ""
    text: str = ""
    inputs: Sequence[Step] = ()
    gathered: Sequence[str] = ()
    value: Scalar | None = None
    unit: str = ""
    sign: str = "="
    step: Step | None = None


class Span(NamedTuple):
    """`look` is quiet, code, flag or a verdict. `target` is an anchor to link to."""

    text: str
    look: str = ""
    target: str = ""


Inline: TypeAlias = str | Span | Formula
Words: TypeAlias = Sequence[Inline]


class Heading(NamedTuple):
    text: str
    level: int = 2


class Paragraph(NamedTuple):
    words: Words


class Row(NamedTuple):
    """A reader can filter by `clause`."""

    cells: Sequence[Words]
    anchor: str = ""
    clause: str = ""


class Table(NamedTuple):
    """`columns` holds each column's heading and its share of the width."""

    columns: Sequence[tuple[str, int]]
    rows: Sequence[Row]


class Line(NamedTuple):
    """One step of the calculation, with its clause in the margin. A `brief` one has its title beside it."""

    anchor: str
    title: Words
    body: Sequence[Words]
    clause: str
    brief: bool = False


class Pictures(NamedTuple):
    svgs: Sequence[str]


class Listing(NamedTuple):
    """The lines of a file, which are shown with their numbers."""

    lines: Sequence[str]


class Signatures(NamedTuple):
    """A box to sign in for each caption."""

    captions: Sequence[str]


Block: TypeAlias = Heading | Paragraph | Table | Line | Pictures | Listing | Signatures


class Chapter(NamedTuple):
    """One result, or something else that has no `verdict`. `clauses` are those that bear on it."""

    anchor: str
    title: str
    verdict: str
    clauses: Sequence[str]
    blocks: Iterable[Block]


class Document(NamedTuple):
    """Blocks are made while they are read, once. `typeset` holds the symbols' forms, and `names` what they mean."""

    title: str
    subtitle: str
    say: Language
    typeset: Mapping[str, str]
    head: Words
    verdicts: Table
    front: Iterable[Block]
    chapters: Sequence[Chapter]
    cover: Sequence[Block] = ()
    names: Mapping[str, str] = {}
    logo: bytes | None = None
    attachments: Mapping[str, bytes] = {}
    flowing: bool = False  # a chapter need not start a page


def step_anchor(chapter: str, step: int) -> str:
    return f"{chapter}-{step}"
