"""A joint in double shear, cut along one fastener. What its input leaves open is drawn in usual proportions."""

from fireclause.engine.assessment import Assessment
from fireclause.numerics.outlines import rectangle
from fireclause.report.drawing.figures import figure
from fireclause.report.drawing.figures.steel import STEEL
from fireclause.report.drawing.figures.timber import SOUND
from fireclause.report.drawing.shapes import Dimension, Drawing, Shape
from fireclause.rules.en1995_1_2.section_6_1 import connection, in_shear, single_shear
from fireclause.symbols import Text

_LOOKS = {
    "timber": (SOUND, Text("timber", "Holz")),
    "steel": (STEEL, Text("steel plate", "Stahlblech")),
    "cover": ("#cfd8df", Text("cover", "Abdeckung")),
}


@figure(connection, in_shear, ~single_shear)
def joint(assessment: Assessment) -> Drawing | None:
    stated = {
        symbol: assessment.element[symbol].value
        for symbol in ["joins", "d", "t_1", "t_2", "t_st", "a_cover", "h_cladding"]
    }
    d, plates = stated["d"] or 12, int(assessment.element["n_plates"].value or 1)
    side, middle, plate = ("timber", "t_1", 5 * d), ("timber", "t_2", 6 * d), ("steel", "t_st", 0.7 * d)
    layouts: dict[str, list[tuple[str, str, float]]] = {
        "timber_timber": [side, middle, side],
        "slotted_plate": [side, *([plate, middle] * plates)[:-1], side],
        "outer_plates": [plate, middle, plate],
    }
    if not (inner := layouts.get(stated["joins"])):
        return None
    cover = [("cover", symbol, 0) for symbol in ("a_cover", "h_cladding") if stated[symbol]][:1]
    parts = [(look, stated[symbol] or usual, bool(stated[symbol])) for look, symbol, usual in (*cover, *inner, *cover)]
    whole = sum(width for _, width, _ in parts)
    shapes, dimensions, left, height = [], [], 0.0, 0.6 * whole
    for index, (look, width, is_stated) in enumerate(parts):
        shapes.append(Shape([rectangle(left, 0, left + width, height)], _LOOKS[look][0], "#555555", _LOOKS[look][1]))
        ends = [((left, 0), (left + width, 0)), ((left + width, height), (left, height))][index % 2]
        dimensions += [Dimension(*ends)] * is_stated
        left += width
    sunk = parts[0][1] if cover else 0
    fastener = rectangle(sunk, (height - d) / 2, whole - sunk, (height + d) / 2)
    name = Text(*(f"{words} Ø {d:g}" if stated["d"] else words for words in ("fastener", "Verbindungsmittel")))
    return Drawing(
        Text("Joint, in mm", "Verbindung, in mm"), [*shapes, Shape([fastener], "#30363c", name=name)], dimensions
    )
