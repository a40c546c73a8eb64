"""Cross-sections as polygons, centred on the middle of their bounding box. A second ring is a hole."""

from math import cos, pi, sin

Ring = list[tuple[float, float]]


def arc(x: float, y: float, radius: float, start: float, end: float, pieces: int = 8) -> Ring:
    """The angles are in quarter turns."""
    angles = ((start + (end - start) * index / pieces) * pi / 2 for index in range(pieces + 1))
    return [(x + radius * cos(angle), y + radius * sin(angle)) for angle in angles]


def rectangle(left: float, bottom: float, right: float, top: float) -> Ring:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def circle(diameter: float) -> Ring:
    return arc(0, 0, diameter / 2, 0, 4, 64)[:-1]


def rounded(b: float, h: float, radius: float) -> Ring:
    x, y = b / 2 - radius, h / 2 - radius
    corners = ((x, y), (-x, y), (-x, -y), (x, -y))
    return [point for turn, corner in enumerate(corners) for point in arc(*corner, radius, turn, turn + 1)]


def tee(b: float, h: float, t_w: float, t_f: float, r: float) -> Ring:
    right = [(t_w / 2, -h / 2), *_flange(b, h, t_w, t_f, r)]
    return right + [(-x, y) for x, y in reversed(right)]


def i_section(b: float, h: float, t_w: float, t_f: float, r: float) -> Ring:
    upper = _flange(b, h, t_w, t_f, r)
    right = [(x, -y) for x, y in reversed(upper)] + upper
    return right + [(-x, y) for x, y in reversed(right)]


def _flange(b: float, h: float, t_w: float, t_f: float, r: float) -> Ring:
    """From the web through the fillet to the upper right corner."""
    return [*arc(t_w / 2 + r, h / 2 - t_f - r, r, 2, 1), (b / 2, h / 2 - t_f), (b / 2, h / 2)]
