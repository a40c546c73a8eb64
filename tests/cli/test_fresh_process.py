"""Each way in works before anything else is imported. In the process of the tests, the library is always loaded."""

import subprocess
import sys

import pytest

from tests.support import ROOT

COMMANDS = sorted(path.stem for path in (ROOT / "fireclause" / "cli").glob("[a-z]*.py"))
PROGRAMS = [
    "import fireclause.cli; fireclause.cli.main(['--help'])",
    *(f"import fireclause.cli.{command}" for command in COMMANDS),
    "import fireclause; assert fireclause.size('examples/joist.fire')",
    "import fireclause; assert fireclause.compare('examples/joist.fire')",
    "from fireclause.model.timber import TimberMember",
    "from fireclause.model.steel import SteelMember",
    "from fireclause.model.concrete import ConcreteMember",
]


@pytest.mark.parametrize("program", PROGRAMS)
def test_it_runs(program):
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
