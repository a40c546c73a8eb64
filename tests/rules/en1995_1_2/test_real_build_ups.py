"""Layers, panels, joints and products beyond the tables of the standard. The expected values are closed forms."""

import pytest

from tests.support import member, one, ratio, said, value

POST = "material: GL24h; section: 24/24 cm; buckling_length: 3 m; protection: l; forces fire { N: -100 kN }"
JOINT = """fastener: dowel; diameter: 12 mm; joins: slotted_plate; material: GL24h; side_thickness: 60 mm
plate_thickness: 8 mm; plate_width: 300 mm; forces fire { V: 20 kN }"""


@pytest.mark.parametrize(
    ("lining", "t_ch", "named"),
    [
        ("layers: gypsum_F(18 mm), OSB(15 mm, 600 kg/m3)", 2.8 * 18 - 14, "OSB 15 mm"),
        ("layers: gypsum_A(12.5 mm), gypsum_A(12.5 mm), gypsum_A(9.5 mm)", 2.8 * 1.5 * 12.5 - 14, "gypsum_A 9.5 mm"),
        ("layers: gypsum_fibre(15 mm)", 0, "gypsum_fibre 15 mm"),
    ],
)
def test_a_lining_counts_as_far_as_it_has_a_rule(lining, t_ch, named):
    found = member(POST, "R60", f"lining l {{ {lining}; joints: filled }}")
    assert (found.verdict, value(found, "t_ch"), named in said(found)) == ("pass", pytest.approx(t_ch), True)


@pytest.mark.parametrize(
    "lining", ["layers: rock_wool(10 mm, 20 kg/m3)", "layers: gypsum_F(15 mm); fastener_length: 20 mm"]
)
def test_a_lining_does_not_hold_back_what_passes_bare(lining):
    found = member(POST, "R60", f"lining l {{ {lining} }}")
    assert (found.verdict, value(found, "d_char"), "passes bare" in said(found)) == ("pass", pytest.approx(42), True)
    assert member(POST.replace("-100", "-900"), "R60", f"lining l {{ {lining} }}").verdict == "not_verified"


def test_annex_e_leaves_out_what_it_cannot_count():
    def floor(layers):
        return one(f"floor f {{ joints: filled; layers: {layers} }}\nrequire EI30 for f")

    plain = floor("gypsum_F(15 mm), rock_wool(145 mm, 50 kg/m3), OSB(22 mm, 600 kg/m3)")
    more = floor(
        "gypsum_F(15 mm), OSB(12 mm, 600 kg/m3), rock_wool(145 mm, 90 kg/m3), OSB(22 mm, 600 kg/m3), screed(50 mm)"
    )
    assert (more.verdict, value(more, "t_ins")) == ("pass", value(plain, "t_ins"))
    assert all(words in said(more) for words in ("OSB 12 mm", "screed 50 mm", "denser"))


def test_exposed_joists_char_as_a_member_does():
    found = one("""floor f { layers: void(240 mm), wood(60 mm, 450 kg/m3); material: C24; section: 12/24 cm
    spacing: 600 mm; lateral_buckling_length: 1 m; forces fire { My: 5 kNm } }\nrequire R30 for f""")
    assert (found.verdict, value(found, "b_ef"), value(found, "h_ef")) == ("pass", 120 - 62, 240 - 31)


def panel(kind, plies, forces, rating="R30"):
    return one(
        f"{kind} p {{ layers: clt({plies}); material: C24; gaps: 0 mm; fall_off: no; {forces} }}\n"
        f"require {rating} for all"
    )


def test_seven_bare_plies():
    """Swedish Wood's example 7.4.1 prints d_char = 39, d_0 = 25 and h_ef = 69 mm."""
    found = panel("floor", ", ".join(["19 mm"] * 7), "forces fire { My: 5 kNm }", "R60")
    assert [value(found, s) for s in ("d_char", "d_0")] == pytest.approx([39, 25], abs=0.5)
    assert 133 - value(found, "d_ef") == pytest.approx(69, abs=0.5)


def test_doubled_plies_both_carry():
    found = panel("floor", "double(40 mm, 40 mm), 20 mm, double(40 mm, 40 mm)", "forces fire { My: 5 kNm }")
    assert value(found, "h_net_ef") == pytest.approx(160 - 0.65 * 30 - (180 / 100 + 10))


def test_a_panel_burns_on_both_sides():
    found = panel("wall", "50 mm, 20 mm, 40 mm, 20 mm, 50 mm", "buckling_length: 3 m; forces fire { N: -100 kN }")
    assert found.cases[-1].endswith("one side only")
    assert value(found, "h_net_ef") == pytest.approx(140 - 2 * (0.65 * 30 + 180 / 15 + 10.5))
    assert value(found, "z_net") == pytest.approx(90)


def test_rolling_shear_binds():
    assert (
        panel("floor", "40 mm, 40 mm, 40 mm, 40 mm, 40 mm", "forces fire { My: 5 kNm; Vz: 150 kN }").verdict == "fail"
    )


def test_several_plates_count_their_weakest_plane():
    layout = "plates: 2; middle_thickness: 30 mm; rows: 2; per_row: 1; f_u_k: 360 N/mm2; side_angle: 0 °"
    found = one(f"connection c {{ {JOINT}; {layout} }}\nrequire R15 for c")
    assert value(found, "R_k") == pytest.approx(4 * 2 * 0.5 * 0.082 * 0.88 * 385 * 30 * 12)


@pytest.mark.parametrize(
    ("cover", "verdict"),
    [
        ("", "not_verified"),
        ("; lined: all; start_of_charring: 29 min", "not_verified"),
        ("; lined: all; start_of_charring: 30 min", "pass"),
    ],
)
def test_single_shear_must_not_char(cover, verdict):
    joint = "fastener: nail; diameter: 4 mm; joins: timber_timber; material: C24; side_thickness: 40 mm; shear: single"
    forces = "characteristic_resistance: 50 kN; forces fire { V: 5 kN }"
    assert one(f"connection c {{ {joint}; {forces}{cover} }}\nrequire R30 for c").verdict == verdict


def test_products():
    beam = "section: rect(133 mm, 400 mm); lateral_buckling_length: restrained; forces fire { My: 50 kNm; Vz: 20 kN }"
    resistance = 1.1 * (300 / 400) ** 0.15 * 44 * 77 * 344**2 / 6
    assert ratio(member(f"material: LVL 48 P; {beam}"), "bending") == pytest.approx(50e6 / resistance)
    assert member(f"material: LVL 32 P; {beam}").verdict == "not_verified"
    assert [value(member(f"material: {grade}; {beam}"), "f_m_k") for grade in ("S7", "S10", "S13")] == [16, 24, 30]
    beech = member(f"material: GL75; {beam.replace('400', '900')}")
    assert [value(beech, s) for s in ("beta_n", "f_v_d_fi")] == pytest.approx([0.7, 1.1 * 4.5 * (600 / 900) ** 0.13])


@pytest.mark.parametrize(("stud", "cavity", "verdict"), [(240, 240, "pass"), (100, 230, "not_verified")])
def test_deep_studs_and_twin_frames(stud, cavity, verdict):
    boards = "gypsum_F(15 mm), gypsum_F(15 mm)"
    wall = f"""wall w {{ method: additive; joints: filled; layers: {boards}, rock_wool({cavity} mm, 30 kg/m3), {boards}
    material: C24; section: rect(60 mm, {stud} mm); buckling_length: 2.7 m; forces fire {{ N: -10 kN }} }}"""
    assert one(f"{wall}\nrequire REI60 for w").verdict == verdict


def test_a_board_that_is_not_credited_earns_a_panel_nothing():
    wall = "wall w { layers: %s; material: C24; separating: yes; buckling_length: 3 m; forces fire { N: -99 kN } }"
    plies = "clt(40 mm, 40 mm, 40 mm, 40 mm, 40 mm)"
    lined = f"gypsum_fibre(10 mm), {plies}, gypsum_fibre(10 mm)"
    assert (
        one(f"{wall % lined}\nrequire R90 for w").utilisation == one(f"{wall % plies}\nrequire R90 for w").utilisation
    )
