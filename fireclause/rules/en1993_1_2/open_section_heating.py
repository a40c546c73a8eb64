"""4.2.5 for channels and welded sections. A thin plate of a welded section runs hotter than the mean."""

from fireclause.engine import (
    Each,
    Table,
    check,
    condition,
    declare,
    equals,
    limit,
    premise,
    rule,
    shown,
    stated,
    warning,
)
from fireclause.numerics.lookups import thinnest_film
from fireclause.rules.en1993_1_2 import EN1993_1_2, annex_d, annex_e, coatings, section_4_2_3_axial, section_4_2_5
from fireclause.rules.en1993_1_2.section_3 import TABLE_3_1_K_Y, carbon, has_strength
from fireclause.rules.en1993_1_2.section_4_2_5 import boxed
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import steel
from fireclause.rules.mechanics.sections import channel, i_section, unequal_i, welded

declare(
    plate=("", "plate that is heated by itself", "einzeln erwärmtes Blech"),
    web_heated_apart=("", "the web has a temperature of its own", "der Steg hat eine eigene Temperatur"),
    A_f_V=("1/m", "section factor of the hotter flange", "Profilfaktor des heißeren Flansches", "A_f/V"),
    theta_web=("°C", "temperature of the web", "Temperatur des Stegs"),
    k_web=("-", "share of the section that its hot web leaves", "Anteil des Querschnitts, den der heiße Steg lässt"),
    A_w_V=("1/m", "section factor of the web", "Profilfaktor des Stegs", "A_w/V"),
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


@rule(ASSUMPTION, PLATES, when=i_section, empirical=True)
def A_f_V__equal(n_edges: float, t_fl: float) -> float:
    """A flange is heated from both sides, or from one where its outer face is covered."""
    return 1000 * min(1 + n_edges, 2) / t_fl


@rule(ASSUMPTION, PLATES, when=(welded, ~in_web), replaces=section_4_2_5.A_m_V, empirical=True)
def A_m_V__welded(U_m: float, A: float, A_f_V: float) -> float:
    """The section is taken to be no cooler than its hotter flange."""
    return max(1000 * U_m / A, A_f_V, 10)


@rule(ASSUMPTION, PLATES, when=(welded, ~in_web, ~boxed), replaces=section_4_2_5.A_p_V, empirical=True)
def A_p_V__welded(U_m: float, A: float, A_f_V: float) -> float:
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


@rule(ASSUMPTION, PLATES, when=own_web, over="web")
def A_w_V(A_p_V: Each) -> float:
    return max(A_p_V)


@shown(
    EN1993_1_2, "3.4.3", when=(steel, coatings.coated, own_web), valid=coatings.approved, replaces=coatings.d_film_req
)
def d_film_req(approval: Table[float], t: float, A_p_V: float, A_w_V: float, theta_cr: float) -> float:
    """The thinnest film of the table that keeps the web below the critical temperature too."""
    return thinnest_film(approval, t, max(A_p_V, A_w_V), theta_cr)


@rule(
    ASSUMPTION,
    PLATES,
    when=(annex_d.with_joints, own_web),
    valid=annex_d.as_well_protected,
    replaces=(annex_d.theta_j, annex_d.theta_j__under_slab),
)
def theta_j(theta_a: float, theta_web: float) -> float:
    """A joint may sit on the web."""
    return max(theta_a, theta_web)


@rule(
    ASSUMPTION,
    PLATES,
    when=(annex_d.like_member, own_web),
    valid=(annex_d.as_well_protected, annex_d.less_utilised, of_carbon_steel),
    replaces=annex_d.joint_ratio__as_member,
)
def joint_ratio(mu_j: float, theta_j: float) -> float:
    """It lasts as long as the hottest plate of its member does."""
    return mu_j / TABLE_3_1_K_Y(theta_j)


@warning(
    ASSUMPTION,
    PLATES,
    "The web reaches {theta_web} °C. The critical temperature is a uniform one, so a product that is chosen by it "
    "must go by the section factor of the web.",
    "Der Steg erreicht {theta_web} °C. Die kritische Temperatur ist eine gleichmäßige; ein danach gewähltes Produkt "
    "muss sich nach dem Profilfaktor des Stegs richten.",
    when=(steel, own_web),
)
def web_runs_hot(theta_web: float, theta_a: float) -> bool:
    return theta_web > 1.05 * theta_a


@premise(
    ASSUMPTION,
    PLATES,
    "the web must stay within the range of the steel's properties",
    "der Steg muss im Bereich der Stahlkennwerte bleiben",
    when=(steel, own_web),
    empirical=True,
)
def web_is_covered(theta_web: float) -> bool:
    """So a maker's table must reach the web's section factor, whichever forces act."""
    return theta_web <= 1200


@condition("the web is hotter than the section", "der Steg ist heißer als der Querschnitt")
def hotter_web(theta_web: float, theta_a: float) -> bool:
    return theta_web > theta_a


@rule(ASSUMPTION, PLATES, when=own_web)
def k_web(h_w: float, t_w: float, A: float, f_y_w_fi: float, f_y_fi: float) -> float:
    return 1 - h_w * t_w / A * (1 - f_y_w_fi / f_y_fi)


@rule(ASSUMPTION, PLATES, when=(own_web, hotter_web), replaces=section_4_2_3_axial.N_fi_theta_Rd)
def N_fi_theta_Rd(k_V: float, k_web: float, A_N: float, f_y_fi: float) -> float:
    """(4.3) of EN 1993-1-2, with the web at its own temperature."""
    return k_V * k_web * A_N * f_y_fi


@rule(ASSUMPTION, PLATES, when=(own_web, hotter_web), replaces=section_4_2_3_axial.N_b_fi_Rd)
def N_b_fi_Rd(chi_fi: float, k_web: float, A_N: float, f_y_fi: float) -> float:
    """(4.5) of EN 1993-1-2, with the web at its own temperature."""
    return chi_fi * k_web * A_N * f_y_fi


@check(
    EN1993_1_2,
    "4.2.3.6",
    when=(annex_e.by_temperature, *annex_e.slender, own_web),
    replaces=annex_e.class_4_temperature,
)
def class_4_temperature(theta_a: float, theta_web: float, theta_crit_class_4: float) -> bool:
    return max(theta_a, theta_web) <= theta_crit_class_4
