"""Who is let in, and what the jobs can reach."""

import json
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from tests.support import ROOT

JOIST = (ROOT / "examples/joist.fire").read_text(encoding="utf-8")


def request(address, path, body=None, **headers):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=120)
    connection.request(
        "GET" if body is None else "POST", path.replace("TOKEN", address.rpartition("=")[2]), body, headers
    )
    response = connection.getresponse()
    return response.status, response.read()


def ask(address, path, **body):
    return json.loads(request(address, f"/TOKEN/{path}", json.dumps(body))[1])


def test_only_the_printed_address_is_let_in(address):
    assert address.startswith("http://127.0.0.1:")
    assert [request(address, path)[0] for path in ("/?token=TOKEN", "/TOKEN/workbench.js")] == [200, 200]
    for path in ("/", "/?token=wrong", "/workbench.js", "/wrong/workbench.js", "/?token=%C3%A4"):
        assert request(address, path)[0] == 403
    upgrade = {"Connection": "Upgrade", "Upgrade": "websocket"}
    assert request(address, "/", **upgrade)[0] == 403
    for headers in ({"Host": "example.org"}, {"Origin": "http://example.org"}, {"Origin": "null"}):
        assert request(address, "/TOKEN/list", "{}", **headers)[0] == 403


def test_no_job_reads_outside_the_folder(address, folder):
    (outside := folder.parent / "secret.csv").write_text("time [min],temperature [°C]\n0,20\n30,777\n", "utf-8")
    (folder / "link.csv").symlink_to(outside)
    for name in ("../secret.csv", "link.csv", outside.as_posix()):
        assert "outside the folder" in str(ask(address, "open", name=name))
        for block in (f'fire f {{ model: table; file: "{name}" }}', f'table "{name}" {{}}'):
            answer = ask(address, "job/check", files=["a.fire"], unsaved={"a.fire": f"{JOIST}\n{block}"})
            assert "there is no file" in answer["errors"][0]["message"]
    assert ask(address, "list")["files"] == ["link.csv"]


@pytest.mark.slow
def test_the_buttons_give_what_the_commands_do(address, folder):
    files = ask(address, "start", name="example steel_hall")["added"]
    files = [name for name in files if name.endswith(".fire")]
    schedule = ask(address, "job/schedule", files=files)
    assert (schedule["download"], "protect " in schedule["protection"]) == ("schedule.xlsx", True)
    (folder / "a.fire").write_text(JOIST, encoding="utf-8")
    assert "section: rect(" in ask(address, "job/size", files=["a.fire"])["text"]
    changed = {"a.fire": JOIST.replace("5 m", "6 m")}
    assert "span: 5 m -> span: 6 m" in ask(address, "job/compare", files=["a.fire"], unsaved=changed)["text"]


def test_a_dropped_export_gets_its_file(address, folder):
    table = b64encode(b"member,case,My [kNm]\nB1,fire,5\n").decode()
    assert ask(address, "job/adopt", uploads={"../forces.csv": table})["added"] == ["project.fire", "forces.csv"]
    assert 'table "forces.csv"' in (folder / "project.fire").read_text(encoding="utf-8")
    assert ask(address, "job/adopt", uploads={"run.exe": table})["errors"]


def test_long_work_can_be_cancelled(address):
    many = (
        JOIST
        + "".join(f"member M{n} {{ like: J1; span: {3000 + n} mm }}\n" for n in range(300))
        + "require R30 for all"
    )
    with ThreadPoolExecutor() as pool:
        sizing = pool.submit(ask, address, "job/size", files=["a.fire"], unsaved={"a.fire": many})
        while not sizing.done():
            if ask(address, "progress", name="size")["progress"][0]:
                ask(address, "cancel", name="size")
    assert sizing.result() == {"cancelled": True}
    assert "text" in ask(address, "job/size", files=["a.fire"], unsaved={"a.fire": JOIST})


def test_a_job_does_not_run_on_a_file_that_the_page_has_not_seen(address, folder):
    (folder / "a.fire").write_text(JOIST, encoding="utf-8")
    seen = {"a.fire": ask(address, "open", name="a.fire")["version"]}
    (folder / "a.fire").write_text(JOIST.replace("140", "90"), encoding="utf-8")
    assert ask(address, "job/report", files=["a.fire"], versions=seen) == {"changed": True}
