"""The column of K. Schäfer, Tech-News 02/05 (2005)."""

from fireclause.numerics.interaction import axial_resistance
from fireclause.numerics.roots import first_root
from fireclause.validation import Case, Point, example

SOURCE = "Schäfer 2005"
RECOMPUTED = "recomputed independently; the note reads its resistances from charts"
_ASSUMED = "the resistance is read at constant eccentricity"
_COLUMN = """project "" { annex: DE }
action people { type: imposed; category: C; psi_2: 0.7 }
member K { material: C35/45; section: rect(250 mm, 250 mm); buckling_length: 5 m; cold_buckling_length: 5 m
reinforcement { bars: 4; diameter: 20 mm; axis_distance: 40 mm }; forces design { N: -957 kN%s }%s }
require F90 for K"""
_DIN = '; method: din_4102; given { alpha_star: 1.71; reason: "Figure 15a" }'
_RATIO = "; load_ratio: 350 / 320; leading: people"
_CHARTS = {"1": (0.773, 0.152, 0.25), "4.1": (1.081, 0.212, 0.713), "4.2": (0.926, 0.182, 0.477)}


def _steel(nu: float, mu: float) -> float:
    """The mechanical ratio that the chart gives."""
    return first_root(lambda omega: axial_resistance(1, 1, False, 0.16, 4, omega / 435, 1, 435, mu / nu) - nu, 2)


CASES = [
    example(
        SOURCE,
        "1, 2.1: cold design, and F 90 with 0.7 N_Ed",
        RECOMPUTED,
        _COLUMN % ("", _DIN),
        {
            "alpha_1": (1.016, 0.003, 0.995),
            "K_2": (0.643, 0.001, 0.642),
            "e_tot": (48.1, 0.1, 49),
            "N_Rd_axis / 1e3": (1127, 3, 1151),
            "N_Ed_star / 1e3": (-1340, 1, -1340),
        },
        _ASSUMED,
    ),
    example(
        SOURCE,
        "2.2: F 90 with the fire combination",
        RECOMPUTED,
        _COLUMN % (_RATIO, _DIN),
        {"eta_fi": (0.590, 0.001, 0.59), "alpha_1": (0.857, 0.003, 0.87)},
        _ASSUMED,
    ),
    example(
        SOURCE,
        "3: the same column by (5.7) of EN 1992-1-2",
        "recomputed independently; the note used the prestandard's table, and found R 90",
        _COLUMN % (_RATIO, ""),
        {"mu_fi": (0.50, 0.003), "R_5_7": (57.7, 0.3)},
        _ASSUMED,
    ),
    Case(
        SOURCE,
        "1, 4: steel from the interaction chart",
        "printed in the source",
        [Point(f"ω of part {part}", omega, 0.003, omega) for part, (*_, omega) in _CHARTS.items()],
        lambda: [_steel(nu, mu) for nu, mu, _ in _CHARTS.values()],
    ),
]
