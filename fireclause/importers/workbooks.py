"""The sheets of a workbook, as grids."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from fireclause.dsl.source import Source, plain
from fireclause.errors import Place, Refusal
from fireclause.importers.grid import UNCALCULATED, Grid, filled_rows, read_separated

MAX_UNPACKED = 600_000_000


def read_grids(source: Source) -> list[Grid]:
    """Those that are not empty. The content tells the format, since programs also name text files `.xls`."""
    if source.content.startswith(b"PK\x03\x04"):
        grids = list(_open_xml_sheets(source))
    else:
        grids = _binary_sheets(source) if source.content.startswith(b"\xd0\xcf\x11\xe0") else [read_separated(source)]
    return [grid for grid in grids if grid.rows]


def _open_xml_sheets(source: Source) -> Iterator[Grid]:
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
            # A writer that cannot calculate stores anything, and asks the next program to do it.
            is_stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml")))
            has_formulas = any(re.search(rb"<(\w+:)?f[ >]", part) for part in parts)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(source.content), read_only=True, data_only=True)
            written = openpyxl.load_workbook(io.BytesIO(source.content), read_only=True) if has_formulas else None
            grids = [
                _grid(source.name, sheet.title, _values(sheet, written and written[sheet.title], is_stale))
                for sheet in book.worksheets
            ]
    except Refusal:
        raise
    except Exception as error:  # a damaged workbook raises anything
        raise Refusal(f"cannot read this workbook: {str(error)[:120]}", Place(source.name)) from None
    yield from grids


def _binary_sheets(source: Source) -> list[Grid]:
    from python_calamine import CalamineWorkbook

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(source.content))
        sheets = {title: book.get_sheet_by_name(title).to_python(skip_empty_area=False) for title in book.sheet_names}
    except BaseException as error:  # on a damaged workbook, the library may panic
        if isinstance(error, KeyboardInterrupt):
            raise
        raise Refusal(f"cannot read this workbook: {str(error)[:120]}", Place(source.name)) from None
    return [_grid(source.name, title, values) for title, values in sheets.items()]


def _grid(file: str, title: str, values_by_row: Iterable[Sequence[object]]) -> Grid:
    name = f"{file}[{title}]"
    typed: set[tuple[str, ...]] = set()  # only text says how this file's author writes numbers

    def texts(values: Sequence[object]) -> list[str]:
        typed.add(tuple(plain(value) if isinstance(value, str) else "" for value in values))
        return [_text(value) for value in values]

    rows = filled_rows(enumerate(map(texts, values_by_row), 1), name)
    return Grid.of(name, title, rows, list(typed))


def _values(sheet: Any, with_formulas: Any, is_stale: bool) -> Iterator[Sequence[object]]:
    sheet.reset_dimensions()  # some writers state a wrong size, which would hide rows
    if with_formulas is None:
        yield from sheet.iter_rows(values_only=True)
        return
    with_formulas.reset_dimensions()
    for stored, written in zip(sheet.iter_rows(), with_formulas.iter_rows(), strict=True):
        # A formula that gives an empty text has the type `str`.
        lacking = (is_stale or (cell.value is None and cell.data_type != "str") for cell in stored)
        yield [
            UNCALCULATED if lacks_a_value and formula.data_type == "f" else cell.value
            for cell, formula, lacks_a_value in zip(stored, written, lacking, strict=True)
        ]


def _text(value: object) -> str:
    """A stored number has one reading, which a further zero keeps."""
    if isinstance(value, str):
        return plain(value)
    if isinstance(value, float) and not value.is_integer():
        return f"{value!r}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", repr(value)) else repr(value)
    return "" if value is None else str(int(value)) if isinstance(value, float) else str(value)
