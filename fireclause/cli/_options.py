"""What several commands share."""

import glob
import importlib
import os
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

import click

from fireclause.dsl.source import Source
from fireclause.dsl.writing import write
from fireclause.errors import FireclauseError
from fireclause.result import InputFile, Verdict

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from fireclause.report.document import Document

_WRITERS = {".html": "html", ".pdf": "pdf", ".md": "markdown"}
_PATIENCE = 1.0  # seconds
EXIT = {Verdict.PASS: 0, Verdict.FAIL: 1, Verdict.NOT_VERIFIED: 3}


def expanded(paths: Iterable[Path]) -> Iterator[Path]:
    """With the files that a `*` or a `?` stands for, since the shells of Windows leave that to the program."""
    for path in paths:
        is_pattern = not os.path.lexists(path) and ("*" in str(path) or "?" in str(path))
        matches = glob.glob(str(path).replace("[", "[[]")) if is_pattern else []
        yield from map(Path, sorted(matches)) if matches else [path]


files = click.argument(
    "files", nargs=-1, required=True, type=click.Path(path_type=Path), callback=lambda _, __, ps: tuple(expanded(ps))
)
annex = click.option("--annex", metavar="NAME", help="The national annex, in place of the project's.")
variant = click.option("--variant", metavar="NAME", help="Apply this `variant` of the project.")
jobs = click.option("--jobs", type=click.IntRange(1, 61), default=1, help="The number of processes.")
language = click.option("--language", type=click.Choice(["en", "de"]), default="en", help="That of the text.")


class Progress:
    """A bar that is rewritten in one line. It shows only on a terminal, and once the program has run for a while."""

    def __init__(self) -> None:
        self._next_at = time.monotonic() + max(0, _PATIENCE - time.process_time())
        self._width = 0

    def __call__(self, done: int, total: int) -> None:
        if done == total and self._width:
            click.echo(f"\r{' ' * self._width}\r", err=True, nl=False)
            self._width = 0
        elif done < total and time.monotonic() >= self._next_at and sys.stderr.isatty():
            bar = f"[{'#' * (30 * done // total):30}] {done}/{total}"
            click.echo(f"\r{bar}", err=True, nl=False)
            self._next_at, self._width = time.monotonic() + 0.1, len(bar)


def executor(jobs: int) -> "AbstractContextManager[Executor | None]":
    if jobs == 1:
        return nullcontext()
    from concurrent.futures import ProcessPoolExecutor

    return ProcessPoolExecutor(jobs)


def spare_inputs(output: Path, inputs: list[InputFile]) -> None:
    """Also the files that they name for a variant which is not in force."""
    if not output.exists():
        return
    paths = [Path(file.path) for file in inputs]
    for path in [path for path in paths if path.suffix.lower() == ".fire"]:
        quoted = re.findall(r'"([^"\n]+\.\w+)"', Source.open(path).text())
        paths += [path.parent / name.replace("\\", "/") for name in quoted if not name.startswith(("//", "\\\\"))]
    if any(os.path.exists(path) and output.samefile(path) for path in paths):
        raise FireclauseError(f"{output} is one of the inputs; write the result to another file")


def report_writer(output: Path) -> "Callable[[Document], None]":
    if output.suffix.lower() not in _WRITERS:
        raise click.BadParameter(f"the name must end in one of {', '.join(_WRITERS)}", param_hint="-o")
    writer = importlib.import_module(f"fireclause.report.{_WRITERS[output.suffix.lower()]}")
    return lambda document: write(output, writer.render(document))
