"""The verdict table, then the reasons and warnings."""

from collections import Counter
from collections.abc import Iterator

from tabulate import tabulate

from fireclause.report import amounts, reactions
from fireclause.report.words import Language
from fireclause.result import Outcome, Result, Unselected, Verdict

NOT_CHECKED = "not_checked"
_HEADERS = ("element", "requirement", "governing check", "clause", "utilisation", "minutes", "verdict", "open items")
_SECTIONS = {
    "reason": "Reasons",
    "warning": "Warnings",
    "departure": "Departures from the code",
    "unused": "Stated, but not used",
}


def summary(outcome: Outcome, *, open_items: bool = False, with_reactions: bool = False) -> str:
    alignment = ("left",) * 4 + ("right", "right", "left", "right")
    rows = [*map(row, outcome.results), *map(_unselected_row, outcome.unselected)]
    lines = [tabulate(rows, _HEADERS, disable_numparse=True, colalign=alignment)]
    if with_reactions:
        lines += ["", _reactions(outcome)]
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
    if exempt := [f"  {each.element}: {each.source}" for each in outcome.unselected if each.source]:
        lines += ["", "Nothing is required of:", *exempt]
    if open_items and outcome.open_items:
        lines += ["", "Open items:", *_open_items(outcome)]
    count = len(outcome.open_items)
    left = f"; {count} open item{'s' * (count > 1)}{'' if open_items else ' (--strict lists them)'}" if count else ""
    variant = f", variant {outcome.variant}" if outcome.variant else ""
    overlooked = f", {len(outcome.overlooked)} not checked" if outcome.overlooked else ""
    return "\n".join([*lines, "", f"Annex {outcome.annex}{variant}: {tally}{overlooked}{left}"])


def _reactions(outcome: Outcome) -> str:
    if not outcome.statics:
        return "There are no reactions, since no element has loads on its spans."
    rows, alignment = reactions.rows(outcome, Language("en")), ("left",) * 3 + ("right",) * 3
    headers = [header[0].lower() + header[1:] for header in reactions.HEADERS]
    return tabulate(rows, headers, disable_numparse=True, colalign=alignment)


def _unselected_row(unselected: Unselected) -> tuple[str, ...]:
    return unselected.element, "nothing" if unselected.source else "-", "-", "-", "-", "-", NOT_CHECKED, "-"


def extent(outcome: Outcome) -> Iterator[str]:
    """What a reader of the verdict alone would miss: the variant in force, and the elements without a result."""
    if outcome.variant:
        yield f"The variant `{outcome.variant}` is in force."
    if outcome.overlooked:
        yield f"Not checked, as no requirement selects them: {', '.join(outcome.overlooked)}."
    if exempt := [each.element for each in outcome.unselected if each.source]:
        yield f"Not checked, as nothing is required of them: {', '.join(exempt)}."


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
        str(result.open_count),
    )
