"""The verdict table, then the reasons and warnings."""

from collections import Counter
from collections.abc import Iterator

from tabulate import tabulate

from fireclause.report import amounts, reactions
from fireclause.report.steps import Steps
from fireclause.report.words import ENGLISH, Language
from fireclause.result import Outcome, Result, Unselected, Verdict
from fireclause.symbols import Text

NOT_CHECKED = "not_checked"
_HEADERS = ("element", "requirement", "governing check", "clause", "utilisation", "minutes", "verdict", "open items")
_NO_REACTIONS = Text(
    "There are no reactions, since no element has loads on its spans.",
    "Es gibt keine Auflagerkräfte, da kein Bauteil Lasten auf seinen Feldern hat.",
)
_SECTIONS = {
    "reason": "Reasons",
    "warning": "Warnings",
    "departure": "Departures from the code",
    "unused": "Stated, but not used",
}


def summary(
    outcome: Outcome, *, open_items: bool = False, with_reactions: bool = False, say: Language = ENGLISH
) -> str:
    alignment = ("left",) * 4 + ("right", "right", "left", "right")
    rows = [row(result) if say == ENGLISH else _worded_row(outcome, result, say) for result in outcome.results]
    rows += [_unselected_row(each, say) for each in outcome.unselected]
    headers = _HEADERS if say == ENGLISH else [say(header.capitalize()) for header in _HEADERS]
    lines = [tabulate(rows, headers, disable_numparse=True, colalign=alignment)]
    if with_reactions:
        lines += ["", _reactions(outcome, say)]
    for kind, heading in _SECTIONS.items():
        said = [f"  {say.note(note)}" for note in outcome.warnings if note.kind == kind]
        # A reason belongs to one requirement; a warning is said once for all the elements that it concerns.
        about: dict[str, dict[str, None]] = {}
        for result in outcome.results:
            for note in result.notes:
                if note.kind == kind:
                    about.setdefault(say.note(note), {})[title(result, say) if kind == "reason" else result.element] = (
                        None
                    )
        said += [f"  {', '.join(names)}: {message}" for message, names in about.items()]
        lines += ["", f"{say(heading)}:", *said] if said else []
    if exempt := [f"  {each.element}: {each.source}" for each in outcome.unselected if each.source]:
        lines += ["", f"{say('Nothing is required of')}:", *exempt]
    if open_items and outcome.open_items:
        lines += ["", f"{say('Open items')}:", *_open_items(outcome, say)]
    return "\n".join([*lines, "", _last_line(outcome, open_items, say)])


def _last_line(outcome: Outcome, is_listed: bool, say: Language) -> str:
    counts, count = Counter(result.verdict for result in outcome.results), len(outcome.open_items)
    tally = [f"{counts[verdict]} {_verdict(verdict, say)}" for verdict in Verdict if counts[verdict]]
    tally += [f"{len(outcome.overlooked)} {say('not checked')}"] * bool(outcome.overlooked)
    left = f"; {count} {say('open items' if count > 1 else 'open item')}" + f" ({say('--strict lists them')})" * (
        not is_listed
    )
    variant = f", {say('variant')} {outcome.variant}" if outcome.variant else ""
    return f"{say('Annex')} {outcome.annex}{variant}: {', '.join(tally)}{left * bool(count)}"


def _verdict(word: str, say: Language) -> str:
    """In English it is the word that scripts look for."""
    return word if say == ENGLISH else say(word)


def _worded_row(outcome: Outcome, result: Result, say: Language) -> tuple[str, ...]:
    steps = Steps(outcome, result, "", say)
    check = next((check for check in result.checks if check.name == result.governing), None)
    named = (steps.check_name(check), steps.cited(check.clause)) if check else ("-", "-")
    figures = map(say.decimal, row(result)[4:6])
    return result.element, steps.requirement, *named, *figures, say(result.verdict), str(result.open_count)


def _reactions(outcome: Outcome, say: Language) -> str:
    if not outcome.statics:
        return say.of(_NO_REACTIONS)
    rows, alignment = reactions.rows(outcome, say), ("left",) * 3 + ("right",) * 3
    headers = [header[0].lower() + header[1:] if say == ENGLISH else say(header) for header in reactions.HEADERS]
    return tabulate(rows, headers, disable_numparse=True, colalign=alignment)


def _unselected_row(unselected: Unselected, say: Language) -> tuple[str, ...]:
    asked = say("nothing") if unselected.source else "-"
    return unselected.element, asked, "-", "-", "-", "-", _verdict(NOT_CHECKED, say), "-"


def extent(outcome: Outcome) -> Iterator[str]:
    """What a reader of the verdict alone would miss: the variant in force, and the elements without a result."""
    if outcome.variant:
        yield f"The variant `{outcome.variant}` is in force."
    if outcome.overlooked:
        yield f"Not checked, as no requirement selects them: {', '.join(outcome.overlooked)}."
    if exempt := [each.element for each in outcome.unselected if each.source]:
        yield f"Not checked, as nothing is required of them: {', '.join(exempt)}."


def _open_items(outcome: Outcome, say: Language) -> list[str]:
    about: dict[str, list[str]] = {}
    for element, entry in outcome.open_items:
        words = say.of(entry) or outcome.register[entry.clause][say != ENGLISH]
        about.setdefault(f"{say.clause(entry.clause)}, {say(entry.status)}: {words}", []).append(element)
    return [f"  {', '.join(elements)}: {item}" for item, elements in about.items()]


def title(result: Result, say: Language = ENGLISH) -> str:
    return f"{result.element} {requirement(result, say)}"


def requirement(result: Result, say: Language = ENGLISH) -> str:
    return say.label(result.requirement) + f" {say('under')} {result.fire}" * bool(result.fire)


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
