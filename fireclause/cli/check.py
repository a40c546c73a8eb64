from pathlib import Path

import click

from fireclause.checking.run import check_sources
from fireclause.cli import _options
from fireclause.report.text import summary
from fireclause.result import Verdict


@click.command()
@_options.files
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", help="The form of the output.")
@_options.annex
@click.option("--strict", is_flag=True, help="List the open items of the ledger, and exit with 3 if there are any.")
def check(files: tuple[Path, ...], form: str, annex: str | None, strict: bool) -> None:
    """Check every element against its requirements.

    Exit status: 0 all pass, 1 something fails, 2 bad input, 3 nothing fails but something is not verified.
    """
    outcome = check_sources(files, annex)
    click.echo(outcome.to_json().encode() if form == "json" else summary(outcome, open_items=strict))
    held_open = strict and outcome.verdict is Verdict.PASS and outcome.open_items
    raise SystemExit(_options.EXIT[Verdict.NOT_VERIFIED if held_open else outcome.verdict])
