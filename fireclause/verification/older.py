"""Holds a result of another version against a new run. Elements, verdicts and utilisations decide, and no wording."""

from collections.abc import Iterator
from math import isclose

from fireclause.moved import present_id
from fireclause.result import Outcome, Result
from fireclause.verification.findings import Findings

_RELATIVE = 1e-6
_SEARCHED = 0.1  # min or K


def hold_against_new_run(outcome: Outcome, fresh: Outcome, findings: Findings) -> None:
    known = len(findings.differences)
    if {(file.sha256, file.attached) for file in outcome.inputs} != {(f.sha256, f.attached) for f in fresh.inputs}:
        findings.differences.append("it lists other input files than a new run reads")
    hold_results(outcome, fresh, findings)
    if outcome.written not in ({}, fresh.written) or outcome.cover not in ({}, fresh.cover):
        findings.differences.append("it quotes other inputs than its files have")
    if len(findings.differences) == known:
        findings.remarks.append("A new run on the input files gives the same elements, verdicts and utilisations.")
    findings.remarks.append("The choice of rules and cases, the messages and the ledger are not compared.")
    findings.leave(
        "the messages, the ledger, the loads and reactions, and the elements without a result",
        "the result is from another version",
    )


def hold_results(outcome: Outcome, fresh: Outcome, findings: Findings) -> None:
    then, now = ({_title(result): result for result in each.results} for each in (outcome, fresh))
    for title in then | now:
        if title not in then or title not in now:
            findings.differences.append(f"{title}: only {'the result' if title in then else 'a new run'} has it")
        elif change := _change(then[title], now[title]):
            findings.differences.append(f"{title}: {change}{_causes(outcome, then[title], fresh, now[title])}")
        if title in then and title in now:
            findings.remarks += (f"{title}: {words}." for words in _searched(fresh, then[title], now[title]))
    if len(outcome.results) != len(then):
        findings.differences.append("the result has an element twice under one requirement")


def _title(result: Result) -> str:
    return f"{result.element} {result.requirement}" + (f" under {result.fire}" if result.fire else "")


def _change(then: Result, now: Result) -> str:
    if then.verdict is not now.verdict:
        return f"its verdict is recorded as {then.verdict}, but a new run gives {now.verdict}"
    was, is_now = then.utilisation, now.utilisation
    if was == is_now or (was is not None and is_now is not None and isclose(was, is_now, rel_tol=_RELATIVE)):
        return ""
    return f"its utilisation is recorded as {_shown(was)}, but a new run gives {_shown(is_now)}"


def _causes(outcome: Outcome, then: Result, fresh: Outcome, now: Result) -> str:
    """Why the new run refuses, or else the rules that it has and the result has not, or not so."""
    if then.verdict is not now.verdict and (reasons := [note.en for note in now.notes if note.kind == "reason"]):
        return f": {reasons[0]}"
    used = {outcome.steps[number - 1].rule for number in then.steps} - {""}
    before = {present_id(rule): (outcome.rules[rule].formula, outcome.rules[rule].tables) for rule in used}
    records = {rule: fresh.rules[rule] for number in now.steps if (rule := fresh.steps[number - 1].rule)}
    changed = [
        f"{record.symbol} ({record.clause})"
        for rule, record in records.items()
        if record.clause and record.symbol.isidentifier() and before.get(rule) != (record.formula, record.tables)
    ]
    return (
        f"; new or corrected are {', '.join(changed)}"
        if changed
        else "; its rules are the same, but not its load cases"
    )


def _searched(fresh: Outcome, then: Result, now: Result) -> Iterator[str]:
    """The times and critical temperatures that have moved."""
    pairs = {"resistance_time": (then.resistance_time, now.resistance_time)}
    for symbol, value in now.values.items():
        if fresh.steps[value.step - 1].kind == "search" and symbol in then.values:
            recorded = then.values[symbol].value
            pairs[symbol] = (recorded if isinstance(recorded, float) else None, float(value.value))
    for symbol, (was, is_now) in pairs.items():
        if was is not is_now and (was is None or is_now is None or abs(was - is_now) > _SEARCHED):
            yield f"its {symbol} is recorded as {_shown(was)}, but a new run gives {_shown(is_now)}"


def _shown(number: float | None) -> str:
    return "none" if number is None else f"{number:.6g}"
