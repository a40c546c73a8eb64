from collections.abc import Iterator
from pathlib import Path

import click

from fireclause.dsl.source import Source
from fireclause.report import text
from fireclause.result import Outcome, attached, saved
from fireclause.verification.findings import Findings

FEW = 5


@click.command()
@click.argument("result", type=click.Path(path_type=Path))
@click.option("--all", "everything", is_flag=True, help="Name everything that differs or was not checked.")
def verify(result: Path, everything: bool) -> None:
    """Recompute a result by other means. RESULT is the JSON of `check`, or the PDF of `report`.

    Exit status: 0 no difference was found, 1 something differs, 2 the file is no result.
    """
    outcome, findings = _verified(result)
    for line in (*_lines(findings, None if everything else FEW), *text.extent(outcome)):
        click.echo(saved.printable(line))
    click.echo(_last_line(findings, outcome.verdict.replace("_", " ")))
    raise SystemExit(1 if findings.differences else 0)


def _verified(path: Path) -> tuple[Outcome, Findings]:
    """SymPy is slow to import, and so comes late."""
    with saved.at_fault(path):
        content = Source.open(path, saved.MAX_BYTES).content
        if attached.is_pdf(content):
            from fireclause.verification.reports import verify_report

            return verify_report(content)
        outcome = saved.from_json(content, path.as_posix())
    from fireclause.verification import run

    return outcome, run.verify(outcome, [Path(), path.parent])


def _last_line(findings: Findings, verdict: str) -> str:
    if findings.differences:
        return "Do not rely on this result."
    if findings.is_settled:
        return f"Nothing differs. The result's verdict is: {verdict}."
    reasons = [reason for reason in findings.unchecked if "not present" in reason or "another version" in reason]
    return (
        f"Confirmed only in part, as {(reasons or ['no new run was possible'])[0]}. The recorded verdict is: {verdict}."
    )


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
