"""Where a rule comes from, and how well that is known."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from fireclause.symbols import Text


class Evidence(StrEnum):
    TEXT = "text"  # read from the document itself
    SECONDARY = "secondary"  # taken from publications or programs that follow the document
    UNCONFIRMED = "unconfirmed"  # found in no source
    DERIVED = "derived"  # follows from geometry or statics, or is an assumption of this program


@dataclass(frozen=True)
class Standard:
    """A document that rules cite. With `annex`, its rules hold only under that national annex."""

    name: str
    edition: str
    evidence: Evidence
    title: Text
    annex: str = ""


class Citation(NamedTuple):
    standard: Standard
    clause: str
    equation: str = ""

    def __str__(self) -> str:
        """In full: `EN 1995-1-2:2004 4.2.2(1), (4.1)`."""
        name, edition = self.standard.name, self.standard.edition
        place = ", ".join(filter(None, [self.clause, self.equation and f"({self.equation})"]))
        return self._joined(f"{name}:{edition}" if edition else name, place)

    @property
    def short(self) -> str:
        return self._joined(self.standard.name, self.clause)

    def _joined(self, document: str, place: str) -> str:
        return f"{document}: {place}" if self.standard.evidence is Evidence.DERIVED else f"{document} {place}".strip()
