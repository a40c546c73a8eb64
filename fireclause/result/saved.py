"""A result read back from its JSON file. The file is untrusted: it is only ever data."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from math import isfinite
from os import PathLike
from pathlib import Path

from pydantic import ValidationError

from fireclause.dsl.source import Source
from fireclause.errors import Diagnostic, InputError, Place, Refusal
from fireclause.result import SCHEMA, Outcome, adapter
from fireclause.result.attached import RESULT, attachments_of, is_pdf

MAX_BYTES = 500_000_000


def load(path: str | PathLike[str]) -> Outcome:
    """The result in this JSON file or report, with every reference in it leading somewhere. Raises `InputError`."""
    with at_fault(Path(path)):
        content = Source.open(Path(path), MAX_BYTES).content
        return from_json(attachments_of(content)[RESULT] if is_pdf(content) else content, Path(path).as_posix())


def from_json(content: bytes, name: str) -> Outcome:
    """Raises `Refusal`."""
    return _read(Source(name, content).decoded())


@contextmanager
def at_fault(path: Path) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise InputError([Diagnostic(printable(str(refusal)), refusal.place or Place(path.as_posix()))]) from None


def printable(text: str, width: int = 600) -> str:
    """Text from a file, made fit for one line of a terminal."""
    return "".join(c if c.isprintable() else " " for c in text[:width]) + ("…" if len(text) > width else "")


def _read(text: str) -> Outcome:
    try:
        plain = json.loads(text, parse_constant=_finite, parse_float=_finite, parse_int=_whole, object_pairs_hook=_once)
    except json.JSONDecodeError as error:
        raise _no_result(f"it is not JSON ({error})") from None
    except RecursionError:
        raise _no_result("it is nested too deeply") from None
    if not isinstance(plain, dict) or "schema" not in plain:
        raise _no_result("it has no `schema`; write one with `fireclause check --format json`")
    if plain["schema"] != SCHEMA:
        raise Refusal(f"this result has schema {plain['schema']!r:.40}, and this version reads only schema {SCHEMA}")
    del plain
    try:
        outcome = adapter().validate_json(text, strict=True)
    except ValidationError as error:
        first = error.errors()[0]
        raise _no_result(f"{'.'.join(map(str, first['loc']))}: {first['msg']}") from None
    if fault := next(_loose_ends(outcome), None):
        raise _no_result(fault)
    return outcome


def _no_result(cause: str) -> Refusal:
    return Refusal(f"this is no fireclause result: {cause}")


def _finite(text: str) -> float:
    if not isfinite(number := float(text)):
        raise _no_result(f"`{text[:20]}` is no finite number")
    return number


def _whole(text: str) -> int:
    _finite(text)
    return int(text)


def _once(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """Readers disagree on which of two equal keys holds."""
    if len(found := dict(pairs)) < len(pairs):
        raise _no_result("an object has the same key twice")
    return found


def _loose_ends(outcome: Outcome) -> Iterator[str]:
    if not outcome.results:
        yield "it holds no element"
    for number, step in enumerate(outcome.steps, 1):
        if step.id != number:
            yield f"step {number} has the id {step.id}"
        if not all(0 < used < number for used in (*step.inputs, *step.limits)):
            yield f"step {number} uses a step that does not come before it"
        if step.rule and step.rule not in outcome.rules:
            yield f"the rule of step {number} is not listed"
        if step.symbol not in outcome.symbols:
            yield f"the symbol of step {number} is not listed"
    for result in outcome.results:
        named = [
            *result.steps,
            *(check.step for check in result.checks if check.step is not None),
            *(value.step for value in result.values.values()),
            *(step for entry in result.ledger for step in entry.steps),
        ]
        if not all(0 < step <= len(outcome.steps) for step in named):
            yield f"{result.element} names a step that does not exist"
        if not 0 <= result.not_applicable < len(outcome.exclusions):
            yield f"{result.element} names exclusions that do not exist"
