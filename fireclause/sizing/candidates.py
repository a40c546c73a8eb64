"""What is tried, in the order of what it costs."""

import re
from collections.abc import Iterator
from itertools import product
from math import pi

from fireclause.dsl.kind import Kind
from fireclause.errors import Refusal
from fireclause.model.concrete.member import ConcreteMember
from fireclause.model.member import Member
from fireclause.model.steel.protection import Product, Sleeve
from fireclause.model.timber.lining import Lining
from fireclause.rules.data.section_names import Profile, profiles
from fireclause.sizing.changes import Candidate, Change

ROLLED = ("IPE", "IPEA", "IPEO", "IPN", "HEAA", "HEA", "HEB", "HEM", "HD", "HL", "UB", "UC", "UPE", "UPN", "PFC", "L")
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
_BARS, _DIAMETERS = (4, 6, 8, 12, 16, 20), (12, 14, 16, 20, 25, 28, 32)


def sections(member: Member, family: str | None, keep: str | None) -> list[Candidate]:
    by_area = _timber(member, keep) if member.system == "timber" else _steel(member, family)
    return [Candidate(Change.MEMBER, (("section", text),)) for _, text in sorted(by_area)]


def _timber(member: Member, keep: str | None) -> Iterator[tuple[float, str]]:
    sizes = member.section.sizes
    if member.section.shape == "round":
        return ((d, f"round({d} mm)") for d in range(60, 1001, 10))
    widths = [sizes["b"]] if keep == "width" else range(60, max(301, int(sizes["b"]) + 101), 20)
    depths = [sizes["h"]] if keep == "depth" else range(60, max(1201, 2 * int(sizes["h"])), 20)
    return ((b * h + h / 1e4, f"rect({b:g} mm, {h:g} mm)") for b, h in product(widths, depths))


def _steel(member: Member, wanted: str | None) -> Iterator[tuple[float, str]]:
    shape, sizes, own = member.section.shape, member.section.sizes, member.section.profile
    if member.system != "steel":
        raise Refusal("only timber and steel sections are sized; `--vary reinforcement` finds a column's bars")
    if member.section.making == "welded" and not wanted:
        raise Refusal("a welded section has no series to choose from; name one with `--family`")
    if wanted and (own_field := _bound_to_its_shape(member, wanted)):
        raise Refusal(f"`{own_field}` does not suit this family; remove it")
    formed = {"cold": "CF", "hot": "HF"}.get(member.section.making, "")
    family = wanted or (own and own.family) or {"angle": "L"}.get(shape, shape)
    if family == "RHS" == shape and sizes["b"] == sizes["h"] and not wanted:
        family = "SHS"
    if rolled := [profile for profile in profiles().values() if profile.family == family]:
        is_unequal = shape == "angle" and len(set(member.section.outline)) > 1
        for profile in rolled:
            if family != "L" or (profile.sizes["b"] != profile.sizes["h"]) == is_unequal:
                yield _area(profile), f"half({profile.spelling})" if shape == "tee" else profile.spelling
    elif family == "CHS":
        yield from (
            ((d - t) * t, f"{formed}CHS {d:g}x{t:g}") for d, t in product(_TUBES, _WALLS) if 8 * t <= d <= 64 * t
        )
    elif family in ("SHS", "RHS"):
        for (h, b), t in product([(a, a) for a in _SQUARES] if family == "SHS" else _OBLONGS, _WALLS):
            if 8 * t <= b and h <= 50 * t:
                text = f"SHS {b}x{t:g}" if family == "SHS" else f"RHS {h}x{b}x{t:g}"
                yield 2 * t * (b + h - 2 * t) - (4 - pi) * 1.25 * t**2, formed + text
    elif family == "round":
        yield from ((d, f"round({d} mm)") for d in range(8, 201, 2))
    else:
        yield from ((b, f"flat({b} mm, {sizes['h']:g} mm)") for b in range(4, 101))


def _area(profile: Profile) -> float:
    b, h, t_w, r = (profile.sizes[symbol] for symbol in ("b", "h", "t_w", "r"))
    if profile.shape == "angle":
        return (b + h - t_w) * t_w
    t_fl, fillets = profile.sizes["t_fl"], 4 if profile.shape == "I" else 2
    return 2 * b * t_fl + (h - 2 * t_fl) * t_w + fillets * (1 - pi / 4) * r**2


def reinforcements(member: Member) -> list[Candidate]:
    """Bars round a column, by their area, with at least 20 mm and one diameter between them."""
    if not (isinstance(member, ConcreteMember) and member.is_column):
        raise Refusal("only the reinforcement of a concrete column is sized")
    if not member.reinforcement:
        raise Refusal("state some `reinforcement`, whose `axis_distance` is kept")
    width, depth = (side - 2 * member.reinforcement.axis_distance for side in member.section.outline)
    is_round = member.section.shape == "round"
    perimeter = pi * width if is_round else 2 * (width + depth)
    fitting = [
        (n, d) for n, d in product(_BARS, _DIAMETERS) if n * (d + max(d, 20)) <= perimeter and (n >= 6 or not is_round)
    ]
    return [
        Candidate(Change.REINFORCEMENT, (("bars", f"{n}"), ("diameter", f"{d} mm")))
        for n, d in sorted(fitting, key=lambda bars: (bars[0] * bars[1] ** 2, bars[0]))
    ]


def thicknesses(protection: Product) -> list[str]:
    """Those that are made, or else those of the approval, or else every millimetre."""
    sizes = protection.made_in or sorted({entry[3] for entry in protection.table or ()}) or range(1, 151)
    return [millimetres(size) for size in sizes]


def millimetres(size: float) -> str:
    """A number such as 1.125 gets a further zero, or it could be read as one with a thousands mark."""
    return re.sub(r"^[1-9]\d*\.\d{3}$", r"\g<0>0", f"{size:g}") + " mm"


def protections(member: Member) -> list[Candidate]:
    protection = getattr(member, "protection", None)
    if isinstance(protection, Product):
        table = protection.block.get("table")
        is_shared = protection.made_in or (table and table.text.startswith('"')) or getattr(member, "joint", ())
        if is_shared or member.block.get("protection_thickness") or not (protection.thickness or table):
            return [Candidate(Change.MEMBER, (("protection_thickness", d),)) for d in thicknesses(protection)]
        return [_own(protection, thickness=d) for d in thicknesses(protection)]
    if isinstance(protection, Sleeve):
        return [_own(protection, thickness=f"{d} mm") for d in range(10, 201, 5)]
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
        _own(protection, layers=", ".join(f"{outer.material}({d:g} mm{density})" for d in stack), failure_time="")
        for stack in sorted(stacks, key=sum)
    ]


def _own(protection: Kind, **fields: str) -> Candidate:
    return Candidate(Change.OWN_PROTECTION, tuple(fields.items()), (protection.keyword, protection.name))


def _bound_to_its_shape(member: Member, family: str) -> str | None:
    suits = {"connected": family == "L", "forming": family in ("CHS", "SHS", "RHS")}
    return next((key for key, fits in suits.items() if member.block.get(key) and not fits), None)
