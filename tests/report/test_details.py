"""What the three lengths of a report hold, and that German is German."""

import io
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from fireclause.checking.plan import read_plan
from fireclause.checking.run import run
from fireclause.report import pdf
from fireclause.report.compose import Request, fingerprint
from fireclause.report.drawing.figures.sketches import summed
from fireclause.report.publishing import publish
from fireclause.report.revision import changes, lacking
from fireclause.result import AppliedLoad, Force, saved
from tests.report.german import faults
from tests.report.test_report import JOIST, pages, written
from tests.support import ROOT, command

HALL = sorted((ROOT / "examples/sports_hall").glob("*.fire"))
SPECIMENS = [[path] for path in sorted((ROOT / "tests/edges/specimens").glob("*.fire"))]
PROJECTS = [sorted((ROOT / "examples" / name).glob("*.fire")) for name in ("four_storeys", "timber_house")]
TEXT = JOIST.read_text(encoding="utf-8")


def markdown(tmp_path, text, *options):
    (source := tmp_path / "a.fire").write_text(text, encoding="utf-8")
    return written(tmp_path, "a.md", source, *options).decode()


@pytest.mark.parametrize(
    ("files", "detail", "most"), [([JOIST], "standard", 3), (HALL, "standard", 40), (HALL, "summary", 6)]
)
def test_page_counts_and_the_hash_on_every_page(files, detail, most, tmp_path):
    sheets = pages(written(tmp_path, "a.pdf", *files, "--detail", detail, "--language", "de"))
    assert len(sheets) <= most
    mark = fingerprint(saved.load(tmp_path / "a.pdf"))
    assert all(mark in page for page in sheets)


@pytest.mark.parametrize("files", [*SPECIMENS, *PROJECTS], ids=lambda files: files[0].stem)
def test_german_is_german_and_nothing_of_the_program_shows(files):
    plan = read_plan(files)
    outcome = run(plan)
    for detail in ("standard", "full"):
        assert faults(publish(plan, outcome, Request("de", detail)), outcome) == {}


def test_the_test_of_german_can_fail():
    plan = read_plan([JOIST])
    assert faults(publish(plan, outcome := run(plan), Request("en")), outcome)


def test_check_and_explain_speak_german():
    assert "Biegung" in command("check", JOIST, "--language", "de").output
    assert "= 0,8 mm/min * 30 min" in command("explain", JOIST, "J1.d_char", "--language", "de").output


def test_the_worst_of_like_members_is_derived(tmp_path):
    text = markdown(tmp_path, TEXT.replace("for J1", "for all") + "\nmember J2 { like: J1; span: 6 m }\n")
    assert ("# J2 R30" in text, "# J1 R30" in text, "## Like members" in text) == (True, False, True)
    assert text.count("Combinations in fire") == 2


def test_copies_and_lesser_checks_are_folded_but_restraints_show(tmp_path):
    brief, full = (markdown(tmp_path, TEXT, "--detail", detail) for detail in ("standard", "full"))
    for words in ("Check: Shear", r"k_{\mathrm{mod{,}m{,}fi}} = k_{\mathrm{mod{,}fi}}"):
        assert (words in brief, words in full) == (False, True)
    assert all(words in brief for words in ("held against lateral buckling", "require R30 for J1", "Upwards, kN"))


def test_an_excerpt(tmp_path):
    text = TEXT.replace("for J1", "for all") + "\nmember J2 { like: J1; section: 10/20 cm }\n"
    excerpt = markdown(tmp_path, text, "-e", "J1")
    assert ("# J2 R30" in excerpt, "Verdict: **fail**" in excerpt, "Excerpt: J1" in excerpt) == (False, True, True)
    assert command("report", JOIST, "-e", "J9", "-o", tmp_path / "b.md").exit_code == 2


def test_the_cover(tmp_path):
    Image.new("RGB", (40, 20), "navy").save(tmp_path / "logo.png")
    cover = 'project "Słup 火" { number: "24-17"; client: "Town"; revision: "B"; logo: "logo.png" }\n'
    (source := tmp_path / "a.fire").write_text(cover + TEXT.replace("J1 {", 'J1 { title: "Over the hall"'), "utf-8")
    content = written(tmp_path, "a.pdf", source)
    assert all(words in pages(content)[0] for words in ("Słup", "24-17", "Town", "Over the hall", "Checked"))
    assert len(PdfReader(io.BytesIO(content)).pages[0].images) == 1
    assert command("verify", tmp_path / "a.pdf").exit_code == 0


def test_a_long_report_is_set_in_parts(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "_PART", 20_000)
    sheets = pages(written(tmp_path, "a.pdf", *PROJECTS[1]))
    assert all(page.endswith(f" {number}") for number, page in enumerate(sheets, 1))
    assert command("verify", tmp_path / "a.pdf").exit_code == 0


def test_a_revision_is_marked(tmp_path):
    written(tmp_path, "old.pdf", JOIST)
    text = markdown(tmp_path, TEXT.replace("line: 4", "line: 6"), "--against", tmp_path / "old.pdf")
    assert "| member J1 | load office { line: 4 kN/m } | load office { line: 6 kN/m } |" in text
    assert "J1**changed**" in text.replace(" ", "")


@pytest.mark.parametrize("words", [("report", "-o", "link.md"), ("check", "-o", "link.txt")])
def test_no_input_is_overwritten_through_a_link(words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.fire").write_text(TEXT, encoding="utf-8")
    Path(words[-1]).symlink_to("a.fire")
    assert command(words[0], "a.fire", *words[1:]).exit_code == 2
    assert Path("a.fire").read_text(encoding="utf-8") == TEXT


def test_the_summary_names_restraints_and_thicknesses(tmp_path):
    sizes = "thickness: 15 mm; conductivity: 0.2 W/mK; density: 800 kg/m3; specific_heat: 1700 J/kgK"
    boards = f"insulation P {{ fit: box; {sizes} }}"
    post = "member K { material: S235; section: HEB 200; protection: P; buckling_length: restrained"
    text = markdown(
        tmp_path, f"{boards}\n{post}; forces fire {{ N: -9 kN }} }}\nrequire R30 for K", "--detail", "summary"
    )
    assert all(words in text for words in ("held against buckling", "P 15 mm"))


def test_a_like_member_shows_the_load_that_it_lacks(tmp_path):
    twice = "load dead { line: 3 kN/m }; "
    beams = f"member A {{ like: T; {twice * 2} }}\nmember B {{ like: T; {twice} }}\nrequire R30 for all"
    head = "action dead { type: permanent }\ntemplate T { material: C24; section: 20/30 cm; span: 4 m; held: top }\n"
    assert "without load dead { line: 3 kN/m }" in markdown(tmp_path, head + beams)


@pytest.mark.parametrize(
    ("before", "now"), [("140 x 280 mm", "140 x 28 cm"), ("N: -150 kN", "N: -1 050 kN"), ("1.1 m", "1.100 m")]
)
def test_a_change_of_spelling_that_changes_a_value_is_a_change(before, now):
    assert lacking([now], [before]) == [now]
    assert lacking(["span: 5 m"], ["span: 5000 mm"]) == []


@pytest.mark.parametrize("rows", [1, 3, 20])
def test_a_changed_row_of_a_table_is_a_change(rows, tmp_path):
    (source := tmp_path / "a.fire").write_text("member B { material: C24; section: 20/30 cm }\nrequire R30 for B")
    outcomes = []
    for last in (6, 7):
        lines = ["member,case,My [kNm]", *["B,fire,9"] * (rows - 1), f"B,fire,{last}"]
        (table := tmp_path / "f.csv").write_text("\n".join(lines))
        outcomes.append(run(read_plan([source, table])))
    assert list(changes(*outcomes).values()) == [["member B"]]


def test_loads_are_drawn_as_their_sum_and_with_their_sign():
    def line(start, end, first, last):
        return AppliedLoad("dead", (start, 0), Force(0, first), (end, 0), Force(0, last))

    assert summed([line(0, 6000, -5, -5), line(2000, 6000, -4, -4)]) == [
        line(0, 2000, -5, -5),
        line(2000, 6000, -9, -9),
    ]
    assert summed([line(0, 6000, -8, 8)]) == [line(0, 3000, -8, 0), line(3000, 6000, 0, 8)]


def test_the_summary_spells_out_lets_and_keeps_grouped_digits(tmp_path):
    post = "section: rect(b, 1.100 mm); buckling_length: 1.002,5 mm * 2; exposed: left; forces fire { N: -90 kN }"
    text = f"let b = 180 mm\nmember K {{ material: C24; {post} }}\nrequire R30 for K"
    summary = markdown(tmp_path, text, "--detail", "summary", "--language", "de")
    assert all(words in summary for words in ("180 × 1.100 mm", "beflammt: links"))


def test_the_summary_keeps_words_and_names_every_field(tmp_path):
    text = "let top = 3 m\n" + TEXT.replace("lateral_buckling_length: restrained", "held: top; load_position: centroid")
    summary = markdown(tmp_path, text, "--detail", "summary")
    assert all(words in summary for words in ("top edge held sideways", "position: centroid"))


def test_a_changed_let_marks_those_that_use_it(tmp_path):
    text = "let V = 1 kN\n" + TEXT.replace("span: 5 m", "span: 5 m; forces fire { Vz: V }")
    (old := tmp_path / "old.fire").write_text(text, encoding="utf-8")
    command("check", old, "-o", tmp_path / "old.json")
    assert "J1**changed**" in markdown(
        tmp_path, text.replace("= 1", "= 2"), "--against", tmp_path / "old.json"
    ).replace(" ", "")


def test_a_file_that_only_a_variant_names_is_not_overwritten(tmp_path):
    (record := tmp_path / "gas.csv").write_text("time [min],temperature [°C]\n0,20\n30,500\n", encoding="utf-8")
    (source := tmp_path / "a.fire").write_text(TEXT + 'variant v { fire f { model: table; file: "gas.csv" } }', "utf-8")
    assert "is one of the inputs" in command("check", source, "-o", record).output
