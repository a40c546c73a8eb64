"""The rows of a table, read as arrays, give what the same forces give as blocks."""

from random import Random

import pytest

import fireclause
from fireclause.checking.plan import read_plan
from fireclause.importers import grid
from tests.support import refusal

PROJECT = """action dead { type: permanent }
action wind { type: wind }
template post { material: C24; section: rect(200 mm, 240 mm); buckling_length: 3 m; lateral_buckling_length: 3 m }
member A { like: post%s }
member "B1.2" { like: post%s }
require R30 for all
"""
HEADER = ["member", "case", "x [m]", "N [kN]", "My [kNm]"]


def rows_of(seed, cases=("dead", "wind"), stations=20):
    random = Random(seed)
    return [
        [member, case, f"{min(place, 17) * 0.11:.2f}", f"{random.uniform(-60, 9):.3f}", f"{random.uniform(-4, 4):.3f}"]
        for member in ("A", "B1.2")
        for case in cases
        for place in range(stations)
        if random.random() < 0.95
    ]


def files(folder, rows, separator=",", header=HEADER):
    (folder / "a.fire").write_text(PROJECT % ("", ""), encoding="utf-8")
    (folder / "f.csv").write_text("\n".join(map(separator.join, [header, *rows])), encoding="utf-8")
    return [folder / "a.fire", folder / "f.csv"]


def figures(*inputs):
    return [(r.utilisation, r.resistance_time, r.case, sorted(r.cases)) for r in fireclause.check(*inputs).results]


def as_blocks(rows):
    block = "; forces {} {{ at: {} m; N: {} kN; My: {} kNm }}"
    return PROJECT % tuple("".join(block.format(*row[1:]) for row in rows if row[0] == name) for name in ("A", "B1.2"))


def repeating_the_header(rows):
    return [each for index, row in enumerate(rows) for each in ([HEADER, row] if index % 30 == 29 else [row])]


def naming_each_once(rows):
    before = [["", ""], *rows]
    return [
        ["" if row[0] == last[0] else row[0], "" if row[:2] == last[:2] else row[1], *row[2:]]
        for last, row in zip(before, rows, strict=False)
    ]


def with_odd_cells(rows):
    rows[7][3], rows[30][4], rows[50][3] = f"{rows[7][3]} kN", f"1 * {rows[30][4]} kNm", rows[50][3].replace("-", "−")
    return rows


LAYOUTS = {
    "plain": list,
    "shuffled": lambda rows: Random(1).sample(rows, len(rows)),
    "quoted": lambda rows: [[f'"{cell}"' for cell in row] for row in rows],
    "with exponents": lambda rows: [[*row[:3], f"{float(row[3]):e}", row[4]] for row in rows],
    "repeating the header": repeating_the_header,
    "naming each once": naming_each_once,
    "with odd cells": with_odd_cells,
}


@pytest.mark.parametrize("cases", [("dead", "wind"), ("fire", "design")])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_as_blocks(layout, cases, tmp_path):
    assert figures(files(tmp_path, LAYOUTS[layout](rows_of(1, cases)))) == figures(as_blocks(rows_of(1, cases)))


def test_with_decimal_commas(tmp_path):
    rows = [[*row[:2], *(cell.replace(".", ",") for cell in row[2:])] for row in rows_of(2)]
    assert figures(files(tmp_path, rows, ";")) == figures(as_blocks(rows_of(2)))


def test_a_member_and_case_are_one_block(tmp_path):
    member = read_plan(files(tmp_path, rows := rows_of(3))).elements["A"]
    assert [block.name for block in member.forces] == ["dead", "wind"]
    assert sum(block.count for block in member.forces) == sum(row[0] == "A" for row in rows)


def test_the_trace_names_the_cell(tmp_path):
    rows = rows_of(4, ["fire"], 200)
    rows[150][3] = "-333.5"
    outcome = fireclause.check(files(tmp_path, rows))
    step = outcome.steps[outcome.results[0].values["N_fi"].step - 1]
    assert (step.value, step.note, step.source.rpartition("/")[2]) == (-333_500, "N: -333.5 kN", "f.csv:152:4")


@pytest.mark.parametrize(
    ("column", "text", "said"),
    [
        (3, "", "`N` is empty"),
        (3, "nan", "nan"),
        (3, "1e99", "beyond the limit"),
        (4, "#REF!", "the spreadsheet's error"),
        (4, "3 kN", "kNm"),
        (2, "-0.5", "at least 0"),
        (4, "1,7", "more cells than the header"),
    ],
)
def test_one_bad_cell_among_many_is_refused_with_its_row(column, text, said, tmp_path):
    rows = rows_of(5, ["fire"], 200)
    rows[222][column] = text
    message = refusal(files(tmp_path, rows))
    assert ("f.csv:224:" in message, said in message, message.count("error:")) == (True, True, 1), message


def test_a_point_among_decimal_commas_is_not_guessed(tmp_path):
    rows = [["A", "fire", "0,5", "-10,25", "1,5"] for _ in range(40)]
    rows[33][3] = "-1.250"
    assert "f.csv:35:4" in refusal(files(tmp_path, rows, ";"))


def test_a_misspelt_case_is_reported_once(tmp_path):
    assert refusal(files(tmp_path, rows_of(6, ["deed"], 300))).count("error:") == 1


def test_the_limit_of_rows(tmp_path, monkeypatch):
    assert grid.MAX_ROWS == 2_000_000
    monkeypatch.setattr(grid, "MAX_ROWS", 50)
    assert "beyond the limit of 50 rows" in refusal(files(tmp_path, rows_of(7, ["fire"], 100)))


def test_a_misspelt_action_is_not_taken_for_fire(tmp_path):
    inputs = [*files(tmp_path, rows_of(6, ["ofice"])), "action office { type: imposed }"]
    assert "did you mean `office`?" in refusal(inputs)


def first_utilisation(folder, table):
    inputs = files(folder, [])
    inputs[1].write_text(table, encoding="utf-8")
    return fireclause.check(inputs, "action W { type: permanent }").results[0].utilisation


@pytest.mark.parametrize(
    "table",
    [
        "member,case,My\nA,W,200 kNm\nA,dead,5 kNm",
        '"member"\t"case"\t"My [kNm]"\n"A"\t"W"\t"200"\n"A"\t"dead"\t"5"',
        'member,case,My [kNm],note\nA,W,200,"two\nlines"\nA,dead,5,12" wide',
    ],
)
def test_no_row_is_lost(table, tmp_path):
    assert first_utilisation(tmp_path, table) == first_utilisation(tmp_path, "member,case,My [kNm]\nA,fire,205")


@pytest.mark.parametrize("later", ["", '\nA,fire,7,12"'])
def test_a_quote_that_would_swallow_rows_is_refused(later, tmp_path):
    with pytest.raises(fireclause.InputError, match="closing quote"):
        first_utilisation(tmp_path, f'member,case,My [kNm],note\nA,fire,5,"as built\nA,fire,200,{later}')
