"""A recorded formula with its symbols or with their numbers. One walk serves every `Style`; this one is plain text."""

import ast
from collections.abc import Mapping, Sequence
from functools import cache

from fireclause.report import amounts
from fireclause.result import Scalar, Step

_CHOICE, _LOGIC, _COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(7)
_OPERATORS: dict[type, tuple[str, int]] = {
    ast.Add: ("+", _SUM),
    ast.Sub: ("-", _SUM),
    ast.Mult: ("*", _PRODUCT),
    ast.Div: ("/", _PRODUCT),
    ast.FloorDiv: ("div", _PRODUCT),
    ast.Mod: ("mod", _PRODUCT),
}
_RELATIONS: dict[type, str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "=",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
    ast.Is: "is",
    ast.IsNot: "is not",
}


class Style:
    """How the parts of a formula are written. Arguments that are formulas come already written."""

    stacked = False  # fractions, exponents and cases stand apart, and need no brackets

    def symbol(self, name: str) -> str:
        return name

    def constant(self, value: object) -> str:
        return "unknown" if value is None else repr(value)

    def amount(self, value: Scalar, unit: str) -> str:
        return amounts.amount(value, unit)

    def linked(self, text: str, step: Step) -> str:
        return text

    def infix(self, sign: str, parts: Sequence[str]) -> str:
        return f" {sign} ".join(parts)

    def prefix(self, sign: str, part: str) -> str:
        return f"{sign} {part}" if sign.isalpha() else sign + part

    def listed(self, parts: Sequence[str]) -> str:
        return ", ".join(parts)

    def fenced(self, part: str, fences: str = "()") -> str:
        return fences[0] + part + fences[1]

    def fraction(self, above: str, below: str) -> str:
        return f"{above} / {below}"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^{exponent}"

    def call(self, name: str, arguments: Sequence[str], fences: str = "()") -> str:
        return name + self.fenced(self.listed(arguments), fences)

    def cases(self, branches: Sequence[tuple[str, str]], otherwise: str) -> str:
        return "".join(f"{value} if {test}, else " for value, test in branches) + otherwise


PLAIN = Style()


def with_symbols(formula: str, style: Style = PLAIN) -> str:
    return _Writer({}, style).write(parsed(formula))


def with_numbers(formula: str, inputs: Sequence[Step], gathered: Sequence[str], style: Style = PLAIN) -> str:
    by_symbol: dict[str, list[Step]] = {symbol: [] for symbol in gathered}
    for step in inputs:
        if step.value is not None:
            by_symbol.setdefault(step.symbol, []).append(step)
    return _Writer(by_symbol, style).write(parsed(formula))


@cache
def parsed(formula: str) -> ast.expr:
    return ast.parse(formula, mode="eval").body


class _Writer:
    def __init__(self, values: Mapping[str, list[Step]], style: Style) -> None:
        self.values, self.style = values, style

    def write(self, node: ast.expr, context: int = _CHOICE) -> str:
        text, binding = self._written(node)
        return self.style.fenced(text) if binding < context else text

    def _written(self, node: ast.expr) -> tuple[str, int]:
        style = self.style
        match node:
            case ast.Name(name) if name in self.values:
                steps = self.values[name]
                return style.listed([*map(self._amount, steps)]), min(map(self._binding, steps), default=_ATOM)
            case ast.Name(name):
                return style.symbol(name), _ATOM
            case ast.Constant(value):
                return style.constant(value), _PRODUCT if style.stacked and "e-" in repr(value) else _ATOM
            case ast.BinOp(left, ast.Pow(), right):
                exponent = self.write(right, _CHOICE if style.stacked else _ATOM)
                return style.power(self.write(left, _ATOM), exponent), _POWER
            case ast.BinOp(left, ast.Div(), right) if style.stacked:
                return style.fraction(self.write(left), self.write(right)), _POWER
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                sign, level = _OPERATORS[type(operator)]
                loose = sign in "+*" and isinstance(right, ast.Name) and not self._negative(right)
                return style.infix(sign, [self.write(left, level), self.write(right, level + (not loose))]), level
            case ast.UnaryOp(ast.USub(), operand):
                return style.prefix("-", self.write(operand, _PRODUCT)), _SUM
            case ast.UnaryOp(ast.Not(), operand):
                return style.prefix("not", self.write(operand, _COMPARISON)), _LOGIC
            case ast.BoolOp(operator, operands):
                word = "and" if isinstance(operator, ast.And) else "or"
                return style.infix(word, [self.write(operand, _COMPARISON) for operand in operands]), _LOGIC
            case ast.Compare(left, relations, operands):
                text = self.write(left, _SUM)
                for relation, operand in zip(relations, operands, strict=True):
                    text = style.infix(_RELATIONS[type(relation)], [text, self.write(operand, _SUM)])
                return text, _COMPARISON
            case ast.IfExp():
                branches = []
                rest: ast.expr = node
                while isinstance(rest, ast.IfExp):
                    branches.append((self.write(rest.body, _LOGIC), self.write(rest.test, _LOGIC)))
                    rest = rest.orelse
                return style.cases(branches, self.write(rest)), _CHOICE
            case ast.Call(ast.Name("sum" | "dot"), factors) if all(
                getattr(f, "id", "") in self.values for f in factors
            ):
                columns = [self.values[getattr(factor, "id", "")] for factor in factors]
                terms = [style.infix("*", [*map(self._factor, steps)]) for steps in zip(*columns, strict=True)]
                return style.infix("+", terms) or style.constant(0), _SUM if len(terms) > 1 else _PRODUCT
            case ast.Call(ast.Name("dot"), factors):
                return style.call("sum", [style.infix("*", [self.write(f, _PRODUCT) for f in factors])]), _ATOM
            case ast.Call(function, arguments, keywords):
                named = [style.infix("=", [style.symbol(k.arg or ""), self.write(k.value)]) for k in keywords]
                return style.call(ast.unparse(function), [*map(self.write, arguments), *named]), _ATOM
            case ast.Subscript(table, key):
                keys = key.elts if isinstance(key, ast.Tuple) else [key]
                return style.call(ast.unparse(table), [*map(self.write, keys)], "[]"), _ATOM
            case ast.Tuple(items) | ast.List(items) | ast.Set(items):
                return style.fenced(style.listed([*map(self.write, items)])), _ATOM
        return style.amount(ast.unparse(node), ""), _ATOM

    def _negative(self, name: ast.Name) -> bool:
        return any(self._binding(step) == _SUM for step in self.values.get(name.id, ()))

    def _amount(self, step: Step) -> str:
        assert step.value is not None
        return self.style.linked(self.style.amount(step.value, step.unit), step)

    def _factor(self, step: Step) -> str:
        return self.style.fenced(self._amount(step)) if self._binding(step) == _SUM else self._amount(step)

    def _binding(self, step: Step) -> int:
        """A unit needs brackets under a power, and after a slash if it has one. A negative number always does."""
        if not isinstance(step.value, float):
            return _ATOM
        if step.value < 0:
            return _SUM
        if step.unit == "-":
            return _ATOM if step.value == 0 or 1e-4 <= step.value < 1e9 else _POWER
        return _PRODUCT if "/" in step.unit and not self.style.stacked else _POWER
