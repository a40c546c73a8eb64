"""Formulas as SymPy expressions. Expected values are closed forms."""

import math

import pytest

from fireclause.checking import loading
from fireclause.engine.formula import formula_of
from fireclause.engine.library import LIBRARY
from fireclause.engine.rules import Role
from fireclause.result import Lookup
from fireclause.verification.expressions import LEAN, Law, expression
from fireclause.verification.findings import NO_VALUE, Differs, NotRecomputable
from fireclause.verification.numerics import opinions

WITHOUT_FORMULA = (Role.CONDITION, Role.CONFIRM, Role.FOLLOWED, Role.PARAMETER, Role.SEARCH, Role.IDLE)
VALUES = {
    LEAN: 0,
    "a": 3.0,
    "each": (1.0, 2.0),
    "absent": None,
    "T": Lookup([["x", 2.0, 7.0]]),
    "C": Lookup([[0.0, 0.0], [4.0, 2.0]], curve=True),
}


def test_every_formula_can_be_translated():
    loading.load()
    formulas = [formula_of(rule) for rule in LIBRARY.rules if rule.role not in WITHOUT_FORMULA]
    texts = {text for f in formulas for text in (f.text, *(branch.condition for branch in f.branches)) if text}
    assert len([expression(text, False) for text in texts]) > 200


@pytest.mark.parametrize("installed", [True, False])
@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("sqrt(a ** 2 + 16) / -2", -2.5),
        ("log10(1000) * abs(1 - a) + exp(0)", 7),
        ("pi * max(each) - min(a, 1)", 2 * math.pi - 1),
        ("dot(each, each) + sum(each)", 8),
        ("1 if absent is None and 2 < a <= 3 else 0", 1),
        ("T['x', a - 1] + C(a)", 8.5),
    ],
)
def test_value(text, value, installed):
    assert expression(text, installed).value(VALUES) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize("text", ["9 ** 9 ** 9 ** 9", "1 / (a - 3)", "sqrt(-a)", "C(5)", "T['y', 2]", "'x' * 9", "b"])
def test_no_value(text):
    with pytest.raises(NO_VALUE):
        expression(text, False).value(VALUES)


@pytest.mark.parametrize("text", ["a.real", "[b for b in each]", "lambda: 1", "-" * 5000 + "1", "a +", "1j", "f(x=1)"])
def test_what_no_formula_may_hold(text):
    with pytest.raises(Differs):
        expression(text, False)


def test_a_function_of_python_is_not_called(tmp_path):
    with pytest.raises(NotRecomputable, match="no second method for `open`"):
        expression(f"open({str(tmp_path / 'made')!r}, 'w')", False).value(VALUES)
    assert list(tmp_path.iterdir()) == []


def test_heating_against_newtons_law():
    law = Law(expression("(520 - theta) / 600 * 5", True), ("t", "theta"), {LEAN: 0}, 10)
    low, high = opinions()["peak_temperature"](law, 5, 20)
    assert (low + high) / 2 == pytest.approx(520 - 500 * math.exp(-2), abs=0.02)
    assert high - low < 4.2


def test_the_station_of_the_greatest_moment():
    # The shear 5 + 2 · 0.8 − 2 − x passes through zero at 4.6.
    assert opinions()["peak_station"](10, 1, (2,), (2,)) == pytest.approx((4.6, 4.6), abs=2e-5)
