"""`forces` and `load`: what acts on an element."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from math import inf
from typing import Annotated, Any, ClassVar, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Choice, Flag, Reference
from fireclause.dsl.kind import Kind
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import closest
from fireclause.dsl.syntax import Block, Value, parse_value
from fireclause.engine.nodes import ArrayInput, Node, Origin
from fireclause.errors import Refusal
from fireclause.model.base import RESERVED, Described, Setting, assumed
from fireclause.model.loads.action import Action
from fireclause.numerics.spans import greatest_moment

COMPONENTS = {"N": "N", "My": "M_y", "Mz": "M_z", "Vy": "V_y", "Vz": "V_z", "V": "V"}
ROUNDING = {"N": 50.0, "Nmm": 50_000.0}  # what an export that prints one decimal of kN and kNm cannot tell from zero
_DIAGRAM = ("end_moments", "span_moment", "span_load", "end_moments_z")
_SUFFIX = {"fire": "fi", "design": "d"}


def _force(doc: str, unit: str) -> Amount:
    return Amount("", doc, least=-inf, unit=unit)


class PerMetre(float):
    """A force that was stated per length of a wall or floor."""


class _MaybePerMetre(Amount):
    def __init__(self, doc: str, unit: str) -> None:
        super().__init__(
            "", f"{doc} It may be per metre, as in `{'kN' if unit == 'N' else 'kNm'}/m`.", least=-inf, unit=unit
        )
        self._per_length = Amount("", "", least=-inf, unit=f"{unit}/mm")

    def read(self, written: Value, reading: Reading) -> float:
        # A moment per metre has the dimension of a force, so that only its spelling tells it from a slip.
        if self.unit == "N" or re.search(r"/\s*m\b", reading.arithmetic.spelled_out(written)):
            with suppress(Refusal):
                return PerMetre(self._per_length.read(written, reading))
        return super().read(written, reading)


class _Ends(Amount):
    def __init__(self, doc: str) -> None:
        super().__init__("", doc, least=-inf, unit="Nmm")

    def read(self, written: Value, reading: Reading) -> Any:
        if len(ends := parse_value(written)) != 2:
            raise Refusal(f"expected {self.expects()}")
        return tuple(self.number(end, written, reading) for end in ends)

    def expects(self) -> str:
        return "two moments, as in `-3.2 kNm, 4.2 kNm`"


class ForceBlock(Described):
    """What the forces on every kind of element share."""

    keyword = "forces"
    example = "`forces fire { My: 13 kNm }`, with `design` or the name of an `action` in place of `fire`"

    at: Annotated[
        float | None, Amount("", "Where along the member. Actions are combined place by place.", least=0, unit="mm")
    ] = None
    storage: Annotated[
        bool | None, Flag("storage", "For `forces design`: whether the loads include storage (category E).")
    ] = None
    load_ratio: Annotated[
        float | None, Amount("load_ratio", "For `forces design`: Q_k,1/G_k, from which `eta_fi` follows.", least=0)
    ] = None
    gamma_d: Annotated[
        float | None,
        Amount(
            "gamma_d", "For `forces design`: the factor for the safety class in them. Unstated: the annex's lowest."
        ),
    ] = None
    leading: Annotated[Action | None, Reference("action", "With `load_ratio`: the action that Q_k,1 belongs to.")] = (
        None
    )

    width: float | None = None  # of wall or floor, once forces per metre are those on one stud or joist

    @classmethod
    def variant(cls, block: Block, reading: Reading) -> type[Kind]:
        if block.name not in RESERVED:
            # An action comes first, since `fire` in place of one would take its forces out of every combination.
            if not closest(block.name, reading.names("action")) and (near := closest(block.name, RESERVED)):
                raise Refusal(f"unknown action `{block.name}`; did you mean `forces {near}`?")
            reading.find("action", block.name)
        return cls

    @model_validator(mode="after")
    def _fields_suit_basis(self) -> Self:
        for key, value in self.block.fields:
            if key in ("storage", "load_ratio", "leading", "gamma_d") and self.name != "design":
                raise Refusal(f"`{key}` belongs in `forces design`", value.key)
        if (self.load_ratio is None) != (self.leading is None) or (self.leading and self.leading.type == "permanent"):
            raise Refusal("`load_ratio` goes together with `leading`, which names a variable action")
        return self

    def diagram(self, setting: Setting) -> list[Node]:
        return []

    def values(self, key: str) -> Sequence[Any]:
        """One for each row of a table that the block stands for, or its own alone."""
        if (rows := self.block.rows) is None:
            return [getattr(self, key)]
        values: list[Any] = rows.numbers[key].tolist() if key in rows.numbers else [getattr(self, key)] * self.count
        return values

    @property
    def count(self) -> int:
        return len(next(iter(self.block.rows.numbers.values()))) if self.block.rows else 1

    @cached_property
    def places(self) -> Sequence[float | None]:
        return self.values("at")

    def greatest(self, key: str) -> float:
        """The greatest size among its rows. Zero if it states none."""
        if self.block.rows and key in self.block.rows.numbers:
            return float(abs(self.block.rows.numbers[key]).max())
        return abs(getattr(self, key, None) or 0.0)

    def components(self, setting: Setting, thresholds: Mapping[str, float]) -> list[Node]:
        """`thresholds` holds, by key, the size up to which a force is mere rounding on this element."""
        keys = [key for key in COMPONENTS if key in self.readers()] + (["Mx"] if self.block.get("Mx") else [])
        if self.block.rows:
            return [self._column(key, thresholds[key], setting) for key in keys]
        # Elements that are `like` each other share the block, and so its nodes.
        memo_key = self.block, self.width, *(abs(getattr(self, key)) <= thresholds[key] for key in keys)
        if memo_key not in setting.memo:
            setting.memo[memo_key] = [self._component(key, thresholds[key], setting) for key in keys]
        return list(setting.memo[memo_key])

    def _symbol(self, key: str) -> str:
        return f"{COMPONENTS.get(key, 'M_x')}_{_SUFFIX.get(self.name, 'k')}"

    def _component(self, key: str, threshold: float, setting: Setting) -> Node:
        if not (written := self.block.get(key)):
            return assumed(self._symbol(key), 0.0, self.block.title.key, f"no {key} is stated")
        text = setting.arithmetic.spelled_out(written)
        if self.width and isinstance(getattr(self, key), PerMetre):
            text += f", on a width of {self.width:g} mm"
        return _stated_force(self._symbol(key), key, float(getattr(self, key)), threshold, text, str(written.key))

    def _column(self, key: str, threshold: float, setting: Setting) -> Node:
        rows = self.block.rows
        assert rows
        if key not in rows.numbers:
            return self._component(key, threshold, setting)
        symbol, numbers = self._symbol(key), rows.numbers[key]
        cells: dict[int, Node] = {}

        def cell(index: int) -> Node:
            if index not in cells:
                cells[index] = _stated_force(symbol, key, numbers.item(index), threshold, *rows.cell(key, index))
            return cells[index]

        counted = numbers * (abs(numbers) > threshold) + 0.0
        origin = Origin("input", str(self.block.place_of(key)), field=key if counted.any() else "")
        return ArrayInput(symbol, counted, origin, cell)


def _stated_force(symbol: str, key: str, value: float, threshold: float, text: str, place: str) -> Node:
    """A force that is zero, or of rounding size, need not be consulted."""
    if 0 < abs(value) <= threshold:
        return Node(symbol, 0.0, Origin("input", place, f"{key}: {text}, which is of rounding size"))
    return Node(symbol, value, Origin("input", place, f"{key}: {text}", None, key if value else ""))


class Forces(ForceBlock):
    """Internal forces that act together. What is not stated is zero.

    `forces ACTION` holds characteristic values, `forces fire` combined ones, `forces design` those of the cold design.
    """

    N: Annotated[float, _force("Axial force; tension is positive.", "N")] = 0
    My: Annotated[float, _force("Moment about the strong axis, which bends the depth.", "Nmm")] = 0
    Mz: Annotated[float, _force("Moment about the weak axis.", "Nmm")] = 0
    Vy: Annotated[float, _force("Shear force along the width.", "N")] = 0
    Vz: Annotated[float, _force("Shear force along the depth.", "N")] = 0

    Mx: Annotated[float, _force("Torque. It is not checked, and must be small.", "Nmm")] = 0
    end_moments: Annotated[
        tuple[float, ...] | None, _Ends("`My` at the two ends of the length that buckles. Sagging is positive.")
    ] = None
    span_moment: Annotated[float, _force("With `end_moments`: that at midspan from the load alone.", "Nmm")] = 0
    span_load: Annotated[str, Choice("", "The kind of that load. Unstated: line.", ("line", "point"))] = "line"
    end_moments_z: Annotated[tuple[float, ...] | None, _Ends("`Mz` at the two ends, with no load between.")] = None

    @classmethod
    def variants(cls) -> list[type[Kind]]:
        """The element chooses this model or `PanelForces`, and the block's content does not."""
        return [cls]

    @model_validator(mode="after")
    def _diagram_suits(self) -> Self:
        if self.model_fields_set.isdisjoint(_DIAGRAM):
            return self
        for key in _DIAGRAM:
            if self.block.get(key) and (self.name not in RESERVED or not (self.end_moments or key.endswith("z"))):
                raise Refusal("a diagram needs `end_moments`, in `forces fire` or `design`", self.block.place_of(key))
        diagrams = {
            "My": self.end_moments and greatest_moment(self.end_moments, self.span_moment, self.span_load == "point"),
            "Mz": self.end_moments_z and max(map(abs, self.end_moments_z)),
        }
        for key, greatest in diagrams.items():
            if isinstance(greatest, float) and not 0 < 0.99 * greatest <= abs(getattr(self, key)) <= 1.1 * greatest:
                raise Refusal(
                    f"`{key}` must be the greatest moment of the diagram, {greatest / 1e6:.4g} kNm",
                    self.block.place_of(key),
                )
        return self

    def diagram(self, setting: Setting) -> list[Node]:
        nodes = []
        if self.end_moments:
            first, second = self.end_moments
            nodes += self.from_field("end_moments", setting, M_1=first, M_2=second)
            stated = "span_moment" if self.block.get("span_moment") else "end_moments"
            nodes += self.from_field(stated, setting, M_Q=float(self.span_moment))
            kind = "span_load" if self.block.get("span_load") else stated
            nodes += self.from_field(kind, setting, span_load=self.span_load)
        if self.end_moments_z:
            nodes += self.from_field("end_moments_z", setting, M_z_1=self.end_moments_z[0], M_z_2=self.end_moments_z[1])
        return nodes


class PanelForces(Forces):
    """The forces on one stud or joist of a wall or floor, or on each metre of it."""

    system: ClassVar[str] = "wall or floor"

    N: Annotated[float, _MaybePerMetre("Axial force; tension is positive.", "N")] = 0
    My: Annotated[float, _MaybePerMetre("Moment that bends it out of its plane.", "Nmm")] = 0
    Vz: Annotated[float, _MaybePerMetre("Shear force across its plane.", "N")] = 0

    def on_width(self, width: float | None) -> "PanelForces":
        """Raises `Refusal` if it has forces per metre, and there is no width for them."""
        keys = [key for key in ("N", "My", "Vz") if isinstance(getattr(self, key), PerMetre)]
        if not keys:
            return self
        if width is None or ("My" in keys and self.end_moments):
            raise Refusal("forces per metre need the `spacing`, and take no diagram", self.block.place_of(keys[0]))
        return self.model_copy(update={"width": width, **{key: PerMetre(getattr(self, key) * width) for key in keys}})


class ConnectionForces(ForceBlock):
    """The force on a whole connection, stated in the same three ways as on a member."""

    system: ClassVar[str] = "connection"

    V: Annotated[float, _force("The force that shears the fasteners.", "N")] = 0
    N: Annotated[float, _force("The force along screws in withdrawal.", "N")] = 0
