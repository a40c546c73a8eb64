"""What a revision changed: inputs first, then the results that moved and why."""

from collections.abc import Iterator
from math import isclose

from fireclause.report import amounts, revision
from fireclause.report.text import extent, title
from fireclause.result import Outcome, Result, Step

_STARTS = ("input", "given", "data", "parameter", "default")


def diff(old: Outcome, new: Outcome) -> str:
    before, after = ({title(result): result for result in outcome.results} for outcome in (old, new))
    changed: dict[str, list[str]] = {}
    moved = [f"  {name}: removed (was {before[name].verdict})" for name in before if name not in after]
    for name, result in after.items():
        if name not in before:
            moved.append(f"  {name}: added ({result.verdict}, utilisation {amounts.utilisation(result.utilisation)})")
            continue
        causes = [*_input_changes(old, before[name], new, result), *_rule_changes(old, before[name], new, result)]
        for cause in causes:
            changed.setdefault(cause, []).append(name)
        if shifts := "; ".join(_shifts(before[name], result)):
            because = "; ".join(causes) or "nothing in the recorded steps; an input of another load case may differ"
            moved += [f"  {name}: {shifts}", f"    because of {because}"]
    sections = {
        "Files and settings": [f"  {line}" for line in _settings(old, new)],
        "As written": [
            "  " + f"{', '.join(heads)}: " * (heads[0] not in change) + _worded_change(*change)
            for change, heads in revision.changes(old, new).items()
        ],
        "Inputs and rules": [f"  {', '.join(names)}: {cause}" for cause, names in changed.items()],
        "Results": moved,
        "Extent of the old result": [f"  {line}" for line in extent(old)],
        "Extent of the new result": [f"  {line}" for line in extent(new)],
    }
    parts = ["\n".join([f"{heading}:", *lines]) for heading, lines in sections.items() if lines]
    return "\n\n".join(parts if moved else [*parts, "No verdict, utilisation or time moved."])


def _worded_change(before: str, now: str) -> str:
    return f"{before} -> {now}" if before and now else f"added {now}" if now else f"removed {before}"


def _settings(old: Outcome, new: Outcome) -> Iterator[str]:
    for key in ("project", "annex", "variant", "version"):
        if getattr(old, key) != getattr(new, key):
            yield f"{key}: {getattr(old, key) or 'none'} -> {getattr(new, key) or 'none'}"
    for name in old.editions | new.editions:
        if old.editions.get(name) != new.editions.get(name):
            yield f"edition of {name}: {old.editions.get(name, 'default')} -> {new.editions.get(name, 'default')}"
    before, after = ({file.path: file.sha256 for file in outcome.inputs} for outcome in (old, new))
    for path in before | after:
        if before.get(path) != after.get(path):
            yield f"{path}: {'added' if path not in before else 'removed' if path not in after else 'changed'}"


def _shifts(old: Result, new: Result) -> Iterator[str]:
    if old.verdict != new.verdict:
        yield f"{old.verdict} -> {new.verdict}"
    was, now = old.utilisation, new.utilisation
    if was != now and (was is None or now is None or not isclose(was, now, abs_tol=5e-5)):
        yield "utilisation " + " -> ".join("-" if ratio is None else amounts.number(ratio) for ratio in (was, now))
    times = [amounts.minutes(result.resistance_time, result.holds_until) for result in (old, new)]
    if times[0] != times[1]:
        yield f"minutes {times[0]} -> {times[1]}"
    if old.governing != new.governing:
        yield f"governing check {old.governing or '-'} -> {new.governing or '-'}"
    open_items = old.open_count, new.open_count
    if open_items[0] != open_items[1]:
        yield f"open items {open_items[0]} -> {open_items[1]}"


def _input_changes(old: Outcome, was: Result, new: Outcome, now: Result) -> Iterator[str]:
    """A value that only one side used is named if the user wrote it; otherwise it merely follows another change."""
    before, after = _starts(old, was), _starts(new, now)
    for symbol in before | after:
        steps = before.get(symbol, []), after.get(symbol, [])
        first, second = (", ".join(map(_worded, side)) for side in steps)
        written = any(step.kind in ("input", "given") for side in steps for step in side)
        if first != second and (written or all(steps)):
            yield f"{symbol} {first or 'not used'} -> {second or 'not used'}" + (
                f" ({steps[1][0].source})" if second else ""
            )
    confirmed = [{f"{e.clause} confirmed by {e.by}" for e in result.ledger if e.by} for result in (was, now)]
    yield from sorted(confirmed[1] - confirmed[0])
    yield from (f"no longer: {words}" for words in sorted(confirmed[0] - confirmed[1]))


def _starts(outcome: Outcome, result: Result) -> dict[str, list[Step]]:
    """By symbol, the values that follow from nothing else. Where they stand in a file does not count."""
    found: dict[str, list[Step]] = {}
    for step in (outcome.steps[id - 1] for id in result.steps):
        if step.kind in _STARTS and not step.inputs:
            found.setdefault(step.symbol, []).append(step)
    return {symbol: sorted({_worded(s): s for s in steps}.values(), key=_worded) for symbol, steps in found.items()}


def _worded(step: Step) -> str:
    if step.value is None:
        return f"a table of {len(step.table.rows)} rows, summing to {_total(step):.10g}" if step.table else "a function"
    words = amounts.amount(step.value, step.unit, digits=10)
    return f"{words} (given: {step.note})" if step.kind == "given" else words


def _total(step: Step) -> float:
    return sum(cell for row in (step.table.rows if step.table else []) for cell in row if isinstance(cell, float))


def _rule_changes(old: Outcome, was: Result, new: Outcome, now: Result) -> Iterator[str]:
    """Symbols that another source or another formula now gives, and checks that came or went."""
    before, after = _rules(old, was), _rules(new, now)
    for symbol in before:
        if symbol in after and before[symbol] != after[symbol]:
            first, second = (" and ".join(sorted({rule[0] for rule in side[symbol]})) for side in (before, after))
            yield f"{symbol} by {second}, " + ("with another formula" if first == second else f"not {first}")
    checks = [{check.name: check.binding for check in result.checks} for result in (was, now)]
    for name in checks[0] | checks[1]:
        if name not in checks[0] or name not in checks[1]:
            yield f"check {name} {'added' if name in checks[1] else 'removed'}"
        elif checks[0][name] != checks[1][name]:
            yield f"check {name} {'now binds' if checks[1][name] else 'no longer binds'}"


def _rules(outcome: Outcome, result: Result) -> dict[str, set[tuple[str, str]]]:
    found: dict[str, set[tuple[str, str]]] = {}
    for step in (outcome.steps[id - 1] for id in result.steps):
        if step.rule and step.kind in ("formula", "law") and step.symbol.isidentifier():
            rule = outcome.rules[step.rule]
            found.setdefault(step.symbol, set()).add((rule.source, f"{rule.formula} {rule.tables}"))
    return found
