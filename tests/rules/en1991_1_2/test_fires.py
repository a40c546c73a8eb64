"""Expected values: FSE and magnelpy as published, Zehfuß and Hosser, Sandbrink (2017), or closed forms written here."""

from math import sqrt

import pytest

import fireclause
from fireclause.checking.plan import read_plan
from fireclause.dsl.source import Source
from fireclause.engine.scope import Scope
from tests.support import one, refusal, said, value
from tests.verifying import verifies

TIE = "material: S235; section: CHS 168.3x10; forces fire { N: 100 kN }"
ROOM = "floor_area: 100 m2; enclosure_area: 320 m2; opening_height: 1 m; absorptivity: 1450 J/m2s0.5K"
OFFICE = f"model: parametric; {ROOM}; opening_area: 12.8 m2; fire_load: 600 MJ/m2; growth: medium"
AIRY = OFFICE.replace("12.8", "32").replace("600", "400")
SMALL = """model: natural; floor_area: 16 m2; enclosure_area: 80 m2; opening_area: 8 m2; opening_height: 2.5 m
absorptivity: 1500 J/m2s0.5K; fire_load: 511 MJ/m2; growth: medium; release_factor: 1"""
STAND = """model: localised; diameter: 7.5 m; ceiling_height: 6.6 m; characteristic_fire_load: 417 MJ/m2
release_rate: 0.5 MW/m2; growth_time: 150 s"""
PRINTED = f"{STAND}; load_factor: 1.28; release_factor: 1.20"
ODDS = f"{STAND}; ignition_probability: 0.02; fighting_failure: 0.25; failure_probability: 1.3e-6"


def text(fire, fields=TIE, rating="R30"):
    return f"fire F {{ {fire} }}\nmember M {{ {fields} }}\nrequire {rating} for M under F\n"


def values(fire, *symbols, fields=f"{TIE}; height_above_fire: 4.7 m"):
    plan = read_plan([Source("t", text(fire, fields).encode())])
    scope = Scope(plan.setting.book, plan.facts(plan.tasks[0]))
    return [scope[symbol].value for symbol in symbols]


def gas(fire, *minutes, **options):
    (law,) = values(fire, "theta_g", **options)
    return [law(t) for t in minutes]


@pytest.mark.parametrize(
    ("model", "temperatures", "alpha_c"), [("external", [588.5, 680.0], 25), ("hydrocarbon", [947.7, 1097.7], 50)]
)
def test_nominal_curves(model, temperatures, alpha_c):
    assert gas(f"model: {model}", 5, 30) == pytest.approx(temperatures, abs=0.06)
    result = one(f"member M {{ {TIE} }}\nrequire R30 for M under {model}")
    assert (value(result, "alpha_c"), result.fire) == (alpha_c, model)


def test_a_parametric_fire_under_ventilation_control():
    assert gas(OFFICE, 56.25, 30, 60, 90, 120) == pytest.approx([866.8, 784.0, 842.8, 650.8, 458.8], abs=0.06)


def test_under_fuel_control_the_cooling_rate_is_that_of_A_12():
    assert gas(AIRY, 20, 15, 30) == pytest.approx([717.2, 671.6, 383.9], abs=0.06)
    assert values(AIRY, "t_end", "alpha_c") == pytest.approx([40.9, 35], abs=0.05)


def test_large_openings_with_a_small_load_and_light_walls():
    (k,) = values(AIRY.replace("400", "192").replace("1450", "580"), "k_lim")
    assert k == pytest.approx(1 + 1.5 * -0.2 * 0.5)


def test_layered_surfaces():
    concrete = "conductivity: 1.6 W/mK; density: 2300 kg/m3; specific_heat: 1000 J/kgK"
    wool = "conductivity: 0.1 W/mK; density: 100 kg/m3; specific_heat: 1000 J/kgK"
    surfaces = f"surface slab {{ area: 200 m2; {concrete} }}; "
    surfaces += f"surface walls {{ area: 107.2 m2; {concrete}; thickness: 20 mm; behind {{ {wool} }} }}"
    share, b_1 = 0.02 / sqrt(56.25 * 60 * 1.6 / 2.3e6), sqrt(1.6 * 2.3e6)
    fire = OFFICE.replace("absorptivity: 1450 J/m2s0.5K", surfaces)
    assert values(fire, "b_room") == pytest.approx([(200 * b_1 + 107.2 * (share * b_1 + (1 - share) * 100)) / 307.2])
    verifies(text(fire))


@pytest.mark.parametrize(
    ("measures", "delta_n"),
    [
        ("", 1.5**3),
        ("safe_access: yes; extinguishers: yes; smoke_exhaust: yes; sprinklers: yes; water_supplies: 1", 0.61 * 0.87),
        ("detection: smoke; brigade_called: yes; brigade: off_site; safe_access: yes", 0.73 * 0.87 * 0.78 * 2.25),
    ],
)
def test_the_design_fire_load(measures, delta_n):
    fire = f"model: parametric; {ROOM}; opening_area: 12.8 m2; occupancy: office; {measures}"
    assert values(fire, "q_f_d") == pytest.approx([511 * 0.8 * (1.1 + 0.4 / 3) * delta_n])


@pytest.mark.parametrize(
    "change",
    [
        ("12.8 m2", "6 m2"),
        ("12.8 m2", "70 m2"),
        ("1450", "2300"),
        ("600", "150"),
        ("600", "3300"),
        ("medium", "medium; height: 4.5 m"),
    ],
)
def test_the_parametric_fire_keeps_to_its_limits(change):
    result = one(text(OFFICE.replace(*change)))
    assert (result.verdict, "Annex A" in said(result)) == ("not_verified", True)


def test_germany_points_to_its_own_model():
    result = one(text(OFFICE, TIE.replace("100 kN", "900 kN")), annex="DE")
    assert (result.verdict, "model: natural" in said(result)) == ("not_verified", True)


def test_the_room_fire_of_zehfuss_and_hosser():
    symbols = "t_ref_1 t_ref_2 t_ref_3 theta_1 theta_2 theta_3 t_decay t_out theta_2_x theta_3_x"
    assert values(SMALL, *symbols.split()) == pytest.approx(
        [600, 4040, 7160, 565, 769, 383, 1831, 3057, 687.3, 316], abs=1
    )
    assert gas(SMALL, 5, 1830.8 / 60, 3057.2 / 60) == pytest.approx([20 + 545 / 4, 687.3, 316], abs=1)


def test_the_room_fire_under_ventilation_control_divides_by_the_heat_release():
    fire = (
        SMALL.replace("16 m2", "100 m2").replace("80 m2", "320 m2").replace(" 8 m2", " 13 m2").replace("2.5 m", "1.5 m")
    )
    assert values(fire, "theta_3_x", "t_risen") == pytest.approx(
        [607, 300 * sqrt(2.496 + 0.378 * 13 * sqrt(1.5))], abs=1
    )


@pytest.mark.parametrize("change", [(" 8 m2", " 1.9 m2"), (" 8 m2", " 8.1 m2"), ("511", "99"), ("511", "1301")])
def test_the_room_fire_keeps_to_its_limits(change):
    assert "AA.2" in said(one(text(SMALL.replace(*change)), annex="DE"))


@pytest.mark.parametrize(
    ("reading", "expected"),
    [
        ("", [234.5, 448.3, 601.2, 568.8]),
        ("; flame_origin: moving", [234.5, 448.3, 601.2, 568.8]),
        ("; flame_origin: full_diameter", [80.9, 208.1, 417.3, 356.3]),
        ("; flame_origin: plateau", [130.8, 299.3, 499.5, 447.7]),
    ],
)
def test_case_N2_over_time(reading, expected):
    assert gas(PRINTED + reading, *(s / 60 for s in (200, 400, 600, 1400))) == pytest.approx(expected, abs=0.1)


@pytest.mark.parametrize("distance", [0, 1.5, 6])
def test_the_flux_at_the_ceiling_is_that_of_C_9(distance):
    fire = "model: localised; diameter: 3 m; heat_release: 10 MW; ceiling_height: 3 m"
    fields = f"{TIE}; height_above_fire: 3 m; distance_from_fire: {distance} m"
    Q = 10 / (1.11 * 3**2.5)
    z = 2.4 * 3 * (Q**0.4 - Q ** (2 / 3))
    y = (distance + 3 + z) / (2.9 * 3 * Q**0.33 + z)
    flux = 136300 - 121000 * y if y < 1 else 15000 * y**-3.7
    (h_net,) = values(fire, "h_net", fields=fields)
    assert h_net(5, 200) == pytest.approx(flux - 35 * 180 - 0.7 * 5.67e-8 * (473**4 - 293**4))
    verifies(text(fire, fields, "R15"))


def test_a_localised_fire_needs_the_members_height_and_keeps_to_its_limits():
    assert "height_above_fire" in said(one(text(PRINTED)))
    assert "10 m across" in said(one(text(PRINTED.replace("7.5 m", "11 m"), f"{TIE}; height_above_fire: 5 m")))


def test_burnout_needs_a_fire_that_ends():
    result = one(f"member M {{ {TIE} }}\nrequire burnout for M")
    assert (result.verdict, "needs a fire that ends" in said(result)) == ("not_verified", True)


@pytest.mark.parametrize("fire", [OFFICE, AIRY, SMALL, ODDS, "model: hydrocarbon"])
@pytest.mark.parametrize("rating", ["R30", "burnout"])
def test_results_verify(fire, rating):
    verifies(text(fire, f"{TIE}; height_above_fire: 4.7 m", rating))


@pytest.mark.parametrize(
    ("written", "words"),
    [
        (text(OFFICE).replace("under F", "under G"), "unknown fire `G`"),
        (text(OFFICE.replace("parametric", "parametrc")), "did you mean `parametric`"),
        (text(OFFICE.replace("320", "200")), "must be larger"),
        (text(OFFICE + "; sprinklers: yes"), "no effect beside `fire_load`"),
        (text(OFFICE + "; diameter: 3 m"), "does not apply to a parametric fire"),
        (text("floor_area: 9 m2"), "needs `model`"),
        (text(OFFICE, TIE + '; given { theta_a: 400 °C; reason: "x" }') + "require R30 for M", "one duration and fire"),
    ],
)
def test_faults_are_named(written, words):
    assert words in refusal(written)


BEAM = (
    "material: GL24h; section: rect(200 mm, 600 mm); exposed: bottom, left, right; lateral_buckling_length: restrained"
)
BEAM += "; forces fire { My: 40 kNm }"
LIGHT = OFFICE.replace("600", "480")
BETA = 1.5 * 0.7 * (0.2 * 0.8 - 0.04) / (0.16 * 0.8 + 0.08)


@pytest.mark.parametrize(
    ("rating", "depth", "share"),
    [
        ("R30", 30, 0),
        ("R60", 90 - 3600 / 135 - 33.75 / 4, 0),
        ("R135", 67.5, 0.5),
        ("burnout", 67.5, 1),
        ("R240", 67.5, 1),
    ],
)
def test_timber_in_a_parametric_fire(rating, depth, share):
    result, d = one(text(LIGHT, BEAM, rating)), BETA * depth
    hot = 1 - (2 / (200 - 2 * d) + 1 / (600 - d)) * 5
    k = hot + share * (1 - 3.2 * d / 200 - hot)
    assert result.utilisation == pytest.approx(240e6 / ((200 - 2 * d) * (600 - d) ** 2) / (k * 27.6))
    verifies(text(LIGHT, BEAM, rating))


@pytest.mark.parametrize(
    ("fire", "fields"),
    [
        (OFFICE, BEAM),
        (LIGHT, BEAM.replace("200 mm", "140 mm")),
        (LIGHT, BEAM.replace("bottom, left, right", "all")),
        (LIGHT, BEAM.replace("GL24h", "D40")),
        (LIGHT, BEAM.replace("My: 40 kNm", "N: 9000 kN")),
        (LIGHT, BEAM + "; method: reduced_section"),
        (SMALL, BEAM),
        ("model: external", BEAM),
    ],
)
def test_timber_beyond_annex_A_is_not_verified(fire, fields):
    assert one(text(fire, fields, "R120")).verdict == "not_verified"


def test_a_connection_and_a_wall_need_the_standard_fire():
    joint = "fastener: dowel; diameter: 12 mm; joins: timber_timber; material: GL24h; side_thickness: 60 mm"
    joint += "; characteristic_resistance: 100 kN; forces fire { V: 1 kN }"
    wall = "layers: gypsum_F(15 mm), rock_wool(145 mm, 30 kg/m3), gypsum_F(15 mm); joints: filled"
    written = f"connection J {{ {joint} }}\nwall W {{ {wall} }}\nrequire F15 for all under hydrocarbon\n"
    assert [result.verdict for result in fireclause.check(written).results] == ["not_verified"] * 2
