"""The critical temperature of a frame as a whole."""

from bisect import bisect_left
from dataclasses import replace

from fireclause.checking.plan import Plan
from fireclause.engine.assessment import SOUND_INPUTS
from fireclause.errors import Refusal
from fireclause.model.base import Structure, assumed
from fireclause.result import Verdict
from fireclause.sizing.trials import assessed

_TEMPERATURES = range(20, 1200, 5)


def frame_temperature(plan: Plan, frame: Structure) -> float:
    """The greatest, to 5 K, at which all members pass while all of its steel is that hot. 0 if there is none."""
    tasks = [task for task in plan.tasks if plan.structures.get(task.element.name) is frame]

    def fails(temperature: int) -> bool:
        heat = assumed("theta_a", float(temperature), frame.block.place, "a point of the search")
        heated = (replace(task, inputs=[*task.inputs, heat]) for task in tasks)
        try:
            findings = [each for found in assessed(plan, heated) for each in found.findings]
        except Refusal:
            return True
        # With the temperature set, the protection counts as an input that no rule uses.
        return any(f.binding and f.verdict is not Verdict.PASS and f.rule is not SOUND_INPUTS for f in findings)

    passing = _TEMPERATURES[: bisect_left(_TEMPERATURES, True, key=fails)]
    return float(passing[-1]) if passing else 0.0
