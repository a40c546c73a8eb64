"""Files of every form to one set of blocks: `.fire` files, tables and SAF workbooks."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from fireclause.checking.inputs.sharing import apply_variant, element_blocks, resolve_likes
from fireclause.dsl.reading import Reading
from fireclause.dsl.source import TABLES, Source
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Remark, Value, unquoted
from fireclause.engine.library import LIBRARY
from fireclause.errors import InputError, Place, Refusal
from fireclause.importers.grid import Grid, read_grids
from fireclause.importers.saf import is_saf, read_saf
from fireclause.importers.tables import TableContents, read_table


def read_inputs(inputs: Iterable[Path | Source], variant: str | None = None) -> Reading:
    """Raises `InputError` if a file cannot be read at all."""
    reading = Reading(LIBRARY.kinds)
    found = TableContents([], [], [])
    from_saf: list[Block] = []
    unreadable = False
    for item in {item.resolve() if isinstance(item, Path) else item: item for item in inputs}.values():
        try:
            source = Source.open(item) if isinstance(item, Path) else item
            if source.name.lower().endswith((".xls", ".ods")):
                raise Refusal("save this workbook as .xlsx or .csv", Place(source.name))
            if source.name.lower().endswith(TABLES):
                from_saf += _add_tables(source, reading, found)
            else:
                reading.add_source(source)
        except Refusal as refusal:
            unreadable = True
            reading.note(refusal, None)
    if unreadable:
        # What an unreadable file defines is unknown, so every reference into it would be a false alarm.
        raise InputError(reading.faults)
    _merge_members(reading, found.members, set(from_saf))
    _attach_forces(reading, found.forces)
    _doubt_members_named_in(found.unread_forces, reading)
    if variant:
        with reading.collecting():
            apply_variant(reading, variant)
    resolve_likes(reading, {forces for _, forces in found.forces})
    for block in element_blocks(reading):
        _settle_support(block)
    return reading


def _add_tables(source: Source, reading: Reading, found: TableContents) -> list[Block]:
    """Returns the members that come from a SAF workbook."""
    reading.sources.append(source)
    grids = [grid for grid in read_grids(source) if grid.rows]
    reading.styles += [grid.style for grid in grids]
    if is_saf(grids):
        before = len(found.members)
        read_saf(grids, source.folder, reading, found)
        return found.members[before:]
    unread = [grid.name for grid in grids if not read_table(grid, source.folder, reading, found)]
    if len(unread) == len(grids):
        headers = "`name` and `material` or `section`, or `member`, `case` and `N [kN]`"
        mend = "gas temperatures are named by the `file` of a `fire`"
        raise Refusal(
            f"no table of members or forces is found; it needs headers such as {headers}; {mend}", Place(source.name)
        )
    reading.remarks += [(f"{name} is not read.", f"{name} wird nicht gelesen.") for name in unread]
    return []


def _merge_members(reading: Reading, members: list[Block], from_saf: set[Block]) -> None:
    """A `member` block adds to the row of the same name. It may overrule a SAF workbook, which a program wrote."""
    written = set(reading.blocks)
    by_program = {value.place for block in from_saf for _, value in block.fields}
    in_workbooks: dict[str, Block] = {}
    for row in members:
        with reading.collecting(row.place):
            if row in from_saf:
                _require_alike(in_workbooks.setdefault(row.name, replace(row, fields=list(row.fields))), row)
            if (block := reading.block("member", row.name)) is None:
                reading.add_block(row)
                continue
            if block not in written and block.place.file == row.place.file:
                _require_alike(block, row)
            block.remarks += row.remarks
            for key, value in row.fields:
                _merge_field(block, key, value, by_program)


def _merge_field(block: Block, key: str, value: Value, by_program: set[Place]) -> None:
    if (own := block.get(key)) is None or key == "unchecked":
        block.fields.append((key, value))
        return
    if own.text == value.text:
        return
    if key == "tags":
        value = own._replace(text=f"{own.text}, {value.text}")
    elif value.place in by_program:
        return
    elif own.place not in by_program:
        raise Refusal(f"`{key}` is already set at {own.key}; remove one of them", value.place)
    block.fields = [(k, value if k == key else v) for k, v in block.fields]


def _require_alike(block: Block, row: Block) -> None:
    """A table with forces repeats its member in each row."""
    if not all(any(k == key and own.text == value.text for k, own in block.fields) for key, value in row.fields):
        raise Refusal(f"member `{row.name}` is already defined at {block.place}")


def _attach_forces(reading: Reading, forces: list[tuple[Value, Block]]) -> None:
    elements = {block.name: block for block in element_blocks(reading)} if forces else {}
    for name, block in forces:
        with reading.collecting(name.place):
            if unquoted(name.text) not in elements:
                raise Refusal(unknown("member", unquoted(name.text), elements, "no file or table defines it"))
            element = elements[unquoted(name.text)]
            element.blocks.append(block)
            element.remarks += [remark for remark in block.remarks if remark not in element.remarks]


def _doubt_members_named_in(unread: list[Grid], reading: Reading) -> None:
    for grid in unread:
        named = {text for row in grid.rows for text in row.cells}
        english = f"{grid.name} names it and holds forces, but is not read; see its name and its headers"
        german = f"{grid.name} nennt es und enthält Schnittgrößen, wird aber nicht gelesen"
        for block in (block for block in element_blocks(reading) if block.name in named):
            block.remarks.append(Remark("", english, german, is_doubt=True))


def _settle_support(block: Block) -> None:
    """A member of a workbook that still lacks its material or section becomes an `unchecked` element."""
    reasons = [value for key, value in block.fields if key == "unchecked"]
    if reasons and block.get("material") and block.get("section"):
        block.fields = [(key, value) for key, value in block.fields if key != "unchecked"]
    elif reasons:
        reason = reasons[0]._replace(
            text=" and ".join(value.text for value in reasons).replace('"', "'").replace(":", "")
        )
        block.kind, block.blocks = "unchecked", []
        block.fields = [("reason", reason), *((key, value) for key, value in block.fields if key == "tags")]
