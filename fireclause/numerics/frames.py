"""A plane frame: its geometry, its loads, and whether it is a mechanism. x is to the right, and y upwards."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from math import dist
from typing import NamedTuple

from fireclause.numerics.bars import Diagram, LineLoad, PointLoad, simply_supported

Point = tuple[float, float]
STRAIGHT = 0.175  # the sine of about 10°


class Joint(NamedTuple):
    at: Point
    held: tuple[bool, bool, bool]  # in x, in y, and against turning


class Bar(NamedTuple):
    start: int
    end: int
    hinged: tuple[bool, bool]


class Line(NamedTuple):
    """A load per length of a bar, between two distances from its start. It varies linearly from `first` to `last`."""

    bar: int
    start: float
    end: float
    first: Point
    last: Point


class Force(NamedTuple):
    """A point load on a bar."""

    bar: int
    at: float
    force: Point


@dataclass
class Loading:
    """Loads that act together."""

    on_joints: list[tuple[int, float, float, float]] = field(default_factory=list)  # the joint, x, y and a moment
    lines: list[Line] = field(default_factory=list)
    points: list[Force] = field(default_factory=list)
    strains: list[tuple[int, float]] = field(default_factory=list)  # the bar, and the strain that heat imposes


class Statics(NamedTuple):
    """`loose` is the joint that moves most in a mechanism, and its direction: 0 is x, 1 is y, 2 is turning."""

    redundancy: int
    loose: tuple[int, int] | None


def statics(joints: Sequence[Joint], bars: Sequence[Bar]) -> Statics:
    """From the rank of the matrix that gives the bars' deformations from the joints' movements."""
    import numpy as np

    size = max(dist(joints[bar.start].at, joints[bar.end].at) for bar in bars)
    rows = []
    for bar in bars:
        length, cos, sin = axis(joints, bar)
        moved = [3 * bar.start, 3 * bar.start + 1, 3 * bar.end, 3 * bar.end + 1]
        rows.append(np.zeros(3 * len(joints)))
        rows[-1][moved] = -cos, -sin, cos, sin
        for joint, hinged in zip(bar[:2], bar.hinged, strict=True):
            if not hinged:
                rows.append(np.zeros(3 * len(joints)))
                rows[-1][[*moved, 3 * joint + 2]] = -sin, cos, sin, -cos, length / size
    held = held_ways(joints, bars)
    free = [3 * index + way for index in range(len(joints)) for way in range(3) if not held[index][way]]
    if not free:
        return Statics(len(rows), None)
    _, singular, modes = np.linalg.svd(np.array(rows)[:, free], full_matrices=len(rows) < len(free))
    rank = int((singular > 1e-7).sum())
    if rank == len(free):
        return Statics(len(rows) - rank, None)
    movement = abs(modes[-1]) * [1e-3 if dof % 3 == 2 else 1 for dof in free]
    joint, way = divmod(free[int(movement.round(9).argmax())], 3)
    return Statics(len(rows) - rank, (joint, way))


def axis(joints: Sequence[Joint], bar: Bar) -> tuple[float, float, float]:
    """The bar's length, and the cosine and sine of its direction."""
    (x_0, y_0), (x_1, y_1) = joints[bar.start].at, joints[bar.end].at
    length = dist((x_0, y_0), (x_1, y_1))
    return length, (x_1 - x_0) / length, (y_1 - y_0) / length


def point_on(joints: Sequence[Joint], bar: Bar, distance: float) -> Point:
    _, cos, sin = axis(joints, bar)
    x, y = joints[bar.start].at
    return x + distance * cos, y + distance * sin


def rigid_joints(bars: Iterable[Bar]) -> set[int]:
    return {joint for bar in bars for joint, hinged in zip(bar[:2], bar.hinged, strict=True) if not hinged}


def held_ways(joints: Sequence[Joint], bars: Sequence[Bar]) -> list[tuple[bool, bool, bool]]:
    """A joint with hinges all round has no rotation of its own."""
    rigid = rigid_joints(bars)
    return [(*joint.held[:2], joint.held[2] or index not in rigid) for index, joint in enumerate(joints)]


def straight_runs(joints: Sequence[Joint], bars: Sequence[Bar]) -> list[list[int]]:
    """For each bar, all that form one member with it: they go on in about one line, without a hinge or a support."""
    meeting: dict[int, list[int]] = {}
    for index, bar in enumerate(bars):
        for joint, hinged in zip(bar[:2], bar.hinged, strict=True):
            if not hinged and not any(joints[joint].held):
                meeting.setdefault(joint, []).append(index)
    runs = [[index] for index in range(len(bars))]
    for one, other in (pair for indices in meeting.values() for pair in combinations(indices, 2)):
        (_, cos_1, sin_1), (_, cos_2, sin_2) = axis(joints, bars[one]), axis(joints, bars[other])
        if abs(cos_1 * sin_2 - sin_1 * cos_2) < STRAIGHT and runs[one] is not runs[other]:
            joined = runs[one] + runs[other]
            for index in joined:
                runs[index] = joined
    return runs


def upright(cos: float) -> int:
    """-1 for a bar that runs to the left, whose left-hand face is the lower one."""
    return -1 if cos < 0 else 1


def loaded_bars(joints: Sequence[Joint], bars: Sequence[Bar], loading: Loading) -> dict[int, Diagram]:
    """The diagram of each bar that has loads, as if it were simply supported."""
    found = {}
    for index in {load.bar for load in loading.lines} | {load.bar for load in loading.points}:
        length, cos, sin = axis(joints, bars[index])
        lines = []
        for line in (line for line in loading.lines if line.bar == index):
            first, last = _local(line.first, cos, sin), _local(line.last, cos, sin)
            lines.append(LineLoad(line.start, line.end, (first[0], last[0]), (first[1], last[1])))
        points = [PointLoad(load.at, *_local(load.force, cos, sin)) for load in loading.points if load.bar == index]
        found[index] = simply_supported(length, lines, points)
    return found


def _local(force: Point, cos: float, sin: float) -> Point:
    x, y = force
    return x * cos + y * sin, upright(cos) * (y * cos - x * sin)
