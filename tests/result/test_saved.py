"""Reading a result back."""

import pytest

import fireclause
from fireclause.result import saved
from tests.support import ROOT

OUTCOME = fireclause.check(ROOT / "examples/joist.fire")
TEXT = OUTCOME.to_json()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
def test_a_result_comes_back_as_it_was(tmp_path, encoding):
    (tmp_path / "r.json").write_text(TEXT + "\r\n", encoding=encoding)
    assert saved.load(tmp_path / "r.json") == OUTCOME


FAULTS = {
    "not JSON": TEXT[:-9],
    "no `schema`": "[]",
    "too deeply": "[" * 100_000,
    "only schema 1": TEXT.replace('"schema":1', '"schema":2'),
    "`NaN` is no finite": TEXT.replace('"value":30.0', '"value":NaN'),
    "`1e999` is no finite": TEXT.replace('"value":30.0', '"value":1e999'),
    "`9999": TEXT.replace('"value":30.0', '"value":' + "9" * 5000),
    "same key twice": TEXT.replace('"schema":1', '"schema":1,"verdict":"fail"'),
    "verdict: Field required": '{"schema": 1}',
    "has the id 7": TEXT.replace('"id":1,', '"id":7,'),
    "does not come before": TEXT.replace('"inputs":[]', '"inputs":[1]'),
    "does not exist": TEXT.replace('"step":', '"step":9999'),
}


@pytest.mark.parametrize("cause", FAULTS)
def test_what_is_no_result_is_refused(tmp_path, cause):
    (tmp_path / "r.json").write_text(FAULTS[cause], encoding="utf-8")
    with pytest.raises(fireclause.InputError, match=cause):
        saved.load(tmp_path / "r.json")
