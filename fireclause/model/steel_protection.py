"""`insulation` and `coating`: what keeps steel cool."""

from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, ByTemperature, Choice, Prose, Rows
from fireclause.engine import Curve, Table
from fireclause.engine.nodes import Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, Setting, assumed, from_file, top_level

_CONDUCTIVITY = Amount("lambda_p", "Its thermal conductivity in a fire.", least=0.001, most=5)


@top_level
class Insulation(Described):
    """Boards or a spray on steel. The values come from the maker's tests."""

    keyword = "insulation"

    fit: Annotated[str, Choice("fit", "Whether it follows the section or boxes it in closely.", ("contour", "box"))]
    thickness: Annotated[float, Amount("d_p", "Its thickness.", least=0.1, most=500)]
    conductivity: Annotated[float | list[tuple[float, ...]], ByTemperature(_CONDUCTIVITY, "0.1 W/mK")]
    conductivity_by: Annotated[
        str, Choice("lambda_p_by", "The temperature in a table of conductivities. Unstated: mean.", ("mean", "steel"))
    ] = "mean"
    density: Annotated[float, Amount("rho_p", "Its density; 0 leaves its heat capacity out.", least=0, most=3000)]
    specific_heat: Annotated[float, Amount("c_p", "Its specific heat.", least=0, most=5000)]

    def implied(self, setting: Setting) -> list[Node]:
        values: dict[str, object] = {"lambda_p": self.conductivity}
        if isinstance(self.conductivity, list):
            temperatures, conductivities = zip(*self.conductivity, strict=True)
            table = Curve(temperatures, conductivities, below=True, above=True)
            values = {"lambda_p_table": table, "theta_table": temperatures[-1], "lambda_p_max": max(conductivities)}
        return [
            from_file("steel_protection", "insulation", self.block.place, self.name),
            assumed("lambda_p_by", "mean", self.block.place, "a table goes by the insulation's own temperature"),
            *self.from_field("conductivity", setting, **values),
        ]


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
        table = Table({row[:3]: row[3] for row in self.table})
        return [
            from_file("steel_protection", "coating", self.block.place, self.name),
            from_file("approval", table, self.block.place_of("table"), self.approval),
        ]
