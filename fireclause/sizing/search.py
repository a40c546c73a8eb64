"""The first candidate that meets every requirement of a member. Each member is one job for an executor."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from copy import copy
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import TypeVar

from fireclause.checking.plan import Plan, Task, read_plan
from fireclause.dsl.source import Source
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block
from fireclause.engine.fast.surveys import assess_all
from fireclause.engine.library import LIBRARY
from fireclause.errors import Diagnostic, Faults, InputError, Refusal
from fireclause.importers.columns import quoted
from fireclause.model.member import Member
from fireclause.result import Verdict
from fireclause.sizing import candidates
from fireclause.sizing.candidates import Candidate

T = TypeVar("T")
Progress = Callable[[int, int], object]  # jobs done, and their number


@dataclass(frozen=True)
class Proposal:
    """`lines` are to be pasted. They are empty where nothing passes, and `remark` then says why."""

    element: str
    lines: str
    utilisation: float | None
    remark: str = ""


@dataclass(frozen=True)
class Study:
    """All that a worker needs."""

    sources: tuple[Source, ...]
    annex: str | None = None
    variant: str | None = None
    vary: str | None = None
    family: str | None = None
    keep: str | None = None


def size(study: Study, names: Sequence[str], executor: Executor | None, progress: Progress | None) -> list[Proposal]:
    _plan.cache_clear()
    members = list(dict.fromkeys(t.element.name for t in _plan(study).tasks if isinstance(t.element, Member)))
    faults = [unknown("member with a requirement", name, members) for name in names if name not in members]
    options = {"vary": ("section", "protection"), "family": candidates.FAMILIES, "keep": ("width", "depth")}
    faults += [
        unknown(key, value, known)
        for key, known in options.items()
        if (value := getattr(study, key)) not in (None, *known)
    ]
    if faults or not members:
        raise InputError(map(Diagnostic, faults or ["no member has a requirement"]))
    return mapped(partial(_size_one, study), list(names) or members, executor, progress)


def mapped(job: Callable[[str], T], names: list[str], executor: Executor | None, progress: Progress | None) -> list[T]:
    done: list[T] = []
    results: Iterable[T] = executor.map(job, names) if executor else map(job, names)
    for result in results:
        done.append(result)
        if progress:
            progress(len(done), len(names))
    return done


@lru_cache(maxsize=1)
def _plan(study: Study) -> Plan:
    return read_plan(study.sources, study.annex, study.variant)


def _size_one(study: Study, name: str) -> Proposal:
    plan = _plan(study)
    tasks = [task for task in plan.tasks if task.element.name == name]
    member = tasks[0].element
    assert isinstance(member, Member)
    protection = getattr(member, "protection", None)
    if member.given:
        return Proposal(name, "", None, "its `given` values hold for it as it is")
    try:
        if study.vary == "protection" or (protection and not (study.vary or study.family or study.keep)):
            tried = candidates.protections(protection)
        else:
            tried = candidates.sections(member, study.family, study.keep)
    except Refusal as refusal:
        return Proposal(name, "", None, str(refusal))
    for candidate in tried:
        if (changed := _changed(plan, member, candidate)) and (ratios := _passing(plan, tasks, changed)) is not None:
            remark = "check the frame again, as its members share their forces" if name in plan.structures else ""
            if getattr(member, "joint", ()) and not candidate.of_protection:
                remark = "; ".join(filter(None, [remark, "state the resistances of its joints anew for this section"]))
            return Proposal(name, _lines(changed, candidate), max(ratios, default=None), remark)
    return Proposal(name, "", None, f"none of {len(tried)} candidates passes; `fireclause check` says what is missing")


def _changed(plan: Plan, member: Member, candidate: Candidate) -> Member | None:
    """None where the candidate does not suit the member's other fields."""
    reading = copy(plan.reading)
    reading.faults = Faults()  # a candidate's faults are not the input's
    if not candidate.of_protection:
        return reading.read(Member, member.block.replacing(**candidate.fields))
    block: Block = member.protection.block  # type: ignore[attr-defined]
    protection = reading.read(LIBRARY.kinds[block.kind], block.replacing(**candidate.fields))
    return member.model_copy(update={"protection": protection}) if protection else None


def _passing(plan: Plan, tasks: list[Task], member: Member) -> list[float] | None:
    """The utilisations, if every requirement is met."""
    trial = replace(plan, setting=plan.setting._replace(memo={}))
    if structure := plan.structures.get(member.name):
        members = tuple(member if other.name == member.name else other for other in structure.elements())
        trial.structures = {member.name: structure.model_copy(update={"member": members})}
    ratios = []
    for task in tasks:
        job = trial.job(replace(task, element=member), search_time=bool(task.demands.also))
        (assessment,) = assess_all(deque([job]))
        if assessment.verdict is not Verdict.PASS:
            return None
        ratios += [assessment.utilisation] if assessment.utilisation is not None else []
    return ratios


def _lines(member: Member, candidate: Candidate) -> str:
    if not candidate.of_protection:
        return f"section: {candidate.fields['section']}"
    block: Block = member.protection.block  # type: ignore[attr-defined]
    name = quoted(f"{block.name}_{member.name}")
    fields = "; ".join(f"{key}: {value.text}" for key, value in block.fields)
    return f"protection: {name}\n{block.kind} {name} {{ {fields} }}"
