"""Section 6. Expected values are closed forms from the standard, worked out apart from the code."""

from math import exp, log

import pytest

from tests.support import one, ratio, refusal, said, value

LOAD = "characteristic_resistance: 100 kN; forces fire { V: 5 kN }"
WOOD = "joins: timber_timber; side_thickness: 80 mm"
DOWEL = f"fastener: dowel; diameter: 12 mm; {WOOD}"
SLOTTED = "joins: steel_timber; side_thickness: 80 mm; plate_thickness: 3 mm"
OUTER = (
    "fastener: bolt; diameter: 16 mm; joins: outer_plates; plate_material: S235; plate_thickness: 10 mm;"
    "plate_width: 100 mm; characteristic_resistance: 400 kN; forces fire { V: 30 kN }"
)
SCREWS = "fastener: screw; characteristic_resistance: 10 kN; forces fire { N: 2 kN }"


def text(fields, minutes=30, before=""):
    return f"{before}\nconnection J {{ material: GL24h; {fields} }}\nrequire R{minutes} for J\n"


def joint(fields, minutes=30, before=""):
    return one(text(fields, minutes, before))


@pytest.mark.parametrize(
    ("fastener", "minutes"), [("nail", 15), ("screw", 15), ("bolt", 15), ("dowel", 20), ("connector", 15)]
)
def test_table_6_1(fastener, minutes):
    result = joint(f"fastener: {fastener}; diameter: 4 mm; {WOOD}; method: simplified")
    assert (result.verdict, value(result, "t_d_fi")) == ("fail", minutes)
    assert result.resistance_time == pytest.approx(minutes, abs=0.02)


@pytest.mark.parametrize(
    ("fields", "minutes", "clause"),
    [
        (f"fastener: nail; diameter: 2.7 mm; {WOOD}; method: simplified", 15, "6.2.1.1(1)"),
        (f"fastener: screw; diameter: 3.4 mm; {WOOD}; method: simplified", 15, "6.2.1.1(1)"),
        ("fastener: bolt; joins: timber_timber; side_thickness: 44 mm; method: simplified", 15, "6.2.1.1(1)"),
        (f"{DOWEL}; method: simplified; a_fi: 35 mm", 45, "6.2.1.1(2)"),
        (f"fastener: dowel; diameter: 10 mm; {WOOD}; {LOAD}", 15, "6.2.2.1(2)"),
        (f"fastener: dowel; diameter: 20 mm; joins: timber_timber; side_thickness: 59 mm; {LOAD}", 15, "6.2.2.1(1)"),
        (f"{DOWEL}; {LOAD}; cover: 99 mm; extra_end_distance: 300 mm; extra_edge_distance: 99 mm", 90, "6.1(1)"),
        (f"fastener: dowel; diameter: 12 mm; {SLOTTED}; {LOAD}", 30, "`plate_width`"),
        (f"fastener: nail; {SLOTTED.replace('3 mm', '1 mm')}; plate_width: 300 mm; {LOAD}", 15, "6.2.1.3(1)"),
        ("fastener: dowel; side_thickness: 80 mm; method: simplified", 15, "`joins`"),
        (f"{DOWEL}; forces fire {{ V: 5 kN }}", 15, "`characteristic_resistance`"),
        (OUTER, 15, "`plate_buckling_length`"),
        (f"{SCREWS}; a_1: 40 mm; a_2: 39 mm; a_3: 60 mm", 30, "6.4(3)"),
        (f"{SCREWS}; a_1: 40 mm; a_2: 80 mm; a_3: 59 mm", 30, "6.4(3)"),
        (f"{SCREWS}; a_1: 200 mm; a_2: 300 mm; a_3: 300 mm", 90, "6.1(1)"),
    ],
)
def test_beyond_a_limit_or_without_an_input_nothing_is_verified(fields, minutes, clause):
    result = joint(fields, minutes)
    assert result.verdict == "not_verified"
    assert clause in said(result)


@pytest.mark.parametrize(
    ("fields", "verdict"),
    [
        (f"{DOWEL}; a_fi: 10.6 mm", "pass"),  # 0.7 · 1.5 · (30 − 20) = 10.5
        (f"{DOWEL}; a_fi: 10.4 mm", "fail"),
        (f"{DOWEL}; extra_thickness: 20 mm; extra_end_distance: 20 mm", "fail"),
        ("fastener: dowel; joins: timber_timber; side_thickness: 55 mm; a_fi: 11 mm", "fail"),
        (f"fastener: nail; diameter: 3 mm; {WOOD}; heads: flush; a_fi: 15.8 mm", "pass"),  # 15.75
        (f"fastener: nail; diameter: 3 mm; {WOOD}; a_fi: 30 mm", "fail"),
        (f"fastener: bolt; {WOOD}; a_fi: 30 mm", "fail"),
        (f"fastener: bolt; {WOOD}; cover: 16 mm; extra_end_distance: 16 mm; extra_edge_distance: 16 mm", "pass"),
        (f"fastener: bolt; {WOOD}; cover: 15 mm; extra_end_distance: 16 mm; extra_edge_distance: 16 mm", "fail"),
        (f"fastener: bolt; {WOOD}; cover: 40 mm", "fail"),
    ],
)
def test_larger_sizes_and_cover_by_the_simplified_rules(fields, verdict):
    assert joint(f"{fields}; method: simplified").verdict == verdict


@pytest.mark.parametrize(
    ("fastener", "joins", "k", "longest"),
    [
        ("nail", WOOD, 0.08, 20),
        ("screw", WOOD, 0.08, 20),
        ("bolt", WOOD, 0.065, 30),
        ("bolt", SLOTTED, 0.085, 30),
        ("dowel", WOOD, 0.04, 40),
        ("dowel", SLOTTED, 0.085, 30),
        ("connector", WOOD, 0.065, 30),
        ("projecting_dowel", WOOD, 0.065, 30),
        ("projecting_dowel", SLOTTED, 0.085, 30),
    ],
)
def test_table_6_3(fastener, joins, k, longest):
    fields = f"fastener: {fastener}; diameter: 12 mm; {joins}; {LOAD}" + "; plate_width: 300 mm" * (joins == SLOTTED)
    assert joint(fields, longest).utilisation == pytest.approx(5 / (115 * exp(-k * longest)))
    assert joint(fields, longest + 1).verdict == "not_verified"


def test_a_joint_that_falls_short_is_told_what_would_do():
    fields = f"{DOWEL}; characteristic_resistance: 100 kN; forces fire {{ V: -50 kN }}"
    result, lasts = joint(fields), log(115 / 50) / 0.04
    assert result.verdict == "fail"
    assert result.resistance_time == pytest.approx(lasts, abs=0.02)
    assert value(result, "a_fi") == pytest.approx(1.05 * (30 - lasts))
    assert all(words in said(result) for words in ("9.636 mm of `cover`", "19.59 min", "5.013 min"))
    mended = joint(f"{fields}; cover: 9.7 mm; extra_end_distance: 9.7 mm; extra_edge_distance: 9.7 mm")
    assert (mended.verdict, mended.messages) == ("pass", [])


def test_beyond_30_minutes_the_ends_need_twice_as_much():
    result = joint(f"{DOWEL}; {LOAD}; cover: 42 mm; extra_end_distance: 63 mm; extra_edge_distance: 42 mm", 60)
    assert value(result, "t_bare") == pytest.approx(60 - 31.5 / 1.05)


@pytest.mark.parametrize(
    ("lining", "bare"),
    [
        ("all; start_of_charring: 48 min", 12 / 0.5),
        ("all; start_of_charring: 70 min", 0),
        ("all; start_of_charring: 48 min; type_F_until: 60 min", 12 / 1.2),
        ("all; start_of_charring: 48 min; type_F_until: 59 min", 12 / 0.5),
        ("sides; start_of_charring: 48 min; extra_end_distance: 63 mm; extra_edge_distance: 40 mm", 60 - 31.5 / 1.05),
    ],
)
def test_lined_joints(lining, bare):
    assert joint(f"{DOWEL}; {LOAD}; lined: {lining}", 60).utilisation == pytest.approx(5 / 115 / exp(-0.04 * bare))


def test_a_lining_by_the_simplified_rules():
    result = joint(f"{DOWEL}; method: simplified; lined: all; start_of_charring: 28 min", 60)
    assert (result.verdict, result.resistance_time) == ("fail", pytest.approx(28 + 0.5 * 20, abs=0.02))


def test_a_thin_lining_does_no_harm():
    assert value(joint(f"{DOWEL}; {LOAD}; lined: all; start_of_charring: 5 min"), "t_bare") == 30


def test_larger_sizes_for_nails_by_6_8():
    nails = f"fastener: nail; heads: flush; {WOOD}; {LOAD}"
    assert value(joint(nails), "a_fi") == pytest.approx(0.7 * (30 - 20))
    assert value(joint(f"{nails}; a_fi: 14 mm"), "eta") == pytest.approx(exp(-0.08 * 10))
    assert joint(f"{nails}; a_fi: 60 mm", 31).verdict == "not_verified"


@pytest.mark.parametrize(("minutes", "bolts"), [(30, 23 * exp(-1.95)), (35, 0)])
def test_bolts_add_to_dowels(minutes, bolts):
    result = joint(f"{DOWEL}; {LOAD}; bolt_resistance: 20 kN", minutes)
    assert result.utilisation == pytest.approx(5 / (115 * exp(-0.04 * minutes) + bolts))


@pytest.mark.parametrize(
    ("plate", "minutes", "verdict"),
    [
        ("200 mm", 30, "pass"),
        ("199 mm", 30, "fail"),
        ("120 mm; unprotected_edges: 2", 30, "pass"),
        ("119 mm; unprotected_edges: 2", 30, "fail"),
        ("280 mm", 60, "pass"),
        ("279 mm; unprotected_edges: 2", 60, "fail"),
        *(
            (f"99 mm; plate_gap: {d} mm", t, v)
            for d, t, v in [(21, 30, "pass"), (20, 30, "fail"), (61, 60, "pass"), (60, 60, "fail")]
        ),
        *(
            (f"99 mm; plate_strip: {d} mm", t, v)
            for d, t, v in [(11, 30, "pass"), (10, 30, "fail"), (31, 60, "pass"), (30, 60, "fail")]
        ),
    ],
)
def test_slotted_in_plates(plate, minutes, verdict):
    plugs = "cover: 50 mm; extra_end_distance: 100 mm; extra_edge_distance: 50 mm; method: simplified"
    assert joint(f"fastener: dowel; {SLOTTED}; {plugs}; plate_width: {plate}", minutes).verdict == verdict


def test_an_open_gap_does_not_protect_a_thick_plate():
    fields = f"fastener: dowel; {SLOTTED.replace('3 mm', '4 mm')}; plate_width: 99 mm; plate_gap: 70 mm"
    assert joint(f"{fields}; method: simplified", 15).verdict == "fail"


@pytest.mark.parametrize(("contact", "factor"), [("yes", 120), ("no", 220)])
def test_outer_plates_heat_up_as_steel(contact, factor):
    result = joint(f"{OUTER}; plate_buckling_length: tension; plate_contact: {contact}", 15)
    assert value(result, "A_m_V") == pytest.approx(factor)
    assert 550 < value(result, "theta_a") < 739  # the gas has 739 °C
    assert ratio(result, "fastener_shear") == pytest.approx(30 / (1.05 * 400 * exp(-0.085 * 15)))


def test_outer_plates_in_tension_and_compression():
    hot = f'{OUTER}; given {{ theta_a: 600 °C; reason: "test" }}; plate_buckling_length:'
    assert ratio(joint(f"{hot} tension", 15), "steel_plates") == pytest.approx(30 / (2 * 235 * 0.47))
    # λ = 200/(2.887 · 93.9) · √(0.47/0.31) = 0.9084, φ = 1.2078, χ = 0.4990
    assert ratio(joint(f"{hot} 200 mm", 15), "steel_plates") == pytest.approx(30 / (2 * 235 * 0.47 * 0.4990), rel=1e-3)


def test_protected_outer_plates():
    plates = f"{OUTER}; plate_buckling_length: tension; extra_end_distance: 30 mm; extra_edge_distance: 30 mm"
    covered = joint(f"{plates}; cover: 26.3 mm")  # 0.7 · 1.5 · (30 − 5) = 26.25
    assert (ratio(covered, "steel_plates"), value(covered, "t_bare")) == pytest.approx((30 / 470, 5))
    assert "26.25 mm" in said(joint(f"{plates}; cover: 26 mm"))
    spray = "insulation s { fit: contour; thickness: 30 mm; conductivity: 0.1 W/mK;"
    spray += "density: 0 kg/m3; specific_heat: 0 J/kgK }"
    assert value(joint(f"{plates}; plate_protection: s", before=spray), "theta_a") < 400


@pytest.mark.parametrize(
    ("a_1", "a_2", "eta"), [(25, 65, 3.08 / 11), (40, 80, 18.92 / 29), (60, 100, 1), (40, 40, 16.22 / 30.5)]
)
def test_screws_in_withdrawal(a_1, a_2, eta):
    result = joint(f"{SCREWS}; a_1: {a_1} mm; a_2: {a_2} mm; a_3: 90 mm")
    assert result.utilisation == pytest.approx(2 / (10.5 * eta))


def test_screws_in_the_char_fail():
    assert joint(f"{SCREWS}; a_1: 18 mm; a_2: 60 mm; a_3: 60 mm").verdict == "fail"


@pytest.mark.parametrize(
    ("forces", "kN"),
    [("forces design { V: 50 kN; storage: no }", 30), ("forces g { V: 20 kN }; forces q { V: 10 kN }", 23)],
)
def test_forces_come_as_for_members(forces, kN):
    actions = "action g { type: permanent }\naction q { type: imposed; category: B }"
    assert value(
        joint(f"{DOWEL}; characteristic_resistance: 100 kN; {forces}", before=actions), "V_fi"
    ) == pytest.approx(kN * 1e3)


# EN 1995-1-1 8.2 with d = 12, f_u = 360, ρ_k = 385: M = 69071 Nmm, f_h = 27.782 along and 18.158 across the grain.
@pytest.mark.parametrize(
    ("fields", "newtons"),
    [
        (
            "joins: timber_timber; side_thickness: 80 mm; middle_thickness: 100 mm; side_angle: 0°; middle_angle: 0°",
            7804,
        ),
        (
            "joins: timber_timber; side_thickness: 50 mm; middle_thickness: 100 mm; side_angle: 0°; middle_angle: 0°",
            7204,
        ),
        ("joins: timber_timber; side_thickness: 80 mm; middle_thickness: 40 mm; side_angle: 0°", 4358),
        (f"{SLOTTED}; side_angle: 0°", 11037),
        (SLOTTED, 8413),
        *(
            (
                f"joins: outer_plates; plate_material: S235; plate_width: 99 mm;"
                f"middle_thickness: 100 mm; middle_angle: 0°; plate_thickness: {t} mm",
                f,
            )
            for t, f in [(6, 7804), (9, 9421), (12, 11037)]
        ),
    ],
)
def test_cold_resistance(fields, newtons):
    layout = "fastener: dowel; diameter: 12 mm; f_u_k: 360 MPa; rows: 2; per_row: 3; spacing: 60 mm"
    result = joint(f"{layout}; {fields}; forces fire {{ V: 1 kN }}")
    assert value(result, "R_k") == pytest.approx(2 * 2 * 3**0.9 * (60 / 156) ** 0.25 * newtons, rel=1e-3)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (f"{DOWEL}; forces fire {{ N: 1 kN }}", "is `V`"),
        ("fastener: screw; forces fire { N: 1 kN; V: 1 kN }", "at once"),
        (f"{DOWEL}; {LOAD}; rows: 2", "which is stated"),
        (f"{DOWEL}; rows: 2.5", "whole number"),
        (f"{DOWEL}; a_fi: 9 mm; cover: 9 mm", "cannot be combined"),
        (f"{DOWEL}; plate_gap: 9 mm", "slotted_plate"),
        ("fastener: bolt; joins: outer_plates", "need `plate_material`"),
        (f"{OUTER}; method: simplified", "side members of timber"),
    ],
)
def test_contradictions_are_refused(fields, words):
    assert words in refusal(text(fields))
