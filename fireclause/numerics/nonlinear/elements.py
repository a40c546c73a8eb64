"""Beam elements that turn with their chords. Shear does not deform them, and their sections stay plane."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import block_diag

from fireclause.numerics.nonlinear.fibres import Fibres, Memory, Response, Steel
from fireclause.numerics.nonlinear.layers import Layers
from fireclause.numerics.nonlinear.mesh import Mesh
from fireclause.numerics.stiffness import Array

_GAUSS, _WEIGHTS = 0.5 + np.sqrt(0.15) * np.array([-1, 0, 1]), np.array([5, 8, 5]) / 18
# An element deforms in three ways: it stretches, and each end turns against its chord.
_CURVING = np.stack([0 * _GAUSS, 6 * _GAUSS - 4, 6 * _GAUSS - 2], axis=1)  # at each point, times the length
_BOWING = np.array([[0, 0, 0], [0, 4, -1], [0, -1, 4]]) / 30  # a bent element is longer than its chord


class Member(NamedTuple):
    layers: Layers
    f_y: float
    modulus: float


class Deformed(NamedTuple):
    """The frame after some movement, in equilibrium or not."""

    movement: Array
    turning: Array  # of each element's chord
    directions: Array  # the cosine and sine of each chord
    response: Response  # by element, point and fibre
    end_forces: Array  # what each element needs of its nodes
    stiffness: Array  # banded


class Elements:
    def __init__(self, mesh: Mesh, points: Array, members: Sequence[Member], steel: Steel) -> None:
        """`points` are those of the mesh, with the imperfections."""
        self.mesh, self.points, self._steel = mesh, points, steel
        self._chords = points[mesh.ends[:, 1]] - points[mesh.ends[:, 0]]
        self._lengths = np.hypot(*self._chords.T)
        count = max(len(member.layers.areas) for member in members)
        levels = np.array([np.pad(m.layers.levels, (0, count - len(m.layers.areas)), "edge") for m in members])
        areas = np.array([np.pad(m.layers.areas, (0, count - len(m.layers.areas))) for m in members])
        self._levels = (levels[mesh.bar_of] * mesh.upright[:, None])[:, None, :]
        self._moments = areas[mesh.bar_of][:, :, None] * (-self._levels.transpose(0, 2, 1)) ** np.arange(3)
        self._shape = (len(mesh.ends), len(_GAUSS), count)
        self._f_y, self._modulus = (self._spread(np.array([[m[index]] for m in members])) for index in (1, 2))
        gauges = (_gauge(places, m.layers.depth) for places, m in zip(mesh.places, members, strict=True))
        self._gauges: Any = block_diag(list(gauges), "csr")

    def fibres(self, theta: Array) -> Fibres:
        """`theta` is by bar and fibre."""
        return Fibres(self._steel, self._spread(theta), self._f_y, self._modulus)

    def unstrained(self) -> Memory:
        return Memory(np.zeros(self._shape), np.zeros(self._shape))

    def deformed(self, movement: Array, fibres: Fibres, memory: Memory) -> Deformed:
        deformations = self._deformations(movement)[2]
        stretch = deformations[:, 0] + np.einsum("ei,ij,ej->e", deformations, _BOWING, deformations) / 2
        curvatures = deformations @ _CURVING.T / self._lengths[:, None]
        response = fibres.response(stretch[:, None, None] - curvatures[:, :, None] * self._levels, memory)
        return self.stressed(movement, response)

    def stressed(self, movement: Array, response: Response) -> Deformed:
        """The forces and the stiffness, where the fibres respond like this."""
        turning, chords, deformations = self._deformations(movement)
        lengths = self._lengths[:, None]
        # For each point, the strain at the axis and the curvature, from the three deformations.
        rates = np.empty((len(chords), len(_GAUSS), 2, 3))
        rates[:, :, 0] = (deformations @ _BOWING + np.eye(3)[0] / lengths)[:, None]
        rates[:, :, 1] = _CURVING / lengths[:, :, None]
        weighted = (rates * (lengths * _WEIGHTS)[:, :, None, None]).transpose(0, 1, 3, 2)
        forces = response.stress @ self._moments[:, :, :2]
        sections = (response.tangent @ self._moments)[:, :, [[0, 1], [1, 2]]]
        basic_forces = (weighted @ forces[..., None]).sum(axis=1)[..., 0]
        basic = (weighted @ sections @ rates).sum(axis=1) + (basic_forces[:, :1] * lengths)[..., None] * _BOWING
        now = np.hypot(*chords.T)[:, None]
        (cos, sin), zero = (chords / now).T, np.zeros(len(chords))
        along, across = np.stack([-cos, -sin, zero, cos, sin, zero], 1), np.stack([sin, -cos, zero, -sin, cos, zero], 1)
        transform = np.stack([along, np.eye(6)[2] - across / now, np.eye(6)[5] - across / now], axis=1)
        shear = basic_forces[:, 1:].sum(axis=1, keepdims=True) / now
        leaning = across[:, :, None] * ((basic_forces[:, :1] / 2 * across + shear * along) / now)[:, None, :]
        stiffness = transform.transpose(0, 2, 1) @ basic @ transform + leaning + leaning.transpose(0, 2, 1)
        end_forces = (basic_forces[:, None, :] @ transform)[:, 0]
        return Deformed(movement, turning, chords / now, response, end_forces, self.mesh.banded(stiffness))

    def strains(self, response: Response) -> Array:
        """For each bar, the least and the greatest of its outer fibres.

        Each is the mean over a length of one depth, since the peak in a hinge grows with the fineness of the mesh.
        """
        means = self._gauges @ response.strain[:, :, [0, -1]].reshape(-1, 2)
        starts = len(_GAUSS) * self.mesh.first[:-1]
        return np.stack([np.minimum.reduceat(means.min(1), starts), np.maximum.reduceat(means.max(1), starts)], axis=1)

    def _deformations(self, movement: Array) -> tuple[Array, Array, Array]:
        """How far each chord has turned, what it is now, and the strain of the chord with the turns of the ends."""
        own = movement[self.mesh.ways]
        (x_0, y_0), shift = self._chords.T, own[:, 3:5] - own[:, :2]
        chords = self._chords + shift
        turning = np.arctan2(x_0 * shift[:, 1] - y_0 * shift[:, 0], (chords * self._chords).sum(axis=1))
        # The difference of the squares keeps its digits.
        longer = ((chords + self._chords) * shift).sum(axis=1) / (np.hypot(*chords.T) + self._lengths)
        return turning, chords, np.stack([longer / self._lengths, own[:, 2] - turning, own[:, 5] - turning], axis=1)

    def _spread(self, by_bar: Array) -> Array:
        return np.ascontiguousarray(np.broadcast_to(by_bar[self.mesh.bar_of][:, None, :], self._shape))


def _gauge(places: Array, length: float) -> Array:
    """From the values at a bar's points to their means over this length, around each point."""
    edges = np.append(0, np.cumsum(np.outer(np.diff(places), _WEIGHTS)))
    length = min(length, edges[-1])
    starts = np.clip((edges[1:] + edges[:-1] - length) / 2, 0, edges[-1] - length)[:, None]
    return np.asarray(np.maximum(np.minimum(edges[1:], starts + length) - np.maximum(edges[:-1], starts), 0) / length)
