"""Expected values are entries of Tables BB.3 to BB.5, and closed forms of (BB.1) and (BB.10)."""

from math import exp

import pytest

from tests.support import one, said, value


def office(fields):
    room = "floor_area: 16 m2; enclosure_area: 80 m2; opening_area: 8 m2; opening_height: 2.5 m"
    fire = f"fire F {{ model: natural; {room}; absorptivity: 1500 J/m2s0.5K; occupancy: office; {fields} }}"
    tie = "member M { material: S235; section: HEM 300; forces fire { N: 100 kN } }"
    return one(f"{fire}\n{tie}\nrequire R30 for M under F", "DE")


def test_the_construction_adds_its_own_fire_load():
    result = office("construction_fire_load: 100 MJ/m2; combustion_factor: 0.7; load_factor: 1.1")
    assert value(result, "q_f_d") == pytest.approx(1.1 * (0.7 * 584 + 100))


def test_it_must_be_stated():
    result = office("load_factor: 1.1")
    assert (result.verdict, "`construction_fire_load`" in said(result)) == ("not_verified", True)


@pytest.mark.parametrize(
    ("fields", "symbol", "expected"),
    [
        ("", "p_1", 1 - exp(-5.9e-5 * 16**0.9)),
        ("", "p_2", 1),
        ("brigade: public; occupant_failure: 0.5", "p_2", 0.25),
        ("extinguishing: water", "p_3", 0.1),
        ("", "p_f", 1.3e-6),
        ("consequences: medium", "p_f", 1.3e-5),
    ],
)
def test_the_probabilities(fields, symbol, expected):
    assert value(office(f"construction_fire_load: 0 MJ/m2; {fields}"), symbol) == pytest.approx(expected)
