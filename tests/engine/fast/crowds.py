"""Seeded random projects for the fast way: a model of any kind, with like elements and many load cases."""

import re
from copy import deepcopy
from dataclasses import replace

from fireclause.dsl.source import Source
from tests.edges.trials import SPECIMENS
from tests.random_models import SEEDS, parsed, random_model, within, written
from tests.support import ROOT


def _stands_alone(text):
    return not re.search("# with|expect error", text) and re.search("(?m)^require", text)


_EDGES = (path.read_text(encoding="utf-8") for path in sorted((ROOT / "tests" / "edges" / "cases").glob("*.fire")))
EVERY_KIND = [*SPECIMENS.values(), *SEEDS, *(text for text in _EDGES if _stands_alone(text))]
MOST_CASES = 50
_ELEMENTS = ("member", "wall", "floor", "connection", "composite_floor", "slab")
_UNITS = {"N": "kN", "Vy": "kN", "Vz": "kN", "My": "kNm", "Mz": "kNm", "Mx": "kNm"}
_ACTIONS = {"G9": "type: permanent", "Q9": "type: imposed; category: C", "S9": "type: snow", "W9": "type: wind"}
_AMOUNT = re.compile(r"(?<![\w./])-?\d+(?:[.,]\d+)?(?= (?:k?Nm?|kN/m|mm|m)\b)")
_DEMANDS = ("also: utilisation <= 0.8", "advice: binding", "also: resistance_time >= 40 min", "also: d_ef <= 30 mm")


def crowd(random, seeds=EVERY_KIND):
    """The sources of one project. Its forces stand in blocks or in a table."""
    file = random_model(random, seeds) if random.random() < 0.4 else parsed(random.choice(seeds))
    elements = [block for block in file.blocks if block.kind in _ELEMENTS]
    copies = [_relative(block, number, random) for block in elements[:2] for number in range(random.randint(0, 3))]
    file.blocks += copies
    tabled = random.random() < 0.5
    rows, keys = [], [key for key in _UNITS if random.random() < 0.15]
    for element in (*elements, *copies):
        if random.random() < 0.85:
            more = list(_more_forces(element, keys, random))
            if tabled and element.kind != "connection":
                rows += [(element.name, *case) for case in more]
            else:
                element.blocks += [block for case in more for block in parsed(_as_block(*case)).blocks]
    actions = "".join(f"action {name} {{ {fields} }}\n" for name, fields in _ACTIONS.items())
    sources = [Source("model.fire", (actions + _requiring_all(file, copies, random)).encode())]
    return [*sources, Source("forces.csv", _as_table(rows).encode())] if rows else sources


def _relative(element, number, random):
    """Like the element, but for some of its sizes and loads."""
    copy = deepcopy(element)
    copy.title = copy.title._replace(text=f"copy{number}of{re.sub(r'[^A-Za-z0-9]', '', element.name)}")
    for block in (copy, *within(copy)):
        block.fields = [
            (key, value._replace(text=_scaled(value.text, random)) if random.random() < 0.4 else value)
            for key, value in block.fields
        ]
    return copy


def _scaled(text, random):
    return _AMOUNT.sub(lambda found: f"{_number(found[0]) * random.lognormvariate(0, 0.2):.2f}", text)


def _number(text):
    return float(text.replace(",", "."))


def _more_forces(element, further_keys, random):
    """Cases, places and forces in the order of those that the element has."""
    sizes = {key: 0.1 for key in further_keys if element.kind != "connection"}
    for block in (block for block in element.blocks if block.kind == "forces"):
        found = {key: _AMOUNT.match(value.text) for key, value in block.fields if key in (*_UNITS, "V")}
        sizes |= {key: _number(size[0]) for key, size in found.items() if size}
    if any(block.kind == "load" for block in element.blocks):
        sizes.setdefault("My", 1)
    by_action = random.random() < 0.5
    names = random.sample(list(_ACTIONS), random.randint(1, 3)) if by_action else [random.choice(["fire", "design"])]
    least = random.choice([0.2, 0.2, -0.5])
    for place in range(random.randint(1, 7 if by_action else MOST_CASES - 5) if sizes else 0):
        for name in names:
            shares = {key: random.choice([0, 1e-4, 1, *(random.uniform(least, 1.3),) * 7]) for key in sizes}
            yield name, place * 0.05, {key: sizes[key] * share / len(names) for key, share in shares.items()}


def _as_block(name, at, forces):
    fields = "".join(f"; {key}: {value:.4f} {_UNITS.get(key, 'kN')}" for key, value in forces.items())
    return f"forces {name} {{ at: {at:.2f} m{fields} }}"


def _as_table(rows):
    keys = [key for key in _UNITS if any(key in forces for *_, forces in rows)]
    lines = [["member", "case", "x [m]", *(f"{key} [{_UNITS[key]}]" for key in keys)]]
    lines += [[member, case, f"{at:.2f}", *(f"{f.get(key, 0):.4f}" for key in keys)] for member, case, at, f in rows]
    return "\n".join(map(",".join, lines))


def _requiring_all(file, copies, random):
    first = next((block for block in file.blocks if block.kind == "require"), None)
    if first and random.random() < 0.25:
        first.body, first.fields = True, parsed(random.choice(_DEMANDS)).fields
    if first and copies:
        also_the_copies = first.title.text.replace(" for ", f" for {', '.join(copy.name for copy in copies)}, ", 1)
        if " all" not in first.title.text and " tag " not in first.title.text:
            file.blocks[file.blocks.index(first)] = replace(first, title=first.title._replace(text=also_the_copies))
    return written(file)
