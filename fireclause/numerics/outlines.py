"""Cross-sections as polygons, centred on the middle of their bounding box. A second ring is a hole."""

from math import atan, cos, hypot, pi, sin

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


def hollow(b: float, h: float, t_w: float, r_o: float, r_i: float) -> list[Ring]:
    return [rounded(b, h, r_o), rounded(b - 2 * t_w, h - 2 * t_w, r_i)]


def unequal_i(h: float, t_w: float, b_top: float, t_top: float, b_bottom: float, t_bottom: float) -> Ring:
    below, above = -h / 2 + t_bottom, h / 2 - t_top
    right = [(b_bottom / 2, -h / 2), (b_bottom / 2, below), (t_w / 2, below)]
    right += [(t_w / 2, above), (b_top / 2, above), (b_top / 2, h / 2)]
    return right + [(-x, y) for x, y in reversed(right)]


def rolled(shape: str, b: float, h: float, t_w: float, t_f: float, r: float, r_toe: float, slope: float) -> Ring:
    """An I with rounded toes, a channel that opens to the right, or an angle that stands like an L."""
    if shape == "angle":
        r_toe = min(r_toe, t_w)
        x, y = -b / 2 + t_w, -h / 2 + t_w  # the inner corner
        toes = arc(b / 2 - r_toe, y - r_toe, r_toe, 0, 1), arc(x - r_toe, h / 2 - r_toe, r_toe, 0, 1)
        return [(-b / 2, -h / 2), (b / 2, -h / 2), *toes[0], *arc(x + r, y + r, r, 3, 2), *toes[1], (-b / 2, h / 2)]
    if shape == "I":
        upper = _sloping_flange(t_w / 2, b / 2, h / 2, t_f - slope * b / 4, r, r_toe, slope)
        right = [(x, -y) for x, y in reversed(upper)] + upper
        return right + [(-x, y) for x, y in reversed(right)]
    # The catalogues measure a flange at half the width, and from a depth of 320 mm on at half the outstand.
    measured_at = b / 2 if h <= 300 else (b - t_w) / 2
    upper = _sloping_flange(-b / 2 + t_w, b / 2, h / 2, t_f - slope * measured_at, r, r_toe, slope)
    return [(-b / 2, -h / 2), *((x, -y) for x, y in reversed(upper)), *upper, (-b / 2, h / 2)]


def _sloping_flange(web: float, tip: float, top: float, t_tip: float, r: float, r_toe: float, slope: float) -> Ring:
    """From the face of the web through the fillet and the toe to the upper right corner."""

    def underside(x: float) -> float:
        return top - t_tip - slope * (tip - x)

    turn, stretch = atan(slope) / (pi / 2), hypot(1, slope)
    fillet = arc(web + r, underside(web + r) - r * stretch, r, 2, 1 + turn)
    toe = arc(tip - r_toe, underside(tip - r_toe) + r_toe * stretch, r_toe, 3 + turn, 4)
    return [*fillet, *((x, min(y, top)) for x, y in toe), (tip, top)]
