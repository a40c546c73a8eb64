"""The paragraphs of a standard that ask something of a design. What becomes of each follows from the rules."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fireclause.engine.citations import Standard
from fireclause.engine.rules import Condition
from fireclause.symbols import Text


class Paragraphs(NamedTuple):
    """Paragraphs that concern an element only where all of `when` holds. `subjects` is keyed by the short citation."""

    when: tuple[Condition, ...]
    subjects: dict[str, Text]


REGISTER: dict[str, list[Paragraphs]] = {}


def register(standard: Standard, subjects: Mapping[str, tuple[str, str]], *when: Condition) -> None:
    """Enters paragraphs by their clause, each with its subject in English and German."""
    named = {f"{standard.name} {clause}": Text(*subject) for clause, subject in subjects.items()}
    REGISTER.setdefault(standard.name, []).append(Paragraphs(when, named))


def subjects() -> dict[str, Text]:
    """Every paragraph, in the order of the standards' numbers."""
    entries = [entry for groups in REGISTER.values() for group in groups for entry in group.subjects.items()]
    return dict(sorted(entries, key=lambda entry: clause_order(entry[0])))


def clause_order(clause: str) -> list[tuple[int, int, str]]:
    parts = re.findall(r"\d+|[A-Z(]", clause.replace("Annex ", ""))
    return [(1, int(part), "") if part.isdigit() else (0 if part == "(" else 2, 0, part) for part in parts]


def enclosing(clause: str) -> Iterator[str]:
    """The clause itself, then each that holds it: 4.2.3.3(7), 4.2.3.3, 4.2.3, and so on. E.2 lies in Annex E."""
    while True:
        yield clause
        shorter = re.sub(r"\(\w+\)P?$|\.\d+$", "", clause)
        if shorter == clause:
            break
        clause = shorter
    if annex := re.fullmatch(r"(.*\d) ([A-Z]{1,2})", clause):
        yield f"{annex[1]} Annex {annex[2]}"


def spelling(clause: str) -> str:
    """A citation without what people write differently: DIN, the edition, spaces, and the P of a principle."""
    return re.sub(r"^din|:\d{4}(-\d\d)?(\+ac:\d{4})?|(?<=\))p$|\s", "", clause.strip().lower())
