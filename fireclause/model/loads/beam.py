"""How a member, a wall or a floor is supported: its spans and overhangs, or its one clamped end."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Amounts
from fireclause.errors import Refusal
from fireclause.model.loads.loaded import Loaded

LONGEST = 1e6  # mm
MAX_SPANS, MAX_LOADS = 50, 200


class Stretch(NamedTuple):
    """A span, or a length that ends freely."""

    name: str
    length: float
    ends_freely: bool = False


def _length(symbol: str, doc: str) -> Amount:
    return Amount(symbol, doc, least=1, most=LONGEST)


class Beam(Loaded):
    """Its supports are named A, B, C and so on from its start."""

    span: Annotated[
        float | tuple[float, ...] | None,
        Amounts(
            "L", "Between supports that let it turn. A list makes it continuous.", MAX_SPANS, least=1, most=LONGEST
        ),
    ] = None
    overhang_start: Annotated[float | None, _length("L_before", "Before the first support.")] = None
    overhang_end: Annotated[float | None, _length("L_after", "Beyond the last support.")] = None
    cantilever: Annotated[float | None, _length("L_cantilever", "In place of a `span`. Its start is clamped.")] = None

    @model_validator(mode="after")
    def _is_supported(self) -> Self:
        if self.cantilever and self.span:
            message = "a `cantilever` is clamped, and has no `span`; beside a span write `overhang_end`"
            raise Refusal(message, self.block.place_of("cantilever"))
        if (self.overhang_start or self.overhang_end) and not self.span:
            raise Refusal("an overhang needs a `span`; a member that is clamped at one end is a `cantilever`")
        return self

    @property
    def stretches(self) -> list[Stretch]:
        if self.cantilever:
            return [Stretch("the cantilever", self.cantilever, ends_freely=True)]
        spans = self.span if isinstance(self.span, tuple) else (self.span,) if self.span else ()
        stretches = [Stretch(f"span {number}", length) for number, length in enumerate(spans, 1)]
        if self.overhang_start:
            stretches.insert(0, Stretch("the first overhang", self.overhang_start, ends_freely=True))
        if self.overhang_end:
            stretches.append(Stretch("the last overhang", self.overhang_end, ends_freely=True))
        return stretches

    @property
    def one_span(self) -> float | None:
        """Its length, if it is simply supported."""
        return self.span if isinstance(self.span, float) and not (self.overhang_start or self.overhang_end) else None

    @property
    def slopes(self) -> tuple[float, float]:
        """In degrees: the pitch of its axis, and the tilt of its section."""
        return 0.0, 0.0

    @property
    def needs_analysis(self) -> bool:
        """Whether its loads are beyond the closed forms for one level span."""
        is_plain = all(load.is_plain for load in self.loading.loads) and not self.loading.carries
        return bool(self.stretches) and (not self.one_span or any(self.slopes) or not is_plain)

    @property
    def sign_matters(self) -> bool:
        """Whether sagging and hogging meet different resistances."""
        return True

    def check_loads(self) -> None:
        """Raises `Refusal` unless each load lies on it."""
        loading, stretches = self.loading, self.stretches
        if len(loading.loads) > MAX_LOADS:
            raise Refusal(f"there are more loads than the limit of {MAX_LOADS}")
        length = sum(stretch.length for stretch in stretches) * (1 + 1e-12)
        for carried in loading.carries:
            if stretches and carried.at is None:
                mend = f"write `{carried.name} at 2 m`, or for a column remove its `span`"
                raise Refusal(f"say where this support stands on the beam; {mend}", carried.written.place)
            if carried.at is not None and (not stretches or carried.at > length):
                raise Refusal("this place must lie on the `span` of the member", carried.written.place)
        for load in loading.loads:
            if not stretches:
                raise Refusal(f"a `load` needs the `span` of the {self.keyword}, or a `cantilever`", load.block.place)
            load.require_within(length, loading.width)
            if load.point is not None and load.at is None and len(stretches) > 1:
                raise Refusal("say with `at` where this load acts, from the start of the member", load.block.place)
            if load.direction == "right" or (load.direction not in (None, "down") and not any(self.slopes)):
                message = (
                    "a `direction` belongs to the loads of a frame; all but `right` also go with `pitch` or `tilt`"
                )
                raise Refusal(message, load.block.place_of("direction"))
