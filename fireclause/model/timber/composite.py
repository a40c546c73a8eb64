"""`composite_floor`: timber beams or a deck of planks under a concrete slab."""

from functools import cached_property
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Flag
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, MakeUp, Setting, assumed, from_file, top_level
from fireclause.model.loads.beam import LONGEST
from fireclause.model.loads.forces import Forces
from fireclause.model.loads.load import Load
from fireclause.model.loads.loaded import Loaded, Loading, loaded_width, torque
from fireclause.model.material import Grade, Material, MaterialName
from fireclause.model.member import TORSION
from fireclause.model.section import Section, SectionName
from fireclause.model.timber.covers import MASS_TIMBER, cover
from fireclause.model.timber.details import Probe


class Screws(Described):
    """Crossed pairs of screws at ±45°."""

    keyword = "screws"
    named = False

    pair_spacing: Annotated[float, Amount("s_connectors", "Length per pair at the support, all rows counted.", least=5)]
    widest_spacing: Annotated[float | None, Amount("s_widest", "The same at midspan, if it differs.", least=5)] = None
    side_cover: Annotated[float | None, Amount("x_side", "The least, in a beam.")] = None
    bottom_cover: Annotated[float | None, Amount("x_u", "Needed in a deck.")] = None
    screw_distance: Annotated[float | None, Amount("x_s", "Across the beam, within a pair.", least=0)] = None
    pair_distance: Annotated[float | None, Amount("x_ss", "Across the beam, between pairs.", least=0)] = None
    characteristic_resistance: Annotated[float | None, Amount("T_k", "Of a pair. Unstated: as tested.")] = None
    slip_modulus: Annotated[float | None, Amount("K_pair", "Of a pair at 20 °C.")] = None
    stiffness: Annotated[
        str | None,
        Choice("slip_state", "In place of `slip_modulus`: the tested K_ser or K_u.", ("service", "ultimate")),
    ] = None

    @model_validator(mode="after")
    def _stiffness_is_chosen(self) -> Self:
        if (self.slip_modulus is None) == (self.stiffness is None):
            raise Refusal(
                "state `slip_modulus` or `stiffness`: `ultimate` strains the timber more, `service` the screws"
            )
        if (self.widest_spacing or self.pair_spacing) < self.pair_spacing:
            raise Refusal("this is less than the `pair_spacing`", self.block.place_of("widest_spacing"))
        return self


class Grooves(Described):
    """Grooves across the timber, each with glued-in dowels."""

    keyword = "grooves"
    named = False

    spacing: Annotated[float, Amount("s_connectors", "From groove to groove.", least=100)]
    length: Annotated[float, Amount("l_n", "Of each, along the span.")]
    depth: Annotated[float, Amount("t_n", "Of each.")]
    glued_length: Annotated[float, Amount("l_E", "Of the dowels.")]
    dowels: Annotated[float, Amount("m_dowels", "In one groove, within the `spacing` of the floor.", most=50)]


@top_level
class CompositeFloor(Loaded):
    """A simply supported floor of timber and concrete, with the fire below. Forces act on one `spacing`."""

    keyword = "composite_floor"

    span: Annotated[float, Amount("L", "Between its supports.", least=500, most=LONGEST)]
    spacing: Annotated[float, Amount("s_beams", "Of the beams, or the width of the deck that is checked.", least=50)]
    material: Annotated[Grade | Material, MaterialName("The timber.")]
    section: Annotated[Section | None, SectionName("Of one beam.", ("rect",))] = None
    deck: Annotated[float | None, Amount("h", "In place of `section`: the depth of planks on edge.", least=40)] = None
    concrete: Annotated[Grade | Material, MaterialName("The concrete.")]
    slab: Annotated[float, Amount("h_slab", "Its thickness.", least=20, most=500)]
    boarding: Annotated[float, Amount("t_boarding", "Below the slab. Unstated: none.", least=0, most=100)] = 0
    interlayer: Annotated[
        bool | None,
        Flag("interlayer", "Whether the boarding runs over the beams. Unstated: with screws, but not with grooves."),
    ] = None
    screws: Annotated[Screws | None, Blocks(Screws, "One kind of connection.", single=True)] = None
    grooves: Annotated[Grooves | None, Blocks(Grooves, "The other kind.", single=True)] = None
    heating: Annotated[str | None, Choice("heating", "For a slab that does not count as cold.", ("field",))] = None
    adhesive_limit: Annotated[float | None, Amount("theta_adhesive", "Where the glulam's adhesive fails.")] = None
    creep_concrete: Annotated[float, Amount("phi_concrete", "For the final cold state.", least=0, most=6)] = 0
    creep_timber: Annotated[float, Amount("phi_timber", "For the final cold state.", least=0, most=4)] = 0
    probe: Annotated[Probe | None, Blocks(Probe, "A point whose temperature is shown.", single=True)] = None
    torsion: Annotated[str | None, TORSION] = None
    forces: Annotated[tuple[Forces, ...], Blocks(Forces, "The greatest `My` and `Vz`.")] = ()
    load: Annotated[tuple[Load, ...], Blocks(Load, "Loads on the span.")] = ()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for key, system in (("material", "timber"), ("concrete", "concrete")):
            if getattr(self, key).system != system:
                raise Refusal(f"this must be a {system}", self.block.place_of(key))
        for one, other in (("section", "deck"), ("screws", "grooves")):
            if (getattr(self, one) is None) == (getattr(self, other) is None):
                raise Refusal(f"a composite floor needs either `{one}` or `{other}`")
        width = self.section.sizes["b"] if self.section else self.spacing
        if width > self.spacing or (self.screws and 2 * (self.screws.side_cover or 0) > width):
            raise Refusal("the beam must fit its `spacing`, and the `side_cover` half the beam")
        for load in self.load:
            load.require_within(self.span, self.spacing)
            if not load.is_plain or load.direction not in (None, "down"):
                raise Refusal("a composite floor takes point loads and uniform ones, downwards", load.block.place)
        return self

    def implied(self, setting: Setting) -> list[Node]:
        place, connection = self.block.place, self.screws or self.grooves
        assert connection
        between = bool(self.screws) if self.interlayer is None else self.interlayer
        values: dict[str, object] = {"system": "composite", "floor_plate": True, "connector": connection.keyword}
        values |= {"n_sides": 2.0 * bool(self.section), "n_edges": 1.0}
        gap = float(self.boarding * between)
        if self.interlayer is None:
            values["t_b"] = gap
        sizes = (
            self.from_field("section", setting, **self.section.sizes)
            if self.section
            else self.from_field("spacing", setting, b=self.spacing)
        )
        return [
            *self.material.inputs(setting),
            *self.concrete.inputs(setting),
            assumed("t_boarding", 0.0, place, "no boarding is stated"),
            *(from_file(symbol, value, place, "its build-up") for symbol, value in values.items()),
            *sizes,
            *(self.from_field("interlayer", setting, t_b=gap) if self.interlayer is not None else ()),
            *torque(self.forces, place),
            *loaded_width(self.loading, place),
            *connection.inputs(setting),
            *(self.probe.inputs(setting) if self.probe else ()),
        ]

    @property
    def loading(self) -> Loading:
        outline = self.section.outline if self.section else (self.spacing, self.deck or self.spacing)
        return Loading(self.forces, self.load, self.span, outline, self.spacing)

    @property
    def make_up(self) -> MakeUp:
        return MakeUp("floor", MASS_TIMBER, [("", cover(()))])

    @property
    def presumes_cold_design(self) -> bool:
        return True

    def facts(self, setting: Setting) -> Facts:
        return Facts([*self._before_creep, *self.inputs(setting)])

    def loaded_parts(self, setting: Setting) -> list[Facts]:
        states = {"cold": self._before_creep}
        if self.block.get("creep_concrete") or self.block.get("creep_timber"):
            states["cold, after creep"] = []
        place, parts = self.block.place, []
        in_service = [assumed("slip_state", "service", place, "K_ser gives the deflection")]
        for name, creep in states.items():
            inputs = [from_file("situation", "cold", place, name), *creep]
            parts.append(Facts(inputs, [], name, ("cold state",)))
            parts.append(Facts([*inputs, *in_service], [], name.replace("cold", "in service"), ("service state",)))
        return parts

    @cached_property
    def _before_creep(self) -> list[Node]:
        return [assumed(symbol, 0.0, self.block.place, "before any creep") for symbol in ("phi_concrete", "phi_timber")]
