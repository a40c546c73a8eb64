"""Files that once gave a false pass or a wrongful refusal. Each says in its comments what is right, and why.

The numbers in them were worked out from the cited clauses, apart from this code.
"""

import re
from pathlib import Path

import pytest

import fireclause
from tests.support import said

CASES = sorted(Path(__file__).parent.glob("cases/*.fire"))
IN_RESULT_UNITS = {"kN": 1e3, "kNm": 1e6, "°C": 1, "-": 1}


def holds(result, what, expected, *rest):
    if what == "verdict":
        return result.verdict != "pass" if expected == "not_pass" else result.verdict == expected
    if what == "says":
        return expected in said(result)
    unit, _, tolerance = rest
    found = result.utilisation if what == "utilisation" else result.values[what].value
    return abs(found / IN_RESULT_UNITS[unit] - float(expected)) <= float(tolerance)


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_case(path):
    text = path.read_text(encoding="utf-8")
    tables = [path.with_name(name) for name in re.findall(r"(?m)^# with (.*)", text)]
    variant = next(iter(re.findall(r"(?m)^# variant (.*)", text)), None)
    results = fireclause.check([path, *tables], variant=variant).results
    expectations = [line.split() for line in re.findall(r"(?m)^# expect (.*)", text)]
    assert expectations
    for name, *words in expectations:
        (result,) = (r for r in results if name in (r.element, f"{r.element}/{r.requirement}"))
        assert holds(result, *words), (name, words, result.verdict, result.messages)
