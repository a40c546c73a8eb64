"""Timber materials and members."""

from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Choice, Flag, Reference
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Setting, from_file
from fireclause.model.lining import Lining
from fireclause.model.material import Material
from fireclause.model.member import FACES, Member
from fireclause.model.section import Section, SectionName
from fireclause.symbols import SYMBOLS

_CHARRING = ("notional", "one_dimensional")


def _property(symbol: str) -> Amount:
    return Amount(symbol, f"The {SYMBOLS[symbol].name.en}.")


class TimberMaterial(Material):
    """A timber material."""

    system = "timber"

    product: Annotated[str | None, Choice("product", "The product.", ("solid", "glulam", "LVL"))] = None
    species: Annotated[
        str | None, Choice("species", "Beech chars like softwood.", ("softwood", "hardwood", "beech"))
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

    charring: Annotated[
        str,
        Choice("charring", "`one_dimensional` takes β_0 and rounds the corners. Unstated: notional.", _CHARRING),
    ] = "notional"
    protection: Annotated[Lining | None, Reference("lining", "On every exposed face that names none of its own.")] = (
        None
    )
    protection_bottom: Annotated[Lining | None, Reference("lining", "On this face.")] = None
    protection_left: Annotated[Lining | None, Reference("lining", "On this face.")] = None
    protection_right: Annotated[Lining | None, Reference("lining", "On this face.")] = None
    protection_top: Annotated[Lining | None, Reference("lining", "On this face.")] = None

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

    def facts(self, setting: Setting) -> Facts:
        facts = super().facts(setting)
        own = {face: getattr(self, f"protection_{face}") for face in self.exposed}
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
