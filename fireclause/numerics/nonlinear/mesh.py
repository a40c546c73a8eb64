"""A frame's bars cut into elements, with its unknowns, its loads and its imperfections."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee

from fireclause.numerics import frames
from fireclause.numerics.frames import Bar, Joint, Loading
from fireclause.numerics.stiffness import Array

ELEMENTS = 16  # of a bar, or more where point loads divide it
_GRADING = 0.7  # the share of cosine spacing: hinges form at the ends, and need short elements
_APART = 0.003  # of a bar's length: loads that lie closer share a node


class Mesh:
    """The joints are the first nodes. Each node has three ways to move, and each hinge one more."""

    def __init__(
        self, joints: Sequence[Joint], bars: Sequence[Bar], kinks: Sequence[Sequence[float]], fineness: float = 1
    ) -> None:
        """`kinks` holds, for each bar, the places that need a node."""
        self.joints, self.bars = joints, bars
        self.places = [
            _places(frames.axis(joints, bar)[0], own, fineness) for bar, own in zip(bars, kinks, strict=True)
        ]
        points = [joint.at for joint in joints]
        self.nodes: list[list[int]] = []  # of each bar
        for bar, places in zip(bars, self.places, strict=True):
            self.nodes.append([bar.start, *range(len(points), len(points) + len(places) - 2), bar.end])
            points += [frames.point_on(joints, bar, place) for place in places[1:-1]]
        self.points = np.array(points, dtype=float)
        self.ends = np.array([pair for nodes in self.nodes for pair in pairwise(nodes)])
        self.bar_of = np.repeat(np.arange(len(bars)), [len(nodes) - 1 for nodes in self.nodes])
        self.first = np.searchsorted(self.bar_of, np.arange(len(bars) + 1))  # element of each bar
        self.upright = np.array([frames.upright(frames.axis(joints, bar)[1]) for bar in bars])[self.bar_of]
        self.ways = (3 * self.ends[:, :, None] + np.arange(3)).reshape(-1, 6)
        self.size = 3 * len(points)
        for index, bar in enumerate(bars):
            for hinged, way in zip(bar.hinged, ((self.first[index], 2), (self.first[index + 1] - 1, 5)), strict=True):
                if hinged:
                    self.ways[way], self.size = self.size, self.size + 1
        self.free = self._free_ways()
        numbers = np.full(self.size, -1)
        numbers[self.free] = np.arange(len(self.free))
        rows, columns = np.broadcast_arrays(numbers[self.ways][:, :, None], numbers[self.ways][:, None, :])
        self._in_band = (columns >= 0) & (rows >= columns)
        self._band_places = ((rows - columns) * len(self.free) + columns)[self._in_band]
        self._bandwidth = int((rows - columns)[self._in_band].max()) + 1

    def banded(self, by_element: Array) -> Array:
        """The lower band of the frame's matrix."""
        band = np.bincount(self._band_places, by_element[self._in_band], self._bandwidth * len(self.free))
        return band.reshape(self._bandwidth, -1)

    def gathered(self, by_element: Array) -> Array:
        return np.bincount(self.ways.ravel(), by_element.ravel(), self.size)

    def shifts(self, movement: Array) -> Array:
        """Of each node, without its turning."""
        return movement[: 3 * len(self.points)].reshape(-1, 3)[:, :2]

    def loads(self, loading: Loading) -> tuple[Array, Array]:
        """Those in each way, and the part of them that each end of an element brings. They keep their direction."""
        on_ends = np.zeros((len(self.ends), 2, 3))
        points = list(loading.points)
        for bar, start, end, first, last in loading.lines:
            cuts = [start, *(place for place in self.places[bar] if start < place < end), end]
            for left, right in pairwise(cuts):
                for at in (left + share * (right - left) for share in (0.5 - 12**-0.5, 0.5 + 12**-0.5)):
                    x, y = (a + (b - a) * (at - start) / (end - start) for a, b in zip(first, last, strict=True))
                    points.append(frames.Force(bar, at, (x * (right - left) / 2, y * (right - left) / 2)))
        for bar, at, force in points:
            places = self.places[bar]
            index = int(np.clip(np.searchsorted(places, at) - 1, 0, len(places) - 2))
            share = (at - places[index]) / (places[index + 1] - places[index])
            on_ends[self.first[bar] + index, :, :2] += np.outer([1 - share, share], force)
        pushes = self.gathered(on_ends)
        for joint, *push in loading.on_joints:
            pushes[3 * joint : 3 * joint + 3] += push
        return pushes, on_ends

    def _free_ways(self) -> Array:
        """In an order that gives a narrow band."""
        rows, columns = (each.ravel() for each in np.broadcast_arrays(self.ways[:, :, None], self.ways[:, None, :]))
        links = coo_matrix((np.ones(len(rows)), (rows, columns)), (self.size, self.size)).tocsr()
        held = np.zeros(self.size, dtype=bool)
        held[: 3 * len(self.joints)] = np.ravel(frames.held_ways(self.joints, self.bars))
        order: Array = reverse_cuthill_mckee(links, symmetric_mode=True)
        return np.asarray(order[~held[order]])


def _places(length: float, kinks: Sequence[float], fineness: float) -> Array:
    cuts = [0.0]
    for kink in sorted(kinks):
        cuts += [kink] * (cuts[-1] + _APART * length < kink < (1 - _APART) * length)
    places = [0.0]
    for start, end in pairwise([*cuts, length]):
        count = 2 * ceil(fineness * ELEMENTS / 2 * ((end - start) / length) ** 0.5)
        even = np.linspace(0, 1, count + 1)[1:]
        places += list(start + (end - start) * ((1 - _GRADING) * even + _GRADING * (1 - np.cos(np.pi * even)) / 2))
    return np.array(places)
