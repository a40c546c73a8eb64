"""Frames that are heated evenly, for the cases of the nonlinear analysis. One minute stands for one kelvin."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fireclause.analysis.nonlinear.steel import carbon_steel
from fireclause.numerics import outlines
from fireclause.numerics.frames import Bar, Joint, Line, Loading
from fireclause.numerics.nonlinear.elements import Member
from fireclause.numerics.nonlinear.layers import layers_of
from fireclause.numerics.nonlinear.mesh import Mesh
from fireclause.numerics.nonlinear.runs import STEP, Heating, Problem, Run, State, runs_of

PINNED, FIXED, ROLLER, FREE = (True, True, False), (True, True, True), (False, True, False), (False, False, False)


def plates(h: float, b: float, t_w: float, t_f: float, r: float = 0) -> Member:
    return Member(layers_of([outlines.i_section(b, h, t_w, t_f, r)], [t_f - h / 2, h / 2 - t_f]), 355, 210_000)


def square(side: float, f_y: float = 355) -> Member:
    return Member(layers_of([outlines.rectangle(-side / 2, -side / 2, side / 2, side / 2)]), f_y, 210_000)


def evenly(bar: int, length: float, down: float) -> Line:
    return Line(bar, 0, length, (0, -down), (0, -down))


class HeatedFrame(NamedTuple):
    """Each bar is its two joints and its member. Those in `cold` stay at 20 °C."""

    joints: Sequence[Joint]
    bars: Sequence[tuple[int, int, Member]]
    loading: Loading
    cold: Sequence[int] = ()
    leaning: int = 0

    def problem(self, course: Sequence[float] = (20, 1190), fineness: float = 1) -> Problem:
        """`course` holds the temperatures at which the heating turns."""
        members = [member for _, _, member in self.bars]
        mesh = Mesh(self.joints, [Bar(*bar[:2], (False, False)) for bar in self.bars], [()] * len(members), fineness)
        theta = np.empty((len(course), len(members), max(len(member.layers.areas) for member in members)))
        theta[:] = np.array(course)[:, None, None]
        theta[:, self.cold] = 20
        heating = Heating(np.append(0.0, np.cumsum(abs(np.diff(course)))), theta, range(30, 1200, 50))
        return Problem(mesh, members, carbon_steel(), heating, self.loading, self.leaning, STEP / fineness)

    def run(self, course: Sequence[float] = (20, 1190), fineness: float = 1) -> Run:
        return min(runs_of(self.problem(course, fineness)), key=lambda run: run.end)


def state_at(run: Run, theta: float) -> State:
    """While it heats up."""
    return next(state for state in run.states if state.time == theta - 20)


IPE_300, HEB_200 = plates(300, 150, 7.1, 10.7), plates(200, 200, 9, 15)
BEAM = HeatedFrame(
    [Joint((0, 0), PINNED), Joint((6000, 0), ROLLER)], [(0, 1, IPE_300)], Loading(lines=[evenly(0, 6000, 24)])
)
RESTRAINED_BEAM = BEAM._replace(joints=[Joint((0, 0), PINNED), Joint((6000, 0), PINNED)])
COLUMN = HeatedFrame(
    [Joint((0, 0), PINNED), Joint((0, 6000), (True, False, False))],
    [(0, 1, HEB_200)],
    Loading([(1, 0, -800e3, 0)]),
    leaning=1,
)
PORTAL = HeatedFrame(
    [Joint((0, 0), PINNED), Joint((0, 4000), FREE), Joint((6000, 4000), FREE), Joint((6000, 0), PINNED)],
    [(0, 1, HEB_200), (1, 2, IPE_300), (3, 2, HEB_200)],
    Loading([(1, 10e3, -150e3, 0), (2, 0, -150e3, 0)], [evenly(1, 6000, 15)]),
)


def two_bays(fillet: float) -> HeatedFrame:
    """The frame that Rubert and Schaumann tested, of IPE 80. Its left bay is heated."""
    joints = [Joint((x, y), FREE if y else PINNED) for y in (0, 1180) for x in (0, 1200, 2400)]
    bars = [(start, end, plates(80, 46, 3.8, 5.2, fillet)) for start, end in ((0, 3), (1, 4), (2, 5), (3, 4), (4, 5))]
    on_heads = [(joint, 2850.0 * (joint == 5), -74e3, 0.0) for joint in (3, 4, 5)]
    return HeatedFrame(joints, bars, Loading(on_heads, [evenly(bar, 1200, 0.06) for bar in (3, 4)]), cold=[2, 4])
