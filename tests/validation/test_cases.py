"""The cases of `fireclause validate`."""

import pytest

from fireclause import validation
from tests.support import command

CASES = validation.every_case()


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.title)
def test_each_value_is_within_its_limit_unless_the_case_says_why_not(case):
    found = list(validation.compare(case))
    assert [(each.point, each.ours) for each in found if each.within == bool(each.point.excuse)] == []


def test_example_3_meets_the_converged_solution():
    (case,) = (case for case in CASES if case.title.startswith("3: several"))
    assert case.compute() == pytest.approx([340.7, 722.8, 885.6, 952.8, 980.6, 992.0], abs=0.5)


@pytest.mark.parametrize("suffix", ["html", "pdf", "md"])
def test_the_command_reports_a_known_miss_as_it_is(tmp_path, suffix):
    run = command("validate", "several layers", "-o", tmp_path / f"v.{suffix}", "--language", "de")
    assert (run.exit_code, run.output.count("BEYOND"), (tmp_path / f"v.{suffix}").stat().st_size > 500) == (0, 1, True)


def test_an_unexplained_miss_fails_the_command(monkeypatch):
    wrong = validation.Case("Nobody", "wrong", "made up", [validation.Point("x", 1, 0.1)], lambda: [2])
    monkeypatch.setattr("fireclause.cli.validate.every_case", lambda: [wrong])
    assert command("validate").exit_code == 1
