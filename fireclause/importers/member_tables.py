"""A table of members, as the blocks that a user would have written."""

import re

from fireclause.dsl.syntax import Block, Value
from fireclause.errors import Refusal
from fireclause.importers.columns import FORCES, KNOWN, TableColumn, cell, quoted
from fireclause.importers.contents import TableFile
from fireclause.importers.grid import UNCALCULATED, Grid, Row, has_number, why_no_number
from fireclause.importers.spellings import bare_name, force_unit, grade_in

# Keys of columns that are no fields of a member.
_OF_THE_TABLE = ("name", "case", "written case", "at", "step", "kind", "loading", "node", "comment", *FORCES)
_ENDS_IN_A_UNIT = re.compile(r"[-−+\d.,e ]*\d ?(\D+)")


class MemberTable:
    def __init__(self, grid: Grid, columns: list[TableColumn], header: Row, start: int, file: TableFile) -> None:
        self._grid, self._file, self._reading, self._found = grid, file, file.reading, file.found
        self._header, self._body, self._width = header, range(start, len(grid.rows)), len(columns)
        self._by_key = {column.key: column for column in columns if column.key not in ("", KNOWN)}
        self._fields = [column for key, column in self._by_key.items() if key not in _OF_THE_TABLE]
        self._unread: dict[TableColumn, set[str]] = {column: set() for column in columns if column.key in ("", KNOWN)}

    def read(self) -> None:
        self._read_rows(self._body)
        self._account_for_unread()

    def _read_rows(self, stretch: range) -> None:
        for index in stretch:
            row = self._grid.rows[index]
            if row.cells == self._header.cells:
                continue  # repeated on each page
            with self._reading.collecting(self._grid.place(row, 0)):
                self._require_width(row)
                for column in self._by_key.values():
                    if row.get(column.position) == UNCALCULATED:
                        raise Refusal(why_no_number(UNCALCULATED), self._grid.place(row, column.position))
                for column, texts in self._unread.items():
                    texts.add(row.get(column.position))
                self._read_row(index, row)

    def _require_width(self, row: Row) -> None:
        """Fields at the end may be left out."""
        if len(row.cells) > self._width:
            self._grid.require_width(row, self._width)

    def _read_row(self, index: int, row: Row) -> None:
        self._found.members.append(Block("member", self._name(row, None), self._file.folder, self._stated(row)))

    def _name(self, row: Row, before: Value | None) -> Value:
        position = self._by_key["name"].position
        if written := self._grid.word(row, position):
            return cell(self._grid, row, position, quoted(written))
        if before is None:
            raise Refusal("this row names no member", self._grid.place(row, position))
        return before

    def _stated(self, row: Row) -> list[tuple[str, Value]]:
        values = ((column.key, column.value(self._grid, row)) for column in self._fields if row.get(column.position))
        return [(key, value._replace(text=self._as_we_spell(key, value.text))) for key, value in values]

    def _as_we_spell(self, key: str, text: str) -> str:
        if key == "material" and text not in self._reading.names("material"):
            return grade_in(text, by_program=False) or text
        return bare_name(text) if key == "section" else text

    def _account_for_unread(self) -> None:
        """Each column is named. One that may hold forces stops the run."""
        unread = {
            column: filled for column, texts in self._unread.items() if (filled := set(map(str.strip, texts)) - {""})
        }
        for column in (
            column for column, texts in unread.items() if not column.key and self._may_matter(column, texts)
        ):
            name = column.header or str(column.position + 1)
            mend = f'say in a `table` block what it is, with its signs and axes, or write `ignore: "{name}"` there'
            message = f"the column `{name}` may hold forces, and is not read; {mend}"
            self._reading.note(Refusal(message), self._grid.place(self._header, column.position))
        if names := ", ".join(
            f"`{column.header}`" if column.header else f"no. {column.position + 1}" for column in unread
        ):
            self._file.warn(
                f"{self._grid.name}: columns not read: {names}.", f"{self._grid.name}: Spalten nicht gelesen: {names}."
            )

    def _may_matter(self, column: TableColumn, texts: set[str]) -> bool:
        """Whether a unit tells of forces."""
        sizes = [text for text in texts if (has_number(text) and re.search("[1-9]", text)) or text == UNCALCULATED]
        units = (found[1] for found in map(_ENDS_IN_A_UNIT.fullmatch, sizes) if found)
        return bool(sizes and force_unit(column.unit)) or any(map(force_unit, units))
