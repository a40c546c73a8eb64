"""A table as rows of cells, each with its place, and how a text file becomes one."""

import csv
import io
import re
from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, overload

from fireclause.dsl.numbers import NumberStyle
from fireclause.dsl.source import Source
from fireclause.errors import Place, Refusal

MAX_ROWS, MAX_CELLS = 2_000_000, 40_000_000
UNCALCULATED = "#UNCALCULATED"  # stands for a formula whose value the workbook does not hold
_HEADING = 100  # rows that may come on top of the limit
_NUMERAL = re.compile(r"[-+]?(?=[.,]?\d)(?:\d{1,3}(?:[ '’]\d{3})+|\d*)(?:[.,]\d+)*[.,]?(?:[eE][-+]?\d+)?")


class Row(NamedTuple):
    number: int
    cells: list[str]
    taken_from: Mapping[int, int] | None = None  # by column, the row of a cell that comes from another

    def line_of(self, column: int) -> int:
        return self.taken_from.get(column, self.number) if self.taken_from else self.number

    def get(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Lines(Sequence[Row]):
    """The rows of a text file. Each is split into cells only when it is asked for."""

    def __init__(self, name: str, texts: list[str], numbers: Sequence[int], separator: str) -> None:
        self.name, self.texts, self.numbers, self.separator = name, texts, numbers, separator

    def __len__(self) -> int:
        return len(self.texts)

    @overload
    def __getitem__(self, index: int) -> Row: ...

    @overload
    def __getitem__(self, index: slice) -> "Lines": ...

    def __getitem__(self, index: int | slice) -> "Row | Lines":
        if isinstance(index, slice):
            return Lines(self.name, self.texts[index], self.numbers[index], self.separator)
        try:
            cells = next(csv.reader([self.texts[index]], delimiter=self.separator, skipinitialspace=True))
        except csv.Error as error:
            raise Refusal(f"cannot read this table: {error}", Place(self.name, self.numbers[index])) from None
        return Row(self.numbers[index], [cell.strip() for cell in cells])


class Grid(NamedTuple):
    """The rows that are not empty. `name` is the file's, with the sheet's in a workbook."""

    name: str
    sheet: str
    rows: Sequence[Row]
    style: NumberStyle
    samples: Sequence[Sequence[str]] = ()  # the rows from which the style was learnt

    @classmethod
    def of(cls, name: str, sheet: str, rows: Sequence[Row], samples: Sequence[Sequence[str]]) -> "Grid":
        return cls(name, sheet, rows, NumberStyle({cell for cells in samples for cell in cells}), samples)

    def with_style_of(self, columns: Sequence[int]) -> "Grid":
        """A member called `1.1` says nothing of how numbers are written."""
        texts = {cells[column] for cells in self.samples for column in columns if column < len(cells)}
        return self._replace(style=NumberStyle(texts))

    def place(self, row: Row, column: int) -> Place:
        """Its line and column are the cell's row and column."""
        return Place(self.name, row.line_of(column), column + 1)

    def word(self, row: Row, column: int) -> str:
        """A name. If a workbook stores it as a number such as 1.101, it loses the zero that settled its reading."""
        text = row.get(column)
        is_padded = self.sheet and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}0", text)
        return text[:-1] if is_padded and not any(text in cells for cells in self.samples) else text

    def require_width(self, row: Row, width: int) -> None:
        """A cell too many or too few would shift the others. A workbook leaves out empty cells at the end."""
        if any(row.cells[width:]):
            mend = "quote a cell that holds the separator, as a list or a decimal comma may"
            raise Refusal(f"this row has more cells than the header; {mend}", self.place(row, width))
        if len(row.cells) < width and not self.sheet:
            mend = "fill it up, or quote a name in the header that holds the separator"
            raise Refusal(f"this row has fewer cells than the header; {mend}", self.place(row, len(row.cells)))

    def number(self, row: Row, column: int) -> float:
        text = row.get(column).replace("−", "-")
        if not is_number(text):
            raise Refusal(why_no_number(text), self.place(row, column))
        size = self.style.read(text.lstrip("+-").rstrip(".,"), self.place(row, column))
        return -size if text[0] == "-" else size


def is_number(text: str) -> bool:
    return bool(_NUMERAL.fullmatch(text))


def negated(numeral: str) -> str:
    return numeral[1:] if numeral[0] == "-" else "-" + numeral.removeprefix("+")


def why_no_number(text: str) -> str:
    if text == UNCALCULATED:
        return "this formula was never calculated; open the workbook in a spreadsheet program and save it"
    return f"`{text[:40]}` is no number" if text else "this cell is empty"


def has_number(text: str) -> bool:
    """Whether it starts like one."""
    return bool(re.match(r"[-−+(\s]*[.,]?\d", text))


def read_separated(source: Source) -> Grid:
    text = source.text()
    if stated := re.match(r'"?sep=(.)"?\n', text):
        separator, text = stated[1], text[stated.end() - 1 :]
    else:
        separator = _separator(text)
    _check_size(source.name, text.count("\n"), text.count(separator) + text.count("\n"))
    lines = text.split("\n")
    if '"' in text and any(line.count('"') % 2 for line in lines):
        rows = _with_long_cells(source.name, text, separator)
        return Grid.of(source.name, "", rows, [row.cells for row in rows])
    blank = f'{separator}" \t'
    numbers = [number for number, line in enumerate(lines, 1) if line.strip(blank)]
    filled = Lines(source.name, [lines[number - 1] for number in numbers], array("l", numbers), separator)
    return Grid.of(source.name, "", filled, _patterns(source.name, text, separator))


def _with_long_cells(name: str, text: str, separator: str) -> list[Row]:
    """A quoted cell may run over several lines."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    mend = "is a closing quote missing?"
    try:
        rows = filled_rows(((reader.line_num, cells) for cells in reader), name)
    except csv.Error as error:
        raise Refusal(f"cannot read this table: {error}; {mend}", Place(name, reader.line_num)) from None
    for row in rows:
        further_lines = (line for cell in row.cells for line in cell.split("\n")[1:])
        if any(line.count(separator) >= max(len(row.cells) - 1, 2) for line in further_lines):
            raise Refusal(f"a quoted cell holds what looks like whole rows; {mend}", Place(name, row.number))
    return rows


def _patterns(name: str, text: str, separator: str) -> list[list[str]]:
    """Each digit but a zero before the mark becomes 1, so that only the few distinct patterns of lines are read."""
    marked = text.encode().replace(b"0.", b"\0.").replace(b"0,", b"\0,")
    patterns = set(marked.translate(bytes.maketrans(b"0123456789\0", b"11111111110")).split(b"\n"))
    reader = csv.reader(map(bytes.decode, patterns), delimiter=separator, skipinitialspace=True)
    try:
        return list(reader)
    except csv.Error as error:
        raise Refusal(f"cannot read this table: {error}", Place(name)) from None


def _check_size(name: str, rows: int, cells: int) -> None:
    if rows > MAX_ROWS + _HEADING or cells > MAX_CELLS:
        raise Refusal(f"the table is beyond the limit of {MAX_ROWS} rows or {MAX_CELLS} cells", Place(name))


def _separator(text: str) -> str:
    """A comma only where nothing else divides most lines, since it may be the decimal mark."""
    lines = [line for line in re.sub(r'"[^"\n]*"', "quoted", text[:20_000]).split("\n") if line.strip()]
    return next((mark for mark in ";\t|" if 2 * sum(mark in line for line in lines) > len(lines)), ",")


def filled_rows(lines: Iterable[tuple[int, Iterable[str]]], name: str) -> list[Row]:
    rows, count = [], 0
    for number, raw in lines:
        cells = [cell.strip() for cell in raw]
        count += len(cells)
        _check_size(name, number, count)
        if any(cells):
            rows.append(Row(number, cells))
    return rows
