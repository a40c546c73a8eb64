"""What is tried, in the order of what it costs. More need not help, so none is skipped."""

from collections.abc import Iterator
from itertools import product
from math import pi
from typing import NamedTuple

from fireclause.errors import Refusal
from fireclause.model.member import Member
from fireclause.model.steel.protection import Coating, Insulation, Sleeve
from fireclause.model.timber.lining import Lining
from fireclause.rules.data.steel import PROFILES

ROLLED = ("IPE", "HEA", "HEB", "HEM")
FAMILIES = (*ROLLED, "CHS", "SHS", "RHS")
# Usual sizes in mm. Not every wall is made in every size.
_WALLS = (3, 4, 5, 6, 6.3, 8, 10, 12.5, 16, 20)
_TUBES = (
    33.7,
    42.4,
    48.3,
    60.3,
    76.1,
    88.9,
    101.6,
    114.3,
    139.7,
    168.3,
    177.8,
    193.7,
    219.1,
    244.5,
    273,
    323.9,
    355.6,
    406.4,
    508,
)
_SQUARES = (40, 50, 60, 70, 80, 90, 100, 120, 140, 150, 160, 180, 200, 220, 250, 260, 300, 350, 400)
_OBLONGS = (
    *((60, 40), (80, 40), (100, 50), (100, 60), (120, 60), (120, 80), (150, 100), (160, 80), (200, 100)),
    *((200, 120), (250, 150), (300, 200), (400, 200), (450, 250), (500, 300)),
)
_GYPSUM = (9.5, 12.5, 15, 18, 20, 25)


class Candidate(NamedTuple):
    """Other values for fields of the member, or of its protection."""

    of_protection: bool
    fields: dict[str, str]


def sections(member: Member, family: str | None, keep: str | None) -> list[Candidate]:
    by_area = _timber(member, keep) if member.system == "timber" else _steel(member, family)
    return [Candidate(False, {"section": text}) for _, text in sorted(by_area)]


def _timber(member: Member, keep: str | None) -> Iterator[tuple[float, str]]:
    sizes = member.section.sizes
    if member.section.shape == "round":
        return ((d, f"round({d} mm)") for d in range(60, 1001, 10))
    widths = [sizes["b"]] if keep == "width" else range(60, max(301, int(sizes["b"]) + 101), 20)
    depths = [sizes["h"]] if keep == "depth" else range(60, max(1201, 2 * int(sizes["h"])), 20)
    return ((b * h + h / 1e4, f"rect({b:g} mm, {h:g} mm)") for b, h in product(widths, depths))


def _steel(member: Member, family: str | None) -> Iterator[tuple[float, str]]:
    shape, sizes = member.section.shape, member.section.sizes
    if member.system != "steel":
        raise Refusal("only timber and steel sections are sized")
    family = family or member.section.profile[:3] or ("SHS" if shape == "RHS" and sizes["b"] == sizes["h"] else shape)
    if family in ROLLED:
        for name, row in PROFILES.rows.items():
            if name.startswith(family):
                b, h, t_w, t_fl, r = (float(row[key]) for key in ("b", "h", "t_w", "t_fl", "r"))
                text = f"{family} {name[3:]}"
                yield 2 * b * t_fl + (h - 2 * t_fl) * t_w + (4 - pi) * r**2, f"half({text})" if shape == "tee" else text
    elif family == "CHS":
        yield from (((d - t) * t, f"CHS {d:g}x{t:g}") for d, t in product(_TUBES, _WALLS) if 8 * t <= d <= 64 * t)
    elif family in ("SHS", "RHS"):
        for (h, b), t in product([(a, a) for a in _SQUARES] if family == "SHS" else _OBLONGS, _WALLS):
            if 8 * t <= b and h <= 50 * t:
                text = f"SHS {b}x{t:g}" if family == "SHS" else f"RHS {h}x{b}x{t:g}"
                yield 2 * t * (b + h - 2 * t) - (4 - pi) * 1.25 * t**2, text
    elif family == "round":
        yield from ((d, f"round({d} mm)") for d in range(8, 201, 2))
    else:
        yield from ((b, f"flat({b} mm, {sizes['h']:g} mm)") for b in range(4, 101))


def protections(protection: object) -> list[Candidate]:
    if isinstance(protection, Insulation):
        return [Candidate(True, {"thickness": f"{d} mm"}) for d in range(1, 151)]
    if isinstance(protection, Sleeve):
        return [Candidate(True, {"thickness": f"{d} mm"}) for d in range(10, 201, 5)]
    if isinstance(protection, Coating):
        return [Candidate(True, {"thickness": f"{d:g} mm"}) for d in sorted({r[3] for r in protection.table})]
    if not isinstance(protection, Lining):
        raise Refusal("it has no `protection` to size")
    outer = protection.layers[0]
    density = f", {outer.density:g} kg/m3" if outer.density else ""
    if outer.family == "gypsum":
        stacks: list[tuple[float, ...]] = [*((d,) for d in _GYPSUM), *((d, d) for d in _GYPSUM)]
    else:
        stacks = [(d,) for d in (range(20, 201, 10) if outer.family == "rock_wool" else range(8, 61))]
    # A failure time from tests belongs to the boards that were tested.
    return [
        Candidate(
            True, {"layers": ", ".join(f"{outer.material}({d:g} mm{density})" for d in stack), "failure_time": ""}
        )
        for stack in sorted(stacks, key=sum)
    ]
