"""The stiffness method for plane frames, of first and second order, and the load at which a frame sways over.

A bar deforms in three ways: it stretches, and each end turns against its chord. Shear does not deform it.
"""

from collections.abc import Sequence
from math import pi, sqrt
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded

from fireclause.numerics.bars import Diagram, as_points, superposed
from fireclause.numerics.frames import Bar, Joint, Loading, axis, held_ways, loaded_bars, upright

Array: TypeAlias = NDArray[Any]
GREATEST_FACTOR = 1000.0  # no critical factor is looked for beyond it
TAKES_PART = 0.1  # a chord that turns less than this share of the most does not sway in a mode
_LEAST_FACTOR = 1e-3
# A bar's bending stiffness falls with its compression only up to its own Euler load, at which it is still positive.
# So no bar buckles between its ends here, and the frame can fail only by the turning of its chords: by sway.
_OWN_BUCKLING = 0.999


class Unstable(ArithmeticError):
    """The frame has no stable equilibrium."""


class Solution(NamedTuple):
    """For each loading. The forces of a bar are those at its `starts`, added to those of its own loads."""

    lengths: list[float]
    starts: Array  # by loading and bar: N, V and M
    reactions: Array  # by loading and joint: x, y and the moment
    loaded: Sequence[dict[int, Diagram]]  # by bar and loading, as if it were simply supported

    def diagram(self, bar: int, factors: Array) -> Diagram:
        """Under the sum of these multiples of the loadings."""
        from_the_ends = Diagram(self.lengths[bar], *(factors @ self.starts[:, bar]).tolist())
        own = [(factors.item(loading), diagram) for loading, diagram in self.loaded[bar].items()]
        return superposed([(1.0, from_the_ends), *own]) if own else from_the_ends


class Sway(NamedTuple):
    """The factor on the axial forces at which the frame sways over, and how far each chord turns: 1 at the most."""

    factor: float
    turning: Array


class Model:
    """A frame with EA and EI of its bars. `normal` always holds one axial force a bar, with tension positive."""

    def __init__(
        self, joints: Sequence[Joint], bars: Sequence[Bar], stiffnesses: Sequence[tuple[float, float]]
    ) -> None:
        self._joints, self._bars = joints, bars
        self._length, self._cos, self._sin = np.array([axis(joints, bar) for bar in bars]).T
        self._axial, self._bending = np.array(stiffnesses, dtype=float).T
        self._hinged = np.array([bar.hinged for bar in bars])
        self._ways = np.array([[3 * joint + way for joint in bar[:2] for way in range(3)] for bar in bars])
        cos, sin, zero = self._cos, self._sin, np.zeros(len(bars))
        # For each bar, from the six movements of its joints: how its chord turns, and its three deformations.
        self._chord = np.stack([sin, -cos, zero, -sin, cos, zero], axis=1) / self._length[:, None]
        stretch = np.stack([-cos, -sin, zero, cos, sin, zero], axis=1)
        self._deformation = np.stack([stretch, np.eye(6)[2] - self._chord, np.eye(6)[5] - self._chord], axis=1)
        self._free = self._free_ways()
        numbers = np.full(3 * len(joints), -1)
        numbers[self._free] = np.arange(len(self._free))
        rows, columns = np.broadcast_arrays(numbers[self._ways][:, :, None], numbers[self._ways][:, None, :])
        self._in_band = (columns >= 0) & (rows >= columns)
        self._band_places = ((rows - columns) * len(self._free) + columns)[self._in_band]
        self._bandwidth = int((rows - columns)[self._in_band].max(initial=0)) + 1

    def solve(self, loadings: Sequence[Loading], normal: Array | None = None) -> Solution:
        """Of second order under these axial forces, else of first. Raises `Unstable`."""
        normal = np.zeros(len(self._bars)) if normal is None else normal
        loaded: list[dict[int, Diagram]] = [{} for _ in self._bars]
        pushes = np.zeros((len(loadings), 3 * len(self._joints)))
        free_deformations = np.zeros((len(loadings), len(self._bars), 3))
        for number, loading in enumerate(loadings):
            for joint, *force in loading.on_joints:
                pushes[number, 3 * joint : 3 * joint + 3] += force
            for bar, strain in loading.strains:
                free_deformations[number, bar, 0] = strain * self._length[bar]
            for bar, diagram in loaded_bars(self._joints, self._bars, loading).items():
                loaded[bar][number] = diagram
                pushes[number, self._ways[bar]] += self._on_the_joints(bar, diagram)
                free_deformations[number, bar, 1:] = self._end_turns(bar, diagram)
        clamped = -np.einsum("bij,lbj->lbi", self._basic(0 * normal), free_deformations)
        movements = self._movements(normal, pushes - self._gathered(clamped))[:, self._ways]
        forces = clamped + np.einsum("bij,lbj->lbi", self._basic(normal) @ self._deformation, movements)
        leaning = normal * self._length * np.einsum("bi,lbi->lb", self._chord, movements)
        reactions = self._gathered(forces, leaning) - pushes
        reactions[:, self._free] = 0
        stretch, first, second = np.moveaxis(forces, 2, 0)
        sign = np.where(self._cos < 0, -1, 1)
        starts = np.stack([stretch, sign * (first + second) / self._length, -sign * first], axis=2)
        return Solution(self._length.tolist(), starts, reactions.reshape(len(loadings), len(self._joints), 3), loaded)

    def stands(self, normal: Array) -> bool:
        try:
            self._factorised(normal)
        except Unstable:
            return False
        return True

    def sway(self, normal: Array) -> Sway:
        """The factor is right to about 0.01 %, and never too high."""
        if self.stands(GREATEST_FACTOR * normal):
            return Sway(GREATEST_FACTOR, np.zeros(len(self._bars)))
        low, high = _LEAST_FACTOR, GREATEST_FACTOR
        if not self.stands(low * normal):
            return Sway(0.0, np.zeros(len(self._bars)))
        while high > 1.0001 * low:
            middle = sqrt(low * high)
            low, high = (middle, high) if self.stands(middle * normal) else (low, middle)
        # This close to buckling, any push brings out the mode.
        mode = np.sin(np.arange(1.0, 3 * len(self._joints) + 1))[None]
        for _ in range(3):
            mode = self._movements(low * normal, mode / abs(mode).max())
        turning = abs(np.einsum("bi,bi->b", self._chord, mode[0, self._ways]))
        return Sway(low, turning / (turning.max() or 1))

    def factors_by_bar(self, normal: Array) -> Array:
        """For each bar, a lower bound on the factor of the first mode that turns its chord.

        The modes are those of compression on straight chords. Bowing lowers a factor to π²/12 of that at the least.
        """
        pushes = np.zeros((len(self._bars), 3 * len(self._joints)))
        np.put_along_axis(pushes, self._ways, self._chord, axis=1)
        flexibility = pushes @ self._movements(0 * normal, pushes).T
        weight = np.sqrt(np.maximum(-normal, 0) * self._length)
        inverse_factors, modes = np.linalg.eigh(weight[:, None] * flexibility * weight)
        turning = abs(flexibility @ (weight[:, None] * modes))
        greatest = np.where(turning >= TAKES_PART * turning.max(axis=0), inverse_factors, 0).max(axis=1)
        factors: Array = pi**2 / 12 / np.maximum(greatest, 1e-9)
        return factors

    def leaning(self, normal: Array, slope: float) -> Loading:
        """The forces on the joints that stand for the whole frame leaning to the right by this slope."""
        pushes = (normal * self._length * slope * self._sin**2)[:, None] * self._chord
        ends = (
            (bar[:2][end], push[3 * end], push[3 * end + 1], 0.0)
            for bar, push in zip(self._bars, pushes.tolist(), strict=True)
            for end in (0, 1)
        )
        return Loading(on_joints=list(ends))

    def _free_ways(self) -> Array:
        """The joints are taken from left to right or from the bottom up, whichever gives the narrower band."""
        places, ends = np.array([joint.at for joint in self._joints]), np.array([bar[:2] for bar in self._bars])
        orders = np.lexsort(places.T), np.lexsort(places.T[::-1])
        order = min(orders, key=lambda order: abs(np.diff(np.argsort(order)[ends])).max())
        held = held_ways(self._joints, self._bars)
        return np.array([3 * joint + way for joint in order for way in range(3) if not held[joint][way]], dtype=int)

    def _basic(self, normal: Array) -> Array:
        """For each bar, its axial force and end moments from its three deformations."""
        share = np.clip(-normal * self._length**2 / (pi**2 * self._bending), 0, _OWN_BUCKLING)
        near, far = _stability_functions(pi * np.sqrt(share))
        at_start, at_end = self._hinged.T
        propped = near - far**2 / near
        basic = np.zeros((len(self._bars), 3, 3))
        basic[:, 1, 1] = np.where(at_start, 0, np.where(at_end, propped, near))
        basic[:, 2, 2] = np.where(at_end, 0, np.where(at_start, propped, near))
        basic[:, 1, 2] = basic[:, 2, 1] = np.where(at_start | at_end, 0, far)
        basic *= (self._bending / self._length)[:, None, None]
        basic[:, 0, 0] = self._axial / self._length
        return basic

    def _factorised(self, normal: Array) -> Array:
        by_bar = self._deformation.transpose(0, 2, 1) @ self._basic(normal) @ self._deformation
        by_bar += (normal * self._length)[:, None, None] * self._chord[:, :, None] * self._chord[:, None, :]
        band = np.bincount(self._band_places, by_bar[self._in_band], self._bandwidth * len(self._free))
        if not len(self._free):
            return band
        try:
            return cholesky_banded(band.reshape(self._bandwidth, -1), lower=True)
        except (LinAlgError, ValueError):
            raise Unstable from None

    def _movements(self, normal: Array, pushes: Array) -> Array:
        movements = np.zeros_like(pushes)
        if len(self._free) and len(pushes):
            movements[:, self._free] = cho_solve_banded((self._factorised(normal), True), pushes[:, self._free].T).T
        return movements

    def _gathered(self, forces: Array, leaning: Array | None = None) -> Array:
        """What the bars need of their joints, for each loading."""
        by_bar = np.einsum("bij,lbi->lbj", self._deformation, forces)
        if leaning is not None:
            by_bar += leaning[:, :, None] * self._chord
        totals = [np.bincount(self._ways.ravel(), each.ravel(), 3 * len(self._joints)) for each in by_bar]
        return np.array(totals).reshape(len(forces), 3 * len(self._joints))

    def _on_the_joints(self, bar: int, diagram: Diagram) -> list[float]:
        """The loads of a bar, as its simply supported ends pass them on."""
        cos, sin, sign = self._cos.item(bar), self._sin.item(bar), upright(self._cos.item(bar))
        normal, shear, _ = diagram.at(diagram.length, after=True)
        ends = (diagram.normal, -sign * diagram.shear), (-normal, sign * shear)
        return [part for along, across in ends for part in (along * cos - across * sin, along * sin + across * cos, 0)]

    def _end_turns(self, bar: int, diagram: Diagram) -> list[float]:
        """Anticlockwise, of the simply supported bar under its loads."""
        length, points = diagram.length, as_points(diagram.lines, diagram.points)
        scale = upright(self._cos.item(bar)) / (6 * self._bending.item(bar) * length)
        first = sum(across * at * (length - at) * (2 * length - at) for at, _, across in points)
        second = sum(across * at * (length - at) * (length + at) for at, _, across in points)
        return [scale * first, -scale * second]


def _stability_functions(u: Array) -> tuple[Array, Array]:
    """The end moments of a compressed bar for a turn of one end, over EI/L. `u` is L √(N/EI). They start at 4 and 2."""
    large = np.maximum(u, 0.1)  # below it the closed forms lose their digits, and the series is exact enough
    sin, cos = np.sin(large), np.cos(large)
    divisor = 2 - 2 * cos - large * sin
    near = np.where(u < 0.1, 4 - 2 * u**2 / 15, large * (sin - large * cos) / divisor)
    return near, np.where(u < 0.1, 2 + u**2 / 30, large * (large - sin) / divisor)
