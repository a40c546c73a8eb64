"""Annex C: a localised fire. Its formulas take the heat release in W, and ours is in MW."""

from math import pi, pow, sqrt

from fireclause.engine import Evidence, Law, Table, condition, declare, default, equals, limit, rule, shown
from fireclause.numerics.gases import equilibrium_temperature, highest
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS

declare(
    D_fire=("m", "diameter of the fire", "Durchmesser des Brandes", "D"),
    H_ceiling=("m", "height of the ceiling above the fire", "Höhe der Decke über dem Brandherd", "H"),
    z_fire=("m", "height of the member above the fire", "Höhe des Bauteils über dem Brandherd", "z"),
    r_fire=("m", "distance of the member from the fire's axis", "Abstand des Bauteils von der Flammenachse", "r"),
    grows=("", "the fire grows and decays", "der Brand wächst und klingt ab"),
    flame_origin=("", "how the flame's origin moves over time", "Verlauf des Flammenursprungs über die Zeit"),
    RHR_f=("MW/m2", "heat release per area of the fire", "Wärmefreisetzung je Brandfläche"),
    Q_max=("MW", "greatest heat release", "größte Wärmefreisetzungsrate"),
    Q_t=("MW", "heat release", "Wärmefreisetzungsrate", "Q"),
    t_alpha=("s", "time to reach 1 MW", "Zeit bis zum Erreichen von 1 MW"),
    E_fire=("MJ", "energy of the fire load", "Energie der Brandlast", "Q_f,d"),
    t_grown=("s", "end of the growth", "Ende der Entwicklungsphase", "t_1"),
    t_decay=("s", "start of the decay", "Beginn der Abklingphase", "t_2"),
    t_out=("s", "time at which the fuel is spent", "Zeitpunkt des Ausbrands", "t_3"),
    Q_reached=("MW", "heat release at the end of the growth", "Wärmefreisetzung am Ende der Entwicklungsphase"),
    L_f=("m", "greatest length of the flame", "größte Flammenlänge"),
    z_0=("m", "origin of the flame at the greatest heat release", "Flammenursprung bei größter Wärmefreisetzung"),
    z_0_t=("m", "origin of the flame over time", "Flammenursprung über die Zeit", "z_0,t"),
    theta_plume=("°C", "temperature on the axis of the plume", "Temperatur in der Plumeachse"),
    z_prime=("m", "place of the virtual heat source", "Lage der virtuellen Wärmequelle", "z_v"),
    y_ceiling=("-", "distance over the flame's length under the ceiling", "bezogener Abstand unter der Decke", "y"),
    h_ceiling=("W/m2", "heat flux at the ceiling", "Wärmestrom an der Decke", "h"),
)

localised = equals("fire_model", "localised", "the fire is a localised one", "der Brand ist lokal")
growing = equals("grows", True, "the fire grows and decays", "der Brand wächst und klingt ab")

T_ALPHA = Table({"slow": 600, "medium": 300, "fast": 150})
UNSURE = Evidence.UNCONFIRMED


@condition("the flame reaches the ceiling", "die Flamme erreicht die Decke")
def touches_ceiling(L_f: float, H_ceiling: float) -> bool:
    return L_f >= H_ceiling


@limit(
    EN1991_1_2,
    "Annex C",
    "the fire must be at most 10 m across and release at most 50 MW",
    "der Brand darf höchstens 10 m Durchmesser und 50 MW haben",
    empirical=True,
)
def small_fire(D_fire: float, Q_max: float) -> bool:
    return D_fire <= 10 and Q_max <= 50


@limit(
    EN1991_1_2, "Annex C", "the member must not lie above the ceiling", "das Bauteil darf nicht über der Decke liegen"
)
def below_ceiling(z_fire: float, H_ceiling: float) -> bool:
    return z_fire <= H_ceiling


@rule(MECHANICS, "area of a circle", when=localised)
def A_f(D_fire: float) -> float:
    return pi * D_fire**2 / 4


@rule(EN1991_1_2, "Annex E")
def t_alpha(growth: str) -> float:
    """Table E.5."""
    return T_ALPHA[growth]


@rule(EN1991_1_2, "Annex E")
def E_fire(q_f_d: float, A_f: float) -> float:
    return q_f_d * A_f


@rule(EN1991_1_2, "Annex E", empirical=True)
def t_grown(t_alpha: float, Q_max: float, E_fire: float) -> float:
    """At the greatest heat release, or sooner when 70 % of the load has burnt."""
    return min(t_alpha * sqrt(Q_max), pow(2.1 * E_fire * t_alpha**2, 1 / 3))


@rule(EN1991_1_2, "Annex E", when=growing, empirical=True)
def Q_reached(t_grown: float, t_alpha: float) -> float:
    return (t_grown / t_alpha) ** 2


@rule(EN1991_1_2, "Annex C", when=~growing)
def Q_reached__constant(Q_max: float) -> float:
    return Q_max


@rule(EN1991_1_2, "Annex E")
def t_decay(t_grown: float, E_fire: float, Q_reached: float) -> float:
    """When 70 % of the load has burnt."""
    return 2 / 3 * t_grown + 0.7 * E_fire / Q_reached


@rule(EN1991_1_2, "Annex E", when=localised)
def t_out(t_decay: float, E_fire: float, Q_reached: float) -> float:
    return t_decay + 0.6 * E_fire / Q_reached


@rule(EN1991_1_2, "Annex E", when=(localised, growing), empirical=True)
def t_end(t_out: float) -> float:
    return t_out / 60


@rule(EN1991_1_2, "Annex E", when=growing, empirical=True)
def Q_t(t: float, /, t_alpha: float, Q_reached: float, t_decay: float, t_out: float) -> float:
    if 60 * t <= t_decay:
        return min((60 * t / t_alpha) ** 2, Q_reached)
    return max(Q_reached * (t_out - 60 * t) / (t_out - t_decay), 0)


@rule(EN1991_1_2, "Annex C", when=~growing)
def Q_t__constant(t: float, /, Q_max: float) -> float:
    return Q_max


@rule(EN1991_1_2, "Annex C", equation="C.1", valid=small_fire, empirical=True)
def L_f(D_fire: float, Q_max: float, Q_reached: float, grows: bool) -> float:
    """The burning area follows the heat release, so a wide fire has its longest flame before its peak."""
    width = 1.02 * D_fire * sqrt(Q_reached / Q_max)
    length = 0.0148 * pow(10**6 * Q_reached, 0.4)
    if grows and 0.8 * length < width:
        return 0.2 * length * (0.8 * length / width) ** 4
    return length - width


@rule(EN1991_1_2, "Annex C", equation="C.3", empirical=True)
def z_0(D_fire: float, Q_max: float, Q_reached: float) -> float:
    return -1.02 * D_fire * sqrt(Q_reached / Q_max) + 0.00524 * pow(10**6 * Q_reached, 0.4)


@default(ASSUMPTION, "origin of the flame", when=localised)
def flame_origin() -> str:
    """Annex C does not say how the origin moves while a fire grows, so at each moment the hottest reading is taken."""
    return "hottest"


@rule(EN1991_1_2, "Annex C", equation="C.3", empirical=True)
def z_0_t(t: float, /, flame_origin: str, Q_t: Law, Q_max: float, D_fire: float, z_0: float) -> float:
    """`moving`: the area follows the heat release. `full_diameter`: it does not. `plateau`: the origin stays."""
    lift = 0.00524 * pow(10**6 * Q_t(t), 0.4)
    if flame_origin == "moving":
        return lift - 1.02 * D_fire * sqrt(Q_t(t) / Q_max)
    if flame_origin == "full_diameter":
        return lift - 1.02 * D_fire
    if flame_origin == "plateau":
        return z_0
    return max(lift - 1.02 * D_fire * sqrt(Q_t(t) / Q_max), z_0)


@rule(EN1991_1_2, "Annex C", equation="C.2", valid=(small_fire, below_ceiling), empirical=True)
def theta_plume(t: float, /, Q_t: Law, z_fire: float, z_0_t: Law) -> float:
    """80 % of the heat release is convective. The member is taken to lie on the axis."""
    return min(20 + 0.25 * pow(0.8 * 10**6 * Q_t(t), 2 / 3) / pow(max(z_fire - z_0_t(t), 0.001), 5 / 3), 900)


@rule(EN1991_1_2, "Annex C", when=(localised, ~touches_ceiling))
def theta_g(t: float, /, theta_plume: Law, L_f: float) -> float:
    """The flame stays below the ceiling."""
    return theta_plume(t)


@default(ASSUMPTION, "place of the member", when=localised)
def r_fire() -> float:
    """On the axis the fire is hottest."""
    return 0


@rule(EN1991_1_2, "Annex C", equation="C.7", empirical=True)
def z_prime(t: float, /, Q_t: Law, Q_max: float, D_fire: float) -> float:
    D = D_fire * sqrt(Q_t(t) / Q_max)
    Q_D = Q_t(t) / (1.11 * pow(D, 2.5))
    if Q_D < 1:
        return 2.4 * D * (pow(Q_D, 0.4) - pow(Q_D, 2 / 3))
    return 2.4 * D * (1 - pow(Q_D, 0.4))


@rule(EN1991_1_2, "Annex C", equation="C.5", empirical=True)
def y_ceiling(t: float, /, Q_t: Law, r_fire: float, H_ceiling: float, z_prime: Law) -> float:
    """A source that lies above the flame's end leaves no distance, and so the greatest flux."""
    reach = 2.9 * H_ceiling * pow(Q_t(t) / (1.11 * pow(H_ceiling, 2.5)), 0.33) + z_prime(t)
    if reach <= 0:
        return 0
    return (r_fire + H_ceiling + z_prime(t)) / reach


@rule(EN1991_1_2, "Annex C", equation="C.4", empirical=True)
def h_ceiling(t: float, /, y_ceiling: Law) -> float:
    if y_ceiling(t) <= 0.3:
        return 100000
    if y_ceiling(t) < 1:
        return 136300 - 121000 * y_ceiling(t)
    return 15000 * pow(y_ceiling(t), -3.7)


@rule(EN1991_1_2, "Annex C", equation="C.9", when=(localised, touches_ceiling), evidence=UNSURE, empirical=True)
def theta_g__ceiling(
    t: float,
    /,
    Q_t: Law,
    Q_max: float,
    D_fire: float,
    H_ceiling: float,
    z_fire: float,
    theta_plume: Law,
    h_ceiling: Law,
    alpha_c: float,
    epsilon_m: float,
) -> float:
    """The gas temperature that gives the net flux of (C.9). Below the ceiling, the plume counts if it is hotter."""
    if 0.0148 * pow(10**6 * Q_t(t), 0.4) - 1.02 * D_fire * sqrt(Q_t(t) / Q_max) < H_ceiling:
        return theta_plume(t)
    if z_fire < H_ceiling:
        return max(equilibrium_temperature(h_ceiling(t), alpha_c, epsilon_m), theta_plume(t))
    return equilibrium_temperature(h_ceiling(t), alpha_c, epsilon_m)


@condition("the member lies under the ceiling, beside the flame", "das Bauteil liegt unter der Decke, neben der Flamme")
def in_ceiling_jet(z_fire: float, H_ceiling: float, r_fire: float, D_fire: float) -> bool:
    """The plume spreads as it rises, so its edge is taken a quarter of the height beyond that of the fire."""
    return 0.9 * H_ceiling <= z_fire < H_ceiling and r_fire > D_fire / 2 + H_ceiling / 4


@rule(
    EN1991_1_2,
    "Annex C",
    equation="C.9",
    when=(localised, touches_ceiling, in_ceiling_jet),
    replaces=theta_g__ceiling,
    evidence=UNSURE,
    empirical=True,
)
def theta_g__beside(
    t: float,
    /,
    Q_t: Law,
    Q_max: float,
    D_fire: float,
    H_ceiling: float,
    theta_plume: Law,
    h_ceiling: Law,
    alpha_c: float,
    epsilon_m: float,
) -> float:
    """(C.2) holds on the axis only. In the top tenth of the height and clear of the plume, the ceiling's flux holds."""
    if 0.0148 * pow(10**6 * Q_t(t), 0.4) - 1.02 * D_fire * sqrt(Q_t(t) / Q_max) < H_ceiling:
        return theta_plume(t)
    return equilibrium_temperature(h_ceiling(t), alpha_c, epsilon_m)


@shown(EN1991_1_2, "Annex C", when=(localised, growing), empirical=True)
def theta_g_max(theta_g: Law, t: float, t_grown: float) -> float:
    return highest(theta_g, min(t, t_grown / 60))


@shown(EN1991_1_2, "Annex C", when=(localised, ~growing))
def theta_g_max__constant(theta_g: Law, t: float) -> float:
    return theta_g(t)
