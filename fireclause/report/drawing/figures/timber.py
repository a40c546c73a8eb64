"""A timber section with its char and its effective section."""

from fireclause.engine.assessment import Assessment
from fireclause.engine.nodes import Origin
from fireclause.engine.scope import Scope
from fireclause.numerics.outlines import circle, rectangle
from fireclause.report.drawing.figures import figure, over_time, times
from fireclause.report.drawing.figures.utilisation import REQUIRED, TIME
from fireclause.report.drawing.shapes import Dimension, Drawing, Marker, Plot, Series, Shape
from fireclause.rules.en1995_1_1.annex_b import jointed
from fireclause.rules.mechanics.members import circular, rectangular, timber
from fireclause.symbols import Text

CHAR, WEAKENED, SOUND = "#3b3633", "#c98a4b", "#f1dcb3"
_TITLE = Text("Section at the required time, in mm", "Restquerschnitt, in mm")
_ON, _FALLEN = Text("lining", "Bekleidung"), Text("fallen lining", "abgefallene Bekleidung")
_PHASES = ("t_ch", "t_f", "t_a")
_GERMAN = {"bottom": "unten", "left": "links", "right": "rechts", "top": "oben"}
ZONES = (
    ("", CHAR, Text("char", "Kohleschicht")),
    ("d_char", WEAKENED, Text("layer without strength", "Schicht ohne Festigkeit")),
    ("d_ef", SOUND, Text("effective section", "ideeller Restquerschnitt")),
)


def _depths(element: Scope, symbol: str) -> dict[str, float] | None:
    """By exposed face."""
    depths = {face.facts.label: face[symbol].value if symbol else 0.0 for face in element.group("face")}
    return None if None in depths.values() else depths


def _linings(element: Scope, b: float, h: float) -> list[Shape]:
    """Those that are still on at the required time are filled."""
    shapes = []
    for face in element.group("face"):
        if (t_f := face["t_f"].value) is not None:
            p = face["h_cladding"].value
            strips = {
                "left": (-p, 0, 0, h),
                "right": (b, 0, b + p, h),
                "bottom": (0, -p, b, 0),
                "top": (0, h, b, h + p),
            }
            fill, name = ("#cfd8df", _ON) if t_f > element["t"].value else ("#ffffff", _FALLEN)
            shapes.append(Shape([rectangle(*strips[face.facts.label])], fill, "#7d8b99", name))
    return shapes


@figure(timber)
def char_depth(assessment: Assessment) -> Plot | None:
    """For faces behind a lining, whose charring has phases."""
    faces = [face for face in assessment.element.group("face") if face["t_a"].value is not None]
    if not faces or isinstance(faces[0]["d_char"].origin, Origin):
        return None
    alike: dict[tuple[float, ...], list[Scope]] = {}
    for face in faces:
        alike.setdefault(tuple(face[symbol].value for symbol in _PHASES), []).append(face)
    moments = times(assessment)
    series = []
    for phases, same in alike.items():
        names = [face.facts.label for face in same]
        curve = over_time(same[0], "d_char", sorted({*moments, *(t for t in phases if t < moments[-1])}))
        series += [Series(Text(", ".join(names), ", ".join(_GERMAN[name] for name in names)), curve)] * bool(curve)
    starts: dict[float, list[str]] = {}
    for symbol, t in zip(_PHASES, min(alike), strict=True):
        starts.setdefault(t, []).append(symbol)
    markers = [Marker("x", t, Text(*[" = ".join(names)] * 2)) for t, names in starts.items() if t < moments[-1]]
    markers.append(Marker("x", assessment.element["t"].value, REQUIRED))
    return Plot(Text("Charring depth", "Abbrandtiefe"), TIME, Text("mm", "mm"), series, markers) if series else None


@figure(timber, jointed)
def jointed_section(assessment: Assessment) -> Drawing | None:
    burnt, left = [], []
    for part in assessment.case.group("part"):
        b, h, z, b_ef, h_ef, z_ef = (part[f"{name}_part{end}"].value for end in ("", "_ef") for name in "bhz")
        if z_ef is None:
            return None
        burnt.append(rectangle(-b / 2, -z - h, b / 2, -z))
        left.append(rectangle(-b_ef / 2, -z_ef - h_ef / 2, b_ef / 2, -z_ef + h_ef / 2))
    lost = Text("char and layer without strength", "Kohle und Schicht ohne Festigkeit")
    shapes = [Shape(burnt, CHAR, name=lost), Shape(left, SOUND, name=ZONES[-1][2])]
    return Drawing(_TITLE, shapes) if burnt else None


@figure(timber, rectangular, ~jointed)
def rectangle_section(assessment: Assessment) -> Drawing | None:
    b, h = assessment.element["b"].value, assessment.element["h"].value
    shapes, dimensions = _linings(assessment.element, b, h), []
    for symbol, colour, name in ZONES:
        if not (depth := _depths(assessment.element, symbol)):
            return None
        left, bottom = depth.get("left", 0), depth.get("bottom", 0)
        right, top = b - depth.get("right", 0), h - depth.get("top", 0)
        if left < right and bottom < top:
            shapes.append(Shape([rectangle(left, bottom, right, top)], colour, name=name))
            if symbol == "d_ef":
                x, y = (max(point[axis] for shape in shapes for point in shape.rings[0]) for axis in (0, 1))
                dimensions = [Dimension((right, y), (left, y)), Dimension((x, bottom), (x, top))]
    xs, ys = zip(*(point for shape in shapes for point in shape.rings[0]), strict=True)
    outer = [Dimension((0, min(ys)), (b, min(ys))), Dimension((min(xs), h), (min(xs), 0))]
    return Drawing(_TITLE, shapes, outer + dimensions)


@figure(timber, circular)
def round_section(assessment: Assessment) -> Drawing | None:
    radius = assessment.element["d"].value / 2
    shapes, dimensions = [], [Dimension((-radius, -radius), (radius, -radius))]
    for symbol, colour, name in ZONES:
        if not (depth := _depths(assessment.element, symbol)):
            return None
        if (left := radius - max(depth.values())) > 0:
            shapes.append(Shape([circle(2 * left)], colour, name=name))
            dimensions += [Dimension((left, radius), (-left, radius))] * (symbol == "d_ef")
    return Drawing(_TITLE, shapes, dimensions)
