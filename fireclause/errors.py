"""What can be wrong with an input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

MAX_FAULTS = 200
_EXCERPT_WIDTH = 160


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

    @property
    def cause(self) -> object:
        """The cells of one table that have the same message have one cause."""
        is_cell = self.place is not None and self.place.line and not self.place.line_text
        return (self.message, self.place.file) if is_cell and self.place else self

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
        alike: dict[object, list[Diagnostic]] = {}
        for fault in sorted(dict.fromkeys(diagnostics), key=lambda fault: fault.place or Place("\uffff")):
            alike.setdefault(fault.cause, []).append(fault)
        self.diagnostics = [
            Diagnostic(f"{first.message} (and in {len(more)} more row{'s' * (len(more) > 1)})", first.place)
            if more
            else first
            for first, *more in alike.values()
        ]
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))

    def for_console(self) -> str:
        return str(self)


class Faults(list[Diagnostic]):
    """Raises `InputError` once there are more than anyone would read."""

    def __init__(self) -> None:
        self._distinct: set[object] = set()

    def append(self, fault: Diagnostic) -> None:
        super().append(fault)
        self._distinct.add(fault.cause)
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
