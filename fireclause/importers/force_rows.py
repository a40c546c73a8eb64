"""The numbers of a table of forces, as arrays. All rows of one member and case become one `forces` block."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fireclause.dsl.arithmetic import plain_number
from fireclause.dsl.numbers import MAX_MAGNITUDE
from fireclause.dsl.syntax import Block
from fireclause.dsl.units import parse_unit
from fireclause.errors import Refusal
from fireclause.importers.columns import UNITS, TableColumn
from fireclause.importers.grid import Grid, Lines, Row, is_number

_SWAP_MARKS = str.maketrans(",.", ".,")
_DIGITS = 12


class ForceRows:
    """Collects the rows. Each has the number of its block, and its own among the rows of the grid."""

    def __init__(self, grid: Grid, columns: Sequence[TableColumn], width: int) -> None:
        self.grid, self.columns = grid, {column.key: column for column in columns}
        self._factors = [_factor(column) for column in columns]
        numeric = {column.position for column in columns}
        self._text_columns = [place for place in range(width) if place not in numeric]
        self._types = np.dtype([(str(place), float if place in numeric else object) for place in range(width)])
        self._blocks = np.full(len(grid.rows), -1)
        self._cases = np.full(len(grid.rows), "", dtype=object)  # where `combinations` names them
        self._numbers = np.zeros((len(columns), len(grid.rows)))

    def read_stretch(self, stretch: range) -> dict[int, list[str]] | None:
        """Reads these rows at once, and gives the texts of their other columns. None if any row is not plain."""
        lines = self.grid.rows
        if not isinstance(lines, Lines) or None in self._factors:
            return None
        if not (texts := self._with_points(lines.texts[stretch.start : stretch.stop], lines.separator)):
            return None
        try:
            table = np.loadtxt(texts, self._types, comments=None, delimiter=lines.separator, quotechar='"', ndmin=1)
        except (TypeError, ValueError):
            return None
        if len(table) != len(stretch):
            return None
        for index, (key, column) in enumerate(self.columns.items()):
            numbers = table[str(column.position)] * self._factors[index]
            if not _are_allowed(key, numbers.min(), numbers.max()):
                return None
            self._numbers[index, stretch.start : stretch.stop] = numbers
        return {place: table[str(place)].tolist() for place in self._text_columns}

    def read_row(self, index: int, row: Row) -> bool:
        """False if a cell holds something else than a number, such as a formula. `at` may be empty."""
        for place, (column, factor) in enumerate(zip(self.columns.values(), self._factors, strict=True)):
            number = self._number(row, column, factor) if row.get(column.position) or column.key != "at" else 0.0
            if number is None or not _are_allowed(column.key, number, number):
                return False
            self._numbers[place, index] = number
        return True

    def assign(self, stretch: range, blocks: Sequence[int], cases: Sequence[str]) -> None:
        self._cases[stretch.start : stretch.stop] = cases
        self._blocks[stretch.start : stretch.stop] = blocks

    def attach_to(self, blocks: Sequence[Block]) -> None:
        """Gives each block its rows, if it has more than the one that its fields hold."""
        order = np.argsort(self._blocks, kind="stable")
        ends = np.searchsorted(self._blocks[order], np.arange(len(blocks) + 1)).tolist()
        numbers = {key: _rounded(row[order]) for key, row in zip(self.columns, self._numbers, strict=True)}
        for block, start, end in zip(blocks, ends, ends[1:], strict=False):
            if (cases := self._cases[order[start:end]]).any():
                block.case_names = cases.tolist()
            if end - start > 1:
                own = {key: numbers[key][start:end] for key, _ in block.fields}
                block.rows = _RowsOfBlock(self.grid, self.columns, order[start:end], own)

    def _with_points(self, lines: list[str], separator: str) -> list[str] | None:
        """numpy takes a point for the decimal mark, and refuses a comma. None where that could misread a numeral."""
        marks = self.grid.style.decimal_marks
        if marks == {","} and separator != ",":
            return [line.translate(_SWAP_MARKS) for line in lines]
        return lines if marks == {"."} or not any("." in line for line in lines) else None

    def _number(self, row: Row, column: TableColumn, factor: float | None) -> float | None:
        text = row.get(column.position)
        with suppress(Refusal):
            if factor and is_number(text.replace("−", "-")):
                return self.grid.number(row, column.position) * factor
            return plain_number(text, UNITS[column.key])
        return None


class _RowsOfBlock:
    """See `dsl.syntax.TableRows`."""

    def __init__(
        self, grid: Grid, columns: Mapping[str, TableColumn], indices: NDArray[Any], numbers: Mapping[str, NDArray[Any]]
    ) -> None:
        self.numbers = numbers
        self._grid, self._columns, self._indices = grid, columns, indices
        self._rows: dict[int, Row] = {}

    @property
    def lines(self) -> list[int]:
        rows = self._grid.rows
        indices = self._indices.tolist()
        return [rows.numbers[i] for i in indices] if isinstance(rows, Lines) else [rows[i].number for i in indices]

    def cell(self, key: str, index: int) -> tuple[str, str]:
        if index not in self._rows:
            self._rows[index] = self._grid.rows[self._indices.item(index)]
        row, column = self._rows[index], self._columns[key]
        text = row.cells[column.position]
        has_unit = text[-1].isalpha()
        return (
            text if has_unit else f"{text} {column.unit}",
            f"{self._grid.name}:{row.line_of(column.position)}:{column.position + 1}",
        )


def _factor(column: TableColumn) -> float | None:
    """From the header's unit to the field's. None if the header has none that fits."""
    with suppress(Refusal):
        stated, wanted = parse_unit(column.unit), parse_unit(UNITS[column.key])
        if stated.dimension == wanted.dimension:
            return stated.magnitude / wanted.magnitude
    return None


def _are_allowed(key: str, least: float, most: float) -> bool:
    return least >= (0 if key == "at" else -MAX_MAGNITUDE) and most <= MAX_MAGNITUDE


def _rounded(numbers: NDArray[Any]) -> NDArray[Any]:
    """To twelve digits, as every quantity is once its unit is converted. So 1.1 m and 1100 mm are one place."""
    decimals = _DIGITS - 1 - np.floor(np.log10(np.maximum(np.abs(numbers), 1e-11))).astype(int)
    scale = np.array([10.0**power for power in range(23)])[np.clip(decimals, 0, 22)]
    rounded: NDArray[Any] = np.rint(numbers * scale) / scale + 0.0
    return rounded
