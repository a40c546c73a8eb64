from pathlib import Path

import click
from tabulate import tabulate

import fireclause
from fireclause.cli import _options
from fireclause.report import amounts
from fireclause.sizing.candidates import FAMILIES
from fireclause.sizing.search import VARIED
from fireclause.sizing.variants import Comparison
from fireclause.sizing.wording import as_text


@click.command()
@_options.files
@click.option("-e", "--element", "elements", multiple=True, metavar="NAME", help="Size only this member.")
@click.option(
    "--vary", type=click.Choice(VARIED), help="Unstated: the protection if it has one, or a concrete column's bars."
)
@click.option("--family", type=click.Choice(FAMILIES, case_sensitive=False), help="Unstated: that of the section.")
@click.option("--keep", type=click.Choice(["width", "depth"]), help="Of a timber section.")
@click.option("--only-failing", is_flag=True, help="Leave alone the members that pass.")
@click.option("--compare", is_flag=True, help="Compare the project's variants instead.")
@_options.jobs
@_options.annex
@_options.variant
def size(
    files: tuple[Path, ...],
    elements: tuple[str, ...],
    vary: str | None,
    family: str | None,
    keep: str | None,
    only_failing: bool,
    compare: bool,
    jobs: int,
    annex: str | None,
    variant: str | None,
) -> None:
    """Find the least section, protection or reinforcement that passes in fire, or compare variants.

    Exit status: 0 each member has a proposal, 1 some has none, 2 bad input.
    """
    with _options.executor(jobs) as executor:
        if compare:
            click.echo(_table(fireclause.compare(files, annex=annex, executor=executor, progress=_options.Progress())))
            return
        proposals = fireclause.size(
            files,
            elements=elements,
            vary=vary,
            family=family,
            keep=keep,
            only_failing=only_failing,
            annex=annex,
            variant=variant,
            executor=executor,
            progress=_options.Progress(),
        )
    click.echo(as_text(proposals, variant))
    raise SystemExit(0 if all(proposal.lines for proposal in proposals) else 1)


def _table(comparisons: list[Comparison]) -> str:
    rows, unchecked = [], []
    for each in comparisons:
        name, utilisation = each.variant or "(as it is)", amounts.utilisation(each.utilisation)
        rows.append((name, each.verdict.value, each.governing, utilisation, _mass(each)))
        if each.unchecked:
            unchecked.append(f"{name}: not checked: {', '.join(each.unchecked)}")
    headers = ("variant", "verdict", "governing element", "utilisation", "mass")
    table = tabulate(rows, headers, disable_numparse=True, colalign=("left", "left", "left", "right", "right"))
    return "\n".join([table, "", *unchecked]) if unchecked else table


def _mass(comparison: Comparison) -> str:
    masses = [f"{comparison.mass:.0f} kg"] if comparison.mass else []
    if comparison.mass_per_metre:
        masses.append(f"{comparison.mass_per_metre:.1f} kg/m")
    return " + ".join(masses)
