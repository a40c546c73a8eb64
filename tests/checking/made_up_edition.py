"""A plug-in with a made-up edition of EN 1995-1-2, which has one check."""

from __future__ import annotations

from dataclasses import replace

from fireclause.engine import Each, check, declare, parameter, register, rule, to_confirm
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics.members import timber

NEW = replace(EN1995_1_2, edition="2099")

declare(
    one=("-", "one", "eins"), faces=("-", "number of faces", "Anzahl der Seiten"), char=("-", "charring", "Abbrand")
)
register(NEW, {"1(1)": ("Charring", "Abbrand"), "1(2)": ("Something else", "Etwas anderes")})
parameter(NEW, "1(1)", "gamma_M_fi")
to_confirm(NEW, "1(1)", "It is the future.", "Es ist die Zukunft.")


@rule(NEW, "1(1)")
def one() -> float:
    return 1


@rule(NEW, "1(1)", over="face")
def faces(one: Each) -> float:
    return sum(one)


@check(NEW, "1(1)", when=timber)
def char(t: float, b: float, faces: float, gamma_M_fi: float, l_fi_y: float | None) -> float:
    if l_fi_y is None:
        return gamma_M_fi * faces * t / b
    return 9
