"""Structural fire checks by the Eurocodes, with every number traced to its clause.

What this module exports is the public interface. Everything else may change between releases.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from fireclause.dsl.source import Source
from fireclause.errors import FireclauseError, InputError, Refusal
from fireclause.moved import forward_old_imports
from fireclause.result import Check, Outcome, Result, Step, Value, Verdict
from fireclause.version import __version__

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from fireclause.result.schedule import Schedule
    from fireclause.sizing.search import Proposal
    from fireclause.sizing.variants import Comparison

__all__ = [
    "Check",
    "FireclauseError",
    "InputError",
    "Outcome",
    "Result",
    "Step",
    "Value",
    "Verdict",
    "__version__",
    "check",
    "compare",
    "schedule",
    "size",
]

_Input = str | PathLike[str]

forward_old_imports()


def check(
    *inputs: _Input | Iterable[_Input], annex: str | None = None, variant: str | None = None, fast: bool = True
) -> Outcome:
    """Checks files that belong together.

    Each input is a path, the text of a `.fire` file, or a list of these. A string counts as text if it holds a line
    end or a brace, or starts with `require `. `annex` overrides the project's, and `variant` applies one of
    its variants. Without `fast`, every case is computed by itself, which takes longer and gives the same result.
    Raises `InputError` for bad input.
    """
    from fireclause.checking.run import check_sources

    return check_sources(_sources(inputs), annex, variant, fast=fast)


def size(
    *inputs: _Input | Iterable[_Input],
    elements: Sequence[str] = (),
    vary: str | None = None,
    family: str | None = None,
    keep: str | None = None,
    annex: str | None = None,
    variant: str | None = None,
    executor: "Executor | None" = None,
    progress: Callable[[int, int], object] | None = None,
    only_failing: bool = False,
) -> "list[Proposal]":
    """For each member, the least `section`, `protection` or `reinforcement` that meets its requirements in fire.

    `family` is one of steel sections, and `keep` the `width` or `depth` of timber. Each member is one job for the
    executor. `progress` is called with the number of jobs done and of all jobs.
    """
    from fireclause.sizing import search, trials

    study = trials.Study(_opened(inputs), annex, variant, vary, family and family.upper(), keep)
    return search.size(study, elements, executor, progress, only_failing=only_failing)


def schedule(
    *inputs: _Input | Iterable[_Input],
    products: Sequence[str] = (),
    annex: str | None = None,
    variant: str | None = None,
    executor: "Executor | None" = None,
    progress: Callable[[int, int], object] | None = None,
) -> "Schedule":
    """The thinnest protection with which each steel member passes. `products` name insulations and coatings."""
    from fireclause.sizing import scheduling, trials

    return scheduling.schedule(trials.Study(_opened(inputs), annex, variant), products, executor, progress)


def compare(
    *inputs: _Input | Iterable[_Input],
    annex: str | None = None,
    executor: "Executor | None" = None,
    progress: Callable[[int, int], object] | None = None,
) -> "list[Comparison]":
    """The verdict, governing utilisation and mass of the project as it is, and of each `variant` in its files."""
    from fireclause.sizing import trials, variants

    return variants.compare(trials.Study(_opened(inputs), annex), executor, progress)


def _opened(inputs: Iterable[_Input | Iterable[_Input]]) -> tuple[Source, ...]:
    try:
        opened = (Source.open(item) if isinstance(item, Path) else item for item in _sources(inputs))
        return tuple(replace(source, folder=source.folder.absolute()) for source in opened)
    except Refusal as refusal:
        raise InputError([refusal.diagnostic()]) from None


def _sources(inputs: Iterable[_Input | Iterable[_Input]]) -> list[Path | Source]:
    flat = [item for entry in inputs for item in ([entry] if isinstance(entry, str | PathLike) else entry)]
    return [
        Source(f"<text {number}>", item.encode(errors="replace"))
        if isinstance(item, str) and ("\n" in item or "{" in item or item.startswith("require "))
        else Path(item)
        for number, item in enumerate(flat, 1)
    ]
