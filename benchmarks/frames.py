"""A frame of about 200 members with five actions, beside the release that had neither patterns nor sway."""

import subprocess
import tempfile
from pathlib import Path

from benchmarks.measuring import Row, fireclause, python

BAYS, STOREYS = 10, 10
RELEASE = "8716442"
ACTIONS = """action dead { type: permanent }
action office { type: imposed; category: B }
action store { type: imposed; category: E }
action snow { type: snow }
action wind { type: wind }
template T { material: GL24h; buckling_length_z: restrained; lateral_buckling_length: restrained }
template column { like: T; section: rect(400 mm, 600 mm); buckling_length_y: 8 m }
template beam { like: T; section: rect(240 mm, 600 mm); buckling_length_y: 5 m; load dead { line: 8 kN/m } }
require R30 for all
"""


def frame() -> str:
    lines = []
    for level in range(STOREYS + 1):
        for bay in range(BAYS + 1):
            more = "support: fixed" if not level else "" if bay else "load wind { right: 5 kN }"
            lines.append(f"node n{bay}_{level} {{ at: {5 * bay} m, {3 * level} m; {more} }}")
            here, action = f"to: n{bay}_{level}", "snow" if level == STOREYS else "office" if level > 2 else "store"
            if level:
                lines.append(f"member c{bay}_{level} {{ like: column; from: n{bay}_{level - 1}; {here} }}")
            if level and bay:
                load = f"load {action} {{ line: 6 kN/m }}"
                lines.append(f"member b{bay}_{level} {{ like: beam; from: n{bay - 1}_{level}; {here}; {load} }}")
    return ACTIONS + "frame F {\n" + "\n".join(lines) + "\n}\n"


def measure() -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "frame.fire")).write_text(frame(), encoding="utf-8")
        archive = subprocess.run(["git", "archive", RELEASE, "fireclause"], capture_output=True, check=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        older = (
            f"import runpy, sys; sys.path.insert(0, {folder!r}); runpy.run_module('fireclause', run_name='__main__')"
        )
        theirs = min(python("-c", older, "check", path)[0] for _ in range(2))
        ours = min(fireclause("check", path)[0] for _ in range(2))
    return [
        Row(
            "A frame of 210 members: times version 0.1", ours / theirs, "at most", 2, f"{ours:.1f} s and {theirs:.1f} s"
        )
    ]
