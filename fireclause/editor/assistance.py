"""Completion, explanations and definitions."""

import inspect
import re
from collections.abc import Iterable
from typing import NamedTuple

from fireclause.dsl.fields import Blocks, Reference
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.editor.cursor import Cursor, every_block, readers
from fireclause.editor.projects import Project
from fireclause.engine.library import LIBRARY
from fireclause.errors import Place
from fireclause.model.base import Element, Structure
from fireclause.model.fire import NOMINAL
from fireclause.model.project.annex import shipped_annexes
from fireclause.report import text as summary

_RATINGS = [f"{criteria}{minutes}" for criteria in ("R", "EI", "REI") for minutes in (15, 30, 60, 90, 120)]
_ELEMENTS = (Element, Structure)
# The kinds of block whose names a field or an inner block takes, where its reader does not say.
_NAMING = {
    "material": "material",
    "like": "template member",
    "annex": "annex",
    "also": "rule",
    "formula": "rule",
    "forces": "action",
    "load": "action",
}


class Suggestion(NamedTuple):
    word: str
    about: str = ""
    suffix: str = ""  # what is typed after it


def complete(cursor: Cursor, project: Project) -> tuple[list[Suggestion], int]:
    """The suggestions, and the number of characters before the cursor that they replace."""
    typed = cursor.typed
    if typed.startswith("#") or typed.count('"') % 2:
        return [], 0
    reading = project.reading(cursor.closed_text)
    kinds = cursor.kinds(reading)
    partial = len(re.split(r"\W", typed)[-1])
    if field := re.fullmatch(r"(\w+)\s*:\s*(.*)", typed):
        own = [kind.readers()[field[1]][1] for kind in kinds if field[1] in kind.readers()]
        words = [word for reader in own for word in _values(field[1], reader, reading)]
        item = field[2].rpartition(",")[2].lstrip()
        whole = any(word.lower().startswith(item.lower()) for word in words)  # as in `HEB 2`
        return _plain([*words, *reading.arithmetic.definitions]), len(item) if whole else partial
    if re.search(r"\s", typed):
        return _plain(_head_words(typed.split()[0], typed, reading)), partial
    if cursor.heads and cursor.heads[-1].text.split()[0] != "variant":
        inner = readers(kinds).items()
        return [Suggestion(key, reader.doc, " " if reader.takes_blocks else ": ") for key, reader in inner], partial
    return [
        Suggestion("let", "A name for a value.", " "),
        *(Suggestion(k, _about(v), " ") for k, v in LIBRARY.kinds.items()),
    ], partial


def _plain(words: Iterable[str]) -> list[Suggestion]:
    return [
        Suggestion(word, LIBRARY.symbols[word].name.en if word in LIBRARY.symbols else "")
        for word in dict.fromkeys(words)
    ]


def _named(keywords: Iterable[str], reading: Reading) -> list[str]:
    return [block.title.text for block in every_block(reading) if block.kind in keywords]


def _values(key: str, reader: Reader, reading: Reading) -> list[str]:
    keywords = reader.keywords if isinstance(reader, Reference) else _NAMING.get(key, "").split()
    keywords = ["node"] if key in ("from", "to") else keywords
    return [*_named(keywords, reading), *reader.options(), *(shipped_annexes() if key == "annex" else ())]


def _head_words(keyword: str, typed: str, reading: Reading) -> list[str]:
    if keyword in ("forces", "load"):
        return [*_named([_NAMING[keyword]], reading), *(["fire", "design"] if keyword == "forces" else [])]
    if keyword not in ("require", "confirm"):
        return []
    if " under " in typed:
        return [*_named(["fire"], reading), *NOMINAL]
    if " for " in typed:
        return [
            "all",
            "tag",
            *_named([key for key, kind in LIBRARY.kinds.items() if issubclass(kind, _ELEMENTS)], reading),
        ]
    return [*_RATINGS, "burnout"] if re.fullmatch(r"require\s+\S*", typed) else ["for"]


def _about(kind: type[Kind]) -> str:
    return inspect.getdoc(kind) or ""


def hover(cursor: Cursor, project: Project) -> str:
    """Plain text, since it may hold the user's."""
    word = cursor.word
    if not word or not cursor.fragment:
        return ""
    reading = project.reading(cursor.closed_text)
    if re.fullmatch(r"\w*", cursor.typed):
        if reader := readers(cursor.kinds(reading)).get(word):
            inner = f"\n{_about(reader.kind)}" if isinstance(reader, Blocks) else ""
            return f"{word}: {reader.expects()}\n{reader.doc}{inner}"
        if word in LIBRARY.kinds:
            return _about(LIBRARY.kinds[word])
    if results := project.results(word):
        lines = []
        for result in results:
            _, _, check, clause, utilisation, minutes, verdict, _ = summary.row(result)
            lines.append(f"{summary.title(result)}: {verdict}; {check} {utilisation} ({clause}); {minutes} min")
            lines += [f"  {note.en}" for note in result.notes if note.kind == "reason"]
        return "\n".join([*lines, f"From {', '.join(source.name.rpartition('/')[2] for source in project.sources)}"])
    if value := reading.arithmetic.definitions.get(word):
        return f"{word} = {value.text}"
    if word in LIBRARY.symbols and re.match(r"(also|formula|\w*$)", cursor.typed):
        return f"{word} [{LIBRARY.symbols[word].unit or '-'}]: {LIBRARY.symbols[word].name.en}"
    return ""


def definition(cursor: Cursor, project: Project) -> Place | None:
    reading = project.reading(cursor.closed_text)
    found = [
        block for block in every_block(reading) if block.name == cursor.word and block.kind not in ("forces", "load")
    ]
    key = re.match(r"\w*", cursor.typed)
    likely = _NAMING.get(key[0] if key else "", "").split()
    if found and cursor.word:
        return min(found, key=lambda block: block.kind not in likely).place
    value = reading.arithmetic.definitions.get(cursor.word)
    return value.key if value else None
