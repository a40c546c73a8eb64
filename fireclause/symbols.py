"""Words in both languages, and what is said of a symbol: its unit and its names."""

from typing import NamedTuple


class Text(NamedTuple):
    """The same words in English and German."""

    en: str
    de: str


class Symbol(NamedTuple):
    """`unit` is "-" for a plain number, and "" for a word or a truth value.

    `typeset` is a letter or word, then `_` and its subscripts: `lambda_rel,y`. Greek letters go by their names.
    """

    unit: str
    name: Text
    typeset: str


def typeset_form(key: str) -> str:
    letter, *subscripts = key.split("_")
    return f"{letter}_{','.join(subscripts)}" if subscripts else letter
