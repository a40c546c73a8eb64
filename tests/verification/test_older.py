"""The results that version 0.1 saved, under `verify`."""

import gzip
import shutil
from hashlib import sha256

import pytest

from fireclause.result import InputFile, Verdict, saved
from fireclause.verification.run import verify
from tests.support import ROOT, command

RELEASED = ROOT / "tests" / "compatibility" / "format_1"


def unpacked(name, folder):
    shutil.copy(RELEASED / f"{name}.fire", folder)
    (path := folder / "result.json").write_bytes(gzip.decompress((RELEASED / f"{name}.json.gz").read_bytes()))
    return path


@pytest.mark.parametrize("name", ["steel", "concrete"])
def test_it_verifies_and_the_corrected_rules_are_named(name, tmp_path):
    done = command("verify", unpacked(name, tmp_path))
    assert done.exit_code == 0, done.output
    assert "Corrected or reworded since" in done.output
    assert "A new run on the input files gives the same elements, verdicts and utilisations." in done.output


def test_a_result_that_a_correction_changes_differs_by_that_rule(tmp_path):
    (difference,) = verify(saved.load(unpacked("timber", tmp_path)), [tmp_path]).differences
    assert difference.startswith("post F30-B: its utilisation is recorded as")
    assert "M_z_shift (Mechanics: moved centroid)" in difference or "M_y_shift (Mechanics" in difference


def test_without_its_files_a_corrected_formula_differs(tmp_path):
    differences = verify(saved.load(unpacked("concrete", tmp_path)), []).differences
    assert any("(timber_shear): the formula of its rule" in difference for difference in differences)


def drop_an_element(outcome):
    del outcome.results[1]


def lower_an_input(outcome):
    next(step for step in outcome.steps if step.symbol == "d_p").value += 1


def turn_a_verdict(outcome):
    outcome.results[0].verdict = Verdict.NOT_VERIFIED


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (drop_an_element, "only a new run has it"),
        (lower_an_input, "it is not what"),
        (turn_a_verdict, "a new run gives"),
    ],
)
def test_an_old_version_number_hides_no_change(change, said, tmp_path):
    change(outcome := saved.load(unpacked("steel", tmp_path)))
    assert any(said in difference for difference in verify(outcome, [tmp_path]).differences)


def test_a_file_that_the_run_never_read_is_no_input(tmp_path):
    outcome = saved.load(unpacked("steel", tmp_path))
    (tmp_path / "heavy.csv").write_bytes(content := b"member,case,My [kNm]\nbeam,fire,900")
    outcome.inputs.append(InputFile("heavy.csv", sha256(content).hexdigest(), attached=True))
    assert verify(outcome, [tmp_path]).differences == ["it lists other input files than a new run reads"]
