"""The library: all that importing the rules, the kinds and any plug-ins declares."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fireclause.engine.citations import Citation, Standard
from fireclause.engine.rules import Condition, Rule
from fireclause.errors import FireclauseError
from fireclause.symbols import Symbol, Text, typeset_form


class Range(NamedTuple):
    """In the symbol's unit. With `or_zero`, zero stands for a word such as `restrained`."""

    least: float
    most: float
    or_zero: bool = False

    def holds(self, value: float) -> bool:
        return self.least <= value <= self.most or (self.or_zero and value == 0)


class Paragraphs(NamedTuple):
    """Paragraphs that concern an element only where all of `when` holds. `subjects` is keyed by the short citation."""

    standard: Standard
    when: tuple[Condition, ...]
    subjects: dict[str, Text]


class Dataset:
    """A catalogue of named rows, such as strength classes, whose columns are symbols.

    `text` is a header line of symbols, then one line for each name. `common` holds for every row.
    """

    def __init__(self, citation: Citation, text: str, **common: float | str) -> None:
        header, *lines = text.strip().splitlines()
        self.citation = citation
        self.rows: dict[str, dict[str, float | str]] = {
            name: common | dict(zip(header.split()[1:], map(float, cells), strict=True))
            for name, *cells in map(str.split, lines)
        }
        LIBRARY.datasets[str(citation)] = self
        LIBRARY.add_edition(citation.standard)


@dataclass
class Library:
    """It holds every annex and every edition. A `Rulebook` is the part of it that is in force for one project."""

    symbols: dict[str, Symbol] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)
    ranges: dict[str, Range] = field(default_factory=dict)  # by symbol
    paragraphs: list[Paragraphs] = field(default_factory=list)
    datasets: dict[str, Dataset] = field(default_factory=dict)  # by citation
    editions: dict[str, list[str]] = field(default_factory=dict)  # by the standard's name; the default comes first
    amended: dict[tuple[str, str], str] = field(default_factory=dict)  # by name and edition, the edition that it amends
    # The engine does not look into these three, which the layers above it fill and read.
    kinds: dict[str, Any] = field(default_factory=dict)  # by keyword
    figures: list[tuple[tuple[Condition, ...], Callable[..., Any]]] = field(default_factory=list)
    second_opinions: dict[str, Callable[..., Any]] = field(default_factory=dict)  # by the name of the function

    def add_rule(self, rule: Rule) -> None:
        self.rules.append(rule)
        if rule.citation:
            self.add_edition(rule.citation.standard)

    def add_edition(self, standard: Standard, *, as_default: bool = False) -> None:
        if edition := standard.stands_in_for or standard.edition:
            if standard.amends:
                self.amended[standard.name, edition] = standard.amends
            known = self.editions.setdefault(standard.name, [])
            self.editions[standard.name] = list(dict.fromkeys([edition, *known] if as_default else [*known, edition]))

    def name_of(self, standard: Standard) -> str:
        """As an annex names it: with its edition, unless that is the default."""
        is_default = self.editions.get(standard.name, [""])[0] in (standard.edition, standard.stands_in_for or None)
        return standard.name if is_default else str(standard)

    def symbol(self, name: str, named_by: str) -> Symbol:
        """For a name that a plug-in may have got wrong."""
        if name not in self.symbols:
            raise FireclauseError(f"{named_by} names the symbol `{name}`, which is not declared; see `declare`")
        return self.symbols[name]

    def numeric_symbols(self) -> list[str]:
        return [key for key, symbol in self.symbols.items() if symbol.unit]


LIBRARY = Library()


def declare(**symbols: tuple[str, str, str] | tuple[str, str, str, str]) -> None:
    """Each value is (unit, English name, German name), and the typeset form where the name does not give it."""
    for key, (unit, english, german, *typeset) in symbols.items():
        if key in LIBRARY.symbols:
            raise ValueError(f"the symbol {key} is declared twice")
        LIBRARY.symbols[key] = Symbol(unit, Text(english, german), typeset[0] if typeset else typeset_form(key))


declare(
    t=("min", "duration of the fire", "Branddauer"),
    force_size=("-", "size of the forces, to rank load cases", "Größe der Schnittgrößen, zur Reihung der Lastfälle"),
    sound_inputs=("", "inputs that are plausible and clear", "plausible und eindeutige Eingaben"),
    utilisation=("-", "greatest utilisation of the binding checks", "größte Ausnutzung der bindenden Nachweise"),
    resistance_time=("min", "fire resistance reached", "erreichte Feuerwiderstandsdauer", "t_fi,d"),
)
