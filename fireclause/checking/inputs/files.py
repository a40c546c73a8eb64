"""Files of every form to one set of blocks: `.fire` files, tables and SAF workbooks."""

import os
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from fireclause.checking.inputs import merging
from fireclause.checking.inputs.protecting import apply_protection
from fireclause.checking.inputs.sharing import apply_variant, resolve_likes
from fireclause.dsl.reading import Reading
from fireclause.dsl.source import GUESSED_ENCODING, Source
from fireclause.engine.library import LIBRARY
from fireclause.errors import InputError, Place, Refusal
from fireclause.importers.cases import Cases, listed
from fireclause.importers.contents import Contents, Description, TableFile
from fireclause.importers.listings import bring_listed_members
from fireclause.importers.members import ImportedMembers
from fireclause.importers.peaks import doubt_missed_peaks
from fireclause.importers.saf import Workbook, is_saf
from fireclause.importers.tables import read_tables
from fireclause.importers.workbooks import read_grids
from fireclause.model.project.imports import TableDescription

# The models and documents of other programs.
_FOREIGN = (
    ".ifc .ifczip .ifcxml .rf5 .rf6 .rs8 .rs9 .rtd .std .edb .e2k .sdb .s2k .esa .struxml .dwg .dxf .pdf .docx .ods"
)


class Edits:
    """Changes that a search tries, without touching the files. This one changes nothing."""

    def paste(self, reading: Reading) -> None:
        """Changes members as their user would, so that others inherit it."""

    def overrule(self, reading: Reading) -> None:
        """Changes members as a `protect` block would."""


def read_inputs(inputs: Iterable[Path | Source], variant: str | None = None, edits: Edits | None = None) -> Reading:
    """Raises `InputError` if a file cannot be read at all."""
    reading, found = read_files(inputs)
    for fault in found.cases.faults():
        reading.faults.append(fault)
    if ignored := listed(found.cases.ignored):
        reading.remarks.append((f"These cases are ignored: {ignored}.", f"Diese Lastfälle zählen nicht: {ignored}."))
    merging.add_members(reading, found)
    merging.add_forces(reading, found)
    if variant:
        with reading.collecting():
            apply_variant(reading, variant)
    edits = edits or Edits()
    edits.paste(reading)
    resolve_likes(reading, {forces for _, forces in found.forces})
    apply_protection(reading, reading.block("variant", variant) if variant else None)
    edits.overrule(reading)
    merging.settle(reading, found)
    return reading


def read_files(inputs: Iterable[Path | Source]) -> tuple[Reading, Contents]:
    """The `.fire` files come first, since they say how to read the tables. Raises `InputError`."""
    reading, sources = Reading(LIBRARY.kinds), []
    unreadable = False
    for item in {item.resolve() if isinstance(item, Path) else item: item for item in inputs}.values():
        try:
            sources.append(source := _opened(item))
            if not source.is_table:
                reading.add_source(source)
        except Refusal as refusal:
            unreadable = True
            reading.note(refusal, None)
    reading.sources, known = sources, len(reading.faults)
    namings = [naming for model in reading.models_of("combinations") for naming in model.namings()]
    found = Contents(Cases(namings, reading.names("action")), ImportedMembers(reading))
    tables = _with_descriptions(reading)
    for source, described in () if unreadable or len(reading.faults) > known else tables:
        try:
            _read_table_file(source, described, reading, found)
        except Refusal as refusal:
            unreadable = True
            reading.note(refusal, None)
    if unreadable or (len(reading.faults) > known and not found.forces):
        # What an unreadable file defines is unknown, so every reference into it would be a false alarm.
        raise InputError(reading.faults)
    bring_listed_members(reading, found)
    doubt_missed_peaks(found)
    return reading, found


def _opened(item: Path | Source) -> Source:
    name = item.as_posix() if isinstance(item, Path) else item.name
    refusal = Refusal("this format cannot be read; export a SAF workbook, or tables as .csv or .xlsx", Place(name))
    if Path(name).suffix.lower() in _FOREIGN.split():
        raise refusal
    source = Source.open(item) if isinstance(item, Path) else item
    if source.content.startswith((b"ISO-10303", b"%PDF")):
        raise refusal
    return source


def _with_descriptions(reading: Reading) -> list[tuple[Source, TableDescription | None]]:
    """Each table among the inputs, and each that a `table` block names."""
    tables: dict[str, tuple[Source, TableDescription | None]] = {}
    is_bundled = any(source.bundle is not None for source in reading.sources)  # then no path may be looked up
    resolved: Callable[[Path], str] = os.path.normpath if is_bundled else os.path.realpath
    for source in (source for source in reading.sources if source.is_table):
        tables[resolved(source.folder / Path(source.name).name)] = source, None
    for model in reading.models_of("table"):
        with reading.collecting(model.block.place):
            path = resolved(model.block.folder / model.name.replace("\\", "/"))
            source, before = tables.get(path) or (reading.attach(model.name, model.block.place), None)
            if before:
                raise Refusal(f"this file is already described at {before.block.place}")
            tables[path] = replace(source, stated_encoding=model.encoding), model
    return list(tables.values())


def _read_table_file(source: Source, model: TableDescription | None, reading: Reading, found: Contents) -> None:
    grids = read_grids(source)
    file = TableFile(source.name, source.folder, model.description() if model else Description(), reading, found)
    members, forces = len(found.members), len(found.forces)
    if is_saf(grids):
        reading.styles += [grid.style for grid in grids]
        Workbook(grids, file).read()
    else:
        read_tables(grids, file)
    if not any(grid.sheet for grid in grids) and source.encoding == GUESSED_ENCODING and not source.stated_encoding:
        names = [*(block.name for block in found.members[members:]), *(name.text for name, _ in found.forces[forces:])]
        if unsure := listed(name for name in (*names, *found.cases.unknown) if not name.isascii()):
            found.guessed_encodings.add(source.name)
            english = f"{source.name} is taken to be in {GUESSED_ENCODING}, which gives the names {unsure}."
            file.warn(english, f"{source.name} gilt als {GUESSED_ENCODING}; daraus folgen die Namen {unsure}.")
