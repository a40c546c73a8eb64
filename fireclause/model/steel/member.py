"""Steel materials and members, and their joints."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Flag, Reference
from fireclause.engine.nodes import Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import Described, MakeUp, Setting, assumed, from_file
from fireclause.model.loads.beam import LONGEST
from fireclause.model.material import Material
from fireclause.model.member import Member
from fireclause.model.steel.protection import Coating, Insulation, Product, Sleeve
from fireclause.rules.mechanics import cold_formed_tubes

Protection = Insulation | Coating | Sleeve


class SteelMaterial(Material):
    """A steel."""

    system = "steel"

    f_y: Annotated[
        float | None, Amount("f_y", "The yield strength at 20 °C, for any thickness.", least=100, most=460)
    ] = None
    f_u: Annotated[float | None, Amount("f_u", "The tensile strength of a stainless steel.", least=460, most=800)] = (
        None
    )


class Joint(Described):
    """Bolts or welds that carry the member's forces. The resistances are cold design values by EN 1993-1-8."""

    keyword = "joint"

    fasteners: Annotated[str, Choice("joint_kind", "Their kind.", ("bolts", "fillet_weld", "butt_weld"))]
    axial_resistance: Annotated[
        float | None,
        Amount("N_j_Rd", "Needed under axial force. `contact` bears compression alone.", words={"contact": 0.0}),
    ] = None
    shear_resistance: Annotated[float | None, Amount("V_j_Rd", "Needed where it is sheared.")] = None
    moment_resistance: Annotated[
        float | None, Amount("M_j_Rd", "Needed where the member is bent.", words={"hinge": 0.0})
    ] = None
    protection: Annotated[
        Protection | None, Reference("insulation coating sleeve", "Needed on a protected member.")
    ] = None
    height: Annotated[
        float | None, Amount("h_joint", "Of its lowest part, above the underside of a beam with a `slab`.", least=0)
    ] = None
    method: Annotated[
        str | None, Choice("joint_rule", "`as_member` is 4.2.1(6). Unstated: Annex D.", ("annex_D", "as_member"))
    ] = None

    @model_validator(mode="after")
    def _resists(self) -> Self:
        if not (self.axial_resistance or self.shear_resistance or self.moment_resistance):
            raise Refusal("a joint needs its `axial_resistance`, `shear_resistance` or `moment_resistance`")
        return self

    def facts(self, of_member: Protection | None, setting: Setting) -> Facts:
        own = self.protection
        values: dict[str, object] = {"joint_protection": "the member's" if own is of_member else "another"}
        if isinstance(own, Insulation) and own.thickness and isinstance(own.conductivity, float):
            values |= {"d_f": own.thickness, "lambda_f": own.conductivity}
        place = self.block.place_of("protection")
        protected = [from_file(symbol, value, place, "its protection") for symbol, value in values.items()]
        return Facts(protected + self.inputs(setting), label=f"joint {self.name}", groups=("joint",))


class SteelMember(Member):
    """A steel member."""

    system = "steel"

    protection: Annotated[Protection | None, Reference("insulation coating sleeve", "On all exposed faces.")] = None
    protection_thickness: Annotated[
        float | None, Amount("", "In place of the `thickness` of its insulation or coating.", most=500, unit="mm")
    ] = None
    galvanised: Annotated[
        str | None, Choice("zinc_category", "Hot-dip galvanised: the steel's category by EN ISO 14713-2.", "ABCD")
    ] = None
    forming: Annotated[
        str | None,
        Choice("forming", "Of a square or rectangular tube. Unstated: hot, as an open item.", ("hot", "cold")),
    ] = None
    connected: Annotated[
        str | None,
        Choice(
            "connected",
            "An angle's ends: one leg with one bolt, two or more, or welded; or both legs. Unstated: one bolt.",
            ("one_bolt", "two_bolts", "welded", "both_legs"),
        ),
    ] = None
    loaded_through: Annotated[
        str | None, Choice("load_line", "Of a channel or an angle. Unstated: the loads twist it.", ("shear_centre",))
    ] = None
    heating: Annotated[
        str | None, Choice("heating", "`field` solves the heat conduction. Unstated: lumped.", ("lumped", "field"))
    ] = None
    slab: Annotated[
        str | None, Choice("slab", "A concrete or composite slab covers the top flange, for κ1.", ("concrete",))
    ] = None
    inner_support: Annotated[
        bool, Flag("inner_support", "The `forces` are those over a support of a continuous beam, for κ2.")
    ] = False
    class_4: Annotated[
        str | None,
        Choice(
            "class_4_rule",
            "`temperature_limit` adds that of 4.2.3.6. Unstated: Annex E alone.",
            ("effective_section", "temperature_limit"),
        ),
    ] = None
    total_length: Annotated[
        float | None,
        Amount(
            "",
            "For the schedule alone. Unstated: that of its spans or in its frame.",
            least=100,
            most=LONGEST,
            unit="mm",
        ),
    ] = None
    pieces: Annotated[
        float, Amount("", "For the schedule alone: how many there are. Unstated: 1.", least=1, most=100_000, unit="-")
    ] = 1
    joint: Annotated[tuple[Joint, ...], Blocks(Joint, "Its bolts and welds.")] = ()

    @model_validator(mode="after")
    def _details_suit(self) -> Self:
        if self.slab and ("top" in self.exposed or self.section.shape in ("round", "CHS", "tee", "angle")):
            raise Refusal(
                "a slab needs a flat top that the fire does not reach; write `exposed: bottom, left, right`",
                self.block.place_of("slab"),
            )
        if not self.exposed and (self.protection or self.heating):
            raise Refusal(
                "a member that stays cold needs `protection: none`, and no `heating`", self.block.place_of("exposed")
            )
        by_approval = isinstance(self.protection, Product) and bool(self.protection.table)
        if self.heating and (by_approval if self.heating == "field" else isinstance(self.protection, Sleeve)):
            message = "a `coating` or a `table` goes by its approval, and a `sleeve` by a field"
            raise Refusal(message, self.block.place_of("heating"))
        tabulated = isinstance(self.protection, Insulation) and list in map(
            type, (self.protection.density, self.protection.specific_heat)
        )
        if tabulated and self.heating != "field":
            raise Refusal("tables of density or specific heat need `heating: field`", self.block.place_of("protection"))
        if self.pieces % 1:
            raise Refusal("the `pieces` must be a whole number", self.block.place_of("pieces"))
        if self.inner_support and self.load:
            raise Refusal(
                "`inner_support` goes with stated `forces`, and not with a `load`", self.block.place_of("inner_support")
            )
        if self.connected == "one_bolt" and (self.cantilever or (self.from_ and self.hinges != "both")):
            message = "one bolt is a hinge: it holds no cantilever, and in a frame it needs `hinges: both`"
            raise Refusal(message, self.block.place_of("connected"))
        if self.connected == "welded" and any(joint.fasteners == "bolts" for joint in self.joint):
            raise Refusal("its `joint` has bolts; state `one_bolt` or `two_bolts`", self.block.place_of("connected"))
        for joint in self.joint:
            if joint.height is not None and (not self.slab or joint.height > self.section.depth):
                raise Refusal("a `height` must lie within a beam with a `slab`", joint.block.place_of("height"))
        return self

    @model_validator(mode="after")
    def _thickness_is_made(self) -> Self:
        place = self.block.place_of("protection_thickness")
        if isinstance(self.protection, Product):
            self.protection.require_made(self.protection_thickness, place)
        elif self.protection_thickness:
            raise Refusal("`protection_thickness` needs a `protection` that is an insulation or a coating", place)
        return self

    @model_validator(mode="after")
    def _forming_suits(self) -> Self:
        section, place = self.section, self.block.place_of("forming")
        if self.forming and section.making not in ("", self.forming):
            raise Refusal(f"the name of the section says that it is {section.making}", place)
        if section.shape == "RHS" and "cold" in (self.forming, section.making):
            if 2 * cold_formed_tubes.r_o.function(section.sizes["t_w"]) >= min(section.outline):
                raise Refusal("this wall is too thick to be formed cold", place)
        elif self.forming == "cold" and section.shape != "CHS":
            raise Refusal("of cold-formed sections only tubes are covered; others need EN 1993-1-3", place)
        return self

    @property
    def make_up(self) -> MakeUp:
        return MakeUp("linear", {"construction_own": 4.0 if isinstance(self.protection, Sleeve) else 1.0})

    def departures(self) -> Iterator[tuple[str, str]]:
        yield from super().departures()
        if not self.exposed:
            yield (
                "With `exposed: none` the fire does not reach it, and it stays at 20 °C.",
                "Mit `exposed: none` erreicht es der Brand nicht; es bleibt bei 20 °C.",
            )

    def loaded_parts(self, setting: Setting) -> list[Facts]:
        parts = [joint.facts(self.protection, setting) for joint in self.joint]
        if self.section.shape in ("I", "RHS") and self.is_pushed_or_pulled:
            slender = assumed("section_class", 4.0, self.block.place, "with a smaller moment, the web is of class 4")
            parts.append(Facts([slender], label="with a smaller moment", groups=("slender state",)))
        return parts

    @property
    def _is_lumped(self) -> bool:
        """Whether its temperature follows from its section factor."""
        return self.heating != "field" and not isinstance(self.protection, Sleeve)

    def _protection_inputs(self, setting: Setting) -> list[Node]:
        nodes = self.protection.inputs(setting) if self.protection else []
        if not (self.protection_thickness and isinstance(self.protection, Product)):
            return nodes
        symbol = self.protection.thickness_symbol
        own = self.from_field("protection_thickness", setting, **{symbol: self.protection_thickness})
        return [node for node in nodes if node.symbol != symbol] + own

    def described(self, setting: Setting) -> Facts:
        facts = super().described(setting)
        facts.inputs += self._protection_inputs(setting)
        if self.section.shape == "unequal_I":
            facts.inputs.append(self._exposure("top_exposed", "top" in self.exposed))
        if not self.exposed:
            facts.inputs.append(self._exposure("stays_cold", True))
        elif self.section.making == "welded" and self._is_lumped:
            why = "a welded web may be much thinner than its flanges"
            facts.inputs.append(assumed("web_heated_apart", True, self.block.place, why))
            facts.parts.append(Facts([assumed("plate", "web", self.block.place, why)], label="web", groups=("web",)))
        if self.inner_support:
            places = float(len({at for forces in self.forces for at in forces.places}))
            facts.inputs.append(from_file("n_places", places, self.block.place, "its forces"))
        if self.joint:
            facts.inputs.append(from_file("with_joints", True, self.joint[0].block.place, "joint"))
            hinges = float(sum(joint.moment_resistance == 0 for joint in self.joint))
            facts.inputs.append(from_file("n_hinges", hinges, self.joint[0].block.place, "its joints"))
        return facts
