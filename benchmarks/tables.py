"""A table of 2,000 members with 500 force rows each, beside reading its numbers with `csv.reader` and `float`."""

import csv
import random
import tempfile
from pathlib import Path

from benchmarks.measuring import Row, best, fireclause

MEMBERS, ROWS = 2000, 500
ACTIONS = """action dead { type: permanent }
action office { type: imposed; category: B }
action snow { type: snow; altitude: 300 m }
action wind { type: wind }
project "Benchmark" { annex: DE }
require R30 for all
"""
CASES = {"combined": ["fire"] * 4, "by action": ["dead", "office", "snow", "wind"]}


def write(folder: Path, cases: list[str]) -> list[Path]:
    chance = random.Random(1)
    members = ["name,material,section,buckling_length [m],lateral_buckling_length [m]"]
    forces = ["member,case,x [m],N [kN],Vz [kN],My [kNm]"]
    stations = ROWS // len(cases)
    for number in range(MEMBERS):
        timber = f"GL24h,{chance.randrange(160, 260)} x {chance.randrange(300, 700)} mm"
        steel = f"S355,HEB {chance.choice((200, 240, 300, 400))}"
        length = chance.uniform(2, 5)
        members.append(f"M{number},{steel if number % 2 else timber},{length:.2f},{length:.2f}")
        for case in cases:
            for station in range(stations):
                x = length * station / (stations - 1)
                N, V, M = -chance.uniform(5, 40), chance.uniform(-9, 9), chance.uniform(-9, 9)
                forces.append(f"M{number},{case},{x:.3f},{N:.2f},{V:.2f},{M:.2f}")
    files = {"project.fire": ACTIONS, "members.csv": "\n".join(members), "forces.csv": "\n".join(forces)}
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in files]


def read_numbers(path: Path) -> None:
    """Keeps nothing, which makes it the quickest peer."""
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file)
        next(rows)
        for row in rows:
            [float(cell) for cell in row[2:]]


def measure() -> list[Row]:
    return [row for name, cases in CASES.items() for row in _measure(f"A million force rows, {name}", cases)]


def _measure(work: str, cases: list[str]) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        files = write(Path(folder), cases)
        in_turn = [(*fireclause("check", *files), best(lambda: read_numbers(files[-1]), 1)) for _ in range(3)]
    seconds, megabytes, peer = map(min, zip(*in_turn, strict=True))
    return [
        Row(f"{work}: times csv.reader", seconds / peer, "at most", 10, f"{seconds:.1f} s and {peer:.2f} s"),
        Row(f"{work}: MB", megabytes, "at most", 2000),
    ]
