from pathlib import Path

import click

from fireclause.checking.plan import read_plan
from fireclause.checking.run import run
from fireclause.cli import _options
from fireclause.report import publishing
from fireclause.report.compose import DETAILS, Request
from fireclause.report.text import summary
from fireclause.report.words import Language
from fireclause.result import InputFile, saved


@click.command()
@_options.files
@click.option("-o", "--output", required=True, type=click.Path(path_type=Path), help="A .html, .pdf or .md file.")
@click.option("--detail", type=click.Choice(DETAILS), default="standard", help="How much is derived.")
@click.option("-e", "--element", "elements", multiple=True, metavar="NAME", help="Only this element or frame.")
@click.option("--against", type=click.Path(path_type=Path), help="Mark what has changed since this result or PDF.")
@click.option("--no-attachments", is_flag=True, help="Leave the input files and the result out of a PDF.")
@_options.language
@_options.annex
@_options.variant
@_options.jobs
def report(
    files: tuple[Path, ...],
    output: Path,
    detail: str,
    elements: tuple[str, ...],
    against: Path | None,
    no_attachments: bool,
    language: str,
    annex: str | None,
    variant: str | None,
    jobs: int,
) -> None:
    """Write the calculation for a checking engineer.

    The report is written whatever the verdict. The exit status is that of `check`.
    """
    write = _options.report_writer(output)
    plan, previous = read_plan(files, annex, variant), saved.load(against) if against else None
    _options.spare_inputs(output, [*plan.inputs, *([InputFile(str(against), "")] if against else [])])
    with _options.executor(jobs) as executor:
        outcome = run(plan.in_parallel(executor), progress=_options.Progress())
    request = Request(language, detail, elements)
    document = publishing.publish(plan, outcome, request, previous)
    if output.suffix.lower() == ".pdf" and not no_attachments:
        document = document._replace(attachments=publishing.attachments(plan, outcome, request, previous))
    write(document)
    click.echo(f"{summary(outcome, say=Language(language))}\nWrote {output}")
    raise SystemExit(_options.EXIT[outcome.verdict])
