"""The elastic critical moment of a doubly symmetric beam between forks."""

from functools import lru_cache
from math import pi

_TERMS, _POINTS = 12, 96


@lru_cache(maxsize=4096)
def critical_moment(
    bending: float,
    torsion: float,
    warping: float,
    length: float,
    first: float,
    second: float,
    span: float,
    point: bool,
    height: float,
) -> float:
    """Ritz's method with a sine series for the twist.

    The diagram runs from `first` to `second`, plus `span` at midspan from a uniform or a `point` load, which acts
    `height` above the shear centre in the sense that twists the beam further.
    """
    import numpy as np

    x = (np.arange(_POINTS) + 0.5) / _POINTS
    fine = np.linspace(0, 1, 2001)

    def moment(at: "np.typing.NDArray[np.floating]") -> "np.typing.NDArray[np.floating]":
        bulge = 1 - abs(2 * at - 1) if point else 4 * at * (1 - at)
        return first + (second - first) * at + span * bulge

    greatest = float(abs(moment(fine)).max())
    order = np.arange(1, _TERMS + 1)
    waves = order * pi / length
    scale = 1 / np.sqrt(length / 2 * (torsion * waves**2 + warping * waves**4))
    shapes = scale[:, None] * np.sin(np.outer(order, pi * x))
    quadratic = (shapes * (moment(x) / greatest) ** 2) @ shapes.T * length / _POINTS / bending
    middle = scale * np.sin(order * pi / 2)
    loaded = 4 * np.outer(middle, middle) if point else 8 * shapes @ shapes.T / _POINTS
    linear = abs(span) / greatest * height / length * loaded
    # With m = 1/M_cr: m² = m·linear + quadratic.
    unit = float(np.sqrt(quadratic[0, 0]))
    companion = np.block([[linear / unit, quadratic / unit**2], [np.eye(_TERMS), np.zeros((_TERMS, _TERMS))]])
    return float(f"{1 / (unit * np.linalg.eigvals(companion).real.max()):.7g}")
