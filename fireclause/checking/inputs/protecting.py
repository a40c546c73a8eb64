"""Applies the `protect` blocks to the members that they name."""

from dataclasses import replace

from fireclause.checking.inputs.sharing import element_blocks
from fireclause.dsl.fields import items
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Remark, Value, unquoted
from fireclause.errors import Refusal


def apply_protection(reading: Reading, variant: Block | None) -> None:
    """Once each member has all that it inherits, so that no protection passes on by `like`."""
    blocks = [model.block for model in reading.models_of("protect")]
    members = {block.name: block for block in element_blocks(reading) if block.kind == "member"} if blocks else {}
    done: dict[str, Block] = {}
    for block in blocks:
        if not block.title.text:
            reading.note(Refusal("name the members, as in `protect B1, B2 { … }`"), block.place)
        for written in items(block.title):
            with reading.collecting(written.place):
                if (name := unquoted(written.text)) not in members:
                    raise Refusal(unknown("member", name, members, "no file defines it"))
                if (first := done.setdefault(name, block)) is not block:
                    raise Refusal(f"`{name}` is already protected at {first.place}")
                _protect_under(variant.blocks if variant else [], members[name], block)


def _protect_under(changes: list[Block], member: Block, block: Block) -> None:
    """What a variant says of the protection of this very member holds before the `protect` block."""
    product, thickness = (dict(block.fields)[key] for key in ("protection", "thickness"))
    for change in changes:
        stated = change.get("protection") or change.get("protection_thickness")
        if stated and (change.kind, change.name) == (member.kind, member.name):
            if change.get("protection") or stated.text == "none":
                return
            thickness = stated
        elif (stated and change.kind != member.kind) or (
            change.name == unquoted(product.text) and change.get("thickness")
        ):
            english = (
                f"The `protect` block at {block.place} holds for it, and not the variant's change at {change.place}"
            )
            german = (
                f"Für es gilt der Block `protect` in {block.place}, nicht die Änderung der Variante in {change.place}"
            )
            member.remarks.append(Remark("", f"{english}.", f"{german}."))
    member.fields = [field for field in member.fields if field[1] is not thickness]
    protect(member, product, thickness)


def protect(member: Block, product: Value, thickness: Value) -> None:
    """A joint keeps a protection that is not its member's."""
    own = member.get("protection")
    if own and (unquoted(own.text) != unquoted(product.text) or member.get("protection_thickness")):
        english = f"The `protect` block at {product.key} takes the place of its own protection."
        member.remarks.append(Remark("", english, f"Der Block `protect` in {product.key} ersetzt den eigenen Schutz."))

    def with_product(block: Block) -> list[tuple[str, Value]]:
        return [(key, value) for key, value in block.fields if not key.startswith("protection")] + [
            ("protection", product)
        ]

    def follows(block: Block) -> bool:
        stated = block.get("protection")
        return block.kind == "joint" and (not stated or bool(own and unquoted(stated.text) == unquoted(own.text)))

    member.fields = [*with_product(member), ("protection_thickness", thickness)]
    member.blocks = [replace(block, fields=with_product(block)) if follows(block) else block for block in member.blocks]
