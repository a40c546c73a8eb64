"""`connection`: a timber joint with fasteners in shear, or screws in withdrawal."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Flag, Reference
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import MakeUp, Setting, assumed, from_file, top_level
from fireclause.model.loads.carried import Carried, Supports
from fireclause.model.loads.forces import ROUNDING, ConnectionForces
from fireclause.model.loads.loaded import Loaded, Loading
from fireclause.model.material import Grade, Material, MaterialName
from fireclause.model.steel.protection import Insulation
from fireclause.model.timber.covers import MASS_TIMBER, cover
from fireclause.model.timber.lining import Lining

FASTENERS = ("nail", "screw", "bolt", "dowel", "projecting_dowel", "connector")
JOINS = {
    "timber_timber": "timber_timber",
    "steel_timber": "slotted_plate",
    "slotted_plate": "slotted_plate",
    "outer_plates": "outer_plates",
}
# The standard has no rule for two of these together.
MEASURES = {"a_fi": "size", "extra_thickness": "size", "cover": "cover", "protection": "lining", "lined": "lining"}
_COLD = ("rows", "per_row", "spacing", "f_u_k", "side_angle", "middle_angle")
_OUTER = ("plate_material", "plate_buckling_length", "plate_contact", "plate_protection")
_SLOTTED = ("unprotected_edges", "plate_gap", "plate_strip")
_COVERS = ("a_1", "a_2", "a_3")
_ANY = ("fastener", "diameter", "material", "characteristic_resistance", "title", "tags", "role", "storey")
_UNSTATED: dict[str, tuple[float | str, str]] = {
    "method": ("reduced_load", "the method that takes the load into account"),
    "heads": ("projecting", "the heads may stand out"),
    "plate_contact": (False, "the fire may reach both faces of a plate"),
    "a_extra_t": (0.0, "no extra thickness is stated"),
    "a_extra_end": (0.0, "no extra end distance is stated"),
    "a_extra_edge": (0.0, "no extra edge distance is stated"),
    "alpha_grain_1": (90.0, "the force may act across the grain"),
    "alpha_grain_2": (90.0, "the force may act across the grain"),
    "n_open": (4.0, "every edge of the plate may be unprotected"),
    "d_g": (0.0, "no gap is stated"),
    "a_cover": (0.0, "no cover is stated"),
    "h_strip": (0.0, "no strip or panel is stated"),
}


def _size(symbols: str, doc: str, least: float = 1) -> Amount:
    return Amount(symbols, doc, least=least, most=5000)


def _angle(symbol: str, member: str) -> Amount:
    return Amount(symbol, f"Between the force and the grain of the {member}. Unstated: 90°.", least=0, most=90)


@top_level
class Connection(Loaded):
    """A symmetrical timber joint in double shear, or a group of screws in withdrawal."""

    keyword = "connection"

    fastener: Annotated[
        str, Choice("fastener", "A `dowel` stands out by 5 mm at most; a `connector` is one of EN 912.", FASTENERS)
    ]
    diameter: Annotated[float | None, Amount("d", "Of the fasteners.", least=1, most=300)] = None
    joins: Annotated[
        str | None, Choice("joins", "`steel_timber` means a plate slotted in between timber sides.", JOINS)
    ] = None
    shear: Annotated[
        str | None,
        Choice(
            "shear_planes",
            "`single` stands for any joint that is not symmetrical. Unstated: double.",
            ("single", "double"),
        ),
    ] = None
    material: Annotated[Grade | Material, MaterialName("The timber; of two kinds, the lighter and faster charring.")]
    method: Annotated[str | None, Choice("method", "Unstated: `reduced_load`.", ("reduced_load", "simplified"))] = None
    side_thickness: Annotated[float | None, _size("t_1", "Of a timber side member, without plugs or cover.")] = None
    heads: Annotated[
        str | None,
        Choice("heads", "Unstated: nails and screws project, and a `dowel` does not.", ("flush", "projecting")),
    ] = None
    characteristic_resistance: Annotated[
        float | None, Amount("R_k", "Of the whole joint at normal temperature, without k_mod.")
    ] = None
    bolt_resistance: Annotated[
        float | None, Amount("R_k_bolts", "The same for bolts that carry beside dowels and are no thinner; it adds.")
    ] = None
    middle_thickness: Annotated[float | None, _size("t_2", "Of the timber middle member.")] = None
    rows: Annotated[float | None, Amount("n_rows", "Rows of fasteners along the grain.", least=1, most=1000)] = None
    per_row: Annotated[float | None, Amount("n_row", "Fasteners in each row.", least=1, most=1000)] = None
    spacing: Annotated[float | None, _size("a_row", "Of the fasteners in a row.")] = None
    f_u_k: Annotated[float | None, Amount("f_u_k", "Tensile strength of the fasteners.", least=100, most=1200)] = None
    side_angle: Annotated[float | None, _angle("alpha_grain_1", "side members")] = None
    middle_angle: Annotated[float | None, _angle("alpha_grain_2", "middle member")] = None
    a_fi: Annotated[float | None, _size("a_extra_t a_extra_end a_extra_edge", "Sets the next three alike.", 0)] = None
    extra_thickness: Annotated[
        float | None, _size("a_extra_t", "The part of `side_thickness` that the cold design does not need.", 0)
    ] = None
    extra_end_distance: Annotated[float | None, _size("a_extra_end", "Beyond the least of EN 1995-1-1.", 0)] = None
    extra_edge_distance: Annotated[float | None, _size("a_extra_edge", "Beyond the least of EN 1995-1-1.", 0)] = None
    cover: Annotated[
        float | None, _size("a_cover", "Timber over the fasteners or outer plates: glued-in plugs, or a board.")
    ] = None
    protection: Annotated[
        Lining | None, Reference("lining", "Boards over the sides of the joint, or with `lined: all` over all faces.")
    ] = None
    lined: Annotated[
        str | None,
        Choice(
            "lined_faces", "What a lining of wood or gypsum covers; `all` includes ends and edges.", ("all", "sides")
        ),
    ] = None
    start_of_charring: Annotated[
        float | None, Amount("t_ch_joint", "t_ch behind that lining, by 3.4.3.3 or a test.", most=360)
    ] = None
    type_F_until: Annotated[
        float | None, Amount("t_f_joint", "If it is gypsum of type F: how long it stays on, by a test.", most=360)
    ] = None
    plate_thickness: Annotated[float | None, Amount("t_st", "Of a steel plate.", least=0.5, most=200)] = None
    plates: Annotated[float | None, Amount("n_plates", "Slotted in side by side. Unstated: one.", least=1, most=6)] = (
        None
    )
    plate_width: Annotated[float | None, _size("b_st", "Of a steel plate.")] = None
    unprotected_edges: Annotated[
        float | None, Amount("n_open", "Of a slotted-in plate. Unstated: 4.", least=1, most=4)
    ] = None
    plate_gap: Annotated[float | None, _size("d_g", "How far all its edges lie back in an open slot.", 0)] = None
    plate_strip: Annotated[
        float | None, _size("h_strip", "Depth of glued-in strips, or thickness of panels, over all its edges.", 0)
    ] = None
    plate_material: Annotated[Grade | Material | None, MaterialName("The steel of the two outer plates.")] = None
    plate_buckling_length: Annotated[
        float | None,
        Amount("l_st", "Of an outer plate in fire.", least=1, most=5000, words={"tension": 0.0, "restrained": 0.0}),
    ] = None
    plate_contact: Annotated[
        bool, Flag("plate_contact", "One face of each lies close on timber over its whole length. Unstated: no.")
    ] = False
    plate_protection: Annotated[
        Insulation | None, Reference("insulation", "On the outer plates, by its properties.")
    ] = None
    a_1: Annotated[float | None, _size("a_1", "In withdrawal: the side cover of the screws (Figure 6.5).")] = None
    a_2: Annotated[float | None, _size("a_2", "In withdrawal: the cover at right angles to it.")] = None
    a_3: Annotated[float | None, _size("a_3", "In withdrawal: the cover beyond the tip.")] = None
    forces: Annotated[tuple[ConnectionForces, ...], Blocks(ConnectionForces, "Several blocks are several cases.")] = ()
    carries: Annotated[tuple[Carried, ...], Supports()] = ()

    @property
    def withdrawn(self) -> bool:
        least = ROUNDING["N"] if any(block.greatest("V") > ROUNDING["N"] for block in self.forces) else 0
        return any(block.greatest("N") > least for block in self.forces) or bool(self._written(*_COVERS))

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.material.system != "timber":
            self._refuse("is the timber of the joint; a plate's steel goes in `plate_material`", "material")
        if self.withdrawn:
            self._check_withdrawal()
        else:
            self._check_shear()
            self._check_plates()
        return self

    @model_validator(mode="after")
    def _carries_as_a_whole(self) -> Self:
        for carried in (carried for carried in self.carries if carried.at is not None):
            raise Refusal("`at` is a place on a beam, which a connection has not", carried.written.place)
        return self

    def _check_withdrawal(self) -> None:
        if self.fastener != "screw":
            raise Refusal("`N` and `a_1` to `a_3` are for screws in withdrawal; the force on a joint in shear is `V`")
        if self.carries:
            raise Refusal("`carries` shears a connection; for screws in withdrawal state `forces` with `N`")
        if any(block.greatest("V") > ROUNDING["N"] for block in self.forces):
            raise Refusal("EN 1995-1-2 has no rule for screws in shear and withdrawal at once")
        others = (key for key in self.readers() if key not in (*_ANY, *_COVERS, "joins"))
        self._refuse("has no bearing on screws in withdrawal", *others)

    def _check_shear(self) -> None:
        if self.protection:
            self._refuse("follows from the `protection`", "start_of_charring", "type_F_until")
            if not self.protection.layers[0].is_board:
                self._refuse("must be of wood or gypsum: 6.2.1.2 has no rule for rock wool", "protection")
        if len(measures := self._written(*(key for key in MEASURES if not (self.protection and key == "lined")))) > 1:
            self._refuse(f"cannot be combined with `{measures[0]}`; state one of them", measures[1])
        if not self.lined:
            self._refuse("goes with `lined: all` or `lined: sides`", "start_of_charring", "type_F_until")
        if self.type_F_until and self.type_F_until < (self.start_of_charring or 0):
            self._refuse("must not be earlier than the `start_of_charring`", "type_F_until")
        if self.a_fi is not None:
            self._refuse("is already set by `a_fi`", "extra_end_distance", "extra_edge_distance")
        if self.side_thickness and (self.a_fi or self.extra_thickness or 0) >= self.side_thickness:
            self._refuse("is a part of `side_thickness`, and must be less", "a_fi", "extra_thickness")
        if self.characteristic_resistance:
            self._refuse("serves to compute the `characteristic_resistance`, which is stated", *_COLD)
        if self.shear == "single":
            self._refuse("is for double shear; state the `characteristic_resistance`", *_COLD, "plates")
        if self.fastener != "dowel":
            self._refuse("goes with `fastener: dowel`", "bolt_resistance")
        self._refuse(
            "must be a whole number", *(key for key in ("rows", "per_row", "plates") if (getattr(self, key) or 0) % 1)
        )

    def _check_plates(self) -> None:
        if self.joins != "slotted_plate":
            self._refuse("goes with `joins: slotted_plate`", "plates", *_SLOTTED)
        if self.joins == "timber_timber":
            self._refuse("needs a joint with a steel plate", "plate_thickness", "plate_width")
        if self.joins != "outer_plates":
            self._refuse("goes with `joins: outer_plates`", *_OUTER)
            return
        if not (self.plate_material and self.plate_thickness and self.plate_width):
            raise Refusal("outer plates need `plate_material`, `plate_thickness` and `plate_width`")
        if self.plate_material.system != "steel":
            self._refuse("must be a steel", "plate_material")
        if self.method == "simplified":
            self._refuse("cannot be `simplified`: those rules need side members of timber", "method")
        for_timber = (key for key in ("side_thickness", *MEASURES) if key != "cover")
        self._refuse("is for side members of timber; outer plates take `cover` or `plate_protection`", *for_timber)

    def _written(self, *keys: str) -> list[str]:
        return [key for key in keys if self.block.get(key)]

    def _refuse(self, why: str, *keys: str) -> None:
        """Refuses the first of these fields that is written."""
        for key in self._written(*keys):
            raise Refusal(f"`{key}` {why}", self.block.place_of(key))

    def facts(self, setting: Setting) -> Facts:
        place = self.block.place
        lining = self.protection.facts(setting) if self.protection else Facts([])
        if self.protection:
            lining.inputs.append(
                assumed("lined_faces", "sides", place, "without `lined: all`, ends and edges are bare")
            )
        measure = next((MEASURES[key] for key in self._written(*MEASURES)), "none")
        inputs = [
            *(assumed(symbol, value, place, why) for symbol, (value, why) in _UNSTATED.items()),
            *lining.inputs,
            *self.material.inputs(setting),
            *self.inputs(setting),
            from_file("system", "connection", place, "connection"),
            from_file("loading", "withdrawal" if self.withdrawn else "shear", place, "its forces"),
            from_file("measure", measure, place, "its fields"),
        ]
        if self.fastener == "dowel" and self.heads == "projecting":
            inputs += self.from_field("heads", setting, fastener="projecting_dowel")
        return Facts(inputs, [*self._plate(setting), *lining.parts])

    @property
    def loading(self) -> Loading:
        return Loading(self.forces, carries=self.carries)

    @property
    def make_up(self) -> MakeUp:
        unknown = {"n_boards": 1.0} if self.lined else {}
        sides = self.protection.cover if self.protection else cover(()) | unknown
        ends = [] if self.lined == "all" or not self.protection else [("ends and edges", cover(()))]
        return MakeUp("linear", MASS_TIMBER, [("", sides), *ends])

    @property
    def presumes_cold_design(self) -> bool:
        return self.method == "simplified"

    def _plate(self, setting: Setting) -> Iterator[Facts]:
        """An outer plate, as a flat steel bar for the rules of EN 1993-1-2."""
        if not self.plate_material:
            return
        stated = {
            "shape": ("joins", "rect"),
            "b": ("plate_thickness", self.plate_thickness),
            "h": ("plate_width", self.plate_width),
            "l_fi_y": ("plate_buckling_length", self.plate_buckling_length),
            "l_fi_z": ("plate_buckling_length", self.plate_buckling_length),
        }
        inputs: list[Node] = [
            from_file(symbol, value, written.key, f"{key}: {written.text}", key)
            for symbol, (key, value) in stated.items()
            if (written := self.block.get(key))
        ]
        inputs += [
            assumed(symbol, 0.0, self.block.place, "the plates carry axial force alone")
            for symbol in ("V_y_fi", "V_z_fi", "M_y_fi", "M_z_fi")
        ]
        inputs.append(assumed("n_edges", 2.0, self.block.place, "the fire reaches both edges of a plate"))
        inputs += self.plate_material.inputs(setting)
        inputs += self.plate_protection.inputs(setting) if self.plate_protection else []
        yield Facts(inputs, label="plate", groups=("plate",))
