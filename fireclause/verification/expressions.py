"""A recorded formula as a SymPy expression, built node by node from its syntax tree.

Each stretch of arithmetic becomes one expression in anonymous symbols, so no name, string or number of the file
reaches SymPy as text. Choices, comparisons and look-ups join the stretches.
"""

import ast
import operator
import warnings
from bisect import bisect_right
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import isclose, isfinite, pi
from typing import Any

import sympy

from fireclause.result import Lookup
from fireclause.verification.findings import Differs, NotRecomputable, same
from fireclause.verification.numerics import opinions

LONGEST, DEEPEST, MOST_WORK = 20_000, 80, 1_000_000
# Its value, -1, 0 or 1, says towards which end a tolerance is used up. No formula can spell this name.
LEAN = "<lean>"
Values = Mapping[str, Any]
Part = Callable[[Values], Any]

_ARITHMETIC = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "truediv", ast.Pow: "pow", ast.Mod: "mod"}
_FUNCTIONS = {
    **{name: getattr(sympy, name) for name in ("sqrt", "exp", "log", "floor", "sin", "cos", "tan", "tanh")},
    **{name: getattr(sympy, name) for name in ("asin", "acos", "atan", "sinh", "cosh", "erf")},
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
    "log10": lambda x: sympy.log(x, 10),
    "radians": lambda x: x * sympy.pi / 180,
    "degrees": lambda x: x * 180 / sympy.pi,
    "hypot": lambda *sides: sympy.sqrt(sum(side**2 for side in sides)),
}
_GATHERING: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "any": any,
    "all": all,
    "len": len,
    "sum": lambda terms: sum(map(float, terms)),
    "dot": lambda factors, terms: sum(float(a) * float(b) for a, b in zip(factors, terms, strict=True)),
}
_ORDER = {ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}
_COMPARISONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Is: operator.is_,
    ast.IsNot: operator.is_not,
    ast.In: lambda item, among: item in among,
    ast.NotIn: lambda item, among: item not in among,
}


class Expression:
    """Only a formula that is `installed`, and thus our own text, is compiled for speed."""

    def __init__(self, text: str, installed: bool) -> None:
        tree = syntax(text)
        self._installed = installed
        self.work = sum(isinstance(node, ast.expr) for node in ast.walk(tree)) * (1 if installed else 50)
        self.calls = [ast.unparse(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)]
        self.value = self._part(tree)

    def _part(self, tree: ast.expr) -> Part:
        match tree:
            case ast.Constant(bool() | str() | int() | float() | None as constant):
                return lambda _: constant
            case ast.Name("pi"):
                return lambda _: pi
            case ast.Name(name):
                return operator.itemgetter(name)
            case ast.Tuple(items):
                parts = [self._part(item) for item in items]
                return lambda values: tuple(part(values) for part in parts)
            case ast.IfExp():
                test, then, otherwise = map(self._part, (tree.test, tree.body, tree.orelse))
                return lambda values: then(values) if test(values) else otherwise(values)
            case ast.BoolOp(joint, items):
                parts, joined = [self._part(item) for item in items], all if isinstance(joint, ast.And) else any
                return lambda values: joined(part(values) for part in parts)
            case ast.UnaryOp(ast.Not(), operand):
                denied = self._part(operand)
                return lambda values: not denied(values)
            case ast.Compare(left, signs, others):
                pairs = zip(signs, pairwise([left, *others]), strict=True)
                parts = [self._comparison(sign, *pair) for sign, pair in pairs]
                return lambda values: all(part(values) for part in parts)
            case ast.Subscript(ast.Name(name), index):
                key = self._part(index)
                return lambda values: _row(values[name], key(values))
            case _ if _operation(tree):
                return self._arithmetic(tree)
            case ast.Call(ast.Name(name), arguments, []):
                parts = [self._part(argument) for argument in arguments]
                return lambda values: _call(name, [part(values) for part in parts], values)
        raise Differs(f"its formula holds something that no formula may: {type(tree).__name__}")

    def _comparison(self, sign: ast.cmpop, *sides: ast.expr) -> Part:
        left, right = map(self._part, sides)
        if (order := _ORDER.get(type(sign))) is None:
            return lambda values: _COMPARISONS[type(sign)](left(values), right(values))
        rounded = any(map(_operation, sides))

        def compare(values: Values) -> Any:
            a, b = left(values), right(values)
            # SymPy orders the terms in its own way, so that a tie may be rounded to either side.
            return order(values[LEAN], 0) if rounded and values[LEAN] and isclose(a, b, rel_tol=1e-13) else order(a, b)

        return compare

    def _arithmetic(self, whole: ast.expr) -> Part:
        leaves: dict[Any, Part] = {}

        def build(tree: ast.expr) -> Any:
            if found := _operation(tree):
                return found[0](*map(build, found[1]))
            symbol = sympy.Symbol(f"x{len(leaves)}")
            leaves[symbol] = self._part(tree)
            return symbol

        built = build(whole)
        parts = list(leaves.values())
        if not self._installed:
            return lambda values: _folded(built, {symbol: float(part(values)) for symbol, part in leaves.items()})
        compiled = sympy.lambdify(list(leaves), built, "math", docstring_limit=0)
        return lambda values: _finite(compiled(*[float(part(values)) for part in parts]))


expression = lru_cache(maxsize=4096)(Expression)


@dataclass(frozen=True, eq=False, repr=False)
class Law:
    """A formula with free variables, and the values of its other symbols."""

    formula: Expression
    variables: tuple[str, ...]
    bound: Values
    work: int

    def __call__(self, *arguments: float) -> float:
        if self.work > MOST_WORK:
            raise NotRecomputable("its laws are nested too deeply")
        return float(self.formula.value({**self.bound, **dict(zip(self.variables, arguments, strict=True))}))


@lru_cache(maxsize=4096)
def syntax(text: str) -> ast.expr:
    too_large = Differs("its formula is too long or too deeply nested")
    if len(text) > LONGEST:
        raise too_large
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Differs("its formula cannot be read") from None
    level: list[ast.AST] = [tree]
    for _ in range(DEEPEST):
        if not (level := [child for node in level for child in ast.iter_child_nodes(node)]):
            return tree
    raise too_large


def same_formula(one: str, other: str) -> bool:
    """Versions of Python differ in the brackets that they print."""
    return one == other or (bool(one and other) and ast.dump(syntax(one)) == ast.dump(syntax(other)))


def _operation(tree: ast.expr) -> tuple[Callable[..., Any], list[ast.expr]] | None:
    match tree:
        case ast.BinOp(left, sign, right) if type(sign) in _ARITHMETIC:
            return getattr(operator, _ARITHMETIC[type(sign)]), [left, right]
        case ast.UnaryOp(ast.USub(), operand):
            return operator.neg, [operand]
        case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
            return _FUNCTIONS[name], arguments
    return None


def _folded(built: Any, numbers: Mapping[Any, float]) -> float:
    """One operation at a time, each held to the range of a float, so that 9**9**9 ends at once."""
    if not built.args:
        return _finite(numbers.get(built, built))
    operands = [_folded(part, numbers) for part in built.args]
    return _finite(built.func(*map(sympy.Float, operands)))


def _finite(number: Any) -> float:
    if not isfinite(real := float(number)):
        raise ValueError("no finite number")
    return real


def _call(name: str, arguments: list[Any], values: Values) -> Any:
    if isinstance(callee := values.get(name), Law):
        return callee(*arguments)
    if isinstance(callee, Lookup):
        return _interpolated(callee, *arguments)
    if name in ("min", "max") and len(arguments) == 1 and not isinstance(arguments[0], tuple):
        return arguments[0]
    if name in _GATHERING:
        return _GATHERING[name](*arguments)
    if name not in opinions():
        raise NotRecomputable(f"there is no second method for `{name}`")
    low, high = opinions()[name](*arguments)
    return (low + high) / 2 + values[LEAN] * (high - low) / 2


def _row(table: object, key: Any) -> Any:
    keys = key if isinstance(key, tuple) else (key,)
    for *cells, value in table.rows if isinstance(table, Lookup) else ():
        if len(cells) == len(keys) and all(map(same, cells, keys)):
            return value
    raise LookupError("the table has no such row")


def _interpolated(curve: Lookup, at: float) -> float:
    after = bisect_right(curve.rows, at, key=lambda row: float(row[0]))
    points = [(float(x), float(y)) for x, y in curve.rows[max(after - 1, 0) : after + 1]]
    for (x_0, y_0), (x_1, y_1) in pairwise(points):
        if x_0 <= at < x_1:
            return (y_0 * (x_1 - at) + y_1 * (at - x_0)) / (x_1 - x_0)
    if at < points[0][0] and curve.below:
        return points[0][1]
    if at == points[-1][0] or (at > points[-1][0] and curve.above):
        return points[-1][1]
    raise LookupError("outside the table")
