"""Closed forms. The handbook's examples are among the validation cases."""

import pytest

from tests.support import one, ratio, value
from tests.verifying import verifies

PRESSED = "separating: yes; buckling_length: 2.5 m; forces fire { N: -50 kN }"
SAGGING, HOGGING = "forces fire { My: 5 kNm }", "forces fire { My: -5 kNm }"
GLUED, LINED = "gaps: 0 mm; fall_off: no", "joints: filled; failure_time: 45 min; fastener_length: 60 mm"


def text(kind, plies, fields, rating="R30", lining=""):
    layers = f"{lining}clt({', '.join(f'{ply} mm' for ply in plies)})"
    return f"{kind} P {{ layers: {layers}; material: C24; {fields} }}\nrequire {rating} for P"


@pytest.mark.parametrize(("ply", "fields", "depth"), [(20, GLUED, 39), (20, "gaps: 0 mm", 58), (30, "gaps: 3 mm", 61)])
def test_fall_off(ply, fields, depth):
    assert value(one(text("floor", [ply] * 5, f"{fields}; {SAGGING}", "R60")), "d_char") == pytest.approx(depth)


@pytest.mark.parametrize(
    ("kind", "plies", "fields", "bare", "lined"),
    [
        ("floor", [30] * 3, SAGGING, 6.7, 10),
        ("floor", [30] * 3, HOGGING, 8.1, 13.5),
        ("wall", [30] * 3, f"fire_side: first; {PRESSED}", 7.55, 13.5),
        ("floor", [18] * 5, SAGGING, 10.9, 11.5),
        ("floor", [28] * 5, SAGGING, 11.4, 10),
        ("floor", [20] * 5, HOGGING, 16, 18),
    ],
)
def test_zero_strength_layer(kind, plies, fields, bare, lined):
    found = [value(one(text(kind, plies, fields, lining=lining)), "d_0") for lining in ("", "gypsum_A(15 mm), ")]
    assert found == pytest.approx([bare, lined])


def test_only_plies_along_the_span_carry():
    """30.5 mm are lost, which leaves two plies of 20 mm with their centres 40 mm apart."""
    modulus = 2 * (1000 * 20**3 / 12 + 20_000 * 20**2) / 30
    result = one(text("floor", [20] * 5, f"{GLUED}; {SAGGING}"))
    assert ratio(result, "bending") == pytest.approx(5e6 / modulus / (1.15 * 24), rel=1e-3)


@pytest.mark.parametrize(
    "written",
    [
        text("wall", [20] * 9, PRESSED),
        text("floor", [20] * 5, f"gaps: 8 mm; {SAGGING}"),
        text("floor", [20] * 5, SAGGING, "REI30"),
    ],
)
def test_limits(written):
    assert one(written).verdict == "not_verified"


def test_a_panel_that_burns_through_fails():
    assert one(text("floor", [20] * 3, SAGGING, "R90")).verdict == "fail"


def test_a_wall_verifies():
    verifies(text("wall", [30] * 5, PRESSED))
