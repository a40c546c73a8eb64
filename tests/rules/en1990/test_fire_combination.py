"""Factors of EN 1990 Table A1.1, and η_fi of EN 1995-1-2 2.4.2."""

import pytest

from tests.support import member, value

CATEGORIES = {"A": 0.3, "B": 0.3, "C": 0.6, "D": 0.6, "E": 0.8, "F": 0.6, "G": 0.3, "H": 0}
BEAM = "material: GL24h; section: rect(200 mm, 400 mm); lateral_buckling_length: restrained\n"


def moment(forces, actions="", annex=None):
    return value(member(BEAM + forces, before=actions, annex=annex), "M_y_fi") / 1e6


@pytest.mark.parametrize(
    ("action", "psi_2"),
    [
        *((f"imposed; category: {c}", psi) for c, psi in CATEGORIES.items()),
        ("imposed", 0.8),
        ("snow; altitude: 1000 m", 0),
        ("snow; altitude: 1001 m", 0.2),
        ("snow", 0.2),
        ("wind", 0),
    ],
)
def test_quasi_permanent_values(action, psi_2):
    actions = f"action G {{ type: permanent }}\naction Q {{ type: {action} }}"
    assert moment("forces G { My: 10 kNm }; forces Q { My: 10 kNm }", actions) == pytest.approx(10 + 10 * psi_2)


def test_the_german_annex_takes_the_frequent_value_of_wind():
    assert moment("forces W { My: 10 kNm }", "action W { type: wind }", "DE") == pytest.approx(2)


def test_a_variable_action_never_relieves():
    actions = "action G { type: permanent }\naction Q { type: imposed }"
    assert moment("forces G { My: 10 kNm }; forces Q { My: -10 kNm }", actions) == pytest.approx(10)


def test_forces_at_another_place_never_relieve():
    actions = "action G { type: permanent }\naction H { type: permanent }"
    assert moment("forces G { My: 50 kNm; at: 3 m }; forces H { My: -40 kNm; at: 0 m }", actions) == pytest.approx(50)


@pytest.mark.parametrize(
    ("fields", "eta"), [("storage: no", 0.6), ("storage: yes", 0.7), ("load_ratio: 1; leading: Q", 1.3 / 2.85)]
)
def test_eta_fi(fields, eta):
    actions = "action Q { type: imposed; category: A }"
    assert moment(f"forces design {{ My: 10 kNm; {fields} }}", actions) == pytest.approx(10 * eta)
