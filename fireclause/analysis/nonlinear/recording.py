"""The reactions in fire and some states of the deciding run, for the result."""

from dataclasses import replace

import numpy as np

from fireclause.analysis.nonlinear.study import Study
from fireclause.numerics.nonlinear.runs import State
from fireclause.numerics.stiffness import Array
from fireclause.result import Course, Force, Snapshot, Statics

_SNAPSHOTS = 5


def with_course(statics: Statics, study: Study, joints: dict[str, int]) -> Statics:
    """`joints` are those of the supports, by name."""
    reactions = np.array([state.reactions for _, state in study.states()] or [np.zeros((len(study.mesh.joints), 3))])
    least, most = reactions.min(axis=0), reactions.max(axis=0)
    supports = [
        replace(each, least_in_fire=_force(least[joints[each.name]]), most_in_fire=_force(most[joints[each.name]]))
        for each in statics.supports
    ]
    label, case, run = study.deciding
    loads = study.mesh.loads(case.loading)[0][: 3 * len(run.points)].reshape(-1, 3)
    snapshots = [
        Snapshot(
            round(state.time, 3), _pairs(state.shifts), {at: _force(state.reactions[at]) for at in joints.values()}
        )
        for state in _chosen(run.states, study.asked)
    ]
    by_node = {node: _force(load) for node, load in enumerate(loads) if load.any()}
    return replace(statics, supports=supports, course=Course(label, run.ending, _pairs(run.points), by_node, snapshots))


def _chosen(states: list[State], asked: float) -> list[State]:
    """The first, the last, some between, and that of the time that is asked."""
    evenly = np.linspace(0, len(states) - 1, _SNAPSHOTS).round()
    return [state for index, state in enumerate(states) if index in evenly or state.time == asked]


def _force(components: Array) -> Force:
    return Force(*(float(f"{size:.6g}") if abs(size) > 1e-3 else 0.0 for size in components))


def _pairs(points: Array) -> list[tuple[float, float]]:
    return [(round(x, 2) + 0.0, round(y, 2) + 0.0) for x, y in points.tolist()]
