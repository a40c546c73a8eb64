"""The outlines of the parts of a mesh that are at least so hot."""

from typing import Any

from fireclause.numerics.outlines import Ring, circle
from fireclause.numerics.temperature_fields import Mesh


def hotter_than(mesh: Mesh, theta: Any, level: float, material: int | None = None) -> list[Ring]:
    """Closed rings, to be filled by the even-odd rule, with the mirrored parts."""
    if not len(mesh.triangles):
        return _circles(mesh, theta, level, material)
    rings = _rings(
        mesh, theta, level, mesh.triangles if material is None else mesh.triangles[mesh.materials == material]
    )
    for flip, mirrored in zip(((-1, 1), (1, -1)), mesh.mirrored, strict=True):
        rings += [[(flip[0] * x, flip[1] * y) for x, y in ring] for ring in rings if mirrored]
    return rings


def _circles(mesh: Mesh, theta: Any, level: float, material: int | None) -> list[Ring]:
    within = slice(None) if material is None else mesh.areas[material] > 0
    radii, values = mesh.points[within, 0], theta[within]
    bounds = [radii[end] for end in (0, -1) if values[end] >= level]
    for index in ((values[1:] >= level) != (values[:-1] >= level)).nonzero()[0]:
        share = (level - values[index]) / (values[index + 1] - values[index])
        bounds.append(radii[index] + share * (radii[index + 1] - radii[index]))
    return [circle(2 * float(radius)) for radius in bounds if radius]


def _rings(mesh: Mesh, theta: Any, level: float, triangles: Any) -> list[Ring]:
    """Each triangle gives the sides of its hot part. Sides that two share cancel, and the rest join up."""
    hot, sides = (theta >= level).tolist(), set[tuple[tuple[int, int], ...]]()
    for triangle in triangles.tolist():
        corners: list[tuple[int, int]] = []
        for a, b in zip(triangle, [*triangle[1:], triangle[0]], strict=True):
            corners += [(a, a)] * hot[a] + [(min(a, b), max(a, b))] * (hot[a] != hot[b])
        sides ^= {tuple(sorted(pair)) for pair in zip(corners, corners[1:] + corners[:1], strict=True)}
    onward: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for one, other in sorted(sides):
        onward.setdefault(one, []).append(other)
        onward.setdefault(other, []).append(one)

    def place(a: int, b: int) -> tuple[float, float]:
        x, y = mesh.points[a] + (mesh.points[b] - mesh.points[a]) * (
            (level - theta[a]) / (theta[b] - theta[a]) if a != b else 0
        )
        return float(x), float(y)

    rings = []
    for corner in onward:
        ring = []
        while onward[corner]:
            ring.append(place(*corner))
            previous, corner = corner, onward[corner].pop()
            onward[corner].remove(previous)
        rings += [ring] * bool(ring)
    return rings
