"""Gas temperatures from files, as programs and people save them."""

import pytest

import fireclause
from tests.support import refusal, said, value
from tests.verifying import findings

POINTS = [(0, 20, 20), (300, 500.5, 100), (600, 700, 750.5), (1800, 200, 100), (2700, 50, 40)]
FDS = 's,C,C\nTime,"A","B"\n' + "".join(f" {t:.7E}, {a:.7E}, {b:.7E}\n" for t, a, b in POINTS)
GERMAN = "Brandsimulation\r\n\r\nZeit [min];A [°C];B [°C]\r\n" + "".join(f"{t / 60};{a};{b}\r\n" for t, a, b in POINTS)


def project(folder, table, column="A", rating="R45", encoding="utf-8"):
    (folder / "gas.csv").write_bytes(table.encode(encoding))
    (folder / "a.fire").write_text(
        f'fire F {{ model: table; file: "gas.csv"; {column and f"column: {column}"} }}\n'
        f"member M {{ material: S235; section: HEB 200; forces fire {{ N: 100 kN }} }}\nrequire {rating} for M under F"
    )
    return folder / "a.fire"


def result(*arguments, **options):
    return fireclause.check(project(*arguments, **options)).results[0]


@pytest.mark.parametrize(
    ("table", "encoding"),
    [
        (GERMAN.replace(".", ","), "cp1252"),
        (GERMAN.replace(";", "\t"), "utf-16"),
        (FDS.replace(",", ";").replace(".", ","), "utf-8-sig"),
        (FDS.replace('s,C,C\nTime,"A","B"', "Time,A,B\ns,C,C"), "utf-8"),
    ],
)
def test_the_way_of_saving_changes_nothing(tmp_path, table, encoding):
    assert value(result(tmp_path, table, encoding=encoding), "theta_a") == value(result(tmp_path, FDS), "theta_a")


@pytest.mark.parametrize(("column", "peak"), [("A", 700), ("A, B", 750.5), ("all", 750.5)])
def test_one_column_or_an_envelope(tmp_path, column, peak):
    assert value(result(tmp_path, FDS, column), "theta_g_max") == peak


def test_a_record_that_ends_early_verifies_nothing(tmp_path):
    late = result(tmp_path, FDS, rating="R60")
    assert (late.verdict, late.holds_until) == ("not_verified", pytest.approx(45, abs=0.02))


def test_burnout_needs_the_cooling(tmp_path):
    assert result(tmp_path, FDS, rating="burnout").verdict == "pass"
    assert "lost half its rise" in said(result(tmp_path, "".join(FDS.splitlines(True)[:5]), rating="burnout"))


@pytest.mark.parametrize(
    ("table", "column", "words"),
    [
        (FDS, "", "name the `column`"),
        (FDS, "C", "unknown column `C`"),
        (FDS.replace("s,C,C", "s,kW,C"), "A", "is in `kW`"),
        ("time,A\n0,20\n9,90\n", "A", "gas.csv:1:1: error: the first column needs the unit"),
        (FDS.replace("5.0050000E+02", ""), "A", "gas.csv:4:2: error: `A` has no temperature here"),
        (FDS.replace("1.8000000E+03", "1"), "A", "gas.csv:6:1: error: the times must rise"),
    ],
)
def test_faults_name_their_cell(tmp_path, table, column, words):
    assert words in refusal(project(tmp_path, table, column))


def test_the_record_is_hashed_and_verified(tmp_path):
    outcome = fireclause.check(project(tmp_path, FDS, rating="burnout"))
    found = findings(outcome, [tmp_path])
    assert (found.differences, found.confirmed["input files, by their hashes"]) == ([], 2)
    (tmp_path / "gas.csv").write_text(FDS.replace("7.0", "6.0"))
    assert "has changed" in findings(outcome, [tmp_path]).differences[0]


CLEAN = "s,C\nTime,A\n0,20\n300,600\n600,800\n900,850\n1200,600\n"


@pytest.mark.parametrize(
    ("table", "column"),
    [
        (CLEAN.replace("s,C\nTime,A", "Time,A\nSimulation Time,Upper Layer Temperature\nTime,hall\ns,C"), "A"),
        (CLEAN.replace("s,C\n", ""), "A; time_unit: s; temperature_unit: °C"),
        (CLEAN.replace("Time,A", "Time,A,"), "A"),
        (CLEAN.replace("0,20", "-300,20\n0,20"), "A"),
        (CLEAN.replace("600,800", "600,790\n700,805\n600,800"), "A"),
        (CLEAN + "1500,   NaN\n1800,999\n", "A"),
        ("s,C,kW,,C\nTime,A,Q,lit,dead\n" + "".join(f"{row},2400,1,NaN\n" for row in CLEAN.split()[2:]), "all"),
    ],
)
def test_records_as_simulations_and_tests_leave_them(tmp_path, table, column):
    found, clean = result(tmp_path, table, column, "R15"), result(tmp_path, CLEAN, "A", "R15")
    assert [value(found, symbol) for symbol in ("theta_a", "t_end")] == [value(clean, "theta_a"), 20]


@pytest.mark.parametrize(
    ("table", "column", "words"),
    [
        (CLEAN.replace("0,20", "-300,500\n0,20"), "A", "hot before the time 0"),
        (CLEAN.replace("900,850", "90,850"), "A", "must rise"),
        (CLEAN + "0,20\n1500,30\n", "A", "must rise"),
        (CLEAN + "900,850\n", "A", "never come as far"),
        (CLEAN.replace("Time,A", "Time,T(1,2),A"), "A", "fewer cells than the header"),
        (CLEAN + "300,600\n600,100\n1500,20\n", "A", "must rise"),
        ("time [min],A [°C],B [oC]\n0,20,20\n90,99,900\n", "all", "is in `oC`"),
        (CLEAN + "60,130\n1800,200\n", "A", "must rise"),
        (CLEAN.replace("850", "1.050"), "A", "could mean 1050"),
        ("time [min],A [°C],[°C]\n0,20,20\n90,99,900\n", "", "name the `column`"),
        (CLEAN, "A; time_unit: min", "agrees with it"),
    ],
)
def test_what_could_lose_heat_is_refused(tmp_path, table, column, words):
    assert words in refusal(project(tmp_path, table, column))


def test_a_gauge_that_is_lost_before_the_required_time(tmp_path):
    assert result(tmp_path, CLEAN.replace("900,850", "900,NaN"), "A", "R15").verdict == "not_verified"


def test_all_takes_a_gauge_whose_name_ends_like_a_unit_until_it_is_lost(tmp_path):
    table = "time [min],A,TC 2.5 m\n0,20,NaN\n5,30,600\n20,40,900\n40,40,NaN\n"
    found = result(tmp_path, table, "all; temperature_unit: °C", "R15")
    assert (value(found, "theta_g_max"), value(found, "t_end")) == (800, 20)
