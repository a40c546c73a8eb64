"""What a verification finds."""

from collections import Counter
from dataclasses import dataclass, field
from math import isclose

from fireclause.result import Step

RELATIVE, ABSOLUTE = 1e-9, 1e-10
# What a formula raises where its inputs give no value.
NO_VALUE = (ArithmeticError, LookupError, TypeError, ValueError)


class Differs(Exception):
    """The result says something that is not so."""


class Revised(Differs):
    """The installed rule or value is another than the recorded one. Between two versions that may well be so."""

    def __init__(self, message: str, *, may_change_values: bool) -> None:
        super().__init__(message)
        self.may_change_values = may_change_values


class NotRecomputable(Exception):
    """Neither confirmed nor refuted. The message says why."""


@dataclass
class Findings:
    differences: list[str] = field(default_factory=list)
    confirmed: Counter[str] = field(default_factory=Counter)
    unchecked: dict[str, list[str]] = field(default_factory=dict)  # what was left out, by reason
    remarks: list[str] = field(default_factory=list)
    revised: dict[str, str] = field(default_factory=dict)  # by rule, what has changed since the result's version
    ran_again: bool = False  # whether a new run on the input files was compared
    is_settled: bool = False  # that run gave all of the result, also what no second method could

    def leave(self, what: str, reason: str) -> None:
        self.unchecked.setdefault(reason, []).append(what)


def named(step: Step) -> str:
    return f"step {step.id} ({step.symbol})"


def same(one: object, other: object) -> bool:
    if isinstance(one, bool) or isinstance(other, bool):
        return one is other
    if isinstance(one, int | float) and isinstance(other, int | float):
        return isclose(one, other, rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    return one == other


def expect(what: str, recorded: object, expected: object) -> None:
    if not same(recorded, expected):
        raise Differs(f"{what} is recorded as {_shown(recorded)}, but should be {_shown(expected)}")


def require(holds: object, otherwise: str) -> None:
    if not holds:
        raise Differs(otherwise)


def _shown(value: object) -> str:
    return f"{value:.12g}" if type(value) in (int, float) else f"`{value!s:.200}`"
