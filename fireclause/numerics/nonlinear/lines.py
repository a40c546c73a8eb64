"""The straight lines of a frame from one held joint to the next: their imperfections, and how they deform."""

from collections import Counter
from itertools import permutations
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
    direction: Array  # to the right, or else upwards
    length: float
    shape: Array  # of its imperfection, at each node

    @property
    def normal(self) -> Array:
        return np.array([-self.direction[1], self.direction[0]])

    def bent(self, shifts: Array) -> Array:
        """How far each node has left the chord."""
        across = shifts[..., self.nodes, :] @ self.normal
        return np.asarray(across - across[..., :1] - self.shares * (across[..., -1:] - across[..., :1]))


class Lines:
    """Bars that go on in one line, past joints that nothing else holds, count as one, and have one bow.

    Where two such lines go on from a joint that other bars hold, they have a kink there, which loads these bars.
    """

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        self._lines = [_line(mesh, chain) for chain in _chains(mesh)]
        self._kinks = _kinks(mesh, self._lines)
        self._imperfect = [*self._lines, *self._kinks]
        self._ends = np.array([line.nodes[[0, -1]] for line in self._lines]).T
        self._chords = mesh.points[self._ends[1]] - mesh.points[self._ends[0]]

    def first_sides(self, elastic: Array, leaning: int) -> Array:
        """Each follows the elastic shifts. A kink that they hardly move changes sides with the leaning, in a zigzag."""
        otherwise, least = [leaning] * len(self._lines), [1e-6] * len(self._lines)
        by_bar: dict[int, int] = {}
        for kink in self._kinks:
            otherwise.append(-next((by_bar[bar] for bar in kink.bars if bar in by_bar), -leaning))
            by_bar |= dict.fromkeys(kink.bars, otherwise[-1])
            least.append(BOW * kink.length)
        bent = self.amplitudes(elastic)
        return np.where(abs(bent) > least, np.sign(bent), otherwise)

    def points(self, sides: Array, leaning: int) -> Array:
        """Those of the mesh, with each bow to its side, and the whole frame tilted to the right or the left."""
        points = self._mesh.points.copy()
        for line, side in zip(self._imperfect, sides, strict=True):
            points[line.nodes] += side * BOW * line.length * np.outer(line.shape, line.normal)
        x, y = (self._mesh.points - self._mesh.points.min(axis=0)).T
        return np.asarray(points + leaning * SWAY * np.stack([y, -x], axis=1))

    def amplitudes(self, shifts: Array) -> Array:
        """How far these shifts of the nodes bow each line, and then how far they move each kink."""
        bows = [line.bent(shifts) @ line.shape / (line.shape @ line.shape) for line in self._lines]
        return np.array([*bows, *(kink.bent(shifts)[kink.shape.argmax()] for kink in self._kinks)])

    def shortening(self, shifts: Array) -> float:
        """The most that the ends of a line have drawn together along its first direction, as a share of its length."""
        drawn = ((shifts[self._ends[0]] - shifts[self._ends[1]]) * self._chords).sum(axis=1)
        return float((drawn / (self._chords**2).sum(axis=1)).max())

    def length(self, bar: int) -> float:
        return float(self._of(bar).length)

    def has_free_end(self, bar: int) -> bool:
        """Whether nothing but brackets meets the bar's line at one of its ends."""
        line = self._of(bar)
        loose = set(line.nodes[[0, -1]].tolist()) - _held_by_others(self._mesh, line.bars)
        return any(not any(self._mesh.joints[joint].held) for joint in loose)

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


def _line(mesh: Mesh, bars: list[int]) -> _Line:
    nodes = np.unique([node for bar in bars for node in mesh.nodes[bar]])
    _, cos, sin = frames.axis(mesh.joints, mesh.bars[bars[0]])
    direction = np.array([cos, sin]) * (1 if (cos if abs(cos) > frames.STRAIGHT else sin) > 0 else -1)
    along = mesh.points[nodes] @ direction
    shares = (np.sort(along) - along.min()) / np.ptp(along)
    return _Line(bars, nodes[along.argsort()], shares, direction, np.ptp(along), np.sin(np.pi * shares).round(12))


def _kinks(mesh: Mesh, lines: list[_Line]) -> list[_Line]:
    """In their order along each line."""
    found = []
    for one, other in permutations(lines, 2):
        joint = int(one.nodes[-1])
        is_straight = abs(one.normal @ other.direction) < frames.STRAIGHT and one.direction @ other.direction > 0
        if joint == other.nodes[0] and is_straight and not any(mesh.joints[joint].held):
            both = _line(mesh, one.bars + other.bars)
            peak = both.shares[both.nodes == joint].item()
            found.append(both._replace(shape=np.interp(both.shares, [0, peak, 1], [0, 1, 0])))
    return sorted(found, key=lambda kink: mesh.points[kink.nodes[0]] @ kink.direction)


def _chains(mesh: Mesh) -> list[list[int]]:
    chains = []
    for run in {id(run): run for run in frames.straight_runs(mesh.joints, mesh.bars)}.values():
        held = _held_by_others(mesh, run)
        own = [mesh.bars[index] for index in run]
        joints = [joint._replace(held=(True,) * 3) if at in held else joint for at, joint in enumerate(mesh.joints)]
        parts = {id(part): part for part in frames.straight_runs(joints, own)}.values()
        chains += [[run[index] for index in part] for part in parts]
    return chains


def _held_by_others(mesh: Mesh, own: list[int]) -> set[int]:
    """The joints of all other bars. A bracket with a free end holds nothing."""
    meeting = Counter(joint for bar in mesh.bars for joint in bar[:2])
    free = {joint for joint, count in meeting.items() if count == 1 and not any(mesh.joints[joint].held)}
    holding = (bar for index, bar in enumerate(mesh.bars) if index not in own and not free & {*bar[:2]})
    return {joint for bar in holding for joint in bar[:2]}
