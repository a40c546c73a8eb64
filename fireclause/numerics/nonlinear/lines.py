"""The straight lines of a frame from one held joint to the next: their imperfections, and how they deform."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from fireclause.numerics import frames
from fireclause.numerics.nonlinear.mesh import Mesh
from fireclause.numerics.stiffness import Array

BOW, SWAY = 1 / 1000, 1 / 200
_TAKES_PART = 0.2  # of the greatest bow in a mode


class _Line(NamedTuple):
    bars: list[int]
    nodes: Array
    shares: Array  # of the length, at each node
    normal: Array
    length: float

    @property
    def sines(self) -> Array:
        return np.sin(np.pi * self.shares).round(12)

    def bent(self, shifts: Array) -> Array:
        """How far each node has left the chord."""
        across = shifts[..., self.nodes, :] @ self.normal
        return np.asarray(across - across[..., :1] - self.shares * (across[..., -1:] - across[..., :1]))


class Lines:
    """Bars that go on in one line, past joints that nothing else holds, count as one."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        self._lines: list[_Line] = []
        for chain in _chains(mesh):
            nodes = np.unique([node for bar in chain for node in mesh.nodes[bar]])
            _, cos, sin = frames.axis(mesh.joints, mesh.bars[chain[0]])
            along = mesh.points[nodes] @ (cos, sin)
            shares = (np.sort(along) - along.min()) / np.ptp(along)
            self._lines.append(_Line(chain, nodes[along.argsort()], shares, np.array([-sin, cos]), np.ptp(along)))
        self._ends = np.array([line.nodes[[0, -1]] for line in self._lines]).T
        self._chords = mesh.points[self._ends[1]] - mesh.points[self._ends[0]]

    def points(self, sides: Array, leaning: int) -> Array:
        """Those of the mesh, with each bow to its side, and the frame leaning to the right or the left."""
        points = self._mesh.points.copy()
        for line, side in zip(self._lines, sides, strict=True):
            points[line.nodes] += side * BOW * line.length * np.outer(line.sines, line.normal)
        points[:, 0] += leaning * SWAY * (self._mesh.points[:, 1] - self._mesh.points[:, 1].min())
        return points

    def amplitudes(self, shifts: Array) -> Array:
        """How far these shifts of the nodes bow each line."""
        return np.array([line.bent(shifts) @ line.sines / (line.sines @ line.sines) for line in self._lines])

    def shortening(self, shifts: Array) -> float:
        """The most that the ends of a line have drawn together along its first direction, as a share of its length."""
        drawn = ((shifts[self._ends[0]] - shifts[self._ends[1]]) * self._chords).sum(axis=1)
        return float((drawn / (self._chords**2).sum(axis=1)).max())

    def length(self, bar: int) -> float:
        return float(self._of(bar).length)

    def deflection(self, bar: int, shifts: Array) -> Array:
        """Of the bar's line from its ends, or of one end from the other. `shifts` are by state and node."""
        line = self._of(bar)
        offset = (shifts[:, line.nodes[-1]] - shifts[:, line.nodes[0]]) @ line.normal
        return np.asarray(np.maximum(abs(line.bent(shifts)).max(axis=1), abs(offset)))

    def following(self, mode: Array, shape: Array, sides: Array) -> Array:
        """The sides that further a mode, which is taken in the sense in which the frame has bent."""
        amplitudes = self.amplitudes(mode)
        amplitudes *= 1 if amplitudes @ self.amplitudes(shape) >= 0 else -1
        return np.where(abs(amplitudes) > max(_TAKES_PART * abs(amplitudes).max(), 0.01), np.sign(amplitudes), sides)

    def _of(self, bar: int) -> _Line:
        return next(line for line in self._lines if bar in line.bars)


def _chains(mesh: Mesh) -> list[list[int]]:
    """A bracket with a free end holds nothing."""
    meeting = Counter(joint for bar in mesh.bars for joint in bar[:2])
    free = {joint for joint, count in meeting.items() if count == 1 and not any(mesh.joints[joint].held)}
    chains = []
    for run in {id(run): run for run in frames.straight_runs(mesh.joints, mesh.bars)}.values():
        held = {j for index, bar in enumerate(mesh.bars) if index not in run and not free & {*bar[:2]} for j in bar[:2]}
        own = [mesh.bars[index] for index in run]
        joints = [joint._replace(held=(True,) * 3) if at in held else joint for at, joint in enumerate(mesh.joints)]
        parts = {id(part): part for part in frames.straight_runs(joints, own)}.values()
        chains += [[run[index] for index in part] for part in parts]
    return chains
