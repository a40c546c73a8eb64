"""`project`, and the annexes that it may name."""

from functools import cache
from pathlib import Path
from typing import Annotated, Any

from fireclause.dsl.fields import Amount, Choice, Prose, Reference
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.source import Source
from fireclause.dsl.syntax import Block, unquoted
from fireclause.engine import Evidence
from fireclause.engine.nodes import Origin
from fireclause.engine.rulebook import Annex
from fireclause.engine.rules import RULES, Role
from fireclause.errors import InputError, Refusal, unknown
from fireclause.model.base import top_level
from fireclause.symbols import SYMBOLS

Parameters = dict[tuple[str, str], tuple[float | str, Origin]]


@top_level
class Project(Kind):
    """The project's name and its national annex. At most one file has it."""

    keyword = "project"
    named = False

    annex: Annotated[str, Prose("The national annex. `EN` stands for the recommended values.")] = "EN"


class _Standards(Reader):
    doc = "The parameters of one standard, with their `source` and `evidence`."
    takes_blocks = True

    def read(self, written: list[Block], reading: Reading) -> Parameters:
        parameters: Parameters = {}
        for block in written:
            known = [r.symbol for r in RULES if r.role is Role.PARAMETER and r.cited.standard.name == block.name]
            source, evidence = block.get("source"), block.get("evidence")
            if source is None or evidence is None:
                raise Refusal("a parameter needs its `source` and `evidence`", block.place)
            origin = Origin(
                "parameter",
                unquoted(source.text),
                "",
                Choice("", "", {e.value: e for e in Evidence}).read(evidence, reading),
            )
            for symbol, value in block.fields:
                if symbol in known:
                    chosen = Amount(symbol, "").read(value, reading) if SYMBOLS[symbol].unit else value.text
                    parameters[block.name, symbol] = (chosen, origin)
                elif symbol not in ("source", "evidence"):
                    raise Refusal(unknown("parameter", symbol, known), value.key)
        return parameters

    def expects(self) -> str:
        return '`standard "EN 1995-1-2" { … }`'


class AnnexBlock(Kind):
    """A set of national parameters."""

    keyword = "annex"

    title: Annotated[str, Prose("What the annex is called.")] = ""
    like: Annotated[Any, Reference("annex", "The annex that holds wherever this one says nothing.")] = None
    standard: Annotated[Parameters, _Standards()]

    def overlay(self) -> Annex:
        base: Annex = self.like.overlay() if self.like else Annex("")
        return Annex(self.name, base.includes | {self.name}, {**base.parameters, **self.standard})


@cache
def shipped_annexes() -> dict[str, Annex]:
    reading = Reading({"annex": AnnexBlock})
    for path in sorted((Path(__file__).parents[1] / "rules" / "annexes").glob("*.fire")):
        reading.add_source(Source(path.name, path.read_bytes()))
    annexes = {model.name: model.overlay() for model in reading.models() if isinstance(model, AnnexBlock)}
    if reading.faults:
        raise InputError(reading.faults)
    return {name: annex if name == "EN" else _doubting(annex, annexes["EN"]) for name, annex in annexes.items()}


def _doubting(annex: Annex, recommended: Annex) -> Annex:
    """That nothing is known of a national choice does not show that the recommended value was adopted."""
    doubt = Origin("parameter", f"recommended value; not known for {annex.name}", "", Evidence.UNCONFIRMED)
    inherited = {key: (it[0], doubt) for key, it in annex.parameters.items() if it is recommended.parameters.get(key)}
    return Annex(annex.name, annex.includes, {**annex.parameters, **inherited})
