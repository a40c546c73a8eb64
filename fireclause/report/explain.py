"""The derivation of one value, as a tree that ends in the user's own lines."""

from collections.abc import Iterator, Sequence

from fireclause.dsl.suggestions import unknown
from fireclause.errors import Diagnostic, InputError
from fireclause.report import amounts, glossary, notation
from fireclause.report.steps import Steps
from fireclause.report.text import title
from fireclause.report.words import ENGLISH, Language
from fireclause.result import Outcome, Result, Scalar, Step
from fireclause.symbols import Text

_NO_TIME = Text(
    "resistance_time is unknown: the methods cannot tell when the first binding check fails.",
    "Die Verfahren können nicht sagen, wann der erste bindende Nachweis nicht mehr erfüllt ist.",
)


def explain(outcome: Outcome, target: str, say: Language = ENGLISH) -> str:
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
        "\n".join([*_heading(result, symbol, step, say), *_tree(Steps(outcome, result, "", say), step, "", "", set())])
        for result, step in trees
    ]
    variant = Text(f"The variant `{outcome.variant}` is in force.", f"Es gilt die Variante `{outcome.variant}`.")
    return "\n\n".join([say.of(variant), *parts] if outcome.variant else parts)


def _no_such(outcome: Outcome, target: str, name: str) -> str:
    if target.endswith(".fire"):
        return "say what to explain after the files, as in `B1.d_ef`"
    element, _, requirement = name.rpartition("/")
    if ratings := [result.requirement for result in outcome.results if result.element == element]:
        return f"`{element}` has no requirement `{requirement}`; choose from {', '.join(ratings)}"
    return unknown("element", name, dict.fromkeys(result.element for result in outcome.results))


def _is_named(result: Result, name: str) -> bool:
    return name in (result.element, f"{result.element}/{result.requirement}")


def _heading(result: Result, symbol: str, step: Step, say: Language) -> Iterator[str]:
    case = say.of(Text("governing case", "maßgebende Kombination"))
    verdict = result.verdict if say == ENGLISH else say(result.verdict)
    yield f"{title(result, say)}: {verdict}" + (f" ({case}: {say.label(result.case)})" if result.case else "")
    if step.scope != result.case and step.scope in result.cases:
        other = say.label(step.scope)
        english = f"The governing case has no {step.symbol}. This is the case: {other}"
        yield say.of(Text(english, f"Die maßgebende Kombination hat kein {step.symbol}. Dies ist: {other}"))
    if symbol == "resistance_time":
        minutes = amounts.minutes(result.resistance_time, None)
        known = Text(
            f"resistance_time = {minutes} min, when a binding check fails.",
            f"Nach {say.decimal(minutes)} min ist ein bindender Nachweis nicht mehr erfüllt.",
        )
        yield say.of(_NO_TIME if result.resistance_time is None else known)
        yield say.of(Text("At the required time this check governs:", "Zur geforderten Zeit ist maßgebend:"))


def _step(outcome: Outcome, result: Result, symbol: str) -> Step | None:
    wanted = result.governing if symbol in ("", "utilisation", "resistance_time") else symbol
    ids = [
        *([result.values[wanted].step] if wanted in result.values else []),
        *(check.step for check in result.checks if check.name == wanted and check.step),
        *(id for id in result.steps if outcome.steps[id - 1].symbol == wanted),
    ]
    return outcome.steps[ids[0] - 1] if ids else None


def _tree(steps: Steps, step: Step, first: str, rest: str, seen: set[int]) -> Iterator[str]:
    say, rule = steps.say, steps.outcome.rules.get(step.rule)
    value = "" if step.value is None else f" = {_Plain(say).amount(step.value, step.unit)}"
    name = f"{step.symbol}({', '.join(rule.variables)})" if rule and step.kind == "law" else step.symbol
    if not step.symbol.isidentifier():
        name, value = f"{say('holds' if step.value else 'not met')}: {say.of(steps.outcome.symbols[step.symbol])}", ""
    children = steps.at(dict.fromkeys([*step.inputs, *step.limits]))
    if step.id in seen and children:
        yield f"{first}{name}{value}  ({say('see above')})"
        return
    seen.add(step.id)
    source = step.source if say == ENGLISH or not (step.rule or step.evidence) else steps.cited(step.source)
    marks = [say.label(step.scope), say(step.kind) if step.kind in ("given", "default") else ""]
    marks.append(say("unconfirmed") if steps.evidence(step) == "unconfirmed" else "")
    yield f"{first}{name}{value}  [{'; '.join(filter(None, [source, *marks]))}]"
    for line in _details(steps, step):
        yield f"{rest}{'│' if children else ' '} {line}"
    for child in children:
        last = child is children[-1]
        yield from _tree(steps, child, rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  "), seen)


def _details(steps: Steps, step: Step) -> Iterator[str]:
    """In English they show the rule as it ran. In German they are those of the report."""
    say, rule, style = steps.say, steps.outcome.rules.get(step.rule), _Plain(steps.say)
    if say == ENGLISH:
        remark, formula, condition = step.note or (rule.doc if rule else ""), step.formula, step.condition
    else:
        remark = steps.remark(step) or steps.name(step) * step.symbol.isidentifier()
        formula, condition = steps.formula(step), steps.formula(step, step.condition)
    if remark:
        yield remark
    if not rule or not formula or not (step.inputs or step.kind == "law"):
        return
    symbols = notation.with_symbols(formula, style)
    numbers = notation.with_numbers(formula, steps.at(step.inputs), rule.gathered, style)
    yield f"= {symbols}" + (f", {say('as')} {notation.with_symbols(condition, style)}" if condition else "")
    if numbers != symbols and not formula.isidentifier():
        yield f"= {numbers}"


class _Plain(notation.Style):
    """Plain text, with the decimal mark and the words of a language."""

    def __init__(self, say: Language) -> None:
        self.say = say

    def constant(self, value: object) -> str:
        if self.say == ENGLISH or value is None:
            return super().constant(value)
        return self.say.word(value) if isinstance(value, str) else self.say.decimal(repr(value))

    def amount(self, value: Scalar, unit: str) -> str:
        text = super().amount(value, unit)
        return (
            text if self.say == ENGLISH else self.say.decimal(text) if isinstance(value, float) else self.say.word(text)
        )

    def infix(self, sign: str, parts: Sequence[str]) -> str:
        return super().infix(self.say(sign), parts)

    def prefix(self, sign: str, part: str) -> str:
        return super().prefix(self.say(sign), part)

    def listed(self, parts: Sequence[str]) -> str:
        return super().listed(parts) if self.say == ENGLISH else "; ".join(parts)

    def call(self, name: str, arguments: Sequence[str], fences: str = "()") -> str:
        if self.say != ENGLISH and (name.isupper() or name in glossary.FUNCTIONS):
            name = self.say("Table") if name.isupper() else self.say.of(glossary.FUNCTIONS[name])
        return super().call(name, arguments, fences)

    def cases(self, branches: Sequence[tuple[str, str]], otherwise: str) -> str:
        return "".join(f"{value} {self.say('if')} {test}, {self.say('else')} " for value, test in branches) + otherwise
