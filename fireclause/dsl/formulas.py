"""A user's formula over symbols, checked for dimensions. It is interpreted, and never compiled."""

import math
import operator
from collections import Counter
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from fireclause.dsl.arithmetic import Arithmetic, place_of
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Expression, Value
from fireclause.dsl.units import ONE, Dimension, Quantity, describe, parse_unit
from fireclause.engine.library import LIBRARY
from fireclause.errors import Refusal

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
_SPELLINGS = {"·": "*", "×": "*", "^": "**"}
_OF_NUMBERS: dict[str, Callable[[float], float]] = {"exp": math.exp, "log": math.log, "log10": math.log10}
_OF_ANGLES: dict[str, Callable[[float], float]] = {"sin": math.sin, "cos": math.cos, "tan": math.tan}
FUNCTIONS = ("min", "max", "abs", "sqrt", *_OF_NUMBERS, *_OF_ANGLES)


class Term(NamedTuple):
    """`text` is in the notation of recorded formulas. It gives the same number as `value`, in `unit`."""

    text: str
    unit: Quantity
    value: Callable[[Mapping[str, float]], float]
    symbols: tuple[str, ...] = ()

    def converted(self, unit: Quantity) -> "Term":
        if unit.dimension != self.unit.dimension:
            raise Refusal(f"expected {describe(unit.dimension)}, but this is {describe(self.unit.dimension)}")
        factor = float(f"{self.unit.magnitude / unit.magnitude:.12g}")
        return (self if factor == 1 else _joined("*", self, _constant(factor, ONE), unit))._replace(unit=unit)


def usual_unit(dimension: Dimension) -> str | None:
    """The unit in which most symbols of this dimension are computed."""
    return next((unit for unit in _units() if parse_unit(unit).dimension == dimension), None)


@cache
def _units() -> list[str]:
    return [
        unit for unit, _ in Counter(symbol.unit for symbol in LIBRARY.symbols.values() if symbol.unit).most_common()
    ]


class FormulaReader(NamedTuple):
    """`unit_of` gives the unit of a symbol, or None for any other name."""

    written: Value
    arithmetic: Arithmetic
    unit_of: Callable[[str], str | None]

    def term(self, expression: Expression) -> Term:
        """Raises `Refusal`."""
        try:
            return self._term(expression)
        except (OverflowError, ZeroDivisionError):
            raise Refusal("this number is too large or too small", place_of(expression, self.written)) from None
        except Refusal as refusal:
            refusal.place = refusal.place or place_of(expression, self.written)
            raise

    def _term(self, expression: Expression) -> Term:
        name = expression.text
        if expression.form == "name" and (unit := self.unit_of(name)):
            if name in self.arithmetic.definitions:
                raise Refusal(f"`{name}` is both a symbol and a `let`; rename the `let`")
            return Term(name, parse_unit(unit), operator.itemgetter(name), (name,))
        if expression.form == "name" and name not in self.arithmetic.definitions:
            if name == "pi":
                return Term(name, ONE, lambda _: math.pi)
            raise Refusal(unknown("symbol", name, LIBRARY.numeric_symbols()))
        if expression.form in ("name", "number"):
            quantity = self.arithmetic.quantity(expression, self.written)
            usual = usual_unit(quantity.dimension)
            if usual is None:
                return _constant(quantity.magnitude, Quantity(1.0, quantity.dimension))
            return _constant(quantity.to(usual), parse_unit(usual))
        terms = [self.term(operand) for operand in expression.operands]
        if expression.form == "call":
            return _called(name, terms)
        if expression.form == "sign":
            return terms[0] if name == "+" else _applied("-", operator.neg, terms, terms[0].unit)
        return _operation(_SPELLINGS.get(name, name), *terms)


def _constant(number: float, unit: Quantity) -> Term:
    if not math.isfinite(number):
        raise OverflowError
    return Term(f"({number!r})".replace(".0)", ")"), unit, lambda _: number)


def _joined(sign: str, left: Term, right: Term, unit: Quantity) -> Term:
    def value(values: Mapping[str, float]) -> float:
        return _OPERATORS[sign](left.value(values), right.value(values))

    return Term(f"({left.text} {sign} {right.text})", unit, value, left.symbols + right.symbols)


def _applied(name: str, function: Callable[..., float], terms: list[Term], unit: Quantity) -> Term:
    text = f"({name}({', '.join(term.text for term in terms)}))"
    symbols = tuple(symbol for term in terms for symbol in term.symbols)
    return Term(text, unit, lambda values: function(*(term.value(values) for term in terms)), symbols)


def _operation(sign: str, left: Term, right: Term) -> Term:
    if sign in ("+", "-"):
        if left.unit.dimension != right.unit.dimension:
            raise Refusal(
                f"cannot add or subtract {describe(left.unit.dimension)} and {describe(right.unit.dimension)}"
            )
        return _joined(sign, left, right.converted(left.unit), left.unit)
    if sign in ("*", "/"):
        return _joined(sign, left, right, left.unit.times(right.unit.power(1 if sign == "*" else -1)))
    if sign != "**":
        raise Refusal("a formula gives a number; compare it in the `also` of a requirement")
    exponent = right.converted(ONE)
    if left.unit.dimension == ONE.dimension:
        return _joined(sign, left.converted(ONE), exponent, ONE)
    if exponent.symbols:
        raise Refusal("a quantity with a unit needs a fixed exponent")
    try:
        return _joined(sign, left, exponent, left.unit.power(exponent.value({})))
    except ValueError:
        raise Refusal("this exponent is no number") from None


def _called(name: str, terms: list[Term]) -> Term:
    if name not in FUNCTIONS:
        raise Refusal(unknown("function", name, FUNCTIONS))
    if (len(terms) > 1) != (name in ("min", "max")):
        raise Refusal(f"`{name}` takes {'one value' if len(terms) > 1 else 'two or more values'}")
    unit = terms[0].unit
    if name in ("min", "max"):
        return _applied(name, min if name == "min" else max, [term.converted(unit) for term in terms], unit)
    if name == "abs":
        return _applied(name, abs, terms, unit)
    if name == "sqrt":
        return _applied(name, math.sqrt, terms, unit.power(0.5))
    if name in _OF_NUMBERS:
        return _applied(name, _OF_NUMBERS[name], [terms[0].converted(ONE)], ONE)
    angle = _applied("radians", math.radians, [terms[0].converted(parse_unit("°"))], ONE)
    return _applied(name, _OF_ANGLES[name], [angle], ONE)
