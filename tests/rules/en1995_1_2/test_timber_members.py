"""Published timber members. Those of Sandbrink 2017 are recomputed independently from its inputs."""

import pytest

from tests.support import member, ratio, value

OLD = "material Old { like: GL28h; f_c_0_k: 26.5 N/mm2 }"


def test_the_design_guides_roof_beam():
    beam = "material: GL24h; section: rect(18 cm, 110 cm); lateral_buckling_length: restrained\n"
    result = member(beam + 'forces design { My: 545 kNm }; given { eta_fi: 0.65; reason: "published" }')
    assert result.utilisation == pytest.approx(0.65 * 545e6 / (124 * 1044**2 / 6) / (1.15 * 24))


def test_sports_hall_chord_t8():
    chord = """material: Old; section: rect(200 mm, 600 mm); lateral_buckling_length: 9.833 m
    buckling_length_y: 20.018 m; buckling_length_z: 5.299 m
    forces fire { N: -156.18 kN; My: 12.35 kNm; Mz: 2.01 kNm }
    given { sigma_m_crit: 36.51 N/mm2; reason: "printed" }"""
    result = member(chord, before=OLD, annex="DE")
    checks = ("buckling_y", "buckling_z", "biaxial_lateral_buckling_y", "biaxial_lateral_buckling_z")
    assert value(result, "k_crit") == pytest.approx(0.856, abs=0.001)
    assert [ratio(result, check) for check in checks] == pytest.approx([0.364, 0.358, 0.351, 0.324], abs=0.001)


def test_sports_hall_strut_t9():
    strut = "material: Old; section: round(130 mm); buckling_length: 2609 mm; forces fire { N: -13.26 kN }"
    assert member(strut, before=OLD).utilisation == pytest.approx(0.539, abs=0.001)


@pytest.mark.parametrize(
    ("fields", "length"),
    [
        ("lateral_buckling_length: 5 m; forces fire { My: 5 kNm }", 5000),
        ("span: 5 m; forces fire { My: 5 kNm }", 5000 + 600),
        ("span: 5 m; load G { line: 1.6 kN/m }", 4500 + 600),
        ("span: 5 m; load G { point: 4 kN }; load_position: tension_edge", 4000 - 150),
    ],
)
def test_lateral_buckling_in_closed_form(fields, length):
    result = member(f"material: C24; section: rect(120 mm, 300 mm); {fields}", before="action G { type: permanent }")
    critical = 0.78 * 58**2 * 1.25 * 7400 / (238 * length)  # beyond a slenderness of 1.4 this is the resistance
    slenderness = (30 / critical) ** 0.5
    strength = critical if slenderness > 1.4 else 30 * (1.56 - 0.75 * slenderness)
    assert ratio(result, "lateral_buckling") == pytest.approx(5e6 / (58 * 238**2 / 6) / strength)
