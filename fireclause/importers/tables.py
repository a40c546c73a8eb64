"""Tables of members and of forces, as the blocks that a user would have written."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block, Remark, Value
from fireclause.errors import Refusal
from fireclause.importers.columns import FORCE_UNIT, FORCES, Headers, TableColumn, cell, quoted
from fireclause.importers.grid import UNCALCULATED, Grid, Row, is_number

_BASES = {"fire": "fire", "brand": "fire", "design": "design", "bemessung": "design"}
_FORCE = re.compile(rf"[-−+\d.,e ]*[1-9][\d.,e ]*{FORCE_UNIT}", re.IGNORECASE)
_NAMES_A_FORCE = re.compile(r"(N|[VQM]_?[xyzuv])([\W_]|Ed|max|min|$)")
_MOST_AT_ONCE, _FEWEST_AT_ONCE = 50_000, 16  # rows


class TableContents(NamedTuple):
    """What tables say: members, and forces with the cell that names their member."""

    members: list[Block]
    forces: list[tuple[Value, Block]]
    unread_forces: list[Grid]  # sheets that are no table of ours, though they hold forces


def read_table(grid: Grid, folder: Path, reading: Reading, found: TableContents) -> bool:
    """Adds to `found`. False if the grid is no table of ours."""
    headers = Headers(reading.kinds["member"].every_reader())
    columns, start = headers.columns(grid)
    if not columns:
        if headers.name_forces(grid):
            found.unread_forces.append(grid)
        return False
    headers.refuse_doubtful(grid, grid.rows[start - 1], columns)
    headers.refuse_data_above(grid, start, columns)
    grid = grid.with_style_of([column.position for column in columns if column.key not in ("name", "case")])
    reading.styles.append(grid.style)
    holds_forces = any(column.key in FORCES for column in columns)
    (_ForceTable if holds_forces else _MemberTable)(grid, columns, start, folder, reading, found).read()
    return True


class _MemberTable:
    def __init__(
        self, grid: Grid, columns: list[TableColumn], start: int, folder: Path, reading: Reading, found: TableContents
    ) -> None:
        self._grid, self._folder, self._reading, self._found = grid, folder, reading, found
        self._header, self._body, self._width = grid.rows[start - 1], range(start, len(grid.rows)), len(columns)
        self._by_key = {column.key: column for column in columns if column.key}
        self._fields = [column for key, column in self._by_key.items() if key not in ("name", "case", "at", *FORCES)]
        self._unread: dict[TableColumn, set[str]] = {column: set() for column in columns if not column.key}

    def read(self) -> None:
        self._read_rows(self._body)
        self._remark_on_unread()

    def _read_rows(self, stretch: range) -> None:
        for index in stretch:
            row = self._grid.rows[index]
            if row.cells == self._header.cells:
                continue  # repeated on each page
            with self._reading.collecting(self._grid.place(row, 0)):
                if any(row.cells[self._width :]):
                    mend = "quote a cell that holds the separator, as a list or a decimal comma may"
                    raise Refusal(
                        f"this row has more cells than the header; {mend}", self._grid.place(row, self._width)
                    )
                self._refuse_uncalculated(row)
                for column, texts in self._unread.items():
                    texts.add(row.get(column.position))
                self._read_row(index, row)

    def _refuse_uncalculated(self, row: Row) -> None:
        for column in self._by_key.values():
            if row.get(column.position) == UNCALCULATED:
                message = "this formula was never calculated; open the workbook in a spreadsheet program and save it"
                raise Refusal(message, self._grid.place(row, column.position))

    def _read_row(self, index: int, row: Row) -> None:
        self._found.members.append(Block("member", self._name(row, None), self._folder, self._stated(row)))

    def _name(self, row: Row, before: Value | None) -> Value:
        position = self._by_key["name"].position
        if written := row.get(position):
            return cell(self._grid, row, position, quoted(written))
        if before is None:
            raise Refusal("this row names no member", self._grid.place(row, position))
        return before

    def _stated(self, row: Row) -> list[tuple[str, Value]]:
        return [(column.key, column.value(self._grid, row)) for column in self._fields if row.get(column.position)]

    def _remark_on_unread(self) -> None:
        if unread := [column for column, texts in self._unread.items() if any(text.strip() for text in texts)]:
            names = ", ".join(f"`{column.header}`" if column.header else str(column.position + 1) for column in unread)
            name = self._grid.name
            self._reading.remarks.append(
                (f"{name}: columns not read: {names}.", f"{name}: Spalten nicht gelesen: {names}.")
            )


class _MemberAndCase(NamedTuple):
    """Whose forces a row holds. A row that names no member or no case goes on with that of the row before."""

    member: Value
    case: Value


class _ForceTable(_MemberTable):
    def read(self) -> None:
        from fireclause.importers.force_rows import ForceRows  # numpy is slow to import

        if "case" not in self._by_key:
            message = "forces need a column `case`, which names an action, `fire` or `design`"
            raise Refusal(message, self._grid.place(self._header, 0))
        self._numeric = [self._by_key[key] for key in ("at", *FORCES) if key in self._by_key]
        self._rows = ForceRows(self._grid, self._numeric, self._width)
        self._subject: _MemberAndCase | None = None
        self._known_subjects: dict[tuple[str, ...], _MemberAndCase] = {}
        self._blocks: list[Block] = []
        self._block_numbers: dict[tuple[str, str, bool], int] = {}
        self._doubts: list[Remark] = []
        for first in self._body[::_MOST_AT_ONCE]:
            self._read_stretch(range(first, min(first + _MOST_AT_ONCE, self._body.stop)))
        self._rows.attach_to(self._blocks)
        self._doubts += [self._doubt(column) for column, texts in self._unread.items() if _holds_forces(column, texts)]
        self._remark_on_unread()

    def _read_stretch(self, stretch: range) -> None:
        """At once if all rows are plain. Else in halves, until the few around the odd one are read one by one."""
        if texts := self._rows.read_stretch(stretch):
            self._assign(stretch, texts)
        elif len(stretch) > _FEWEST_AT_ONCE:
            self._read_stretch(stretch[: len(stretch) // 2])
            self._read_stretch(stretch[len(stretch) // 2 :])
        else:
            self._read_rows(stretch)

    def _assign(self, stretch: range, texts: dict[int, list[str]]) -> None:
        """Of neighbours with the same words, only the first needs to be understood."""
        for column, unread in self._unread.items():
            unread.update(texts[column.position])
        naming = (texts[column.position] for column in (self._by_key["name"], self._by_key["case"], *self._fields))
        numbers: list[int] = []
        for words, alike in groupby(zip(*naming, strict=True)):
            index, number = stretch.start + len(numbers), -1
            try:
                self._subject = self._known_subjects.get(words) or self._read_subject(self._grid.rows[index], words)
                number = self._block_number(index, self._subject, "at" in self._by_key)
            except Refusal as refusal:
                self._reading.note(refusal, None)
            numbers += [number] * len(list(alike))
        self._rows.assign(stretch, numbers)

    def _read_row(self, index: int, row: Row) -> None:
        self._subject = subject = self._read_subject(row, ())
        if self._rows.read_row(index, row):
            placed = "at" in self._by_key and bool(row.get(self._by_key["at"].position))
            self._rows.assign(range(index, index + 1), [self._block_number(index, subject, placed)])
        else:
            self._new_block(row, subject)

    def _read_subject(self, row: Row, words: tuple[str, ...]) -> _MemberAndCase:
        before, position = self._subject, self._by_key["case"].position
        member = self._name(row, before.member if before else None)
        if stated := self._stated(row):
            self._found.members.append(Block("member", member, self._folder, stated))
        goes_on = before is not None and member is before.member
        if not (text := row.get(position) or (before.case.text if before and goes_on else "")):
            self._subject = _MemberAndCase(member, cell(self._grid, row, position, ""))
            raise Refusal("this row names no case", self._grid.place(row, position))
        subject = _MemberAndCase(member, cell(self._grid, row, position, _BASES.get(text.lower(), text)))
        if words and not goes_on and row.get(position):
            self._known_subjects[words] = subject
        return subject

    def _block_number(self, index: int, subject: _MemberAndCase, placed: bool) -> int:
        key = subject.member.text, subject.case.text, placed
        if key not in self._block_numbers:
            self._blocks.append(self._new_block(self._grid.rows[index], subject))
            self._block_numbers[key] = len(self._blocks) - 1
        return self._block_numbers[key]

    def _new_block(self, row: Row, subject: _MemberAndCase) -> Block:
        block = Block("forces", subject.case, self._folder, list(self._forces(row)), remarks=self._doubts)
        self._found.forces.append((subject.member, block))
        return block

    def _forces(self, row: Row) -> Iterator[tuple[str, Value]]:
        for column in self._numeric:
            if row.get(column.position):
                yield column.key, column.value(self._grid, row)
            elif column.key != "at":
                message = f"`{column.header}` is empty; write 0 if there is none"
                raise Refusal(message, self._grid.place(row, column.position))

    def _doubt(self, column: TableColumn) -> Remark:
        name, known = self._grid.name, ", ".join(FORCES)
        return Remark(
            "",
            f"The column `{column.header}` of {name} holds forces, but is none of {known}",
            f"Die Spalte `{column.header}` in {name} enthält Schnittgrößen, heißt aber nicht {known}",
            is_doubt=True,
        )


def _holds_forces(column: TableColumn, texts: Iterable[str]) -> bool:
    unit = "kN" if _NAMES_A_FORCE.match(column.header) else column.unit  # any unit of force serves
    written = (f"{text.strip()} {unit if is_number(text.strip()) else ''}".strip() for text in texts)
    return any("n" in text.lower() and _FORCE.fullmatch(text) for text in written)
