"""The layers of a wall or floor, and how they lie as seen from the fire."""

from collections.abc import Callable, Iterable, Sequence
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
    **{name: name for name in ("gypsum_fibre", "rock_wool", "glass_wool", "void", "clt", "screed")},
}
_NAMES = {name.lower(): name for name in _FAMILIES} | {"chipboard": "particleboard", "stone_wool": "rock_wool"}
_NAMES["gypsum_fiber"] = _NAMES["gypsum_fibreboard"] = "gypsum_fibre"
_WITHOUT_DENSITY = ("gypsum", "gypsum_fibre", "void", "screed")
_CAVITY = ("rock_wool", "glass_wool", "void")


class Course(NamedTuple):
    """One layer. Only cross-laminated timber has `plies`, and `crossed` says which of them lie across the span."""

    material: str
    thickness: float
    density: float | None = None
    plies: tuple[float, ...] = ()
    crossed: tuple[bool, ...] = ()

    @property
    def family(self) -> str:
        return _FAMILIES[self.material]

    @property
    def is_board(self) -> bool:
        return self.family in ("gypsum", "gypsum_fibre", "wood")

    @property
    def turned(self) -> "Course":
        return self._replace(plies=self.plies[::-1], crossed=self.crossed[::-1])


class BuildUp(Reader):
    doc = "Every layer, from one side to the other; for a floor, from below."

    def read(self, written: Value, reading: Reading) -> tuple[Course, ...]:
        written = reading.arithmetic.expand(written)
        courses = tuple(self._course(call, written, reading) for call in parse_value(written))
        self.refuse_misfits(courses)
        return courses

    def refuse_misfits(self, courses: tuple[Course, ...]) -> None:
        if not any(course.is_board or course.plies for course in courses):
            raise Refusal("a wall or floor needs at least one board, or a `clt`")
        if sum(bool(course.plies) for course in courses) > 1:
            raise Refusal("only one `clt` can carry the load")
        if any(course.material == "screed" for course in courses[: _last_solid(courses)]):
            raise Refusal("a `screed` lies on top; list the layers from below, and none but wool after the last board")

    def _course(self, call: Expression, written: Value, reading: Reading) -> Course:
        if call.form != "call" or not call.operands:
            raise Refusal(f"expected {self.expects()}")
        if (name := _NAMES.get(call.text.lower())) is None:
            raise Refusal(unknown("layer", call.text, _FAMILIES))
        size = Amount("h_layer", "", least=1, most=1000)
        if name == "clt":
            return _panel(call, lambda operand: size.number(operand, written, reading))
        thickness, *rest = call.operands
        if len(rest) > 1 or (not rest and _FAMILIES[name] not in _WITHOUT_DENSITY):
            raise Refusal(f"write `{name}(thickness, density)`, each with its unit")
        density = Amount("rho_layer", "", least=1, most=3000).number(rest[0], written, reading) if rest else None
        return Course(name, size.number(thickness, written, reading), density)

    def expects(self) -> str:
        return "layers such as `gypsum_A(12.5 mm), rock_wool(95 mm, 30 kg/m3), plywood(12 mm, 450 kg/m3)`"

    def options(self) -> Iterable[str]:
        return _FAMILIES


def _panel(call: Expression, thickness: Callable[[Expression], float]) -> Course:
    if len(call.operands) < 3 or len(call.operands) % 2 == 0:
        mend = "an odd number of them, at least three; two that run alike are one `double(30 mm, 30 mm)`"
        raise Refusal(f"give `clt` the thickness of each ply: {mend}")
    plies, crossed = [], []
    for index, operand in enumerate(call.operands):
        is_double = (operand.form, operand.text) == ("call", "double")
        if is_double and len(operand.operands) != 2:
            raise Refusal("`double` takes the thickness of each of its two plies")
        for each in operand.operands if is_double else [operand]:
            plies.append(thickness(each))
            crossed.append(index % 2 == 1)
    return Course("clt", sum(plies), None, tuple(plies), tuple(crossed))


def _last_solid(courses: Sequence[Course]) -> int:
    return max(index for index, course in enumerate(courses) if course.is_board or course.plies)


def named(courses: Iterable[Course]) -> str | None:
    return ", ".join(f"{course.material} {course.thickness:g} mm" for course in courses) or None


def merged(courses: Sequence[Course]) -> list[Course]:
    """Batts of one wool that lie on each other make one layer, with the density of the lightest."""
    found: list[Course] = []
    for course in courses:
        if found and course.material in _CAVITY and course.material == found[-1].material:
            last = found.pop()
            density = min(last.density, course.density) if last.density and course.density else None
            course = Course(course.material, last.thickness + course.thickness, density)
        found.append(course)
    return found


class View:
    """The layers from the fire onwards: the `near` boards, the `core`, and the `far` boards.

    What lies outside is its `topping`, and counts for nothing: a screed, and wool on the sheathing or the panel.
    """

    def __init__(self, courses: Sequence[Course]) -> None:
        solid = [index for index, course in enumerate(courses) if course.is_board or course.plies] or [0]
        is_closed = any(not course.is_board for course in courses[solid[0] : solid[-1] + 1]) and len(courses) > 1
        start = solid[0] if is_closed and all(c.material.endswith("wool") for c in courses[: solid[0]]) else 0
        end = solid[-1] + 1 if is_closed or any(c.material == "screed" for c in courses) else len(courses)
        self.topping = [*courses[:start], *courses[end:]]
        self.courses = courses = merged(courses[start:end])
        self.near = list(takewhile(lambda course: course.is_board, courses))
        rest = courses[len(self.near) :]
        self.core = list(takewhile(lambda course: not course.is_board, rest))
        self.far = list(rest[len(self.core) :])

    @property
    def shielding(self) -> range:
        """The near boards that 3.4.3.3 has a rule for: a run of wooden ones, or up to two of gypsum."""
        start = len(list(takewhile(lambda course: course.family == "gypsum_fibre", self.near)))
        run = list(takewhile(lambda course: course.family == self.near[start].family, self.near[start:]))
        return range(start, start + len(run[:2] if run and run[0].family == "gypsum" else run))

    @property
    def has_open_joists(self) -> bool:
        return not self.near and self.filling == "void"

    @property
    def cladding(self) -> str:
        """The kind of lining towards the fire. Of an `other` one, only tests can tell how long it protects."""
        if not self.shielding:
            return "other" if self.near or self.has_open_joists else "none"
        outer = self.near[self.shielding[0]]
        return "wood" if outer.family == "wood" else "type F" if outer.material == "gypsum_F" else "type A"

    def lining(self, *, is_tested: bool = False) -> dict[str, float | str | None]:
        """The lining towards the fire, by symbol."""
        found: dict[str, float | str | None] = {
            "cladding": "other" if is_tested and self.near else self.cladding,
            "h_cladding": float(sum(course.thickness for course in self.near)),
        }
        if not is_tested:
            found["boards_left_out"] = named(c for index, c in enumerate(self.near) if index not in self.shielding)
        if not self.shielding:
            return found
        outer, inner, *_ = *(self.near[index] for index in self.shielding), Course("none", 0.0)
        return found | {
            "outer": outer.material,
            "h_outer": outer.thickness,
            "inner": inner.material,
            "h_inner": inner.thickness,
        }

    @property
    def filling(self) -> str:
        return self.core[0].material if len(self.core) == 1 else "mixed"
