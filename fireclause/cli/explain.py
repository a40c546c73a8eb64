from pathlib import Path

import click

from fireclause.checking.plan import read_plan
from fireclause.checking.run import run
from fireclause.cli import _options
from fireclause.report import explain as derivation
from fireclause.report.words import Language


@click.command()
@_options.files
@click.argument("target")
@_options.language
@_options.annex
@_options.variant
def explain(files: tuple[Path, ...], target: str, language: str, annex: str | None, variant: str | None) -> None:
    """Print how a value came about, down to the lines of your files.

    TARGET is B1.d_ef, B1/R60.d_ef for one requirement, or B1 for the governing check.
    """
    outcome = run(read_plan(files, annex, variant), progress=_options.Progress())
    click.echo(derivation.explain(outcome, target, Language(language)))
