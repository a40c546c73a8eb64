"""The layers of a wall or floor, and how they lie as seen from the fire."""

from collections.abc import Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple

from fireclause.dsl.fields import Amount
from fireclause.dsl.kind import Reader
from fireclause.dsl.reading import Reading
from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Expression, Value, parse_value
from fireclause.errors import Refusal

_FAMILIES = {
    **dict.fromkeys(("gypsum_A", "gypsum_H", "gypsum_F"), "gypsum"),
    **dict.fromkeys(("plywood", "particleboard", "fibreboard", "OSB", "wood"), "wood"),
    **{name: name for name in ("rock_wool", "glass_wool", "void", "clt")},
}
_NAMES = {name.lower(): name for name in _FAMILIES} | {"chipboard": "particleboard", "stone_wool": "rock_wool"}
_CAVITY = ("rock_wool", "glass_wool", "void")


class Course(NamedTuple):
    """One layer. Only cross-laminated timber has `plies`."""

    material: str
    thickness: float
    density: float | None = None
    plies: tuple[float, ...] = ()

    @property
    def family(self) -> str:
        return _FAMILIES[self.material]

    @property
    def is_board(self) -> bool:
        return self.family in ("gypsum", "wood")


class BuildUp(Reader):
    doc = "Every layer, from one side to the other; for a floor, from below."

    def read(self, written: Value, reading: Reading) -> tuple[Course, ...]:
        written = reading.arithmetic.expand(written)
        courses = tuple(self._course(call, written, reading) for call in parse_value(written))
        self.refuse_misfits(courses)
        return courses

    def refuse_misfits(self, courses: tuple[Course, ...]) -> None:
        if all(course.material in _CAVITY for course in courses):
            raise Refusal("a wall or floor needs at least one board, or a `clt`")
        if sum(bool(course.plies) for course in courses) > 1:
            raise Refusal("only one `clt` can carry the load")

    def _course(self, call: Expression, written: Value, reading: Reading) -> Course:
        if call.form != "call" or not call.operands:
            raise Refusal(f"expected {self.expects()}")
        if (name := _NAMES.get(call.text.lower())) is None:
            raise Refusal(unknown("layer", call.text, _FAMILIES))
        size = Amount("h_layer", "", least=1, most=1000)
        if name == "clt":
            plies = tuple(size.number(operand, written, reading) for operand in call.operands)
            if len(plies) < 3 or len(plies) % 2 == 0:
                raise Refusal("give `clt` the thickness of each ply: an odd number of them, at least three")
            return Course(name, sum(plies), None, plies)
        thickness, *rest = call.operands
        if len(rest) > 1 or (not rest and _FAMILIES[name] not in ("gypsum", "void")):
            raise Refusal(f"write `{name}(thickness, density)`, each with its unit")
        density = Amount("rho_layer", "", least=1, most=2000).number(rest[0], written, reading) if rest else None
        return Course(name, size.number(thickness, written, reading), density)

    def expects(self) -> str:
        return "layers such as `gypsum_A(12.5 mm), rock_wool(95 mm, 30 kg/m3), plywood(12 mm, 450 kg/m3)`"

    def options(self) -> Iterable[str]:
        return _FAMILIES


def _merged(courses: Sequence[Course]) -> list[Course]:
    """Batts of one wool that lie on each other make one layer, with the density of the lightest."""
    merged: list[Course] = []
    for course in courses:
        if merged and course.material in _CAVITY and course.material == merged[-1].material:
            last = merged.pop()
            density = min(last.density, course.density) if last.density and course.density else None
            course = Course(course.material, last.thickness + course.thickness, density)
        merged.append(course)
    return merged


class View:
    """The layers from the fire onwards: the `near` boards, the `core`, and the `far` boards."""

    def __init__(self, courses: Sequence[Course]) -> None:
        self.courses = courses = _merged(courses)
        self.near = list(takewhile(lambda course: course.is_board, courses))
        rest = courses[len(self.near) :]
        self.core = list(takewhile(lambda course: not course.is_board, rest))
        self.far = list(rest[len(self.core) :])

    @property
    def arrangement(self) -> str:
        """Which of the position factors of Annex E hold."""
        core = [course.material for course in self.core]
        if len(self.near) == 1 and not self.far and core in ([], ["void"]):
            return "one board"
        if not self.near and len(self.far) == 1 and core == ["void"]:
            return "one board"
        if "clt" in core or not all(course.is_board for course in self.far) or len(core) - core.count("void") > 1:
            return "other"
        if len(self.near) == len(self.far) == 1:
            return "single linings"
        mirrored = [course.family for course in self.near] == [course.family for course in reversed(self.far)]
        return "double linings" if len(self.near) == 2 and mirrored and len(core) == 1 else "other"

    @property
    def cladding(self) -> str:
        """The kind of lining towards the fire."""
        materials = [course.material for course in self.near]
        families = {course.family for course in self.near}
        if families == {"gypsum"} and len(materials) <= 2:
            return "type F" if materials[0] == "gypsum_F" else "type A"
        return "wood" if families == {"wood"} else "mixed" if families else "none"

    @property
    def lining(self) -> dict[str, float | str]:
        """The lining towards the fire, by symbol."""
        found: dict[str, float | str] = {
            "cladding": self.cladding,
            "h_cladding": float(sum(course.thickness for course in self.near)),
        }
        if not self.near:
            return found
        outer, inner, *_ = *self.near, Course("none", 0.0)
        return found | {
            "outer": outer.material,
            "h_outer": outer.thickness,
            "inner": inner.material,
            "h_inner": inner.thickness,
        }

    @property
    def filling(self) -> str:
        return self.core[0].material if len(self.core) == 1 else "mixed"
