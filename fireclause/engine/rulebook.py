"""The rules in force under one annex, in one edition of each standard."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from fireclause.engine.editions import Editions
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Origin
from fireclause.engine.rules import Condition, Role, Rule
from fireclause.symbols import Symbol

T = TypeVar("T")
Candidate = tuple[Rule, tuple[Condition, ...]]  # with the conditions left to try
_VARIES = object()
_FOLDED = (Role.CONDITION, Role.VALUE, Role.DEFAULT)


@dataclass(frozen=True)
class Annex:
    """An overlay: the names of the annexes whose own rules hold, and parameters by standard and symbol."""

    name: str
    includes: frozenset[str] = frozenset()
    parameters: Mapping[tuple[str, str], tuple[float | str, Origin]] = field(default_factory=dict)

    def parameter(self, rule: Rule) -> tuple[float | str, Origin] | None:
        return self.parameters.get((LIBRARY.name_of(rule.cited.standard), rule.symbol))


class Outline(NamedTuple):
    """What elements of one sort share: the words that hold throughout them, and which symbols they state at all."""

    words: frozenset[tuple[str, str]]
    stated: frozenset[str]


class _Lazy(dict[str, T], Generic[T]):
    def __init__(self, find: Callable[[str], T]) -> None:
        self._find = find

    def __missing__(self, key: str) -> T:
        found = self[key] = self._find(key)
        return found


class Rulebook:
    """The rules in force, by the symbols that they give. `fast` is the switch for the fast way."""

    def __init__(
        self,
        rules: Iterable[Rule],
        annex: Annex,
        vocabulary: Mapping[str, Symbol] = LIBRARY.symbols,
        *,
        editions: Editions | None = None,
        fast: bool = True,
    ) -> None:
        self.annex, self.vocabulary, self.fast = annex, vocabulary, fast
        self.editions = editions or Editions()
        self.by_symbol: dict[str, list[Rule]] = {}
        self._by_role: dict[Role, dict[str, None]] = {role: {} for role in Role}
        for rule in self.editions.rules(rules):
            if rule.role is Role.CONDITION:
                self.by_symbol[rule.symbol] = [rule]  # equal tests share one name
            elif rule.cited.standard.annex in ("", *annex.includes):
                self.by_symbol.setdefault(rule.symbol, []).append(rule)
                self._by_role[rule.role][rule.symbol] = None
        self._order = {symbol: index for index, symbol in enumerate(self.by_symbol)}
        self._narrowed: dict[Outline, Rulebook] = {}
        self._narrow(None)

    def narrowed(self, outline: Outline) -> "Rulebook":
        """The same book for elements of one outline: conditions on that alone are decided once for all of them."""
        if outline not in self._narrowed:
            book = self._narrowed[outline] = copy(self)
            book._narrow(outline)
        return self._narrowed[outline]

    def symbols(self, *roles: Role) -> list[str]:
        possible = sorted({symbol for role in roles for symbol in self._by_role[role]}, key=self._order.__getitem__)
        return [symbol for symbol in possible if any(rule.role in roles for rule, _ in self.candidates[symbol])]

    @cached_property
    def checks(self) -> list[str]:
        return self.symbols(Role.CHECK, Role.ADVICE, Role.PREMISE)

    @cached_property
    def warnings(self) -> list[str]:
        return self.symbols(Role.WARNING)

    @cached_property
    def objections(self) -> list[str]:
        """Those whose first parameter the elements state."""
        stated = self.outline.stated if self.outline else ()
        return [symbol for symbol in self.symbols(Role.OBJECTION) if self.by_symbol[symbol][0].needs[0] in stated]

    @cached_property
    def idle(self) -> dict[str, list[Candidate]]:
        """By symbol, the rules that say when it cannot matter."""
        found: dict[str, list[Candidate]] = {}
        for name in self.symbols(Role.IDLE):
            for rule, when in self.candidates[name]:
                for symbol in rule.needs:
                    found.setdefault(symbol, []).append((rule, when))
        return found

    @cached_property
    def searches(self) -> list[Rule]:
        candidates = (rule for symbol in self.symbols(Role.SEARCH) for rule, _ in self.candidates[symbol])
        return [rule for rule in candidates if rule.role is Role.SEARCH]

    @cached_property
    def shown(self) -> list[str]:
        return self.symbols(Role.SHOWN)

    @cached_property
    def statements(self) -> list[Candidate]:
        symbols = self.symbols(Role.CONFIRM, Role.FOLLOWED)
        return [candidate for symbol in symbols for candidate in self.candidates[symbol]]

    def undecided(self, when: tuple[Condition, ...]) -> tuple[Condition, ...] | None:
        """The conditions that are still open, or None if one is known not to hold."""
        left = []
        for condition in when:
            found = self.fixed[condition.rule.symbol]
            if not isinstance(found, bool):
                left.append(condition)
            elif found is not condition.expected:
                return None
        return tuple(left)

    def decides(self, when: tuple[Condition, ...]) -> bool:
        """Whether the outline alone says that all hold, or which is the first that does not."""
        first = next((test for test in when if self.fixed[test.rule.symbol] is not test.expected), None)
        return first is None or isinstance(self.fixed[first.rule.symbol], bool)

    def may_depend(
        self, symbol: str, on: str, *, by_limits: bool = False, unless_through: frozenset[str] = frozenset()
    ) -> bool:
        """Whether any rule for the symbol leads to `on`, whichever applies; perhaps by its ranges of validity too."""
        if (key := (symbol, by_limits, unless_through)) not in self._sources:
            waiting, seen = [symbol], {symbol}
            for each in waiting:
                for rule, _ in () if each in unless_through else self.candidates[each]:
                    asked = (*(condition.rule for condition in rule.when), *(rule.valid if by_limits else ()))
                    further = {*rule.needs, *(other.symbol for other in asked)} - seen
                    seen |= further
                    waiting += further
            self._sources[key] = seen
        return on in self._sources[key]

    def _narrow(self, outline: Outline | None) -> None:
        for name in ("checks", "warnings", "objections", "idle", "searches", "shown", "statements"):
            self.__dict__.pop(name, None)
        self.outline = outline
        self._sources: dict[tuple[str, bool, frozenset[str]], set[str]] = {}
        self.candidates: dict[str, list[Candidate]] = _Lazy(self._candidates)
        self.fixed: dict[str, object] = _Lazy(self._fixed)
        self.fixed.update(outline.words if outline else ())
        self.asked_ahead: dict[str, frozenset[str]] = _Lazy(self._asked_ahead)

    def _candidates(self, symbol: str) -> list[Candidate]:
        return [
            (rule, when) for rule in self.by_symbol.get(symbol, ()) if (when := self.undecided(rule.when)) is not None
        ]

    def _asked_ahead(self, symbol: str) -> frozenset[str]:
        """The symbols that were consulted in choosing among this symbol's rules for the whole outline."""
        self.asked_ahead[symbol] = frozenset()  # for as long as its own conditions are followed
        asked: set[str] = set()
        for rule in self.by_symbol.get(symbol, ()):
            for test, expected in rule.when:
                if isinstance(found := self.fixed[test.symbol], bool):
                    asked.update(self._behind(test))
                    if found is not expected:
                        break
        return frozenset(asked)

    def _behind(self, rule: Rule) -> Iterator[str]:
        for need in rule.needs:
            yield need
            if self.outline and need not in self.outline.stated:
                yield from self.asked_ahead[need]
                for giving, _ in self.candidates[need]:
                    yield from self._behind(giving)

    def _fixed(self, symbol: str) -> object:
        """The word or truth value that the outline alone gives the symbol, or None if nothing can supply it."""
        if self.outline is None or symbol in self.outline.stated:
            return _VARIES
        self.fixed[symbol] = _VARIES  # for as long as its own conditions are tried
        if not (found := self.candidates[symbol]):
            return None
        rule, when = found[0]
        if len(found) > 1 or when or rule.valid or rule.gathered or rule.variables or rule.role not in _FOLDED:
            return _VARIES
        values = []
        for need in rule.needs:
            values.append(self.fixed[need])
            if values[-1] is _VARIES or (values[-1] is None and need not in rule.optional):
                return _VARIES
        return value if isinstance(value := rule.function(*values), str | bool) else _VARIES
