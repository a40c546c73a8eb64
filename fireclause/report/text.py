"""The verdict table, then the reasons and warnings."""

from collections import Counter

from tabulate import tabulate

from fireclause.report import amounts
from fireclause.result import Outcome, Result, Verdict

_HEADERS = ("element", "requirement", "governing check", "clause", "utilisation", "minutes", "verdict")
_SECTIONS = {"reason": "Reasons", "warning": "Warnings", "departure": "Departures from the code"}


def summary(outcome: Outcome, *, open_items: bool = False) -> str:
    alignment = ("left",) * 4 + ("right", "right", "left")
    lines = [tabulate(map(row, outcome.results), _HEADERS, disable_numparse=True, colalign=alignment)]
    for kind, heading in _SECTIONS.items():
        said = [f"  {note.en}" for note in outcome.warnings if note.kind == kind]
        # A reason belongs to one requirement; a warning is said once for all the elements that it concerns.
        about: dict[str, dict[str, None]] = {}
        for result in outcome.results:
            for note in result.notes:
                if note.kind == kind:
                    about.setdefault(note.en, {})[title(result) if kind == "reason" else result.element] = None
        said += [f"  {', '.join(names)}: {message}" for message, names in about.items()]
        lines += ["", f"{heading}:", *said] if said else []
    counts = Counter(result.verdict for result in outcome.results)
    tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict])
    if open_items and outcome.open_items:
        lines += ["", "Open items:", *_open_items(outcome)]
    count = len(outcome.open_items)
    left = f"; {count} open item{'s' * (count > 1)}{'' if open_items else ' (--strict lists them)'}" if count else ""
    return "\n".join([*lines, "", f"Annex {outcome.annex}: {tally}{left}"])


def _open_items(outcome: Outcome) -> list[str]:
    about: dict[str, list[str]] = {}
    for element, entry in outcome.open_items:
        words = entry.en or outcome.register[entry.clause][0]
        about.setdefault(f"{entry.clause}, {entry.status.replace('_', ' ')}: {words}", []).append(element)
    return [f"  {', '.join(elements)}: {item}" for item, elements in about.items()]


def title(result: Result) -> str:
    return f"{result.element} {requirement(result)}"


def requirement(result: Result) -> str:
    return f"{result.requirement} under {result.fire}" if result.fire else result.requirement


def row(result: Result) -> tuple[str, ...]:
    clause = next((check.clause for check in result.checks if check.name == result.governing), "-")
    return (
        result.element,
        requirement(result),
        result.governing or "-",
        clause,
        amounts.utilisation(result.utilisation),
        amounts.minutes(result.resistance_time, result.holds_until),
        result.verdict.value,
    )
