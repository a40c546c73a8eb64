"""`python -m benchmarks [NAME…]` measures each target beside its peer, in one run."""

import importlib
import platform
import sys

from tabulate import tabulate

NAMES = ("members", "tables", "heating", "fields")

rows = [row for name in sys.argv[1:] or NAMES for row in importlib.import_module(f"benchmarks.{name}").measure()]
cells = [
    (
        r.work,
        f"{r.measured:.4g}" if r.measured > 99 else f"{r.measured:.1f}",
        f"{r.bound} {r.target}",
        "met" if r.met else "missed",
        r.detail,
    )
    for r in rows
]
print(tabulate(cells, ("Work", "Measured", "Target", "", "Ours, and the peer"), "github", disable_numparse=True))
print(f"\nPython {platform.python_version()} on {platform.system()} {platform.machine()}")
