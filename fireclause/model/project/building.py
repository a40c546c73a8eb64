"""`building`: the facts from which the building code derives its ratings."""

from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Choice, Flag
from fireclause.engine.nodes import Node, Origin
from fireclause.errors import Refusal
from fireclause.model.base import Described, Setting, top_level

_STATES = {
    "BayBO": "Bavaria",
    "BauO_NRW": "North Rhine-Westphalia",
    "LBO_BW": "Baden-Württemberg",
    "NBauO": "Lower Saxony",
}
_FOR_ASSEMBLY = ("ordinance", "single_storey", "sprinklers")


def _area(symbol: str, doc: str) -> Amount:
    return Amount(symbol, doc, least=5, most=1e6)


@top_level
class Building(Described):
    """The facts for `require code`. Areas are gross and leave out basements. At most one file has it."""

    keyword = "building"
    named = False

    code: Annotated[str, Choice("building_code", "The model code, or that of a state.", ("MBO", *_STATES))]
    timber_guideline: Annotated[
        str | None, Choice("guideline", "Lets timber stand for hochfeuerhemmend and feuerbeständig.", ("2024",))
    ] = None
    top_floor: Annotated[
        float, Amount("h_floor", "The highest floor that could be lived on, above the mean ground.", least=0, most=500)
    ]
    units: Annotated[float, Amount("n_units", "Flats, offices and the like.", least=1, most=10_000)]
    largest_unit: Annotated[float, _area("A_unit", "Over all its storeys.")]
    total_area: Annotated[float, _area("A_units", "Of all units together, without shared stairs.")]
    largest_part: Annotated[
        float | None, _area("A_part", "For class 4. Bavaria: a part with its own escape routes. NRW: in one storey.")
    ] = None
    largest_room_group: Annotated[
        float | None, _area("A_rooms", "For the timber guideline: within fire-separating walls. Unstated: the unit.")
    ] = None
    detached: Annotated[bool, Flag("detached", "Whether it stands free.")]
    underground: Annotated[bool | None, Flag("underground", "Whether all of it lies underground. Unstated: no.")] = None
    use: Annotated[str, Choice("building_use", "Mixed use is `other`.", ("residential", "agricultural", "other"))]
    special: Annotated[
        str, Choice("special", "Whether it is a special building by § 2(4), or which.", ("no", "yes", "assembly"))
    ]
    ordinance: Annotated[str | None, Choice("ordinance", "For `assembly`: the state.", ("BW", "SN"))] = None
    single_storey: Annotated[bool | None, Flag("single_storey", "For `assembly`: one storey, at ground level.")] = None
    sprinklers: Annotated[bool | None, Flag("sprinklered", "For `assembly`.")] = None
    visible_apart: Annotated[
        bool | None, Flag("visible_apart", "No unit shows both a timber ceiling and timber walls.")
    ] = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self._refuse("units", self.units % 1 != 0, "must be a whole number")
        self._refuse("largest_unit", self.largest_unit > self.total_area, "exceeds the `total_area`")
        for key in ("largest_part", "largest_room_group"):
            self._refuse(key, (getattr(self, key) or 0) > self.largest_unit, "exceeds the `largest_unit`")
        self._refuse("largest_part", self.code not in ("BayBO", "BauO_NRW"), "counts only in Bavaria and NRW")
        for key in _FOR_ASSEMBLY:
            self._refuse(key, self.special != "assembly", "goes with `special: assembly`")
        suiting = ("MBO", "LBO_BW") if self.ordinance == "BW" else ("MBO",)
        self._refuse("ordinance", self.code not in suiting, "is that of another state than the `code`")
        is_off_the_ground = self.top_floor > 2 or bool(self.underground)
        self._refuse("single_storey", is_off_the_ground and bool(self.single_storey), "is for a storey at ground level")
        return self

    def _refuse(self, key: str, is_wrong: bool, why: str) -> None:
        if is_wrong and self.block.get(key):
            raise Refusal(f"`{key}` {why}", self.block.place_of(key))

    def inputs(self, setting: Setting) -> list[Node]:
        """They describe the building, so no element needs to use them all."""
        if (key := (self.block, "shared")) not in setting.memo:
            setting.memo[key] = [
                Node(node.symbol, node.value, node.origin._replace(field=""))
                for node in super().inputs(setting)
                if isinstance(node.origin, Origin)
            ]
        return list(setting.memo[key])

    def remark(self) -> tuple[str, str]:
        """How far the code that is applied can be relied on."""
        if self.code == "MBO":
            return (
                "The ratings follow the Musterbauordnung as amended in September 2024. A model code binds nobody; "
                "the code of the state does.",
                "Die Anforderungen folgen der Musterbauordnung in der Fassung vom September 2024. Ein Muster bindet "
                "niemanden; es gilt die Bauordnung des Landes.",
            )
        return (
            f"The code of {_STATES[self.code]} is applied only where it is known to differ in its main clauses. All "
            "else follows, and cites, the Musterbauordnung of September 2024, which binds nobody.",
            f"{self.code} ist nur angewendet, soweit Abweichungen in den Hauptvorschriften bekannt sind. Alles andere "
            "folgt der Musterbauordnung vom September 2024, die niemanden bindet, und zitiert diese.",
        )
