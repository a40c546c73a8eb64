"""Holds an element's checks, values, utilisation and verdict against its steps. Each function raises `Differs`."""

import re

from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Role
from fireclause.result import NO_TIME, Check, Result, Step, Verdict
from fireclause.verification.findings import expect, named, require, same
from fireclause.verification.installed import is_demand
from fireclause.verification.steps import Steps

_JUDGED = (Role.CHECK, Role.ADVICE, Role.PREMISE, Role.PROVISO)
_ORDER = [Verdict.PASS, Verdict.NOT_VERIFIED, Verdict.FAIL]


def worst(verdicts: list[Verdict]) -> Verdict:
    return max(verdicts, key=_ORDER.index, default=Verdict.PASS)


def hold_summary(steps: Steps, result: Result) -> None:
    _trace(steps, result)
    _values(steps, result)
    for check in result.checks:
        _check(steps, check)
    _no_check_dropped(steps, result)
    _verdict(steps, result)
    _duration(steps, result)


def _trace(steps: Steps, result: Result) -> None:
    own = set(result.steps)
    cited = {value.step for value in result.values.values()} | {check.step for check in result.checks if check.step}
    require(cited <= own, "it cites a step that is not among its own")
    departures = {note.en.partition(" = ")[0] for note in result.notes if note.kind == "departure"}
    for step in map(steps.__getitem__, result.steps):
        require(own.issuperset((*step.inputs, *step.limits)), f"{named(step)} uses a step of another element")
        replaces = step.rule and steps.outcome.rules[step.rule].is_own and step.symbol in LIBRARY.symbols
        require(
            not (step.kind == "given" or replaces) or step.symbol in departures,
            f"{named(step)} is not listed as a departure",
        )
    require(result.messages == [note.en for note in result.notes], "its messages differ from its notes")


def _values(steps: Steps, result: Result) -> None:
    for symbol, value in result.values.items():
        step = steps[value.step]
        expect(f"the symbol of step {step.id} in `values`", symbol, step.symbol)
        expect(f"{symbol} in `values`", value.value, step.value)
        expect(f"the unit of {symbol} in `values`", value.unit, step.unit)
        installed = steps.installed.rules.get(step.rule)
        # What is gathered from cases or parts need not be a value of the governing case.
        gathers = step.kind == "search" or (installed is not None and bool(installed.over))
        for used in map(steps.__getitem__, () if gathers else step.inputs):
            listed = used.symbol in result.values or used.value is None or not used.symbol.isidentifier()
            require(listed, f"`values` lacks {used.symbol}")


def _judged(steps: Steps, step: Step) -> tuple[Verdict, float | None]:
    if isinstance(step.value, bool):
        unmet = Verdict.NOT_VERIFIED if steps.role(step) == Role.PREMISE else Verdict.FAIL
        return Verdict.PASS if step.value else unmet, None
    if not isinstance(step.value, float) or step.value < 0:
        return Verdict.FAIL, None
    return Verdict.PASS if step.value <= 1 else Verdict.FAIL, step.value


def _name(step: Step) -> str:
    return step.symbol.rpartition(".")[2]


def _check(steps: Steps, check: Check) -> None:
    what = f"the check {check.name}"
    if check.step is None:
        require(check.verdict is not Verdict.PASS and check.utilisation is None, f"{what} has no step behind it")
        roles = {rule.role for rule in steps.installed.book.by_symbol.get(check.name, ())}
        require(check.binding or Role.ADVICE in roles, f"{what} binds, but is recorded as advice")
        return
    step = steps[check.step]
    require(steps.role(step) in _JUDGED, f"{what} cites {named(step)}, which is no check")
    record = steps.outcome.rules[step.rule]
    if not is_demand(record):
        expect(f"the name of the check in step {step.id}", check.name, _name(step))
    expect(f"the clause of {what}", check.clause, record.clause)
    require(check.binding or record.role == Role.ADVICE, f"{what} binds, but is recorded as advice")
    verdict, utilisation = _judged(steps, step)
    expect(f"the utilisation of {what}", check.utilisation, utilisation)
    expect(f"the verdict of {what}", check.verdict, verdict)


def _no_check_dropped(steps: Steps, result: Result) -> None:
    listed = {steps[check.step].symbol if check.step else check.name: check for check in result.checks}
    valueless = {check.clause: check for check in result.checks if check.step is None}
    for step in map(steps.__getitem__, result.steps):
        if steps.role(step) not in _JUDGED or (steps.role(step) == Role.PREMISE and step.value is True):
            continue
        if step.scope not in ("", *result.cases) and step.symbol.isidentifier():
            continue  # a part of a case may use a check's formula for a value of its own
        check = listed.get(step.symbol)
        if check is None and not step.symbol.isidentifier():
            check = valueless.get(steps.outcome.rules[step.rule].clause)
        require(check, f"the check in {named(step)} is not listed")
        assert check
        verdict, utilisation = _judged(steps, step)
        covered = worst([verdict, check.verdict]) is check.verdict
        if verdict is check.verdict and utilisation and check.step:
            covered = utilisation <= (check.utilisation or 0)
        require(covered, f"{named(step)} is worse than the check {check.name} that is listed")


def _verdict(steps: Steps, result: Result) -> None:
    binding = [check for check in result.checks if check.binding]
    verdicts = [check.verdict for check in binding]
    if not any(_is_structural(steps, check) for check in binding):
        verdicts.append(Verdict.NOT_VERIFIED)
    expect("its verdict", result.verdict, worst(verdicts))
    deciding = [check for check in binding if check.verdict is result.verdict]
    unknown = any(check.step is None and not _is_proviso(steps, check) for check in deciding)
    greatest = max((check.utilisation for check in binding if check.utilisation is not None), default=None)
    expect("its utilisation", result.utilisation, None if unknown else greatest)
    if deciding:
        governing = [check for check in deciding if check.name == result.governing]
        fits = any(c.utilisation is None or same(c.utilisation, greatest) for c in governing)
        require(fits, f"`{result.governing}` is not the check that governs")


def _is_proviso(steps: Steps, check: Check) -> bool:
    return any(rule.role is Role.PROVISO for rule in steps.installed.book.by_symbol.get(check.name, ()))


def _is_structural(steps: Steps, check: Check) -> bool:
    if _is_proviso(steps, check):
        return False
    if check.step is None:
        return check.name in steps.installed.book.by_symbol or check.verdict is Verdict.FAIL
    record = steps.outcome.rules[steps[check.step].rule]
    return record.role != Role.PREMISE and not is_demand(record)


def _duration(steps: Steps, result: Result) -> None:
    reached = result.holds_until if result.resistance_time is None else result.resistance_time
    require(result.resistance_time is None or result.holds_until is None, "it has two times at which it ends")
    rated = re.match(r"[A-Z]+(\d{1,4})\b", result.requirement)
    for step in map(steps.__getitem__, result.steps):
        if step.symbol == "t" and step.kind == "input" and rated:
            expect(f"the time in step {step.id}", step.value, float(rated[1]))
        if step.symbol == "resistance_time":
            expect(named(step), step.value, reached)
    if rated and result.verdict is Verdict.PASS:
        staged = any(steps[n].symbol == "t" and steps[n].kind == "default" for n in result.steps)
        explained = any(note.kind == "departure" or NO_TIME in note.en for note in result.notes)
        timeless = reached is None and (staged or explained)
        require(timeless or (reached or 0) >= int(rated[1]), "it passes, but does not reach the required time")
