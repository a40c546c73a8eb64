"""The course of a natural fire."""

from fireclause.engine.assessment import Assessment
from fireclause.engine.library import LIBRARY
from fireclause.report.drawing.figures import evenly, figure
from fireclause.report.drawing.figures.utilisation import REQUIRED, TIME
from fireclause.report.drawing.shapes import Marker, Plot, Series
from fireclause.rules.en1991_1_2.annex_a import parametric
from fireclause.rules.en1991_1_2.annex_c import growing
from fireclause.rules.mechanics.members import timber
from fireclause.symbols import Text


def _course(assessment: Assessment, symbol: str, title: Text, unit: str) -> Plot | None:
    law, end, required = (assessment.element[name].value for name in (symbol, "t_end", "t"))
    if None in (law, end, required):
        return None
    series = Series(LIBRARY.symbols[symbol].name, [(t, law(t)) for t in evenly(max(end, required))])
    return Plot(title, TIME, Text(unit, unit), [series], [Marker("x", required, REQUIRED)])


@figure(growing)
def heat_release(assessment: Assessment) -> Plot | None:
    return _course(assessment, "Q_t", Text("Heat release", "Wärmefreisetzung"), "MW")


@figure(timber, parametric)
def gas_temperature(assessment: Assessment) -> Plot | None:
    return _course(assessment, "theta_g", Text("Gas temperature", "Gastemperatur"), "°C")
