"""Steel sections by their designations, such as `IPB 200`, `L 70x7`, `QRO 100x5` or `Rd 24`. Their sizes are in mm."""

import re
from typing import NamedTuple

from fireclause.dsl.suggestions import unknown
from fireclause.errors import Refusal
from fireclause.rules.data.section_names import (
    Profile,
    catalogue_name,
    family_of,
    is_thin_walled,
    profiles,
    thin_walled_reason,
)

SMALLEST, LARGEST = 0.5, 20_000  # mm
THINNEST_ANGLE = 3  # mm; a thinner one is folded from sheet
# The families that are named by their sizes: an example, and the other names in use.
_BY_SIZES = {
    "CHS": ("CHS 101.6x6", "RO ROR ROHR KHP"),
    "SHS": ("SHS 150x10", "QRO QR QHP"),
    "RHS": ("RHS 200x100x8", "RRO RR RHP"),
    "L": ("L 100x65x8", "LNP HFLEQ HFLUE HFLUEQ"),
    "RD": ("Rd 24", "Ø ⌀ RUND"),
    "FL": ("FL 80x10", "FLA BL BFL"),
    "VKT": ("Vkt 20", "VK"),
}
_FAMILIES = {name: family for family, (_, others) in _BY_SIZES.items() for name in (family, *others.split())}
_FORMED = re.compile(r"(?i)(CF|HF)[ -]?((?:[CSR]HS|[QRK]HP|[QR]RO?|RO).*)")
# Between their least and greatest size, these families have no section that the catalogue lacks.
_COMPLETE = ("IPE", "HEAA", "HEA", "HEB", "HEM", "UPE")
_WHAT_IS_KNOWN = (
    "write `rect(width, depth)`, `round(diameter)`, `welded(depth, width, web, flange)`, or an IPE, IPN, HEAA, HEA, "
    "HEB, HEM, HD, HL, UB, UC, UPE, UPN, PFC, L, CHS, SHS or RHS section"
)


class Designated(NamedTuple):
    shape: str
    sizes: dict[str, float]  # those that no catalogue gives
    profile: Profile | None = None
    making: str = ""


def designated(text: str) -> Designated:
    """Raises `Refusal`."""
    if formed := _FORMED.fullmatch(text):
        tube = designated(formed[2])
        return tube._replace(making="cold" if formed[1].upper() == "CF" else "hot")
    if profile := profiles().get(catalogue_name(text)):
        return Designated(profile.shape, {}, profile)
    parts = re.fullmatch(r"(?i)([a-zØ⌀]+)[\s-]*(\d.*?)\s*(?:mm)?", text)
    if parts and (family := _FAMILIES.get(parts[1].upper())):
        numerals = re.split(r"\s*[xX×*/]\s*", parts[2])
        are_sizes = all(re.fullmatch(r"\d+([.,]\d\d?)?", numeral) for numeral in numerals)
        return _by_sizes(family, [float(numeral.replace(",", ".")) for numeral in numerals] if are_sizes else [])
    raise Refusal(_why_unknown(text))


def _by_sizes(family: str, sizes: list[float]) -> Designated:
    if not all(SMALLEST <= size <= LARGEST for size in sizes):
        raise Refusal(f"its sizes must lie between {SMALLEST} and {LARGEST} mm, as in `{_BY_SIZES[family][0]}`")
    match family, sizes:
        case "RD", [diameter]:
            return Designated("round", {"d": diameter})
        case "FL", [width, depth]:
            return Designated("rect", {"b": width, "h": depth})
        case "VKT", [side]:
            return Designated("rect", {"b": side, "h": side})
        case "L", [leg, thickness]:
            return _angle(leg, leg, thickness)
        case "L", [depth, width, thickness]:
            return _angle(depth, width, thickness)
        case "CHS", [diameter, wall]:
            return _tube(family, {"d": diameter, "t_w": wall})
        case "SHS", [side, *other, wall] if other in ([], [side]):
            return _tube(family, {"b": side, "t_w": wall, "h": side})
        case "RHS", [depth, width, wall]:
            return _tube(family, {"h": depth, "b": width, "t_w": wall})
    raise Refusal(f"write this section as in `{_BY_SIZES[family][0]}`, in mm")


def _tube(family: str, sizes: dict[str, float]) -> Designated:
    wall, least = sizes["t_w"], min(size for symbol, size in sizes.items() if symbol != "t_w")
    if wall >= least / (2 if family == "CHS" else 4):
        example = _BY_SIZES[family][0]
        raise Refusal(f"a wall of {wall:g} mm does not fit this section; the wall comes last, as in `{example}`")
    return Designated("CHS" if family == "CHS" else "RHS", sizes)


def _angle(depth: float, width: float, thickness: float) -> Designated:
    name = f"L{depth:g}x{width:g}x{thickness:g}"
    if name in profiles():
        return Designated("angle", {}, profiles()[name])
    if width > depth or 3 * thickness > width:
        raise Refusal("write the longer leg first and the thickness last, as in `L 100x65x8` or `L 70x7`")
    if thickness < THINNEST_ANGLE:
        raise Refusal(thin_walled_reason(name))
    return Designated("angle", {"h": depth, "b": width, "t_w": thickness})


def _why_unknown(text: str) -> str:
    """Another section is offered only for a name that cannot be one itself."""
    if is_thin_walled(text):
        return thin_walled_reason(text)
    if re.match(r"(?i)2\s*x?\s*[LU]", text):
        return "a pair of sections is not covered; check one of them under its share of the forces"
    name = catalogue_name(text)
    if re.match(r"\d", name):
        return "a section needs its shape and units, as in `rect(140 mm, 280 mm)`"
    if weights := [each.spelling for key, each in profiles().items() if key.startswith(f"{name}x")]:
        return f"`{text}` needs all of its name, as in `{'`, `'.join(weights[:6])}`"
    family, size = family_of(name), name.removeprefix(family_of(name))
    siblings = [each.spelling for each in profiles().values() if each.family == family and "x" not in each.name]
    if family in _COMPLETE and size.isdigit():
        made = [int(sibling.split()[1]) for sibling in siblings]
        if min(made) < int(size) < max(made):
            return unknown("section", f"{family} {size}", siblings)
    if any(each.family == family for each in profiles().values()):
        mend = "`welded(depth, width, web, flange)` describes any I section by its plates"
        return f"the catalogue has no `{text[:80]}`; {mend}"
    return f"unknown section `{text[:80]}`; {_WHAT_IS_KNOWN}"
