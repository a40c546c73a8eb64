"""Workbooks in the Structural Analysis Format: their members, and the forces on them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fireclause.dsl.syntax import Block, Remark, Value
from fireclause.errors import Place, Refusal
from fireclause.importers.cases import COMBINED, IGNORED, listed
from fireclause.importers.columns import FORCES, quoted
from fireclause.importers.contents import Course, Description, TableFile
from fireclause.importers.grid import Grid, is_number, negated, why_no_number
from fireclause.importers.members import Imported
from fireclause.importers.peaks import in_our_units
from fireclause.importers.saf_records import Record, ambiguous, records
from fireclause.importers.spellings import plain_header, split_header
from fireclause.rules.mechanics import cold_formed_tubes

MEMBERS, _RIBS, _FORCES = "structuralcurvemember", "structuralcurvememberrib", "resultinternalforce1d"
_NAMED = ("material", "crosssection", "loadcombination", "loadcase", "loadgroup")
_OTHER_ELEMENTS = {"structuralsurfacemember": "a slab, wall or shell", _RIBS: "a rib of a slab"}
_READ = (MEMBERS, _FORCES, *_OTHER_ELEMENTS, *(f"structural{sheet}" for sheet in _NAMED))
_ONLY_DESCRIBE = ("project", "model", "structuralpointconnection")
_RESULT_HEADERS = {
    "member",
    "member rib",
    "load case",
    "load combination",
    "combination key",
    "section at",
    "index",
    "id",
}
_RESULT_HEADERS |= {force.lower() for force in FORCES}
_Y_ALONG_THE_DEPTH = {"Vy": "Vz", "Vz": "Vy", "My": "Mz", "Mz": "My"}
_ROUNDEST = 1.55  # the outer radius of a tube over its wall, up to which it is as strong as a hot-finished one


def is_saf(grids: list[Grid]) -> bool:
    return any(grid.sheet.lower() == MEMBERS for grid in grids)


class Workbook:
    def __init__(self, grids: list[Grid], file: TableFile) -> None:
        self._grids, self._file, self._imported = grids, file, file.found.imported
        self._sheets = {grid.sheet.lower(): list(records(grid)) for grid in grids if grid.sheet.lower() in _READ}
        rows = {sheet: self._sheets.get(f"structural{sheet}", []) for sheet in _NAMED}
        self._named = {sheet: {record.word("name"): record for record in rows[sheet]} for sheet in _NAMED}
        self._twins = {sheet: ambiguous(rows[sheet]) for sheet in _NAMED}
        model = (row for grid in grids if grid.sheet.lower() == "model" for row in grid.rows)
        self._axes = (
            next((row.get(1) for row in model if plain_header(row.cells[0]) == "lcsofcrosssection"), "") or "ZYX"
        )
        self._ribs: dict[str, str] = {}  # our name for each
        self._courses: dict[str, dict[str, Course]] = {}  # by member and case
        self._left_out: dict[str, None] = {}

    def read(self) -> None:
        """Raises `Refusal`."""
        if replace(self._file.described, sagging="", rows_suffice=False, units={}) != Description():
            message = "SAF fixes its columns and signs; its `table` block takes only `sagging` and `between_rows`"
            raise Refusal(message, Place(self._file.name))
        if not re.fullmatch(r"(?i)(minus)?(y(minus)?z|z(minus)?y)(minus)?x", self._axes):
            raise Refusal(
                f"unknown `LCS of cross-section`: `{self._axes}`", self._grids[0].place(self._grids[0].rows[0], 0)
            )
        for grid in (grid for grid in self._grids if grid.sheet.lower() == _FORCES):
            _require_known_columns(grid)
        twins = ambiguous(self._sheets[MEMBERS])
        for record in self._sheets[MEMBERS]:
            with self._file.reading.collecting(record.value("name", "").place):
                if twin := twins.pop(record.word("name"), None):
                    raise Refusal(f"{twin.en}; a member is already defined by each")
                self._read_member(record)
        for sheet, what in _OTHER_ELEMENTS.items():
            for record in self._sheets.get(sheet, ()):
                self._read_other(record, what, is_rib=sheet == _RIBS)
        for record in self._sheets.get(_FORCES, ()):
            with self._file.reading.collecting(record.value("member", "").place):
                self._read_forces(record)
        for member, by_case in self._courses.items():
            self._file.found.courses.setdefault(member, []).extend(by_case.values())
        self._read_groups()
        self._tell_how_it_was_read()

    def _member(self, record: Record, name: str) -> Imported:
        member = self._imported.member(record.value("name", quoted(name)), self._file.folder)
        member.add_tag(record.word("layer"))
        return member

    def _read_member(self, record: Record) -> None:
        name, section = record.word("name"), record.refers_to("cross section", self._named["crosssection"])
        member, material = self._member(record, name), section.refers_to("material", self._named["material"])
        # Only the quality counts, since programs fill the moduli with anything.
        quality = material.text("quality") or material.text("type")
        self._imported.set_material(member, material.value("quality", quality), material.text("type"))
        if record.text("arbitrary definition"):
            self._imported.set_unknown(member, "section", record.value("arbitrary definition", ""), "varies")
        elif set(record.text("segments").lower().replace(" ", "").split(";")) - {"line", ""}:
            self._imported.set_unknown(member, "section", record.value("segments", ""), "follows a curve")
        elif spelt := _section(section):
            self._imported.set_section(member, spelt)
        else:
            what = section.text("profile") or section.text("shape") or section.text("cross-section type")
            self._imported.set_unknown(member, "section", section.value("shape", ""), f"is `{what}`")
        for twin in filter(
            None,
            (self._twins["crosssection"].get(section.word("name")), self._twins["material"].get(material.word("name"))),
        ):
            self._file.found.remark_on(name, twin)
        if self._axes.upper() != "ZYX":
            self._file.doubt_sagging(name)
        if is_number(turn := record.text("lcs rotation")) and float(turn.replace(",", ".")) % 360:
            english = f"It is rotated by {turn}°. Its forces, faces and edges are those of the rotated section."
            german = (
                f"Es ist um {turn}° gedreht. Schnittgrößen, Seiten und Ränder gelten für den gedrehten Querschnitt."
            )
            self._file.found.remark_on(name, Remark("", english, german))

    def _read_other(self, record: Record, what: str, *, is_rib: bool) -> None:
        """Each sheet has names of its own."""
        name = ours = record.word("name")
        if any(other.word("name") == name for other in self._sheets[MEMBERS]):
            ours = f"{name} ({'rib' if is_rib else 'surface'})"
            english = f"The workbook has {what} of the same name, which is listed as `{ours}`."
            self._file.found.remark_on(
                name, Remark("", english, f"Ein gleichnamiges Bauteil ist als `{ours}` geführt.")
            )
        if is_rib:
            self._ribs[name] = ours
        self._member(record, ours).unknown.setdefault("kind", record.value("name", f"it is {what}"))

    def _read_forces(self, record: Record) -> None:
        if not (case := self._case(record)).text:
            return
        rib = (
            record.word("member rib") if "rib" in record.text("result on").lower() or not record.word("member") else ""
        )
        name = self._ribs.get(rib, rib) or record.word("member")
        forces = Block("forces", case, self._file.folder, list(self._forces(record)))
        self._file.found.forces.append((record.value("member", quoted(name)), forces))
        written = record.word("load combination") if case.text in ("fire", "design") else ""
        forces.case_names = [written] if written else ()
        if forces.get("at"):
            self._note_course(name, written or case.text, not written, forces)

    def _note_course(self, member: str, case: str, is_action: bool, forces: Block) -> None:
        courses = self._courses.setdefault(member, {})
        numbers = courses.setdefault(
            case, Course(case, is_action, {key: [] for key, _ in forces.fields}, self._file)
        ).numbers
        for key, value in forces.fields:
            number, _, unit = value.text.rpartition(" ")
            size = value.style.read(number.lstrip("+-"), value.place) * (-1 if number[0] == "-" else 1)
            column = numbers[key]
            assert isinstance(column, list)
            column.append(in_our_units(key, size, unit))

    def _case(self, record: Record) -> Value:
        """With an empty text where its forces do not count."""
        cases = self._file.found.cases
        if "combination" not in record.text("result for").lower() and record.text("load case"):
            case = record.value("load case", record.word("load case"))
            meaning = cases.meaning(case.text, case.place)
            return case._replace(text=meaning and quoted(meaning))
        case = record.value("load combination", record.word("load combination"))
        if twins := self._twins["loadcombination"].get(case.text):
            raise Refusal(f"{twins.en}, and so its forces cannot be placed")
        meaning = cases.stated(case.text, case.place) or COMBINED.get(case.text.lower()) or self._by_category(record)
        if meaning in ("", IGNORED):
            return case._replace(text="")
        cases.unpaired.setdefault(case.text, case.place)
        return case._replace(text=meaning)

    def _by_category(self, record: Record) -> str:
        """An accidental combination is one of the fire, and any other is left out."""
        combination = record.refers_to("load combination", self._named["loadcombination"])
        category = combination.text("category").lower()
        kind = combination.text("national standard").lower() if "national" in category else category
        if kind.startswith("als") or "accidental" in kind:
            return "fire"
        self._left_out[record.word("load combination")] = None
        return ""

    def _forces(self, record: Record) -> Iterator[tuple[str, Value]]:
        swapped = _Y_ALONG_THE_DEPTH if self._has_y_along_the_depth else {}
        for key, header in (("at", "section at"), *((force, swapped.get(force, force).lower()) for force in FORCES)):
            text, place = record.text(header), record.value(header, "").place
            if not text and key != "at":
                raise Refusal(f"`{key}` is empty or missing; write 0 if there is none", place)
            if text and not is_number(text):
                raise Refusal(why_no_number(text), place)
            if key == "My" and self._file.described.sagging == "negative":
                text = negated(text)
            if text:
                yield key, record.value(header, record.quantity(header, text))

    @property
    def _has_y_along_the_depth(self) -> bool:
        """The first axis that the setting names is the upright one."""
        return self._axes.lower().removeprefix("minus").startswith("y")

    def _read_groups(self) -> None:
        """The variable actions of an exclusive group never act together, unless the files say otherwise."""
        for name, group in self._named["loadgroup"].items():
            cases = (case for case, record in self._named["loadcase"].items() if record.word("load group") == name)
            blocks = filter(None, (self._file.reading.block("action", case) for case in cases))
            variable = [block for block in blocks if (kind := block.get("type")) and kind.text.lower() != "permanent"]
            names, relation = listed(block.name for block in variable), group.text("relation").lower()
            if (
                len(variable) < 2
                or name in self._twins["loadgroup"]
                or any(b.name in self._twins["loadcase"] for b in variable)
            ):
                continue
            if relation == "exclusive" and not any(block.get("exclusive") for block in variable):
                for block in variable:
                    block.fields.append(("exclusive", group.value("name", quoted(f"{name} of {self._file.name}"))))
                self._file.warn(
                    f"{self._file.name}: {names} never act together.", f"{self._file.name}: {names} schließen sich aus."
                )
            elif relation == "together":
                message = f"{names} act only together, and would lead one by one; make them one load case"
                self._file.reading.note(Refusal(message), group.value("relation", "").place)

    def _tell_how_it_was_read(self) -> None:
        file, warn = self._file.name, self._file.warn
        others = [g for g in self._grids if g.sheet.lower() not in (*_READ, *_ONLY_DESCRIBE) and len(g.rows) > 1]
        self._file.found.unread_forces += [
            grid for grid in others if grid.sheet.lower().startswith(_FORCES) or _has_results(grid)
        ]
        if unread := ", ".join(grid.sheet for grid in others):
            warn(f"{file}: sheets not read: {unread}.", f"{file}: Blätter nicht gelesen: {unread}.")
        if names := listed(self._left_out):
            english = (
                f"{file}: only accidental combinations are read, and so not {names}; `combinations` can name them."
            )
            warn(english, f"{file}: Nur außergewöhnliche Kombinationen zählen, also nicht {names}.")
        if self._has_y_along_the_depth:
            english = f"{file}: with `{self._axes}` its y axis runs along the depth, so y and z are swapped."
            warn(english, f"{file}: Mit `{self._axes}` läuft y entlang der Höhe; y und z sind getauscht.")


def _has_results(grid: Grid) -> bool:
    headers = {split_header(text)[0].lower() for text in grid.rows[0].cells}
    return "member" in headers and {"n", "my"} <= headers


def _require_known_columns(grid: Grid) -> None:
    headers = [split_header(text)[0].lower() for text in grid.rows[0].cells]
    known = {position for position, header in enumerate(headers) if header in _RESULT_HEADERS}
    for row in grid.rows[1:]:
        for position, text in enumerate(row.cells):
            if position not in known and is_number(text) and re.search("[1-9]", text):
                raise Refusal("this number stands under no header of SAF's results", grid.place(row, position))


def _section(record: Record) -> Value | None:
    """As the language would spell it."""
    kind, shape = record.text("cross-section type").lower(), record.text("shape").lower()
    sizes = [size.strip().replace(",", ".") for size in record.text("parameters").split(";")]
    if kind == "manufactured":
        return record.value("profile", record.text("profile"))
    if kind != "parametric" or not all(map(is_number, sizes)):
        return None
    in_mm, text = record.columns["parameters"][1] == "mm", ""
    if (shape, len(sizes)) in (("rectangle", 2), ("circle", 1)):
        width_first = ", ".join(record.quantity("parameters", size) for size in reversed(sizes))
        text = f"{'rect' if shape == 'rectangle' else 'round'}({width_first})"
    elif in_mm and (shape, len(sizes)) == ("pipe", 2):
        text = f"CHS {'x'.join(sizes)}"
    elif in_mm and (shape, len(sizes)) == ("tube", 5):
        wall, radius = float(sizes[2]), float(sizes[3])
        if radius <= _ROUNDEST * wall:
            text = f"RHS {'x'.join(sizes[:3])}"
        elif radius <= cold_formed_tubes.r_o.function(wall):
            text = f"CFRHS {'x'.join(sizes[:3])}"
    elif (shape, len(sizes)) == ("i section", 6):
        depth, top_width, bottom_width, bottom, top, web = (record.quantity("parameters", size) for size in sizes)
        text = f"welded({depth}, {top_width}, {web}, {top}, {bottom_width}, {bottom})"
    return record.value("parameters", text) if text else None
