"""The files in these folders are frozen. Each later release must open them whole."""

import gzip
from pathlib import Path

import pytest

import fireclause
from fireclause.dsl.source import Source
from fireclause.dsl.syntax import parse_file
from fireclause.engine.library import LIBRARY
from fireclause.result import saved
from tests.support import command

FILES = sorted(Path(__file__).parent.glob("format_*/*.fire"))
# The results that a later release corrected: by file and element, the reason why the utilisation has risen.
CORRECTED = {
    ("format_1/timber.fire", "post"): "uneven charring moves the centroid, which adds a moment",
    ("format_1/beams.fire", "deck"): "rolling shear now binds",
}


def test_there_is_a_file_of_each_kind():
    assert {block.kind for path in FILES for block in parse_file(Source.open(path)).blocks} == {"let", *LIBRARY.kinds}


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_file_gives_the_result_that_was_saved_with_it(path, tmp_path, monkeypatch):
    monkeypatch.chdir(path.parent)
    (result := tmp_path / "result.json").write_bytes(gzip.decompress(path.with_suffix(".json.gz").read_bytes()))
    then, now = saved.load(result), fireclause.check(path.name)
    for old, new in zip(then.results, now.results, strict=True):
        assert (new.element, new.requirement, new.verdict) == (old.element, old.requirement, old.verdict)
        if (f"{path.parent.name}/{path.name}", old.element) in CORRECTED:
            assert new.utilisation > old.utilisation
        else:
            assert (new.utilisation or -1) == pytest.approx(old.utilisation or -1, rel=1e-3), old.element
    assert command("diff", result, result).exit_code == 0
