"""Max and Min rows bound each force by itself, so any of the one may act with any of the other."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from fireclause.importers.grid import Grid, Row

# In combined forces, the sign of the others changes no resistance.
_SIGNED = ("N", "My")


def worst_pairings(grid: Grid, rows: Sequence[Row], positions: Mapping[str, int], *, combined: bool) -> Iterator[Row]:
    """For the Max and Min rows of one place."""
    choices = []
    for key, position in positions.items():
        by_size = {grid.number(row, position): row for row in reversed(rows)}
        sizes = sorted(by_size, reverse=True)
        extremes = [max(sizes, key=abs)] if combined and key not in _SIGNED else [sizes[-1], sizes[0]]
        choices.append([by_size[size] for size in dict.fromkeys(extremes)])
    for chosen in product(*choices):
        sources = dict(zip(positions.values(), chosen, strict=True))
        cells = [sources.get(position, rows[0]).cells[position] for position in range(len(rows[0].cells))]
        yield Row(rows[0].number, cells, {position: row.number for position, row in sources.items()})
