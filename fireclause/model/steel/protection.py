"""`insulation` and `coating`: what keeps steel cool."""

from functools import lru_cache
from typing import TYPE_CHECKING, Annotated, ClassVar, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Amounts, ByTemperature, Choice, Prose, Reference
from fireclause.dsl.kind import Kind
from fireclause.engine import Curve
from fireclause.engine.nodes import Node
from fireclause.errors import Place, Refusal
from fireclause.model.base import Described, Setting, assumed, from_file, top_level
from fireclause.model.material import Grade, Material, MaterialName
from fireclause.model.steel.approval import SECTIONS, ApprovalTable, Entries, approval_values, has_twins

_CONDUCTIVITY = Amount("lambda_p", "Its thermal conductivity in a fire.", least=0.001, most=5)
_DENSITY = Amount("rho_p", "Its density; 0 leaves its heat capacity out. A table needs a field.", least=0, most=3000)
_HEAT = Amount("c_p", "Its specific heat. A table needs a field.", least=0, most=100_000)
_THICKNESS = Amount("d_p", "Unstated: each member has its own `protection_thickness`.", least=0.1, most=500)
_THERMAL, _APPROVED = ("conductivity", "density", "specific_heat"), ("approval", "sections")
Property = float | list[tuple[float, ...]]


def _curve(stated: Property) -> Curve:
    temperatures, values = zip(*stated, strict=True) if isinstance(stated, list) else ((20,), (stated,))
    return _shared_curve(temperatures, values)


@lru_cache(maxsize=256)
def _shared_curve(temperatures: tuple[float, ...], values: tuple[float, ...]) -> Curve:
    """Equal curves are one object, so that equal fields are solved once."""
    return Curve(temperatures, values, below=True, above=True)


class Product(Described):
    """What is made in several thicknesses. A member may choose its own."""

    thickness_symbol: ClassVar[str]

    if TYPE_CHECKING:
        thickness: float | None
        thicknesses: float | tuple[float, ...] | None
        sections: str | None
        table: Entries | None

    @property
    def made_in(self) -> tuple[float, ...]:
        """The listed thicknesses, rising. Empty if any is made."""
        return tuple(
            sorted(self.thicknesses if isinstance(self.thicknesses, tuple) else filter(None, [self.thicknesses]))
        )

    def require_made(self, thickness: float | None, place: Place) -> None:
        if thickness and self.made_in and thickness not in self.made_in:
            listed = ", ".join(f"{each:g}" for each in self.made_in)
            raise Refusal(f"`{self.name}` is made in {listed} mm, and not in {thickness:g} mm", place)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.require_made(self.thickness, self.block.place_of("thickness"))
        if self.table and has_twins(self.table):
            raise Refusal("two rows have the same time, section factor and temperature", self.block.place_of("table"))
        return self

    def _approved(self, kind: str, approval: str) -> list[Node]:
        place, values = self.block.place_of("table"), approval_values(self.table or [])
        return [
            from_file("steel_protection", kind, self.block.place, self.name),
            *(from_file(symbol, value, place, approval, "table") for symbol, value in values.items()),
        ]


def _thicknesses(least: float, most: float) -> Amounts:
    return Amounts("", "Those that are made. No other is proposed or accepted.", 200, least=least, most=most, unit="mm")


@top_level
class Insulation(Product):
    """Boards or a spray on steel, with their thermal properties or with the table of their approval."""

    keyword = "insulation"
    thickness_symbol = "d_p"

    fit: Annotated[str, Choice("fit", "Whether it follows the section or boxes it in closely.", ("contour", "box"))]
    thickness: Annotated[float | None, _THICKNESS] = None
    thicknesses: Annotated[float | tuple[float, ...] | None, _thicknesses(0.1, 300)] = None
    conductivity: Annotated[Property | None, ByTemperature(_CONDUCTIVITY, "0.1 W/mK")] = None
    conductivity_by: Annotated[
        str, Choice("lambda_p_by", "The temperature in a table of conductivities. Unstated: mean.", ("mean", "steel"))
    ] = "mean"
    density: Annotated[Property | None, ByTemperature(_DENSITY, "300 kg/m3")] = None
    specific_heat: Annotated[Property | None, ByTemperature(_HEAT, "1200 J/kgK")] = None
    emissivity: Annotated[float | None, Amount("epsilon_cover", "In a field. Unstated: 0.8.", least=0.1, most=1)] = None
    approval: Annotated[str, Prose("With a `table`: the document that it comes from.")] = ""
    sections: Annotated[str | None, SECTIONS] = None
    table: Annotated[Entries | None, ApprovalTable("row", "30 min, 160 1/m, 500 °C, 15 mm", _THICKNESS)] = None

    @model_validator(mode="after")
    def _described_one_way(self) -> Self:
        needed, foreign = (
            (_APPROVED, (*_THERMAL, "conductivity_by", "emissivity")) if self.table else (_THERMAL, _APPROVED)
        )
        if key := next((key for key in needed if not self.block.get(key)), None):
            raise Refusal(f"`{self.block.head}` needs `{key}`: {self.readers()[key][1].expects()}")
        if key := next((key for key in foreign if self.block.get(key)), None):
            message = "an insulation goes by its thermal properties or by the `table` of its approval, and not by both"
            raise Refusal(message, self.block.place_of(key))
        return self

    def implied(self, setting: Setting) -> list[Node]:
        if self.table:
            return self._approved("approved insulation", self.approval)
        nodes = [
            from_file("steel_protection", "insulation", self.block.place, self.name),
            assumed("lambda_p_by", "mean", self.block.place, "a table goes by the insulation's own temperature"),
        ]
        ends = {}
        for key, symbol in (("conductivity", "lambda_p"), ("density", "rho_p"), ("specific_heat", "c_p")):
            stated = getattr(self, key)
            values: dict[str, object] = {f"{symbol}_curve": (curve := _curve(stated))} | (
                {} if isinstance(stated, list) else {symbol: stated}
            )
            if isinstance(stated, list):
                ends[key] = curve.x[-1]
                if key == "conductivity":
                    values |= {"theta_table": curve.x[-1], "lambda_p_min": min(curve.y), "lambda_p_max": max(curve.y)}
            nodes += self.from_field(key, setting, **values)
        if ends:
            nodes += self.from_field(min(ends, key=ends.__getitem__), setting, theta_curves=min(ends.values()))
        return nodes


@top_level
class Sleeve(Described):
    """Softwood that lies close on steel, for a temperature field."""

    keyword = "sleeve"

    thickness: Annotated[float, Amount("d_cover", "Its thickness.", least=10, most=200)]
    material: Annotated[Grade | Material | None, MaterialName("In place of `density`.")] = None
    density: Annotated[
        float | None, Amount("rho_wet", "At its `moisture`. Unstated: the mean of its class.", least=250, most=800)
    ] = None
    moisture: Annotated[float | None, Amount("moisture", "Unstated: 12 %.", least=0.12, most=0.2)] = None

    @model_validator(mode="after")
    def _has_a_density(self) -> Self:
        if not (self.density or self.material):
            raise Refusal("a sleeve needs its `material` or its `density`")
        return self

    def implied(self, setting: Setting) -> list[Node]:
        wood = {node.symbol: node for node in self.material.inputs(setting)} if self.material else {}
        if wood and ("species" not in wood or wood["species"].value != "softwood"):
            raise Refusal("a sleeve must be of softwood", self.block.place_of("material"))
        kind = [
            from_file(s, v, self.block.place, self.name)
            for s, v in (("steel_protection", "sleeve"), ("heating", "field"))
        ]
        return kind + ([wood["rho_mean"]] if "rho_mean" in wood else [])


@top_level
class Coating(Product):
    """An intumescent coating, with the table of its approval."""

    keyword = "coating"
    thickness_symbol = "d_film"

    approval: Annotated[str, Prose("The document that the table comes from.")]
    sections: Annotated[str, SECTIONS]
    table: Annotated[Entries, ApprovalTable("film", "30 min, 160 1/m, 500 °C, 0.7 mm", Amount("d_film", "", most=50))]
    thickness: Annotated[
        float | None, Amount("d_film", "The dry film. Unstated: the result says what is needed.", most=50)
    ] = None
    thicknesses: Annotated[float | tuple[float, ...] | None, _thicknesses(0.05, 30)] = None

    def implied(self, setting: Setting) -> list[Node]:
        return self._approved("coating", self.approval)


@top_level
class Protect(Kind):
    """`protect B1, B2 { … }` gives steel members and their joints a protection, in place of any that they state.

    `fireclause schedule` writes these blocks.
    """

    keyword = "protect"
    named = False

    protection: Annotated[Product, Reference("insulation coating", "On all exposed faces.")]
    thickness: Annotated[float, Amount("", "Of that protection.", most=500, unit="mm")]
