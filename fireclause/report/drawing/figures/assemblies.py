"""A wall or floor in section: its layers, its studs or plies, and their char."""

from fireclause.engine.assessment import Assessment
from fireclause.engine.scope import Scope
from fireclause.numerics.outlines import rectangle
from fireclause.report.drawing.figures import figure
from fireclause.report.drawing.figures.timber import CHAR, SOUND, ZONES
from fireclause.report.drawing.shapes import Dimension, Drawing, Label, Shape
from fireclause.rules.en1995_1_2.section_5 import assembly
from fireclause.symbols import Text

_EDGE = "#7d8b99"
_LOOKS = {
    "gypsum": ("#cfd8df", Text("gypsum", "Gips")),
    "rock": ("#d9d27e", Text("rock wool", "Steinwolle")),
    "glass": ("#f2e58a", Text("glass wool", "Glaswolle")),
    "void": ("#ffffff", None),
    "clt": ("#d8b47c", Text("cross ply", "Querlage")),
}
_WOOD = ("#e3c08b", Text("wooden board", "Holzplatte"))


@figure(assembly)
def layers(assessment: Assessment) -> Drawing:
    case = assessment.case
    courses = [(layer["layer"].value, layer["h_layer"].value) for layer in case.group("course")]
    total = sum(thickness for _, thickness in courses)
    width, shapes, level = 2 * total, [], 0.0
    core = None  # where the timber starts and ends
    for material, thickness in courses:
        colour, name = _LOOKS.get(material.partition("_")[0], _WOOD)
        shapes.append(Shape([rectangle(0, level, width, level + thickness)], colour, _EDGE, name))
        if material in ("clt", "void") or material.endswith("wool"):
            core = (core[0] if core else level), level + thickness
        level += thickness
    dimensions = [Dimension((0, total), (0, 0))]
    if core and case.group("ply"):
        shapes += _panel(case, width, core[0])
    elif core and (b := case["b"].value) and (h := case["h"].value):
        bottom = core[1] - h if case["assembly"].value == "floor" else core[0]
        shapes += _stud(case, (width - b) / 2, bottom)
        dimensions.append(Dimension(((width + b) / 2, total), ((width - b) / 2, total)))
    fire = Label((width / 2, 0), Text("fire", "Brand"), (0, -1.2))
    return Drawing(Text("Build-up, in mm", "Aufbau, in mm"), shapes, dimensions, [fire])


def _panel(case: Scope, width: float, bottom: float) -> list[Shape]:
    spans = [(bottom + ply["z_ply"].value, ply["h_ply"].value) for ply in case.group("bearing ply")]
    bearing = [rectangle(0, start, width, start + thickness) for start, thickness in spans]
    shapes = [Shape(bearing, SOUND, _EDGE, Text("ply along the span", "Längslage"))]
    for (_, colour, name), symbol in zip(ZONES[1::-1], ("d_ef", "d_char"), strict=True):
        if case["system"].value and (depth := min(case[symbol].value or 0, case["h"].value)):
            top = bottom + case["h"].value
            faces = [(bottom, bottom + depth), (top - depth, top)][: int(case["n_edges"].value)]
            shapes += [Shape([rectangle(0, low, width, high)], colour, name=name) for low, high in faces]
    return shapes


def _stud(case: Scope, left: float, bottom: float) -> list[Shape]:
    b, h = case["b"].value, case["h"].value
    b_ef, h_ef = (case["b_ef"].value, case["h_ef"].value) if case["system"].value else (None, None)
    whole = [rectangle(left, bottom, left + b, bottom + h)]
    if b_ef is None or h_ef is None or (b_ef, h_ef) == (b, h):
        return [Shape(whole, SOUND, "#222222", Text("timber", "Holz"), 2)]
    side, below = (b - b_ef) / 2, (h - h_ef) / case["n_edges"].value
    left_over = rectangle(left + side, bottom + below, left + b - side, bottom + below + h_ef)
    return [Shape(whole, CHAR, name=Text("lost", "abgebrannt")), Shape([left_over], SOUND, name=ZONES[-1][2])]
