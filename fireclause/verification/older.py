"""Holds a result of another version against a new run. Elements, verdicts and utilisations decide, and no wording."""

from math import isclose

from fireclause.moved import present_id
from fireclause.result import Outcome, Result
from fireclause.verification.findings import Findings

_RELATIVE = 1e-6
_MINUTES = 0.1


def hold_against_new_run(outcome: Outcome, fresh: Outcome, findings: Findings) -> None:
    then, now = ({_title(result): result for result in each.results} for each in (outcome, fresh))
    known = len(findings.differences)
    for title in then | now:
        if title not in then or title not in now:
            findings.differences.append(f"{title}: only {'the result' if title in then else 'a new run'} has it")
        elif change := _change(then[title], now[title]):
            findings.differences.append(f"{title}: {change}{_causes(outcome, then[title], fresh, now[title])}")
        elif not _same_time(then[title].resistance_time, now[title].resistance_time):
            times = (
                f"{r.resistance_time:g} min" if r.resistance_time is not None else "none"
                for r in (then[title], now[title])
            )
            findings.remarks.append(f"{title}: its resistance time was {', and is now '.join(times)}.")
    if len(outcome.results) != len(then):
        findings.differences.append("the result has an element twice under one requirement")
    if len(findings.differences) == known:
        findings.remarks.append("A new run on the input files gives the same elements, verdicts and utilisations.")
    findings.remarks.append("The choice of rules and cases, the messages and the ledger are not compared.")


def _title(result: Result) -> str:
    return f"{result.element} {result.requirement}" + (f" under {result.fire}" if result.fire else "")


def _change(then: Result, now: Result) -> str:
    if then.verdict is not now.verdict:
        return f"its verdict is recorded as {then.verdict}, but a new run gives {now.verdict}"
    was, is_now = then.utilisation, now.utilisation
    if was == is_now or (was is not None and is_now is not None and isclose(was, is_now, rel_tol=_RELATIVE)):
        return ""
    recorded, found = ("none" if ratio is None else f"{ratio:.6g}" for ratio in (was, is_now))
    return f"its utilisation is recorded as {recorded}, but a new run gives {found}"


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


def _same_time(then: float | None, now: float | None) -> bool:
    return then is now if then is None or now is None else abs(then - now) <= _MINUTES
