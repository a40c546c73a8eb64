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
    """A document that rules cite, in one edition. Its rules hold only where that edition is in force.

    With `annex`, they hold only under that national annex, and with `supplements` only beside that other standard.
    `stands_in_for` names the edition in whose place they hold, if they could only be read in this one.
    `amends` names an earlier edition, whose rules stay in force beside these unless one of these `replaces` them.
    """

    name: str
    edition: str
    evidence: Evidence
    title: Text
    annex: str = ""
    supplements: "Standard | None" = None
    stands_in_for: str = ""
    amends: str = ""
    drops: tuple[str, ...] = ()  # the checks of the default edition that this one no longer asks for

    def __str__(self) -> str:
        return f"{self.name}:{self.edition}" if self.edition else self.name


class Citation(NamedTuple):
    standard: Standard
    clause: str
    equation: str = ""

    def __str__(self) -> str:
        """In full: `EN 1995-1-2:2004 4.2.2(1), (4.1)`."""
        place = ", ".join(filter(None, [self.clause, self.equation and f"({self.equation})"]))
        return self._joined(str(self.standard), place)

    @property
    def short(self) -> str:
        return self._joined(self.standard.name, self.clause)

    def _joined(self, document: str, place: str) -> str:
        return f"{document}: {place}" if self.standard.evidence is Evidence.DERIVED else f"{document} {place}".strip()
