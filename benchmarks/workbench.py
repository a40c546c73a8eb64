"""From a keystroke to the new verdict on the page, in a project of 50 members. It needs Chromium on the PATH."""

import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.measuring import Row, fireclause

TIMBER = "material: GL24h; section: rect(160 mm, {h} mm); span: {span} mm; held: top; load dead {{ line: 5 kN/m }}"
STEEL = "material: S235; section: HEB 200; buckling_length: {span} mm; forces dead {{ N: -{h} kN }}"


def project() -> str:
    members = (f"member M{n} {{ {(TIMBER, STEEL)[n % 2].format(h=300 + n, span=3000 + 20 * n)} }}" for n in range(50))
    return "\n".join(["action dead { type: permanent }", *members, "require R15 for all", ""])


def waits(address: str) -> list[float]:
    from playwright.sync_api import sync_playwright

    found = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(address)
        for minutes in range(16, 23):
            page.locator("#derivation:not(.stale) svg").first.wait_for()
            page.keyboard.press("Control+End")
            for key in ("ArrowUp", "Shift+End"):
                page.keyboard.press(key)
            start = time.perf_counter()
            page.keyboard.insert_text(f"require R{minutes} for all")
            page.locator("#verdicts td", has_text=f"R{minutes}").first.wait_for()
            found.append(time.perf_counter() - start)
    return found


def measure() -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "project.fire")).write_text(project(), encoding="utf-8")
        command = [sys.executable, "-m", "fireclause", "serve", folder, "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                ours = statistics.median(waits(server.stdout.readline().split()[-1]))
            finally:
                server.terminate()
        theirs = fireclause("check", path)[0]
    detail = f"{ours:.2f} s, and {theirs:.2f} s for `check`"
    return [Row("The workbench, 50 members: seconds from an edit to its verdicts", ours, "at most", 1, detail)]
