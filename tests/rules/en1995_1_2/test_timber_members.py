"""Timber members against closed forms."""

import pytest

from tests.support import member, ratio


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
