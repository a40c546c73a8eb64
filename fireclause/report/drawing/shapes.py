"""The two forms of a figure in a report, as plain data: a plot, and a drawing to scale."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from fireclause.symbols import Text

Point: TypeAlias = tuple[float, float]


class Series(NamedTuple):
    name: Text
    points: Sequence[Point]


class Marker(NamedTuple):
    """A dashed line across a plot, at a value of `axis` x or y."""

    axis: str
    at: float
    name: Text


class Plot(NamedTuple):
    """Both axes start at zero. What lies above `y_limit` is cut off."""

    title: Text
    x: Text
    y: Text
    series: Sequence[Series]
    markers: Sequence[Marker] = ()
    y_limit: float | None = None


class Shape(NamedTuple):
    """Polygons, of which inner ones are holes; or without a `fill`, open lines. A `name` puts it in the legend."""

    rings: Sequence[Sequence[Point]]
    fill: str = ""
    stroke: str = ""
    name: Text | None = None
    width: float = 1


class Dimension(NamedTuple):
    """A measured length, written to the right of the way from `start` to `end`."""

    start: Point
    end: Point


class Label(NamedTuple):
    """It stands beside its point, by `offset` letters to the right and upwards. A `needed` one is never left out."""

    at: Point
    text: Text
    offset: Point = (0, 0)
    colour: str = ""
    needed: bool = False


class Drawing(NamedTuple):
    """In mm, with y upwards. Later shapes cover earlier ones. A `wide` one takes a whole row."""

    title: Text
    shapes: Sequence[Shape]
    dimensions: Sequence[Dimension] = ()
    labels: Sequence[Label] = ()
    wide: bool = False
    in_metres: bool = False  # its dimensions


Figure: TypeAlias = Plot | Drawing
