"""A rule: a function, the symbols that it needs and gives, when it applies, and where it comes from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, NamedTuple, TypeAlias

from fireclause.engine.citations import Citation, Evidence
from fireclause.symbols import Text

Function: TypeAlias = Callable[..., Any]
Law: TypeAlias = Callable[..., float]
Each: TypeAlias = Sequence[float]  # a parameter that takes one value from each part in the group `over`


class Role(StrEnum):
    VALUE = "value"
    DEFAULT = "default"  # a value that holds where the user states none
    PARAMETER = "parameter"  # a value that the annex sets
    SHOWN = "shown"  # a value that is reported although no check needs it
    SEARCH = "search"  # shown; the greatest value of another symbol at which every binding check holds
    CHECK = "check"  # a utilisation or a truth value that decides the verdict
    ADVICE = "advice"  # the same, but it only warns unless the requirement makes it binding
    PROVISO = (
        "proviso"  # a truth value about the make-up. It can fail an element, but verifies none and steers no search
    )
    LIMIT = "limit"  # a range of validity of the rules that name it
    PREMISE = "premise"  # a range of validity of the whole verification
    WARNING = "warning"
    OBJECTION = "objection"  # inputs that cannot be so, for which the element is not verified
    IDLE = "idle"  # says when inputs cannot matter
    CONDITION = "condition"
    CONFIRM = "confirm"  # a matter of judgement or detailing, left to the engineer
    FOLLOWED = "followed"  # a paragraph without a formula of its own, met by the way the program works


class Condition(NamedTuple):
    """Says when a rule applies. `~condition` is its opposite."""

    rule: "Rule"
    expected: bool = True

    def __invert__(self) -> "Condition":
        return Condition(self.rule, not self.expected)


@dataclass(eq=False)
class Rule:
    symbol: str
    role: Role
    function: Function
    needs: tuple[str, ...]
    id: str
    citation: Citation | None = None
    evidence: Evidence = Evidence.DERIVED
    doc: str = ""
    text: Text | None = None  # what a condition or limit demands, or what a warning says
    when: tuple[Condition, ...] = ()
    valid: tuple["Rule", ...] = ()
    replaces: tuple["Rule", ...] = ()
    over: str = ""
    gathered: frozenset[str] = frozenset()
    variables: tuple[str, ...] = ()
    optional: frozenset[str] = frozenset()  # needs of type `X | None`, which are None where nothing supplies them
    fails: bool = False  # leaving this limit means that no resistance is left
    empirical: bool = False  # its constants carry units, so that it is not consistent in its dimensions
    formula: str = ""  # the source text, where there is no function in a file to read it from
    bounds: tuple[float, float] = field(default=(0, 0))
    words: tuple[str, ...] = ()  # what a parameter may be, where it is no number
    departs_from: Citation | None = None  # the clause whose place a user's rule takes
    displaced: tuple[str, ...] = ()  # what the formula of that clause needs
    quoted: tuple[str, ...] = ()  # the symbols whose values stand in its text

    @property
    def cited(self) -> Citation:
        assert self.citation, "conditions cite nothing"
        return self.citation

    @property
    def unmet(self) -> Text:
        assert self.text, "only limits and premises state a demand"
        return Text(f"not met: {self.text.en}", f"nicht erfüllt: {self.text.de}")


def no_function() -> None:
    """That of a rule whose value the engine supplies, such as a parameter or a search."""
    raise AssertionError("the engine supplies this value")
