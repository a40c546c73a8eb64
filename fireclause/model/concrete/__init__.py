"""Reinforced concrete."""

from fireclause.model.concrete.member import ConcreteMaterial, ConcreteMember

__all__ = ["ConcreteMaterial", "ConcreteMember"]
