"""Section properties by summing thin strips across the outline."""

from functools import lru_cache
from typing import Any

import numpy as np

from fireclause.numerics import outlines
from fireclause.verification.numerics import Band, second_opinion

TOLERANCE = 0.002
_STRIPS = 20_000


def _near(value: float) -> Band:
    return Band(value - TOLERANCE * abs(value), value + TOLERANCE * abs(value))


def _strips(points: Any) -> tuple[Any, Any, Any]:
    """The height of each level strip, its area, and its first moment about the upright axis."""
    edges = np.linspace(points[:, 1].min(), points[:, 1].max(), _STRIPS + 1)
    heights, areas, moments = (edges[1:] + edges[:-1]) / 2, np.zeros(_STRIPS), np.zeros(_STRIPS)
    for (y_0, z_0), (y_1, z_1) in zip(points, np.roll(points, -1, axis=0), strict=True):
        if abs(z_1 - z_0) > 1e-9:
            rise = np.sign(z_1 - z_0) * np.diff(np.clip(edges, min(z_0, z_1), max(z_0, z_1)))
            across = y_0 + (y_1 - y_0) * np.clip((heights - z_0) / (z_1 - z_0), 0, 1)
            areas += across * rise
            moments += across**2 / 2 * rise
    return heights, areas, moments


@lru_cache(maxsize=256)
def _summed(shape: str, b: float, h: float, *other_sizes: float) -> dict[str, float]:
    points = np.array(outlines.rolled(shape, b, h, *other_sizes))
    found = {"U": np.hypot(*(points - np.roll(points, 1, axis=0)).T).sum()}
    for axis, other, side, turned in (("z", "y", b, points[:, ::-1] * (-1, 1)), ("y", "z", h, points)):
        heights, areas, moments = _strips(turned)
        centre = areas @ heights / areas.sum()
        found |= {"A": areas.sum(), f"{other}_s": side / 2 + centre, f"I_{axis}": areas @ (heights - centre) ** 2}
        found |= {f"W_pl_{axis}": areas @ abs(heights), "I_yz": moments @ (heights - centre)}
    return {quantity: float(value) for quantity, value in found.items()}


@second_opinion
def outline_integral(
    quantity: str, shape: str, b: float, h: float, t_w: float, t_f: float, r: float, r_toe: float, slope: float
) -> Band:
    return _near(_summed(shape, b, h, t_w, t_f, r, r_toe, slope)[quantity])


@second_opinion
def angle_stress(b: float, h: float, t_w: float, r: float, r_toe: float, e_y: float, e_z: float) -> Band:
    found = _summed("angle", b, h, t_w, t_w, r, r_toe, 0)
    gradient = np.linalg.solve([[found["I_z"], found["I_yz"]], [found["I_yz"], found["I_y"]]], [e_y, e_z])
    centroid = found["y_s"] - b / 2, found["z_s"] - h / 2
    points = np.array(outlines.rolled("angle", b, h, t_w, t_w, r, r_toe, 0)) - centroid
    return _near(float(abs(points @ gradient).max()))
