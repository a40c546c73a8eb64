"""A rule's formula, read from the syntax tree of the very function that runs."""

import ast
import linecache
from collections.abc import Mapping
from functools import cache
from types import CodeType
from typing import Any, NamedTuple

from fireclause.engine.rules import Rule
from fireclause.engine.tables import Curve, Table


class Branch(NamedTuple):
    formula: str
    condition: str = ""  # all that holds where this branch is taken


class Formula:
    """The body of a rule: `if` and `return`, and assignments, which are written out where they are used."""

    def __init__(self, rule: Rule) -> None:
        self._globals = getattr(rule.function, "__globals__", {})
        self._arguments = {*rule.needs, *rule.variables}
        self.tables: dict[str, Table[Any] | Curve] = {}
        if rule.formula:
            tree = ast.parse(rule.formula, mode="eval").body
        else:
            code = rule.function.__code__
            tree = self._expression(_definitions(code.co_filename)[code.co_firstlineno].body, {})
        self.text = ast.unparse(tree)
        self._paths: list[tuple[CodeType | None, Branch]] = []
        self._split(tree, [])

    @property
    def branches(self) -> list[Branch]:
        return [branch for _, branch in self._paths]

    def branch(self, values: Mapping[str, Any]) -> Branch:
        """The branch that these values take. Only the rule's own conditions are evaluated."""
        return next(branch for test, branch in self._paths if test is None or eval(test, self._globals, values))

    def _split(self, tree: ast.expr, path: list[ast.expr]) -> None:
        if isinstance(tree, ast.IfExp):
            self._split(tree.body, [*path, tree.test])
            self._split(tree.orelse, [*path, _negated(tree.test)])
        elif path:
            test = ast.unparse(ast.BoolOp(ast.And(), path) if len(path) > 1 else path[0])
            self._paths.append((compile(test, "<condition>", "eval"), Branch(ast.unparse(tree), test)))
        else:
            self._paths.append((None, Branch(ast.unparse(tree))))

    def _expression(self, body: list[ast.stmt], names: dict[str, ast.expr]) -> ast.expr:
        match body:
            case [ast.Expr(ast.Constant()), *rest]:
                return self._expression(rest, names)
            case [ast.Assign([ast.Name(name)], value), *rest]:
                return self._expression(rest, names | {name: self._written_out(value, names)})
            case [ast.If(test, then, otherwise), *rest]:
                return ast.IfExp(
                    self._written_out(test, names),
                    self._expression(then + rest, names),
                    self._expression(otherwise + rest, names),
                )
            case [ast.Return(ast.expr() as value), *_]:
                returned: ast.expr = self._written_out(value, names)
                return returned
        raise TypeError("a rule may hold only assignments, `if` and `return`")

    def _written_out(self, tree: Any, names: Mapping[str, ast.expr]) -> Any:
        """A copy with local names and numeric constants replaced by what they stand for."""
        if isinstance(tree, list):
            return [self._written_out(item, names) for item in tree]
        if not isinstance(tree, ast.AST):
            return tree
        if isinstance(tree, ast.Call) and getattr(tree.func, "id", "") == "pow":
            # Rules write fractional powers as math.pow, which refuses a negative base where ** search_results complex.
            base, exponent = self._written_out(tree.args, names)
            return ast.BinOp(base, ast.Pow(), exponent)
        if isinstance(tree, ast.Name) and tree.id in names:
            return names[tree.id]
        if isinstance(tree, ast.Name) and tree.id not in self._arguments and tree.id != "pi":
            outer = self._globals.get(tree.id)
            if isinstance(outer, Table | Curve):
                self.tables[tree.id] = outer
            elif isinstance(outer, int | float):
                return ast.parse(repr(outer), mode="eval").body
        return type(tree)(**{name: self._written_out(part, names) for name, part in ast.iter_fields(tree)})


formula_of = cache(Formula)


@cache
def needs_extremes_alone(rule: Rule) -> bool:
    """Whether the rule only asks `min`, `max` or `any` of what it gathers, so that two values stand for all."""
    try:
        nodes = list(ast.walk(ast.parse(formula_of(rule).text, mode="eval")))
    except (KeyError, TypeError):  # a condition need not have a formula that can be read
        return False
    reduced = {
        node.args[0]
        for node in nodes
        if isinstance(node, ast.Call) and len(node.args) == 1 and getattr(node.func, "id", "") in ("min", "max", "any")
        if all(keyword.arg == "default" for keyword in node.keywords)
    }
    return all(node in reduced for node in nodes if isinstance(node, ast.Name) and node.id in rule.gathered)


_OPPOSITE: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.GtE,
    ast.Gt: ast.LtE,
    ast.Eq: ast.NotEq,
    ast.In: ast.NotIn,
    ast.Is: ast.IsNot,
}
_OPPOSITE |= {opposite: operator for operator, opposite in _OPPOSITE.items()}


def _negated(test: ast.expr) -> ast.expr:
    match test:
        case ast.Compare(left, [operator], right):
            return ast.Compare(left, [_OPPOSITE[type(operator)]()], right)
        case ast.UnaryOp(ast.Not(), operand):
            return operand
    return ast.UnaryOp(ast.Not(), test)


@cache
def _definitions(filename: str) -> dict[int, ast.FunctionDef]:
    """A file's functions by their first line, which is that of the decorator."""
    tree = ast.parse("".join(linecache.getlines(filename)))
    waiting: list[ast.AST] = [tree]
    found = {}
    while waiting:
        node = waiting.pop()
        waiting += getattr(node, "body", [])
        if isinstance(node, ast.FunctionDef):
            found[min([node.lineno, *(decorator.lineno for decorator in node.decorator_list)])] = node
    return found
