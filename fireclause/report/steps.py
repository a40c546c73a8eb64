"""The steps of one result as lines and rows: symbol = formula = numbers = result, with the clause."""

import ast
import re
from collections.abc import Iterable

from fireclause.engine.library import LIBRARY
from fireclause.report import amounts
from fireclause.report.deciding import decided, names_in, repeated_part
from fireclause.report.document import Formula, Inline, Line, Row, Span, Words, step_anchor
from fireclause.report.notation import parsed
from fireclause.report.typeset import is_word
from fireclause.report.words import Language
from fireclause.result import Check, Outcome, Result, Step
from fireclause.symbols import Symbol

STATED = ("input", "given")
_MANY = 6  # of a maximum over more parts than this, only the greatest is printed
_MOST_POINTS = 24
_USERS_WORDS = re.compile(r"\w+: |require ")
_SYMBOL = re.compile(r"(?<![\w/.])([A-Za-z]+_[A-Za-z0-9]+(?:[_,][A-Za-z0-9]+)*)(?![\w/]|\.\w)")


class Steps:
    def __init__(self, outcome: Outcome, result: Result, anchor: str, say: Language) -> None:
        self.outcome, self.result, self.anchor, self.say = outcome, result, anchor, say
        self.requirement = say.label(result.requirement) + f" {say('under')} {result.fire}" * bool(result.fire)
        self.title = f"{result.element} {self.requirement}"
        self.checks = {check.step: check for check in result.checks if check.step}

    def at(self, ids: Iterable[int]) -> list[Step]:
        return [self.outcome.steps[id - 1] for id in ids]

    def deciding(self, step: Step) -> list[Step]:
        """Its inputs, but of many that compete for a maximum only the greatest."""
        inputs = self.at(step.inputs)
        if len(inputs) > _MANY and step.formula == f"max({inputs[0].symbol})" and step.value is not None:
            return [next(each for each in inputs if each.value == step.value)]
        return inputs

    def upstream(self, ids: Iterable[int], *, with_limits: bool = True) -> set[int]:
        found = set(waiting := list(ids))
        for step in (self.outcome.steps[id - 1] for id in waiting):
            further = {each.id for each in self.deciding(step)}.union(step.limits if with_limits else ()) - found
            found |= further
            waiting += further
        return found

    def name(self, step: Step) -> str:
        return capital(self.say.of(self.outcome.symbols[step.symbol]))

    def check_name(self, check: Check) -> str:
        if check.step:
            step = self.outcome.steps[check.step - 1]
            return self.say("Range of validity") if step.kind == "limit" else self.name(step)
        symbol = self.outcome.symbols.get(check.name) or LIBRARY.symbols.get(check.name)
        words = symbol.name if isinstance(symbol, Symbol) else symbol
        return capital(self.say.of(words)) if words else self.say("Range of validity")

    def evidence(self, step: Step) -> str:
        return step.evidence or (self.outcome.rules[step.rule].evidence if step.rule else "")

    def cited(self, source: str) -> str:
        """Without the edition, which the first page gives."""
        name = source.partition(":")[0]
        if self.say.code == "de" and name in _OWN_SOURCES:
            return _OWN_SOURCES[name]
        if standard := self.outcome.standards.get(name):
            if standard.evidence == "derived" and self.say.code == "de":
                return standard.de
            source = source.replace(f"{name}:{standard.edition}", name, 1) if standard.edition else source
        return self.say.clause(source)

    def formula(self, step: Step, text: str | None = None) -> str:
        """The step's formula, or its condition, as far as it is about numbers."""
        text = (step.formula or "") if text is None else text
        rule, inputs = self.outcome.rules.get(step.rule), self.at(step.inputs)
        free = rule.variables if rule else ()
        words: dict[str, object] = {name: None for name in names_in(text) if name in LIBRARY.symbols}
        for symbol in (*free, *(each.symbol for each in inputs), *(rule.gathered if rule else ())):
            words.pop(symbol, None)
        for symbol in rule.gathered if rule else ():
            if all(isinstance(each.value, bool) for each in inputs if each.symbol == symbol):
                words[symbol] = [each.value for each in inputs if each.symbol == symbol]
        words = {each.symbol: each.value for each in inputs if isinstance(each.value, bool | str)} | words
        tables = {name: table.rows for name, table in rule.tables.items()} if rule else {}
        return decided(text, {name: value for name, value in words.items() if f"{name}(" not in text}, tables)

    def is_data(self, step: Step) -> bool:
        """A value that follows from no other number."""
        if step.kind in STATED or step.kind in ("law", "search", "limit") or step.id in self.checks:
            return False
        formula, numbers = self.formula(step), any(map(is_number, self.at(step.inputs)))
        if isinstance(step.value, str | bool) and not self.formula(step, step.condition):
            return not (formula and numbers and isinstance(step.value, bool))
        return not numbers or (not self.formula(step, step.condition) and is_constant(formula))

    def verdict(self, check: Check) -> Words:
        if check.binding:
            return [Span(self.say(check.verdict), check.verdict)]
        return [Span(f"{self.say(check.verdict)} ({self.say('advice')})", "quiet")]

    def check_row(self, check: Check) -> Row:
        say = self.say
        target = step_anchor(self.anchor, check.step) if check.step else ""
        cells: list[Words] = [
            [Span(self.check_name(check), target=target)],
            [self.cited(check.clause)],
            [say.label(check.case) if self._goes_by_the_case(check) else ""],
            [say.decimal(amounts.utilisation(check.utilisation))],
            self.verdict(check),
        ]
        return Row(cells)

    def _goes_by_the_case(self, check: Check) -> bool:
        return not check.step or bool(self.outcome.steps[check.step - 1].scope)

    def heading(self, step: Step) -> list[Inline]:
        words = coded(self.name(step))
        if step.kind == "limit":
            words = [f"{self.say('Range of validity')}: ", *coded(self.say.of(self.outcome.symbols[step.symbol]))]
        if step.scope and step.scope != self.result.case:
            words.append(Span(f" – {self.say.label(step.scope)}", "quiet"))
        if step.kind in ("given", "default"):
            words += [" ", Span(f"[{self.say(step.kind)}]", "flag")]
        if self.evidence(step) == "unconfirmed":
            words += [" ", Span(f"[{self.say('unconfirmed')}]", "flag")]
        return words

    def remark(self, step: Step) -> str:
        """The user's words, or a catalogue's row. The program explains itself in English only."""
        if step.kind in ("given", "data") or _USERS_WORDS.match(step.note):
            return step.note
        doc = self.outcome.rules[step.rule].doc if step.rule else ""
        return (step.note or doc).replace("`", "") if self.say.code == "en" else ""

    def symbol(self, step: Step) -> str:
        """Empty where its name says it all."""
        if not step.symbol.isidentifier() or is_word(self.outcome.symbols[step.symbol].typeset):
            return ""
        variables = self.outcome.rules[step.rule].variables if step.kind == "law" else ()
        return f"{step.symbol}({', '.join(variables)})" if variables else step.symbol

    def value(self, step: Step) -> Inline:
        if isinstance(step.value, bool):
            return self.say("yes" if step.value else "no")
        if isinstance(step.value, str):
            return self.say.word(step.value)
        return (
            self._points(step) if step.value is None else Formula(self.symbol(step), value=step.value, unit=step.unit)
        )

    def value_row(self, step: Step) -> Row:
        remark = self.remark(step)
        basis: list[Inline] = [Span(remark, "code" if step.kind == "input" and _USERS_WORDS.match(remark) else "quiet")]
        if step.evidence == "secondary":
            basis.append(Span(f" ({self.say('secondary sources')})", "quiet"))
        source = step.source if step.kind in STATED or not (step.rule or step.evidence) else self.cited(step.source)
        cells: list[Words] = [self.heading(step), [self.value(step)], basis, [Span(source, "quiet")]]
        return Row(cells, step_anchor(self.anchor, step.id), source)

    def _points(self, step: Step) -> str:
        rows = step.table.rows if step.table else []
        cells = ((self.say.decimal(amounts.amount(cell, "-")) for cell in row) for row in rows[:_MOST_POINTS])
        return "; ".join(" → ".join(row) for row in cells) + f"; … ({len(rows)})" * (len(rows) > _MOST_POINTS)

    def line(self, step: Step, *, brief: bool = False) -> Line:
        gathered = self.outcome.rules[step.rule].gathered if step.rule else ()
        body: list[Words] = [self._equation(step, gathered)]
        if step.kind == "law" and (part := repeated_part(self.formula(step))):
            whole = self.formula(step).replace(part, "a")
            body = [[Formula(self.symbol(step), whole)], [Formula("a", part)]]
        if condition := self.formula(step, step.condition):
            formula = Formula("", condition, self.at(step.inputs), gathered, sign="⇒")
            body.append([Span(f"{self.say('as')}\xa0 ", "quiet"), formula])
        title = self.heading(step)
        if not brief and (remark := self.remark(step)):
            title.append(Span(f" · {remark}", "quiet"))
        return Line(step_anchor(self.anchor, step.id), title, body, self.cited(step.source), brief)

    def _equation(self, step: Step, gathered: tuple[str, ...]) -> list[Inline]:
        say, text, inputs, check = self.say, self.formula(step), self.deciding(step), self.checks.get(step.id)
        equation: list[Inline]
        if isinstance(step.value, bool):
            is_numeric = any(map(is_number, inputs)) and text and not text.isidentifier()
            equation = [Formula("", text, inputs, gathered, sign="⇒"), " \xa0"] if is_numeric else []
            words = ("holds", "not met") if step.kind == "limit" else ("yes", "no")
            equation += [] if check else [say(words[not step.value])]
        elif isinstance(step.value, str):
            equation = [say.word(step.value)]
        elif text.isidentifier() and (origin := [s for s in inputs if s.symbol == text]):
            equation = [Formula(self.symbol(step), text, value=step.value, unit=step.unit, step=origin[0])]
        else:
            used = inputs if text and not is_constant(text) else []
            equation = [Formula(self.symbol(step), text, used, gathered, step.value, step.unit)]
        if check and check.utilisation is not None:
            equation.append(" ≤ 1" if check.utilisation <= 1 else " > 1")
        if check:
            equation += [" \xa0", *self.verdict(check)]
        if len(inputs) < len(step.inputs):
            equation.append(Span(f" \xa0{say('the greatest of')} {len(step.inputs)}", "quiet"))
        if step.kind == "search":
            equation.append(Span(f" \xa0{say('found by iteration')}", "quiet"))
        return equation


_OWN_SOURCES = {"Assumption": "Annahme", "Mechanics": "Mechanik", "Input": "Eingabe", "Certificate": "Nachweis"}


def coded(text: str) -> list[Inline]:
    """A message, with the words of the language that it quotes set as code, and its symbols as symbols."""
    words: list[Inline] = []
    for index, part in enumerate(re.split("`([^`]+)`", text)):
        if index % 2:
            words.append(Span(part, "code"))
            continue
        for place, piece in enumerate(_SYMBOL.split(part)):
            name = piece.replace(",", "_")
            is_symbol = place % 2 and (name in LIBRARY.symbols or len(name.partition("_")[0]) == 1 or not is_word(name))
            words.append(piece if not is_symbol else Span(piece, "code") if is_word(name) else Formula(name))
    return [word for word in words if word]


def capital(text: str) -> str:
    """A text that begins with a symbol, such as k_0 or kappa_1, stays as it is."""
    first = text.partition(" ")[0]
    return text[0].upper() + text[1:] if len(first) > 1 and "_" not in first else text


def is_number(step: Step) -> bool:
    """Laws and tables stand for numbers."""
    return not isinstance(step.value, bool | str)


def is_constant(formula: str) -> bool:
    return not formula or isinstance(parsed(formula), ast.Constant)
