"""The `.fire` file that some tables need, with the open choices marked."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from fireclause.checking import loading
from fireclause.checking.inputs.files import read_files
from fireclause.dsl.source import Source
from fireclause.errors import Diagnostic, InputError, Refusal
from fireclause.importers.cases import listed
from fireclause.importers.columns import quoted
from fireclause.importers.contents import Contents
from fireclause.importers.grid import has_number
from fireclause.importers.headings import recognise
from fireclause.importers.layouts import FORCE_LAYOUTS
from fireclause.importers.members import TAG
from fireclause.importers.saf import is_saf
from fireclause.importers.workbooks import read_grids


def starter_for(tables: Sequence[Path], path: Path) -> str:
    """Raises `InputError` for a file that is no table."""
    loading.load()
    understood, lines = [], [f"# fireclause check {path.name}", "# Settle each CHOOSE first.", ""]
    lines += ['project "" { annex: EN }  # CHOOSE: EN for the recommended values, or DE, AT, NL, SE', ""]
    for table in tables:
        name = Path(os.path.relpath(table, path.parent)).as_posix()
        try:
            faults: Sequence[Diagnostic] = read_files([table])[0].faults
        except InputError as error:
            faults = error.diagnostics
        if not faults:
            understood.append(table)
            lines.append(f'table "{name}" {{}}')
            continue
        if not table.is_file() or not Source.open(table).is_table or not _needs_a_description(table):
            raise InputError(faults)
        lines += _description(table, name)
    found = read_files(understood)[1]
    lines += [*_cases(found), *_members(found), "", 'require R30 for all { source: "Fire concept" }  # CHOOSE', ""]
    return "\n".join(lines)


def _needs_a_description(table: Path) -> bool:
    """A program's export needs none, and its fault is to be mended in the file."""
    with suppress(Refusal):
        return not any(is_saf([grid]) or recognise(grid, FORCE_LAYOUTS) for grid in read_grids(Source.open(table)))
    return False


def _description(table: Path, name: str) -> Iterator[str]:
    rows = next((grid.rows for grid in read_grids(Source.open(table))), [])
    headers = [
        text
        for row in rows[:5]
        if sum(map(bool, row.cells)) > 1 and not any(map(has_number, row.cells))
        for text in row.cells
        if text
    ]
    if any(re.match(r"(?i)time|zeit", row.cells[0]) for row in rows[:5]):
        yield f'fire recorded {{ model: table; file: "{name}"; column: all }}  # CHOOSE; use it with `under`'
        return
    yield f'table "{name}" {{  # CHOOSE its columns from: {_one_line(", ".join(headers[:40]))}'
    for key in ("member", "case", "at", "N", "Vy", "Vz", "My", "Mz", "Mx", "material", "section"):
        yield f'  # {key}: ""'
    yield "  # compression: negative  # or positive"
    yield "}"


def _cases(found: Contents) -> Iterator[str]:
    if names := [_one_line(quoted(case)) for case in found.cases.unknown]:
        yield "\n# CHOOSE for each case: an action (permanent, imposed, snow or wind), or a place in one list of"
        yield '# `combinations`, where "CO*" names many.'
        yield from (f"# action {name} {{ type: CHOOSE }}" for name in names)
        yield "combinations {"
        yield from (f"  # {key}: {', '.join(names)}" for key in ("fire", "design", "ignore"))
        yield "}"


def _members(found: Contents) -> Iterator[str]:
    members = found.imported.by_name
    if named := {name.text: None for name, _ in found.forces if name.text.strip('"') not in members}:
        yield f"\n# CHOOSE: describe {_one_line(listed(named))} in `member` blocks, unless a table does."
    if not members:
        return
    yield f"\nlayer {TAG} {{  # for all {len(members)} members; a `member` block of the same name goes before it"
    for key, example in (("material", "S235"), ("section", "HEA 200")):
        if any(
            key not in member.known | member.unknown and "kind" not in member.unknown for member in members.values()
        ):
            yield f"  # {key}: {example}  # CHOOSE: the export lacks it"
    yield "  # exposed: bottom, left, right  # CHOOSE; unstated: all"
    yield "  # buckling_length: 4 m  # CHOOSE; none is guessed"
    yield "  # lateral_buckling_length: 4 m  # CHOOSE; or restrained"
    yield "}"
    for name in dict.fromkeys(tag for member in members.values() if member.unknown for tag in member.tags[1:]):
        yield _one_line(f"# layer {name} {{ … }}  # CHOOSE: it may give its members a section or a material of ours")
    reasons: dict[str, list[str]] = {}
    for name, member in members.items():
        if member.unknown:
            reasons.setdefault(" and ".join(value.text for value in member.unknown.values()), []).append(name)
    yield from (_one_line(f"# Not checked, as {reason}: {listed(names)}") for reason, names in reasons.items())


def _one_line(text: str) -> str:
    """Users' text must not end a comment."""
    return " ".join(text.split())
