"""Puts what the tables hold together with the blocks of the `.fire` files."""

from collections.abc import Iterator
from contextlib import suppress

from fireclause.checking.inputs.sharing import element_blocks
from fireclause.dsl.reading import Reading
from fireclause.dsl.source import GUESSED_ENCODING
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Remark, Value, unquoted
from fireclause.errors import Place, Refusal
from fireclause.importers.cases import listed
from fireclause.importers.contents import DIAGRAM, SAGGING, Contents
from fireclause.importers.members import LACKING, TAG, UNKNOWN, Imported
from fireclause.model.material import MaterialName
from fireclause.rules.data.section_names import is_thin_walled, thin_walled_reason

_SORTS = {"member": "linear", "connection": "linear", "wall": "wall"} | dict.fromkeys(
    ("floor", "composite_floor", "slab"), "floor"
)
_WITHOUT_DESCRIPTION = {"like", "title", "tags", "role", "storey", "classified", "separating"}
_SIGNED_BLOCKS = ("reinforcement", "jointed", "taper", "apex")


def add_members(reading: Reading, found: Contents) -> None:
    """A `member` block adds to the row of the same name. Either may overrule an export, which a program wrote."""
    written, exported = set(reading.blocks), list(found.imported.blocks())
    by_program = {value.place for block in exported for _, value in block.fields}
    others = {block.name for block in element_blocks(reading)} - set(reading.names("member"))
    for row in (*(block for block in exported if block.name not in others), *found.members):
        with reading.collecting(row.place):
            if (block := reading.block("member", row.name)) is None:
                reading.add_block(row)
                continue
            if block not in written and block.place.file == row.place.file and block.place not in by_program:
                _require_alike(block, row)
            for key, value in row.fields:
                _merge_field(block, key, value, by_program)


def _merge_field(block: Block, key: str, value: Value, by_program: set[Place]) -> None:
    if (own := block.get(key)) is None or key in (LACKING, UNKNOWN):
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


def add_forces(reading: Reading, found: Contents) -> None:
    elements = {block.name: block for block in element_blocks(reading)} if found.forces else {}
    strangers: dict[str, dict[str, Value]] = {}  # by file
    storage = [written for model in reading.models_of("combinations") if (written := model.block.get("storage"))]
    for name, block in found.forces:
        if block.name == "design":
            block.fields += [("storage", written) for written in storage]
        if element := elements.get(unquoted(name.text)):
            element.blocks.append(block)
        else:
            strangers.setdefault(name.place.file, {}).setdefault(unquoted(name.text), name)
    for file, by_name in strangers.items():
        first, *others = by_name
        message = unknown("member", first, elements, "no file or table defines it")
        message += f" (likewise {listed(others)})" if others else ""
        if file in found.guessed_encodings:
            message += f" The file is taken to be in {GUESSED_ENCODING}; a `table` block can state another `encoding`."
        reading.note(Refusal(message), by_name[first].place)


def settle(reading: Reading, found: Contents) -> None:
    """Once each element has all that it inherits."""
    for grid in found.unread_forces:
        english = f"{grid.name} names it and holds forces or materials, but is not read; see its name and its headers"
        german = f"{grid.name} nennt es und enthält Schnittgrößen oder Baustoffe, wird aber nicht gelesen"
        for text in {text for row in grid.rows for text in row.cells}:
            found.remark_on(text, Remark("", english, german, is_doubt=True))
    layer = reading.block("layer", TAG)
    for block in reading.blocks:
        _note_thin_walled(block, reading)
    for block in element_blocks(reading):
        block.remarks += [remark for remark in found.remarks.get(block.name, ()) if _concerns(remark, block)]
        if imported := found.imported.by_name.get(block.name):
            block.remarks += _about_layers(block, imported, reading)
        _leave_unchecked(block, {value.place for _, value in layer.fields} if layer else set())
        _leave_undescribed(block)


def _note_thin_walled(block: Block, reading: Reading) -> None:
    """A purlin of folded sheet stays in the result, as not verified."""
    if block.kind == "member" and (written := block.get("section")):
        with suppress(Refusal):
            if is_thin_walled(name := unquoted(reading.arithmetic.expand(written).text)):
                block.fields = [each for each in block.fields if each[0] != "section"]
                block.fields.append((UNKNOWN, written._replace(text=thin_walled_reason(name))))


def _about_layers(block: Block, imported: Imported, reading: Reading) -> Iterator[Remark]:
    layer = reading.block("layer", TAG)
    for key in ("material", "section"):
        if layer and layer.get(key) and block.get(key) == imported.known.get(key, ""):
            english = f"Its {key} is that of the export, and not that of `layer {TAG}`."
            yield Remark("", english, f"Es gilt `{key}` aus dem Export, nicht aus `layer {TAG}`.")
    of_layers = (each.get("material") for name in reading.names("layer") if (each := reading.block("layer", name)))
    if imported.stated_type and (material := block.get("material")) and material in of_layers:
        with suppress(Refusal):
            if MaterialName("").read(material, reading).system != imported.stated_type:
                english = f"The export says that it is of {imported.stated_type}, which `{material.text}` is not"
                yield Remark("", english, f"`{material.text}` passt nicht zur Baustoffart im Export", is_doubt=True)


def _concerns(remark: Remark, block: Block) -> bool:
    if remark.about == SAGGING:
        return bool(block.get("held")) or block.kind != "member" or any(b.kind in _SIGNED_BLOCKS for b in block.blocks)
    lengths = (value.text for key, value in block.fields if key in ("lateral_buckling_length", "span"))
    return remark.about != DIAGRAM or any(length != "restrained" for length in lengths)


def _leave_unchecked(block: Block, for_all_imported: set[Place]) -> None:
    """A member of an export that still lacks its material or section becomes an `unchecked` element.

    The layer of all imported members gives what an export lacks, but overrules nothing that it states.
    """

    def stands(key: str, reason: Value) -> bool:
        fields = [
            block.get(field)
            for field in ("material", "section")
            if not reason.text.startswith("its ") or reason.text.startswith(f"its {field}")
        ]
        return not all(field and (key == LACKING or field.place not in for_all_imported) for field in fields)

    stated = [(key, value) for key, value in block.fields if key in (LACKING, UNKNOWN)]
    if reasons := [value for key, value in stated if stands(key, value)]:
        text = " and ".join(value.text for value in reasons).replace('"', "'").replace(":", "")
        block.kind, block.blocks = "unchecked", [inner for inner in block.blocks if inner.kind == "classified"]
        block.fields = [
            ("reason", reasons[0]._replace(text=text)),
            *(each for each in block.fields if each[0] in ("title", "tags", "role", "storey")),
        ]
    elif stated:
        block.fields = [each for each in block.fields if each not in stated]


def _leave_undescribed(block: Block) -> None:
    """An element that states only its role or its certificate needs no description."""
    keys = {key for key, _ in block.fields} | {inner.kind for inner in block.blocks}
    if block.kind in _SORTS and keys & {"role", "classified"} and keys <= _WITHOUT_DESCRIPTION:
        block.fields = [*block.fields, ("sort", block.title._replace(text=_SORTS[block.kind]))]
        block.kind = "element"
