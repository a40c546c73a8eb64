"""A rule as a function of arrays, made from the formula that the report prints."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from fireclause.engine.fast.operations import OPERATIONS, strictly
from fireclause.engine.fast.syntax import over_arrays
from fireclause.engine.formula import formula_of
from fireclause.engine.rules import Rule


def evaluated(rule: Rule, arguments: Sequence[Any]) -> Any:
    """An array of finite numbers, of truths or of words, or one such value for all rows.

    None where the formula takes no arrays, or where some row has no result.
    """
    if rule.variables or not (function := for_arrays(rule)):
        return None
    try:
        with strictly():
            result = function(*arguments)
    except (ArithmeticError, AttributeError, LookupError, NameError, TypeError, ValueError):
        return None
    if type(result) is not np.ndarray:
        is_number = type(result) in (int, float) and math.isfinite(result)
        return result if is_number or type(result) in (bool, str) else None
    if result.dtype.kind in "if":
        return result.astype(float, copy=False) if np.isfinite(result).all() else None
    return result if result.dtype.kind in "bU" else None


@lru_cache(maxsize=4096)
def for_arrays(rule: Rule) -> Callable[..., Any] | None:
    """It takes the variables of a law first, and then what the rule needs.

    A user's formula has been parsed and checked before it becomes a rule, and holds only symbols and numbers.
    """
    if not rule.formula and rule.function.__closure__:
        return None
    names = vars(math) if rule.formula else rule.function.__globals__
    try:
        text = f"lambda {', '.join((*rule.variables, *rule.needs))}: {over_arrays(formula_of(rule).text)}"
        function: Callable[..., Any] = eval(text, {**names, **OPERATIONS})
    except (KeyError, RecursionError, SyntaxError, TypeError):  # a condition need not have a formula that can be read
        return None
    return function
