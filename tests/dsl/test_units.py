"""Expected values follow from the definitions of the SI prefixes."""

import pytest

from fireclause.dsl.units import parse_unit
from fireclause.errors import Refusal


@pytest.mark.parametrize(
    ("written", "target", "factor"),
    [
        ("N/mm²", "N/mm2", 1),
        ("N/mm^2", "MPa", 1),
        ("kN/cm2", "MPa", 10),
        ("GPa", "N/mm2", 1000),
        ("kPa", "kN/m2", 1),
        ("kNm", "Nmm", 1e6),
        ("kN·m", "kNm", 1),
        ("kNcm", "kNm", 0.01),
        ("MN", "kN", 1000),
        ("kN/m", "N/mm", 1),
        ("cm⁴", "mm4", 1e4),
        ("m⁻¹", "1/mm", 0.001),
        ("W/(m·K)", "W/mK", 1),
        ("kJ/kgK", "J/kg/K", 1000),
        ("mm/h", "mm/min", 1 / 60),
        ("℃", "°C", 1),
        ("%", "-", 0.01),
    ],
)
def test_conversion(written, target, factor):
    assert parse_unit(written).to(target) == pytest.approx(factor, rel=1e-11)


def test_conversion_leaves_no_rounding_noise():
    assert parse_unit("m").scaled(0.28).to("mm") == 280


def test_kelvin_is_never_taken_for_celsius():
    with pytest.raises(Refusal, match="is a temperature difference"):
        parse_unit("K").to("°C")


@pytest.mark.parametrize("written", ["yd", "kN/", "knm", "t"])
def test_unknown_unit(written):
    with pytest.raises(Refusal, match=f"unknown unit `{written}`"):
        parse_unit(written)
