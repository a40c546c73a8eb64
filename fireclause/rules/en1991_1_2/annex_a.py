"""Annex A: the parametric fire. Its times are in hours, and ours in minutes."""

from math import exp, sqrt

from fireclause.engine import (
    Each,
    Evidence,
    Law,
    Table,
    condition,
    declare,
    dot,
    equals,
    limit,
    parameter,
    rule,
    shown,
    stated,
    to_confirm,
)
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.mechanics import MECHANICS

declare(
    annex_A_use=("", "whether Annexes A and E may be used", "ob die Anhänge A und E anwendbar sind"),
    A_f=("m2", "floor area, or the area of the fire", "Grundfläche des Brandraums oder Brandfläche"),
    A_t=("m2", "area of the enclosure, openings included", "Fläche der Raumhülle mit Öffnungen"),
    A_open=("m2", "area of the vertical openings", "Fläche der vertikalen Öffnungen", "A_v"),
    h_eq=("m", "weighted mean height of the openings", "gewichtete mittlere Höhe der Öffnungen"),
    h_room=("m", "height of the compartment", "Höhe des Brandraums"),
    h_room_most=("m", "greatest height that the compartment can have", "größtmögliche Höhe des Brandraums"),
    growth=("", "rate of fire growth", "Geschwindigkeit der Brandentwicklung"),
    O=("m0.5", "opening factor", "Öffnungsfaktor"),
    A_surface=("m2", "area of one surface", "Fläche eines Umfassungsbauteils", "A_j"),
    s_1=("m", "thickness of the layer that faces the fire", "Dicke der Schicht zum Brand"),
    lambda_1=("W/mK", "conductivity of the layer that faces the fire", "Wärmeleitfähigkeit der Schicht zum Brand"),
    rho_1=("kg/m3", "density of the layer that faces the fire", "Rohdichte der Schicht zum Brand"),
    c_1=("J/kgK", "specific heat of the layer that faces the fire", "Wärmekapazität der Schicht zum Brand"),
    lambda_2=("W/mK", "conductivity of the second layer", "Wärmeleitfähigkeit der zweiten Schicht"),
    rho_2=("kg/m3", "density of the second layer", "Rohdichte der zweiten Schicht"),
    c_2=("J/kgK", "specific heat of the second layer", "Wärmekapazität der zweiten Schicht"),
    b_1=("J/m2s0.5K", "absorptivity of the layer that faces the fire", "Wärmeeindringzahl der Schicht zum Brand"),
    b_2=("J/m2s0.5K", "absorptivity of the second layer", "Wärmeeindringzahl der zweiten Schicht"),
    s_lim=("m", "depth that the heat reaches", "Eindringtiefe der Wärme"),
    b_surface=("J/m2s0.5K", "absorptivity of one surface", "Wärmeeindringzahl eines Umfassungsbauteils", "b_j"),
    b_room=("J/m2s0.5K", "absorptivity of the enclosure", "Wärmeeindringzahl der Raumhülle", "b"),
    q_f_d=("MJ/m2", "design fire load per floor area", "Bemessungsbrandlast je Grundfläche"),
    q_t_d=("MJ/m2", "design fire load per enclosure area", "Bemessungsbrandlast je Hüllfläche"),
    Gamma=("-", "time factor", "Zeitfaktor"),
    t_lim=("min", "duration of heating under fuel control", "Erwärmungsdauer bei Brandlaststeuerung"),
    t_vent=("min", "duration of heating under ventilation control", "Erwärmungsdauer bei Ventilationssteuerung"),
    O_lim=("m0.5", "opening factor under fuel control", "Öffnungsfaktor bei Brandlaststeuerung"),
    k_lim=("-", "correction for large openings and a small load", "Korrektur für große Öffnungen und kleine Last", "k"),
    Gamma_heating=("-", "time factor while the fire heats up", "Zeitfaktor der Erwärmungsphase"),
    theta_heating=("°C", "gas temperature while the fire heats up", "Gastemperatur der Erwärmungsphase"),
    theta_max=("°C", "peak of the fire", "Höchsttemperatur des Brandes"),
    t_star_max=("h", "fictitious time of the peak", "fiktive Zeit der Höchsttemperatur"),
    cooling_rate=("°C/min", "rate of cooling", "Abkühlgeschwindigkeit"),
)

parametric = equals("fire_model", "parametric", "the fire is a parametric one", "der Brand ist parametrisch")
layered = stated("s_1", "the surface has two layers", "das Bauteil ist zweischichtig")

parameter(EN1991_1_2, "Annex A", "annex_A_use", "allowed", "replaced")

T_LIM = Table({"slow": 25, "medium": 20, "fast": 15})
READ = Evidence.TEXT  # of this standard, only this annex was read in the original


@condition("the fuel controls the fire", "der Brand ist brandlastgesteuert")
def fuel_controlled(t_vent: float, t_lim: float) -> bool:
    return t_vent < t_lim


@limit(
    EN1991_1_2,
    "Annex A",
    "the national annex must allow the parametric fire; in Germany its Annex AA replaces it (`model: natural`)",
    "der nationale Anhang muss den parametrischen Brand zulassen; in Deutschland gilt Anhang AA (`model: natural`)",
    evidence=READ,
)
def allowed(annex_A_use: str) -> bool:
    return annex_A_use == "allowed"


@limit(
    EN1991_1_2,
    "Annex A",
    "the compartment must be at most 500 m² large and 4 m high; state its `height` unless its areas show that",
    "der Brandraum darf höchstens 500 m² groß und 4 m hoch sein; `height` angeben, wenn die Flächen es nicht zeigen",
    empirical=True,
    evidence=READ,
)
def small_room(A_f: float, h_room_most: float) -> bool:
    return A_f <= 500 and h_room_most <= 4


@rule(MECHANICS, "height of a room")
def h_room_most(h_room: float | None, A_t: float, A_f: float) -> float:
    """Where none is stated, that of a square room, which has the highest walls for their area."""
    if h_room is not None:
        return h_room
    return (A_t - 2 * A_f) / (4 * sqrt(A_f))


@limit(
    EN1991_1_2,
    "Annex A",
    "O must lie from 0.02 to 0.20",
    "O muss zwischen 0,02 und 0,20 liegen",
    empirical=True,
    evidence=READ,
)
def opening_in_range(O: float) -> bool:
    return 0.019999 <= O <= 0.200001


@limit(
    EN1991_1_2,
    "Annex A",
    "b must lie from 100 to 2200",
    "b muss zwischen 100 und 2200 liegen",
    empirical=True,
    evidence=READ,
)
def absorptivity_in_range(b_room: float) -> bool:
    return 100 <= b_room <= 2200


@limit(
    EN1991_1_2,
    "Annex A",
    "q_t,d must lie from 50 to 1000 MJ/m²",
    "q_t,d muss zwischen 50 und 1000 MJ/m² liegen",
    empirical=True,
    evidence=READ,
)
def load_in_range(q_t_d: float) -> bool:
    return 50 <= q_t_d <= 1000


@rule(EN1991_1_2, "Annex A", evidence=READ)
def O(A_open: float, h_eq: float, A_t: float) -> float:  # noqa: E743
    return A_open * sqrt(h_eq) / A_t


@rule(EN1991_1_2, "Annex A", evidence=READ)
def q_t_d(q_f_d: float, A_f: float, A_t: float) -> float:
    return q_f_d * A_f / A_t


@rule(EN1991_1_2, "Annex A", evidence=READ)
def b_1(rho_1: float, c_1: float, lambda_1: float) -> float:
    return sqrt(rho_1 * c_1 * lambda_1)


@rule(EN1991_1_2, "Annex A", evidence=READ)
def b_2(rho_2: float, c_2: float, lambda_2: float) -> float:
    return sqrt(rho_2 * c_2 * lambda_2)


@rule(EN1991_1_2, "Annex A", when=parametric, empirical=True, evidence=READ)
def s_lim(t_peak: float, lambda_1: float, c_1: float, rho_1: float) -> float:
    return sqrt(60 * t_peak * lambda_1 / (c_1 * rho_1))


@rule(EN1991_1_2, "Annex A", when=~layered, evidence=READ)
def b_surface(b_1: float) -> float:
    return b_1


@rule(EN1991_1_2, "Annex A", when=layered, evidence=READ)
def b_surface__layered(b_1: float, b_2: float, s_1: float, s_lim: float) -> float:
    if b_1 < b_2 or s_1 > s_lim:
        return b_1
    return s_1 / s_lim * b_1 + (1 - s_1 / s_lim) * b_2


@rule(EN1991_1_2, "Annex A", over="surface", evidence=READ)
def b_room(b_surface: Each, A_surface: Each, A_t: float, A_open: float) -> float:
    return dot(b_surface, A_surface) / (A_t - A_open)


@rule(
    EN1991_1_2,
    "Annex A",
    valid=(allowed, small_room, opening_in_range, absorptivity_in_range, load_in_range),
    empirical=True,
    evidence=READ,
)
def Gamma(O: float, b_room: float) -> float:
    return (O / b_room / (0.04 / 1160)) ** 2


@rule(EN1991_1_2, "Annex A", evidence=READ)
def t_lim(growth: str) -> float:
    return T_LIM[growth]


@rule(EN1991_1_2, "Annex A", empirical=True, evidence=READ)
def t_vent(q_t_d: float, O: float) -> float:
    return 60 * 0.2e-3 * q_t_d / O


@rule(EN1991_1_2, "Annex A", when=parametric, evidence=READ)
def t_peak(t_vent: float, t_lim: float) -> float:
    return max(t_vent, t_lim)


@rule(EN1991_1_2, "Annex A", empirical=True, evidence=READ)
def O_lim(q_t_d: float, t_lim: float) -> float:
    return 0.1e-3 * q_t_d / (t_lim / 60)


@rule(EN1991_1_2, "Annex A", empirical=True, evidence=READ)
def k_lim(O: float, q_t_d: float, b_room: float) -> float:
    if O > 0.04 and q_t_d < 75 and b_room < 1160:
        return 1 + (O - 0.04) / 0.04 * (q_t_d - 75) / 75 * (1160 - b_room) / 1160
    return 1


@limit(EN1991_1_2, "Annex A", "the factor k must be positive", "der Beiwert k muss positiv sein", evidence=READ)
def still_burns(k_lim: float) -> bool:
    return k_lim > 0


@rule(EN1991_1_2, "Annex A", when=~fuel_controlled, evidence=READ)
def Gamma_heating(Gamma: float) -> float:
    return Gamma


@rule(EN1991_1_2, "Annex A", when=fuel_controlled, valid=still_burns, empirical=True, evidence=READ)
def Gamma_heating__fuel(k_lim: float, O_lim: float, b_room: float) -> float:
    return k_lim * (O_lim / b_room / (0.04 / 1160)) ** 2


@rule(EN1991_1_2, "Annex A", equation="A.1", empirical=True, evidence=READ)
def theta_heating(t: float, /, Gamma_heating: float) -> float:
    t_star = Gamma_heating * t / 60
    return 20 + 1325 * (1 - 0.324 * exp(-0.2 * t_star) - 0.204 * exp(-1.7 * t_star) - 0.472 * exp(-19 * t_star))


@rule(EN1991_1_2, "Annex A", evidence=READ)
def theta_max(theta_heating: Law, t_peak: float) -> float:
    return theta_heating(t_peak)


@rule(EN1991_1_2, "Annex A", empirical=True, evidence=READ)
def t_star_max(Gamma: float, t_vent: float) -> float:
    """That of ventilation control, in either regime."""
    return Gamma * t_vent / 60


@rule(EN1991_1_2, "Annex A", equation="A.11", empirical=True, evidence=READ)
def cooling_rate(t_star_max: float, Gamma: float) -> float:
    if t_star_max <= 0.5:
        return 625 * Gamma / 60
    if t_star_max < 2:
        return 250 * (3 - t_star_max) * Gamma / 60
    return 250 * Gamma / 60


@rule(EN1991_1_2, "Annex A", equation="A.1, A.11", when=parametric, empirical=True, evidence=READ)
def theta_g(t: float, /, theta_heating: Law, t_peak: float, theta_max: float, cooling_rate: float) -> float:
    if t <= t_peak:
        return theta_heating(t)
    return max(theta_max - cooling_rate * (t - t_peak), 20)


@rule(EN1991_1_2, "Annex A", when=parametric, empirical=True, evidence=READ)
def t_end(t_peak: float, theta_max: float, cooling_rate: float) -> float:
    return t_peak + (theta_max - 20) / cooling_rate


@shown(EN1991_1_2, "Annex A", when=parametric, evidence=READ)
def theta_g_max(theta_g: Law, t: float, t_peak: float) -> float:
    return theta_g(min(t, t_peak))


to_confirm(
    EN1991_1_2,
    "Annex A",
    "The compartment has no openings in its roof, and holds a mainly cellulosic fire load.",
    "Der Brandraum hat keine Dachöffnungen und eine überwiegend zellulosehaltige Brandlast.",
    when=parametric,
)
