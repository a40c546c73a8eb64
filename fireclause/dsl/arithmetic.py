"""Expressions to quantities, with the names that `let` defines."""

import re
from functools import lru_cache

from fireclause.dsl.numbers import MAX_MAGNITUDE
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Expression, Value, parse_value
from fireclause.dsl.units import ONE, Quantity, describe, parse_unit
from fireclause.errors import AlreadyReported, Diagnostic, Place, Refusal

MAX_CHAIN = 10
_DEFINITION = re.compile(r"([^\W\d]\w*)\s*=\s*(\S.*)")
_PLAIN = re.compile(r"(-?\d{1,6}(?:[.,](?:\d\d?|\d{4,17}))?) (k?N(?:/m|c?m)?|[cm]?m|kg/m3|W/mK|J/kgK)", re.ASCII)


class Arithmetic:
    def __init__(self, faults: list[Diagnostic]) -> None:
        self.definitions: dict[str, Value] = {}
        self._faults = faults
        self._results: dict[str, Quantity | None] = {}
        self._pending: list[str] = []

    def define(self, block: Block, *, again: bool = False) -> None:
        found = _DEFINITION.fullmatch(block.title.text)
        if not found or block.body:
            raise Refusal("write `let name = value`, as in `let spacing = 4.5 m`", block.place)
        name, text = found.groups()
        if again and name not in self.definitions:
            raise Refusal(unknown("name", name, self.definitions), block.place)
        if name in self.definitions and not again:
            raise Refusal(f"`{name}` is already defined at {self.definitions[name].key}", block.place)
        self.definitions[name] = block.title._replace(text=text, place=block.place.part(found.start(2), len(text)))

    def expand(self, value: Value) -> Value:
        """What the value stands for, if it is a name defined by `let`. This serves for grades and sections."""
        for _ in range(MAX_CHAIN if value.text in self.definitions else 0):
            value = self.definitions.get(value.text, value)
        return value

    def spelled_out(self, value: Value) -> str:
        """The value's text, followed by the definitions that it rests on."""
        texts = [value.text]
        used: list[str] = []
        for text in texts if self.definitions else ():
            for name in re.findall(r"[^\W\d]\w*", text):
                if name in self.definitions and name not in used:
                    used.append(name)
                    texts.append(self.definitions[name].text)
        return "; ".join([value.text, *(f"{n} = {self.definitions[n].text} ({self.definitions[n].key})" for n in used)])

    def single(self, value: Value) -> Expression:
        expressions = parse_value(value)
        if len(expressions) > 1:
            raise Refusal("expected one value, but this is a list")
        return expressions[0]

    def number(self, expression: Expression, value: Value, unit: str) -> float:
        """The expression, a part of `value`, as a number in `unit`."""
        quantity = self.quantity(expression, value)
        try:
            number = quantity.to(unit)
        except Refusal as refusal:
            raise Refusal(str(refusal), place_of(expression, value)) from None
        if not abs(number) <= MAX_MAGNITUDE:
            raise Refusal(f"this is beyond the limit of {MAX_MAGNITUDE:g} {unit}", place_of(expression, value))
        return number

    def quantity(self, expression: Expression, value: Value) -> Quantity:
        place = place_of(expression, value)
        try:
            match expression.form:
                case "number":
                    self._refuse_name_in_unit(expression.unit)
                    return parse_unit(expression.unit).scaled(value.style.read(expression.text, place))
                case "name":
                    return self._named(expression.text)
                case "sign":
                    return self.quantity(expression.operands[0], value).scaled(-1 if expression.text == "-" else 1)
                case "operation":
                    left, right = (self.quantity(operand, value) for operand in expression.operands)
                    return _apply(expression.text, left, right)
            raise Refusal(f"expected a quantity, but `{expression.text}(…)` is none")
        except ZeroDivisionError:
            raise Refusal("division by zero", place) from None
        except OverflowError:
            raise Refusal("this number is too large", place) from None
        except Refusal as refusal:
            refusal.place = refusal.place or place
            raise

    def _refuse_name_in_unit(self, unit: str) -> None:
        """With `let h = 3 m`, the `h` of `4 kN*h` may be that length or an hour."""
        for sign, name in re.findall(r"([*·⋅])([^\W\d]+)", unit):
            if name in self.definitions:
                raise Refusal(f"`{name}` is both a unit and a name of yours; for the name, put spaces round `{sign}`")

    def _named(self, name: str) -> Quantity:
        if name not in self.definitions:
            raise Refusal(unknown("name", name, self.definitions, f"write a quantity, or define `let {name} = …`"))
        if name in self._pending:
            raise Refusal(f"circular definition: {' → '.join([*self._pending, name])}")
        if len(self._pending) >= MAX_CHAIN:
            raise Refusal(f"a chain of definitions is longer than the limit of {MAX_CHAIN}")
        if name not in self._results:
            definition = self.definitions[name]
            self._pending.append(name)
            result = None
            try:
                result = self.quantity(self.single(definition), definition)
            except AlreadyReported:
                pass
            except Refusal as refusal:
                self._faults.append(refusal.diagnostic(definition.place))
            self._pending.pop()
            self._results[name] = result
        if (quantity := self._results[name]) is None:
            raise AlreadyReported
        return quantity


@lru_cache(maxsize=8192)
def plain_number(text: str, unit: str) -> float | None:
    """A shortcut past the parser for most values: a number with one reading, and a simple unit that fits."""
    if not (found := _PLAIN.fullmatch(text)):
        return None
    stated, wanted = parse_unit(found[2]), parse_unit(unit)
    if stated.dimension != wanted.dimension:
        return None
    return float(f"{stated.magnitude * float(found[1].replace(',', '.')) / wanted.magnitude:.12g}") + 0.0


def place_of(expression: Expression, value: Value) -> Place:
    return value.place.part(expression.start, expression.end - expression.start)


def _apply(operator: str, left: Quantity, right: Quantity) -> Quantity:
    if operator in ("+", "-"):
        if left.dimension != right.dimension:
            raise Refusal(f"cannot add or subtract {describe(left.dimension)} and {describe(right.dimension)}")
        return Quantity(left.magnitude + right.magnitude * (1 if operator == "+" else -1), left.dimension)
    if operator in ("*", "·", "×"):
        return left.times(right)
    if operator == "/":
        return left.times(right.power(-1))
    if operator in ("^", "**"):
        if right.dimension != ONE.dimension or (left.magnitude < 0 and right.magnitude % 1):
            raise Refusal("an exponent must be a plain number, and a whole one on a negative base")
        return left.power(right.magnitude)
    raise Refusal("expected a quantity, but this is a comparison")
