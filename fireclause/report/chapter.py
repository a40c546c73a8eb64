"""One result as a calculation: its checks, inputs, drawings, steps and ledger."""

import ast
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from fireclause.engine.library import LIBRARY
from fireclause.report import amounts
from fireclause.report.document import (
    Block,
    Chapter,
    Formula,
    Heading,
    Inline,
    Line,
    Paragraph,
    Pictures,
    Row,
    Span,
    Table,
    Words,
    step_anchor,
)
from fireclause.report.drawing.shapes import Figure
from fireclause.report.drawing.svg import svg
from fireclause.report.notation import parsed
from fireclause.report.typeset import is_word
from fireclause.report.words import Language
from fireclause.result import Check, Entry, Outcome, Result, Status, Step
from fireclause.symbols import Symbol

EVIDENCE = {
    "text": "the text itself",
    "secondary": "secondary sources",
    "unconfirmed": "unconfirmed",
    "derived": "derived or assumed",
}
_STATED = ("input", "given")
_MANY = 6  # of a maximum over more parts than this, only the greatest is printed

_MOST_CASES = 100


class Calculation:
    def __init__(self, outcome: Outcome, result: Result, anchor: str, say: Language) -> None:
        self.outcome, self.result, self.anchor, self.say = outcome, result, anchor, say
        self.steps = self._printed(self._at(result.steps))
        self.requirement = result.requirement + f" {say('under')} {result.fire}" * bool(result.fire)
        self.title = f"{result.element} {self.requirement}"
        self._checks = {check.step: check for check in result.checks if check.step}

    def chapter(self, figures: Sequence[Figure]) -> Chapter:
        cited = [*(self.cited(s.source) for s in self.steps if s.rule), *(e.clause for e in self.result.ledger)]
        return Chapter(self.anchor, self.title, self.result.verdict, list(dict.fromkeys(cited)), self._blocks(figures))

    def name(self, step: Step) -> str:
        return _capital(self.say.of(self.outcome.symbols[step.symbol]))

    def check_name(self, check: Check) -> str:
        if check.step:
            return self.name(self.outcome.steps[check.step - 1])
        symbol = self.outcome.symbols.get(check.name) or LIBRARY.symbols.get(check.name)
        words = symbol.name if isinstance(symbol, Symbol) else symbol
        return _capital(self.say.of(words) if words else check.name.replace("_", " "))

    def subject(self, clause: str) -> str:
        return _capital(self.outcome.register[clause][self.say.code == "de"])

    def evidence(self, step: Step) -> str:
        return step.evidence or (self.outcome.rules[step.rule].evidence if step.rule else "")

    def cited(self, source: str) -> str:
        """Without the edition, which the first page gives."""
        name = source.partition(":")[0]
        if standard := self.outcome.standards.get(name):
            if standard.evidence == "derived" and self.say.code == "de":
                return standard.de
            source = source.replace(f"{name}:{standard.edition}", name, 1) if standard.edition else source
        return self.say.label(source)

    def _at(self, ids: Iterable[int]) -> list[Step]:
        return [self.outcome.steps[id - 1] for id in ids]

    def _printed(self, steps: list[Step]) -> list[Step]:
        used = {id for step in steps for id in (*step.inputs, *step.limits)}
        checks = {check.step for check in self.result.checks}
        printed = self._upstream((step.id for step in steps if step.id not in used or step.id in checks), set())
        return [step for step in steps if step.id in printed]

    def _deciding(self, step: Step) -> list[Step]:
        """Its inputs, but of many that compete for a maximum only the greatest."""
        inputs = self._at(step.inputs)
        if len(inputs) > _MANY and step.formula == f"max({inputs[0].symbol})" and step.value is not None:
            return [next(each for each in inputs if each.value == step.value)]
        return inputs

    def _blocks(self, figures: Sequence[Figure]) -> Iterator[Block]:
        result, say = self.result, self.say
        facts = {
            "Requirement": "; ".join([self.requirement, *result.sources]) if result.sources else "",
            "Governing case": say.label(result.case),
            "Cases examined": _listed(result.cases, say),
        }
        yield from (Paragraph([Span(f"{say(key)}: ", "quiet"), text]) for key, text in facts.items() if text)
        if result.resistance_time is not None or result.holds_until is not None:
            minutes = say.decimal(amounts.minutes(result.resistance_time, result.holds_until)).replace(">=", "≥")
            yield Paragraph(
                [Span(f"{_capital(say.of(LIBRARY.symbols['resistance_time'].name))}: ", "quiet"), f"{minutes} min"]
            )
        for note in result.notes:
            yield Paragraph(
                [Span(say.of(note), "quiet")] if note.kind == "unused" else [Span("! ", "flag"), say.of(note)]
            )
        columns = [("Check", 32), ("Clause", 21), ("Case", 24), ("Utilisation", 13), ("Verdict", 15)]
        yield Table(columns, [*map(self._check_row, result.checks)])
        if figures:
            yield Pictures([svg(figure, say) for figure in figures])
        if stated := [self._value_row(step) for step in sorted(self.steps, key=_place) if step.kind in _STATED]:
            yield Heading(say("Inputs"))
            yield Table([("Quantity", 30), ("Value", 22), ("As written", 25), ("Source", 23)], stated)
        if data := [self._value_row(step) for step in self.steps if self._is_data(step)]:
            yield Heading(say("Data, parameters and defaults"))
            yield Table([("Quantity", 30), ("Value", 22), ("Basis", 25), ("Source", 23)], data)
        for heading, steps in self._groups():
            if lines := [self._line(s) for s in steps if s.kind not in _STATED and not self._is_data(s)]:
                yield Heading(heading)
                yield from lines
        yield from self._ledger()

    def _is_data(self, step: Step) -> bool:
        """A value that follows from nothing else."""
        if step.kind in _STATED or step.kind in ("law", "search", "limit") or step.id in self._checks:
            return False
        return not step.formula or (not (step.inputs or step.condition) and _is_constant(step.formula))

    def _groups(self) -> Iterator[tuple[str, list[Step]]]:
        """What several checks need comes first, then each check with its own steps. No step precedes its inputs."""
        needs = {id: self._upstream([id], set()) for id in self._checks}
        uses = Counter(id for needed in needs.values() for id in needed)
        yield self.say("Values common to the checks"), [step for step in self.steps if uses[step.id] > 1]
        for id, needed in needs.items():
            own = [step for step in self.steps if step.id in needed and uses[step.id] == 1]
            yield f"{self.say('Check')}: {self.check_name(self._checks[id])}", own
        yield self.say("Further values"), [step for step in self.steps if not uses[step.id]]

    def _upstream(self, ids: Iterable[int], found: set[int]) -> set[int]:
        for step in self._at(ids):
            if step.id not in found:
                found.add(step.id)
                self._upstream([*(each.id for each in self._deciding(step)), *step.limits], found)
        return found

    def _check_row(self, check: Check) -> Row:
        say = self.say
        target = step_anchor(self.anchor, check.step) if check.step else ""
        cells: list[Words] = [
            [Span(self.check_name(check), target=target)],
            [self.cited(check.clause)],
            [say.label(check.case)],
            [say.decimal(amounts.utilisation(check.utilisation))],
            self._verdict(check),
        ]
        return Row(cells)

    def _verdict(self, check: Check) -> Words:
        if check.binding:
            return [Span(self.say(check.verdict), check.verdict)]
        return [Span(f"{self.say(check.verdict)} ({self.say('advice')})", "quiet")]

    def _title(self, step: Step) -> list[Inline]:
        words: list[Inline] = [self.name(step)]
        if step.kind == "limit":
            words = [f"{self.say('Range of validity')}: {self.say.of(self.outcome.symbols[step.symbol])}"]
        if step.scope and step.scope != self.result.case:
            words.append(Span(f" – {self.say.label(step.scope)}", "quiet"))
        if step.kind in ("given", "default"):
            words += [" ", Span(f"[{self.say(step.kind)}]", "flag")]
        if self.evidence(step) == "unconfirmed":
            words += [" ", Span(f"[{self.say('unconfirmed')}]", "flag")]
        return words

    def _remark(self, step: Step) -> str:
        """Rules explain themselves in English only."""
        return step.note or (self.outcome.rules[step.rule].doc if step.rule and self.say.code == "en" else "")

    def _symbol(self, step: Step) -> str:
        if not step.symbol.isidentifier() or (step.id in self._checks and is_word(step.symbol)):
            return ""
        variables = self.outcome.rules[step.rule].variables if step.kind == "law" else ()
        return f"{step.symbol}({', '.join(variables)})" if variables else step.symbol

    def _value_row(self, step: Step) -> Row:
        value: Words = [self._points(step)]
        if step.value is not None:
            value = [Formula(self._symbol(step), value=step.value, unit=step.unit)]
        basis: list[Inline] = [Span(step.note, "code") if step.kind == "input" else Span(self._remark(step), "quiet")]
        if step.evidence == "secondary":
            basis.append(Span(f" ({self.say('secondary sources')})", "quiet"))
        source = step.source if step.kind in _STATED else self.cited(step.source)
        return Row(
            [self._title(step), value, basis, [Span(source, "quiet")]], step_anchor(self.anchor, step.id), source
        )

    def _points(self, step: Step) -> str:
        rows = step.table.rows if step.table else []
        cells = ((self.say.decimal(amounts.amount(cell, "-")) for cell in row) for row in rows)
        return "; ".join(" → ".join(row) for row in cells)

    def _line(self, step: Step) -> Line:
        say, text = self.say, step.formula or ""
        gathered = self.outcome.rules[step.rule].gathered if step.rule else ()
        inputs, check = self._deciding(step), self._checks.get(step.id)
        equation: list[Inline]
        if isinstance(step.value, bool):
            equation = [Formula("", text, _numeric(text, inputs), gathered, step.value, sign="⇒")]
        elif text.isidentifier() and (origin := [s for s in inputs if s.symbol == text]):
            equation = [Formula(self._symbol(step), text, value=step.value, unit=step.unit, step=origin[0])]
        else:
            used = inputs if text and not _is_constant(text) else []
            equation = [Formula(self._symbol(step), text, used, gathered, step.value, step.unit)]
        if check and check.utilisation is not None:
            equation.append(" ≤ 1" if check.utilisation <= 1 else " > 1")
        if check:
            equation += [" \xa0", *self._verdict(check)]
        if len(inputs) < len(step.inputs):
            equation.append(Span(f" \xa0{say('the greatest of')} {len(step.inputs)}", "quiet"))
        if step.kind == "search":
            equation.append(Span(f" \xa0{say('found by iteration')}", "quiet"))
        body: list[Words] = [equation]
        if step.condition:
            numbers = _numeric(step.condition, inputs)
            body.append([Span(f"{say('as')}\xa0 ", "quiet"), Formula("", step.condition, numbers, gathered, sign="⇒")])
        title = self._title(step)
        if remark := self._remark(step):
            title.append(Span(f" · {remark}", "quiet"))
        return Line(step_anchor(self.anchor, step.id), title, body, self.cited(step.source))

    def _ledger(self) -> Iterator[Block]:
        excluded = self.outcome.exclusions[self.result.not_applicable]
        if self.result.ledger:
            yield Heading(self.say("Ledger of clauses"))
            columns = [("Clause", 22), ("Subject", 30), ("Status", 13), ("Basis", 35)]
            yield Table(columns, [*map(self._entry_row, self.result.ledger)])
        if excluded:
            yield Heading(self.say("Not applicable"))
        for exclusion in excluded:
            yield Paragraph([Span(f"{_capital(self.say.of(exclusion))} – {_compact(exclusion.clauses)}", "quiet")])

    def _entry_row(self, entry: Entry) -> Row:
        basis: list[Inline] = [" ".join(filter(None, [self.say.of(entry), entry.note]))]
        if entry.status is Status.CONFIRMED:
            basis.append(f" ({', '.join(filter(None, [entry.by, entry.place]))})")
        for n, step in enumerate({step.symbol: step for step in self.steps if step.id in entry.steps}.values()):
            name = self._symbol(step).partition("(")[0]
            target, worded = step_anchor(self.anchor, step.id), not name or is_word(name)
            basis += [", " if n else " ", Span(self.name(step), target=target) if worded else Formula(name, step=step)]
        status = Span(self.say(entry.status), "flag" if entry.open else "")
        return Row([[entry.clause], [self.subject(entry.clause)], [status], basis], clause=entry.clause)


def _capital(text: str) -> str:
    """A text that begins with a symbol, such as k_0 or kappa_1, stays as it is."""
    first = text.partition(" ")[0]
    return text[0].upper() + text[1:] if len(first) > 1 and "_" not in first else text


def _place(step: Step) -> list[str]:
    """Sorts by file, line and column."""
    return [part.rjust(9) for part in step.source.split(":")]


def _numeric(condition: str, inputs: list[Step]) -> list[Step]:
    """The inputs worth putting into a condition: `glulam = glulam` tells nobody anything."""
    return [step for step in inputs if isinstance(step.value, float) and f"{step.symbol} is " not in condition]


def _is_constant(formula: str) -> bool:
    return isinstance(parsed(formula), ast.Constant)


def _compact(clauses: list[str]) -> str:
    """Names each standard once."""
    split = (clause.rpartition(" ") for clause in clauses)
    return "; ".join(f"{name} {', '.join(c[2] for c in group)}" for name, group in groupby(split, lambda c: c[0]))


def _listed(cases: Sequence[str], say: Language) -> str:
    """Of the many cases of a table, the first few and their number."""
    if len(cases) > _MOST_CASES:
        return f"{'; '.join(map(say.label, cases[:5]))}; … ({len(cases)})"
    return "; ".join(map(say.label, cases)) if len(cases) > 1 else ""
