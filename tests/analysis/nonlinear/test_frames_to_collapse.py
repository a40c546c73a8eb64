"""`analysis: nonlinear`, from the file to the verdict. The temperatures of collapse are those of OpenSees."""

import pytest

import fireclause
from fireclause.checking.plan import read_plan
from fireclause.checking.run import run
from fireclause.dsl.source import Source
from fireclause.numerics.nonlinear import runs
from fireclause.report.compose import Request
from fireclause.report.publishing import publish
from tests.report.german import faults
from tests.support import ROOT, command
from tests.verifying import findings

HEAD = """action dead { type: permanent }
action office { type: imposed; category: E }
template held { material: S355; buckling_length_z: restrained; lateral_buckling_length: restrained }
template hot { like: held; given { A_m_V: 50 1/m; k_sh: 1; reason: "All are equally hot" } }
"""
HEB, IPE = "section: welded(200 mm, 200 mm, 9 mm, 15 mm)", "section: welded(300 mm, 150 mm, 7.1 mm, 10.7 mm)"
PORTAL = f"""{HEAD}frame F {{
  analysis: nonlinear; imperfections: none
  node a {{ at: 0 m, 0 m; support: pinned }}
  node b {{ at: 0 m, 4 m; load dead {{ down: 150 kN; right: 10 kN }} }}
  node c {{ at: 6 m, 4 m; load dead {{ down: 150 kN }} }}
  node d {{ at: 6 m, 0 m; support: pinned }}
  member left {{ like: hot; {HEB}; from: a; to: b }}
  member beam {{ like: hot; {IPE}; from: b; to: c; load dead {{ line: 15 kN/m }} }}
  member right {{ like: hot; {HEB}; from: d; to: c }}
}}
require R15 for F
"""
ROOM = (
    "fire room { model: parametric; floor_area: 100 m2; enclosure_area: 320 m2; opening_area: 20 m2; "
    "opening_height: 2 m; absorptivity: 1500 J/m2s0.5K; fire_load: 260 MJ/m2; growth: medium }\n"
)


def one_bar(member, end="support: roller", at="6 m, 0 m", required="R15 for F"):
    nodes = f"node a {{ at: 0 m, 0 m; support: pinned }}; node b {{ at: {at}; {end} }}"
    frame = f"frame F {{ analysis: nonlinear; {nodes}; member M {{ from: a; to: b; {member} }} }}"
    return f"{HEAD}{frame}\nrequire {required}"


def column(member=f"like: hot; {HEB}", load=800):
    return one_bar(member, f"support: vertical_roller; load dead {{ down: {load} kN }}", "0 m, 6 m")


def first(text):
    return fireclause.check(text).results[0]


def value(text, symbol):
    return first(text).values[symbol].value


def test_the_portal_collapses_between_two_ratings():
    outcome = fireclause.check(PORTAL + "require R30 for F")
    early, late = outcome.results[:2]
    assert (early.verdict, late.verdict, late.governing) == ("pass", "fail", "frame_collapse")
    assert early.values["theta_collapse"].value == pytest.approx(585.5, abs=3)
    assert any("without imperfections" in message for message in early.messages)
    assert findings(outcome).differences == []


def test_imperfections_hold_unless_they_are_set_aside():
    assert value(column(), "theta_collapse") == pytest.approx(530.4, abs=3)
    imperfect = PORTAL.replace("; imperfections: none", "")
    mirrored = imperfect.replace("right: 10 kN", "left: 10 kN")
    assert value(imperfect, "theta_collapse") < 582
    assert value(mirrored, "theta_collapse") == pytest.approx(value(imperfect, "theta_collapse"), abs=1)


def test_the_deflection_limit_is_reported_apart():
    result = first(one_bar(f"like: hot; {IPE}; load dead {{ line: 24 kN/m }}", "support: pinned"))
    assert result.values["theta_deflection"].value == pytest.approx(531.3, abs=3)
    assert result.values["theta_collapse"].value > 800


def test_a_frame_that_fails_cold_fails():
    assert first(column(load=2900)).verdict == "fail"


def test_a_solver_that_stops_verifies_nothing(monkeypatch):
    monkeypatch.setattr(runs, "_FEW_MOVES", 1)
    monkeypatch.setattr(runs, "_MANY_MOVES", 1)
    result = first(PORTAL)
    assert (result.verdict, "t_collapse" in result.values) == ("not_verified", False)


@pytest.mark.parametrize(
    ("text", "check"),
    [
        (column(f"like: hot; {HEB}; buckling_length_z: 6 m"), "buckling"),
        (one_bar(f"like: hot; {IPE}; lateral_buckling_length: 6 m; load dead {{ line: 24 kN/m }}"), "lateral_buckling"),
        (one_bar(f"like: hot; {HEB}; load dead {{ point: 420 kN; at: 0.05 m }}"), "shear"),
    ],
)
def test_what_the_plane_does_not_show_is_checked(text, check):
    result = first(text)
    verdicts = {each.name: each.verdict for each in result.checks}
    assert (verdicts[check], verdicts["frame_collapse"]) == ("fail", "pass")


def test_a_hinge_needs_class_1():
    beam = "like: hot; section: welded(300 mm, 150 mm, 13 mm, 10.7 mm); load dead { line: 21 kN/m }"
    propped = one_bar(beam, required="R30 for F").replace("pinned", "fixed")
    assert first(propped).governing == "hinge_can_turn"
    assert first(propped.replace("150 mm", "135 mm").replace("10.7", "12")).verdict == "pass"


def test_class_4_is_not_verified():
    slender = "like: hot; section: welded(400 mm, 400 mm, 5 mm, 8 mm)"
    assert first(column(slender, 400)).governing == "no_local_buckling"


def test_a_joint_takes_the_tension_after_cooling():
    joint = (
        "joint j { fasteners: bolts; axial_resistance: 9000 kN; shear_resistance: 900 kN; moment_resistance: hinge }"
    )
    beam = f"like: held; section: HEB 200; load dead {{ line: 8 kN/m }}; {joint}"
    outcome = fireclause.check(ROOM + one_bar(beam, "support: pinned", required="burnout for F under room"))
    (joints,) = (check for check in outcome.results[0].checks if check.name == "joints")
    steps = {step.symbol: step.value for step in outcome.steps}
    minutes = float(joints.case.partition("heated for ")[2].split()[0])
    assert (", pulled" in joints.case, minutes > 100, steps["theta_j"] > 390) == (True, True, True)


def test_every_pattern_is_run():
    """Two imposed loads cancel, but one of them may be absent."""
    text = PORTAL.replace(
        "load dead { down: 150 kN; right: 10 kN }", "load dead { down: 150 kN }; load office { right: 25 kN }"
    )
    balanced = text.replace(
        "4 m; load dead { down: 150 kN } }\n  node d",
        "4 m; load dead { down: 150 kN }; load office { left: 25 kN } }\n  node d",
    )
    assert value(balanced, "t_collapse") == pytest.approx(value(text, "t_collapse"), rel=0.02)


def test_a_member_can_stay_cold():
    text = PORTAL.replace("member right { like: hot;", "member right { like: held; exposed: none;")
    assert fireclause.check(text).results[2].values["theta_collapse"].value == 20
    with pytest.raises(fireclause.InputError, match="only a steel member of a frame"):
        fireclause.check("member M { material: S235; section: HEB 200; exposed: none }\nrequire R30 for M")


def test_a_field_bows_a_beam_towards_the_fire():
    beam = "like: held; section: HEB 200; heating: field; load dead { line: 1 kN/m }; exposed: left, right, "
    lowest = []
    for face in ("bottom", "top"):
        states = fireclause.check(one_bar(beam + face)).statics[0].course.snapshots
        lowest.append(min(y for state in states if state.minutes == 15 for _, y in state.shifts))
    assert lowest[0] < -20 < lowest[1]


@pytest.mark.parametrize(
    "member",
    [
        "material: GL24h; section: 40/40 cm; buckling_length: 6 m",
        'like: held; section: HEB 300; buckling_length_y: 6 m; given { theta_a: 300 °C; reason: "tested" }',
        'like: held; section: HEB 300; buckling_length_y: 6 m; given { I_y: 20000 cm4; reason: "holes" }',
        'like: held; section: HEB 300; buckling_length_y: 6 m; given { psi_2: 1.0; reason: "stored goods" }',
    ],
)
def test_a_frame_says_what_it_cannot_take(member):
    result = first(column(member, 100))
    assert (result.verdict, "The nonlinear analysis cannot take: M." in result.messages) == ("not_verified", True)


def test_a_forged_state_is_out_of_equilibrium():
    outcome = fireclause.check(PORTAL)
    outcome.statics[0].course.snapshots[-1].shifts[1] = (0.0, 0.0)
    assert any("not in equilibrium" in line for line in findings(outcome).differences)


def test_jobs_give_the_same_result(tmp_path):
    (source := tmp_path / "a.fire").write_text(column(), encoding="utf-8")
    assert (
        command("check", source, "--format", "json", "--jobs", "2").output
        == command("check", source, "--format", "json").output
    )


def test_the_report_is_german_and_shows_the_course(tmp_path):
    plan = read_plan([Source("a.fire", PORTAL.encode())])
    outcome = run(plan)
    for detail in ("standard", "full"):
        assert faults(publish(plan, outcome, Request("de", detail)), outcome) == {}
    (source := tmp_path / "a.fire").write_text(PORTAL, encoding="utf-8")
    command("report", source, "-o", tmp_path / "a.html")
    assert all(words in (tmp_path / "a.html").read_text("utf-8") for words in ("R15: deformed", "Greatest moment"))


@pytest.mark.slow
def test_the_sports_hall_stands_to_burnout():
    hall = ROOT / "examples/sports_hall"
    outcome = fireclause.check(*sorted(hall.glob("*.fire")), hall / "variants/nonlinear.fire", variant="nonlinear")
    assert (outcome.verdict, outcome.statics[0].course.ending) == ("pass", "standing")


def test_an_own_resistance_is_not_bypassed():
    own = 'rule f_y_fi { formula: 0.5 * k_y_theta * f_y; replaces: "EN 1993-1-2 2.3(1)P"; source: "Tests" }\n'
    assert (
        "The nonlinear analysis cannot take: M."
        in first(own + column("like: held; section: HEB 300; buckling_length_y: 6 m", 100)).messages
    )


def test_a_brace_must_hold_the_kink_of_its_column():
    """The kink of 6 mm pushes the rod with 2 kN, and its Euler load is 0.74 kN."""
    text = f"""{HEAD}frame F {{
      analysis: nonlinear
      node a {{ at: 0 m, 0 m; support: pinned }}; node b {{ at: 0 m, 3 m }}; node d {{ at: 3 m, 3 m; support: pinned }}
      node c {{ at: 0 m, 6 m; support: vertical_roller; load dead {{ down: 500 kN }} }}
      member lower {{ like: hot; {HEB}; from: a; to: b; hinges: end }}
      member upper {{ like: hot; {HEB}; from: b; to: c }}
      member rod {{ like: held; section: round(16 mm); exposed: none; from: b; to: d; hinges: both }}
    }}
    require R15 for F"""
    assert (first(text).verdict, first(text.replace("16 mm", "40 mm")).verdict) == ("fail", "pass")


def test_no_member_passes_beside_one_that_has_buckled():
    text = PORTAL.replace("from: d; to: c", "from: d; to: c; buckling_length_z: 16 m").replace(
        "R15 for F", "R15 for beam"
    )
    result = first(text)
    assert (result.verdict, any("do not pass: right" in message for message in result.messages)) == (
        "not_verified",
        True,
    )


def test_continuous_needs_a_braced_frame():
    text = PORTAL.replace(
        "from: a; to: b", "from: a; to: b; continuous: top_storey; storey_height: 4 m; buckling_length_z: none"
    )
    assert first(text).governing == "braced_as_presumed"


def test_a_column_has_no_top_to_cover():
    with pytest.raises(fireclause.InputError, match="no top or bottom edge"):
        fireclause.check(column("like: held; section: HEB 200; heating: field; exposed: bottom"))


def test_a_short_line_load_keeps_its_peak():
    beam = "like: held; section: HEB 200; load dead { %s }"
    point, patch = "point: 70 kN; at: 2.85 m", "line: 700 kN/m; from: 2.8 m; to: 2.9 m"
    assert value(one_bar(beam % patch), "theta_collapse") == pytest.approx(
        value(one_bar(beam % point), "theta_collapse"), abs=2
    )


def test_a_level_strut_is_as_imperfect_as_an_upright_one():
    def collapse(at, way):
        text = one_bar("like: held; section: HEB 200", f"load dead {{ {way}: 400 kN }}", at)
        return value(text.replace("pinned", "fixed"), "theta_collapse")

    assert collapse("3.8 m, 0 m", "left") == pytest.approx(collapse("0 m, 3.8 m", "down"), abs=0.5)


def test_an_own_buckling_resistance_is_not_bypassed():
    own = 'rule chi_fi { formula: 0.5 * chi_y_fi; replaces: "EN 1993-1-2 4.2.3.2"; source: "Tests" }\n'
    assert first(own + column("like: held; section: HEB 300; buckling_length_y: 6 m", 100)).verdict == "not_verified"


def test_a_cold_strut_buckles_by_the_cold_curve():
    """By hand, curve c gives 241 kN."""
    tube = "like: held; material: S235; section: SHS 100x5; forming: cold; exposed: none"
    result = first(column(tube, 300).replace("6 m", "3.5 m"))
    assert (result.verdict, result.utilisation) == ("fail", pytest.approx(300 / 241, rel=0.01))


@pytest.mark.parametrize("more", ["0 m, 4 m", "0.3 m, 3 m"])
def test_a_cantilever_stays_one_with_more_at_its_head(more):
    text = one_bar("like: held; section: HEA 200", "load dead { down: 200 kN }", "0 m, 3 m").replace("pinned", "fixed")
    arm = f"node c {{ at: {more} }}; member arm {{ like: held; section: HEA 200; from: b; to: c }}; member M"
    assert value(text.replace("member M", arm).replace("for F", "for M"), "l_fi_y") >= 6000


def test_no_member_stays_cold_in_a_cold_analysis():
    with pytest.raises(fireclause.InputError, match="write `exposed: all`"):
        fireclause.check(column("like: held; section: HEB 200; exposed: none").replace("analysis: nonlinear; ", ""))


@pytest.mark.parametrize("analysis", ["heated", "nonlinear"])
def test_two_fires_that_differ_in_their_surfaces_alone_share_no_analysis(analysis):
    def room(name, conductivity, density):
        layer = f"area: 300 m2; conductivity: {conductivity} W/mK; density: {density} kg/m3; specific_heat: 1000 J/kgK"
        return ROOM.replace("room", name).replace("absorptivity: 1500 J/m2s0.5K", f"surface all {{ {layer} }}")

    beam = "like: held; section: HEB 200; buckling_length_y: 6 m; load dead { line: 20 kN/m }"
    frame = one_bar(beam, "support: pinned", required="R15 for F under light").replace("nonlinear", analysis)
    alone = room("light", 0.4, 900) + frame
    both = f"{room('heavy', 1.6, 2300)}{alone}\nrequire R15 for F under heavy"
    (beside,) = (result for result in fireclause.check(both).results if result.fire == "light")
    assert (beside.verdict, beside.utilisation) == (first(alone).verdict, first(alone).utilisation)
