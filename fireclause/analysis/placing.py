"""Puts `load` blocks on the bars of a beam or a frame, sorted into shares that act or stay away as one."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import cos, inf, radians, sin
from typing import NamedTuple

from fireclause.model.loads.action import Action
from fireclause.numerics import frames
from fireclause.numerics.frames import Force, Line, Loading, Point


class Share(NamedTuple):
    """Loads of one action. With a `place` they are free, and may be absent while the action is present."""

    action: str
    place: str = ""
    about_y: float = 1.0  # how much of them bends a tilted section about each axis
    about_z: float = 0.0


class Placing:
    """Takes the loads one by one. `finished` gives the loading of each share."""

    def __init__(
        self, joints: Sequence[frames.Joint], bars: Sequence[frames.Bar], actions: Mapping[str, Action], tilt: float = 0
    ) -> None:
        self._joints, self._bars, self._actions, self._tilt = joints, bars, actions, radians(tilt)
        self._shares: dict[Share, Loading] = {}
        self._free: dict[Share, Loading] = {}

    def line(self, action: str, place: str, bar: int, between: Point, sizes: Point, direction: str) -> None:
        """`between` holds two distances from the bar's start, and `sizes` the load per length at each."""
        x, y = self._way(bar, direction)
        if direction == "projected":
            y *= abs(frames.axis(self._joints, self._bars[bar])[1])
        first, last = ((x * size, y * size) for size in sizes)
        if between[0] < between[1]:
            self._loading(action, place, direction).lines.append(Line(bar, *between, first, last))

    def point(self, action: str, place: str, bar: int, at: float, size: float, direction: str) -> None:
        x, y = self._way(bar, direction)
        self._loading(action, place, direction).points.append(Force(bar, at, (x * size, y * size)))

    def free_point(self, action: str, place: str, bar: int, at: float, size: float) -> None:
        """It acts downwards, and may be absent whatever its action is."""
        share = Share(action, place, cos(self._tilt), sin(self._tilt))
        self._free.setdefault(share, Loading()).points.append(Force(bar, at, (0.0, -size)))

    def on_joint(self, action: str, place: str, joint: int, x: float, y: float, moment: float) -> None:
        self._loading(action, place, "down").on_joints.append((joint, x, y, moment))

    def finished(self, ridges: Sequence[float] | None = None) -> dict[Share, Loading]:
        """Snow is divided at the ridges and valleys. Without `ridges`, they are found from where it lies."""
        shares: dict[Share, Loading] = {}
        for share, loading in self._shares.items():
            action = self._actions[share.action]
            if action.type != "snow" or not (cuts := self._ridges(loading) if ridges is None else ridges):
                shares[share] = loading
                continue
            if action.other_side:
                shares[share] = self._between(loading, -inf, inf, action.other_side)
            for number, (left, right) in enumerate(pairwise([-inf, *cuts, inf]), 1):
                shares[share._replace(place=f"slope {number}")] = self._between(
                    loading, left, right, 1 - action.other_side
                )
        return shares | self._free

    def _loading(self, action: str, place: str, direction: str) -> Loading:
        """Only imposed loads are free from place to place."""
        tilt = 0 if direction == "across" else self._tilt
        share = Share(action, place if self._actions[action].type == "imposed" else "", cos(tilt), sin(tilt))
        return self._shares.setdefault(share, Loading())

    def _way(self, bar: int, direction: str) -> Point:
        _, along_x, along_y = frames.axis(self._joints, self._bars[bar])
        return {"right": (1.0, 0.0), "across": (along_y, -along_x)}.get(direction, (0.0, -1.0))

    def _point_on(self, bar: int, distance: float) -> Point:
        return frames.point_on(self._joints, self._bars[bar], distance)

    def _ridges(self, snow: Loading) -> list[float]:
        """Where the line of the roof turns from rising to falling, or back. A level part turns in its middle."""
        loaded = {line.bar for line in snow.lines} | {point.bar for point in snow.points}
        joints = {joint for bar in loaded for joint in self._bars[bar][:2]} | {joint for joint, *_ in snow.on_joints}
        if not joints:
            return []
        under_snow = [self._joints[joint].at[0] for joint in joints]
        places = {x for x, _ in (joint.at for joint in self._joints) if min(under_snow) <= x <= max(under_snow)}
        roof = {x: max(self._heights(x)) for x in sorted(places)}
        sloping = [(x_0, x_1, y_1 > y_0) for (x_0, y_0), (x_1, y_1) in pairwise(roof.items()) if abs(y_1 - y_0) > 1]
        return [(one[1] + other[0]) / 2 for one, other in pairwise(sloping) if one[2] != other[2]]

    def _heights(self, x: float) -> Iterator[float]:
        """Of all joints and bars there."""
        yield from (joint.at[1] for joint in self._joints if joint.at[0] == x)
        for bar in self._bars:
            (x_0, y_0), (x_1, y_1) = self._joints[bar.start].at, self._joints[bar.end].at
            if min(x_0, x_1) < x < max(x_0, x_1):
                yield y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)

    def _between(self, loading: Loading, left: float, right: float, factor: float) -> Loading:
        """A multiple of what lies between two values of x. What lies on either counts half."""

        def weight(x: float) -> float:
            return factor * ((left <= x < right) + (left < x <= right)) / 2

        part = Loading()
        for joint, *force in loading.on_joints:
            x, y, moment = (weight(self._joints[joint].at[0]) * size for size in force)
            part.on_joints.append((joint, x, y, moment))
        for bar, at, (x, y) in loading.points:
            share = weight(self._point_on(bar, at)[0])
            part.points.append(Force(bar, at, (share * x, share * y)))
        for line in (piece for whole in loading.lines for piece in self._cut(whole, left, right)):
            if share := weight(self._point_on(line.bar, (line.start + line.end) / 2)[0]):
                first, last = ((share * x, share * y) for x, y in (line.first, line.last))
                part.lines.append(line._replace(first=first, last=last))
        return part

    def _cut(self, line: Line, *cuts: float) -> Iterator[Line]:
        """The load in pieces, divided at these values of x."""
        (x_0, _), (x_1, _) = self._point_on(line.bar, line.start), self._point_on(line.bar, line.end)
        shares = sorted((x - x_0) / (x_1 - x_0) for x in cuts if min(x_0, x_1) + 1 < x < max(x_0, x_1) - 1)
        for start, end in pairwise([0.0, *shares, 1.0]):
            places = (_mixed(line.start, line.end, share) for share in (start, end))
            sizes = (
                (_mixed(line.first[0], line.last[0], s), _mixed(line.first[1], line.last[1], s)) for s in (start, end)
            )
            yield Line(line.bar, next(places), next(places), next(sizes), next(sizes))


def _mixed(first: float, last: float, share: float) -> float:
    return last if share == 1 else first + share * (last - first)
