"""DIN EN 1991-1-2/NA Annex CC: examples 1 to 4, and the steel parts of 5 to 7."""

from collections.abc import Callable, Sequence

from fireclause.engine.scope import Scope
from fireclause.validation import Case, Point, element

SOURCE = "DIN EN 1991-1-2/NA Annex CC"
RECALLED = "unconfirmed: recalled, and borne out by an independent calculation"
_MINUTES = (30, 60, 90, 120, 150, 180)
_SECONDS = (60, 300, 600, 900, 1200, 1500, 1800)
HOT = (20, 200, 400, 600, 800)
SHARES = (0.2, 0.6, 0.9)
_CONVERGED = "A converged solution gives 722.8. The reference is a mean of several programs, and 1 % is met."


def steel(theta: float, f_y: float = 355) -> Scope:
    given = f'given {{ theta_a: {theta:.4f} °C; f_y: {f_y} N/mm2; reason: "the example" }}'
    return element(
        f"member M {{ material: S355; section: round(20 mm); forces fire {{ N: 1 N }}; {given} }}\nrequire R30 for M"
    )


def _centre(half: float, skin: float, laws: Sequence[tuple[Callable[[float], float], ...]]) -> list[float]:
    """Of a square under gas of 1000 °C, by a quarter of it."""
    import numpy as np

    from fireclause.numerics import meshes
    from fireclause.numerics.conduction import Field, Material

    lines = np.union1d(np.linspace(0, half - skin, 41), [half])
    mesh = meshes.rectilinear(
        lines, lines, lambda at: at.max(axis=1) > half - 1e-6, lambda at: at.max(axis=1) > half - skin
    )
    field = Field(
        mesh,
        [Material(*pair) for pair in laws],
        start=0,
        flux=lambda _, theta: 10 * (1000 - theta) + 0.8 * 5.67e-8 * (1273.15**4 - (theta + 273.15) ** 4),
    )
    return [field.at(minutes)[0] for minutes in _MINUTES]


def _cooling() -> list[float]:
    import numpy as np

    from fireclause.numerics import meshes
    from fireclause.numerics.conduction import Field, Material

    mesh = meshes.rectilinear(np.array([0.0, 1000]), np.linspace(0, 1000, 41), lambda at: at[:, 1] > 999.9)
    field = Field(mesh, [Material(lambda _: 1, lambda _: 1000)], lambda _, theta: -theta, start=1000)
    return [field.at(seconds / 60)[0] for seconds in _SECONDS]


def _heating() -> list[float]:
    import numpy as np

    return _centre(100, 0, [(lambda theta: float(np.interp(theta, (0, 200, 1000), (1.5, 0.7, 0.5))), lambda _: 2.4e6)])


def _layers() -> list[float]:
    skin = steel(20)
    return _centre(100.5, 0.5, [(lambda _: 0.05, lambda _: 5e4), (skin["lambda_core"].value, skin["C_core"].value)])


def _shortening() -> list[float]:
    from scipy.optimize import brentq

    def change(bar: Scope, share: float) -> float:
        strain = brentq(lambda at: bar["sigma_a"].value(at) - share * bar["f_y_fi"].value, 0, 0.02)
        return float(100 * (bar["epsilon_th"].value - strain))

    return [change(steel(theta), share) for theta in HOT for share in SHARES]


def _restrained(top: float, bottom: float) -> list[float]:
    """N in kN, M in kNm and the stress at the bottom, of 100 by 100 mm in 40 fibres."""

    def stress(height: float) -> float:
        fibre = steel(bottom + (top - bottom) * height / 100, 650)
        return -float(fibre["sigma_a"].value(fibre["epsilon_th"].value))

    stresses = {height: stress(height) for height in (1.25 + 2.5 * index for index in range(40))}
    return [sum(stresses.values()) / 4, sum(s * (50 - height) for height, s in stresses.items()) / 4000, stress(0)]


CASES = [
    Case(
        SOURCE,
        "1: cooling, °C",
        RECALLED,
        [
            Point(f"{s} s", at, min(5, at / 100))
            for s, at in zip(_SECONDS, (999.3, 891.8, 717.7, 574.9, 460.4, 368.7, 295.3), strict=True)
        ],
        _cooling,
    ),
    Case(
        SOURCE,
        "2: heating, °C",
        RECALLED,
        [
            Point(f"{m} min", at, 5 if m <= 60 else 0.03 * at)
            for m, at in zip(_MINUTES, (36.9, 137.4, 244.6, 361.1, 466.2, 554.8), strict=True)
        ],
        _heating,
    ),
    Case(
        SOURCE,
        "3: several layers, °C",
        "secondary: quoted by one program's example",
        [
            Point(f"{m} min", at, min(5, at / 100), excuse=_CONVERGED * (m == 60))
            for m, at in zip(_MINUTES, (340.5, 717.1, 881.6, 950.6, 979.3, 991.7), strict=True)
        ],
        _layers,
    ),
    Case(
        SOURCE,
        "4: elongation of 100 mm, mm",
        RECALLED,
        [
            Point(f"{theta} °C", at, 0.05 if theta <= 300 else at / 100)
            for theta, at in zip(
                (100, 300, 500, 600, 700, 900), (0.09984, 0.37184, 0.67584, 0.83984, 1.01184, 1.18), strict=True
            )
        ],
        lambda: [100 * steel(theta)["epsilon_th"].value for theta in (100, 300, 500, 600, 700, 900)],
    ),
    Case(
        SOURCE,
        "5: length change of loaded steel, mm",
        RECALLED,
        [
            Point(f"{theta} °C, {share} f_y", at, 0.03 * abs(at))
            for theta, row in zip(
                HOT,
                (
                    (-0.034, -0.101, -0.152),
                    (0.194, 0.119, -0.159),
                    (0.472, 0.293, -0.451),
                    (0.789, 0.581, -0.162),
                    (1.059, 0.914, 0.170),
                ),
                strict=True,
            )
            for share, at in zip(SHARES, row, strict=True)
        ],
        _shortening,
    ),
    Case(
        SOURCE,
        "6: capacity of steel, kN",
        RECALLED,
        [
            Point(f"{theta} °C", at, min(0.5, 0.03 * at))
            for theta, at in zip(HOT, (35.5, 35.5, 35.5, 16.7, 3.9), strict=True)
        ],
        lambda: [steel(theta)["f_y_fi"].value / 10 for theta in HOT],
    ),
    Case(
        SOURCE,
        "7: restrained steel",
        RECALLED,
        [
            *(
                Point("120/120 °C: N, kN", -2585, 25.85),
                Point("120/120 °C: M, kNm", 0, 0.01),
                Point("120/120 °C: σ, N/mm²", -258.5, 12.9),
            ),
            *(
                Point("20/220 °C: N, kN", -2511, 25.11),
                Point("20/220 °C: M, kNm", -40.3, 0.403),
                Point("20/220 °C: σ, N/mm²", -479, 23.9),
            ),
        ],
        lambda: [*_restrained(120, 120), *_restrained(20, 220)],
    ),
]
