"""What the annotations of a rule's parameters say, whether Python has evaluated them or has left them as text."""

import ast
from types import NoneType
from typing import Any, get_args

from fireclause.engine.rules import Each, Function


def is_gathered(function: Function, parameter: str) -> bool:
    """Whether it is of type `Each`."""
    annotation = _annotation(function, parameter)
    return _last_name(annotation) == "Each" if isinstance(annotation, ast.expr) else bool(annotation == Each)


def is_optional(function: Function, parameter: str) -> bool:
    """Whether it is of type `X | None`."""
    annotation = _annotation(function, parameter)
    return _allows_none(annotation) if isinstance(annotation, ast.expr) else NoneType in get_args(annotation)


def _annotation(function: Function, parameter: str) -> Any:
    """The type, or its syntax tree if it names something that only a type checker imports."""
    annotation = function.__annotations__.get(parameter)
    while isinstance(annotation, str):
        try:
            annotation = eval(annotation, function.__globals__)
        except (AttributeError, NameError, TypeError):
            return ast.parse(annotation, mode="eval").body
    return annotation


def _allows_none(tree: ast.expr) -> bool:
    match tree:
        case ast.Constant(None):
            return True
        case ast.BinOp(left, ast.BitOr(), right):
            return _allows_none(left) or _allows_none(right)
        case ast.Subscript(generic, ast.Tuple(choices)) if _last_name(generic) == "Union":
            return any(map(_allows_none, choices))
        case ast.Subscript(generic):
            return _last_name(generic) == "Optional"
    return False


def _last_name(tree: ast.expr) -> str:
    return ast.unparse(tree).rpartition(".")[2]
