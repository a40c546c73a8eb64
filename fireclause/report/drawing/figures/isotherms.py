"""A temperature field with its isotherms, and temperatures inside timber."""

from math import ceil

from fireclause.engine.assessment import Assessment
from fireclause.numerics.isolines import hotter_than
from fireclause.numerics.temperature_fields import at_depth, converges, hottest
from fireclause.report.drawing.figures import evenly, figure
from fireclause.report.drawing.figures.utilisation import TIME
from fireclause.report.drawing.shapes import Drawing, Plot, Series, Shape
from fireclause.rules.mechanics.heat_conduction import by_field
from fireclause.rules.mechanics.members import timber
from fireclause.symbols import Text

_COLOURS = ("#d7e8f5", "#fdf0b8", "#fdc271", "#f48a4a", "#d9482b", "#9c1c2b", "#4d1220")
_TIMBER = (0, 50, 100, 200, 300, 500, 700)
_STEPS = (0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500)


@figure(by_field)
def isotherms(assessment: Assessment) -> Drawing | None:
    field, end = assessment.element["field"].value, assessment.element["t"].value
    if None in (field, end) or not converges(field, end):
        return None
    peak = hottest(field, 0, end)
    time = next((t for t in evenly(end) if hottest(field, 0, t) >= peak), end)
    theta, mesh = field.at(time), field.mesh
    low, high = float(theta.min()), float(theta.max())
    step = next(step for step in _STEPS if (high - low) / step < len(_COLOURS) - 1)
    wooden = assessment.element["system"].value == "timber"
    levels = _TIMBER if wooden else [step * index for index in range(int(low // step), ceil(high / step) or 1)]
    shapes = [
        Shape(rings, colour, name=Text(f"≥ {level:g}", f"≥ {level:g}".replace(".", ",")))
        for level, colour in zip(levels, _COLOURS, strict=False)
        if (rings := hotter_than(mesh, theta, level))
    ]
    if len(mesh.areas) > 1:
        shapes.append(Shape([[*ring, ring[0]] for ring in hotter_than(mesh, theta, -273, 0)], "", "#222222", width=0.4))
    if assessment.element["n_edges"].value == 1 and _turned(assessment, wooden):
        shapes = [shape._replace(rings=[[(x, -y) for x, y in ring] for ring in shape.rings]) for shape in shapes]
    return Drawing(Text(f"Temperatures at {time:.0f} min, in °C", f"Temperaturen nach {time:.0f} min, in °C"), shapes)


def _turned(assessment: Assessment, wooden: bool) -> bool:
    """A mesh with one heated edge has it at the top. Steel is drawn as it usually is, heated from below."""
    element = assessment.element
    if wooden:
        return any(face.facts.label == "bottom" for face in element.group("face"))
    return element["shape"].value not in ("angle", "tee") and not element["top_exposed"].value


@figure(timber, by_field)
def below_the_surface(assessment: Assessment) -> Plot | None:
    field, end = assessment.element["field"].value, assessment.element["t"].value
    if None in (field, end) or not converges(field, end):
        return None
    series = [
        Series(Text(*[f"{depth} mm"] * 2), [(t, at_depth(field, t, depth)) for t in evenly(end)])
        for depth in (0, 10, 20, 40)
    ]
    return Plot(Text("Temperatures by depth", "Temperaturen nach der Tiefe"), TIME, Text("°C", "°C"), series)
