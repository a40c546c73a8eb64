"""For one element, what became of every paragraph of the standards that it was checked by."""

from collections.abc import Iterable, Mapping
from functools import cache

from fireclause.engine import paragraphs
from fireclause.engine.assessment import Assessment
from fireclause.engine.decorators import never
from fireclause.engine.nodes import Node, Origin
from fireclause.engine.rulebook import Candidate, Rulebook
from fireclause.engine.rules import Condition, Role, Rule
from fireclause.engine.scope import Scope
from fireclause.engine.wording import filled
from fireclause.result import Entry, Exclusion, Status, Step
from fireclause.symbols import Text

_UNNEEDED = Text("No check of this element needs it.", "Kein Nachweis dieses Bauteils braucht den Absatz.")
_GIVEN = Text("A given value or formula takes its place.", "Eine Vorgabe tritt an seine Stelle.")
_STOPPED = Text(
    "It could not be applied; see the reasons for the verdict.",
    "Nicht anwendbar gewesen; siehe die Gründe des Ergebnisses.",
)

_DECIDED = never("the inputs suffice to tell", "die Angaben reichen zur Entscheidung aus")


class Ledger:
    """Serves all results of a run. Elements that are alike share one list of exclusions."""

    def __init__(self, book: Rulebook) -> None:
        self.subjects: dict[str, tuple[str, str]] = {}
        self.exclusions: list[list[Exclusion]] = []
        self._known: dict[tuple[tuple[Text, tuple[str, ...]], ...], int] = {}
        self._settled: dict[tuple[Rulebook, object], Text | None] = {}
        self._concerning: dict[tuple[Rulebook, frozenset[str]], list[Candidate]] = {}
        self._register = paragraphs.subjects(book.editions)
        self._groups = sorted(book.editions.paragraphs(), key=lambda group: group.standard.name)
        self._order = {clause: index for index, clause in enumerate(self._register)}
        self.paragraph: dict[Rule, str] = {}
        self.rules: dict[str, list[Rule]] = {}
        for rule in (rule for rules in book.by_symbol.values() for rule in rules if rule.citation):
            cited = rule.departs_from or rule.cited
            holders = [clause for clause in paragraphs.enclosing(cited.short) if clause in self._register]
            if holders and rule.departs_from:
                self.rules.setdefault(holders[0], []).append(rule)
            elif holders or rule.role is Role.CONFIRM:
                self.paragraph[rule] = holders[0] if holders else rule.cited.short
                self.rules.setdefault(self.paragraph[rule], []).append(rule)

    def of(self, assessment: Assessment, steps: Mapping[Node, Step | None]) -> tuple[list[Entry], int]:
        """The entries that are applied or open, and the index of the exclusions that hold all others."""
        scopes = [assessment.case, *assessment.element.parts, *assessment.case.parts]
        rules = {node.origin for node in steps if isinstance(node.origin, Rule)}
        standards = frozenset([rule.citation.standard.name for rule in rules if rule.citation])
        entries = self._applied(steps)
        self._add_statements(entries, steps, standards, [*scopes, *assessment.cases])
        given = {node.symbol for node in steps if isinstance(node.origin, Origin) and node.origin.kind == "given"}
        given |= {rule.symbol for rule in rules if rule.departs_from}

        excluded: list[tuple[Text, tuple[str, ...]]] = []
        for _, when, subjects in (group for group in self._groups if group.standard.name in standards):
            left = tuple([clause for clause in subjects if clause not in entries])
            if why := self._why_not(when, (when,), scopes):
                excluded.append((why, left))
                continue
            for clause in left:
                if clause in self.rules:
                    excluded.append((self._reason(clause, given, scopes), (clause,)))
                else:
                    entries[clause] = Entry(clause, Status.NOT_COVERED)
        for clause, entry in entries.items():
            self.subjects.setdefault(clause, self._register.get(clause, (entry.en, entry.de)))
        ordered = sorted(entries.values(), key=lambda entry: self._order.get(entry.clause, len(self._order)))
        return ordered, self._share(tuple(excluded))

    def _applied(self, steps: Mapping[Node, Step | None]) -> dict[str, Entry]:
        entries: dict[str, Entry] = {}
        for node, step in steps.items():
            if isinstance(node.origin, Rule) and (clause := self.paragraph.get(node.origin)):
                # A step that is missing because nothing is left has done its work: the element fails.
                if _is_unmet(node, node.origin) or (step is None and not any(gap.fails for gap in node.gaps)):
                    entries[clause] = Entry(clause, Status.NOT_COVERED, (), *_STOPPED)
                    continue
                entry = entries.get(clause) or entries.setdefault(clause, Entry(clause, Status.APPLIED))
                entry.steps += (step.id,) if step else ()
        return entries

    def _add_statements(
        self,
        entries: dict[str, Entry],
        steps: Mapping[Node, Step | None],
        standards: frozenset[str],
        scopes: list[Scope],
    ) -> None:
        by_symbol = {node.symbol: step.id for node, step in steps.items() if step}
        for rule, still_open in self._statements(scopes[0].book, standards):
            ids = [by_symbol[symbol] for symbol in rule.needs if symbol in by_symbol] if rule.needs else []
            if (rule.needs and not ids) or (still_open and _unmet([still_open], scopes)):
                continue
            text = _worded(rule, scopes)
            clause = self.paragraph[rule]
            entry = entries.setdefault(clause, Entry(clause, Status.APPLIED))
            entry.steps += tuple([id for id in ids if id not in entry.steps])
            if rule.role is Role.CONFIRM and entry.status is Status.APPLIED:
                entry.status, entry.en, entry.de = Status.TO_CONFIRM, *text
            elif rule.role is Role.CONFIRM or entry.status is Status.APPLIED:
                entry.en, entry.de = _joined(entry.en, entry.de, text)

    def _statements(self, book: Rulebook, standards: frozenset[str]) -> list[Candidate]:
        """Open items count for every element, but a way of meeting a paragraph only where its standard is used."""
        if (book, standards) not in self._concerning:
            self._concerning[book, standards] = [
                (rule, when)
                for rule, when in book.statements
                if rule in self.paragraph and (rule.role is Role.CONFIRM or rule.cited.standard.name in standards)
            ]
        return self._concerning[book, standards]

    def _reason(self, clause: str, given: set[str], scopes: list[Scope]) -> Text:
        rules = self.rules[clause]
        if given and any(rule.symbol in given for rule in rules):
            return _GIVEN
        return self._why_not(clause, (rule.when for rule in rules), scopes) or _UNNEEDED

    def _why_not(self, key: object, alternatives: Iterable[tuple[Condition, ...]], scopes: list[Scope]) -> Text | None:
        """None if some alternative holds. Where the element's outline decides that, it is asked only once."""
        book = scopes[0].book
        if (book, key) in self._settled:
            return self._settled[book, key]
        alternatives = list(alternatives)
        why = _because(unmet) if (unmet := _unmet(alternatives, scopes)) else None
        if all(book.decides(when) for when in alternatives):
            self._settled[book, key] = why
        return why

    def _share(self, excluded: tuple[tuple[Text, tuple[str, ...]], ...]) -> int:
        if excluded not in self._known:
            self._known[excluded] = len(self.exclusions)
            by_reason: dict[Text, list[str]] = {}
            for reason, clauses in excluded:
                for clause in clauses:
                    by_reason.setdefault(reason, []).append(clause)
                    self.subjects[clause] = self._register[clause]
            found = [
                Exclusion(*why, sorted(clauses, key=self._order.__getitem__)) for why, clauses in by_reason.items()
            ]
            self.exclusions.append(sorted(found, key=lambda exclusion: self._order[exclusion.clauses[0]]))
        return self._known[excluded]


def _is_unmet(node: Node, rule: Rule) -> bool:
    """A paragraph whose range the element has left is not applied."""
    return rule.role in (Role.LIMIT, Role.PREMISE) and node.value is False and not rule.fails


def _worded(statement: Rule, scopes: list[Scope]) -> Text:
    """A value that it quotes is the greatest among the faces and cases to which it applies."""
    assert statement.text
    if not statement.quoted:
        return statement.text
    applying = [scope for scope in scopes if not _unmet([statement.when], [scope])] or scopes
    greatest = (
        max((scope[symbol] for scope in applying), key=lambda node: node.value or 0) for symbol in statement.quoted
    )
    return filled(statement.text, greatest)


def _unmet(alternatives: Iterable[tuple[Condition, ...]], scopes: list[Scope]) -> Condition | None:
    """None if some alternative holds in some scope; else the condition that stops the one which gets furthest."""
    furthest: tuple[int, Condition] | None = None
    for when in alternatives:
        reads = 0
        for scope in scopes:
            # What the first scope consulted decides in any other that has none of it for its own.
            if reads and not reads & (scope.own | scopes[0].own):
                continue
            for index, condition in enumerate(when):
                node = scope[condition.rule.symbol]
                reads |= node.reads
                if node.value is None:
                    break  # a face knows no forces, and a load case no lining
                if node.value is not condition.expected:
                    furthest = furthest if furthest and furthest[0] >= index else (index, condition)
                    break
            else:
                return None
    return furthest[1] if furthest else _DECIDED


@cache
def _joined(english: str, german: str, more: Text) -> Text:
    return Text(f"{english} {more.en}".strip(), f"{german} {more.de}".strip())


@cache
def _because(unmet: Condition) -> Text:
    assert unmet.rule.text
    english, german = unmet.rule.text
    if unmet.expected:
        return Text(f"Applies only where {english}.", f"Gilt nur unter der Bedingung: {german}.")
    return Text(f"Does not apply, as {english}.", f"Entfällt, denn {german}.")
