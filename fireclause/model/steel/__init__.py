"""Steel members, and what protects them."""

from fireclause.model.steel.member import SteelMaterial, SteelMember

__all__ = ["SteelMaterial", "SteelMember"]
