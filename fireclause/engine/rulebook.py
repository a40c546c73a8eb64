"""The rules in force under one annex."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from fireclause.engine.nodes import Origin
from fireclause.engine.rules import Role, Rule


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
        self.checks = self.symbols(Role.CHECK, Role.ADVICE, Role.PREMISE)
        self.warnings = self.symbols(Role.WARNING)
        self.shown = self.symbols(Role.SHOWN, Role.SEARCH)

    def symbols(self, *roles: Role) -> list[str]:
        return [symbol for symbol, rules in self.by_symbol.items() if any(rule.role in roles for rule in rules)]

    def may_depend(self, symbol: str, on: str) -> bool:
        """Whether any rule for the symbol leads to `on`, whichever of them applies."""
        waiting, seen = [symbol], {symbol}
        while waiting:
            for rule in self.by_symbol.get(waiting.pop(), ()):
                further = {*rule.needs, *(condition.rule.symbol for condition in rule.when)} - seen
                seen |= further
                waiting += further
        return on in seen
