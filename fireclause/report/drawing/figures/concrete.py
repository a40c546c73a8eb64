"""Sections of reinforced concrete, and of timber-concrete floors."""

from fireclause.engine.assessment import Assessment
from fireclause.numerics.interaction import bar_positions
from fireclause.numerics.outlines import arc, circle, rectangle
from fireclause.report.drawing.figures import figure
from fireclause.report.drawing.figures.timber import CHAR, SOUND
from fireclause.report.drawing.shapes import Dimension, Drawing, Shape
from fireclause.rules.en1992_1_2.section_2 import slab
from fireclause.rules.mechanics.members import composite, concrete
from fireclause.symbols import Text

GREY, DARK = "#cfd2d6", "#7d8b99"
_TITLE = Text("Section, in mm", "Querschnitt, in mm")
_CONCRETE, _BARS = Text("concrete", "Beton"), Text("bars", "Bewehrung")


@figure(concrete, ~slab)
def reinforced(assessment: Assessment) -> Drawing:
    element = assessment.element
    b, h, d, a, count, bar = (element[symbol].value for symbol in ("b", "h", "d", "a_axis", "n_bars", "d_bar"))
    b, h = b or d, h or d
    shapes = [Shape([circle(d) if d else rectangle(-b / 2, -h / 2, b / 2, h / 2)], GREY, name=_CONCRETE)]
    if count and element["member_type"].value == "beam":
        reach = b / 2 - (element["a_side"].value or a)
        places = [(reach * (2 * index - count + 1) / max(count - 1, 1), a - h / 2) for index in range(int(count))]
    else:
        places = bar_positions(b, h, a, int(count), bool(d)) if count and count >= 4 else []
    shapes += [Shape([arc(x, y, bar / 2, 0, 4, 16) for x, y in places], "#222222", name=_BARS)] if places else []
    return Drawing(
        _TITLE, shapes, [Dimension((-b / 2, -h / 2), (b / 2, -h / 2)), Dimension((-b / 2, h / 2), (-b / 2, -h / 2))]
    )


@figure(concrete, slab)
def solid_slab(assessment: Assessment) -> Drawing:
    h, a = assessment.element["h"].value, assessment.element["a_axis"].value
    shapes = [
        Shape([rectangle(0, 0, 2 * h, h)], GREY, name=_CONCRETE),
        Shape([[(0, a), (2 * h, a)]], "", "#222222", _BARS, 2),
    ]
    return Drawing(_TITLE, shapes, [Dimension((0, h), (0, 0)), Dimension((2 * h, 0), (2 * h, a))])


@figure(composite)
def composite_floor(assessment: Assessment) -> Drawing:
    symbols = ("b", "h", "s_beams", "t_b", "t_boarding", "h_slab", "b_ef", "h_ef", "x_c")
    b, h, width, gap, boarding, thickness, b_ef, h_ef, x_c = (assessment.case[symbol].value for symbol in symbols)
    top = gap + thickness

    def band(breadth: float, low: float, high: float, fill: str, name: Text) -> Shape:
        return Shape([rectangle(-breadth / 2, low, breadth / 2, high)], fill, name=name)

    shapes = [band(width, gap - boarding, gap, "#c98a4b", Text("boarding", "Schalung"))] * bool(boarding)
    shapes += [band(width, gap, top, GREY, _CONCRETE), band(b, -h, 0, CHAR, Text("timber lost", "verlorenes Holz"))]
    shapes += (
        [band(b_ef, -h_ef, 0, SOUND, Text("effective section", "ideeller Restquerschnitt"))] if b_ef and h_ef else []
    )
    shapes += [band(width, top - x_c, top, DARK, Text("compressed", "Druckzone"))] if x_c else []
    dimensions = [
        Dimension((-b / 2, -h), (b / 2, -h)),
        Dimension((-width / 2, top), (-width / 2, gap)),
        Dimension((b / 2, -h), (b / 2, 0)),
    ]
    return Drawing(
        Text("Section at the required time, in mm", "Querschnitt zur geforderten Zeit, in mm"), shapes, dimensions
    )
