"""`given`: a value that replaces the result of a rule."""

from typing import NamedTuple

from fireclause.dsl.fields import Amount, Prose
from fireclause.dsl.kind import Reader
from fireclause.dsl.reading import Reading, checked
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Value
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Node, Origin
from fireclause.engine.rules import Role
from fireclause.errors import AlreadyReported, Refusal

_FORCE_UNITS = ("N", "Nmm", "N/mm")
# The rules for these look at the time only to choose the safe side. A given one holds for every duration.
STEADY = frozenset({"section_class", "class_web", "alpha_web", "t_f", "l_fi_z", "l_lateral"})
# A default once gave these, so stored files may hold them in a `given`.
_SINCE_FORMAT_1 = frozenset({"a_side"})


class Given(NamedTuple):
    node: Node
    written: Value
    reason: str


class GivenBlocks(Reader):
    doc = "Values that replace what the rules would give, with a `reason`. Each is listed as a departure from the code."
    takes_blocks = True

    def read(self, written: list[Block], reading: Reading) -> tuple[Given, ...]:
        known = len(reading.faults)
        found: dict[str, Given] = {}
        for block in written:
            reason = block.get("reason")
            if reason is None or block.name or block.blocks or len(block.fields) < 2:
                raise Refusal(f"a given needs a value and its reason: {self.expects()}", block.place)
            if sum(key == "reason" for key, _ in block.fields) > 1:
                raise Refusal("a `given` has one `reason`; write one block for each", block.place)
            for symbol, value in block.fields:
                with reading.collecting(value.place):
                    if symbol in found:
                        raise Refusal(
                            f"`{symbol}` is already given on line {found[symbol].written.key.line}", value.key
                        )
                    checked(symbol, value)
                    if symbol != "reason":
                        found[symbol] = _given(symbol, value, Prose("").read(reason, reading), reading)
        if len(reading.faults) > known:
            raise AlreadyReported
        return tuple(found.values())

    def expects(self) -> str:
        return '`given { SYMBOL: value; reason: "…" }`'


def replaceable() -> set[str]:
    """The numbers that a rule or a catalogue gives. A check is none of them."""
    results = {
        r.symbol for r in LIBRARY.rules if r.role in (Role.VALUE, Role.DEFAULT, Role.PARAMETER) and not r.variables
    }
    catalogued = {symbol for dataset in LIBRARY.datasets.values() for symbol in next(iter(dataset.rows.values()))}
    checks = {rule.symbol for rule in LIBRARY.rules if rule.role in (Role.CHECK, Role.ADVICE)}
    return {
        symbol for symbol in (results | catalogued | _SINCE_FORMAT_1) - checks - {"t"} if LIBRARY.symbols[symbol].unit
    }


def _given(symbol: str, value: Value, reason: str, reading: Reading) -> Given:
    choices = replaceable()
    if symbol not in choices:
        if symbol in LIBRARY.symbols:
            raise Refusal(
                f"`{symbol}` is no number that a rule gives on the way to a check, so it cannot be given", value.key
            )
        raise Refusal(unknown("symbol", symbol, sorted(choices)), value.key)
    signed = LIBRARY.symbols[symbol].unit in _FORCE_UNITS or symbol.startswith(("mu_", "psi_web", "z_"))
    number = Amount(symbol, "", least=float("-inf") if signed else 0).read(value, reading)
    return Given(Node(symbol, number, Origin("given", str(value.key), reason, field=symbol)), value, reason)
