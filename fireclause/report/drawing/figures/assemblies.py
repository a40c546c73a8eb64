"""The layers of a wall or floor."""

from fireclause.engine.assessment import Assessment
from fireclause.numerics.outlines import rectangle
from fireclause.report.drawing.figures import figure
from fireclause.report.drawing.shapes import Dimension, Drawing, Label, Shape
from fireclause.rules.en1995_1_2.section_5 import assembly
from fireclause.symbols import Text

_LOOKS = {
    "gypsum": ("#cfd8df", Text("gypsum", "Gips")),
    "rock": ("#d9d27e", Text("rock wool", "Steinwolle")),
    "glass": ("#f2e58a", Text("glass wool", "Glaswolle")),
    "void": ("#ffffff", Text("void", "Hohlraum")),
}
_WOOD = ("#e3c08b", Text("wood", "Holz"))


@figure(assembly)
def layers(assessment: Assessment) -> Drawing:
    courses = [(layer["layer"].value, layer["h_layer"].value) for layer in assessment.case.group("course")]
    total = sum(thickness for _, thickness in courses)
    shapes, level = [], 0.0
    for material, thickness in courses:
        colour, name = _LOOKS.get(material.partition("_")[0], _WOOD)
        shapes.append(Shape([rectangle(0, level, 1.5 * total, level + thickness)], colour, "#7d8b99", name))
        level += thickness
    fire = Label((0.75 * total, -0.12 * total), Text("fire", "Brand"))
    return Drawing(Text("Layers, in mm", "Schichten, in mm"), shapes, [Dimension((0, total), (0, 0))], [fire])
