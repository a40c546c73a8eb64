"""Whether a table misses the greatest moment of a member: where the shear changes its sign between two places."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from fireclause.dsl.syntax import Remark
from fireclause.dsl.units import parse_unit
from fireclause.importers.columns import UNITS
from fireclause.importers.contents import Contents, Course
from fireclause.importers.spellings import any_unit

LONGEST = 12_000.0  # mm; taken as the length of a member where a table gives its ends without places
_MOST_MISSED, _NEGLIGIBLE = 0.05, 1e5  # a share of the member's greatest moment, and Nmm


def in_our_units(key: str, size: float, unit: str) -> float:
    """Raises `Refusal` if the unit does not suit the key."""
    return parse_unit(any_unit(unit)).scaled(size).to(UNITS[key])


def doubt_missed_peaks(found: Contents) -> None:
    for member, courses in found.courses.items():
        _doubt(member, courses, found)


def _doubt(member: str, courses: Sequence[Course], found: Contents) -> None:
    remarks: dict[bool, Remark] = {}  # the first that is accepted, and the first that is not
    for shear, moment in (("Vz", "My"), ("Vy", "Mz")):
        known = [course for course in courses if {"at", shear, moment} <= course.numbers.keys()]
        greatest = max((abs(size) for course in known for size in course.numbers[moment]), default=0)
        for course in _with_their_sum(known, shear):
            if max(_missed(course, shear), default=0) > max(_MOST_MISSED * greatest, _NEGLIGIBLE):
                remarks.setdefault(course.file.described.rows_suffice, _remark(course, moment))
    for remark in remarks.values():
        found.remark_on(member, remark)


def _remark(course: Course, moment: str) -> Remark:
    english = f"In {course.file.name}, its {moment} peaks between two rows of `{course.case}`"
    german = f"In {course.file.name} liegt das größte {moment} zwischen zwei Zeilen von `{course.case}`"
    if course.file.described.rows_suffice:
        return Remark("", f"{english}. That is ignored.", f"{german}. Das bleibt außer Ansatz.")
    mend = "export more places, or state `between_rows: ignored` in a `table` block"
    return Remark("", f"{english}; {mend}", f"{german}; siehe `between_rows`", is_doubt=True)


def _with_their_sum(courses: Sequence[Course], shear: str) -> Iterator[Course]:
    """The shear of all actions together may change its sign where that of none does."""
    yield from courses
    actions = [course for course in courses if course.is_action and not course.is_envelope]
    if len(actions) > 1:
        # Just before and just after each place that all of them have.
        rows = [list(zip(each.numbers["at"], each.numbers[shear], strict=True)) for each in actions]
        first, last = [dict(reversed(each)) for each in rows], [dict(each) for each in rows]
        places = sorted(set(first[0]).intersection(*first))
        total = [sum(each[at] for each in side) for at in places for side in (first, last)]
        file = min((each.file for each in actions), key=lambda file: file.described.rows_suffice)  # all must accept it
        yield Course("all actions", True, {"at": [at for at in places for _ in range(2)], shear: total}, file)


def _missed(course: Course, shear: str) -> Iterator[float]:
    """By how much a parabola rises beyond the rows, between each two neighbouring places."""
    places = course.numbers["at"]
    rows = list(zip(places, course.numbers[shear], strict=True))
    by_place = groupby(sorted(rows) if course.is_envelope else rows, lambda row: row[0])
    runs = [(at, [size for _, size in run]) for at, run in by_place]
    neighbours = set(pairwise(sorted(set(places))))
    for (start, before), (end, after) in pairwise(runs):
        if (min(start, end), max(start, end)) not in neighbours:
            continue
        length = abs(end - start)
        if max(len(before), len(after)) <= 2 and not course.is_envelope:  # two rows lie left and right of a jump
            yield _rise(before[-1], after[0], length)
        else:  # an envelope, in which only a change of both bounds tells of a load
            load = min(abs(max(before) - max(after)), abs(min(before) - min(after)))
            rises = _rise(max(before), min(after), length), _rise(min(before), max(after), length)
            yield min(max(rises), load * length / 8)


def _rise(one: float, other: float, length: float) -> float:
    return min(one**2, other**2) / abs(one - other) * length / 2 if one * other < 0 else 0.0
