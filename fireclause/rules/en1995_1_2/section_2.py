"""Section 2: design values of the material and of the forces."""

from fireclause.engine import Table, declare, parameter, premise, rule
from fireclause.rules.en1991_1_2.section_3 import standard_fire
from fireclause.rules.en1991_1_2.section_4 import ratio_known
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import timber, wooden

declare(
    k_fi=("-", "factor from the 5 % to the 20 % fractile", "Beiwert zur Umrechnung auf die 20 %-Fraktile"),
    k_mod_fi=("-", "modification factor in fire", "Modifikationsbeiwert im Brandfall"),
    k_mod_m_fi=("-", "modification factor for bending", "Modifikationsbeiwert für Biegung"),
    k_mod_c_fi=("-", "modification factor for compression", "Modifikationsbeiwert für Druck"),
    k_mod_t_fi=("-", "modification factor for tension", "Modifikationsbeiwert für Zug"),
    k_mod_v_fi=("-", "modification factor for shear", "Modifikationsbeiwert für Schub"),
    k_mod_E_fi=("-", "modification factor for stiffness", "Modifikationsbeiwert für die Steifigkeit"),
    f_m_d_fi=("N/mm2", "design bending strength in fire", "Bemessungswert der Biegefestigkeit im Brandfall"),
    f_t_0_d_fi=("N/mm2", "design tensile strength in fire", "Bemessungswert der Zugfestigkeit im Brandfall"),
    f_c_0_d_fi=("N/mm2", "design compressive strength in fire", "Bemessungswert der Druckfestigkeit im Brandfall"),
    f_v_d_fi=("N/mm2", "design shear strength in fire", "Bemessungswert der Schubfestigkeit im Brandfall"),
    f_t_90_d_fi=("N/mm2", "design tensile strength across the grain", "Bemessungswert der Querzugfestigkeit"),
    f_c_90_d_fi=("N/mm2", "design compressive strength across the grain", "Bemessungswert der Querdruckfestigkeit"),
    E_d_fi=("N/mm2", "design modulus of elasticity in fire", "Bemessungswert des Elastizitätsmoduls im Brandfall"),
    G_d_fi=("N/mm2", "design shear modulus in fire", "Bemessungswert des Schubmoduls im Brandfall"),
    restricts_combustibles=("", "the rating restricts combustible parts", "die Klasse beschränkt brennbare Teile"),
)

TABLE_2_1 = Table({"solid": 1.25, "glulam": 1.15, "LVL": 1.1})

parameter(EN1995_1_2, "2.3(1)P", "gamma_M_fi", when=wooden)
parameter(EN1995_1_2, "2.4.2(3)", "eta_fi_general", when=wooden)
parameter(EN1995_1_2, "2.4.2(3)", "eta_fi_storage", when=wooden)


@premise(
    ASSUMPTION,
    "building law",
    "the rating must not restrict combustible parts, unless it is a legal term and a `building` states "
    "`timber_guideline: 2024`",
    "die Klasse darf brennbare Teile nicht beschränken, außer als bauaufsichtliche Anforderung mit "
    "`timber_guideline: 2024` in `building`",
    when=wooden,
)
def combustibles_allowed(restricts_combustibles: bool | None) -> bool:
    return restricts_combustibles is None


@premise(
    EN1995_1_2,
    "3.4.1(6)",
    "timber can be verified under the standard fire, or as a beam by Annex A under a parametric one",
    "Holz ist nur im Normbrand nachweisbar, oder als Träger nach Anhang A im parametrischen Brand",
    when=(wooden, ~standard_fire),
)
def fire_is_covered(method: str | None) -> bool:
    return method == "parametric"


@rule(EN1995_1_2, "2.3(1)P", equation="2.1")
def f_m_d_fi(k_mod_m_fi: float, k_fi: float, f_m_k: float, gamma_M_fi: float) -> float:
    return k_mod_m_fi * k_fi * f_m_k / gamma_M_fi


@rule(EN1995_1_2, "2.3(1)P", equation="2.1")
def f_t_0_d_fi(k_mod_t_fi: float, k_fi: float, f_t_0_k: float, gamma_M_fi: float) -> float:
    return k_mod_t_fi * k_fi * f_t_0_k / gamma_M_fi


@rule(EN1995_1_2, "2.3(1)P", equation="2.1")
def f_c_0_d_fi(k_mod_c_fi: float, k_fi: float, f_c_0_k: float, gamma_M_fi: float) -> float:
    return k_mod_c_fi * k_fi * f_c_0_k / gamma_M_fi


@rule(EN1995_1_2, "2.3(1)P", equation="2.1")
def f_v_d_fi(k_mod_v_fi: float, k_fi: float, f_v_k: float, gamma_M_fi: float) -> float:
    return k_mod_v_fi * k_fi * f_v_k / gamma_M_fi


@rule(EN1995_1_2, "2.3(1)P", equation="2.1")
def f_t_90_d_fi(k_mod_t_fi: float, k_fi: float, f_t_90_k: float, gamma_M_fi: float) -> float:
    return k_mod_t_fi * k_fi * f_t_90_k / gamma_M_fi


@rule(EN1995_1_2, "2.3(1)P", equation="2.1")
def f_c_90_d_fi(k_mod_c_fi: float, k_fi: float, f_c_90_k: float, gamma_M_fi: float) -> float:
    return k_mod_c_fi * k_fi * f_c_90_k / gamma_M_fi


@rule(EN1995_1_2, "2.3(1)P", equation="2.2")
def E_d_fi(k_mod_E_fi: float, k_fi: float, E_0_05: float, gamma_M_fi: float) -> float:
    return k_mod_E_fi * k_fi * E_0_05 / gamma_M_fi


@rule(EN1995_1_2, "2.3(1)P", equation="2.2")
def G_d_fi(k_mod_E_fi: float, k_fi: float, G_0_05: float, gamma_M_fi: float) -> float:
    return k_mod_E_fi * k_fi * G_0_05 / gamma_M_fi


@rule(EN1995_1_2, "2.3(3)", when=timber)
def k_fi(product: str) -> float:
    """Table 2.1."""
    return TABLE_2_1[product]


@rule(EN1995_1_2, "2.4.2(3)", equation="2.9", when=(wooden, ratio_known))
def eta_fi(psi: float, load_ratio: float, gamma_G: float, gamma_Q: float) -> float:
    return (1 + psi * load_ratio) / (gamma_G + gamma_Q * load_ratio)


@rule(EN1995_1_2, "2.4.2(3)", when=(wooden, ~ratio_known))
def eta_fi__simplified(with_storage: bool, eta_fi_general: float, eta_fi_storage: float) -> float:
    """The simplification of note 2."""
    if with_storage:
        return eta_fi_storage
    return eta_fi_general
