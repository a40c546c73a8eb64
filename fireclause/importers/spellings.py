"""Units, headers, sections and grades as frame programs spell them."""

import re

from fireclause.rules.data.names import grade_row
from fireclause.rules.data.section_names import is_thin_walled

_FORCES = {"n": "N", "dan": "daN", "kn": "kN", "mn": "MN", "kgf": "kgf", "tonf": "tonf", "tf": "tonf", "mton": "tonf"}
_FORCES |= {"kip": "kip", "kips": "kip", "lbf": "lbf", "lb": "lbf"}
_LENGTH = "mm|cm|m|ft|in"
_FORCE_UNIT = re.compile(rf"({'|'.join(_FORCES)})(?:[-·⋅*. ]?({_LENGTH}))?", re.IGNORECASE)
_BRACKETED = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<square>[^\]]*)\]|\((?P<round>[^)]*)\))")
_TRAILING = re.compile(rf"(?P<name>.+?)(?: in |[ ,/_]+)(?P<unit>{_FORCE_UNIT.pattern}|{_LENGTH})", re.IGNORECASE)
_NUMBERED = re.compile(r"^\d+ - ")
# Words and standards that tell what a material is.
_TYPES = {
    "concrete": r"(stahl)?beton|concrete|EN ?(206|1992)[-\d:]*",
    "timber": r"\w*holz|timber|\w*wood|glulam|EN ?(338|14080|1995)[-\d:]*",
    "steel": r"(bau)?stahl|steel|EN ?(100\d\d|102\d\d|1993)[-\d:]*",
}
_FORMED_COLD = re.compile(r"10219|cold|kalt", re.IGNORECASE)
_ALSO_CONCRETE = re.compile(r"C ?[2-5][05]", re.IGNORECASE)


def force_unit(text: str) -> str:
    """The unit of a force or a moment as the language spells it. Empty for any other text."""
    found = _FORCE_UNIT.fullmatch(text.strip("[]() "))
    return _FORCES[found[1].lower()] + (found[2] or "").lower() if found else ""


def any_unit(text: str) -> str:
    bare = text.strip("[]() ")
    return force_unit(bare) or (bare.lower() if re.fullmatch(_LENGTH, bare, re.IGNORECASE) else bare)


def split_header(text: str, *, brackets_only: bool = False) -> tuple[str, str]:
    """`My [kNm]` or `My kN-m` as its name and its unit. A last word `N` is more likely part of the name."""
    text = " ".join(text.split())
    if found := _BRACKETED.fullmatch(text):
        return found["name"], any_unit(found["square"] or found["round"] or "")
    if (found := _TRAILING.fullmatch(text)) and found["unit"] not in ("N", "n", "M") and not brackets_only:
        return found["name"], any_unit(found["unit"])
    return text, ""


def plain_header(text: str) -> str:
    """Without case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", text.lower()).replace("ae", "ä").replace("ue", "ü")


def bare_name(text: str) -> str:
    """`2 - HEA 160 | Hot rolled` as `HEA 160`."""
    return _NUMBERED.sub("", text.partition("|")[0].strip())


def section_in(text: str) -> str:
    """Its bare name, which keeps a program's note that it is formed cold, as in `QRO 100x5 | EN 10219-2`."""
    name = bare_name(text)
    return f"CF {name}" if _FORMED_COLD.search(text.partition("|")[2]) and not is_thin_walled(name) else name


def grade_in(text: str, stated_type: str = "", *, by_program: bool = True) -> str:
    """The grade that a name such as `Nadelholz C24` or `C24 (EN 338)` stands for. Empty if it is none of ours.

    A stated type outranks the name. Without one, a program's `C30` may be timber or concrete.
    """
    name, types = re.sub(r"\s*\(.*", "", bare_name(text)), {stated_type.lower()} - {""}
    for system, words in _TYPES.items():
        pattern = re.compile(rf"\b({words})(?!\w)", re.IGNORECASE)
        types |= {system} if pattern.search(text) else set()
        name = pattern.sub("", name).strip(" ,-")
    if not (row := grade_row(name)) or (by_program and not types and _ALSO_CONCRETE.fullmatch(name)):
        return ""
    return name if types <= {row[0].rows[row[1]]["system"]} else ""
