"""`python -m benchmarks [NAME…]` measures each target beside its peer, in one run."""

import compileall
import importlib
import platform
import sys
from pathlib import Path

from tabulate import tabulate

import fireclause

NAMES = ("members", "tables", "heating", "fields", "frames", "collapse", "workbench")

compileall.compile_dir(Path(fireclause.__file__).parent, quiet=1)  # as an installer does, and did for the peers
rows = [row for name in sys.argv[1:] or NAMES for row in importlib.import_module(f"benchmarks.{name}").measure()]
cells = [
    (
        r.work,
        f"{r.measured:.0f}" if r.measured > 99 else f"{r.measured:.1f}",
        f"{r.bound} {r.target}",
        "met" if r.met else "missed",
        r.detail,
    )
    for r in rows
]
print(tabulate(cells, ("Work", "Measured", "Target", "", "Ours, and the peer"), "github", disable_numparse=True))
print(f"\nPython {platform.python_version()} on {platform.system()} {platform.machine()}")
