"""The rules in force under one annex."""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field

from fireclause.engine.nodes import Origin
from fireclause.engine.rules import Condition, Role, Rule


@dataclass(frozen=True)
class Annex:
    """An overlay: the names of the annexes whose own rules hold, and parameters by standard and symbol."""

    name: str
    includes: frozenset[str] = frozenset()
    parameters: Mapping[tuple[str, str], tuple[float | str, Origin]] = field(default_factory=dict)


class Rulebook:
    def __init__(self, rules: Iterable[Rule], annex: Annex) -> None:
        self.annex = annex
        self.by_symbol: dict[str, list[Rule]] = {}
        for rule in rules:
            if rule.role is Role.CONDITION:
                self.by_symbol[rule.symbol] = [rule]  # equal tests share one name
            elif rule.cited.standard.annex in ("", *annex.includes):
                self.by_symbol.setdefault(rule.symbol, []).append(rule)
        self._narrowed: dict[frozenset[tuple[str, str]], Rulebook] = {}
        self._settle({})

    def narrowed(self, words: frozenset[tuple[str, str]]) -> "Rulebook":
        """The same book for elements with these inputs: conditions on them alone are decided once for all of them."""
        if words not in self._narrowed:
            book = self._narrowed[words] = copy(self)
            book._settle(dict(words))
        return self._narrowed[words]

    def symbols(self, *roles: Role) -> list[str]:
        return [symbol for symbol, found in self.candidates.items() if any(rule.role in roles for rule, _ in found)]

    def undecided(self, when: tuple[Condition, ...]) -> tuple[Condition, ...] | None:
        """The conditions that are still open, or None if one is known not to hold."""
        if any(self._decided.get(test.symbol) is (not expected) for test, expected in when):
            return None
        return tuple(condition for condition in when if condition.rule.symbol not in self._decided)

    def _settle(self, words: dict[str, str]) -> None:
        self._decided = {
            symbol: rule.function(*(words[need] for need in rule.needs))
            for symbol, (rule, *_) in self.by_symbol.items()
            if rule.role is Role.CONDITION and not rule.gathered and words.keys() >= set(rule.needs)
        }
        # For each symbol, the rules that may apply, with the conditions left to try.
        self.candidates = {
            symbol: [(rule, when) for rule in rules if (when := rule.when and self.undecided(rule.when)) is not None]
            for symbol, rules in self.by_symbol.items()
        }
        self.checks = self.symbols(Role.CHECK, Role.ADVICE, Role.PREMISE)
        self.warnings = self.symbols(Role.WARNING)
        self.shown = self.symbols(Role.SEARCH) + self.symbols(Role.SHOWN)  # the latter may rest on a search

    def may_depend(self, symbol: str, on: str) -> bool:
        """Whether any rule for the symbol leads to `on`, whichever of them applies."""
        waiting, seen = [symbol], {symbol}
        while waiting:
            for rule in self.by_symbol.get(waiting.pop(), ()):
                further = {*rule.needs, *(condition.rule.symbol for condition in rule.when)} - seen
                seen |= further
                waiting += further
        return on in seen
