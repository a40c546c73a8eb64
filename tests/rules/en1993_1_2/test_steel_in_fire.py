"""Heating, the critical temperature and lateral buckling."""

from math import pi, sqrt

import pytest

from fireclause.rules.en1993_1_2.section_4_2_4 import theta_cr_4_22
from tests.support import member, ratio, value

TIE = "material: S235; forces fire { N: 1 kN }\n"


@pytest.mark.parametrize(("mu_0", "theta"), [(0.22, 711), (0.3, 664), (0.4, 620), (0.5, 585), (0.7, 526), (0.8, 496)])
def test_formula_4_22_gives_table_4_1(mu_0, theta):
    assert theta_cr_4_22.function(mu_0) == pytest.approx(theta, abs=0.6)


@pytest.mark.parametrize(
    ("factor", "temperatures"),
    [
        (10, (113.2, 256.8, 549.1)),
        (50, (382.9, 690.5, 923.0)),
        (100, (564.6, 767.4, 938.0)),
        (200, (682.2, 828.3, 941.8)),
        (400, (716.4, 836.7, 943.6)),
    ],
)
def test_bare_steel_heats_as_worked_out_apart_from_the_code(factor, temperatures):
    bar = f'{TIE}section: round({4000 / factor} mm); given {{ f_y: 235 N/mm2; reason: "any size" }}'
    assert [value(member(bar, f"R{t}"), "theta_a") for t in (15, 30, 60)] == pytest.approx(temperatures, abs=0.2)


@pytest.mark.parametrize(("minutes", "theta"), [(30, 192), (60, 366), (90, 504)])
def test_insulated_steel_heats_as_recomputed_from_the_szs_example(minutes, theta):
    board = "insulation P { fit: contour; thickness: 20 mm; conductivity: 0.15 W/mK\n"
    board += "density: 600 kg/m3; specific_heat: 1200 J/kgK }"
    result = member(f"{TIE}section: round({4000 / 104} mm); protection: P", f"R{minutes}", board)
    assert value(result, "theta_a") == pytest.approx(theta, abs=1.5)


def test_the_szs_column():
    given = 'given { theta_a: 770 °C; lambda_z: 0.7; reason: "published" }'
    lengths = "buckling_length_y: restrained"
    result = member(f"material: S355; section: HEB 360; {lengths}; forces fire {{ N: -537 kN }}\n{given}")
    assert value(result, "chi_fi") == pytest.approx(0.574, abs=0.001)
    assert result.utilisation == pytest.approx(1, abs=0.004)


@pytest.mark.parametrize(
    ("fields", "c_1", "arm"),
    [
        ("lateral_buckling_length: 4 m; forces fire { My: 30 kNm }", 1, 0),
        ("span: 4 m; load G { line: 15 kN/m }", 1.127, 0.454 * 150),
        ("span: 4 m; load G { point: 30 kN }; load_position: centroid", 1.348, 0),
    ],
)
def test_lateral_buckling_in_closed_form_with_catalogue_values(fields, c_1, arm):
    euler = pi**2 * 210000 * 603.8e4 / 4000**2
    critical = c_1 * euler * (sqrt(125.9e9 / 603.8e4 + 80770 * 20.12e4 / euler + arm**2) - arm)
    slenderness = sqrt(628.4e3 * 235 / critical * 0.78 / 0.6)
    phi = (1 + 0.65 * slenderness + slenderness**2) / 2
    resistance = 628.4e3 * 235 * 0.78 / (phi + sqrt(phi**2 - slenderness**2))
    beam = f'material: S235; section: IPE 300; {fields}\ngiven {{ theta_a: 500 °C; reason: "test" }}'
    result = member(beam, before="action G { type: permanent }")
    assert ratio(result, "lateral_buckling") == pytest.approx(30e6 / resistance, rel=0.01)


def test_kappa_1_needs_a_stated_slab():
    beam = "material: S235; section: IPE 300; lateral_buckling_length: restrained; forces fire { My: 20 kNm }\n"
    assert value(member(beam + "slab: concrete; exposed: bottom, left, right"), "kappa_1") == 0.7
    assert value(member(beam + "exposed: bottom, left, right"), "kappa_1") == 1
