import fireclause
from fireclause.report.diff import diff
from tests.support import ROOT, command

JOIST = (ROOT / "examples" / "joist.fire").read_text(encoding="utf-8")


def between(old, new):
    return diff(fireclause.check(old), fireclause.check(new))


def test_a_changed_input_is_named_as_the_cause():
    # Closed form: 13.125 kNm on (100 - 62) x 249 mm, against 30 N/mm².
    said = between(JOIST, JOIST.replace("140 mm", "100 mm"))
    assert "J1 R30: pass -> fail; utilisation 0.5428 -> 1.114" in said
    assert "because of b 140 mm -> 100 mm (<text 1>:6:3)\n" in said + "\n"


def test_moved_lines_and_other_units_change_nothing():
    said = between(JOIST, "# revised\n\n" + JOIST.replace("5 m", "500 cm"))
    assert said == "Files and settings:\n  <text 1>: changed\n\nNo verdict, utilisation or time moved."


def test_a_new_given_shows_with_its_reason():
    said = between(JOIST, JOIST.replace("span:", 'given { beta_n: 0.5 mm/min; reason: "a test" }\n  span:'))
    assert "beta_n not used -> 0.5 mm/min (given: a test)" in said


def test_a_lowered_requirement_cannot_hide():
    said = between(JOIST.replace("R30", "R60"), JOIST)
    assert "J1 R60: removed (was fail)" in said
    assert "J1 R30: added (pass" in said


def test_a_file_that_is_no_result_is_bad_input():
    assert command("diff", ROOT / "README.md", ROOT / "README.md").exit_code == 2


def test_changes_are_named_as_the_user_wrote_them():
    old = "let wide = 140 mm\n" + JOIST.replace("140 mm", "wide")
    new = old.replace("= 140", "= 120").replace("bottom, left", "top, left").replace("load dead  ", "load office")
    said = between(old, new)
    assert "let wide: 140 mm -> 120 mm" in said
    assert "member J1: exposed: bottom, left, right -> exposed: top, left, right" in said
    assert "removed load dead { line: 3 kN/m }" in said
    assert said.index("As written") < said.index("Results")
