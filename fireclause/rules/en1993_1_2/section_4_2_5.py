"""4.2.5: how steel heats up, bare or insulated."""

from math import exp

from fireclause.engine import Curve, Law, condition, declare, equals, limit, rule, stated, warning
from fireclause.numerics.heating import peak_temperature
from fireclause.rules.en1991_1_2.recorded import recorded, within_record
from fireclause.rules.en1991_1_2.section_3 import nominal
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.section_4_2_3_beams import insulated
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.heat_conduction import by_field
from fireclause.rules.mechanics.members import rectangular, steel
from fireclause.rules.mechanics.sections import box, i_section, round_outline

declare(
    U_m=("mm", "heated perimeter", "beflammter Umfang"),
    U_b=("mm", "heated perimeter of the box round the section", "beflammter Umfang des umschreibenden Kastens"),
    A_m_V=("1/m", "section factor", "Profilfaktor", "A_m/V"),
    A_p_V=("1/m", "section factor of the insulated member", "Profilfaktor des bekleideten Bauteils", "A_p/V"),
    k_sh=("-", "shadow factor", "Korrekturfaktor für den Abschattungseffekt"),
    fit=("", "how the insulation follows the section", "Art der Bekleidung"),
    d_p=("mm", "thickness of the insulation", "Dicke der Bekleidung"),
    lambda_p=("W/mK", "conductivity of the insulation", "Wärmeleitfähigkeit der Bekleidung"),
    lambda_p_min=("W/mK", "least conductivity of the insulation", "kleinste Wärmeleitfähigkeit der Bekleidung"),
    lambda_p_max=("W/mK", "greatest conductivity of the insulation", "größte Wärmeleitfähigkeit der Bekleidung"),
    lambda_p_by=("", "temperature by which the conductivity goes", "Bezugstemperatur der Wärmeleitfähigkeit"),
    theta_table=("°C", "end of the table of conductivities", "Ende der Tabelle der Wärmeleitfähigkeit"),
    lambda_p_theta=(
        "W/mK",
        "conductivity of the insulation at a moment",
        "momentane Wärmeleitfähigkeit der Bekleidung",
    ),
    theta_a_found=("°C", "steel temperature, before its limits are tried", "Stahltemperatur vor Prüfung der Grenzen"),
    theta_hot=("°C", "temperature of the hot face", "Temperatur der heißen Seite"),
    phi_20=("-", "heat stored in the insulation, at 20 °C", "Wärmespeicherung der Bekleidung bei 20 °C"),
    rho_p=("kg/m3", "density of the insulation", "Dichte der Bekleidung"),
    c_p=("J/kgK", "specific heat of the insulation", "spezifische Wärmekapazität der Bekleidung"),
    phi=(
        "-",
        "heat stored in the insulation over that in the steel",
        "Wärmespeicherung der Bekleidung zu der des Stahls",
    ),
    Delta_t=("s", "time step", "Zeitschritt", "Δt"),
    Delta_theta_a=("K", "rise of the steel temperature in one step", "Anstieg der Stahltemperatur je Schritt", "Δθ_a"),
)

boxed = equals("fit", "box", "the insulation forms a box", "die Bekleidung ist kastenförmig")
tabulated = stated("theta_table", "the conductivity is tabulated", "die Wärmeleitfähigkeit ist tabelliert")


@condition("the fire reaches fewer than three faces", "der Brand erreicht weniger als drei Seiten")
def unevenly_heated(n_sides: float, n_edges: float) -> bool:
    return n_sides + n_edges < 3


all_round = equals("shape", ("tee", "angle"), "the section is a tee or an angle", "es ist ein T- oder Winkelprofil")
four_faced = equals(
    "shape", ("RHS", "rect"), "the section has four flat faces", "der Querschnitt hat vier ebene Seiten"
)


@rule(EN1993_1_2, "4.2.5.1", when=i_section)
def U_m__i(U: float, n_edges: float, b: float) -> float:
    """Table 4.2. A covered flange face does not count; the sides always do."""
    return U - (2 - n_edges) * b


@rule(EN1993_1_2, "4.2.5.1", when=box)
def U_m__box(U: float, n_edges: float, n_sides: float, b: float, h: float, r_o: float) -> float:
    """Table 4.2. The flat part of a covered face does not count."""
    return U - (2 - n_edges) * (b - 2 * r_o) - (2 - n_sides) * (h - 2 * r_o)


@rule(EN1993_1_2, "4.2.5.1", when=rectangular)
def U_m__flat(n_edges: float, n_sides: float, b: float, h: float) -> float:
    """Table 4.2."""
    return n_edges * b + n_sides * h


@rule(EN1993_1_2, "4.2.5.1", when=(~i_section, ~box, ~rectangular))
def U_m(U: float) -> float:
    """Table 4.2. Round sections, angles and halved I sections are taken as heated all round."""
    return U


@rule(ASSUMPTION, "uneven heating", when=(four_faced, unevenly_heated), replaces=(U_m__box, U_m__flat))
def U_m__uneven(U: float) -> float:
    """The mean temperature would miss that of the heated face, so the section is taken as heated all round."""
    return U


@warning(
    ASSUMPTION,
    "uneven heating",
    "A tube or bar with fewer than three exposed faces counts as heated all round; `heating: field` credits the rest.",
    "Ein Rohr oder Stab mit weniger als drei beflammten Seiten gilt als allseitig beflammt; sonst `heating: field`.",
    when=(steel, four_faced, ~by_field, unevenly_heated),
)
def heated_all_round(n_sides: float, n_edges: float) -> bool:
    return n_sides + n_edges > 0


@rule(EN1993_1_2, "4.2.5.1", when=(~round_outline, ~all_round))
def U_b(n_edges: float, b: float, h: float) -> float:
    return n_edges * b + 2 * h


@rule(ASSUMPTION, "uneven heating", when=(four_faced, unevenly_heated), replaces=U_b)
def U_b__uneven(b: float, h: float) -> float:
    return 2 * (b + h)


@rule(EN1993_1_2, "4.2.5.1", when=all_round)
def U_b__tee(b: float, h: float) -> float:
    return 2 * (b + h)


@rule(EN1993_1_2, "4.2.5.2", when=round_outline)
def U_b__round(d: float) -> float:
    return 4 * d


@rule(EN1993_1_2, "4.2.5.1", empirical=True)
def A_m_V(U_m: float, A: float) -> float:
    """Not taken below 10 1/m."""
    return max(1000 * U_m / A, 10)


@rule(EN1993_1_2, "4.2.5.1", equation="4.26a", when=(i_section, nominal))
def k_sh(U_b: float, U_m: float) -> float:
    return 0.9 * U_b / U_m


@rule(EN1993_1_2, "4.2.5.1", equation="4.26b", when=(i_section, ~nominal))
def k_sh__natural(U_b: float, U_m: float) -> float:
    """The 0.9 is for nominal fires only."""
    return U_b / U_m


@rule(EN1993_1_2, "4.2.5.1", equation="4.26b", when=~i_section)
def k_sh__convex() -> float:
    """The box round these sections is no smaller than their own perimeter."""
    return 1


@rule(EN1993_1_2, "4.2.5.1", when=~insulated, empirical=True)
def Delta_t(A_m_V: float, t_sample: float | None) -> float:
    """At most 5 s, and less for thin sheet, which would overshoot the gas temperature."""
    if t_sample is None:
        return min(5, 2500 / A_m_V)
    return min(5, 2500 / A_m_V, t_sample)


@rule(EN1993_1_2, "4.2.5.1", equation="4.25", when=~insulated)
def Delta_theta_a(
    t: float, theta: float, /, k_sh: float, A_m_V: float, c_a: Law, rho_a: float, h_net: Law, Delta_t: float
) -> float:
    return k_sh * A_m_V / (c_a(theta) * rho_a) * h_net(t, theta) * Delta_t


@rule(EN1993_1_2, "4.2.5.2", when=~boxed, empirical=True)
def A_p_V(U_m: float, A: float) -> float:
    """Table 4.3, for insulation that follows the contour."""
    return 1000 * U_m / A


@rule(EN1993_1_2, "4.2.5.2", when=boxed, empirical=True)
def A_p_V__box(U_b: float, A: float) -> float:
    """Table 4.3, for a box that fits closely."""
    return 1000 * U_b / A


@rule(EN1993_1_2, "4.2.5.2", when=insulated, empirical=True)
def Delta_t__insulated(d_p: float, lambda_p_max: float, A_p_V: float, t_sample: float | None) -> float:
    """Well within the 30 s allowed, and less for a thin coat, behind which the steel would overshoot."""
    if t_sample is None:
        return min(5, 1000 * d_p / (lambda_p_max * A_p_V))
    return min(5, 1000 * d_p / (lambda_p_max * A_p_V), t_sample)


@rule(EN1993_1_2, "4.2.5.2", when=~tabulated)
def lambda_p_max(lambda_p: float) -> float:
    return lambda_p


@rule(EN1993_1_2, "4.2.5.2", when=~tabulated)
def lambda_p_theta(theta_hot: float, theta: float, /, lambda_p: float) -> float:
    return lambda_p


@rule(EN1993_1_2, "3.4.3", when=tabulated)
def lambda_p_theta__table(theta_hot: float, theta: float, /, lambda_p_curve: Curve, lambda_p_by: str) -> float:
    """At the steel's temperature, or at the mean of the insulation's two faces."""
    if lambda_p_by == "steel":
        return lambda_p_curve(theta)
    return lambda_p_curve((theta_hot + theta) / 2)


@rule(EN1993_1_2, "4.2.5.2", equation="4.27", empirical=True)
def phi(theta: float, /, c_p: float, rho_p: float, c_a: Law, rho_a: float, d_p: float, A_p_V: float) -> float:
    return c_p * rho_p / (c_a(theta) * rho_a) * d_p / 1000 * A_p_V


@rule(EN1993_1_2, "4.2.5.2", equation="4.27", when=insulated, empirical=True)
def Delta_theta_a__insulated(
    t: float,
    theta: float,
    /,
    lambda_p_theta: Law,
    A_p_V: float,
    d_p: float,
    c_a: Law,
    rho_a: float,
    phi: Law,
    theta_g: Law,
    Delta_t: float,
) -> float:
    """While the gas heats up, the steel does not cool."""
    gas = theta_g(t)
    stored = phi(theta)
    gas_rise = theta_g(t + Delta_t / 60) - gas
    conducted = (
        lambda_p_theta(gas, theta)
        * A_p_V
        / (d_p / 1000 * c_a(theta) * rho_a)
        * (gas - theta)
        / (1 + stored / 3)
        * Delta_t
    )
    rise = conducted - (exp(stored / 10) - 1) * gas_rise
    return max(rise, 0) if gas_rise > 0 else rise


@rule(
    EN1993_1_2,
    "4.2.5.2",
    equation="4.27",
    when=(insulated, recorded),
    replaces=Delta_theta_a__insulated,
    empirical=True,
)
def Delta_theta_a__recorded(
    t: float,
    theta: float,
    /,
    lambda_p_theta: Law,
    A_p_V: float,
    d_p: float,
    c_a: Law,
    rho_a: float,
    phi: Law,
    theta_g: Law,
    gas_trend: Curve,
    Delta_t: float,
) -> float:
    """The stored heat follows the record's trend. Else each ripple would give heat back that its rise never took."""
    gas = theta_g(t)
    stored = phi(theta)
    gas_rise = gas_trend(t + Delta_t / 60) - gas_trend(t)
    conductance = lambda_p_theta(gas, theta) * A_p_V / (d_p / 1000 * c_a(theta) * rho_a)
    rise = conductance * (gas - theta) / (1 + stored / 3) * Delta_t - (exp(stored / 10) - 1) * gas_rise
    return max(rise, 0) if gas_rise > 0 else rise


@rule(EN1993_1_2, "4.2.5", when=(steel, ~tabulated), valid=within_record)
def theta_a(Delta_theta_a: Law, Delta_t: float, t: float) -> float:
    """The highest temperature up to the time t, summed step by step from 20 °C."""
    return peak_temperature(Delta_theta_a, Delta_t, t)


@rule(EN1993_1_2, "4.2.5", when=steel)
def theta_a_end(Delta_theta_a: Law, Delta_t: float, t_end: float) -> float:
    return peak_temperature(Delta_theta_a, Delta_t, t_end)


@rule(EN1993_1_2, "4.2.5", when=(steel, tabulated), valid=within_record)
def theta_a_found(Delta_theta_a: Law, Delta_t: float, t: float) -> float:
    return peak_temperature(Delta_theta_a, Delta_t, t)


@limit(
    EN1993_1_2,
    "3.4.3",
    "the table of conductivities must reach the temperature that the insulation does",
    "die Tabelle der Wärmeleitfähigkeit muss bis zur erreichten Temperatur gehen",
)
def within_table(lambda_p_by: str, theta_a_found: float, theta_g_max: float, theta_table: float) -> bool:
    if lambda_p_by == "steel":
        return theta_a_found <= theta_table
    return (theta_g_max + theta_a_found) / 2 <= theta_table


@rule(EN1993_1_2, "4.2.5", when=(steel, tabulated), valid=within_table)
def theta_a__tabulated(theta_a_found: float) -> float:
    return theta_a_found


@rule(EN1993_1_2, "4.2.5.2", when=insulated, empirical=True)
def phi_20(phi: Law) -> float:
    return phi(20)


@warning(
    ASSUMPTION,
    "heavy insulation",
    "The insulation stores more heat than the steel (φ = {phi_20}). (4.27) is doubtful then, above all while the fire "
    "cools; `heating: field` has no such limit.",
    "Die Bekleidung speichert mehr Wärme als der Stahl (φ = {phi_20}). (4.27) ist dann unsicher, vor allem beim "
    "Abkühlen; für `heating: field` gilt das nicht.",
    when=(steel, insulated, ~nominal, ~by_field),
)
def beyond_4_27(phi_20: float) -> bool:
    return phi_20 > 1


@warning(
    ASSUMPTION,
    "conductivity",
    "The insulation's `conductivity` of {lambda_p_max} W/mK looks like a value at room temperature. In a fire, boards "
    "and sprays have about 0.1 to 0.2 W/mK; take the value from the maker's fire tests.",
    "Die Wärmeleitfähigkeit (`conductivity`) von {lambda_p_max} W/mK gleicht einem Kaltwert. Im Brand haben "
    "Platten und Putze etwa 0,1 bis 0,2 W/mK; es gilt der Wert aus Brandversuchen.",
    when=insulated,
    empirical=True,
)
def cold_conductivity(lambda_p_max: float) -> bool:
    return lambda_p_max < 0.08
