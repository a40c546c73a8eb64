"""A value together with how it came about."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple

from fireclause.engine.citations import Citation, Evidence
from fireclause.engine.rules import Rule
from fireclause.symbols import Text


class _Bits(dict[str, int]):
    """One bit for each symbol or group, so that a set of them is one integer."""

    def __missing__(self, name: str) -> int:
        return self.setdefault(name, 1 << len(self))


BIT = _Bits()
CASE = "case"  # the group of parts that are load cases


class Origin(NamedTuple):
    """The source of a value that no formula gives. `kind` is input, given, data, parameter or default."""

    kind: str
    source: str
    note: str = ""  # the user's words, a given's reason, or a catalogue's row
    evidence: Evidence | None = None
    field: str = ""  # the name under which the user stated it


class Gap(NamedTuple):
    """Why a value is unknown: a `missing` symbol, or the reason in `text`. `fails` where no resistance is left."""

    citation: Citation | None
    text: Text | None = None
    missing: str = ""
    fails: bool = False


class Node:
    """`reads` holds the bit of every symbol that was consulted on the way, whether it was found or not."""

    __slots__ = ("gaps", "guards", "inputs", "limits", "origin", "reads", "scope", "symbol", "value")

    def __init__(
        self,
        symbol: str,
        value: Any,
        origin: Rule | Origin | None,
        inputs: tuple["Node", ...] = (),
        limits: tuple["Node", ...] = (),
        gaps: tuple[Gap, ...] = (),
        reads: int = 0,
    ) -> None:
        self.symbol = symbol
        self.value = value  # None if there are gaps, or if nothing supplies the symbol
        self.origin = origin  # None if nothing supplies the symbol
        self.inputs = inputs
        self.limits = limits
        self.gaps = gaps
        self.reads = reads | BIT[symbol]
        self.scope = ""
        self.guards: Sequence[Node] = ()  # the conditions that chose the rule


class ArrayInput(Node):
    """An input with an array for its value: one number for each row of a table. `cell` gives the node of one row."""

    __slots__ = ("cell",)

    def __init__(self, symbol: str, values: Any, origin: Origin, cell: Callable[[int], Node]) -> None:
        super().__init__(symbol, values, origin)
        self.cell = cell

    def in_rows(self, rows: Sequence[int]) -> "ArrayInput":
        """With these of its rows, in this order."""
        assert isinstance(self.origin, Origin)
        return ArrayInput(self.symbol, self.value[rows], self.origin, lambda index: self.cell(rows[index]))


@dataclass(eq=False)
class Facts:
    """The inputs of an element, or of a part of it: a face, a layer, a load case. A part sees what its owner has.

    A load case with `row_labels` stands for as many cases, which differ in the numbers of their columns alone.
    """

    inputs: list[Node]
    parts: list["Facts"] = field(default_factory=list)
    label: str = ""
    groups: tuple[str, ...] = ()
    row_labels: Sequence[str] = ()  # what each adds to the label

    @property
    def count(self) -> int:
        """How many cases it stands for."""
        return len(self.row_labels) or 1

    @cached_property
    def cases(self) -> list["Facts"]:
        """The parts that are load cases. Ask only once the facts are complete."""
        return [part for part in self.parts if CASE in part.groups]

    @property
    def key(self) -> tuple[object, ...]:
        """Its inputs and those of its parts with their values, under which what follows from them can be kept."""
        return *((node.symbol, node.value) for node in self.inputs), *(part.key for part in self.parts)

    @property
    def other_parts(self) -> list["Facts"]:
        return [part for part in self.parts if CASE not in part.groups]

    @property
    def case_count(self) -> int:
        return self._first_numbers[-1]

    @cached_property
    def _first_numbers(self) -> list[int]:
        return [0, *accumulate(part.count for part in self.cases)]

    def case(self, number: int) -> "Facts":
        """The cases of an element are numbered through from 0, row by row."""
        index = bisect_right(self._first_numbers, number) - 1
        return self.cases[index].row(number - self._first_numbers[index])

    def labels(self) -> list[str]:
        return [self.label + suffix for suffix in self.row_labels] or [self.label]

    def row(self, index: int) -> "Facts":
        """One of the cases that it stands for."""
        return self._with_cells(index, self.label + self.row_labels[index]) if self.row_labels else self

    def _with_cells(self, index: int, label: str) -> "Facts":
        inputs = [node.cell(index) if type(node) is ArrayInput else node for node in self.inputs]
        return Facts(inputs, [part._with_cells(index, part.label) for part in self.parts], label, self.groups)
