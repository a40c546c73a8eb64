"""Expected values are closed forms: the beam has b_ef = 78 mm and h_ef = 249 mm, and f_20 = 30 N/mm2."""

import pytest

import fireclause
from fireclause.dsl.source import Source
from tests.support import command, one, refusal
from tests.verifying import findings

BEAM = """
member B1 {
  material: C24; section: rect(140 mm, 280 mm); exposed: bottom, left, right
  lateral_buckling_length: restrained; forces fire { My: 13.125 kNm }
}
require R30 for B1
"""
USUAL = 13.125e6 / (78 * 249**2 / 6) / 30
HOUSE = 'annex house { standard "EN 1995-1-2" { gamma_M_fi: 1.1; source: "Office rule 7" } }\n'
CHOSEN = "project { annex: house }\n"


def test_an_own_parameter_is_used_and_traced_to_its_source():
    outcome = fireclause.check(CHOSEN + HOUSE + BEAM)
    assert outcome.results[0].utilisation == pytest.approx(1.1 * USUAL)
    (step,) = (step for step in outcome.steps if step.symbol == "gamma_M_fi")
    assert step.source.endswith("; Office rule 7")
    assert "gamma_M_fi of EN 1995-1-2 = 1.1" in outcome.warnings[0].en


def test_an_annex_that_is_not_chosen_is_named_in_a_warning():
    outcome = fireclause.check(HOUSE + BEAM)
    assert outcome.results[0].utilisation == pytest.approx(USUAL)
    assert "`house` is not in force" in outcome.warnings[0].en


def test_an_annex_keeps_the_rules_and_parameters_of_those_it_is_like():
    chain = HOUSE.replace("{", "{ like: DE;", 1) + "annex site { like: house }\n"
    result = one(chain + BEAM.replace("kNm }", "kNm; Vz: 5 kN }"), annex="site")
    assert (result.values["gamma_M_fi"].value, result.values["k_cr"].value) == (1.1, 2.0 / 4.0)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('; source: "Office rule 7"', "", "needs its source"),
        ("gamma_M_fi", "gamma_Mfi", "did you mean `gamma_M_fi`"),
        ("1.1;", "1.1; gamma_M_fi: 1.2;", "already set"),
        ("1.1", "0", "greater than zero"),
        ("1.1", "1.1 mm", "expected a plain number"),
        ("1995-1-2", "1995", "these standards have parameters"),
        ('5-1-2" { gamma_M_fi: 1.1', '1-1-2" { psi_leading: psi_3', "unknown value `psi_3`"),
        ("house {", "house { like: house;", "circular"),
        ("house {", "house { like: FR;", "unknown annex `FR`"),
        ("house", "de", "say `like: DE`"),
    ],
)
def test_faults_are_named(old, new, message):
    assert message in refusal(HOUSE.replace(old, new) + BEAM)


def test_clauses_shows_what_differs(tmp_path):
    (tmp_path / "house.fire").write_text(HOUSE)
    printed = command("clauses", tmp_path / "house.fire", "--annex", "house").output
    assert printed.splitlines()[2].split() == [
        "EN",
        "1995-1-2",
        "gamma_M_fi",
        "1.0",
        "1.1",
        "Office",
        "rule",
        "7",
        "own",
    ]
    assert "psi_leading_wind" in command("clauses", "--annex", "DE").output


def test_only_the_files_can_bear_out_an_own_parameter(tmp_path):
    (tmp_path / "a.fire").write_text(CHOSEN + HOUSE + BEAM)
    outcome = fireclause.checking.run.check_sources([Source("a.fire", (tmp_path / "a.fire").read_bytes())])
    with_files, without = findings(outcome, [tmp_path]), findings(outcome)
    assert (with_files.differences, with_files.unchecked) == ([], {})
    assert any("gamma_M_fi" in name for names in without.unchecked.values() for name in names)


def test_the_german_note_leaves_the_source_as_it_is_written():
    (note,) = fireclause.check(CHOSEN + HOUSE.replace("Office rule 7", "Letter of 3 May") + BEAM).warnings
    assert "gamma_M_fi in EN 1995-1-2 = 1.1 (Letter of 3 May)" in note.de
