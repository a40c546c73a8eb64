"""`action`: a load case of its own kind."""

from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Choice, Flag, Prose
from fireclause.engine.nodes import Node
from fireclause.errors import Refusal
from fireclause.model.base import RESERVED, Described, Setting, top_level

_TYPES = ("permanent", "imposed", "snow", "wind", "temperature", "other")
_SUBDIVISIONS = "A1 A2 A3 B1 B2 B3 C1 C2 C3 C4 C5 C6 D1 D2 D3 E1 E2 E1.1 E1.2 E2.1 E2.2 E2.3 E2.4 E2.5 F1 F2 F3 F4 F5"
_ONLY_FOR = {
    "category": "imposed",
    "altitude": "snow",
    "ground_load": "snow",
    "self_weight": "permanent",
    "other_side": "snow",
}


class _Category(Choice):
    """The subdivisions of EN 1991-1-1 and its German annex have the factors of their letter."""

    def __init__(self) -> None:
        super().__init__("category", "Of an imposed load; `B1` counts as B. Unstated: E, storage.", "ABCDEFGH")
        self._by_lower |= {name.lower(): name[0] for name in _SUBDIVISIONS.split()}


@top_level
class Action(Described):
    """A permanent or variable action, which `forces` and `load` blocks refer to."""

    keyword = "action"

    type: Annotated[str, Choice("action_type", "The kind of action. `other` needs `psi_1` and `psi_2`.", _TYPES)]
    category: Annotated[str | None, _Category()] = None
    altitude: Annotated[
        float | None, Amount("altitude", "Of the site, for snow. Unstated: above 1000 m.", least=-500, most=9000)
    ] = None
    ground_load: Annotated[float | None, Amount("s_k", "Of snow, for annex SE. Unstated: 3 kN/m² or more.")] = None
    self_weight: Annotated[bool, Flag("", "Adds the own weight of each member with a `span`.")] = False
    exclusive: Annotated[str, Prose("Variable actions with the same name here never act together.")] = ""
    other_side: Annotated[
        float,
        Amount(
            "",
            "Of snow on one side of a ridge: the share that stays on the other. Unstated: none.",
            least=0,
            most=1,
            unit="-",
        ),
    ] = 0
    psi_0: Annotated[float | None, Amount("psi_0", "In place of the tabulated factor.", least=0, most=1)] = None
    psi_1: Annotated[float | None, Amount("psi_1", "In place of the tabulated factor.", least=0, most=1)] = None
    psi_2: Annotated[float | None, Amount("psi_2", "In place of the tabulated factor.", least=0, most=1)] = None

    @model_validator(mode="after")
    def _fields_suit_type(self) -> Self:
        if self.name in RESERVED:
            raise Refusal(f"`forces {self.name}` has a meaning of its own; give the action another name")
        for key, value in self.block.fields:
            if _ONLY_FOR.get(key, self.type) != self.type or (
                key.startswith(("psi", "exclusive")) and self.type == "permanent"
            ):
                raise Refusal(f"`{key}` does not apply to an action of type {self.type}", value.key)
        if self.exclusive.lower() in ("yes", "no", "true", "false"):
            message = "`exclusive` takes the name of a group, as in `exclusive: wind`; leave it out for none"
            raise Refusal(message, self.block.place_of("exclusive"))
        if self.type == "other" and None in (self.psi_1, self.psi_2):
            raise Refusal("an action of type `other` needs `psi_1` and `psi_2`")
        return self

    def implied(self, setting: Setting) -> list[Node]:
        if self.psi_1 is None or self.psi_2 is None:
            return []
        return self.from_field("psi_2", setting, psi_in_order=self.psi_2 <= self.psi_1)
