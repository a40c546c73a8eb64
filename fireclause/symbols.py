"""The vocabulary: each symbol once, with the unit that rules compute it in and its names."""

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


SYMBOLS: dict[str, Symbol] = {}


def declare(**symbols: tuple[str, str, str] | tuple[str, str, str, str]) -> None:
    """Each value is (unit, English name, German name), and the typeset form where the name does not give it."""
    for key, (unit, english, german, *typeset) in symbols.items():
        if key in SYMBOLS:
            raise ValueError(f"the symbol {key} is declared twice")
        SYMBOLS[key] = Symbol(unit, Text(english, german), typeset[0] if typeset else typeset_form(key))


def numeric_symbols() -> list[str]:
    return [key for key, symbol in SYMBOLS.items() if symbol.unit]


def typeset_form(key: str) -> str:
    letter, *subscripts = key.split("_")
    return f"{letter}_{','.join(subscripts)}" if subscripts else letter


declare(
    t=("min", "duration of the fire", "Branddauer"),
    sound_inputs=("", "inputs that are plausible and clear", "plausible und eindeutige Eingaben"),
    utilisation=("-", "greatest utilisation of the binding checks", "größte Ausnutzung der bindenden Nachweise"),
    resistance_time=("min", "fire resistance reached", "erreichte Feuerwiderstandsdauer", "t_fi,d"),
)
