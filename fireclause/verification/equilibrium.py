"""Holds the reactions of a beam or a frame against its recorded loads."""

from math import dist

from fireclause.numerics.frames import Point
from fireclause.result import AppliedLoad, Course, Force, Statics
from fireclause.verification.findings import require

_RELATIVE = 1e-5
_OF_A_RUN = 1e-3  # its iteration ends before the forces cancel to the last digit


def hold_equilibrium(statics: Statics) -> None:
    """Under each action, the forces and the moments about the first support must cancel. Raises `Differs`."""
    require(statics.supports, "it has no support")
    origin = statics.supports[0].at
    named = [*(load.action for load in statics.loads), *(name for each in statics.supports for name in each.by_action)]
    for action in dict.fromkeys(named):
        forces = [force for load in statics.loads if load.action == action for force in _as_forces(load)]
        forces += [(support.at, support.by_action.get(action, Force())) for support in statics.supports]
        _hold_balance(forces, origin, f"`{action}`", _RELATIVE)
    for support in statics.supports:
        least, most = support.least_in_fire, support.most_in_fire
        in_order = least.x <= most.x and least.y <= most.y and least.moment <= most.moment
        require(in_order, f"the least reaction of {support.name} exceeds the greatest")


def hold_course(course: Course) -> None:
    """In each recorded state, the loads and the reactions must cancel on the deformed frame. Raises `Differs`."""
    for state in course.snapshots:
        acting = [*course.loads.items(), *state.reactions.items()]
        is_whole = len(state.shifts) == len(course.points) > 0
        require(is_whole and all(0 <= node < len(course.points) for node, _ in acting), "a state lacks some nodes")
        places = [(x + u, y + v) for (x, y), (u, v) in zip(course.points, state.shifts, strict=True)]
        forces = [(places[node], force) for node, force in acting]
        _hold_balance(forces, places[0], f"the state after {state.minutes:g} min", _OF_A_RUN)


def _hold_balance(forces: list[tuple[Point, Force]], origin: Point, what: str, tolerance: float) -> None:
    arm = max((dist(origin, at) for at, _ in forces), default=0) + 1
    size = sum(abs(force.x) + abs(force.y) + abs(force.moment) / arm for _, force in forces) + 1000
    moments = ((x - origin[0]) * force.y - (y - origin[1]) * force.x + force.moment for (x, y), force in forces)
    sums = {
        "horizontal forces": sum(force.x for _, force in forces),
        "vertical forces": sum(force.y for _, force in forces),
        "moments": sum(moments) / arm,
    }
    for name, left in sums.items():
        require(abs(left) <= tolerance * size, f"the {name} of {what} are not in equilibrium")


def _as_forces(load: AppliedLoad) -> list[tuple[Point, Force]]:
    """A linear load is two triangles, each with its resultant at a third of the length."""
    if load.end is None or load.force_at_end is None:
        return [(load.start, load.force)]
    (x_0, y_0), (x_1, y_1), half = load.start, load.end, dist(load.start, load.end) / 2
    return [
        ((x_0 + share * (x_1 - x_0), y_0 + share * (y_1 - y_0)), Force(half * force.x, half * force.y))
        for share, force in ((1 / 3, load.force), (2 / 3, load.force_at_end))
    ]
