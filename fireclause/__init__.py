"""Structural fire checks by the Eurocodes, with every number traced to its clause.

What this module exports is the public interface. Everything else may change between releases.
"""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from fireclause.dsl.source import Source
from fireclause.errors import FireclauseError, InputError
from fireclause.result import Check, Outcome, Result, Step, Value, Verdict
from fireclause.version import __version__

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
]

_Input = str | PathLike[str]


def check(*inputs: _Input | Iterable[_Input], annex: str | None = None) -> Outcome:
    """Checks files that belong together.

    Each input is a path, the text of a `.fire` file, or a list of these. A string counts as text if it holds a line
    end or a brace, or starts with `require `. `annex` overrides the project's. Raises `InputError` for bad input.
    """
    from fireclause.checking.run import check_sources

    return check_sources(_sources(inputs), annex)


def _sources(inputs: Iterable[_Input | Iterable[_Input]]) -> list[Path | Source]:
    flat = [item for entry in inputs for item in ([entry] if isinstance(entry, str | PathLike) else entry)]
    return [
        Source(f"<text {number}>", item.encode(errors="replace"))
        if isinstance(item, str) and ("\n" in item or "{" in item or item.startswith("require "))
        else Path(item)
        for number, item in enumerate(flat, 1)
    ]
