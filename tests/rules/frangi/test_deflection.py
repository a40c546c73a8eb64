import numpy as np
import pytest

from tests.support import one, value

FLOOR = """action dead { type: permanent }
material wood { like: GL24h; E_0_mean: 11000 N/mm2 }
material hard { like: C30/37; E_cm: 35000 N/mm2 }
composite_floor F {
  span: 5.21 m; spacing: 700 mm; section: rect(180 mm, 240 mm); slab: 80 mm; boarding: 20 mm
  material: wood; concrete: hard
  screws { pair_spacing: 60 mm; side_cover: 50 mm; stiffness: ultimate }
  load dead { line: 5 kN/m }%s
}
require R60 for F"""


def test_cold_with_the_service_stiffness():
    """Annex B of EN 1995-1-1 gives 4.067 mm for k = 300 N/mm² and a slab without cracks."""
    assert value(one(FLOOR % ""), "w_inst") == pytest.approx(4.067, rel=0.01)


def test_creep_divides_every_stiffness():
    found = one(FLOOR % "; creep_concrete: 1; creep_timber: 1")
    assert "w_fin" not in one(FLOOR % "").values
    assert value(found, "w_fin") == pytest.approx(2 * value(found, "w_inst"))


def test_the_heating_agrees_with_a_sum_over_the_profile():
    found, y = one(FLOOR % ""), np.arange(42.005, 240, 0.01)
    rise = 180 * (42 / y) ** 3.25
    assert value(found, "theta_area") == pytest.approx(rise.sum() * 0.01, rel=1e-4)
    assert value(found, "y_theta") == pytest.approx((rise * y).sum() / rise.sum(), rel=1e-4)
    assert value(found, "w_fi") > value(found, "w_load") > value(found, "w_inst")
