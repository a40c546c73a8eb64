import pytest

from fireclause.starters import STARTERS
from tests.support import command


@pytest.mark.parametrize("kind", STARTERS)
@pytest.mark.parametrize("annex", ["EN", "DE"])
def test_each_starter_passes(kind, annex, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert command("init", kind).exit_code == 0
    assert command("check", f"{kind}.fire", "--annex", annex).exit_code == 0


def test_nothing_is_overwritten(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "timber.fire").write_text("mine")
    assert command("init").exit_code == 2
    assert (tmp_path / "timber.fire").read_text() == "mine"
