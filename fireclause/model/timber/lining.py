"""`lining`: boards or rock wool on a timber member or connection."""

import re
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Prose
from fireclause.dsl.kind import Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.syntax import Value, unquoted
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, Setting, assumed, from_file, top_level
from fireclause.model.timber.build_up import BuildUp, Course, View
from fireclause.model.timber.covers import cover


class _Layers(BuildUp):
    doc = "From the fire inwards: boards, or one layer of rock wool."

    def refuse_misfits(self, courses: tuple[Course, ...]) -> None:
        if not all(course.is_board for course in courses) and [course.material for course in courses] != ["rock_wool"]:
            raise Refusal("a lining is of boards, or of one layer of `rock_wool`")


class _ProtectionClass(Reader):
    doc = "Its class to EN 13501-2. Its minutes count as the start of charring."

    def read(self, written: Value, reading: Reading) -> float:
        if not (found := re.fullmatch(r"(?i)K_?[2₂][ _-]?(10|30|60)", unquoted(written.text))):
            raise Refusal(f"expected {self.expects()}")
        return float(found[1])

    def expects(self) -> str:
        return "`K2 10`, `K2 30` or `K2 60`"


class TestedLining(Described):
    """What tests say of a lining. These times take the place of the computed ones."""

    keyword = "classified"
    named = False

    by: Annotated[str, Prose("The certificate or the test report, with its number.")]
    rating: Annotated[float | None, _ProtectionClass()] = None
    start_of_charring: Annotated[float | None, Amount("t_ch_tested", "In place of `rating`.", most=240)] = None
    failure_time: Annotated[float | None, Amount("t_f_tested", "Unstated: as charring starts.", most=360)] = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.rating is None) == (self.start_of_charring is None):
            raise Refusal("state either `rating` or `start_of_charring`")
        if self.failure_time and self.failure_time < self.protects_for:
            raise Refusal("this is before charring starts", self.block.place_of("failure_time"))
        return self

    @property
    def protects_for(self) -> float:
        return self.rating or self.start_of_charring or 0

    def implied(self, setting: Setting) -> list[Node]:
        by = from_file("lining_tested_by", self.by, self.block.place, "by")
        return [by, *(self.from_field("rating", setting, t_ch_tested=self.rating) if self.rating else ())]


@top_level
class Lining(Described):
    """A protection for timber, which a member or a connection names as its `protection`."""

    keyword = "lining"

    layers: Annotated[tuple[Course, ...], _Layers()]
    joints: Annotated[
        str,
        Choice(
            "board_joints",
            "`filled` includes gaps of up to 2 mm. Unstated: open in gypsum, else to confirm.",
            ("filled", "backed", "open"),
        ),
    ] = "open"
    failure_time: Annotated[
        float | None, Amount("t_f_test", "Of type F or rock wool, from tests. Unstated: as charring starts.", most=360)
    ] = None
    fastener_length: Annotated[
        float | None, Amount("l_fixing", "Of the outer layer's fasteners. Unstated: to confirm.")
    ] = None

    position: Annotated[
        str | None,
        Choice("lining_position", "For the failure times of annex AT. Unstated: ceiling.", ("wall", "ceiling")),
    ] = None
    classified: Annotated[TestedLining | None, Blocks(TestedLining, "Its tested class or times.", single=True)] = None

    @model_validator(mode="after")
    def _failure_time_suits(self) -> Self:
        if self.failure_time and self.layers[0].material not in ("gypsum_F", "rock_wool"):
            raise Refusal(
                "only an outer layer of `gypsum_F` or `rock_wool` takes a `failure_time`",
                self.block.place_of("failure_time"),
            )
        if self.failure_time and self.classified:
            raise Refusal("with `classified`, state it inside that block", self.block.place_of("failure_time"))
        return self

    @property
    def cover(self) -> dict[str, object]:
        tested = self.classified.protects_for if self.classified else None
        return cover(self.layers, self.joints, tested, self.failure_time, self.fastener_length)

    def implied(self, setting: Setting) -> list[Node]:
        return self.from_field("joints", setting, joints_gape=self.joints == "open") if self.block.get("joints") else []

    def facts(self, setting: Setting) -> Facts:
        """What a protected face knows."""
        first, view = self.layers[0], View(self.layers)
        wool: dict[str, float | str | None] = {
            "cladding": "other" if self.classified else "rock wool",
            "h_cladding": first.thickness,
            "rho_ins": first.density,
        }
        inputs = [
            assumed("board_joints", "open", self.block.place, "without `joints`, they are open"),
            *self._nodes({"filling": "timber"}),
            *self._nodes(view.lining(is_tested=bool(self.classified)) if first.is_board else wool),
            *(self.classified.inputs(setting) if self.classified else ()),
            *self.inputs(setting),
        ]
        boards = [
            Facts(
                self._nodes({"layer": board.material, "h_layer": board.thickness, "rho_layer": board.density}),
                label=f"{self.name}, board {number}",
                groups=("near board",),
            )
            for number, board in enumerate(self.layers, 1)
            if board.family == "wood" and number - 1 in view.shielding
        ]
        return Facts(inputs, boards)

    def _nodes(self, values: dict[str, float | str | None]) -> list[Node]:
        written = self.block.get("layers")
        assert written
        return [
            from_file(symbol, value, written.key, f"layers: {written.text}", "layers")
            for symbol, value in values.items()
            if value is not None
        ]
