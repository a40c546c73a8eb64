"""A table of forces, as one `forces` block for each member and case."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from fireclause.dsl.syntax import Block, Remark, Value, unquoted
from fireclause.dsl.units import parse_unit
from fireclause.errors import Refusal
from fireclause.importers.columns import FORCES, TableColumn, cell, is_unit, quoted
from fireclause.importers.contents import DIAGRAM, Course
from fireclause.importers.grid import UNCALCULATED, Row, has_number, is_number, why_no_number
from fireclause.importers.member_tables import MemberTable
from fireclause.importers.spellings import plain_header

_MOST_AT_ONCE, _FEWEST_AT_ONCE = 50_000, 16  # rows
_BOUND = re.compile(r"(max|min)(imum|\.)?", re.IGNORECASE)
_FEW_PLACES = 3
# Headers of numbers that are no forces, whether or not they have a unit.
_HARMLESS = re.compile(
    "(node|knoten|joint|index|id|row|zeile|element|step|storey|story|level|geschoss|page|seite|revision|rev)?(nr|no|number)?"
    "|length|länge|utili[sz]ation|ausnutzung|ratio|comment|note|remark|kommentar|bemerkung"
)
_NOT_USED = Remark(
    DIAGRAM,
    "Its moments are known at several places, but their diagram is not used: buckling takes each as uniform.",
    "Die Momente sind an mehreren Stellen bekannt; ihr Verlauf bleibt außer Ansatz und gilt beim Knicken als konstant.",
)


class _MemberAndCase(NamedTuple):
    """Whose forces a row holds. A row that names no member or no case goes on with that of the row before."""

    member: Value
    case: Value
    meaning: str = ""  # the name of its `forces` block; empty if its case does not count

    @property
    def other_name(self) -> str:
        return "" if self.case.text.lower() == self.meaning.lower() else self.case.text


class ForceTable(MemberTable):
    def read(self) -> None:
        from fireclause.importers.force_rows import ForceRows  # numpy is slow to import

        if "case" not in self._by_key:
            mend = "or `all_of` in a `table` block"
            message = f"forces need a column `case`, which names an action, `fire` or `design`; {mend}"
            raise Refusal(message, self._grid.place(self._header, 0))
        self._numeric = [self._by_key[key] for key in ("at", *FORCES) if key in self._by_key]
        self._rows = ForceRows(self._grid, self._numeric, self._width)
        self._subject: _MemberAndCase | None = None
        self._known_subjects: dict[tuple[str, ...], _MemberAndCase] = {}
        self._blocks: list[Block] = []
        self._block_numbers: dict[tuple[str, str, bool], int] = {}
        for first in self._body[::_MOST_AT_ONCE]:
            self._read_stretch(range(first, min(first + _MOST_AT_ONCE, self._body.stop)))
        self._rows.attach_to(self._blocks)
        self._remark_on_diagrams()
        self._account_for_unread()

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
        cases: list[str] = []
        for words, alike in groupby(zip(*naming, strict=True)):
            index, number = stretch.start + len(numbers), -1
            try:
                self._subject = self._known_subjects.get(words) or self._read_subject(self._grid.rows[index], words)
                number = self._block_number(index, self._subject, "at" in self._by_key)
            except Refusal as refusal:
                self._reading.note(refusal, None)
            count = len(list(alike))
            numbers += [number] * count
            cases += [self._subject.other_name if self._subject else ""] * count
        self._rows.assign(stretch, numbers, cases)

    def _read_row(self, index: int, row: Row) -> None:
        self._subject = subject = self._read_subject(row, ())
        if not subject.meaning:
            return
        if self._rows.read_row(index, row):
            placed = "at" in self._by_key and bool(row.get(self._by_key["at"].position))
            self._rows.assign(
                range(index, index + 1), [self._block_number(index, subject, placed)], [subject.other_name]
            )
        else:
            self._new_block(row, subject)

    def _read_subject(self, row: Row, words: tuple[str, ...]) -> _MemberAndCase:
        before, position = self._subject, self._by_key["case"].position
        member = self._name(row, before.member if before else None)
        if stated := self._stated(row):
            self._found.members.append(Block("member", member, self._file.folder, stated))
        goes_on = before is not None and member is before.member
        if not (text := self._grid.word(row, position) or (before.case.text if before and goes_on else "")):
            self._subject = _MemberAndCase(member, cell(self._grid, row, position, ""))
            raise Refusal("this row names no case", self._grid.place(row, position))
        case = cell(self._grid, row, position, text)
        subject = _MemberAndCase(member, case, self._found.cases.meaning(text, case.place))
        if words and not goes_on and row.get(position):
            self._known_subjects[words] = subject
        return subject

    def _block_number(self, index: int, subject: _MemberAndCase, placed: bool) -> int:
        if not subject.meaning:
            return -1
        key = subject.member.text, subject.meaning, placed
        if key not in self._block_numbers:
            self._blocks.append(self._new_block(self._grid.rows[index], subject))
            self._block_numbers[key] = len(self._blocks) - 1
        return self._block_numbers[key]

    def _new_block(self, row: Row, subject: _MemberAndCase) -> Block:
        block = Block(
            "forces", subject.case._replace(text=quoted(subject.meaning)), self._file.folder, list(self._forces(row))
        )
        self._found.forces.append((subject.member, block))
        return block

    def _forces(self, row: Row) -> Iterator[tuple[str, Value]]:
        for column in self._numeric:
            if text := row.get(column.position):
                if not text.startswith("#") and not self._may_be_a_quantity(text):
                    raise Refusal(why_no_number(text), self._grid.place(row, column.position))
                yield column.key, column.value(self._grid, row)
            elif column.key != "at":
                message = f"`{column.header}` is empty; write 0 if there is none"
                raise Refusal(message, self._grid.place(row, column.position))

    def _require_width(self, row: Row) -> None:
        self._grid.require_width(row, self._width if any(self._header.cells[-1:]) else min(self._width, len(row.cells)))

    def _may_be_a_quantity(self, text: str) -> bool:
        """A cell may hold a formula of the language, though `n/a` is none."""
        names = re.findall(r"[^\W\d]\w*", text)
        is_formula = bool(names) and names[0] in self._reading.arithmetic.definitions and text.lower() != "n/a"
        return has_number(text) or is_formula or (bool(re.match(r"[-+(\s]*\w+\(", text)) and text.endswith(")"))

    def _may_matter(self, column: TableColumn, texts: set[str]) -> bool:
        """Here any numbers may, unless their unit or their header tells otherwise. So may words for an envelope."""
        if super()._may_matter(column, texts) or {"max", "min"} <= {
            text.lower()[:3] for text in texts if _BOUND.fullmatch(text)
        }:
            return True
        is_harmless = bool(column.header and _HARMLESS.fullmatch(plain_header(column.header))) or _is_no_force(
            column.unit
        )
        if UNCALCULATED in texts:
            return not is_harmless
        return not is_harmless and any(is_number(text.replace("−", "-")) and re.search("[1-9]", text) for text in texts)

    def note_courses(self) -> None:
        """For the search for missed peaks. In a table of one's own, many places are taken as chosen with care."""
        for (member, meaning, placed), number in self._block_numbers.items():
            block = self._blocks[number]
            if placed and block.rows and (len(set(block.rows.numbers["at"][:100].tolist())) <= _FEW_PLACES):
                numbers = {key: column.tolist() for key, column in block.rows.numbers.items()}
                is_action = meaning not in ("fire", "design")
                course = Course(meaning, is_action, numbers, self._file)
                self._found.courses.setdefault(unquoted(member), []).append(course)

    def _remark_on_diagrams(self) -> None:
        for (member, _, placed), number in self._block_numbers.items():
            rows = self._blocks[number].rows
            if placed and rows and "My" in rows.numbers and rows.numbers["My"].min() < rows.numbers["My"].max():
                self._found.remark_on(unquoted(member), _NOT_USED)


def _is_no_force(unit: str) -> bool:
    """A mass may stand for a weight, `kN/m` may be a slip, and `min` may be no unit at all."""
    if unit in ("", "min") or not is_unit(f"[{unit}]"):
        return False
    dimension = parse_unit(unit).dimension
    return not dimension[1] or dimension == parse_unit("N/mm2").dimension
