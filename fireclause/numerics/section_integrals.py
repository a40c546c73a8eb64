"""Properties of a rolled section from its outline, by Green's theorem. y is along its width, z along its depth."""

from functools import lru_cache
from itertools import pairwise
from math import dist

from fireclause.numerics import outlines
from fireclause.numerics.outlines import Ring

_DIGITS = 7  # so that every machine gives the same


def outline_integral(
    quantity: str, shape: str, b: float, h: float, t_w: float, t_f: float, r: float, r_toe: float, slope: float
) -> float:
    """`y_s` and `z_s` are measured from the left and from below. The plastic moduli presume symmetry."""
    return float(f"{_properties(shape, b, h, t_w, t_f, r, r_toe, slope)[quantity]:.{_DIGITS}g}")


@lru_cache(maxsize=4096)
def angle_stress(b: float, h: float, t_w: float, r: float, r_toe: float, e_y: float, e_z: float) -> float:
    """The greatest bending stress in an angle from a unit force that acts this far from its centroid."""
    found = _properties("angle", b, h, t_w, t_w, r, r_toe, 0)
    determinant = found["I_y"] * found["I_z"] - found["I_yz"] ** 2
    along_y = (e_y * found["I_y"] - e_z * found["I_yz"]) / determinant
    along_z = (e_z * found["I_z"] - e_y * found["I_yz"]) / determinant
    points = outlines.rolled("angle", b, h, t_w, t_w, r, r_toe, 0)
    stresses = (along_y * (y + b / 2 - found["y_s"]) + along_z * (z + h / 2 - found["z_s"]) for y, z in points)
    return float(f"{max(map(abs, stresses)):.{_DIGITS}g}")


@lru_cache(maxsize=1024)
def _properties(shape: str, b: float, h: float, *other_sizes: float) -> dict[str, float]:
    ring = outlines.rolled(shape, b, h, *other_sizes)
    area = first_y = first_z = second_y = second_z = product = 0.0
    for (y_0, z_0), (y_1, z_1) in _sides(ring):
        cross = y_0 * z_1 - y_1 * z_0
        area += cross / 2
        first_y += cross * (y_0 + y_1) / 6
        first_z += cross * (z_0 + z_1) / 6
        second_y += cross * (y_0**2 + y_0 * y_1 + y_1**2) / 12
        second_z += cross * (z_0**2 + z_0 * z_1 + z_1**2) / 12
        product += cross * (2 * y_0 * z_0 + y_0 * z_1 + y_1 * z_0 + 2 * y_1 * z_1) / 24
    return {
        "A": area,
        "U": sum(dist(*side) for side in _sides(ring)),
        "y_s": b / 2 + first_y / area,
        "z_s": h / 2 + first_z / area,
        "I_y": second_z - first_z**2 / area,
        "I_z": second_y - first_y**2 / area,
        "I_yz": product - first_y * first_z / area,
        "W_pl_y": 2 * _moment_above_the_axis(ring),
        "W_pl_z": 2 * _moment_above_the_axis([(-z, y) for y, z in ring]),
    }


def _moment_above_the_axis(ring: Ring) -> float:
    """The first moment of the part of the area where z is positive."""
    moment = 0.0
    for (y_0, z_0), (y_1, z_1) in _sides(ring):
        low, high = max(z_0, 0), max(z_1, 0)
        run = (y_1 - y_0) * ((high - low) / (z_1 - z_0) if z_0 * z_1 < 0 else 1)
        moment -= run * (low**2 + low * high + high**2) / 6
    return moment


def _sides(ring: Ring) -> list[tuple[tuple[float, float], tuple[float, float]]]:
    return list(pairwise([*ring, ring[0]]))
