"""The tables in which a program lists its members, sections and materials."""

import re
from collections.abc import Iterator

from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Value
from fireclause.errors import Refusal
from fireclause.importers.columns import cell, quoted
from fireclause.importers.contents import Contents
from fireclause.importers.grid import Grid
from fireclause.importers.headings import Recognised

_MOST_IN_A_RANGE = 100_000


def bring_listed_members(reading: Reading, found: Contents) -> None:
    """The listings refer to each other by name."""
    entries = [entry for entry, _ in found.listed]
    types = {entry["material"].text: entry["type"].text for entry in entries if {"material", "type"} <= entry.keys()}
    materials = {
        entry["section"].text: entry["material"] for entry in entries if {"section", "material"} <= entry.keys()
    }
    imported = found.imported
    for entry, folder in found.listed:
        with reading.collecting():
            for name in _members(entry):
                member = imported.member(name, folder)
                if (course := entry.get("course")) and course.text != "Uniform":
                    imported.set_unknown(member, "section", course, "varies")
                if section := entry.get("section"):
                    imported.set_section(member, section)
                    if material := entry.get("material") or materials.get(section.text):
                        imported.set_material(member, material, types.get(material.text, ""))


def entries_of(grid: Grid, recognised: Recognised) -> Iterator[dict[str, Value]]:
    columns = [column for column in recognised.columns if column.key in recognised.layout.headers]
    for row in grid.rows[recognised.start :]:
        filled = (column for column in columns if row.get(column.position))
        yield {column.key: cell(grid, row, column.position, grid.word(row, column.position)) for column in filled}


def _members(entry: dict[str, Value]) -> Iterator[Value]:
    """One name, or numbers as in `10-33,84`."""
    if name := entry.get("name"):
        yield name._replace(text=quoted(name.text))
    if numbers := entry.get("members"):
        for part in numbers.text.split(","):
            found = re.fullmatch(r"\s*(\d+)(?:-(\d+))?\s*", part)
            if not found or not 0 <= int(found[2] or found[1]) - int(found[1]) < _MOST_IN_A_RANGE:
                raise Refusal("expected the numbers of members, as in `10-33,84`", numbers.place)
            first, last = int(found[1]), int(found[2] or found[1])
            yield from (numbers._replace(text=str(number)) for number in range(first, last + 1))
