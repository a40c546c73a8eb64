"""The separating walls that TräGuiden prints. It counts no joints, which `joints: backed` stands for."""

import re

import pytest

from tests.support import one, said, value

NAMES = {"A": "gypsum_A(%s mm)", "F": "gypsum_F(%s mm)", "O": "OSB(%s mm, 600 kg/m3)", "V": "void(%s mm)"}
NAMES |= {"P": "particleboard(%s mm, 600 kg/m3)", "R": "rock_wool(%s mm, 26 kg/m3)", "G": "glass_wool(%s mm, 15 kg/m3)"}
NAMES |= {"D": "rock_wool(%s mm, 35 kg/m3)"}
# The lining from the outside in, the core, and the printed minutes.
PRINTED = """A12.5 R45 31.7; O20 R45 30.3; P18 R45 33; F15+A9 R70 63.4; A12.5+O25 R70 62.2; A12.5+P20 R70 62.3;
A12.5+A12.5 D70 60.2; F15+A12.5 V70 68.2; A9 R95 36.1; O12 R95 33.8; P8 R95 32.2; A12.5+A12.5 R95 60;
A12.5+P16 R95 60; A12.5+O22 R95 61.9; F15+O9 R95 61.1; F15 R145 63.9; A12.5+O12 R145 62.7;
A12.5+P8 R145 61.8; F15+A12.5 G70 65.3; O20 G95 30; P18 G95 32.6; F15+O15 G95 60.2; F15+A12.5 G95 65.6;
A12.5 R95+V50+R95 60.6; O22 R95+V50+R95 61.5; P18 R95+V50+R95 61.4; A12.5+A12.5 R70+V50+R70 66.1;
P18+P18 G95+V50+G95 61.5; F15+A12.5 G95+V50+G95 69.1; F15 V70 62.3"""


def wall(codes, joints="backed", rating="EI15"):
    layers = ", ".join(NAMES[letter] % size for letter, size in re.findall(r"([A-Z])([\d.]+)", codes))
    return one(
        f"wall w {{ method: additive; fire_side: first; joints: {joints}; layers: {layers} }}\nrequire {rating} for w"
    )


def mirrored(lining, core):
    return "+".join([lining, core, *reversed(lining.split("+"))])


@pytest.mark.parametrize("row", [row.split() for row in PRINTED.split(";")], ids=" ".join)
def test_printed_walls(row):
    lining, core, printed = row
    assert value(wall(mirrored(lining, core)), "t_ins") == pytest.approx(float(printed), abs=0.07)


@pytest.mark.parametrize(
    ("codes", "printed"), [("A12.5+A12.5", 32), ("A12.5+A12.5+O10", 37), ("A12.5" * 3, 43), ("F15F15", 44)]
)
def test_boards_alone(codes, printed):
    assert value(wall(codes), "t_ins") == pytest.approx(printed, abs=0.5)


@pytest.mark.parametrize(
    ("lining", "core", "printed"),
    [
        ("O20", "V70", 30),
        ("P18", "V70", 34.5),
        ("A12.5", "V70", 33.6),
        ("A12.5+A12.5", "V70", 63.3),
        ("A12.5", "G95", 31.8),
    ],
)
def test_walls_that_the_method_does_not_reproduce_come_out_safe(lining, core, printed):
    assert value(wall(mirrored(lining, core)), "t_ins") <= printed + 0.15


def test_no_more_is_counted_than_the_printed_walls_have():
    assert value(wall("F25R300F25"), "t_ins") == value(wall("F15R145F15"), "t_ins")
    assert wall("F15F15R145F15F15", rating="EI90").verdict == "not_verified"
    assert wall("F15R145F15", joints="open").verdict == "not_verified"


def test_plies_with_a_lapped_joint_under_a_screed():
    """62.1 min was computed apart from this code, with a half lap in the last ply."""
    layers = "clt(30 mm, 20 mm, 30 mm), rock_wool(30 mm, 100 kg/m3), screed(50 mm)"
    found = one(f"floor f {{ method: additive; layers: {layers} }}\nrequire EI60 for f")
    assert (value(found, "t_ins"), "screed 50 mm" in said(found)) == (pytest.approx(62.1, abs=0.1), True)


def test_what_is_left_out_adds_nothing():
    assert value(wall("F15F15V70O5"), "t_ins") <= value(wall("F15F15"), "t_ins")


def test_plies_must_be_tight():
    floor = "floor f { method: additive; layers: clt(30 mm, 20 mm, 30 mm); gaps: 6 mm }"
    assert one(f"{floor}\nrequire EI30 for f").verdict == "not_verified"


def test_a_butt_jointed_deck_adds_nothing():
    def floor(layers):
        return one(f"floor f {{ method: additive; joints: filled; layers: {layers} }}\nrequire EI30 for f")

    plies = "clt(22 mm, 22 mm, 22 mm)"
    assert value(floor(f"{plies}, OSB(9 mm, 600 kg/m3)"), "t_ins") == value(floor(plies), "t_ins")
    assert "joint_type" in said(floor("void(200 mm), wood(40 mm, 450 kg/m3)"))
