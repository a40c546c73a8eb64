from collections.abc import Iterator
from pathlib import Path

import click
from tabulate import tabulate

from fireclause.cli import _options
from fireclause.report import amounts
from fireclause.report.document import Block, Document, Heading, Paragraph, Row, Table
from fireclause.report.words import Language
from fireclause.validation import Case, Comparison, compare, every_case
from fireclause.version import __version__

_COLUMNS = ("Quantity", "Printed", "Measured", "Reference", "Ours", "Deviation", "Limit", "Outcome")


@click.command()
@click.argument("words", nargs=-1)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Also write a .html, .pdf or .md file.")
@click.option("--language", type=click.Choice(["en", "de"]), default="en", help="Of that file's headings.")
def validate(words: tuple[str, ...], output: Path | None, language: str) -> None:
    """Run the cases with known answers that ship with the product, or those whose names hold all the WORDS.

    Exit status: 0 each value is within its limit or deviates as its case explains, 1 otherwise.
    """
    write = _options.report_writer(output) if output else None
    cases = [case for case in every_case() if all(word.lower() in _title(case).lower() for word in words)]
    if not cases:
        raise click.BadParameter("no case has such a name", param_hint="WORDS")
    found = []
    progress = _options.Progress()
    for number, case in enumerate(cases, 1):
        found.append(list(compare(case)))
        progress(number, len(cases))
    beyond = [each for comparisons in found for each in comparisons if not each.within]
    unexplained = sum(not each.point.excuse for each in beyond)
    tally = f"{sum(map(len, found))} values in {len(cases)} case{'s' * (len(cases) > 1)}; "
    tally += f"{len(beyond)} beyond the limit, {unexplained} of them unexplained."
    for comparisons in found:
        table = tabulate(map(_cells, comparisons), _COLUMNS, disable_numparse=True, colalign=("left", *["right"] * 6))
        click.echo("\n".join([_title(comparisons[0].case), *_remarks(comparisons), table, ""]))
    click.echo(tally)
    if write:
        write(_document(found, tally, Language(language)))
    raise SystemExit(1 if unexplained else 0)


def _title(case: Case) -> str:
    return f"{case.source}, {case.title}"


def _remarks(comparisons: list[Comparison]) -> list[str]:
    case = comparisons[0].case
    excuses = [
        f"{each.point.quantity}: {each.point.excuse}" for each in comparisons if not each.within and each.point.excuse
    ]
    return [f"Reference: {case.evidence}.", *[f"Assumed: {case.assumed}."] * bool(case.assumed), *excuses]


def _cells(each: Comparison) -> list[str]:
    point = each.point
    values = (
        "" if value is None else amounts.number(value, 5)
        for value in (point.printed, point.measured, point.reference, each.ours)
    )
    deviation = amounts.number(round(each.deviation, 6), 2)
    return [point.quantity, *values, deviation, amounts.number(point.limit, 2), "within" if each.within else "BEYOND"]


def _document(found: list[list[Comparison]], tally: str, say: Language) -> Document:
    def blocks() -> Iterator[Block]:
        for comparisons in found:
            yield Heading(_title(comparisons[0].case))
            yield Paragraph([" ".join(_remarks(comparisons))])
            rows = [
                Row([[name], *([say.decimal(n)] for n in numbers), [say(outcome)]])
                for name, *numbers, outcome in map(_cells, comparisons)
            ]
            yield Table([(name, 26 if name == "Quantity" else 11) for name in _COLUMNS], rows)

    sources = dict.fromkeys(comparisons[0].case.source for comparisons in found)
    by_source = [
        [each for comparisons in found for each in comparisons if each.case.source == source] for source in sources
    ]
    rows = [
        Row([[all_[0].case.source], [str(len(all_))], [str(sum(not each.within for each in all_))]])
        for all_ in by_source
    ]
    summary = Table([("Source", 60), ("Values", 20), ("Beyond the limit", 20)], rows)
    return Document(
        say("Validation"), f"fireclause {__version__}", say, {}, [tally], Table([], []), [summary, *blocks()], []
    )
