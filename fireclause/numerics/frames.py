"""Linear analysis of plane frames with PyNite, and the forces along their bars. x is to the right, and y upwards."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import dist
from typing import Any, NamedTuple

Point = tuple[float, float]


class Joint(NamedTuple):
    at: Point
    held: tuple[bool, bool, bool]  # in x, in y, and against turning


class Bar(NamedTuple):
    start: int
    end: int
    hinged: tuple[bool, bool]


class Loading(NamedTuple):
    """By joint: (x, y, moment). By bar: uniform (x, y) per length; (distance, x, y); and a strain that heat imposes."""

    on_joints: list[tuple[int, float, float, float]]
    lines: list[tuple[int, float, float]]
    points: list[tuple[int, float, float, float]]
    strains: list[tuple[int, float]]


class Diagram(NamedTuple):
    """The forces in a bar, from those at its start and from its loads along and across it."""

    length: float
    normal: float
    shear: float
    moment: float
    along: float = 0
    across: float = 0
    points: tuple[tuple[float, float, float], ...] = ()

    def at(self, x: float, after: bool = False) -> tuple[float, float, float]:
        """N, V and M. `after` includes a point load at x itself."""
        passed = [point for point in self.points if point[0] < x or (after and point[0] == x)]
        return (
            self.normal - self.along * x - sum(along for _, along, _ in passed),
            self.shear + self.across * x + sum(across for *_, across in passed),
            self.moment + self.shear * x + self.across * x**2 / 2 + sum(p * (x - a) for a, _, p in passed),
        )

    def stations(self) -> list[tuple[float, bool]]:
        """Every place where a force can be extreme."""
        found = []
        for left, right in pairwise(sorted({0.0, self.length, *(point[0] for point in self.points)})):
            found += [(left, True), (right, False)]
            if self.across and left < (peak := left - self.at(left, True)[1] / self.across) < right:
                found.append((peak, False))
        return found


def superposed(parts: Sequence[tuple[float, Diagram]]) -> Diagram:
    sums = [sum(factor * getattr(part, name) for factor, part in parts) for name in Diagram._fields[1:6]]
    points = tuple((a, f * along, f * across) for f, part in parts if f for a, along, across in part.points)
    return Diagram(parts[0][1].length, sums[0], sums[1], sums[2], sums[3], sums[4], points)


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
    held = _held(joints, bars)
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


def rigid_joints(bars: Iterable[Bar]) -> set[int]:
    return {joint for bar in bars for joint, hinged in zip(bar[:2], bar.hinged, strict=True) if not hinged}


def analyse(
    joints: Sequence[Joint],
    bars: Sequence[Bar],
    stiffnesses: Sequence[tuple[float, float]],
    loadings: Sequence[Loading],
) -> list[list[Diagram]]:
    """For each loading, the diagram of each bar. `stiffnesses` are EA and EI. The frame must be stable."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for index, (joint, (in_x, in_y, turning)) in enumerate(zip(joints, _held(joints, bars), strict=True)):
        model.add_node(f"N{index}", *joint.at, 0)
        model.def_support(f"N{index}", in_x, in_y, True, True, True, turning)
    for index, (bar, (axial, bending)) in enumerate(zip(bars, stiffnesses, strict=True)):
        model.add_section(f"S{index}", axial, bending, bending, bending)
        model.add_member(f"B{index}", f"N{bar.start}", f"N{bar.end}", "unit", f"S{index}")
        model.def_releases(f"B{index}", Rzi=bar.hinged[0], Rzj=bar.hinged[1])
    for number, loading in enumerate(loadings):
        pushes = list(loading.on_joints)
        for index, strain in loading.strains:
            _, cos, sin = axis(joints, bars[index])
            force = stiffnesses[index][0] * strain
            pushes += [
                (bars[index].start, -force * cos, -force * sin, 0),
                (bars[index].end, force * cos, force * sin, 0),
            ]
        _load(model, f"L{number}", loading._replace(on_joints=pushes))
    model.analyze_linear(check_stability=False)
    return [
        [
            _diagram(model.members[f"B{i}"].F(f"L{number}")[:, 0], i, axis(joints, bar), stiffnesses[i][0], loading)
            for i, bar in enumerate(bars)
        ]
        for number, loading in enumerate(loadings)
    ]


def _held(joints: Sequence[Joint], bars: Sequence[Bar]) -> list[tuple[bool, bool, bool]]:
    """A joint with hinges all round has no rotation of its own."""
    rigid = rigid_joints(bars)
    return [(*joint.held[:2], joint.held[2] or index not in rigid) for index, joint in enumerate(joints)]


def _load(model: Any, case: str, loading: Loading) -> None:
    model.add_load_combo(case, {case: 1})
    for index, *forces in loading.on_joints:
        for direction, force in zip(("FX", "FY", "MZ"), forces, strict=True):
            model.add_node_load(f"N{index}", direction, force, case)
    for index, *forces in loading.lines:
        for direction, force in zip(("FX", "FY"), forces, strict=True):
            model.add_member_dist_load(f"B{index}", direction, force, force, case=case)
    for index, distance, *forces in loading.points:
        for direction, force in zip(("FX", "FY"), forces, strict=True):
            model.add_member_pt_load(f"B{index}", direction, force, distance, case)


def _diagram(ends: Any, index: int, direction: tuple[float, float, float], axial: float, loading: Loading) -> Diagram:
    length, cos, sin = direction
    upright = -1 if cos < 0 else 1  # so that a positive moment pulls the lower face

    def local(x: float, y: float) -> tuple[float, float]:
        return float(x * cos + y * sin), float(upright * (y * cos - x * sin))

    along, across = local(ends[0], ends[1])
    imposed = axial * sum(strain for bar, strain in loading.strains if bar == index)
    lines = [(x, y) for bar, x, y in loading.lines if bar == index]
    line = local(sum(x for x, _ in lines), sum(y for _, y in lines))
    points = tuple((distance, *local(x, y)) for bar, distance, x, y in loading.points if bar == index)
    return Diagram(length, -along - imposed, across, float(-upright * ends[5]), *line, points)
