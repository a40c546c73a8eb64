"""Section 3: siliceous concrete when it is hot."""

from fireclause.engine import Curve, declare, rule
from fireclause.rules.en1992_1_2 import EN1992_1_2

declare(
    theta_slab=("°C", "temperature of the compressed concrete", "Temperatur des gedrückten Betons"),
    k_c_theta=("-", "reduction factor for the concrete's strength", "Abminderungsfaktor der Betondruckfestigkeit"),
    k_Ec_theta=("-", "reduction factor for the concrete's modulus", "Abminderungsfaktor des Betonmoduls"),
    lambda_concrete=("W/mK", "conductivity of concrete", "Wärmeleitfähigkeit des Betons"),
    C_concrete=("J/m3K", "heat capacity of concrete", "Wärmekapazität des Betons"),
)

_TEMPERATURES = (20, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100)
STRENGTH = Curve(_TEMPERATURES, (1, 1, 0.95, 0.85, 0.75, 0.6, 0.45, 0.3, 0.15, 0.08, 0.04, 0.01), below=True)
PEAK_STRAIN = Curve(_TEMPERATURES[:7], (2.5, 4, 5.5, 7, 10, 15, 25), below=True, above=True)
DRY_HEAT = Curve((100, 200, 400), (900, 1000, 1100), below=True, above=True)
DENSITY = Curve((115, 200, 400, 1200), (1, 0.98, 0.95, 0.88), below=True, above=True)


@rule(EN1992_1_2, "Table 3.1")
def k_c_theta(theta_slab: float) -> float:
    return STRENGTH(theta_slab)


@rule(EN1992_1_2, "Table 3.1")
def k_Ec_theta(k_c_theta: float, theta_slab: float) -> float:
    """The slope of the stress-strain curve follows the strength over the strain at its peak."""
    return k_c_theta * 2.5 / PEAK_STRAIN(theta_slab)


@rule(EN1992_1_2, "3.3", empirical=True)
def lambda_concrete(theta: float, /) -> float:
    """The upper limit."""
    return 2 - 0.2451 * min(theta, 1200) / 100 + 0.0107 * (min(theta, 1200) / 100) ** 2


@rule(EN1992_1_2, "3.3", empirical=True)
def C_concrete(theta: float, /) -> float:
    """Dry, at 2300 kg/m³."""
    return 2300 * DENSITY(theta) * DRY_HEAT(theta)
