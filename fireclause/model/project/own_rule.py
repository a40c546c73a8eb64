"""`rule`: a formula of the user's own, for a new symbol or in place of a rule of the code."""

import keyword
from collections.abc import Iterable
from dataclasses import replace
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Prose
from fireclause.dsl.formulas import FUNCTIONS, FormulaReader, Term, usual_unit
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Value
from fireclause.dsl.units import parse_unit
from fireclause.engine import Evidence, Standard, paragraphs
from fireclause.engine.citations import Citation
from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Role, Rule
from fireclause.errors import Refusal
from fireclause.model.base import top_level
from fireclause.symbols import Symbol, Text, typeset_form

OWN = Standard("Own rule", "", Evidence.DERIVED, Text("Rules of this project", "Regeln dieses Projekts"))
_REPLACEABLE = (Role.VALUE, Role.DEFAULT, Role.SHOWN)


def unit_of(name: str, reading: Reading) -> str | None:
    """The unit of a symbol, or of a rule in the files. Raises `Refusal`."""
    if name in LIBRARY.symbols:
        return LIBRARY.symbols[name].unit or None
    if name not in reading.names("rule"):
        return None
    rule = reading.find("rule", name)
    assert isinstance(rule, OwnRule)
    return rule.symbol.unit


class _Formula(Reader):
    doc = f"Symbols, other rules, `let` names and quantities, with `+ - * / ^`, `pi` and {', '.join(FUNCTIONS)}."

    def read(self, written: Value, reading: Reading) -> Term:
        reader = FormulaReader(written, reading.arithmetic, lambda name: unit_of(name, reading))
        term = reader.term(reading.arithmetic.single(written))
        late = {"utilisation", "resistance_time", *(rule.symbol for rule in LIBRARY.rules if rule.role is Role.SEARCH)}
        laws = {rule.symbol for rule in LIBRARY.rules if rule.variables}
        for symbol in term.symbols:
            if symbol in late:
                raise Refusal(f"`{symbol}` is known only after all checks; compare it in `also` instead")
            if symbol in laws:
                raise Refusal(f"`{symbol}` is a curve, and no number")
        return term

    def expects(self) -> str:
        return "a formula such as `b_ef / b`"

    def options(self) -> Iterable[str]:
        return LIBRARY.numeric_symbols()


@top_level
class OwnRule(Kind):
    """A formula with a source. Its name becomes a symbol, which is reported and may stand in `also`."""

    keyword = "rule"

    formula: Annotated[Term, _Formula()]
    source: Annotated[str, Prose("Where the formula comes from.")]
    title: Annotated[str, Prose("What the symbol means, for the report.")] = ""
    unit: Annotated[str, Prose("The unit of the result. Unstated: the one that such symbols usually have.")] = ""
    replaces: Annotated[
        str, Prose("For a symbol of the code: the clause whose formula gives way. This is listed as a departure.")
    ] = ""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        name = self.name
        if (
            not (name.isidentifier() and name.isascii() and name[0] != "_")
            or keyword.iskeyword(name)
            or name in (*FUNCTIONS, "pi", "radians")
        ):
            raise Refusal("name the rule like a symbol, with letters, digits and `_`, and not like a function")
        if name in LIBRARY.symbols and not self.replaced():
            clauses = '"` or `replaces: "'.join(dict.fromkeys(rule.cited.short for rule in _replaceable(name)))
            mend = f'to replace its formula, add `replaces: "{clauses}"`' if clauses else "no rule can replace it"
            raise Refusal(f"`{name}` is a symbol of the code; choose another name; {mend}")
        if self.replaces and name not in LIBRARY.symbols:
            raise Refusal(f"the code has no symbol `{name}` to replace", self.block.place_of("replaces"))
        try:
            self.formula.converted(parse_unit(self.symbol.unit))
        except Refusal as refusal:
            raise Refusal(str(refusal), self.block.place_of("formula" if name in LIBRARY.symbols else "unit")) from None
        return self

    @property
    def symbol(self) -> Symbol:
        if self.name in LIBRARY.symbols:
            return LIBRARY.symbols[self.name]
        if not (unit := self.unit or usual_unit(self.formula.unit.dimension)):
            raise Refusal("no symbol has the dimension of this formula; check it, or state the `unit`")
        words = self.title or self.name.replace("_", " ")
        return Symbol(unit, Text(words, words), typeset_form(self.name))

    def replaced(self) -> list[Rule]:
        wanted = paragraphs.spelling(self.replaces)
        rules = _replaceable(self.name) if wanted else []
        return [rule for rule in rules if wanted in map(paragraphs.spelling, paragraphs.enclosing(rule.cited.short))]

    def added_to(self, rules: list[Rule]) -> list[Rule]:
        """A replacement holds where the old rule did, within the same limits, and yields to the same rules."""
        own = self._rule()
        if not self.replaced():
            return [*rules, own]
        replaced = [old for old in self.replaced() if old in rules]  # another edition's rule is not in force
        swapped = {old: replace(old) for old in rules if old.symbol == self.name}
        for number, old in enumerate(replaced, 1):
            role = Role.SHOWN if old.role is Role.SHOWN else Role.VALUE
            swapped[old] = replace(
                own,
                id=f"{own.id} {number}",
                role=role,
                when=old.when,
                valid=old.valid,
                departs_from=old.cited,
                displaced=old.needs,
            )
        for old, new in swapped.items():
            new.replaces = tuple(swapped.get(other, other) for other in old.replaces)
        return [swapped.get(rule, rule) for rule in rules]

    def _rule(self) -> Rule:
        term = self.formula.converted(parse_unit(self.symbol.unit))
        needs = tuple(dict.fromkeys(term.symbols))
        return Rule(
            self.name,
            Role.SHOWN,
            lambda *values: term.value(dict(zip(needs, values, strict=True))),
            needs,
            f"{self.block.place} {self.name}",
            Citation(OWN, f"{self.source} ({self.block.place})"),
            doc=self.title,
            formula=term.text,
        )


def _replaceable(symbol: str) -> list[Rule]:
    checked = any(rule.symbol == symbol and rule.role in (Role.CHECK, Role.ADVICE) for rule in LIBRARY.rules)
    if checked or symbol == "t" or symbol not in LIBRARY.symbols or not LIBRARY.symbols[symbol].unit:
        return []
    return [
        rule for rule in LIBRARY.rules if rule.symbol == symbol and rule.role in _REPLACEABLE and not rule.variables
    ]
