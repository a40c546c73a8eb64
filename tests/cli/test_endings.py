"""Whatever happens round the program, it ends without a traceback and spoils no earlier file."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, command

JOIST = ROOT / "examples" / "joist.fire"


def run(*words, env=None, **streams):
    line = [sys.executable, "-m", "fireclause", *map(str, words)]
    return subprocess.run(line, cwd=ROOT, env=os.environ | (env or {}), stderr=subprocess.PIPE, **streams)


def test_a_closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    done = run("check", JOIST, "--format", "json", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk():
    with open("/dev/full", "wb") as full:
        done = run("check", JOIST, stdout=full)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_console_without_greek(encoding):
    done = run("explain", JOIST, "J1", env={"PYTHONIOENCODING": encoding}, stdout=subprocess.PIPE)
    assert (done.returncode, done.stderr, b"d_ef = 31 mm" in done.stdout) == (0, b"", True)


def test_redirected_output_keeps_every_letter_and_a_star_finds_the_files(tmp_path):
    (tmp_path / "a.fire").write_text(Path(JOIST).read_text(encoding="utf-8").replace("J1", "Słup"), encoding="utf-8")
    done = run("check", tmp_path / "*.fire", env={"PYTHONIOENCODING": "cp1252"}, stdout=subprocess.PIPE)
    assert (done.returncode, "Słup" in done.stdout.decode()) == (0, True)


@pytest.mark.parametrize(("trouble", "status"), [(KeyboardInterrupt(), 130), (OSError(28, "No space left"), 2)])
def test_an_earlier_report_outlives_trouble_while_writing(tmp_path, monkeypatch, trouble, status):
    (report := tmp_path / "report.html").write_text("earlier")

    def half_written(path, content):
        path.write_text("half")
        raise trouble

    monkeypatch.setattr(Path, "write_bytes", half_written)
    assert command("report", JOIST, "-o", report).exit_code == status
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("report.html", "earlier")]


def test_a_folder_that_does_not_exist(tmp_path):
    result = command("report", JOIST, "-o", tmp_path / "no" / "report.html")
    assert (result.exit_code, "cannot write" in result.output) == (2, True)
