"""Each closed form for a section against the integral over its outline, taken in thin strips."""

import numpy as np
import pytest

from fireclause.checking.rulebooks import rulebook
from fireclause.engine.nodes import Facts, Node, Origin
from fireclause.engine.scope import Scope
from tests.rules.test_probes import BY_ID, applied

CELLS = 2000


def rounded(y, z, b, h, r):
    """A rectangle with rounded corners, round the origin."""
    return np.hypot(np.maximum(abs(y) - b / 2 + r, 0), np.maximum(abs(z) - h / 2 + r, 0)) <= r


def rolled(y, z):
    """Its radii are large, so that their terms count."""
    return ~rounded(abs(y) - 106, z, 200, 160, 40)


def integrals(inside, b, h):
    y, z = np.meshgrid(*((np.arange(CELLS) + 0.5 - CELLS / 2) * side / CELLS for side in (b, h)))
    filled, cell = inside(y, z), b * h / CELLS**2
    found = {"A": filled.sum() * cell}
    for axis, arm, side in (("y", z[filled], h), ("z", y[filled], b)):
        found[f"I_{axis}"] = arm.var() * found["A"]
        found[f"W_el_{axis}"] = found[f"I_{axis}"] / (side / 2 + abs(arm.mean()))
        found[f"W_pl_{axis}"] = abs(arm).sum() * cell
    return found


ROLLED = {"b": 100, "t_fl": 20, "t_w": 12, "r": 40}
SHAPES = {
    "I": (ROLLED | {"h": 200}, rolled, 100, 200, 2 * (100 + 40) + 4 * 4 + 2 * 80 + 80 * np.pi),
    "tee": (
        ROLLED | {"h_I": 200},
        lambda y, z: rolled(y, z + 50),
        100,
        100,
        100 + 40 + 2 * 4 + 2 * 40 + 12 + 40 * np.pi,
    ),
    "RHS": (
        {"b": 100, "h": 160, "t_w": 20},
        lambda y, z: rounded(y, z, 100, 160, 30) & ~rounded(y, z, 60, 120, 20),
        100,
        160,
        280 + 60 * np.pi,
    ),
    "CHS": ({"d": 100, "t_w": 20}, lambda y, z: abs(np.hypot(y, z) - 40) <= 10, 100, 100, 100 * np.pi),
    "round": ({"d": 100}, lambda y, z: np.hypot(y, z) <= 50, 100, 100, 100 * np.pi),
    "rect": ({"b": 100, "h": 160}, lambda y, z: y == y, 100, 160, 520),
}


def section(**values):
    inputs = [Node(symbol, value, Origin("input", "test")) for symbol, value in {"system": "steel", **values}.items()]
    return Scope(rulebook("EN"), Facts(inputs))


@pytest.mark.parametrize("shape", SHAPES)
def test_steel(shape):
    sizes, inside, b, h, outline = SHAPES[shape]
    expected = integrals(inside, b, h) | {"U": outline}
    expected = {key: value for key, value in expected.items() if not (shape == "tee" and "W_pl" in key)}
    found = section(shape=shape, **sizes)
    assert {key: found[key].value for key in expected} == pytest.approx(expected, rel=7e-4)


def test_the_torsion_constant_of_a_rolled_section():
    """The makers' tables give 185.0 cm4 for HEB 300."""
    assert section(shape="I", h=300, b=300, t_w=11, t_fl=19, r=27)["I_t"].value == pytest.approx(185e4, rel=1e-3)


def test_timber_with_one_rounded_corner():
    values = {"b_ef": 100, "h_ef": 160, "r_char": 40, "n_sides": 1, "n_edges": 1}
    for symbol in ("A_corners", "A_ef", "e_corners_y", "e_corners_z", "I_y_rounded", "I_z_ef", "W_y_ef", "W_z_ef"):
        values[symbol] = applied(BY_ID[f"en1995_1_2.section_3_4_corners.{symbol}"], values)
    expected = integrals(lambda y, z: rounded(y + 100, z + 100, 300, 360, 40), 100, 160)
    assert [values[key] for key in ("A_ef", "I_z_ef", "W_y_ef", "W_z_ef")] == pytest.approx(
        [expected[key] for key in ("A", "I_z", "W_el_y", "W_el_z")], rel=3e-4
    )
