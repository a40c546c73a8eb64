"""`require RATING for ELEMENTS { … }`."""

import operator
import re
from collections.abc import Callable, Iterable
from typing import Annotated, NamedTuple

from fireclause.dsl.fields import Choice, Prose, items
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Value, parse_value, unquoted
from fireclause.engine import Evidence, Standard
from fireclause.engine.citations import Citation
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Node
from fireclause.engine.rules import Role, Rule
from fireclause.errors import Place, Refusal
from fireclause.model.base import from_file, top_level
from fireclause.model.project.own_rule import unit_of
from fireclause.model.rating import BURNOUT, COMBUSTIBLE, Rating, read_rating
from fireclause.symbols import Text

_SURELY_PERCENT = 10  # as a ratio, such a bound would always hold
_HEAD = re.compile(r"(?P<rating>.*?\S)\s+for\s+(?P<selection>.*?\S)(?:\s+under\s+(?P<fire>\"[^\"]+\"|[^\s,]+))?")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
}


class Selector(NamedTuple):
    """`by` is all, tag or name."""

    by: str
    name: str
    place: Place


class _Also(Reader):
    doc = "Further conditions on any symbol or `rule`, such as `utilisation <= 0.9, theta_a <= 500 °C`. They bind."

    def read(self, written: Value, reading: Reading) -> tuple[Rule, ...]:
        rules = []
        for comparison in parse_value(written):
            sign = {"≤": "<=", "≥": ">="}.get(comparison.text, comparison.text)
            if sign not in _COMPARISONS or comparison.operands[0].form != "name":
                raise Refusal(f"expected {self.expects()}")
            symbol = comparison.operands[0].text
            if not (unit := unit_of(symbol, reading)):
                raise Refusal(unknown("symbol", symbol, [*reading.names("rule"), *self.options()]))
            bound = reading.arithmetic.number(comparison.operands[1], written, unit)
            if symbol == "utilisation" and bound >= _SURELY_PERCENT:
                raise Refusal(f"a utilisation is a ratio; write `{bound / 100:g}` or `{bound:g} %`")
            rules.append(_demand(symbol, sign, bound, written.text[comparison.start : comparison.end], written.key))
        return tuple(rules)

    def expects(self) -> str:
        return "comparisons such as `utilisation <= 0.9`"

    def options(self) -> Iterable[str]:
        return LIBRARY.numeric_symbols()


def _demand(symbol: str, sign: str, bound: float, words: str, place: Place) -> Rule:
    formula = f"{symbol} {sign} {bound!r}"
    source = Standard("Requirement", "", Evidence.DERIVED, Text("The requirement file", "Die Anforderungsdatei"))
    return Rule(
        formula,
        Role.CHECK,
        lambda value: _COMPARISONS[sign](value, bound),
        (symbol,),
        f"{place} {formula}",
        Citation(source, str(place)),
        text=Text(words, words),
        formula=formula,
    )


@top_level
class Requirement(Kind):
    """`require RATING for all`, `for B1, B2` or `for tag roof`, then perhaps `under FIRE`. Braces are optional.

    `require nothing for B1 { source: "…" }` says why an element needs no check. `require code for all` derives each
    rating from the `building`.
    """

    keyword = "require"
    named = False

    source: Annotated[str, Prose("Who asks for it, for the report.")] = ""
    also: Annotated[tuple[Rule, ...], _Also()] = ()
    advice: Annotated[
        str, Choice("", "Whether advice that is not met fails. Unstated: it warns.", ("binding", "warn"))
    ] = "warn"


class Head(NamedTuple):
    rating: Rating
    selectors: tuple[Selector, ...]
    fire: Value | None


def read_head(title: Value) -> Head:
    found = _HEAD.fullmatch(title.text)
    if not found or not found["selection"].strip(", \t"):
        raise Refusal("write `require R30 for all`, `for B1, B2` or `for tag NAME`", title.place)
    parts = {
        part: title._replace(text=text, place=title.place.part(found.start(part), len(text)))
        for part, text in found.groupdict().items()
        if text
    }
    if " under " in parts["rating"].text:
        raise Refusal("the fire comes last: `require R30 for all under NAME`", title.place)
    return Head(read_rating(parts["rating"]), tuple(map(read_selector, items(parts["selection"]))), parts.get("fire"))


def read_selector(written: Value) -> Selector:
    if written.text == "all":
        return Selector("all", "", written.place)
    if tag := re.fullmatch(r"tags?\s+(.+)", written.text):
        return Selector("tag", unquoted(tag[1]), written.place)
    if " and " in written.text and unquoted(written.text) == written.text:
        raise Refusal("separate the names with commas", written.place)
    return Selector("name", unquoted(written.text), written.place)


def inputs_of(rating: Rating, place: Place) -> list[Node]:
    values: dict[str, object] = {"burnout": True} if rating is BURNOUT else {"t": rating.minutes}
    values["criteria"] = rating.criteria
    values |= {"restricts_combustibles": True} if rating.construction < COMBUSTIBLE else {}
    return [from_file(symbol, value, place, f"require {rating.label}") for symbol, value in values.items()]
