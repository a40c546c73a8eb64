"""What a report draws for an element. Each module here registers its figures with `@figure`, and is found by itself."""

import importlib
import pkgutil
from collections.abc import Callable, Iterable
from functools import cache

from fireclause.engine.assessment import Assessment
from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Condition
from fireclause.engine.scope import Scope
from fireclause.engine.searching import HORIZON
from fireclause.report.drawing.shapes import Drawing, Figure, Point

Maker = Callable[[Assessment], Figure | None]
_SAMPLES = 30


def figure(*when: Condition) -> Callable[[Maker], Maker]:
    """For elements that meet the conditions. The function returns None where it has nothing to show."""

    def register(maker: Maker) -> Maker:
        LIBRARY.figures.append((when, maker))
        return maker

    return register


def draw(assessment: Assessment) -> list[Figure]:
    """Drawings first, then plots."""
    _load()
    case = assessment.case
    made = (
        maker(assessment) for when, maker in LIBRARY.figures if all(case[r.symbol].value is holds for r, holds in when)
    )
    return sorted(filter(None, made), key=lambda found: not isinstance(found, Drawing))


def times(assessment: Assessment) -> list[float]:
    """From the start to a little beyond the required time, or to the failure if that comes soon after."""
    required = assessment.element["t"].value
    if not required:
        return []
    reached = assessment.resistance_time or 0
    end = max(required, min(HORIZON, 1.15 * max(required, reached if reached < 3 * required else 0)))
    # Closer at the start, where a fire changes fastest.
    return sorted({required, *(end * (index / _SAMPLES) ** 1.5 for index in range(_SAMPLES + 1))})


def evenly(end: float) -> list[float]:
    """Close enough for the kinks of a natural fire."""
    return [end * index / (5 * _SAMPLES) for index in range(5 * _SAMPLES + 1)]


def over_time(scope: Scope, symbol: str, moments: Iterable[float]) -> list[Point]:
    """The symbol's value wherever it is known."""
    return [(t, value) for t in moments if (value := scope.at("t", t)[symbol].value) is not None]


@cache
def _load() -> None:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
