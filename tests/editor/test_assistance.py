"""`|` marks the cursor."""

import pytest

from fireclause.editor import assistance
from fireclause.editor.cursor import Cursor
from fireclause.editor.projects import project_of
from tests.support import ROOT

JOIST = (ROOT / "examples" / "joist.fire").read_text()


@pytest.fixture
def at(tmp_path):
    def opened(marked):
        text, path = marked.replace("|", ""), tmp_path / "a.fire"
        return Cursor.at(text, marked.index("|")), project_of(path, {path: text})

    return opened


@pytest.mark.parametrize(
    ("marked", "offered", "withheld"),
    [
        ("mem|", "member", "section"),
        ("member B {\n  |", "section", "member"),
        ("member B { material: S235; |}", "heating", "notch"),
        ("member B { material: C24\n  sec|\n}", "notch", "heating"),
        ("member B { material: |", "GL24h", "section"),
        ("material oak {}\nmember B { material: |", "oak", "section"),
        ("member B { material: S235; section: HE|", "HEB 200", "C24"),
        ("member B { material: C24; forces fire { |", "My", "span"),
        ("member B { material: C24; forces fire { N: 1 kN }; |", "span", "My"),
        ("member B { exposed: bottom, |", "left", "C24"),
        ("action snow { type: snow }\nmember B { load |", "snow", "B"),
        ("insulation spray {}\nmember B { material: S235; protection: |", "spray", "B"),
        ("frame F { node a {}; member m { from: |", "a", "m"),
        ("template T { |", "section", "template"),
        ("variant V { |", "member", "section"),
        ("require |", "R30", "all"),
        ("member B {}\nrequire R30 for |", "B", "R30"),
        ("require R30 for all { also: |", "theta_a", "R30"),
        ("project { annex: |", "DE", "R30"),
    ],
)
def test_completion(at, marked, offered, withheld):
    words = [suggestion.word for suggestion in assistance.complete(*at(marked))[0]]
    assert (offered in words, withheld in words) == (True, False)


def test_a_name_with_a_space_is_replaced_whole(at):
    assert assistance.complete(*at("member B { material: S235; section: HEB 2|"))[1] == len("HEB 2")


@pytest.mark.parametrize("marked", ["# mem|", 'project "mem|'])
def test_nothing_is_offered_in_comments_and_texts(at, marked):
    assert assistance.complete(*at(marked))[0] == []


@pytest.mark.parametrize(
    ("old", "new", "shown"),
    [
        ("exposed", "exp|osed", "The faces that the fire reaches"),
        ("member J1", "mem|ber J1", "A beam, column or tie"),
        ("R30 for J1", "R90 for J|1", "J1 R90: fail"),
        ("for J1", "for J1 { also: d_e|f <= 1 m }", "d_ef [mm]"),
        ("5 m\n", "|L\n}\nlet L = 5 m\n", "L = 5 m"),
    ],
)
def test_hover(at, old, new, shown):
    text = JOIST.replace(old, new)
    assert shown in assistance.hover(*at(text if "let L" not in text else text[: text.index("  lateral")]))


def test_a_file_with_faults_shows_no_verdict(at):
    assert assistance.hover(*at(JOIST.replace("member J1", "member J|1").replace("span", "spann"))) == ""


def test_a_whole_file_stands_apart_from_its_neighbours(at, tmp_path):
    (tmp_path / "other.fire").write_text(JOIST)
    assert at("|" + JOIST)[1].faults == []


def test_no_position_of_an_unfinished_file_breaks_anything(at):
    text = (ROOT / "fireclause" / "starters" / "frame.fire").read_text()
    for end in range(0, len(text), 7):
        cursor, project = at(text[:end] + "|")
        assert assistance.complete(cursor, project)[1] <= len(cursor.typed)
        assert isinstance(assistance.hover(cursor, project), str)
        assert (place := assistance.definition(cursor, project)) is None or place.line <= text.count("\n")
