"""Single rules, at the points that whole examples do not reach: each branch, cap and edge of a range.

A standard's `probes.txt` holds them:
- `[module]` starts a section, and `with a=1, b=2` sets arguments for the rest of it;
- `from kind: where` gives the origin of the probes after it, up to the next `from` or `[module]`;
- `rule a=1 -> 2 * 3` gives the expected value;
- `rule a=edge(80, 80.1)` must hold at the first value, and not at the second.

A model worked the values out from the formulas; none is a published worked example. The kinds of origin:
- `text`: the formula or table as read in the document itself;
- `secondary`: as restated by publications or programs that follow the document;
- `closed form`: geometry, statics or plain arithmetic;
- `own assumption`: the probe only pins a choice of this program;
- `unconfirmed`: taken to be in a standard, but not found in the sources read.
"""

import math
from pathlib import Path
from typing import NamedTuple

import pytest

from fireclause.engine.library import LIBRARY

KINDS = ("text", "secondary", "closed form", "own assumption", "unconfirmed")


class Edge(NamedTuple):
    inside: float
    outside: float


def evaluated(text):
    return eval(text, {**vars(math), "edge": Edge})


def probes():
    for path in sorted(Path(__file__).parent.glob("*/probes.txt")):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            name, _, rest = line.partition("#")[0].strip().partition(" ")
            arguments, _, expected = rest.partition("->")
            if name.startswith("["):
                module, shared, origin = f"{path.parent.name}.{name[1:-1]}", {}, ""
            elif name == "from":
                origin = rest
            elif name == "with":
                shared = shared | evaluated(f"dict({arguments})")
            elif name:
                values = shared | evaluated(f"dict({arguments})")
                label = f"{path.parent.name}:{number}:{name}"
                yield pytest.param(f"{module}.{name}", values, expected, origin, id=label)


BY_ID = {rule.id: rule for rule in LIBRARY.rules}


def applied(rule, values):
    return rule.function(
        *(values.get(need) if need in rule.optional else values[need] for need in (*rule.variables, *rule.needs))
    )


@pytest.mark.parametrize(("name", "values", "expected", "origin"), list(probes()))
def test_probe(name, values, expected, origin):
    kind, _, where = origin.partition(": ")
    assert where, "a probe needs a line `from kind: where` before it"
    assert kind in KINDS, f"from {origin}"
    if expected:
        assert applied(BY_ID[name], values) == pytest.approx(evaluated(expected), rel=1e-4), f"from {origin}"
    else:
        ((key, ends),) = ((key, value) for key, value in values.items() if isinstance(value, Edge))
        assert [applied(BY_ID[name], values | {key: end}) for end in ends] == [True, False], f"from {origin}"
