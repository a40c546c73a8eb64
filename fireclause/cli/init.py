import os
from pathlib import Path

import click

from fireclause.cli import _options
from fireclause.dsl.writing import write
from fireclause.errors import FireclauseError
from fireclause.starters import STARTERS


@click.command()
@click.argument("words", nargs=-1, metavar=f"[{'|'.join(STARTERS)}]")
@click.option("--from", "from_tables", is_flag=True, help="Write the file that the tables named after it need.")
@click.option("-o", "--output", type=click.Path(path_type=Path), help="The file to write. Unstated: KIND.fire.")
def init(words: tuple[str, ...], from_tables: bool, output: Path | None) -> None:
    """Write a small project to start from, of timber unless you say otherwise. It overwrites nothing."""
    if from_tables and not words:
        raise click.UsageError("name the tables, as in `init --from forces.xlsx`")
    if not from_tables and (len(words) > 1 or not set(words) <= STARTERS.keys()):
        raise click.UsageError(f"choose one of {', '.join(STARTERS)}, or write `--from` before tables")
    kind = "project" if from_tables else words[0] if words else "timber"
    path = output or Path(f"{kind}.fire")
    if os.path.lexists(path):
        raise FireclauseError(f"{path} exists already; name another file with -o")
    if from_tables:
        from fireclause.checking.inputs.starting import starter_for

        write(path, starter_for(list(_options.expanded(map(Path, words))), path).encode())
    else:
        write(path, STARTERS[kind].read_bytes())
    click.echo(f"Wrote {path}. Next: fireclause check {path}")
