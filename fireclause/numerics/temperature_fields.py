"""What rules ask of a temperature field. Equal sections share one mesh and one solution. numpy is imported late."""

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    from fireclause.numerics import conduction, meshes

Mesh: TypeAlias = "meshes.Mesh"
Field: TypeAlias = "conduction.Field"
Law: TypeAlias = Callable[..., Any]
_LONGEST_TAIL = 600  # min


@lru_cache(maxsize=64)
def steel_mesh(shape: str, *sizes: float | None) -> Mesh:
    """The sizes are b, h, d, t_w, t_f, r, the heated sides and edges, and the cover."""
    from fireclause.numerics import steel_meshes

    return steel_meshes.steel(shape, *(size or 0 for size in sizes))


@lru_cache(maxsize=64)
def rolled_mesh(shape: str, *sizes: float | None) -> Mesh:
    """The sizes are b, h, t_w, t_f, r, r_toe, the slope, the heated edges, and the cover."""
    from fireclause.numerics import steel_meshes

    return steel_meshes.rolled(shape, *(size or 0 for size in sizes))


@lru_cache(maxsize=64)
def tube_mesh(*sizes: float | None) -> Mesh:
    """The sizes are b, h, t_w, r_o, r_i, the heated sides and edges, and the cover."""
    from fireclause.numerics import steel_meshes

    return steel_meshes.tube(*(size or 0 for size in sizes))


@lru_cache(maxsize=64)
def girder_mesh(*sizes: float | None) -> Mesh:
    """The sizes are h, t_w, those of each flange, the heated edges, whether the top is heated, and the cover."""
    from fireclause.numerics import steel_meshes

    return steel_meshes.unequal_i(*(size or 0 for size in sizes))


@lru_cache(maxsize=64)
def rectangle_mesh(b: float, h: float, n_sides: float, n_edges: float) -> Mesh:
    from fireclause.numerics import meshes

    return meshes.rectangle(b, h, n_sides, n_edges)


@lru_cache(maxsize=64)
def round_mesh(d: float) -> Mesh:
    from fireclause.numerics import meshes

    return meshes.radial(0, d / 2)


@lru_cache(maxsize=64)
def solve(mesh: Mesh, flux: Law, longest: float, *properties: Law) -> Field:
    """`properties` are the conductivity and the heat capacity of the section, then those of its cover."""
    from fireclause.numerics.conduction import Field, Material

    materials = [Material(*pair) for pair in zip(properties[::2], properties[1::2], strict=True)]
    return Field(mesh, materials, flux, longest=longest)


def nodes(mesh: Mesh) -> float:
    return len(mesh.points)


def cell_size(mesh: Mesh) -> float:
    return round(mesh.size, 3)


def converges(field: Field, time: float) -> bool:
    try:
        field.index(time)
    except ArithmeticError:
        return False
    return True


def time_steps(field: Field, time: float) -> float:
    return field.index(time)


def imbalance(field: Field, time: float) -> float:
    """The heat stored against the integral of the surface's flux, as a share of all that has crossed it.

    The first minute is too little heat to judge by.
    """
    stored, net, crossed = field.balances[field.index(max(time, 1))]
    return float(f"{abs(stored - net) / max(crossed, 1):.3g}")


def hottest(field: Field, material: float, time: float) -> float:
    """The highest temperature of a material up to this time."""
    last = field.index(time)
    within = field.mesh.areas[int(material)] > 0
    peaks = _peaks(field, material)
    peaks[len(peaks) : last] = [float(theta[within].max()) for theta in field.temperatures[len(peaks) : last]]
    return round(max([float(field.at(time)[within].max()), *peaks[:last]]), 3)


@lru_cache(maxsize=128)
def _peaks(field: Field, material: float) -> list[float]:
    return []


def settled(field: Field, end: float) -> float:
    """The first minute from `end` on at which no heat is left in the cover that could raise the section's peak."""
    for tail in range(_LONGEST_TAIL):
        if field.at(end + tail).max() <= hottest(field, 0, end + tail) + 0.01:
            return end + tail
    raise ValueError("the cover does not cool")


def isotherm_depth(field: Field, time: float, theta: float) -> float:
    """The greatest depth of this temperature, along the lines that lie furthest from the heated corners."""
    return round(max(_reach(depths, values, theta) for depths, values in _profiles(field, time)), 3)


def sound_cover(field: Field, time: float, theta: float) -> float:
    """The least distance from the section to a point of this temperature. 10⁶ mm if there is none."""
    import numpy as np
    from scipy.spatial import KDTree

    mesh, values = field.mesh, field.at(time)
    core = mesh.areas[0] > 0
    if (values[core] >= theta).any():
        return 0.0
    first, second = mesh.links[(values[mesh.links[:, 0]] >= theta) != (values[mesh.links[:, 1]] >= theta)].T
    share = (theta - values[first]) / (values[second] - values[first])
    crossings = mesh.points[first] + share[:, None] * (mesh.points[second] - mesh.points[first])
    return round(float(np.min(KDTree(mesh.points[core]).query(crossings)[0], initial=1e6)), 3)


def at_depth(field: Field, time: float, depth: float) -> float:
    import numpy as np

    return max(float(np.interp(depth, depths, values)) for depths, values in _profiles(field, time))


def _profiles(field: Field, time: float) -> list[tuple[Any, Any]]:
    """Temperatures from each heated face inwards."""
    mesh, theta = field.mesh, field.at(time)
    if mesh.grid is None:
        return [(mesh.points[-1, 0] - mesh.points[::-1, 0], theta[::-1])]
    xs, ys = mesh.grid
    theta = theta.reshape(len(xs), len(ys))
    lines = ((xs, theta[:, 0]), (ys, theta[0]))
    return [(along[-1] - along[::-1], values[::-1]) for along, values in lines if len(along) > 2]


def _reach(depths: Any, values: Any, theta: float) -> float:
    cooler = (values < theta).nonzero()[0]
    if not len(cooler) or not cooler[0]:
        return 0.0 if len(cooler) else float(depths[-1])
    hot, cool = cooler[0] - 1, cooler[0]
    return float(depths[hot] + (depths[cool] - depths[hot]) * (values[hot] - theta) / (values[hot] - values[cool]))
