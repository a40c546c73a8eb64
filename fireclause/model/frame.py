"""`frame`: a plane frame or truss, whose members get their forces from its analysis."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import dist, inf
from typing import Annotated, Any, ClassVar, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Prose
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Value, parse_value
from fireclause.errors import Refusal
from fireclause.model.base import Described, Element, Structure, top_level
from fireclause.model.loads.beam import LONGEST
from fireclause.model.loads.load import OfAnAction
from fireclause.model.member import Member
from fireclause.numerics import frames

MAX_MEMBERS = 600
_SUPPORTS = {
    "pinned": (True, True, False),
    "fixed": (True, True, True),
    "roller": (False, True, False),
    "vertical_roller": (True, False, False),
}
_WAYS = ("move sideways", "move up and down", "turn")
_NEAR = 1.0  # mm
_UPRIGHT = 0.17  # the cosine of 80°


class _Coordinates(Amount):
    def __init__(self) -> None:
        super().__init__("", "To the right, and upwards.", least=-LONGEST, most=LONGEST, unit="mm")

    def read(self, written: Value, reading: Reading) -> Any:
        if len(both := parse_value(written)) != 2:
            raise Refusal(f"expected {self.expects()}")
        return tuple(self.number(one, written, reading) for one in both)

    def expects(self) -> str:
        return "two lengths, as in `4 m, 3 m`"


def _push(doc: str, unit: str = "N") -> Amount:
    return Amount("", doc, least=-inf, unit=unit)


class NodeLoad(OfAnAction):
    """Characteristic loads of one action on a node."""

    system: ClassVar[str] = "node"

    down: Annotated[float, _push("A force.")] = 0
    up: Annotated[float, _push("A force.")] = 0
    right: Annotated[float, _push("A force.")] = 0
    left: Annotated[float, _push("A force.")] = 0
    moment: Annotated[float, _push("Anticlockwise.", "Nmm")] = 0


class FrameNode(Described):
    """A point of a frame."""

    keyword = "node"

    at: Annotated[tuple[float, float], _Coordinates()]
    support: Annotated[
        tuple[bool, bool, bool], Choice("", "A `roller` runs sideways, a `vertical_roller` up and down.", _SUPPORTS)
    ] = (False, False, False)
    load: Annotated[tuple[NodeLoad, ...], Blocks(NodeLoad, "Loads on the node.")] = ()


@top_level
class Frame(Structure):
    """A plane frame or truss. Its name selects its members in a requirement. They bend about their y axes."""

    keyword = "frame"

    title: Annotated[str, Prose("What it is, for the report.")] = ""
    analysis: Annotated[
        str,
        Choice(
            "",
            "`heated` adds thermal strains and reduces the stiffness. `nonlinear` heats steel until it collapses. "
            "Unstated: cold.",
            ("cold", "heated", "nonlinear"),
        ),
    ] = "cold"
    imperfections: Annotated[
        str | None, Choice("", "Of a nonlinear analysis. `none` is a departure. Unstated: bows and sway.", ("none",))
    ] = None
    node: Annotated[tuple[FrameNode, ...], Blocks(FrameNode, "Its nodes.")]
    member: Annotated[tuple[Member, ...], Blocks(Member, "Its members, each with `from` and `to`.")]

    @cached_property
    def joints(self) -> list[frames.Joint]:
        return [frames.Joint(node.at, node.support) for node in self.node]

    @cached_property
    def bars(self) -> list[frames.Bar]:
        index = {node.name: number for number, node in enumerate(self.node)}
        return [
            frames.Bar(index[m.from_], index[m.to], (m.hinges in ("start", "both"), m.hinges in ("end", "both")))
            for m in self.member
        ]

    @cached_property
    def statics(self) -> frames.Statics:
        return frames.statics(self.joints, self.bars)

    @model_validator(mode="after")
    def _stands(self) -> Self:
        if len(self.member) > MAX_MEMBERS or len(self.node) > 2 * MAX_MEMBERS:
            raise Refusal(f"a frame is limited to {MAX_MEMBERS} members; bring the forces of a larger one as a table")
        if self.imperfections and self.analysis != "nonlinear":
            raise Refusal("`imperfections` belongs to `analysis: nonlinear`", self.block.place_of("imperfections"))
        if fault := next(self._naming_faults(), None) or next(self._geometry_faults(), None):
            raise fault
        if loose := self.statics.loose:
            node = self.node[loose[0]]
            mend = "add a support or a member, or remove a hinge"
            raise Refusal(
                f"the frame is unstable: node `{node.name}` can {_WAYS[loose[1]]} freely; {mend}", node.block.place
            )
        return self

    def _naming_faults(self) -> Iterator[Refusal]:
        nodes: dict[str, FrameNode] = {}
        for node in self.node:
            if (first := nodes.setdefault(node.name, node)) is not node:
                yield Refusal(f"node `{node.name}` is already defined at {first.block.place}", node.block.place)
        for member in self.member:
            for key, name in (("from", member.from_), ("to", member.to)):
                if name not in nodes:
                    message = unknown("node", name, nodes) if name else f"a member of a frame needs `{key}`"
                    yield Refusal(message, member.block.place_of(key))
            if not member.exposed and self.analysis == "cold":
                message = "a member stays cold only beside heated ones, in a `heated` or `nonlinear` analysis"
                yield Refusal(f"{message}; for all faces write `exposed: all`", member.block.place_of("exposed"))
            if member.forces:
                yield Refusal("the frame gives its members their forces", member.forces[0].block.place)
            for key in ("span", "cantilever", "pitch", "tilt", "carries"):
                if written := member.block.get(key):
                    mend = "; for lateral buckling see `forks`" if key == "span" else ""
                    yield Refusal(f"a frame gives its members their lengths, slopes and forces{mend}", written.place)
            if written := member.block.get("eccentricity_z"):
                yield Refusal("the frame must know of an eccentricity; put its `moment` on the node", written.place)
            if getattr(member, "taper", None) or getattr(member, "inner_support", None):
                yield Refusal(
                    "a member of a frame has one section, and is checked along its length", member.block.place
                )

    def _geometry_faults(self) -> Iterator[Refusal]:
        for member, bar in zip(self.member, self.bars, strict=True):
            if dist(self.joints[bar.start].at, self.joints[bar.end].at) < 10 * _NEAR:
                yield Refusal("both ends of this member lie at one point", member.block.place)
            length, cos, sin = frames.axis(self.joints, bar)
            x_0, y_0 = self.joints[bar.start].at
            for node in self.node:
                x, y = node.at[0] - x_0, node.at[1] - y_0
                if abs(y * cos - x * sin) < _NEAR < x * cos + y * sin < length - _NEAR:
                    yield Refusal(f"node `{node.name}` lies on this member; divide it there", member.block.place)
            if member.held and abs(cos) < _UPRIGHT:
                mend = "state its `lateral_buckling_length`"
                yield Refusal(f"an upright member has no top or bottom edge; {mend}", member.block.place_of("held"))
            if self.analysis == "nonlinear" and abs(cos) < _UPRIGHT and _has_a_top(member):
                mend = "use a symmetric section, heated from both edges or without `heating: field`"
                yield Refusal(f"an upright member has no top or bottom edge; {mend}", member.block.place)
            for load in member.load:
                load.require_within(length + _NEAR, member.spacing)
        rigid = frames.rigid_joints(self.bars)
        for index, node in enumerate(self.node):
            if index not in rigid and not node.support[2] and any(load.moment for load in node.load):
                yield Refusal(f"the frame is unstable: a moment acts on the hinge `{node.name}`", node.block.place)

    @property
    def fixed_in_time(self) -> bool:
        return self.analysis != "cold"

    @property
    def holds_as_a_whole(self) -> bool:
        return self.analysis == "nonlinear"

    def departures(self) -> Iterator[tuple[str, str]]:
        if self.imperfections:
            yield (
                "The frame is analysed without imperfections, so a straight member passes its buckling load late.",
                "Das Stabwerk ist ohne Imperfektionen berechnet; ein gerader Stab knickt dadurch zu spät.",
            )

    def elements(self) -> Sequence[Element]:
        return self.member


def _has_a_top(member: Member) -> bool:
    """Whether it matters to its fibres which of its edges is which."""
    is_heated_at_one = ("top" in member.exposed) != ("bottom" in member.exposed)
    return member.section.shape in ("unequal_I", "tee") or (
        is_heated_at_one and getattr(member, "heating", None) == "field"
    )
