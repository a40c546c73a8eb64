import pytest

from fireclause.report import amounts
from tests.support import ROOT, command

JOIST = ROOT / "examples" / "joist.fire"


def test_the_tree_runs_from_the_clause_to_the_users_line():
    text = command("explain", JOIST, "J1.d_ef").stdout
    assert "d_ef = 31 mm  [EN 1995-1-2:2004 4.2.2(1), (4.1)]" in text  # 0.8 mm/min * 30 min + 7 mm
    assert "│ = d_char + k_0 * d_0\n│ = 24 mm + 1 * 7 mm\n" in text
    assert f"t = 30 min  [{JOIST.as_posix()}:14:1]" in text


@pytest.mark.parametrize("target", ["J1", "J1/R30", "J1.utilisation"])
def test_an_element_stands_for_its_governing_check(target):
    assert command("explain", JOIST, target).stdout.splitlines()[1].startswith("bending = ")


def test_the_resistance_time_is_stated():
    assert command("explain", JOIST, "J1.resistance_time").stdout.splitlines()[1].startswith("resistance_time = ")


@pytest.mark.parametrize(
    ("target", "message"),
    [
        ("J1.def", "for `J1`: unknown symbol `def`; did you mean `d_ef`?"),
        ("X.d_ef", "unknown element `X`; choose from J1"),
        ("J1/R90.d_ef", "`J1` has no requirement `R90`; choose from R30"),
        ("other.fire", "say what to explain after the files, as in `B1.d_ef`"),
    ],
)
def test_a_wrong_target(target, message):
    run = command("explain", JOIST, target)
    assert (run.exit_code, run.stderr) == (2, f"error: {message}\n")


def test_rounding_never_makes_a_failure_read_as_a_pass():
    assert amounts.utilisation(1.0001) == "1.001"
    assert amounts.minutes(29.99, None) == "29.9"
