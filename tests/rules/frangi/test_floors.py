"""Expected values were worked out from the report's formulas apart from this code."""

import pytest

from fireclause.validation import element
from tests.support import member, one, ratio, refusal, said, value
from tests.verifying import verifies

HEAD = "material W { like: GL24h; f_t_0_k: 18 N/mm2; f_c_0_k: 22 N/mm2; E_0_mean: 11000 N/mm2; rho_k: 370 kg/m3 }\n"
HEAD += "material B { like: C30/37; E_cm: 35000 N/mm2 }\n"
BEAMS = "section: rect(180 mm, 240 mm); boarding: 20 mm"
SCREWS = "screws { pair_spacing: 60 mm; side_cover: 50 mm; stiffness: ultimate }"
GROOVES = "grooves { spacing: 400 mm; length: 150 mm; depth: 20 mm; glued_length: 80 mm; dowels: 1 }"
FORCES = "forces fire { My: 20 kNm; Vz: 14 kN }"


def text(*fields, rating="R60"):
    common = "span: 5.21 m; spacing: 700 mm; material: W; concrete: B; slab: 80 mm"
    return f"{HEAD}composite_floor F {{ {common}; {'; '.join(fields)} }}\nrequire {rating} for F"


def values(written, *symbols, part=None):
    scope = element(written)
    return [(scope.group(part)[0] if part else scope)[symbol].value for symbol in symbols]


@pytest.mark.parametrize(
    ("cover", "t", "k_F", "k_K"),
    [
        (40, 30, 0.6524, 0.5852),
        (40, 60, 0.1035, 0.0533),
        (50, 60, 0.3624, 0.1867),
        (60, 60, 0.552, 0.4182),
        (88, 60, 1, 1),
        (80, 90, 0.481, 0.3026),
    ],
)
def test_screws_by_their_side_cover(cover, t, k_F, k_K):
    written = text(BEAMS.replace("180", "240"), SCREWS.replace("50 mm", f"{cover} mm"), FORCES, rating=f"R{t}")
    assert values(written, "k_F", "k_K", "T_k", "K_pair") == pytest.approx([k_F, k_K, 12560, 12000], rel=1e-3)


def test_screws_in_the_char_fail():
    assert one(text(BEAMS, SCREWS.replace("50 mm", "30 mm"), FORCES)).verdict == "fail"


@pytest.mark.parametrize(
    ("width", "t", "k_h", "T_k"),
    [(80, 20, 0.5078, 28180), (120, 30, 0.7353, 43610), (160, 30, 1, 63340), (180, 60, 0.7188, 54030)],
)
def test_grooves_in_a_beam_have_the_sign_of_4_33(width, t, k_h, T_k):
    written = text(BEAMS.replace("180", str(width)), GROOVES, FORCES, rating=f"R{t}")
    assert values(written, "k_embed", "T_k_fi") == pytest.approx([k_h, T_k], rel=2e-4)


def test_timber_that_shears_off_loses_the_dowel():
    assert values(text(BEAMS, GROOVES, FORCES).replace("22 N", "24 N"), "T_k_fi") == pytest.approx([42300])


@pytest.mark.parametrize(("t", "below", "k_s"), [(30, 10, 0.775), (30, 40, 1), (60, 10, 0.4938), (90, 70, 0.8159)])
def test_table_6_3_is_in_percent(t, below, k_s):
    written = text(f"deck: {100 + below} mm", GROOVES, FORCES, rating=f"R{t}")
    assert values(written, "F_dowel") == pytest.approx([k_s * 14940], rel=3e-4)


def test_gamma_is_not_that_of_annex_B():
    cold = element(text(BEAMS, SCREWS.replace("ultimate", "service"), "forces design { My: 1 kNm; Vz: 1 kN }")).group(
        "cold state"
    )[0]
    assert cold["gamma_of"].value(80) == pytest.approx(0.68327, abs=1e-5)


def test_the_compressed_depth_of_case_C11():
    given = 'given { theta_slab: 20 °C; beta_side: 0.67 mm/min; beta_bottom: 0.71 mm/min; reason: "measured" }'
    written = text(BEAMS, SCREWS, "forces fire { My: 22.99 kNm; Vz: 14.32 kN }", given, rating="R65")
    found = values(written, "x_c", "gamma_joint", "sigma_2_N", "sigma_2_M", "tau_2", "T_d")
    assert found == pytest.approx([26.51, 0.3682, 6.51, 11.46, 0.820, 3590], rel=2e-3)


@pytest.mark.parametrize(("share", "moment"), [(0.3001, 64.11), (0.5, 78.30), (2, 109.44)])
def test_the_partial_connection(share, moment):
    given = f'given {{ k_cold: 1; f_cd: 60 N/mm2; T_cold: {share * 479.8 / 6:.4f} kN; reason: "case C9" }}'
    written = text(BEAMS, GROOVES, "interlayer: yes", "forces design { My: 50 kNm; Vz: 1 kN }", given)
    assert values(written, "M_R_partial", part="cold state") == pytest.approx([moment * 1e6], rel=5e-4)


def test_the_cold_check_is_advice_and_leaves_the_values_of_the_fire():
    result = one(text(BEAMS, SCREWS, "forces design { My: 33 kNm; Vz: 26 kN; storage: no }"))
    soft = one(text(BEAMS, SCREWS, "creep_concrete: 3; creep_timber: 0.6", "forces design { My: 90 kNm; Vz: 1 kN }"))
    assert (value(result, "b_ef"), result.verdict, 0.5 < ratio(result, "cold_design") < 1.5) == (82, "pass", True)
    assert "the floor at 20 °C: advice not met" in said(soft)


def test_beyond_60_minutes_the_slab_needs_a_temperature():
    fields = "deck: 160 mm", GROOVES, FORCES
    plain, heated = (one(text(*fields, more, rating="R90")) for more in ("", "heating: field"))
    assert (plain.verdict, "heating: field" in said(plain), plain.holds_until) == (
        "not_verified",
        True,
        pytest.approx(60, abs=0.02),
    )
    assert (heated.verdict, 300 < value(heated, "theta_slab") < 600) == ("pass", True)
    assert one(text(*fields, "heating: field", rating="REI90")).verdict == "not_verified"


@pytest.mark.parametrize(
    "change",
    [
        ("180 mm, 240", "120 mm, 400"),
        ("boarding: 20", "boarding: 18"),
        ("slab: 80", "slab: 50"),
        ("; Vz: 14 kN", ""),
        ("My: 20", "My: -20"),
        ("stiffness", "bottom_cover: 60 mm; stiffness"),
        ("stiffness", "pair_distance: 30 mm; stiffness"),
        ("stiffness", "widest_spacing: 300 mm; stiffness"),
        ("for F", "for F under external"),
        ("like: GL24h", "like: D40"),
    ],
)
def test_the_method_keeps_to_its_conditions(change):
    assert one(text(BEAMS, SCREWS, FORCES).replace(*change)).verdict == "not_verified"


def test_the_slip_modulus_must_be_chosen_and_a_weak_adhesive_warns():
    assert "state `slip_modulus` or `stiffness`" in refusal(
        text(BEAMS, SCREWS.replace("; stiffness: ultimate", ""), FORCES)
    )
    assert "150 °C: advice not met" in said(one(text(BEAMS, SCREWS, FORCES, "adhesive_limit: 60 °C")))


@pytest.mark.parametrize(
    ("exposed", "x", "y", "theta"),
    [
        ("bottom", 50, 90, 35.12),
        ("bottom, left, right", 50, 120, 132.65),
        ("all", 90, 120, 56.18 + 180 * (42 / 120) ** 3.25),
    ],
)
def test_the_temperature_profile(exposed, x, y, theta):
    fields = f"material: C24; section: rect(180 mm, 240 mm); exposed: {exposed}; forces fire {{ N: 1 kN }}"
    result = member(f"{fields}; probe {{ from_side: {x} mm; from_edge: {y} mm }}", "R60")
    assert value(result, "theta_probe") == pytest.approx(theta, abs=0.01)


@pytest.mark.parametrize("fields", [(BEAMS, SCREWS), (BEAMS, GROOVES), ("deck: 140 mm", GROOVES)])
def test_results_verify(fields):
    verifies(text(*fields, "forces design { My: 30 kNm; Vz: 20 kN }", rating="REI30"))
