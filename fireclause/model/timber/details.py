"""Blocks within a timber member: a notch, a tapered edge, an apex, jointed parts, and the role of a brace."""

from math import radians, tan
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Choice
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, Setting, assumed, from_file
from fireclause.model.section import Section, SectionName

_FASTENERS = ("nails", "screws", "dowels", "bolts")
_NEEDED = "What the cold design needs. Unstated: all that is there."


class Detail(Described):
    named = False


class Notch(Detail):
    """A notch at a support."""

    keyword = "notch"

    remaining_depth: Annotated[float, Amount("h_notch", "The depth that is left at the notch.")]
    required_area: Annotated[float | None, Amount("A_notch_req", _NEEDED)] = None
    side: Annotated[
        str | None, Choice("notch_side", "Where the notch lies. Unstated: at the support.", ("support", "opposite"))
    ] = None
    distance: Annotated[
        float | None, Amount("x_notch", "From the reaction to the notch's corner, for the shear check.", least=0)
    ] = None


class Bracing(Detail):
    """Makes the member a brace, which needs no forces."""

    keyword = "bracing"

    fixed_by: Annotated[str, Choice("fixed_by", "Its fasteners.", _FASTENERS)]
    required_area: Annotated[float | None, Amount("A_brace_req", _NEEDED)] = None


class Probe(Detail):
    """A point of a rectangular section, whose temperature by Frangi's profile is shown as `theta_probe`."""

    keyword = "probe"

    from_side: Annotated[float, Amount("x_probe", "From the original face.")]
    from_edge: Annotated[float, Amount("y_probe", "From the heated top or bottom.")]


class Taper(Detail):
    """An edge that is sawn at an angle to the grain. The `section` is that where the `forces` act.

    Under loads the top edge rises over the whole span, and the `section` is the deepest one, at the end.
    """

    keyword = "taper"

    angle: Annotated[float, Amount("alpha_taper", "Between the edge and the grain.", most=24)]
    edge: Annotated[
        str | None, Choice("edge_stress", "The stress along that edge. Unstated: tension.", ("tension", "compression"))
    ] = None

    def fall(self, span: float) -> float:
        return span * tan(radians(self.angle))


class Apex(Detail):
    """The apex zone of a curved, double tapered or pitched cambered beam. The `section` is that at the apex.

    Under loads, a straight beam with a ridge at midspan is checked as a whole.
    """

    keyword = "apex"

    angle: Annotated[float, Amount("alpha_ap", "The slope of the upper edge at a ridge.", least=0, most=30)] = 0
    radius: Annotated[float | None, Amount("r_ap", "Of the centre line, if the beam is curved.", least=500)] = None
    lamination: Annotated[float | None, Amount("t_lamination", "The thickness of the laminations.", most=100)] = None
    length: Annotated[float | None, Amount("l_ap", "Of the curved part.", least=100)] = None

    @model_validator(mode="after")
    def _is_an_apex(self) -> Self:
        if not self.radius and not self.angle:
            raise Refusal("an apex needs a `radius`, an `angle`, or both")
        if self.radius and not (self.lamination and self.length):
            raise Refusal("a `radius` goes with the `lamination` and the `length` of the curved part")
        return self

    def fall(self, span: float) -> float:
        return span / 2 * tan(radians(self.angle))

    def implied(self, setting: Setting) -> list[Node]:
        return [
            assumed("alpha_ap", 0.0, self.block.place, "without `angle`, there is no ridge"),
        ]


class Jointed(Detail):
    """Parts of the same material that are fastened to the `section`, which is the web."""

    keyword = "jointed"

    top: Annotated[Section | None, SectionName("The part above.", ("rect",))] = None
    bottom: Annotated[Section | None, SectionName("The part below.", ("rect",))] = None
    fasteners: Annotated[str, Choice("joined_by", "Their kind.", _FASTENERS)]
    diameter: Annotated[float, Amount("d_joint", "Of the fasteners.", most=40)]
    spacing: Annotated[float, Amount("s_joint", "Along the beam, as if all stood in one row.")]
    resistance: Annotated[
        float | None, Amount("R_joint_fi", "Of one fastener at the required time, as a `connection` gives it.")
    ] = None

    @model_validator(mode="after")
    def _has_a_part(self) -> Self:
        if not self.top and not self.bottom:
            raise Refusal("a jointed beam needs a `top` or a `bottom` part")
        return self

    def parts(self, web: Section, exposed: tuple[str, ...]) -> list[Facts]:
        stack = [(name, part) for name, part in (("top", self.top), ("web", web), ("bottom", self.bottom)) if part]
        widths = [part.sizes["b"] for _, part in stack]
        from_the_side = "left" in exposed or "right" in exposed

        def reached(index: int, neighbour: int, face: str) -> float:
            if 0 <= neighbour < len(stack):
                return float(widths[index] > widths[neighbour] and (from_the_side or face in exposed))
            return float(face in exposed)

        parts = []
        for index, (name, part) in enumerate(stack):
            values = {
                "part": name,
                "b_part": part.sizes["b"],
                "h_part": part.sizes["h"],
                "z_part": float(sum(above.sizes["h"] for _, above in stack[:index])),
                "n_above": reached(index, index - 1, "top"),
                "n_below": reached(index, index + 1, "bottom"),
            }
            key = "section" if name == "web" else name
            inputs = [
                from_file(symbol, value, part.written.key, part.written.text, key) for symbol, value in values.items()
            ]
            parts.append(Facts(inputs, label=f"{name} part", groups=("part", "web" if name == "web" else "flange")))
        return parts
