"""Finds the header of a known layout at the top of a table."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fireclause.importers.columns import FORCES, KNOWN, TITLE_ROWS, TableColumn, is_unit
from fireclause.importers.grid import Grid, Row, has_number
from fireclause.importers.layouts import Layout
from fireclause.importers.spellings import any_unit, force_unit, plain_header, split_header


class Recognised(NamedTuple):
    layout: Layout
    columns: list[TableColumn]
    start: int  # the index of the first row of data


class _Heading(NamedTuple):
    """Of one column. `names` are all that it may go by, made plain."""

    text: str
    unit: str
    names: frozenset[str]

    def is_one_of(self, headers: str) -> bool:
        return not self.names.isdisjoint(map(plain_header, headers.split("|")))


def recognise(grid: Grid, layouts: Sequence[Layout]) -> Recognised | None:
    top = list(grid.rows[: TITLE_ROWS + 1])
    for index, (upper, lower) in enumerate(zip(top, [*top[1:], Row(0, [])], strict=True)):
        goes_on = (
            bool(lower.cells) and not any(map(has_number, lower.cells[: _width(upper, lower)])) and _is_more(lower)
        )
        headings = list(_headings(upper, lower if goes_on else Row(0, [])))
        for layout in layouts:
            if all(any(heading.is_one_of(mark) for heading in headings) for mark in layout.marks):
                return Recognised(layout, _columns(layout, headings), index + 1 + goes_on)
    return None


def _width(upper: Row, lower: Row) -> int:
    """As far as units or names of forces reach. What a user has added beyond may hold numbers."""
    units = [position for position, text in enumerate(lower.cells) if force_unit(text)]
    return units[-1] + 1 if units else len(upper.cells)


def _is_more(lower: Row) -> bool:
    """A row of units, or of names under headings that span several columns."""
    return any(map(is_unit, lower.cells)) or not lower.cells[0]


def _headings(upper: Row, lower: Row) -> Iterator[_Heading]:
    spanning = ""
    for position in range(max(len(upper.cells), len(lower.cells))):
        above, below = upper.get(position), lower.get(position)
        spanning = above or spanning
        (name, unit), (lower_name, lower_unit) = split_header(above), split_header(below)
        names = {above, name}
        if above and not unit and (is_unit(any_unit(below)) or force_unit(below)):
            unit = any_unit(below)
        elif below:
            names |= {below, lower_name, f"{above} {below}"}
            name, unit = name if name and not unit else lower_name, lower_unit or split_header(spanning)[1]
        yield _Heading(name, unit, frozenset(map(plain_header, names)) - {""})


def _columns(layout: Layout, headings: list[_Heading]) -> list[TableColumn]:
    """What a user has added after the last column of the layout holds no forces, unless its unit says so."""
    keys: dict[int, str] = {}
    for key, headers in (*layout.headers.items(), *((KNOWN, other) for other in layout.others.split("|"))):
        matching = (position for position, heading in enumerate(headings) if heading.is_one_of(headers))
        if (position := next(matching, None)) is not None:
            keys.setdefault(position, key)
    # Where a force is missing, it may stand there under a header that we do not know.
    last = max(keys) if set(FORCES) <= set(keys.values()) else len(headings)
    columns = []
    for position, (text, unit, _) in enumerate(headings):
        key = keys.get(position, KNOWN if position > last and not force_unit(unit) else "")
        columns.append(TableColumn(position, key, text, unit, key in (*FORCES, "at")))
    return columns
