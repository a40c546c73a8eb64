"""The rolled sections of the catalogues, by the names that drawings and programs use."""

import re
from functools import cache
from typing import NamedTuple

from fireclause.engine.library import Dataset
from fireclause.rules.data.steel import ANGLES, PROFILES, TAPERED

_OTHER_NAMES = {
    "IPB": "HEB",
    "IPBL": "HEA",
    "IPBV": "HEM",
    "HEAL": "HEAA",
    "I": "IPN",
    "INP": "IPN",
    "U": "UPN",
    "UNP": "UPN",
    "UKB": "UB",
    "UKC": "UC",
    "UKPFC": "PFC",
}
_CHANNELS = ("UPE", "UPN", "PFC")
_SIZE = r"\d+(?:\.\d+)?"
_THIN = re.compile(r"(?i)(?:(?:Z|ZED|ZETA|C|CEE|SIGMA|Σ)\+?[ -]?\d|\d{3}\.?[ZC]\.?\d\d).*")


class Profile(NamedTuple):
    """A row of a catalogue."""

    dataset: Dataset
    name: str

    @property
    def family(self) -> str:
        return family_of(self.name)

    @property
    def shape(self) -> str:
        return "angle" if self.family == "L" else "channel" if self.family in _CHANNELS else "I"

    @property
    def sizes(self) -> dict[str, float]:
        return {symbol: float(size) for symbol, size in self.dataset.rows[self.name].items()}

    @property
    def spelling(self) -> str:
        return f"{self.family} {self.name.removeprefix(self.family)}"


@cache
def profiles() -> dict[str, Profile]:
    return {name: Profile(dataset, name) for dataset in (PROFILES, TAPERED, ANGLES) for name in dataset.rows}


def family_of(name: str) -> str:
    return re.split(r"\d", name)[0]


def catalogue_name(text: str) -> str:
    """`HE 200 AA`, `IPBl 200` or `406x178x60 UB` as the catalogues have it, whether or not there is such a section."""
    name = re.sub(r"[\s_-]", "", text.upper()).replace(",", ".")
    name = re.sub(r"(?<=\d)[X×*/](?=\d)", "x", name)
    if british := re.fullmatch(r"(\d+x\d+)(?:x(\d+))?(UB|UC|PFC)(\d*)", name):
        name = f"{british[3]}{british[1]}x{british[2] or british[4]}".rstrip("x")
    if not (parts := re.fullmatch(rf"([A-Z]+)({_SIZE}(?:x{_SIZE})*)([A-Z]*)", name)):
        return name
    family, sizes, series = parts.groups()
    if series and family not in ("HE", "HL", "IPE"):
        return name
    family += series
    return _OTHER_NAMES.get(family, family) + "x".join(f"{float(size):g}" for size in sizes.split("x"))


def is_thin_walled(text: str) -> bool:
    """Whether it names a purlin or a rail of folded sheet, such as `Z 200x2` or `232Z23`."""
    return bool(_THIN.fullmatch(text))


def thin_walled_reason(text: str) -> str:
    return f"`{text}` is read as a thin cold-formed section, which needs EN 1993-1-3"
