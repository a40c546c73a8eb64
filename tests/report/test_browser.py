"""The HTML report in headless Chromium."""

import os
import re
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from fireclause.report import html
from tests.support import ROOT, command

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
TIE = """
member T1 { material: S235; section: HEB 100; exposed: all; forces fire { N: 500 kN } }
require R30 for T1
"""


def find_browser(chromium):
    names = (os.environ.get("CHROMIUM"), "chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
    if found := next(filter(None, map(shutil.which, filter(None, names))), None):
        return found
    if not Path(chromium.executable_path).exists():
        install = [sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]
        subprocess.run(install, capture_output=True, check=False)
    if not Path(chromium.executable_path).exists():
        reason = "the HTML is NOT tested: no Chromium was found or could be installed; set CHROMIUM to its path"
        warnings.warn(reason, RuntimeWarning, stacklevel=1)  # pytest prints no reason for a skip unless asked
        pytest.skip(reason)
    return chromium.executable_path


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_browser(playwright.chromium), args=QUIET)


@pytest.fixture(params=["open", "packed"])
def page(request, browser, tmp_path, monkeypatch):
    """A joist that passes and a tie that fails. Nothing may be fetched, and no script may fail."""
    if request.param == "packed":
        monkeypatch.setattr(html, "OPEN_CHAPTERS", 0)
    (tmp_path / "tie.fire").write_text(TIE, encoding="utf-8")
    command(
        "report", ROOT / "examples/joist.fire", tmp_path / "tie.fire", "-o", tmp_path / "a.html", "--detail", "full"
    )
    page, faults, fetched = browser.new_page(), [], []
    page.on("pageerror", lambda fault: faults.append(fault))
    page.on("request", lambda request: fetched.append(request.url))
    page.goto((tmp_path / "a.html").as_uri())
    yield page
    assert (faults, len(fetched)) == ([], 1)
    page.close()


def test_a_value_leads_to_its_step_and_on_to_the_input_line(page):
    page.locator("#verdicts").get_by_text("J1").click()
    page.locator(".step", has_text="4.2.2(1), (4.1)").locator("[data-step]").first.click()
    reached = page.locator(".reached")
    expect(reached).to_contain_text("3.4.2")
    reached.locator("[data-step]", has_text="30").click()
    expect(reached).to_contain_text("joist.fire:14:1")
    expect(reached).to_be_in_viewport()


def test_filters_and_print(page):
    rows = page.locator("#verdicts tbody tr:visible")
    page.select_option("#verdict", "fail")
    expect(rows).to_have_text([re.compile("^T1")])
    page.select_option("#verdict", "")
    page.fill("#clause", "EN 1995-1-2 4.2.2")
    expect(rows).to_have_text([re.compile("^J1")])
    page.evaluate("window.print = () => { document.title = 'printed' }; undefined")
    page.click("#print")
    expect(page).to_have_title("printed")
    page.emulate_media(media="print")
    expect(page.locator("nav")).to_be_hidden()
    expect(page.locator("#filtered")).to_have_text("1 / 2 shown")
    clauses = page.locator(".step:visible cite").all_inner_texts()
    assert clauses
    assert all(clause.startswith("EN 1995-1-2 4.2.2") for clause in clauses)
