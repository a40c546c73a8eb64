"""Angles, channels, welded sections, class 4 and galvanising. The expected values are worked out in each test."""

from math import log10, pi, sqrt

import pytest

import fireclause
from tests.support import command, member, ratio, said, value

AT_500 = 'given { theta_a: 500 °C; reason: "test" }'
K_Y, K_P, K_E = 0.78, 0.53, 0.6  # Tables 3.1 and E.1
HELD = "lateral_buckling_length: restrained"


def steel(section, forces, more="", grade="S235", heat=AT_500, rating="R30"):
    return member(f"material: {grade}; section: {section}; forces fire {{ {forces} }}\n{more}\n{heat}", rating)


def chi(slenderness, k=K_Y):
    hot = slenderness * sqrt(k / K_E)
    phi = 0.5 * (1 + 0.65 * hot + hot**2)
    return 1 / (phi + sqrt(phi**2 - hot**2))


def test_an_angle_buckles_about_its_weak_principal_axis():
    """L 100x12 has A = 22.7 cm2 and i_v = 1.94 cm."""
    result = steel("L 100x12", "N: -100 kN", "connected: both_legs; buckling_length_y: 2 m; buckling_length_z: 1 m")
    assert result.utilisation == pytest.approx(100e3 / (chi(2000 / 19.4 / 93.9) * 2270 * 235 * K_Y), rel=0.01)


@pytest.mark.parametrize("force", ["N: 60 kN", "N: -60 kN"])
def test_a_poorer_connection_never_helps_an_angle(force):
    ends = ["connected: both_legs", "connected: welded", "connected: two_bolts", "connected: one_bolt", ""]
    ratios = [steel("L 100x65x8", force, f"buckling_length: 0.8 m; {end}").utilisation for end in ends]
    assert ratios == sorted(ratios)
    assert ratios[0] < ratios[1]
    assert ratios[3] == ratios[4]


def test_a_bolted_leg_carries_tension_alone():
    assert steel("L 100x65x8", "N: 60 kN").utilisation == pytest.approx(60e3 / (65 * 8 * 235 * K_Y))


def test_an_equal_angle_is_the_same_about_both_legs():
    about_y, about_z = (steel("L 80x8", f"{moment}: 1 kNm", "span: 4 m") for moment in ("My", "Mz"))
    assert about_y.utilisation == pytest.approx(about_z.utilisation, rel=0.1)
    assert about_z.utilisation > 1e6 / (12.6e3 * 235 * K_Y) / 0.8  # the tables' modulus holds only if it is held


def test_shear_twists_an_angle_that_is_not_held():
    free, held = (steel("L 80x8", "Vz: 5 kN", more).utilisation for more in ("", "loaded_through: shear_centre"))
    assert held == pytest.approx(5e3 * 1.5 / 640 * sqrt(3) / (235 * K_Y))
    assert free > 5 * held


@pytest.mark.parametrize(
    ("more", "verdict"),
    [
        ("span: 3 m", "not_verified"),
        ("span: 3 m; held: top", "not_verified"),
        ("span: 3 m; loaded_through: shear_centre", "pass"),
        ("span: 3 m; torsion: ignored", "pass"),
        (HELD, "pass"),
    ],
)
def test_a_bent_channel_must_not_twist(more, verdict):
    assert steel("UPE 200", "My: 5 kNm", more).verdict == verdict


def test_a_channel_twists_as_it_buckles():
    """With the tables' values of PFC 200x90x30, and the quadratic of Timoshenko and Gere."""
    area, i_y, i_z, shift = 3790, 81.6, 28.8, 35.9 + 31.2 - 3.5
    polar = i_y**2 + i_z**2 + shift**2
    flexure = pi**2 * 210e3 * 2520e4 / 3000**2
    twist = (80770 * 18.3e4 + pi**2 * 210e3 * 0.0197e12 / 3000**2) / polar
    beta = 1 - shift**2 / polar
    critical = (flexure + twist - sqrt((flexure + twist) ** 2 - 4 * beta * flexure * twist)) / (2 * beta)
    result = steel("PFC 200x90x30", "N: -100 kN", "buckling_length_y: 3 m; buckling_length_z: 0.5 m")
    assert value(result, "lambda_y") == pytest.approx(sqrt(area * 235 / critical), rel=0.02)


def test_section_factors():
    """UPE 200 has 0.697 m2/m and 29.0 cm2; L 100x10 has 0.390 m2/m and 19.2 cm2."""
    channel = steel("UPE 200", "N: 9 kN", "exposed: bottom, left, right", heat="")
    assert value(channel, "A_m_V") == pytest.approx((697 - 80) / 2.9, rel=0.005)
    assert value(channel, "k_sh") == pytest.approx(480 / 617, rel=0.005)
    assert value(steel("L 100x10", "N: 9 kN", heat=""), "A_m_V") == pytest.approx(390 / 1.92, rel=0.005)


@pytest.mark.parametrize(
    "section", ["L 100x65x8", "UPN 200", "IPN 200", "CFSHS 100x8", "welded(300 mm, 200 mm, 8 mm, 8 mm, 100 mm, 8 mm)"]
)
def test_the_field_of_a_thin_section_is_near_its_lumped_temperature(section):
    lumped = steel(section, "N: 9 kN", heat='given { k_sh: 1; reason: "as in a field" }', rating="R15")
    field = steel(section, "N: 9 kN", heat="heating: field", rating="R15")
    assert -15 < value(field, "theta_a") - value(lumped, "theta_a") < 45


def test_a_slender_web_loses_a_strip_in_bending():
    """EN 1993-1-5 Table 4.1, summed in strips of 0.01 mm."""
    rho = ((slenderness := 1160 / 6 / 28.4 / sqrt(23.88)) - 0.11) / slenderness**2
    heights = [(index + 0.5) / 100 - 600 for index in range(120_000)]
    widths = [0 if 0.6 * rho * 580 < z < 580 * (1 - 0.4 * rho) else 6 if abs(z) < 580 else 300 for z in heights]
    strips = list(zip(widths, heights, strict=True))
    axis = sum(width * z for width, z in strips) / sum(widths)
    modulus = sum(width * (z - axis) ** 2 for width, z in strips) / 100 / (600 - axis)
    result = steel("welded(1200 mm, 300 mm, 6 mm, 20 mm)", "My: 500 kNm", HELD)
    assert result.utilisation == pytest.approx(500e6 / (modulus * 235 * K_P), rel=1e-3)


def test_shear_buckling():
    slenderness = 468 / 10.2 / 86.4 / sqrt(235 / 460) / 0.85
    result = steel("IPE 500", "Vz: 500 kN", grade="S460")
    assert result.utilisation == pytest.approx(500e3 / (0.83 / slenderness * 468 * 10.2 * 460 * K_Y / sqrt(3)))


def test_a_thin_welded_web_runs_hotter_than_its_flanges():
    result = steel("welded(300 mm, 300 mm, 6 mm, 40 mm)", "Vz: 100 kN", heat="", rating="R15")
    assert value(result, "theta_a") < 400 < 650 < value(result, "theta_web")
    assert result.verdict == "fail"


def test_shear_cannot_turn_the_bending_resistance_negative():
    result = steel("welded(1500 mm, 60 mm, 6 mm, 6 mm)", "My: 900 kNm; Vz: 230 kN", HELD)
    assert result.verdict == "fail"
    assert all((check.utilisation or 0) >= 0 for check in result.checks)


@pytest.mark.parametrize(("tube", "share"), [("CHS 273x6.3", 1), ("CHS 508x6.3", sqrt(90 * 235 / 355 / (508 / 6.3)))])
def test_a_round_tube_of_class_4(tube, share):
    result = steel(tube, "N: -300 kN", "buckling_length: restrained", "S355")
    assert result.utilisation == pytest.approx(300e3 / (share * value(result, "A") * 355 * K_P))


def test_a_slender_tee_carries_the_moment_from_its_moved_centroid():
    result = steel("half(IPE 600)", "N: -200 kN", "buckling_length: 2 m", "S355")
    slenderness = 257 / 12 / (28.4 * sqrt(235 / 355) * sqrt(0.43))
    lost = 257 * (1 - (slenderness - 0.188) / slenderness**2) * 12
    assert value(result, "A_eff") == pytest.approx(value(result, "A") - lost)
    assert ratio(result, "off_centre") > 1.3 * ratio(result, "buckling")


def test_unequal_flanges_buckle_as_if_the_small_one_were_compressed():
    girders = [
        "welded(500 mm, 200 mm, 8 mm, 20 mm, 100 mm, 10 mm)",
        "welded(500 mm, 100 mm, 8 mm, 10 mm, 200 mm, 20 mm)",
    ]
    ratios = [steel(girder, f"My: {m} kNm", "span: 5 m").utilisation for girder in girders for m in (20, -20)]
    assert ratios == pytest.approx([ratios[0]] * 4)


def test_an_unstated_forming_is_an_open_item():
    counts = [steel("SHS 100x5", "N: 9 kN", more).open_count for more in ("", "forming: hot", "forming: cold")]
    assert counts == [2, 1, 1]


@pytest.mark.parametrize(("category", "emissivity"), [("A", 0.35), ("B", 0.35), ("C", 0.7), ("D", 0.7)])
def test_galvanised_steel_against_steps_of_a_second(category, emissivity):
    theta = 20
    for second in range(20 * 60):
        gas = 20 + 345 * log10(8 * second / 60 + 1)
        radiation = (emissivity if theta <= 500 else 0.7) * 5.67e-8 * ((gas + 273) ** 4 - (theta + 273) ** 4)
        heat = (
            425 + 0.773 * theta - 1.69e-3 * theta**2 + 2.22e-6 * theta**3
            if theta < 600
            else 666 + 13002 / (738 - theta)
        )
        theta += 100 * (25 * (gas - theta) + radiation) / (7850 * heat)
    result = steel("Rd 40", "N: 9 kN", f"galvanised: {category}", heat="", rating="R20")
    assert value(result, "theta_a") == pytest.approx(theta, abs=3)


def test_zinc_is_credited_under_the_standard_fire_alone():
    rod = (
        "member M {{ material: S235; section: Rd 40; {} forces fire {{ N: 9 kN }} }}\nrequire R15 for M under external"
    )
    plain, zinc = (fireclause.check(rod.format(more)).results[0] for more in ("", "galvanised: A;"))
    assert zinc.utilisation == plain.utilisation
    assert "standard fire alone" in " ".join(note.en for note in zinc.notes) + said(zinc)


SHAPES = ["L 150x90x10", "UPN 200", "IPN 200", "half(IPE 500)", "CFRHS 400x100x4", "CHS 508x6", "HEAA 300"]
SHAPES += ["welded(1000 mm, 300 mm, 6 mm, 20 mm)", "welded(900 mm, 300 mm, 6 mm, 20 mm, 200 mm, 15 mm)"]


def test_every_shape_is_verified_reported_and_the_same_in_both_ways(tmp_path):
    forces = (
        "forces fire { N: -3 kN; My: 0.2 kNm; Mz: 0.1 kNm; Vz: 1 kN; Vy: 0.5 kN }; forces fire { N: 5 kN; My: 0.1 kNm }"
    )
    fields = f"material: S355; span: 3 m; buckling_length: 3 m; torsion: ignored; galvanised: A; {forces}"
    members = [f"member M{number} {{ section: {shape}; {fields} }}" for number, shape in enumerate(SHAPES)]
    (file := tmp_path / "all.fire").write_text("\n".join([*members, "require R15 for all"]), encoding="utf-8")
    assert fireclause.check(file) == fireclause.check(file, fast=False)
    assert command("check", file, "-o", tmp_path / "all.json").exit_code == 0
    assert command("verify", tmp_path / "all.json").output.splitlines()[-1].startswith("Nothing differs.")
    assert command("report", file, "-o", tmp_path / "all.html").exit_code == 0
