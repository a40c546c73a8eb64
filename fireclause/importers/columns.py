"""The columns of a table of members or forces: what their headers mean, and what their cells say."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from fireclause.dsl.fields import Amount
from fireclause.dsl.kind import Reader
from fireclause.dsl.suggestions import closest
from fireclause.dsl.syntax import Value
from fireclause.dsl.units import parse_unit
from fireclause.errors import Refusal
from fireclause.importers.grid import Grid, Row, has_number, is_number
from fireclause.importers.spellings import any_unit, force_unit, plain_header, split_header

FORCES = ("N", "Vy", "Vz", "My", "Mz", "Mx")
UNITS = {"at": "mm", "N": "N", "Vy": "N", "Vz": "N", "My": "Nmm", "Mz": "Nmm", "Mx": "Nmm"}
KNOWN = "known"  # the key of a column that holds no forces
_HEADERS = {
    "name": "name member membername memberno stab stabnr stabname bauteil position pos bezeichnung",
    "case": "case loadcase action loading combination loadcombination lastfall lf einwirkung kombination",
    "step": "steptype maxmin minmax",
    "at": "at x station location locationx stelle stellex sectionat",
    "N": "n nx normalkraft axialforce",
    "Vy": "vy qy",
    "Vz": "vz qz",
    "My": "my",
    "Mz": "mz",
    "Mx": "mx mt t torsion",
    "material": "baustoff werkstoff festigkeitsklasse grade",
    "section": "querschnitt profil profile crosssection",
    "exposed": "beflammung beflammt exposure brandbeanspruchung",
    "span": "spannweite stützweite",
    "buckling_length": "knicklänge",
    "buckling_length_y": "knicklängey",
    "buckling_length_z": "knicklängez",
    "lateral_buckling_length": "kipplänge",
    "protection": "bekleidung schutz brandschutz",
    "tags": "tag gruppe layer",
    "like": "template vorlage wie",
}
_GERMAN_WORDS = {
    "unten": "bottom",
    "links": "left",
    "rechts": "right",
    "oben": "top",
    "alle": "all",
    "allseitig": "all",
    "gehalten": "restrained",
}
_BELOW_A_NAME = ("", "text", "nr", "no", "nummer", "number", "id", "label")
TITLE_ROWS = 20


class TableColumn(NamedTuple):
    position: int
    key: str  # empty if the header is none of ours
    header: str
    unit: str
    measured: bool = False  # whether it holds quantities

    def value(self, grid: Grid, row: Row) -> Value:
        """A cell as the field that a user would have written."""
        text = row.get(self.position)
        if self.measured and is_number(text.replace("−", "-")):
            if not self.unit:
                mend = "write it in the header, as in `N [kN]`, or in each cell"
                raise Refusal(f"the column `{self.header}` has no unit; {mend}", grid.place(row, self.position))
            text = f"{text} {self.unit}"
        elif re.fullmatch(r"#[A-Z/0]+[!?]?", text):
            raise Refusal(f"this cell holds the spreadsheet's error `{text[:20]}`", grid.place(row, self.position))
        elif self.key in FORCES and (unit := force_unit(text.partition(" ")[2])) and is_number(text.partition(" ")[0]):
            text = f"{text.partition(' ')[0]} {unit}"
        elif self.key == "section" and self.unit and re.fullmatch(r"[\d.,]+\s*[x×/]\s*[\d.,]+", text):
            text = f"{text} {self.unit}"
        elif self.measured or self.key == "exposed":
            text = re.sub(r"[^\W\d]+", lambda word: _GERMAN_WORDS.get(word[0].lower(), word[0]), text)
        return cell(grid, row, self.position, text)


def cell(grid: Grid, row: Row, column: int, text: str) -> Value:
    place = grid.place(row, column)
    return Value(text, place, place, grid.style)


def quoted(name: str) -> str:
    return name if re.fullmatch(r"\w[\w.\-/]*", name) else '"' + name.replace('"', "'") + '"'


class Headers:
    """Knows the headers of forces, and those of a member's `fields`."""

    def __init__(self, fields: Mapping[str, Reader], described: Mapping[str, str]) -> None:
        """`described` holds headers by their keys, which then go by no other."""
        self._fields = {key: reader for key, reader in fields.items() if not reader.takes_blocks}
        self._keys = {plain_header(key): key for key in self._fields}
        self._keys |= {plain_header(word): key for key, words in _HEADERS.items() for word in words.split()}
        self._keys = {header: key for header, key in self._keys.items() if key not in described}
        self._keys |= {plain_header(split_header(header)[0]): key for key, header in described.items()}

    def columns(self, grid: Grid) -> tuple[list[TableColumn], int]:
        """With the index of the first row of data."""
        for index, row in enumerate(grid.rows[:TITLE_ROWS]):
            below = grid.rows[index + 1] if index + 1 < len(grid.rows) else Row(0, [])
            has_two_rows = self._goes_on(row, below)
            columns = (
                self._two_rows(row, below)
                if has_two_rows
                else [self._column(i, text) for i, text in enumerate(row.cells)]
            )
            keys = {column.key for column in columns} - {""}
            if "name" in keys and len(keys) > 1:
                return columns, index + 1 + has_two_rows
        return [], 0

    def _goes_on(self, upper: Row, lower: Row) -> bool:
        """Whether the lower row is more of the header. A case `W` or a template `T` must not pass for a unit."""
        if any(has_number(text) and not is_unit(text) for text in lower.cells):
            return False
        names = (lower.get(position) for position, text in enumerate(upper.cells) if self._key(text) == "name")
        if self._key(lower.get(0)) == "name" or any(plain_header(name) not in _BELOW_A_NAME for name in names):
            return False
        return any(is_unit(text) or self._key(text) in FORCES for text in lower.cells[1:])

    def _column(self, position: int, text: str) -> TableColumn:
        name, unit = split_header(text)
        key = self._key(text)
        return TableColumn(
            position, key, name, unit, key in (*FORCES, "at") or isinstance(self._fields.get(key), Amount)
        )

    def _two_rows(self, upper: Row, lower: Row) -> list[TableColumn]:
        """A heading over several columns stands in the first of them, and so does its unit."""
        columns, spanning = [], ""
        for position in range(max(len(upper.cells), len(lower.cells))):
            spanning = upper.get(position) or spanning
            own, beneath = self._column(position, upper.get(position)), lower.get(position)
            if is_unit(beneath):
                columns.append(own._replace(unit=any_unit(beneath)))
            else:
                column = self._column(position, beneath)
                named = column if column.key or not own.header else own
                columns.append(named._replace(unit=column.unit or (split_header(spanning)[1] if named.header else "")))
        return columns

    def refuse_doubtful(self, grid: Grid, header: Row, columns: list[TableColumn]) -> None:
        seen = set()
        for column in (column for column in columns if column.key != KNOWN):
            place = grid.place(header, column.position)
            if column.key in seen:
                raise Refusal(f"two columns stand for `{column.key}`", place)
            if column.key:
                seen.add(column.key)
            elif (
                len(column.header) > 5
                and (near := closest(column.header, self._fields))
                and near[:3] == column.header[:3].lower()
            ):
                raise Refusal(f"unknown column `{column.header}`; did you mean `{near}`?", place)

    def refuse_data_above(self, grid: Grid, start: int, columns: list[TableColumn]) -> None:
        """What stands above the header is passed over as a title, which a row of forces is not."""
        forces = [column.position for column in columns if column.key in FORCES]
        name = next(column.position for column in columns if column.key == "name")
        for row in grid.rows[:start]:
            is_full = bool(row.get(name)) and all(
                row.get(column.position) for column in columns if column.key == "case"
            )
            if forces and is_full and all(is_number(row.get(position)) for position in forces):
                raise Refusal("this row of forces stands above the header; move it below", grid.place(row, 0))

    def name_forces(self, grid: Grid) -> bool:
        """Whether the top of a sheet has the header of a force, such as `My`, or the unit of one."""
        texts = (text for row in grid.rows[:TITLE_ROWS] for text in row.cells)
        return any(self._key(text) in FORCES or force_unit(split_header(text)[1] or text) for text in texts)

    def _key(self, header: str) -> str:
        return self._keys.get(plain_header(split_header(header)[0]), "")


def is_unit(text: str) -> bool:
    bare = text.strip("[]() ")
    if bare in ("", "N", "C", "h", "s", "M") and text == bare:
        return False  # more likely a name
    try:
        parse_unit(any_unit(bare))
    except Refusal:
        return False
    return not is_number(bare)
