"""The rows of a program's table of forces, turned into those of a plain table. Each cell keeps its place."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from fireclause.errors import Refusal
from fireclause.importers.cases import BOUND_IN_A_CASE
from fireclause.importers.columns import FORCES, TableColumn, cell, quoted
from fireclause.importers.contents import Course, TableFile
from fireclause.importers.envelopes import worst_pairings
from fireclause.importers.grid import Grid, Row, has_number, is_number, negated, why_no_number
from fireclause.importers.headings import Recognised
from fireclause.importers.peaks import LONGEST, in_our_units
from fireclause.importers.spellings import force_unit

_STEP = re.compile(r"(?P<bound>max|min)(imum|\.)?|step.*|mode|time|")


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
        self._nodes: dict[tuple[str, bool], str] = {}  # of each member, at its start and its end
        self._title_case = file.described.case or self._case_in_name()

    def plain(self) -> tuple[Grid, list[TableColumn]]:
        """Its rows without the header, and their columns. The case stands in one of its own at the end."""
        lines = list(self._lines())
        if self._layout.program or "at" in self._at:
            self._note_courses(lines)
        rows = list(self._paired(lines))
        if self._layout.program:
            rows = self._without_repeats(rows)
        columns = [column._replace(key="written case") if column.key == "case" else column for column in self._columns]
        return self._grid._replace(rows=rows), [*columns, TableColumn(self._width, "case", "case", "")]

    def _without_repeats(self, rows: list[Row]) -> list[Row]:
        """A program lists a place again among its extremes, or once for each element that meets there."""
        positions = [self._at[key] for key in ("name", "at", *FORCES) if key in self._at] + [self._width]
        return list({tuple(map(row.get, positions)): row for row in rows}.values())

    def _case_in_name(self) -> str:
        names = (self._grid.sheet, Path(self._file.name).name) if self._layout.case_in_name else ()
        return next((found[1] for name in names if (found := re.match(self._layout.case_in_name, name))), "")

    def _lines(self) -> Iterator[_Line]:
        """Those whose case counts."""
        heading = [row.cells for row in self._grid.rows[: self._start][-2:]]
        before: _Line | None = None
        section: re.Match[str] | None = None
        heading_row = Row(0, [])
        is_start = follows_a_total = False
        for index, row in enumerate(self._grid.rows):
            filled = [text for text in row.cells if text]
            has_forces = any(has_number(row.get(position)) for position in self._forces.values())
            if not has_forces and len(filled) <= 2 and self._is_title(" ".join(filled), index):
                section, heading_row = self._read_title(" ".join(filled)), row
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
                    self._bring_member(line, section, heading_row)
                    if self._counts(line):
                        yield line
        if self._layout.end_forces and is_start and before:
            raise Refusal("the forces at the other end of this member are missing", self._grid.place(before.row, 0))

    def _is_title(self, text: str, index: int) -> bool:
        """Any other text with numbers may be a broken row of forces."""
        patterns = [pattern for pattern in (self._layout.case_in_title, self._layout.section_in_text) if pattern]
        is_known = any(re.fullmatch(pattern, text) for pattern in patterns) and not re.search(r"\d,-?\d.*\d,-?\d", text)
        return bool(patterns) and (index < self._start or is_known or not re.search(r"\d", text))

    def _read_title(self, text: str) -> re.Match[str] | None:
        """A title may give the rows below it their case, or their section."""
        if self._layout.case_in_title and not self._file.described.case:
            found = re.fullmatch(self._layout.case_in_title, text)
            self._title_case = found[1] if found else ""
        return re.fullmatch(self._layout.section_in_text, text) if self._layout.section_in_text else None

    def _line(self, row: Row, before: _Line | None, is_start: bool) -> _Line:
        self._grid.require_width(row, self._width)
        member, case, station = self._text(row, "name"), self._text(row, "case"), self._text(row, "at")
        station = station or self._text(row, "node")
        if not (step := _STEP.fullmatch(self._text(row, "step").lower())):
            raise Refusal("expected `Max`, `Min` or nothing", self._grid.place(row, self._at["step"]))
        if self._layout.joined:
            if not (parts := re.fullmatch(self._layout.joined, member)):
                raise Refusal("expected a member, a node and a case, as in `4/7/1`", self._grid.place(row, 0))
            member, station, case = parts["name"], parts["node"], parts["case"]
        if before and member in ("", self._layout.same_member):
            member, case = before.member, case or (before.case if "case" in self._at else "")
        case = case or ("" if "case" in self._at else self._title_case or self._text(row, "loading"))
        if not member or not case:
            mend = "; if all rows are of one, name it by `all_of` in a `table` block"
            raise Refusal(f"this row names no {f'case{mend}' if member else 'member'}", self._grid.place(row, 0))
        if self._layout.end_forces and not is_start and before and (member, case) != (before.member, before.case):
            raise Refusal("each case needs two rows, for the start and the end", self._grid.place(row, 0))
        if self._layout.end_forces and self._nodes.setdefault((member, is_start), station) != station:
            raise Refusal(
                "the start of a member must come first in each case; do not sort the rows", self._grid.place(row, 0)
            )
        cells = [*(row.get(position) for position in range(self._width)), case]
        cells[self._at["name"]] = member
        for key, position in self._forces.items():
            if (key in self.turned) != (self._layout.end_forces and is_start):
                cells[position] = self._turned_round(row, position)
        return _Line(Row(row.number, cells), member, case, station, step["bound"] or "", self._text(row, "loading"))

    def _text(self, row: Row, key: str) -> str:
        return self._grid.word(row, self._at[key]) if key in self._at else ""

    def _turned_round(self, row: Row, position: int) -> str:
        text = row.get(position).replace("−", "-")
        number, _, unit = text.rpartition(" ")
        if not is_number(text) and not (is_number(number) and force_unit(unit)):
            raise Refusal(why_no_number(text), self._grid.place(row, position))
        return negated(text)

    def _bring_member(self, line: _Line, heading: re.Match[str] | None, heading_row: Row) -> None:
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
            row, column = (heading_row, 1) if heading else (line.row, self._at["comment"])
            source = cell(self._grid, row, column, "")
            imported.set_section(member, source._replace(text=said["section"] or said["heading"]))
            imported.set_material(member, source._replace(text=said["material"] or ""))

    def _counts(self, line: _Line) -> bool:
        place = self._grid.place(line.row, self._at.get("case", 0))
        counts = bool(self._file.found.cases.meaning(line.case, place))
        if line.case in self._file.found.cases.ignored and line.case == line.loading and self._layout.case_in_name:
            raise Refusal("where an ignored loading governs in this envelope, the forces of the others are lost", place)
        return counts

    def _paired(self, lines: list[_Line]) -> Iterator[Row]:
        bounds: dict[tuple[str, str, str | float], list[_Line]] = {}
        for line in lines:
            if (stem := self._stem(line)) != line.case or line.step:
                is_placed = "at" in self._at and is_number(line.station)
                station = self._grid.number(line.row, self._at["at"]) if is_placed else line.station
                bounds.setdefault((line.member, stem, station), []).append(line)
            else:
                yield line.row
        for alike in bounds.values():
            first = alike[0]
            if first.step or len({line.case for line in alike}) > 1:
                self.has_envelopes = True
            else:
                self._file.found.cases.unpaired.setdefault(first.case, self._grid.place(first.row, 0))
                yield from (line.row for line in alike)
                continue
            with self._file.reading.collecting():
                if first.step and len({line.step for line in alike}) == 1:
                    message = f"the case `{first.case}` needs both a Max and a Min row at each place"
                    raise Refusal(message, self._grid.place(first.row, 0))
                combined = self._is_combined(first.case, first.row)
                yield from worst_pairings(self._grid, [line.row for line in alike], self._forces, combined=combined)

    def _note_courses(self, lines: list[_Line]) -> None:
        by_member: dict[str, dict[str, list[_Line]]] = {}
        for line in (line for line in lines if line.station):
            by_member.setdefault(line.member, {}).setdefault(self._stem(line), []).append(line)
        for member, by_case in by_member.items():
            with self._file.reading.collecting():
                courses = [self._course(case, its_lines) for case, its_lines in by_case.items()]
                self._file.found.courses.setdefault(member, []).extend(courses)

    def _course(self, case: str, lines: list[_Line]) -> Course:
        positions = self._forces | ({"at": self._at["at"]} if "at" in self._at else {})
        numbers = {key: [self._size(line.row, position) for line in lines] for key, position in positions.items()}
        nodes = {node: index for index, node in enumerate(dict.fromkeys(line.station for line in lines))}
        numbers.setdefault("at", [LONGEST * nodes[line.station] / max(len(nodes) - 1, 1) for line in lines])
        first = lines[0]
        return Course(
            case,
            not self._is_combined(first.case, first.row),
            numbers,
            self._file,
            bool(first.step) or case != first.case,
        )

    def _stem(self, line: _Line) -> str:
        """The case without a last word `Max` or `Min`, unless it is an action of that name."""
        suffixed = BOUND_IN_A_CASE.fullmatch(line.case)
        return suffixed[1] if suffixed and self._is_combined(line.case, line.row) else line.case

    def _size(self, row: Row, position: int) -> float:
        """In N, Nmm or mm. The reader of the plain table reports a cell that is no quantity."""
        text = row.get(position).replace("−", "-")
        number, _, unit = (text, "", "") if is_number(text) else text.rpartition(" ")
        if not is_number(number):
            return 0.0
        size = self._grid.number(row._replace(cells=[*row.cells[:position], number]), position)
        with suppress(Refusal):
            return in_our_units(self._columns[position].key, size, unit or self._columns[position].unit)
        return 0.0

    def _is_combined(self, case: str, row: Row) -> bool:
        return self._file.found.cases.meaning(case, self._grid.place(row, 0)) in ("fire", "design")
