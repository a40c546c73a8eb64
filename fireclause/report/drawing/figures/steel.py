"""A steel section, and how it heats up."""

from fireclause.analysis.steel_outline import rings
from fireclause.engine.assessment import Assessment
from fireclause.engine.library import LIBRARY
from fireclause.engine.nodes import Origin
from fireclause.numerics.heating import temperature
from fireclause.report.drawing.figures import evenly, figure, over_time, times
from fireclause.report.drawing.figures.utilisation import REQUIRED, TIME
from fireclause.report.drawing.shapes import Dimension, Drawing, Marker, Plot, Series, Shape
from fireclause.rules.mechanics.members import steel
from fireclause.symbols import Text

STEEL = "#7d8b99"


@figure(steel)
def section(assessment: Assessment) -> Drawing:
    outline = rings(assessment.element)
    x, y = (max(point[axis] for point in outline[0]) for axis in (0, 1))
    dimensions = [Dimension((-x, -y), (x, -y)), Dimension((-x, y), (-x, -y))]
    return Drawing(Text("Section, in mm", "Querschnitt, in mm"), [Shape(outline, STEEL)], dimensions)


@figure(steel)
def temperatures(assessment: Assessment) -> Plot | None:
    element, moments = assessment.element, times(assessment)
    gas = element["theta_g"].value
    if isinstance(element["theta_a"].origin, Origin) or gas is None:
        return None
    if len(peaks := over_time(element, "theta_a", moments)) < 2:
        return None
    moments = evenly(peaks[-1][0])
    used = {node.symbol for node in element["theta_a"].inputs}
    if "approval" in used:
        return None  # a table bounds the temperature, but does not tell its course
    if used & {"Delta_theta_a", "theta_a_found"}:
        # The rules know the peak so far; the plot shows the cooling too.
        peaks = [(t, temperature(element["Delta_theta_a"].value, element["Delta_t"].value, t)) for t in moments]
    series = [
        Series(LIBRARY.symbols["theta_g"].name, [(t, gas(t)) for t in moments]),
        Series(LIBRARY.symbols["theta_a"].name, peaks),
    ]
    markers = [Marker("x", element["t"].value, REQUIRED)]
    critical = Text("critical temperature", "kritische Temperatur")
    markers += [Marker("y", node.value, critical) for node in assessment.shown if node.symbol == "theta_cr"]
    return Plot(Text("Temperatures", "Temperaturen"), TIME, Text("°C", "°C"), series, markers)
