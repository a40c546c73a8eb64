"""What became of the values that the user stated: each must be plausible, and consulted or known not to matter."""

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from typing import NamedTuple

from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Node, Origin
from fireclause.engine.rules import Condition, Role, Rule
from fireclause.engine.scope import Scope
from fireclause.engine.wording import filled, number
from fireclause.symbols import Text

_DISPLACED = Text(
    "a given value or formula takes the place of the rule that uses it",
    "eine Vorgabe tritt an die Stelle der Regel, die es verwendet",
)


class Stated(NamedTuple):
    """An input, with the scope that holds it."""

    node: Node
    origin: Origin
    scope: Scope


class Scrutiny:
    """`roots` are the checks of every case, and all that the result shows beside them."""

    def __init__(self, element: Scope, cases: list[Scope], roots: Iterable[Node]) -> None:
        self._element, self._cases = element, cases
        self._scopes = with_parts([element, *(case for case in cases if case.parent is not None)])
        self._consulted = upstream(roots)
        self._stated = [
            Stated(node, node.origin, scope)
            for scope in self._scopes
            for node in scope.facts.inputs
            if isinstance(node.origin, Origin) and node.origin.field and scope.known[node.symbol] is node
        ]

    def implausible(self) -> Iterator[Text]:
        ranges = LIBRARY.ranges
        # The factor of an action is found once for all elements, so its inputs show only among the consulted nodes.
        for node in dict.fromkeys(stated.node for stated in self._stated) | self._consulted:
            if node.symbol not in ranges:
                continue
            if isinstance(node.origin, Origin) and node.origin.field:
                yield from self._out_of_range(node, f"`{node.origin.field}` at {node.origin.source}")
            elif isinstance(node.origin, Rule) and node.origin.role is Role.PARAMETER:
                yield from self._out_of_range(node, f"`{node.symbol}`, annex {self._element.book.annex.name}")
        symbols = self._element.book.objections
        objections = {self._element[symbol] for symbol in symbols}
        # A part can only object otherwise than its element if it has something of its own that these have read.
        reads = reduce(or_, (node.reads for node in objections), 0)
        differing = with_parts([scope for scope in self._scopes if scope.own & reads])
        objections.update(scope[symbol] for scope in differing for symbol in symbols)
        yield from (_objection(node) for node in objections if node.value)

    def unconsulted(self) -> Iterator[tuple[Origin, Text | None]]:
        """Each field that nothing consulted, with the reason why it cannot matter if one is known."""
        book = self._element.book
        words = {word for symbol in {node.symbol for node in self._consulted} for word in book.asked_ahead[symbol]}
        fields: dict[tuple[str, str], list[Stated]] = {}
        for stated in self._stated:
            fields.setdefault((stated.origin.source, stated.origin.field), []).append(stated)
        for same_field in fields.values():
            origin = same_field[0].origin
            if any(stated.node in self._consulted or stated.node.symbol in words for stated in same_field):
                continue
            if reason := next(filter(None, map(self._why_idle, same_field)), None):
                yield origin, reason
            elif origin.kind != "given" and not any(map(self._asked_by_ledger, same_field)):
                yield origin, None  # a given that nothing uses is an error of the whole run

    def _out_of_range(self, node: Node, where: str) -> Iterator[Text]:
        plausible = LIBRARY.ranges[node.symbol]
        if type(node.value) in (int, float) and not plausible.holds(node.value):
            unit = self._element.book.vocabulary[node.symbol].unit.removeprefix("-")
            value, least, most = map(number, (node.value, plausible.least, plausible.most))
            english = f"{value} {unit} lies outside the plausible range of {least} to {most} {unit}"
            german = f"{value} {unit} liegt außerhalb des plausiblen Bereichs von {least} bis {most} {unit}"
            yield Text(*(f"{' '.join(words.split())} ({where})" for words in (english, german.replace(".", ","))))

    def _why_idle(self, stated: Stated) -> Text | None:
        book, symbol = self._element.book, stated.node.symbol
        for rule, when in book.idle.get(symbol, ()):
            if all(_hold(when, scope) for scope in self._seeing(stated)):
                return rule.text
        for node in self._consulted if stated.origin.kind != "given" else ():
            if isinstance(node.origin, Origin) and node.origin.kind == "given":
                displaced: tuple[str, ...] = (node.symbol,)
            else:
                displaced = node.origin.displaced if isinstance(node.origin, Rule) else ()
            if any(book.may_depend(other, symbol, by_limits=True) for other in displaced):
                return _DISPLACED
        return None

    def _asked_by_ledger(self, stated: Stated) -> bool:
        """Whether the input decides about an open item."""
        return any(
            stated.node.symbol in test.rule.needs and _hold(rule.when[:index], scope)
            for rule, _ in self._element.book.statements
            for index, test in enumerate(rule.when)
            for scope in self._seeing(stated)
        )

    def _seeing(self, stated: Stated) -> list[Scope]:
        """The scopes in which conditions on this input are tried."""
        return self._cases if stated.scope is self._element else [stated.scope]


def with_parts(scopes: list[Scope]) -> list[Scope]:
    found = list(scopes)
    for each in found:
        found += each.parts
    return found


def upstream(roots: Iterable[Node]) -> dict[Node, None]:
    """The nodes with all that they consulted, in a fixed order."""
    found = dict.fromkeys(roots)
    waiting = list(found)
    for node in waiting:
        for used in (*node.inputs, *node.limits, *node.guards):
            if used not in found:
                found[used] = None
                waiting.append(used)
    return found


def _hold(when: Iterable[Condition], scope: Scope) -> bool:
    return all(scope[test.symbol].value is expected for test, expected in when)


def _objection(node: Node) -> Text:
    assert isinstance(node.origin, Rule)
    assert node.origin.text
    origins = [used.origin for used in node.inputs if isinstance(used.origin, Origin) and used.origin.field]
    fields = ", ".join(dict.fromkeys(f"`{origin.field}` at {origin.source}" for origin in origins))
    english, german = filled(node.origin.text, node.inputs)
    return Text(f"{english}; see {fields}", f"{german}; siehe {fields}") if fields else Text(english, german)
