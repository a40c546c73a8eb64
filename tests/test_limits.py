"""Beyond each limit comes a short refusal."""

import pytest

import fireclause
from tests.support import ROOT, refusal

JOIST = (ROOT / "examples" / "joist.fire").read_text()


def chain(length):
    links = (f"rule r{i} {{ formula: {f'r{i - 1}' if i else 'b_ef'}; source: x }}\n" for i in range(length))
    return "".join(links) + JOIST.replace("for J1", f"for J1 {{ also: r{length - 1} >= 1 mm }}")


BEYOND = {
    "20 MB": lambda: "#" * 21_000_000,
    "limit of 50": lambda: "a {" * 100_000 + "}" * 100_000,
    "limit of 400000": lambda: "x\n" * 500_000,
    "limit of 500000 characters": lambda: f"member B {{ tags: {'a,' * 300_000} }}",
    "limit of 200 faults": lambda: "x: 1\n" * 1000,
    "more rules than the limit": lambda: chain(201),
    "more loads than the limit": lambda: JOIST.replace("span: 5 m", "span: 5 m" + "; load dead { line: 1 N/m }" * 201),
    "beyond the limit of 1e+15": lambda: JOIST.replace("5 m", "1e999 m"),
    "division by zero": lambda: JOIST.replace("5 m", "5 m / 0"),
    "circular definition": lambda: "let a = b\nlet b = a\n" + JOIST.replace("5 m", "a"),
    "circular `like`": lambda: JOIST.replace("span", "like: J1; span"),
    "no text file": lambda: "\x01\x02\x03",
}


@pytest.mark.parametrize("message", BEYOND)
def test_refusal(message, tmp_path):
    (path := tmp_path / "a.fire").write_text(BEYOND[message]())
    said = refusal(path)
    assert message in said
    assert len(said.splitlines()) <= (601 if "faults" in message else 3)


def test_the_longest_chain_of_rules_is_followed():
    assert fireclause.check(chain(200)).results[0].values["r199"].value == 78


def test_a_fire_record_ends_within_two_days(tmp_path):
    (tmp_path / "long.csv").write_text("time [min],T [°C]\n0,20\n10,500\n1e9,20\n", encoding="utf-8")
    (path := tmp_path / "a.fire").write_text('fire F { model: table; file: "long.csv" }\n' + JOIST)
    assert "beyond the limit of 48 h" in refusal(path)
