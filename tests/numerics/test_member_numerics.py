"""Against closed forms."""

from math import exp, log2
from random import Random

import pytest

from fireclause.numerics.heating import peak_temperature, temperature
from fireclause.numerics.roots import GUESSES, Bracket
from fireclause.numerics.spans import peak_station


def closed(answer):
    """The last number that holds, and how many were tried."""
    bracket, tried = Bracket(3000, 0, 36_000), 0
    while not bracket.closed:
        bracket.narrow(*answer(bracket.next))
        tried += 1
    return bracket.last_holding, tried


@pytest.mark.parametrize("root", [0.5, 2999.5, 7777.7, 35_900])
@pytest.mark.parametrize("with_reserve", [True, False])
def test_the_last_number_that_holds_is_found(root, with_reserve):
    assert closed(lambda x: (x <= root, root**2 - x**2 if with_reserve else None))[0] == int(root)


def test_no_turning_point_within_the_bounds():
    assert closed(lambda _: (True, None))[0] == 36_000
    assert closed(lambda _: (False, None)) == (None, 3)


@pytest.mark.parametrize("seed", range(5))
def test_a_bracket_closes_whatever_it_is_told(seed):
    random = Random(seed)
    for share in (0, 0.1, 0.5, 0.9, 1) * 40:

        def nonsense(x, share=share):
            return random.random() < share, random.choice([None, random.uniform(-1, 1), 1e-9 * random.random(), 1e300])

        assert closed(nonsense)[1] <= GUESSES + log2(36_002) + 1


def test_newtons_law_of_heating():
    assert temperature(lambda _, theta: (820 - theta) / 600, 1, 10) == pytest.approx(820 - 800 * exp(-1), abs=0.3)


def test_the_peak_outlasts_cooling():
    assert peak_temperature(lambda t, _: 10 if t < 5 else -10, 60, 8) == 70


def test_the_moment_peaks_where_the_shear_vanishes():
    assert peak_station(6, 4, [6], [1]) == pytest.approx(2.75)
