"""Mistakes from files that were written with the README alone."""

import pytest

from tests.support import ROOT, refusal

JOIST = (ROOT / "examples" / "joist.fire").read_text()


@pytest.mark.parametrize(
    ("old", "new", "mend"),
    [
        ("member", "beam", "did you mean `member`?"),
        ("require", "check", "did you mean `require`?"),
        ("type: permanent", "type: dead", "did you mean `permanent`?"),
        ("category: B", "category: office", "did you mean `B`?"),
        ("span", "length", "did you mean `span`?"),
        ("span: 5 m", "span: 5 m; rating: R30", "as in `require R30 for all`"),
        ("C24", "C25", "did you mean `C25/30` or `C24`?"),
        ("C24", "C24,", "a comma only between"),
        ("bottom, left, right", "3", "as in `bottom, left, right`"),
        ("bottom, left, right", "unten", "did you mean `bottom`?"),
        ("bottom, left, right", "[bottom, left]", "without brackets"),
        ("load dead   { line: 3 kN/m }", "load dead: 3 kN/m", "`load dead { line: 3 kN/m }`"),
        ("line: 3 kN/m", "area: 3 kN/m2", "needs the `spacing`"),
        ("R30", "60 min", "as `R60`"),
        ("for J1", "for J1 and J2", "with commas"),
        ("action dead", "annex: DE\naction dead", "write `project { annex: DE }`"),
    ],
)
def test_the_message_leads_to_the_mend(old, new, mend):
    assert mend in refusal(JOIST.replace(old, new))


def test_a_size_that_does_not_exist_gets_its_neighbours():
    assert "`IPE 300` or `IPE 330`" in refusal("member B { material: S235; section: IPE 310 }")
