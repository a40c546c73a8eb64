from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import click

from fireclause.checking.plan import Plan, read_plan
from fireclause.checking.run import run
from fireclause.cli import _options, _watching
from fireclause.dsl.writing import write
from fireclause.report import sheets
from fireclause.report.text import summary
from fireclause.report.words import Language
from fireclause.result import Outcome, Verdict, json_bytes

_SUFFIXES = {".txt": "text", ".json": "json", ".csv": "csv", ".xlsx": "xlsx"}


@click.command()
@_options.files
@click.option(
    "--format", "form", type=click.Choice(["text", "json", "csv"]), default="text", help="Of what is printed."
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Also write a .xlsx, .csv, .json or .txt file.")
@_options.language
@_options.annex
@_options.variant
@click.option(
    "--strict", is_flag=True, help="List the open items; exit with 3 if there are any, or an element is not checked."
)
@click.option(
    "--plain", is_flag=True, help="Compute every load case by itself. It is slower, and gives the same result."
)
@click.option("--reactions", is_flag=True, help="Add the reactions of the supports to the text.")
@_options.jobs
@click.option("--watch", is_flag=True, help="Check again whenever a file is saved.")
def check(
    files: tuple[Path, ...],
    form: str,
    output: Path | None,
    language: str,
    annex: str | None,
    variant: str | None,
    strict: bool,
    plain: bool,
    reactions: bool,
    jobs: int,
    watch: bool,
) -> None:
    """Check every element against its requirements. FILES are .fire files, tables and SAF workbooks.

    Exit status: 0 all pass, 1 something fails, 2 bad input, 3 nothing fails but something is not verified,
    70 an internal error.
    """
    if output and output.suffix.lower() not in _SUFFIXES:
        raise click.BadParameter(f"the name must end in one of {', '.join(_SUFFIXES)}", param_hint="-o")

    def once(note_inputs: Callable[[Iterable[str]], object]) -> int:
        plan = read_plan(files, annex, variant, fast=not plain)
        note_inputs(file.path for file in plan.inputs)
        as_text = partial(summary, open_items=strict, with_reactions=reactions, say=Language(language))
        with _options.executor(jobs) as executor:
            return _check(plan.in_parallel(executor), form, output, strict, as_text)

    if watch:
        _watching.watch(files, once)
    else:
        raise SystemExit(once(list))


def _check(plan: Plan, form: str, output: Path | None, strict: bool, as_text: Callable[[Outcome], str]) -> int:
    """Returns the exit status."""
    if output:
        _options.spare_inputs(output, plan.inputs)
    outcome = run(plan, progress=_options.Progress())
    click.get_current_context().meta["to the end"] = plan, outcome  # freeing a large one takes a second
    if output:
        written = _rendered(outcome, _SUFFIXES[output.suffix.lower()], as_text)
        # The mark tells a spreadsheet that the text is UTF-8.
        encoding = "utf-8-sig" if output.suffix.lower() == ".csv" else "utf-8"
        write(output, written if isinstance(written, bytes) else written.encode(encoding))
    click.echo(_rendered(outcome, form, as_text), nl=False)
    click.echo(nl=form != "csv")  # by itself, since adding it would copy a large result
    if form == "csv":
        click.echo("".join(f"warning: {note.en}\n" for note in outcome.warnings), err=True, nl=False)
    held_open = strict and outcome.verdict is Verdict.PASS and (outcome.open_items or outcome.overlooked)
    return _options.EXIT[Verdict.NOT_VERIFIED if held_open else outcome.verdict]


def _rendered(outcome: Outcome, form: str, as_text: Callable[[Outcome], str]) -> str | bytes:
    if form == "json":
        return json_bytes(outcome)
    if form == "text":
        return as_text(outcome)
    return sheets.as_csv(outcome) if form == "csv" else sheets.as_workbook(outcome)
