"""Meshes for heat conduction, in mm. Material 0 is the section, and 1 its cover. Symmetric halves are left out."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import acos, ceil, cos, dist, hypot, pi, sin
from typing import Any

import numpy as np

from fireclause.numerics.outlines import Ring

Array = np.ndarray[Any, Any]
MAX_NODES = 20_000
_CLOSE = 1e-6


@dataclass(eq=False)
class Mesh:
    """A network of nodes. In a plane its weights are those of linear triangles with lumped capacity.

    A radial mesh has no triangles, and its x is the radius. `mirrored` says about which axes the section goes on.
    """

    points: Array
    triangles: Array
    materials: Array  # of each triangle, or of each link of a radial mesh
    areas: Array  # by material and node
    links: Array  # pairs of nodes
    weights: Array  # conductance over conductivity, of each link
    link_materials: Array
    exposed: Array  # length of heated surface at each node
    unexposed: Array  # length of surface that gives off heat
    size: float
    mirrored: tuple[bool, bool] = (False, False)
    grid: tuple[Array, Array] | None = None  # its lines, if it is rectilinear


def triangulated(
    points: Array,
    triangles: Array,
    materials: Array,
    heated: Callable[[Array], Array],
    size: float,
    cooled: Callable[[Array], Array] | None = None,
) -> Mesh:
    """`heated` and `cooled` tell the boundary edges by their midpoints. All others are adiabatic."""
    count = len(points)
    ends = np.concatenate([triangles[:, pair] for pair in ([1, 2], [2, 0], [0, 1])])
    first, second = (points[ends[:, end]] - points[triangles.T.ravel()] for end in (0, 1))
    twice_area = abs(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0])
    ends.sort(axis=1)
    kinds = np.tile(materials, 3)
    areas = np.zeros((materials.max() + 1, count))
    np.add.at(areas, (kinds, triangles.T.ravel()), twice_area / 6)
    links, index = np.unique(np.column_stack([ends, kinds]), axis=0, return_inverse=True)
    weights = np.bincount(index.ravel(), (first * second).sum(axis=1) / twice_area / 2)
    edges, uses = np.unique(ends, axis=0, return_counts=True)
    outer = edges[uses == 1]
    halves = np.hypot(*(points[outer[:, 0]] - points[outer[:, 1]]).T) / 2
    exposed, unexposed = (
        np.bincount(outer.ravel(), np.repeat(halves * test(points[outer].mean(axis=1)), 2), count)
        if test
        else np.zeros(count)
        for test in (heated, cooled)
    )
    used = abs(weights) > 1e-9  # the diagonal of a rectangle carries nothing
    return Mesh(
        points, triangles, materials, areas, links[used, :2], weights[used], links[used, 2], exposed, unexposed, size
    )


def rectilinear(
    xs: Array,
    ys: Array,
    heated: Callable[[Array], Array],
    material: Callable[[Array], Array] | None = None,
    cooled: Callable[[Array], Array] | None = None,
) -> Mesh:
    """`material` tells the cells by a point within them."""
    points = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2)
    node = np.arange(len(points)).reshape(len(xs), len(ys))
    a, b, c, d = (corner.ravel() for corner in (node[:-1, :-1], node[1:, :-1], node[1:, 1:], node[:-1, 1:]))
    triangles = np.concatenate([np.column_stack([a, b, c]), np.column_stack([a, c, d])])
    materials = material(points[triangles].mean(axis=1)).astype(int) if material else np.zeros(len(triangles), int)
    mesh = triangulated(points, triangles, materials, heated, float(min(np.diff(xs).min(), np.diff(ys).min())), cooled)
    # Each corner takes a quarter of its cell, whichever way the diagonal runs.
    mesh.areas[:] = 0
    for corner in (a, b, c, d):
        np.add.at(mesh.areas, (materials[: len(a)], corner), np.outer(np.diff(xs), np.diff(ys)).ravel() / 4)
    mesh.grid = xs, ys
    return mesh


def rectangle(b: float, h: float, n_sides: float, n_edges: float, size: float | None = None) -> Mesh:
    """Heated on the right and at the top, and mirrored where the opposite face is too."""
    size = size or (1 if not n_sides * n_edges else 2 if b * h / (n_sides * n_edges) < 12_000 else 3)
    xs, ys = (_graded(length, faces, size) for length, faces in ((b, n_sides), (h, n_edges)))
    mesh = rectilinear(
        xs, ys, lambda at: ((at[:, 0] > b / 2 - _CLOSE) & bool(n_sides)) | ((at[:, 1] > h / 2 - _CLOSE) & bool(n_edges))
    )
    mesh.mirrored = n_sides == 2, n_edges == 2
    return mesh


def _graded(length: float, faces: float, size: float) -> Array:
    """Even for the first 150 mm below a heated face, and coarser from there on."""
    extent = length / 2 if faces == 2 else length
    if not faces:
        return np.array([-length / 2, length / 2])
    depths, step = [0.0], min(size, extent / 4)
    while depths[-1] < extent - _CLOSE:
        step *= 1.15 if depths[-1] > 150 else 1
        depths.append(depths[-1] + step)
    return np.asarray(length / 2 - np.array(depths[::-1]) * extent / depths[-1])


def radial(inner: float, outer: float, cover: float = 0, size: float = 1) -> Mesh:
    """Between two radii, with a cover outside."""
    radii = np.linspace(inner, outer, min(max(ceil((outer - inner) / size), 6), 600) + 1)
    materials = np.zeros(len(radii) - 1, int)
    if cover:
        layers = np.linspace(outer, outer + cover, min(max(ceil(cover / size), 10), 200) + 1)[1:]
        radii, materials = np.append(radii, layers), np.append(materials, np.ones(len(layers), int))
    middles, first = (radii[:-1] + radii[1:]) / 2, np.arange(len(materials))
    areas = np.zeros((materials.max() + 1, len(radii)))
    areas[materials, first] += pi * (middles**2 - radii[:-1] ** 2)
    areas[materials, first + 1] += pi * (radii[1:] ** 2 - middles**2)
    exposed = np.append(np.zeros(len(materials)), 2 * pi * radii[-1])
    points, links = np.column_stack([radii, 0 * radii]), np.column_stack([first, first + 1])
    weights = 2 * pi * middles / np.diff(radii)
    return Mesh(
        points,
        np.zeros((0, 3), int),
        materials,
        areas,
        links,
        weights,
        materials,
        exposed,
        0 * exposed,
        float(np.diff(radii).max()),
    )


def profile(
    rings: list[Ring],
    flats: tuple[float, float],
    faces: tuple[float, float],
    mirrored_y: bool,
    cover: float,
    size: float,
    mirrored_x: bool = True,
) -> Mesh:
    """A section with a cover that follows its outer ring. It is `mirrored` along the axes in which it is symmetric.

    `faces` counts the heated sides and edges. A face that is not heated is flat for `flats` on each side of the axis,
    and has no cover there.
    """
    from scipy.spatial import Delaunay

    half = np.array(rings[0]).max(axis=0)
    layers = min(max(ceil(cover / 2), 6), 30) if cover else 0
    inside = np.stack(np.meshgrid(*(size * np.arange(-(end // size), end // size + 1) for end in half)), -1).reshape(
        -1, 2
    )
    mirrored = mirrored_x and faces[0] != 1, mirrored_y and faces[1] != 1
    if len(inside) > 400 * MAX_NODES:
        raise ValueError("the mesh is too fine")
    inside = _kept(inside, mirrored)
    inside = inside[_within(inside, rings)]
    # A thin web needs its points on the axis, however close they are to its faces.
    clearance = np.where((inside == 0).any(axis=1), 0.1, 0.6) * size
    found = [inside[_distance(inside, rings) > clearance], *(_offset(ring, 0, size) for ring in rings)]
    for depth in np.linspace(0, cover, layers + 1)[1:]:
        ring = _offset(rings[0], depth, size)
        found.append(ring[abs(_distance(ring, rings[:1]) - depth) < 0.02 * cover / layers])
    points = np.unique(_kept(np.concatenate(found), mirrored).round(7) + 0.0, axis=0)
    if len(points) > MAX_NODES:
        raise ValueError("the mesh is too fine")
    triangles = Delaunay(points).simplices
    centres = points[triangles].mean(axis=1)
    first, second = (points[triangles[:, corner]] - points[triangles[:, 0]] for corner in (1, 2))
    solid = abs(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]) > _CLOSE

    def shielded(at: Array) -> Array:
        behind = np.zeros(len(at), bool)
        for axis in (0, 1):
            beyond = (-at[:, axis] if faces[axis] == 1 else abs(at[:, axis])) > half[axis] - _CLOSE
            behind |= beyond & (abs(at[:, 1 - axis]) < flats[axis] + _CLOSE) & (faces[axis] < 2)
        return behind

    def heated(at: Array) -> Array:
        on_axis = ((at[:, 0] < _CLOSE) & mirrored[0]) | ((at[:, 1] < _CLOSE) & mirrored[1])
        in_hole = _distance(at, rings[1:]) < _CLOSE if rings[1:] else False
        return ~(on_axis | in_hole | shielded(at))

    core = _within(centres, rings)
    covering = ~_within(centres, rings[:1]) & (_distance(centres, rings[:1]) < cover) & ~shielded(centres)
    chosen = solid & (core | covering)
    nodes, renumbered = np.unique(triangles[chosen], return_inverse=True)
    mesh = triangulated(points[nodes], renumbered.reshape(-1, 3), covering[chosen].astype(int), heated, size)
    mesh.mirrored = mirrored
    return mesh


def _kept(points: Array, mirrored: tuple[bool, bool]) -> Array:
    kept: Array = points[((points > -_CLOSE) | ~np.array(mirrored)).all(axis=1)]
    return kept


def _offset(ring: Ring, depth: float, size: float) -> Array:
    """Points along an anticlockwise ring, moved outwards. An even number of pieces puts one on each axis."""
    sides = [(start, end) for start, end in pairwise([*ring, ring[0]]) if dist(start, end) > _CLOSE]
    normals = [
        ((y_1 - y_0) / dist((x_0, y_0), (x_1, y_1)), (x_0 - x_1) / dist((x_0, y_0), (x_1, y_1)))
        for (x_0, y_0), (x_1, y_1) in sides
    ]
    points: list[tuple[float, float]] = []
    for index, ((x_0, y_0), (x_1, y_1)) in enumerate(sides):
        (n_x, n_y), length = normals[index], dist((x_0, y_0), (x_1, y_1))
        points += ((x_0 + depth * u, y_0 + depth * v) for u, v in _corner(normals[index - 1], normals[index]))
        crosses = x_0 * x_1 < 0 or y_0 * y_1 < 0
        pieces = 2 * ceil(length / size / 2) if crosses else ceil(length / size)
        points += (
            (x_0 + (x_1 - x_0) * k / pieces + depth * n_x, y_0 + (y_1 - y_0) * k / pieces + depth * n_y)
            for k in range(1, pieces)
        )
    return np.array(points)


def _corner(before: tuple[float, float], after: tuple[float, float]) -> Iterator[tuple[float, float]]:
    """A fan round a corner that stands out, and a mitre in one that does not."""
    turn = acos(max(min(before[0] * after[0] + before[1] * after[1], 1), -1))
    if before[0] * after[1] - before[1] * after[0] < 0:
        scale = 1 / (cos(turn / 2) * hypot(before[0] + after[0], before[1] + after[1]))
        yield (before[0] + after[0]) * scale, (before[1] + after[1]) * scale
        return
    pieces = max(round(turn / (pi / 12)), 1)
    for angle in (turn * k / pieces for k in range(pieces + 1)):
        yield before[0] * cos(angle) - before[1] * sin(angle), before[0] * sin(angle) + before[1] * cos(angle)


def _sides(rings: list[Ring]) -> Iterator[tuple[Array, Array]]:
    return (
        (np.array(a), np.array(b) - a) for ring in rings for a, b in pairwise([*ring, ring[0]]) if dist(a, b) > _CLOSE
    )


def _distance(points: Array, rings: list[Ring]) -> Array:
    nearest = np.full(len(points), np.inf)
    for start, along in _sides(rings):
        share = np.clip((points - start) @ along / (along @ along), 0, 1)
        nearest = np.minimum(nearest, np.hypot(*(points - start - share[:, None] * along).T))
    return nearest


def _within(points: Array, rings: list[Ring]) -> Array:
    odd = np.zeros(len(points), bool)
    for (x, y), (run, rise) in _sides(rings):
        if rise:
            crossed = (round(y, 9) > points[:, 1]) != (round(y + rise, 9) > points[:, 1])
            odd ^= crossed & (points[:, 0] < x + run * (points[:, 1] - y) / rise)
    return odd
