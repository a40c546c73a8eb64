"""Gas temperatures from a table: a plain one with units in its header, or the output of FDS or CFAST."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from fireclause.dsl.suggestions import unknown
from fireclause.engine import Curve
from fireclause.errors import Place, Refusal
from fireclause.importers.grid import UNCALCULATED, Grid, Row, is_number
from fireclause.importers.spellings import split_header

_MINUTES = {"s": 1 / 60, "sec": 1 / 60, "min": 1.0, "h": 60.0}
_CELSIUS = ("c", "°c", "degc", "ºc", "℃", "deg c", "deg. c", "° c", "grad c", "celsius")
# Of what is surely no temperature. Any other unit must be one of Celsius.
_OTHER_UNIT = re.compile(r"([kM]?(W|Pa|J)|k?g|[cm]?m|s|mol|ppm|%)(\^?\d)?(/[\w^/]+)?|1/m")
_LATEST_START = 1.0  # min
MAX_DURATION = 2880  # min
_COLDEST, _HOTTEST = -50, 2500
_UNBURNT = 100  # °C; hotter gas before the time 0 belongs to the fire
_SAME_RUN = 100  # K, by which a restarted run may differ from the first
_NO_RESTART = "the times must rise, unless a restarted run repeats what it had reached"
_LOST = ("", "nan", "n/a", "#n/a")


class Column(NamedTuple):
    position: int
    name: str
    unit: str


class Record(NamedTuple):
    """`remarks` tell, in English and German, what was left out."""

    curve: Curve
    remarks: list[tuple[str, str]]


def read_record(grid: Grid, wanted: tuple[str, ...], time_unit: str = "", temperature_unit: str = "") -> Record:
    """The envelope of the wanted columns. `all` stands for every column of temperatures."""
    start = next((i for i, row in enumerate(grid.rows) if len(row.cells) > 1 and is_number(row.cells[0])), 0)
    if not start or len(grid.rows) - start < 2:
        raise Refusal("expected a header such as `time [min], gas [°C]`, then rows of numbers", Place(grid.name))
    header, rows = grid.rows[start - 1], grid.rows[start:]
    time, *others = _columns(grid.rows[:start])
    while others and not any(others[-1][1:]) and len(rows[0].cells) <= others[-1].position:
        others.pop()  # only the header ends in a separator
    if (minutes := _MINUTES.get(time.unit.lower() or time_unit)) is None or _MINUTES.get(time_unit, minutes) != minutes:
        mend = "needs the unit of its times, as in `time [min]`, or a `time_unit` that agrees with it"
        raise Refusal(f"the first column {mend}", grid.place(header, 0))
    grid.require_width(rows[0], len(others) + 1)  # before a shifted header gives other faults
    chosen = _choose(
        grid, header, [column._replace(unit=column.unit or temperature_unit) for column in others], wanted, rows
    )
    needed = [] if wanted == ("all",) else chosen  # of `all`, a gauge counts from its first value
    course = _Course(grid)
    if passed_over := ", ".join(
        c.name for c in others if wanted == ("all",) and c.position not in {k.position for k in chosen}
    ):
        english = f"{grid.name}: these columns hold no temperatures, and are passed over: {passed_over}."
        course.remarks.append((english, f"{grid.name}: Spalten ohne Temperaturen: {passed_over}."))
    for row in rows:
        grid.require_width(row, len(others) + 1)
        needed = [column for column in chosen if column in needed or _has_value(row, column)] or chosen
        if lost := next((column for column in needed if not _has_value(row, column)), None):
            course.end_at(row, lost)
            break
        hottest = max(_temperature(grid, row, column) for column in chosen if _has_value(row, column))
        course.add(row, round(grid.number(row, 0) * minutes, 9), hottest)
    return Record(course.curve(rows[0]), course.remarks)


class _Course:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._times: list[float] = []
        self._temperatures: list[float] = []
        self._replaced: list[tuple[Curve, Place]] = []  # the run before each restart
        self._latest = 0.0
        self.remarks: list[tuple[str, str]] = []

    def add(self, row: Row, time: float, temperature: float) -> None:
        place = self._grid.place(row, 0)
        if time > MAX_DURATION:
            raise Refusal(f"the record goes on beyond the limit of {MAX_DURATION // 60} h", place)
        if time < 0 and temperature > _UNBURNT:
            raise Refusal("the gas is hot before the time 0; let the times count from the start of the fire", place)
        if self._times and time < self._times[-1]:
            self._replaced.append((Curve(list(self._times), list(self._temperatures)), place))
            if time <= self._times[0]:
                raise Refusal(_NO_RESTART, place)
            kept = bisect_left(self._times, time)
            del self._times[kept:], self._temperatures[kept:]
            english = f"{place}: the run was restarted, and its later rows replace the earlier ones."
            self.remarks.append((english, f"{place}: Neustart; die späteren Zeilen ersetzen die früheren."))
        self._times.append(time)
        self._temperatures.append(temperature)
        self._latest = max(self._latest, time)

    def end_at(self, row: Row, lost: Column) -> None:
        place = self._grid.place(row, lost.position)
        if len(self._times) < 2:
            raise Refusal(f"`{lost.name}` has no temperature here", place)
        english = f"{place}: `{lost.name}` is lost, so the record ends at {self._times[-1]:g} min."
        self.remarks.append((english, f"{place}: `{lost.name}` fällt aus; die Aufzeichnung endet davor."))

    def curve(self, first: Row) -> Curve:
        times, temperatures, place = self._times, self._temperatures, self._grid.place(first, 0)
        if times[-1] < self._latest:
            raise Refusal("the times must rise; here they go back, and never come as far again", place)
        whole = Curve(times, temperatures)
        for earlier, restart in self._replaced:
            both = (time for time in (*earlier.x, *times) if time <= earlier.x[-1])
            if any(abs(earlier(time) - whole(time)) > _SAME_RUN for time in both):
                raise Refusal(_NO_RESTART, restart)
        if times[0] > _LATEST_START or times[-1] <= max(times[0], 0):
            raise Refusal("the record must start at 0 and go on from there", place)
        if times[0] < 0:
            later = next(index for index, time in enumerate(times) if time > 0)
            times, temperatures = [0.0, *times[later:]], [Curve(times, temperatures)(0), *temperatures[later:]]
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
    """Units stand in the names, or in a row of their own. Of several rows of names, CFAST's first is the unique one."""
    units = next((row for row in head[-2:] if row.cells[0].strip("[]() ").lower() in _MINUTES), None)
    named = [row for row in head if row != units] or [head[-1]]
    unique = (row for row in named[-3:] if len(set(row.cells)) == len(named[-1].cells))
    names = next(unique, named[-1]) if units and units == head[-1] and len(named) >= 3 else named[-1]
    parts = [split_header(cell, brackets_only=True) for cell in names.cells]
    parts = [(cell, "") if is_number(part[1]) else part for cell, part in zip(names.cells, parts, strict=True)]
    return [
        Column(index, *((names.cells[index], units.get(index).strip("[]() ")) if units else part))
        for index, part in enumerate(parts)
    ]


def _choose(
    grid: Grid, header: Row, columns: list[Column], wanted: tuple[str, ...], rows: Sequence[Row]
) -> list[Column]:
    filled = (column for column in columns if column.name or any(_has_value(row, column) for row in rows))
    named = [column._replace(name=column.name or f"no. {column.position + 1}") for column in filled]
    if not wanted and len(named) > 1:
        raise Refusal(
            f"name the `column`, several for their envelope, or `all`: {', '.join(c.name for c in named[:20])}"
        )
    if wanted == ("all",):
        named = [column for column in named if _may_be_gas(grid, column, rows)]
    elif wanted:
        for name in wanted:
            if all(column.name != name for column in named):
                raise Refusal(unknown("column", name, (column.name for column in named)))
        named = [column for column in named if column.name in wanted]
    if not named:
        raise Refusal("the table has no column of temperatures", Place(grid.name))
    for column in named:
        if column.unit.lower() not in _CELSIUS:
            found = (
                f"is in `{column.unit}`; expected °C" if column.unit else "has no unit; write `temperature_unit: °C`"
            )
            raise Refusal(f"`{column.name}` {found}", grid.place(header, column.position))
    return named


def _has_value(row: Row, column: Column) -> bool:
    return row.get(column.position).lower() not in _LOST


def _may_be_gas(grid: Grid, column: Column, rows: Sequence[Row]) -> bool:
    """A gauge that never gave a value is none. Nor is a column without a unit that stays too low to matter."""
    filled = [row for row in rows if _has_value(row, column)]
    if column.unit:
        return bool(filled) and not _OTHER_UNIT.fullmatch(column.unit)
    texts = [row.get(column.position) for row in filled]
    numbers = (grid.number(row, column.position) for row, text in zip(filled, texts, strict=True) if is_number(text))
    return UNCALCULATED in texts or any(number > 20 for number in numbers)


def _temperature(grid: Grid, row: Row, column: Column) -> float:
    if re.fullmatch(r"[12]\.\d{3}", text := row.get(column.position)) and not grid.style.decimal_marks:
        raise Refusal(
            f"`{text}` could mean {text.replace('.', '')}; write no thousands mark", grid.place(row, column.position)
        )
    if not _COLDEST <= (value := grid.number(row, column.position)) <= _HOTTEST:
        raise Refusal(f"a gas temperature lies from {_COLDEST} to {_HOTTEST} °C", grid.place(row, column.position))
    return value
