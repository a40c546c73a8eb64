"""Second opinions on the functions of `fireclause.numerics`. Every module here is found by itself."""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from fireclause.engine.library import LIBRARY


class Band(NamedTuple):
    """Where the true result lies, tolerance included. The high end must be the more severe, if either is."""

    low: float
    high: float


Opinion = Callable[..., Band]


def second_opinion(function: Opinion) -> Opinion:
    """Stands in for the function of the same name and parameters, by another method."""
    LIBRARY.second_opinions[function.__name__] = function
    return function


@cache
def opinions() -> dict[str, Opinion]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return LIBRARY.second_opinions
