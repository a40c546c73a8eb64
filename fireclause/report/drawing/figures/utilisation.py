"""How the binding checks grow with time."""

from fireclause.engine.assessment import Assessment
from fireclause.engine.library import LIBRARY
from fireclause.report.drawing.figures import figure, times
from fireclause.report.drawing.shapes import Marker, Plot, Series
from fireclause.symbols import Text

TIME = Text("Time in min", "Zeit in min")
REQUIRED = Text("required", "gefordert")
_MOST_CHECKS = 3


@figure()
def utilisation(assessment: Assessment) -> Plot | None:
    ratios = [
        f for f in assessment.findings if f.binding and f.node.symbol in LIBRARY.symbols and f.node.value is not True
    ]
    # Without a time reached, a given fixes the time or a check is unknown.
    if assessment.resistance_time is None and assessment.holds_until is None:
        return None
    shown = sorted(ratios, key=lambda finding: finding.severity, reverse=True)[:_MOST_CHECKS]
    curves: list[list[tuple[float, float]]] = [[] for _ in shown]
    for t in times(assessment):
        cases = {case: case.at("t", t) for case in {finding.case for finding in shown}}
        for finding, curve in zip(shown, curves, strict=True):
            if isinstance(value := cases[finding.case][finding.node.symbol].value, float):
                curve.append((t, value))
    series = [
        Series(LIBRARY.symbols[f.node.symbol].name, curve)
        for f, curve in zip(shown, curves, strict=True)
        if len(curve) > 1
    ]
    if not series:
        return None
    markers = [Marker("x", assessment.element["t"].value, REQUIRED), Marker("y", 1, Text("", ""))]
    return Plot(Text("Utilisation over time", "Ausnutzung über die Zeit"), TIME, Text("", ""), series, markers, 1.5)
