"""Another package adds a standard. It is laid out as an installer would leave it."""

import json
import os
import subprocess
import sys
import tomllib

import pytest

from tests.support import ROOT

PLUGIN = ROOT / "examples" / "plugin"


@pytest.fixture
def run(tmp_path):
    ((group, entries),) = tomllib.loads((PLUGIN / "pyproject.toml").read_text())["project"]["entry-points"].items()
    (info := tmp_path / "fireclause_office-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: fireclause-office\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text(f"[{group}]\noffice = {entries['office']}\n")

    def command(*words, path=PLUGIN):
        env = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, [tmp_path, path]))}
        return subprocess.run(
            [sys.executable, "-m", "fireclause", *words], cwd=ROOT, env=env, capture_output=True, text=True
        )

    return command


def test_its_check_binds_and_verifies(run, tmp_path):
    run("check", "examples/joist.fire", "-o", saved := tmp_path / "result.json")
    (result,) = json.loads(saved.read_bytes())["results"]
    assert result["utilisation"] == pytest.approx(70 / 78)
    assert run("verify", saved).returncode == 0


def test_one_that_does_not_load_stops_the_check(run, tmp_path):
    done = run("check", "examples/joist.fire", path=tmp_path)
    assert (done.returncode, "the standard `office`" in done.stderr) == (2, True)


@pytest.mark.parametrize(("rule", "named"), [("def wide(b):", "`wide`"), ("def tapered_edge__wide(b_eff):", "`b_eff`")])
def test_a_symbol_that_is_not_declared_is_named(run, tmp_path, rule, named):
    (tmp_path / "office_standard.py").write_text(
        "from fireclause.engine import check\nfrom fireclause.rules.mechanics import ASSUMPTION\n"
        f"@check(ASSUMPTION, '1')\n{rule}\n    return 0.5\n"
    )
    done = run("check", "examples/joist.fire", path=tmp_path)
    assert (done.returncode, f"{named}, which is not declared" in done.stderr) == (2, True)
