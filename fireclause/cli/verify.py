from pathlib import Path

import click

from fireclause.dsl.source import Source
from fireclause.result import Outcome, attached, saved
from fireclause.verification.findings import Findings
from fireclause.verification.wording import FEW, as_text


@click.command()
@click.argument("result", type=click.Path(path_type=Path))
@click.option("--all", "everything", is_flag=True, help="Name everything that differs or was not checked.")
def verify(result: Path, everything: bool) -> None:
    """Recompute a result by other means. RESULT is the JSON of `check`, or the PDF of `report`.

    Exit status: 0 no difference was found, 1 something differs, 2 the file is no result.
    """
    outcome, findings = _verified(result)
    click.echo(as_text(outcome, findings, None if everything else FEW))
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
