"""The plain way is the definition: the fast one must give the same JSON, to the last character."""

import re
from random import Random

import pytest

import fireclause
from fireclause.checking.run import check_sources
from fireclause.dsl.source import Source
from fireclause.numerics import heating
from tests.edges.trials import SPECIMENS
from tests.engine.fast.crowds import EVERY_KIND, crowd
from tests.support import ROOT, command

# A temperature field or a heated frame takes seconds, and so each has one test of its own.
QUICK = [text for text in EVERY_KIND if not re.search("sleeve|heating: field|advanced|heated", text)]
RELEASED = ROOT / "tests" / "compatibility" / "format_1"


def agree(sources):
    """False if the files are refused."""
    try:
        plain = check_sources(sources, fast=False).to_json()
    except fireclause.InputError:
        return False
    same = check_sources(sources).to_json() == plain  # by itself, since pytest would take long to show the difference
    assert same, "\n".join(source.content.decode() for source in sources)
    return True


@pytest.mark.parametrize("name", SPECIMENS)
def test_each_kind_of_element(name, surveyed):
    random, compared = Random(name), 0
    while compared < 2:
        compared += agree(crowd(random, [SPECIMENS[name]]))
    assert any(survey for _, survey in surveyed)


@pytest.mark.parametrize("seed", range(10))
def test_random_models(seed, surveyed):
    random, compared = Random(seed), 0
    while compared < 6:
        compared += agree(crowd(random, QUICK))
    assert any(survey and len(survey.cases) < job.facts.case_count for job, survey in surveyed)


@pytest.mark.parametrize("name", ["timber", "steel", "concrete"])
def test_the_released_files(name, surveyed):
    assert agree([Source.open(RELEASED / f"{name}.fire")])


HEATED = """action dead { type: permanent }
template bar { material: S235; section: HEB 200; buckling_length: 4 m; lateral_buckling_length: 4 m }
frame portal {
  analysis: heated
  node a { at: 0 m, 0 m; support: pinned }; node b { at: 0 m, 2 m }
  node c { at: 4 m, 2 m }; node d { at: 4 m, 0 m; support: pinned }
  member left { like: bar; from: a; to: b }; member right { like: bar; from: d; to: c }
  member beam { like: bar; from: b; to: c; load dead { line: 6 kN/m } }
}
require R15 for all"""


def test_a_heated_frame(surveyed):
    assert agree([Source("frame", HEATED.encode())])
    assert any(survey and len(survey.cases) < job.facts.case_count for job, survey in surveyed)


def test_members_with_temperature_fields_are_surveyed_one_by_one(surveyed):
    bar = "material: S235; heating: field; forces fire { N: 9 kN }; forces fire { N: 19 kN }"
    text = "".join(f"member M{d} {{ {bar}; section: round({d} mm) }}\n" for d in (20, 24)) + "require R15 for all"
    assert agree([Source("bars", text.encode())])
    assert surveyed[-1][1].extremes.func.__self__.size == 1


@pytest.mark.parametrize("under", ["standard", "room"])
@pytest.mark.parametrize("protection", ["board", "none"])
def test_many_members_that_heat_up_together(under, protection):
    text = """fire room { model: parametric; floor_area: 100 m2; enclosure_area: 320 m2; opening_area: 12.8 m2
      opening_height: 1 m; absorptivity: 1450 J/m2s0.5K; fire_load: 600 MJ/m2; growth: medium }
    insulation board { fit: contour; thickness: 9 mm; conductivity: 0.2 W/mK
      density: 800 kg/m3; specific_heat: 1 kJ/kgK }
    """
    bar = f"material: S235; protection: {protection}; forces fire {{ N: 60 kN }}"
    text += "".join(f"member M{d} {{ {bar}; section: round({d} mm) }}\n" for d in range(20, 90))
    heating._PLACES.clear()
    assert agree([Source("bars", f"{text}require R15 for all under {under}".encode())])
    assert sum(any(places.values()) for places in heating._PLACES.values()) == 70


def test_the_cells_of_a_table_that_the_cold_design_uses_too(surveyed):
    column = SPECIMENS["concrete_column"].replace("forces design { N: -1500 kN; My: 30 kNm }", "")
    rows = "".join(f"\nM,dead,{x},{-500 - x},{20 + x},0.2" for x in range(4))
    table = Source("forces.csv", f"member,case,x [m],N [kN],My [kNm],Mx [kNm]{rows}".encode())
    assert agree([Source("column", f"action dead {{ type: permanent }}\n{column}".encode()), table])
    assert len(surveyed[-1][1].cases) < 4


def test_the_switch(surveyed):
    assert command("check", ROOT / "examples" / "joist.fire", "--plain").exit_code == 0
    assert command("check", ROOT / "examples" / "joist.fire").exit_code == 0
    assert [survey is not None for _, survey in surveyed] == [False, True]
