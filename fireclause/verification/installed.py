"""Holds what a result says of its rules, parameters and catalogues against those that are installed."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from fireclause.checking import loading
from fireclause.engine.editions import Editions
from fireclause.engine.formula import formula_of
from fireclause.engine.library import LIBRARY
from fireclause.engine.rulebook import Annex, Rulebook
from fireclause.engine.rules import Role, Rule
from fireclause.engine.searching import TIME_SEARCH
from fireclause.engine.tracer import rule_record, step_kind
from fireclause.engine.verdicts import GREATEST
from fireclause.model.project.annex import shipped_annexes
from fireclause.moved import present_id
from fireclause.result import Outcome, RuleRecord, Step
from fireclause.verification.expressions import same_formula
from fireclause.verification.findings import Differs, NotRecomputable, Revised, expect, require
from fireclause.version import __version__


def is_demand(record: RuleRecord) -> bool:
    """Whether the rule is an `also` of a requirement."""
    return record.source.startswith("Requirement: ") and record.formula == record.symbol


@contextmanager
def _as_revision(*, may_change_values: bool) -> Iterator[None]:
    try:
        yield
    except Differs as difference:
        raise Revised(str(difference), may_change_values=may_change_values) from None


class Installed:
    def __init__(self, outcome: Outcome) -> None:
        loading.load()
        self._outcome = outcome
        self._annex = shipped_annexes().get(outcome.annex)
        annex, editions = self._annex or Annex(outcome.annex, frozenset(shipped_annexes())), Editions(outcome.editions)
        self.book = Rulebook(LIBRARY.rules, annex, editions=editions)
        # Two editions may share an id. Then that in force counts.
        every = (*LIBRARY.rules, *editions.rules(LIBRARY.rules), GREATEST, TIME_SEARCH)
        self.rules = {rule.id: rule for rule in every if rule.role is not Role.CONDITION}
        if outcome.version != __version__:
            self.rules |= {old: self.rules[present_id(old)] for old in outcome.rules if present_id(old) in self.rules}
        self._cited = {(rule.symbol, str(rule.citation)) for rule in LIBRARY.rules}
        self._equal: set[str] = set()

    def hold(self, step: Step) -> None:
        """Raises `Differs`, or `NotRecomputable` if nothing installed corresponds to the step."""
        if step.symbol in LIBRARY.symbols:
            expect("its unit", step.unit, LIBRARY.symbols[step.symbol].unit)
        expect("its unit", step.unit, self._outcome.symbols[step.symbol].unit)
        if not step.rule:
            require(step.kind in ("input", "given", "default", "data"), "it names no rule")
            require(not (step.formula or step.inputs or step.limits), "it has a formula or inputs, but names no rule")
            if step.kind == "data":
                self._catalogue(step)
            return
        record = self._outcome.rules[step.rule]
        expect("its symbol", step.symbol, record.symbol)
        if record.role != Role.PARAMETER:
            expect("its source", step.source, record.source)
        if rule := self.rules.get(step.rule):
            self._same_rule(rule, record)
            expect("its kind", step.kind, step_kind(rule))
            if rule.role is Role.PARAMETER:
                self._parameter(step, rule)
            elif record.formula:
                self._wiring(step, rule)
        elif record.is_own:
            require(record.role in (Role.VALUE, Role.SHOWN), "a rule of the project gives a value, and nothing else")
        elif not is_demand(record):
            with _as_revision(may_change_values=True):
                require((record.symbol, record.source) not in self._cited, "its source gives it by another rule")
            raise NotRecomputable("not held against an installed rule")

    def _same_rule(self, rule: Rule, record: RuleRecord) -> None:
        if rule.id in self._equal:
            return
        in_force = rule.citation is None or rule in self.book.by_symbol.get(rule.symbol, ())
        require(in_force, f"its rule does not hold under the annex {self._outcome.annex} and these editions")
        ours = rule_record(rule)
        if same_formula(record.formula, ours.formula):
            record = replace(record, formula=ours.formula)
        with _as_revision(may_change_values=True):
            for name in ("formula", "variables", "gathered"):
                expect(f"the {name} of its rule", getattr(record, name), getattr(ours, name))
            require(record.tables == ours.tables, "the table of its rule differs from the installed one")
        expect("the symbol of its rule", present_id(record.symbol), ours.symbol)
        with _as_revision(may_change_values=False):
            for name in ("role", "source", "clause"):
                expect(f"the {name} of its rule", getattr(record, name), getattr(ours, name))
        if self._outcome.version == __version__:  # evidence grows from release to release
            expect("the evidence of its rule", record.evidence, ours.evidence)
        self._equal.add(rule.id)

    def _wiring(self, step: Step, rule: Rule) -> None:
        formula = formula_of(rule)
        branches = [(formula.text, "")] if rule.variables else formula.branches
        require(
            any(same_formula(step.formula or "", text) and same_formula(step.condition, c) for text, c in branches),
            f"its formula and condition are no branch of the rule that it cites, `{formula.text}`",
        )
        used = {self._outcome.steps[number - 1].symbol for number in step.inputs}
        require(used <= set(rule.needs), f"its rule does not use {', '.join(sorted(used - set(rule.needs)))}")
        lacking = set(rule.needs) - used - rule.optional - rule.gathered
        require(not lacking, f"it lacks the input {', '.join(sorted(lacking))}")
        limits = {present_id(self._outcome.steps[number - 1].rule) for number in step.limits}
        always = {limit.id for limit in rule.valid if not limit.when}
        with _as_revision(may_change_values=False):
            require(always <= limits <= {limit.id for limit in rule.valid}, "its limits are not those of its rule")

    def _parameter(self, step: Step, rule: Rule) -> None:
        if self._annex is None:
            return  # the input files hold it
        found = self._annex.parameter(rule)
        require(found, f"the annex {self._annex.name} has no such parameter")
        assert found
        with _as_revision(may_change_values=True):
            expect("its value", step.value, found[0])
        with _as_revision(may_change_values=False):
            expect("its source", step.source, f"{rule.citation}; {found[1].source}")
        if self._outcome.version == __version__:
            expect("its evidence", step.evidence, found[1].evidence)

    def _catalogue(self, step: Step) -> None:
        row = LIBRARY.datasets[step.source].rows.get(step.note, {}) if step.source in LIBRARY.datasets else {}
        with _as_revision(may_change_values=True):
            require(step.symbol in row, f"no installed catalogue gives it for `{step.note}` under `{step.source}`")
            expect("its value", step.value, row[step.symbol])
