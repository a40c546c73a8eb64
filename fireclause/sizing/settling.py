"""Candidates for many members, with which all of them pass together.

The members of a frame share their forces and their stability, and a beam passes its weight on. So each member's
candidate is first found by itself. Those that then fail in the whole are raised until they pass, and at last each
is lowered again as far as its frame allows.
"""

from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from itertools import count

from fireclause.checking.plan import Plan
from fireclause.errors import InputError, Refusal
from fireclause.result import Verdict
from fireclause.sizing.changes import Candidate, Change
from fireclause.sizing.trials import (
    Choices,
    Progress,
    Search,
    Study,
    as_it_is,
    assessed,
    changed_member,
    mapped,
    plan_with,
)

_LOWERED_AT_ONCE = 5  # sections; between two that pass may lie some that do not


def passing(plan: Plan) -> set[str]:
    """The elements that meet all their requirements."""
    try:
        verdicts = [assessment.verdict for assessment in assessed(plan, plan.tasks)]
    except Refusal as refusal:
        raise InputError([refusal.diagnostic()]) from None
    failing = {task.element.name for task, found in zip(plan.tasks, verdicts, strict=True) if found is not Verdict.PASS}
    return {task.element.name for task in plan.tasks} - failing


class Settlement:
    """`options` holds the candidates of each member that may change, by rising cost."""

    def __init__(
        self,
        study: Study,
        options: Mapping[str, Sequence[Candidate]],
        executor: Executor | None,
        progress: Progress | None,
    ) -> None:
        self._study, self._options, self._executor, self._progress = study, options, executor, progress
        self._frames = as_it_is(study).structures
        self._indices: dict[str, int] = {}
        self._tried: set[str] = set()
        self._may_be_lower: set[str] = set()

    @property
    def choices(self) -> Choices:
        return tuple((name, self._options[name][index]) for name, index in self._indices.items())

    def settle(self, names: Iterable[str], to_spare: frozenset[str] = frozenset()) -> None:
        """Chooses for these members, and for others that fail by it. Those `to_spare` pass, and cannot change."""
        self._estimate(list(names), to_spare)
        passes = self._raise()
        before = dict(self._indices)
        if self._lower(passes) and not passes <= self._passing():
            self._indices = before

    def _estimate(self, names: list[str], to_spare: frozenset[str]) -> None:
        self._tried.update(names)
        self._may_be_lower.update(name for name in names if name in self._frames)
        left = self._search(names, to_spare)
        # A frame that is too weak as it is lets no single member pass, so these start from their greatest candidates.
        if stuck := [name for name in left if name in self._frames]:
            self._indices |= {name: index for name in stuck if (index := self._suitable(name, -1)) is not None}
            for name in self._search(self._search(stuck, to_spare), frozenset()):
                self._indices.pop(name, None)

    def _search(self, names: list[str], to_spare: frozenset[str]) -> list[str]:
        """Returns those for which nothing passes."""
        choices = self.choices
        jobs = [Search(self._study, choices, name, self._options[name], to_spare) for name in names]
        found = dict(zip(names, mapped(Search.first, jobs, self._executor, self._progress), strict=True))
        self._indices |= {name: index for name, index in found.items() if index is not None}
        return [name for name, index in found.items() if index is None]

    def _raise(self) -> set[str]:
        """Until every chosen member passes. One that has no candidate left stays as it was. Returns all that pass."""
        for turn in count():
            passes = self._passing()
            failing = [name for name in self._options if name not in passes]
            if newly := [name for name in failing if name not in self._tried]:
                self._estimate(newly, frozenset())
            elif not (raised := [name for name in failing if name in self._indices]):
                break
            else:
                for name in raised:
                    self._step_up(name, 1 + turn // 2)
        return passes

    def _step_up(self, name: str, steps: int) -> None:
        now, greatest = self._indices.pop(name), self._suitable(name, -1)
        if greatest is not None and now < greatest:
            self._indices[name] = self._suitable(name, min(now + steps, greatest)) or greatest
            self._may_be_lower.add(name)

    def _suitable(self, name: str, start: int) -> int | None:
        """The next candidate that suits the member's other fields. From -1 it is the last."""
        indices = range(len(self._options[name]))
        tried = reversed(indices) if start < 0 else indices[start:]
        return next((index for index in tried if changed_member(self._study, name, self._options[name][index])), None)

    def _lower(self, passes: set[str]) -> bool:
        """Whether any member was lowered."""
        names = [name for name in self._indices if name in self._may_be_lower]
        lowered = False
        while [name for name in names if self._step_down(name, frozenset(passes))]:
            lowered = True
        return lowered

    def _step_down(self, name: str, passes: frozenset[str]) -> bool:
        now, options = self._indices[name], self._options[name]
        start = 0 if options[now].change is Change.PROTECT else max(now - _LOWERED_AT_ONCE, 0)
        found = Search(self._study, self.choices, name, options[start:now], passes).first()
        if found is not None:
            self._indices[name] = start + found
        return found is not None

    def _passing(self) -> set[str]:
        return passing(plan_with(self._study, self.choices))
