"""What the user probably meant by a word that is unknown."""

import difflib
import re
from collections.abc import Iterable
from itertools import islice

_MOST_COMPARED = 1500  # names, when the likeliest is looked for
# A synonym counts only where its meaning is among the choices.
SYNONYMS = {
    word: meant
    for meant, words in {
        "member": "beam column joist tie post rafter bauteil balken stütze träger",
        "require": "check verify requirement",
        "connection": "joint",
        "permanent": "dead ständig",
        "imposed": "live variable nutzlast",
        "A": "residential domestic",
        "B": "office",
        "E": "storage",
        "span": "length spannweite länge",
        "section": "size dimensions profile querschnitt",
        "material": "grade class",
        "exposed": "faces sides exposure",
        "protection": "lining insulation cladding",
        "line": "udl uniform",
        "bottom": "unten",
        "top": "oben",
        "left": "links",
        "right": "rechts",
        "round": "circle circular",
        "void": "air cavity",
        "all": "* alle",
    }.items()
    for word in words.split()
}
_RATING = "the rating stands in a line of its own, as in `require R30 for all`"
# By what was expected, and what was written.
ADVICE = {
    ("field", "rating"): _RATING,
    ("field", "fire"): _RATING,
    ("field", "require"): _RATING,
    ("field", "area"): "an area load stands in a block, as in `load dead { area: 3 kN/m2 }`",
    ("field", "height"): "a column takes its `buckling_length`, and a `section` its depth",
    ("field", "load"): "loads stand in the member, as in `load dead { line: 3 kN/m }`",
    ("face", "3"): "name them, as in `bottom, left, right`",
    ("face", "4"): "write `all`",
    ("face", "sides"): "write `left, right`",
}


def closest(word: str, choices: Iterable[str]) -> str | None:
    by_lower = {choice.lower(): choice for choice in islice(choices, _MOST_COMPARED)}
    if SYNONYMS.get(word.lower()) in by_lower.values():
        return SYNONYMS[word.lower()]
    found = difflib.get_close_matches(word[:80].lower(), by_lower, n=1, cutoff=0.6 if len(word) > 3 else 0.5)
    return by_lower[found[0]] if found else None


def _likely(word: str, choices: list[str]) -> list[str]:
    """Several where one is as near as the other, since the wrong one would be accepted: `My` or `Mz` for `M`."""
    stems = (choice for choice in choices if word.lower() in (choice[:-1].lower(), choice[:-2].lower()))
    if len(longer := list(stems)) in (2, 3):
        return longer
    if sized := re.fullmatch(r"(\D+?) ?(\d{2,4})(\D*)", word):
        pattern = re.compile(rf"{re.escape(sized[1])} ?(\d{{2,4}}){re.escape(sized[3])}(/\d+)?", re.IGNORECASE)
        apart = {found[0]: abs(int(found[1]) - int(sized[2])) for found in map(pattern.fullmatch, choices) if found}
        if len(apart) > 1:
            return sorted(apart, key=apart.__getitem__)[:2]
    return [near] if (near := closest(word, choices)) else []


def unknown(what: str, word: str, choices: Iterable[str], otherwise: str = "") -> str:
    """The message for a name that is not among the choices, with its likeliest mend."""
    choices = list(islice(choices, _MOST_COMPARED))
    message = f"unknown {what} `{word[:80]}`"
    if advice := ADVICE.get((what, word.lower())):
        return f"{message}; {advice}"
    if likely := _likely(word, choices):
        return f"{message}; did you mean `{'` or `'.join(likely)}`?"
    if otherwise:
        return f"{message}; {otherwise}"
    return f"{message}; choose from {', '.join(choices)}" if 0 < len(choices) <= 40 else message
