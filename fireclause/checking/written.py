"""The blocks of a project as the user wrote them, for the report and for comparing revisions."""

from collections import Counter

from fireclause.checking.inputs.sharing import element_blocks
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block


def as_written(reading: Reading) -> dict[str, list[str]]:
    """By the head of each block, its entries. Templates and variants show in the blocks that they change."""
    elements = dict.fromkeys(element_blocks(reading))
    found = {f"let {name}": [value.text] for name, value in reading.arithmetic.definitions.items()}
    for block in dict.fromkeys([*reading.blocks, *elements]):
        if not reading.kinds[block.kind].borrowed:
            inner = [each for each in block.blocks if each not in elements]
            found.setdefault(_head(block), []).extend(_entries(block, inner))
    return found


def _head(block: Block) -> str:
    """A title that is no name, as that of a requirement, stays as it is."""
    return (
        block.head
        if block.name != block.title.text and '"' not in block.name
        else f"{block.kind} {block.title.text}".strip()
    )


def _entries(block: Block, inner: list[Block]) -> list[str]:
    entries = [f"{key}: {' '.join(value.text.split())}" for key, value in block.fields]
    from_tables: Counter[str] = Counter()
    for each in inner:
        if each.place.line_text:
            entries.append(f"{each.head} {{ {'; '.join(_entries(each, each.blocks))} }}")
        else:
            from_tables[f"{each.head} {{ {each.place.file}"] += len(each.rows.lines) if each.rows else 1
    return entries + [f"{start} × {count} }}" for start, count in from_tables.items()]
