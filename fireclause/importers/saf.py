"""Workbooks in the Structural Analysis Format: their members, and the forces on them."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Remark, Value
from fireclause.errors import Refusal
from fireclause.importers.columns import FORCES, cell, quoted
from fireclause.importers.grid import Grid, Row, split_header
from fireclause.importers.tables import TableContents
from fireclause.rules.data.names import grade_row, is_catalogued

MEMBERS = "structuralcurvemember"
_FORCES = "resultinternalforce1d"
_READ = (MEMBERS, "structuralmaterial", "structuralcrosssection", _FORCES, "structuralloadcombination")
_OTHER_ELEMENTS = {"structuralsurfacemember": "a slab, wall or shell", "structuralcurvememberrib": "a rib of a slab"}
_ONLY_DESCRIBE = ("project", "model", "structuralpointconnection")
_IN_METRIC = {
    "in": "* 25.4 mm",
    "ft": "* 304.8 mm",
    "kip": "* 4.44822 kN",
    "kipft": "* 1.35582 kNm",
    "kipin": "* 0.112985 kNm",
}


class Record(NamedTuple):
    """A row, with its cells by their headers."""

    grid: Grid
    row: Row
    columns: dict[str, tuple[int, str]]

    def text(self, header: str) -> str:
        return self.row.get(self.columns[header][0]) if header in self.columns else ""

    def value(self, header: str, text: str) -> Value:
        return cell(self.grid, self.row, self.columns.get(header, (0,))[0], text)

    def quantity(self, header: str, number: str) -> str:
        if not (unit := self.columns[header][1]):
            raise Refusal(f"the column `{header}` has no unit", self.value(header, "").place)
        return f"{number} {_IN_METRIC.get(re.sub(r'[^a-z]', '', unit.lower()), unit)}"


def is_saf(grids: list[Grid]) -> bool:
    return any(grid.sheet.lower() == MEMBERS for grid in grids)


def read_saf(grids: list[Grid], folder: Path, reading: Reading, found: TableContents) -> None:
    """A member's block holds what is understood of it, and in `unchecked` what is not."""
    sheets = {grid.sheet.lower(): list(_records(grid)) for grid in grids}
    materials, sections, combinations = (
        {record.text("name"): record for record in sheets.get(f"structural{sheet}", ())}
        for sheet in ("material", "crosssection", "loadcombination")
    )
    twin_sections = _ambiguous(sheets.get("structuralcrosssection", []))
    twin_materials = _ambiguous(sheets.get("structuralmaterial", []))
    for record in sheets[MEMBERS]:
        with reading.collecting(record.value("name", "").place):
            section = _named(record, "cross section", sections)
            fields = [_material(_named(section, "material", materials)), _section(record, section), *_layer(record)]
            block = Block("member", record.value("name", quoted(record.text("name"))), folder, fields)
            doubts = twin_sections.get(section.text("name")), twin_materials.get(section.text("material"))
            block.remarks += filter(None, doubts)
            found.members.append(block)
    for sheet, what in _OTHER_ELEMENTS.items():
        for record in sheets.get(sheet, ()):
            fields = [("unchecked", record.value("name", f"it is {what}")), *_layer(record)]
            found.members.append(Block("member", record.value("name", quoted(record.text("name"))), folder, fields))
    left_out: dict[str, None] = {}
    twin_combinations = _ambiguous(sheets.get("structuralloadcombination", []))
    found.unread_forces.extend(g for g in grids if g.sheet.lower().startswith(_FORCES) and g.sheet.lower() != _FORCES)
    for record in sheets.get(_FORCES, ()):
        with reading.collecting(record.value("member", "").place):
            if twins := twin_combinations.get(record.text("load combination")):
                raise Refusal(f"{twins.en}, and so its forces cannot be placed")
            if case := _case(record, combinations):
                forces = Block("forces", case, folder, list(_forces(record)))
                found.forces.append((record.value("member", quoted(record.text("member"))), forces))
            else:
                left_out[f"`{record.text('load combination')}`"] = None
    file = grids[0].name.rpartition("[")[0]
    known = (*_READ, *_OTHER_ELEMENTS, *_ONLY_DESCRIBE)
    if unread := ", ".join(g.sheet for g in grids if g.sheet.lower() not in known and len(g.rows) > 1):
        reading.remarks.append((f"{file}: sheets not read: {unread}.", f"{file}: Blätter nicht gelesen: {unread}."))
    if names := ", ".join(left_out):
        english = f"{file}: only accidental combinations are read, and so not {names}."
        reading.remarks.append((english, f"{file}: Nur außergewöhnliche Kombinationen zählen, also nicht {names}."))


def _records(grid: Grid) -> Iterator[Record]:
    headers = [split_header(text) for text in grid.rows[0].cells] if grid.rows else []
    columns = {name.lower(): (index, unit) for index, (name, unit) in enumerate(headers)}
    for index, (name, _) in enumerate(headers):
        if name and grid.sheet.lower() in _READ and columns[name.lower()][0] != index:
            raise Refusal(f"two columns are named `{name}`", grid.place(grid.rows[0], index))
    return (Record(grid, row, columns) for row in grid.rows[1:])


def _named(record: Record, header: str, among: dict[str, Record]) -> Record:
    if (name := record.text(header)) not in among:
        raise Refusal(unknown(header, name, among), record.value(header, "").place)
    return among[name]


def _ambiguous(records: list[Record]) -> dict[str, Remark]:
    """By name, a doubt for each that two different rows share."""
    first: dict[str, Record] = {}
    found = {}
    for record in records:
        name, sheet = record.text("name"), record.grid.name
        if first.setdefault(name, record).row.cells != record.row.cells:
            english, german = f"Two rows of {sheet} are named `{name}`", f"Zwei Zeilen in {sheet} heißen `{name}`"
            found[name] = Remark("", english, german, is_doubt=True)
    return found


def _layer(record: Record) -> list[tuple[str, Value]]:
    return [("tags", record.value("layer", quoted(layer)))] if (layer := record.text("layer")) else []


def _material(record: Record) -> tuple[str, Value]:
    """Only the quality counts, since programs fill the moduli with anything."""
    quality = re.sub(r"\s*\(.*", "", record.text("quality"))
    dataset, name = grade_row(quality) or (None, "")
    if dataset and dataset.rows[name]["system"] == record.text("type").lower():
        return "material", record.value("quality", quality)
    return "unchecked", record.value("quality", f"its material is {record.text('type').lower()} {quality}")


def _section(member: Record, record: Record) -> tuple[str, Value]:
    kind, shape = record.text("cross-section type").lower(), record.text("shape").lower()
    sizes = [size.strip() for size in record.text("parameters").split(";")]
    if member.text("arbitrary definition"):
        return "unchecked", member.value("arbitrary definition", "its section varies")
    if set(member.text("segments").lower().replace(" ", "").split(";")) - {"line", ""}:
        return "unchecked", member.value("segments", "it is curved")
    if kind == "manufactured" and is_catalogued(record.text("profile")):
        return "section", record.value("profile", record.text("profile"))
    if kind == "parametric" and (shape, len(sizes)) in (("rectangle", 2), ("circle", 1)):
        width_first = ", ".join(record.quantity("parameters", size) for size in reversed(sizes))
        return "section", record.value("parameters", f"{'rect' if shape == 'rectangle' else 'round'}({width_first})")
    if (kind, shape, len(sizes), record.columns.get("parameters", (0, ""))[1]) == ("parametric", "pipe", 2, "mm"):
        return "section", record.value("parameters", f"CHS {'x'.join(sizes)}")
    what = record.text("profile") or record.text("shape") or kind
    return "unchecked", record.value("shape", f"its section is `{what}`")


def _case(record: Record, combinations: dict[str, Record]) -> Value | None:
    if "combination" not in record.text("result for").lower() and record.text("load case"):
        return record.value("load case", record.text("load case"))
    category = _named(record, "load combination", combinations).text("category").lower()
    return record.value("load combination", "fire") if category.startswith("als") or "accidental" in category else None


def _forces(record: Record) -> Iterator[tuple[str, Value]]:
    for key, header in (("at", "section at"), *((force, force.lower()) for force in FORCES)):
        if record.text(header):
            yield key, record.value(header, record.quantity(header, record.text(header)))
        elif key != "at":
            raise Refusal(f"`{key}` is empty or missing; write 0 if there is none", record.value(header, "").place)
