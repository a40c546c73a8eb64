"""Settings that are written once for many elements: `template`, `layer`, `like` and `variant`."""

from collections.abc import Iterator
from typing import Annotated

from fireclause.dsl.fields import Prose, items
from fireclause.dsl.kind import Kind
from fireclause.dsl.reading import MAX_CHAIN, Reading
from fireclause.dsl.syntax import Block, Value, unquoted
from fireclause.engine.nodes import Node
from fireclause.errors import Refusal, unknown
from fireclause.model.base import KINDS, Element, Setting, Structure, top_level

_ACTING = ("forces", "load")
_NEVER_SHARED = ("like", "from", "to")
_AXES = ("buckling_length_y", "buckling_length_z")


class _Borrowed(Kind):
    """Its fields are read where they are used."""

    borrowed = True


@top_level
class Template(_Borrowed):
    """Fields and blocks of an element, for those that say `like: NAME`."""

    keyword = "template"


@top_level
class Layer(_Borrowed):
    """Fields and blocks for every element with this tag, which is what the layer of a SAF workbook becomes."""

    keyword = "layer"


@top_level
class Variant(_Borrowed):
    """Blocks whose fields replace those of the same name, under `--variant`. `none` removes a field.

    Its `let` lines replace theirs, and its `require` lines replace all others.
    """

    keyword = "variant"


@top_level
class Unchecked(Element):
    """An element that cannot be checked. It is `not_verified` under every requirement."""

    keyword = "unchecked"

    reason: Annotated[str, Prose("Why.")]

    def implied(self, setting: Setting) -> list[Node]:
        return self.from_field("reason", setting, unsupported=self.reason)

    def remarks(self) -> Iterator[tuple[str, str]]:
        yield f"Not checked, as {self.reason}.", f"Nicht nachgewiesen ({self.reason})."


def element_blocks(reading: Reading) -> list[Block]:
    """Those of elements, inside structures too."""
    inner = [b for block in reading.blocks if issubclass(KINDS[block.kind], Structure) for b in block.blocks]
    return [block for block in (*reading.blocks, *inner) if issubclass(KINDS.get(block.kind, Kind), Element)]


def tags_of(block: Block) -> list[str]:
    return [unquoted(item.text) for key, value in block.fields if key == "tags" for item in items(value)]


def apply_variant(reading: Reading, name: str) -> None:
    if not (variant := reading.block("variant", name)):
        raise Refusal(unknown("variant", name, reading.names("variant"), "no file has a `variant` of this name"))
    if variant.fields:
        raise Refusal("a variant holds blocks, as in `member B1 { section: HEB 200 }`", variant.fields[0][1].key)
    if any(change.kind == "require" for change in variant.blocks):
        reading.blocks = [block for block in reading.blocks if block.kind != "require"]
    known = {(block.kind, block.name): block for block in (*reading.blocks, *element_blocks(reading))}
    for change in variant.blocks:
        with reading.collecting(change.place):
            if change.kind == "let":
                reading.arithmetic.define(change, again=True)
            elif change.kind == "require":
                reading.add_block(change)
            elif target := known.get((change.kind, change.name)):
                changed = Block(target.kind, target.title, target.folder, list(change.fields), list(change.blocks))
                _inherit(changed, target, ())
                target.fields, target.blocks = changed.fields, changed.blocks
            else:
                raise Refusal(unknown(change.kind, change.name, (n for kind, n in known if kind == change.kind)))


def resolve_likes(reading: Reading, tabled: set[Block]) -> None:
    """Fills in what each element takes from another. `tabled` are the forces from tables, which never pass on."""
    elements = element_blocks(reading)
    sources = {block.name: block for block in (*elements, *(b for b in reading.blocks if b.kind == "template"))}
    layers = {block.name: block for block in reading.blocks if block.kind == "layer"}
    used: set[str] = set()
    done: set[Block] = set()

    def resolve(block: Block, chain: list[Block]) -> None:
        if block in done:
            return
        if block in chain or len(chain) > MAX_CHAIN:
            cause = "circular `like`" if block in chain else f"a chain of `like` beyond the limit of {MAX_CHAIN}"
            raise Refusal(f"{cause}: {' → '.join(b.name for b in [*chain, block])}", chain[-1].place_of("like"))
        if like := block.get("like"):
            if not (source := sources.get(unquoted(like.text))):
                raise Refusal(unknown("template or element", unquoted(like.text), sources), like.place)
            resolve(source, [*chain, block])
            take(block, source)
        for tag in tags_of(block) if block.kind != "layer" else ():
            if tag in layers:
                used.add(tag)
                resolve(layers[tag], [*chain, block])
                take(block, layers[tag])
        done.add(block)

    def take(block: Block, source: Block) -> None:
        acting = [inner for inner in source.blocks if inner.kind in _ACTING and inner not in tabled]
        own = any(inner.kind in _ACTING for inner in block.blocks)
        shared = source.kind in ("template", "layer")
        if acting and not own and not shared:
            english = f"{block.name} has no forces or loads of its own, and takes those of {source.name}."
            reading.remarks.append(
                (english, f"{block.name} hat keine eigenen Lasten und übernimmt die von {source.name}.")
            )
        _inherit(block, source, (*_NEVER_SHARED, *_ACTING))
        named = {(inner.kind, inner.name) for inner in block.blocks}
        block.blocks += [inner for inner in acting if not own or (shared and (inner.kind, inner.name) not in named)]

    for block in elements:
        with reading.collecting(block.place):
            try:
                resolve(block, [])
            except Refusal:
                reading.discard(block)
                raise
    for block in (*reading.blocks, *elements):
        block.fields = [
            (key, value) for key, value in block.fields if value.text != "none" or key not in _removable(block)
        ]
    for name in layers.keys() - used:
        with reading.collecting(layers[name].place):
            raise Refusal(
                unknown("layer", name, {tag for b in elements for tag in tags_of(b)}, "no element has this tag")
            )


def _removable(block: Block) -> set[str]:
    """The fields for which `none` is no value of their own."""
    readers = (item for variant in KINDS[block.kind].variants() for item in variant.readers().items())
    return {key for key, (_, reader) in readers if "none" not in reader.options() and key != "exposed"}


def _inherit(block: Block, source: Block, never: tuple[str, ...]) -> None:
    own = {key for key, _ in block.fields}
    if own & {"buckling_length", "continuous"}:
        own |= {"buckling_length", "continuous", "storey_height", *_AXES} - (
            {"storey_height"} if "continuous" in own else set()
        )
    for key, value in source.fields:
        keys = _AXES if key == "buckling_length" and own.intersection(_AXES) else (key,)
        block.fields += [(each, value) for each in keys if each not in own and each not in never]
    tags = [value for value in (block.get("tags"), source.get("tags")) if value]
    if never and len(tags) == 2 and tags[0] is not tags[1]:
        block.fields = [(key, _joined(*tags) if key == "tags" else value) for key, value in block.fields]
    named = {(inner.kind, inner.name) for inner in block.blocks}
    block.blocks += [
        inner for inner in source.blocks if inner.kind not in never and (inner.kind, inner.name) not in named
    ]


def _joined(own: Value, inherited: Value) -> Value:
    """Tags add up, so that a requirement for the template's tag still selects the element."""
    return own._replace(text=f"{own.text}, {inherited.text}")
