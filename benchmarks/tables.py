"""A table of 1,000 members with 20 force rows each."""

import random
import tempfile
from pathlib import Path

from benchmarks.measuring import Row, fireclause

MEMBERS = 1000
ACTIONS = """action dead { type: permanent }
action office { type: imposed; category: B }
action snow { type: snow; altitude: 300 m }
action wind { type: wind }
project "Benchmark" { annex: DE }
require R30 for all
"""


def write(folder: Path) -> list[Path]:
    chance = random.Random(1)
    members = ["name,material,section,buckling_length [m],lateral_buckling_length [m]"]
    forces = ["member,case,x [m],N [kN],Vz [kN],My [kNm]"]
    for number in range(MEMBERS):
        timber = f"GL24h,{chance.randrange(160, 260)} x {chance.randrange(300, 700)} mm"
        steel = f"S355,HEB {chance.choice((200, 240, 300, 400))}"
        length = f"{chance.uniform(2, 5):.2f}"
        members.append(f"M{number},{steel if number % 2 else timber},{length},{length}")
        for action in ("dead", "office", "snow", "wind"):
            for x in range(5):
                N, V, M = -chance.uniform(5, 40), chance.uniform(-9, 9), chance.uniform(-9, 9)
                forces.append(f"M{number},{action},{x},{N:.2f},{V:.2f},{M:.2f}")
    files = {"project.fire": ACTIONS, "members.csv": "\n".join(members), "forces.csv": "\n".join(forces)}
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in files]


def measure() -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        files = write(Path(folder))
        seconds, megabytes = min(fireclause("check", *files) for _ in range(3))
    work = "1,000 members with 20 force rows each"
    return [Row(f"{work}: seconds", seconds, "at most", 10), Row(f"{work}: MB", megabytes, "at most", 1000)]
