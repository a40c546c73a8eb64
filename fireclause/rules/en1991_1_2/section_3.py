"""Section 3: thermal actions."""

from math import log10

from fireclause.engine import Law, declare, default, equals, rule
from fireclause.rules.en1991_1_2 import EN1991_1_2

declare(
    fire_model=("", "model of the fire", "Brandmodell"),
    theta=("°C", "temperature", "Temperatur"),
    theta_g=("°C", "gas temperature", "Gastemperatur"),
    alpha_c=("W/m2K", "coefficient of heat transfer by convection", "Wärmeübergangskoeffizient für Konvektion"),
    epsilon_m=("-", "emissivity of the surface", "Emissivität der Bauteiloberfläche"),
    h_net=("W/m2", "net heat flux into the surface", "Netto-Wärmestrom in die Oberfläche"),
)

standard_fire = equals(
    "fire_model", "standard", "the fire is the standard fire", "es gilt die Einheits-Temperaturzeitkurve"
)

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


@rule(EN1991_1_2, "3.2.1", when=standard_fire)
def alpha_c__standard() -> float:
    return 25
