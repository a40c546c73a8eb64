"""A true result verifies, and a changed one does not, even without its input files."""

import json
import random
from dataclasses import replace

import pytest

import fireclause
from fireclause.result import Verdict, adapter, saved
from fireclause.verification.run import verify
from tests.support import ROOT
from tests.verifying import findings, verifies

EXAMPLES = sorted(path for path in (ROOT / "examples").iterdir() if path.suffix == ".fire" or any(path.glob("*.fire")))
TEXT = """
insulation spray { fit: contour; thickness: 20 mm; conductivity: 0.12 W/mK; density: 300 kg/m3
                   specific_heat: 1200 J/kgK }
member T { material: C24; section: rect(140 mm, 240 mm); exposed: bottom, left, right
           lateral_buckling_length: 4 m; forces fire { My: 9 kNm; Vz: 8 kN } }
member S { material: S355; section: HEB 180; exposed: all; buckling_length: 2.45 m; protection: spray
           forces fire { N: -475 kN } }
require R30 for all
"""
TRUE = fireclause.check(TEXT).to_json()


def fresh():
    return adapter().validate_json(TRUE)


def step(outcome, symbol):
    return next(step for step in outcome.steps if step.symbol == symbol)


def differences(outcome):
    return verify(outcome, []).differences


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.name)
def test_every_example_verifies(example):
    found = findings(fireclause.check(sorted(example.glob("*.fire")) or example), [ROOT])
    assert found.differences == []
    assert found.confirmed["formulas, limits and laws"] > 10
    assert [reason for reason in found.unchecked if "second method" in reason or "input" in reason] == []


@pytest.mark.parametrize("annex", ["EN", "DE"])
def test_demands_givens_and_failures_verify(annex):
    further = "require R240 for all\nrequire R60 for all { also: utilisation <= 0.9, resistance_time >= 70 min }"
    assert verifies(TEXT + further, annex).confirmed["summaries of elements"] == 6
    verifies(TEXT.replace("protection: spray", 'given { theta_a: 500 °C; reason: "a test" }'), annex)


def test_changing_any_one_step_is_caught_at_that_step():
    chance, outcome = random.Random(3), fresh()
    assert differences(outcome) == []
    recomputable = [step for step in outcome.steps if (step.rule or step.kind == "data") and step.value is not None]
    assert len(recomputable) > 80
    for changed in recomputable:
        true, sign = changed.value, chance.choice((-1, 1))
        if isinstance(true, float):
            changed.value += sign * {"theta_a": 3, "theta_cr": 0.2}.get(changed.symbol, 1e-8 * max(abs(true), 1))
        else:
            changed.value = not true if isinstance(true, bool) else true + "x"
        assert f"step {changed.id} (" in " ".join(differences(outcome)[:2]), changed
        changed.value = true


def summaries(result):
    yield from ((result, "verdict", verdict) for verdict in Verdict if verdict is not result.verdict)
    yield from ((result, "utilisation", value) for value in (None, result.utilisation * (1 - 1e-8)))
    yield from ((result, "resistance_time", result.resistance_time + shift) for shift in (-1, 1))
    yield from ((result, *change) for change in (("resistance_time", None), ("governing", ""), ("requirement", "R60")))
    for check in result.checks:
        yield result, "checks", [other for other in result.checks if other is not check]
        yield from ((check, *change) for change in (("utilisation", 0.001), ("step", None), ("clause", "1.1")))
        yield check, "verdict", Verdict.FAIL
        if check.binding:
            yield check, "binding", False
    yield from ((value, "value", -1.5) for value in random.Random(3).sample(list(result.values.values()), 12))


def test_changing_any_one_summary_is_caught():
    outcome = fresh()
    for owner, name, value in [(outcome, "verdict", Verdict.FAIL), *(c for r in outcome.results for c in summaries(r))]:
        true = getattr(owner, name)
        setattr(owner, name, value)
        assert differences(outcome), (name, true, value)
        setattr(owner, name, true)


@pytest.mark.parametrize(
    ("symbol", "change", "said"),
    [
        ("d_ef", {"formula": "d_char + d_0"}, "no branch of the rule"),
        ("d_ef", {"unit": "cm"}, "its unit"),
        ("d_ef", {"source": "EN 1995-1-2:2004 4.2.3"}, "its source"),
        ("d_ef", {"inputs": []}, "lacks the input"),
        ("d_ef", {"kind": "given"}, "its kind"),
        ("d_ef", {"rule": ""}, "names no rule"),
        ("k_y_theta", {"limits": ()}, "its limits"),
        ("k_0", {"condition": ""}, "no branch of the rule"),
        ("f_m_k", {"note": "C30"}, "should be 30"),
        ("c_a", {"formula": "650"}, "no branch of the rule"),
    ],
)
def test_a_changed_derivation_is_caught(symbol, change, said):
    outcome = fresh()
    changed = replace(step(outcome, symbol), **change)
    outcome.steps[changed.id - 1] = changed
    assert said in differences(outcome)[0]


def test_a_changed_table_is_caught_and_another_version_is_named():
    outcome = fresh()
    outcome.rules[step(outcome, "k_y_theta").rule].tables["TABLE_3_1_K_Y"].rows[-2][1] = 0.5
    assert "the table of its rule differs" in verify(outcome, []).differences[0]
    outcome.version = "0.0.1"
    found = verify(outcome, [])
    assert "the table of its rule differs" in next(iter(found.revised.values()))
    assert "from 0.0.1" in found.remarks[-1]


def test_a_rule_that_is_not_installed_is_recomputed_and_named():
    outcome = fresh()
    own = step(outcome, "d_ef")
    outcome.rules["own"] = replace(outcome.rules[own.rule], source="Test report 7")
    own.rule, own.source = "own", "Test report 7"
    found = verify(outcome, [])
    assert found.differences == []
    assert found.unchecked["not held against an installed rule"] == [f"step {own.id} (d_ef)"]
    outcome.rules["own"].formula = own.formula = "9 ** 9 ** 9"
    assert "gives no value" in differences(outcome)[0]
    outcome.rules["own"].formula = own.formula = "solve(d_char)"
    assert "there is no second method for `solve`" in verify(outcome, []).unchecked


def places(tree):
    for key, item in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield tree, key
        if isinstance(item, dict | list) and key not in ("register", "exclusions", "ledger", "symbols"):
            yield from places(item)


def test_a_damaged_file_never_gives_a_traceback(tmp_path):
    chance, plain = random.Random(3), json.loads(TRUE)
    odd = {str: ["", "law", "(", "\0"], float: [0, -1, 1e308, "x", None, True], int: [1, 2, -1], list: [[], [1, 1]]}
    verified = 0
    for owner, key in chance.sample(list(places(plain)), 70):
        true = owner[key]
        owner[key] = chance.choice(odd.get(type(true), [{}, None]))
        (tmp_path / "r.json").write_text(json.dumps(plain), encoding="utf-8")
        owner[key] = true
        try:
            outcome = saved.load(tmp_path / "r.json")
        except fireclause.InputError:
            continue
        verified += bool(differences(outcome))
    assert verified > 15


def test_a_column_that_turns_slender_later_is_no_false_alarm():
    verifies("""member C { material: GL24h; section: rect(300 mm, 300 mm); exposed: all; buckling_length: 1 m
                           forces fire { N: -400 kN } }
                require R15 for C""")
