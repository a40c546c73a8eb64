"""A law with its parameters bound: a function of the variables that its rule leaves free."""

from functools import lru_cache, partial
from types import FunctionType
from typing import Any

from fireclause.engine.fast.stepping import loop_of
from fireclause.engine.rules import Law, Rule


@lru_cache(maxsize=8192)
def bind(rule: Rule, values: tuple[Any, ...], fast: bool) -> Law:
    """Equal laws are one object, so that numerics can cache by it. In the fast way, a law offers numerics a `loop`."""
    function = rule.function
    law = FunctionType(function.__code__, function.__globals__, rule.symbol, values, function.__closure__)
    vars(law)["rule"] = rule
    if fast:
        vars(law)["loop"] = partial(loop_of, rule, values)
    return law
