"""Walls and floors. Expected values are written out from the standard's formulas and tables."""

from math import sqrt

import pytest

import fireclause
from tests.support import ROOT, member, one, ratio, refusal, said, value
from tests.verifying import findings, verifies

A, F, VOID = "gypsum_A(12.5 mm)", "gypsum_F(15 mm)", "void(95 mm)"
PLY, CHIP, WOOD = "plywood(12 mm, 450 kg/m3)", "particleboard(20 mm, 600 kg/m3)", "wood(19 mm, 400 kg/m3)"
ROCK, GLASS = "rock_wool(145 mm, 26 kg/m3)", "glass_wool(145 mm, 20 kg/m3)"
STUD = "material: C24; section: rect(45 mm, 145 mm); buckling_length: 2.5 m; forces fire { N: -2 kN }"
JOIST = "material: C24; section: rect(60 mm, 145 mm); forces fire { My: 1 kNm }"


def text(layers, fields="joints: backed", rating="EI15", kind="wall"):
    return f"{kind} W {{ layers: {', '.join(layers)}; {fields} }}\nrequire {rating} for W"


def built(*arguments, **options):
    return one(text(*arguments, **options))


@pytest.mark.parametrize(
    ("layers", "minutes"),
    [
        ([F], 21),
        ([A, VOID], 17.5),
        ([A, VOID, A], 17.5 * 0.8 + 5 + 17.5 * 0.7),
        ([F, VOID, F], 21 * 0.8 + 7.5 + 21 * 0.7),
        ([PLY, VOID, PLY], 11.4 * 0.8 + 5 + 11.4 * 0.6),
        ([CHIP, ROCK, CHIP], 22 * 0.94 + 29 + 22 * 3.9),
        ([WOOD, GLASS, WOOD], 9.5 * 0.92 + 14.5 + 9.5 * 0.67),
        ([F, GLASS, F], 21 * 0.84 + 14.5 * 2 + 21 * 0.88),
        ([F, "rock_wool(195 mm, 50 kg/m3)", F], 21 * 0.84 + 39 * 1.1 * 1.5 + 21 * 4.9),
        ([PLY, PLY, VOID, PLY, PLY], 11.4 * 2.8 + 5),
        ([A, A, VOID, A, A], 17.5 * 3.3 + 5),
        ([A, PLY, VOID, PLY, A], 17.5 * 1.7 + 11.4 * 1.6 + 5),
        ([PLY, A, VOID, A, PLY], 11.4 * 1.7 + 17.5 * 1.4 + 5),
        ([PLY, PLY, ROCK, PLY, PLY], 11.4 * 3.8 + 29),
        ([A, A, ROCK, A, A], 17.5 * 4 + 29),
        ([A, PLY, ROCK, PLY, A], 17.5 * 2.2 + 11.4 * 1.8 + 29),
        ([PLY, A, ROCK, A, PLY], 11.4 * 2.5 + 17.5 * 1.6 + 29),
    ],
)
def test_insulation_time(layers, minutes):
    assert value(built(layers), "t_ins") == pytest.approx(minutes)


@pytest.mark.parametrize(
    ("board", "fields", "minutes"),
    [
        (F, "joints: filled", 21),
        (F, "services: no", 21 * 0.15),
        (F, "joint_type: a", 21 * 0.2),
        (CHIP, "joints: filled", 22 * 0.2),
        *((CHIP, f"joint_type: {row}", 22 * k) for row, k in zip("abcde", (0.2, 0.3, 0.4, 0.4, 0.6), strict=True)),
        (WOOD, "joints: open", 9.5),
    ],
)
def test_joints(board, fields, minutes):
    assert value(built([board], fields), "t_ins") == pytest.approx(minutes)


def test_the_exposed_board_of_a_floor_counts_less():
    assert value(built([A, VOID, A], kind="floor"), "t_ins") == pytest.approx(17.5 * 0.64 + 5 + 17.5 * 0.7)


def test_the_worse_side_governs_unless_one_is_named():
    layers = [F, VOID, PLY]
    assert value(built(layers), "t_ins") == pytest.approx(11.4 * 0.8 + 5 + 21 * 0.6)
    assert value(built(layers, "joints: backed; fire_side: first"), "t_ins") == pytest.approx(16.8 + 7.5 + 11.4 * 0.7)


@pytest.mark.parametrize(
    ("layers", "fields", "rating", "clause"),
    [
        ([F, ROCK, F], "joints: filled", "EI90", "E.2.2(1)"),
        ([A, "void(250 mm)", A], "joints: filled", "EI15", "E.2.2(4)"),
        (["gypsum_F(18 mm)", VOID, F], "joints: filled", "EI15", "E.2.3(1)"),
        (["plywood(20 mm, 400 kg/m3)"], "joints: backed", "EI15", "E.2.2(2)"),
        ([A, "rock_wool(95 mm, 20 kg/m3)", A], "joints: filled", "EI15", "E.2.2(3)"),
        ([A, A, VOID, A], "joints: filled", "EI60", "E.1(3)"),
        ([A, VOID, A], "joints: filled", "E60", "E.1(2)"),
        ([A, VOID, A], "joints: filled", "REI30", "5.1(1)"),
        ([A, VOID, A], "joints: filled", "R30", "5.1(1)"),
        ([A, VOID, A], "joints: filled; separating: no", "EI30", "5.1(1)"),
        ([A, VOID, A], "joints: filled; separating: no", "F30", "5.1(1)"),
        ([A, VOID, A], "joints: filled", "F30-A", "building law"),
        ([F, ROCK, F], f"joints: filled; {STUD.replace('-2', '0')}", "REI30", "5.1(1)"),
        ([F, ROCK, F], f"joints: filled; {STUD.replace('145', '195')}", "REI30", "C.1(1)"),
        ([F, ROCK, VOID, F], f"joints: filled; separating: yes; {STUD}", "R30", "5.2(1)P"),
        ([F, ROCK, F], f"joints: filled; separating: yes; {STUD}", "R90", "C.1(1)"),
    ],
)
def test_what_cannot_be_shown_is_not_verified(layers, fields, rating, clause):
    result = built(layers, fields, rating)
    assert result.verdict == "not_verified"
    assert clause in said(result)


def test_a_member_does_not_separate():
    assert member("material: C24; section: round(500 mm); forces fire { N: 1 kN }", "REI30").verdict == "not_verified"


def test_class_F_asks_for_what_the_wall_does():
    def checks(fields):
        return {check.name for check in built([F, ROCK, F], f"joints: filled; {fields}", "F30").checks}

    assert {"insulation", "compression"} & checks("services: no") == {"insulation"}
    assert {"insulation", "compression"} <= checks(STUD)


TESTED = "failure_time: 40 min; fastener_length"


@pytest.mark.parametrize(
    ("board", "fields", "depth"),
    [
        (A, "", 1.2675 * 1.756 * 24),
        (F, "", 1.2675 * 2.008 * 17),
        (F, f"{TESTED}: 60 mm;", 1.2675 * (0.9405 * 12 + 2.44 * 5)),
        (F, f"{TESTED}: 60 mm; joint_configuration: 1;", 1.2675 * (0.8045 * 12 + 2.44 * 5)),
        (F, f"{TESTED}: 25 mm;", 1.2675 * 2.008 * 17),
        ("plywood(20 mm, 450 kg/m3)", "", 1.2675 * 1.576 * 29),
    ],
)
def test_charring_in_a_filled_cavity(board, fields, depth):
    result = built([board, ROCK, board], f"joints: filled; separating: yes; {fields} {STUD}", "R45")
    assert value(result, "d_char") == pytest.approx(depth)
    assert value(result, "k_mod_c_fi") == pytest.approx(0.55 - 0.40 * depth / 145)
    assert value(result, "k_mod_E_fi") == pytest.approx(0.60 - 0.84 * depth / 145)


def test_a_joist_in_a_filled_cavity():
    depth = 1.1 * 1.5 * 0.65 * 2.008 * 2
    strength = (0.68 - 0.49 * depth / 145) * 1.25 * 24
    result = built([F, ROCK, CHIP], f"joints: filled; {JOIST}", "R30", "floor")
    assert ratio(result, "bending") == pytest.approx(1e6 / (10 * (145 - depth) ** 2) / strength, rel=1e-3)


def test_under_R_alone_a_wall_burns_on_both_sides():
    depth = 1.2675 * 2.008 * 2
    result = built([F, ROCK, F], f"joints: filled; buckling_length_z: 0.8 m; {STUD}", "R30")
    assert value(result, "h_ef") == pytest.approx(145 - 2 * depth)
    assert value(result, "k_mod_c_fi") == pytest.approx(0.39 - 1.62 * depth / 145)
    assert value(result, "k_mod_E_fi") == pytest.approx(0.37 - 1.87 * depth / 145)
    assert value(result, "k_mod_E_z_fi") == pytest.approx(0.44 - 2.18 * depth / 145)


def test_with_glass_wool_the_stud_fails_with_the_lining():
    result = built([F, GLASS, F], f"joints: filled; {STUD}", "REI30")
    assert (result.verdict, result.resistance_time) == ("fail", pytest.approx(28, abs=0.02))


@pytest.mark.parametrize(
    ("board", "spacing", "narrow", "side"),
    [
        (A, 400, 0.8 * (3 + 12) + 7, 0.8 * 12 + 7 * (0.3 + 0.7 * 6 / 15)),
        (A, 600, 0.8 * (2 + 14) + 7, 0.8 * 14 + 7 * (0.3 + 0.7 * 7 / 15)),
        (F, 600, 0.8 * 4 + 7, 0.8 * 4 + 7),
        ("plywood(25 mm, 450 kg/m3)", 600, 0.8 * 18 + 7, 0.8 * 18 + 7 * (0.3 + 0.7 * 9 / 15)),
    ],
)
def test_charring_beside_a_void(board, spacing, narrow, side):
    result = built([board, "void(145 mm)", CHIP], f"joints: filled; spacing: {spacing} mm; {JOIST}", "R30", "floor")
    assert (value(result, "h_ef"), value(result, "b_ef")) == pytest.approx((145 - narrow, 60 - 2 * side))


def test_a_thin_light_board_chars_faster():
    board = "wood(15 mm, 400 kg/m3)"
    result = built([board, "void(145 mm)", board], f"separating: yes; {STUD}", "R15")
    assert value(result, "t_f") == pytest.approx(15 / (0.9 * sqrt(450 / 400) * sqrt(20 / 15)) - 4)


@pytest.mark.parametrize(("board", "spacing", "clause"), [(A, 700, "7.1.1(1)"), ("gypsum_A(8.5 mm)", 625, "7.1.1(2)")])
def test_detailing(board, spacing, clause):
    result = built([board, VOID, board], f"joints: filled; spacing: {spacing} mm")
    assert result.verdict == "fail"
    assert clause in said(result)


def test_bad_layers_are_refused():
    assert "did you mean `gypsum_A`" in refusal(text(["gipsum_A(12 mm)"]))
    assert "thickness, density" in refusal(text([A, "rock_wool(95 mm)", A]))
    assert "odd number" in refusal(text(["clt(20 mm, 20 mm)"]))


def test_results_verify():
    assert findings(fireclause.check(*sorted((ROOT / "examples" / "timber_house").glob("*.fire")))).differences == []
    verifies(text([A, PLY, ROCK, PLY, A], "joint_type: e"))
    verifies(text([F, "void(145 mm)", F], f"joints: filled; {TESTED}: 50 mm; {STUD}", "REI30"))


def test_a_stud_that_chars_on_one_side_is_warned_of_its_centroid():
    assert "centroid" in said(built([F, ROCK, F], f"joints: filled; {STUD}", "REI30"))


def test_shear_in_a_filled_cavity_takes_the_factor_for_compression():
    result = built(
        [F, ROCK, CHIP], JOIST.replace("My: 1 kNm", "My: 1 kNm; Vz: 2 kN") + "; joints: filled", "R30", "floor"
    )
    assert value(result, "k_mod_v_fi") == pytest.approx(0.55 - 0.40 * 1.1 * 1.5 * 0.65 * 2.008 * 2 / 145)


def test_unstated_joints_of_wooden_boards_are_an_open_item():
    board = "plywood(21 mm, 450 kg/m3)"
    result = built([board, "void(145 mm)", board], f"separating: yes; {STUD}", "R15")
    assert [entry.clause for entry in result.ledger if entry.open and "2 mm" in entry.en] == ["EN 1995-1-2 3.4.3.1(3)"]
