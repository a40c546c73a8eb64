"""`lining`: boards or rock wool on a timber member or connection."""

from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Choice
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, Setting, assumed, from_file, top_level
from fireclause.model.timber.build_up import BuildUp, Course, View


class _Layers(BuildUp):
    doc = "From the fire inwards: wooden boards, one or two gypsum boards, or one layer of rock wool."

    def refuse_misfits(self, courses: tuple[Course, ...]) -> None:
        if not all(course.is_board for course in courses) and [course.material for course in courses] != ["rock_wool"]:
            raise Refusal("a lining is of boards, or of one layer of `rock_wool`")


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

    @model_validator(mode="after")
    def _failure_time_suits(self) -> Self:
        if self.failure_time and self.layers[0].material not in ("gypsum_F", "rock_wool"):
            raise Refusal(
                "only an outer layer of `gypsum_F` or `rock_wool` takes a `failure_time`",
                self.block.place_of("failure_time"),
            )
        return self

    def implied(self, setting: Setting) -> list[Node]:
        return self.from_field("joints", setting, joints_gape=self.joints == "open") if self.block.get("joints") else []

    def facts(self, setting: Setting) -> Facts:
        """What a protected face knows."""
        first = self.layers[0]
        wool: dict[str, float | str | None] = {
            "cladding": "rock wool",
            "h_cladding": first.thickness,
            "rho_ins": first.density,
        }
        inputs = [
            assumed("board_joints", "open", self.block.place, "without `joints`, they are open"),
            *self._nodes({"filling": "timber", **(View(self.layers).lining if first.is_board else wool)}),
            *self.inputs(setting),
        ]
        boards = [
            Facts(
                self._nodes({"layer": board.material, "h_layer": board.thickness, "rho_layer": board.density}),
                label=f"{self.name}, board {number}",
                groups=("near board",),
            )
            for number, board in enumerate(self.layers, 1)
            if board.family == "wood"
        ]
        return Facts(inputs, boards)

    def _nodes(self, values: dict[str, float | str | None]) -> list[Node]:
        written = self.block.get("layers")
        assert written
        return [
            from_file(symbol, value, written.key, f"layers: {written.text}", "layers")
            for symbol, value in values.items()
        ]
