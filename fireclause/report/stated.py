"""What an element states, as the user wrote it and in words."""

import re
from collections.abc import Iterator

from fireclause.dsl.syntax import unquoted
from fireclause.report import amounts
from fireclause.report.document import Block, Paragraph, Span
from fireclause.report.words import Language
from fireclause.result import Outcome, Result
from fireclause.symbols import Text

_MAKE_UP = "section layers deck thickness fastener diameter material concrete protection protection_thickness cover"
_NAMING = ("protection", "material", "concrete", "plate_protection")  # these may name a block
_SIZED = re.compile("section|layers|thickness|diameter|cover|length|height|span|spacing|distance")
_WORDED = ("exposed", "held", "hinges", "continuous", "forks", "from", "to", "like", "material", "protection")
_NO_ASSUMPTION = ("like", "title", "tags", "from", "to", "exposed", *_MAKE_UP.split())
_NAME = re.compile(r"(?<![\w.])(?<!\d )[^\W\d]\w*(?![\w(])")  # but no unit, which follows a number
_ARITHMETIC = re.compile(r"[-+*/^]")
_RESTRAINTS = {
    ("lateral_buckling_length", "restrained"): Text("held against lateral buckling", "gegen Kippen stetig gehalten"),
    ("buckling_length", "restrained"): Text("held against buckling", "gegen Knicken gehalten"),
    ("buckling_length_y", "restrained"): Text("held against buckling about y", "gegen Knicken um y gehalten"),
    ("buckling_length_z", "restrained"): Text("held against buckling about z", "gegen Knicken um z gehalten"),
    ("buckling_length_y", "from_frame"): Text("buckling length from the frame", "Knicklänge aus dem Stabwerk"),
    ("held", "top"): Text("top edge held sideways", "oberer Rand seitlich gehalten"),
    ("held", "bottom"): Text("bottom edge held sideways", "unterer Rand seitlich gehalten"),
    ("forks", "yes"): Text("forks at both ends", "an beiden Enden gabelgelagert"),
    ("hinges", "both"): Text("hinged at both ends", "an beiden Enden gelenkig"),
    ("hinges", "start"): Text("hinged at its start", "am Anfang gelenkig"),
    ("hinges", "end"): Text("hinged at its end", "am Ende gelenkig"),
    ("lateral_buckling_length", ""): Text("lateral buckling length", "Kipplänge"),
    ("buckling_length", ""): Text("buckling length", "Knicklänge"),
    ("buckling_length_y", ""): Text("buckling length about y", "Knicklänge um y"),
    ("buckling_length_z", ""): Text("buckling length about z", "Knicklänge um z"),
    ("continuous", "intermediate_storey"): Text("continuous through the storeys", "durchlaufend, Zwischengeschoss"),
    ("continuous", "top_storey"): Text("continuous, in the top storey", "durchlaufend, oberstes Geschoss"),
    ("storey_height", ""): Text("storey height", "Geschosshöhe"),
}


def entries(outcome: Outcome, result: Result) -> list[str]:
    return outcome.written.get(f"{result.kind} {result.element}", [])


def fields(outcome: Outcome, result: Result) -> dict[str, str]:
    """By key, with each `let` put in."""
    pairs = (entry.partition(": ") for entry in entries(outcome, result))
    return {key: _of_field(outcome, key, text) for key, _, text in pairs if key.isidentifier()}


def _of_field(outcome: Outcome, key: str, text: str) -> str:
    """A word such as `top` stays a word, though a `let` of that name may hold a length."""
    if _SIZED.search(key) and text != "restrained":
        return _spelled_out(outcome, text)
    whole = outcome.written.get(f"let {text}", [text])[0]
    return text if key in _WORDED and whole[:1].isdigit() else whole


def _spelled_out(outcome: Outcome, text: str, within: tuple[str, ...] = ()) -> str:
    def value(found: re.Match[str]) -> str:
        if found[0] in within or not (written := outcome.written.get(f"let {found[0]}")):
            return found[0]
        inner = _spelled_out(outcome, written[0], (*within, found[0]))
        return f"({inner})" if _ARITHMETIC.search(text) and _ARITHMETIC.search(inner) else inner

    return _NAME.sub(value, text)


def _decimal(text: str, say: Language) -> str:
    """A point before three digits may group thousands, and so stays as it was written."""
    return text if re.search(r"\d\.\d{3}(?!\d)", text) else say.decimal(text)


def make_up(outcome: Outcome, result: Result, say: Language) -> str:
    """Its section, material and protection."""
    stated = fields(outcome, result)
    keys = [key for key in _MAKE_UP.split() if key in stated] + [key for key in stated if key.startswith("protection_")]
    words = {key: _worded(key, unquoted(stated[key]), say) for key in keys}
    if "cover" in words:
        words["cover"] = f"{say('cover')} {words['cover']}"
    if "protection" in words and "protection_thickness" not in words:
        words["protection"] += _thickness(outcome, words["protection"], say)
    return ", ".join(words.values())


def _thickness(outcome: Outcome, product: str, say: Language) -> str:
    """What the block of this name says of its size."""
    for kind in ("lining", "insulation", "coating", "sleeve"):
        for key, _, text in (entry.partition(": ") for entry in outcome.written.get(f"{kind} {product}", ())):
            if key in ("thickness", "layers"):
                return " " + _worded(key, _spelled_out(outcome, text), say)
    return ""


def _worded(key: str, text: str, say: Language) -> str:
    def call(found: re.Match[str]) -> str:
        sizes = _decimal(found[2], say).replace(" mm, ", " × " if found[1] in ("rect", "flat", "welded") else " mm, ")
        if found[1] in ("half", "round"):
            return f"{'½' if found[1] == 'half' else 'Ø'} {sizes}"
        return sizes if found[1] == "rect" else f"{say.word(found[1])} ({sizes})"

    if key in ("section", "layers"):
        return re.sub(r"(\w+)\(([^()]*)\)", call, text)
    return say.word(text) if key == "fastener" else text if key.startswith(_NAMING) else _decimal(text, say)


def restraints(outcome: Outcome, result: Result, say: Language) -> str:
    found = []
    for key, text in fields(outcome, result).items():
        if words := _RESTRAINTS.get((key, text.lower())):
            found.append(say.of(words))
        elif words := _RESTRAINTS.get((key, "")):
            found.append(f"{say.of(words)} {_decimal(text, say)}")
        elif key == "exposed":
            found.append(f"{say('exposed')}: {', '.join(say.word(face.strip().lower()) for face in text.split(','))}")
    if "from_frame" in fields(outcome, result).values() and "l_fi_y" in result.values:
        length = amounts.amount(result.values["l_fi_y"].value, "mm")
        found.append(f"{say.of(_RESTRAINTS['buckling_length_y', ''])} {say.decimal(length)}")
    return "; ".join(found)


def others(outcome: Outcome, result: Result) -> str:
    """The fields that neither its make-up nor its restraints name."""
    named = {*_NO_ASSUMPTION, *(key for key, _ in _RESTRAINTS)}
    return "; ".join(f"{key}: {text}" for key, text in fields(outcome, result).items() if key not in named)


def statements(outcome: Outcome, result: Result, say: Language) -> Iterator[Block]:
    """Its own entries, and those of the blocks that it names."""
    stated = fields(outcome, result)
    named = {unquoted(text) for key, text in stated.items() if key.startswith(_NAMING)} | {result.fire}
    blocks = [
        f"{head} {{ {'; '.join(outcome.written[head])} }}"
        for name in sorted(named)
        for kind in ("material", "lining", "insulation", "coating", "sleeve", "fire")
        if (head := f"{kind} {name}") in outcome.written
    ]
    if own := [entry for entry in entries(outcome, result) if not entry.startswith("title: ")]:
        yield Paragraph(
            [Span(f"{say('Stated')}: ", "quiet"), Span("; ".join([*own, *map(_shortened, blocks)]), "code")]
        )


def _shortened(text: str, most: int = 400) -> str:
    return text if len(text) <= most else f"{text[:most]} … }}"
