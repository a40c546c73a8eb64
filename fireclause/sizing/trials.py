"""A project with some members changed, and whether one more change passes. Each member is one job for an executor."""

from bisect import bisect_left
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple, TypeVar

from fireclause.checking.plan import Plan, Task, read_plan
from fireclause.dsl.source import Source
from fireclause.engine.assessment import Assessment
from fireclause.engine.fast.surveys import assess_all
from fireclause.errors import Refusal
from fireclause.model.member import Member
from fireclause.result import Verdict
from fireclause.sizing.changes import Candidate, Change, Chosen

J = TypeVar("J")
T = TypeVar("T")
Progress = Callable[[int, int], object]  # jobs done, and their number
Choices = tuple[tuple[str, Candidate], ...]  # by the member's name


@dataclass(frozen=True)
class Study:
    """All that a worker needs."""

    sources: tuple[Source, ...]
    annex: str | None = None
    variant: str | None = None
    vary: str | None = None
    family: str | None = None
    keep: str | None = None


class Search(NamedTuple):
    """For the first candidate with which the member passes, and the `neighbours` in its frame too."""

    study: Study
    choices: Choices
    name: str
    candidates: Sequence[Candidate]
    neighbours: frozenset[str] = frozenset()

    def first(self) -> int | None:
        """A heavier section need not help, so none is skipped. More of one product does, so its range is halved."""
        start = 0
        for product, run in groupby(self.candidates, key=_product):
            indices = range(start, start := start + len(list(run)))
            if not product:
                if (found := next(filter(self.passes, indices), None)) is not None:
                    return found
            elif self.passes(indices[-1]):
                return indices[bisect_left(indices[:-1], True, key=self.passes)]
        return None

    def passes(self, index: int) -> bool:
        plan = _with_candidate(self.study, self.choices, self.name, self.candidates[index])
        if not plan:
            return False
        own = [task for task in plan.tasks if task.element.name == self.name]
        others = [task for task in plan.tasks if task.element.name in self.neighbours - {self.name}]
        try:
            return all(each.verdict is Verdict.PASS for task in (*own, *others) for each in assessed(plan, [task]))
        except Refusal:  # a frame that cannot be solved with this candidate
            return False


def _product(candidate: Candidate) -> str:
    return dict(candidate.fields)["protection"] if candidate.change is Change.PROTECT else ""


def mapped(job: Callable[[J], T], jobs: Sequence[J], executor: Executor | None, progress: Progress | None) -> list[T]:
    done: list[T] = []
    results: Iterable[T] = executor.map(job, jobs) if executor else map(job, jobs)
    for result in results:
        done.append(result)
        if progress:
            progress(len(done), len(jobs))
    return done


def assessed(plan: Plan, tasks: Iterable[Task]) -> Iterator[Assessment]:
    return assess_all(deque(plan.job(task, search_time=bool(task.demands.also)) for task in tasks))


def forget_plans() -> None:
    """A table that the files name may have changed since they were read."""
    as_it_is.cache_clear()
    plan_with.cache_clear()


@lru_cache(maxsize=1)
def as_it_is(study: Study) -> Plan:
    return read_plan(study.sources, study.annex, study.variant)


@lru_cache(maxsize=1)
def plan_with(study: Study, choices: Choices) -> Plan:
    """The files are read again, so that the changes reach all that inherits from these members or carries them."""
    if not choices:
        return as_it_is(study)
    wholes = {name: as_it_is(study).elements[name].block for name, _ in choices}
    return read_plan(study.sources, study.annex, study.variant, edits=Chosen(dict(choices), wholes))


def _with_candidate(study: Study, choices: Choices, name: str, candidate: Candidate) -> Plan | None:
    """The plan of one member and its frame, without reading the files again. None if the candidate does not suit."""
    if not (member := changed_member(study, name, candidate)):
        return None
    plan = plan_with(study, choices)
    members, structures = {name: member}, {}
    if frame := plan.structures.get(name):
        members = {other.name: other for other in frame.elements() if isinstance(other, Member)} | members
        structures = dict.fromkeys(members, frame.model_copy(update={"member": tuple(members.values())}))
    tasks = [replace(task, element=members[task.element.name]) for task in plan.tasks if task.element.name in members]
    return replace(plan, setting=plan.setting._replace(memo={}), tasks=tasks, structures=structures)


def changed_member(study: Study, name: str, candidate: Candidate) -> Member | None:
    """None where the candidate does not suit the member's other fields."""
    plan = as_it_is(study)
    reading, whole = plan.reading.scratch(), plan.elements[name].block
    block = replace(whole, remarks=[])
    candidate.apply(block, whole, reading)
    return reading.read(Member, block)
