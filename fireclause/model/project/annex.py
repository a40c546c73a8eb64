"""`annex`: national parameters. Those that ship with the product are written in the same way as a user's."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Annotated

from fireclause.dsl.fields import Amount, Choice, Prose
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading, checked
from fireclause.dsl.source import Source
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Value, unquoted
from fireclause.engine import Evidence
from fireclause.engine.editions import Editions
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Origin
from fireclause.engine.rulebook import Annex
from fireclause.engine.rules import Role, Rule
from fireclause.errors import InputError, Refusal
from fireclause.model.base import top_level

RECOMMENDED = "EN"
Parameters = dict[tuple[str, str], tuple[float | str, Origin]]
_EVIDENCE = Choice("", "", {evidence.value: evidence for evidence in Evidence})


def parameters() -> dict[str, dict[str, Rule]]:
    """By standard and symbol."""
    found: dict[str, dict[str, Rule]] = {}
    for rule in LIBRARY.rules:
        if rule.role is Role.PARAMETER:
            found.setdefault(LIBRARY.name_of(rule.cited.standard), {})[rule.symbol] = rule
    return found


class _Standards(Reader):
    doc = "Parameters of one standard, with their `source` and perhaps their `evidence`. It may stand several times."
    takes_blocks = True

    def read(self, written: list[Block], reading: Reading) -> Parameters:
        chosen: Parameters = {}
        known = parameters()
        for block in written:
            standard = block.name.removeprefix("DIN ")
            name, _, edition = standard.partition(":")
            standard = name if edition == Editions().of(name) else standard
            if standard not in known:
                raise Refusal(f"these standards have parameters: {', '.join(sorted(known))}", block.place)
            if not (source := block.get("source")) or block.blocks:
                raise Refusal(f"a parameter needs its source: {self.expects()}", block.place)
            evidence = _EVIDENCE.read(stated, reading) if (stated := block.get("evidence")) else None
            origin = Origin("parameter", Prose("").read(checked("source", source), reading), "", evidence)
            for symbol, value in block.fields:
                with reading.collecting(value.place):
                    if (standard, symbol) in chosen:
                        raise Refusal(f"`{symbol}` is already set for {standard}", value.key)
                    if symbol not in ("source", "evidence"):
                        chosen[standard, symbol] = _value(standard, known[standard], symbol, value, reading), origin
        return chosen

    def expects(self) -> str:
        return '`standard "EN 1995-1-2" { gamma_M_fi: 1.0; source: "…" }`'


def _value(standard: str, known: dict[str, Rule], symbol: str, written: Value, reading: Reading) -> float | str:
    checked(symbol, written)
    if symbol not in known:
        raise Refusal(unknown(f"parameter of {standard}", symbol, known), written.key)
    reader = Choice(symbol, "", known[symbol].words) if known[symbol].words else Amount(symbol, "")
    value: float | str = reader.read(written, reading)
    return value


class _Base(Reader):
    doc = "The annex that holds wherever this one says nothing. Unstated: `EN`."

    def read(self, written: Value, reading: Reading) -> Annex:
        return annex_named(unquoted(written.text), reading)

    def expects(self) -> str:
        return "the name of an annex"

    def options(self) -> Iterable[str]:
        return shipped_annexes()


@top_level
class AnnexBlock(Kind):
    """A set of national parameters, which `project { annex: NAME }` or `--annex NAME` chooses."""

    keyword = "annex"

    title: Annotated[str, Prose("What the annex is called.")] = ""
    like: Annotated[Annex | None, _Base()] = None
    standard: Annotated[Parameters | None, _Standards()] = None

    def overlay(self) -> Annex:
        base = self.like or (Annex("") if self.name == RECOMMENDED else shipped_annexes()[RECOMMENDED])
        return Annex(self.name, base.includes | {self.name}, {**base.parameters, **(self.standard or {})})


def annex_named(name: str, reading: Reading | None = None) -> Annex:
    """One of the files' own, or one that ships. Raises `Refusal`."""
    own = list(reading.names("annex")) if reading else []
    if reading and name in own:
        found = reading.find("annex", name)
        assert isinstance(found, AnnexBlock)
        return found.overlay()
    if name.upper() not in shipped_annexes():
        raise Refusal(f"unknown annex `{name}`; choose from {', '.join([*shipped_annexes(), *own])}")
    return shipped_annexes()[name.upper()]


@cache
def shipped_annexes() -> dict[str, Annex]:
    reading = Reading({"annex": AnnexBlock})
    for path in sorted((Path(__file__).parents[2] / "rules" / "annexes").glob("*.fire")):
        reading.add_source(Source(path.name, path.read_bytes()))
    annexes = {model.name: model.overlay() for model in reading.models() if isinstance(model, AnnexBlock)}
    if reading.faults:
        raise InputError(reading.faults)
    recommended = annexes[RECOMMENDED]
    return {name: annex if annex is recommended else _doubting(annex, recommended) for name, annex in annexes.items()}


def _doubting(annex: Annex, recommended: Annex) -> Annex:
    """That nothing is known of a national choice does not show that the recommended value was adopted."""
    doubt = Origin("parameter", f"recommended value; not known for {annex.name}", "", Evidence.UNCONFIRMED)
    inherited = {key: (it[0], doubt) for key, it in annex.parameters.items() if it is recommended.parameters.get(key)}
    return Annex(annex.name, annex.includes, {**annex.parameters, **inherited})
