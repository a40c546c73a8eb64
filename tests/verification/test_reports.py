"""A report's PDF proves itself, and nothing in a forged file keeps the forgery from showing."""

import io
import json
import re
from hashlib import sha256

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

import fireclause
from fireclause.result import InputFile
from tests.support import ROOT, command
from tests.verifying import findings

JOIST = (ROOT / "examples/joist.fire").read_text(encoding="utf-8")
WEAK = JOIST.replace("140 mm", "100 mm")


@pytest.fixture
def report(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(text, *options):
        (tmp_path / "a.fire").write_text(text, encoding="utf-8")
        command("report", "a.fire", "-o", "a.pdf", *options)
        return PdfReader(io.BytesIO((tmp_path / "a.pdf").read_bytes()))

    return write


def verified(pages, files):
    writer = PdfWriter(clone_from=pages)
    del writer.root_object["/Names"]
    for name, content in files.items():
        writer.add_attachment(name, content)
    writer.write("forged.pdf")
    return command("verify", "forged.pdf")


def files_of(reader):
    return {name: contents[0] for name, contents in reader.attachments.items()}


def test_it_is_pdf_a_and_verifies_without_any_file(report, tmp_path):
    reader = report(JOIST, "--language", "de")
    assert b"<pdfaid:part>3" in reader.root_object["/Metadata"].get_data()
    (tmp_path / "a.fire").write_text(WEAK, encoding="utf-8")
    done = command("verify", "a.pdf")
    assert (done.exit_code, done.output.splitlines()[-1]) == (0, "Nothing differs. The result's verdict is: pass.")
    assert "The pages belong to the attached files." in done.output


def test_pages_of_another_project_differ(report):
    done = verified(report(JOIST), files_of(report(WEAK)))
    assert (done.exit_code, "page 1 does not belong" in done.output) == (1, True)


def test_a_note_on_a_page_shows(report):
    reader = report(WEAK)
    writer = PdfWriter(clone_from=reader)
    writer.add_annotation(0, FreeText(text="pass", rect=(50, 700, 300, 760)))
    writer.write("marked.pdf")
    assert verified(PdfReader("marked.pdf"), files_of(reader)).exit_code == 1


def test_swapped_or_added_files_differ(report):
    reader = report(JOIST)
    for change in ({"a.fire": WEAK.encode()}, {"loads.fire": b"# a decoy"}):
        assert verified(reader, files_of(reader) | change).exit_code == 1


def test_an_attachment_reaches_no_other_file(report, tmp_path):
    (tmp_path / "gas.csv").write_text("time [min],temperature [°C]\n0,20\n30,500\n60,20\n", encoding="utf-8")
    steel = "member M { material: S235; section: HEB 200; forces fire { N: 9 kN } }\nrequire R30 for M under f\n"
    reader = report(f'fire f {{ model: table; file: "gas.csv" }}\n{steel}')
    files = files_of(reader)
    assert command("verify", "a.pdf").exit_code == 0
    result = json.loads(files.pop("result.json"))
    result["inputs"] = [file for file in result["inputs"] if not file.get("attached")]
    done = verified(reader, {"result.json": json.dumps(result).encode(), "a.fire": files["a.fire"]})
    assert (done.exit_code, "give no result" in done.output or "none of the input files" in done.output) == (1, True)


def test_without_attachments_there_is_nothing_to_verify(report, tmp_path):
    assert not report(JOIST, "--no-attachments").attachments
    assert command("verify", "a.pdf").exit_code == 2
    (tmp_path / "b.pdf").write_bytes(b"%PDF-1.7 damaged")
    assert command("verify", "b.pdf").exit_code == 2


@pytest.mark.parametrize("trick", ["0.4.0 ", "0.3.9", "absent"])
def test_a_forged_pass_is_caught_with_the_true_files_at_hand(trick, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (source := tmp_path / "a.fire").write_text(JOIST, encoding="utf-8")
    forged = fireclause.check("a.fire")
    source.write_text(WEAK, encoding="utf-8")
    forged.inputs = fireclause.check("a.fire").inputs
    if trick == "absent":
        forged.inputs.append(InputFile("absent.fire", "0" * 64))
    else:
        forged.version = trick
    assert findings(forged, [tmp_path]).differences


@pytest.mark.parametrize(
    ("field", "forged"), [("requirement", "feuerbeständig"), ("requirement", "REI30"), ("fire", "external")]
)
def test_the_requirement_must_agree_with_the_steps(field, forged):
    outcome = fireclause.check(JOIST)
    setattr(outcome.results[0], field, forged)
    assert findings(outcome).differences


@pytest.mark.parametrize(("true", "forged"), [("140 mm", "100 mm"), ("span: 5 m", "span: 8 m"), ("4 kN/m", "9 kN/m")])
def test_a_quoted_input_must_agree_with_its_step(true, forged):
    outcome = fireclause.check(JOIST)
    for step in outcome.steps:
        step.note = step.note.replace(true, forged)
    assert findings(outcome).differences


def test_without_the_files_the_last_line_says_so(tmp_path):
    (path := tmp_path / "r.json").write_text(fireclause.check(JOIST).to_json(), encoding="utf-8")
    done = command("verify", path)
    assert (done.exit_code, "nothing differs" in done.output.lower()) == (0, False)
    assert done.output.splitlines()[-1].startswith("Confirmed only in part")


@pytest.mark.parametrize("trick", ["attached", "variant", "annex", "twice", "notes"])
def test_no_claim_keeps_the_files_at_hand_from_being_run(trick, tmp_path):
    (source := tmp_path / "a.fire").write_text(JOIST, encoding="utf-8")
    forged = fireclause.check(source)
    source.write_text(JOIST + "\nmember J2 { like: J1; span: 9 m }\nrequire R30 for J2\n", encoding="utf-8")
    forged.inputs = [*fireclause.check(source).inputs, InputFile("absent.fire", "0" * 64)]
    (tmp_path / "notes.fire").write_bytes(b"{{")
    more = {
        "twice": InputFile("./a.fire", forged.inputs[0].sha256),
        "notes": InputFile("notes.fire", sha256(b"{{").hexdigest()),
    }
    if trick in more:
        forged.inputs.append(more[trick])
    else:
        setattr(forged.inputs[0] if trick == "attached" else forged, trick, trick == "attached" or "final")
    assert any("J2" in line for line in findings(forged, [tmp_path]).differences)


def test_the_pages_of_another_version_are_not_confirmed(report):
    files = files_of(reader := report(JOIST))
    files["result.json"] = json.dumps(json.loads(files["result.json"]) | {"version": "0.3.9"}).encode()
    assert "only version 0.3.9 can confirm the pages" in verified(reader, files).output


def test_a_page_that_a_reader_may_hide_or_show_is_a_difference(report, tmp_path):
    report(JOIST)
    content = (tmp_path / "a.pdf").read_bytes()
    (tmp_path / "b.pdf").write_bytes(re.sub(rb"/Count (\d)", b"/Count 1", content))
    assert "not as it was written" in command("verify", "b.pdf").output


def test_an_umlaut_in_a_file_name(tmp_path):
    (source := tmp_path / "Träger.fire").write_text(JOIST, encoding="utf-8")
    command("report", source, "-o", tmp_path / "a.pdf")
    assert command("verify", tmp_path / "a.pdf").exit_code == 0
