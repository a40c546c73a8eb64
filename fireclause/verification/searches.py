"""`resistance_time` and `theta_cr`: the recorded steps, evaluated again where the verdict is said to turn."""

from collections.abc import Mapping
from typing import Any

from fireclause.engine.library import LIBRARY
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.rules import Condition, Role
from fireclause.engine.searching import HORIZON
from fireclause.result import Result, Step
from fireclause.verification.findings import NO_VALUE, RELATIVE, Differs, NotRecomputable
from fireclause.verification.installed import is_demand
from fireclause.verification.steps import Steps

TOLERANCE = 0.05  # min or K


def confirm_turn(steps: Steps, result: Result, varying: str, point: float) -> None:
    """All must hold at the point, and not just beyond it. Raises `Differs` or `NotRecomputable`."""
    trace = _trace(steps, result, varying)
    beyond = point + TOLERANCE
    if point > 0 and not _replayed(steps, trace, varying, point, -1)[0]:
        fault = f"the checks do not hold at {varying} = {point:g}"
        doubt = _other_rules(steps, result, trace, varying, point, set())
    elif _replayed(steps, trace, varying, beyond, 1)[0] and not (varying == "t" and point >= HORIZON):
        fault = f"the checks still hold beyond {varying} = {point:g}"
        doubt = _untraced(result) or _other_rules(steps, result, trace, varying, beyond, _kindred_checks(steps, result))
    else:
        return
    raise NotRecomputable(doubt) if doubt else Differs(fault)


def _trace(steps: Steps, result: Result, varying: str) -> dict[int, bool]:
    """The steps on the way to what binds, in order, and whether each binds itself."""
    binding = {steps[check.step].symbol for check in result.checks if check.binding and check.step}
    trace: dict[int, bool] = {}
    for number in sorted(result.steps, reverse=True):
        step = steps[number]
        if _binds(steps, step, binding, varying):
            trace[number] = True
        if number in trace and step.symbol != varying:
            trace |= {used: trace.get(used, False) for used in step.inputs} | dict.fromkeys(step.limits, True)
    return dict(sorted(trace.items()))


def _binds(steps: Steps, step: Step, binding: set[str], varying: str) -> bool:
    if step.rule and is_demand(steps.outcome.rules[step.rule]):
        return varying == "t" and all(steps[used].kind != "search" for used in step.inputs)
    return step.symbol in binding or steps.role(step) in (Role.CHECK, Role.PREMISE)


def _replayed(
    steps: Steps, trace: dict[int, bool], varying: str, point: float, lean: int
) -> tuple[bool, dict[int, Any]]:
    """Whether all that binds holds at the point, and the values that change."""
    changed: dict[int, Any] = {}
    for step in map(steps.__getitem__, trace):
        if step.symbol == varying:
            changed[step.id] = point
        elif steps.computed(step) and any(used in changed for used in step.inputs):
            try:
                changed[step.id] = steps.evaluate(step, changed, lean)
            except NO_VALUE:
                changed[step.id] = None
    return all(_holds(changed.get(number, steps[number].value)) for number in trace if trace[number]), changed


def _holds(value: object) -> bool:
    return value if isinstance(value, bool) else isinstance(value, int | float) and 0 <= value <= 1 + RELATIVE


def _untraced(result: Result) -> str:
    if any(check.binding and check.step is None for check in result.checks):
        return "a check that has no value at the required time may decide it"
    return "a load case that is not traced may decide it" if len(result.cases) > 1 else ""


def _kindred_checks(steps: Steps, result: Result) -> set[str]:
    """The checks of the standards that the element uses."""
    book = steps.installed.book
    used = [steps.installed.rules.get(steps[number].rule) for number in result.steps]
    standards = {rule.citation.standard.name for rule in used if rule and rule.citation}
    return {check for check in book.checks if any(r.cited.standard.name in standards for r in book.by_symbol[check])}


def _other_rules(
    steps: Steps, result: Result, trace: dict[int, bool], varying: str, point: float, further: set[str]
) -> str:
    """Why the trace may not hold at the point: a condition of its rules, or of those for `further`, may turn."""
    book = steps.installed.book
    before = {symbol: value.value for symbol, value in result.values.items()}
    changed = _replayed(steps, trace, varying, point, 0)[1]
    stated = {symbol for symbol, value in result.values.items() if steps[value.step].kind == "input"}
    moves = _moving(book, before, stated, varying)
    after = {symbol: value for symbol, value in before.items() if symbol not in moves}
    after |= {symbol: changed[value.step] for symbol, value in result.values.items() if value.step in changed}
    recorded = {steps[number].rule for number in trace}
    held = {test for name in recorded if name in steps.installed.rules for test in steps.installed.rules[name].when}
    for symbol in {*further, *(steps[number].symbol for number in trace)} - {varying}:
        for rule in book.by_symbol.get(symbol, ()):
            moving = [test for test in rule.when if test.rule.symbol in moves]
            fixed = [test for test in rule.when if test not in moving and test not in held]
            ruled_out = any(_excludes(test, before) or _is_foreign(test, before) for test in fixed)
            if symbol not in further and held.intersection(rule.when):
                # Another rule for this very element may rest on an input that no recorded step uses.
                ruled_out = any(_met(test, before) is False for test in fixed)
            states = [(_met(test, before), _met(test, after)) for test in moving]
            if not ruled_out and any(then is None or then is not now for now, then in states):
                return "other rules than the recorded ones may apply there"
    return ""


def _moving(book: Rulebook, values: Mapping[str, Any], stated: set[str], varying: str) -> set[str]:
    """The symbols that may change with the varied one, through rules that these values do not rule out."""
    users: dict[str, list[str]] = {}
    for symbol, rules in book.by_symbol.items():
        for rule in () if symbol in stated else rules:
            if not any(_excludes(test, values) for test in rule.when if not book.may_depend(test.rule.symbol, varying)):
                for need in (*rule.needs, *(test.rule.symbol for test in rule.when)):
                    users.setdefault(need, []).append(symbol)
    found = [varying]
    for symbol in found:
        found += users.pop(symbol, ())
    return set(found)


def _excludes(test: Condition, values: Mapping[str, Any]) -> bool:
    """A quantity that no recorded step uses, such as the axial force of a beam, brings in no further rule."""
    needed = set(test.rule.needs) - test.rule.optional
    unused = any(need not in values and need in LIBRARY.symbols and LIBRARY.symbols[need].unit for need in needed)
    return (unused and test.expected) or _met(test, values) is False


def _is_foreign(test: Condition, values: Mapping[str, Any]) -> bool:
    """Whether it asks for something of which the result shows no sign, such as the cavity of a wall in a beam."""
    return test.expected and not any(need in values for need in test.rule.needs)


def _met(test: Condition, values: Mapping[str, Any]) -> bool | None:
    """None where the values do not tell."""
    try:
        return bool(test.rule.function(*(values[need] for need in test.rule.needs))) is test.expected
    except NO_VALUE:
        return None
