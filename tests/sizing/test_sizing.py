"""A proposal must pass when pasted, and the candidate before it must not."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest

import fireclause
from tests.support import ROOT, command

SPRAY = "insulation P { fit: contour; thickness: 9 mm; conductivity: 0.12 W/mK"
SPRAY += "; density: 300 kg/m3; specific_heat: 1200 J/kgK }"
COLUMN = "member M { material: S235; section: HEB 100; buckling_length: 3 m; forces fire { N: -400 kN } }\n"
COLUMN += "require R30 for M\n"
BEAM = """member M { material: GL24h; section: rect(140 mm, 200 mm); exposed: bottom, left, right
lateral_buckling_length: restrained; forces fire { My: 40 kNm } }\nrequire R30 for M\n"""


def pasted(text, proposal):
    field, _, block = proposal.lines.partition("\n")
    return re.sub(rf"{field.partition(':')[0]}: [^;]*;", f"{field};", text, count=1) + block


def test_the_smallest_timber_depth_is_that_of_the_closed_form():
    """84 (h - 28)² / 6 · 27.6 ≥ 40e6 from h = 350 on."""
    (proposal,) = fireclause.size(BEAM, keep="width")
    assert proposal.lines == "section: rect(140 mm, 360 mm)"


@pytest.mark.parametrize("family", [None, "hem", "CHS", "SHS", "RHS"])
def test_a_proposed_section_passes(family):
    (proposal,) = fireclause.size(COLUMN, family=family)
    (result,) = fireclause.check(pasted(COLUMN, proposal)).results
    assert (result.verdict, result.utilisation) == ("pass", proposal.utilisation)


def test_the_thinnest_insulation():
    text = SPRAY + "\n" + COLUMN.replace("HEB 100;", "HEB 200; protection: P;").replace("R30", "R90")
    (proposal,) = fireclause.size(text)
    thinner = re.sub(
        r"(P_M {.*thickness: )(\d+)", lambda found: f"{found[1]}{int(found[2]) - 1}", pasted(text, proposal)
    )
    assert [fireclause.check(each).verdict for each in (pasted(text, proposal), thinner)] == ["pass", "fail"]


def test_a_lining_loses_the_failure_time_of_the_tested_boards():
    text = "lining L { layers: gypsum_F(15 mm); joints: filled; failure_time: 60 min }\n"
    text += BEAM.replace("200 mm);", "300 mm); protection: L;")
    (proposal,) = fireclause.size(text)
    assert ("failure_time" in proposal.lines, fireclause.check(pasted(text, proposal)).verdict) == (False, "pass")


def test_more_need_not_help():
    """The lightest tube that is strong enough is of class 4, and so is not verified."""
    text = COLUMN.replace("S235", "S460").replace("R30", "R15")
    (proposal,) = fireclause.size(text, family="CHS")
    assert fireclause.check(pasted(text, proposal)).results[0].values["section_class"].value < 4


def test_nothing_is_proposed_where_nothing_can_pass(tmp_path):
    (tmp_path / "a.fire").write_text(COLUMN.replace("buckling_length: 3 m; ", ""))
    run = command("size", tmp_path / "a.fire", "--jobs", "2")
    assert (run.exit_code, "nothing found" in run.output) == (1, True)


def test_variants_of_the_sports_hall():
    """The masses are those of case G1, which has the same centre lines."""
    with ThreadPoolExecutor(1) as executor:
        found = fireclause.compare((ROOT / "examples" / "sports_hall").glob("*.fire"), executor=executor)
    assert [(each.variant, each.verdict) for each in found] == [
        ("", "fail"),
        ("oversized", "fail"),
        ("localised", "pass"),
        ("coated", "pass"),
    ]
    assert [each.mass * 9.81 / 10 for each in found[:2]] == pytest.approx([2780, 5360], rel=0.003)


@pytest.mark.filterwarnings("ignore")
def test_a_study_runs_on_a_local_dask_cluster():
    from distributed import Client

    text = COLUMN + re.sub(r"\bM\b", "B", BEAM)
    with Client(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as client:
        assert fireclause.size(text, executor=client.get_executor()) == fireclause.size(text)


def test_candidates_that_do_not_suit_a_member_are_no_faults_of_the_input(monkeypatch):
    monkeypatch.setattr("fireclause.errors.MAX_FAULTS", 2)  # each member brings one
    notched = "notch { remaining_depth: 300 mm }; lateral_buckling_length: restrained; forces fire { My: 1 kNm }"
    members = [f"member {name} {{ material: GL24h; section: rect(300 mm, 400 mm); {notched} }}" for name in "MN"]
    proposals = fireclause.size(members, "require R15 for all", keep="width")
    assert [proposal.lines.startswith("section: rect(300 mm, 3") for proposal in proposals] == [True, True]


HALL = (ROOT / "examples" / "steel_hall" / "hall.fire").read_text(encoding="utf-8")
PORTAL = HALL.partition("# The wind on the gable")[0] + "require R30 for all\n"


def with_sections(text, proposals):
    for proposal in (each for each in proposals if each.lines):
        text = re.sub(rf"member {proposal.element} +{{", rf"\g<0> {proposal.lines};", text)
    return text


@pytest.mark.parametrize("start", ["IPE 450", "IPE 200"])
def test_the_proposals_for_a_frame_pass_together(start):
    """With the weaker rafters the frame sways over, and no single member can mend that."""
    text = PORTAL.replace("IPE 450", start)
    proposals = fireclause.size(text)
    results = fireclause.check(with_sections(text, proposals)).results
    assert [(r.verdict, r.utilisation) for r in results] == [("pass", each.utilisation) for each in proposals]


def test_one_member_of_a_frame_is_not_sized_at_the_cost_of_the_others():
    text = PORTAL.replace("IPE 450", "IPE 550").replace("HEA 320", "HEA 400")
    assert fireclause.check(with_sections(text, fireclause.size(text, elements=["column_left"]))).verdict == "pass"


def test_only_what_fails_is_sized():
    strong = COLUMN.replace(" M", " S").replace("HEB 100", "HEM 400")
    assert [each.element for each in fireclause.size(COLUMN, strong, only_failing=True)] == ["M"]
    assert fireclause.size(strong, only_failing=True) == []


def test_an_heir_that_would_fail_is_named(tmp_path):
    heir = "member H { like: M; forces fire { N: -700 kN } }\nrequire R30 for H"
    (tmp_path / "a.fire").write_text(COLUMN.replace("HEB 100", "HEB 500") + heir)
    run = command("size", tmp_path / "a.fire", "-e", "M")
    assert (run.exit_code, "These pass" in run.output) == (1, False)
    assert "# H: nothing found; it passes as it is, but not with these" in run.output


@pytest.mark.parametrize(("load", "fails"), [("dead { line: 10 kN/m }", False), ("snow { line: 40 kN/m }", True)])
@pytest.mark.parametrize(
    "fields", ["material: S235; section: IPE 200", "material: GL24h; section: rect(100 mm, 200 mm)"]
)
def test_a_proposal_that_fails_cold_says_so(fields, load, fails):
    """In fire, this snow acts with 0.3 of its size; cold, with one and a half."""
    actions = "action dead { type: permanent }; action snow { type: snow; ground_load: 1 kN/m2 }"
    beam = f"member M {{ {fields}; span: 5 m; lateral_buckling_length: restrained; load {load} }}"
    (proposal,) = fireclause.size(actions, beam, "require R15 for M", keep="width", annex="SE")
    assert ("fails cold" in proposal.remark) == fails


def test_only_listed_thicknesses_are_proposed():
    text = SPRAY.replace("thickness: 9 mm", "thicknesses: 12 mm, 37 mm") + "\n"
    (proposal,) = fireclause.size(text + COLUMN.replace("HEB 100;", "HEB 200; protection: P;").replace("R30", "R90"))
    assert proposal.lines == "protection_thickness: 37 mm"


@pytest.mark.parametrize(("section", "family"), [("L 40x4", "L "), ("UPE 80", "UPE "), ("CFSHS 40x3", "CFSHS ")])
def test_a_member_stays_in_its_family(section, family):
    (proposal,) = fireclause.size(COLUMN.replace("HEB 100", section).replace("400 kN", "20 kN"))
    assert proposal.lines.startswith(f"section: {family}")


def test_the_reinforcement_of_schaefers_column():
    """Part 4.1 of the note needs 20.3 cm2 for F 90, where 4 bars of 20 mm do when cold."""
    column = """member K { material: C35/45; section: rect(250 mm, 250 mm); buckling_length: 5 m
    cold_buckling_length: 5 m; method: din_4102; forces design { N: -957 kN }; %s }\nrequire F90 for K"""
    (proposal,) = fireclause.size(column % "reinforcement { bars: 4; diameter: 20 mm; axis_distance: 40 mm }")
    bars, diameter = map(int, re.findall(r"\d+", proposal.lines)[:2])
    assert 19.5 < bars * diameter**2 * 0.00785 < 25
    assert fireclause.check(column % proposal.lines).verdict == "pass"
