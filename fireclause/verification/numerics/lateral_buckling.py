"""The critical moment by finite differences, with a bisection for the loss of stability."""

import numpy as np

from fireclause.verification.numerics import Band, second_opinion

TOLERANCE = 0.01
_CELLS = 200


@second_opinion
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
) -> Band:
    from scipy.linalg import cholesky_banded

    step = length / _CELLS
    x = np.arange(_CELLS + 1) / _CELLS
    moments = first * (1 - x) + second * x + span * (np.minimum(2 * x, 2 - 2 * x) if point else 4 * (x - x * x))
    greatest = abs(moments).max()
    loads = (x[1:-1] == 0.5) * 4 / (length * step) if point else np.full(_CELLS - 1, 8 / length**2)
    bands = np.outer(
        np.array([1, -4, 6]) * warping / step**4 + np.array([0, -1, 2]) * torsion / step**2, np.ones(_CELLS - 1)
    )
    bands[2, [0, -1]] -= warping / step**4

    def stable(moment: float) -> bool:
        factor, softened = moment / greatest, bands.copy()
        softened[2] -= (factor * moments[1:-1]) ** 2 / bending + factor * abs(span) * loads * height
        try:
            cholesky_banded(softened)
        except np.linalg.LinAlgError:
            return False
        return True

    low, high = 1.0, 1e16
    for _ in range(30):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if stable(middle) else (low, middle)
    return Band(low * (1 - TOLERANCE), high * (1 + TOLERANCE))
