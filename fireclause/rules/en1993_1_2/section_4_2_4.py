"""4.2.4: the critical temperature."""

from math import log

from fireclause.engine import Each, condition, declare, limit, rule, search, shown
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.section_3 import carbon
from fireclause.rules.mechanics.fibre_model import nonlinear
from fireclause.rules.mechanics.members import ever_compressed, steel
from fireclause.rules.mechanics.sections import angle

declare(
    theta_cr=("°C", "critical temperature, from the checks", "kritische Temperatur, aus den Nachweisen"),
    mu_0=("-", "degree of utilisation at the start", "Ausnutzungsgrad zu Beginn"),
    theta_cr_4_22=("°C", "critical temperature by formula", "kritische Temperatur nach Formel", "theta_a,cr"),
)

# (4.22) is unsafe where a member buckles, so the verdict never rests on it.
search(EN1993_1_2, "4.2.3", "theta_cr", "theta_a", (20, 1200), when=(steel, ~nonlinear))


@condition("the member may buckle laterally in some case", "in einem Lastfall droht Biegedrillknicken", over="case")
def ever_buckles_laterally(M_y_fi: Each, free_to_tip: bool, l_lateral: float | None) -> bool:
    return any(M_y_fi) and free_to_tip and l_lateral != 0


@condition("the section is of class 4 in some case", "in einem Lastfall gilt die Klasse 4", over="case")
def ever_slender(section_class: Each, M_y_fi: Each, M_z_fi: Each) -> bool:
    return max(section_class) == 4 and (any(M_y_fi) or any(M_z_fi))


@rule(EN1993_1_2, "4.2.4", equation="4.23")
def mu_0(
    k_y_theta: float,
    N_fi: float,
    N_fi_theta_Rd: float,
    kappa_1: float,
    kappa_2: float,
    m_y: float,
    m_z: float,
    shear: float | None,
) -> float:
    """Without buckling every resistance follows k_y,θ, which turns the utilisation in fire into that at 20 °C."""
    if N_fi == 0:
        section = kappa_1 * kappa_2 * m_y + m_z
    else:
        section = abs(N_fi) / N_fi_theta_Rd + m_y + m_z
    if shear is None:
        return k_y_theta * section
    return k_y_theta * max(section, shear)


@limit(EN1993_1_2, "4.2.4", "the member must hold at 20 °C", "das Bauteil muss bei 20 °C tragen")
def holds_cold(mu_0: float) -> bool:
    return mu_0 <= 1


@shown(
    EN1993_1_2,
    "4.2.4",
    equation="4.22",
    when=(steel, carbon, ~nonlinear, ~angle, ~ever_compressed, ~ever_buckles_laterally, ~ever_slender),
    valid=holds_cold,
    empirical=True,
)
def theta_cr_4_22(mu_0: float) -> float:
    return 39.19 * log(1 / (0.9674 * max(mu_0, 0.013) ** 3.833) - 1) + 482
