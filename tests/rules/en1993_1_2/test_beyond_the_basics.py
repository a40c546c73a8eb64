"""Expected values: magnelpy, NCCI SN003, Sandbrink (2017), or closed forms written here."""

import random
from math import pi, sqrt

import pytest

from fireclause.numerics.lateral_buckling import critical_moment
from fireclause.verification.numerics import lateral_buckling
from tests.support import member, one, ratio, refusal, said, value
from tests.verifying import verifies

ROOM = """fire F { model: parametric; floor_area: 100 m2; enclosure_area: 320 m2; opening_area: 12.8 m2
opening_height: 1 m; absorptivity: 1450 J/m2s0.5K; fire_load: 780 MJ/m2; growth: medium }"""
BOARD = "insulation P { fit: contour; thickness: 20 mm; conductivity: 0.2 W/mK"
BOARD += "; density: 800 kg/m3; specific_heat: 1000 J/kgK }"
TIE = "material: S235; section: HEB 200; forces fire { N: 300 kN }"
COATING = """coating P { approval: "made up for this test"; sections: open
table: film(30 min, 150 1/m, 500 °C, 0.5 mm), film(30 min, 150 1/m, 600 °C, 0.3 mm),
  film(30 min, 100 1/m, 400 °C, 0.3 mm), film(60 min, 200 1/m, 550 °C, 1.5 mm)
%s }"""


def at(temperature):
    return f'given {{ theta_a: {temperature} °C; reason: "test" }}'


def in_room(fields, rating, before=BOARD):
    return f"{ROOM}\n{before}\nmember M {{ {fields} }}\nrequire {rating} for M under F"


@pytest.mark.parametrize("seed", range(12))
def test_heating_agrees_with_magnelpy(seed):
    import numpy as np
    from magnelPy.SFE.Capacity import EC3
    from magnelPy.SFE.FireCurve import ISO834

    chance = random.Random(seed)
    section = chance.choice(["HEB 300", "IPE 240", "HEM 200", "CHS 168.3x10", "SHS 100x5", "HEA 500"])
    minutes, thickness, conductivity = chance.choice([15, 30, 60, 90]), chance.uniform(8, 40), chance.uniform(0.08, 0.2)
    insulation = BOARD.replace("20 mm", f"{thickness:.1f} mm").replace("0.2 W", f"{conductivity:.2f} W")
    result = member(TIE.replace("HEB 200", section) + "; protection: P" * (seed % 2), f"R{minutes}", insulation)
    times = np.arange(minutes * 12 + 1) / 12
    if seed % 2:
        board = 1000, 800, round(conductivity, 2), round(thickness, 1) / 1000
        peer = EC3.Temperature_LumpedMass_Protected_const(ISO834(times), 60 * times, value(result, "A_p_V"), *board)
    else:
        factors = value(result, "A_m_V"), 25, value(result, "k_sh")
        peer = EC3.Temperature_LumpedMass_Unprotected(ISO834(times), 60 * times, *factors)
    assert value(result, "theta_a") == pytest.approx(np.ravel(peer)[-1], abs=3)


def test_insulated_steel_peaks_long_after_the_gas():
    fields = f'{TIE}; protection: P; given {{ A_p_V: 128 1/m; reason: "magnelpy\'s example" }}'
    early, whole = (one(in_room(fields, rating)) for rating in ("R60", "burnout"))
    assert [value(early, "theta_a"), value(whole, "theta_a")] == pytest.approx([447.8, 626.5], abs=1.5)
    assert value(one(in_room(fields, "R240")), "theta_a") == value(whole, "theta_a")
    verifies(in_room(fields, "burnout"))


def test_the_09_is_for_nominal_fires_only():
    assert value(member(TIE), "k_sh") == pytest.approx(0.9 * value(one(in_room(TIE, "R30")), "k_sh"))


def test_heavy_boards_are_warned_of():
    assert "(4.27)" in said(one(in_room(f"{TIE}; protection: P", "burnout", BOARD.replace("20 mm", "50 mm"))))
    assert "(4.27)" not in said(one(in_room(f"{TIE}; protection: P", "burnout")))


def test_a_table_of_conductivities():
    def heated(conductivity):
        return member(f"{TIE}; protection: P", "R60", BOARD.replace("0.2 W/mK", conductivity))

    low, high = (value(heated(f"{k} W/mK"), "theta_a") for k in (0.1, 0.2))
    assert value(heated("at(20 °C, 0.2 W/mK), at(900 °C, 0.2 W/mK)"), "theta_a") == high
    assert low < value(heated("at(20 °C, 0.1 W/mK), at(900 °C, 0.2 W/mK)"), "theta_a") < high
    assert "must reach" in said(heated("at(20 °C, 0.1 W/mK), at(500 °C, 0.2 W/mK)"))
    table = BOARD.replace("0.2 W/mK", "at(20 °C, 0.1 W/mK), at(900 °C, 0.2 W/mK)")
    verifies(in_room(f"{TIE}; protection: P", "R60", table))


@pytest.mark.parametrize(("film", "rating", "theta"), [(0.3, "R30", 600), (0.6, "R30", 500), (1.5, "R45", 550)])
def test_a_coating_goes_by_its_table(film, rating, theta):
    before = COATING % f"thickness: {film} mm"
    assert value(member(f"{TIE}; protection: P", rating, before), "theta_a") == theta
    verifies(f"{before}\nmember M {{ {TIE}; protection: P }}\nrequire {rating} for M")


@pytest.mark.parametrize(
    ("film", "rating", "section"),
    [(0.2, "R30", "HEB 200"), (9, "R90", "HEB 200"), (9, "R30", "IPE 100"), (9, "R30", "SHS 200x10")],
)
def test_a_coating_is_never_taken_beyond_its_table(film, rating, section):
    fields = f"{TIE.replace('HEB 200', section)}; protection: P"
    assert member(fields, rating, COATING % f"thickness: {film} mm").verdict == "not_verified"


def test_a_coating_says_which_film_it_needs():
    """k_y is 0.6 at 558 °C."""
    result = member(f"{TIE.replace('300 kN', '1100 kN')}; protection: P", before=COATING % "")
    assert (result.verdict, "dry film of 0.5 mm" in said(result)) == ("not_verified", True)


SLENDER = "material: S355; section: IPE 500; buckling_length: restrained; forces fire { N: -500 kN }"


def test_class_4_by_annex_E():
    result = member(f"{SLENDER}; {at(500)}")
    slenderness = 426 / 10.2 / (56.8 * sqrt(235 / 355))
    A_eff = 11552 - (1 - (slenderness - 0.22) / slenderness**2) * 426 * 10.2
    assert result.utilisation == pytest.approx(500e3 / (A_eff * 0.53 * 355), rel=1e-3)


def test_a_slender_tube_in_bending():
    result = member(f"material: S355; section: SHS 200x4; forces fire {{ My: 9 kNm }}; {at(400)}")
    slenderness = 47 / (56.8 * sqrt(235 / 355))
    lost, A, I = (1 - (slenderness - 0.22) / slenderness**2) * 188 * 4, value(result, "A"), value(result, "I_y")
    shift = lost * 98 / (A - lost)
    W = (I + A * shift**2 - lost * (98 + shift) ** 2) / (100 + shift)
    assert result.utilisation == pytest.approx(9e6 / (W * 0.65 * 355), rel=1e-3)
    assert "theta_cr_4_22" not in result.values


@pytest.mark.parametrize(("theta", "force", "verdict"), [(350, 500, "pass"), (351, 500, "fail"), (300, 3500, "fail")])
def test_the_temperature_limit_of_class_4_goes_with_a_resistance(theta, force, verdict):
    assert member(f"{SLENDER.replace('-500', str(-force))}; class_4: temperature_limit; {at(theta)}").verdict == verdict


def test_a_tube_as_thin_as_a_shell_is_not_verified():
    assert member(SLENDER.replace("IPE 500", "CHS 800x3") + f"; {at(100)}").verdict == "not_verified"


def test_stainless_steel():
    fields = "material: 1.4301; section: SHS 100x8; buckling_length: 3 m; forces fire { N: -50 kN }"
    result = member(f"{fields}; {at(800)}")
    assert value(result, "f_y_fi") == pytest.approx(0.27 * 190 + 0.35 * 0.27 * (500 - 190))
    assert [value(result, "k_E_theta"), value(member(fields), "epsilon_m")] == [0.63, 0.4]
    assert member(fields.replace("100x8", "200x5")).verdict == "not_verified"
    verifies(f"member M {{ {fields} }}\nrequire R30 for M")


@pytest.mark.parametrize(
    ("fasteners", "theta", "k"),
    [
        ("bolts", 600, 0.22 * 1.25),
        ("fillet_weld", 600, 0.378 * 1.25),
        ("butt_weld", 600, 0.47),
        ("butt_weld", 800, 0.074),
    ],
)
def test_bolts_and_welds(fasteners, theta, k):
    result = member(f"{TIE}; joint end {{ fasteners: {fasteners}; axial_resistance: 900 kN }}; {at(theta)}")
    assert ratio(result, "joints") == pytest.approx(300 / (900 * k))


BEAM = "material: S235; exposed: bottom, left, right; slab: concrete; lateral_buckling_length: restrained"


@pytest.mark.parametrize(
    ("section", "height", "share"), [("IPE 300", 150, 0.85), ("IPE 600", 150, 1), ("IPE 600", 450, 0.9)]
)
def test_a_joint_under_a_slab_is_cooler(section, height, share):
    joint = f"joint J {{ fasteners: bolts; shear_resistance: 200 kN; height: {height} mm }}"
    result = member(f"{BEAM}; section: {section}; forces fire {{ My: 9 kNm; Vz: 9 kN }}; {joint}; {at(600)}")
    assert value(result, "theta_j") == pytest.approx(0.88 * 600 * share)


@pytest.mark.parametrize(
    ("joint", "verdict"),
    [
        ("axial_resistance: 2000 kN; protection: P", "pass"),
        ("axial_resistance: 2000 kN; protection: thicker", "pass"),
        ("axial_resistance: 2000 kN; protection: thinner", "not_verified"),
        ("axial_resistance: 2000 kN", "not_verified"),
        ("axial_resistance: 1500 kN; protection: P", "not_verified"),
        ("shear_resistance: 2000 kN; protection: P", "not_verified"),
    ],
)
def test_a_joint_that_goes_by_its_member(joint, verdict):
    others = [
        BOARD.replace(" P ", f" {name} ").replace("20 mm", size)
        for name, size in (("thicker", "25 mm"), ("thinner", "15 mm"))
    ]
    written = "\n".join([BOARD, *others, f"member M {{ {TIE}; protection: P"])
    written += f"; joint J {{ fasteners: bolts; method: as_member; {joint} }} }}\nrequire R60 for M"
    assert one(written).verdict == verdict
    verifies(written)


def test_kappa_2_over_an_inner_support():
    fields = f"{BEAM}; section: IPE 300; forces fire {{ My: 40 kNm }}; {at(650)}"
    assert member(f"{fields}; inner_support: yes").utilisation == pytest.approx(0.85 * member(fields).utilisation)


def test_a_continuous_column():
    result = member(f"{TIE.replace('300', '-300')}; continuous: top_storey; storey_height: 4 m")
    assert value(result, "l_fi_z") == pytest.approx(2800)


def test_beta_M_of_case_S8():
    forces = "N: -161.66 kN; My: 4.19 kNm; end_moments: -3.22 kNm, -4.19 kNm; span_moment: 6.35 kNm"
    result = member(f"material: S235; section: SHS 150x10; buckling_length: 4 m; forces fire {{ {forces} }}; {at(781)}")
    assert value(result, "beta_M_y") == pytest.approx(1.2972, abs=5e-4)
    assert ratio(result, "buckling_and_bending") == pytest.approx(3.238, abs=0.01)


def test_a_diagram_must_agree_with_its_moment():
    fields = "material: S235; section: IPE 300; span: 4 m; forces fire { My: 5 kNm; end_moments: 9 kNm, 0 kNm }"
    assert "greatest moment of the diagram, 9 kNm" in refusal(f"member M {{ {fields} }}\nrequire R30 for M")
    verifies(f"member M {{ {fields.replace('5 kNm', '9 kNm')} }}\nrequire R30 for M")


@pytest.mark.parametrize(
    ("diagram", "C_1", "C_2"),
    [
        ((1, 1, 0, False), 1, 0),
        ((0, 0, 1, False), 1.127, 0.454),
        ((0, 0, 1, True), 1.348, 0.63),
        ((1, 0, 0, False), 1.82, 0),
    ],
)
@pytest.mark.parametrize("height", [0, 150, -150])
def test_the_critical_moment_against_published_factors(diagram, C_1, C_2, height):
    EI_z, GI_t, EI_w, L = 210e3 * 604e4, 81e3 * 20.1e4, 210e3 * 126e9, 6000
    euler = pi**2 * EI_z / L**2
    expected = C_1 * euler * (sqrt(EI_w / EI_z + GI_t / euler + (C_2 * height) ** 2) - C_2 * height)
    found = critical_moment(EI_z, GI_t, EI_w, L, *diagram, height)
    assert found == pytest.approx(expected, rel=0.045 if diagram[3] else 0.01)
    low, high = lateral_buckling.critical_moment(EI_z, GI_t, EI_w, L, *diagram, height)
    assert low < found < high
