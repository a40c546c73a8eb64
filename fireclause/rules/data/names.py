"""The grades of the catalogues, by the names that people write."""

import re
from functools import cache

from fireclause.engine.library import LIBRARY, Dataset

# The quality and delivery letters of a steel grade do not change its strength.
_STEEL_SUFFIX = re.compile(r"(?<=^s\d{3})(j[r02]|k2|[nm]l?)?h?(\+(n|m|ar))?$")
# The names of DIN 17100 and of the first EN 10025, such as RSt 37-2 and Fe 510 B.
_OLDER_STEEL = re.compile(r"[ru]?(st\d\d)(?:[-.][23][un]?)?|(fe\d{3})[b-d]?")
_SUCCESSORS = {"st37": "s235", "st44": "s275", "st52": "s355", "fe360": "s235", "fe430": "s275", "fe510": "s355"}
# The sorting grades of DIN 4074-1, with the class that every softwood of that grade reaches.
_OTHER_NAMES = {"s7": "c16", "s10": "c24", "s13": "c30", "baubuche": "gl75", "baubuchegl75": "gl75", "beechlvl": "gl75"}


def grades() -> dict[str, list[tuple[Dataset, str]]]:
    """Every row that names its `system` is a material. By its name in lower case, each catalogue that has it."""
    return _grades_in(tuple(LIBRARY.datasets.values()))  # a plug-in may add a catalogue at any time


@cache
def _grades_in(datasets: tuple[Dataset, ...]) -> dict[str, list[tuple[Dataset, str]]]:
    found: dict[str, list[tuple[Dataset, str]]] = {}
    for dataset in datasets:
        for name in (name for name, row in dataset.rows.items() if "system" in row):
            found.setdefault(name.lower(), []).append((dataset, name))
    return found


def grade_row(text: str) -> tuple[Dataset, str] | None:
    name = _STEEL_SUFFIX.sub("", text.lower().replace(" ", ""))
    if older := _OLDER_STEEL.fullmatch(name):
        name = _SUCCESSORS.get(older[1] or older[2], name)
    rows = grades().get(_OTHER_NAMES.get(name, name))
    return rows[0] if rows else None
