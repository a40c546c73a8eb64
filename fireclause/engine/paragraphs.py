"""The paragraphs of a standard that ask something of a design. What becomes of each follows from the rules."""

import re
from collections.abc import Mapping
from functools import cache

from fireclause.engine.citations import Standard
from fireclause.engine.editions import Editions
from fireclause.engine.library import LIBRARY, Paragraphs
from fireclause.engine.rules import Condition
from fireclause.symbols import Text


def register(standard: Standard, subjects: Mapping[str, tuple[str, str]], *when: Condition) -> None:
    """Enters paragraphs by their clause, each with its subject in English and German."""
    named = {f"{standard.name} {clause}": Text(*subject) for clause, subject in subjects.items()}
    LIBRARY.paragraphs.append(Paragraphs(standard, when, named))
    LIBRARY.add_edition(standard)


def subjects(editions: Editions) -> dict[str, Text]:
    """Every paragraph in force, in the order of the standards' numbers."""
    entries = [entry for group in editions.paragraphs() for entry in group.subjects.items()]
    return dict(sorted(entries, key=lambda entry: clause_order(entry[0])))


def clause_order(clause: str) -> list[tuple[int, int, str]]:
    parts = re.findall(r"\d+|[A-Z(]", clause.replace("Annex ", ""))
    return [(1, int(part), "") if part.isdigit() else (0 if part == "(" else 2, 0, part) for part in parts]


@cache
def enclosing(clause: str) -> list[str]:
    """The clause itself, then each that holds it: 4.2.3.3(7), 4.2.3.3, 4.2.3, and so on. E.2 lies in Annex E."""
    found = [clause]
    while (shorter := re.sub(r"\(\w+\)P?$|\.\d+$", "", found[-1])) != found[-1]:
        found.append(shorter)
    if annex := re.fullmatch(r"(.*\d) ([A-Z]{1,2})", found[-1]):
        found.append(f"{annex[1]} Annex {annex[2]}")
    return found


def spelling(clause: str) -> str:
    """A citation without what people write differently: DIN, the edition, spaces, and the P of a principle."""
    return re.sub(r"^din|:\d{4}(-\d\d)?(\+ac:\d{4})?|(?<=\))p$|\s", "", clause.strip().lower())
