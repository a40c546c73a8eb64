"""Sections against catalogue values (EN 10365, EN 10210-2), and spans in closed form."""

import pytest

from tests.support import member, value

BEAM = "material: GL24h; section: rect(200 mm, 400 mm); lateral_buckling_length: restrained\n"


@pytest.mark.parametrize(
    ("section", "catalogue"),
    [
        ("IPE 300", {"A": 5381, "I_y": 8356e4, "I_z": 603.8e4}),
        ("HEB 300", {"A": 14910, "I_y": 25170e4, "I_z": 8563e4, "W_pl_y": 1869e3}),
        ("half(IPE 330)", {"A": 3130, "I_y": 717e4}),
        ("CHS 101.6x6", {"A": 1802, "I_y": 206.7e4}),
        ("SHS 150x10", {"A": 5493, "I_y": 1773e4, "W_pl_y": 286e3}),
        ("RHS 200x100x8", {"A": 4480, "I_y": 2234e4, "I_z": 739e4, "W_pl_y": 282e3}),
    ],
)
def test_section_properties(section, catalogue):
    lengths = "buckling_length: 2 m; lateral_buckling_length: restrained"
    result = member(f"material: S235; section: {section}; {lengths}; forces fire {{ N: -10 kN; My: 1 kNm }}", "R15")
    assert {symbol: value(result, symbol) for symbol in catalogue} == pytest.approx(catalogue, rel=0.004)


@pytest.mark.parametrize(
    ("loads", "moment"),
    [
        ("line: 4 kN/m", 18),
        ("point: 10 kN", 15),
        ("point: 9 kN; at: 2 m", 12),
        ("line: 4 kN/m; point: 6 kN; at: 1 m", 11**2 / 8 + 6),  # the shear vanishes at 2.75 m
    ],
)
def test_greatest_moment(loads, moment):
    result = member(f"{BEAM}span: 6 m; load G {{ {loads} }}", before="action G { type: permanent }")
    assert value(result, "M_y_fi") == pytest.approx(moment * 1e6)


def test_self_weight_at_the_mean_density_of_en_14080():
    result = member(f"{BEAM}span: 6 m", before="action G { type: permanent; self_weight: yes }")
    assert value(result, "M_y_fi") == pytest.approx(420 * 9.81e-3 * 0.08 * 4.5 * 1e6)
