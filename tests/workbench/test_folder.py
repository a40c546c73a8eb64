import pytest

from fireclause.errors import FireclauseError
from fireclause.workbench.folder import Folder


def test_a_change_made_elsewhere_is_never_overwritten(folder):
    files = Folder(folder)
    opened = files.save("a.fire", "# mine\n", "")
    (folder / "a.fire").write_text("# theirs\n")
    for version in (opened, ""):
        with pytest.raises(FireclauseError, match="is not overwritten"):
            files.save("a.fire", "# mine again\n", version)
    assert (folder / "a.fire").read_text() == "# theirs\n"


def test_windows_line_ends_stay(folder):
    (folder / "a.fire").write_bytes(b"# one\r\n")
    Folder(folder).save("a.fire", "# one\n# two\n", Folder(folder).version("a.fire"))
    assert (folder / "a.fire").read_bytes() == b"# one\r\n# two\r\n"


@pytest.mark.parametrize("name", ["../a.fire", "out/a.fire", "link.fire", "C:/a.fire", "//host/a.fire", "a.py"])
def test_nothing_is_written_outside_or_of_another_kind(name, folder):
    (folder / "out").symlink_to(folder.parent)
    (folder / "link.fire").symlink_to(folder.parent / "a.fire")
    with pytest.raises(FireclauseError):
        Folder(folder).save(name, "", "")
    assert sorted(path.name for path in folder.parent.iterdir()) == ["job"]


def test_a_second_project_gets_a_folder_of_its_own(folder):
    added = [Folder(folder).add({"a.fire": b""}, "steel") for _ in range(3)]
    assert added == [["a.fire"], ["steel/a.fire"], ["steel_2/a.fire"]]


def test_letters_of_a_guessed_encoding_keep_their_bytes(folder):
    (folder / "a.fire").write_bytes(content := "# Słup\n".encode("cp1250"))
    files = Folder(folder)
    files.save("a.fire", files.source("a.fire").decoded() + "# more\n", files.version("a.fire"))
    assert (folder / "a.fire").read_bytes() == content + b"# more\n"
