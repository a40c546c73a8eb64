import pytest

import fireclause
from fireclause.analysis import load_cases
from tests.support import said

JOINT = """action dead { type: permanent }
action snow { type: snow; altitude: 100 m }
action wind { type: wind }
connection B {
  fastener: dowel; diameter: 12 mm; joins: timber_timber; method: simplified
  material: GL24h; side_thickness: 60 mm; characteristic_resistance: 100 kN
  forces dead { V: 20 kN }; forces snow { V: 100 kN }; forces wind { V: 1 kN }
}
require R15 for B
"""


@pytest.mark.parametrize(("most_cases", "reason"), [(20_000, "normal temperature"), (3, "few enough")])
def test_too_many_cold_combinations_are_no_pass(monkeypatch, most_cases, reason):
    """1.35 * 20 + 1.5 * 100 = 177 kN is beyond the resistance. There are three combinations in fire, and five cold."""
    monkeypatch.setattr(load_cases, "MAX_CASES", most_cases)
    (result,) = fireclause.check(JOINT).results
    assert (result.verdict, reason in said(result)) == ("not_verified", True)
