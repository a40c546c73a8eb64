"""The docs hold: generated pages are fresh, links lead somewhere, and every example runs.

A page runs from top to bottom in a folder of its own, beside a copy of `examples/`:
- a block with `title="NAME"` is saved under that name;
- any other `fire` block must be free of errors, though it need not require anything;
- in a `console` block each `$ fireclause …` runs, and must print what follows it, where `...` stands for any text;
- a `python` block runs as a program.
"""

import glob
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import fireclause
from tests import reference_pages
from tests.support import ROOT, command

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
SLOW = ("timber-building.md", "steel-hall.md", "sports-hall.md")
WITH_EXAMPLES = [
    pytest.param(page, marks=[pytest.mark.slow] if page.name in SLOW else [])
    for page in PAGES
    if "```" in page.read_text("utf-8")
]
FENCE = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```$', re.M | re.S)


@pytest.mark.parametrize("name", reference_pages.PAGES)
def test_generated_page_is_fresh(name):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == reference_pages.page(name)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", FENCE.sub("", page.read_text(encoding="utf-8")))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_examples_run(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for language, title, text in FENCE.findall(page.read_text(encoding="utf-8")):
        if title and Path(title).exists() and title.startswith("examples/"):
            assert Path(title).read_text(encoding="utf-8") == text
        elif title:
            Path(title).write_text(text, encoding="utf-8")
        elif language == "fire":
            assert faults(text) == []
        elif language == "console":
            for line, expected in re.findall(r"^\$ (?:\./run )?fireclause (.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
                printed = run_line(line)
                assert re.fullmatch(pattern(expected), printed, re.S), f"fireclause {line} printed:\n{printed}"
        elif language == "python":
            Path("example.py").write_text(text, encoding="utf-8")
            subprocess.run([sys.executable, "example.py"], check=True)


def faults(text):
    try:
        fireclause.check(text)
    except fireclause.InputError as error:
        return [str(fault) for fault in error.diagnostics if "nothing is required" not in fault.message]
    return []


def run_line(line):
    line, _, target = line.partition(" > ")
    result = command(*(found for word in shlex.split(line) for found in sorted(glob.glob(word)) or [word]))
    if target:
        Path(target).write_bytes(result.stdout_bytes)
    return re.sub(r" +$", "", result.stderr if target else result.output, flags=re.M).strip()


def pattern(expected):
    return ".*".join(map(re.escape, re.split(r"\s*\.\.\.\s*", expected.strip())))
