"""What the rules cover, clause by clause."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from fireclause.dsl.suggestions import unknown
from fireclause.engine import paragraphs
from fireclause.engine.formula import formula_of
from fireclause.engine.ledger import Ledger
from fireclause.engine.library import LIBRARY
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.rules import Role, Rule
from fireclause.engine.tracer import rule_record
from fireclause.errors import Diagnostic, InputError

_STATEMENTS = (Role.CONFIRM, Role.FOLLOWED, Role.IDLE)


class Row(NamedTuple):
    clause: str
    subject: str
    status: str
    symbols: list[str]


def coverage(book: Rulebook) -> dict[str, list[Row]]:
    """By standard, each paragraph of the register."""
    by_paragraph = Ledger(book).rules
    standards = {group.standard.name for group in book.editions.paragraphs()}
    found: dict[str, list[Row]] = {}
    for clause, subject in paragraphs.subjects(book.editions).items():
        standard = max((name for name in standards if clause.startswith(f"{name} ")), key=len)
        rules = by_paragraph.get(clause, [])
        names = (name for rule in rules for name in (rule.needs if rule.role in _STATEMENTS else (rule.symbol,)))
        symbols = [name for name in dict.fromkeys(names) if name in LIBRARY.symbols]
        found.setdefault(standard, []).append(Row(clause[len(standard) + 1 :], subject.en, _status(rules), symbols))
    return found


def _status(rules: list[Rule]) -> str:
    roles = {rule.role for rule in rules}
    if Role.CONFIRM in roles:
        return "to confirm" if len(roles) == 1 else "covered, partly to confirm"
    return "covered" if roles else "not covered"


def tally(rows: list[Row]) -> str:
    counts = Counter(row.status.partition(",")[0] for row in rows)
    return (
        f"{len(rows)} entries: " + ", ".join(f"{counts[s]} {s}" for s in ("covered", "to confirm", "not covered")) + "."
    )


def differences(book: Rulebook, recommended: Rulebook) -> tuple[list[tuple[str, ...]], list[Rule]]:
    """Each parameter that the annex sets otherwise, with both values and its source, and the rules that it adds."""
    changed: list[tuple[str, ...]] = []
    for (standard, symbol), (value, origin) in book.annex.parameters.items():
        usual = recommended.annex.parameters.get((standard, symbol), ("-",))[0]
        if value != usual:
            changed.append((standard, symbol, str(usual), str(value), origin.source, origin.evidence or "own"))
    cited = (rule for rules in book.by_symbol.values() for rule in rules if rule.citation)
    return changed, [rule for rule in cited if rule.cited.standard.annex]


def rules_of(book: Rulebook, clause: str) -> list[Rule]:
    """The rules that cite this clause or one inside it, or any clause if it names a standard alone."""
    wanted = paragraphs.spelling(clause)
    cited = [rule for rules in book.by_symbol.values() for rule in rules if rule.citation]

    def lies_in(short: str, standard: str = "") -> bool:
        return wanted in map(paragraphs.spelling, (standard, *paragraphs.enclosing(short)))

    found = [rule for rule in cited if lies_in(rule.cited.short, rule.cited.standard.name)]
    if not found and not any(map(lies_in, paragraphs.subjects(book.editions))):
        known = {*paragraphs.subjects(book.editions), *(rule.cited.short for rule in cited)}
        raise InputError([Diagnostic(unknown("clause", clause, sorted(known), 'write it as in "EN 1995-1-2 4.2.2"'))])
    return sorted(found, key=lambda rule: paragraphs.clause_order(rule.cited.short))


def describe(rule: Rule, book: Rulebook) -> Iterator[tuple[str, str]]:
    """Labelled lines on one rule. The formulas in them are as recorded in a result."""
    symbol = book.vocabulary.get(rule.symbol)
    if symbol:
        unit = f" [{symbol.unit}]" if symbol.unit not in ("", "-") else ""
        yield rule.role.value, f"{rule.symbol}{unit}: {symbol.name.en}"
    elif rule.text:
        yield rule.role.value, rule.text.en
    if rule.doc:
        yield "note", rule.doc
    if rule.role is Role.PARAMETER:
        chosen = book.annex.parameter(rule)
        yield (
            "value",
            f"{chosen[0]} ({chosen[1].source}; {chosen[1].evidence or 'own'})" if chosen else "not set by this annex",
        )
    elif rule.role not in (*_STATEMENTS, Role.SEARCH):
        for formula, condition in formula_of(rule).branches:
            yield "formula", f"{formula}{'   where ' + condition if condition else ''}"
        for name, table in rule_record(rule).tables.items():
            rows = (
                ", ".join(f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in row) for row in table.rows
            )
            yield "table", f"{name}: {' | '.join(rows)}"
    for test, expected in rule.when:
        yield "only where" if expected else "not where", test.text.en if test.text else ""
    yield from (("range", f"{limit.text.en} ({limit.cited.short})") for limit in rule.valid if limit.text)
    yield from (("replaces", str(old.citation)) for old in rule.replaces)
    yield "evidence", rule.evidence.value
