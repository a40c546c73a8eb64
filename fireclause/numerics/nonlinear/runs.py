"""Loads a frame cold, and heats it step by step until it collapses or the heating ends."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from fireclause.numerics.frames import Loading
from fireclause.numerics.nonlinear.elements import Deformed, Elements, Member
from fireclause.numerics.nonlinear.equilibrium import Ending, Solver
from fireclause.numerics.nonlinear.fibres import Steel
from fireclause.numerics.nonlinear.lines import Lines
from fireclause.numerics.nonlinear.mesh import Mesh
from fireclause.numerics.stiffness import Array

STEP = 10.0  # K
_LEAST_STEP, _LEAST_LOAD_STEP = 0.1, 0.002
_LOAD_STEPS = (-0.75, -0.5, -0.25, 0.0)  # the load grows in the minute before the fire
_FEW_MOVES, _MANY_MOVES = 14, 400  # before a step is halved, and in the least step


class Heating(NamedTuple):
    times: Array
    theta: Array  # by time, bar and fibre
    stops: Sequence[float] = ()  # times at which a state is wanted

    def at(self, time: float) -> Array:
        after = int(np.clip(np.searchsorted(self.times, time), 1, len(self.times) - 1))
        share = max(time - self.times[after - 1], 0) / (self.times[after] - self.times[after - 1])
        return np.asarray(self.theta[after - 1] + share * (self.theta[after] - self.theta[after - 1]))

    def steps(self, size: float) -> list[float]:
        """No fibre changes by much more than `size` in one, and no bar's highest temperature is stepped over."""
        covered = np.append(0, np.cumsum(abs(np.diff(self.theta, axis=0)).max(axis=(1, 2))))
        times = [*np.interp(np.arange(size, covered[-1], size), covered, self.times), *self.stops, self.times[-1]]
        times += list(self.times[self.theta.max(axis=2).argmax(axis=0)])
        return sorted({round(float(time), 6) for time in times if 0 < time <= self.times[-1]})


class Problem(NamedTuple):
    """`leaning` is 1 to the right, -1 to the left, or 0 without any imperfection."""

    mesh: Mesh
    members: Sequence[Member]
    steel: Steel
    heating: Heating
    loading: Loading
    leaning: int = 0
    step: float = STEP


class State(NamedTuple):
    """One of equilibrium."""

    time: float
    shifts: Array  # of each node
    forces: Array  # by element and end: N, V and M along and across the chord as it lies now
    strains: Array  # by bar: the least and the greatest
    reactions: Array  # by joint: x, y and the moment


class Run(NamedTuple):
    """It has no state if the frame does not bear its loads cold. `share` of them is what it bore."""

    points: Array  # the unloaded shape
    states: list[State]
    ending: Ending
    share: float = 1.0

    @property
    def end(self) -> float:
        return self.states[-1].time if self.states else 0.0

    @property
    def collapsed(self) -> bool:
        return self.ending not in (Ending.STANDING, Ending.UNDECIDED)


def runs_of(problem: Problem) -> list[Run]:
    """The bows first follow the loads. If the frame then gives way against some of them, it is run again with these."""
    mesh, lines = problem.mesh, Lines(problem.mesh)
    perfect = _Path(problem, lines, mesh.points)
    if not problem.leaning:
        return [perfect.run()]
    sides = lines.first_sides(mesh.shifts(perfect.solver.elastic_movement(perfect.loads)), problem.leaning)
    path = _Path(problem, lines, lines.points(sides, problem.leaning))
    first = path.run()
    softest = path.solver.state if first.collapsed else path.hottest
    shape = first.points - mesh.points + mesh.shifts(softest.movement)
    worse = lines.following(mesh.shifts(path.solver.softest_mode(softest)), shape, sides)
    return (
        [first]
        if (worse == sides).all()
        else [first, _Path(problem, lines, lines.points(worse, problem.leaning)).run()]
    )


class _Path:
    def __init__(self, problem: Problem, lines: Lines, points: Array) -> None:
        self._problem, self._mesh, self._heating = problem, problem.mesh, problem.heating
        self._elements = Elements(problem.mesh, points, problem.members, problem.steel)
        self.loads, self._on_ends = problem.mesh.loads(problem.loading)
        self.solver = Solver(self._elements, lines, self._elements.fibres(self._heating.at(0)), self.loads)
        self.hottest = self.solver.state

    def run(self) -> Run:
        waiting = [*_LOAD_STEPS, *self._heating.steps(self._problem.step)][::-1]
        states: list[State] = []
        now, heat = -1.0, 0.0
        while waiting:
            time, theta = waiting[-1], self._heating.at(waiting[-1])
            rise = abs(theta - self._heating.at(now)).max()
            is_least = time - now < _LEAST_LOAD_STEP if time <= 0 else rise < _LEAST_STEP
            ending = Ending.UNDECIDED
            with suppress(ArithmeticError):
                fibres, loads = self._elements.fibres(theta), min(1 + time, 1) * self.loads
                ending = self.solver.advance(fibres, loads, _MANY_MOVES if is_least else _FEW_MOVES)
            if ending is Ending.STANDING:
                now = waiting.pop()
                states += [self._state(now, self.solver.state)] if now >= 0 else []
                if theta.mean() >= heat:
                    heat, self.hottest = theta.mean(), self.solver.state
            elif is_least:
                return Run(self._elements.points, states, ending, min(1 + now, 1))
            else:
                waiting.append((now + time) / 2)
        return Run(self._elements.points, states, Ending.STANDING)

    def _state(self, time: float, state: Deformed) -> State:
        mesh = self._mesh
        x, y, moment = np.moveaxis(state.end_forces.reshape(-1, 2, 3) - self._on_ends, 2, 0) * np.array([-1, 1])
        cos, sin = state.directions.T[:, :, None]
        upright = mesh.upright[:, None]
        forces = np.stack([x * cos + y * sin, upright * (x * sin - y * cos), upright * moment], axis=2)
        reactions = mesh.gathered(state.end_forces) - self.loads
        reactions[mesh.free] = 0
        by_joint = reactions[: 3 * len(mesh.joints)].reshape(-1, 3)
        strains = self._elements.strains(state.response)
        return State(time, mesh.shifts(state.movement), forces.astype(np.float32), strains, by_joint)
