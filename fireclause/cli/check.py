from pathlib import Path

import click

from fireclause.checking.run import check_sources
from fireclause.cli import _options
from fireclause.report.text import summary


@click.command()
@_options.files
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", help="The form of the output.")
@_options.annex
def check(files: tuple[Path, ...], form: str, annex: str | None) -> None:
    """Check every element against its requirements.

    Exit status: 0 all pass, 1 something fails, 2 bad input, 3 nothing fails but something is not verified.
    """
    outcome = check_sources(files, annex)
    click.echo(outcome.to_json().encode() if form == "json" else summary(outcome))
    raise SystemExit(_options.EXIT[outcome.verdict])
