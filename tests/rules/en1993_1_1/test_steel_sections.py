"""Classes by Table 5.2 with ε = 0.85·√(235/f_y), and shear; all in closed form."""

import pytest

from tests.support import member, value

HELD = 'buckling_length: 2 m; lateral_buckling_length: restrained; given { theta_a: 400 °C; reason: "test" }\n'


@pytest.mark.parametrize(
    ("grade", "section", "forces", "expected"),
    [
        ("S235", "IPE 300", "My: 10 kNm", 1),
        ("S235", "IPE 300", "N: -10 kN", 3),  # web: c/tε = 41.2
        ("S355", "IPE 300", "N: -10 kN", 4),  # web: 50.6
        ("S235", "HEA 200", "My: 10 kNm", 2),  # flange: 9.26
        ("S355", "HEA 200", "My: 10 kNm", 3),  # flange: 11.4
        ("S235", "CHS 219.1x5", "N: -10 kN", 2),  # d/tε² = 60.7
        ("S355", "CHS 219.1x5", "N: -10 kN", 4),  # 91.6
        ("S235", "SHS 200x5", "N: -10 kN", 4),  # c/tε = 43.5
    ],
)
def test_class(grade, section, forces, expected):
    result = member(f"{HELD}material: {grade}; section: {section}; forces fire {{ {forces} }}")
    assert value(result, "section_class") == expected
    assert result.verdict == "pass"


def test_shear_uses_the_catalogue_area_and_reduces_the_moment():
    resistance = 2568 * 235 / 3**0.5
    result = member(f"{HELD}material: S235; section: IPE 300; forces fire {{ My: 9 kNm; Vz: {0.75 * resistance} N }}")
    assert value(result, "rho_V") == pytest.approx(0.25, abs=0.002)


def test_wide_thin_walls_buckle_in_shear():
    result = member(f"{HELD}material: S355; section: RHS 100x400x4; forces fire {{ Vy: 100 kN }}")
    slenderness = 392 / 4 / 86.4 / (235 / 355) ** 0.5 / 0.7**0.5
    assert result.utilisation == pytest.approx(100e3 / (0.83 / slenderness * 2 * 392 * 4 * 355 / 3**0.5))
