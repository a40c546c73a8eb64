"""Gas temperatures from a table: a plain one with units in its header, or the device output of FDS."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from fireclause.dsl.suggestions import unknown
from fireclause.engine import Curve
from fireclause.errors import Place, Refusal
from fireclause.importers.grid import Grid, Row, is_number, split_header

_MINUTES = {"s": 1 / 60, "sec": 1 / 60, "min": 1.0, "h": 60.0}
_CELSIUS = ("c", "°c", "degc", "ºc", "℃", "deg c", "deg. c", "° c", "grad c", "celsius")
_OTHER_SCALES = ("", "k", "f", "°f", "degf", "deg f")
_LATEST_START = 1.0  # min
MAX_DURATION = 2880  # min
_COLDEST, _HOTTEST = -50, 2500


class Column(NamedTuple):
    position: int
    name: str
    unit: str


def read_record(grid: Grid, wanted: tuple[str, ...]) -> Curve:
    """The envelope of the wanted columns. `all` stands for every column of temperatures."""
    start = next((i for i, row in enumerate(grid.rows) if len(row.cells) > 1 and is_number(row.cells[0])), 0)
    if not start or len(grid.rows) - start < 2:
        raise Refusal("expected a header such as `time [min], gas [°C]`, then rows of numbers", Place(grid.name))
    header = grid.rows[start - 1]
    time, *others = _columns(grid.rows[:start])
    if time.unit.lower() not in _MINUTES:
        raise Refusal("the first column needs the unit of its times, as in `time [min]`", grid.place(header, 0))
    chosen = _choose(grid, header, others, wanted)
    times: list[float] = []
    temperatures = []
    for row in grid.rows[start:]:
        times.append(round(grid.number(row, 0) * _MINUTES[time.unit.lower()], 9))
        if len(times) > 1 and times[-1] < times[-2]:
            raise Refusal("the times must rise", grid.place(row, 0))
        if times[-1] > MAX_DURATION:
            raise Refusal(f"the record goes on beyond the limit of {MAX_DURATION // 60} h", grid.place(row, 0))
        temperatures.append(max(_temperature(grid, row, column) for column in chosen))
    if not 0 <= times[0] <= _LATEST_START or times[-1] == times[0]:
        raise Refusal("the record must start at 0 and go on from there", grid.place(grid.rows[start], 0))
    # The last value holds for the one step that reaches beyond the end.
    return Curve(times, temperatures, below=True, above=True)


def trend(record: Curve) -> Curve:
    """The record with its dips filled in: it rises to the peak, and falls from there."""
    so_far, to_come = accumulate(record.y, max), reversed(list(accumulate(reversed(record.y), max)))
    return Curve(record.x, list(map(min, so_far, to_come)), below=True, above=True)


def usual_interval(record: Curve) -> float:
    """In seconds."""
    intervals = sorted(later - earlier for earlier, later in pairwise(record.x))
    return max(round(60 * intervals[len(intervals) // 2], 3), 0.5)


def _columns(head: Sequence[Row]) -> list[Column]:
    """Units stand in the names, or in a row of their own above or below them."""
    units = next((row for row in head[-2:] if row.cells[0].strip("[]() ").lower() in _MINUTES), None)
    names = next((row for row in reversed(head) if row != units), head[-1])
    parts = [split_header(cell) for cell in names.cells]
    return [
        Column(index, *((names.cells[index], units.get(index).strip("[]() ")) if units else part))
        for index, part in enumerate(parts)
    ]


def _choose(grid: Grid, header: Row, columns: list[Column], wanted: tuple[str, ...]) -> list[Column]:
    named = [column for column in columns if column.name]
    if not wanted and len(named) > 1:
        raise Refusal(
            f"name the `column`, several for their envelope, or `all`: {', '.join(c.name for c in named[:20])}"
        )
    if wanted == ("all",):
        named = [column for column in named if column.unit.lower() in (*_CELSIUS, *_OTHER_SCALES)]
    elif wanted:
        for name in wanted:
            if all(column.name != name for column in named):
                raise Refusal(unknown("column", name, (column.name for column in named)))
        named = [column for column in named if column.name in wanted]
    if not named:
        raise Refusal("the table has no column of temperatures", Place(grid.name))
    for column in named:
        if column.unit.lower() not in _CELSIUS:
            found = f"is in `{column.unit}`" if column.unit else "has no unit"
            raise Refusal(f"`{column.name}` {found}; expected °C", grid.place(header, column.position))
    return named


def _temperature(grid: Grid, row: Row, column: Column) -> float:
    if not _COLDEST <= (value := grid.number(row, column.position)) <= _HOTTEST:
        raise Refusal(f"a gas temperature lies from {_COLDEST} to {_HOTTEST} °C", grid.place(row, column.position))
    return value
