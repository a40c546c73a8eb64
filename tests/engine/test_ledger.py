import pytest

import fireclause
from fireclause.engine import paragraphs
from fireclause.engine.editions import Editions
from fireclause.engine.library import LIBRARY
from tests.support import ROOT, command, refusal

BEAM = (
    "member B {{ material: C24; section: rect(140 mm, 280 mm); forces fire {{ My: 5 kNm }}; {} }}\nrequire R30 for B\n"
)
HELD = BEAM.format("lateral_buckling_length: restrained")
BRACING = "EN 1995-1-2 4.3.5(1)"


def ledger(text):
    """Each paragraph's status and words, for the only result."""
    outcome = fireclause.check(text)
    (result,) = outcome.results
    entries = [(entry.clause, (entry.status, entry.en)) for entry in result.ledger]
    entries += [
        (c, ("not_applicable", why.en)) for why in outcome.exclusions[result.not_applicable] for c in why.clauses
    ]
    assert len(dict(entries)) == len(entries)
    return dict(entries)


def test_every_paragraph_of_the_standard_has_one_status():
    assert set(ledger(HELD)) == {
        clause for clause in paragraphs.subjects(Editions()) if clause.startswith("EN 1995-1-2 ")
    }


def test_an_applied_paragraph_leads_to_its_steps():
    outcome = fireclause.check(HELD)
    entry = next(entry for entry in outcome.results[0].ledger if entry.clause == "EN 1995-1-2 4.2.2(1)")
    assert {outcome.steps[id - 1].symbol for id in entry.steps} == {"d_0", "d_ef", "b_ef", "h_ef"}


def test_a_plain_beam_has_two_open_items():
    assert [entry.clause for _, entry in fireclause.check(HELD).open_items] == [BRACING, "EN 1995-1-2 6.1(1)"]


def test_the_reason_is_the_condition_that_does_not_hold():
    found = ledger(BEAM.format("span: 4 m"))
    assert found[BRACING] == ("to_confirm", "The supports keep the member from twisting throughout the fire.")
    assert found["EN 1995-1-2 3.4.2(4)"] == (
        "not_applicable",
        "Applies only where one-dimensional charring is asked for.",
    )


def test_bracing_is_open_even_if_only_a_lesser_case_relies_on_it():
    text = """member T { material: C24; section: round(200 mm); buckling_length: 1 m
        forces fire { N: 200 kN }; forces fire { N: -1 kN } }"""
    assert ledger(text + "\nrequire R30 for T")[BRACING][0] == "to_confirm"


def test_a_given_shows_in_place_of_its_clause():
    found = ledger(BEAM.format('span: 4 m; given { k_0: 1; reason: "test" }'))
    assert found["EN 1995-1-2 4.2.2(2)"] == ("not_applicable", "A given value or formula takes its place.")


def test_a_clause_that_could_not_be_applied_is_open():
    text = "member C { material: S235; section: HEB 200; forces fire { N: -1 kN } }\nrequire R15 for C"
    assert ledger(text)["EN 1993-1-2 4.2.3.2"][0] == "not_covered"


@pytest.mark.parametrize("clause", [BRACING, "DIN EN 1995-1-2:2010-12 4.3.5 (1)"])
def test_confirm_closes_an_item(clause):
    outcome = fireclause.check(HELD + f'confirm "{clause}" for B {{ by: "Designer"; note: "Deck" }}')
    (entry,) = (entry for entry in outcome.results[0].ledger if entry.clause == BRACING)
    assert (entry.status, entry.by, entry.note) == ("confirmed", "Designer", "Deck")
    assert len(outcome.open_items) == 1


def test_confirm_needs_a_known_clause_and_a_name():
    assert "did you mean `EN 1995-1-2 4.3.5(" in refusal(HELD + 'confirm "EN 1995-1-2 4.3.5(9)" for B { by: "D" }')
    assert "needs `by`" in refusal(HELD + f'confirm "{BRACING}" for B')
    assert "unknown element `X`" in refusal(HELD + f'confirm "{BRACING}" for X {{ by: "D" }}')


def test_a_confirm_that_closes_nothing_warns():
    (warning,) = fireclause.check(HELD + 'confirm "EN 1995-1-2 4.2.2(1)" for B { by: "D" }').warnings
    assert "closes no open item" in warning.en


def test_open_items_change_the_exit_status_only_when_strict():
    joist = ROOT / "examples" / "joist.fire"
    assert (command("check", joist).exit_code, command("check", joist, "--strict").exit_code) == (0, 3)
    assert command("check", *(ROOT / "examples" / "steel_truss").glob("*.fire"), "--strict").exit_code == 1


def test_every_rule_of_the_timber_standard_cites_a_registered_paragraph():
    cited = {rule.cited.short for rule in LIBRARY.rules if rule.citation and rule.cited.standard.name == "EN 1995-1-2"}
    assert cited - set(paragraphs.subjects(Editions())) == set()


def test_clauses_describes_every_rule_and_refuses_an_unknown_clause():
    for standard in sorted(
        {rule.cited.standard.name for rule in LIBRARY.rules if rule.citation and not rule.cited.standard.annex}
    ):
        assert "evidence:" in command("clauses", standard).output
    assert "not covered" in command("clauses").output
    assert command("clauses", "EN 1995-1-2 9.9").exit_code == 2


@pytest.mark.parametrize(
    ("path", "clause", "status"),
    [
        ("cases/annex-c-without-separation", "C.1(1)", "not_covered"),
        ("cases/narrow-joist-one-dimensional", "3.4.2(3)", "not_covered"),
        ("specimens/floor_clt", "3.5(1)P", "to_confirm"),
        ("specimens/composite_floor", "3.5(1)P", "to_confirm"),
        ("specimens/timber_beam", "4.2.1(1)", "applied"),
    ],
)
def test_the_status_is_true_to_what_was_done(path, clause, status):
    result = fireclause.check(ROOT / "tests" / "edges" / f"{path}.fire").results[0]
    assert {entry.clause: entry.status for entry in result.ledger}[f"EN 1995-1-2 {clause}"] == status
