"""Cross-sections: their shapes, and the reader of a `section` field."""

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
from fireclause.model.base import assumed, from_dataset, from_file
from fireclause.model.designations import LARGEST, SMALLEST, designated
from fireclause.rules.data.section_names import Profile, profiles

SOLID = ("rect", "round")
EVERY_SHAPE = (*SOLID, "I", "unequal_I", "tee", "channel", "angle", "CHS", "RHS")
_NUMBER = r"\d+(?:[.,]\d+)?"
# By the name of a call and the number of its sizes: the shape, and the symbols that they set.
_CALLS = {
    ("rect", 2): ("rect", "b h"),
    ("flat", 2): ("rect", "b h"),
    ("round", 1): ("round", "d"),
    ("welded", 4): ("I", "h b t_w t_fl"),
    ("welded", 6): ("unequal_I", "h b_top t_w t_top b_bottom t_bottom"),
}
_USAGE = {
    "rect": "`rect(width, depth)`",
    "flat": "`flat(width, depth)`",
    "round": "`round(diameter)`",
    "welded": "`welded(depth, width, web, flange)`, or with the bottom flange's own width and thickness after these",
}


class Section(NamedTuple):
    shape: str
    sizes: dict[str, float]  # those that the user wrote
    written: Value
    profile: Profile | None = None
    making: str = ""  # welded, hot or cold, where the name says so

    @property
    def outline(self) -> tuple[float, float]:
        """Its width and depth."""
        sizes = (self.profile.sizes if self.profile else {}) | self.sizes
        width = max(sizes.get(symbol, 0) for symbol in ("b", "d", "b_top", "b_bottom"))
        return width, (sizes.get("h") or sizes["d"]) / (2 if self.shape == "tee" else 1)

    @property
    def depth(self) -> float:
        return self.outline[1]

    def inputs(self, words: str) -> list[Node]:
        place = self.written.key
        values: dict[str, object] = {"shape": self.shape, **self.sizes}
        if self.making:
            values["fabrication" if self.making == "welded" else "forming"] = self.making
        nodes = [from_file(symbol, value, place, words, "section") for symbol, value in values.items()]
        if self.profile:
            nodes += (node for node in from_dataset(*self.profile) if (node.symbol, self.shape) != ("h", "tee"))
        known = {node.symbol for node in nodes}
        return nodes + [
            assumed(symbol, size, place, why) for symbol, size, why in self._unsaid() if symbol not in known
        ]

    def _unsaid(self) -> Iterable[tuple[str, float, str]]:
        if self.making == "welded":
            yield "r", 0.0, "the welds are left out"
        if self.shape == "angle" and not self.profile:
            yield "r", 0.0, "the catalogue lacks this angle, so its root is taken as sharp"
            yield "r_toe", self.sizes["t_w"], "the catalogue lacks this angle, so its toes are taken as fully rounded"
        if self.shape in ("angle", "channel"):
            yield "r_toe", 0.0, "the toes are square"
            yield "slope", 0.0, "the faces are parallel"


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
        steel = "`HEB 300`, `half(IPE 330)`, `UPE 200`, `L 70x7`, `CHS 101.6x6`, `SHS 150x10`, `RHS 200x100x8`"
        return f"{steel}, `welded(depth, width, web, flange)`, {solid}" if "I" in self.shapes else solid

    def options(self) -> Iterable[str]:
        if "I" not in self.shapes:
            return ["rect", "flat", "round"]
        return [*_USAGE, "half", "CHS", "SHS", "RHS", *(profile.spelling for profile in profiles().values())]


def _section(value: Value, reading: Reading) -> Section:
    text = unquoted(value.text)
    if halved := re.fullmatch(r"(?i)half\s*\((.*)\)|(?:1/2|½)\s*([a-z].*)", text):
        whole = designated((halved[1] or halved[2]).strip()).profile
        if not whole or whole.shape != "I" or "slope" in whole.sizes:
            raise Refusal("only a rolled I section with parallel flanges can be halved")
        return Section("tee", {"h_I": whole.sizes["h"]}, value, whole)
    if re.match(r"\w+\s*\(", text):
        return _called(value, reading)
    if sides := re.fullmatch(rf"({_NUMBER})\s*([cm]?m)?\s*[x×/]\s*({_NUMBER})\s*([cm]?m)", text):
        call = f"rect({sides[1]} {sides[2] or sides[4]}, {sides[3]} {sides[4]})"
        try:
            return _called(value._replace(text=call), reading)
        except Refusal as refusal:
            raise Refusal(str(refusal), value.place) from None
    found = designated(text)
    return Section(found.shape, found.sizes, value, found.profile, found.making)


def _called(value: Value, reading: Reading) -> Section:
    call = reading.arithmetic.single(value)
    name = call.text.lower()
    if call.form != "call" or name not in _USAGE:
        raise Refusal(unknown("shape", call.text, [*_USAGE, "half"]))
    if (name, len(call.operands)) not in _CALLS:
        raise Refusal(f"write {_USAGE[name]}, each with its unit")
    shape, symbols = _CALLS[name, len(call.operands)]
    size = Amount("b", "", least=SMALLEST, most=LARGEST)
    operands = zip(symbols.split(), call.operands, strict=True)
    sizes = {symbol: size.number(operand, value, reading) for symbol, operand in operands}
    return _welded(shape, sizes, value) if name == "welded" else Section(shape, sizes, value)


def _welded(shape: str, sizes: dict[str, float], value: Value) -> Section:
    depth, width, web, flange, *bottom = sizes.values()
    bottom_width, bottom_flange = bottom or (width, flange)
    are_plates = width > 2 * max(flange, web) and bottom_width > 2 * max(bottom_flange, web)
    if not are_plates or depth < flange + bottom_flange + 2 * web:
        raise Refusal(f"these plates make no I section; write {_USAGE['welded']}")
    if (bottom_width, bottom_flange) == (width, flange):
        shape, sizes = "I", {"h": depth, "b": width, "t_w": web, "t_fl": flange}
    return Section(shape, sizes, value, making="welded")
