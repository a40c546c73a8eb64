"""Members under a temperature field, against closed forms and the simple methods."""

from math import pi

import pytest

import fireclause
from fireclause.numerics import temperature_fields
from fireclause.validation import element
from tests.support import command, member, one, refusal, said, value
from tests.verifying import findings

TIE = "material: S235; forces fire { N: 10 kN }"
SPRAY = (
    "insulation P { fit: contour; thickness: 10 mm; conductivity: 0.12 W/mK; density: 0 kg/m3; specific_heat: 0 J/kgK }"
)
ROOM = """fire F { model: parametric; floor_area: 100 m2; enclosure_area: 320 m2; opening_area: 32 m2
opening_height: 1 m; absorptivity: 1450 J/m2s0.5K; fire_load: 400 MJ/m2; growth: medium }\n"""
BEAM = "material: GL24h; method: advanced; lateral_buckling_length: 3 m; buckling_length: 3 m"


def test_thin_insulation_on_a_wide_tube_is_near_the_lumped_method():
    """The field has the resistance of the surface too, and so is a little cooler."""
    tube = f"{TIE}; section: CHS 508x10; protection: P"
    lumped, field = (value(member(tube + more, "R60", SPRAY), "theta_a") for more in ("", "; heating: field"))
    assert lumped - 15 < field < lumped + 2


def test_burnout_waits_for_the_heat_in_the_cover():
    heavy = SPRAY.replace("10 mm", "40 mm").replace(" 0 kg", " 900 kg").replace(" 0 J", " 1700 J")
    text = f"{ROOM}{heavy}\nmember M {{ {TIE}; section: round(40 mm); protection: P"
    text += "; heating: field }\nrequire %s for M under F"
    whole, early, late = (one(text % rating) for rating in ("burnout", "R41", "R240"))
    assert value(whole, "theta_a") == pytest.approx(value(late, "theta_a"), abs=0.05)
    assert value(whole, "theta_a") > value(early, "theta_a") + 20


def test_tables_of_effective_properties_and_their_end():
    paint = "insulation P { fit: contour; thickness: 1 mm; density: 1400 kg/m3; "
    paint += "specific_heat: at(20 °C, 1000 J/kgK), at(280 °C, 8000 J/kgK), at(1000 °C, 100 J/kgK); "
    paint += "conductivity: at(20 °C, 0.3 W/mK), at(400 °C, 0.01 W/mK), at(%d °C, 0.02 W/mK) }"
    bar = f"{TIE}; section: SHS 150x10; protection: P"
    assert 100 < value(member(f"{bar}; heating: field", before=paint % 1000), "theta_a") < 600
    assert "reach the highest" in said(member(f"{bar}; heating: field", before=paint % 600))
    assert "need `heating: field`" in refusal(f"{paint % 1000}\nmember M {{ {bar} }}\nrequire R30 for M")


def test_a_box_with_a_cavity_is_not_verified():
    result = member(f"{TIE}; section: HEB 200; protection: P; heating: field", before=SPRAY.replace("contour", "box"))
    assert (result.verdict, "cavity" in said(result)) == ("not_verified", True)


def test_a_sleeve_carries_its_margin_and_must_not_char_through():
    bar, sleeve = f"{TIE}; section: round(60 mm); protection: W", "sleeve W { thickness: 35 mm; material: C24 }"
    result = member(bar, before=sleeve)
    assert (value(result, "theta_a") - value(result, "theta_field"), "colder" in said(result)) == (
        pytest.approx(70),
        True,
    )
    assert [member(bar, rating, sleeve).verdict for rating in ("R30", "R60", "F30-A")] == [
        "pass",
        "not_verified",
        "not_verified",
    ]


@pytest.mark.parametrize(
    ("section", "area", "modulus", "inertia"),
    [("rect(120 mm, 300 mm)", 36000, 1.8e6, 2.7e8), ("round(200 mm)", pi * 1e4, pi * 25e4, pi * 25e6)],
)
@pytest.mark.parametrize("exposed", ["all", "bottom", "left, right, top"])
def test_the_integrals_of_a_cold_section(section, area, modulus, inertia, exposed):
    cold = element(
        f"member M {{ {BEAM}; section: {section}; exposed: {exposed}; forces fire {{ N: -1 kN }} }}\nrequire R30 for M"
    ).at("t", 0)
    assert [cold[symbol].value for symbol in ("A_ef", "W_y_ef", "I_y_E")] == pytest.approx(
        [area, modulus, inertia], rel=0.008
    )


@pytest.mark.parametrize("forces", ["My: 30 kNm", "N: -200 kN", "N: 300 kN"])
def test_the_advanced_method_is_near_the_reduced_section(forces):
    """Its layer without strength is known to be deeper than 7 mm, most of all in compression."""
    beam = f"{BEAM}; section: rect(200 mm, 400 mm); forces fire {{ {forces} }}"
    advanced, simple = member(beam), member(beam.replace("advanced", "reduced_section"))
    assert 1 < advanced.utilisation / simple.utilisation < 1.5
    assert value(advanced, "d_char") == pytest.approx(0.65 * 30, abs=3)


@pytest.mark.parametrize(
    "change",
    [("GL24h", "D30"), ("R30 for M", "R30 for M under external"), ("My: 1 kNm }", "My: 1 kNm }; protection: L")],
)
def test_the_advanced_method_keeps_to_its_scope(change):
    text = f"lining L {{ layers: gypsum_A(15 mm) }}\nmember M {{ {BEAM}; section: rect(99 mm, 99 mm)"
    text += "; forces fire { My: 1 kNm } }"
    assert one(f"{text}\nrequire R30 for M".replace(*change)).verdict == "not_verified"


def test_a_section_that_burns_through_fails():
    assert member(f"{BEAM}; section: rect(40 mm, 40 mm); forces fire {{ My: 1 Nm }}").verdict == "fail"


def test_equal_sections_are_solved_once_and_reported(tmp_path):
    text = "".join(
        f"member M{n} {{ material: S235; section: HEA 140; heating: field; forces fire {{ N: {n} kN }} }}\n"
        for n in (90, 91)
    )
    text += f"member T {{ {BEAM}; section: round(140 mm); forces fire {{ N: -9 kN }} }}\nrequire R30 for all"
    temperature_fields.solve.cache_clear()
    outcome = fireclause.check(text)
    assert temperature_fields.solve.cache_info().misses == 2
    assert {"n_nodes", "n_steps", "energy_error"} <= outcome.results[0].values.keys()
    found = findings(outcome)
    assert (found.differences, any("second method" in reason for reason in found.unchecked)) == ([], True)
    (tmp_path / "a.fire").write_text(text)
    command("report", tmp_path / "a.fire", "-o", tmp_path / "a.html")
    assert (tmp_path / "a.html").read_text(encoding="utf-8").count("Temperatures at 30 min") >= 3
