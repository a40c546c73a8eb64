"""Nodes to numbered steps, each after those that it uses."""

from collections.abc import Iterable, Mapping
from typing import Any

from fireclause.engine.formula import formula_of
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Node, Origin
from fireclause.engine.rulebook import Annex
from fireclause.engine.rules import Role, Rule
from fireclause.engine.tables import Curve, Table
from fireclause.engine.verdicts import GREATEST
from fireclause.result import Lookup, RuleRecord, Scalar, StandardRecord, Step, SymbolRecord
from fireclause.symbols import Symbol, typeset_form


class Tracer:
    def __init__(self, annex: Annex, symbols: Mapping[str, Symbol] = LIBRARY.symbols) -> None:
        self.steps: list[Step] = []
        self.rules: dict[str, RuleRecord] = {}
        self.symbols: dict[str, SymbolRecord] = {}
        self.standards: dict[str, StandardRecord] = {}
        self._annex, self._vocabulary = annex, symbols
        self._forms: dict[Rule, tuple[str, str, str | None]] = {}
        self._shared: dict[Node, Step] = {}  # inputs, which several elements may have in common

    def trace(self, roots: Iterable[Node], seen: dict[Node, Step | None]) -> None:
        """Adds to `seen` the step of each node on the way to the roots. A node without a value has none."""
        for node in roots:
            if node in seen:
                continue
            if node.limits:
                self.trace(node.limits, seen)
            if node.inputs:
                self.trace(node.inputs, seen)
            if node.value is None:
                seen[node] = None
            elif type(node.origin) is Rule:
                seen[node] = self._derived(node, node.origin, seen)
            else:
                assert isinstance(node.origin, Origin)
                seen[node] = self._shared.get(node) or self._shared.setdefault(node, self._plain(node, node.origin))

    def _add(self, node: Node, source: str, kind: str, formula: str | None, inputs: list[int]) -> Step:
        symbol, value = node.symbol, node.value
        known = self.symbols.get(symbol) or self.symbols.setdefault(symbol, self._symbol_record(node))
        value = value + 0.0 if type(value) is float else _scalar(value)
        step = Step(len(self.steps) + 1, symbol, value, known.unit, source, formula, inputs, kind, node.scope)
        self.steps.append(step)
        return step

    def _plain(self, node: Node, origin: Origin) -> Step:
        step = self._add(node, origin.source, origin.kind, None, [])
        step.note, step.evidence = origin.note, origin.evidence
        if step.value is None and isinstance(node.value, Curve | Table):
            step.table = lookup_record(node.value)
        return step

    def _derived(self, node: Node, rule: Rule, seen: dict[Node, Step | None]) -> Step:
        source, kind, formula = self._forms.get(rule) or self._note_rule(rule)
        if kind == Role.PARAMETER:
            chosen = self._annex.parameter(rule)
            assert chosen
            step = self._plain(node, chosen[1])
            step.source = f"{source}; {step.source}"
        else:
            step = self._add(node, source, kind, formula, [used.id for each in node.inputs if (used := seen[each])])
            if node.limits:
                step.limits = tuple(used.id for limit in node.limits if (used := seen[limit]))
            if formula is None and kind != Role.SEARCH:
                if rule is GREATEST:
                    step.formula = f"max(0, {', '.join(used.symbol for used in node.inputs)})"
                else:
                    step.formula, step.condition = formula_of(rule).branch(_arguments(node, rule))
        step.rule = rule.id
        return step

    def _note_rule(self, rule: Rule) -> tuple[str, str, str | None]:
        """Its source, the kind of its steps, and their formula if that is always the same."""
        record = self.rules[rule.id] = rule_record(rule)
        constant = rule.variables or " if " not in record.formula
        self._forms[rule] = record.source, step_kind(rule), (constant and record.formula) or None
        if rule.citation:
            standard = rule.citation.standard
            # Of two editions in one result the later is listed. The source of each step names its own.
            if standard.name not in self.standards or self.standards[standard.name].edition < standard.edition:
                self.standards[standard.name] = StandardRecord(standard.edition, *standard.title, standard.evidence)
        return self._forms[rule]

    def _symbol_record(self, node: Node) -> SymbolRecord:
        if isinstance(node.origin, Rule) and node.origin.text and node.symbol not in self._vocabulary:
            return SymbolRecord("", *node.origin.text, "")
        unit, name, typeset = self._vocabulary.get(node.symbol) or LIBRARY.symbol(
            node.symbol, getattr(node.origin, "id", "an input")
        )
        return SymbolRecord(unit, *name, typeset or typeset_form(node.symbol))


def rule_record(rule: Rule) -> RuleRecord:
    has_formula = rule.role not in (Role.PARAMETER, Role.SEARCH) and rule is not GREATEST
    formula = formula_of(rule) if has_formula else None
    return RuleRecord(
        symbol=rule.symbol,
        role=rule.role,
        source=str(rule.citation or "fireclause: summary of the checks"),
        clause=rule.citation.short if rule.citation else "",
        evidence=rule.evidence,
        doc=rule.doc,
        formula=formula.text if formula else "",
        variables=rule.variables,
        gathered=tuple(sorted(rule.gathered)),
        tables={name: lookup_record(table) for name, table in formula.tables.items()} if formula else {},
    )


def lookup_record(table: Table[Any] | Curve) -> Lookup:
    if isinstance(table, Curve):
        return Lookup([[x, y] for x, y in zip(table.x, table.y, strict=True)], True, table.below, table.above)
    rows = ((*(key if isinstance(key, tuple) else (key,)), value) for key, value in table.rows.items())
    return Lookup([[cell if isinstance(cell, bool | str) else float(cell) for cell in row] for row in rows])


def step_kind(rule: Rule) -> str:
    if rule.role in (Role.SEARCH, Role.DEFAULT, Role.PARAMETER):
        return rule.role.value
    if rule.role in (Role.LIMIT, Role.PREMISE):
        return "limit"
    return "law" if rule.variables else "formula"


def _scalar(value: Any) -> Scalar | None:
    if isinstance(value, bool | str):
        return value
    return float(value) + 0.0 if isinstance(value, int | float) else None


def _arguments(node: Node, rule: Rule) -> dict[str, Any]:
    values = {used.symbol: used.value for used in node.inputs}
    for name in rule.gathered:
        values[name] = tuple(used.value for used in node.inputs if used.symbol == name)
    return values
