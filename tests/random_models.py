"""Seeded random models: files of every kind, changed at random within what their fields take."""

import re
from dataclasses import replace

from fireclause.checking import loading
from fireclause.dsl.fields import Amount
from fireclause.dsl.source import Source
from fireclause.dsl.syntax import parse_file
from fireclause.model.sharing import Borrowed
from tests.support import ROOT

SEEDS = [path.read_text(encoding="utf-8") for path in sorted((ROOT / "tests" / "compatibility").rglob("*.fire"))]
USUAL = {"mm": 60, "-": 0.6, "N": 3e4, "Nmm": 1e7, "min": 30, "kg/m3": 400, "°": 20, "°C": 500, "m2": 50}
_AMOUNT = re.compile(r"(?<![\w./])-?\d+(?:[.,]\d+)?(?= [A-Za-z°]|°|$)")


def parsed(text):
    return parse_file(Source("seed", text.encode()))


def written(block):
    inner = "".join(f"{key}: {value.text}\n" for key, value in block.fields) + "".join(map(written, block.blocks))
    return (
        inner if not block.kind else f"{block.kind} {block.title.text}" + (f" {{\n{inner}}}\n" if block.body else "\n")
    )


def within(block):
    return [found for inner in block.blocks for found in (inner, *within(inner))]


def random_model(random, seeds=SEEDS):
    """One requirement of a seed, and the blocks that it leads to, with a few changes."""
    file = parsed(random.choice(seeds))
    requirement = random.choice([block for block in file.blocks if block.kind == "require"])
    kept = [requirement]
    for block in kept:
        words = {"let", "project", "action", *re.findall(r"\w+", written(block))}
        for other in file.blocks:
            named = other.name in words or (other.get("tags") and other.get("tags").text in words)
            if (
                other not in kept
                and other.kind != "require"
                and (named or other.kind in ("let", "project") or " all" in requirement.name)
            ):
                kept.append(other)
    file.blocks = kept
    if random.random() < 0.5:
        minutes = random.choice(["15", "30", "45", "60", "90", "120", "240"])
        requirement.title = requirement.title._replace(
            text=re.sub(r"^([A-Z]+)\d+", rf"\g<1>{minutes}", requirement.title.text)
        )
    changeable = [block for block in within(file) if block.fields and block.kind not in ("project", "require")]
    for _ in range(random.randint(1, 4) if changeable else 0):
        random.choice([_scale, _scale, _scale, _drop, _set, _set])(random.choice(changeable), random)
    return file


def without(file, block, key):
    """The text of the file with one field left out."""

    def copied(each):
        fields = [field for field in each.fields if each is not block or field[0] != key]
        return replace(each, fields=fields, blocks=[copied(inner) for inner in each.blocks])

    return written(copied(file))


def _factor(random):
    return random.choice([0, -1, 1e-3, 1e3, 10, 0.1]) if random.random() < 0.15 else random.lognormvariate(0, 0.5)


def _scale(block, random):
    def scaled(found):
        return f"{float(found[0].replace(',', '.')) * _factor(random):.2f}" if random.random() < 0.8 else found[0]

    block.fields = [
        (key, value._replace(text=_AMOUNT.sub(scaled, value.text)) if random.random() < 0.4 else value)
        for key, value in block.fields
    ]


def _drop(block, random):
    block.fields = [field for field in block.fields if random.random() > 1 / len(block.fields)]


def _set(block, random):
    stated = {key for key, _ in block.fields}
    kinds = [kind for kind in loading.every_kind() if kind.keyword == block.kind and not issubclass(kind, Borrowed)]
    fitting = [kind for kind in kinds if stated <= kind.readers().keys()]
    if not fitting:
        return
    key, (_, reader) = random.choice(list(random.choice(fitting).readers().items()))
    if isinstance(reader, Amount) and not (reader.words and random.random() < 0.3):
        number = min(
            max(USUAL.get(reader.unit, 10) * _factor(random) * random.choice([1, 1, 40]), reader.least), reader.most
        )
        text = f"{number:.4f} {reader.unit}".removesuffix(" -")
    elif options := list(reader.options()):
        text = random.choice(options)
    else:
        return
    block.fields = block.replacing(**{key: text}).fields
