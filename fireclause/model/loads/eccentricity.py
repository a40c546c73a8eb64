"""Load cases whose axial force acts beside the centroid."""

from dataclasses import replace
from itertools import product

from fireclause.engine.nodes import Facts
from fireclause.errors import Place
from fireclause.model.base import assumed

_DIAGRAM = ("M_1", "M_2", "M_Q", "span_load", "cantilever_load")
_SIDES = {1.0: "sagging", -1.0: "hogging"}


def off_centre(
    cases: list[Facts], along_width: bool, along_depth: bool, sign_matters: bool, place: Place
) -> list[Facts]:
    """Each case gets a part that has its moments without the eccentricity. The rules add that to them."""
    stated_moments = [symbol for symbol, moved in (("M_z_fi", along_width), ("M_y_fi", along_depth)) if moved]
    centric = assumed("centric", True, place, "the forces without the eccentricity")
    unknown = assumed("diagram", "unknown", place, "the eccentricity changes the moment diagram")
    found = []
    for case in cases:
        inputs = [node for node in case.inputs if node.symbol not in (*stated_moments, *_DIAGRAM, "diagram")]
        moments = [node for node in case.inputs if node.symbol in stated_moments]
        parts = [*case.parts, Facts([centric, *moments], label="without the eccentricity", groups=("centric",))]
        if not along_depth:
            found.append(replace(case, inputs=[*inputs, unknown], parts=parts))
            continue
        alternatives = {"": parts}
        if sign_matters:
            # Where the other loads give no moment, as at the ends, the eccentricity alone decides the sign.
            unbent = [node for node in moments if node.symbol != "M_y_fi"]
            unbent.append(assumed("M_y_fi", 0.0, place, "at an end, the eccentricity acts alone"))
            alternatives[" alone"] = [*case.parts, replace(parts[-1], inputs=[centric, *unbent])]
        for (side, name), (alone, its_parts) in product(_SIDES.items(), alternatives.items()):
            sign = assumed("e_side", side, place, "the force may act on either side")
            label = f"{case.label}, eccentricity {name}{alone}"
            found.append(replace(case, inputs=[*inputs, unknown, sign], parts=list(its_parts), label=label))
    return found
