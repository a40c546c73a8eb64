"""What must hold for any model of any kind."""

import json
from random import Random

import pytest

import fireclause
from tests.random_models import random_model, within, without, written
from tests.support import member
from tests.verifying import findings, verifies

# Exposures, restraints and details of joints.
SAFE_TO_OMIT = (
    "exposed protection lateral_buckling_length buckling_length buckling_length_y buckling_length_z continuous forks "
    "joints gaps fall_off failure_time cover extra_edge_distance extra_end_distance side_thickness side_cover"
)


def no_constant(name):
    raise AssertionError(f"the result holds {name}")


@pytest.mark.parametrize("seed", range(12))
def test_a_model_verifies_and_no_omission_makes_it_pass(seed):
    random, checked = Random(seed), 0
    while checked < 6:
        file = random_model(random)
        try:
            outcome = fireclause.check(written(file))
        except fireclause.InputError:
            continue
        checked += 1
        json.loads(outcome.to_json(), parse_constant=no_constant)
        assert findings(outcome).differences == [], written(file)
        stated = [(block, key) for block in within(file) for key, _ in block.fields if key in SAFE_TO_OMIT.split()]
        for block, key in stated if outcome.verdict == "fail" else ():
            assert verdict(without(file, block, key)) != "pass", (key, written(file))


def verdict(text):
    try:
        return fireclause.check(text).verdict
    except fireclause.InputError:
        return "refused"


@pytest.mark.parametrize(
    ("forces", "word"), [("My: 5 kNm", "moment_resistance: hinge"), ("N: -5 kN", "axial_resistance: contact")]
)
def test_a_steel_joint_is_no_hinge_or_contact_unless_that_is_said(forces, word):
    beam = "material: S235; section: HEB 240; buckling_length: 1 m; lateral_buckling_length: 1 m"
    beam += f"; forces fire {{ {forces} }}"
    joint = "joint J {{ fasteners: bolts; shear_resistance: 100 kN; {} }}"
    assert [member(f"{beam}; {joint.format(said)}", "R15").verdict for said in ("", word)] == ["not_verified", "pass"]


PLATES = """connection J {{
  material: GL24h; fastener: bolt; diameter: 16 mm; joins: outer_plates; characteristic_resistance: 880 kN
  plate_material: S235; plate_thickness: 10 mm; plate_width: 63.6 mm; plate_buckling_length: tension
  extra_end_distance: 30 mm; extra_edge_distance: 30 mm; cover: {} mm; forces fire {{ V: 30 kN }}
}}
require R30 for J"""
LONG_FIRE = """fire F {
  model: natural; floor_area: 16 m2; enclosure_area: 80 m2; opening_area: 8 m2; opening_height: 1.07 m
  absorptivity: 1500 J/m2s0.5K; fire_load: 783 MJ/m2; growth: medium; release_factor: 0.36
  extinguishing_failure: 0.32; occupancy: hospital
}
member M { material: S235; section: CHS 168.3x10; forces fire { N: 100 kN } }
require burnout for M under F"""


@pytest.mark.parametrize("text", [PLATES.format(26), PLATES.format(26.3), LONG_FIRE])
def test_times_verify_where_a_cover_is_used_up_or_a_fire_outlasts_the_search(text):
    verifies(text)
