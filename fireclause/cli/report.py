from pathlib import Path

import click

from fireclause.checking.plan import read_plan
from fireclause.checking.run import run
from fireclause.cli import _options
from fireclause.report.compose import compose
from fireclause.report.drawing.figures import draw
from fireclause.report.drawing.figures.frames import draw_frames
from fireclause.report.drawing.shapes import Figure
from fireclause.report.text import summary


@click.command()
@_options.files
@click.option("-o", "--output", required=True, type=click.Path(path_type=Path), help="A .html, .pdf or .md file.")
@_options.language
@_options.annex
@_options.variant
def report(files: tuple[Path, ...], output: Path, language: str, annex: str | None, variant: str | None) -> None:
    """Write the calculation for a checking engineer.

    The report is written whatever the verdict. The exit status is that of `check`.
    """
    write = _options.report_writer(output)
    figures: list[list[Figure]] = []
    plan = read_plan(files, annex, variant)
    outcome = run(plan, lambda assessment: figures.append(draw(assessment)), _options.Progress())
    write(compose(outcome, language, figures, draw_frames(plan, outcome)))
    click.echo(f"{summary(outcome)}\nWrote {output}")
    raise SystemExit(_options.EXIT[outcome.verdict])
