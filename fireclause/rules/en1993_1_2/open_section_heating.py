"""4.2.5 for channels and welded sections. A thin plate of a welded section runs hotter than the mean."""

from fireclause.engine import Each, declare, equals, limit, rule, stated
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_4_2_5
from fireclause.rules.en1993_1_2.section_3 import TABLE_3_1_K_Y, carbon, has_strength
from fireclause.rules.en1993_1_2.section_4_2_5 import boxed
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.sections import channel, unequal_i

declare(
    plate=("", "plate that is heated by itself", "einzeln erwärmtes Blech"),
    web_heated_apart=("", "the web has a temperature of its own", "der Steg hat eine eigene Temperatur"),
    A_f_V=("1/m", "section factor of the hotter flange", "Profilfaktor des heißeren Flansches", "A_f/V"),
    theta_web=("°C", "temperature of the web", "Temperatur des Stegs"),
    f_y_w_fi=("N/mm2", "design yield strength of the web in fire", "Streckgrenze des Stegs im Brandfall"),
)

in_web = equals("plate", "web", "the plate is the web", "das Blech ist der Steg")
own_web = stated("web_heated_apart", "the web has a temperature of its own", "der Steg hat eine eigene Temperatur")

PLATES = "thin plates"


@rule(EN1993_1_2, "4.2.5.1", when=channel, replaces=section_4_2_5.U_m)
def U_m__channel(U: float, n_edges: float, b: float) -> float:
    """Table 4.2. A covered flange face does not count; the sides always do."""
    return U - (2 - n_edges) * b


@rule(EN1993_1_2, "4.2.5.1", equation="4.26b", when=channel, replaces=section_4_2_5.k_sh__convex)
def k_sh__channel(U_b: float, U_m: float) -> float:
    return U_b / U_m


@rule(EN1993_1_2, "4.2.5.1", when=unequal_i, replaces=section_4_2_5.U_m)
def U_m__unequal(U: float, n_edges: float, top_exposed: bool, b_top: float, b_bottom: float) -> float:
    """Table 4.2. A covered flange face does not count; the sides always do."""
    if n_edges == 2:
        return U
    if n_edges == 0:
        return U - b_top - b_bottom
    return U - (b_bottom if top_exposed else b_top)


@rule(EN1993_1_2, "4.2.5.1", equation="4.26a, 4.26b", when=unequal_i, replaces=section_4_2_5.k_sh__convex)
def k_sh__unequal(U_b: float, U_m: float) -> float:
    """The 0.9 of an I section is not credited."""
    return min(U_b / U_m, 1)


@rule(ASSUMPTION, PLATES, when=unequal_i, empirical=True)
def A_f_V(top_exposed: bool, n_edges: float, t_top: float, t_bottom: float) -> float:
    """A flange is heated from both sides, or from one where its outer face is covered."""
    if top_exposed:
        return 1000 * max(2 / t_top, n_edges / t_bottom)
    return 1000 * max(1 / t_top, (1 + n_edges) / t_bottom)


@rule(ASSUMPTION, PLATES, when=(unequal_i, ~in_web), replaces=section_4_2_5.A_m_V, empirical=True)
def A_m_V__unequal(U_m: float, A: float, A_f_V: float) -> float:
    """The section is taken to be no cooler than its hotter flange."""
    return max(1000 * U_m / A, A_f_V, 10)


@rule(ASSUMPTION, PLATES, when=(unequal_i, ~in_web, ~boxed), replaces=section_4_2_5.A_p_V, empirical=True)
def A_p_V__unequal(U_m: float, A: float, A_f_V: float) -> float:
    """The section is taken to be no cooler than its hotter flange."""
    return max(1000 * U_m / A, A_f_V)


@rule(ASSUMPTION, PLATES, when=in_web, replaces=section_4_2_5.A_m_V, empirical=True)
def A_m_V__web(t_w: float) -> float:
    """No heat flows from the web into the flanges."""
    return max(2000 / t_w, 10)


@rule(ASSUMPTION, PLATES, when=(in_web, ~boxed), replaces=section_4_2_5.A_p_V, empirical=True)
def A_p_V__web(t_w: float) -> float:
    """No heat flows from the web into the flanges."""
    return 2000 / t_w


@rule(EN1993_1_2, "4.2.3.3(6)", when=~own_web, valid=has_strength)
def theta_web(theta_a: float) -> float:
    return theta_a


@rule(EN1993_1_2, "4.2.3.3(6)", when=own_web, over="web")
def theta_web__apart(theta_a: Each) -> float:
    return max(theta_a)


@rule(EN1993_1_2, "4.2.3.3(6)", when=~own_web)
def f_y_w_fi(f_y_fi: float) -> float:
    return f_y_fi


@limit(
    ASSUMPTION,
    PLATES,
    "the web of a welded stainless section needs `heating: field`",
    "der Steg eines geschweißten nichtrostenden Querschnitts braucht `heating: field`",
    when=~carbon,
)
def of_carbon_steel(alloy: str) -> bool:
    return alloy == "carbon"


@rule(EN1993_1_2, "4.2.3.3(6)", when=own_web, valid=of_carbon_steel)
def f_y_w_fi__apart(f_y_fi: float, theta_web: float, theta_a: float) -> float:
    return f_y_fi * min(TABLE_3_1_K_Y(theta_web) / TABLE_3_1_K_Y(theta_a), 1)
