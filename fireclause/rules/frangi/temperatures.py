"""Chapter 2: the temperature inside timber, and the width that steady charring needs."""

from math import pow

from fireclause.engine import Curve, declare, limit, rule, shown, stated
from fireclause.rules.frangi import FRANGI

declare(
    x_probe=("mm", "distance of the point from the side", "Abstand des Punkts von der Seite", "x"),
    y_probe=("mm", "distance of the point from the heated edge", "Abstand des Punkts vom beflammten Rand", "y"),
    alpha_profile=("-", "exponent of the temperature profile", "Exponent des Temperaturprofils", "alpha"),
    theta_probe=("°C", "temperature of the timber at the point", "Holztemperatur am Punkt"),
    b_0_min=("mm", "least width for steady charring", "Mindestbreite für gleichmäßigen Abbrand"),
)

probed = stated("x_probe", "a temperature is asked for", "eine Temperatur ist gefragt")

# The residual width of 40 mm, then the widths for 30, 60 and 90 minutes.
LEAST_WIDTH = Curve((0, 30, 60, 90), (40, 90, 130, 180))


@limit(
    FRANGI,
    "temperature profile",
    "the profile needs bare softwood, 20 to 90 minutes of the standard fire, and one, three or four heated faces",
    "das Profil verlangt ungeschütztes Nadelholz, 20 bis 90 Minuten Normbrand und eine, drei oder vier Seiten",
    empirical=True,
)
def profile_holds(
    t: float, fire_model: str, species: str, lined_anywhere: bool | None, n_sides: float, n_edges: float
) -> bool:
    faces = (n_sides == 0 and n_edges == 1) or (n_sides == 2 and n_edges > 0)
    return 20 <= t <= 90 and fire_model == "standard" and species == "softwood" and lined_anywhere is None and faces


@limit(
    FRANGI,
    "temperature profile",
    "the point must lie below the char",
    "der Punkt muss unter der Kohleschicht liegen",
    empirical=True,
)
def below_the_char(
    t: float, x_probe: float, y_probe: float, b: float, h: float, n_sides: float, n_edges: float
) -> bool:
    across = n_sides == 0 or min(x_probe, b - x_probe) >= 0.7 * t
    return across and y_probe >= 0.7 * t and h - y_probe >= (n_edges - 1) * 0.7 * t


@rule(FRANGI, "temperature profile", equation="2.7", empirical=True)
def alpha_profile(t: float) -> float:
    return 0.025 * t + 1.75


@shown(
    FRANGI,
    "temperature profile",
    equation="2.6, 2.8",
    when=probed,
    valid=(profile_holds, below_the_char),
    empirical=True,
)
def theta_probe(
    t: float, alpha_profile: float, x_probe: float, y_probe: float, b: float, h: float, n_sides: float, n_edges: float
) -> float:
    """The faces add up."""
    below = pow(0.7 * t / y_probe, alpha_profile)
    if n_sides == 0:
        return 20 + 180 * below
    beside = pow(0.7 * t / x_probe, alpha_profile) + pow(0.7 * t / (b - x_probe), alpha_profile)
    if n_edges == 1:
        return 20 + 180 * (beside + below)
    return 20 + 180 * (beside + below + pow(0.7 * t / (h - y_probe), alpha_profile))


@rule(FRANGI, "2.3.4")
def b_0_min(t: float) -> float:
    """A narrower beam chars faster from below."""
    return LEAST_WIDTH(t)
