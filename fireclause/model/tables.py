"""Tables of members and of forces, as the blocks that a user would have written."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from fireclause.dsl.fields import Amount
from fireclause.dsl.grid import Grid, Row, is_number, split_header
from fireclause.dsl.kind import Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block, Remark, Value
from fireclause.errors import Refusal, closest
from fireclause.model.member import Member
from fireclause.units import parse_unit

FORCES = ("N", "Vy", "Vz", "My", "Mz", "Mx")
_HEADERS = {
    "name": "name member membername memberno stab stabnr stabname bauteil position pos bezeichnung",
    "case": "case loadcase action lastfall lf einwirkung",
    "at": "at x station location locationx stelle stellex sectionat",
    "N": "n nx normalkraft axialforce",
    "Vy": "vy qy",
    "Vz": "vz qz",
    "My": "my",
    "Mz": "mz",
    "Mx": "mx mt t torsion",
    "material": "baustoff werkstoff festigkeitsklasse grade",
    "section": "querschnitt profil profile crosssection",
    "exposed": "beflammung beflammt exposure brandbeanspruchung",
    "span": "spannweite stützweite",
    "buckling_length": "knicklänge",
    "buckling_length_y": "knicklängey",
    "buckling_length_z": "knicklängez",
    "lateral_buckling_length": "kipplänge",
    "protection": "bekleidung schutz brandschutz",
    "tags": "tag gruppe layer",
    "like": "template vorlage wie",
}
_GERMAN_WORDS = {
    "unten": "bottom",
    "links": "left",
    "rechts": "right",
    "oben": "top",
    "alle": "all",
    "allseitig": "all",
    "gehalten": "restrained",
}
_BASES = {"fire": "fire", "brand": "fire", "design": "design", "bemessung": "design"}
_TITLE_ROWS = 20


class Column(NamedTuple):
    position: int
    key: str  # empty if the header is none of ours
    header: str
    unit: str


class Tabled(NamedTuple):
    """What tables say: members, and forces with the cell that names their member."""

    members: list[Block]
    forces: list[tuple[Value, Block]]


def cell(grid: Grid, row: Row, column: int, text: str) -> Value:
    place = grid.place(row, column)
    return Value(text, place, place, grid.style)


def quoted(name: str) -> str:
    return name if re.fullmatch(r"\w[\w.\-/]*", name) else '"' + name.replace('"', "'") + '"'


def read_table(grid: Grid, folder: Path, reading: Reading, found: Tabled) -> bool:
    """Adds to `found`. False if the grid is no table of ours."""
    columns, start = _columns(grid)
    by_key = {column.key: column for column in columns if column.key}
    if "name" not in by_key or len(by_key) < 2:
        return False
    header = grid.rows[start - 1]
    _refuse_doubtful_headers(grid, header, columns)
    has_forces = any(key in by_key for key in FORCES)
    if has_forces and "case" not in by_key:
        raise Refusal("forces need a column `case`, which names an action, `fire` or `design`", grid.place(header, 0))
    fields = [column for key, column in by_key.items() if key not in ("name", "case", "at", *FORCES)]
    doubts = [_unread_forces(grid, c) for c in columns if not c.key and _holds_forces(c, grid.rows[start:])]
    name, case = None, None
    for row in grid.rows[start:]:
        with reading.collecting(grid.place(row, 0)):
            if row.cells == header.cells:
                continue  # repeated on each page
            if any(row.cells[len(columns) :]):
                mend = "quote a cell that holds the separator, as a list or a decimal comma may"
                raise Refusal(f"this row has more cells than the header; {mend}", grid.place(row, len(columns)))
            if written := row.get(by_key["name"].position):
                name, case = cell(grid, row, by_key["name"].position, quoted(written)), None
            if name is None or not (written or has_forces):
                raise Refusal("this row names no member", grid.place(row, by_key["name"].position))
            stated = [(c.key, _value(grid, row, c)) for c in fields if row.get(c.position)]
            if stated or not has_forces:
                found.members.append(Block("member", name, folder, stated))
            if has_forces:
                case = _case(grid, row, by_key["case"], case)
                forces = list(_forces(grid, row, by_key))
                found.forces.append((name, Block("forces", case, folder, forces, remarks=doubts)))
    if unread := [c for c in columns if not c.key and any(row.get(c.position) for row in grid.rows[start:])]:
        names = ", ".join(f"`{column.header}`" if column.header else str(column.position + 1) for column in unread)
        reading.remarks.append(
            (f"{grid.name}: columns not read: {names}.", f"{grid.name}: Spalten nicht gelesen: {names}.")
        )
    return True


def _holds_forces(column: Column, rows: list[Row]) -> bool:
    texts = (f"{row.get(column.position)} {column.unit}".strip() for row in rows)
    return any(re.fullmatch(r"[-−+\d.,e ]*[1-9][\d.,e ]*[kM]?N\W?[cm]?m?", text, re.IGNORECASE) for text in texts)


def _unread_forces(grid: Grid, column: Column) -> Remark:
    return Remark(
        "",
        f"The column `{column.header}` of {grid.name} holds forces, but is none of {', '.join(FORCES)}",
        f"Die Spalte `{column.header}` in {grid.name} enthält Schnittgrößen, heißt aber nicht {', '.join(FORCES)}",
        is_doubt=True,
    )


def _case(grid: Grid, row: Row, column: Column, before: Value | None) -> Value:
    if not (text := row.get(column.position) or (before and before.text)):
        raise Refusal("this row names no case", grid.place(row, column.position))
    return cell(grid, row, column.position, _BASES.get(text.lower(), text))


def _forces(grid: Grid, row: Row, by_key: dict[str, Column]) -> Iterator[tuple[str, Value]]:
    for key in ("at", *FORCES):
        if column := by_key.get(key):
            if row.get(column.position):
                yield key, _value(grid, row, column)
            elif key != "at":
                raise Refusal(f"`{column.header}` is empty; write 0 if there is none", grid.place(row, column.position))


def _value(grid: Grid, row: Row, column: Column) -> Value:
    text = row.get(column.position)
    if re.fullmatch(r"#[A-Z/0]+[!?]?", text):
        raise Refusal(f"this cell holds the spreadsheet's error `{text[:20]}`", grid.place(row, column.position))
    measured = column.key in FORCES or column.key == "at" or isinstance(_fields().get(column.key), Amount)
    if measured and is_number(text.replace("−", "-")):
        if not column.unit:
            mend = "write it in the header, as in `N [kN]`, or in each cell"
            raise Refusal(f"the column `{column.header}` has no unit; {mend}", grid.place(row, column.position))
        text = f"{text} {column.unit}"
    elif column.key == "section" and column.unit and re.fullmatch(r"[\d.,]+\s*[x×/]\s*[\d.,]+", text):
        text = f"{text} {column.unit}"
    elif measured or column.key == "exposed":
        text = re.sub(r"[^\W\d]+", lambda word: _GERMAN_WORDS.get(word[0].lower(), word[0]), text)
    return cell(grid, row, column.position, text)


def _columns(grid: Grid) -> tuple[list[Column], int]:
    """With the index of the first row of data."""
    for index, row in enumerate(grid.rows[:_TITLE_ROWS]):
        below = grid.rows[index + 1] if index + 1 < len(grid.rows) else Row(0, [])
        twofold = any(_is_unit(text) or _key(text) in FORCES for text in below.cells[1:])
        twofold = twofold and not any(map(is_number, below.cells)) and _key(below.get(0)) != "name"
        columns = _two_rows(row, below) if twofold else [_column(i, text) for i, text in enumerate(row.cells)]
        keys = {column.key for column in columns} - {""}
        if "name" in keys and len(keys) > 1:
            return columns, index + 1 + twofold
    return [], 0


def _column(position: int, text: str) -> Column:
    name, unit = split_header(text)
    return Column(position, _key(text), name, unit)


def _two_rows(upper: Row, lower: Row) -> list[Column]:
    """A heading over several columns stands in the first of them, and so does its unit."""
    columns, spanning = [], ""
    for position in range(max(len(upper.cells), len(lower.cells))):
        spanning = upper.get(position) or spanning
        own, beneath = _column(position, upper.get(position)), lower.get(position)
        if _is_unit(beneath):
            columns.append(own._replace(unit=beneath.strip("[]() ")))
        else:
            column = _column(position, beneath)
            named = column if column.key or not own.header else own
            columns.append(named._replace(unit=column.unit or (split_header(spanning)[1] if named.header else "")))
    return columns


def _refuse_doubtful_headers(grid: Grid, header: Row, columns: list[Column]) -> None:
    seen = set()
    for column in columns:
        place = grid.place(header, column.position)
        if column.key in seen:
            raise Refusal(f"two columns stand for `{column.key}`", place)
        if column.key:
            seen.add(column.key)
        elif re.fullmatch(r"[kM]?N\W?[cm]?m?", column.unit):
            raise Refusal(f"`{column.header}` holds forces, but is none of {', '.join(FORCES)}", place)
        elif (
            len(column.header) > 5
            and (near := closest(column.header, _fields()))
            and near[:3] == column.header[:3].lower()
        ):
            raise Refusal(f"unknown column `{column.header}`; did you mean `{near}`?", place)


def _is_unit(text: str) -> bool:
    bare = text.strip("[]() ")
    if bare in ("", "N", "C", "h", "s") and text == bare:
        return False  # more likely a name
    try:
        parse_unit(bare)
    except Refusal:
        return False
    return not is_number(bare)


def _key(header: str) -> str:
    return _keys().get(_plain(split_header(header)[0]), "")


def _plain(text: str) -> str:
    return re.sub(r"[\W_]", "", text.lower()).replace("ae", "ä").replace("ue", "ü")


@cache
def _keys() -> dict[str, str]:
    own = {_plain(key): key for key in _fields()}
    return own | {_plain(word): key for key, words in _HEADERS.items() for word in words.split()}


@cache
def _fields() -> dict[str, Reader]:
    readers = (item for variant in Member.variants() for item in variant.readers().items())
    return {key: reader for key, (_, reader) in readers if not reader.takes_blocks}
