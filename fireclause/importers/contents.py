"""What is known before a table is read, and what all tables add up to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block, Remark, Value
from fireclause.importers.cases import Cases
from fireclause.importers.grid import Grid
from fireclause.importers.members import ImportedMembers

# A remark `about` one of these holds only for a member to which that matters.
SAGGING, DIAGRAM = "sagging", "diagram"


@dataclass(frozen=True)
class Description:
    """What a `table` block says. `headers` and `units` go by the keys of the columns."""

    headers: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    ignored: tuple[str, ...] = ()
    case: str = ""
    compression: str = ""
    sagging: str = ""
    rows_suffice: bool = False


class Course(NamedTuple):
    """The rows of one member and case, in their order. `numbers` holds `at` and the forces, in mm, N and Nmm."""

    case: str
    is_action: bool
    numbers: Mapping[str, Sequence[float]]
    file: "TableFile"
    is_envelope: bool = False


@dataclass
class Contents:
    cases: Cases
    imported: ImportedMembers
    members: list[Block] = field(default_factory=list)  # that the user wrote in a table
    forces: list[tuple[Value, Block]] = field(default_factory=list)  # with the cell that names their member
    unread_forces: list[Grid] = field(default_factory=list)  # sheets that are no table of ours, though they hold forces
    remarks: dict[str, dict[Remark, None]] = field(default_factory=dict)  # by member
    # These two are weighed once all files are read, since a program may write each table to a file of its own.
    courses: dict[str, list[Course]] = field(default_factory=dict)  # by member
    listed: list[tuple[dict[str, Value], Path]] = field(default_factory=list)  # the rows of listings, and their folder
    guessed_encodings: set[str] = field(default_factory=set)  # the files in which a name depends on that

    def remark_on(self, member: str, remark: Remark) -> None:
        self.remarks.setdefault(member, {})[remark] = None


@dataclass(frozen=True)
class TableFile:
    """One file while it is read."""

    name: str
    folder: Path
    described: Description
    reading: Reading
    found: Contents

    def warn(self, english: str, german: str) -> None:
        self.reading.remarks.append((english, german))

    def doubt_sagging(self, member: str) -> None:
        if not self.described.sagging:
            english = f"Which sign of My sags it is not known for {self.name}; state `sagging` in a `table` block"
            german = (
                f"Das Vorzeichen von My ist für {self.name} nicht bekannt; `sagging` in einem Block `table` angeben"
            )
            self.found.remark_on(member, Remark(SAGGING, english, german, is_doubt=True))
