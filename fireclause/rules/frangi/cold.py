"""5.4: the same floor at 20 °C, as advice; and the partial connection."""

from math import floor, sqrt

from fireclause.engine import Each, advice, declare, default, limit, rule
from fireclause.rules.en1991_1_2.section_4 import from_design
from fireclause.rules.frangi import FRANGI
from fireclause.rules.frangi.section import cold, grooved
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import composite

declare(
    k_cold=("-", "k_mod over γ_M of the timber at 20 °C", "k_mod zu γ_M des Holzes bei 20 °C"),
    phi_concrete=("-", "creep factor of the concrete", "Kriechzahl des Betons"),
    phi_timber=("-", "creep factor of the timber", "Kriechzahl des Holzes"),
    M_cold_most=("Nmm", "greatest moment of the cold combinations", "größtes Moment der kalten Kombinationen"),
    V_cold_most=("N", "greatest shear force of the cold combinations", "größte Querkraft der kalten Kombinationen"),
    cold_ratio=("-", "greatest utilisation at 20 °C", "größte Ausnutzung bei 20 °C"),
    cold_design=("-", "the floor at 20 °C", "Decke bei Normaltemperatur"),
    x_full=("mm", "compressed depth at full connection", "Druckzonenhöhe bei vollem Verbund"),
    N_full=("N", "axial force at full connection", "Normalkraft bei vollem Verbund"),
    N_partial=("N", "axial force that the connectors can pass", "von den Verbindungsmitteln übertragbare Normalkraft"),
    sigma_partial=("N/mm2", "bending stress that the timber has left", "verbleibende Biegespannung des Holzes"),
    x_partial=("mm", "compressed depth at partial connection", "Druckzonenhöhe bei Teilverbund"),
    M_R_partial=("Nmm", "cold moment resistance at partial connection", "kalte Momententragfähigkeit bei Teilverbund"),
    T_cold=("N", "characteristic resistance of a connector at 20 °C", "kalte charakteristische Tragfähigkeit", "T_k"),
    partial_connection=("-", "bending at 20 °C, with the grooves yielding", "Biegung bei 20 °C mit Teilverbund"),
)

PARTIAL = "partial connection"


@default(ASSUMPTION, "cold design")
def k_cold() -> float:
    """k_mod = 0.8 for imposed loads indoors, and γ_M = 1.3."""
    return 0.8 / 1.3


@rule(FRANGI, "5.4.4", when=cold)
def k_timber(k_cold: float) -> float:
    return k_cold


@rule(FRANGI, "5.4.4", when=cold)
def f_1_d(f_cd: float) -> float:
    return f_cd


@rule(FRANGI, "5.4.3", when=(composite, cold))
def b_ef(b: float) -> float:
    return b


@rule(FRANGI, "5.4.3", when=(composite, cold))
def h_ef(h: float) -> float:
    return h


@rule(ASSUMPTION, "cold design", over="cold combination")
def M_cold_most(M_y_fi: Each) -> float:
    return max(M_y_fi)


@rule(ASSUMPTION, "cold design", over="cold combination")
def V_cold_most(V_z_fi: Each) -> float:
    return max(max(V_z_fi), -min(V_z_fi))


@rule(ASSUMPTION, "cold design", when=(composite, ~from_design), over="cold design")
def M_y_d(M_y_fi: float, gamma_least: float, M_cold_most: Each) -> float:
    """From the actions where they are known, and at the least from the moment in fire."""
    return max(gamma_least * M_y_fi, sum(M_cold_most))


@rule(ASSUMPTION, "cold design", when=(composite, ~from_design), over="cold design")
def V_z_d(V_z_fi: float, gamma_least: float, V_cold_most: Each) -> float:
    """From the actions where they are known, and at the least from the shear force in fire."""
    return max(gamma_least * abs(V_z_fi), sum(V_cold_most))


@rule(FRANGI, "5.4.3", when=cold)
def M_acting(M_y_d: float) -> float:
    return abs(M_y_d)


@rule(FRANGI, "5.4.3", when=cold)
def V_acting(V_z_d: float) -> float:
    return abs(V_z_d)


@rule(FRANGI, "5.4.6", equation="5.30", when=cold)
def E_1(E_cm: float, phi_concrete: float) -> float:
    return E_cm / (1 + phi_concrete)


@rule(FRANGI, "5.4.6", equation="5.30", when=cold)
def E_2(E_0_mean: float, phi_timber: float) -> float:
    return E_0_mean / (1 + phi_timber)


@rule(FRANGI, "5.4.6", equation="5.31", when=cold)
def k_K(phi_timber: float) -> float:
    return 1 / (1 + phi_timber)


@rule(FRANGI, "5.4.4", when=cold)
def k_F() -> float:
    return 1


@rule(FRANGI, "4.2.2", when=cold)
def b_n_fi(b: float) -> float:
    return b


@rule(FRANGI, "4.2.2", when=cold)
def k_embed() -> float:
    return 1


@rule(FRANGI, "4.2.2", when=cold)
def k_dowel() -> float:
    return 1


@rule(FRANGI, "5.4.4", equation="5.26 to 5.29", when=cold)
def cold_ratio(
    sigma_2_N: float,
    sigma_2_M: float,
    tau_2: float,
    sigma_1: float,
    T_d: float,
    k_timber: float,
    f_t_0_k: float,
    f_m_k: float,
    f_v_k: float,
    k_cr: float,
    f_1_d: float,
    T_cold: float,
) -> float:
    timber = max(sigma_2_N / f_t_0_k + sigma_2_M / f_m_k, tau_2 / (k_cr * f_v_k), T_d / T_cold)
    return max(timber / k_timber, sigma_1 / f_1_d)


@rule(FRANGI, "5.4.4", when=(cold, grooved))
def T_cold(T_k_fi: float) -> float:
    return T_k_fi


@rule(FRANGI, "5.4.4", when=(cold, ~grooved))
def T_cold__screws(T_k: float) -> float:
    return T_k


@advice(FRANGI, "5.4.4", when=composite, over="cold state")
def cold_design(cold_ratio: Each) -> float:
    return max(cold_ratio)


@limit(
    FRANGI,
    PARTIAL,
    "the connectors must pass 30 % of the full force, and the compression must lie within the slab and its strength",
    "die Verbindung muss 30 % der vollen Kraft übertragen, und der Druck muss von der Platte aufnehmbar sein",
)
def partial_model_holds(
    N_partial: float,
    N_full: float,
    x_partial: float,
    h_slab: float,
    sigma_partial: float,
    E_1: float,
    E_2: float,
    h: float,
    f_1_d: float,
) -> bool:
    return N_partial >= 0.3 * N_full and x_partial <= h_slab and 2 * sigma_partial * E_1 / E_2 * x_partial / h <= f_1_d


@rule(FRANGI, PARTIAL, equation="5.43, 5.44", when=cold)
def x_full(b: float, h: float, E_1: float, E_2: float, b_slab: float, t_b: float, h_slab: float) -> float:
    B = b * h * E_2 / (E_1 * b_slab)
    return sqrt(B**2 + B * (h + 2 * t_b + 2 * h_slab)) - B


@rule(FRANGI, PARTIAL, equation="5.46, 5.47", when=cold)
def N_full(
    b: float, h: float, t_b: float, h_slab: float, x_full: float, k_timber: float, f_t_0_k: float, f_m_k: float
) -> float:
    r = h / (h + 2 * t_b + 2 * h_slab - 2 * x_full)
    return b * h * k_timber * f_t_0_k * f_m_k / (f_m_k + r * f_t_0_k)


@rule(FRANGI, PARTIAL, equation="5.32", when=cold)
def N_partial(
    L: float, s_connectors: float, s_widest: float | None, k_timber: float, T_cold: float, N_full: float
) -> float:
    """Of the connectors in half the span."""
    return min(floor(L / 2 / (s_connectors if s_widest is None else s_widest)) * k_timber * T_cold, N_full)


@rule(FRANGI, PARTIAL, equation="5.33, 5.34", when=cold)
def sigma_partial(N_partial: float, b: float, h: float, k_timber: float, f_t_0_k: float, f_m_k: float) -> float:
    return (k_timber - N_partial / (b * h * f_t_0_k)) * f_m_k


@rule(FRANGI, PARTIAL, equation="5.38", when=cold)
def x_partial(N_partial: float, h: float, E_1: float, E_2: float, sigma_partial: float, b_slab: float) -> float:
    return sqrt(N_partial * h * E_2 / (E_1 * sigma_partial * b_slab))


@rule(FRANGI, PARTIAL, equation="5.40", when=cold, valid=partial_model_holds)
def M_R_partial(
    N_partial: float, h: float, t_b: float, h_slab: float, x_partial: float, sigma_partial: float, b: float
) -> float:
    return N_partial * (h / 2 + t_b + h_slab - x_partial / 3) + sigma_partial * b * h**2 / 6


@advice(FRANGI, PARTIAL, when=(composite, grooved), over="cold state")
def partial_connection(M_y_d: float, M_R_partial: Each) -> float:
    """Grooves are ductile enough to share their load. Screws are not."""
    return abs(M_y_d) / min(M_R_partial)
