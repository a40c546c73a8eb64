import os
from pathlib import Path

import click

from fireclause.cli._files import write
from fireclause.errors import FireclauseError

_STARTERS = {path.stem: path for path in sorted((Path(__file__).parent / "_starters").glob("*.fire"))}


@click.command()
@click.argument("kind", type=click.Choice(list(_STARTERS)), default="timber")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="The file to write. Unstated: KIND.fire.")
def init(kind: str, output: Path | None) -> None:
    """Write a small project to start from, of timber unless you say otherwise. It overwrites nothing."""
    path = output or Path(f"{kind}.fire")
    if os.path.lexists(path):
        raise FireclauseError(f"{path} exists already; name another file with -o")
    write(path, _STARTERS[kind].read_bytes())
    click.echo(f"Wrote {path}. Next: fireclause check {path}")
