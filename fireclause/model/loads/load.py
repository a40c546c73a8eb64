"""`load`: a characteristic load of one action on a member."""

from math import inf
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Amounts, Choice
from fireclause.dsl.kind import Kind
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Block
from fireclause.errors import Refusal
from fireclause.model.base import RESERVED, Described

Intensity = float | tuple[float, float]


class OfAnAction(Described):
    keyword = "load"
    example = "`load dead { line: 3 kN/m }`, with the name of an `action` in place of `dead`"

    @classmethod
    def variant(cls, block: Block, reading: Reading) -> type[Kind]:
        if block.name in RESERVED:
            raise Refusal("a load belongs to an `action`; for one that is already combined, define a permanent action")
        reading.find("action", block.name)
        return cls


class Load(OfAnAction):
    """Characteristic loads of one action on a member. Downwards is positive; several blocks add up.

    Places count from the start of the member, an overhang included.
    """

    line: Annotated[
        Intensity | None,
        Amounts("q_k", "Per length. With two values it varies from the first to the last.", 2, least=-inf),
    ] = None
    area: Annotated[
        Intensity | None,
        Amounts("p_k", "Per area, on the `spacing` of the member. It may vary likewise.", 2, least=-inf),
    ] = None
    from_: Annotated[float | None, Amount("x_from", "Where that load starts. Unstated: at the start.", least=0)] = None
    to: Annotated[float | None, Amount("x_to", "Where it ends. Unstated: at the end.", least=0)] = None
    point: Annotated[float | None, Amount("F_k", "A point load.", least=-inf)] = None
    at: Annotated[
        float | None, Amount("a_F", "Its place. Unstated: the middle of one span, or the tip of a cantilever.", least=0)
    ] = None
    direction: Annotated[
        str | None,
        Choice(
            "",
            "In a frame, or with `pitch` or `tilt`. `down` is per length of the member, and `projected` per length in "
            "plan. `across` presses on the left-hand face, seen from `from` to `to`. Unstated: `down` in a frame; else "
            "`across` for wind, `projected` for snow and imposed loads, and `down` for the rest.",
            ("down", "right", "projected", "across"),
        ),
    ] = None

    @model_validator(mode="after")
    def _has_a_load(self) -> Self:
        if self.point is None and (not self.is_spread or self.at is not None):
            raise Refusal("a load needs `line`, `area` or `point`, and `at` belongs to a `point`")
        if self.line is not None and self.area is not None:
            raise Refusal("write `line` and `area` in a `load` block each", self.block.place_of("area"))
        if not self.is_spread and (self.from_, self.to) != (None, None):
            raise Refusal("`from` and `to` belong to a `line` or an `area`; a `point` takes `at`")
        if self.to is not None and self.to <= (self.from_ or 0):
            raise Refusal("`to` must lie beyond `from`", self.block.place_of("to"))
        return self

    @property
    def is_spread(self) -> bool:
        return self.line is not None or self.area is not None

    @property
    def is_plain(self) -> bool:
        """Whether it is a point load, or uniform over the whole member."""
        return (self.from_, self.to) == (None, None) and not any(isinstance(q, tuple) for q in (self.line, self.area))

    def per_length(self, width: float | None) -> tuple[float, float]:
        """At its start and at its end. `width` is that on which an `area` acts."""
        stated, factor = (self.line or 0.0, 1.0) if self.area is None else (self.area, width or 0.0)
        first, last = stated if isinstance(stated, tuple) else (stated, stated)
        return factor * first, factor * last

    def require_within(self, length: float, width: float | None) -> None:
        """Raises `Refusal` unless it fits on a member of this length and loaded width."""
        for key, place in (("at", self.at), ("to", self.to)):
            if (place or 0) > length:
                raise Refusal("this lies beyond the end of the member", self.block.place_of(key))
        if self.from_ is not None and self.from_ >= length:
            raise Refusal("this lies at or beyond the end of the member", self.block.place_of("from"))
        if self.area is not None and width is None:
            raise Refusal("an `area` needs the `spacing` of the member", self.block.place_of("area"))
