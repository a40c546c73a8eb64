from pathlib import Path

import click

import fireclause
from fireclause.cli import _options
from fireclause.dsl.writing import write
from fireclause.report import schedule as writers
from fireclause.report.words import Language

_WRITERS = {".xlsx": writers.as_workbook, ".csv": writers.as_csv, ".pdf": writers.as_pdf, ".fire": writers.as_fire}


@click.command()
@_options.files
@click.option(
    "--with",
    "products",
    multiple=True,
    metavar="NAME",
    help="An `insulation` or a `coating`. Of several, each member takes the first that will do.",
)
@click.option(
    "-o",
    "--output",
    "outputs",
    multiple=True,
    type=click.Path(path_type=Path),
    help="Write a .xlsx, .csv or .pdf file, or the choice as a .fire file. It may be repeated.",
)
@_options.language
@_options.jobs
@_options.annex
@_options.variant
def schedule(
    files: tuple[Path, ...],
    products: tuple[str, ...],
    outputs: tuple[Path, ...],
    language: str,
    jobs: int,
    annex: str | None,
    variant: str | None,
) -> None:
    """Find which steel members need protection, and how much.

    Exit status: 0 every steel member passes with it, 1 some does not, 2 bad input.
    """
    if any(output.suffix.lower() not in _WRITERS for output in outputs):
        raise click.BadParameter(f"the name must end in one of {', '.join(_WRITERS)}", param_hint="-o")
    with _options.executor(jobs) as executor:
        found = fireclause.schedule(
            files, products=products, annex=annex, variant=variant, executor=executor, progress=_options.Progress()
        )
    for output in outputs:
        _options.spare_inputs(output, found.inputs)
    say = Language(language)
    click.echo(writers.as_text(found, say))
    if not products and not found.is_complete:
        click.echo("Name an `insulation` or a `coating` with --with.")
    for output in outputs:
        write(output, _WRITERS[output.suffix.lower()](found, say))
        click.echo(f"Wrote {output}")
    raise SystemExit(0 if found.is_complete else 1)
