"""Replaying and narrowing only save work: the plain resolution is the reference."""

import pytest

import fireclause
from fireclause.engine import replay, rulebook
from tests.support import ROOT

PROJECTS = sorted(
    sorted(path.glob("*.fire")) if path.is_dir() else [path]
    for path in (ROOT / "examples").iterdir()
    if path.name in ("joist.fire", "roof_beam", "steel_truss", "timber_house")
)
# Its slenderness passes 0.3 on the way, so that other checks begin to apply.
STOCKY = """member C { material: C24; section: rect(300 mm, 300 mm)
    buckling_length: 1.2 m; forces fire { N: -300 kN } }
require R30 for C"""


@pytest.mark.parametrize("inputs", [*PROJECTS, [STOCKY]], ids=lambda inputs: getattr(inputs[0], "stem", "stocky"))
def test_the_result_is_that_of_resolving_every_time(inputs, monkeypatch):
    quick = fireclause.check(inputs).to_json()
    monkeypatch.setattr(replay.Replay, "__call__", lambda self, value: None)
    monkeypatch.setattr(rulebook.Rulebook, "narrowed", lambda self, words: self)
    assert fireclause.check(inputs).to_json() == quick
