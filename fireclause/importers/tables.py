"""Finds out what each sheet of a file is, and has it read."""

from collections.abc import Iterator
from pathlib import Path

from fireclause.errors import Place, Refusal
from fireclause.importers.cases import BOUND_IN_A_CASE, listed
from fireclause.importers.columns import FORCES, KNOWN, Headers, TableColumn
from fireclause.importers.contents import TableFile
from fireclause.importers.exports import Export
from fireclause.importers.force_tables import ForceTable
from fireclause.importers.grid import Grid
from fireclause.importers.headings import Recognised, recognise
from fireclause.importers.layouts import FORCE_LAYOUTS, LISTINGS, Layout
from fireclause.importers.listings import entries_of
from fireclause.importers.member_tables import MemberTable
from fireclause.importers.spellings import plain_header, split_header

_PLAIN = Layout("")
_PASSED_OVER = {"totals": "Summenzeilen", "mode shapes": "Zeilen von Eigenformen"}


def read_tables(grids: list[Grid], file: TableFile) -> None:
    """Adds to `file.found`. Raises `Refusal`."""
    headers = Headers(file.reading.kinds["member"].every_reader(), file.described.headers)
    layouts = () if file.described.headers else (*FORCE_LAYOUTS, *LISTINGS)
    sheets = [(grid, recognise(grid, layouts)) for grid in grids]
    is_export = any(recognised for _, recognised in sheets)
    listings = [(grid, recognised) for grid, recognised in sheets if recognised and recognised.layout in LISTINGS]
    for grid, listing in listings:
        layout = listing.layout
        file.found.listed += [(entry, file.folder) for entry in entries_of(grid, listing)]
        file.warn(f"{grid.name} is read as a list of {layout.program}.", f"{grid.name}: Liste aus {layout.program}.")
    unread = []
    for grid, recognised in sheets:
        if recognised is None and (recognised := _plain_table(grid, headers, is_export)) is None:
            unread.append(grid)
        elif recognised.layout not in LISTINGS:
            _read(grid, recognised, headers, file)
    _note_unread(unread, len(unread) == len(grids), headers, file)


def _plain_table(grid: Grid, headers: Headers, is_export: bool) -> Recognised | None:
    """Beside a program's tables, a sheet with names and materials is one of its own, and lists no members."""
    columns, start = headers.columns(grid)
    keys = {column.key for column in columns}
    if not columns or (is_export and ("case" not in keys or keys.isdisjoint(FORCES))):
        return None
    return Recognised(_PLAIN, columns, start)


def _read(grid: Grid, recognised: Recognised, headers: Headers, file: TableFile) -> None:
    layout, start, described = recognised.layout, recognised.start, file.described
    columns, header = list(_as_described(recognised.columns, file)), grid.rows[start - 1]
    keys = {column.key for column in columns}
    for key in (key for key in described.headers if key not in keys):
        found = listed(column.header for column in columns if column.header)
        raise Refusal(f"there is no column `{described.headers[key]}`, but {found}", grid.place(header, 0))
    if layout.program and described.compression and (layout.end_forces or described.compression != layout.compression):
        raise Refusal(f"the signs of {layout.program} are known; remove `compression`", grid.place(header, 0))
    if layout is _PLAIN:
        headers.refuse_doubtful(grid, header, columns)
    headers.refuse_data_above(grid, start, columns)
    grid = grid.with_style_of([column.position for column in columns if column.key not in ("name", "case", KNOWN)])
    file.reading.styles.append(grid.style)
    if keys.isdisjoint(FORCES) and ("case" in keys or described.case):
        message = "this table has cases, but no forces that we know; describe its columns in a `table` block"
        raise Refusal(message, grid.place(header, 0))
    if keys.isdisjoint(FORCES):
        MemberTable(grid, columns, header, start, file).read()
    elif layout.program or _has_bounds(grid, columns) or described.case or described.compression or described.sagging:
        export = Export(grid, Recognised(layout, columns, start), file)
        ForceTable(*export.plain(), header, 0, file).read()
        _tell_how_it_was_read(grid.name, layout, columns, export, file)
    else:
        table = ForceTable(grid, columns, header, start, file)
        table.read()
        table.note_courses()


def _has_bounds(grid: Grid, columns: list[TableColumn]) -> bool:
    """Whether a column or the names of cases tell of Max and Min rows."""
    cases = (cells[c.position] for c in columns if c.key == "case" for cells in grid.samples if c.position < len(cells))
    return any(column.key == "step" for column in columns) or any(map(BOUND_IN_A_CASE.fullmatch, set(cases)))


def _as_described(columns: list[TableColumn], file: TableFile) -> Iterator[TableColumn]:
    ignored = set()
    for written in file.described.ignored:
        name, unit = split_header(written)
        named = [c for c in columns if c.header.lower() == name.lower() and unit in ("", c.unit)]
        if len(named) > 1:
            raise Refusal(f"`ignore: {written}` fits several columns; name one by its number", Place(file.name))
        ignored |= {written} | {str(column.position + 1) for column in named}
    for column in columns:
        if str(column.position + 1) in ignored:
            yield column._replace(key=KNOWN)
        else:
            yield column._replace(unit=column.unit or file.described.units.get(column.key, ""))


def _tell_how_it_was_read(
    name: str, layout: Layout, columns: list[TableColumn], export: Export, file: TableFile
) -> None:
    renamed = [c for c in columns if c.key in FORCES and not plain_header(c.header).startswith(c.key.lower())]
    said = []
    if layout.program:
        said.append((f"it is read as a table of {layout.program}", f"gelesen als Tabelle aus {layout.program}"))
    if pairs := ", ".join(f"`{column.header}` = {column.key}" for column in renamed):
        said.append((pairs, pairs))
    said += [(f"the sign of {key} is turned round", f"Vorzeichen von {key} umgekehrt") for key in export.turned]
    if layout.end_forces:
        said.append(
            (
                "the first row of each pair is the start, whose signs are turned round",
                "Vorzeichen am Stabanfang umgekehrt",
            )
        )
    if export.has_envelopes:
        said.append(("Max and Min rows are paired in the worst way", "Max und Min ungünstigst kombiniert"))
    for what, count in export.passed_over.items():
        said.append((f"{count} rows of {what} are passed over", f"{count} {_PASSED_OVER[what]} übergangen"))
    if said:
        file.warn(*(f"{name}: {'; '.join(parts)}." for parts in zip(*said, strict=True)))


def _note_unread(unread: list[Grid], are_all: bool, headers: Headers, file: TableFile) -> None:
    if are_all:
        wanted = "`name` and `material` or `section`, or `member`, `case` and `N [kN]`"
        mend = f'describe another layout with `table "{Path(file.name).name}" {{ … }}`'
        gas = "gas temperatures are named by the `file` of a `fire`"
        message = f"no table of members or forces is found; it needs headers such as {wanted}; {mend}; {gas}"
        raise Refusal(message, Place(file.name))
    for grid in unread:
        title = grid.rows[0].cells[0]
        is_another_table = title.startswith("TABLE:") and not any(
            word in title for word in ("Beam", "Column", "Brace", "Frames")
        )
        if (headers.name_forces(grid) and not is_another_table) or "Material Overwrite" in title:
            file.found.unread_forces.append(grid)
    if len(unread) == 1:
        file.warn(f"{unread[0].name} is not read.", f"{unread[0].name} wird nicht gelesen.")
    elif unread:
        names = ", ".join(grid.sheet for grid in unread)
        file.warn(f"{file.name}: sheets not read: {names}.", f"{file.name}: Blätter nicht gelesen: {names}.")
