"""Expected values are the closed forms of elastic stability, as in Timoshenko and Gere."""

from math import pi, sqrt, tan

import pytest
from scipy.optimize import brentq

import fireclause
from tests.support import said, value
from tests.verifying import verifies

HEAD = """action dead { type: permanent }
template T {
  material: GL24h; section: rect(240 mm, 240 mm); lateral_buckling_length: restrained
  buckling_length_y: from_frame; buckling_length_z: restrained
}
require R30 for all
"""
EI, HEIGHT = 1.15 * 9600 * 184**4 / 12, 4000  # after 30 min


def portal(support, load, column=""):
    return f"""{HEAD}frame F {{
      node a {{ at: 0 m, 0 m; support: {support} }}; node d {{ at: 6 m, 0 m; support: {support} }}
      node b {{ at: 0 m, 4 m; load dead {{ down: {load} N }} }}
      node c {{ at: 6 m, 4 m; load dead {{ down: {load} N }} }}
      member left {{ like: T; from: a; to: b; {column} }}; member right {{ like: T; from: d; to: c; {column} }}
      member beam {{ like: T; from: b; to: c }}
    }}"""


def mast(down, right=0, leaning=0):
    prop = f"""node c {{ at: 4 m, 4 m; load dead {{ down: {leaning} N }} }}; node d {{ at: 4 m, 0 m; support: pinned }}
      member link {{ like: T; from: b; to: c; hinges: both }}
      member prop {{ like: T; from: d; to: c; hinges: both }}"""
    return f"""{HEAD}frame F {{
      node a {{ at: 0 m, 0 m; support: fixed }}
      node b {{ at: 0 m, 4 m; load dead {{ down: {down} N; right: {right} N }} }}
      member post {{ like: T; from: a; to: b }}
      {prop if leaning else ""}
    }}"""


def first(text):
    return fireclause.check(text).results[0]


@pytest.mark.parametrize(
    ("support", "equation", "between"),
    [("pinned", lambda u: u * tan(u) - 4, (0.1, 1.57)), ("fixed", lambda u: u / tan(u) + 4, (1.58, 3.14))],
)
def test_a_portal(support, equation, between):
    """The beam holds each column with 6 EI / 6 m, which is 4 EI / 4 m. The closed form has no axial strain."""
    u = brentq(equation, *between)
    left = first(portal(support, 20e3))
    assert value(left, "alpha_cr") == pytest.approx(u**2 * EI / HEIGHT**2 / 20e3, rel=0.002)
    assert value(left, "l_fi_y") == pytest.approx(pi / u * HEIGHT, rel=0.005)  # the imperfection adds a little force
    verifies(portal(support, 20e3))


def test_a_member_that_leans_on_another_counts():
    u = brentq(lambda u: tan(u) / u - (10 + 30) / 30, 0.1, 1.57)
    assert value(first(mast(10e3, leaning=30e3)), "alpha_cr") == pytest.approx(u**2 * EI / HEIGHT**2 / 10e3, rel=0.002)


@pytest.mark.parametrize("right", [1000, -1000])
def test_below_ten_the_forces_are_of_second_order_with_the_worse_imperfection(right):
    u = HEIGHT * sqrt(50e3 / EI)
    post = first(mast(50e3, right))
    assert abs(value(post, "M_y_fi")) == pytest.approx((1000 + 50e3 / 200) * HEIGHT * tan(u) / u, rel=1e-4)
    assert (post.verdict, post.resistance_time, "second-order" in said(post)) == ("pass", None, True)


def test_from_ten_on_they_are_of_first_order():
    post = first(mast(10e3, 1000))
    assert (abs(value(post, "M_y_fi")), value(post, "alpha_cr") > 10) == (pytest.approx(4e6), True)


def test_a_frame_that_sways_over_fails_in_every_member():
    assert {result.verdict for result in fireclause.check(mast(10e3, leaning=200e3)).results} == {"fail"}


@pytest.mark.parametrize(("load", "verdict"), [(5e3, "pass"), (20e3, "not_verified")])
def test_a_stated_length_that_is_too_short(load, verdict):
    left = first(portal("pinned", load, "buckling_length_y: 4 m"))
    assert (left.verdict, "longer buckling length" in said(left)) == (verdict, True)


def test_a_bar_that_buckles_between_its_ends_is_left_to_its_own_check():
    text = mast(400e3).replace("support: fixed", "support: pinned").replace("4 m;", "4 m; support: vertical_roller;")
    post = first(text)
    assert (value(post, "alpha_cr"), value(post, "l_fi_y")) == (1000, HEIGHT)


def strut(name, x, load, pieces, section="rect(240 mm, 240 mm)"):
    """9 m long between pins, in so many members."""
    ends = {0: "support: pinned", pieces: f"support: vertical_roller; load dead {{ down: {load} kN }}"}
    nodes = (f"node {name}{n} {{ at: {x} m, {9 * n / pieces} m; {ends.get(n, '')} }}" for n in range(pieces + 1))
    members = (
        f"member {name}_{n} {{ like: T; section: {section}; from: {name}{n}; to: {name}{n + 1} }}"
        for n in range(pieces)
    )
    return "\n".join([*nodes, *members, ""])


@pytest.mark.parametrize("pieces", [2, 3, 5])
@pytest.mark.parametrize("neighbour", [1, 30])
def test_a_divided_strut_keeps_its_length_whatever_buckles_first(pieces, neighbour):
    text = f"{HEAD}frame F {{\n{strut('a', 0, 60, pieces)}{strut('b', 5, neighbour, 2, 'rect(180 mm, 180 mm)')}}}"
    lengths = [value(result, "l_fi_y") for result in fireclause.check(text).results[:pieces]]
    assert all(8990 < length < 9900 for length in lengths), lengths


def test_a_load_part_way_up_is_not_taken_too_lightly():
    """A mast with its load at half its height buckles like one of that height."""
    text = mast(0).replace("from: a; to: b", "from: a; to: b; load dead { point: 50 kN; at: 2 m }")
    assert value(first(text), "alpha_cr") <= pi**2 * EI / HEIGHT**2 / 50e3


def test_wind_on_a_column_needs_its_direction():
    text = "action wind { type: wind }\n" + portal("fixed", 5e3, "load wind { line: 1 kN/m%s }")
    assert {result.verdict for result in fireclause.check(text.replace("%s", "")).results} == {"not_verified"}
    assert first(text.replace("%s", "; direction: right")).verdict == "pass"


def test_a_bracket_does_not_shorten_a_strut():
    bracket = "node x%d { at: 0.3 m, %d m }; member y%d { like: T; from: a%d; to: x%d }\n"
    text = f"{HEAD}frame F {{\n{strut('a', 0, 60, 3)}{bracket % (1, 3, 1, 1, 1)}{bracket % (2, 6, 2, 2, 2)}}}"
    assert value(fireclause.check(text).results[1], "l_fi_y") == pytest.approx(9000, rel=0.002)


def test_a_heated_frame_is_tried_for_sway_at_every_moment():
    """The tube heats before the post that it is tied to, which compresses it early in the fire and pulls it later."""
    text = """action dead { type: permanent }
    template T { material: S235; buckling_length_y: from_frame; buckling_length_z: restrained }
    frame F {
      analysis: heated
      node a { at: 0 m, 0 m; support: pinned }; node b { at: 3 m, 0 m }
      node c { at: 6 m, 0 m; support: roller; load dead { right: 9 kN } }; node d { at: 12 m, 0 m; support: pinned }
      member one { like: T; section: CHS 88.9x5; from: a; to: b }
      member two { like: T; section: CHS 88.9x5; from: b; to: c }
      member far { like: T; section: round(200 mm); from: c; to: d; hinges: both }
    }
    require R15 for all"""
    assert "must not sway over" in said(first(text))


def test_no_critical_temperature_lies_beyond_the_stability_of_the_frame():
    """With alpha_cr = 12 at 350 °C the frame sways over at k_E = 0.75 / 12, which is 925 °C."""
    steel = 'material: S355; section: HEB 200; given { theta_a: 350 °C; reason: "coated" }; buckling_length_y: 4 m'
    u = brentq(lambda u: u * tan(u) - 4, 0.1, 1.57)
    text = portal("pinned", round(u**2 * 0.75 * 210e3 * 5696e4 / HEIGHT**2 / 12))
    text = text.replace("material: GL24h; section: rect(240 mm, 240 mm)", steel).replace(
        "buckling_length_y: from_frame;", ""
    )
    left = first(text)
    assert (left.verdict, value(left, "alpha_cr")) == ("pass", pytest.approx(12, rel=0.01))
    assert "theta_cr" not in left.values
