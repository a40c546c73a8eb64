"""Two equal spans give 0.375, 1.25 and 0.375 of a span's load; one loaded span gives 0.4375, 0.625 and -0.0625."""

import pytest

import fireclause
from tests.support import command, refusal, value
from tests.verifying import findings

FLOOR = """action dead { type: permanent }
action store { type: imposed; category: E; psi_1: 1; psi_2: 1 }
member B {
  material: GL24h; section: rect(160 mm, 360 mm); lateral_buckling_length: restrained; span: 4 m, 4 m
  load dead { line: 0.1 kN/m }; load store { line: 4 kN/m }
}
require R30 for all
"""
COLUMN = "member C { material: GL24h; section: rect(160 mm, 160 mm); buckling_length: 3 m; carries: %s }"


@pytest.mark.parametrize(("supports", "expected"), [("B.B", -20.5e3), ("B.A", -7.15e3), ("B.A, B.B", -27.65e3)])
def test_a_column_takes_the_greatest_reactions(supports, expected):
    assert value(fireclause.check(FLOOR, COLUMN % supports).results[1], "N_fi") == pytest.approx(expected)


def test_uplift_reaches_the_column_too():
    column = fireclause.check(FLOOR, COLUMN % "B.A").results[1]
    assert "tension" in [check.name for check in column.checks]


def test_a_changed_load_reaches_a_connection():
    joint = """connection J { fastener: dowel; diameter: 12 mm; joins: timber_timber; method: reduced_load
      material: GL24h; side_thickness: 60 mm; characteristic_resistance: 100 kN; carries: B.B }"""
    floors = FLOOR, FLOOR.replace("4 kN/m", "8 kN/m")
    once, twice = (fireclause.check(floor, joint).results[1].utilisation for floor in floors)
    assert twice / once == pytest.approx(40.5 / 20.5)


@pytest.mark.parametrize(
    ("supports", "words"), [("B.D", "unknown support"), ("X.A", "unknown beam"), ("C.A", "only if"), ("B", "`B1.A`")]
)
def test_a_support_that_is_none(supports, words):
    assert words in refusal(FLOOR, COLUMN % supports)


def test_a_moment_of_a_support_is_not_lost():
    assert "would lose" in refusal(FLOOR.replace("span: 4 m, 4 m", "cantilever: 2 m"), COLUMN % "B.A")


def test_the_text_and_the_report_show_them(tmp_path):
    (path := tmp_path / "floor.fire").write_text(FLOOR)
    command("report", path, "--language", "de", "-o", tmp_path / "floor.md")
    assert "-0.85" in command("check", path, "--reactions").stdout
    assert all(words in (tmp_path / "floor.md").read_text("utf-8") for words in ("Auflagerkräfte", "20,50", "Feld 1"))


@pytest.mark.parametrize(("first", "last", "words"), [(100, 0, "vertical forces"), (100, -100, "moments")])
def test_verify_holds_the_reactions_against_the_loads(first, last, words):
    outcome = fireclause.check(FLOOR)
    assert findings(outcome).differences == []
    A, _, C = outcome.statics[0].supports
    A.by_action["dead"].y += first
    C.by_action["dead"].y += last
    assert words in str(findings(outcome).differences)


GIRDER = "member G { material: GL24h; section: rect(200 mm, 500 mm); held: top; span: 6 m; carries: %s }"


def test_a_beam_carries_a_beam_and_a_column_carries_that():
    outcome = fireclause.check(FLOOR, GIRDER % "B.B at 2 m", COLUMN % "G.A")
    _, girder, column = outcome.results
    assert [value(girder, "M_y_fi"), value(column, "N_fi")] == pytest.approx([20.5e3 * 2000 * 4 / 6, -20.5e3 * 4 / 6])
    assert findings(outcome).differences == []


def test_uplift_reaches_the_free_edge_of_a_girder():
    girder = fireclause.check(FLOOR, GIRDER % "B.A at 3 m").results[1]
    assert "lateral_buckling" in [check.name for check in girder.checks]


def test_wind_on_a_purlin_has_a_horizontal_reaction():
    purlin = FLOOR.replace("span: 4 m, 4 m", "span: 4 m; tilt: 60°").replace("load store", "load wind")
    purlin += "action wind { type: wind; psi_1: 1; psi_2: 1 }"
    outcome = fireclause.check(purlin, COLUMN % "B.A vertically")
    wind = outcome.statics[0].supports[0].by_action["wind"]
    assert [wind.x, wind.y, value(outcome.results[1], "N_fi")] == pytest.approx([8e3 * 0.75**0.5, 4e3, -4.2e3])
    assert (findings(outcome).differences, "horizontal force" in refusal(purlin, COLUMN % "B.A")) == ([], True)


def test_a_metre_of_a_panel_is_not_taken_for_the_whole():
    panel = "floor F { layers: clt(40 mm, 40 mm, 40 mm); material: C24; span: 4 m; load dead { area: 2 kN/m2 } }"
    assert "per metre" in refusal(FLOOR, panel, GIRDER % "F.A at 3 m")


def test_a_jointed_beam_weighs_as_much_as_a_solid_one():
    beam = "action dead { type: permanent; self_weight: yes }\nrequire R30 for M\n"
    beam += "member M { material: C24; span: 5 m; %s }"
    top = "jointed { top: rect(140 mm, 100 mm); fasteners: dowels; diameter: 12 mm; spacing: 100 mm; resistance: 3 kN }"
    sections = f"section: rect(140 mm, 200 mm); {top}", "section: rect(140 mm, 300 mm)"
    jointed, solid = (fireclause.check(beam % each).statics[0].supports[0].by_action["dead"].y for each in sections)
    assert jointed == pytest.approx(solid)
