import subprocess
import sys

import pytest

from tests.support import ROOT


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "job").mkdir()
    return tmp_path / "job"


@pytest.fixture
def address(folder):
    """That of a workbench for the folder, as it is printed."""
    pytest.importorskip("uvicorn")
    command = [sys.executable, "-m", "fireclause", "serve", folder, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT) as server:
        yield server.stdout.readline().split()[-1]
        server.terminate()
