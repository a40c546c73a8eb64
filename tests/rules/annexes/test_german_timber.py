"""What DIN EN 1995-1-1/NA adds."""

import pytest

from tests.support import member, value

BEAM = "material: GL24h; section: rect(160 mm, 600 mm); lateral_buckling_length: 6 m\n"
BEAM += "forces fire { My: 20 kNm; Vz: 10 kN }"


def test_crack_factor():
    assert value(member(BEAM), "k_cr") == 0.67
    assert value(member(BEAM, annex="DE"), "k_cr") == pytest.approx(2.5 / 3.5)


def test_glulam_moduli_rise_by_1_4_in_lateral_buckling():
    german, general = (value(member(BEAM, annex=annex), "sigma_m_crit") for annex in ("DE", None))
    assert german / general == pytest.approx(1.4**0.5)
