"""Reinforced concrete: its material, columns and beams, and slabs."""

from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, Element, MakeUp, Setting, assumed, from_file, top_level
from fireclause.model.loads.beam import LONGEST
from fireclause.model.loads.forces import ROUNDING, Forces
from fireclause.model.material import Grade, Material, MaterialName
from fireclause.model.member import Member
from fireclause.model.section import Section, SectionName

_GRADES = dict.fromkeys(("B500", "B500A", "B500B", "B500C", "BSt500", "BSt 500"), 500.0)
_AXIS = Amount("a_axis", "From the heated face to the bars' axes.", least=5, most=200)
_RATIO = Amount("steel_ratio", "Steel needed in the cold design over that provided. Unstated: 1.", most=1)


class ConcreteMaterial(Material):
    """A concrete."""

    system = "concrete"

    f_ck: Annotated[float | None, Amount("f_ck", "The cylinder strength.", least=8, most=100)] = None
    E_cm: Annotated[float | None, Amount("E_cm", "Its modulus. Unstated: from the strength.", least=5000)] = None


class Reinforcement(Described):
    """The bars: all of a column's, or those at the bottom of a beam."""

    keyword = "reinforcement"
    named = False

    bars: Annotated[float, Amount("n_bars", "Their number.", least=1, most=100)]
    diameter: Annotated[float, Amount("d_bar", "Of each.", least=4, most=60)]
    axis_distance: Annotated[float, _AXIS]
    side_distance: Annotated[float | None, Amount("a_side", "Of a beam's corner bars, from its sides.", least=5)] = None
    grade: Annotated[float, Choice("f_yk", "Unstated: B500.", _GRADES)] = 500
    utilisation: Annotated[float | None, _RATIO] = None

    @model_validator(mode="after")
    def _whole_bars(self) -> Self:
        if self.bars % 1 or self.axis_distance <= self.diameter / 2:
            raise Refusal("the bars must be a whole number, and lie within the concrete")
        return self

    def implied(self, setting: Setting) -> list[Node]:
        return [assumed("f_yk", 500.0, self.block.place, "the bars are of B500")]


def _is_axial(forces: Forces) -> bool:
    return forces.greatest("N") > ROUNDING["N"]


class ConcreteMember(Member):
    """A column or beam of reinforced concrete."""

    system = "concrete"

    section: Annotated[Section, SectionName("The cross-section.", ("rect", "round"))]
    reinforcement: Annotated[Reinforcement | None, Blocks(Reinforcement, "Its bars.", single=True)] = None
    type: Annotated[
        str | None,
        Choice("member_type", "Unstated: a column if it has a buckling length or an axial force.", ("column", "beam")),
    ] = None
    method: Annotated[str | None, Choice("method", "For a column. Unstated: `method_A`.", ("method_A", "din_4102"))] = (
        None
    )
    cold_buckling_length: Annotated[
        float | None,
        Amount("l_cold", "Of a column. With `continuous`, unstated: the storey's height.", least=1, most=LONGEST),
    ] = None
    support: Annotated[str, Choice("support", "Of a beam. Unstated: simple.", ("simple", "continuous"))] = "simple"
    redistribution: Annotated[
        float | None,
        Amount(
            "redistribution",
            "Of the moments in the cold design. A continuous beam needs it for Table 5.6.",
            least=0,
            most=1,
        ),
    ] = None

    @property
    def is_column(self) -> bool:
        lengths = self.buckling_length, self.buckling_length_y, self.buckling_length_z, self.continuous
        has_corner_bars = self.reinforcement is not None and self.reinforcement.side_distance is not None
        pushed = (bool(self.carries) or any(map(_is_axial, self.forces))) and not has_corner_bars
        looks_so = any(length is not None for length in lengths) or pushed
        return self.type == "column" if self.type else looks_so

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        if (bars := self.reinforcement) and 2 * max(bars.axis_distance, bars.side_distance or 0) > min(
            self.section.sizes.values()
        ):
            raise Refusal("the bars lie beyond the middle of the section", bars.block.place_of("axis_distance"))
        if self.needs_analysis:
            raise Refusal(
                "a concrete member takes whole loads on one level span; else use a `frame`, or state `forces`"
            )
        if self.method and not self.is_column:
            raise Refusal(
                "a beam goes by the tables of EN 1992-1-2, and has no `method`", self.block.place_of("method")
            )
        if self.is_column and bars and bars.side_distance:
            raise Refusal(
                f"`{self.name}` is a column, which has one axis distance; state the smallest",
                bars.block.place_of("side_distance"),
            )
        return self

    def implied(self, setting: Setting) -> list[Node]:
        place = self.block.place
        return [
            assumed("member_type", "column" if self.is_column else "beam", place, "by its forces and lengths"),
            assumed("support", "simple", place, "without `support`, it is simply supported"),
            self._exposure("top_exposed", "top" in self.exposed),
            *(self.reinforcement.inputs(setting) if self.reinforcement else ()),
        ]

    @property
    def make_up(self) -> MakeUp:
        return MakeUp("linear", {"construction_own": 1.0})

    @property
    def presumes_cold_design(self) -> bool:
        return True

    def cold_parts(self) -> list[Facts]:
        return self._axes("cold, ")

    def loaded_parts(self, setting: Setting) -> list[Facts]:
        return self._axes("")

    def _axes(self, prefix: str) -> list[Facts]:
        axes = "yz" if self.is_column else ""
        return [
            Facts([from_file("axis", axis, self.block.place, "each axis")], [], f"{prefix}about {axis}", ("axis",))
            for axis in axes
        ]


@top_level
class Slab(Element):
    """A solid slab of reinforced concrete on walls or beams, with the fire below."""

    keyword = "slab"

    material: Annotated[Grade | Material, MaterialName("Its concrete.")]
    thickness: Annotated[float, Amount("h", "Its thickness.", least=30, most=2000)]
    axis_distance: Annotated[float, _AXIS]
    support: Annotated[str, Choice("support", "Unstated: it spans one way.", ("one_way", "four_edges"))] = "one_way"
    aspect: Annotated[float | None, Amount("aspect", "On four edges: the longer span over the shorter.", least=1)] = (
        None
    )
    utilisation: Annotated[float | None, _RATIO] = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.material.system != "concrete":
            raise Refusal("a slab must be of concrete", self.block.place_of("material"))
        if (self.aspect is None) == (self.support == "four_edges"):
            raise Refusal("`support: four_edges` and `aspect` go together")
        return self

    def implied(self, setting: Setting) -> list[Node]:
        place = self.block.place
        stated = [
            from_file(symbol, value, place, "slab")
            for symbol, value in (("member_type", "slab"), ("floor_plate", True))
        ]
        return [*self.material.inputs(setting), *stated, assumed("support", "one_way", place, "it spans one way")]

    @property
    def make_up(self) -> MakeUp:
        return MakeUp("floor", {"construction_own": 1.0})
