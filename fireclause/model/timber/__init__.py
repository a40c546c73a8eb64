"""Timber members, linings, connections, walls and floors."""

from fireclause.model.timber.member import TimberMaterial, TimberMember

__all__ = ["TimberMaterial", "TimberMember"]
