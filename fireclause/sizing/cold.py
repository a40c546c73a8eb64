"""Whether the stated loads would break a member of steel or timber before any fire.

This is no cold design. It runs the checks for fire at 20 °C, under the loads of the cold design and with generous
resistances, so that it speaks up only where a member surely fails.
"""

from collections import deque
from collections.abc import Collection
from dataclasses import replace
from math import sqrt

from fireclause.checking.plan import STANDARD_FIRE, Plan
from fireclause.engine.assessment import Job
from fireclause.engine.fast.surveys import assess_all
from fireclause.engine.nodes import Facts, Node
from fireclause.engine.scope import Scope
from fireclause.errors import Place, Refusal
from fireclause.model.base import assumed
from fireclause.model.member import Member
from fireclause.result import Verdict

_BEFORE_THE_FIRE = {"t": 0.0, "criteria": "R", "theta_a": 20.0, "eta_fi": 1.0}
_RESISTANCES = {
    "steel": {"alpha": 0.21},  # without a plateau, this is close to buckling curve b
    "timber": {"k_fi": 1.0, "gamma_M_fi": 1.3 / 0.9},  # with k_mod for loads of short duration
}


def failing_cold(plan: Plan, names: Collection[str]) -> dict[str, str]:
    """By the name of each of these members that fails, or cannot be tried, a remark."""
    cold = replace(plan, setting=plan.setting._replace(memo={}, situation=tuple(_nodes({"at_20": True}))))
    exposure, failing = _nodes(_BEFORE_THE_FIRE), {}
    for name, task in {task.element.name: task for task in plan.tasks if task.element.name in names}.items():
        if not isinstance(task.element, Member) or task.element.system not in _RESISTANCES:
            continue
        try:
            facts = cold.facts(replace(task, inputs=exposure, fire=STANDARD_FIRE))
        except Refusal:  # there may be too many cold combinations to try
            continue
        values: dict[str, object] = {**_RESISTANCES[task.element.system]}
        if f_y := Scope(plan.setting.book, facts)["f_y"].value:
            values["epsilon"] = sqrt(235 / f_y)
        job = Job(plan.setting.book, Facts(facts.inputs + _nodes(values), facts.parts), search_time=False)
        (assessment,) = assess_all(deque([job]))
        if assessment.verdict is Verdict.FAIL:
            ratio = f" ({assessment.utilisation:.2f})" if assessment.utilisation else ""
            failing[name] = f"it fails cold under the stated loads{ratio}"
        elif any(finding.binding and any(gap.missing for gap in finding.node.gaps) for finding in assessment.findings):
            failing[name] = "a cold combination needs more than it states, such as a buckling length"
    return failing


def _nodes(values: dict[str, object]) -> list[Node]:
    return [assumed(symbol, value, Place("the cold design"), "before the fire") for symbol, value in values.items()]
