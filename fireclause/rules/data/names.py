"""The rows of the catalogues, by the names that people write."""

import re
from functools import cache

from fireclause.engine.library import LIBRARY, Dataset

NUMBER = r"\d+(?:[.,]\d+)?"
HOLLOW = {"CHS": ("d", "t_w"), "SHS": ("b", "t_w"), "RHS": ("h", "b", "t_w")}
GERMAN = {"RO": "CHS", "KHP": "CHS", "QRO": "SHS", "QHP": "SHS", "RRO": "RHS", "RHP": "RHS"}
# The quality and delivery letters of a steel grade do not change its strength.
_STEEL_SUFFIX = re.compile(r"(?<=^s\d{3})(j[r02]|k2|[nm]l?)?h?(\+(n|m|ar))?$")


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
    rows = grades().get(_STEEL_SUFFIX.sub("", text.lower().replace(" ", "")))
    return rows[0] if rows else None


def profile_row(text: str) -> str:
    return re.sub(r"^HE(\d+)([ABM])$", r"HE\2\1", re.sub(r"[\s-]", "", text.upper()))
