"""`carries`: the supports of beams and frames whose reactions act on an element."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from fireclause.dsl.fields import Amount, items
from fireclause.dsl.kind import Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Value, unquoted
from fireclause.errors import Refusal

_ITEM = re.compile(r'(?P<name>(?:"[^"]*"|\S)+)(?P<vertically>\s+vertically)?(?:\s+at\s+(?P<at>.+))?')
_PLACE = Amount("", "", least=0, unit="mm")


class Carried(NamedTuple):
    """`at` is its place on the beam that carries it. With `vertically`, something else takes its horizontal force."""

    source: str
    support: str
    written: Value
    at: float | None
    vertically: bool

    @property
    def name(self) -> str:
        return f"{self.source}.{self.support}"


def _with_decimal_commas(written: Value) -> Iterator[Value]:
    """The comma in `at 2,5 m` separates no items."""
    masked = re.sub(r"(\sat\s+\d+),(?=\d)", "\\1\0", written.text)
    for item in items(written._replace(text=masked)):
        yield item._replace(text=item.text.replace("\0", ","))


class Supports(Reader):
    doc = (
        "Supports whose vertical reactions act on it: along a column, in shear on a connection, and as in "
        "`B1.A at 2 m` on a beam. With `B1.A vertically`, something else takes the horizontal force."
    )

    def read(self, written: Value, reading: Reading) -> tuple[Carried, ...]:
        found: dict[tuple[str, float | None], Carried] = {}
        for item in _with_decimal_commas(written):
            carried = self._one(item, reading)
            if found.setdefault((carried.name, carried.at), carried) is not carried:
                raise Refusal(f"`{carried.name}` stands twice; was another support meant?", item.place)
        return tuple(found.values())

    def _one(self, item: Value, reading: Reading) -> Carried:
        parts = _ITEM.fullmatch(item.text)
        source, _, support = unquoted(parts["name"] if parts else "").rpartition(".")
        if not parts or not source or not support:
            raise Refusal(f"expected {self.expects()}", item.place)
        at = _PLACE.read(item._replace(text=parts["at"]), reading) if parts["at"] else None
        return Carried(unquoted(source), unquoted(support), item, at, bool(parts["vertically"]))

    def expects(self) -> str:
        return "a beam or frame, a point, and its support, as in `B1.A`"
