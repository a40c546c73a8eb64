"""A schedule must pass when its file is added, and a step thinner must not."""

import csv
import re

import openpyxl
import pytest

import fireclause
from tests.support import ROOT, command, refusal

HALL = sorted((ROOT / "examples" / "steel_hall").glob("*.fire"))
BOARDS = """insulation boards { fit: box; thicknesses: 10 mm, 15 mm, 20 mm, 25 mm, 40 mm
conductivity: 0.2 W/mK; density: 800 kg/m3; specific_heat: 1700 J/kgK }"""
POST = """member post { material: S235; section: HEA 140; buckling_length: 3 m; total_length: 3 m; pieces: 2
forces fire { N: -200 kN } }"""
R90 = "require R90 for all"


@pytest.fixture(scope="module")
def hall():
    return fireclause.schedule(HALL, products=["paint"])


def test_the_hall_passes_with_its_schedule(hall):
    assert [fireclause.check(HALL, *more).verdict for more in ((), (hall.protect,))] == ["fail", "pass"]
    assert [item.member for item in hall.items if not item.product] == ["diagonal", "girder"]
    assert all(item.temperature <= item.critical_temperature for item in hall.items)


def test_the_area_is_that_of_the_catalogue(hall):
    """IPE 450 has 1.605 m2/m, and each of five rafters is 9.055 m long."""
    rafter = next(item for item in hall.items if item.member == "rafter_left")
    assert rafter.area == pytest.approx(1.605 * 9.055 * 5, rel=1e-3)
    assert sum(total.area for total in hall.totals) == pytest.approx(sum(item.area or 0 for item in hall.items))


def test_the_thinnest_board_that_is_made():
    found = fireclause.schedule(BOARDS, POST, R90, products=["boards"])
    (item,) = found.items
    assert item.area == pytest.approx(2 * (0.133 + 0.140) * 3 * 2)
    made = [10, 15, 20, 25, 40]
    thinner = re.sub(r"\d+ mm", f"{made[made.index(item.thickness) - 1]} mm", found.protect)
    assert [fireclause.check(BOARDS, POST, R90, text).verdict for text in (found.protect, thinner)] == ["pass", "fail"]


def test_joints_follow_and_heirs_do_not():
    post = POST.replace("forces", "joint foot { fasteners: bolts; axial_resistance: 600 kN }; forces")
    heir = "member light { like: post; forces fire { N: -1 kN } }"
    found = fireclause.schedule(BOARDS, post, heir, "require R60 for all", products=["boards"])
    assert [item.product for item in found.items] == ["boards", ""]
    assert fireclause.check(BOARDS, post, heir, "require R60 for all", found.protect).verdict == "pass"


def test_a_new_file_takes_the_place_of_the_old_one():
    old, other = "protect post { protection: boards; thickness: 40 mm }", POST.replace("post", "other")
    found = fireclause.schedule(BOARDS, POST, other, R90, old, products=["boards"])
    assert (found.items[0].thickness, found.items[0].is_stated) == (40, True)
    assert fireclause.check(BOARDS, POST, other, R90, found.protect).verdict == "pass"
    assert "already protected" in refusal(BOARDS, POST, other, R90, old, found.protect)


def test_what_cannot_pass_is_listed_and_not_counted():
    lacking = POST.replace("buckling_length: 3 m; ", "")
    found = fireclause.schedule(
        BOARDS, lacking, "member Z { material: S355; section: Z 200x2 }", R90, products=["boards"]
    )
    assert [(item.verdict, item.product) for item in found.items] == [("not_verified", "")] * 2
    assert ("buckling_length" in found.items[0].reason.en, found.totals, found.is_complete) == (True, [], False)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("protect post { protection: boards; thickness: 12 mm }", "is made in 10, 15"),
        ("protect pots { protection: boards; thickness: 15 mm }", "did you mean `post`"),
        ("insulation x { fit: box; conductivity: 0.2 W/mK }", "needs `density`"),
    ],
)
def test_refusals(more, words):
    assert words in refusal(BOARDS, POST, R90, more)


def test_a_product_without_a_thickness_is_not_verified():
    (result,) = fireclause.check(BOARDS, POST.replace("pieces", "protection: boards; pieces"), R90).results
    assert (result.verdict, "`thickness`" in result.messages[0]) == ("not_verified", True)


def test_the_files(tmp_path):
    (file := tmp_path / "a.fire").write_text("\n".join([BOARDS, POST.replace("post", '"=1+1"'), R90]))
    outputs = [word for suffix in ("csv", "xlsx", "pdf", "fire") for word in ("-o", tmp_path / f"out.{suffix}")]
    assert command("schedule", file, "--with", "boards", "--language", "de", *outputs).exit_code == 0
    _, row, total = csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    assert (row[0], total[0], total[-2]) == ("'=1+1", "Summe", row[-2])
    assert openpyxl.load_workbook(tmp_path / "out.xlsx")["Bauteile"]["A2"].data_type == "s"
    assert command("check", file, tmp_path / "out.fire").exit_code == 0
    assert command("schedule", file, "--with", "boards", "-o", file).exit_code == 2


def test_a_welded_girder_is_listed_with_the_factor_of_its_web():
    girder = "member G { material: S235; section: welded(400 mm, 300 mm, 5 mm, 30 mm); forces fire { Vz: 50 kN } }"
    spray = BOARDS.replace("box", "contour")
    (item,) = fireclause.schedule(spray, girder, R90, products=["boards"]).items
    assert item.section_factor == pytest.approx(2 / 0.005)


def test_the_obstacle_is_named_and_nothing_is_left_out():
    rail = "member rail { material: S235; section: U 140; span: 5.5 m; forces fire { My: 2 kNm } }"
    purlin = "member purlin { material: S235; section: Z 180x2; forces fire { My: 1 kNm } }"
    assert "shear centre" in fireclause.schedule(BOARDS, rail, R90, products=["boards"]).items[0].reason.en
    assert [each.element for each in fireclause.size(POST, purlin, R90, vary="section")] == ["post", "purlin"]


def test_a_welded_angle_has_no_bolts():
    joint = "joint j { fasteners: bolts; axial_resistance: 500 kN }"
    angle = f"member a {{ material: S235; section: L 80x8; connected: welded; forces fire {{ N: 60 kN }}; {joint} }}"
    assert "has bolts" in refusal(angle, R90)


def test_what_a_variant_or_a_given_fixes_is_left_as_it_is():
    post = POST.replace("pieces: 2", "protection: boards; protection_thickness: 15 mm")
    variant = "variant hot { member post { protection_thickness: 10 mm } }"
    (item,) = fireclause.schedule(BOARDS, post, R90, variant, variant="hot").items
    assert (item.verdict, item.reason.en) == ("fail", "The variant sets its protection.")
    beam = """member B { material: S235; section: IPE 200; lateral_buckling_length: restrained; slab: concrete
    exposed: bottom, left, right; forces fire { My: 30 kNm }; given { kappa_1: 0.7; reason: "bare" } }"""
    assert "`given`" in fireclause.schedule(BOARDS, beam, R90, products=["boards"]).items[0].reason.en


def test_one_bolt_holds_no_cantilever():
    arm = "member a { material: S235; section: L 80x8; connected: one_bolt; cantilever: 1 m; forces fire { N: 6 kN } }"
    assert "is a hinge" in refusal(arm, R90)


def test_size_says_where_the_cold_design_is_unknown():
    actions = "action dead { type: permanent }\naction wind { type: wind }"
    tie = "member t { material: S235; section: IPE 200; forces dead { N: 120 kN }; forces wind { N: -500 kN } }"
    assert "cold" in fireclause.size(actions, tie, "require R15 for t")[0].remark
