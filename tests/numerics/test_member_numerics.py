"""Against closed forms."""

from math import exp

import pytest

from fireclause.numerics.heating import peak_temperature, temperature
from fireclause.numerics.roots import last_holding
from fireclause.numerics.spans import peak_station


@pytest.mark.parametrize("root", [0.5, 29.99, 77.7, 359])
@pytest.mark.parametrize("with_reserve", [True, False])
def test_the_turning_point_is_bracketed(root, with_reserve):
    good, bad = last_holding(lambda x: (x <= root, root**2 - x**2 if with_reserve else None), 30, 0, 360, 0.01)
    assert good <= root < bad <= good + 0.0100001


def test_no_turning_point_within_the_bounds():
    assert last_holding(lambda _: (True, None), 30, 0, 360, 0.01) == (360, None)
    assert last_holding(lambda _: (False, None), 30, 0, 360, 0.01) == (None, 0)


def test_newtons_law_of_heating():
    assert temperature(lambda _, theta: (820 - theta) / 600, 1, 10) == pytest.approx(820 - 800 * exp(-1), abs=0.3)


def test_the_peak_outlasts_cooling():
    assert peak_temperature(lambda t, _: 10 if t < 5 else -10, 60, 8) == 70


def test_the_moment_peaks_where_the_shear_vanishes():
    assert peak_station(6, 4, [6], [1]) == pytest.approx(2.75)
