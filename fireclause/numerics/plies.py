"""A stack of layers of one width that bend together."""

from collections.abc import Iterable


def section_modulus(layers: Iterable[tuple[float, float]]) -> float:
    """Per unit of width. Each layer is given by the depths at which it starts and ends."""
    present = [(start, end) for start, end in layers if end > start]
    if not present:
        return 0
    area = sum(end - start for start, end in present)
    centroid = sum(end**2 - start**2 for start, end in present) / (2 * area)
    inertia = sum((end - centroid) ** 3 - (start - centroid) ** 3 for start, end in present) / 3
    return inertia / max(abs(depth - centroid) for layer in present for depth in layer)
