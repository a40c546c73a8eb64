"""Short ways to run the product in a test."""

from pathlib import Path

import pytest
from click.testing import CliRunner

import fireclause
from fireclause.cli import main

ROOT = Path(__file__).parents[1]


def one(text, annex=None):
    """The only result of a file's text."""
    (result,) = fireclause.check(text + "\n", annex=annex).results
    return result


def member(fields, rating="R30", before="", annex=None):
    """The result for one member with these fields."""
    return one(f"{before}\nmember M {{\n{fields}\n}}\nrequire {rating} for M", annex)


def value(result, symbol):
    return result.values[symbol].value


def ratio(result, check):
    """The utilisation of one check."""
    (found,) = (entry for entry in result.checks if entry.name == check)
    return found.utilisation


def said(result):
    return " ".join(result.messages)


def refusal(*inputs):
    """The text of the error that these inputs cause."""
    with pytest.raises(fireclause.InputError) as raised:
        fireclause.check(*inputs)
    return str(raised.value)


def command(*words):
    return CliRunner().invoke(main, [str(word) for word in words], catch_exceptions=False)
