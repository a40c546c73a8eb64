"""What Python's choices, logic and functions do to single numbers, done to arrays.

Each raises `TypeError` where it could give another result than Python does. The rule is then called row by row.
"""

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from typing import Any

import numpy as np
from numpy import ndarray

from fireclause.engine.tables import Curve, dot
from fireclause.numerics.heating import peak_temperature, peak_temperatures

Branch = Callable[[], Any]


def strictly() -> np.errstate:
    """Within it numpy raises where Python would, as on a division by zero."""
    return np.errstate(all="raise", under="ignore")


def _where(test: Any, then: Branch, otherwise: Branch) -> Any:
    if type(test) is not ndarray:
        return then() if test else otherwise()
    holding = np.count_nonzero(test)
    if holding in (0, len(test)):
        return then() if holding else otherwise()
    one, other = then(), otherwise()
    if _type_letter(one) != _type_letter(other):
        raise TypeError("the branches give different sorts of value")
    return np.where(test, one, other)


def _type_letter(value: Any) -> str:
    """numpy's letter for truths, numbers or words."""
    letter = np.asarray(value).dtype.kind
    if letter not in "bifU" or isinstance(value, tuple | list):
        raise TypeError("no array holds such a value")
    return "f" if letter == "i" else letter


def _both(first: Any, second: Branch) -> Any:
    return _where(first, second, lambda: first)


def _either(first: Any, second: Branch) -> Any:
    return _where(first, lambda: first, second)


def _not(value: Any) -> Any:
    return np.logical_not(value) if type(value) is ndarray else not value


def _among(value: Any, choices: Any) -> Any:
    if type(choices) not in (tuple, list, set, frozenset):
        if type(value) is ndarray or type(choices) is ndarray:
            raise TypeError("arrays are only looked for in a list of choices")
        return value in choices
    return reduce(operator.or_, (value == choice for choice in choices), False)


def _is(one: Any, other: Any) -> bool:
    """An array is never None, but may hold True."""
    if other is not None and ndarray in (type(one), type(other)):
        raise TypeError("the identity of an array says nothing")
    return one is other


def _of_several(function: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    """`min` and `max` take several values, or one sequence of them."""

    def of_several(*values: Any, default: Any = None) -> Any:
        several = _sequence(values[0]) if len(values) == 1 else values
        if any(np.asarray(value).dtype.kind not in "if" for value in several):
            raise TypeError("only numbers are compared")
        return reduce(function, several)

    return of_several


def _sequence(values: Any) -> Iterable[Any]:
    if type(values) is ndarray:
        raise TypeError("an array holds rows, and is no sequence within one row")
    found: Iterable[Any] = values
    return found


def _interpolated(curve: Curve, at: Any) -> Any:
    x, y = np.array(curve.x), np.array(curve.y)
    if (at.min() < x[0] and not curve.below) or (at.max() > x[-1] and not curve.above):
        raise TypeError("some rows lie outside the table")
    inside = (x[0] <= at) & (at < x[-1])
    result = np.where(at < x[0], y[0], y[-1])
    upper = np.searchsorted(x, at[inside], side="right")
    lower = upper - 1
    result[inside] = y[lower] + (y[upper] - y[lower]) * (at[inside] - x[lower]) / (x[upper] - x[lower])
    return result


def _of_one(function: np.ufunc) -> Callable[[Any], Any]:
    """numpy would take a second argument for the place of the result."""
    return lambda values: function(_number(values))


def _number(value: Any) -> Any:
    return value.astype(float) if type(value) is ndarray and value.dtype.kind == "b" else value


_ALIKE = ("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "radians", "ceil", "floor")
_FORMS: dict[Any, Callable[..., Any]] = {
    **{getattr(math, name): _of_one(getattr(np, name)) for name in _ALIKE},
    abs: _of_one(np.abs),
    min: _of_several(np.minimum),
    max: _of_several(np.maximum),
    sum: lambda values: sum(_sequence(values)),
    any: lambda values: reduce(operator.or_, (value != 0 for value in _sequence(values))),
    dot: lambda factors, values: sum(map(operator.mul, _sequence(factors), _sequence(values))) + 0.0,
    peak_temperature: peak_temperatures,
}


def _call(function: Any, *arguments: Any, **named: Any) -> Any:
    starts_with_array = bool(arguments) and type(arguments[0]) is ndarray  # the usual case, and quickly seen
    if not starts_with_array and not _holds_array((function, *arguments, *named.values())):
        return function(*arguments, **named)
    if isinstance(function, Curve):
        return _interpolated(function, *arguments)
    if function not in _FORMS:
        raise TypeError("the function has no form for arrays")
    return _FORMS[function](*arguments, **named)


def _holds_array(value: Any) -> bool:
    if type(value) in (tuple, list):
        return any(map(_holds_array, value))
    if isinstance(value, Iterator):
        raise TypeError("what a generator holds cannot be seen")
    return type(value) is ndarray


_NAMED: list[Callable[..., Any]] = [_where, _both, _either, _not, _among, _is, _number, _call]
OPERATIONS: dict[str, Callable[..., Any]] = {
    **{function.__name__: function for function in _NAMED},
    "_is_not": lambda one, other: not _is(one, other),
    "_cube": lambda value: value * value * value,
    "_fourth": lambda value: (value * value) ** 2,
}
