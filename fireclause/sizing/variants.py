"""The project as it is and each of its variants, side by side."""

from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

from fireclause.checking.plan import Plan, Task, read_plan
from fireclause.checking.run import run
from fireclause.engine.nodes import Facts, Node
from fireclause.engine.scope import Scope
from fireclause.engine.verdicts import BADNESS
from fireclause.model.member import Member
from fireclause.result import Verdict
from fireclause.rules.mechanics.spans import GRAVITY
from fireclause.sizing.trials import Progress, Study, mapped


@dataclass(frozen=True)
class Comparison:
    """`variant` is empty for the project as it is. Masses leave out protection.

    `mass` in kg is that of the members whose length is known. `mass_per_metre` sums up the others.
    """

    variant: str
    verdict: Verdict
    governing: str
    utilisation: float | None
    mass: float
    mass_per_metre: float
    unchecked: tuple[str, ...] = ()  # the elements that have no result


def compare(study: Study, executor: Executor | None, progress: Progress | None) -> list[Comparison]:
    names = ["", *read_plan(study.sources, study.annex).reading.names("variant")]
    return mapped(partial(_one, study), names, executor, progress)


def _one(study: Study, variant: str) -> Comparison:
    plan = read_plan(study.sources, study.annex, variant)
    outcome = run(plan)
    worst = max(
        outcome.results,
        key=lambda r: (BADNESS[r.verdict], r.utilisation is None and r.verdict != "pass", r.utilisation or 0),
    )
    members = {task.element.name: task for task in plan.tasks if isinstance(task.element, Member)}
    weighed = [_weighed(plan, task) for task in members.values()]
    mass = sum(per_metre * length for per_metre, length in weighed)
    per_metre = sum(per_metre for per_metre, length in weighed if not length)
    unchecked = tuple(each.element for each in outcome.unselected)
    return Comparison(variant, outcome.verdict, worst.element, worst.utilisation, mass, per_metre, unchecked)


def _weighed(plan: Plan, task: Task) -> tuple[float, float]:
    """In kg/m, and the length in m or 0."""
    facts = plan.facts(task)
    element = Scope(plan.setting.book, Facts([*facts.inputs, Node("self_weight", True, None)], facts.parts))
    scope = element.case(0)
    length = scope["L_bar"].value or scope["L"].value or scope["L_storey"].value or 0
    return 1000 * (scope["q_k"].value or 0) / GRAVITY, length / 1000
