"""A made-up edition, imported by a program before the library is loaded. Each run is a process of its own."""

import json
import subprocess
import sys

import pytest

import fireclause
from tests.support import ROOT, refusal

MEMBER = "member M { material: C24; section: rect(200 mm, 240 mm); forces fire { N: 9 kN } }\nrequire R30 for M\n"
NEW = 'project "" { editions: "EN 1995-1-2:2099"; annex: %s }\n'
ANNEX = 'annex own { like: NL; standard "EN 1995-1-2:2099" { gamma_M_fi: 1.5; source: "made up" } }\n'


@pytest.fixture
def run(tmp_path):
    def command(*words):
        program = "import tests.checking.made_up_edition, fireclause.cli; fireclause.cli.run()"
        return subprocess.run([sys.executable, "-c", program, *words], cwd=ROOT, capture_output=True, text=True)

    def checked(text):
        (path := tmp_path / "model.fire").write_text(text)
        command("check", path, "-o", saved := tmp_path / "result.json")
        return json.loads(saved.read_bytes()), lambda: command("verify", saved).returncode

    return checked


def checks(outcome):
    return {check["name"]: check["utilisation"] for check in outcome["results"][0]["checks"]}


def test_the_edition_that_ships_stays_the_default(run):
    outcome, _ = run(MEMBER)
    assert (
        outcome["results"]
        == json.loads(fireclause.check(MEMBER).to_json().replace("<text 1>", outcome["inputs"][0]["path"]))["results"]
    )
    assert outcome["standards"]["EN 1995-1-2"]["edition"] == "2004"
    assert 'editions: "EN 1995-1-2:2099"' in outcome["warnings"][0]["en"]


def test_a_chosen_edition_takes_the_place_of_the_default(run):
    outcome, verified = run(NEW % "own" + ANNEX + MEMBER)
    assert checks(outcome)["char"] == pytest.approx(1.5 * 4 * 30 / 200)
    assert not any("EN 1995-1-2:2004" in step["source"] for step in outcome["steps"])
    assert (outcome["editions"], outcome["standards"]["EN 1995-1-2"]["edition"]) == ({"EN 1995-1-2": "2099"}, "2099")
    ledger = {
        e["clause"]: e["status"] for e in outcome["results"][0]["ledger"] if e["clause"].startswith("EN 1995-1-2")
    }
    assert ledger == {"EN 1995-1-2 1(1)": "to_confirm", "EN 1995-1-2 1(2)": "not_covered"}
    assert any("rules from NEN-EN 1995-1-2/NB belong to another" in note["en"] for note in outcome["warnings"])
    assert verified() == 0


def test_the_national_parameters_of_one_edition_do_not_serve_another(run):
    outcome, _ = run(NEW % "DE" + MEMBER)
    assert (outcome["verdict"], checks(outcome)["char"]) == ("not_verified", None)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ('"EN 1995-1-2:2025"', 'no rules are installed for "EN 1995-1-2:2025"; choose from "EN 1995-1-2:2004"'),
        ('"EN 1995-2:2004"', "did you mean `EN 1995-1-2`"),
    ],
)
def test_an_edition_that_is_not_installed_is_refused(written, said):
    assert said in refusal(f'project "" {{ editions: {written} }}\n' + MEMBER)


def test_naming_the_default_changes_nothing():
    named = fireclause.check('project "" { editions: "EN 1995-1-2:2004", "DIN EN 1995-1-1/NA:2013-08" }\n' + MEMBER)
    assert (named.editions, named.results[0].utilisation) == ({}, fireclause.check(MEMBER).results[0].utilisation)


def test_a_check_that_the_new_edition_lacks_is_not_lost(run):
    notched = MEMBER.replace("forces", "notch { remaining_depth: 150 mm }; forces")
    outcome, _ = run(NEW % "own" + ANNEX + notched)
    assert ("notch", "not_verified") in [(check["name"], check["verdict"]) for check in outcome["results"][0]["checks"]]


def in_a_fresh_process(program, folder):
    head = "import fireclause\nfrom dataclasses import replace\nfrom fireclause.engine import rule\n"
    head += "from fireclause.rules.en1995_1_2 import EN1995_1_2, section_3_4_2\n"
    head += 'CHOSEN = \'project "" { editions: "EN 1995-1-2:2099" }\'\n'
    (path := folder / "program.py").write_text(head + program)  # the formula of a rule is read from its file
    return subprocess.run([sys.executable, path], capture_output=True, text=True, check=True).stdout


def test_a_rule_that_decides_which_checks_apply_is_not_lost(tmp_path):
    program = """
@rule(replace(EN1995_1_2, edition="2099"), "4.2.2(1)", empirical=True)
def d_0() -> float:
    return 10
wall = '''wall W { layers: gypsum_F(15 mm), rock_wool(145 mm, 30 kg/m3), gypsum_F(15 mm); joints: filled
  spacing: 600 mm; services: no; material: C24; section: rect(60 mm, 145 mm); buckling_length: 2.6 m
  forces fire { N: -900 kN } }
require REI30 for W'''
print(fireclause.check(wall, CHOSEN).results[0].verdict)
"""
    assert in_a_fresh_process(program, tmp_path) == "not_verified\n"


def test_an_amending_rule_keeps_the_range_of_the_rule_that_it_replaces(tmp_path):
    program = """
NEW = replace(EN1995_1_2, edition="2099", amends="2004")
@rule(NEW, "3.4.2(5)", replaces=section_3_4_2.beta_n, empirical=True)
def beta_n() -> float:
    return 0.8
tie = "member J { material: m; section: rect(140 mm, 280 mm); forces fire { N: 9 kN } }\\nrequire R30 for J"
for density in (250, 350):  # Table 3.1 begins at 290 kg/m3
    print(fireclause.check(tie, "material m { like: C24; rho_k: %d kg/m3 }" % density, CHOSEN).results[0].verdict)
"""
    assert in_a_fresh_process(program, tmp_path).split() == ["not_verified", "pass"]


def test_a_catalogue_may_be_declared_after_a_first_check(tmp_path):
    program = """
from fireclause.engine.citations import Citation
from fireclause.engine.library import Dataset
from fireclause.rules.data.names import grade_row
fireclause.check("member J { material: C24; section: rect(14 cm, 28 cm) }\\nrequire R30 for J")
old = grade_row("C24")[0]
Dataset(Citation(old.citation.standard, "made up"), "name f_m_k\\nC99 99", system="timber")
print(grade_row("C99")[1])
"""
    assert in_a_fresh_process(program, tmp_path) == "C99\n"
