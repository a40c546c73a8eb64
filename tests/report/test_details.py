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
from fireclause.report.publishing import publish
from fireclause.result import saved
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
