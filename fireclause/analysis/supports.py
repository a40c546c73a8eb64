"""What the supports of a beam or a frame take, under each share of its loads."""

from collections.abc import Mapping, Sequence
from math import cos, radians, sin
from typing import NamedTuple

from fireclause.analysis.beam_loads import FromAbove, beam_model, weights
from fireclause.analysis.placing import Share
from fireclause.engine.nodes import Facts
from fireclause.model.base import Setting
from fireclause.model.frame import Frame
from fireclause.model.loads.beam import Beam
from fireclause.model.loads.loaded import Loaded
from fireclause.numerics import frames

ByShare = Sequence[Sequence[Sequence[float]]]  # by share and joint: x, y and the moment


class Supported(NamedTuple):
    joints: Sequence[frames.Joint]
    bars: Sequence[frames.Bar]
    supports: Mapping[str, int]
    loadings: Mapping[Share, frames.Loading]
    reactions: ByShare


class Factored(NamedTuple):
    """One combination, with the reactions of each share in it."""

    shares: Sequence[Share]
    factors: Sequence[float]
    reactions: ByShare

    def extremes(self, joint: int) -> tuple[list[float], list[float]]:
        """The least and the greatest over all patterns, for each component by itself."""
        least, most = [0.0] * 3, [0.0] * 3
        for share, factor, of_share in zip(*self, strict=True):
            for way, size in enumerate(of_share[joint]):
                least[way] += min(factor * size, 0) if share.place else factor * size
                most[way] += max(factor * size, 0) if share.place else factor * size
        return least, most


def has_loads(element: Loaded, setting: Setting) -> bool:
    """Whether anything lies on its spans."""
    loading = element.loading
    return bool(loading.loads or weights(element, setting) or any(each.at is not None for each in loading.carries))


def supported_frame(frame: Frame, setting: Setting) -> Supported:
    from fireclause.analysis.frames import analysed

    cold = analysed(frame, setting).cold
    supports = {node.name: index for index, node in enumerate(frame.node) if any(node.support)}
    return Supported(frame.joints, frame.bars, supports, cold.loadings, cold.solution.reactions.tolist())


def supported_beam(element: Loaded, facts: Facts, from_above: Sequence[FromAbove], setting: Setting) -> Supported:
    model = beam_model(element, facts, setting, from_above)
    if isinstance(element, Beam) and element.needs_analysis:
        from fireclause.analysis.beams import solved

        return _with_tilt(Supported(*model, solved(model).reactions.tolist()), radians(element.slopes[1]))
    # One level span needs no solver, and so no numpy.
    diagrams = (frames.loaded_bars(model.joints, model.bars, loading).get(0) for loading in model.loadings.values())
    ends = ((diagram.shear, -diagram.at(diagram.length, after=True)[1]) if diagram else (0, 0) for diagram in diagrams)
    return Supported(*model, [[(0.0, first, 0.0), (0.0, second, 0.0)] for first, second in ends])


def _with_tilt(beam: Supported, tilt: float) -> Supported:
    """The analysis takes a load across a tilted section as upright. Here x stands for its horizontal part."""

    def turned(force: Sequence[float]) -> tuple[float, float]:
        return sin(tilt) * force[1], cos(tilt) * force[1]

    loadings, reactions = dict(beam.loadings), list(beam.reactions)
    for index, (share, loading) in enumerate(beam.loadings.items()):
        if tilt and not share.about_z:
            loadings[share] = frames.Loading(
                lines=[line._replace(first=turned(line.first), last=turned(line.last)) for line in loading.lines],
                points=[point._replace(force=turned(point.force)) for point in loading.points],
            )
            reactions[index] = [(*turned(force), cos(tilt) * force[2]) for force in reactions[index]]
    return beam._replace(loadings=loadings, reactions=reactions)
