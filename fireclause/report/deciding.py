"""A formula without its tests on words, which the step's inputs have decided already."""

import ast
import operator
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from fireclause.report.notation import parsed

_RELATIONS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Is: operator.is_,
    ast.IsNot: operator.is_not,
    ast.In: lambda one, others: one in others,
    ast.NotIn: lambda one, others: one not in others,
}
_OPEN = object()
_LONG = 100  # letters of a part that is worth a line of its own

Tables = Mapping[str, Sequence[Sequence[Any]]]  # by name, rows of keys and a value


def decided(formula: str, words: Mapping[str, object], tables: Tables) -> str:
    """`words` holds each input that is no number, and None for one that is unknown. Empty if nothing is left."""
    tree = _Deciding(words, tables).visit(ast.parse(formula, mode="eval").body) if formula else None
    return "" if tree is None or isinstance(getattr(tree, "value", None), bool) else ast.unparse(tree)


def names_in(formula: str) -> set[str]:
    return {node.id for node in ast.walk(parsed(formula)) if isinstance(node, ast.Name)} if formula else set()


def repeated_part(formula: str) -> str:
    """The longest part that stands twice, if it is long."""
    parts = Counter(ast.unparse(node) for node in ast.walk(parsed(formula or "0")) if isinstance(node, ast.BinOp))
    return max((part for part, count in parts.items() if count > 1 and len(part) > _LONG), key=len, default="")


class _Deciding(ast.NodeTransformer):
    def __init__(self, words: Mapping[str, object], tables: Tables) -> None:
        self._words, self._tables = words, tables

    def _value(self, node: ast.expr) -> object:
        if isinstance(node, ast.Tuple):
            values = [self._value(each) for each in node.elts]
            return _OPEN if _OPEN in values else values
        if isinstance(node, ast.Name):
            return self._words.get(node.id, _OPEN)
        return node.value if isinstance(node, ast.Constant) else _OPEN

    def _truth(self, node: ast.expr) -> ast.expr:
        node = self.visit(node)
        value = self._value(node)
        return ast.Constant(bool(value)) if isinstance(node, ast.Name) and value is not _OPEN else node

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        self.generic_visit(node)
        left, right, relation = self._value(node.left), self._value(node.comparators[0]), type(node.ops[0])
        if right is None and relation in (ast.Is, ast.IsNot):
            return ast.Constant((left is None) == (relation is ast.Is))
        if len(node.ops) == 1 and relation in _RELATIONS and left is not _OPEN and right is not _OPEN:
            return ast.Constant(_RELATIONS[relation](left, right))
        return ast.Constant(False) if left is None or right is None else node

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.expr:
        settles = isinstance(node.op, ast.Or)
        parts = [self._truth(each) for each in node.values]
        if any(isinstance(each, ast.Constant) and each.value is settles for each in parts):
            return ast.Constant(settles)
        left = [each for each in parts if not isinstance(each, ast.Constant)]
        return ast.BoolOp(node.op, left) if len(left) > 1 else left[0] if left else ast.Constant(not settles)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        if not isinstance(node.op, ast.Not):
            return ast.UnaryOp(node.op, self.visit(node.operand))
        operand = self._truth(node.operand)
        return ast.Constant(not operand.value) if isinstance(operand, ast.Constant) else ast.UnaryOp(node.op, operand)

    def visit_IfExp(self, node: ast.IfExp) -> ast.expr:
        test, body, otherwise = self._truth(node.test), self.visit(node.body), self.visit(node.orelse)
        if isinstance(test, ast.Constant):
            chosen: ast.expr = body if test.value else otherwise
            return chosen
        return ast.IfExp(test, body, otherwise)

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        """A number that words alone choose from a table."""
        keys = self._value(node.slice)
        for *own, value in self._tables.get(ast.unparse(node.value), ()):
            if own == (keys if isinstance(keys, list) else [keys]) and type(value) in (int, float):
                return ast.Constant(value) if value >= 0 else ast.UnaryOp(ast.USub(), ast.Constant(-value))
        return node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        name, values = ast.unparse(node.func), self._value(node.args[0]) if len(node.args) == 1 else _OPEN
        if name in ("any", "all") and isinstance(values, list):
            return ast.Constant(any(values) if name == "any" else all(values))
        self.generic_visit(node)
        return node
