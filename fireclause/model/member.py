"""`member`: a beam, column or tie. Its material decides which further fields it has."""

from collections.abc import Iterable
from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Flag, Prose, items
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Block, Value
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import AlreadyReported, Refusal
from fireclause.model.base import Setting, assumed, from_file, top_level
from fireclause.model.loads.beam import LONGEST, MAX_LOADS, Beam
from fireclause.model.loads.carried import Carried, Supports
from fireclause.model.loads.eccentricity import off_centre
from fireclause.model.loads.forces import Forces
from fireclause.model.loads.load import Load
from fireclause.model.loads.loaded import Loading, torque
from fireclause.model.material import Grade, Material, MaterialName, variant_by_material
from fireclause.model.section import EVERY_SHAPE, Section, SectionName

FACES = {"bottom": "edge", "left": "side", "right": "side", "top": "edge"}
FROM_FRAME = -1.0  # stands for that word in a buckling length
_IN_FRAMES = ("from", "to", "hinges", "forks")
TORSION = Choice("torsion", "Accepts that a torque is not checked.", ("ignored",))


class Faces(Reader):
    def __init__(self, doc: str, *, or_none: bool = False) -> None:
        self.doc, self._or_none = doc, or_none

    def read(self, written: Value, reading: Reading) -> tuple[str, ...]:
        if self._or_none and written.text.lower() == "none":
            return ()
        named: list[str] = []
        for item in items(reading.arithmetic.expand(written)):
            face = item.text.lower()
            if face not in self.options():
                mend = unknown("face", item.text, self.options())
                raise Refusal("separate the faces with commas" if " " in face else mend, item.place)
            if face in named:
                raise Refusal(f"`{face}` stands twice; was another face meant?", item.place)
            named.append(face)
        if not named:
            raise Refusal(f"expected {self.expects()}")
        return tuple(face for face in FACES if face in named or "all" in named)

    def expects(self) -> str:
        return "`all`, or some of `bottom`, `left`, `right`, `top`"

    def options(self) -> Iterable[str]:
        return ("all", *FACES)


def _length(symbols: str, doc: str, **words: float) -> Amount:
    return Amount(symbols, doc, least=1, most=LONGEST, words={"restrained": 0.0, **words})


@top_level
class Member(Beam):
    """A beam, column or tie."""

    keyword = "member"
    system: ClassVar[str]

    material: Annotated[Grade | Material, MaterialName("What the member is made of.")]
    section: Annotated[Section, SectionName("The cross-section.", EVERY_SHAPE)]
    exposed: Annotated[
        tuple[str, ...],
        Faces(
            "The faces that the fire reaches; `none` keeps steel cold in a heated frame. Unstated: all.", or_none=True
        ),
    ] = tuple(FACES)
    spacing: Annotated[float | None, Amount("s_loaded", "The width on which its `area` loads act.", most=LONGEST)] = (
        None
    )
    pitch: Annotated[
        float | None,
        Amount("pitch", "Of a rafter, which rises from its start. Spans and places are in plan.", least=0, most=75),
    ] = None
    tilt: Annotated[float | None, Amount("tilt", "Of a purlin, whose section is turned by it.", least=0, most=90)] = (
        None
    )
    eccentricity_y: Annotated[
        float | None, Amount("e_load_y", "Of the axial force, along the width. It never relieves.", least=0)
    ] = None
    eccentricity_z: Annotated[
        float | None, Amount("e_load_z", "Of the axial force, along the depth. Both sides are tried.", least=0)
    ] = None
    buckling_length: Annotated[float | None, _length("l_fi_y l_fi_z", "In fire, about both axes.")] = None
    buckling_length_y: Annotated[
        float | None, _length("l_fi_y", "In fire, about the y axis, which bends the depth.", from_frame=FROM_FRAME)
    ] = None
    buckling_length_z: Annotated[float | None, _length("l_fi_z", "In fire, about the z axis.")] = None
    continuous: Annotated[
        str | None,
        Choice(
            "continuous",
            "For a column that runs through the storeys of a braced frame: shortens the buckling lengths.",
            ("intermediate_storey", "top_storey"),
        ),
    ] = None
    storey_height: Annotated[
        float | None, Amount("L_storey", "With `continuous`: the column's length.", least=1, most=LONGEST)
    ] = None
    lateral_buckling_length: Annotated[
        float | None, _length("l_lateral", "The effective length, load height included. Unstated: from the `span`.")
    ] = None
    held: Annotated[
        str | None,
        Choice("held_edge", "The edge that a deck holds sideways. `restrained` stands for both.", ("top", "bottom")),
    ] = None
    load_position: Annotated[
        str | None,
        Choice(
            "load_position",
            "Where the loads act, if the lateral buckling length comes from the span. Unstated: the compression edge.",
            ("compression_edge", "centroid", "tension_edge"),
        ),
    ] = None
    height_above_fire: Annotated[float | None, Amount("z_fire", "For a localised fire.", least=0, most=200)] = None
    distance_from_fire: Annotated[
        float | None, Amount("r_fire", "From the axis of a flame that reaches the ceiling. Unstated: 0.", least=0)
    ] = None
    torsion: Annotated[str | None, TORSION] = None
    from_: Annotated[str, Prose("In a frame: its first node.")] = ""
    to: Annotated[str, Prose("In a frame: its second node.")] = ""
    hinges: Annotated[str, Choice("", "In a frame. Unstated: none.", ("none", "start", "end", "both"))] = "none"
    forks: Annotated[
        bool, Flag("", "In a frame: both nodes hold it sideways and against twisting, so that they are its `span`.")
    ] = False
    forces: Annotated[tuple[Forces, ...], Blocks(Forces, "Internal forces. Several blocks are several cases.")] = ()
    load: Annotated[tuple[Load, ...], Blocks(Load, "Loads on the `span`.")] = ()
    carries: Annotated[tuple[Carried, ...], Supports()] = ()

    @classmethod
    def variant(cls, block: Block, reading: Reading) -> type[Kind]:
        if material := block.get("material"):
            return variant_by_material(cls, material, reading)
        raise AlreadyReported

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for axis in ("buckling_length_y", "buckling_length_z"):
            if self.buckling_length is not None and getattr(self, axis) is not None:
                raise Refusal("`buckling_length` sets both axes; state it, or one for each", self.block.place_of(axis))
        if not self.exposed and not (self.from_ and self.system == "steel"):
            raise Refusal("only a steel member of a frame can stay cold", self.block.place_of("exposed"))
        if (self.continuous is None) != (self.storey_height is None):
            raise Refusal("`continuous` and `storey_height` go together")
        if self.continuous and self.buckling_length is not None:
            raise Refusal(
                "`continuous` gives the buckling lengths; remove one of the two", self.block.place_of("continuous")
            )
        if self.continuous and self.buckling_length_y == FROM_FRAME:
            raise Refusal("`continuous` and `from_frame` each give the buckling length; remove one of the two")
        return self

    @model_validator(mode="after")
    def _loads_suit(self) -> Self:
        if len(self.load) > MAX_LOADS:
            raise Refusal(f"there are more loads than the limit of {MAX_LOADS}")
        if self.pitch and self.tilt:
            raise Refusal("a member takes a `pitch` or a `tilt`, and not both", self.block.place_of("tilt"))
        if self.is_eccentric and any(block.end_moments or block.end_moments_z for block in self.forces):
            raise Refusal("an eccentricity changes the moment diagram; put its moment into the `end_moments` instead")
        if not self.from_:
            self.check_loads()
        return self

    def facts(self, setting: Setting) -> Facts:
        for key in _IN_FRAMES:
            if written := self.block.get(key):
                raise Refusal(f"`{key}` belongs to a member inside a `frame`", written.key)
        if self.buckling_length_y == FROM_FRAME:
            raise Refusal("`from_frame` belongs to a member inside a `frame`", self.block.place_of("buckling_length_y"))
        return self.described(setting)

    @property
    def loading(self) -> Loading:
        return Loading(self.forces, self.load, self.one_span, self.section.outline, self.spacing, self.carries)

    @property
    def slopes(self) -> tuple[float, float]:
        return self.pitch or 0.0, self.tilt or 0.0

    @property
    def is_eccentric(self) -> bool:
        return self.eccentricity_y is not None or self.eccentricity_z is not None

    @property
    def is_pushed_or_pulled(self) -> bool:
        """Whether some case may have an axial force."""
        return bool(self.from_ or self.pitch or (self.carries and not self.stretches)) or any(
            forces.greatest("N") for forces in self.forces
        )

    @property
    def sign_matters(self) -> bool:
        is_jointed = any(block.kind == "jointed" for block in self.block.blocks)
        names_an_edge = bool(self.held) or self.lateral_buckling_length == 0 or self.load_position == "tension_edge"
        return self.system == "concrete" or is_jointed or names_an_edge

    def completed(self, cases: list[Facts]) -> list[Facts]:
        if not self.is_eccentric:
            return cases
        along_width, along_depth = self.eccentricity_y is not None, self.eccentricity_z is not None
        return off_centre(cases, along_width, along_depth, self.sign_matters, self.block.place)

    def combining(self, facts: Facts) -> list[Node]:
        """A method may combine the actions in its own way."""
        if not self.block.get("method"):
            return self.given_factors()
        return [node for node in facts.inputs if node.symbol in ("system", "method")] + self.given_factors()

    def described(self, setting: Setting) -> Facts:
        """Its facts, whether it stands alone or in a frame."""
        inputs = [
            assumed("load_position", "compression_edge", self.block.place, "loads act on the compression edge"),
            *self.material.inputs(setting),
            *self.section.inputs(f"section: {setting.arithmetic.spelled_out(self.section.written)}"),
            self._exposure("n_sides", sum(FACES[face] == "side" for face in self.exposed)),
            self._exposure("n_edges", sum(FACES[face] == "edge" for face in self.exposed)),
            *torque(self.forces, self.block.place),
            *map(_length_or_word, self.inputs(setting)),
        ]
        if self.one_span and (last := max((forces.greatest("at") for forces in self.forces), default=0)):
            inputs.append(from_file("x_last", last, self.block.place_of("span"), "the places of its forces"))
        return Facts(inputs)

    def _exposure(self, symbol: str, value: float | str) -> Node:
        if written := self.block.get("exposed"):
            return from_file(symbol, value, written.key, f"exposed: {written.text}")
        return assumed(symbol, value, self.block.place, "without `exposed`, the fire reaches every face")


def _length_or_word(node: Node) -> Node:
    is_word = node.symbol == "l_fi_y" and node.value == FROM_FRAME
    return Node("length_from_frame", True, node.origin) if is_word else node
