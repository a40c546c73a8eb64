"""The loads of a frame, on its joints and bars."""

from collections.abc import Callable

from fireclause.analysis.combinations import actions
from fireclause.analysis.placing import Placing, Share
from fireclause.model.base import Setting
from fireclause.model.frame import Frame
from fireclause.numerics.frames import Loading, axis

_FLAT = 0.175  # the sine of about 10°


def frame_loadings(frame: Frame, weight_of: Callable[[int], float], setting: Setting) -> dict[Share, Loading]:
    """`weight_of` gives the own weight per length of the member with that number."""
    placing = Placing(frame.joints, frame.bars, actions(setting))
    for joint, node in enumerate(frame.node):
        for push in node.load:
            force = push.right - push.left, push.up - push.down, push.moment
            placing.on_joint(push.name, f"node {node.name}", joint, *force)
    weighing = [action.name for action in actions(setting).values() if action.self_weight]
    for index, member in enumerate(frame.member):
        length = axis(frame.joints, frame.bars[index])[0]
        for load in member.load:
            where, direction = (load.name, member.name, index), load.direction or "down"
            if load.is_spread:
                between = load.from_ or 0.0, length if load.to is None else min(load.to, length)
                placing.line(*where, between, load.per_length(member.spacing), direction)
            if load.point is not None:
                placing.point(*where, length / 2 if load.at is None else min(load.at, length), load.point, direction)
        for name in weighing:
            weight = weight_of(index)
            placing.line(name, member.name, index, (0.0, length), (weight, weight), "down")
    return placing.finished()


def has_undirected_wind(frame: Frame, setting: Setting) -> bool:
    """Unstated, a load acts downwards, which suits wind only on a flat roof."""
    return any(
        load.direction is None and actions(setting)[load.name].type == "wind"
        for member, bar in zip(frame.member, frame.bars, strict=True)
        if abs(axis(frame.joints, bar)[2]) > _FLAT
        for load in member.load
    )
