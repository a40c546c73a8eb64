"""Max and Min rows bound each force by itself, so any of the one may act with any of the other."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from fireclause.importers.grid import Grid, Row

# In combined forces, the sign of the others changes no resistance.
_SIGNED = ("N", "My")


def worst_pairings(grid: Grid, rows: Sequence[Row], positions: Mapping[str, int], *, combined: bool) -> Iterator[Row]:
    """For the Max and Min rows of one place. Each new row has the number of the first."""
    choices = []
    for key, position in positions.items():
        texts = {grid.number(row, position): row.cells[position] for row in rows}
        extremes = [max(texts, key=abs)] if combined and key not in _SIGNED else [min(texts), max(texts)]
        choices.append([texts[number] for number in dict.fromkeys(extremes)])
    for chosen in product(*choices):
        cells = list(rows[0].cells)
        for position, text in zip(positions.values(), chosen, strict=True):
            cells[position] = text
        yield Row(rows[0].number, cells)
