"""Laws with their parameters bound. Nested laws are fused into one function, from the formulas that are printed.

Only the text of installed rules is ever compiled; values enter as arguments.
"""

import ast
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from types import FunctionType
from typing import Any, NamedTuple

from fireclause.engine.formula import formula_of
from fireclause.engine.rules import Law, Rule


class _Shape(NamedTuple):
    """A rule and its parameters: each is the index of a value, or the shape of a law with the index of that law."""

    rule: Rule
    parameters: tuple["int | tuple[int, _Shape]", ...]


@lru_cache(maxsize=8192)
def bind(rule: Rule, values: tuple[Any, ...]) -> Law:
    """Equal laws are one object, so that numerics can cache by it."""
    function = rule.function
    law = FunctionType(function.__code__, function.__globals__, rule.symbol, values, function.__closure__)
    law.__dict__.update(rule=rule, values=values)
    if any(isinstance(value, FunctionType) for value in values):
        law.__dict__.update(fused=lambda: _fused(law), for_arrays=_for_arrays, sort=lambda: _sort(law))
    return law


def _flattened(law: Any, flat: list[Any], seen: dict[Any, tuple[int, _Shape]]) -> _Shape:
    parameters: list[int | tuple[int, _Shape]] = []
    for value in law.values:
        if not isinstance(value, FunctionType):
            parameters.append(len(flat))
            flat.append(value)
            continue
        if value not in seen:
            flat.append(value)
            seen[value] = len(flat) - 1, _flattened(value, flat, seen)
        parameters.append(seen[value])
    return _Shape(law.rule, tuple(parameters))


def _fused(law: Law) -> Law:
    flat: list[Any] = []
    made: Law = _maker(_flattened(law, flat, {}), False)(*flat)
    return made


def _sort(law: Law) -> object:
    """Laws of one sort differ in numbers alone, and share their laws of time."""
    flat: list[Any] = []
    shape = _flattened(law, flat, {})
    kept = (
        v
        for v in flat
        if (v.__dict__["rule"].variables == ("t",) if isinstance(v, FunctionType) else not _is_number(v))
    )
    return shape, *kept


def _is_number(value: object) -> bool:
    return type(value) in (int, float)


def _for_arrays(laws: Sequence[Law]) -> Callable[..., Any]:
    """One function for laws of one sort. Its first variable is a time, and any other an array with a value for each."""
    import numpy as np

    flats: list[list[Any]] = [[] for _ in laws]
    shapes = [_flattened(law, flat, {}) for law, flat in zip(laws, flats, strict=True)]
    columns = zip(*flats, strict=True)
    made: Callable[..., Any] = _maker(shapes[0], True)(
        *(np.array(each, dtype=float) if _is_number(each[0]) and len(set(each)) > 1 else each[0] for each in columns)
    )
    return made


@lru_cache(maxsize=256)
def _maker(shape: _Shape, arrays: bool) -> Callable[..., Any]:
    writer = _Writer(arrays)
    variables = [f"x{index}" for index in range(len(shape.rule.variables))]
    result = writer.inlined(shape, variables)
    parameters = ", ".join(f"p{index}" for index in range(_count(shape)))
    body = "\n  ".join([f"def law({', '.join(variables)}):", *writer.lines, f"return {result}"])
    namespace = {**vars(math), **writer.tables, **(_array_functions() if arrays else {})}
    exec(f"def make({parameters}):\n {body}\n return law", namespace)
    maker: Callable[..., Any] = namespace["make"]
    return maker


def _count(shape: _Shape) -> int:
    return max((p + 1 if isinstance(p, int) else max(p[0] + 1, _count(p[1])) for p in shape.parameters), default=0)


def _array_functions() -> dict[str, Any]:
    import numpy as np

    def where(test: Any, then: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
        holding = np.count_nonzero(test)
        return (
            otherwise() if not holding else then() if holding == np.size(test) else np.where(test, then(), otherwise())
        )

    return {"where": where, "max": np.maximum, "min": np.minimum, "exp": np.exp, "sqrt": np.sqrt, "log10": np.log10}


class _Writer:
    """A call of a law that every branch makes is computed once, in line. Any other stays a call."""

    def __init__(self, arrays: bool) -> None:
        self.arrays = arrays
        self.lines: list[str] = []
        self.tables: dict[str, Any] = {}
        self._names: dict[str, str] = {}

    def inlined(self, shape: _Shape, arguments: list[str]) -> str:
        formula = formula_of(shape.rule)
        tree = ast.parse(formula.text, mode="eval").body
        bound = dict(zip(shape.rule.needs, shape.parameters, strict=True))
        names = {name: f"p{p if isinstance(p, int) else p[0]}" for name, p in bound.items()}
        names |= dict(zip(shape.rule.variables, arguments, strict=True))
        outer = {name: value for name, value in shape.rule.function.__globals__.items() if name in formula.text}
        for name, value in outer.items():
            if name not in names and not hasattr(math, name):
                self.tables[names.setdefault(name, f"g{len(self.tables)}")] = value
        certain = _always_called(tree)

        def written(node: Any) -> Any:
            if isinstance(node, list):
                return [written(item) for item in node]
            if not isinstance(node, ast.AST):
                return node
            if isinstance(node, ast.Name):
                return ast.Name(names.get(node.id, node.id))
            copy = type(node)(**{field: written(part) for field, part in ast.iter_fields(node)})
            law = bound.get(getattr(node.func, "id", "")) if isinstance(node, ast.Call) else None
            if isinstance(law, tuple) and isinstance(copy, ast.Call) and (self.arrays or ast.dump(node) in certain):
                return ast.Name(self._call(law[1], copy))
            return _over_arrays(copy) if self.arrays else copy

        return ast.unparse(written(tree))

    def _call(self, shape: _Shape, call: ast.Call) -> str:
        text = ast.unparse(call)
        if text not in self._names and not (self.arrays and shape.rule.variables == ("t",)):
            arguments = [
                argument.id if isinstance(argument, ast.Name) else self._named(ast.unparse(argument))
                for argument in call.args
            ]
            self._names[text] = self._named(self.inlined(shape, arguments))
        return self._named(text)

    def _named(self, expression: str) -> str:
        if expression not in self._names:
            self._names[expression] = f"v{len(self.lines)}"
            self.lines.append(f"v{len(self.lines)} = {expression}")
        return self._names[expression]


def _always_called(tree: ast.AST) -> set[str]:
    if isinstance(tree, ast.IfExp):
        return _always_called(tree.test) | (_always_called(tree.body) & _always_called(tree.orelse))
    parts = tree.values[:1] if isinstance(tree, ast.BoolOp) else ast.iter_child_nodes(tree)
    return {ast.dump(tree) for _ in range(isinstance(tree, ast.Call))}.union(*map(_always_called, parts))


def _over_arrays(node: ast.AST) -> ast.AST:
    match node:
        case ast.IfExp(test, then, otherwise):
            text = f"where({ast.unparse(test)}, lambda: {ast.unparse(then)}, lambda: {ast.unparse(otherwise)})"
        case ast.BinOp(base, ast.Pow(), ast.Constant(3 | 4 as power)):  # numpy is quick with squares only
            text = (
                f"({ast.unparse(base)}) ** 2 * ({ast.unparse(base)})"
                if power == 3
                else f"(({ast.unparse(base)}) ** 2) ** 2"
            )
        case _:
            return node
    return ast.parse(text, mode="eval").body
