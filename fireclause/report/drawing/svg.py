"""A figure as SVG that needs no stylesheet, so that browsers and typst show it alike."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from html import escape
from math import ceil, dist, floor, log10

from fireclause.report import amounts
from fireclause.report.drawing.shapes import Drawing, Figure, Label, Plot, Point
from fireclause.report.words import Language
from fireclause.symbols import Text

_WIDTH, _TOP, _BOTTOM = 250, 20, 160  # three fit a row; the legend follows below
_WIDE, _TALLEST = 750, 300
_INK, _FAINT = "#30363c", "#dde1e5"
_LINES = (("#b3401e", ""), ("#14508c", ""), ("#3d7a3a", "6 2"), ("#7a4b9b", "2 2"), ("#8a6d1a", "6 2 2 2"))
_LETTER = 4.9  # the width of an average one


def svg(figure: Figure, say: Language) -> str:
    is_wide = isinstance(figure, Drawing) and figure.wide
    whole = _WIDE if is_wide else _WIDTH
    body, legend, bottom = _plot(figure, say) if isinstance(figure, Plot) else _drawing(figure, whole, say)
    x, y = 8.0, bottom + 12 * bool(legend)
    for name, swatch in legend.items():
        width = 26 + 1.08 * _LETTER * len(say.of(name))
        if x > 8 and x + width > whole:
            x, y = 8, y + 12
        body += [f'<g transform="translate({x:.1f} {y:.0f})">{swatch}</g>', _text((x + 19, y), say.of(name), "start")]
        x += width
    title = say.of(figure.title)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {whole} {y + 6:.0f}" role="img" fill="{_INK}" '
        f'class="{"wide" * is_wide}" font-family="Libertinus Serif, Georgia, serif" font-size="10.5">'
        f'<title>{escape(title)}</title><g font-weight="bold">{_text((8, 12), title, "start")}</g>{"".join(body)}</svg>'
    )


def _plot(plot: Plot, say: Language) -> tuple[list[str], dict[Text, str], float]:
    points = [point for series in plot.series for point in series.points]
    xs = _ticks(max([*(x for x, _ in points), *(m.at for m in plot.markers if m.axis == "x")]))
    highest = max([*(y for _, y in points), *(m.at for m in plot.markers if m.axis == "y")])
    ys = _ticks(min(highest, plot.y_limit or highest))
    left, right, top, bottom = 36, _WIDTH - 12, _TOP + 14, _BOTTOM - 28

    def place(x: float, y: float) -> Point:
        return left + (right - left) * x / xs[-1], bottom - (bottom - top) * y / ys[-1]

    body = [_text(((left + right) / 2, bottom + 26), say.of(plot.x)), _text((8, top - 9), say.of(plot.y), "start")]
    for x in xs:
        body += [_line([place(x, 0), place(x, ys[-1])], _FAINT), _text((place(x, 0)[0], bottom + 13), _number(x, say))]
    for y in ys:
        label = _text((left - 5, place(0, y)[1] + 3), _number(y, say), "end")
        body += [_line([place(0, y), place(xs[-1], y)], _FAINT), label]
    for index, (axis, at, name) in enumerate(plot.markers):
        start, end = (place(at, 0), place(at, ys[-1])) if axis == "x" else (place(0, at), place(xs[-1], at))
        # Names of upright lines are staggered, since these may stand close together.
        spot = (start[0] - 3, bottom - 4 - 11 * (index % 4)) if axis == "x" else (left + 3, end[1] - 3)
        body += [
            _line([start, end], _INK, dashes="3 3"),
            _with_subscripts(_text(spot, say.of(name), "end" if axis == "x" else "start")),
        ]
    legend = {}
    for index, series in enumerate(plot.series):
        colour, dashes = _LINES[index % len(_LINES)]
        body.append(_line([place(*point) for point in _below(series.points, ys[-1])], colour, 1.6, dashes))
        legend[series.name] = _line([(0, -3), (16, -3)], colour, 1.6, dashes)
    return body, legend, _BOTTOM


def _below(points: Sequence[Point], limit: float) -> Iterator[Point]:
    """The curve until it first leaves the plot."""
    for index, (x, y) in enumerate(points):
        if y > limit:
            if index:
                x_0, y_0 = points[index - 1]
                yield x_0 + (x - x_0) * (limit - y_0) / (y - y_0), limit
            return
        yield x, y


def _ticks(highest: float) -> list[float]:
    highest = highest if highest > 0 else 1
    power = 10.0 ** floor(log10(highest / 6))
    step = next(power * factor for factor in (1, 2, 2.5, 5, 10) if highest / (power * factor) <= 6.01)
    return [index * step for index in range(ceil(highest / step - 1e-9) + 1)]


def _drawing(drawing: Drawing, whole: float, say: Language) -> tuple[list[str], dict[Text, str], float]:
    points = [point for shape in drawing.shapes for ring in shape.rings for point in ring]
    place, bottom = _fitting([*points, *(point for line in drawing.dimensions for point in line)], whole)
    body, legend = [], {}
    for rings, fill, stroke, name, width in drawing.shapes:
        placed = [[place(point) for point in ring] for ring in rings]
        if fill:
            paint = f'fill="{escape(fill)}" stroke="{escape(stroke or fill)}" stroke-width="{0.4 * width}"'
            body.append(f'<path d="{"".join(_path(ring) + "Z" for ring in placed)}" {paint} fill-rule="evenodd"/>')
        else:
            body += [_line(ring, stroke or _INK, width) for ring in placed]
        if name:
            swatch = f'<rect y="-8" width="16" height="9" fill="{escape(fill)}" stroke="{_INK}" stroke-width=".3"/>'
            legend[name] = swatch if fill else _line([(0, -3), (16, -3)], stroke or _INK, width)
    for start, end in drawing.dimensions:
        if start != end:
            length = round(dist(start, end) / 1000, 3) if drawing.in_metres else round(dist(start, end), 1)
            body += _dimension(place(start), place(end), _number(length, say))
    return body + list(_labels(drawing.labels, place, say)), legend, bottom


def _labels(labels: Sequence[Label], place: Callable[[Point], Point], say: Language) -> Iterator[str]:
    """One that would cover an earlier one moves up if it is needed, and is else left out."""
    taken: list[tuple[float, float, float]] = []

    def covers(x: float, y: float, half: float) -> bool:
        return any(abs(x - x_0) < half + other + 1 and abs(y - y_0) < 8 for x_0, y_0, other in taken)

    for at, text, (right, up), colour, needed in labels:
        half = 0.85 * _LETTER * len(words := say.of(text)) / 2
        x, y = place(at)[0] + right * (half + 3), place(at)[1] + 3 - 7 * up
        while needed and covers(x, y, half):
            y -= 4
        if not covers(x, y, half):
            taken.append((x, y, half))
            yield f'<rect x="{x - half:.1f}" y="{y - 7:.1f}" width="{2 * half:.1f}" height="8" fill="#fffc"/>'
            yield f'<g fill="{escape(colour or _INK)}" font-size="9">{_text((x, y), words)}</g>'


def _fitting(points: list[Point], whole: float) -> tuple[Callable[[Point], Point], float]:
    """One scale for both directions, with room for dimensions all round; and where the drawing ends."""
    xs, ys = zip(*points, strict=True)
    room = (_TALLEST if whole == _WIDE else _BOTTOM) - _TOP - 44
    scale = min((whole - 76) / (max(xs) - min(xs) or 1), room / (max(ys) - min(ys) or 1))
    x_0, top = (min(xs) + max(xs)) / 2, max(ys)
    bottom = _TOP + 44 + scale * (top - min(ys))
    return lambda point: (whole / 2 + scale * (point[0] - x_0), _TOP + 20 + scale * (top - point[1])), bottom


def _dimension(start: Point, end: Point, words: str) -> list[str]:
    length = dist(start, end)
    across = (start[1] - end[1]) / length, (end[0] - start[0]) / length

    def off(point: Point, by: float) -> Point:
        return point[0] + by * across[0], point[1] + by * across[1]

    x, y = off(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), 12)
    anchor = "start" if across[0] > 0.7 else "end" if across[0] < -0.7 else "middle"
    lines = [[off(start, 8), off(end, 8)], *([off(point, 4), off(point, 11)] for point in (start, end))]
    return [*(_line(line, _INK, 0.5) for line in lines), _text((x, y + 3.5 + 4 * across[1]), words, anchor)]


def _number(value: float, say: Language) -> str:
    return say.decimal(amounts.number(value))


def _path(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def _line(points: Sequence[Point], colour: str, width: float = 0.7, dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'<path d="{_path(points)}" fill="none" stroke="{escape(colour)}" stroke-width="{width}"{dashed}/>' * bool(
        points
    )


def _text(at: Point, words: str, anchor: str = "middle") -> str:
    printable = escape("".join(filter(str.isprintable, words)))
    return f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" text-anchor="{anchor}">{printable}</text>' * bool(words)


def _with_subscripts(markup: str) -> str:
    return re.sub(r"\b(t)_(\w+)", r'\1<tspan baseline-shift="sub" font-size="7.5">\2</tspan>', markup)
