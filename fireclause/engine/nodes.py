"""A value together with how it came about."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fireclause.engine.citations import Citation, Evidence
from fireclause.engine.rules import Rule
from fireclause.symbols import Text


class _Bits(dict[str, int]):
    """One bit for each symbol or group, so that a set of them is one integer."""

    def __missing__(self, name: str) -> int:
        return self.setdefault(name, 1 << len(self))


BIT = _Bits()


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


@dataclass
class Facts:
    """The inputs of an element, or of a part of it: a face, a layer, a load case. A part sees what its owner has."""

    inputs: list[Node]
    parts: list["Facts"] = field(default_factory=list)
    label: str = ""
    groups: tuple[str, ...] = ()
