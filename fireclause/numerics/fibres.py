"""Integrals over a solid section whose strength and stiffness follow its temperatures. Axis 0 is y, and 1 is z."""

from functools import lru_cache
from math import pi
from typing import Any

from fireclause.numerics.gases import Polyline
from fireclause.numerics.temperature_fields import Field

_DIVISIONS = 60


@lru_cache(maxsize=8)
def _fibres(field: Field, time: float) -> tuple[Any, Any, tuple[Any, Any]]:
    """Temperatures and areas, and the levers for bending about y and about z."""
    import numpy as np

    mesh, theta = field.mesh, field.at(time)
    if mesh.grid is None:
        radii, angles = mesh.points[:, 0], (np.arange(_DIVISIONS) + 0.5) * pi / _DIVISIONS
        middles, lever = (radii[1:] + radii[:-1]) / 2, np.outer((radii[1:] + radii[:-1]) / 2, np.cos(angles)).ravel()
        areas = 2 * pi * middles * np.diff(radii) / _DIVISIONS
        return np.repeat((theta[1:] + theta[:-1]) / 2, _DIVISIONS), np.repeat(areas, _DIVISIONS), (lever, lever)
    theta, centres, widths = theta.reshape(len(mesh.grid[0]), -1), [], []
    for axis, (lines, mirrored) in enumerate(zip(mesh.grid, mesh.mirrored, strict=True)):
        edges = np.union1d(lines.round(6), np.linspace(lines[0], lines[-1], _DIVISIONS + 1).round(6))
        edges = np.union1d(-edges, edges) if mirrored else edges
        centres.append((edges[1:] + edges[:-1]) / 2)
        widths.append(np.diff(edges))
        position = np.interp(abs(centres[-1]) if mirrored else centres[-1], lines, np.arange(len(lines)))
        low = np.minimum(position.astype(int), len(lines) - 2)
        share = np.expand_dims(position - low, 1 - axis)
        theta = (1 - share) * theta.take(low, axis) + share * theta.take(low + 1, axis)
    across, down = np.meshgrid(*centres, indexing="ij")
    return theta.ravel(), np.outer(*widths).ravel(), (down.ravel(), across.ravel())


def _factors(curve: Polyline, theta: Any) -> Any:
    import numpy as np

    return np.interp(theta, curve.x, curve.y)


def weighted_area(field: Field, time: float, factor: Polyline) -> float:
    theta, areas, _ = _fibres(field, time)
    return _rounded(_factors(factor, theta) @ areas)


def weighted_inertia(field: Field, time: float, factor: Polyline, axis: float) -> float:
    """About the weighted centroid."""
    theta, areas, levers = _fibres(field, time)
    weights, lever = _factors(factor, theta) * areas, levers[int(axis)]
    return _rounded(weights @ lever**2 - (weights @ lever) ** 2 / weights.sum()) if weights.any() else 0.0


def bending_modulus(
    field: Field,
    time: float,
    axis: float,
    pulled: Polyline,
    pushed: Polyline,
    pulled_stiffness: Polyline,
    pushed_stiffness: Polyline,
) -> float:
    """The moment at which the first fibre tears, over the cold strength, in the weaker sense of bending.

    Plane sections stay plane. Compressed fibres yield at their strength.
    """
    theta, areas, levers = _fibres(field, time)
    sound = _factors(pulled_stiffness, theta) > 0
    factors = [_factors(curve, theta[sound]) for curve in (pulled, pushed, pulled_stiffness, pushed_stiffness)]
    return _rounded(min(_tearing(sense * levers[int(axis)][sound], areas[sound], *factors) for sense in (1, -1)))


def _tearing(lever: Any, areas: Any, pulled: Any, pushed: Any, pulled_stiffness: Any, pushed_stiffness: Any) -> float:
    import numpy as np
    from scipy.optimize import brentq

    levels = np.unique(lever.round(6))
    if len(levels) < 4:
        return 0.0
    # A fibre tears at its edge, not at its centre.
    edge, fragility = lever + (levels[-1] - levels[-2]) / 2, pulled_stiffness / pulled

    def forces(neutral: float) -> Any:
        strain = (lever - neutral) / ((edge - neutral) * fragility).max()
        return areas * np.where(strain > 0, pulled_stiffness * strain, np.maximum(pushed_stiffness * strain, -pushed))

    return float(forces(brentq(lambda at: forces(at).sum(), levels[0], levels[-1], xtol=1e-6)) @ lever)


def _rounded(value: Any) -> float:
    return float(f"{value:.7g}")
