"""The derivation of one value, as a tree that ends in the user's own lines."""

from collections.abc import Iterator

from fireclause.dsl.suggestions import unknown
from fireclause.errors import Diagnostic, InputError
from fireclause.report import amounts, notation
from fireclause.report.text import title
from fireclause.result import Outcome, Result, Step


def explain(outcome: Outcome, target: str) -> str:
    """`target` is `ELEMENT.symbol`, `ELEMENT/REQUIREMENT.symbol`, or an element alone for its governing check."""
    whole = [result for result in outcome.results if _is_named(result, target)]
    name, _, symbol = (target, "", "") if whole else target.rpartition(".")
    results = whole or [result for result in outcome.results if _is_named(result, name)]
    if not results:
        raise InputError([Diagnostic(_no_such(outcome, target, name or target))])
    trees = [(result, step) for result in results if (step := _step(outcome, result, symbol))]
    if not trees:
        known = dict.fromkeys(outcome.steps[id - 1].symbol for result in results for id in result.steps)
        message = unknown("symbol", symbol, filter(str.isidentifier, known)) if symbol else "no check was computed"
        reasons = [note.en for note in results[0].notes if note.kind == "reason"]
        raise InputError([Diagnostic(" ".join([f"for `{name}`: {message}", *reasons]))])
    parts = [
        "\n".join([*_heading(result, symbol, step), *_tree(outcome, step, "", "", set())]) for result, step in trees
    ]
    return "\n\n".join([f"The variant `{outcome.variant}` is in force.", *parts] if outcome.variant else parts)


def _no_such(outcome: Outcome, target: str, name: str) -> str:
    if target.endswith(".fire"):
        return "say what to explain after the files, as in `B1.d_ef`"
    element, _, requirement = name.rpartition("/")
    if ratings := [result.requirement for result in outcome.results if result.element == element]:
        return f"`{element}` has no requirement `{requirement}`; choose from {', '.join(ratings)}"
    return unknown("element", name, dict.fromkeys(result.element for result in outcome.results))


def _is_named(result: Result, name: str) -> bool:
    return name in (result.element, f"{result.element}/{result.requirement}")


def _heading(result: Result, symbol: str, step: Step) -> Iterator[str]:
    yield f"{title(result)}: {result.verdict}" + (f" (governing case: {result.case})" if result.case else "")
    if step.scope != result.case and step.scope in result.cases:
        yield f"The governing case has no {step.symbol}. This is the case: {step.scope}"
    if symbol == "resistance_time":
        if result.resistance_time is None:
            yield "resistance_time is unknown: the methods cannot tell when the first binding check fails."
        else:
            yield f"resistance_time = {amounts.minutes(result.resistance_time, None)} min, when a binding check fails."
        yield "At the required time this check governs:"


def _step(outcome: Outcome, result: Result, symbol: str) -> Step | None:
    wanted = result.governing if symbol in ("", "utilisation", "resistance_time") else symbol
    ids = [
        *([result.values[wanted].step] if wanted in result.values else []),
        *(check.step for check in result.checks if check.name == wanted and check.step),
        *(id for id in result.steps if outcome.steps[id - 1].symbol == wanted),
    ]
    return outcome.steps[ids[0] - 1] if ids else None


def _tree(outcome: Outcome, step: Step, first: str, rest: str, seen: set[int]) -> Iterator[str]:
    value = "" if step.value is None else f" = {amounts.amount(step.value, step.unit)}"
    rule = outcome.rules.get(step.rule)
    name = f"{step.symbol}({', '.join(rule.variables)})" if rule and step.kind == "law" else step.symbol
    if not step.symbol.isidentifier():
        name, value = f"{'holds' if step.value else 'not met'}: {outcome.symbols[step.symbol].en}", ""
    children = [outcome.steps[id - 1] for id in dict.fromkeys([*step.inputs, *step.limits])]
    if step.id in seen and children:
        yield f"{first}{name}{value}  (see above)"
        return
    seen.add(step.id)
    marks = [step.scope, step.kind if step.kind in ("given", "default") else ""]
    marks.append("unconfirmed" if (step.evidence or (rule and rule.evidence)) == "unconfirmed" else "")
    yield f"{first}{name}{value}  [{'; '.join(filter(None, [step.source, *marks]))}]"
    for line in _details(outcome, step):
        yield f"{rest}{'│' if children else ' '} {line}"
    for child in children:
        last = child is children[-1]
        yield from _tree(outcome, child, rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  "), seen)


def _details(outcome: Outcome, step: Step) -> Iterator[str]:
    rule = outcome.rules.get(step.rule)
    if step.note or (rule and rule.doc):
        yield step.note or (rule.doc if rule else "")
    if not rule or not step.formula or not (step.inputs or step.kind == "law"):
        return
    inputs = [outcome.steps[id - 1] for id in step.inputs]
    symbols, numbers = notation.with_symbols(step.formula), notation.with_numbers(step.formula, inputs, rule.gathered)
    yield f"= {symbols}" + (f", as {notation.with_symbols(step.condition)}" if step.condition else "")
    if numbers != symbols and not step.formula.isidentifier():
        yield f"= {numbers}"
