"""Timber materials and members."""

from typing import Annotated

from fireclause.dsl.fields import Amount, Choice, Flag
from fireclause.engine.nodes import Facts, Node
from fireclause.model.base import Setting, from_file
from fireclause.model.material import Material
from fireclause.model.member import FACES, Member
from fireclause.model.section import Section, SectionName
from fireclause.symbols import SYMBOLS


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

    def facts(self, setting: Setting) -> Facts:
        facts = super().facts(setting)
        for face in self.exposed:
            facts.parts.append(Facts([self._exposure("face", face)], label=face, groups=("face", FACES[face])))
        return facts
