"""A recorded formula as plain text, with its symbols or with their numbers."""

import ast
from collections.abc import Mapping, Sequence

from fireclause.report import amounts
from fireclause.result import Step

_CHOICE, _LOGIC, _COMPARISON, _SUM, _PRODUCT, _POWER, _ATOM = range(7)
_OPERATORS: dict[type, tuple[str, int]] = {
    ast.Add: (" + ", _SUM),
    ast.Sub: (" - ", _SUM),
    ast.Mult: (" * ", _PRODUCT),
    ast.Div: (" / ", _PRODUCT),
    ast.Pow: ("^", _POWER),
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


def with_symbols(formula: str) -> str:
    return _Writer({}).write(ast.parse(formula, mode="eval").body)


def with_numbers(formula: str, inputs: Sequence[Step], gathered: Sequence[str]) -> str:
    by_symbol: dict[str, list[Step]] = {symbol: [] for symbol in gathered}
    for step in inputs:
        if step.value is not None:
            by_symbol.setdefault(step.symbol, []).append(step)
    return _Writer(by_symbol).write(ast.parse(formula, mode="eval").body)


class _Writer:
    def __init__(self, values: Mapping[str, list[Step]]) -> None:
        self.values = values

    def write(self, node: ast.expr, context: int = _CHOICE) -> str:
        text, binding = self._written(node)
        return f"({text})" if binding < context else text

    def _written(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(name) if name in self.values:
                return ", ".join(map(_amount, self.values[name])), min(map(_binding, self.values[name]), default=_ATOM)
            case ast.Constant(None):
                return "unknown", _ATOM
            case ast.BinOp(left, operator, right):
                sign, level = _OPERATORS[type(operator)]
                to_right = isinstance(operator, ast.Pow)
                loose = (
                    isinstance(operator, ast.Add | ast.Mult)
                    and isinstance(right, ast.Name)
                    and not self._negative(right)
                )
                return self.write(left, level + to_right) + sign + self.write(right, level + (not loose)), level
            case ast.UnaryOp(ast.USub(), operand):
                return f"-{self.write(operand, _PRODUCT)}", _SUM
            case ast.UnaryOp(ast.Not(), operand):
                return f"not {self.write(operand, _COMPARISON)}", _LOGIC
            case ast.BoolOp(operator, operands):
                word = " and " if isinstance(operator, ast.And) else " or "
                return word.join(self.write(operand, _COMPARISON) for operand in operands), _LOGIC
            case ast.Compare(left, relations, operands):
                rest = (
                    f"{_RELATIONS[type(r)]} {self.write(o, _SUM)}" for r, o in zip(relations, operands, strict=True)
                )
                return " ".join([self.write(left, _SUM), *rest]), _COMPARISON
            case ast.IfExp(test, then, otherwise):
                return (
                    f"{self.write(then, _LOGIC)} if {self.write(test, _LOGIC)}, else {self.write(otherwise)}",
                    _CHOICE,
                )
            case ast.Call(ast.Name("sum" | "dot"), factors) if all(
                getattr(f, "id", "") in self.values for f in factors
            ):
                columns = [self.values[getattr(factor, "id", "")] for factor in factors]
                terms = [" * ".join(map(_factor, steps)) for steps in zip(*columns, strict=True)]
                return " + ".join(terms) or "0", _SUM if len(terms) > 1 else _PRODUCT
            case ast.Call(ast.Name("dot"), factors):
                return f"sum({' * '.join(map(self.write, factors))})", _ATOM
            case ast.Call(function, arguments):
                return f"{ast.unparse(function)}({', '.join(map(self.write, arguments))})", _ATOM
            case ast.Subscript(table, key):
                keys = key.elts if isinstance(key, ast.Tuple) else [key]
                return f"{ast.unparse(table)}[{', '.join(map(self.write, keys))}]", _ATOM
        return ast.unparse(node), _ATOM

    def _negative(self, name: ast.Name) -> bool:
        return any(_binding(step) == _SUM for step in self.values.get(name.id, ()))


def _amount(step: Step) -> str:
    assert step.value is not None
    return amounts.amount(step.value, step.unit)


def _factor(step: Step) -> str:
    return f"({_amount(step)})" if _binding(step) == _SUM else _amount(step)


def _binding(step: Step) -> int:
    """A unit needs brackets under a power, and after a slash if it has one itself. A negative number always does."""
    if not isinstance(step.value, float):
        return _ATOM
    if step.value < 0:
        return _SUM
    return _ATOM if step.unit == "-" else _PRODUCT if "/" in amounts.shown(step.value, step.unit)[1] else _POWER
