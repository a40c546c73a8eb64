"""CSV files and workbooks as rows of cells, each with its place."""

import csv
import io
import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, overload

from fireclause.dsl.numbers import NumberStyle
from fireclause.dsl.source import Source, plain
from fireclause.errors import Place, Refusal

MAX_ROWS, MAX_CELLS, MAX_UNPACKED = 2_000_000, 40_000_000, 600_000_000
UNCALCULATED = "#UNCALCULATED"  # stands for a formula whose value the workbook does not hold
_HEADING = 100  # rows that may come on top of the limit
_HEADER = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<square>[^\]]*)\]|\((?P<round>[^)]*)\))?", re.S)
_IN_CAPITALS = {"KNM": "kNm", "M": "m", "CM": "cm", "MM": "mm"}
_NUMERAL = re.compile(r"[-+]?(?=[.,]?\d)(?:\d{1,3}(?:[ '’]\d{3})+|\d*)(?:[.,]\d+)*[.,]?(?:[eE][-+]?\d+)?")


class Row(NamedTuple):
    number: int
    cells: list[str]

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
        return Place(self.name, row.number, column + 1)

    def number(self, row: Row, column: int) -> float:
        text = row.get(column).replace("−", "-")
        if not is_number(text):
            found = f"`{text[:40]}` is no number" if text else "this cell is empty"
            raise Refusal(found, self.place(row, column))
        size = self.style.read(text.lstrip("+-").rstrip(".,"), self.place(row, column))
        return -size if text[0] == "-" else size


def is_number(text: str) -> bool:
    return bool(_NUMERAL.fullmatch(text))


def split_header(text: str) -> tuple[str, str]:
    """`My [kNm]` as its name and its unit."""
    found = _HEADER.fullmatch(" ".join(text.split()))
    assert found
    unit = (found["square"] or found["round"] or "").strip()
    return found["name"], _IN_CAPITALS.get(unit, unit)


def read_grids(source: Source) -> list[Grid]:
    return list(_sheets(source)) if source.content.startswith(b"PK\x03\x04") else [_separated(source)]


def _separated(source: Source) -> Grid:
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
        rows = _rows(((reader.line_num, cells) for cells in reader), name)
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


def _rows(lines: Iterable[tuple[int, Iterable[str]]], name: str) -> list[Row]:
    rows, count = [], 0
    for number, raw in lines:
        cells = [cell.strip() for cell in raw]
        count += len(cells)
        _check_size(name, number, count)
        if any(cells):
            rows.append(Row(number, cells))
    return rows


def _sheets(source: Source) -> Iterator[Grid]:
    import warnings
    import zipfile

    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(source.content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
                raise Refusal(
                    f"the workbook unpacks beyond the limit of {MAX_UNPACKED // 10**6} MB", Place(source.name)
                )
            parts = (archive.read(entry) for entry in archive.namelist() if entry.endswith(".xml"))
            has_formulas = any(re.search(rb"<(\w+:)?f[ >]", part) for part in parts)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(source.content), read_only=True, data_only=True)
            written = openpyxl.load_workbook(io.BytesIO(source.content), read_only=True) if has_formulas else None
            grids = [_grid(source.name, sheet, written and written[sheet.title]) for sheet in book.worksheets]
    except Refusal:
        raise
    except Exception as error:  # a damaged workbook raises anything
        raise Refusal(f"cannot read this workbook: {str(error)[:120]}", Place(source.name)) from None
    yield from grids


def _grid(file: str, sheet: Any, with_formulas: Any) -> Grid:
    name = f"{file}[{sheet.title}]"
    typed: set[tuple[str, ...]] = set()  # only text says how this file's author writes numbers

    def texts(values: Sequence[object]) -> list[str]:
        typed.add(tuple(plain(value) if isinstance(value, str) else "" for value in values))
        return [_text(value) for value in values]

    rows = _rows(enumerate(map(texts, _values(sheet, with_formulas)), 1), name)
    return Grid.of(name, sheet.title, rows, list(typed))


def _values(sheet: Any, with_formulas: Any) -> Iterator[Sequence[object]]:
    sheet.reset_dimensions()  # some writers state a wrong size, which would hide rows
    if with_formulas is None:
        yield from sheet.iter_rows(values_only=True)
        return
    with_formulas.reset_dimensions()
    for stored, written in zip(sheet.iter_rows(), with_formulas.iter_rows(), strict=True):
        # A formula that gives an empty text has the type `str`.
        yield [
            UNCALCULATED if formula.data_type == "f" and cell.value is None and cell.data_type != "str" else cell.value
            for cell, formula in zip(stored, written, strict=True)
        ]


def _text(value: object) -> str:
    """A stored number has one reading, which a further zero keeps."""
    if isinstance(value, str):
        return plain(value)
    if isinstance(value, float) and not value.is_integer():
        return f"{value!r}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", repr(value)) else repr(value)
    return "" if value is None else str(int(value)) if isinstance(value, float) else str(value)
