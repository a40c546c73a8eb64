"""Holds a result against its input files, where they are present."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace
from itertools import combinations, islice, product
from pathlib import Path, PureWindowsPath
from typing import Any

from fireclause.checking.plan import read_plan
from fireclause.checking.run import check_sources
from fireclause.dsl.source import Source
from fireclause.dsl.syntax import parse_file
from fireclause.errors import FireclauseError, Refusal
from fireclause.model.project.annex import shipped_annexes
from fireclause.result import InputFile, Outcome, Step
from fireclause.verification.findings import Differs, Findings, expect, named, require, same
from fireclause.verification.older import hold_against_new_run, hold_results
from fireclause.version import __version__

_MOST_TRIES = 64


def is_stated(step: Step) -> bool:
    return not step.rule and step.kind != "data"


def _from_files(outcome: Outcome) -> list[Step]:
    """The steps that only the input files can bear out: inputs, and what the project's own annex and rules give."""
    own_annex = outcome.annex not in shipped_annexes()
    return [
        step
        for step in outcome.steps
        if is_stated(step)
        or (step.rule and outcome.rules[step.rule].is_own)
        or (own_annex and step.kind == "parameter")
    ]


def hold_files(outcome: Outcome, folders: list[Path], findings: Findings, bundle: Mapping[str, bytes] | None) -> None:
    """Raises `Differs`."""
    sources: dict[str, Source] = {}
    for file in outcome.inputs:
        present = _present(file, folders)
        if bundle is not None and file.path in bundle:
            present = [Source(file.path, bundle[file.path], bundle=bundle)]
        if matching := [source for source in present if source.sha256 == file.sha256]:
            sources[file.path] = matching[0]
            findings.confirmed["input files, by their hashes"] += 1
        elif present:
            findings.differences.append(f"{file.path}: the file has changed since the result was written")
        else:
            findings.leave(file.path, "the input file is not present")
    stated = _from_files(outcome)
    paths = {file.path for file in outcome.inputs}
    for step in filter(is_stated, stated):
        file_name = step.source.rsplit(":", 2)[0]
        require(
            {file_name, file_name.rpartition("[")[0]} & paths, f"{named(step)}: its source is none of the input files"
        )
    if sources and paths == sources.keys():
        named_first = [sources[file.path] for file in outcome.inputs if not file.attached]
        _read_again(outcome, named_first, stated, findings)
        return
    for step in stated:
        findings.leave(named(step), "an input, taken as recorded")
        if step.kind == "input" and (source := sources.get(step.source.rsplit(":", 2)[0])) and not source.is_table:
            _hold_line(step, source)
    findings.remarks.append("Without the input files, the choice of rules and cases and the ledger are unchecked.")
    if fresh := _run_of_those_at_hand(outcome, list(sources.values())):
        known = len(findings.differences)
        hold_results(outcome, fresh, findings)
        if len(findings.differences) > known:
            findings.remarks.append("The new run had only the files at hand. Bring the others, if they explain it.")
    elif sources:
        findings.remarks.append("The files at hand give no result by themselves, so nothing was run again.")


def _run_of_those_at_hand(outcome: Outcome, at_hand: list[Source]) -> Outcome | None:
    """Of as many as give a result. No file, mark, annex or variant that the result claims keeps them from being run."""
    distinct = list({source.sha256: source for source in reversed(at_hand)}.values())[::-1]
    usable = [source for source in distinct if _is_readable(source)]
    subsets = (subset for size in range(len(usable), 0, -1) for subset in combinations(usable, size))
    for sources in (*islice(subsets, _MOST_TRIES), *([source] for source in usable)):
        for annex, variant in dict.fromkeys(product((outcome.annex, None), (outcome.variant or None, None))):
            with suppress(FireclauseError):
                return check_sources(sources, annex, variant)
    return None


def _is_readable(source: Source) -> bool:
    """Whether a table is one of forces or members shows only beside the other files."""
    with suppress(FireclauseError, Refusal):
        return source.is_table or bool(parse_file(source).blocks)
    return False


def _hold_line(step: Step, source: Source) -> None:
    """What an input quotes must stand where it says. Raises `Differs`."""
    if _is_written(step) and (line := step.source.rsplit(":", 2)[1]).isdecimal():
        quoted = step.note.partition(": ")[2].partition("; ")[0]
        there = "".join(source.text().split("\n")[int(line) - 1 :][:20])
        require(
            "".join(quoted.split()) in "".join(there.split()), f"{named(step)}: it is not what {step.source} states"
        )


def _present(file: InputFile, folders: list[Path]) -> list[Source]:
    if PureWindowsPath(file.path).drive.startswith("\\\\"):
        return []  # a result must not make us call on another machine
    found = []
    for path in dict.fromkeys(folder / name for name in (file.path, Path(file.path).name) for folder in folders):
        try:
            if path.is_file() and path.stat().st_size:  # never a device or a pipe
                found.append((path, replace(Source.open(path), name=file.path)))
        except (OSError, ValueError, Refusal):
            continue
    # A file that only shares the name may be another one.
    exact = {folder / file.path for folder in folders}
    return [source for path, source in found if path in exact or source.sha256 == file.sha256]


def _read_again(outcome: Outcome, sources: list[Source], stated: list[Step], findings: Findings) -> None:
    """Arithmetic cannot show what was left out. A new run can."""
    try:
        fresh = check_sources(sources, outcome.annex, outcome.variant)
    except FireclauseError:
        raise Differs("the input files give no result; `fireclause check` says why") from None
    findings.ran_again = True
    with suppress(FireclauseError):
        if (own := read_plan(sources, None, outcome.variant).setting.book.annex.name) != outcome.annex:
            findings.remarks.append(f"The result is for the annex {outcome.annex}, and the files name {own}.")
    is_ours = outcome.version == __version__
    read: dict[tuple[str, ...], list[Step]] = {}
    for step in _from_files(fresh):
        read.setdefault(_identity(step, is_ours), []).append(step)
    for step in stated:
        there = read.get(_identity(step, is_ours), [])
        if not there and _is_written(step):  # a place that is a little off must not hide another value
            there = [other for key, others in read.items() if key[0] == step.symbol for other in others]
        if any(same(step.value, other.value) and step.table == other.table for other in there):
            findings.confirmed["inputs, against their files"] += 1
        elif is_ours or any(_is_written(other) and step.kind == other.kind for other in there):
            raise Differs(f"{named(step)}: it is not what {step.source} states")
        else:
            findings.leave(named(step), "an input that this version does not use, or derives otherwise")
    if is_ours:
        _compare("result", outcome, fresh)
        findings.is_settled = True
        findings.remarks.append("A new run on the input files gives the same rules, cases, messages and ledger.")
    else:
        hold_against_new_run(outcome, fresh, findings)


def _identity(step: Step, is_ours: bool) -> tuple[str, ...]:
    """Versions may differ in how they name load cases."""
    return (step.symbol, step.source, step.scope, step.kind) if is_ours else (step.symbol, step.source)


def _is_written(step: Step) -> bool:
    """Whether the file states the value itself, as against the program taking it from what the file states."""
    is_field = step.kind == "input" and re.match(r"\w+: ", step.note) and "of rounding size" not in step.note
    return bool(is_field) or step.kind == "given"


def _compare(path: str, recorded: Any, fresh: Any) -> None:
    if recorded == fresh:
        return
    if is_dataclass(recorded) and is_dataclass(fresh):
        for field in fields(recorded):
            _compare(f"{path}.{field.name}", getattr(recorded, field.name), getattr(fresh, field.name))
    elif isinstance(recorded, dict) and isinstance(fresh, dict):
        for key in recorded | fresh:
            _compare(f"{path}.{key}", recorded.get(key), fresh.get(key))
    elif isinstance(recorded, list | tuple) and isinstance(fresh, list | tuple):
        expect(f"by the input files, the length of {path}", len(recorded), len(fresh))
        for index, pair in enumerate(zip(recorded, fresh, strict=True)):
            _compare(f"{path}[{index}]", *pair)
    else:
        expect(f"by the input files, {path}", recorded, fresh)
