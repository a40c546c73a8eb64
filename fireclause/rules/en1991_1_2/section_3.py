"""Section 3: thermal actions."""

from math import exp, log10

from fireclause.engine import Law, declare, default, equals, limit, rule, shown, to_confirm
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import steel

declare(
    fire_model=("", "model of the fire", "Brandmodell"),
    theta=("°C", "temperature", "Temperatur"),
    theta_g=("°C", "gas temperature", "Gastemperatur"),
    theta_g_max=("°C", "highest gas temperature", "höchste Gastemperatur"),
    t_peak=("min", "time at which the fire starts to cool", "Beginn der Abkühlphase", "t_max"),
    t_end=("min", "end of the fire", "Ende des Brandes"),
    burnout=("", "the whole fire must be withstood", "der gesamte Brand ist zu überstehen"),
    alpha_c=("W/m2K", "coefficient of heat transfer by convection", "Wärmeübergangskoeffizient für Konvektion"),
    epsilon_m=("-", "emissivity of the surface", "Emissivität der Bauteiloberfläche"),
    h_net=("W/m2", "net heat flux into the surface", "Netto-Wärmestrom in die Oberfläche"),
)

standard_fire = equals(
    "fire_model", "standard", "the fire is the standard fire", "es gilt die Einheits-Temperaturzeitkurve"
)
external = equals("fire_model", "external", "the fire is the external one", "es gilt die Außenbrandkurve")
hydrocarbon = equals("fire_model", "hydrocarbon", "the fire is one of hydrocarbons", "es gilt die Hydrokarbonkurve")
nominal = equals(
    "fire_model", ("standard", "external", "hydrocarbon"), "the fire is a nominal one", "es gilt eine nominelle Kurve"
)
whole_fire = equals("burnout", True, "the whole fire must be withstood", "der gesamte Brand ist zu überstehen")

SIGMA = 5.67e-8


@default(EN1991_1_2, "3.2.1")
def fire_model() -> str:
    """A rating such as R30 means the standard fire."""
    return "standard"


@rule(EN1991_1_2, "3.1", equation="3.1", empirical=True)
def h_net(t: float, theta: float, /, theta_g: Law, alpha_c: float, epsilon_m: float) -> float:
    """Convection and radiation, for a member engulfed in flames: configuration factor and emissivity of 1."""
    gas = theta_g(t)
    return alpha_c * (gas - theta) + epsilon_m * SIGMA * ((gas + 273) ** 4 - (theta + 273) ** 4)


@rule(EN1991_1_2, "3.2.1", equation="3.4", when=standard_fire, empirical=True)
def theta_g__standard(t: float, /) -> float:
    """The standard temperature-time curve."""
    return 20 + 345 * log10(8 * t + 1)


@rule(EN1991_1_2, "3.2.1", when=standard_fire, empirical=True)
def alpha_c__standard() -> float:
    return 25


@rule(EN1991_1_2, "3.2.2", equation="3.5", when=external, empirical=True)
def theta_g__external(t: float, /) -> float:
    return 20 + 660 * (1 - 0.687 * exp(-0.32 * t) - 0.313 * exp(-3.8 * t))


@rule(EN1991_1_2, "3.2.2", when=external, empirical=True)
def alpha_c__external() -> float:
    return 25


@rule(EN1991_1_2, "3.2.3", equation="3.6", when=hydrocarbon, empirical=True)
def theta_g__hydrocarbon(t: float, /) -> float:
    return 20 + 1080 * (1 - 0.325 * exp(-0.167 * t) - 0.675 * exp(-2.5 * t))


@rule(EN1991_1_2, "3.2.3", when=hydrocarbon, empirical=True)
def alpha_c__hydrocarbon() -> float:
    return 50


@shown(EN1991_1_2, "3.2", when=(steel, nominal))
def theta_g_max(theta_g: Law, t: float) -> float:
    """A nominal fire never cools."""
    return theta_g(t)


@rule(EN1991_1_2, "3.3", when=~nominal, empirical=True)
def alpha_c__natural() -> float:
    return 35


@limit(
    ASSUMPTION,
    "burnout",
    "`burnout` needs a fire that ends; name one with `under`",
    "`burnout` verlangt einen Brand, der endet; er ist mit `under` zu benennen",
)
def fire_ends(t_end: float | None) -> bool:
    return t_end is not None


@limit(
    ASSUMPTION, "burnout", "the fire must end within two days", "der Brand muss binnen zwei Tagen enden", empirical=True
)
def ends_soon(t_end: float | None) -> bool:
    return t_end is None or t_end <= 2880


@rule(ASSUMPTION, "burnout", when=whole_fire, valid=(fire_ends, ends_soon))
def t(t_end: float) -> float:
    """Once the gas is cold, nothing heats up any further."""
    return t_end


to_confirm(
    EN1991_1_2,
    "3.3",
    "The fire scenario is the one that governs, and the authority accepts a natural fire model.",
    "Das Brandszenario ist das maßgebende, und die Behörde stimmt dem Naturbrandmodell zu.",
    when=~nominal,
)
