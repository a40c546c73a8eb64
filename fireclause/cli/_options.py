"""What several commands share."""

import importlib
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from fireclause.errors import FireclauseError
from fireclause.files import write
from fireclause.result import InputFile, Verdict

if TYPE_CHECKING:
    from fireclause.report.document import Document

_WRITERS = {".html": "html", ".pdf": "pdf", ".md": "markdown"}
EXIT = {Verdict.PASS: 0, Verdict.FAIL: 1, Verdict.NOT_VERIFIED: 3}

files = click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
annex = click.option("--annex", metavar="NAME", help="The national annex, in place of the project's.")
variant = click.option("--variant", metavar="NAME", help="Apply this `variant` of the project.")


def progress(done: int, total: int) -> None:
    """One line that is rewritten, and only on a terminal."""
    if sys.stderr.isatty() and done * 100 // total != (done - 1) * 100 // total:
        bar = f"[{'#' * (30 * done // total):30}] {done}/{total}"
        click.echo(f"\r{bar}" if done < total else f"\r{' ' * len(bar)}\r", err=True, nl=False)


def spare_inputs(output: Path, inputs: list[InputFile]) -> None:
    if output.exists() and any(output.samefile(file.path) for file in inputs):
        raise FireclauseError(f"{output} is one of the inputs; write the result to another file")


def report_writer(output: Path) -> "Callable[[Document], None]":
    if output.suffix.lower() not in _WRITERS:
        raise click.BadParameter(f"the name must end in one of {', '.join(_WRITERS)}", param_hint="-o")
    writer = importlib.import_module(f"fireclause.report.{_WRITERS[output.suffix.lower()]}")
    return lambda document: write(output, writer.render(document))
