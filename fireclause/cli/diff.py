from pathlib import Path

import click

from fireclause.report import diff as comparison
from fireclause.result import saved


@click.command()
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
def diff(old: Path, new: Path) -> None:
    """Show what changed between two JSON results: inputs, then the verdicts and utilisations that moved."""
    for line in comparison.diff(saved.load(old), saved.load(new)).split("\n"):
        click.echo(saved.printable(line, width=len(line)))
