"""Steel materials and members, and their insulation."""

from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Choice, Reference
from fireclause.engine.nodes import Facts
from fireclause.errors import Refusal
from fireclause.model.base import Described, Setting, top_level
from fireclause.model.material import Material
from fireclause.model.member import Member


class SteelMaterial(Material):
    """A carbon steel."""

    system = "steel"

    f_y: Annotated[
        float | None, Amount("f_y", "The yield strength at 20 °C, for any thickness.", least=100, most=460)
    ] = None


@top_level
class Insulation(Described):
    """Boards or a spray on steel. The values come from the maker's tests."""

    keyword = "insulation"

    fit: Annotated[str, Choice("fit", "Whether it follows the section or boxes it in closely.", ("contour", "box"))]
    thickness: Annotated[float, Amount("d_p", "Its thickness.", least=0.1, most=500)]
    conductivity: Annotated[float, Amount("lambda_p", "Its thermal conductivity in a fire.", least=0.001, most=5)]
    density: Annotated[float, Amount("rho_p", "Its density; 0 leaves its heat capacity out.", least=0, most=3000)]
    specific_heat: Annotated[float, Amount("c_p", "Its specific heat.", least=0, most=5000)]


class SteelMember(Member):
    """A steel member."""

    system = "steel"

    protection: Annotated[Insulation | None, Reference("insulation", "The insulation on all exposed faces.")] = None
    slab: Annotated[
        str | None, Choice("slab", "A concrete or composite slab covers the top flange, for κ1.", ("concrete",))
    ] = None

    @model_validator(mode="after")
    def _slab_covers_top(self) -> Self:
        if self.slab and ("top" in self.exposed or self.section.shape in ("round", "CHS", "tee")):
            raise Refusal(
                "a slab needs a flat top that the fire does not reach; write `exposed: bottom, left, right`",
                self.block.place_of("slab"),
            )
        return self

    def facts(self, setting: Setting) -> Facts:
        facts = super().facts(setting)
        facts.inputs += self.protection.inputs(setting) if self.protection else []
        return facts
