import pytest

import fireclause
from fireclause.dsl.numbers import NumberStyle
from fireclause.errors import Place, Refusal
from tests.support import member, value

TIE = "material: C24; section: rect(140 mm, 280 mm); forces fire {{ N: {} }}"


def read(numeral, others=""):
    return NumberStyle([numeral, others]).read(numeral, Place("f"))


@pytest.mark.parametrize(
    ("numeral", "others", "number"),
    [
        ("2,5", "", 2.5),
        ("0,125", "", 0.125),
        ("1,2000", "", 1.2),
        ("1 200", "", 1200),
        ("1'200.5", "", 1200.5),
        ("1.250,00", "", 1250),
        ("1,250.00", "", 1250),
        ("1.250.000", "", 1_250_000),
        ("1,5e3", "", 1500),
        ("1.784", "", 1.784),
        ("1.784", "2.5", 1.784),
        ("1,784", "2,5", 1.784),
        ("1.784", "1.250,0", 1784),
        ("1,784", "1,250.0", 1784),
    ],
)
def test_one_reading(numeral, others, number):
    assert read(numeral, others) == number


@pytest.mark.parametrize(
    ("numeral", "others"),
    [
        ("1,784", ""),
        ("1,784", "2.5"),
        ("1.784", "2,5"),
        ("1.784", "2,5; 2.5"),
        ("1,784", '"2,5"'),
        ("1,784", "CHS 60,3x4"),
    ],
)
def test_two_readings(numeral, others):
    with pytest.raises(Refusal, match=r"could mean 1\.784 or 1784"):
        read(numeral, others)


def test_an_unsettled_point_warns_once_a_file():
    fields = TIE.format("1.784 kN + 2.125 kN")
    (warning,) = fireclause.check(f"member M {{ {fields} }}\nrequire R30 for M # 2,5").warnings
    assert "`1.784` could mean 1.784 or 1784" in warning.en


@pytest.mark.parametrize(
    "force",
    [
        "50kN",
        "50 000 N",
        "0,05 MN",
        "−5 kN + 55 kN",
        "20 kN + 10 kN * 3",
        "200 kN / 2 / 2",
        "2 kN/m2 * (5 m)^2",
        "2 kN/m² × area",
        "10 kN/m*side",
        "75 kN + -5^2 * 1 kN",
    ],
)
def test_arithmetic(force):
    result = member(TIE.format(force), before="let area = side^2\nlet side = 500 cm")
    assert value(result, "N_fi") == value(member(TIE.format("50 kN")), "N_fi")
