"""SE, NL and AT. Expected values are closed forms of the stated national choices."""

import pytest

import fireclause
from tests.support import member, said, value

BEAM = "material: C24; section: rect(160 mm, 300 mm); lateral_buckling_length: restrained"


@pytest.mark.parametrize(
    ("annex", "action", "psi"),
    [("SE", "imposed; category: B", 0.5), ("NL", "imposed; category: B", 0.3), ("SE", "snow; altitude: 9 m", 0.6)],
)
def test_the_leading_action(annex, action, psi):
    result = member(f"{BEAM}; forces Q {{ My: 10 kNm }}", before=f"action Q {{ type: {action} }}", annex=annex)
    assert value(result, "M_y_fi") == pytest.approx(psi * 10e6)


def test_the_dutch_reduction_factor_and_method():
    fields = f"{BEAM}; forces design {{ My: 10 kNm; storage: no }}"
    assert value(member(fields, annex="NL"), "eta_fi") == 0.45
    other = member(f"{fields}; method: reduced_properties", annex="NL")
    assert (other.verdict, "4.2.1(1)" in said(other)) == ("not_verified", True)


@pytest.mark.parametrize(
    ("lining", "t_ch", "t_f"),
    [
        ("gypsum_F(15 mm)", 27, 27),
        ("gypsum_F(15 mm); position: wall", 28, 37),
        ("gypsum_F(15 mm); failure_time: 45 min", 28, 45),
    ],
)
def test_austrian_failure_times(lining, t_ch, t_f):
    before = f"lining L {{ joints: filled; layers: {lining} }}"
    result = member(f"{BEAM}; protection: L; forces fire {{ My: 1 kNm }}", "R60", before, "AT")
    assert [value(result, "t_ch"), value(result, "t_f")] == pytest.approx([t_ch, t_f])


def test_a_choice_that_is_not_known_is_unconfirmed():
    outcome = fireclause.check(f"member M {{ {BEAM}; forces fire {{ My: 1 kNm }} }}\nrequire R30 for M", annex="AT")
    assert [step.evidence for step in outcome.steps if step.symbol == "gamma_M_fi"] == ["unconfirmed"]


@pytest.mark.parametrize(("ground_load", "psi"), [(1.5, 0.3), (2, 0.4), (3, 0.6)])
def test_swedish_snow_goes_by_its_ground_load(ground_load, psi):
    before = f"action S {{ type: snow; ground_load: {ground_load} kN/m2 }}"
    result = member(f"{BEAM}; forces S {{ My: 10 kNm }}", before=before, annex="SE")
    assert value(result, "M_y_fi") == pytest.approx(psi * 10e6)


@pytest.mark.parametrize(
    ("annex", "stated", "eta"),
    [
        ("EN", "", 1.3 / 2.85),
        ("SE", "", 1.5 / (0.83 * (0.89 * 1.35 + 1.5))),
        ("SE", "; gamma_d: 1", 1.5 / (0.89 * 1.35 + 1.5)),
        ("NL", "", 1.3 / (0.9 * (0.89 * 1.35 + 1.5))),
    ],
)
def test_eta_fi_follows_the_cold_combination(annex, stated, eta):
    forces = f"forces design {{ My: 10 kNm; load_ratio: 1; leading: Q{stated} }}"
    result = member(f"{BEAM}; {forces}", before="action Q { type: imposed; category: B }", annex=annex)
    assert value(result, "eta_fi") == pytest.approx(eta)
