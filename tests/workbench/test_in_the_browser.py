"""From an empty folder to a verified report, in headless Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.report.test_browser import QUIET, find_browser
from tests.support import ROOT

JOIST = (ROOT / "examples/joist.fire").read_text(encoding="utf-8")
expect.set_options(timeout=60_000)


@pytest.fixture
def page(address):
    """Nothing may be fetched from elsewhere, and no script may fail."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser(playwright.chromium), args=QUIET)
        page, faults, fetched = browser.new_page(viewport={"width": 1500, "height": 900}, locale="en"), [], []
        page.on("pageerror", lambda fault: faults.append(fault))
        page.on("request", lambda request: fetched.append(request.url))
        page.on("dialog", lambda dialog: dialog.accept("beam"))
        page.goto(address)
        yield page
    origin = address.partition("/?")[0]
    assert (faults, [url for url in fetched if origin not in url]) == ([], [])


def write(page, text):
    page.locator(".cm-content").click()
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(text)


def test_a_beam_goes_from_an_empty_folder_to_a_verified_report(page, folder, tmp_path):
    page.get_by_role("button", name="New file").click()
    write(page, JOIST.replace("  span: 5 m\n", "  spam: 5 m\n"))
    expect(page.locator("#errors")).to_contain_text("unknown field `spam`")
    page.locator("#errors li", has_text="spam").click()
    page.keyboard.type("spa")
    page.locator(".cm-tooltip-autocomplete li", has_text="span").first.click()
    page.keyboard.press("Delete")
    expect(page.locator("#verdicts tbody tr").first).to_contain_text("0.54")
    page.locator(".cm-line", has_text="material").get_by_text("material").hover()
    expect(page.locator(".about")).to_contain_text("What the member is made of")

    page.keyboard.press("Control+s")
    expect(page.locator("#files")).not_to_contain_text("•")
    assert (folder / "beam.fire").read_text(encoding="utf-8").split() == JOIST.split()
    with page.expect_download(timeout=120_000) as download:
        page.get_by_role("button", name="Report (PDF)").click()
    download.value.save_as(tmp_path / "report.pdf")
    page.locator("#upload").set_input_files(tmp_path / "report.pdf")
    expect(page.locator("#answer")).to_contain_text("Nothing differs. The result's verdict is: pass.")


def test_a_value_leads_to_its_line_and_text_stays_text(page):
    page.locator("#start").select_option("example joist")
    expect(page.locator("#derivation svg").first).to_be_visible()
    page.locator("#derivation [data-step]", has_text="140").first.click()
    page.locator("#derivation .reached").click()
    expect(page.locator(".cm-activeLine")).to_contain_text("section: rect(140 mm, 280 mm)")

    write(page, JOIST.replace("J1 {", 'J1 { title: "<img src=x> <b>bold</b>"').replace("140", "60"))
    page.locator("#language").select_option("de")
    expect(page.locator("#verdicts")).to_contain_text("nicht erfüllt")
    expect(page.locator("#derivation h2").first).to_contain_text("<b>bold</b>")
    assert page.locator("img, b").count() == 0


def test_no_answer_comes_from_another_text_than_the_one_shown(page, folder):
    page.locator("#start").select_option("example joist")
    expect(page.locator("#derivation svg").first).to_be_visible()
    (folder / "joist.fire").write_text(JOIST.replace("140", "90"), encoding="utf-8")
    expect(page.locator(".cm-content")).to_contain_text("rect(90 mm")
    expect(page.locator("#verdicts")).to_contain_text("fail")

    (folder / "joist.fire").write_bytes(JOIST.encode() + b"\0")
    expect(page.locator("#errors")).to_contain_text("no text file")
    (folder / "joist.fire").unlink()
    expect(page.locator("#files li")).to_have_count(0)


def test_a_report_of_an_earlier_text_is_not_delivered(page):
    page.locator("#start").select_option("example joist")
    expect(page.locator("#derivation svg").first).to_be_visible()
    held = []
    page.route("**/job/report", lambda route: held.append(route))
    page.get_by_role("button", name="Report (PDF)").click()
    write(page, JOIST.replace("140", "90"))
    answer = held[0].fetch()
    page.keyboard.press("Control+s")
    expect(page.locator("#files")).not_to_contain_text("•")
    held[0].fulfill(response=answer)
    expect(page.locator("#answer")).to_contain_text("changed meanwhile")


def test_a_file_that_a_field_names_is_watched(page, folder):
    (folder / ".data").mkdir()
    (gas := folder / ".data/gas.txt").write_text("time [min],temperature [°C]\n0,20\n5,300\n30,300\n", encoding="utf-8")
    page.get_by_role("button", name="New file").click()
    tie = "member T { material: S235; section: HEB 100; forces fire { N: 200 kN } }"
    write(page, f'fire f {{ model: table; file: ".data/gas.txt" }}\n{tie}\nrequire R30 for T under f')
    expect(page.locator("#derivation h2").first).to_contain_text("pass")
    gas.write_text(gas.read_text(encoding="utf-8").replace("300", "1000"), encoding="utf-8")
    expect(page.locator("#verdicts")).to_contain_text("fail")
