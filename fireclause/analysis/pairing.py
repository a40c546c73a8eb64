"""Which forces of different actions act together: those at one place, or all pairings where the places do not tell."""

from array import array
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from math import prod
from typing import NamedTuple

from fireclause.errors import Refusal

MAX_CASES = 20_000
TOO_MANY = f"the forces make more cases than the limit of {MAX_CASES}; give every action the same places `at`, exactly"


class Stations(NamedTuple):
    """The rows of one `forces` block. Places are numbered along the member, so that like members share the work."""

    places: tuple[int | None, ...]
    with_moment: frozenset[int]  # the rows with a moment, where that matters


class Pairing(NamedTuple):
    """Cases that take their forces from the same blocks."""

    blocks: list[tuple[int, int, Sequence[int] | None]]  # the action, its block, and a row for each case; None for all
    places: list[tuple[int, ...]]  # of each case
    has_moment: bool


class _Row(NamedTuple):
    action: int
    block: int
    row: int
    place: int | None
    has_moment: bool


@lru_cache(maxsize=256)
def pairings(by_action: tuple[tuple[Stations, ...], ...]) -> list[Pairing]:
    """Raises `Refusal` if there are too many."""
    alike: dict[tuple[tuple[tuple[int, int], ...], bool], list[tuple[_Row, ...]]] = {}
    for rows in _together([_by_place(action, blocks) for action, blocks in enumerate(by_action)]):
        alike.setdefault((tuple(row[:2] for row in rows), any(row.has_moment for row in rows)), []).append(rows)
    found = []
    for (blocks, has_moment), cases in alike.items():
        chosen: list[tuple[int, int, Sequence[int] | None]] = []
        for position, (action, block) in enumerate(blocks):
            numbers = [rows[position].row for rows in cases]
            are_all = numbers == list(range(len(by_action[action][block].places)))
            chosen.append((action, block, None if are_all else array("q", numbers)))
        places = [tuple(sorted({row.place for row in rows if row.place is not None})) for rows in cases]
        found.append(Pairing(chosen, places, has_moment))
    return found


def _by_place(action: int, blocks: Sequence[Stations]) -> dict[int | None, list[_Row]]:
    found: dict[int | None, list[_Row]] = {}
    for number, block in enumerate(blocks):
        for row, place in enumerate(block.places):
            found.setdefault(place, []).append(_Row(action, number, row, place, row in block.with_moment))
    return found


def _together(actions: list[dict[int | None, list[_Row]]]) -> Iterator[tuple[_Row, ...]]:
    places: list[int | None] = [*sorted({place for rows in actions for place in rows if place is not None})]
    count = 0
    for place in places or [None]:
        there = [_candidates(rows, place) for rows in actions]
        count += prod(map(len, there))
        if count > MAX_CASES:
            raise Refusal(TOO_MANY)
        yield from (tuple(row for row in chosen if row) for chosen in product(*there))


def _candidates(by_place: dict[int | None, list[_Row]], place: int | None) -> Sequence[_Row | None]:
    """Forces stated only for other places may act here or not, so that they never relieve this one."""
    if place in by_place:
        return sorted({*by_place[place], *by_place.get(None, ())})
    every = sorted(row for rows in by_place.values() for row in rows)
    return every if None in by_place else [*every, None]
