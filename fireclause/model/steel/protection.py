"""`insulation` and `coating`: what keeps steel cool."""

from functools import lru_cache
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, ByTemperature, Choice, Prose, Rows
from fireclause.engine import Curve, Table
from fireclause.engine.nodes import Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, Setting, assumed, from_file, top_level
from fireclause.model.material import Grade, Material, MaterialName

_CONDUCTIVITY = Amount("lambda_p", "Its thermal conductivity in a fire.", least=0.001, most=5)
_DENSITY = Amount("rho_p", "Its density; 0 leaves its heat capacity out. A table needs a field.", least=0, most=3000)
_HEAT = Amount("c_p", "Its specific heat. A table needs a field.", least=0, most=100_000)
Property = float | list[tuple[float, ...]]


def _curve(stated: Property) -> Curve:
    temperatures, values = zip(*stated, strict=True) if isinstance(stated, list) else ((20,), (stated,))
    return _shared_curve(temperatures, values)


@lru_cache(maxsize=256)
def _shared_curve(temperatures: tuple[float, ...], values: tuple[float, ...]) -> Curve:
    """Equal curves are one object, so that equal fields are solved once."""
    return Curve(temperatures, values, below=True, above=True)


@top_level
class Insulation(Described):
    """Boards or a spray on steel. The values come from the maker's tests."""

    keyword = "insulation"

    fit: Annotated[str, Choice("fit", "Whether it follows the section or boxes it in closely.", ("contour", "box"))]
    thickness: Annotated[float, Amount("d_p", "Its thickness.", least=0.1, most=500)]
    conductivity: Annotated[Property, ByTemperature(_CONDUCTIVITY, "0.1 W/mK")]
    conductivity_by: Annotated[
        str, Choice("lambda_p_by", "The temperature in a table of conductivities. Unstated: mean.", ("mean", "steel"))
    ] = "mean"
    density: Annotated[Property, ByTemperature(_DENSITY, "300 kg/m3")]
    specific_heat: Annotated[Property, ByTemperature(_HEAT, "1200 J/kgK")]
    emissivity: Annotated[float | None, Amount("epsilon_cover", "In a field. Unstated: 0.8.", least=0.1, most=1)] = None

    def implied(self, setting: Setting) -> list[Node]:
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


_FILMS = Rows(
    "film",
    "From the approval: the time, the greatest section factor, the design temperature and the dry film.",
    "30 min, 160 1/m, 500 °C, 0.7 mm",
    Amount("t", "", most=360),
    Amount("A_p_V", ""),
    Amount("theta_a", "", least=20, most=1200),
    Amount("d_film", "", most=50),
)


@top_level
class Coating(Described):
    """An intumescent coating, with the table of its approval."""

    keyword = "coating"

    approval: Annotated[str, Prose("The document that the table comes from.")]
    sections: Annotated[str, Choice("approved_for", "What the table is for.", ("open", "hollow", "solid"))]
    table: Annotated[list[tuple[float, ...]], _FILMS]
    thickness: Annotated[
        float | None, Amount("d_film", "The dry film. Unstated: the result says what is needed.", most=50)
    ] = None

    @model_validator(mode="after")
    def _one_film_each(self) -> Self:
        if len({row[:3] for row in self.table}) < len(self.table):
            raise Refusal("two rows have the same time, section factor and temperature", self.block.place_of("table"))
        return self

    def implied(self, setting: Setting) -> list[Node]:
        values = {
            "approval": Table({row[:3]: row[3] for row in self.table}),
            "theta_film_least": min(row[2] for row in self.table),
            "films_in_order": not any(_beats(one, other) for one in self.table for other in self.table),
        }
        place = self.block.place_of("table")
        return [
            from_file("steel_protection", "coating", self.block.place, self.name),
            *(from_file(symbol, value, place, self.approval, "table") for symbol, value in values.items()),
        ]


def _beats(one: tuple[float, ...], other: tuple[float, ...]) -> bool:
    """Whether one row of a coating meets a harder demand than the other, with a thinner film."""
    return one[0] >= other[0] and one[1] >= other[1] and one[2] <= other[2] and one[3] < other[3]
