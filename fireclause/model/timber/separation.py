"""Which layers each method for E and I can count, and with which sizes."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from fireclause.model.timber.build_up import Course, View
from fireclause.rules.additive.layers import LEAST_DENSITY, THINNEST

Values = dict[str, float | str | bool]


class Selection(NamedTuple):
    """`layers` are the indices of the view's courses that Annex E counts."""

    arrangement: str
    layers: Sequence[int]


def by_annex_e(view: View, assembly: str) -> Selection:
    """A build-up that its tables lack is taken without the boards that make it so, which is safe."""
    core = [course.material for course in view.core]
    start = len(view.near) + len(core)
    cavity = range(len(view.near), start)
    far_boards = list(takewhile(lambda course: course.is_board, view.far))
    near = [index for index in range(len(view.near)) if view.courses[index].family != "gypsum_fibre"]
    far = [start + index for index, course in enumerate(far_boards) if course.family != "gypsum_fibre"]
    if "clt" in core or len(core) - core.count("void") > 1 or any(course.plies for course in view.far):
        return Selection("other", range(len(view.courses)))
    if near and far:
        outer = [*near[:2], *far[-2:]]
        families = [view.courses[index].family for index in outer]
        is_mirrored = len(outer) == 4 and families == families[::-1]
        if is_mirrored and assembly == "wall" and core in (["void"], ["rock_wool"]):
            return Selection("double linings", sorted([*outer, *cavity]))
        return Selection("single linings", [near[0], *cavity, far[-1]])
    if (near or far) and core in ([], ["void"]):
        board = max(near or far, key=lambda index: view.courses[index].thickness)
        return Selection("one board", sorted([board, *cavity]))
    return Selection("other", range(len(view.courses)))


def by_additive_method(view: View, joints: str, joint_row: str | None) -> tuple[list[Values], list[Course]]:
    """The layers that count, each with what lies before and behind it, and the courses that do not."""
    has_panel = any(course.plies for course in view.courses)
    solid = [index for index, course in enumerate(view.courses) if _counts(course) and course.family not in _SOFT]
    # A last board with butt joints adds nothing, so that a board or ply which it lies on is the last.
    while joints != "backed" and joint_row in (None, "a") and solid and view.courses[solid[-1]].family == "wood":
        if len(solid) > 1 and solid[-2] != solid[-1] - 1:
            break
        solid.pop()
    steps: list[tuple[str, Course]] = []  # what each is to its neighbours
    for index, course in enumerate(view.courses):
        is_open = course.is_board and has_panel and joints == "open"
        if not solid or not solid[0] <= index <= solid[-1] or is_open or not _counts(course):
            steps.append(("left out", course))
        elif course.plies:
            steps += [("board", Course("ply", thickness)) for thickness in course.plies]
        else:
            steps.append((_SOFT.get(course.family, "board"), course))
    layers: list[Values] = []
    for index, (sort, course) in enumerate(steps):
        if sort in ("board", "wool"):
            before = steps[max(index - 2, 0) : index]
            after_void = bool(before) and before[-1][0] == "void"
            shield = before[:-1] if after_void else before[-1:]
            layers.append(
                {
                    "layer": course.material,
                    "h_layer": course.thickness,
                    "rho_counted": course.density or 0.0,
                    "lies_before": steps[index + 1][0] if index + 1 < len(steps) else "nothing",
                    "after_void": after_void,
                    "after_type_F": any(s == "board" and c.material in ("gypsum_F", "gypsum_fibre") for s, c in shield),
                }
            )
    left_out = [course for sort, course in steps if sort == "left out" and course.material != "void"]
    return layers, [*left_out, *view.topping]


_SOFT = {"rock_wool": "wool", "glass_wool": "wool", "void": "void"}


def _counts(course: Course) -> bool:
    if course.plies:
        return True
    least = LEAST_DENSITY.get(course.material, 0)
    return course.thickness >= THINNEST[course.material] and (course.density or least) >= least
