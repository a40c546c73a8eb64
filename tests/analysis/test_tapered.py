"""The greatest stress of a tapered beam under a uniform load has a closed form."""

from math import radians, tan

import pytest

import fireclause
from tests.support import ratio, refusal
from tests.verifying import verifies

T = tan(radians(3))
K_M_ALPHA = (1 + (24 * T / (1.5 * 3.5)) ** 2 + (24 * T * T / 2.5) ** 2) ** -0.5  # (6.40) of EN 1995-1-1, for GL24h


def text(shape, loads="load dead { line: 6 kN/m }"):
    return f"""action dead {{ type: permanent }}
    action snow {{ type: snow; psi_1: 1; psi_2: 1 }}
    member M {{ material: GL24h; section: rect(200 mm, 900 mm); exposed: bottom, left, right; span: 10 m
      lateral_buckling_length: restrained; {shape}; {loads} }}
    require R30 for M"""


@pytest.mark.parametrize(
    ("shape", "rise"), [("taper { angle: 3° }", 10_000), ("apex { angle: 3°; length: 2 m }", 5000)]
)
def test_the_governing_section_is_found(shape, rise):
    """With the depth h_s at the support, M / W is greatest at x = L h_s / (2 h_s + L tan α)."""
    h_s = 900 - rise * T - 28
    x = 10_000 * h_s / (2 * h_s + 10_000 * T)
    stress = 6 * x * (10_000 - x) / 2 / (144 * (h_s + x * T) ** 2 / 6)
    (result,) = fireclause.check(text(shape)).results
    assert ratio(result, "bending") == pytest.approx(stress / (K_M_ALPHA * 1.15 * 24), rel=0.001)
    verifies(text(shape))


def test_snow_on_one_side_shears_the_apex():
    (result,) = fireclause.check(text("apex { angle: 3°; length: 2 m }", "load snow { line: 6 kN/m }")).results
    assert any("no snow on slope" in label for label in result.cases)


def test_neither_its_own_weight_nor_a_reaction_meets_the_deepest_section_alone():
    alone, with_nothing = (
        fireclause.check(text("taper { angle: 3° }", loads).replace("permanent", "permanent; self_weight: yes"))
        for loads in ("", "load dead { line: 0 kN/m }")
    )
    assert alone.results[0].utilisation == with_nothing.results[0].utilisation
    assert "takes only loads" in refusal(text("taper { angle: 3° }", "carries: J.A at 1 m"))
    assert "one level span" in refusal(text("taper { angle: 3° }", "carries: J.A at 1 m").replace("span", "cantilever"))
