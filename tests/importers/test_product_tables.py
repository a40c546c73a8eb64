"""Each layout of a maker's table gives the same rows, and a doubtful one is refused with its place."""

import openpyxl
import pytest

from fireclause.dsl.source import Source
from fireclause.errors import Refusal
from fireclause.importers.product_tables import read_product_table
from fireclause.importers.workbooks import read_grids

ROWS = [(30, 100, 500, 0.5), (30, 100, 600, 0.3), (30, 200, 600, 0.5)]
WIDE = "time,section factor,500 °C [mm],600 °C [mm]\n"


def read(text):
    return sorted(read_product_table(read_grids(Source("table.csv", text.encode()))))


@pytest.mark.parametrize(
    "text",
    [
        WIDE + "30,100,0.5,0.3\n30,200,-,0.5\n",
        "Zeit;Profilfaktor;Temperatur;Dicke [mm]\nR30;100;500;0,5\nR 30;100;600;0,3\nF30;200;600;0,5\n",
        "Paint X: 30 minutes, film in µm;;\nAp/V [m-1];500;600\n100;500;300\n200;;500\nMade up;;\n",
        WIDE + "30,≤ 100,2 x 0.25,0.3\n30,<=200,-,0.5\n",
        "time,thickness [mm],500 °C,600 °C\n30,0.3,,100\n30,0.5,100,200\n30,0.7,100,200\n",
    ],
)
def test_layouts(text):
    assert read(text) == ROWS


def test_a_workbook_with_a_sheet_for_each_rating(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    for rating, thickness in (("R 30", 15), ("R60", 20)):
        sheet = book.create_sheet(rating)
        sheet.append(["A/V", "500 °C (mm)"])
        sheet.append([100, thickness])
    book.save(tmp_path / "table.xlsx")
    found = read_product_table(read_grids(Source.open(tmp_path / "table.xlsx")))
    assert found == [(30, 100, 500, 15), (60, 100, 500, 20)]


@pytest.mark.parametrize(
    ("text", "words", "line"),
    [
        ("time,section factor,500 °C\n30,100,0.5\n", "needs its unit", 1),
        ("section factor,500 °C [mm]\n100,0.5\n", "add a column `time`", 1),
        ("time,sides,section factor,500 °C [mm]\n30,3,100,0.5\n", "unknown column `sides`", 1),
        ("time [h],section factor,500 °C [mm]\n1,100,0.5\n", "in min", 1),
        (WIDE + "30,100,500,300\n", "is the unit right", 2),
        (WIDE + "30,100,0.5,0.3\n30,100,0.4,0.3\n", "another cell", 3),
        (WIDE + "30,100,0.5*,0.3\n", "no number", 2),
        ("R90\nthickness [mm],500 °C,500 °C\n15,60,170\n", "two columns have this temperature", 2),
        ("R90 posts\nthickness [mm],500\n20,100\nR90 beams\nthickness [mm],500\n15,90\n", "a second table", 6),
        ("Board F 120 for REI 30\nsection factor,500 °C [mm]\n300,10\n", "one rating, and no other", 2),
        ("R30_posts\nOvercoat after 90 min\nsection factor,500 °C [mm]\n300,10\n", "and no other", 3),
        ("F120 Board\nResists 1/2 hour\nsection factor,500 °C [mm]\n300,10\n", "and no other", 3),
        ("R90 posts\nthickness [mm],550\n20,100\nR90 beams\nthickness [mm],620\n15,90\n", "a second table", 6),
        ("Board F 120\nsection factor,500 °C [mm]\n300,10\n", "one rating, and no other", 2),
        ("90 min,\nsection factor,500 °C [mm]\n100,1\n30 min,\n200,1\n", "repeat the headers", 5),
        ("R60,\nsection factor,500 °C [mm]\n100,1\nbeams,\n200,1\n", "repeat the headers", 5),
        ("R60,\nsection factor,500 °C [mm]\n100,1\nR30,\n200,1\n", "repeat the headers", 5),
    ],
)
def test_refusals(text, words, line):
    with pytest.raises(Refusal, match=words) as raised:
        read(text)
    assert raised.value.place.line == line
