"""Transient, nonlinear heat conduction in enthalpy form, so that no peak of the heat capacity is stepped over.

Time goes in implicit steps of second order (BDF2), whose length follows the error of a predictor. Each iteration
solves for the temperatures with a banded Cholesky factorisation, and turns them into enthalpies by the same slope.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import lru_cache
from threading import Lock
from typing import Any, NamedTuple

import numpy as np

from fireclause.numerics.meshes import Array, Mesh

Property = Callable[[float], float]
Flux = Callable[[float, Any], Any]  # in W/m² into the surface, from the minutes and an array of temperatures

GRID = np.arange(-60.0, 1601.0)  # °C
MAX_STEPS, _MAX_ITERATIONS = 30_000, 10
_LEAST_CAPACITY = 1e3  # J/m³K; char at 1200 °C has none
_SHORTEST = 1e-6  # s


class Material(NamedTuple):
    conductivity: Property  # W/mK
    capacity: Property  # J/m³K


class NoConvergence(ArithmeticError):
    """The steps grow too short or too many."""


@lru_cache(maxsize=64)
def _tabulated(material: Material) -> tuple[Array, Array]:
    middles = ((GRID[:-1] + GRID[1:]) / 2).tolist()
    capacities = np.maximum([material.capacity(theta) for theta in middles], _LEAST_CAPACITY)
    return np.array([material.conductivity(theta) for theta in GRID.tolist()]), np.append(0, np.cumsum(capacities))


class Field:
    """The temperatures of a mesh over time. It is solved as far as it is asked, in steps that do not depend on that.

    `tolerance` is in K for one step, and `longest` the longest step in s.
    """

    def __init__(
        self,
        mesh: Mesh,
        materials: Sequence[Material],
        flux: Flux,
        *,
        start: float = 20,
        cooling: Flux | None = None,
        tolerance: float = 0.5,
        longest: float = 30,
    ) -> None:
        self.mesh, self._cooling = mesh, cooling
        self._tolerance, self._longest = tolerance, longest
        conductivities, enthalpies = (np.array(each) for each in zip(*map(_tabulated, materials), strict=True))
        self._conductivity, self._link_rows = conductivities.ravel(), mesh.link_materials * len(GRID)
        self._volumes = mesh.areas.sum(axis=0) / 1e6
        # One table of enthalpies for each mixture of materials, each above the last, so that one search serves all.
        mixtures, rows = np.unique((mesh.areas / mesh.areas.sum(axis=0)).T.round(3), axis=0, return_inverse=True)
        tables = mixtures @ enthalpies[: len(mesh.areas)]
        self._table = (tables + 2 * enthalpies.max() * np.arange(len(tables))[:, None]).ravel()
        self._slopes, self._rows = np.append(np.diff(self._table), 1), rows.ravel() * len(GRID)
        self._band = _Band(mesh)
        self._surfaces = [
            (law, np.flatnonzero(lengths), lengths[lengths > 0] / 1e3)
            for law, lengths in ((flux, mesh.exposed), (cooling, mesh.unexposed))
            if law
        ]
        first = self._table[self._rows + int(start - GRID[0])]
        self._states, self._step, self._attempts, self._lock = [first, first], 0.05, 0, Lock()
        self.seconds, self.temperatures = [0.0], [np.full(len(first), start, np.float32)]
        self._first, self._inflow = first, self._heat(0, self.temperatures[0].astype(float))[0].sum()
        self.balances = [(0.0, 0.0, 0.0)]  # in J/m: stored, net through the surface, and inwards alone

    def index(self, minutes: float) -> int:
        """Of the first step that reaches this time. Raises `NoConvergence`."""
        with self._lock:
            while self.seconds[-1] < 60 * minutes:
                self._advance()
        return bisect_left(self.seconds, 60 * minutes)

    def at(self, minutes: float) -> Array:
        after = self.index(minutes)
        before = max(after - 1, 0)
        share = (60 * minutes - self.seconds[before]) / (self.seconds[after] - self.seconds[before]) if after else 0
        found: Array = (1 - share) * self.temperatures[before].astype(float) + share * self.temperatures[after].astype(
            float
        )
        return found

    def _advance(self) -> None:
        now, older, old = self.seconds[-1], *self._states
        while True:
            step, self._attempts = self._step, self._attempts + 1
            if step < _SHORTEST or self._attempts > MAX_STEPS:
                raise NoConvergence
            ratio = step / (now - self.seconds[-2]) if len(self.seconds) > 1 else 0
            predicted = old + ratio * (old - older)
            known = old + ratio**2 / (1 + 2 * ratio) * (old - older)
            expected = self._temperatures(predicted)[0]
            if (
                solved := self._solve((now + step) / 60, step * (1 + ratio) / (1 + 2 * ratio), known, predicted)
            ) is None:
                self._step /= 2
                continue
            enthalpy, theta = solved
            gaps = abs(theta - expected)
            error = max(float(np.sqrt(np.mean(gaps**2))), float(gaps.max()) / 10) / self._tolerance
            self._step = min(step * min(max(0.9 / max(error, 1e-9) ** 0.5, 0.3), 1.5), self._longest)
            if error < 3:
                break
        inflow = self._heat((now + step) / 60, theta)[0].sum()
        gained, self._inflow = step * (inflow + self._inflow) / 2, inflow
        _, net, inwards = self.balances[-1]
        self.balances.append((float(self._volumes @ (enthalpy - self._first)), net + gained, inwards + abs(gained)))
        self._states = [old, enthalpy]
        self.temperatures.append(theta.astype(np.float32))
        self.seconds.append(now + step)

    def _solve(self, minutes: float, step: float, known: Array, enthalpy: Array) -> tuple[Array, Array] | None:
        first, second = self.mesh.links.T
        count, masses = len(known), self._volumes / step
        theta, capacity = self._temperatures(enthalpy)
        for _ in range(_MAX_ITERATIONS):
            position = np.clip((theta[first] + theta[second]) / 2 - GRID[0], 0, len(GRID) - 1.001)
            row = position.astype(int)
            below, above = self._conductivity[self._link_rows + row], self._conductivity[self._link_rows + row + 1]
            conductance = self.mesh.weights * (below + (position - row) * (above - below))
            flow = conductance * (theta[first] - theta[second])
            heat, softening = self._heat(minutes, theta)
            residual = (
                heat + np.bincount(second, flow, count) - np.bincount(first, flow, count) - masses * (enthalpy - known)
            )
            if (change := self._band.solve(masses * capacity + softening, conductance, residual)) is None:
                return None
            enthalpy, linear = enthalpy + capacity * change, theta + change
            theta, capacity = self._temperatures(enthalpy)
            if abs(theta - linear).max() < 2 * self._tolerance and abs(change).max() < 20 * self._tolerance:
                return (enthalpy, theta) if GRID[0] < theta.min() and theta.max() < GRID[-1] else None
        return None

    def _temperatures(self, enthalpy: Array) -> tuple[Array, Array]:
        """With the heat capacities there."""
        row = np.clip(np.searchsorted(self._table, enthalpy, "right") - 1, self._rows, self._rows + len(GRID) - 2)
        capacity = self._slopes[row]
        return GRID[0] + (row - self._rows) + (enthalpy - self._table[row]) / capacity, capacity

    def _heat(self, minutes: float, theta: Array) -> tuple[Array, Array]:
        """Into each node in W/m, and how that falls with each kelvin."""
        heat, softening = np.zeros(len(theta)), np.zeros(len(theta))
        for law, nodes, lengths in self._surfaces:
            flux = law(minutes, theta[nodes])
            heat[nodes] += lengths * flux
            softening[nodes] += lengths * (flux - law(minutes, theta[nodes] + 0.1)) / 0.1
        return heat, softening


class _Band:
    """Solves the network's equations, with its nodes in an order that keeps the band narrow."""

    def __init__(self, mesh: Mesh) -> None:
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import reverse_cuthill_mckee

        count = len(mesh.points)
        graph = coo_array((np.ones(len(mesh.links)), tuple(mesh.links.T)), (count, count))
        orders: list[Array] = [
            np.arange(count),
            np.lexsort(mesh.points.T),
            reverse_cuthill_mckee((graph + graph.T).tocsr(), True),
        ]
        self._order = min(orders, key=lambda order: int(np.ptp(np.argsort(order)[mesh.links], axis=1).max()))
        self._places = np.argsort(self._order)
        low, high = np.sort(self._places[mesh.links], axis=1).T
        self._width, self._links = int((high - low).max()) + 1, mesh.links
        self._entries = low * self._width + high - low

    def solve(self, diagonal: Array, conductance: Array, load: Array) -> Array | None:
        from scipy.linalg.lapack import dpbsv

        count = len(load)
        band = np.bincount(self._entries, -conductance, count * self._width).reshape(count, -1)
        band[:, 0] = (diagonal + sum(np.bincount(ends, conductance, count) for ends in self._links.T))[self._order]
        _, solution, fault = dpbsv(band.T, load[self._order], lower=1, overwrite_ab=1, overwrite_b=1)
        return None if fault or not np.isfinite(solution).all() else solution[self._places]
