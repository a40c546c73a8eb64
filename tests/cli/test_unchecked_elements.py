"""An element that nothing selects, and the variant in force, show in every output."""

import openpyxl
import pytest

import fireclause
from tests.support import command, refusal

TEXT = """
member A { material: C24; section: round(200 mm); forces fire { N: 10 kN } }
member Forgotten { like: A }
variant stouter { member A { section: round(240 mm) } }
require R30 for A
confirm "EN 1995-1-2 6.1(1)" for A { by: "The designer" }
"""


@pytest.fixture
def model(tmp_path):
    (path := tmp_path / "model.fire").write_text(TEXT, encoding="utf-8")
    return path


def shows_both(text):
    return "Forgotten" in text and "stouter" in text


@pytest.mark.parametrize("form", ["text", "csv", "json"])
def test_in_what_check_prints(model, form):
    assert shows_both(command("check", model, "--variant", "stouter", "--format", form).stdout)


@pytest.mark.parametrize("suffix", [".md", ".html"])
def test_in_a_report(model, suffix):
    command("report", model, "--variant", "stouter", "-o", model.with_suffix(suffix))
    assert shows_both(model.with_suffix(suffix).read_text(encoding="utf-8"))


def test_in_a_workbook(model):
    command("check", model, "--variant", "stouter", "-o", model.with_suffix(".xlsx"))
    assert shows_both(str([list(sheet.values) for sheet in openpyxl.load_workbook(model.with_suffix(".xlsx"))]))


def test_in_verify_diff_and_compare(model):
    command("check", model, "--variant", "stouter", "-o", saved := model.with_suffix(".json"))
    for words in (("verify", saved), ("diff", saved, saved), ("size", model, "--compare")):
        assert shows_both(command(*words).stdout), words


def test_strict_needs_a_reason_for_it(model):
    assert [command("check", model, *flag).exit_code for flag in ([], ["--strict"])] == [0, 3]
    model.write_text(TEXT + 'require nothing for Forgotten { source: "Fire concept, 3.1" }', encoding="utf-8")
    done = command("check", model, "--strict")
    assert (done.exit_code, "Fire concept, 3.1" in done.stdout) == (0, True)


def test_nothing_is_required_only_with_a_source():
    assert "source" in refusal(TEXT + "require nothing for Forgotten\n")


def test_requiring_nothing_lifts_no_other_requirement():
    outcome = fireclause.check(TEXT + 'require nothing for all { source: "x" }\n')
    assert (len(outcome.results), "all the same: A" in str(outcome.warnings)) == (1, True)


def test_an_internal_error_does_not_read_as_a_fail(model, monkeypatch):
    monkeypatch.setattr("fireclause.checking.run.record", lambda *arguments: 1 / 0)
    done = command("check", model)
    assert (done.exit_code, "internal error" in done.output, "Traceback" in done.output) == (70, True, False)
