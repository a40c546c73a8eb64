"""Resolution by symbol: each value is found once, in the widest scope for which it holds."""

from math import isfinite
from typing import Any

from fireclause.engine.citations import Evidence
from fireclause.engine.laws import bind
from fireclause.engine.nodes import BIT, Facts, Gap, Node
from fireclause.engine.rulebook import Outline, Rulebook
from fireclause.engine.rules import Role, Rule
from fireclause.engine.tables import OutOfTable
from fireclause.errors import FireclauseError
from fireclause.symbols import Text

_PARAMETER, _SEARCH = Role.PARAMETER, Role.SEARCH  # an enum's members are slow to look up
_NO_NUMBER = Text("the formula gives no finite number for these inputs", "die Formel liefert hier keine endliche Zahl")


class RuleConflict(FireclauseError):
    """Two rules apply to one symbol, and neither replaces the other."""


class Scope:
    __slots__ = ("_changed", "_original", "_parts", "book", "facts", "known", "own", "parent")

    def __init__(self, book: Rulebook, facts: Facts, parent: "Scope | None" = None) -> None:
        self.known = {node.symbol: node for node in facts.inputs}
        self.book = book if parent else book.narrowed(_outline(self.known, facts))
        self.facts, self.parent = facts, parent
        self._parts: list[Scope] | None = None
        self._original: Scope | None = None
        self._changed = 0
        # What differs here from the parent. A value that read none of it is the parent's value too.
        self.own = 0
        if parent is not None:
            for name in (*self.known, *(group for part in facts.parts for group in part.groups)):
                self.own |= BIT[name]

    def __getitem__(self, symbol: str) -> Node:
        node = self.known.get(symbol)
        if node is None:
            node = self.known[symbol] = self._inherit(symbol) or self._share(self._derive(symbol))
        return node

    @property
    def parts(self) -> list["Scope"]:
        if self._parts is None:
            if self._original is None:
                self._parts = [Scope(self.book, part, self) for part in self.facts.parts]
            else:
                self._parts = [part._without(self._changed, self) for part in self._original.parts]
        return self._parts

    def group(self, name: str) -> list["Scope"]:
        """The parts in this group, from the nearest scope that has any."""
        found = [part for part in self.parts if name in part.facts.groups]
        return found if found or self.parent is None else self.parent.group(name)

    def at(self, symbol: str, value: float) -> "Scope":
        """This scope with another value for one of the element's symbols. What did not read it is kept."""
        if self.parent is not None:
            return self._without(BIT[symbol], self.parent.at(symbol, value))
        varied = self._without(BIT[symbol], None)
        varied.known[symbol] = Node(symbol, value, self[symbol].origin)
        return varied

    def within(self, varied: "Scope", symbol: str) -> "Scope":
        """This part of an element, in what `at` made of that element."""
        return self._without(BIT[symbol], varied)

    def keep(self, among: set["Scope"], kept: list["Scope"]) -> None:
        """Of these parts, only the kept ones stay. What was gathered over them is forgotten."""
        groups = 0
        for group in kept[0].facts.groups:
            groups |= BIT[group]
        self._parts = kept + [part for part in self.parts if part not in among]
        for scope in (self, *kept):
            scope.known = {symbol: node for symbol, node in scope.known.items() if not node.reads & groups}

    def apply(self, rule: Rule, reads: int = 0, gaps: tuple[Gap, ...] = ()) -> Node:
        """Runs one rule on the values of this scope."""
        limits: tuple[Node, ...] = ()
        for limit in rule.valid:
            node = self[limit.symbol]
            reads |= node.reads
            gaps += node.gaps
            if node.origin is not None:
                limits += (node,)
            if node.value is False:
                gaps += (Gap(limit.citation, limit.unmet, fails=limit.fails),)
        if rule.role is _PARAMETER:
            return self._parameter(rule, reads, gaps)
        inputs: list[Node] = []
        values: list[Any] = []
        for need in rule.needs:
            if need in rule.gathered:
                reads |= BIT[rule.over]
                start = len(inputs)
                for part in self.group(rule.over):
                    inputs.append(part[need])
                    reads |= inputs[-1].reads & ~part.own
                values.append(tuple(node.value for node in inputs[start:]))
            else:
                node = self.known.get(need) or self[need]
                inputs.append(node)
                values.append(node.value)
                reads |= node.reads
        for node in inputs:
            if node.value is None:
                gaps += _gaps_through(node, rule)
        value = None
        if not gaps:
            value, gaps = _call(rule, values)
        return Node(rule.symbol, value, rule, tuple(inputs), limits, gaps and tuple(dict.fromkeys(gaps)), reads)

    def _inherit(self, symbol: str) -> Node | None:
        hidden, scope = self.own, self.parent
        while scope is not None:
            if (node := scope.known.get(symbol)) is not None:
                return None if node.reads & hidden else node
            hidden |= scope.own
            scope = scope.parent
        return None

    def _share(self, node: Node) -> Node:
        home = self
        while home.parent is not None and not node.reads & home.own:
            home = home.parent
        node.scope = home.facts.label
        return home.known.setdefault(node.symbol, node)

    def _derive(self, symbol: str) -> Node:
        reads = 0
        candidates: list[tuple[Rule, tuple[Gap, ...]]] = []
        guards = []
        for rule, when in self.book.candidates[symbol]:
            gaps: tuple[Gap, ...] = ()
            for test, expected in when:
                node = self.known.get(test.symbol) or self[test.symbol]
                guards.append(node)
                reads |= node.reads
                if node.value is None:
                    gaps = gaps or _gaps_through(node, rule)
                elif node.value is not expected:
                    break
            else:
                candidates.append((rule, gaps))
        if not candidates:
            node = Node(symbol, None, None, reads=reads)
        else:
            rule, gaps = candidates[0] if len(candidates) == 1 else _choose(candidates)
            waits = gaps or rule.role is _SEARCH
            node = Node(symbol, None, rule, gaps=gaps, reads=reads) if waits else self.apply(rule, reads)
        node.guards = guards
        return node

    def _parameter(self, rule: Rule, reads: int, gaps: tuple[Gap, ...]) -> Node:
        found = self.book.annex.parameters.get((rule.cited.standard.name, rule.symbol))
        if found is None or gaps:
            return Node(rule.symbol, None, rule, gaps=gaps or (Gap(rule.citation, missing=rule.symbol),), reads=reads)
        return Node(rule.symbol, found[0], rule, reads=reads)

    def _without(self, changed: int, parent: "Scope | None") -> "Scope":
        copy = object.__new__(Scope)
        copy.book, copy.facts, copy.parent, copy.own = self.book, self.facts, parent, self.own
        copy._parts, copy._original, copy._changed = None, self, changed
        copy.known = {symbol: node for symbol, node in self.known.items() if not node.reads & changed}
        if self.own & changed:
            copy.known |= {node.symbol: node for node in self.facts.inputs}
        return copy


def _outline(inputs: dict[str, Node], facts: Facts) -> Outline:
    """Its words are those of the element that no part sets otherwise, such as its material and shape."""
    parts = list(facts.parts)
    for part in parts:
        parts += part.parts
    inner = {node.symbol for part in parts for node in part.inputs}
    words = ((symbol, node.value) for symbol, node in inputs.items() if type(node.value) is str and symbol not in inner)
    return Outline(frozenset(words), frozenset(inner.union(inputs)))


def _choose(candidates: list[tuple[Rule, tuple[Gap, ...]]]) -> tuple[Rule, tuple[Gap, ...]]:
    """The one rule that applies. One whose conditions are undecided leaves the symbol undecided."""
    replaced = {old for rule, gaps in candidates if not gaps for old in rule.replaces}
    left = [(rule, gaps) for rule, gaps in candidates if rule not in replaced]
    if undecided := [candidate for candidate in left if candidate[1]]:
        return undecided[0]
    if len(left) != 1:
        both = " and ".join(f"{rule.id} ({rule.citation})" for rule, _ in left or candidates)
        raise RuleConflict(f"two rules apply to {candidates[0][0].symbol}: {both}")
    return left[0]


def _gaps_through(node: Node, needed_by: Rule) -> tuple[Gap, ...]:
    """A missing input is blamed on the first clause that needs it, which plain mechanics is not."""
    clause = None if needed_by.evidence is Evidence.DERIVED else needed_by.citation
    if not node.gaps:
        return () if node.symbol in needed_by.optional else (Gap(clause, missing=node.symbol),)
    return tuple(gap if gap.citation else gap._replace(citation=clause) for gap in node.gaps)


def _call(rule: Rule, values: list[Any]) -> tuple[Any, tuple[Gap, ...]]:
    if rule.variables:
        return bind(rule, tuple(values)), ()
    try:
        value = rule.function(*values)
    except OutOfTable as outside:
        return None, (Gap(rule.citation, outside.text),)
    except (ArithmeticError, ValueError, TypeError) as error:
        # A root of a negative number is complex, and fails the comparison or function that meets it next.
        if isinstance(error, TypeError) and "complex" not in str(error):
            raise
        return None, (Gap(rule.citation, _NO_NUMBER),)
    if isinstance(value, complex) or (isinstance(value, float) and not isfinite(value)):
        return None, (Gap(rule.citation, _NO_NUMBER),)
    return value, ()
