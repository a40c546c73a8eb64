"""Looks for the next stable equilibrium, by Newton's method with damping.

Each move goes downhill in energy. So a frame that runs away has no equilibrium nearby, and has collapsed. Where the
moves run out without either, nothing is known.
"""

from enum import StrEnum

import numpy as np
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.linalg.blas import dsbmv

from fireclause.numerics.nonlinear.elements import Deformed, Elements
from fireclause.numerics.nonlinear.fibres import Fibres
from fireclause.numerics.nonlinear.lines import Lines
from fireclause.numerics.stiffness import Array

GREATEST_STRAIN = 0.15  # where the plateau of the steel ends
GREATEST_TURN = 0.5  # rad, of any element
# A mechanism finds equilibrium again as it folds, since its levers shorten. That is no survival.
GREATEST_SHORTENING = 0.01
GREATEST_JUMP = 0.1  # rad within one step; a frame that snaps further is not followed
_LEAST_DAMPING = 1e-7  # of the cold stiffness
_NUDGE = 1e-3  # rad


class Ending(StrEnum):
    STANDING = "standing"
    STABILITY = "loss of stability"
    STRAIN = "strain limit"
    MECHANISM = "mechanism"
    UNDECIDED = "no convergence"


class Solver:
    def __init__(self, elements: Elements, lines: Lines, cold: Fibres, loads: Array) -> None:
        self._elements, self._mesh, self._lines, self._fibres = elements, elements.mesh, lines, cold
        self.state = elements.deformed(np.zeros(self._mesh.size), cold, elements.unstrained())
        self._cold = self.state.stiffness
        is_turning = np.isin(np.arange(self._mesh.size), self._mesh.ways[:, [2, 5]])
        arms = np.where(is_turning, 1000.0, 1.0)
        self._tolerance = ((1e-6 * abs(loads / arms).sum() + 1e-3) * arms)[self._mesh.free]

    def advance(self, fibres: Fibres, loads: Array, moves: int) -> Ending:
        """Takes the state on to these temperatures and loads, if it stands under them."""
        before, damping = self.state, 0.0
        trial = self._predicted(fibres, loads)
        for _ in range(moves):
            left = self._unbalanced(trial, loads)
            factor, damping = self._factorised(trial.stiffness, damping)
            if (abs(left) <= self._tolerance).all() and self._cholesky(trial.stiffness) is not None:
                if (ending := self._beyond_limits(trial)) is Ending.STANDING:
                    self.state, self._fibres = trial, fibres
                return ending
            if (abs(left) <= self._tolerance).all():  # it is balanced, but as on a knife's edge
                move = self.softest_mode(trial)
                move = move * _NUDGE / max(abs(move[self._mesh.ways[:, [2, 5]]]).max(), 1e-6)
                trial = self._elements.deformed(trial.movement + move, fibres, before.response.memory)
                continue
            move = self._solved(factor, left)
            further = self._elements.deformed(trial.movement + move, fibres, before.response.memory)
            downhill = left @ move[self._mesh.free]
            is_wild = abs(further.turning - trial.turning).max() > GREATEST_JUMP / 2
            if is_wild or not self._unbalanced(further, loads) @ move[self._mesh.free] > -0.8 * downhill:
                damping = max(8 * damping, 1e3 * _LEAST_DAMPING)
                continue
            trial, damping = further, damping / 8 * (damping > _LEAST_DAMPING)
            if (ending := self._beyond_limits(trial)) is not Ending.STANDING:
                return ending
        return Ending.UNDECIDED

    def elastic_movement(self, loads: Array) -> Array:
        return self._solved(self._factorised(self._cold, 0)[0], loads[self._mesh.free])

    def softest_mode(self, state: Deformed) -> Array:
        """The movement that has lost the most of its cold stiffness."""
        factor, free = self._factorised(state.stiffness, 0)[0], self._mesh.free
        mode = self._solved(factor, np.sin(np.arange(1.0, len(free) + 1)))
        for _ in range(12):
            mode = self._solved(
                factor, dsbmv(len(self._cold) - 1, 1 / abs(mode).max(), self._cold, mode[free], lower=1)
            )
        return np.asarray(mode / abs(mode).max())

    def _predicted(self, fibres: Fibres, loads: Array) -> Deformed:
        """By the old stiffness, with the new thermal strain as a load."""
        movement, response = self.state.movement, self.state.response
        held = response.stress - response.tangent * (fibres.thermal_strain - self._fibres.thermal_strain)
        left = self._unbalanced(self._elements.stressed(movement, response._replace(stress=held)), loads)
        move = self._solved(self._factorised(self.state.stiffness, 0)[0], left)
        trial = self._elements.deformed(movement + move, fibres, response.memory)
        is_wild = abs(trial.turning - self.state.turning).max() > GREATEST_JUMP / 2
        return self._elements.deformed(movement, fibres, response.memory) if is_wild else trial

    def _beyond_limits(self, trial: Deformed) -> Ending:
        if abs(trial.turning - self.state.turning).max() > GREATEST_JUMP:
            return Ending.STABILITY
        shortening = self._lines.shortening(self._mesh.shifts(trial.movement))
        if shortening > GREATEST_SHORTENING or abs(trial.turning).max() > GREATEST_TURN:
            return Ending.MECHANISM
        if abs(self._elements.strains(trial.response)).max() > GREATEST_STRAIN:
            return Ending.STRAIN
        return Ending.STANDING

    def _unbalanced(self, state: Deformed, loads: Array) -> Array:
        return np.asarray((loads - self._mesh.gathered(state.end_forces))[self._mesh.free])

    def _factorised(self, stiffness: Array, damping: float) -> tuple[Array, float]:
        """With as much more damping as makes it positive definite."""
        while (factor := self._cholesky(stiffness + damping * self._cold)) is None:
            damping = max(4 * damping, _LEAST_DAMPING)
            if damping > 1 / _LEAST_DAMPING:
                raise ArithmeticError("the stiffness is no number")
        return factor, damping

    def _cholesky(self, stiffness: Array) -> Array | None:
        try:
            return np.asarray(cholesky_banded(stiffness, lower=True, check_finite=False))
        except LinAlgError:
            return None

    def _solved(self, factor: Array, forces: Array) -> Array:
        movement = np.zeros(self._mesh.size)
        movement[self._mesh.free] = cho_solve_banded((factor, True), forces, check_finite=False)
        return movement
