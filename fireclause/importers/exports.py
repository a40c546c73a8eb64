"""The rows of a program's table of forces, turned into those of a plain table. Each cell keeps its place."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from fireclause.dsl.syntax import Remark
from fireclause.dsl.units import parse_unit
from fireclause.errors import Refusal
from fireclause.importers.columns import FORCES, TableColumn, cell, quoted
from fireclause.importers.contents import TableFile
from fireclause.importers.envelopes import worst_pairings
from fireclause.importers.grid import Grid, Row, has_number, is_number, why_no_number
from fireclause.importers.headings import Recognised
from fireclause.importers.spellings import force_unit

_STEP_IN_A_CASE = re.compile(r"(.+) (Max|Min)")
_LEAST_SHEAR = 50  # N


@dataclass
class _Line:
    """A row of forces, with our signs."""

    row: Row
    member: str
    case: str
    station: str  # its place, or its node
    step: str
    loading: str


class Export:
    def __init__(self, grid: Grid, recognised: Recognised, file: TableFile) -> None:
        self._grid, self._file = grid, file
        self._layout, self._columns, self._start = recognised
        self._at = {column.key: column.position for column in self._columns if column.key}
        self._forces = {key: self._at[key] for key in FORCES if key in self._at}
        self._width = len(self._columns)
        signs = {"N": file.described.compression or self._layout.compression}
        signs["My"] = file.described.sagging or self._layout.sagging
        self.turned = [key for key, other in (("N", "positive"), ("My", "negative")) if signs[key] == other]
        self.passed_over: Counter[str] = Counter()
        self.has_envelopes = False
        self._title_case = file.described.case or self._case_in_name()

    def plain(self) -> tuple[Grid, list[TableColumn]]:
        """Its rows without the header, and their columns. The case stands in one of its own at the end."""
        lines = list(self._lines())
        if self._layout.program:
            self._doubt_what_lies_between(lines)
        distinct = {}
        for row in self._paired(lines):
            distinct[
                tuple(row.get(self._at.get(key, self._width)) for key in ("name", "at", *FORCES)), row.cells[-1]
            ] = row
        columns = [column._replace(key="written case") if column.key == "case" else column for column in self._columns]
        rows = list(distinct.values()) if self._layout.program else list(self._paired(lines))
        return self._grid._replace(rows=rows), [*columns, TableColumn(self._width, "case", "case", "")]

    def _case_in_name(self) -> str:
        found = self._layout.case_in_name and re.match(self._layout.case_in_name, Path(self._file.name).name)
        return found[1] if found else ""

    def _lines(self) -> Iterator[_Line]:
        """Those whose case counts."""
        heading = [row.cells for row in self._grid.rows[: self._start][-2:]]
        before: _Line | None = None
        section: re.Match[str] | None = None
        is_start = follows_a_total = False
        for index, row in enumerate(self._grid.rows):
            filled = [text for text in row.cells if text]
            if not any(has_number(row.get(position)) for position in self._forces.values()) and len(filled) <= 2:
                section = self._read_title(" ".join(filled))
            elif index < self._start or row.cells in heading:
                continue
            elif not self._text(row, "at") and (follows_a_total or row.cells[0] == self._layout.totals != ""):
                follows_a_total = not follows_a_total
                self.passed_over["totals"] += 1
            elif self._layout.modes and re.fullmatch(self._layout.modes, self._text(row, "kind")):
                self.passed_over["mode shapes"] += 1
            else:
                follows_a_total, is_start = False, not is_start
                with self._file.reading.collecting():
                    before = line = self._line(row, before, is_start)
                    self._bring_member(line, section)
                    if self._counts(line):
                        yield line
        if self._layout.end_forces and is_start and before:
            raise Refusal("the forces at the other end of this member are missing", self._grid.place(before.row, 0))

    def _read_title(self, text: str) -> re.Match[str] | None:
        """A title may give the rows below it their case, or their section."""
        if self._layout.case_in_title and not self._file.described.case:
            found = re.fullmatch(self._layout.case_in_title, text)
            self._title_case = found[1] if found else ""
        return re.fullmatch(self._layout.section_in_text, text) if self._layout.section_in_text else None

    def _line(self, row: Row, before: _Line | None, is_start: bool) -> _Line:
        self._grid.require_width(row, self._width)
        member, case, station = self._text(row, "name"), self._text(row, "case"), self._text(row, "at")
        station, step = station or self._text(row, "node"), self._text(row, "step").lower()
        if self._layout.joined:
            if not (parts := re.fullmatch(self._layout.joined, member)):
                raise Refusal("expected a member, a node and a case, as in `4/7/1`", self._grid.place(row, 0))
            member, station, case = parts["name"], parts["node"], parts["case"]
        if before and member in ("", self._layout.same_member):
            member, case = before.member, case or (before.case if "case" in self._at else "")
        if self._layout.modes and not step and (suffixed := _STEP_IN_A_CASE.fullmatch(case)):
            case, step = suffixed[1], suffixed[2].lower()
        case = case or ("" if "case" in self._at else self._title_case or self._text(row, "loading"))
        if not member or not case:
            mend = f'; if all rows are of one, write `table "{Path(self._file.name).name}" {{ all_of: NAME }}`'
            raise Refusal(f"this row names no {f'case{mend}' if member else 'member'}", self._grid.place(row, 0))
        if self._layout.end_forces and not is_start and before and (member, case) != (before.member, before.case):
            raise Refusal("each case needs two rows, for the start and the end", self._grid.place(row, 0))
        cells = [*(row.get(position) for position in range(self._width)), case]
        cells[self._at["name"]] = member
        for key, position in self._forces.items():
            if (key in self.turned) != (self._layout.end_forces and is_start):
                cells[position] = self._turned_round(row, position)
        return _Line(Row(row.number, cells), member, case, station, step, self._text(row, "loading"))

    def _text(self, row: Row, key: str) -> str:
        return self._grid.word(row, self._at[key]) if key in self._at else ""

    def _turned_round(self, row: Row, position: int) -> str:
        text = row.get(position).replace("−", "-")
        number, _, unit = text.partition(" ")
        if not is_number(text) and not (is_number(number) and force_unit(unit)):
            raise Refusal(why_no_number(text), self._grid.place(row, position))
        return text[1:] if text[0] == "-" else "-" + text.removeprefix("+")

    def _bring_member(self, line: _Line, heading: re.Match[str] | None) -> None:
        if not self._layout.program:
            return
        imported, pattern = self._file.found.imported, self._layout.section_in_text
        name = cell(self._grid, line.row, self._at["name"], quoted(line.member))
        member = imported.member(name, self._file.folder)
        if not self._layout.sagging:
            self._file.doubt_sagging(line.member)
        said = heading or (re.fullmatch(pattern, self._text(line.row, "comment")) if pattern else None)
        if said and member.last_said != said[0]:
            member.last_said = said[0]
            imported.set_section(member, name._replace(text=said["section"] or said["heading"]))
            imported.set_material(member, name._replace(text=said["material"] or ""))

    def _counts(self, line: _Line) -> bool:
        place = self._grid.place(line.row, self._at.get("case", 0))
        counts = bool(self._file.found.cases.meaning(line.case, place))
        if line.case in self._file.found.cases.ignored and line.case == line.loading and self._layout.case_in_name:
            raise Refusal("where an ignored loading governs in this envelope, the forces of the others are lost", place)
        return counts

    def _paired(self, lines: list[_Line]) -> Iterator[Row]:
        bounds: dict[tuple[str, str, str], list[_Line]] = {}
        for line in lines:
            if line.step in ("max", "min"):
                bounds.setdefault((line.member, line.case, line.station), []).append(line)
            else:
                yield line.row
        for (_, case, _), alike in bounds.items():
            self.has_envelopes = True
            place = self._grid.place(alike[0].row, 0)
            with self._file.reading.collecting():
                if len({line.step for line in alike}) == 1:
                    raise Refusal(f"the case `{case}` needs both a Max and a Min row at each place", place)
                combined = self._file.found.cases.meaning(case, place) in ("fire", "design")
                yield from worst_pairings(self._grid, [line.row for line in alike], self._forces, combined=combined)

    def _doubt_what_lies_between(self, lines: list[_Line]) -> None:
        """With forces at its ends alone, the greatest moment of a loaded member is not in the table."""
        stations: dict[str, set[str]] = {}
        alike: dict[tuple[str, ...], list[_Line]] = {}
        for line in lines:
            stations.setdefault(line.member, set()).add(line.station)
            alike.setdefault((line.member, line.case, line.step, line.loading), []).append(line)
        name, said = self._grid.name, f'`table "{Path(self._file.name).name}" {{ between_ends: ignored }}`'
        english = f"{name} has its forces only at the ends, and its moment peaks between them"
        german = f"{name} enthält nur die Stabenden, und das größte Moment liegt dazwischen"
        if self._file.described.ends_suffice:
            remark = Remark("", f"{english}. That is ignored.", f"{german}. Das bleibt außer Ansatz.")
        else:
            remark = Remark("", f"{english}; export more places, or state {said}", f"{german}; siehe {said}", True)
        for (member, *_), its_lines in alike.items():
            with self._file.reading.collecting():
                if len(stations[member]) <= 2 and any(self._shear_turns(key, its_lines) for key in ("Vy", "Vz")):
                    self._file.found.remark_on(member, remark)

    def _shear_turns(self, key: str, lines: list[_Line]) -> bool:
        if key not in self._at or not (unit := force_unit(self._columns[self._at[key]].unit)):
            return False
        shears = [self._grid.number(line.row, self._at[key]) * parse_unit(unit).magnitude for line in lines]
        return min(shears) < -_LEAST_SHEAR and max(shears) > _LEAST_SHEAR
