"""Expected values are table entries, or were worked out apart from this code."""

from math import pi

import pytest

from fireclause.numerics.interaction import axial_resistance
from fireclause.verification.numerics import sections
from tests.support import member, one, said, value
from tests.verifying import verifies


def column(size=300, axis=45, bars=4, length=3, mu=0.5, more=""):
    fields = f"material: C30/37; section: rect({size} mm, {size} mm); buckling_length: {length} m"
    fields += "; forces fire { N: -800 kN }" + ("" if mu else f"; cold_buckling_length: {length} m")
    given = f'; given {{ mu_fi: {mu}; reason: "test" }}' if mu else ""
    return f"{fields}; reinforcement {{ bars: {bars}; diameter: 20 mm; axis_distance: {axis} mm }}{given}{more}"


def beam(width, axis, more="", side=60):
    fields = f"material: C30/37; section: rect({width} mm, 500 mm); exposed: bottom, left, right{more}"
    return f"{fields}; reinforcement {{ bars: 3; diameter: 20 mm; axis_distance: {axis} mm; side_distance: {side} mm }}"


@pytest.mark.parametrize(
    ("size", "axis", "mu", "R", "table"),
    [(250, 46, 0.7, 74.7, 60), (300, 45, 0.5, 105.5, 90), (350, 53, 0.7, 106.7, 90)],
)
def test_equation_5_7_and_table_5_2a(size, axis, mu, R, table):
    result = member(column(size, axis, mu=mu), "R60", annex="DE")
    assert [result.resistance_time, value(result, "R_table")] == pytest.approx([R, table], abs=0.06)


def test_more_than_four_bars_and_the_recommended_alpha_cc():
    omega = 8 * 100 * pi * 500 / 1.15 / (350**2 * 20)
    total = 83 * (1 - 0.5 * (1 + omega) / (0.85 + omega)) + 24 + 19.2 + 31.5 + 12
    result = member(column(350, bars=8))
    assert [value(result, "R_5_7"), value(result, "R_table")] == pytest.approx([120 * (total / 120) ** 1.8, 120])


def test_the_table_serves_a_wall_like_column_that_the_formula_does_not():
    assert [member(column(190, 25, more=f"; exposed: {faces}"), "R90").verdict for faces in ("left", "all")] == [
        "pass",
        "not_verified",
    ]


@pytest.mark.parametrize(
    "fields",
    [
        column(length=6.5),
        column(bars=12),
        column().replace("kN }", "kN; My: 37 kNm }"),
        column().replace("C30/37", "C55/67"),
        column().replace("-800", "800"),
    ],
)
def test_method_A_keeps_to_its_limits(fields):
    assert member(fields).verdict == "not_verified"


def test_an_overloaded_column_fails():
    assert member(column(mu=0).replace("-800", "-3000")).verdict == "fail"


@pytest.mark.parametrize(
    ("mu", "rating", "least"), [(0.1, "F90", 180), (0.25, "F90", 195), (0.425, "F90", 225), (0.5, "F120", 280)]
)
def test_table_31_with_the_safe_alpha_star(mu, rating, least):
    result = member(column(250, mu=mu, more="; method: din_4102"), rating)
    assert (value(result, "d_min_31"), result.verdict) == (pytest.approx(least), "pass" if least <= 250 else "fail")
    assert "restrained against rotation" in said(result)


def test_din_4102_needs_little_redistribution():
    assert member(column(more="; method: din_4102; redistribution: 20 %")).verdict == "not_verified"


def test_a_centric_force_is_resisted_at_2_per_mille():
    assert axial_resistance(300, 300, False, 40, 4, 1000, 20, 435, 0) == pytest.approx(9e4 * 20 + 1000 * 400, rel=2e-3)


@pytest.mark.parametrize("eccentricity", [5, 60, 400])
@pytest.mark.parametrize(("circular", "bars"), [(False, 4), (False, 10), (True, 6)])
def test_the_interaction_agrees_with_its_second_method(circular, bars, eccentricity):
    arguments = 300, 400, circular, 45, bars, 2400, 17, 435, eccentricity
    low, high = sections.axial_resistance(*arguments)
    assert low < axial_resistance(*arguments) < high


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        (beam(400, 35), "pass"),
        (beam(400, 34), "fail"),
        (beam(350, 37.5), "pass"),
        (beam(140, 69), "fail"),
        (beam(200, 45, side=54), "fail"),
        (beam(200, 45, side=55), "pass"),
        (beam(300, 25, "; support: continuous; redistribution: 15 %"), "pass"),
        (beam(300, 25, "; support: continuous; redistribution: 16 %"), "fail"),
        (beam(300, 25, "; support: continuous"), "fail"),
        (beam(300, 25), "fail"),
        (beam(400, 60).replace("bottom, left, right", "all"), "not_verified"),
        (beam(400, 60, "; forces fire { My: 250 kNm }"), "fail"),
    ],
)
def test_beams_for_90_minutes(fields, verdict):
    assert member(fields, "R90").verdict == verdict


def test_the_axis_distance_follows_the_critical_temperature():
    spare = member(beam(400, 30).replace("bars: 3", "bars: 3; utilisation: 0.75"), "R90")
    assert [value(spare, "theta_bars"), value(spare, "a_min")] == pytest.approx([561.4, 28.9], abs=0.05)
    strained = member(beam(400, 50, "; forces fire { My: 160 kNm }"), "R90")
    k_s = 160e6 / (300 * pi * (450 - 0.514 * 300 * pi * 500 / 1.15 / 8000) * 500)
    assert value(strained, "Delta_a") == pytest.approx(0.1 * (150 - 375 * (1 - k_s)))


@pytest.mark.parametrize(
    ("fields", "minutes"),
    [
        ("100 mm; axis_distance: 30 mm", 90),
        ("99 mm; axis_distance: 30 mm", 60),
        ("200 mm; axis_distance: 20 mm", 60),
        ("200 mm; axis_distance: 20 mm; support: four_edges; aspect: 1.5", 120),
        ("200 mm; axis_distance: 20 mm; support: four_edges; aspect: 2", 90),
    ],
)
def test_slabs(fields, minutes):
    result = one(f"slab S {{ material: C25/30; thickness: {fields} }}\nrequire REI60 for S")
    assert (result.verdict, result.resistance_time) == ("pass", pytest.approx(minutes, abs=0.02))


def test_results_verify():
    members = [
        column(mu=0),
        column(mu=0, more="; method: din_4102"),
        column(mu=0, bars=6).replace("rect(300 mm, 300 mm)", "round(320 mm)"),
        beam(300, 50, "; forces design { My: 99 kNm }"),
    ]
    verifies(
        "".join(f"member M{index} {{ {fields} }}\n" for index, fields in enumerate(members)) + "require R60 for all"
    )


def test_a_side_distance_may_be_given():
    fields = beam(400, 35).replace("; side_distance: 60 mm", "")
    assert member(f'{fields}; given {{ a_side: 60 mm; reason: "drawing" }}', "R90").verdict == "pass"
