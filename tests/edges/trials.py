"""Each specimen with one field changed at a time. The fields come from the models, so a new one is tried unasked."""

from dataclasses import dataclass, replace
from math import sqrt
from pathlib import Path

import fireclause
from fireclause.checking import loading
from fireclause.dsl.fields import Amount, Choice
from fireclause.dsl.kind import Reader
from fireclause.engine.library import LIBRARY
from fireclause.result import Result
from tests.random_models import parsed, within, written

SPECIMENS = {
    path.stem: path.read_text(encoding="utf-8") for path in sorted(Path(__file__).parent.glob("specimens/*.fire"))
}
# These choose a heat solver, which takes seconds. Their own tests try them.
SLOW = {("heating", "field"), ("method", "advanced")}


@dataclass
class Trial:
    """The results of a specimen without one field, and with each value of it. None stands for a refused file."""

    keyword: str
    key: str
    reader: Reader
    omitted: Result | None
    stated: dict[str, Result]

    @property
    def name(self):
        return f"{self.keyword}.{self.key}"


def checked(text):
    try:
        (result,) = fireclause.check(text).results
    except fireclause.InputError:
        return None
    return result


def changed(file, block, key, text):
    """The file with this value for one field, or without the field."""

    def copied(each):
        if each is block:
            fields = each.replacing(**{key: text}).fields if text else [f for f in each.fields if f[0] != key]
            each = replace(each, fields=fields)
        return replace(each, blocks=[copied(inner) for inner in each.blocks])

    return written(copied(file))


def fields(file):
    """Every quantity and choice that the blocks of the file could state."""
    for block in within(file):
        stated = {key for key, _ in block.fields}
        kinds = [
            kind for kind in loading.every_kind() if kind.keyword == block.kind and stated <= kind.readers().keys()
        ]
        readers = {}
        for kind in kinds:
            for key, (_, reader) in kind.readers().items():
                if isinstance(reader, Amount | Choice):
                    readers.setdefault(key, []).append(reader)
        yield from ((block, key, found) for key, found in readers.items())


def plausible_range(reader):
    return next((LIBRARY.ranges[symbol] for symbol in reader.symbols if symbol in LIBRARY.ranges), None)


def spelt(number, reader):
    return f"{number:.6f} {reader.unit}".removesuffix(" -")


def values(key, reader):
    """Each word, and numbers from one end of the plausible range to the other."""
    words = [word for word in reader.options() if (key, word) not in SLOW]
    if not isinstance(reader, Amount) or not (plausible := plausible_range(reader)):
        return words
    least, most = max(plausible.least, reader.least), min(plausible.most, reader.most)
    middle = sqrt(least * most) if least > 1e-6 else most / 10
    return words + [spelt(number, reader) for number in (least, middle, sqrt(middle * most), most)]


def trials(name, only=None):
    file = parsed(SPECIMENS[name])
    for block, key, readers in fields(file):
        if only in (None, f"{block.kind}.{key}"):
            texts = dict.fromkeys(text for reader in readers for text in values(key, reader))
            results = {text: checked(changed(file, block, key, text)) for text in texts}
            stated = {text: result for text, result in results.items() if result}
            yield Trial(block.kind, key, readers[0], checked(changed(file, block, key, "")), stated)
