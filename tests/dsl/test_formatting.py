import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fireclause.dsl.formatting import formatted
from fireclause.dsl.source import Source
from tests.support import ROOT, command

UNTIDY = """

# a {comment}; with signs
action  dead{type:permanent}
action office { type :imposed ;category:B }


member B1
{

\tmaterial:   C24 # „grade“
      exposed: bottom,  # and
left, right
 forces fire {
My: 1,5 kNm}

}
require R30 for all{source:"a  # b; {c}"}"""
TIDY = """# a {comment}; with signs
action dead   { type: permanent }
action office { type: imposed; category: B }

member B1
{
  material: C24  # „grade“
  exposed: bottom,  # and
    left, right
  forces fire {
    My: 1,5 kNm }
}
require R30 for all { source: "a  # b; {c}" }
"""
SHIPPED = sorted([*(ROOT / "examples").rglob("*.fire"), *(ROOT / "fireclause").rglob("*.fire")])


@pytest.mark.parametrize(
    ("encoding", "end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\n")]
)
def test_layout_keeps_comments_encoding_and_line_ends(encoding, end):
    untidy, tidy = (text.replace("\n", end).encode(encoding) for text in (UNTIDY, TIDY))
    assert formatted(Source("a", untidy)) == tidy
    assert formatted(Source("a", tidy)) == tidy


@given(st.sampled_from(SHIPPED), st.randoms(use_true_random=True))
def test_white_space_round_the_signs_makes_no_difference(path, random):
    def spread(found):
        return found[1] or " " * random.randrange(3) + found[2] + random.choice(["", " ", "\t "])

    scattered = re.sub(r'("[^"]*"|#.*)| *([{};:\n]) *', spread, path.read_text(encoding="utf-8"))
    assert formatted(Source("a", scattered.encode())) == path.read_bytes()


def test_the_command_checks_writes_and_leaves_a_broken_set_alone(tmp_path):
    (path := tmp_path / "a.fire").write_text(UNTIDY, encoding="utf-8")
    (broken := tmp_path / "b.fire").write_text("member B {")
    assert (command("fmt", tmp_path).exit_code, command("fmt", "--check", path).exit_code) == (2, 1)
    assert path.read_text(encoding="utf-8") == UNTIDY
    broken.unlink()
    assert (command("fmt", tmp_path).exit_code, command("fmt", "--check", path).exit_code) == (0, 0)
    assert path.read_text(encoding="utf-8") == TIDY
