"""Damaged files give a result or a refusal, and never a traceback."""

import json
import re

from hypothesis import given, settings
from hypothesis import strategies as st

import fireclause
from tests.random_models import SEEDS
from tests.support import ROOT, command, refusal

JOIST = ROOT / "examples" / "joist.fire"
SPLINTERS = [*'{}();:,#"\n^*/-. 0=<é²\t\r\0', "", "1e308", "nan", "0 mm", "/0", "^999", "let a = ", "none", "9" * 400]
MEMBERS = "name;material;section;buckling_length [m];lateral_buckling_length [m]\nB1;C24;rect(140 mm, 280 mm);3;2,5\n"
FORCES = "member;case;x [m];N [kN];My [kNm]\nB1;dead;0;-3;4,5\nB1;office;1;-3;2\n"
randoms = st.randoms(use_true_random=True)


def damaged(text, random):
    parts = re.findall(r"\w+|\s+|.", text)
    for _ in range(random.randint(1, 3)):
        at = random.randrange(len(parts))
        parts[at : at + random.randint(0, 1)] = [random.choice(SPLINTERS if random.random() < 0.7 else parts)]
    return "".join(parts)


@settings(max_examples=100)
@given(randoms)
def test_a_fire_file(tmp_path, random):
    seed = random.choice([seed for seed in SEEDS if "sleeve" not in seed])  # a temperature field takes a second
    (path := tmp_path / "a.fire").write_text(damaged(seed, random), encoding="utf-8")
    assert command("check", path).exit_code in (0, 1, 2, 3)
    assert "cannot be laid out" not in command("fmt", path).output


@given(randoms, st.booleans())
def test_tables(tmp_path, random, first):
    (members := tmp_path / "m.csv").write_text(damaged(MEMBERS, random) if first else MEMBERS, encoding="utf-8")
    (forces := tmp_path / "f.csv").write_text(FORCES if first else damaged(FORCES, random), encoding="utf-8")
    assert command("check", JOIST, members, forces).exit_code in (0, 1, 2, 3)


@given(randoms)
def test_a_saved_result(tmp_path, random):
    saved = json.loads(fireclause.check(JOIST).to_json())
    step = random.choice(saved["steps"])
    key = random.choice(list(step))
    old = step[key]
    step[key] = damaged(old, random) if old and isinstance(old, str) else random.choice([None, -1, 1e308, [10**6], {}])
    (path := tmp_path / "a.json").write_text(json.dumps(saved))
    assert command("verify", path).exit_code in ((0,) if step[key] == old else (1, 2))


def test_a_faulty_count_of_rows_is_named():
    assert "rows" in refusal("connection J { material: C24; fastener: dowel; diameter: 12 mm; rows: 2: }")
