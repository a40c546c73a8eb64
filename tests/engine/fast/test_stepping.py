"""A loop gives to the last bit what calling the law gives."""

import pytest

from fireclause.checking.plan import read_plan
from fireclause.dsl.source import Source
from fireclause.engine.scope import Scope
from fireclause.numerics import heating

BOARD = "fit: contour; thickness: 9 mm; density: 800 kg/m3; specific_heat: 1000 J/kgK"
BLOCKS = f"""fire room {{ model: parametric; floor_area: 100 m2; enclosure_area: 320 m2; opening_area: 12.8 m2
opening_height: 1 m; absorptivity: 1450 J/m2s0.5K; fire_load: 600 MJ/m2; growth: medium }}
insulation board {{ {BOARD}; conductivity: 0.2 W/mK }}
insulation rising {{ {BOARD}; conductivity: at(20 °C, 0.1 W/mK), at(1200 °C, 0.3 W/mK) }}
insulation falling {{ {BOARD}; conductivity: at(20 °C, 0.3 W/mK), at(1200 °C, 0.1 W/mK) }}
"""


def increments(fields, under, diameters, fast=True):
    bars = "".join(f"member M{d} {{ {fields}; section: round({d} mm) }}\n" for d in diameters)
    plan = read_plan([Source("bars", f"{BLOCKS}{bars}require R90 for all under {under}".encode())], fast=fast)
    return [Scope(plan.setting.book, plan.facts(task))["Delta_theta_a"].value for task in plan.tasks]


@pytest.mark.parametrize("under", ["standard", "hydrocarbon", "room"])
@pytest.mark.parametrize("fields", ["material: S235", "material: S235; protection: board", 'material: "1.4301"'])
def test_one_body_and_many(fields, under):
    (plain,) = increments(fields, under, [20], fast=False)
    laws = increments(fields, under, range(20, 20 + heating.TOGETHER))
    assert not hasattr(plain, "loop")
    assert laws[0].loop().run(20.0, range(1080), 5 / 60)[-1] == heating.temperature(plain, 5, 90)
    for time in (7.31, 90, 20):
        singly = [heating.peak_temperature(law, 5, time) for law in laws]
        assert heating.peak_temperatures(laws, 5, time) == pytest.approx(singly, rel=1e-10)
    assert all(heating._PLACES[law][5] for law in laws)


@pytest.mark.parametrize(
    "unlike",
    [(("none", "standard"), ("none", "room")), (("rising", "standard"), ("falling", "standard"))],
    ids=["fires", "tables"],
)
def test_unlike_bodies_are_not_joined(unlike):
    fields = "material: S235; protection: {}"
    laws = [law for cover, under in unlike for law in increments(fields.format(cover), under, range(20, 70))]
    singly = [heating.peak_temperature(law, 5, 30) for law in laws]
    assert heating.peak_temperatures(laws, 5, 30) == pytest.approx(singly, rel=1e-10)
