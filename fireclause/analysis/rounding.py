"""Forces of rounding size, as analysis programs export them. They count as zero, so that they choose no rule."""

from collections.abc import Mapping

from fireclause.model.loads.forces import ROUNDING
from fireclause.model.loads.load import Load
from fireclause.model.loads.loaded import Loading

SHARE = 0.005  # of the stress from the element's greatest force in fire
# On a lightly loaded element a greater share is let through, as long as the stress is negligible in itself.
SHARE_IF_LIGHT, NEGLIGIBLE_STRESS = 0.05, 0.025  # N/mm², on the rectangle round the section
_LEAST_ETA_FI = 0.4  # a cold design force counts with this share


def zero_thresholds(loading: Loading, factors: Mapping[str, float]) -> dict[str, float]:
    """By key, the size up to which a force is both tiny and slight beside the others.

    `factors` holds the greatest factor on each action in fire.
    """
    forces, loads, span, outline, loaded_width, _ = loading
    width, depth = outline
    # An axial force of this size times a force or moment stresses a rectangle as much as that does.
    weights = {"N": 1.0, "V": 1.0, "Vy": 1.0, "Vz": 1.0, "My": 6 / depth, "Mz": 6 / width, "Mx": 6 / min(outline)}
    acting = {**factors, "fire": 1.0, "design": _LEAST_ETA_FI}
    sizes = [
        acting[block.name] * block.greatest(key) * weights[key]
        for block in forces
        for key, _ in block.block.fields
        if key in weights
    ]
    if span:
        sizes += [acting[load.name] * abs(_moment(load, span, loaded_width)) * weights["My"] for load in loads]
    greatest = max(sizes, default=0)
    slight = max(SHARE * greatest, min(SHARE_IF_LIGHT * greatest, NEGLIGIBLE_STRESS * width * depth))
    return {key: min(ROUNDING["Nmm" if key[0] == "M" else "N"], slight / weight) for key, weight in weights.items()}


def _moment(load: Load, span: float, width: float | None) -> float:
    at = span / 2 if load.at is None else load.at
    return load.per_length(width)[0] * span**2 / 8 + (load.point or 0) * at * (span - at) / span
