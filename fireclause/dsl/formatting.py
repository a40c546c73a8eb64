"""Lays a file out in one way. Only white space changes: values, comments and the author's line breaks stay."""

import re
from dataclasses import replace
from itertools import groupby

from fireclause.dsl.fragments import Fragment, fragments
from fireclause.dsl.source import LINE_END, Source
from fireclause.dsl.syntax import Block, parse_file
from fireclause.errors import Place, Refusal

INDENT = "  "


def formatted(source: Source) -> bytes:
    """In the file's own encoding and line ends. Raises `Refusal`."""
    meaning, written = _meaning(parse_file(source)), source.decoded()
    text = "".join(f"{line}\n" for line in _aligned(_lines(LINE_END.sub("\n", written))))
    text = text.replace("\n", "\r\n") if "\r\n" in written else text
    content = source.content if text == written else text.encode(source.encoding)
    if _meaning(parse_file(replace(source, content=content))) != meaning:
        raise Refusal("this file cannot be laid out without changing what it says", Place(source.name))
    return content


def _meaning(block: Block) -> object:
    fields = [(key, value.text) for key, value in block.fields]
    return block.kind, block.title.text, block.body, fields, [_meaning(inner) for inner in block.blocks]


def _lines(text: str) -> list[str]:
    rows: list[list[Fragment]] = [[]]
    for fragment in fragments(text):
        if fragment.text == "\n":
            rows.append([])
        else:
            rows[-1].append(fragment)
    lines: list[str] = []
    depth, listing, apart = 0, False, False
    for row in rows:
        if not row:
            apart, listing = bool(lines), False
            continue
        code = [fragment for fragment in row if fragment.text[0] != "#"]
        signs = [fragment.text for fragment in code]
        # A list goes on after a line that ends in a comma, unless a field or a block follows.
        goes_on = listing and bool(code) and code[0].is_words and not code[0].field and "{" not in signs
        closing = signs[:1] == ["}"]
        if apart and not closing and not lines[-1].endswith("{"):
            lines.append("")
        words = _spaced(code, goes_on)
        comment = row[-1].text if len(row) > len(code) else ""
        lines.append(INDENT * (depth - closing + goes_on) + "  ".join(filter(None, [words, comment])))
        depth += signs.count("{") - signs.count("}")
        listing, apart = words.endswith(",") and (goes_on or bool(code[-1].field)), False
    return lines


def _spaced(code: list[Fragment], goes_on: bool) -> str:
    words = ""
    for index, fragment in enumerate(code):
        if (goes_on and not index) or not fragment.is_words:
            text = fragment.text
        elif field := fragment.field:
            text = f"{field[0]}: {field[1]}".rstrip()
        else:
            text = re.sub(r"^(\w+)\s+", r"\1 ", fragment.text)
        words += text if not words or text == ";" or words[-1] + text == "{}" else f" {text}"
    return words


def _aligned(lines: list[str]) -> list[str]:
    """Whole blocks of one kind on successive lines open their braces in one column."""
    found = [re.fullmatch(r"((\s*\w+) [\w.\-/]+) (\{.*\}(?:  #.*)?)", line) for line in lines]
    aligned: list[str] = []
    for _, run in groupby(zip(lines, found, strict=True), key=lambda pair: pair[1] and pair[1][2]):
        group = list(run)
        width = max(len(block[1]) if block else 0 for _, block in group)
        aligned += [f"{block[1]:{width}} {block[3]}" if block else line for line, block in group]
    return aligned
