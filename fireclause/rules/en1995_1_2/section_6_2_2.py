"""6.2.2: the reduced load method."""

from math import exp, log

from fireclause.engine import Evidence, Table, check, declare, equals, limit, rule, shown, stated
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_6_1, section_6_2_1
from fireclause.rules.en1995_1_2.section_6_1 import (
    dowels_or_bolts,
    enlarged,
    in_shear,
    outer_plates,
    reduced_load,
    within_an_hour,
    wood_sides,
)
from fireclause.rules.en1995_1_2.section_6_2_1 import size_helps

declare(
    t_1_min=("mm", "least thickness of a side member", "Mindestdicke eines Seitenholzes"),
    table_row=("", "row of Table 6.3", "Zeile der Tabelle 6.3"),
    k=("1/min", "rate at which the joint loses resistance", "Parameter des Tragfähigkeitsverlusts der Verbindung"),
    t_valid=("min", "longest time for an unprotected joint", "größte Gültigkeitsdauer der ungeschützten Verbindung"),
    t_ends=("min", "time that its ends and edges must last unprotected", "ungeschützte Dauer der Enden und Ränder"),
    R_k_bolts=("N", "characteristic resistance of the bolts, cold", "charakteristische Tragfähigkeit der Bolzen, kalt"),
    eta_bolts=("-", "share of the bolts' resistance that is left", "Umrechnungsfaktor der Bolzen"),
    fastener_shear=("-", "fasteners in shear", "Verbindungsmittel auf Abscheren"),
)

TABLE_6_3_K = Table(
    {"nails": 0.08, "bolts": 0.065, "bolts, steel": 0.085, "dowels": 0.04, "dowels, steel": 0.085, "connectors": 0.065}
)
TABLE_6_3_TIME = Table(
    {"nails": 20, "bolts": 30, "bolts, steel": 30, "dowels": 40, "dowels, steel": 30, "connectors": 30}
)

by_load = (in_shear, reduced_load)
projecting = equals(
    "fastener", "projecting_dowel", "the dowels stand out by over 5 mm", "die Stabdübel stehen über 5 mm über"
)
with_bolts = stated("R_k_bolts", "bolts carry beside the dowels", "Bolzen tragen neben den Stabdübeln")


@rule(EN1995_1_2, "6.2.2.1(1)", equation="6.4", when=(reduced_load, dowels_or_bolts, wood_sides), empirical=True)
def t_1_min(d: float) -> float:
    return max(50, 50 + 1.25 * (d - 12))


@limit(
    EN1995_1_2,
    "6.2.2.1(1)",
    "the side members must be as thick as (6.4) asks: 50 mm, and 1.25 mm more for each mm of diameter over 12",
    "die Seitenhölzer müssen (6.4) erfüllen: 50 mm, und 1,25 mm mehr je mm Durchmesser über 12",
    when=(reduced_load, dowels_or_bolts, wood_sides),
)
def thick_sides(t_1: float, t_1_min: float) -> bool:
    return t_1 >= t_1_min


@limit(
    EN1995_1_2,
    "6.2.2.1(2)",
    "Table 6.3 needs bolts and dowels of at least 12 mm",
    "Tabelle 6.3 verlangt Bolzen und Stabdübel ab 12 mm",
    when=(reduced_load, dowels_or_bolts),
    empirical=True,
)
def thick_fasteners(d: float) -> bool:
    return d >= 12


@limit(
    EN1995_1_2,
    "6.2.2.1(2)",
    "Table 6.3 ends at 20 min unprotected for nails and screws, 40 min for dowels in timber alone, else 30 min",
    "Tabelle 6.3 endet ungeschützt bei 20 min für Nägel und Schrauben, 40 min für Stabdübel Holz-Holz, sonst 30 min",
    when=by_load,
)
def within_table(t_bare: float, t_valid: float) -> bool:
    return t_bare <= t_valid


@rule(EN1995_1_2, "6.2.2.1(2)", when=(*by_load, ~projecting))
def table_row(fastener: str, joins: str) -> str:
    if fastener in ("nail", "screw"):
        return "nails"
    if fastener == "connector":
        return "connectors"
    if fastener == "bolt":
        return "bolts" if joins == "timber_timber" else "bolts, steel"
    return "dowels" if joins == "timber_timber" else "dowels, steel"


@rule(EN1995_1_2, "6.2.2.1(4)", when=(reduced_load, projecting))
def table_row__projecting(joins: str) -> str:
    return "bolts" if joins == "timber_timber" else "bolts, steel"


@rule(EN1995_1_2, "6.2.2.1(2)", when=by_load, valid=(thick_fasteners, thick_sides))
def k(table_row: str) -> float:
    """Table 6.3."""
    return TABLE_6_3_K[table_row]


@rule(EN1995_1_2, "6.2.2.1(2)", when=by_load)
def t_valid(table_row: str) -> float:
    """Table 6.3."""
    return TABLE_6_3_TIME[table_row]


@rule(EN1995_1_2, "6.2.2.1(2)", equation="6.6", when=(*by_load, ~outer_plates), valid=within_table)
def eta(k: float, t_bare: float) -> float:
    return exp(-k * t_bare)


@rule(
    EN1995_1_2,
    "6.2.2.1(2)",
    equation="6.6",
    when=(*by_load, outer_plates),
    valid=within_table,
    evidence=Evidence.UNCONFIRMED,
)
def eta__outer_plates(k: float, t_bare: float) -> float:
    """6.3 is silent on the fasteners in the timber. They are held to the values for steel-to-timber joints."""
    return exp(-k * t_bare)


@check(EN1995_1_2, "6.2.2.1(2)", when=by_load, valid=within_an_hour)
def fastener_shear(V_fi: float, R_d_fi: float) -> float:
    return abs(V_fi) / R_d_fi


@limit(
    EN1995_1_2,
    "6.2.2.1(3)",
    "the joint must hold when the fire starts",
    "die Verbindung muss zu Brandbeginn tragen",
    when=by_load,
)
def holds_at_first(V_fi: float, gamma_M_fi: float, R_20: float) -> bool:
    return abs(V_fi) * gamma_M_fi <= R_20


@shown(EN1995_1_2, "6.2.2.1(3)", equation="6.7", when=(*by_load, ~with_bolts), valid=holds_at_first)
def t_d_fi(k: float, V_fi: float, gamma_M_fi: float, R_20: float, t_valid: float) -> float:
    """The force in fire over R_k stands for η_fi·η_0·k_mod/γ_M. Table 6.3 caps the time."""
    if V_fi == 0:
        return t_valid
    return min(log(R_20 / (abs(V_fi) * gamma_M_fi)) / k, t_valid)


@rule(EN1995_1_2, "6.2.2.1(5)", equation="6.6", when=(reduced_load, with_bolts))
def eta_bolts(joins: str, t_bare: float) -> float:
    """Beyond their time in Table 6.3 the bolts count for nothing."""
    if t_bare > TABLE_6_3_TIME["bolts"]:
        return 0
    if joins == "timber_timber":
        return exp(-TABLE_6_3_K["bolts"] * t_bare)
    return exp(-TABLE_6_3_K["bolts, steel"] * t_bare)


@rule(EN1995_1_2, "6.2.2.1(5)", when=(reduced_load, with_bolts), replaces=section_6_1.R_d_fi)
def R_d_fi(eta: float, R_20: float, eta_bolts: float, k_fi: float, R_k_bolts: float, gamma_M_fi: float) -> float:
    return (eta * R_20 + eta_bolts * k_fi * R_k_bolts) / gamma_M_fi


@rule(
    EN1995_1_2,
    "6.2.2.1(6)",
    equation="6.8",
    when=(reduced_load, enlarged, size_helps),
    replaces=section_6_2_1.t_bare,
    empirical=True,
)
def t_bare(t: float, a_extra_t: float, a_extra_end: float, a_extra_edge: float, beta_n: float) -> float:
    """Larger sizes alone serve up to 30 min."""
    if t > 30:
        return t
    return max(t - min(a_extra_t, a_extra_end, a_extra_edge) / beta_n, 0)


@rule(EN1995_1_2, "6.2.2.2(2)", equation="6.1", when=in_shear, empirical=True)
def t_ends(t: float, a_extra_end: float, a_extra_edge: float, beta_n: float, k_flux: float) -> float:
    """Beyond 30 min the ends need twice as much."""
    if t > 30:
        return max(t - min(a_extra_end / 2, a_extra_edge) / (beta_n * k_flux), 0)
    return max(t - min(a_extra_end, a_extra_edge) / (beta_n * k_flux), 0)
