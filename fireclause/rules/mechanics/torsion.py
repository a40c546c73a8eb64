"""Torsion is not checked, so a torque must be small."""

from fireclause.engine import (
    Each,
    condition,
    declare,
    default,
    dot,
    premise,
    rule,
    stated,
    warning,
)
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.en1991_1_2.section_4 import combined, from_design
from fireclause.rules.mechanics import ASSUMPTION

declare(
    with_torque=("", "a torque is stated", "ein Torsionsmoment ist angegeben"),
    M_x_k=("Nmm", "characteristic torque", "charakteristisches Torsionsmoment"),
    M_x_d=("Nmm", "cold design torque", "Bemessungstorsionsmoment bei Normaltemperatur"),
    M_x_fi=("Nmm", "torque in fire", "Torsionsmoment im Brandfall"),
    T_max=("kNm", "size of the torque in fire", "Betrag des Torsionsmoments im Brandfall"),
    T_most=("kNm", "greatest torque in fire", "größtes Torsionsmoment im Brandfall"),
    M_most=("kNm", "greater bending moment of the case", "größeres Biegemoment des Lastfalls"),
    M_max=("kNm", "greatest bending moment in fire", "größtes Biegemoment im Brandfall"),
    torsion=("", "what is done about torsion", "Umgang mit der Torsion"),
)

twisted = stated("with_torque", "a torque is stated", "ein Torsionsmoment ist angegeben")


@condition("the torque exceeds 2 % of this case's moment", "die Torsion übersteigt 2 % des Moments in diesem Lastfall")
def twisted_much(T_max: float, M_most: float) -> bool:
    return T_max > max(0.02 * M_most, 0.01)


@rule(EN1991_1_2, "4.3.1", when=(twisted, combined), over="forces")
def M_x_fi(psi: Each, M_x_k: Each) -> float:
    return dot(psi, M_x_k)


@rule(EN1991_1_2, "4.3.2", when=(twisted, from_design))
def M_x_fi__design(eta_fi: float, M_x_d: float) -> float:
    return eta_fi * M_x_d


@default(ASSUMPTION, "torsion", when=(twisted, ~combined, ~from_design))
def M_x_fi__unstated() -> float:
    """What is not stated is zero."""
    return 0


@rule(ASSUMPTION, "torsion", when=twisted, empirical=True)
def T_max(M_x_fi: float) -> float:
    return abs(M_x_fi) / 10**6


@rule(ASSUMPTION, "torsion", when=twisted, empirical=True)
def M_most(M_y_fi: float, M_z_fi: float) -> float:
    return max(abs(M_y_fi), abs(M_z_fi)) / 10**6


@rule(ASSUMPTION, "torsion", when=twisted, over="case")
def M_max(M_most: Each) -> float:
    return max(M_most)


@rule(ASSUMPTION, "torsion", when=twisted, over="case")
def T_most(T_max: Each) -> float:
    return max(T_max)


@premise(
    ASSUMPTION,
    "torsion",
    "a torque must stay within 2 % of the bending moment, as torsion is not checked; else state `torsion: ignored`",
    "ein Torsionsmoment muss unter 2 % des Biegemoments bleiben, da der Nachweis fehlt; sonst `torsion: ignored`",
    when=(twisted, twisted_much),
)
def torsion_is_small(T_max: float, M_max: float, torsion: str | None) -> bool:
    return torsion == "ignored" or T_max <= 0.02 * M_max


@warning(
    ASSUMPTION,
    "torsion",
    "A torque of up to {T_most} kNm acts in fire, and is not checked.",
    "Im Brandfall wirkt ein Torsionsmoment bis {T_most} kNm, das nicht nachgewiesen ist.",
    when=twisted,
)
def torsion_left_out(T_max: float, T_most: float) -> bool:
    return T_max > 0
