"""What a stated quantity can be: its range, and its order beside another."""

from collections.abc import Callable

from fireclause.engine.citations import Citation, Standard
from fireclause.engine.library import LIBRARY, Range
from fireclause.engine.rules import Condition, Role, Rule
from fireclause.symbols import Text


def plausible(symbols: str, least: float, most: float, *, or_zero: bool = False) -> None:
    """Outside this range a stated value can only be a slip, and the element is not verified."""
    for symbol in symbols.split():
        if symbol in LIBRARY.ranges:
            raise ValueError(f"{symbol} has two plausible ranges")
        LIBRARY.ranges[symbol] = Range(least, most, or_zero)


def at_most(standard: Standard, symbols: str, bound: str, *when: Condition) -> None:
    """Where one of the symbols is stated, it cannot exceed the bound."""
    for symbol in symbols.split():
        text = _comparison(symbol, bound, "cannot exceed", "kann nicht größer sein als")
        _order(standard, symbol, bound, f"{symbol} > {bound}", lambda value, most: value > most, text, when)


def at_least(standard: Standard, symbols: str, bound: str, *when: Condition) -> None:
    """Where one of the symbols is stated, it cannot lie below the bound. Zero stands for a word, and is let through."""
    for symbol in symbols.split():
        text = _comparison(symbol, bound, "cannot be less than", "kann nicht kleiner sein als")
        _order(standard, symbol, bound, f"0 < {symbol} < {bound}", lambda value, least: 0 < value < least, text, when)


def _comparison(symbol: str, bound: str, english: str, german: str) -> Text:
    unit = "" if LIBRARY.symbols[symbol].unit == "-" else f" {LIBRARY.symbols[symbol].unit}"
    first, second = (f"{name} = {{{name}}}{unit}" for name in (symbol, bound))
    name = LIBRARY.symbols[bound].name
    return Text(f"{first} {english} {second} ({name.en})", f"{first} {german} {second} ({name.de})")


def _order(
    standard: Standard,
    symbol: str,
    bound: str,
    formula: str,
    is_reversed: Callable[[float, float], bool],
    text: Text,
    when: tuple[Condition, ...],
) -> None:
    pair, citation = (symbol, bound), Citation(standard, "inputs")
    LIBRARY.add_rule(
        Rule(
            formula,
            Role.OBJECTION,
            is_reversed,
            pair,
            formula,
            citation,
            text=text,
            when=when,
            formula=formula,
            quoted=pair,
        )
    )
