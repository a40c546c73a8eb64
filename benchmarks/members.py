"""Whole runs of `check`: one member, and many distinct ones."""

import random
import tempfile
from pathlib import Path

from benchmarks.heating import magnelpy_curve
from benchmarks.measuring import Row, fireclause, python

MANY = 10_000
_STEEL = ("HEB 160", "HEB 240", "HEA 200", "HEM 200", "IPE 200", "HEB 400")


def project(count: int) -> str:
    """Half timber and half steel; beams and columns; every other steel member insulated, and no two alike."""
    chance = random.Random(1)
    lines = ["require R30 for all"]
    for number in range(count):
        length, force = f"{chance.uniform(2, 5):.2f} m", chance.uniform(10, 60)
        beam = f"lateral_buckling_length: {length}; forces fire {{ My: {force / 3:.2f} kNm }}"
        column = f"buckling_length: {length}; forces fire {{ N: {-3 * force:.1f} kN }}"
        if number % 2:
            tube = f"CHS {chance.uniform(120, 300):.1f}x{chance.uniform(8, 16):.1f}"
            fields = f"material: S235; section: {chance.choice(_STEEL) if number % 8 < 4 else tube}"
            if number % 4 == 1:
                board = "conductivity: 0.12 W/mK; density: 300 kg/m3; specific_heat: 1200 J/kgK"
                lines.append(
                    f"insulation P{number} {{ fit: contour; thickness: {chance.uniform(5, 15):.2f} mm; {board} }}"
                )
                fields += f"; protection: P{number}"
        else:
            fields = f"material: GL24h; section: rect({chance.randrange(160, 300)} mm, {chance.randrange(240, 700)} mm)"
        lines.append(f"member M{number} {{ {fields}; {beam if number % 8 < 4 else column} }}")
    return "\n".join(lines)


def measure() -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        paths = {count: Path(folder, f"{count}.fire") for count in (1, MANY // 10, MANY)}
        for count, path in paths.items():
            path.write_text(project(count), encoding="utf-8")
        libraries = "import numpy, pydantic, lark, tabulate"
        in_turn = [(python("-c", libraries)[0], fireclause("check", paths[1])[0]) for _ in range(15)]
        imports, one = map(min, zip(*in_turn, strict=True))
        peer = magnelpy_curve()  # before and after, since a machine's speed drifts
        few, many = (fireclause("check", paths[count], "--format", "json") for count in (MANY // 10, MANY))
    peer, each = min(peer, magnelpy_curve()), many[0] / MANY
    return [
        Row(
            "One member, over importing the libraries", one / imports, "at most", 2, f"{one:.2f} s and {imports:.2f} s"
        ),
        Row(
            "Members checked per magnelpy curve",
            peer / each,
            "at least",
            50,
            f"{1e3 * each:.2f} ms and {1e3 * peer:.0f} ms",
        ),
        Row("10,000 members: MB", many[1], "at most", 2000),
        Row("10 times the members: time", many[0] / few[0], "at most", 11),
        Row("10 times the members: memory", many[1] / few[1], "at most", 11),
    ]
