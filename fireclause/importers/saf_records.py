"""The rows of a SAF workbook, with their cells by their headers."""

from collections.abc import Iterator
from typing import NamedTuple

from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Remark, Value
from fireclause.errors import Refusal
from fireclause.importers.columns import cell
from fireclause.importers.grid import UNCALCULATED, Grid, Row, why_no_number
from fireclause.importers.spellings import split_header


class Record(NamedTuple):
    grid: Grid
    row: Row
    columns: dict[str, tuple[int, str]]  # by header: the position and the unit

    def text(self, header: str) -> str:
        if header not in self.columns:
            return ""
        if (text := self.row.get(self.columns[header][0])) == UNCALCULATED:
            raise Refusal(why_no_number(text), self.value(header, "").place)
        return text

    def word(self, header: str) -> str:
        return self.text(header) and self.grid.word(self.row, self.columns[header][0])

    def value(self, header: str, text: str) -> Value:
        return cell(self.grid, self.row, self.columns.get(header, (0,))[0], text)

    def quantity(self, header: str, number: str) -> str:
        if not (unit := self.columns[header][1]):
            raise Refusal(f"the column `{header}` has no unit", self.value(header, "").place)
        return f"{number} {unit}"

    def refers_to(self, header: str, among: dict[str, "Record"]) -> "Record":
        if (name := self.word(header)) not in among:
            raise Refusal(unknown(header, name, among), self.value(header, "").place)
        return among[name]


def records(grid: Grid) -> Iterator[Record]:
    """A table may go on to the right, under the same headers again."""
    tables: list[dict[str, tuple[int, str]]] = [{}]
    for position, (name, unit) in enumerate(map(split_header, grid.rows[0].cells)):
        if name.lower() == next(iter(tables[0]), None):
            tables.append({})
        if name and tables[-1].setdefault(name.lower(), (position, unit))[0] != position:
            raise Refusal(f"two columns are named `{name}`", grid.place(grid.rows[0], position))
    for columns in tables:
        filled = (row for row in grid.rows[1:] if any(row.get(position) for position, _ in columns.values()))
        yield from (Record(grid, row, columns) for row in filled)


def ambiguous(rows: list[Record]) -> dict[str, Remark]:
    """By name, a doubt for each that two different rows share."""
    first: dict[str, Record] = {}
    found = {}
    for record in rows:
        name, sheet = record.word("name"), record.grid.name
        if first.setdefault(name, record).row.cells != record.row.cells:
            english, german = f"Two rows of {sheet} are named `{name}`", f"Zwei Zeilen in {sheet} heißen `{name}`"
            found[name] = Remark("", english, german, is_doubt=True)
    return found
