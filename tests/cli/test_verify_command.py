"""`fireclause verify`, with and without the input files."""

import shutil
from pathlib import Path

import pytest

from tests.support import ROOT, command


@pytest.fixture(autouse=True)
def saved_result(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "examples/joist.fire", "joist.fire")
    Path("r.json").write_bytes(command("check", "joist.fire", "--format", "json").stdout_bytes)


def edit(name, old, new):
    text = Path(name).read_text(encoding="utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new), encoding="utf-8")


def said(status, path="r.json"):
    run = command("verify", path)
    assert run.exit_code == status, run.output
    return run.output


def test_files_are_found_beside_the_result(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert "Nothing differs. " in said(0, tmp_path / "r.json")


def test_a_missing_file_is_named():
    Path("joist.fire").unlink()
    assert "Not checked (1), the input file is not present:\n  joist.fire" in said(0)


def test_a_changed_file_differs():
    edit("joist.fire", "R30", "R60")
    assert "joist.fire: the file has changed" in said(1)


def test_the_first_step_that_differs_comes_first():
    edit("r.json", '"symbol":"d_0","value":7.0', '"symbol":"d_0","value":6.0')
    assert "(d_0): its value is recorded as 6, but should be 7" in said(1).splitlines()[1]


def test_the_files_show_what_arithmetic_cannot():
    edit("r.json", '"status":"applied"', '"status":"confirmed"')
    assert "by the input files, result.results[0].ledger" in said(1)


def test_an_input_is_held_against_its_file():
    edit("r.json", '"symbol":"t","value":30.0', '"symbol":"t","value":20.0')
    assert "(t): it is not what joist.fire:" in command("verify", "r.json", "--all").output


@pytest.mark.parametrize("name", ["joist.fire", "absent.json", "."])
def test_what_is_no_result(name):
    assert "error:" in said(2, name)
