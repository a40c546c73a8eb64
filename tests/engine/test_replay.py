"""Replaying and narrowing only save work: the plain resolution is the reference."""

import random

import pytest

import fireclause
from fireclause.checking.plan import read_plan
from fireclause.dsl.source import Source
from fireclause.engine import replay, rulebook, sweep
from fireclause.engine.scope import Scope
from fireclause.numerics import heating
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
    monkeypatch.setattr(replay.Replay, "__call__", lambda self, *values: None)
    monkeypatch.setattr(rulebook.Rulebook, "narrowed", lambda self, words: self)
    assert fireclause.check(inputs).to_json() == quick


MEMBERS = [
    "material: C24; section: rect(220 mm, 260 mm); buckling_length: 1.3 m; lateral_buckling_length: 4 m",
    "material: GL24c; section: rect(160 mm, 400 mm); method: reduced_properties; buckling_length: 3 m",
    "material: S355; section: IPE 400; buckling_length: 3 m; lateral_buckling_length: 2 m",
    "material: S235; section: HEB 240; buckling_length: 4 m; lateral_buckling_length: 4 m"
    "; joint J { fasteners: bolts; axial_resistance: 3000 kN; shear_resistance: 2000 kN }",
    "material: S235; section: half(IPE 600); buckling_length: 1 m; lateral_buckling_length: restrained",
]


@pytest.mark.parametrize("seed", range(20))
def test_sweeping_many_cases_finds_what_resolving_each_does(seed, monkeypatch):
    chance = random.Random(seed)

    def forces(case, at):
        sizes = {"N": ("kN", 90), "My": ("kNm", 12), "Mz": ("kNm", 2), "Vz": ("kN", 20)}
        stated = (
            f"{key}: {chance.randint(-most, most)} {unit}"
            for key, (unit, most) in sizes.items()
            if chance.random() < 0.7
        )
        return f"forces {case} {{ at: {at} m; {'; '.join(stated)} }}"

    blocks = [forces(case, at) for case in (["G", "Q", "W"] if seed % 2 else ["fire"] * 4) for at in range(4)]
    text = "action G { type: permanent }\naction Q { type: imposed; category: C }\naction W { type: wind }\n"
    text += f"member M {{ {MEMBERS[seed % 5]}; {'; '.join(blocks)} }}\nrequire R15 for M\nrequire R30 for M"
    quick = fireclause.check(text, annex="DE").to_json()
    monkeypatch.setattr(sweep, "FEW", 10**6)
    assert fireclause.check(text, annex="DE").to_json() == quick


ROOM = """fire F { model: parametric; floor_area: 100 m2; enclosure_area: 320 m2; opening_area: 12.8 m2
opening_height: 1 m; absorptivity: 1450 J/m2s0.5K; fire_load: 600 MJ/m2; growth: medium }
insulation P { fit: contour; thickness: 9 mm; conductivity: 0.2 W/mK; density: 800 kg/m3; specific_heat: 1000 J/kgK }
"""


@pytest.mark.parametrize("under", ["standard", "F"])
@pytest.mark.parametrize("protection", ["P", "none"])
def test_fused_and_batched_heating_is_that_of_the_plain_laws(under, protection):
    bar = f"material: S235; protection: {protection}; forces fire {{ N: 9 kN }}"
    text = ROOM + "".join(f"member M{d} {{ {bar}; section: round({d} mm) }}\n" for d in range(20, 80))
    text += f"require R90 for all under {under}"
    plan = read_plan([Source("t", text.encode())])
    results = fireclause.check(text).results
    for task, result in list(zip(plan.tasks, results, strict=True))[::20]:
        law = Scope(plan.setting.book, plan.facts(task))["Delta_theta_a"].value
        assert len(heating._history(law, 5).ahead) > 1080
        plain = heating.peak_temperature(lambda t, theta, law=law: law(t, theta), 5, 90)
        assert result.values["theta_a"].value == pytest.approx(plain, rel=1e-10)
        assert law.fused()(7, 300) == law(7, 300)
