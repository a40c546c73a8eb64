"""What the load cases of tables stand for: an action, combined forces, or nothing."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from fireclause.dsl.suggestions import closest
from fireclause.errors import Diagnostic, Place, Refusal
from fireclause.importers.columns import quoted

IGNORED = "ignore"
BOUND_IN_A_CASE = re.compile(r"(.+?)([ _-]*\(?(max|min)\.?\)?|(?<=ACC|ULS|ALS)[+-])", re.IGNORECASE)
COMBINED = {"fire": "fire", "brand": "fire", "design": "design", "bemessung": "design"}
_MOST_NAMED = 8


class Naming(NamedTuple):
    """One name in a `combinations` block, in which `*` stands for any text."""

    meaning: str
    pattern: str
    place: Place

    def matches(self, case: str) -> bool:
        return bool(re.fullmatch(".*".join(map(re.escape, self.pattern.split("*"))), case))


class Cases:
    def __init__(self, namings: Sequence[Naming], actions: Iterable[str]) -> None:
        self._namings, self._actions = namings, list(actions)
        self._used: set[Naming] = set()
        self._stated: dict[str, str] = {}
        self.unknown: dict[str, Place] = {}
        self.ignored: dict[str, None] = {}
        self.unpaired: dict[str, Place] = {}  # combined cases whose rows may be bounds, and met no other bound

    def meaning(self, case: str, place: Place) -> str:
        """The name of its `forces` block. Empty if it is ignored, or if nothing names it."""
        if stated := self.stated(case, place):
            return "" if stated == IGNORED else stated
        if not (found := case if case in self._actions else COMBINED.get(case.lower(), "")):
            self.unknown.setdefault(case, place)
        return found

    def stated(self, case: str, place: Place) -> str:
        """What `combinations` says of it. Its own name outranks a pattern, and so does an action of that name."""
        if case not in self._stated:
            is_action = case in self._actions
            matching = [n for n in self._namings if n.pattern == case or (n.matches(case) and not is_action)]
            self._used.update(matching)
            meanings = sorted({each.meaning for each in [n for n in matching if n.pattern == case] or matching})
            self._stated[case] = meanings[0] if meanings else ""
            if meanings == [IGNORED]:
                self.ignored[case] = None
            if len(meanings) > 1:
                raise Refusal(f"`combinations` names the case `{case}` under both {' and '.join(meanings[:2])}", place)
        return self._stated[case]

    def faults(self) -> Iterator[Diagnostic]:
        """One for each table with cases that nothing names, and one for each name that would lose its forces."""
        by_file: dict[str, list[str]] = {}
        for case, place in self.unknown.items():
            by_file.setdefault(place.file.partition("[")[0], []).append(case)
        for first, *others in by_file.values():
            yield Diagnostic(self._about_unknown(first, others), self.unknown[first])
        stems = {case: found[1] for case in self._stated if (found := BOUND_IN_A_CASE.fullmatch(case))}
        for case, place in self.unpaired.items():
            if other := next((c for c, stem in stems.items() if stem == stems.get(case) and c != case), None):
                mend = "they can be paired only in one table that is no SAF, place by place"
                yield Diagnostic(f"`{case}` and `{other}` seem to bound each force by itself; {mend}", place)
                break
        for naming in self._namings:
            if naming not in self._used and naming.meaning != IGNORED:
                message = f"no table has a case `{naming.pattern}`; they have {listed(self._stated) or 'none'}"
                yield Diagnostic(message, naming.place)

    def _about_unknown(self, first: str, others: list[str]) -> str:
        name, also = quoted(first), f", and likewise {listed(others)}" if others else ""
        near = closest(first, self._actions) if not re.search(r"\d", first) else None
        mend = (
            f"add `action {name} {{ type: … }}`, or `combinations {{ fire: {name} }}`, or `design:` or `ignore:` there"
        )
        return f"unknown action or case `{first}`{also}; " + (f"did you mean `{near}`? Else " if near else "") + mend


def listed(names: Iterable[str]) -> str:
    every = list(dict.fromkeys(names))
    more = f", … ({len(every)})" if len(every) > _MOST_NAMED else ""
    return ", ".join(f"`{name}`" for name in every[:_MOST_NAMED]) + more
