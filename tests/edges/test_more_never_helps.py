"""More load, more time or less material never improves a verdict, and the way of writing forces never changes it."""

import re
from itertools import pairwise

import pytest

from fireclause.analysis import rounding
from fireclause.engine.library import LIBRARY
from fireclause.rules.en1991_1_2.section_4 import from_design
from tests.edges.trials import SPECIMENS, checked
from tests.support import member

RANK = {"pass": 0, "not_verified": 1, "fail": 1}
FORCE = r"\b((?:N|My|Mz|Vy|Vz|V|line|point): -?)([\d.]+)"
SIZES = {
    "width": r"(section: rect\()(\d+)",
    "depth": r"(section: rect\(\d+ mm, )(\d+)",
    "thickness": r"\b((?:thickness|side_thickness|slab|cover|axis_distance|remaining_depth): )([\d.]+)",
    "board": r"(gypsum_A\()([\d.]+)",
}
STEEL_COLUMN = """member M { material: S355; section: %s; buckling_length: 3 m; lateral_buckling_length: 3 m
forces fire { N: %g kN; My: %g kNm }; given { theta_a: 600 °C; reason: "test" } }
require R30 for M"""


def scaled(text, pattern, factor):
    return re.sub(pattern, lambda found: f"{found[1]}{float(found[2]) * factor:.2f}", text)


def improvements(texts):
    """The places in a series of ever worse files at which a pass follows on something else."""
    results = [result for result in map(checked, texts) if result]
    return [index for index, (a, b) in enumerate(pairwise(results)) if RANK[b.verdict] < RANK[a.verdict]]


@pytest.mark.parametrize("name", SPECIMENS)
def test_on_every_specimen(name):
    text = SPECIMENS[name]
    assert improvements(scaled(text, FORCE, 1.4**step) for step in range(12)) == []
    minutes = (15, 20, 30, 45, 60, 90, 120, 180, 240)
    assert improvements(re.sub(r"(require [A-Z]+)\d+", rf"\g<1>{t}", text) for t in minutes) == []
    for size, pattern in SIZES.items():
        if re.search(pattern, text):
            assert improvements(scaled(text, pattern, 0.9**step) for step in range(10)) == [], size


def growing_moment(section, force):
    return improvements(STEEL_COLUMN % (section, force, 1.5 * step**2) for step in range(14))


@pytest.mark.parametrize("section", ["IPE 400", "IPE 600", "RHS 300x100x6.3"])
@pytest.mark.parametrize("force", [-50, -200, -420, -650])
def test_across_the_classes_of_steel(section, force):
    assert growing_moment(section, force) == []


def test_a_moment_that_helps_is_found(monkeypatch):
    for rule in LIBRARY.rules:
        if rule.id == "en1993_1_2.web_class.slender_in_compression":
            monkeypatch.setattr(rule, "function", lambda *values: False)
    assert any(growing_moment("IPE 600", force) for force in range(-500, -800, -25))


def changed_by_rounding(text):
    keys = [key for key in ("N", "My", "Mz", "Vy", "Vz", "Mx") if not re.search(rf"\b{key}:", text)]
    tokens = [f"{key}: {sign}0.002 {'kNm' if key[0] == 'M' else 'kN'}; " for key in keys for sign in "+-"]
    results = {token: checked(re.sub(r"(forces \w+ \{ )", rf"\1{token}", text)) for token in tokens}
    return [token for token, result in results.items() if result and result.verdict != "pass"]


@pytest.mark.parametrize("name", [name for name, text in SPECIMENS.items() if "forces" in text])
def test_a_force_of_rounding_size_changes_no_verdict(name):
    assert changed_by_rounding(SPECIMENS[name]) == []


@pytest.mark.parametrize(("moment", "verdict"), [(0.01, "pass"), (0.04, "not_verified")])
def test_rounding_on_a_light_post(moment, verdict):
    post = "material: C24; section: rect(120 mm, 160 mm); buckling_length: 2 m"
    assert member(f"{post}; forces fire {{ N: -10 kN; My: {moment} kNm }}").verdict == verdict


def test_a_token_force_that_counts_is_found(monkeypatch):
    monkeypatch.setattr(rounding, "ROUNDING", {"N": 0, "Nmm": 0})
    assert changed_by_rounding(SPECIMENS["steel_painted"])


def checks_by_way(text):
    """The checks that run where the same forces are written as those of a fire, of the cold design, or of an action."""
    ways = ("fire", "design", "dead")
    action = "" if "action dead" in text else "action dead { type: permanent }\n"
    results = [checked(action + re.sub(r"forces (fire|design)", f"forces {way}", text)) for way in ways]
    return {frozenset((check.name, check.step is None) for check in result.checks) for result in results}


@pytest.mark.parametrize("name", [name for name, text in SPECIMENS.items() if re.search("forces (fire|design)", text)])
@pytest.mark.parametrize("factor", [1, 30])
def test_no_way_of_writing_forces_skips_a_check(name, factor):
    assert len(checks_by_way(scaled(SPECIMENS[name], FORCE, factor))) == 1


def test_a_skipped_check_is_found(monkeypatch):
    for rule in (rule for rule in LIBRARY.rules if rule.symbol == "cold_resistance"):
        monkeypatch.setattr(rule, "when", (*rule.when, from_design))
    assert len(checks_by_way(scaled(SPECIMENS["concrete_column"], FORCE, 30))) > 1
