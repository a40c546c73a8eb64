from tests.support import ROOT, command


def test_each_saving_runs_the_check_again_even_after_a_fault(tmp_path, monkeypatch):
    joist = (ROOT / "examples" / "joist.fire").read_text()
    (path := tmp_path / "a.fire").write_text(joist)
    # Between two savings comes the pause in which an editor may finish.
    savings = iter([joist.replace("span", "spann"), None, joist.replace("R30", "R120"), None])

    def pause(seconds):
        text = next(savings, KeyboardInterrupt)
        if text is KeyboardInterrupt:
            raise text
        if text:
            path.write_text(text)

    monkeypatch.setattr("time.sleep", pause)
    result = command("check", "--watch", path)
    first, second, third, _ = result.output.split("Watching for changes")
    assert ("1 pass" in first, "did you mean `span`" in second, "1 fail" in third) == (True, True, True)
    assert result.exit_code == 0
