import codecs

import pytest

import fireclause
from fireclause.dsl.source import Source
from tests.support import refusal

TEXT = "# Träger\nmember Stütze {\n material: S235; section: round(40 mm)\n forces fire { N: 4 N/mm² * 1 cm² }\n}\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends_read_alike(encoding, end):
    assert Source("f", TEXT.replace("\n", end).encode(encoding)).text() == TEXT


@pytest.mark.parametrize("end", "\v\x85\u2028\u2029")
def test_a_comment_never_swallows_the_line_that_an_editor_shows_next(end):
    assert Source("f", f"# note{end}N: 5 kN".encode()).text() == "# note\nN: 5 kN"


def test_what_word_processors_put_in():
    assert Source("f", "„Stu\u0308tze“ 5\u00a0kN\u200b".encode()).text() == '"Stütze" 5 kN'


def test_a_saved_file_is_checked_like_its_text(tmp_path):
    path = tmp_path / "a.fire"
    path.write_bytes(codecs.BOM_UTF16_BE + TEXT.replace("\n", "\r\n").encode("utf-16-be"))
    saved, typed = (fireclause.check(source, "require R15 for all").results[0] for source in (path, TEXT))
    assert (saved.element, saved.utilisation) == ("Stütze", typed.utilisation)


def test_what_is_no_text_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.fire").write_bytes(b"PK\x03\x04")
    (tmp_path / "hall").mkdir()
    assert refusal("a.fire", "b.fire").splitlines() == [
        "a.fire: error: this is no text file in UTF-8, UTF-16 or Windows-1252",
        "b.fire: error: cannot read this file: No such file or directory",
    ]
    assert refusal("hall") == "hall: error: this is a folder; name its files, as in `hall/*.fire`"
