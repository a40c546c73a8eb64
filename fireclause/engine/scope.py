"""The plain way to a value: find the one rule that applies to its symbol, find what that needs, and call it.

Each value is found once, in the widest scope for which it holds.
"""

from collections.abc import Callable, Sequence
from math import isfinite
from typing import Any, Self

from fireclause.engine.citations import Evidence
from fireclause.engine.formula import needs_extremes_alone
from fireclause.engine.laws import bind
from fireclause.engine.nodes import BIT, CASE, Facts, Gap, Node, Origin
from fireclause.engine.rulebook import Outline, Rulebook
from fireclause.engine.rules import Role, Rule
from fireclause.engine.tables import OutOfTable
from fireclause.errors import FireclauseError
from fireclause.symbols import Text

_PARAMETER, _SEARCH = Role.PARAMETER, Role.SEARCH  # an enum's members are slow to look up
_NO_NUMBER = Text("the formula gives no finite number for these inputs", "die Formel liefert hier keine endliche Zahl")
_VARIED = Origin("input", "a point of a search or a plot")

# For a symbol, the numbers of the cases in which it is least and greatest, where these are known already.
# They are not if it reads any of the symbols whose bits are given, since these have changed meanwhile.
Extremes = Callable[[str, int], Sequence[int] | None]


class RuleConflict(FireclauseError):
    """Two rules apply to one symbol, and neither replaces the other."""


class Scope:
    """The values of an element, or of one of its parts. `scope["d_ef"]` is the node of that symbol."""

    __slots__ = (
        "_cases", "_changed", "_extremes", "_original", "_parts",
        "book", "facts", "known", "number", "own", "parent", "varied",
    )  # fmt: skip

    def __init__(
        self, book: Rulebook, facts: Facts, parent: Self | None = None, extremes: Extremes | None = None
    ) -> None:
        self.book = book if book.outline else book.narrowed(outline_of(facts))
        self.facts, self.parent, self._extremes = facts, parent, extremes
        self.known = {node.symbol: node for node in facts.inputs}
        self.number = 0  # of a load case, among those of its element
        self._parts: list[Self] | None = None
        self._cases: dict[int, Self] = {}
        # A scope that `knowing` made takes its parts from the original one, without what read the changed symbols.
        self._original: Self | None = None
        self._changed = 0
        self.varied = 0  # the bits of all symbols that have been changed since the first original
        # The bits of the symbols that differ here from the parent. A value that read none is the parent's too.
        self.own = 0
        if parent is not None:
            for symbol in self.known:
                self.own |= BIT[symbol]
            for group in (group for part in facts.parts for group in part.groups):
                self.own |= BIT[group]

    def __getitem__(self, symbol: str) -> Node:
        node = self.known.get(symbol)
        if node is None:
            node = self.known[symbol] = self._inherit(symbol) or self._share(self._derive(symbol))
        return node

    def owns(self, node: Node) -> bool:
        """Whether the node is this scope's own value of its symbol, and not that of a part."""
        return (self.known.get(node.symbol) or self._inherit(node.symbol)) is node

    @property
    def element(self) -> Self:
        return self if self.parent is None else self.parent.element

    @property
    def parts(self) -> list[Self]:
        """Its faces, layers and so on, but not its load cases."""
        if self._parts is None:
            if self._original is None:
                self._parts = [type(self)(self.book, part, self) for part in self.facts.other_parts]
            else:
                self._parts = [part._without(self._changed, self) for part in self._original.parts]
        return self._parts

    @property
    def case_numbers(self) -> range:
        return range(self.facts.case_count or 1)

    def case(self, number: int) -> Self:
        """An element without load cases is its own one case."""
        if number not in self._cases:
            if self._original is not None:
                original = self._original.case(number)
                if original is self._original:
                    return self
                self._cases[number] = original._without(self._changed, self)
            elif self.facts.cases:
                self._cases[number] = type(self)(self.book, self.facts.case(number), self)
                self._cases[number].number = number
            else:
                return self
        return self._cases[number]

    def group(self, name: str) -> list[Self]:
        """The parts in this group, from the nearest scope that has any."""
        if name == CASE:
            element = self.element
            return [element.case(number) for number in element.case_numbers] if element.facts.cases else []
        found = [part for part in self.parts if name in part.facts.groups]
        return found if found or self.parent is None else self.parent.group(name)

    def at(self, symbol: str, value: Any) -> Self:
        """This scope with another value for one of the element's symbols."""
        return self.knowing(Node(symbol, value, _VARIED))

    def knowing(self, node: Node) -> Self:
        """A new scope, in which the element has this node. It keeps every value that did not read the symbol."""
        if self.parent is not None:
            return self._without(BIT[node.symbol], self.parent.knowing(node))
        informed = self._without(BIT[node.symbol], None)
        informed.known[node.symbol] = node
        return informed

    def release(self) -> None:
        """Lets go of its parts, which point back to it. All is then freed at once, without the garbage collector."""
        for part in (*(self._parts or ()), *self._cases.values()):
            part.release()
        self._parts, self._cases = None, {}
        if self._original is not None and self.parent is None:
            self._original.release()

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
                gathered, their_reads = self._gather(rule, need)
                inputs += gathered
                values.append(tuple([node.value for node in gathered]))
                reads |= their_reads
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
            value, gaps = self.compute(rule, values)
        return Node(rule.symbol, value, rule, tuple(inputs), limits, gaps and tuple(dict.fromkeys(gaps)), reads)

    def compute(self, rule: Rule, values: Sequence[Any]) -> tuple[Any, tuple[Gap, ...]]:
        """The rule's result for these arguments, or why it has none."""
        if rule.variables:
            return bind(rule, tuple(values), self.book.fast), ()
        try:
            value = rule.function(*values)
        except OutOfTable as outside:
            return None, (Gap(rule.citation, outside.text),)
        except (ArithmeticError, ValueError, TypeError) as error:
            # A root of a negative number is complex, and fails the comparison or function that meets it next.
            if isinstance(error, TypeError) and "complex" not in str(error):
                raise
            return None, (Gap(rule.citation, _NO_NUMBER),)
        if type(value) is complex or (isinstance(value, float) and not isfinite(value)):
            return None, (Gap(rule.citation, _NO_NUMBER),)
        return value, ()

    def _gather(self, rule: Rule, need: str) -> tuple[list[Node], int]:
        """The symbol in each part that the rule goes over, and what these read of their owner."""
        element = self.element
        if rule.over == CASE and element.facts.cases and needs_extremes_alone(rule):
            numbers = {number for symbol in rule.gathered for number in element._extreme_cases(symbol)}
            parts = [element.case(number) for number in sorted(numbers)]
        else:
            parts = self.group(rule.over)
        nodes, reads = [], BIT[rule.over]
        for part in parts:
            nodes.append(part[need])
            reads |= nodes[-1].reads & ~part.own
        return nodes, reads

    def _extreme_cases(self, symbol: str) -> Sequence[int]:
        """The first cases in which the symbol is least and greatest, or the first in which it is unknown."""
        if self._extremes and (numbers := self._extremes(symbol, self.varied)):
            return numbers
        values = [case[symbol].value for case in self.group(CASE)]
        if None in values:
            return [values.index(None)]
        return values.index(min(values)), values.index(max(values))

    def _inherit(self, symbol: str) -> Node | None:
        """An owner's node, unless it read something that this scope has otherwise."""
        hidden, scope = self.own, self.parent
        while scope is not None:
            if (node := scope.known.get(symbol)) is not None:
                return None if node.reads & hidden else node
            hidden |= scope.own
            scope = scope.parent
        return None

    def _share(self, node: Node) -> Node:
        """Hands a new node up to the widest scope for which it holds, so that the other parts find it there."""
        home = self
        while home.parent is not None and not node.reads & home.own:
            home = home.parent
        node.scope = home.facts.label
        return home.known.setdefault(node.symbol, node)

    def _derive(self, symbol: str) -> Node:
        """Tries the conditions of each rule for the symbol, and applies the one that is left."""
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
            waits = gaps or rule.role is _SEARCH  # a search gives its value in the second phase of an assessment
            node = Node(symbol, None, rule, gaps=gaps, reads=reads) if waits else self.apply(rule, reads)
        node.guards = guards
        return node

    def _parameter(self, rule: Rule, reads: int, gaps: tuple[Gap, ...]) -> Node:
        found = self.book.annex.parameter(rule)
        if found is None or gaps:
            return Node(rule.symbol, None, rule, gaps=gaps or (Gap(rule.citation, missing=rule.symbol),), reads=reads)
        return Node(rule.symbol, found[0], rule, reads=reads)

    def _without(self, changed: int, parent: Self | None) -> Self:
        """A copy that has forgotten every value which read one of the changed symbols."""
        copy = object.__new__(type(self))
        copy.book, copy.facts, copy.own, copy.number = self.book, self.facts, self.own, self.number
        copy.parent, copy._extremes, copy.varied = parent, self._extremes, self.varied | changed
        copy._parts, copy._cases, copy._original, copy._changed = None, {}, self, changed
        copy.known = {symbol: node for symbol, node in self.known.items() if not node.reads & changed}
        if self.own & changed:
            copy.known |= {node.symbol: node for node in self.facts.inputs}
        return copy


def outline_of(facts: Facts) -> Outline:
    """Its words are those of the element that no part sets otherwise, such as its material and shape."""
    parts = list(facts.parts)
    for part in parts:
        parts += part.parts
    inner = {node.symbol for part in parts for node in part.inputs}
    values = {node.symbol: node.value for node in facts.inputs}
    words = [(symbol, value) for symbol, value in values.items() if type(value) is str and symbol not in inner]
    return Outline(frozenset(words), frozenset(inner.union(values)))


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
