from pathlib import Path

import click

from fireclause.cli import _options
from fireclause.dsl.formatting import formatted
from fireclause.dsl.source import Source
from fireclause.dsl.writing import write
from fireclause.errors import InputError, Place, Refusal


@click.command()
@_options.files
@click.option("--check", "only_check", is_flag=True, help="Change nothing, and exit with 1 if a file would change.")
def fmt(files: tuple[Path, ...], only_check: bool) -> None:
    """Lay out .fire files, or those in a folder, in one way. Only white space changes."""
    changed: dict[Path, bytes] = {}
    faults = []
    for path in (found for file in files for found in (sorted(file.rglob("*.fire")) if file.is_dir() else [file])):
        try:
            if path.suffix.lower() != ".fire":
                raise Refusal("only .fire files are laid out", Place(path.as_posix()))
            source = Source.open(path)
            if (content := formatted(source)) != source.content:
                changed[path] = content
        except Refusal as refusal:
            faults.append(refusal.diagnostic())
    if faults:
        raise InputError(faults)
    for path, content in changed.items():
        if not only_check:
            write(path, content)
        click.echo(f"{path}: {'would change' if only_check else 'changed'}")
    raise SystemExit(1 if only_check and changed else 0)
