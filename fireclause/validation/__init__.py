"""Cases with known answers. The tests and `fireclause validate` run the same ones. Each module here adds its own."""

import importlib
import pkgutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from fireclause.checking.plan import read_plan
from fireclause.checking.run import run
from fireclause.dsl.source import Source
from fireclause.engine.scope import Scope
from fireclause.result import Result


class Point(NamedTuple):
    """One reference value. `limit` is the deviation allowed. `excuse` says why a deviation beyond it is expected."""

    quantity: str
    reference: float
    limit: float
    printed: float | None = None  # by the source, where the reference is a recomputed value
    measured: float | None = None
    excuse: str = ""


class Case(NamedTuple):
    """`evidence` says where the references come from. `compute` gives our value for each point."""

    source: str
    title: str
    evidence: str
    points: Sequence[Point]
    compute: Callable[[], Sequence[float]]
    assumed: str = ""  # inputs that the source does not give


class Comparison(NamedTuple):
    case: Case
    point: Point
    ours: float

    @property
    def deviation(self) -> float:
        return self.ours - self.point.reference

    @property
    def within(self) -> bool:
        return abs(self.deviation) <= self.point.limit


def every_case() -> list[Case]:
    names = (module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))
    modules = (importlib.import_module(f"{__name__}.{name}") for name in names)
    return [case for module in modules for case in module.CASES]


def compare(case: Case) -> Iterator[Comparison]:
    return (Comparison(case, point, float(ours)) for point, ours in zip(case.points, case.compute(), strict=True))


def checked(text: str) -> list[Result]:
    return run(read_plan([Source("case", text.encode())])).results


def element(text: str) -> Scope:
    """The first load case of the first element, for values that no check shows."""
    plan = read_plan([Source("case", text.encode())])
    return Scope(plan.setting.book, plan.facts(plan.tasks[0])).case(0)


def example(
    source: str, title: str, evidence: str, text: str, points: Mapping[str, Sequence[Any]], assumed: str = ""
) -> Case:
    """A case that is a `.fire` file. Each point is a symbol or a figure of the result, perhaps with `/ factor`.

    Its values are the reference, the limit, and what was printed and measured.
    """

    def compute() -> list[float]:
        (result,), scope = checked(text), element(text)
        found = []
        for name, _, factor in (quantity.partition(" / ") for quantity in points):
            if name in ("utilisation", "resistance_time"):
                value = getattr(result, name)
            else:
                value = result.values[name].value if name in result.values else scope[name].value
            found.append(value / float(factor or 1))
        return found

    return Case(source, title, evidence, [Point(name, *values) for name, values in points.items()], compute, assumed)
