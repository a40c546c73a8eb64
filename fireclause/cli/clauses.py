from pathlib import Path

import click
from tabulate import tabulate

from fireclause.checking import clauses as register
from fireclause.checking.rulebooks import rulebook
from fireclause.cli import _options
from fireclause.engine.rulebook import Rulebook
from fireclause.engine.rules import Rule
from fireclause.model.project.annex import RECOMMENDED


@click.command()
@click.argument("words", nargs=-1, metavar="[CLAUSE] [FILES]...")
@_options.annex
def clauses(words: tuple[str, ...], annex: str | None) -> None:
    """Print what the rules cover, or the rules of one CLAUSE such as "EN 1995-1-2 4.2.2".

    Under an annex, and without a clause, print what differs from the recommended values. FILES may hold your own.
    """
    files = [word for word in words if word.lower().endswith(".fire")]
    book = rulebook(annex, _options.expanded(map(Path, files)))
    if clause := " ".join(word for word in words if word not in files):
        rules = register.rules_of(book, clause)
        _print_rules(rules, book)
        if not rules:
            click.echo(f"{clause} is not covered.")
    elif book.annex.name != RECOMMENDED:
        _print_differences(book)
    else:
        for standard, rows in register.coverage(book).items():
            table = tabulate([row[:3] for row in rows], (standard, "subject", "status"), disable_numparse=True)
            click.echo(f"{table}\n{register.tally(rows)}\n")


def _print_differences(book: Rulebook) -> None:
    changed, added = register.differences(book, rulebook(RECOMMENDED))
    headers = ("standard", "parameter", "recommended", book.annex.name, "source", "evidence")
    click.echo(tabulate(changed, headers, disable_numparse=True) if changed else "No parameter differs.")
    unconfirmed = [
        f"{s} ({n})" for (n, s), (_, origin) in book.annex.parameters.items() if origin.evidence == "unconfirmed"
    ]
    if unconfirmed:
        click.echo(f"\nUnconfirmed: {', '.join(unconfirmed)}.")
    if added:
        click.echo("\nRules of the annex:\n")
        _print_rules(added, book)


def _print_rules(rules: list[Rule], book: Rulebook) -> None:
    for rule in rules:
        click.echo(rule.citation)
        click.echo("".join(f"  {label + ':':12}{words}\n" for label, words in register.describe(rule, book)))
