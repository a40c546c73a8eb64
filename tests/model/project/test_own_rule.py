"""Expected values are closed forms: after 30 min the beam has d_char = 24 mm, b_ef = 78 mm and h_ef = 249 mm."""

from math import exp, log10, sqrt

import pytest

import fireclause
from tests.support import command, one, refusal, said, value
from tests.verifying import findings, verifies

BEAM = """
member B1 {
  material: C24; section: rect(140 mm, 280 mm); exposed: bottom, left, right
  lateral_buckling_length: restrained; forces fire { My: 13.125 kNm }
}
require R30 for B1"""


def rule(formula, name="mine", more=""):
    return f'rule {name} {{ formula: {formula}; source: "Brief 3.1"{more} }}\n'


DEEPER = rule("10 mm", "d_0", '; replaces: "EN 1995-1-2 4.2.2"')


@pytest.mark.parametrize(
    ("formula", "more", "expected", "unit"),
    [
        ("b_ef / b", "", 78 / 140, "-"),
        ("b_ef - 0.05 m + 1 cm", "", 38, "mm"),
        ("b_ef", "; unit: cm", 7.8, "cm"),
        ("b_ef * h_ef^2 / 6", "", 78 * 249**2 / 6, "mm3"),
        ("sqrt(b_ef * h_ef) / 1 m", "", sqrt(78 * 249) / 1000, "-"),
        ("min(b_ef, 0.1 m, h_ef) - max(-b, -1 mm)", "", 79, "mm"),
        ("exp(-t / 1 h) + log10(b / 1 cm)", "", exp(-0.5) + log10(14), "-"),
        ("abs(b - h) * sin(30°) * 50 %", "", 35, "mm"),
        ("d_char / t", "; unit: mm/h", 48, "mm/h"),
        ("(-2)^2 * pi / pi", "", 4, "-"),
    ],
)
def test_a_formula_converts_its_units_and_verifies(formula, more, expected, unit):
    found = one(rule(formula, more=more) + BEAM).values["mine"]
    assert (found.value, found.unit) == (pytest.approx(expected), unit)
    verifies(rule(formula, more=more) + BEAM)


def test_a_rule_binds_through_also_and_sets_the_resistance_time():
    rules = rule("b_ef / b", "share") + "let least = 0.6\n" + rule("share / least")
    result = one(rules + BEAM + " { also: mine >= 1 }")
    assert (result.verdict, result.resistance_time) == ("fail", pytest.approx((28 - 7) / 0.8, abs=0.02))
    verifies(rules + BEAM + " { also: mine >= 1 }")


def test_a_rule_holds_in_every_face():
    lined = BEAM.replace("restrained;", "restrained; protection_bottom: board; protection_left: board;")
    lined = "lining board { layers: gypsum_F(25 mm); joints: filled }" + lined
    assert one(rule("d_char / 1 mm") + lined + " { also: mine <= 23 }").verdict == "fail"


@pytest.mark.parametrize("formula", ["theta_a / 1 °C", "b / (b - 140 mm)", "sqrt(b - h) / sqrt(b)", "10^(b / 0.1 mm)"])
def test_a_rule_without_a_value_never_passes(formula):
    outcome = fireclause.check(rule(formula) + BEAM + " { also: mine <= 1000 }")
    assert outcome.verdict == "not_verified"
    assert "`mine` gives a value for no element" in outcome.warnings[-1].en


def test_a_replacement_is_a_departure():
    result = one(DEEPER + BEAM)
    assert value(result, "b_ef") == 140 - 2 * (24 + 10)
    assert "d_0 = 10 replaces the formula of EN 1995-1-2:2004 4.2.2(1)" in said(result)
    verifies(DEEPER + BEAM)


def test_verify_misses_no_departure_that_was_struck_out():
    outcome = fireclause.check(DEEPER + BEAM)
    outcome.results[0].notes, outcome.results[0].messages = [], []
    assert "is not listed as a departure" in findings(outcome).differences[0]


def test_it_stands_in_the_report_and_in_explain(tmp_path):
    (path := tmp_path / "a.fire").write_text(DEEPER + rule("b_ef / b", more='; title: "<b>width</b>"') + BEAM)
    assert "Own rule: Brief 3.1" in command("explain", path, "B1.mine").output
    command("report", path, "-o", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert ("Brief 3.1" in page, "<b>width" in page, "replaces the formula" in page) == (True, False, True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rule("b_ef + t"), "cannot add or subtract a length and a time"),
        (rule("exp(b)"), "expected a plain number, but this is a length"),
        (rule("b^k_0"), "fixed exponent"),
        (rule("b_eff"), "did you mean `b_ef`"),
        (rule("b > h"), "compare it in the `also`"),
        (rule("b", more="; unit: kN"), "expected a force"),
        (rule("b^9 * t"), "no symbol has the dimension"),
        (rule("open(b)"), "unknown function `open`"),
        (rule("__import__(b).system"), "cannot read this value"),
        (rule("utilisation * 2"), "known only after all checks"),
        (rule("theta_g"), "is a curve"),
        (rule("mine"), "circular"),
        (rule("10 mm", "d_0"), 'add `replaces: "EN 1995-1-2 4.2.2(1)"`'),
        (rule("d_ef / 2", "d_0", '; replaces: "EN 1995-1-2 4.2.2"'), "circular"),
        (rule("7 min", "d_0", '; replaces: "EN 1995-1-2 4.2.2"'), "expected a length"),
        (rule("0", "bending", '; replaces: "EN 1995-1-1 6.1.6"'), "no rule can replace it"),
        (rule("1", more='; replaces: "EN 1995-1-2 4.2.2"'), "no symbol `mine` to replace"),
        (rule("1", "lambda"), "name the rule like a symbol"),
        ("let b = 1 mm\n" + rule("b"), "both a symbol and a `let`"),
        ("rule mine { formula: b }\n", "needs `source`"),
    ],
)
def test_faults_are_named(text, message):
    assert message in refusal(text + BEAM)
