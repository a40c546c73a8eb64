"""Cross-sections as engineers name them."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from fireclause.dsl.fields import Amount
from fireclause.dsl.kind import Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Value, unquoted
from fireclause.engine.nodes import Node
from fireclause.errors import Refusal
from fireclause.model.base import from_dataset, from_file
from fireclause.rules.data.names import GERMAN, HOLLOW, NUMBER, profile_row
from fireclause.rules.data.steel import PROFILES

SMALLEST, LARGEST = 0.5, 20_000  # mm
_SOLIDS = {"rect": ("rect", "b", "h"), "flat": ("rect", "b", "h"), "round": ("round", "d")}
_EXAMPLES = {"CHS": "CHS 101.6x6", "SHS": "SHS 150x10", "RHS": "RHS 200x100x8"}


class Section(NamedTuple):
    shape: str
    sizes: dict[str, float]
    written: Value
    profile: str = ""  # a row of the catalogue

    @property
    def depth(self) -> float:
        if self.profile:
            return float(PROFILES.rows[self.profile]["h"]) / (2 if self.shape == "tee" else 1)
        return self.sizes.get("h") or self.sizes["d"]

    @property
    def outline(self) -> tuple[float, float]:
        """Its width and depth."""
        width = float(PROFILES.rows[self.profile]["b"]) if self.profile else self.sizes.get("b") or self.sizes["d"]
        return width, self.depth

    def inputs(self, words: str) -> list[Node]:
        stated = [
            from_file(s, v, self.written.key, words, "section") for s, v in {"shape": self.shape, **self.sizes}.items()
        ]
        if not self.profile:
            return stated
        rolled = from_dataset(PROFILES, self.profile)
        return stated + [node for node in rolled if (node.symbol, self.shape) != ("h", "tee")]


class SectionName(Reader):
    def __init__(self, doc: str, shapes: Iterable[str]) -> None:
        self.doc, self.shapes = doc, tuple(shapes)

    def read(self, written: Value, reading: Reading) -> Section:
        value = reading.arithmetic.expand(written)
        section = _section(value, reading)._replace(written=written)
        if section.shape not in self.shapes:
            raise Refusal(f"this section does not suit the material; expected {self.expects()}")
        return section

    def expects(self) -> str:
        solid = "`rect(width, depth)` or `round(diameter)`"
        return (
            f"`HEB 300`, `half(IPE 330)`, `{'`, `'.join(_EXAMPLES.values())}`, {solid}" if "I" in self.shapes else solid
        )

    def options(self) -> Iterable[str]:
        return [*_SOLIDS, *(["half", *HOLLOW, *map(_spaced, PROFILES.rows)] if "I" in self.shapes else [])]


def _section(value: Value, reading: Reading) -> Section:
    text = unquoted(value.text)
    if halved := re.fullmatch(r"(?i)half\s*\((.*)\)|(?:1/2|½)\s*([a-z].*)", text):
        profile = _profile(halved[1] or halved[2])
        return Section("tee", {"h_I": float(PROFILES.rows[profile]["h"])}, value, profile)
    if re.match(r"\w+\s*\(", text):
        return _solid(value, reading)
    if sides := re.fullmatch(rf"({NUMBER})\s*([cm]?m)?\s*[x×/]\s*({NUMBER})\s*([cm]?m)", text):
        call = f"rect({sides[1]} {sides[2] or sides[4]}, {sides[3]} {sides[4]})"
        try:
            return _solid(value._replace(text=call), reading)
        except Refusal as refusal:
            raise Refusal(str(refusal), value.place) from None
    hollow = re.fullmatch(r"(?i)([a-z]+)\s*(\d.*?)\s*(?:mm)?", text)
    if hollow and (family := GERMAN.get(hollow[1].upper(), hollow[1].upper())) in HOLLOW:
        return _hollow(family, re.split(r"\s*[xX×*/]\s*", hollow[2]), value)
    if re.match(r"\d", text):
        raise Refusal("a section needs its shape and units, as in `rect(140 mm, 280 mm)`")
    return Section("I", {}, value, _profile(text))


def _solid(value: Value, reading: Reading) -> Section:
    call = reading.arithmetic.single(value)
    if call.form != "call" or call.text.lower() not in _SOLIDS:
        raise Refusal(unknown("shape", call.text, [*_SOLIDS, "half"]))
    shape, *symbols = _SOLIDS[call.text.lower()]
    if len(call.operands) != len(symbols):
        raise Refusal(f"write `{'round(diameter)' if shape == 'round' else 'rect(width, depth)'}`, each with its unit")
    size = Amount("b", "", least=SMALLEST, most=LARGEST)
    return Section(
        shape, {s: size.number(o, value, reading) for s, o in zip(symbols, call.operands, strict=True)}, value
    )


def _hollow(family: str, numerals: list[str], value: Value) -> Section:
    if family == "SHS" and len(numerals) == 3 and numerals[0] == numerals[1]:
        numerals = numerals[1:]
    if len(numerals) != len(HOLLOW[family]) or not all(re.fullmatch(r"\d+([.,]\d\d?)?", n) for n in numerals):
        raise Refusal(f"write this section as in `{_EXAMPLES[family]}`, in mm")
    sizes = {symbol: float(n.replace(",", ".")) for symbol, n in zip(HOLLOW[family], numerals, strict=True)}
    *outer, wall = sizes.values()
    if not SMALLEST <= wall < min(outer) / (2 if family == "CHS" else 4) or max(outer) > LARGEST:
        raise Refusal(
            f"a wall of {wall:g} mm does not fit this section; the wall comes last, as in `{_EXAMPLES[family]}`"
        )
    return Section("CHS" if family == "CHS" else "RHS", sizes | ({"h": outer[0]} if family == "SHS" else {}), value)


def _profile(text: str) -> str:
    name = profile_row(text)
    if name not in PROFILES.rows:
        others = "write `rect(width, depth)`, `round(diameter)`, or an IPE, HEA, HEB, HEM, CHS, SHS or RHS section"
        raise Refusal(unknown("section", text, map(_spaced, PROFILES.rows) if name[:2] in "HE IP" else (), others))
    return name


def _spaced(profile: str) -> str:
    return f"{profile[:3]} {profile[3:]}"
