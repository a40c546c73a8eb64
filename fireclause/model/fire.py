"""`fire`: what `require … under NAME` names."""

from typing import Annotated, ClassVar, Self

from pydantic import ValidationInfo, model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Flag, Names
from fireclause.dsl.kind import Kind, Reader
from fireclause.dsl.reading import Reading, checked
from fireclause.dsl.syntax import Block, Value, unquoted
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import AlreadyReported, Refusal
from fireclause.importers.gas_records import read_record, trend, usual_interval
from fireclause.importers.grid import Grid
from fireclause.importers.workbooks import read_grids
from fireclause.model.base import Described, Setting, assumed, from_file, top_level
from fireclause.rules.din1991_1_2_na.annex_bb import TABLE_BB_4_BRIGADE, TABLE_BB_4_SYSTEM
from fireclause.rules.en1991_1_2.annex_e import BRIGADE, DETECTION, OCCUPANCIES, TABLE_E_1_USE

NOMINAL = ("standard", "external", "hydrocarbon")
_MODELS = {name: name for name in (*NOMINAL, "parametric", "natural", "localised", "table")} | {
    "localized": "localised"
}
_MODEL = Choice("fire_model", "The model of the fire.", _MODELS)
_AREA_TOLERANCE = 0.02


@top_level
class Fire(Described):
    """A fire other than the standard one."""

    keyword = "fire"
    models: ClassVar[tuple[str, ...]] = ()

    model: Annotated[str, _MODEL]

    @classmethod
    def variant(cls, block: Block, reading: Reading) -> type[Kind]:
        if not (written := block.get("model")):
            raise AlreadyReported
        model = _MODEL.read(checked("model", written), reading)
        if block.name in NOMINAL and block.name != model:
            raise Refusal(f"`{block.name}` is a nominal fire; give this one another name")
        return next(variant for variant in cls.variants() if model in getattr(variant, "models", ()))

    def facts(self, setting: Setting) -> Facts:
        return Facts(self.inputs(setting))

    def _needs(self, *keys: str) -> None:
        if not any(self.block.get(key) for key in keys):
            raise Refusal(f"this fire needs `{'` or `'.join(keys)}`")

    def _excludes(self, key: str, *others: str) -> None:
        for other in others:
            if self.block.get(key) and (written := self.block.get(other)):
                raise Refusal(f"`{other}` has no effect beside `{key}`; remove one of them", written.key)


class NominalFire(Fire):
    """A nominal curve. These three need no block: `require R30 for all under hydrocarbon`."""

    models = NOMINAL


class Behind(Described):
    """The second layer of a surface."""

    keyword = "behind"
    named = False

    conductivity: Annotated[float, Amount("lambda_2", "At 20 °C.")]
    density: Annotated[float, Amount("rho_2", "Its density.")]
    specific_heat: Annotated[float, Amount("c_2", "At 20 °C.")]


class Surface(Described):
    """Walls, floor or ceiling of one build-up. The fields describe the layer that faces the fire."""

    keyword = "surface"

    area: Annotated[float, Amount("A_surface", "Without the openings.")]
    conductivity: Annotated[float, Amount("lambda_1", "At 20 °C.")]
    density: Annotated[float, Amount("rho_1", "Its density.")]
    specific_heat: Annotated[float, Amount("c_1", "At 20 °C.")]
    thickness: Annotated[float | None, Amount("s_1", "Where a layer lies `behind` it.")] = None
    behind: Annotated[Behind | None, Blocks(Behind, "The second layer.", single=True)] = None

    @model_validator(mode="after")
    def _layers_complete(self) -> Self:
        if (self.thickness is None) != (self.behind is None):
            raise Refusal("`thickness` and `behind { … }` go together")
        return self


class _Fuel(Described):
    fire_load: Annotated[float | None, Amount("q_f_d", "The design value, per floor area.", most=1e5)] = None
    characteristic_fire_load: Annotated[float | None, Amount("q_f_k", "In place of `fire_load`.", most=1e5)] = None
    occupancy: Annotated[str | None, Choice("occupancy", "Gives the fire load and the growth.", OCCUPANCIES.keys())] = (
        None
    )
    combustion_factor: Annotated[float | None, Amount("m_burn", "On the characteristic fire load.", most=1)] = None
    growth: Annotated[str | None, Choice("growth", "Of the fire.", ("slow", "medium", "fast"))] = None

    def implied(self, setting: Setting) -> list[Node]:
        stated = self.characteristic_fire_load is not None
        return self.from_field("characteristic_fire_load", setting, load_surveyed=True) if stated else []


class _Room(_Fuel):
    floor_area: Annotated[float, Amount("A_f", "Of the compartment.")]
    enclosure_area: Annotated[float, Amount("A_t", "Floor, ceiling and walls, openings included.")]
    opening_area: Annotated[float, Amount("A_open", "Of the openings in the walls.")]
    opening_height: Annotated[float, Amount("h_eq", "Their mean height, weighted by area.")]
    height: Annotated[
        float | None, Amount("h_room", "Of the compartment. Needed unless its areas show it to be low enough.")
    ] = None
    absorptivity: Annotated[float | None, Amount("b_room", "√(ρcλ) of the enclosure.")] = None
    surface: Annotated[tuple[Surface, ...], Blocks(Surface, "In place of `absorptivity`.")] = ()

    @model_validator(mode="after")
    def _enclosure_adds_up(self) -> Self:
        closed = self.enclosure_area - self.opening_area
        if closed <= 2 * self.floor_area:
            message = "the enclosure holds the floor, the ceiling, the walls and the openings, so it must be larger"
            raise Refusal(message, self.block.place_of("enclosure_area"))
        if (self.absorptivity is None) != bool(self.surface):
            raise Refusal("state the `absorptivity`, or a `surface NAME { … }` for each build-up")
        if self.surface and abs((total := sum(part.area for part in self.surface)) / closed - 1) > _AREA_TOLERANCE:
            raise Refusal(f"the surfaces add up to {total:g} m², but the enclosure less its openings is {closed:g} m²")
        return self

    def surfaces(self, setting: Setting) -> list[Facts]:
        return [
            Facts(
                part.inputs(setting) + (part.behind.inputs(setting) if part.behind else []), [], part.name, ("surface",)
            )
            for part in self.surface
        ]


class _Safety(Described):
    growth_time: Annotated[float | None, Amount("t_alpha", "To reach 1 MW, in place of `growth`.", least=10)] = None
    release_rate: Annotated[float | None, Amount("RHR_f", "The characteristic heat release per area.", most=10)] = None
    construction_fire_load: Annotated[
        float | None, Amount("q_c", "Of the construction itself. Needed where the `occupancy` gives the load.", least=0)
    ] = None
    brigade: Annotated[
        str | None, Choice("brigade_BB", "By Table BB.4. Unstated: none.", TABLE_BB_4_BRIGADE.rows.keys())
    ] = None
    occupant_failure: Annotated[
        float | None, Amount("p_21", "That the occupants do not put the fire out. Unstated: 1.", most=1)
    ] = None
    extinguishing: Annotated[
        str | None, Choice("extinguishing", "By Table BB.4. Unstated: none.", TABLE_BB_4_SYSTEM.rows.keys())
    ] = None
    consequences: Annotated[
        str | None, Choice("consequences", "Of a collapse, by Table BB.5. Unstated: high.", ("high", "medium", "low"))
    ] = None
    ignition_probability: Annotated[
        float | None, Amount("p_1", "Of a fire in a year. Unstated: by the `occupancy` and Table BB.3.", most=1)
    ] = None
    fighting_failure: Annotated[float | None, Amount("p_2", "Of the occupants and the `brigade` together.", most=1)] = (
        None
    )
    extinguishing_failure: Annotated[float | None, Amount("p_3", "In place of `extinguishing`.", most=1)] = None
    failure_probability: Annotated[
        float | None, Amount("p_f", "Allowed in a year, in place of `consequences`.", most=1)
    ] = None
    load_factor: Annotated[float | None, Amount("gamma_fi_q", "In place of the probabilities.", most=5)] = None
    release_factor: Annotated[float | None, Amount("gamma_fi_Q", "In place of the probabilities.", most=5)] = None


_MEASURES: dict[str, bool | float | str] = {
    **dict.fromkeys(("sprinklers", "brigade_called", "safe_access", "extinguishers", "smoke_exhaust"), False),
    **dict.fromkeys(("detection", "brigade"), "none"),
    "water_supplies": 0.0,
}


class ParametricFire(_Room, Fire):
    """A parametric fire. A measure that is not stated is taken to be missing."""

    models = ("parametric",)

    activation: Annotated[str | None, Choice("activation", "The use, for δ_q2.", TABLE_E_1_USE.rows.keys())] = None
    sprinklers: Annotated[bool, Flag("sprinklers", "An automatic water system.")] = False
    water_supplies: Annotated[
        float, Choice("water_supplies", "Independent ones, for the sprinklers.", {"0": 0.0, "1": 1.0, "2": 2.0})
    ] = 0
    detection: Annotated[str, Choice("detection", "Automatic detection.", DETECTION.rows.keys())] = "none"
    brigade_called: Annotated[bool, Flag("brigade_called", "The alarm reaches the brigade by itself.")] = False
    brigade: Annotated[str, Choice("brigade", "The fire brigade.", BRIGADE.rows.keys())] = "none"
    safe_access: Annotated[bool, Flag("safe_access", "Safe access routes.")] = False
    extinguishers: Annotated[bool, Flag("extinguishers", "Fire fighting devices.")] = False
    smoke_exhaust: Annotated[bool, Flag("smoke_exhaust", "In the staircases.")] = False

    @model_validator(mode="after")
    def _has_fuel(self) -> Self:
        self._needs("fire_load", "characteristic_fire_load", "occupancy")
        self._needs("growth", "occupancy")
        self._excludes("fire_load", "characteristic_fire_load", "combustion_factor", "activation", *_MEASURES)
        return self

    def facts(self, setting: Setting) -> Facts:
        missing = [assumed(symbol, value, self.block.place, f"no `{symbol}`") for symbol, value in _MEASURES.items()]
        return Facts(missing + self.inputs(setting), self.surfaces(setting))


class RoomFire(_Safety, _Room, Fire):
    """The German room fire."""

    models = ("natural",)

    @model_validator(mode="after")
    def _has_fuel(self) -> Self:
        self._needs("fire_load", "characteristic_fire_load", "occupancy")
        self._needs("growth", "growth_time", "occupancy")
        self._needs("release_factor", "ignition_probability", "occupancy")
        self._excludes("fire_load", "characteristic_fire_load", "combustion_factor", "load_factor")
        if layered := next((part for part in self.surface if part.behind), None):
            raise Refusal("the rule for two layers belongs to the parametric fire", layered.block.place)
        return self

    def facts(self, setting: Setting) -> Facts:
        grows = from_file("grows", True, self.block.place, "a room fire")
        return Facts([grows, *self.inputs(setting)], self.surfaces(setting))


class LocalisedFire(_Safety, _Fuel, Fire):
    """A localised fire. With a fire load it grows and decays; without one it burns on for ever."""

    models = ("localised",)

    diameter: Annotated[float, Amount("D_fire", "At the greatest heat release.", least=0.1)]
    ceiling_height: Annotated[float, Amount("H_ceiling", "Above the fire.", least=0.1)]
    heat_release: Annotated[float | None, Amount("Q_max", "The greatest design value.", least=0.001)] = None
    flame_origin: Annotated[
        str | None,
        Choice("flame_origin", "How it moves. Unstated: hottest.", ("hottest", "moving", "full_diameter", "plateau")),
    ] = None

    @property
    def grows(self) -> bool:
        return bool(self.fire_load or self.characteristic_fire_load or self.occupancy)

    @model_validator(mode="after")
    def _has_fuel(self) -> Self:
        self._needs("heat_release", "release_rate", "occupancy")
        self._excludes("heat_release", "release_rate", "release_factor")
        self._excludes("fire_load", "characteristic_fire_load", "combustion_factor", "load_factor")
        if self.grows:
            self._needs("growth", "growth_time", "occupancy")
        elif self.growth or self.growth_time:
            self._needs("fire_load", "characteristic_fire_load")
        return self

    def facts(self, setting: Setting) -> Facts:
        return Facts([from_file("grows", self.grows, self.block.place, "its fire load"), *self.inputs(setting)])


class _File(Reader):
    doc = "A CSV file or a workbook, beside this one. Its first column holds the times."

    def read(self, written: Value, reading: Reading) -> Grid:
        grids = read_grids(reading.attach(unquoted(written.text), written.place))
        if len(grids) != 1:
            raise Refusal("expected a file with one table in it")
        return grids[0]

    def expects(self) -> str:
        return "the name of a file, in quotes"


class RecordedFire(Fire):
    """Gas temperatures from a simulation or a test."""

    models = ("table",)

    file: Annotated[Grid, _File()]
    column: Annotated[tuple[str, ...], Names("One name, several for their envelope, or `all`.")] = ()
    time_unit: Annotated[str, Choice("", "Where the file has none.", ("s", "min", "h"))] = ""
    temperature_unit: Annotated[str, Choice("", "For columns that have none.", ("°C",))] = ""

    @model_validator(mode="after")
    def _readable(self, info: ValidationInfo) -> Self:
        assert isinstance(info.context, Reading)
        try:
            info.context.remarks += read_record(self.file, self.column, self.time_unit, self.temperature_unit).remarks
        except Refusal as refusal:
            refusal.place = refusal.place or self.block.place_of("column")
            raise
        return self

    def facts(self, setting: Setting) -> Facts:
        if (self.block, "record") not in setting.memo:
            record = read_record(self.file, self.column, self.time_unit, self.temperature_unit).curve
            values = {
                "gas_record": record,
                "gas_trend": trend(record),
                "t_end": record.x[-1],
                "t_sample": usual_interval(record),
            }
            words = f"{self.file.name}: {', '.join(self.column) or 'its temperatures'}"
            place = self.block.place_of("file")
            setting.memo[self.block, "record"] = [
                from_file(symbol, value, place, words) for symbol, value in values.items()
            ]
        return Facts(self.inputs(setting) + setting.memo[self.block, "record"])
