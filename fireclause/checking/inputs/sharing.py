"""Applies variants, and fills in what each element takes from its `like` and its layers."""

from collections.abc import Iterator
from dataclasses import replace

from fireclause.checking.inputs.inheritance import NEVER_SHARED, Heir
from fireclause.dsl.fields import items
from fireclause.dsl.kind import Kind
from fireclause.dsl.reading import MAX_CHAIN, Reading
from fireclause.dsl.suggestions import closest, unknown
from fireclause.dsl.syntax import Block, Remark, Value, unquoted
from fireclause.engine.library import LIBRARY
from fireclause.errors import Refusal
from fireclause.model.base import ACTING, Element, Structure


def element_blocks(reading: Reading) -> list[Block]:
    """Those of elements, inside structures too."""
    inner = [b for block in reading.blocks if issubclass(LIBRARY.kinds[block.kind], Structure) for b in block.blocks]
    return [block for block in (*reading.blocks, *inner) if issubclass(LIBRARY.kinds.get(block.kind, Kind), Element)]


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
            if change.kind in ("table", "combinations"):
                raise Refusal("a variant cannot change how tables are read; use another file for that")
            if change.kind == "let":
                reading.arithmetic.define(change, again=True)
            elif change.kind == "require":
                reading.add_block(change)
            elif target := known.get((change.kind, change.name)):
                _change(target, change, reading)
            else:
                raise Refusal(unknown(change.kind, change.name, (n for kind, n in known if kind == change.kind)))


def _change(target: Block, change: Block, reading: Reading) -> None:
    """The block as the variant has it inherits from the block as it was."""
    was = replace(target)
    target.fields, target.blocks, target.remarks = list(change.fields), list(change.blocks), []
    Heir(target, reading).take(was, was.blocks)
    target.fields += [(key, value) for key, value in was.fields if key in NEVER_SHARED and not change.get(key)]


class _Lineage:
    """Resolves `like` and layers. `tabled` are the forces from tables, which never pass on."""

    def __init__(self, reading: Reading, elements: list[Block], tabled: set[Block]) -> None:
        self._reading, self._tabled = reading, tabled
        self._elements = {block.name: block for block in elements}
        self._templates = {block.name: block for block in reading.blocks if block.kind == "template"}
        self.layers = {block.name: block for block in reading.blocks if block.kind == "layer"}
        self.layers_taken: dict[Block, set[str]] = {}  # by each block that is resolved

    def resolve(self, block: Block, chain: list[Block]) -> None:
        if block in self.layers_taken:
            return
        if block in chain or len(chain) > MAX_CHAIN:
            cause = "circular `like`" if block in chain else f"a chain of `like` beyond the limit of {MAX_CHAIN}"
            raise Refusal(f"{cause}: {' → '.join(b.name for b in [*chain, block])}", chain[-1].place_of("like"))
        heir, chain = Heir(block, self._reading), [*chain, block]
        settled: set[str] = set()
        if like := block.get("like"):
            source = self._source(block, like)
            self._take(heir, source, chain)
            settled = self.layers_taken[source]
        taken: set[str] = set()
        # A layer may bring tags, and these further layers.
        while block.kind != "layer" and (
            tag := next((t for t in tags_of(block) if t in self.layers.keys() - taken), "")
        ):
            taken.add(tag)
            self._take(heir, self.layers[tag], chain, settled=tag in settled)
        block.remarks += self._near_misses(block) if self.layers else ()
        self.layers_taken[block] = taken

    def _source(self, block: Block, like: Value) -> Block:
        name = unquoted(like.text)
        if not (source := self._templates.get(name) or self._elements.get(name)):
            raise Refusal(unknown("template or element", name, self._elements | self._templates), like.place)
        if self._elements.get(name, block) not in (block, source):
            english = f"`like: {name}` is read as the template, and not as the element of that name."
            block.remarks.append(Remark("like", english, f"`like: {name}` meint die Vorlage, nicht das Bauteil."))
        return source

    def _take(self, heir: Heir, source: Block, chain: list[Block], *, settled: bool = False) -> None:
        self.resolve(source, chain)
        block, inner = heir.block, [block for block in source.blocks if block not in self._tabled]
        shared = source.kind in ("template", "layer")
        if not shared and any(b.kind in ACTING for b in inner) and not any(b.kind in ACTING for b in block.blocks):
            english = f"{block.name} has no forces or loads of its own, and takes those of {source.name}."
            german = f"{block.name} hat keine eigenen Lasten und übernimmt die von {source.name}."
            self._reading.remarks.append((english, german))
            if len(inner) < len(source.blocks):
                english = f"It takes the loads of {source.name}, but not its forces from a table; give it its own"
                german = f"Es übernimmt die Lasten von {source.name}, nicht aber dessen Schnittgrößen aus der Tabelle"
                block.remarks.append(Remark("like", english, german, is_doubt=True))
        own_tags, inherited = block.get("tags"), source.get("tags")
        heir.take(source, inner, loads_add_up=shared, settled=settled)
        if own_tags and inherited and own_tags is not inherited:
            # Tags add up, so that a requirement for the template's tag still selects the element.
            joined = own_tags._replace(text=f"{own_tags.text}, {inherited.text}")
            block.fields = [(key, joined if key == "tags" else value) for key, value in block.fields]

    def _near_misses(self, block: Block) -> Iterator[Remark]:
        tags = tags_of(block)
        for tag in (tag for tag in tags if tag not in self.layers):
            for name in (name for name in self.layers if name.casefold() == tag.casefold() and name not in tags):
                yield Remark(
                    "",
                    f"Its tag `{tag}` differs from the layer `{name}` in letter case alone; spell them alike",
                    f"Sein Tag `{tag}` und der Layer `{name}` unterscheiden sich nur in der Großschreibung",
                    is_doubt=True,
                )


def resolve_likes(reading: Reading, tabled: set[Block]) -> None:
    """Fills in what each element takes from another. `tabled` are the forces from tables."""
    elements = element_blocks(reading)
    lineage = _Lineage(reading, elements, tabled)
    for block in elements:
        with reading.collecting(block.place):
            try:
                lineage.resolve(block, [])
            except Refusal:
                reading.discard(block)
                raise
    for block in (*reading.blocks, *elements):
        block.fields = [
            (key, value) for key, value in block.fields if value.text != "none" or key not in _removable(block)
        ]
    tags = {tag for block in elements for tag in tags_of(block)}
    for name in lineage.layers.keys() - tags.union(*lineage.layers_taken.values()):
        with reading.collecting(lineage.layers[name].place):
            meant = f"; did you mean `{close}`?" if (close := closest(name, tags)) else ""
            raise Refusal(f"no element has the tag `{name}`, so this layer would be lost{meant}")


def _removable(block: Block) -> set[str]:
    """The fields for which `none` is no value of their own."""
    readers = (item for variant in LIBRARY.kinds[block.kind].variants() for item in variant.readers().items())
    return {key for key, (_, reader) in readers if "none" not in reader.options() and key != "exposed"}
