"""Recomputes steps from their recorded inputs."""

import re
from collections.abc import Mapping
from typing import Any

from fireclause.engine.formula import formula_of
from fireclause.engine.rules import Role
from fireclause.engine.verdicts import GREATEST
from fireclause.result import Outcome, Step
from fireclause.verification.expressions import LEAN, Expression, Law, expression, same_formula
from fireclause.verification.findings import NO_VALUE, Differs, NotRecomputable, expect, require, same
from fireclause.verification.installed import Installed
from fireclause.verification.numerics import opinions


class Steps:
    def __init__(self, outcome: Outcome, installed: Installed) -> None:
        self.outcome, self.installed = outcome, installed
        self._laws: dict[int, Law] = {}
        self._equal_laws: dict[object, Law] = {}  # equal laws are one object, so that they are integrated once

    def __getitem__(self, number: int) -> Step:
        return self.outcome.steps[number - 1]

    def role(self, step: Step) -> str:
        return self.outcome.rules[step.rule].role if step.rule else ""

    def computed(self, step: Step) -> bool:
        return self.role(step) not in ("", Role.PARAMETER, Role.SEARCH)

    def recompute(self, step: Step) -> None:
        """Raises `Differs` or `NotRecomputable`."""
        require(all(self[limit].value is True for limit in step.limits), "it lies outside its range of validity")
        try:
            if self.outcome.rules[step.rule].variables:
                require(step.value is None, "a law has no value")
                self._laws[step.id] = self.evaluate(step, {}, 0)
            else:
                self._compare(step)
        except NO_VALUE as error:
            raise Differs(f"its formula gives no value for its inputs ({error})") from None

    def evaluate(self, step: Step, changed: Mapping[int, Any], lean: int) -> Any:
        """By the whole formula of its rule, with some earlier steps changed."""
        record, formula = self.outcome.rules[step.rule], self._whole(step)
        values = self._values(step, changed)
        if not record.variables:
            return formula.value(values | {LEAN: lean})
        inner = sum(law.work for name in formula.calls if isinstance(law := values.get(name), Law))
        key = (step.rule, *(id(v) if name in record.tables else repr(v) for name, v in values.items()), *values)
        law = Law(formula, record.variables, values | {LEAN: 0}, formula.work + inner)
        return self._equal_laws.setdefault(key, law)

    def is_still_so(self, step: Step) -> bool:
        """Whether the installed rule gives the step's value from the step's inputs."""
        rule = self.installed.rules.get(step.rule)
        if rule is None or rule.variables or not self.computed(step):
            return False
        try:
            values = self._values(step, {})
            return same(step.value, rule.function(*(values[need] for need in rule.needs)))
        except (*NO_VALUE, AttributeError, Differs, NotRecomputable):
            return False

    def _compare(self, step: Step) -> None:
        found = self.evaluate(step, {}, 0)
        if not same(step.value, found):
            ends = [self.evaluate(step, {}, lean) for lean in (-1, 1)]
            if isinstance(step.value, float) and any(name in opinions() for name in self._whole(step).calls):
                low, high = sorted(ends)
                within = low <= step.value <= high
                require(within, f"its value is recorded as {step.value:.8g}, but lies from {low:.8g} to {high:.8g}")
            elif not any(same(step.value, end) for end in ends):
                expect("its value", step.value, found)
        # The branch that is printed must be the one that was taken.
        values, rule = self._values(step, {}), self.installed.rules.get(step.rule)
        if step.condition:
            ours = rule and next((c for _, c in formula_of(rule).branches if same_formula(c, step.condition)), "")
            test = expression(ours or step.condition, bool(ours))
            require(any(test.value(values | {LEAN: lean}) for lean in (0, -1, 1)), "its condition does not hold")
        if rule is None or (rule is not GREATEST and not self._is_installed(step)):
            printed = expression(step.formula or "", False).value(values | {LEAN: 0})
            expect("the value of its printed formula", printed, found)
        elif rule is GREATEST:
            expect("its formula", step.formula, f"max(0, {', '.join(self[used].symbol for used in step.inputs)})")

    def _whole(self, step: Step) -> Expression:
        if self._is_installed(step):
            return expression(formula_of(self.installed.rules[step.rule]).text, True)
        return expression(self.outcome.rules[step.rule].formula or step.formula or "", False)

    def _is_installed(self, step: Step) -> bool:
        """Whether the recorded formula is that of an installed rule."""
        text, rule = self.outcome.rules[step.rule].formula, self.installed.rules.get(step.rule)
        return bool(text and rule and rule is not GREATEST and same_formula(text, formula_of(rule).text))

    def _values(self, step: Step, changed: Mapping[int, Any]) -> dict[str, Any]:
        record = self.outcome.rules[step.rule]
        found: dict[str, list[Any]] = {name: [] for name in record.gathered}
        for number in step.inputs:
            found.setdefault(self[number].symbol, []).append(changed.get(number, self._recorded(self[number])))
        values: dict[str, Any] = dict.fromkeys(self._optional(step))
        for name, each in found.items():
            require(name in record.gathered or len(each) == 1, f"it has two inputs for {name}")
            values[name] = tuple(each) if name in record.gathered else each[0]
        return values | record.tables

    def _optional(self, step: Step) -> list[str]:
        """The symbols that may be unknown: by the installed rule, or as the recorded formula tests them."""
        rule = self.installed.rules.get(step.rule)
        tested = re.findall(r"\b(\w+) is (?:not )?None", self.outcome.rules[step.rule].formula)
        return sorted({*tested, *(rule.optional if rule else ())})

    def _recorded(self, step: Step) -> Any:
        if step.kind == "law" and step.id not in self._laws:
            raise NotRecomputable("it rests on a law that could not be read")
        return self._laws.get(step.id) or step.table or step.value
