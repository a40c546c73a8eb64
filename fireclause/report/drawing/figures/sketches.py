"""A beam or a frame with its supports, dimensions and loads."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import dist, hypot

from fireclause.analysis.supports import Supported
from fireclause.numerics import frames
from fireclause.numerics.outlines import arc, circle
from fireclause.report import amounts
from fireclause.report.drawing.shapes import Dimension, Drawing, Label, Point, Shape
from fireclause.result import AppliedLoad, Force
from fireclause.symbols import Text

INK, NODES = "#222222", "#14508c"
_MOST_PLACES = 12  # of loads, that are dimensioned
_LOADS = ("#14508c", "#b3401e", "#3d7a3a", "#7a4b9b", "#8a6d1a")


def size_of(structure: Supported) -> float:
    sides = [[joint.at[axis] for joint in structure.joints] for axis in (0, 1)]
    return max(max(side) - min(side) for side in sides)


def axes(structure: Supported) -> list[list[Point]]:
    return [[structure.joints[bar.start].at, structure.joints[bar.end].at] for bar in structure.bars]


def figure_text(size: float, unit: str = "") -> Text:
    words = f"{amounts.number(size, 3)} {unit}".strip()
    return Text(words, words.replace(".", ","))


def outline(structure: Supported, a: float) -> list[Shape]:
    """Bars, supports and hinges. `a` is the size of a support."""
    supports, grounds = [], []
    for joint in (structure.joints[index] for index in structure.supports.values()):
        (x, y), (along, upright, turning) = joint.at, joint.held
        down, across = ((0, -1), (1, 0)) if upright else ((-1, 0), (0, 1))
        corners: list[tuple[float, float]] = (
            [(-1, 0), (1, 0), (1, 0.7), (-1, 0.7)] if turning else [(0, 0), (-1, 1.5), (1, 1.5)]
        )
        slides = [] if along and upright else [[(-1.2, 2.0), (1.2, 2.0)]]
        placed = [
            [(x + a * (u * across[0] + v * down[0]), y + a * (u * across[1] + v * down[1])) for u, v in ring]
            for ring in (corners, *slides)
        ]
        supports.append(placed[0])
        grounds += placed[1:]
    hinges = [
        [(x + dx, y + dy) for dx, dy in circle(0.6 * a)[::3]]
        for bar in structure.bars
        for share, hinged in zip((1, -1), bar.hinged, strict=True)
        if hinged
        for length in [frames.axis(structure.joints, bar)[0]]
        for x, y in [frames.point_on(structure.joints, bar, (share * min(a, length / 4)) % length)]
    ]
    lines = [Shape(axes(structure), "", INK, None, 1.3), Shape(grounds, "", INK)]
    return [*lines, Shape(supports, "#555555"), *([Shape(hinges, "#ffffff", INK, None, 1.5)] if hinges else [])]


def dimensions(structure: Supported, gap: float) -> list[Dimension]:
    """A chain below it, and the levels of a frame beside it. Of many nodes, only the supports and the ends count."""
    points = [joint.at for joint in structure.joints]
    xs, ys = (sorted({round(point[axis]) for point in points}) for axis in (0, 1))
    if min((b - a for a, b in pairwise(xs)), default=0) < size_of(structure) / 25:
        xs = sorted({xs[0], xs[-1], *(round(points[index][0]) for index in structure.supports.values())})
    if min((b - a for a, b in pairwise(ys)), default=0) < size_of(structure) / 45:
        ys = [ys[0], ys[-1]]
    below = [Dimension((a, ys[0] - gap), (b, ys[0] - gap)) for a, b in pairwise(xs)]
    return below + [Dimension((xs[-1] + gap, a), (xs[-1] + gap, b)) for a, b in pairwise(ys)]


def with_loads(title: Text, structure: Supported, loads: Sequence[AppliedLoad], *, wide: bool) -> Drawing:
    """The loads of each action are stacked on those of the one before."""
    a = size_of(structure) / (90 if wide else 34)
    shapes, labels = outline(structure, a), []
    for level, action in enumerate(dict.fromkeys(load.action for load in loads)):
        colour, arrows = _LOADS[level % len(_LOADS)], []
        own = sorted(summed(load for load in loads if load.action == action), key=intensity, reverse=True)
        greatest = max((intensity(load) for load in own if load.end), default=0)
        for load in own:
            away = 0.8 * a + (4.4 if wide else 5.6) * a * level
            for strokes, label in filter(None, [_arrows(load, a, away, greatest), _turning(load, a)]):
                arrows += strokes
                labels.append(label._replace(colour=colour, needed=True))
        shapes.append(Shape(arrows, "", colour, Text(action, action), 0.7))
    names = [Label(structure.joints[at].at, Text(name, name), (-2.4, -0.6)) for name, at in structure.supports.items()]
    measured = dimensions(structure, 2.2 * a)
    if len({joint.at[1] for joint in structure.joints}) == 1:
        places = {round(at[0]) for load in loads for at in (load.start, load.end) if at}
        if places - (joints := {round(joint.at[0]) for joint in structure.joints}) and len(places) < _MOST_PLACES:
            below = structure.joints[0].at[1] - (6.5 if wide else 7.5) * a
            measured += [Dimension((x_0, below), (x_1, below)) for x_0, x_1 in pairwise(sorted(places | joints))]
    return Drawing(title, shapes, measured, [*labels, *names], wide, in_metres=True)


def summed(loads: Iterable[AppliedLoad]) -> list[AppliedLoad]:
    """Those on the same stretch, such as a member's own weight and its load, as one. None changes its sign."""
    every = list(loads)
    ends = {at for load in every if load.end for at in (load.start, load.end)}
    by_place: dict[tuple[Point, Point | None], list[AppliedLoad]] = {}
    for load in (piece for whole in every for piece in _cut(whole, ends)):
        by_place.setdefault((load.start, load.end), []).append(load)
    found = []
    for (start, end), same in by_place.items():
        first, last = (
            Force(*(sum(getattr(force, way) for force in forces if force) for way in ("x", "y", "moment")))
            for forces in ([load.force for load in same], [load.force_at_end for load in same])
        )
        found.append(AppliedLoad(same[0].action, start, first, end, last if end else None))
    return [piece for load in found for piece in _cut(load, _zero_of(load))]


def _zero_of(load: AppliedLoad) -> list[Point]:
    first, last = load.force, load.force_at_end
    if not (load.end and last and first.x * last.x + first.y * last.y < 0):
        return []
    share = hypot(first.x, first.y) / (hypot(first.x, first.y) + hypot(last.x, last.y))
    return [
        (load.start[0] + share * (load.end[0] - load.start[0]), load.start[1] + share * (load.end[1] - load.start[1]))
    ]


def _cut(load: AppliedLoad, points: Iterable[Point]) -> list[AppliedLoad]:
    """A line load in pieces, divided at those of the points that lie on it."""
    first, last, start, end = load.force, load.force_at_end, load.start, load.end
    if not (end and last):
        return [load]
    length = dist(start, end)
    within = [
        at for at in points if dist(start, at) + dist(at, end) < length + 1e-6 and 1 < dist(start, at) < length - 1
    ]

    def force(at: Point) -> Force:
        share = dist(start, at) / length
        return Force(first.x + share * (last.x - first.x), first.y + share * (last.y - first.y))

    places = [start, *sorted(within, key=lambda at: dist(start, at)), end]
    return [AppliedLoad(load.action, one, force(one), other, force(other)) for one, other in pairwise(places)]


def _turning(load: AppliedLoad, a: float) -> tuple[list[list[Point]], Label] | None:
    if not load.force.moment:
        return None
    (x, y), sense = load.start, 1 if load.force.moment > 0 else -1
    bow = [(x + sense * across, y + up) for across, up in arc(0, 0, 2 * a, -0.5, 2)]
    barbs = [(bow[-1][0] + side * a, bow[-1][1] + 0.8 * a) for side in (-0.4, 0.4)]
    label = Label((x + 2 * a, y - a), figure_text(abs(load.force.moment) / 1e6, "kNm"), (1, 0))
    return [bow, [barbs[0], bow[-1], barbs[1]]], label


def intensity(load: AppliedLoad) -> float:
    return max(hypot(force.x, force.y) for force in (load.force, load.force_at_end) if force)


def _arrows(load: AppliedLoad, a: float, away: float, greatest: float) -> tuple[list[list[Point]], Label] | None:
    """Line loads share the scale of the `greatest`, unless they would then be too small to see."""
    last = load.force_at_end or load.force
    sizes = hypot(load.force.x, load.force.y), hypot(last.x, last.y)
    if not max(sizes):
        return None
    greater = load.force if sizes[0] >= sizes[1] else last
    way = greater.x / max(sizes), greater.y / max(sizes)
    end = load.end or load.start
    count = max(1, round(dist(load.start, end) / (3 * a))) if load.end else 0
    full = min(greatest, 3 * max(sizes)) if load.end else max(sizes) / 1.4
    strokes, tails = [], []
    for share in (index / max(count, 1) for index in range(count + 1)):
        length = 2.4 * a * (sizes[0] + share * (sizes[1] - sizes[0])) / full
        on = [s + share * (e - s) for s, e in zip(load.start, end, strict=True)]
        tip, tail = ((on[0] - by * way[0], on[1] - by * way[1]) for by in (away, away + length))
        barbs = [
            (tip[0] - a * (0.7 * way[0] + s * way[1]), tip[1] - a * (0.7 * way[1] - s * way[0])) for s in (-0.25, 0.25)
        ]
        strokes += [[tail, tip], [barbs[0], tip, barbs[1]]] if length > 0.7 * a else []
        tails.append(tail)
    unit, scale = ("kN/m", 1) if load.end else ("kN", 1e-3)
    from_the_left = sizes if load.start <= end else sizes[::-1]
    both = [figure_text(size * scale) for size in dict.fromkeys(round(size, 6) for size in from_the_left)]
    words = Text(*(" … ".join(each[language] for each in both) + f" {unit}" for language in (0, 1)))
    middle = (tails[0][0] + tails[-1][0]) / 2, (tails[0][1] + tails[-1][1]) / 2
    return [*strokes, tails], Label(middle, words, (-way[0], -0.9 * way[1]))
