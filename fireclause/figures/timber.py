"""A timber section with its char and its effective section."""

from fireclause.engine.assessment import Assessment
from fireclause.engine.scope import Scope
from fireclause.figures import figure
from fireclause.numerics.outlines import circle, rectangle
from fireclause.pictures import Dimension, Drawing, Shape
from fireclause.rules.mechanics.members import circular, rectangular, timber
from fireclause.symbols import Text

CHAR, WEAKENED, SOUND = "#3b3633", "#c98a4b", "#f1dcb3"
_TITLE = Text("Section at the required time, in mm", "Querschnitt zur geforderten Zeit, in mm")
_ZONES = (
    ("", CHAR, Text("char", "Kohleschicht")),
    ("d_char", WEAKENED, Text("layer without strength", "Schicht ohne Festigkeit")),
    ("d_ef", SOUND, Text("effective section", "ideeller Restquerschnitt")),
)


def _depths(element: Scope, symbol: str) -> dict[str, float] | None:
    """By exposed face."""
    depths = {face.facts.label: face[symbol].value if symbol else 0.0 for face in element.group("face")}
    return None if None in depths.values() else depths


@figure(timber, rectangular)
def rectangle_section(assessment: Assessment) -> Drawing | None:
    b, h = assessment.element["b"].value, assessment.element["h"].value
    shapes, dimensions = [], []
    for symbol, colour, name in _ZONES:
        if not (depth := _depths(assessment.element, symbol)):
            return None
        left, bottom = depth.get("left", 0), depth.get("bottom", 0)
        right, top = b - depth.get("right", 0), h - depth.get("top", 0)
        if left < right and bottom < top:
            shapes.append(Shape([rectangle(left, bottom, right, top)], colour, name=name))
            if symbol == "d_ef":
                dimensions = [Dimension((right, h), (left, h)), Dimension((b, bottom), (b, top))]
    return Drawing(_TITLE, shapes, [Dimension((0, 0), (b, 0)), Dimension((0, h), (0, 0)), *dimensions])


@figure(timber, circular)
def round_section(assessment: Assessment) -> Drawing | None:
    radius = assessment.element["d"].value / 2
    shapes, dimensions = [], [Dimension((-radius, -radius), (radius, -radius))]
    for symbol, colour, name in _ZONES:
        if not (depth := _depths(assessment.element, symbol)):
            return None
        if (left := radius - max(depth.values())) > 0:
            shapes.append(Shape([circle(2 * left)], colour, name=name))
            dimensions += [Dimension((left, radius), (-left, radius))] * (symbol == "d_ef")
    return Drawing(_TITLE, shapes, dimensions)
