from collections.abc import Iterator
from pathlib import Path

import click

from fireclause.report import text
from fireclause.result import saved
from fireclause.verification.findings import Findings

FEW = 5


@click.command()
@click.argument("result", type=click.Path(path_type=Path))
@click.option("--all", "everything", is_flag=True, help="Name everything that differs or was not checked.")
def verify(result: Path, everything: bool) -> None:
    """Recompute a result of `check --format json` by other means.

    Exit status: 0 nothing differs, 1 something differs, 2 the file is no result.
    """
    outcome = saved.load(result)
    from fireclause.verification import run  # SymPy is slow to import

    findings = run.verify(outcome, [Path(), result.parent])
    for line in _lines(findings, None if everything else FEW):
        click.echo(saved.printable(line))
    for line in text.extent(outcome):
        click.echo(saved.printable(line))
    if not findings.differences:
        extent = " in what could be checked" if findings.unchecked else ""
        click.echo(f"Nothing differs{extent}. The result's verdict is: {outcome.verdict.replace('_', ' ')}.")
    raise SystemExit(1 if findings.differences else 0)


def _lines(findings: Findings, most: int | None) -> Iterator[str]:
    if findings.differences:
        yield f"Differs ({len(findings.differences)}):"
        yield from _some(findings.differences, most)
    else:
        yield "Confirmed:"
        yield from (f"{count:7} {what}" for what, count in findings.confirmed.items())
    if findings.revised:
        yield f"Corrected or reworded since the result's version ({len(findings.revised)}):"
        yield from (f"  {rule}: {change}" for rule, change in findings.revised.items())
    for reason, names in findings.unchecked.items():
        yield f"Not checked ({len(names)}), {reason}:"
        yield from _some(names, most)
    yield from findings.remarks


def _some(items: list[str], most: int | None) -> Iterator[str]:
    yield from (f"  {item}" for item in items[:most])
    if most and len(items) > most:
        yield f"  and {len(items) - most} more, which --all names"
