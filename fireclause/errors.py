"""What can be wrong with an input, and where."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from fireclause.slips import ADVICE, SYNONYMS

MAX_FAULTS = 200
_EXCERPT_WIDTH = 160
_MOST_COMPARED = 1500  # names, when the likeliest is looked for


class Place(NamedTuple):
    """A stretch of one line of a user's file. Lines and columns count from 1."""

    file: str
    line: int = 0
    column: int = 1
    length: int = 1
    line_text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file

    def part(self, offset: int, length: int) -> "Place":
        """A cell of a table has no parts."""
        return self._replace(column=self.column + offset, length=length) if self.line_text else self

    def excerpt(self) -> str:
        """The line with a mark under the stretch."""
        start = max(0, self.column - _EXCERPT_WIDTH)
        line = "".join(c if c.isprintable() else " " for c in self.line_text[start : self.column + _EXCERPT_WIDTH])
        indent = self.column - 1 - start
        return f"    {line}\n    {' ' * indent}{'^' * max(1, min(self.length, len(line) - indent))}"


@dataclass(frozen=True)
class Diagnostic:
    message: str
    place: Place | None = None

    def __str__(self) -> str:
        if self.place is None:
            return f"error: {self.message}"
        excerpt = f"\n{self.place.excerpt()}" if self.place.line_text else ""
        return f"{self.place}: error: {self.message}{excerpt}"


class FireclauseError(Exception):
    """The root of every error that fireclause raises on purpose."""

    def for_console(self) -> str:
        return f"error: {self}"


class InputError(FireclauseError):
    """The input cannot be checked. `diagnostics` holds every fault that was found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = sorted(dict.fromkeys(diagnostics), key=lambda fault: fault.place or Place("\uffff"))
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))

    def for_console(self) -> str:
        return str(self)


class Faults(list[Diagnostic]):
    """Raises `InputError` once there are more than anyone would read."""

    def __init__(self) -> None:
        self._distinct: set[Diagnostic] = set()

    def append(self, fault: Diagnostic) -> None:
        super().append(fault)
        self._distinct.add(fault)
        if len(self._distinct) >= MAX_FAULTS:
            raise InputError([*self, Diagnostic(f"stopped at the limit of {MAX_FAULTS} faults")])


class Refusal(ValueError):
    """One fault. Without a place, whoever catches it supplies that of the value being read."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message)
        self.place = place

    def diagnostic(self, otherwise: Place | None = None) -> Diagnostic:
        return Diagnostic(str(self), self.place or otherwise)


class AlreadyReported(Refusal):
    """A value depends on something faulty that has its own diagnostic."""

    def __init__(self) -> None:
        super().__init__("")


def closest(word: str, choices: Iterable[str]) -> str | None:
    by_lower = {choice.lower(): choice for choice in islice(choices, _MOST_COMPARED)}
    if SYNONYMS.get(word.lower()) in by_lower.values():
        return SYNONYMS[word.lower()]
    found = difflib.get_close_matches(word[:80].lower(), by_lower, n=1, cutoff=0.6 if len(word) > 3 else 0.5)
    return by_lower[found[0]] if found else None


def _likely(word: str, choices: list[str]) -> list[str]:
    """Several where one is as near as the other, since the wrong one would be accepted: `My` or `Mz` for `M`."""
    stems = (choice for choice in choices if word.lower() in (choice[:-1].lower(), choice[:-2].lower()))
    if len(longer := list(stems)) in (2, 3):
        return longer
    if sized := re.fullmatch(r"(\D+?) ?(\d{2,4})(\D*)", word):
        pattern = re.compile(rf"{re.escape(sized[1])} ?(\d{{2,4}}){re.escape(sized[3])}(/\d+)?", re.IGNORECASE)
        apart = {found[0]: abs(int(found[1]) - int(sized[2])) for found in map(pattern.fullmatch, choices) if found}
        if len(apart) > 1:
            return sorted(apart, key=apart.__getitem__)[:2]
    return [near] if (near := closest(word, choices)) else []


def unknown(what: str, word: str, choices: Iterable[str], otherwise: str = "") -> str:
    """The message for a name that is not among the choices, with its likeliest mend."""
    choices = list(islice(choices, _MOST_COMPARED))
    message = f"unknown {what} `{word[:80]}`"
    if advice := ADVICE.get((what, word.lower())):
        return f"{message}; {advice}"
    if likely := _likely(word, choices):
        return f"{message}; did you mean `{'` or `'.join(likely)}`?"
    if otherwise:
        return f"{message}; {otherwise}"
    return f"{message}; choose from {', '.join(choices)}" if 0 < len(choices) <= 40 else message
