"""The three floor fire tests in A. Frangi, ETH IBK report 269 (2001)."""

from collections.abc import Callable

from fireclause.engine.scope import Scope
from fireclause.numerics.roots import first_root
from fireclause.validation import Case, Point, element

SOURCE = "Frangi 2001"
PRINTED = "the report's own calculation"
_ASSUMED = "moduli of 35,000 and 11,000 N/mm²; loads at the third points; cold concrete beyond 60 min; "
_HEAD = """material wood { like: GL24h; f_m_k: %d N/mm2; f_t_0_k: %d N/mm2; f_v_k: 2.7 N/mm2
E_0_mean: 11000 N/mm2; rho_k: 370 kg/m3 }
material concrete { like: C30/37; E_cm: 35000 N/mm2 }
require R60 for F
"""
_BEAMS = "spacing: 700 mm; section: rect(180 mm, 240 mm); slab: 80 mm; boarding: 20 mm"
_GROOVES = "grooves { spacing: 450 mm; length: 150 mm; depth: 20 mm; glued_length: 80 mm; dowels: 1 }"
_SCREWS = "screws { pair_spacing: 60 mm; side_cover: 50 mm; characteristic_resistance: 12.6 kN; stiffness: ultimate }"


def _floor(
    fields: str, own: float, point: float, side: float, bottom: float, strengths: tuple[int, int] = (24, 18)
) -> Scope:
    forces = f"My: {own * 5.21**2 / 8 + point * 5.21 / 3:.4f} kNm; Vz: {own * 5.21 / 2 + point:.4f} kN"
    given = f'theta_slab: 20 °C; beta_side: {side} mm/min; beta_bottom: {bottom} mm/min; reason: "measured"'
    floor = (
        f"span: 5.21 m; material: wood; concrete: concrete; {fields}; forces fire {{ {forces} }}; given {{ {given} }}"
    )
    return element(f"{_HEAD % strengths}composite_floor F {{ {floor} }}")


def _failure(floor: Scope, ratio: Callable[[Scope], float], latest: float) -> float:
    return first_root(lambda t: ratio(floor.at("t", t)) - 1, latest)


def _screwed() -> list[float]:
    floor = _floor(f"{_BEAMS}; {_SCREWS}", 1.657, 10, 0.67, 0.71)
    late = floor.at("t", 65)
    return [
        _failure(floor, lambda at: at["connection"].value, 80),
        late["connection"].value,
        late["timber_bending"].value,
    ]


def _glue_line(at: Scope) -> float:
    """The shear 80 mm below the top, on the width that the local charring left. It is no part of the design method."""
    V, gamma, a_2, I, b, h, t = (
        at[s].value for s in ("V_acting", "gamma_joint", "a_2_rigid", "I_ef", "b_ef", "h_ef", "t")
    )
    return float(V * b * (h - 80) * (gamma * a_2 + 40) / (I * (180 - 2 * (1.07 * t + 7))) / (1.15 * 2.7))


def _grooved() -> list[float]:
    floor = _floor(f"{_BEAMS}; {_GROOVES}", 1.641, 10, 0.72, 0.82)
    late = floor.at("t", 69)
    bending = _failure(floor, lambda at: at["timber_bending"].value, 89)
    return [_failure(floor, _glue_line, 76), bending, late["timber_bending"].value, late["connection"].value]


def _deck() -> list[float]:
    floor = _floor(f"spacing: 2850 mm; deck: 110 mm; slab: 90 mm; {_GROOVES}", 7.823, 29, 0.72, 0.72, (27, 16))
    return [_failure(floor, lambda at: at["timber_bending"].value, 140), floor.at("t", 90)["timber_bending"].value]


CASES = [
    Case(
        SOURCE,
        "C11: screwed floor",
        PRINTED,
        [
            Point("failure of the screws, min", 65, 2, 65, 67),
            Point("connection at 65 min", 1, 0.1, 1),
            Point("timber at 65 min", 0.75, 0.03, 0.75),
        ],
        _screwed,
        _ASSUMED + "two pairs in 120 mm; K_u",
    ),
    Case(
        SOURCE,
        "C12: grooved floor",
        PRINTED + ". The design method does not predict the test's failure, by local charring in a glue line",
        [
            Point("shear at the local charring, min", 69, 1, 69, 63),
            Point("bending alone, min", 74, 3, 74),
            Point("timber at 69 min", 0.84, 0.04, 0.84),
            Point("connection at 69 min", 0.58, 0.06, 0.58),
        ],
        _grooved,
        _ASSUMED + "the boarding stops at the beams; grooves 150 mm long",
    ),
    Case(
        SOURCE,
        "C13: deck of planks",
        PRINTED + ". The measured time is the report's estimate from the test",
        [Point("failure in bending, min", 119, 2, 119, 125), Point("timber at 90 min", 0.44, 0.03, 0.44)],
        _deck,
        _ASSUMED + "uniform depths; a rigid joint, which in the test was friction",
    ),
]
