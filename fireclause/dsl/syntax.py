"""The grammar's output: blocks and fields for a file, an expression for a value."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from lark import Lark, Token, Transformer, UnexpectedInput

from fireclause.dsl.numbers import NumberStyle
from fireclause.dsl.source import Source
from fireclause.errors import Place, Refusal

MAX_ENTRIES = 400_000
MAX_LINE_LENGTH = 500_000
MAX_VALUE_LENGTH = 20_000
MAX_DEPTH = 50
_POINTS = NumberStyle(["0.5"])
_COMMON_ERRORS = (
    (r"//|/\*", "a comment starts with `#`"),
    (r"N\.[cm]?m", "write a moment's unit as `kNm` or `kN·m`"),
    (r"\[", "write the unit without square brackets"),
    (r"\sx\s", "write `*` for a product, and a comma between a section's sizes"),
    (r"(?<![<>])=", "a field takes the value alone, and a comparison takes `<=` or `>=`"),
    (r"[<>≤≥].*[<>≤≥]", "write each comparison by itself, with commas between"),
)


class Value(NamedTuple):
    """The text of a field, not yet understood. `key` is the place of the field's name."""

    text: str
    place: Place
    key: Place
    style: NumberStyle


class Remark(NamedTuple):
    """What was noticed in putting a block together from others. `about` is a field's key or an inner block's head."""

    about: str
    en: str
    de: str
    is_doubt: bool = False  # the files leave open what is meant


class TableRows(Protocol):
    """The rows of a table that one block stands for. The block's own fields are the cells of the first."""

    @property
    def numbers(self) -> Mapping[str, Any]:
        """By key, an array in the field's unit."""

    @property
    def lines(self) -> list[int]:
        """Where each row stands in its file."""

    def cell(self, key: str, index: int) -> tuple[str, str]:
        """Its text with its unit, and its place."""


@dataclass(eq=False)
class Block:
    """`kind title { … }`. `body` tells `kind title {}` from `kind title`."""

    kind: str
    title: Value
    folder: Path
    fields: list[tuple[str, Value]] = field(default_factory=list)
    blocks: list["Block"] = field(default_factory=list)
    body: bool = True
    remarks: list[Remark] = field(default_factory=list)
    # For each inherited inner block, the keys that say something else here than where it was written.
    changed_beside: dict["Block", frozenset[str]] = field(default_factory=dict)
    rows: TableRows | None = None
    case_names: Sequence[str] = ()  # what a table calls the case of each row, where that differs from the block's name

    @property
    def name(self) -> str:
        return unquoted(self.title.text)

    @property
    def head(self) -> str:
        return f"{self.kind} {self.name}".strip()

    @property
    def place(self) -> Place:
        return self.title.place if self.title.text else self.title.key

    def get(self, key: str) -> Value | None:
        return next((value for name, value in self.fields if name == key), None)

    def replacing(self, **texts: str) -> "Block":
        """A copy with these fields set, with decimal points. An empty text removes one."""
        changed = [
            (key, (self.get(key) or self.title)._replace(text=text, style=_POINTS)) for key, text in texts.items()
        ]
        kept = [(key, value) for key, value in self.fields if key not in texts]
        return replace(self, fields=kept + [(key, value) for key, value in changed if value.text])

    def place_of(self, key: str) -> Place:
        value = self.get(key)
        return value.place if value else self.place


class Expression(NamedTuple):
    """`form` is number, name, call, sign or operation. `text` is the numeral, the name or the operator."""

    form: str
    text: str
    start: int
    end: int
    operands: tuple["Expression", ...] = ()
    unit: str = ""
    depth: int = 1


def unquoted(text: str) -> str:
    return text[1:-1] if len(text) > 1 and text[0] == text[-1] == '"' else text


def parse_file(source: Source) -> Block:
    """The file as one nameless block."""
    text = source.text()
    lines = text.split("\n")
    _hold_limits(source.name, text, lines)
    _match_braces(source.name, text)
    try:
        items = _parser().parse(text, start="file")
    except UnexpectedInput as error:
        offset = error.pos_in_stream or 0
        raise Refusal(
            "a `{` must follow the head of a block, as in `forces fire { … }`, with no colon or field before it",
            _place_at(source.name, text, max(offset, text.find("{", offset))),
        ) from None
    assert isinstance(items, list)
    style = NumberStyle(_texts(items))

    def place(token: Token, offset: int, length: int) -> Place:
        assert token.line
        assert token.column
        return Place(source.name, token.line, token.column + offset, length, lines[token.line - 1])

    def fill(block: Block, items: list[_Item]) -> Block:
        for head, value, body in items:
            word = re.split(r'[\s:"]', head, maxsplit=1)[0]
            key = place(head, 0, len(word))
            if head.type == "KEY":
                written = re.sub(r",[ \t]*(#.*)?\n\s*", ", ", value or "").rstrip()
                block.fields.append((word, Value(written, place(value, 0, len(written)) if value else key, key, style)))
            else:
                title = head[len(word) :].strip()
                at = place(head, len(head.rstrip()) - len(title), len(title))
                child = Block(word, Value(title, at, key, style), source.folder, body=body is not None)
                block.blocks.append(fill(child, body or []))
        return block

    top = Place(source.name)
    return fill(Block("", Value("", top, top, style), source.folder), items)


def parse_value(value: Value) -> tuple[Expression, ...]:
    """The value as a list of one or more expressions."""
    if len(value.text) > MAX_VALUE_LENGTH:
        raise Refusal(f"this value is longer than the limit of {MAX_VALUE_LENGTH} characters")
    try:
        return _expressions(value.text)
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is not None and token.type == "$END":
            mend = "a `)` is missing" if value.text.count("(") > value.text.count(")") else "it ends too early"
            raise Refusal(f"cannot read this value: {mend}") from None
        at = error.pos_in_stream or 0
        mend = next(
            (mend for error, mend in _COMMON_ERRORS if re.search(error, value.text)),
            "is a comma or an operator missing?",
        )
        raise Refusal(
            f"cannot read this value from `{value.text[at : at + 20]}` on; {mend}",
            value.place.part(at, len(value.text) - at),
        ) from None


@lru_cache(maxsize=4096)
def _expressions(text: str) -> tuple[Expression, ...]:
    expressions = _parser().parse(re.sub("[−–]", "-", text), start="values")
    assert isinstance(expressions, tuple)
    return expressions


class _Item(NamedTuple):
    head: Token
    value: Token | None = None
    body: list["_Item"] | None = None


def _texts(items: list[_Item]) -> list[str]:
    """All text of a file that may hold quantities."""
    texts: list[str] = []
    waiting = list(items)
    while waiting:
        head, value, body = waiting.pop()
        texts.append(re.sub(r"#.*\n", "", value) if value else head.partition("=")[2])
        waiting += body or []
    return texts


def _place_at(name: str, text: str, offset: int) -> Place:
    start = text.rfind("\n", 0, offset) + 1
    return Place(name, text.count("\n", 0, offset) + 1, offset - start + 1, 1, text[start:].partition("\n")[0])


def _hold_limits(name: str, text: str, lines: list[str]) -> None:
    if len(lines) + text.count(";") + text.count("{") > MAX_ENTRIES:
        raise Refusal(f"the file has more lines, fields and blocks than the limit of {MAX_ENTRIES}", Place(name))
    if (longest := max(lines, key=len))[MAX_LINE_LENGTH:]:
        message = f"this line is longer than the limit of {MAX_LINE_LENGTH} characters"
        raise Refusal(message, Place(name, lines.index(longest) + 1))


def _match_braces(name: str, text: str) -> None:
    opened: list[int] = []
    for found in re.finditer(r'"[^"\n]*"|#.*|[{}]', text):
        if found[0] == "{":
            opened.append(found.start())
            if len(opened) > MAX_DEPTH:
                message = f"blocks are nested deeper than the limit of {MAX_DEPTH}; is a `}}` missing?"
                raise Refusal(message, _place_at(name, text, found.start()))
        elif found[0] == "}":
            if not opened:
                message = "this `}` closes no block; remove it, or add the missing `{`"
                raise Refusal(message, _place_at(name, text, found.start()))
            opened.pop()
    if opened:
        raise Refusal("this block is never closed; add a `}` where it ends", _place_at(name, text, opened[-1]))


def _spanning(form: str, token: Token, *operands: Expression, unit: Token | None = None) -> Expression:
    depth = 1 + max((operand.depth for operand in operands), default=0)
    if depth > MAX_DEPTH:
        raise Refusal(f"this value is nested deeper than the limit of {MAX_DEPTH}")
    start = min([token.start_pos or 0, *(operand.start for operand in operands)])
    end = max([(unit or token).end_pos or 0, *(operand.end for operand in operands)])
    return Expression(form, str(token), start, end, operands, str(unit or ""), depth)


class _Builder(Transformer[Token, object]):
    def file(self, items: list[_Item]) -> list[_Item]:
        return items

    def field(self, tokens: list[Token]) -> _Item:
        return _Item(tokens[0], tokens[1] if len(tokens) > 1 else None)

    def statement(self, tokens: list[Token]) -> _Item:
        return _Item(tokens[0])

    def block(self, children: tuple[Token, *tuple[_Item, ...]]) -> _Item:
        return _Item(children[0], None, list(children[1:]))

    def values(self, expressions: list[Expression]) -> tuple[Expression, ...]:
        return tuple(expressions)

    def operation(self, children: tuple[Expression, Token, Expression]) -> Expression:
        return _spanning("operation", children[1], children[0], children[2])

    def sign(self, children: tuple[Token, Expression]) -> Expression:
        return _spanning("sign", *children)

    def number(self, tokens: list[Token]) -> Expression:
        return _spanning("number", tokens[0], unit=tokens[1] if len(tokens) > 1 else None)

    def name(self, tokens: list[Token]) -> Expression:
        return _spanning("name", tokens[0])

    def call(self, children: tuple[Token, tuple[Expression, ...]]) -> Expression:
        call = _spanning("call", children[0], *children[1])
        return call._replace(end=call.end + 1)


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start=["file", "values"], transformer=_Builder())
