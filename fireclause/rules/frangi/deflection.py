"""5.4.6 and 6.4: the deflection at midspan. It is shown, and binds only through a requirement's `also`."""

from math import pow

from fireclause.engine import Each, declare, limit, rule, shown
from fireclause.rules.frangi import FRANGI
from fireclause.rules.frangi.section import cold, evenly_loaded
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import composite

declare(
    k_w=("-", "deflection over M ℓ²/EI", "Durchbiegung bezogen auf M ℓ²/EI"),
    EI_ef=("Nmm2", "effective bending stiffness", "wirksame Biegesteifigkeit"),
    w_inst=("mm", "deflection at 20 °C under the whole load", "Durchbiegung bei 20 °C unter Volllast"),
    w_fin=(
        "mm",
        "deflection after creep, under the loads in fire",
        "Durchbiegung nach dem Kriechen, unter Brandlasten",
    ),
    w_load=("mm", "deflection in fire from the loads", "Durchbiegung im Brand infolge der Lasten"),
    w_th=("mm", "deflection from thermal strain", "Durchbiegung infolge thermischer Dehnung"),
    w_fi=("mm", "deflection in fire", "Durchbiegung im Brandfall"),
    y_heated=("mm", "depth at which the timber is at 200 °C", "Tiefe, in der das Holz 200 °C hat"),
    theta_area=("K*mm", "heating from below, summed over the depth", "Erwärmung von unten, über die Höhe summiert"),
    y_theta=("mm", "height of the centroid of the heating", "Schwerpunkthöhe der Erwärmung"),
    M_thermal=("Nmm", "moment of the restrained thermal strain", "Moment der behinderten Temperaturdehnung"),
)


@rule(MECHANICS, "deflection", when=evenly_loaded)
def k_w() -> float:
    return 5 / 48


@rule(ASSUMPTION, "deflection", when=~evenly_loaded)
def k_w__uneven() -> float:
    """As if the greatest moment acted all along the span."""
    return 1 / 8


@rule(FRANGI, "5.4.6")
def EI_ef(E_2: float, I_ef: float) -> float:
    return E_2 * I_ef


@shown(FRANGI, "5.4.6", when=(composite, ~cold), over="service state")
def w_inst(k_w: float, M_y_d: float, gamma_least: float, L: float, EI_ef: Each) -> float:
    """The characteristic moment is at most the design one over γ_G."""
    return k_w * abs(M_y_d) / gamma_least * L**2 / max(EI_ef)


@limit(
    FRANGI,
    "5.4.6",
    "the final deflection needs `creep_concrete` and `creep_timber`",
    "die Enddurchbiegung braucht `creep_concrete` und `creep_timber`",
    over="service state",
)
def creep_is_stated(phi_concrete: Each, phi_timber: Each) -> bool:
    return max(phi_concrete) > 0 and max(phi_timber) > 0


@shown(FRANGI, "5.4.6", when=(composite, ~cold), valid=creep_is_stated, over="service state")
def w_fin(k_w: float, M_acting: float, L: float, EI_ef: Each) -> float:
    """Shrinkage is left out."""
    return k_w * M_acting * L**2 / min(EI_ef)


@limit(
    FRANGI,
    "temperature profile",
    "the profile holds for 20 to 90 minutes",
    "das Profil gilt für 20 bis 90 Minuten",
    empirical=True,
)
def steadily_heated(t: float) -> bool:
    return 20 <= t <= 90


@rule(FRANGI, "temperature profile", equation="2.6", valid=steadily_heated, empirical=True)
def y_heated(t: float) -> float:
    return 0.7 * t


@rule(FRANGI, "temperature profile", equation="2.6", empirical=True)
def theta_area(y_heated: float, alpha_profile: float, h: float) -> float:
    return 180 * y_heated / (alpha_profile - 1) * (1 - pow(y_heated / h, alpha_profile - 1))


@rule(FRANGI, "temperature profile", equation="2.6", empirical=True)
def y_theta(y_heated: float, alpha_profile: float, h: float, theta_area: float) -> float:
    return 180 * y_heated**2 / (alpha_profile - 2) * (1 - pow(y_heated / h, alpha_profile - 2)) / theta_area


@rule(ASSUMPTION, "thermal strain of a composite floor", empirical=True)
def M_thermal(
    E_2: float,
    theta_area: float,
    y_theta: float,
    n_sides: float,
    b_ef: float,
    h_ef: float,
    h: float,
    gamma_joint: float,
    a_2_rigid: float,
) -> float:
    """α_T is 4·10⁻⁶/K by 6.4.3. Heated timber keeps 3/4 of its modulus, the mean of 20 and 100 °C; the slab is cold."""
    from_below = b_ef * (gamma_joint * a_2_rigid + h - h_ef / 2 - y_theta)
    return 4e-6 * 0.75 * E_2 * theta_area * (from_below + n_sides * h_ef * gamma_joint * a_2_rigid)


@rule(FRANGI, "6.4.2", equation="6.24")
def w_th(M_thermal: float, L: float, EI_ef: float) -> float:
    return M_thermal / EI_ef * L**2 / 8


@rule(FRANGI, "6.4.2", equation="6.29")
def w_load(k_w: float, M_acting: float, L: float, EI_ef: float) -> float:
    return k_w * M_acting * L**2 / EI_ef


@shown(FRANGI, "6.4.4", when=(composite, ~cold))
def w_fi(w_load: float, w_th: float) -> float:
    """An estimate, without creep."""
    return w_load + w_th
