"""The bar of a long run."""

import sys

import pytest

from fireclause.cli import _options


@pytest.mark.parametrize(("terminal", "patience", "shown"), [(True, 0, True), (False, 0, False), (True, 1e9, False)])
def test_it_shows_on_a_terminal_after_a_while_and_clears_itself(terminal, patience, shown, capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setattr(_options, "_PATIENCE", patience)
    progress = _options.Progress()
    progress(1, 3)
    progress(3, 3)
    bar = f"[{'#' * 10:30}] 1/3"
    assert capsys.readouterr().err == (f"\r{bar}\r{' ' * len(bar)}\r" if shown else "")
