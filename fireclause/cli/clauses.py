import click
from tabulate import tabulate

from fireclause.checking import clauses as register
from fireclause.checking.plan import rulebook
from fireclause.cli import _options


@click.command()
@click.argument("clause", required=False)
@_options.annex
def clauses(clause: str | None, annex: str | None) -> None:
    """Print what the rules cover, or the rules of one CLAUSE such as "EN 1995-1-2 4.2.2"."""
    book = rulebook(annex or "EN")
    if clause is None:
        for standard, rows in register.coverage(book).items():
            table = tabulate([row[:3] for row in rows], (standard, "subject", "status"), disable_numparse=True)
            click.echo(f"{table}\n{register.tally(rows)}\n")
        return
    rules = register.rules_of(book, clause)
    for rule in rules:
        click.echo(rule.citation)
        click.echo("".join(f"  {label + ':':12}{words}\n" for label, words in register.describe(rule, book)))
    if not rules:
        click.echo(f"{clause} is not covered.")
