"""Expected values are worked out by hand in the tests."""

from math import pi, radians, sqrt, tan

import pytest

from tests.support import member, ratio, refusal, said, value
from tests.verifying import verifies

BEAM = "material: GL24h; section: rect(180 mm, 400 mm); lateral_buckling_length: restrained"
REDUCED = f"{BEAM}; exposed: bottom, left, right; method: reduced_properties"
CHORD = "material: old; section: rect(200 mm, 600 mm); lateral_buckling_length: restrained"
CHORD += "; apex { radius: 60.635 m; lamination: 50 mm; length: 9.845 m }"
OLD = "material old { like: GL28h; f_v_k: 2.5 N/mm2 }"
JOINTED = """material: C24; section: rect(120 mm, 200 mm); exposed: bottom, left, right; span: 5 m
lateral_buckling_length: restrained; load dead { line: 2 kN/m }
jointed { top: rect(120 mm, 100 mm); fasteners: %s; diameter: 12 mm; spacing: 100 mm; resistance: 3 kN }"""
DEAD = "action dead { type: permanent }"


def test_reduced_properties_take_a_factor_for_each_stress():
    result = member(f"{REDUCED}; buckling_length: 3 m; forces fire {{ My: 40 kNm; N: -50 kN }}")
    p_A = (2 * 0.379 + 0.138) / (0.138 * 0.379)
    found = [value(result, f"k_mod_{stress}_fi") for stress in "mcE"]
    assert found == pytest.approx([1 - p_A / 200, 1 - p_A / 125, 1 - p_A / 330])
    slenderness = 3000 * sqrt(12) / (138 * pi) * sqrt(found[1] * 24 / (found[2] * 9600))
    assert value(result, "lambda_rel_z") == pytest.approx(slenderness)


def test_reduced_properties_of_a_round_tie():
    result = member("material: C24; section: round(200 mm); method: reduced_properties; forces fire { N: 100 kN }")
    assert value(result, "k_mod_fi") == pytest.approx(1 - 4 / 0.152 / 330)


def test_the_factor_is_interpolated_up_to_20_minutes():
    result = member(f"{REDUCED}; forces fire {{ My: 40 kNm }}", "R15")
    assert value(result, "k_mod_fi") == pytest.approx(1 - 0.75 * (2 * 0.386 + 0.152) / (0.152 * 0.386) / 200)


def test_a_lined_member_does_not_interpolate():
    lining = "lining L { layers: gypsum_A(15 mm); joints: filled }"
    result = member(f"{REDUCED}; protection: L; forces fire {{ My: 40 kNm }}", "R15", lining)
    assert value(result, "k_mod_fi") == pytest.approx(1 - 0.98 / 0.072 / 200)


@pytest.mark.parametrize("change", [("GL24h", "D40"), ("bottom, left, right", "bottom, left")])
def test_reduced_properties_keep_to_their_scope(change):
    result = member(f"{REDUCED.replace(*change)}; forces fire {{ My: 1 kNm }}")
    assert (result.verdict, "4.2.3(1)" in said(result)) == ("not_verified", True)


@pytest.mark.parametrize(("needed", "verdict"), [("", "fail"), ("; required_area: 240 cm2", "pass")])
def test_a_notch_keeps_60_percent(needed, verdict):
    result = member(f"{BEAM}; notch {{ remaining_depth: 150 mm{needed} }}; forces fire {{ My: 1 kNm }}")
    assert (value(result, "A_notch_r"), result.verdict) == (138 * 108, verdict)


@pytest.mark.parametrize(("size", "verdict"), [(210, "fail"), (220, "pass")])
def test_a_brace_keeps_60_percent(size, verdict):
    """(size - 48)² / size² is 0.595 and 0.611."""
    result = member(f"material: C24; section: rect({size} mm, {size} mm); bracing {{ fixed_by: screws }}")
    assert result.verdict == verdict


@pytest.mark.parametrize(("storey", "length"), [("intermediate_storey", 1500), ("top_storey", 2100)])
def test_a_continuous_column(storey, length):
    result = member(f"{BEAM}; continuous: {storey}; storey_height: 3 m; forces fire {{ N: -50 kN }}")
    assert [value(result, "l_fi_y"), value(result, "l_fi_z")] == pytest.approx([length, length])
    assert "EN 1995-1-2 4.3.3(2)" in [entry.clause for entry in result.ledger if entry.open]


@pytest.mark.parametrize(("fasteners", "eta_f"), [("screws", 0.2), ("dowels", 0.67)])
def test_a_jointed_beam_by_the_gamma_method(fasteners, eta_f):
    result = member(JOINTED % fasteners, before=DEAD)
    K = eta_f * 2 / 3 * 420**1.5 * 12 / 23
    A_1, A_2 = 58 * 100, 58 * 169
    gamma = 1 / (1 + pi**2 * 11000 * A_1 * 100 / (K * 5000**2))
    a_2 = gamma * A_1 * 269 / (2 * (gamma * A_1 + A_2))
    a_1 = 269 / 2 - a_2
    I = A_1 * 100**2 / 12 + A_2 * 169**2 / 12 + gamma * A_1 * a_1**2 + A_2 * a_2**2
    assert value(result, "I_jointed") == pytest.approx(I)
    assert ratio(result, "bending") == pytest.approx(6.25e6 / I * (a_2 / (1.25 * 14.5) + 84.5 / 30))
    assert ratio(result, "joint_shear") == pytest.approx(gamma * A_1 * a_1 * 100 * 5000 / I / 3000)


def test_a_flange_that_stands_out_chars_from_below():
    result = member((JOINTED % "screws").replace("rect(120 mm, 100 mm)", "rect(300 mm, 30 mm)"), before=DEAD)
    assert (result.verdict, "burn through" in said(result)) == ("fail", True)


def test_a_jointed_beam_without_the_fasteners_resistance_is_not_verified():
    assert member((JOINTED % "dowels").replace("; resistance: 3 kN", ""), before=DEAD).verdict == "not_verified"


def test_a_pitched_cambered_beam():
    result = member(
        f"{BEAM}; apex {{ angle: 10°; radius: 5 m; lamination: 30 mm; length: 2 m }}; forces fire {{ My: 9 kNm }}"
    )
    T, x = tan(radians(10)), 344 / 5000
    k_l = (1 + 1.4 * T + 5.4 * T * T) + (0.35 - 8 * T) * x + (0.6 + 8.3 * T - 7.8 * T * T) * x * x + 6 * T * T * x**3
    k_p = 0.2 * T + (0.25 - 1.5 * T + 2.6 * T * T) * x + (2.1 * T - 4 * T * T) * x * x
    found = [value(result, symbol) for symbol in ("k_l", "k_p", "k_r", "k_dis")]
    assert found == pytest.approx([k_l, k_p, 0.76 + 4800 / 30 / 1000, 1.7])


@pytest.mark.parametrize(("edge", "shear", "across"), [("", 0.75 * 3.5, 0.5), ("; edge: compression", 1.5 * 3.5, 2.5)])
def test_a_tapered_edge(edge, shear, across):
    result = member(f"{BEAM}; taper {{ angle: 5°{edge} }}; forces fire {{ My: 20 kNm }}")
    T = tan(radians(5))
    k = (1 + (24 * T / shear) ** 2 + (24 * T * T / across) ** 2) ** -0.5
    assert result.utilisation == pytest.approx(20e6 / (124 * 344**2 / 6) / (k * 27.6))


def test_a_taper_must_leave_a_section_at_the_support():
    fields = f"{BEAM}; span: 9 m; taper {{ angle: 3° }}; load dead {{ line: 1 kN/m }}"
    text = f"{DEAD}\nmember M {{ {fields} }}\nrequire R30 for M"
    assert "leaves -72 mm of it at the support" in refusal(text)


@pytest.mark.parametrize(("depth", "advised"), [(600, True), (640, False)])
def test_combined_glulam_gets_advice(depth, advised):
    result = member(BEAM.replace("GL24h", "GL24c").replace("400", str(depth)) + "; forces fire { My: 50 kNm }")
    found = [(check.binding, check.utilisation) for check in result.checks if check.name == "combined_glulam"]
    assert found == [(False, pytest.approx(result.utilisation / 0.95))] * advised


GUIDE = "material: GL24h; section: rect(180 mm, 1100 mm); lateral_buckling_length: restrained; method: din_4102"
ROOF = f"{DEAD}\naction snow {{ type: snow; altitude: 100 m }}\naction roof {{ type: imposed; category: H }}"
LOADS = "span: 20 m; load dead { line: 2.5 kN/m }; load snow { line: 5 kN/m }; load roof { line: 0.75 kN/m }"


@pytest.mark.parametrize("forces", ["forces design { My: 545 kNm }", LOADS])
def test_the_design_guides_beam_by_din_4102(forces):
    result = member(f"{GUIDE}; {forces}", "F30-B", ROOF)
    assert value(result, "M_y_fi") == pytest.approx(354.3e6, rel=3e-3)
    assert value(result, "sigma_m_y_d") == pytest.approx(15.7, abs=0.05)
    assert value(result, "f_m_d_fi") == pytest.approx(27.6)


def test_results_verify():
    members = [f"{REDUCED}; forces fire {{ My: 4 kNm }}", JOINTED % "nails", f"{GUIDE}; {LOADS}"]
    members += [f"{CHORD}; forces fire {{ My: 9 kNm }}", f"{BEAM}; taper {{ angle: 4° }}; forces fire {{ My: 9 kNm }}"]
    members += [f"{BEAM}; notch {{ remaining_depth: 300 mm }}; bracing {{ fixed_by: bolts }}"]
    text = "\n".join(f"member M{index} {{ {fields} }}" for index, fields in enumerate(members))
    verifies(f"{ROOF}\n{OLD}\n{text}\nrequire R15 for all\nrequire R30 for all")


def test_a_notch_at_the_support_splits_by_k_v():
    beam = "material: GL24h; section: rect(180 mm, 600 mm); exposed: left, right"
    result = member(f"{beam}; notch {{ remaining_depth: 450 mm; distance: 150 mm }}; forces fire {{ Vz: 20 kN }}")
    # (6.62) of EN 1995-1-1, with α = 0.75 and no loss of depth.
    root = (0.75 * 0.25) ** 0.5 + 0.8 * 150 / 600 * (1 / 0.75 - 0.75**2) ** 0.5
    assert value(result, "k_v") == pytest.approx(6.5 / (600**0.5 * root))


def test_a_moved_centroid_never_relieves_and_is_left_out_only_as_a_departure():
    tie = "material: C24; section: rect(100 mm, 200 mm); exposed: bottom; lateral_buckling_length: restrained"
    results = [member(f"{tie}; forces fire {{ N: 100 kN; My: {moment} kNm }}") for moment in (2, -2)]
    assert [value(result, "M_y_shift") for result in results] == pytest.approx([100e3 * 31 / 2] * 2)
    assert results[0].utilisation == pytest.approx(results[1].utilisation)
    ignored = member(f"{tie}; centroid_shift: ignored; forces fire {{ N: 100 kN; My: 2 kNm }}")
    assert ignored.utilisation < results[0].utilisation
    assert "departure" in [note.kind for note in ignored.notes]
