"""Peaks and inverse functions, by scipy and on other grids."""

import numpy as np

from fireclause.result import Lookup
from fireclause.verification.expressions import Law
from fireclause.verification.numerics import Band, second_opinion


@second_opinion
def highest(law: Law, until: float) -> Band:
    peak = max(law(float(time)) for time in np.linspace(0, until, 1013))
    return Band(peak - 1, peak + 1)


@second_opinion
def highest_point(curve: Lookup, until: float) -> Band:
    times, values = np.array(curve.rows, dtype=float).T
    peak = float(np.interp(np.append(times[times <= until], until), times, values).max())
    return Band(peak - 1e-6, peak + 1e-6)


@second_opinion
def equilibrium_temperature(flux: float, convection: float, emissivity: float) -> Band:
    radiation = emissivity * 5.67e-8
    roots = np.roots([radiation, 0, 0, convection, -flux - convection * 293 - radiation * 293**4])
    theta = float(max(roots[abs(roots.imag) < 1e-6].real)) - 273
    return Band(theta - 1e-4, theta + 1e-4)


@second_opinion
def normal_quantile(probability: float) -> Band:
    from scipy.special import ndtri

    quantile = float(ndtri(probability))
    return Band(quantile - 1e-8, quantile + 1e-8)
