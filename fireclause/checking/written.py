"""The blocks of a project as the user wrote them, for the report and for comparing revisions."""

from zlib import crc32

from fireclause.checking.inputs.sharing import element_blocks
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block, TableRows

_FEW_ROWS = 6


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
    for each in inner:
        own = _entries(each, each.blocks) if not each.rows or len(each.rows.lines) == 1 else _rows(each.rows)
        source = [] if each.place.line_text else [each.place.file]
        entries.append(f"{each.head} {{ {'; '.join(source + own)} }}")
    return entries


def _rows(rows: TableRows) -> list[str]:
    """Their cells, or of many rows a checksum, so that any change shows."""
    count = len(rows.lines)
    if count <= _FEW_ROWS:
        return [f"{key}: {' | '.join(rows.cell(key, row)[0] for row in range(count))}" for key in rows.numbers]
    checksum = crc32(b"".join(column.tobytes() for column in rows.numbers.values()))
    return [f"{', '.join(rows.numbers)} × {count}", f"CRC {checksum:08x}"]
