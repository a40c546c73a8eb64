"""What a check returns. The JSON form has the same fields, and leaves out those that have their default."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache
from typing import TYPE_CHECKING, TypeAlias

if TYPE_CHECKING:
    from pydantic import TypeAdapter

SCHEMA = 1
NO_TIME = "no resistance time is found"  # in the warning that says why a result has none
Scalar: TypeAlias = bool | float | str


class Verdict(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    NOT_VERIFIED = "not_verified"


@dataclass(slots=True)
class Lookup:
    """A table. Each row holds its keys, then its value. A curve is interpolated, and may hold its end values."""

    rows: list[list[Scalar]]
    curve: bool = False
    below: bool = False
    above: bool = False


@dataclass(slots=True)
class Step:
    """One value and where it comes from.

    `kind` is input, given, data, parameter, default, formula, law, limit or search. A law is a function, and has no
    value. `formula` is the branch that was taken, and `condition` what led to it.
    """

    id: int
    symbol: str
    value: Scalar | None
    unit: str
    source: str
    formula: str | None
    inputs: list[int]
    kind: str
    scope: str = ""
    condition: str = ""
    limits: tuple[int, ...] = ()
    rule: str = ""
    note: str = ""
    evidence: str | None = None
    table: Lookup | None = None


@dataclass(slots=True)
class Check:
    """A check in its worst case. `step` is None where it could not be computed."""

    name: str
    clause: str
    binding: bool
    utilisation: float | None
    step: int | None
    verdict: Verdict
    case: str = ""


@dataclass(slots=True)
class Value:
    value: Scalar
    unit: str
    step: int


@dataclass(slots=True)
class Note:
    """A message in both languages. `kind` is reason, warning, departure, or unused for a field that cannot matter."""

    kind: str
    en: str
    de: str


class Status(StrEnum):
    APPLIED = "applied"
    NOT_APPLICABLE = "not_applicable"
    TO_CONFIRM = "to_confirm"
    CONFIRMED = "confirmed"
    NOT_COVERED = "not_covered"


@dataclass(slots=True)
class Entry:
    """A paragraph in an element's ledger. `en` and `de` say how it is met, or what is open; `by` who closed it."""

    clause: str
    status: Status
    steps: tuple[int, ...] = ()
    en: str = ""
    de: str = ""
    by: str = ""
    note: str = ""
    place: str = ""

    @property
    def open(self) -> bool:
        return self.status in (Status.TO_CONFIRM, Status.NOT_COVERED)


@dataclass(slots=True)
class Exclusion:
    """Paragraphs that are not applicable, for one reason."""

    en: str
    de: str
    clauses: list[str]


@dataclass(slots=True)
class Result:
    """One element under one requirement.

    The paragraphs that `ledger` lacks are not applicable: see `Outcome.exclusions[not_applicable]`.
    """

    element: str
    requirement: str
    verdict: Verdict
    utilisation: float | None
    resistance_time: float | None
    checks: list[Check]
    values: dict[str, Value]
    messages: list[str]
    kind: str
    place: str
    steps: list[int]
    ledger: list[Entry]
    not_applicable: int
    fire: str = ""
    sources: tuple[str, ...] = ()
    governing: str = ""
    case: str = ""
    cases: tuple[str, ...] = ()
    holds_until: float | None = None
    notes: list[Note] = field(default_factory=list)
    title: str = ""

    @property
    def open_count(self) -> int:
        return sum(entry.open for entry in self.ledger)


@dataclass(slots=True)
class Unselected:
    """An element that has no result. `source` is that of the `require nothing` that covers it, if any does."""

    element: str
    source: str = ""


@dataclass(slots=True)
class Force:
    """In N to the right and upwards, and in Nmm anticlockwise."""

    x: float = 0.0
    y: float = 0.0
    moment: float = 0.0


@dataclass(slots=True)
class AppliedLoad:
    """A characteristic load at a point, in mm. With an `end` it is one per mm, and varies linearly up to there."""

    action: str
    start: tuple[float, float]
    force: Force
    end: tuple[float, float] | None = None
    force_at_end: Force | None = None


@dataclass(slots=True)
class Support:
    """Its reactions under all loads of each action, and the extremes of each component over all patterns in fire."""

    name: str
    at: tuple[float, float]
    by_action: dict[str, Force]
    least_in_fire: Force
    most_in_fire: Force


@dataclass(slots=True)
class Snapshot:
    """A frame in equilibrium: how far each node has moved, in mm, and the reactions by node."""

    minutes: float
    shifts: list[tuple[float, float]]
    reactions: dict[int, Force]


@dataclass(slots=True)
class Course:
    """The run of a nonlinear analysis that decides. `points` are the unloaded nodes, and `loads` go by node."""

    case: str
    ending: str
    points: list[tuple[float, float]]
    loads: dict[int, Force]
    snapshots: list[Snapshot]


@dataclass(slots=True)
class Statics:
    """Of one beam, or of one frame under one requirement."""

    name: str
    supports: list[Support]
    loads: list[AppliedLoad]
    requirement: str = ""
    course: Course | None = None


@dataclass(slots=True)
class InputFile:
    """`attached` marks a file that another one names."""

    path: str
    sha256: str
    attached: bool = False


@dataclass(slots=True)
class RuleRecord:
    """A rule that some step used. `formula` holds all of its branches."""

    symbol: str
    role: str
    source: str
    clause: str
    evidence: str
    doc: str = ""
    formula: str = ""
    variables: tuple[str, ...] = ()
    gathered: tuple[str, ...] = ()
    tables: dict[str, Lookup] = field(default_factory=dict)

    @property
    def is_own(self) -> bool:
        """Whether it is a `rule` in the input files."""
        return self.source.startswith("Own rule: ")


@dataclass(slots=True)
class SymbolRecord:
    unit: str
    en: str
    de: str
    typeset: str


@dataclass(slots=True)
class StandardRecord:
    edition: str
    en: str
    de: str
    evidence: str


@dataclass(slots=True)
class Outcome:
    """Everything that one run found. Step `n` is `steps[n - 1]`."""

    schema: int
    verdict: Verdict
    version: str
    project: str
    annex: str
    inputs: list[InputFile]
    warnings: list[Note]
    results: list[Result]
    steps: list[Step]
    rules: dict[str, RuleRecord]
    symbols: dict[str, SymbolRecord]
    standards: dict[str, StandardRecord]
    register: dict[str, tuple[str, str]]  # each paragraph's subject, in English and German
    exclusions: list[list[Exclusion]]
    variant: str = ""
    unselected: list[Unselected] = field(default_factory=list)
    editions: dict[str, str] = field(default_factory=dict)  # by standard, where the project chose another one
    statics: list[Statics] = field(default_factory=list)
    cover: dict[str, str] = field(default_factory=dict)  # the project's number, client and the like
    written: dict[str, list[str]] = field(default_factory=dict)  # by block, its entries, with all that it inherits

    @property
    def overlooked(self) -> list[str]:
        """The elements that no requirement selects, not even `require nothing`."""
        return [each.element for each in self.unselected if not each.source]

    @property
    def open_items(self) -> list[tuple[str, Entry]]:
        """What is still to confirm or not covered, once for each element and wording."""
        found = {(r.element, e.clause, e.en): e for r in self.results for e in r.ledger if e.open}
        return [(element, entry) for (element, _, _), entry in found.items()]

    def to_json(self) -> str:
        """Strict JSON. The same input gives the same text."""
        return json_bytes(self).decode()


def json_bytes(outcome: Outcome) -> bytes:
    return adapter().dump_json(outcome, exclude_defaults=True)


@cache
def adapter() -> "TypeAdapter[Outcome]":
    from pydantic import TypeAdapter

    return TypeAdapter(Outcome)
