import json
import os
import subprocess
import sys

import pytest

import fireclause
from tests.support import ROOT, command

JOIST = ROOT / "examples" / "joist.fire"
TIE = "member T { material: C24; section: rect(140 mm, 280 mm); forces fire { N: 5 kN } }\n"


@pytest.mark.parametrize(
    ("requirements", "status"),
    [
        ("require R30 for all", 0),
        ("require R240 for all", 1),
        ("require F30-A for all", 3),
        ("require F30-A for all; require R240 for all", 1),
        ("", 2),
        ("require R30 for tag roof", 2),
        ("require R30 for ,", 2),
    ],
)
def test_exit_status(tmp_path, requirements, status):
    path = tmp_path / "a.fire"
    path.write_text(TIE + requirements)
    run = command("check", path)
    assert run.exit_code == status
    assert ("error:" in run.stderr) == (status == 2)


def test_the_annex_option():
    assert json.loads(command("check", JOIST, "--annex", "de", "--format", "json").stdout)["annex"] == "DE"
    assert command("check", JOIST, "--annex", "XY").exit_code == 2


def test_python_and_the_command_agree():
    assert command("check", JOIST, "--format", "json").stdout.strip() == fireclause.check(JOIST).to_json().strip()


def test_the_same_input_gives_the_same_bytes_under_any_hash_seed():
    files = [*sorted(ROOT.glob("examples/steel_truss/*.fire")), JOIST]
    words = [sys.executable, "-m", "fireclause", "check", "--format", "json", *files]
    first, second = (
        subprocess.run(words, cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=False)
        for seed in "12"
    )
    assert json.loads(first.stdout)["results"]
    assert first.stdout == second.stdout
