"""5.3.2: columns by Method A. The better of Table 5.2a and (5.7) counts."""

from math import pow

from fireclause.engine import Table, check, condition, declare, limit, parameter, rule
from fireclause.numerics.lookups import best_row
from fireclause.rules.din4102 import by_din
from fireclause.rules.din4102.model_column import plain_column
from fireclause.rules.en1992_1_2 import EN1992_1_2
from fireclause.rules.en1992_1_2.section_2 import column, tables_apply
from fireclause.rules.mechanics.members import circular, concrete, continuous, rectangular

declare(
    e_max_ratio=("-", "greatest eccentricity over the depth", "größte bezogene Ausmitte", "e_max/h"),
    e_ratio=("-", "eccentricity over the depth", "bezogene Ausmitte", "e/h"),
    l_0_fi=("mm", "buckling length in fire", "Knicklänge im Brandfall"),
    b_prime=("mm", "equivalent size of the section", "Ersatzabmessung des Querschnitts", "b_eq"),
    R_table=("min", "class that Table 5.2a grants", "Klasse nach Tabelle 5.2a"),
    R_sum=("-", "sum of the terms of (5.7)", "Summe der Anteile in (5.7)"),
    R_5_7=("min", "fire resistance by (5.7)", "Feuerwiderstandsdauer nach (5.7)", "R"),
    column_duration=("-", "required time over the column's resistance", "geforderte zu erreichter Dauer der Stütze"),
)

by_method_A = (concrete, column, ~by_din)

# For each class and μ_fi: the least size, axis distance and number of bars. Where sources differ, 8 bars are asked.
_ROWS = {
    30: {0.5: [(200, 25, 4)], 0.7: [(200, 32, 4), (300, 27, 4)]},
    60: {0.2: [(200, 25, 4)], 0.5: [(200, 36, 4), (300, 31, 4)], 0.7: [(250, 46, 4), (350, 40, 4)]},
    90: {0.2: [(200, 31, 4), (300, 25, 4)], 0.5: [(300, 45, 4), (400, 38, 8)], 0.7: [(350, 53, 4), (450, 40, 8)]},
    120: {0.2: [(250, 40, 4), (350, 35, 4)], 0.5: [(350, 45, 8), (450, 40, 8)], 0.7: [(350, 57, 8), (450, 51, 8)]},
    180: {0.2: [(350, 45, 8)], 0.5: [(350, 63, 8)], 0.7: [(450, 70, 8)]},
    240: {0.2: [(350, 61, 8)], 0.5: [(450, 75, 8)]},
}
TABLE_5_2A = Table({(mu, *pair): t for t, row in _ROWS.items() for mu, pairs in row.items() for pair in pairs})
TABLE_5_2A_ONE_SIDE = Table(
    {(0.7, 155, 25, 4): 90, (0.7, 175, 35, 4): 120, (0.7, 230, 55, 4): 180, (0.7, 295, 70, 4): 240}
)
STOREY = Table({"intermediate_storey": 0.5, "top_storey": 0.7})

general_e_max = parameter(EN1992_1_2, "5.3.2", "e_max_ratio")


@condition("the column lies in the range of (5.7)", "die Stütze liegt im Bereich von (5.7)")
def formula_applies(a_axis: float, l_0_fi: float, b_prime: float) -> bool:
    return a_axis >= 25 and l_0_fi <= 6000 and b_prime >= 200


@limit(
    EN1992_1_2,
    "5.3.2",
    "Method A needs an eccentricity of at most e_max, and less than 4 % of steel",
    "Methode A verlangt eine Ausmitte bis e_max und weniger als 4 % Bewehrung",
)
def method_applies(e_ratio: float, e_max_ratio: float, A_s: float, A: float) -> bool:
    return e_ratio <= e_max_ratio and A_s < 0.04 * A


@limit(
    EN1992_1_2,
    "5.3.2",
    "beyond Table 5.2a, (5.7) needs an axis distance from 25 mm, a size from 200 mm and a length up to 6 m",
    "außerhalb von Tabelle 5.2a verlangt (5.7) einen Achsabstand ab 25 mm, 200 mm Dicke und eine Länge bis 6 m",
)
def either_applies(R_5_7: float | None, R_table: float, t: float) -> bool:
    return R_5_7 is not None or R_table >= t


@limit(
    EN1992_1_2,
    "5.3.2",
    "the force in fire must not exceed the cold resistance",
    "die Brandlast darf die kalte Tragfähigkeit nicht übersteigen",
    fails=True,
)
def bears_at_all(mu_fi: float) -> bool:
    return mu_fi <= 1


@rule(EN1992_1_2, "5.3.2", when=(concrete, continuous))
def l_fi_y(continuous: str, L_storey: float) -> float:
    return STOREY[continuous] * L_storey


@rule(EN1992_1_2, "5.3.2", when=(concrete, continuous))
def l_fi_z(continuous: str, L_storey: float) -> float:
    return STOREY[continuous] * L_storey


@rule(EN1992_1_2, "5.3.2")
def l_0_fi(l_fi_y: float, l_fi_z: float) -> float:
    return max(l_fi_y, l_fi_z)


@rule(EN1992_1_2, "5.3.2", when=rectangular, valid=plain_column)
def e_ratio(M_y_fi: float, M_z_fi: float, N_fi: float, b: float, h: float) -> float:
    return max(abs(M_y_fi) / h, abs(M_z_fi) / b) / abs(N_fi)


@rule(EN1992_1_2, "5.3.2", when=circular, valid=plain_column)
def e_ratio__round(M_y_fi: float, M_z_fi: float, N_fi: float, d: float) -> float:
    return max(abs(M_y_fi), abs(M_z_fi)) / (d * abs(N_fi))


@rule(EN1992_1_2, "5.3.2", when=rectangular)
def b_prime(b: float, h: float) -> float:
    """The longer side counts up to 1.5 times the shorter."""
    long = min(max(b, h), 1.5 * min(b, h))
    return 2 * min(b, h) * long / (min(b, h) + long)


@rule(EN1992_1_2, "5.3.2", when=circular)
def b_prime__round(d: float) -> float:
    return d


@rule(EN1992_1_2, "5.3.2", empirical=True)
def R_table(l_0_fi: float, one_face: bool, mu_fi: float, b_least: float, a_axis: float, n_bars: float) -> float:
    """Without interpolation; 0 where no row fits, or the column is longer than 3 m."""
    if l_0_fi > 3000:
        return 0
    if one_face:
        return best_row(TABLE_5_2A_ONE_SIDE, mu_fi, b_least, a_axis, n_bars)
    return best_row(TABLE_5_2A, mu_fi, b_least, a_axis, n_bars)


@rule(EN1992_1_2, "5.3.2", equation="5.7", empirical=True)
def R_sum(
    mu_fi: float, omega: float, alpha_cc: float, a_axis: float, l_0_fi: float, b_prime: float, n_bars: float
) -> float:
    """What lies beyond a range on the favourable side counts as its end."""
    load = 83 * (1 - mu_fi * (1 + omega) / (0.85 / alpha_cc + omega))
    sizes = 1.6 * (min(a_axis, 80) - 30) + 9.6 * (5 - max(l_0_fi / 1000, 2)) + 0.09 * min(b_prime, 450)
    return load + sizes + (12 if n_bars > 4 else 0)


@rule(EN1992_1_2, "5.3.2", equation="5.7", when=formula_applies, empirical=True)
def R_5_7(R_sum: float) -> float:
    return 120 * pow(max(R_sum, 1) / 120, 1.8)


@check(EN1992_1_2, "5.3.2", when=by_method_A, valid=(tables_apply, method_applies, either_applies, bears_at_all))
def column_duration(t: float, R_table: float, R_5_7: float | None) -> float:
    if R_5_7 is None:
        return t / R_table
    return t / max(R_table, R_5_7)
