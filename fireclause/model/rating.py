"""A rating such as R30, F90-B or hochfeuerhemmend."""

import re
from math import inf
from typing import NamedTuple

from fireclause.dsl.suggestions import unknown
from fireclause.dsl.syntax import Value, unquoted
from fireclause.errors import Refusal

SHORTEST, LONGEST = 15, 240
# The kinds of construction in German building law, from the least combustible.
CONSTRUCTIONS = {"non_combustible": 1.0, "non_combustible_structure": 2.0, "encapsulated": 3.0, "combustible": 4.0}
COMBUSTIBLE = CONSTRUCTIONS["combustible"]
LEGAL_TERMS = {"feuerhemmend": (30, 4.0), "hochfeuerhemmend": (60, 3.0), "feuerbeständig": (90, 2.0)}
_SUFFIXES = {"A": 1.0, "AB": 2.0}


class Rating(NamedTuple):
    label: str
    minutes: float
    construction: float = COMBUSTIBLE  # the last kind that it allows
    criteria: str = "F"  # R, E, EI, RE or REI; F asks for whatever the element does


BURNOUT = Rating("burnout", inf)
NOTHING = Rating("nothing", 0)  # the elements are left unchecked on purpose
CODE = Rating("code", 0)  # it stands for the ratings that the building code gives


def read_rating(written: Value) -> Rating:
    word = unquoted(written.text).lower().replace("ae", "ä")
    if named := next((rating for rating in (BURNOUT, NOTHING, CODE) if rating.label == word), None):
        return named
    if word in LEGAL_TERMS:
        return Rating(word, *LEGAL_TERMS[word])
    found = re.fullmatch(r"(REI|RE|EI|[REF])[ -]?(\d{1,9})(?:\s?[-–]?\s?(AB|A|B))?", word.upper())
    if not found or (found[1] != "F" and found[3]):
        if minutes := re.fullmatch(r"(\d+) ?(min\w*)?", word):
            raise Refusal(f"write the rating as `R{minutes[1]}`", written.place)
        choices = ["R30", "R60", "R90", "EI30", "REI30", "F30", "F90-B", "burnout", "nothing", "code", *LEGAL_TERMS]
        raise Refusal(unknown("rating", written.text, choices), written.place)
    if not SHORTEST <= (length := int(found[2])) <= LONGEST:
        raise Refusal(f"ratings run from R{SHORTEST} to R{LONGEST}", written.place)
    label = f"{found[1]}{length}{'-' + found[3] if found[3] else ''}"
    return Rating(label, length, _SUFFIXES.get(found[3], COMBUSTIBLE), found[1])
