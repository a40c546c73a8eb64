"""`size`: for each member, the least candidate with which it and the rest of the project pass."""

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass

from fireclause.checking.plan import Plan
from fireclause.checking.run import run
from fireclause.dsl.suggestions import unknown
from fireclause.errors import Diagnostic, InputError, Refusal
from fireclause.model.member import Member
from fireclause.model.sharing import Unchecked
from fireclause.result import Outcome, Verdict
from fireclause.sizing import candidates
from fireclause.sizing.changes import Candidate
from fireclause.sizing.cold import failing_cold
from fireclause.sizing.settling import Settlement, passing
from fireclause.sizing.trials import Progress, Study, as_it_is, forget_plans, plan_with

VARIED = ("section", "protection", "reinforcement")


@dataclass(frozen=True)
class Proposal:
    """`lines` are to be pasted. They are empty where nothing passes, and `remark` then says why."""

    element: str
    lines: str
    utilisation: float | None
    remark: str = ""


def size(
    study: Study,
    names: Sequence[str],
    executor: Executor | None,
    progress: Progress | None,
    *,
    only_failing: bool = False,
) -> list[Proposal]:
    """An element that passes as it is, but not with the proposals, has an entry without lines too."""
    forget_plans()
    plan = as_it_is(study)
    members = {task.element.name: task.element for task in plan.tasks if isinstance(task.element, Member)}
    _require_known(study, names, list(members))
    passed = passing(plan)
    options, obstacles = {}, {}
    for name in names or members:
        try:
            options[name] = _candidates(study, plan, members[name])
        except Refusal as refusal:
            obstacles[name] = str(refusal)
    wanted = [name for name in names or members if not (only_failing and name in passed)]
    settlement = Settlement(study, options, executor, progress)
    settlement.settle((name for name in wanted if name in options), frozenset(passed - options.keys()))
    chosen, final = dict(settlement.choices), plan_with(study, settlement.choices)
    outcome, cold = run(final), failing_cold(final, chosen)
    failing = {result.element for result in outcome.results if result.verdict is not Verdict.PASS}
    proposals = []
    for name in dict.fromkeys([*wanted, *chosen, *(name for name in plan.elements if name in passed & failing)]):
        if name in chosen:
            ratios = (result.utilisation for result in outcome.results if result.element == name)
            remark = "; ".join(_remarks(members[name], chosen[name], cold))
            lines = chosen[name].lines(members[name].block, plan.reading)
            proposals.append(Proposal(name, lines, max(filter(None, ratios), default=None), remark))
        elif name in passed & failing:
            proposals.append(Proposal(name, "", None, f"it passes as it is, but not with these: {_why(outcome, name)}"))
        else:
            why = obstacles.get(name) or f"none of {len(options[name])} candidates passes"
            as_is = f"as it is: {_why(outcome, name)}" if name in failing else "it passes as it is"
            proposals.append(Proposal(name, "", None, f"{why}; {as_is}"))
    for name, element in plan.elements.items():
        if isinstance(element, Unchecked) and name in failing and not names:
            proposals.append(Proposal(name, "", None, f"it cannot be checked, as {element.reason}"))
    return proposals


def _require_known(study: Study, names: Sequence[str], members: list[str]) -> None:
    faults = [unknown("member with a requirement", name, members) for name in names if name not in members]
    options = {"vary": VARIED, "family": candidates.FAMILIES, "keep": ("width", "depth")}
    faults += [
        unknown(key, value, known)
        for key, known in options.items()
        if (value := getattr(study, key)) not in (None, *known)
    ]
    if faults or not members:
        raise InputError(map(Diagnostic, faults or ["no member has a requirement"]))


def _candidates(study: Study, plan: Plan, member: Member) -> list[Candidate]:
    """Raises `Refusal`."""
    if not any(task.law.is_computed for task in plan.tasks if task.element is member) or member.classified:
        raise Refusal("it has a certificate, or nothing is computed for it")
    by_protect = {value for block in plan.reading.blocks if block.kind == "protect" for _, value in block.fields}
    is_scheduled = member.block.get("protection") in by_protect
    is_open = not (study.vary or study.family or study.keep)
    varies_bars = study.vary == "reinforcement" or (is_open and member.system == "concrete")
    if any(not varies_bars or plan.setting.book.may_depend(given.node.symbol, "d_bar") for given in member.given):
        raise Refusal("its `given` values hold for it as it is")
    if varies_bars:
        return candidates.reinforcements(member)
    if study.vary == "protection" and is_scheduled:
        raise Refusal("a `protect` block sets its protection, which `fireclause schedule` chooses")
    if study.vary == "protection" or (is_open and getattr(member, "protection", None) and not is_scheduled):
        return candidates.protections(member)
    return candidates.sections(member, study.family, study.keep)


def _remarks(member: Member, candidate: Candidate, cold: dict[str, str]) -> Iterator[str]:
    if member.name in cold:
        yield cold[member.name]
    if "section" in dict(candidate.fields) and getattr(member, "joint", None):
        yield "state the resistances of its joints anew for this section"


def _why(outcome: Outcome, name: str) -> str:
    results = (result for result in outcome.results if result.element == name)
    reasons = (note.en.rstrip(".") for result in results for note in result.notes if note.kind == "reason")
    return "; ".join(dict.fromkeys(reasons))
