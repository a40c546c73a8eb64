"""Section 2: basis of design."""

from fireclause.engine import parameter, rule
from fireclause.rules.en1991_1_2.section_4 import ratio_known
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.mechanics.members import steel

parameter(EN1993_1_2, "2.3(1)P", "gamma_M_fi", when=steel)
parameter(EN1993_1_2, "2.4.2", "eta_fi_general", when=steel)
parameter(EN1993_1_2, "2.4.2", "eta_fi_storage", when=steel)


@rule(EN1993_1_2, "2.2(2)", when=steel)
def epsilon_m() -> float:
    """Carbon steel."""
    return 0.7


@rule(EN1993_1_2, "2.4.2", equation="2.5", when=(steel, ratio_known))
def eta_fi(psi: float, load_ratio: float, gamma_G: float, gamma_Q: float) -> float:
    return (1 + psi * load_ratio) / (gamma_G + gamma_Q * load_ratio)


@rule(EN1993_1_2, "2.4.2", when=(steel, ~ratio_known))
def eta_fi__simplified(with_storage: bool, eta_fi_general: float, eta_fi_storage: float) -> float:
    if with_storage:
        return eta_fi_storage
    return eta_fi_general
