"""Heating curves of insulated steel over 120 minutes, in steps of 5 s, beside sfeprapy and magnelpy."""

import numpy as np
from magnelPy.SFE.Capacity.EC3 import Temperature_LumpedMass_Protected_const as magnelpy

from benchmarks.measuring import Row, best
from fireclause.checking.plan import read_plan
from fireclause.dsl.source import Source
from fireclause.engine.scope import Scope
from fireclause.numerics import heating

MINUTES, MANY = 120, 1000
SECONDS = np.arange(0, 60 * MINUTES + 1, 5.0)
GAS = 20 + 345 * np.log10(8 * SECONDS / 60 + 1)
THICKNESSES = np.round(np.linspace(10, 40, MANY), 2)
SECTION_FACTOR = 100  # of a round bar of 40 mm


def increments() -> list:
    board = "fit: contour; conductivity: 0.12 W/mK; density: 300 kg/m3; specific_heat: 1200 J/kgK"
    text = "require R120 for all"
    for number, thickness in enumerate(THICKNESSES):
        text += f"\ninsulation P{number} {{ {board}; thickness: {thickness} mm }}"
        text += f"\nmember M{number} {{ material: S235; section: round(40 mm); protection: P{number} }}"
    plan = read_plan([Source("heating", text.encode())])
    return [Scope(plan.setting.book, plan.facts(task))["Delta_theta_a"].value for task in plan.tasks]


def ours(laws: list) -> list[float]:
    """The gas curve stays from run to run, as the peers are given theirs."""
    heating._history.cache_clear()
    heating._PLACES.clear()
    if len(laws) == 1:
        return [heating.temperature(laws[0], 5, MINUTES)]
    return heating.peak_temperatures(laws, 5, MINUTES).tolist()


def magnelpy_curve() -> float:
    """In seconds."""
    return best(lambda: magnelpy(GAS, SECONDS, SECTION_FACTOR, 1200, 300, 0.12, 0.01), 20)


def measure() -> list[Row]:
    from sfeprapy.func.heat_transfer_protected_steel_ec import protected_steel_eurocode as sfeprapy

    def batch() -> np.ndarray:
        return magnelpy(GAS, SECONDS, SECTION_FACTOR, 1200, 300, 0.12, THICKNESSES / 1000, MANY)

    laws = increments()
    assert np.allclose(ours(laws), batch()[:, -1], atol=0.1), "the two must do the same work"
    one, many = best(lambda: ours(laws[:1]), 20), best(lambda: ours(laws))
    single = best(lambda: sfeprapy(SECONDS, GAS + 273.15, 7850, 1, 0.12, 300, 1200, 0.01, SECTION_FACTOR), 20)
    together = best(batch)
    return [
        Row(
            "One heating curve: times as fast as sfeprapy",
            single / one,
            "at least",
            5,
            f"{1e3 * one:.1f} ms and {1e3 * single:.1f} ms",
        ),
        Row(
            "1,000 curves: times as fast as magnelpy",
            together / many,
            "at least",
            3,
            f"{many:.2f} s and {together:.2f} s",
        ),
    ]
