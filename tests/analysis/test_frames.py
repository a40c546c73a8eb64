"""Expected values are closed forms of statics, or the recomputed ones of Sandbrink (2017)."""

import re
from math import pi

import pytest

import fireclause
from fireclause.analysis.frames import analysed
from fireclause.checking.plan import read_plan
from fireclause.dsl.source import Source
from tests.support import ROOT, command, refusal, said, value
from tests.verifying import verifies

HALL = sorted((ROOT / "examples" / "sports_hall").glob("*.fire"))
HEAD = """action dead { type: permanent }
action wind { type: wind; psi_2: 0.5 }
template T { material: S235; section: HEB 200; buckling_length: restrained; lateral_buckling_length: restrained }
require R15 for all
"""


def frame(nodes, *members):
    bars = "\n".join(f"member m{n} {{ like: T; {fields} }}" for n, fields in enumerate(members))
    points = "\n".join(f"node {name} {{ {fields} }}" for name, fields in zip("abcdef", nodes, strict=False))
    return f"{HEAD}frame F {{\n{points}\n{bars}\n}}\n"


def forces(result):
    return [value(result, symbol) / scale for symbol, scale in (("N_fi", 1e3), ("V_z_fi", 1e3), ("M_y_fi", 1e6))]


def diagrams(plan, label, heated=False):
    structure = plan.structures[plan.tasks[0].element.name]
    analysis = analysed(structure, plan.setting)
    state = analysis.in_fire(plan.tasks[0].exposure).states[-1] if heated else analysis.cold
    (scenario,) = (
        each for each in analysis.scenarios(state._replace(stability=None)) if label in each.combination.label
    )
    return {member.name: state.solution.diagram(bar, scenario.factors) for bar, member in enumerate(structure.member)}


@pytest.mark.parametrize(
    ("end", "load", "expected"),
    [
        ("4 m, 0 m", "line: 3 kN/m", [0, 12, 24]),
        ("-4 m, 0 m", "point: 3 kN; at: 1 m", [0, 3, 3]),
        ("3 m, 4 m", "line: 2 kN/m", [-8, 6, 15]),
        ("3 m, 4 m", "line: 2 kN/m; direction: projected", [-4.8, 3.6, 9]),
        ("3 m, 4 m", "line: 2 kN/m; direction: across", [0, 10, 25]),
        ("0 m, 4 m", "line: 2 kN/m; direction: right", [0, 8, 16]),
    ],
)
def test_a_cantilever(end, load, expected):
    text = frame(["at: 0 m, 0 m; support: fixed", f"at: {end}"], f"from: a; to: b; load dead {{ {load} }}")
    N, V, M = forces(fireclause.check(text).results[0])
    assert [N, abs(V), -M] == pytest.approx(expected)


@pytest.mark.parametrize("ends", ["from: a; to: b; hinges: end", "from: b; to: a; hinges: start"])
def test_a_propped_cantilever_and_its_diagram(ends):
    nodes = ["at: 0 m, 0 m; support: fixed", "at: 6 m, 0 m; support: fixed"]
    text = frame(
        nodes, f"{ends}; buckling_length: 6 m; lateral_buckling_length: none; forks: yes; load dead {{ line: 4 kN/m }}"
    )
    (result,) = fireclause.check(text).results
    assert [value(result, "M_y_fi"), value(result, "M_Q")] == pytest.approx([-18e6, 18e6])
    assert "indeterminate" in said(result)
    verifies(text)


def test_a_three_hinged_portal_under_wind():
    nodes = ["at: 0 m, 0 m; support: pinned", "at: 0 m, 4 m; load wind { right: 12 kN }", "at: 3 m, 4 m"]
    nodes += ["at: 6 m, 4 m", "at: 6 m, 0 m; support: pinned"]
    text = frame(nodes, "from: a; to: b", "from: b; to: c; hinges: end", "from: c; to: d", "from: d; to: e")
    first, *_, last = fireclause.check(text).results
    assert [abs(force) for force in forces(first)] == pytest.approx([4, 3, 12])
    assert (forces(first)[0] > 0 > forces(last)[0], "indeterminate" in said(first)) == (True, False)


def test_without_forks_no_lateral_length_is_guessed():
    nodes = ["at: 0 m, 0 m; support: pinned", "at: 6 m, 0 m; support: roller"]
    text = frame(nodes, "from: a; to: b; lateral_buckling_length: none; load dead { line: 1 kN/m }")
    assert fireclause.check(text).verdict == "not_verified"


@pytest.mark.parametrize(
    ("nodes", "member", "words"),
    [
        (["at: 0 m, 0 m; support: roller", "at: 4 m, 0 m; support: roller"], "from: a; to: b", "can move sideways"),
        (["at: 0 m, 0 m; support: pinned", "at: 4 m, 0 m"], "from: a; to: b", "node `b` can move up and down"),
        (["at: 0 m, 0 m; support: fixed", "at: 4 m, 0 m", "at: 9 m, 9 m"], "from: a; to: b", "node `c`"),
        (["at: 0 m, 0 m; support: fixed", "at: 4 m, 0 m", "at: 2 m, 0 m"], "from: a; to: b", "divide it there"),
        (["at: 0 m, 0 m; support: fixed", "at: 0 m, 0 m"], "from: a; to: b", "at one point"),
        (["at: 0 m, 0 m; support: fixed"], "from: a; to: z", "unknown node `z`"),
        (["at: 0 m, 0 m; support: fixed", "at: 0 m, 4 m"], "from: a; to: b; held: top", "no top or bottom"),
        (["at: 0 m, 0 m; support: fixed", "at: 0 m, 4 m"], "from: a; to: b; eccentricity_z: 1 cm", "on the node"),
        (["at: 0 m, 0 m; support: fixed"], "from: a", "needs `to`"),
    ],
)
def test_faults_say_where(nodes, member, words):
    assert words in refusal(frame(nodes, member))


def test_a_restrained_bar_is_tried_through_the_whole_fire():
    nodes = ["at: 0 m, 0 m; support: pinned", "at: 4 m, 0 m; support: pinned"]
    text = frame(nodes, "from: a; to: b; section: round(50 mm); load dead { line: 1 N/m }")
    heated = text.replace("frame F {", "frame F { analysis: heated")
    cold, hot = (fireclause.check(each).results[0] for each in (text, heated))
    theta = value(hot, "theta_a")
    strain = 1.2e-5 * theta + 0.4e-8 * theta**2 - 2.416e-4
    assert value(hot, "N_fi") == pytest.approx(-value(hot, "k_E_theta") * 210e3 * pi * 625 * strain)
    assert (cold.verdict, hot.verdict, hot.resistance_time) == ("pass", "fail", None)
    verifies(heated)


@pytest.mark.parametrize(
    ("variant", "expected"),
    [(None, [-141.76, 142.88, -65.57, 2.65, -4.20, 6.67]), ("oversized", [-173.62, 174.63, -79.87, 3.73, -4.19, 7.57])],
)
def test_case_G1(variant, expected):
    found = diagrams(read_plan(HALL, variant=variant), "wind (leading)")

    def along(prefix, which):
        chosen = [diagram for name, diagram in found.items() if name.startswith(prefix)]
        return [
            diagram.at(*station)[which] / (1e3, 1e3, 1e6)[which] for diagram in chosen for station in diagram.stations()
        ]

    assert [min(along("top", 0)), max(along("bottom", 0)), min(along("web9", 0))] == pytest.approx(
        expected[:3], rel=0.005
    )
    assert [max(along("top", 2)), min(along("top", 2)), max(along("top", 1))] == pytest.approx(expected[3:], rel=0.01)


def test_case_G3():
    text = HALL[1].read_text(encoding="utf-8").replace("; self_weight: yes", "")
    text = text.replace("frame truss {", "frame truss { analysis: heated").replace("* spacing", "* 0 m")
    text = text.replace("material: S235;", 'given { theta_a: 20 °C; reason: "cold" }; material: S235;')
    hot = 'given { theta_a: 834.6 °C; k_E_theta: 0.0822; epsilon_th: 1.3e-5 * 814.6; reason: "G3" };'
    text = re.sub(r"member bottom1 +\{", f"member bottom1 {{ {hot}", text) + "require R30 for all"
    found = diagrams(read_plan([Source("G3", text.encode())]), "wind (leading)", heated=True)
    assert abs(found["top1L"].at(0)[2]) == pytest.approx(23.6e6, rel=0.01)


def test_the_report_draws_the_frame(tmp_path):
    command("report", *HALL, "--variant", "coated", "-o", tmp_path / "hall.html")
    page = (tmp_path / "hall.html").read_text(encoding="utf-8")
    assert all(title in page for title in ("System in m, and utilisation", "N in fire, in kN", "M in fire"))
