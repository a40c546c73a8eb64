"""Timber materials and members."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Flag, Reference
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Facts, Node
from fireclause.engine.rulebook import Rulebook
from fireclause.errors import Refusal
from fireclause.model.base import MakeUp, Setting, assumed, from_file
from fireclause.model.loads.forces import COMPONENTS
from fireclause.model.material import Material
from fireclause.model.member import FACES, Member
from fireclause.model.section import Section, SectionName
from fireclause.model.timber.covers import MASS_TIMBER, cover
from fireclause.model.timber.details import Apex, Bracing, Jointed, Notch, Probe, Taper
from fireclause.model.timber.lining import Lining
from fireclause.rules.data import timber as _declares_the_properties  # noqa: F401

_LEAST_DEPTH = 50  # mm
_METHODS = ("reduced_section", "reduced_properties", "din_4102", "advanced")
_CHARRING = ("notional", "one_dimensional")


def _property(symbol: str) -> Amount:
    return Amount(symbol, f"The {LIBRARY.symbols[symbol].name.en}.")


class TimberMaterial(Material):
    """A timber material."""

    system = "timber"

    product: Annotated[str | None, Choice("product", "The product.", ("solid", "glulam", "LVL"))] = None
    species: Annotated[
        str | None,
        Choice(
            "species",
            "Beech chars like softwood, and so does a D class unless `hardwood` is stated.",
            ("softwood", "hardwood", "beech"),
        ),
    ] = None
    f_m_k: Annotated[float | None, _property("f_m_k")] = None
    f_t_0_k: Annotated[float | None, _property("f_t_0_k")] = None
    f_t_90_k: Annotated[float | None, _property("f_t_90_k")] = None
    f_c_0_k: Annotated[float | None, _property("f_c_0_k")] = None
    f_c_90_k: Annotated[float | None, _property("f_c_90_k")] = None
    f_v_k: Annotated[float | None, _property("f_v_k")] = None
    E_0_mean: Annotated[float | None, _property("E_0_mean")] = None
    E_0_05: Annotated[float | None, _property("E_0_05")] = None
    G_mean: Annotated[float | None, _property("G_mean")] = None
    G_0_05: Annotated[float | None, _property("G_0_05")] = None
    rho_k: Annotated[float | None, _property("rho_k")] = None
    rho_mean: Annotated[float | None, _property("rho_mean")] = None
    f_r_k: Annotated[float | None, _property("f_r_k")] = None
    size_exponent: Annotated[
        float | None,
        Amount("s_size", "Of LVL, as its maker declares it. Needed above 300 mm, and in tension.", least=0),
    ] = None

    def inputs(self, setting: Setting) -> list[Node]:
        stated = [from_file("species_stated", True, self.block.place_of("species"), "species")] if self.species else []
        return super().inputs(setting) + stated


class TimberMember(Member):
    """A timber member."""

    system = "timber"

    section: Annotated[Section, SectionName("The cross-section before the fire.", ("rect", "round"))]
    size_factor: Annotated[bool, Flag("size_factor", "Raises the strength of small sections by k_h. Unstated: no.")] = (
        False
    )

    method: Annotated[str | None, Choice("method", "Unstated: `reduced_section`.", _METHODS)] = None
    density: Annotated[
        float | None,
        Amount("rho_wet", "For `advanced`. At its `moisture`. Unstated: the mean of its class.", least=250, most=800),
    ] = None
    moisture: Annotated[float | None, Amount("moisture", "For `advanced`. Unstated: 12 %.", least=0.12, most=0.2)] = (
        None
    )
    charring: Annotated[
        str,
        Choice("charring", "`one_dimensional` takes β_0 and rounds the corners. Unstated: notional.", _CHARRING),
    ] = "notional"
    centroid_shift: Annotated[
        str | None,
        Choice("centroid_shift", "Leaves out the moment from a centroid that uneven charring has moved.", ("ignored",)),
    ] = None
    protection: Annotated[Lining | None, Reference("lining", "On every exposed face that names none of its own.")] = (
        None
    )
    protection_bottom: Annotated[Lining | None, Reference("lining", "On this face.")] = None
    protection_left: Annotated[Lining | None, Reference("lining", "On this face.")] = None
    protection_right: Annotated[Lining | None, Reference("lining", "On this face.")] = None
    protection_top: Annotated[Lining | None, Reference("lining", "On this face.")] = None

    notch: Annotated[Notch | None, Blocks(Notch, "A notch at a support.", single=True)] = None
    taper: Annotated[Taper | None, Blocks(Taper, "A tapered edge.", single=True)] = None
    apex: Annotated[Apex | None, Blocks(Apex, "A curve or a ridge.", single=True)] = None
    jointed: Annotated[Jointed | None, Blocks(Jointed, "Mechanically jointed parts.", single=True)] = None
    probe: Annotated[Probe | None, Blocks(Probe, "A point whose temperature is shown.", single=True)] = None
    bracing: Annotated[Bracing | None, Blocks(Bracing, "For a brace, by the 60 % rule.", single=True)] = None

    @model_validator(mode="after")
    def _details_suit(self) -> Self:
        for key in ("density", "moisture"):
            if (written := self.block.get(key)) and self.method != "advanced":
                raise Refusal(f"`{key}` belongs to `method: advanced`", written.key)
        shapes = [detail for detail in (self.taper, self.apex, self.jointed) if detail]
        if len(shapes) > 1 or (self.jointed and (self.notch or self.bracing)):
            raise Refusal(
                "these details do not meet in one section; describe a member for each", shapes[-1].block.place
            )
        if self.section.shape != "rect" and (needing := next(filter(None, (*shapes, self.notch)), None)):
            raise Refusal(f"`{needing.keyword}` needs a rectangular section", needing.block.place)
        if self.notch and self.notch.remaining_depth >= self.section.sizes["h"]:
            raise Refusal("this must be less than the section's depth", self.notch.block.place_of("remaining_depth"))
        if self.jointed and self.needs_analysis:
            raise Refusal("a jointed beam takes whole loads on one level span", self.jointed.block.place)
        if self.jointed and (self.one_span is None or any(self.block.get(f"protection_{face}") for face in FACES)):
            raise Refusal("a jointed beam needs a `span`, and one `protection` at most", self.jointed.block.place)
        return self

    @model_validator(mode="after")
    def _linings_and_charring_suit(self) -> Self:
        for face in FACES:
            if (written := self.block.get(f"protection_{face}")) and face not in self.exposed:
                raise Refusal(f"the fire does not reach the {face} face; add it to `exposed`", written.key)
            if written and self.section.shape == "round":
                raise Refusal("a round section has no faces; write `protection`", written.key)
        if self.charring != "notional" and self.section.shape == "round":
            raise Refusal("a round section chars at the notional rate", self.block.place_of("charring"))
        return self

    @property
    def varying_depth(self) -> Taper | Apex | None:
        """What shapes a beam that is checked as a whole, under its loads."""
        is_ridge = self.apex is not None and not self.apex.radius
        is_loaded = self.load or (
            self.stretches and (self.carries or not self.forces)
        )  # perhaps by its own weight alone
        return (self.taper or (self.apex if is_ridge else None)) if is_loaded and not self.from_ else None

    @model_validator(mode="after")
    def _is_a_whole(self) -> Self:
        if not (shape := self.varying_depth):
            if self.apex and self.needs_analysis:
                raise Refusal("a curved beam takes whole loads on one level span", self.apex.block.place)
            return self
        others = "forces carries notch pitch tilt eccentricity_y eccentricity_z probe bracing"
        if not self.one_span or self.method == "advanced" or any(getattr(self, key) for key in others.split()):
            message = "as a whole, this beam takes only loads, on one level span without overhang; else state `forces`"
            raise Refusal(f"{message} and the `section` where they act", shape.block.place)
        if shape.block.get("edge"):
            raise Refusal("under loads the top edge is the tapered one; remove `edge`", shape.block.place_of("edge"))
        if (least := self.section.depth - shape.fall(self.one_span)) < _LEAST_DEPTH:
            message = f"the `section` is the deepest one, and this angle leaves {least:.0f} mm of it at the support"
            raise Refusal(message, shape.block.place_of("angle"))
        return self

    def departures(self) -> Iterator[tuple[str, str]]:
        if self.centroid_shift:
            yield (
                "`centroid_shift: ignored`: the axial force is taken to follow the centroid as charring moves it.",
                "`centroid_shift: ignored`: Die Normalkraft folgt dem durch Abbrand verschobenen Schwerpunkt.",
            )

    def for_one_duration(self, book: Rulebook) -> list[Node]:
        nodes = super().for_one_duration(book)
        if self.jointed and (written := self.jointed.block.get("resistance")):
            nodes.append(from_file("R_joint_fi", self.jointed.resistance, written.key, written.text, "resistance"))
        return nodes

    @property
    def make_up(self) -> MakeUp:
        linings = {face: getattr(self, f"protection_{face}") or self.protection for face in self.exposed}
        if len({id(lining) for lining in linings.values()}) == 1:
            linings = {"": linings[self.exposed[0]]}
        covers = [(face, lining.cover if lining else cover(())) for face, lining in linings.items()]
        return MakeUp("linear", MASS_TIMBER, covers)

    def without_protection(self) -> Self | None:
        keys = [key for key in self.readers() if key.startswith("protection") and getattr(self, key)]
        return self.model_copy(update=dict.fromkeys(keys)) if keys else None

    def loaded_parts(self, setting: Setting) -> list[Facts]:
        return self.jointed.parts(self.section, self.exposed) if self.jointed else []

    def described(self, setting: Setting) -> Facts:
        facts = super().described(setting)
        own = {face: getattr(self, f"protection_{face}") for face in self.exposed}
        for detail in filter(None, (self.notch, self.taper, self.apex, self.jointed, self.bracing, self.probe)):
            facts.inputs += detail.inputs(setting)
        if self.bracing and not (self.forces or self.load or self.from_ or self.carries):
            why = "a brace is verified by its section"
            facts.inputs += [assumed(f"{force}_fi", 0.0, self.block.place, why) for force in COMPONENTS.values()]
        if self.protection or any(own.values()):
            facts.inputs.append(from_file("lined_anywhere", True, self.block.place, "its protection"))
        # One lining all round belongs to the member, so that its steps stand once.
        if self.protection and not any(own.values()):
            shared = self.protection.facts(setting)
            facts.inputs += shared.inputs
            facts.parts += shared.parts
        for face, lining in own.items():
            lining = lining or (self.protection if any(own.values()) else None)
            lined = lining.facts(setting) if lining else Facts([])
            inputs = [self._exposure("face", face), *lined.inputs]
            facts.parts.append(Facts(inputs, lined.parts, face, ("face", FACES[face])))
        return facts
