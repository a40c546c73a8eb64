"""Expected values are closed forms of EN 1995-1-2 3.4, worked out apart from the code."""

from itertools import pairwise
from math import sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fireclause.checking.plan import read_plan
from fireclause.dsl.source import Source
from fireclause.engine.scope import Scope
from tests.support import member, one, refusal, said, value
from tests.verifying import verifies

TIE = "material: GL24h; section: rect(400 mm, 400 mm); forces fire { N: 50 kN }"
WOOL = 0.07 * 30 * sqrt(36)


def text(lining, minutes=60, fields="protection: L"):
    return f"lining L {{ {lining} }}\nmember M {{ {TIE}; {fields} }}\nrequire R{minutes} for M"


@pytest.mark.parametrize(
    ("lining", "t_ch", "t_f", "d_char"),
    [
        ("layers: gypsum_A(15 mm); joints: filled", 28, 28, 25 + 0.7 * (32 - 25 / 1.4)),
        ("layers: gypsum_H(15 mm)", 19, 19, 25 + 0.7 * (41 - 25 / 1.4)),
        ("layers: gypsum_A(15 mm); joints: backed", 19, 19, 25 + 0.7 * (41 - 25 / 1.4)),
        ("layers: gypsum_A(9.5 mm); joints: filled", 12.6, 12.6, 0.7 * 60),  # t_a = 2 t_f: back on the bare line
        ("layers: gypsum_A(15 mm), gypsum_A(12.5 mm); joints: filled", 45.5, 45.5, 1.4 * 14.5),
        ("layers: gypsum_F(15 mm); joints: filled", 28, 28, 25 + 0.7 * (32 - 25 / 1.4)),
        (
            "layers: gypsum_F(15 mm); joints: filled; failure_time: 50 min",
            28,
            50,
            25 + 0.7 * (10 - (25 - 0.511 * 22) / 1.4),
        ),
        ("layers: gypsum_F(15 mm); joints: filled; failure_time: 20 min", 20, 20, 25 + 0.7 * (40 - 25 / 1.4)),
        ("layers: gypsum_F(15 mm), gypsum_F(10 mm); joints: filled; failure_time: 70 min", 50.4, 70, 0.82 * 0.7 * 9.6),
        ("layers: gypsum_F(15 mm), gypsum_A(10 mm); joints: filled; failure_time: 70 min", 42, 70, 0.7 * 18),
        ("layers: wood(45 mm, 450 kg/m3)", 50, 50, 14),
        ("layers: plywood(5 mm, 450 kg/m3)", 2.5, 2.5, 42),
        ("layers: OSB(36 mm, 648 kg/m3)", 48, 48, 1.4 * 12),
        ("layers: rock_wool(50 mm, 36 kg/m3)", WOOL, WOOL, 42),
        ("layers: rock_wool(50 mm, 36 kg/m3); failure_time: 90 min", WOOL, 90, 0.6 * 0.7 * (60 - WOOL)),
        ("layers: rock_wool(30 mm, 100 kg/m3); failure_time: 90 min", 7, 90, 0.84 * 0.7 * 53),
    ],
)
def test_each_kind_of_lining(lining, t_ch, t_f, d_char):
    result = one(text(lining))
    assert [value(result, symbol) for symbol in ("t_ch", "t_f", "d_char")] == pytest.approx(
        [t_ch, t_f, d_char], abs=2e-3
    )


def test_no_faster_phase_once_25_mm_have_charred_behind_the_lining():
    result = one(text("layers: gypsum_F(15 mm); joints: filled; failure_time: 90 min", 120))
    assert value(result, "d_char") == pytest.approx(0.73 * 0.7 * 62 + 0.7 * 30)


@pytest.mark.parametrize(("thickness", "k_0"), [(20, 15 / 42), (10, 15 / 20)])
def test_k_0_follows_the_start_of_charring_only_beyond_20_minutes(thickness, k_0):
    assert value(one(text(f"layers: gypsum_A({thickness} mm); joints: filled", 15)), "k_0") == pytest.approx(k_0)


@pytest.mark.parametrize(("length", "t_f"), [(50, 50), (30, 28 + 5 / (0.73 * 0.7))])
def test_short_fasteners_end_the_lining_early(length, t_f):
    lining = f"layers: gypsum_F(15 mm); joints: filled; failure_time: 50 min; fastener_length: {length} mm"
    assert value(one(text(lining)), "t_f") == pytest.approx(t_f)


@pytest.mark.parametrize(
    ("lining", "clause"),
    [
        ("layers: gypsum_A(15 mm); fastener_length: 24 mm", "3.4.3.4(4)"),
        ("layers: rock_wool(50 mm, 25 kg/m3)", "3.4.3.2(3)"),
        ("layers: rock_wool(19 mm, 50 kg/m3)", "3.4.3.2(3)"),
    ],
)
def test_outside_the_rules_nothing_is_credited(lining, clause):
    result = one(text(lining))
    assert "t_ch" not in result.values
    assert clause in said(result)


def test_each_face_chars_by_its_own_lining_and_values_hold_the_worst():
    both = text("layers: gypsum_F(20 mm); joints: filled", 30, "exposed: bottom, left, right; protection_left: L")
    result = one(both)
    assert [value(result, symbol) for symbol in ("b_ef", "h_ef", "d_ef")] == pytest.approx([400 - 28 - 5, 372, 28])
    assert "failure_time" in said(result)
    verifies(both)
    assert one(both.replace("for M", "for M { also: d_ef <= 10 mm }")).verdict == "fail"


def test_a_lining_that_cannot_count_is_refused():
    assert "does not reach the top" in refusal(text("layers: gypsum_A(15 mm)", 30, "exposed: left; protection_top: L"))
    assert "takes a `failure_time`" in refusal(text("layers: gypsum_A(15 mm); failure_time: 60 min"))
    assert "a lining is of boards" in refusal(text("layers: glass_wool(50 mm, 20 kg/m3)"))


def test_a_lining_on_a_connection_gives_its_start_of_charring():
    joint = """connection J { fastener: dowel; diameter: 12 mm; joins: timber_timber; material: GL24h
        side_thickness: 60 mm; characteristic_resistance: 100 kN; protection: L; lined: all; forces fire { V: 30 kN } }
        require R60 for J"""
    # By (6.7) the bare joint lasts 33.6 min, so (6.2) asks for t_ch of 43.2 min.
    verdicts = [one(f"lining L {{ layers: gypsum_A({h} mm); joints: filled }}\n{joint}").verdict for h in (20, 21)]
    assert verdicts == ["fail", "pass"]


@given(
    st.sampled_from(["gypsum_A({} mm)", "gypsum_F({} mm)", "OSB({} mm, 600 kg/m3)", "rock_wool(2{} mm, 30 kg/m3)"]),
    st.integers(6, 30),
    st.none() | st.integers(5, 120),
    st.sampled_from(["filled", "open"]),
)
def test_char_depth_is_continuous_and_never_falls(layer, thickness, failure, joints):
    stays = f"; failure_time: {failure} min" if failure and layer.startswith(("gypsum_F", "rock")) else ""
    joints = joints if layer.startswith("gypsum") else "filled"
    lining = f"layers: {layer.format(thickness)}; joints: {joints}{stays}"
    plan = read_plan([Source("test", text(lining).encode())])
    element = Scope(plan.setting.book, plan.facts(plan.tasks[0]))
    depths = [element.at("t", half / 2)["d_char"].value for half in range(300)]
    assert depths[0] == 0
    assert all(0 <= later - earlier <= 1.4 / 2 + 1e-9 for earlier, later in pairwise(depths))


@pytest.mark.parametrize(
    ("material", "beta_n", "beta_0"),
    [
        ("like: C24", 0.8, 0.65),
        ("like: D40; species: hardwood", 0.55, 0.5),
        ("like: D40", 0.8, 0.65),
        ("like: D40; species: beech", 0.8, 0.65),
        ("like: D18; species: hardwood; rho_k: 370 kg/m3", 0.625, 0.575),
        ("like: C24; product: LVL; rho_k: 480 kg/m3", 0.7, 0.65),
    ],
)
def test_table_3_1(material, beta_n, beta_0):
    fields, before = TIE.replace("GL24h", "own"), f"material own {{ {material} }}"
    assert value(member(fields, before=before), "d_char") == pytest.approx(30 * beta_n)
    assert value(member(fields + "; charring: one_dimensional", before=before), "d_char") == pytest.approx(30 * beta_0)


def test_rounded_corners_against_a_grid():
    fields = "material: C24; section: rect(200 mm, 300 mm); exposed: bottom, left, right; charring: one_dimensional"
    result = member(fields + "; lateral_buckling_length: 3 m; forces fire { N: 9 kN; My: 9 kNm }", "R60")
    b, h, r = 200 - 2 * 46, 300 - 46, 39
    y, z = np.meshgrid(np.arange(0.1, b, 0.2), np.arange(0.1, h, 0.2))
    inside = z[np.hypot(np.maximum(r - np.minimum(y, b - y), 0), np.maximum(r - z, 0)) <= r]
    area = inside.size * 0.04
    assert value(result, "A_ef") == pytest.approx(area, rel=1e-4)
    assert value(result, "W_y_ef") == pytest.approx(area * inside.var() / inside.mean(), rel=1e-4)


@pytest.mark.parametrize(
    ("width", "rating", "exposed", "verdict"),
    [
        (119, "R30", "all", "pass"),
        (118, "R30", "all", "not_verified"),
        (80, "R15", "all", "pass"),
        (79, "R15", "all", "not_verified"),
        (79, "R15", "bottom", "not_verified"),
        (79, "R15", "left", "pass"),
    ],
)
def test_b_min(width, rating, exposed, verdict):
    fields = TIE.replace("rect(400", f"rect({width}") + f"; exposed: {exposed}; charring: one_dimensional"
    assert member(fields, rating).verdict == verdict
