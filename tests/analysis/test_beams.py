"""Expected values are closed forms of statics, worked by hand."""

from math import cos, radians, sin

import pytest

import fireclause
from tests.support import member, ratio, refusal, said, value
from tests.verifying import verifies

ACTIONS = """action dead { type: permanent }
action store { type: imposed; category: E; psi_1: 1; psi_2: 1 }
action snow { type: snow; psi_1: 1; psi_2: 1 }
action wind { type: wind; psi_1: 1; psi_2: 1 }
"""
TIMBER = "material: GL24h; section: rect(160 mm, 360 mm); exposed: bottom, left, right"
HELD = f"{TIMBER}; lateral_buckling_length: restrained"
W_EF = 104 * 332**2 / 6  # after 30 min
F_M = 1.15 * 24


def beam(fields):
    return member(fields, before=ACTIONS)


def text(fields):
    return f"{ACTIONS}member M {{ {fields} }}\nrequire R30 for all"


def moment(result):
    """The greatest of all cases, in kNm."""
    return ratio(result, "bending") * W_EF * F_M / 1e6


# The coefficients of equal spans as handbooks tabulate them; they follow from the equation of three moments.
@pytest.mark.parametrize(
    ("spans", "action", "M_B", "least_A", "most_A", "most_B"),
    [
        (2, "dead", 0.125, 0.375, 0.375, 1.25),
        (3, "dead", 0.100, 0.400, 0.400, 1.10),
        (4, "dead", 0.107, 0.393, 0.393, 1.143),
        (5, "dead", 0.105, 0.395, 0.395, 1.132),
        (2, "store", 0.125, -0.063, 0.438, 1.25),
        (3, "store", 0.117, -0.050, 0.450, 1.20),
        (4, "store", 0.121, -0.054, 0.446, 1.223),
        (5, "store", 0.120, -0.053, 0.447, 1.218),
    ],
)
def test_tabulated_coefficients(spans, action, M_B, least_A, most_A, most_B):
    outcome = fireclause.check(text(f"{HELD}; span: {', '.join(['4 m'] * spans)}; load {action} {{ line: 1 kN/m }}"))
    A, B, *_ = outcome.statics[0].supports
    found = [moment(outcome.results[0]) / 16, A.least_in_fire.y / 4e3, A.most_in_fire.y / 4e3, B.most_in_fire.y / 4e3]
    assert found == pytest.approx([M_B, least_A, most_A, most_B], abs=0.00051)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("cantilever: 2 m; load dead { point: 5 kN }", 10),
        ("cantilever: 3 m; load dead { line: 0 kN/m, 2 kN/m }", 6),
        ("span: 6 m; load dead { line: 0 kN/m, 9 kN/m }", 9 * 36 / (9 * 3**0.5)),
        ("span: 6 m; load dead { line: 10 kN/m; from: 2 m; to: 4 m }", 25),
        ("span: 6 m; spacing: 2 m; load dead { area: 5 kN/m2; from: 3 m }", 22.5**2 / 20),
        ("span: 4 m; overhang_start: 2 m; load dead { point: 3 kN; at: 0 m }", 6),
        ("span: 4 m, 6 m; load dead { line: 4 kN/m }", 4 * (64 + 216) / 80),
        ("span: 4 m, 4 m; load dead { point: 16 kN; at: 2 m }", 13),
    ],
)
def test_the_greatest_moment(fields, expected):
    assert moment(beam(f"{HELD}; {fields}")) == pytest.approx(expected)
    verifies(text(f"{HELD}; {fields}"))


def test_the_governing_case_names_its_pattern():
    result = beam(f"{HELD}; span: 4 m, 4 m, 4 m; load store {{ line: 9 kN/m }}")
    assert "store on span 1 + span 2" in result.case or "store on span 2 + span 3" in result.case


@pytest.mark.parametrize(
    ("action", "in_plan"), [("snow", 1), ("store", 1), ("dead", 1 / cos(radians(40))), ("wind", cos(radians(40)) ** -2)]
)
def test_each_action_lies_on_a_rafter_in_its_own_way(action, in_plan):
    result = beam(f"{HELD}; span: 4 m; pitch: 40°; load {action} {{ line: 3 kN/m }}")
    assert value(result, "M_y_fi") == pytest.approx(in_plan * 6e6)


@pytest.mark.parametrize(
    ("action", "about_y", "about_z"),
    [
        ("dead", cos(radians(25)), sin(radians(25))),
        ("snow", cos(radians(25)), sin(radians(25))),
        ("wind", 1, 0),
    ],
)
def test_a_purlin_bends_about_both_axes(action, about_y, about_z):
    result = beam(f"{HELD}; span: 4 m; tilt: 25°; spacing: 1 m; load {action} {{ area: 3 kN/m2 }}")
    weak = abs(value(result, "M_z_fi")) if "M_z_fi" in result.values else 0
    assert [value(result, "M_y_fi"), weak] == pytest.approx([about_y * 6e6, about_z * 6e6])


@pytest.mark.parametrize(
    "forces", ["fire { N: -100 kN; My: -2 kNm; Mz: -1 kNm }", "dead { N: 100 kN; My: 2 kNm; Mz: 1 kNm }"]
)
def test_an_eccentricity_never_relieves(forces):
    column = "material: GL24h; section: rect(240 mm, 240 mm); buckling_length: 2 m; lateral_buckling_length: 2 m"
    result = beam(f"{column}; eccentricity_z: 50 mm; eccentricity_y: 20 mm; forces {forces}")
    assert [abs(value(result, "M_y_fi")), abs(value(result, "M_z_fi"))] == pytest.approx([7e6, 3e6])


@pytest.mark.parametrize(
    ("edge", "loads", "is_checked"),
    [
        ("top", "span: 6 m; load dead { line: 2 kN/m }", False),
        ("bottom", "span: 6 m; load dead { line: 2 kN/m }", True),
        ("top", "span: 6 m; load dead { line: 2 kN/m }; load wind { line: -3 kN/m }", True),
        ("top", "span: 6 m, 6 m; load dead { line: 2 kN/m }", True),
        ("top", "cantilever: 2 m; load dead { line: 2 kN/m }", True),
    ],
)
def test_lateral_buckling_is_checked_where_the_free_edge_is_compressed(edge, loads, is_checked):
    result = beam(f"{TIMBER}; held: {edge}; {loads}")
    assert (result.verdict, "lateral_buckling" in [check.name for check in result.checks]) == ("pass", is_checked)


@pytest.mark.parametrize(("spans", "relies"), [("6 m", False), ("6 m, 6 m", True)])
def test_restrained_says_where_it_relies_on_the_bottom_edge(spans, relies):
    assert ("bottom edge" in said(beam(f"{HELD}; span: {spans}; load dead {{ line: 2 kN/m }}"))) is relies


def test_actions_of_one_exclusive_name_never_act_together():
    loads = f"{HELD}; span: 4 m; load snow {{ line: 3 kN/m }}; load wind {{ line: 2 kN/m }}"
    apart = text(loads).replace("type: snow", "type: snow; exclusive: a")
    assert "excludes none" in fireclause.check(apart).warnings[-1].en
    apart = apart.replace("type: wind", "type: wind; exclusive: a")
    assert [moment(fireclause.check(each).results[0]) for each in (text(loads), apart)] == pytest.approx([10, 6])


def test_a_wall_takes_forces_per_metre():
    wall = """wall W { layers: gypsum_F(15 mm), rock_wool(145 mm, 30 kg/m3), gypsum_F(15 mm); joints: filled
      spacing: 600 mm; services: no; material: C24; section: rect(60 mm, 145 mm); buckling_length: 2.6 m
      forces fire { N: -20 kN/m } }\nrequire REI30 for W"""
    assert value(fireclause.check(wall).results[0], "N_fi") == pytest.approx(-12e3)
    assert "`spacing`" in refusal(wall.replace("spacing: 600 mm; ", ""))


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ("span: 4 m; cantilever: 1 m", "`overhang_end`"),
        ("overhang_end: 1 m", "needs a `span`"),
        ("span: 4 m, 4 m; load dead { point: 1 kN }", "say with `at`"),
        ("span: 4 m; load dead { line: 1 kN/m; to: 5 m }", "beyond the end"),
        ("span: 4 m; load dead { line: 1 kN/m; from: 3 m; to: 2 m }", "beyond `from`"),
        ("span: 4 m; carries: B.A", "where this support stands"),
        ("span: 4 m; carries: B.A at 5 m", "must lie on the `span`"),
        ("span: 4 m; carries: M.A at 1 m", "in a circle"),
        ("carries: B.A, B.A", "stands twice"),
        ("span: 4 m; pitch: 9°; tilt: 9°", "not both"),
        ("span: 4 m, 4 m; load dead { line: 1 kN/m }; forces dead { My: 1 kNm }", "no other forces"),
    ],
)
def test_what_cannot_be_analysed_is_refused(fields, words):
    assert words in refusal(text(f"{HELD}; {fields}"))


@pytest.mark.parametrize("supports", ["span: 4 m", "span: 4 m, 4 m", "cantilever: 2 m", "span: 4 m; overhang_end: 1 m"])
def test_forces_by_action_count_on_every_beam(supports):
    result = beam(f"{HELD}; {supports}; buckling_length: 4 m; forces dead {{ N: -500 kN }}; forces fire {{ N: -1 kN }}")
    assert value(result, "N_fi") == -500e3


def test_stated_forces_may_act_in_the_overhang():
    fields = "material: GL24h; section: rect(100 mm, 500 mm); span: 1 m; overhang_end: 4 m"
    stated, loaded = (
        beam(f"{fields}; {acting}") for acting in ("forces fire { My: -20 kNm }", "load dead { point: 5 kN; at: 5 m }")
    )
    assert stated.utilisation == pytest.approx(loaded.utilisation)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (f"{HELD}; cantilever: 2 m; buckling_length: 2 m; forces fire {{ N: -5 kN }}", "twice the cantilever"),
        (f"{HELD}; cantilever: 1 m; notch {{ remaining_depth: 300 mm }}; load dead {{ point: 5 kN }}", "a notch must"),
        (
            f"{TIMBER}; span: 4 m; overhang_end: 2 m; load_position: tension_edge; forces fire {{ My: -1 kNm }}",
            "steady",
        ),
        (
            "material: S235; section: HEB 400; span: 4 m, 4 m; load_position: tension_edge; load dead { line: 1 kN/m }",
            "no one tension edge",
        ),
    ],
)
def test_what_the_supports_contradict_is_not_verified(fields, words):
    result = beam(fields)
    assert (result.verdict, words in said(result)) == ("not_verified", True)


def test_a_sagging_load_does_not_hide_the_hogging_of_an_eccentricity():
    fields = "material: GL24h; section: rect(100 mm, 500 mm); exposed: bottom, left, right; held: top; span: 8 m"
    fields += (
        "; buckling_length_y: 8 m; buckling_length_z: restrained; eccentricity_z: 250 mm; forces dead { N: -50 kN }"
    )
    assert beam(f"{fields}; load dead {{ line: 1.6 kN/m }}").utilisation == pytest.approx(beam(fields).utilisation)


def test_exclusive_is_no_flag():
    assert "name of a group" in refusal(text(HELD).replace("type: wind", "type: wind; exclusive: no"))


@pytest.mark.parametrize("size", [5, -5])
def test_a_cantilever_that_sags_warns(size):
    result = beam(f"{TIMBER}; held: top; cantilever: 2 m; forces fire {{ My: {size} kNm }}")
    assert ("as under uplift" in said(result)) is (size > 0)


def test_a_tiny_load_does_not_shorten_an_eccentric_cantilever():
    fields = f"{TIMBER}; cantilever: 4 m; buckling_length: 8 m; eccentricity_z: 300 mm; forces dead {{ N: 45 kN }}"
    with_load, without = (beam(f"{fields}{more}") for more in ("; load dead { line: 1 N/m }", ""))
    assert ratio(with_load, "lateral_buckling") >= ratio(without, "lateral_buckling")


@pytest.mark.parametrize("at", ["0 m", "5 m"])
def test_a_load_on_a_support_shears_the_end(at):
    result = beam(f"{HELD}; span: 5 m; load dead {{ line: 2 kN/m; to: 5 m }}; load dead {{ point: 30 kN; at: {at} }}")
    assert abs(value(result, "V_z_fi")) == pytest.approx(35e3)


def test_the_pitch_lengthens_a_rafter_under_stated_forces():
    rafter, level = (
        beam(f"material: GL24h; section: rect(100 mm, 500 mm); {shape}; forces fire {{ My: 9 kNm }}")
        for shape in ("span: 3 m; pitch: 60°", "span: 6 m")
    )
    assert (rafter.verdict, rafter.utilisation) == (level.verdict, pytest.approx(level.utilisation))
