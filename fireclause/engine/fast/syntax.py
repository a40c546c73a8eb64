"""Rewrites a formula's syntax tree so that it takes arrays. `operations` has the functions that it calls."""

import ast
from functools import reduce
from itertools import pairwise

_MAY_BE_TRUTHS = (ast.Compare, ast.BoolOp, ast.IfExp, ast.Call, ast.Subscript)


def over_arrays(formula: str) -> str:
    return ast.unparse(_Rewriter().visit(ast.parse(formula, mode="eval").body))


class _Rewriter(ast.NodeTransformer):
    """Arithmetic takes arrays as it is. Choices, logic and calls do not."""

    def visit_IfExp(self, node: ast.IfExp) -> ast.expr:
        self.generic_visit(node)
        return _call("_where", node.test, _later(node.body), _later(node.orelse))

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.expr:
        self.generic_visit(node)
        name = "_both" if isinstance(node.op, ast.And) else "_either"
        return reduce(lambda first, second: _call(name, first, _later(second)), node.values)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        self.generic_visit(node)
        return _call("_not", node.operand) if isinstance(node.op, ast.Not) else node

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        self.generic_visit(node)
        sides = pairwise([node.left, *node.comparators])
        tests = [_comparison(left, sign, right) for sign, (left, right) in zip(node.ops, sides, strict=True)]
        return reduce(lambda first, second: _call("_both", first, _later(second)), tests)

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        # Arrays of truths would add up to truths, and not to numbers.
        left, right = (
            _call("_number", self.visit(side)) if _may_be_truth(side) else self.visit(side)
            for side in (node.left, node.right)
        )
        if isinstance(node.op, ast.Pow) and isinstance(right, ast.Constant) and right.value in (3, 4):
            return _call("_cube" if right.value == 3 else "_fourth", left)  # numpy's own powers are slow
        return ast.BinOp(left, node.op, right)

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        return ast.Call(ast.Name("_call"), [node.func, *node.args], node.keywords)


def _may_be_truth(node: ast.expr) -> bool:
    return isinstance(node, _MAY_BE_TRUTHS) or (isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not))


def _comparison(left: ast.expr, sign: ast.cmpop, right: ast.expr) -> ast.expr:
    if isinstance(sign, ast.In):
        return _call("_among", left, right)
    if isinstance(sign, ast.NotIn):
        return _call("_not", _call("_among", left, right))
    if isinstance(sign, ast.Is | ast.IsNot):
        return _call("_is" if isinstance(sign, ast.Is) else "_is_not", left, right)
    return ast.Compare(left, [sign], [right])


def _call(name: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(name), list(arguments), [])


def _later(node: ast.expr) -> ast.expr:
    """A branch is computed only if some row takes it."""
    return ast.Lambda(ast.arguments([], [], None, [], [], None, []), node)
