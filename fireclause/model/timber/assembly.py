"""`wall` and `floor`: layers on studs or joists, or on cross-laminated timber."""

from dataclasses import replace
from itertools import takewhile
from typing import Annotated, Any, Self

from pydantic import model_validator

from fireclause.dsl.fields import Amount, Blocks, Choice, Flag
from fireclause.engine.nodes import CASE, Facts, Node
from fireclause.errors import Refusal
from fireclause.model.base import MakeUp, Setting, assumed, from_file, top_level
from fireclause.model.loads.beam import LONGEST, Beam
from fireclause.model.loads.forces import PanelForces
from fireclause.model.loads.load import Load
from fireclause.model.loads.loaded import Loading, loaded_width, torque
from fireclause.model.material import Grade, Material, MaterialName
from fireclause.model.member import TORSION
from fireclause.model.section import Section, SectionName
from fireclause.model.timber.build_up import BuildUp, Course, View, named
from fireclause.model.timber.covers import MASS_TIMBER, cover
from fireclause.model.timber.lining import TestedLining
from fireclause.model.timber.separation import by_additive_method, by_annex_e
from fireclause.rules.clt_handbook.charring import FAST_DEPTH

STRIP = 1000.0  # mm of cross-laminated timber on which the forces act
_LENGTHS = ("buckling_length", "buckling_length_z", "lateral_buckling_length")


def _length(symbol: str, doc: str) -> Amount:
    return Amount(symbol, doc, least=1, most=LONGEST, words={"restrained": 0.0})


class TestedBoards(TestedLining):
    """What tests say of the lining of a wall or floor."""

    keyword = "tested_lining"


class Assembly(Beam):
    layers: Annotated[tuple[Course, ...], BuildUp()]
    method: Annotated[
        str | None, Choice("separation_method", "For E and I. Unstated: `annex_e`.", ("annex_e", "additive"))
    ] = None
    joints: Annotated[
        str,
        Choice(
            "board_joints",
            "Of the boards. Unstated: open, but for R of wooden boards, where they are to confirm.",
            ("filled", "backed", "open"),
        ),
    ] = "open"
    joint_type: Annotated[
        str | None, Choice("joint_row", "The row of Table E.6 or E.7. Unstated: the worst.", tuple("abcde"))
    ] = None
    joint_configuration: Annotated[
        str | None, Choice("joint_configuration", "As numbered in Figure C.2. Unstated: the worst.", tuple("1234"))
    ] = None
    services: Annotated[bool | None, Flag("services", "Whether services pierce a lining.")] = None
    separating: Annotated[
        bool | None, Flag("separating", "Whether it bounds a fire compartment. Unstated: yes, but for a wall under R.")
    ] = None
    material: Annotated[Grade | Material | None, MaterialName("Of the studs, the joists or the plies.")] = None
    section: Annotated[Section | None, SectionName("Of one stud or joist.", ("rect",))] = None
    spacing: Annotated[float | None, Amount("s_frame", "Of the studs or joists, centre to centre.", least=50)] = None
    failure_time: Annotated[
        float | None, Amount("t_f_test", "Of a type F lining, from tests; the shorter, if the two sides differ.")
    ] = None
    tested_lining: Annotated[
        TestedBoards | None, Blocks(TestedBoards, "The tested class or times of its lining, for R.", single=True)
    ] = None
    fastener_length: Annotated[float | None, Amount("l_fixing", "Of the outer board's fasteners.")] = None
    fall_off: Annotated[bool | None, Flag("fall_off", "Whether charred plies drop. Unstated: yes.")] = None
    gaps: Annotated[float | None, Amount("ply_gap", "Between the boards of a ply. Unstated: 6 mm.", least=0)] = None
    buckling_length: Annotated[float | None, _length("l_fi_y", "In fire, out of the plane.")] = None
    buckling_length_z: Annotated[
        float | None, _length("l_fi_z", "In the plane. Unstated: the far lining, while it lasts.")
    ] = None
    lateral_buckling_length: Annotated[
        float | None, _length("l_lateral", "Unstated: the far lining, while it lasts.")
    ] = None
    torsion: Annotated[str | None, TORSION] = None
    forces: Annotated[
        tuple[PanelForces, ...], Blocks(PanelForces, "On one stud or joist, on 1 m of `clt`, or per metre.")
    ] = ()
    load: Annotated[tuple[Load, ...], Blocks(Load, "On one stud or joist, on 1 m of `clt`, or per area.")] = ()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.material and self.material.system != "timber":
            raise Refusal(f"a `{self.keyword}` must be of timber", self.block.place_of("material"))
        if self.section and self._panel:
            raise Refusal("the `clt` carries the load; leave out the `section`", self.block.place_of("section"))
        if (self.forces or self.load) and not (self.material and (self.section or self._panel)):
            raise Refusal("to carry a load it needs a `material`, and a `section` or a `clt`", self.block.place)
        if self.failure_time and all(course.material != "gypsum_F" for course in self.layers):
            raise Refusal("only gypsum of type F takes a `failure_time`", self.block.place_of("failure_time"))
        if self.tested_lining and (self.failure_time or not View(self.layers).near):
            raise Refusal(
                "this needs boards towards the fire, and holds their `failure_time`", self.tested_lining.block.place
            )
        self.check_loads()
        return self

    @property
    def _panel(self) -> Course | None:
        return next((course for course in self.layers if course.plies), None)

    def sides(self) -> dict[str, tuple[Course, ...]]:
        """The layers as each fire meets them."""
        return {"fire from below": self.layers}

    @property
    def _is_structural(self) -> bool:
        """Whether it may carry a load, although none is stated. A floor carries at least itself."""
        keys = ("material", "section", "span", *_LENGTHS)
        return self.keyword == "floor" or bool(self._panel) or any(map(self.block.get, keys))

    @property
    def _faces(self) -> dict[str, View]:
        """Those that a fire can reach."""
        return {"underside": View(self.layers)}

    @property
    def make_up(self) -> MakeUp:
        view, tested = View(self.layers), self.tested_lining.protects_for if self.tested_lining else None
        is_floor = self.keyword == "floor"  # what lies on its panel belongs to its top
        inside = takewhile(lambda course: not course.plies, view.courses) if is_floor else view.courses
        cavities = [course.material for course in inside if not course.is_board and not course.plies]
        is_mass = not cavities if self._panel else view.has_open_joists and is_floor and len(cavities) == 1
        depth = self._panel.thickness if self._panel else self.section.depth if self.section else None
        is_filled = set(cavities) == {"rock_wool"} and sum(c.thickness for c in view.core) >= (depth or 0)
        values = {
            **MASS_TIMBER,
            **({} if is_mass else {"timber_build": "frame", "cavity_filled": is_filled}),
            "h_timber": depth,
            "load_bearing": bool(self.forces or self.load or self.stretches or any(map(self.block.get, _LENGTHS))),
            "may_carry": bool(self.forces or self.load) or self._is_structural,
            "separating": self.separating,
        }
        covers = [
            (name, cover(face.near, self.joints, tested, self.failure_time, self.fastener_length))
            for name, face in self._faces.items()
        ]
        return MakeUp(self.keyword, values, covers)

    def implied(self, setting: Setting) -> list[Node]:
        nodes = self.from_field("gaps", setting, gaps_stated=self.gaps) if self.gaps and self._panel else []
        if self.block.get("joints"):
            nodes += self.from_field("joints", setting, joints_gape=self.joints == "open")
        return nodes

    @property
    def is_strip(self) -> bool:
        return bool(self._panel)

    @property
    def needs_analysis(self) -> bool:
        return bool(self.forces or self.load) and super().needs_analysis

    @property
    def loading(self) -> Loading:
        if not (self.forces or self.load):
            return Loading(())
        outline = self.section.outline if self.section else (STRIP, self._panel.thickness if self._panel else STRIP)
        width = STRIP if self._panel else self.spacing
        return Loading([block.on_width(width) for block in self.forces], self.load, self.one_span, outline, width)

    def facts(self, setting: Setting) -> Facts:
        place = self.block.place
        loaded = bool(self.forces or self.load)
        inputs = [
            from_file("assembly", self.keyword, place, self.keyword),
            from_file("carries", loaded, place, "its forces and loads"),
            from_file("structural", loaded or self._is_structural, place, "its fields"),
            *torque(self.forces, place),
            *loaded_width(self.loading, place),
            assumed("board_joints", "open", place, "without `joints`, they are open"),
            assumed("load_position", "compression_edge", place, "loads act on the compression edge"),
            # Whether the timber is checked follows from the rating.
            *(node for node in (self.material.inputs(setting) if self.material else ()) if node.symbol != "system"),
            *(self.section.inputs(f"section: {self.section.written.text}") if self.section else ()),
            *(self._nodes(shape="rect", b=STRIP, h=self._panel.thickness) if self._panel else ()),
            *(self.tested_lining.inputs(setting) if self.tested_lining else ()),
            *self.inputs(setting),
        ]
        return Facts(inputs)

    def under(self, facts: Facts, cases: list[Facts], setting: Setting) -> Facts:
        """Each load case, with the fire on each side."""
        sided = []
        for side, courses in self.sides().items():
            seen = self._seen(View(courses))
            for case in cases or [Facts([], groups=(CASE,))]:
                label = ", ".join(filter(None, [side, case.label]))
                sided.append(
                    replace(case, inputs=case.inputs + seen.inputs, parts=case.parts + seen.parts, label=label)
                )
        return Facts(facts.inputs, sided)

    def _seen(self, view: View) -> Facts:
        boards = [course for course in view.courses if course.is_board]
        panel = next((course for course in view.courses if course.plies), None)
        lining = view.lining(is_tested=bool(self.tested_lining))
        if panel and lining["cladding"] == "other" and not self.tested_lining:
            lining["cladding"] = "none"  # nor does it earn the d_0 of a lined panel
        inputs = self._nodes(
            **lining,
            filling="clt" if panel else view.filling,
            h_cavity=sum(course.thickness for course in view.core),
            sheathed=bool(view.far),
            h_thinnest=min((course.thickness for course in boards), default=None),
            rho_lightest=min((c.density or 0 for c in boards if c.family == "wood"), default=None),
            with_gypsum_A=any(course.material in ("gypsum_A", "gypsum_H") for course in boards),
            with_gypsum_F=any(course.material == "gypsum_F" for course in boards),
            multilayer=max(len(view.near), len(view.far)) > 1,
            insulated=any(course.material.endswith("wool") for course in view.courses),
        )
        separation = self._layer_chain(view) if self.method == "additive" else self._annex_e(view)
        inputs += separation.inputs
        parts = [*(self._layer(view, index) for index in range(len(view.courses))), *separation.parts]
        if panel:
            courses = list(view.courses)
            inputs += self._nodes(
                n_plies=float(len(panel.plies)), lined_directly=courses.index(panel) == len(view.near)
            )
            parts += self._plies(panel)
        return Facts(inputs, parts)

    def _layer(self, view: View, index: int) -> Facts:
        course, near = view.courses[index], index < len(view.near)
        counted = list(by_annex_e(view, self.keyword).layers)
        neighbour = view.core[0 if near else -1] if view.core else None
        inputs = self._nodes(
            layer=course.material,
            layer_no=float(counted.index(index) + 1) if index in counted else None,
            layer_place="near" if near else "far" if course.is_board else "cavity",
            h_layer=course.thickness,
            rho_layer=course.density,
            backing=neighbour and neighbour.material,
            h_backing=neighbour and neighbour.thickness,
        )
        groups = {
            "course": True,
            "layer": index in counted,
            "near board": index in view.shielding,
            "far board": not near and course.is_board and course.family != "gypsum_fibre",
        }
        return Facts(inputs, [], f"layer {index + 1}", tuple(name for name, holds in groups.items() if holds))

    def _annex_e(self, view: View) -> Facts:
        arrangement, counted = by_annex_e(view, self.keyword)
        left_out = [course for index, course in enumerate(view.courses) if index not in counted]
        sequence = ", ".join(view.courses[index].family for index in counted[:3])
        return Facts(
            self._nodes(
                arrangement=arrangement,
                sequence=sequence if arrangement == "double linings" else None,
                layers_left_out=named([*left_out, *view.topping]),
            )
        )

    def _layer_chain(self, view: View) -> Facts:
        """Each layer holds the one before it as its part, since its time rests on theirs."""
        layers, left_out = by_additive_method(view, self.joints, self.joint_type)
        has_cavity = any(layer["lies_before"] in ("wool", "void") for layer in layers)
        chain: list[Facts] = []
        for number, values in enumerate(layers, 1):
            inputs = self._nodes(**values, is_first=number == 1, is_last=number == len(layers))
            chain = [Facts(inputs, chain, f"counted layer {number}", ("layer before",))]
        inputs = self._nodes(
            n_layers=float(len(layers)),
            layers_left_out=named(left_out),
            with_boards=any(layer["layer"] != "ply" for layer in layers),
            h_panel=self._panel.thickness if self._panel else 0.0,
            lined_as_a_wall=self.keyword == "wall" and has_cavity and not self._panel,
        )
        return Facts(inputs, chain)

    def _plies(self, panel: Course) -> list[Facts]:
        parts, plies = [], panel.plies
        for index, (ply, crossed) in enumerate(zip(plies, panel.crossed, strict=True)):
            doubled = sum(min(before, FAST_DEPTH) for before in plies[1:index])
            inputs = self._nodes(h_ply=ply, z_ply=float(sum(plies[:index])), z_doubled=float(doubled))
            parts.append(Facts(inputs, [], f"ply {index + 1}", ("ply",) if crossed else ("ply", "bearing ply")))
        return parts

    def _nodes(self, **values: Any) -> list[Node]:
        place = self.block.place_of("layers")
        return [
            from_file(symbol, value, place, "its layers", "layers")
            for symbol, value in values.items()
            if value is not None
        ]


@top_level
class Wall(Assembly):
    """A wall of timber studs or cross-laminated timber."""

    keyword = "wall"

    fire_side: Annotated[
        str, Choice("", "At which of the listed layers the fire is. Unstated: either.", ("first", "last", "either"))
    ] = "either"

    @model_validator(mode="after")
    def _stands_upright(self) -> Self:
        if any(course.material == "screed" for course in self.layers):
            raise Refusal("only a floor has a `screed`", self.block.place_of("layers"))
        if self.tested_lining and View(self.layers).near != View(self._turned).near:
            raise Refusal(
                "this holds for both faces, so they must have the same boards", self.tested_lining.block.place
            )
        return self

    @property
    def _turned(self) -> tuple[Course, ...]:
        return tuple(course.turned for course in reversed(self.layers))

    @property
    def _faces(self) -> dict[str, View]:
        return {"first face": View(self.layers), "last face": View(self._turned)}

    @property
    def make_up(self) -> MakeUp:
        found = super().make_up
        one_sided = {"one_sided": True, "separating": True} if self.fire_side != "either" else {}
        return found._replace(values={**found.values, **one_sided})

    def sides(self) -> dict[str, tuple[Course, ...]]:
        turned = self._turned
        sides = {"first": self.layers, "last": turned}
        chosen = [self.fire_side] if self.fire_side in sides else ["first"] if turned == self.layers else list(sides)
        return {f"fire at the {side} layer": sides[side] for side in chosen}

    def under(self, facts: Facts, cases: list[Facts], setting: Setting) -> Facts:
        """A panel that the fire surrounds may be worse off with it on one side, which moves its centroid."""
        found = super().under(facts, cases, setting)
        if self._panel and cases and not self.separating and self.fire_side == "either":
            one_side = assumed("n_edges", 1.0, self.block.place, "the fire may stay on one side")
            found.parts += [
                replace(case, inputs=[*case.inputs, one_side], label=f"{case.label}, one side only")
                for case in found.parts
            ]
        return found

    def facts(self, setting: Setting) -> Facts:
        facts = super().facts(setting)
        if self.fire_side != "either":
            if self.separating is False:
                raise Refusal("a wall that does not separate burns on both sides", self.block.place_of("fire_side"))
            facts.inputs.append(from_file("separating", True, self.block.place_of("fire_side"), "fire on one side"))
        return facts


@top_level
class Floor(Assembly):
    """A floor of timber joists or cross-laminated timber, with the fire below."""

    keyword = "floor"
