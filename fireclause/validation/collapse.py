"""The nonlinear analysis of frames: beside closed forms, other programs, Annex CC and one fire test."""

from bisect import bisect
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from fireclause.numerics.frames import Joint, Loading
from fireclause.numerics.nonlinear.runs import Heating, Run, runs_of
from fireclause.validation import Case, Point, annex_cc
from fireclause.validation import _heated_frames as frames
from fireclause.validation._heated_frames import FIXED, HeatedFrame, square, state_at

SOURCE = "Nonlinear frames"
PEER = "computed with OpenSees (xara 0.0.46), with 32 elements a member"
_GUIDED = (False, True, True)


def _moves(name: str, temperatures: Sequence[float], sizes: Sequence[float]) -> list[Point]:
    pairs = zip(temperatures, sizes, strict=True)
    return [Point(f"{name}, {theta} °C", size, max(0.02 * abs(size), 0.2)) for theta, size in pairs]


def _middle(run: Run, way: int, temperatures: Sequence[float]) -> list[float]:
    """How far the middle of a frame of one bar has moved."""
    node = abs(run.points - run.points[:2].mean(axis=0)).sum(axis=1).argmin()
    return [abs(state_at(run, theta).shifts[node, way]) for theta in temperatures]


def _at_a_twentieth(run: Run) -> float:
    sags = [-state.shifts[:, 1].min() for state in run.states]
    return 20 + float(np.interp(6000 / 20, sags, [state.time for state in run.states]))


def _held_bar() -> list[float]:
    bar = HeatedFrame([Joint((0, 0), FIXED), Joint((100, 0), FIXED)], [(0, 1, square(100))], Loading())
    states = {state.time: state for state in bar.run((20, 600, 20)).states}
    return [states[time].forces[0, 0, 0] / 1e4 for time in (80, 180, 380, 580, 680, 780, 1160)]


def _beam() -> list[float]:
    run = frames.BEAM.run()
    return [*_middle(run, 1, (20, 300, 400, 500, 550)), _at_a_twentieth(run), 20 + run.end]


def _column() -> list[float]:
    run = frames.COLUMN.run()
    return [*_middle(run, 0, (20, 300, 400, 500)), 20 + run.end]


def _restrained_beam() -> list[float]:
    run = frames.RESTRAINED_BEAM.run((20, 650))
    pulls = [state_at(run, theta).reactions[1, 0] / 1e3 for theta in (100, 200, 400, 500)]
    return [*_middle(run, 1, (20, 100, 200, 400, 500, 600)), *pulls, _at_a_twentieth(run)]


def _sway(frame: HeatedFrame, joint: int, temperatures: Sequence[float]) -> Callable[[], list[float]]:
    def compute() -> list[float]:
        run = frame.run()
        return [*(state_at(run, theta).shifts[joint, 0] for theta in temperatures), 20 + run.end]

    return compute


def _free_bar(side: float, force: float) -> HeatedFrame:
    joints = [Joint((0, 0), FIXED), Joint((100, 0), _GUIDED)]
    return HeatedFrame(joints, [(0, 1, square(side))], Loading([(1, force, 0, 0)]))


def _shortening() -> list[float]:
    strengths = ((theta, annex_cc.steel(theta)["f_y_fi"].value) for theta in annex_cc.HOT)
    runs = (
        _free_bar(100, -1e4 * share * f).run((20, theta + 1e-3), 0.25)
        for theta, f in strengths
        for share in annex_cc.SHARES
    )
    return [run.states[-1].shifts[1, 0] for run in runs]


def _capacity() -> list[float]:
    """The greatest pull that a bar bears while it is heated, in steps of 50 N."""

    def tears(force: int, theta: float) -> bool:
        return _free_bar(10, force).run((20, theta + 1e-3), 0.1).collapsed

    forces = range(50, 40_000, 50)
    return [forces[bisect(forces, False, key=partial(tears, theta=theta)) - 1] / 1e3 for theta in annex_cc.HOT]


def _restrained(top: float, bottom: float) -> list[float]:
    bar = HeatedFrame([Joint((0, 0), FIXED), Joint((100, 0), FIXED)], [(0, 1, square(100, 650))], Loading())
    problem = bar.problem(fineness=0.25)
    hot = bottom + (top - bottom) * (problem.members[0].layers.levels / 100 + 0.5)
    (run,) = runs_of(problem._replace(heating=Heating(np.array([0, 1.0]), np.array([[20 + 0 * hot], [hot]]))))
    return [run.states[-1].forces[0, 0, 0] / 1e3, run.states[-1].forces[0, 0, 2] / 1e6]


def _of_annex_cc(number: str, compute: Callable[[], list[float]]) -> Case:
    case = next(case for case in annex_cc.CASES if case.title.startswith(number))
    points = [point for point in case.points if "σ" not in point.quantity]
    return case._replace(title=f"{case.title}, by fibre beams", points=points, compute=compute)


_STRESSES = {
    "100": -209.7,
    "200": -305.5,
    "400": -272.1,
    "600": -143.6,
    "back to 500": -71.2,
    "back to 400": 146.2,
    "back to 20": 355,
}

CASES = [
    Case(
        SOURCE,
        "a held bar, heated and cooled, N/mm²",
        "closed form",
        [Point(f"{theta} °C", stress, 0.5) for theta, stress in _STRESSES.items()],
        _held_bar,
    ),
    Case(
        SOURCE,
        "a simple beam, mm and °C",
        f"{PEER}; the hinge by closed form",
        [
            *_moves("sag", (20, 300, 400, 500, 550), (24.09, 30.34, 39.11, 61.83, 142.3)),
            Point("L/20", 582.8, 3),
            Point("collapse", 588.6, 4),
        ],
        _beam,
    ),
    Case(
        SOURCE,
        "a bowed column, mm and °C",
        PEER,
        [*_moves("bow", (20, 300, 400, 500), (2.01, 2.80, 3.44, 4.45)), Point("collapse", 530.4, 3)],
        _column,
    ),
    Case(
        SOURCE,
        "a restrained beam, mm, kN and °C",
        "computed with OpenSees 3.8, with 16 elements",
        [
            *_moves("sag", (20, 100, 200, 400, 500, 600), (23.8, 43.0, 104.5, 219.8, 279.2, 352.2)),
            *_moves("pull", (100, 200, 400, 500), (-770, -576, -355, -178)),
            Point("L/20", 531.3, 3),
        ],
        _restrained_beam,
    ),
    Case(
        SOURCE,
        "a sway portal, mm and °C",
        PEER,
        [*_moves("sway", (20, 300, 400, 500), (16.50, 10.81, 10.55, 12.00)), Point("collapse", 585.5, 3)],
        _sway(frames.PORTAL, 1, (20, 300, 400, 500)),
    ),
    Case(
        SOURCE,
        "two bays without fillets, mm and °C",
        PEER,
        [*_moves("sway", (20, 200, 300, 400), (6.93, 7.82, 9.13, 13.89)), Point("collapse", 490.3, 3)],
        _sway(frames.two_bays(0), 3, (20, 200, 300, 400)),
    ),
    Case(
        "Rubert and Schaumann (1986)",
        "a fire test of two bays, mm and °C",
        "secondary: the peer's values beside the test's, which were read from a graph",
        [
            Point("sway, 20 °C", 6.62, 0.2, measured=7),
            Point("sway, 300 °C", 8.63, 0.2, measured=8.5),
            Point("sway, 400 °C", 12.44, 0.25, measured=11),
            Point("collapse", 505.4, 3, measured=545),
        ],
        _sway(frames.two_bays(5), 3, (20, 300, 400)),
        "nominal steel and sections; the model collapses 40 K before the test did, and is not tuned to it",
    ),
    _of_annex_cc("5", _shortening),
    _of_annex_cc("6", _capacity),
    _of_annex_cc("7", lambda: [*_restrained(120, 120), *_restrained(20, 220)]),
]
