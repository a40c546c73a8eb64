"""A maker's table of thickness by time, section factor and design temperature.

It has a column for each of the four, or one column for each design temperature. The cells under the temperatures
then hold whichever of thickness and section factor has no column of its own.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from fireclause.errors import Place, Refusal
from fireclause.importers.grid import Grid, Row, is_number
from fireclause.importers.spellings import plain_header, split_header

Entry = tuple[float, float, float, float]  # min, 1/m, °C and mm

_HEADERS = {
    "time": "time rating minutes duration fireresistance fireresistanceperiod zeit dauer feuerwiderstand "
    "feuerwiderstandsdauer feuerwiderstandsklasse",
    "factor": "sectionfactor maxsectionfactor apv amv av hpa ua profilfaktor",
    "temperature": "temperature designtemperature criticaltemperature limitingtemperature temperatur "
    "bemessungstemperatur kritischetemperatur",
    "thickness": "thickness dft dryfilm dryfilmthickness film dicke schichtdicke trockenschichtdicke plattendicke",
}
_QUANTITY = {header: quantity for quantity, headers in _HEADERS.items() for header in headers.split()}
_MILLIMETRES = {"mm": 1, "cm": 10, "µm": 0.001, "μm": 0.001, "um": 0.001}
_UNITS = {"time": ("", "min"), "factor": ("", "1/m", "m-1", "m^-1", "m⁻¹", "m−1"), "temperature": ("", "°C", "C")}
_RANGES = {"time": (5, 360), "factor": (3, 5000), "temperature": (200, 1200), "thickness": (0.05, 300)}
_TEMPERATURE = re.compile(r"(\d{3,4})\s*(?:[°º]\s*C?)?")
_RATING = re.compile(r"(?i)\b(?:REI|RE|EI|R|F)[ -]?(\d{2,3})(?:-?(?:AB|A|B))?\b|\b(\d{2,3}) ?min")
# A product's name may look like a rating, so one counts only at the start of a line or after one of these words.
_ANNOUNCED = re.compile(r"(?i)(?:^|rating|class|resistance|period|time|for|klasse|widerstand|dauer|für|:)[\s:=(]*$")
_HOURS = re.compile(r"(?i)\d ?(?:h|hours?|std|stunden?)\b")
_LAYERS = re.compile(r"(\d) ?[x×] ?(.+)")
_NOT_APPROVED = ("", "-", "–", "—", "x", "n/a")
_EXPECTED = (
    "expected the headers `time [min]`, `section factor [1/m]`, `temperature [°C]` and `thickness [mm]`, or in place "
    "of the last two one column for each temperature, as in `500 °C [mm]`, or beside `thickness [mm]` one for each "
    "temperature with the greatest section factor"
)


class _Header(NamedTuple):
    width: int
    columns: dict[str, int]  # by quantity
    temperatures: dict[int, float]  # by column
    scales: dict[int, float]  # by column, what turns a thickness into mm
    time: float | None  # where the heading gives it
    heading: str


def read_product_table(grids: list[Grid]) -> list[Entry]:
    """Raises `Refusal`. A sheet without the headers holds notes, unless no sheet has them."""
    entries: dict[tuple[float, ...], Entry] = {}
    headers: dict[float, _Header] = {}  # by time
    factors: dict[tuple[float, ...], float] = {}
    for grid in grids:
        for entry, place, header in _entries(grid):
            time, factor, theta, thickness = entry
            first, known = headers.setdefault(time, header), entries.setdefault(entry[:3], entry)
            if first is not header and (header.heading not in ("", first.heading) or known != entry):
                raise Refusal("this starts a second table for the same time; keep one use in a file", place)
            if not (header.temperatures and "thickness" in header.columns):
                if known != entry:
                    raise Refusal("another cell has the same time, section factor and temperature", place)
            elif factors.setdefault((time, theta, thickness), factor) != factor:
                raise Refusal("another cell has the same time, thickness and temperature", place)
            entries[entry[:3]] = min(known, entry)  # several boards may reach the greatest factor that was tested
    if not entries:
        raise Refusal(_EXPECTED, Place(grids[0].name) if grids else None)
    return list(entries.values())


def _entries(grid: Grid) -> Iterator[tuple[Entry, Place, _Header]]:
    header, heading = None, [grid.sheet]
    for row in grid.rows:
        if _is_header(row):
            header, heading = _header(grid, row, heading), [grid.sheet]
        elif header and sum(map(bool, row.cells)) > 1:
            if any(line.strip() and not is_number(line.strip()) for line in heading[1:]):
                raise Refusal("a line of text divides the table; repeat the headers below it", grid.place(row, 0))
            grid.require_width(row, header.width)
            yield from ((entry, place, header) for entry, place in _row_entries(grid, row, header))
        else:
            heading.append(" ".join(row.cells))


def _is_header(row: Row) -> bool:
    quantities = {_QUANTITY.get(plain_header(split_header(cell)[0])) for cell in row.cells}
    has_temperatures = any(_TEMPERATURE.fullmatch(split_header(cell)[0]) for cell in row.cells)
    return bool(quantities & {"factor", "thickness"}) and ("temperature" in quantities or has_temperatures)


def _header(grid: Grid, row: Row, heading: list[str]) -> _Header:
    columns: dict[str, int] = {}
    temperatures: dict[int, float] = {}
    units = {}
    for column, cell in enumerate(row.cells):
        name, units[column] = split_header(cell)
        if temperature := _TEMPERATURE.fullmatch(name):
            if float(temperature[1]) in temperatures.values():
                raise Refusal("two columns have this temperature; keep one use in a file", grid.place(row, column))
            temperatures[column] = float(temperature[1])
        elif quantity := _QUANTITY.get(plain_header(name)):
            if columns.setdefault(quantity, column) != column:
                raise Refusal(f"two columns hold the {quantity}", grid.place(row, column))
            if quantity in _UNITS and units[column].lower() not in map(str.lower, _UNITS[quantity]):
                raise Refusal(f"expected this column in {_UNITS[quantity][1]}", grid.place(row, column))
        elif cell:
            raise Refusal(f"unknown column `{cell[:40]}`; {_EXPECTED}", grid.place(row, column))
    if len(columns.keys() - {"time"}) != (1 if temperatures else 3) or (temperatures and "temperature" in columns):
        raise Refusal(_EXPECTED, grid.place(row, 0))
    thick = [columns["thickness"]] if "thickness" in columns else list(temperatures)
    in_heading = {unit for unit in _MILLIMETRES if re.search(rf"(?<!\w){unit}\b", " ".join(heading))}
    scales = {}
    for column in thick:
        unit = units[column] if units[column] not in _UNITS["temperature"] or len(in_heading) != 1 else min(in_heading)
        if unit not in _MILLIMETRES:
            raise Refusal("the thickness needs its unit, as in `[mm]` or `[µm]`", grid.place(row, column))
        scales[column] = _MILLIMETRES[unit]
    if "time" not in columns and not (time := _time_in(heading)):
        message = "add a column `time`, or name one rating, and no other, in a line such as `R30` above the table"
        raise Refusal(message, grid.place(row, 0))
    words = " ".join(" ".join(heading).split())
    return _Header(len(row.cells), columns, temperatures, scales, None if "time" in columns else time, words)


def _time_in(heading: list[str]) -> float | None:
    lines = [line.replace("_", " ").strip() for line in heading]
    found = [(rating, line) for line in lines for rating in _RATING.finditer(line)]
    times = {float(rating[1] or rating[2]) for rating, _ in found}
    if len(times) != 1 or _HOURS.search(" ".join(lines)):
        return None
    return times.pop() if any(_ANNOUNCED.search(line[: rating.start()]) for rating, line in found) else None


def _figure(grid: Grid, row: Row, column: int, quantity: str) -> float:
    """As makers print it: `R30`, `≤ 100`, or `2 x 15` for two boards."""
    text, count = row.get(column), 1
    if quantity == "time" and (rating := _RATING.fullmatch(text)):
        return float(rating[1] or rating[2])
    if quantity == "thickness" and (layers := _LAYERS.fullmatch(text)):
        text, count = layers[2], int(layers[1])
    elif quantity == "factor":
        text = text.removeprefix("≤").removeprefix("<=").strip()
    return count * grid.number(row._replace(cells=[*row.cells[:column], text, *row.cells[column + 1 :]]), column)


def _row_entries(grid: Grid, row: Row, header: _Header) -> Iterator[tuple[Entry, Place]]:
    def number(quantity: str, column: int) -> float:
        value = round(_figure(grid, row, column, quantity) * header.scales.get(column, 1), 6)
        least, most = _RANGES[quantity]
        if not least <= value <= most:
            unit = _UNITS[quantity][1] if quantity in _UNITS else "mm"
            message = f"{value:g} {unit} is not between {least} and {most} {unit}; is the unit right?"
            message += " Write no thousands mark." if re.search(r"\d[.,]\d{3}$", row.get(column)) else ""
            raise Refusal(message, grid.place(row, column))
        return value

    in_cells = "factor" if header.temperatures and "thickness" in header.columns else "thickness"
    cells: dict[int, float | None] = {**header.temperatures} or {header.columns["thickness"]: None}
    for column, temperature in cells.items():
        if row.get(column).lower() not in _NOT_APPROVED:
            values = {quantity: number(quantity, at) for quantity, at in (header.columns | {in_cells: column}).items()}
            time, theta = header.time or values["time"], temperature or values["temperature"]
            yield (time, values["factor"], theta, values["thickness"]), grid.place(row, column)
