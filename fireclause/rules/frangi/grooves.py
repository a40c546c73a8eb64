"""Chapter 4 and 6.2.6: grooves with a glued-in M12 rod of grade 8.8 in a hole of 20 mm."""

from math import pow, sqrt

from fireclause.engine import condition, declare, limit, rule, to_confirm
from fireclause.rules.frangi import FRANGI
from fireclause.rules.frangi.screws import within_90
from fireclause.rules.frangi.section import cold, deck, grooved
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import composite

declare(
    t_n=("mm", "depth of the groove", "Kerbentiefe"),
    l_n=("mm", "length of the groove", "Kerbenlänge"),
    l_v=("mm", "timber ahead of the groove", "Vorholzlänge"),
    l_E=("mm", "glued length of the dowel", "Einleimlänge des Dübels"),
    m_dowels=("-", "dowels in one groove", "Dübel je Kerbe", "m"),
    b_n_fi=("mm", "width of the groove that acts", "wirksame Kerbenbreite"),
    f_a=("N/mm2", "strength against shearing off", "Abscherfestigkeit"),
    f_h_dowel=("N/mm2", "embedment strength at the dowel", "Lochleibungsfestigkeit am Dübel", "f_h,k"),
    M_u_k=("Nmm", "plastic moment of the rod", "Fließmoment des Dübels"),
    k_embed=("-", "share of the embedment strength that is left", "verbleibender Anteil der Lochleibungsfestigkeit"),
    k_dowel=("-", "share of the dowel's force that is left in a deck", "verbleibender Anteil der Dübelkraft"),
    F_flank=("N", "resistance of the groove's flank", "Tragfähigkeit der Kerbflanke", "F_c"),
    F_ahead=("N", "resistance of the timber ahead", "Tragfähigkeit des Vorholzes", "F_v"),
    F_dowel=("N", "resistance of one dowel", "Tragfähigkeit eines Dübels", "F_d"),
    T_k_fi=("N", "characteristic resistance of a groove", "charakteristische Tragfähigkeit einer Kerbe"),
)


@limit(
    FRANGI,
    "4.2.2",
    "as tested, a groove must be 20 mm deep and 150 mm long, with 250 mm ahead and a dowel glued in 80 mm",
    "wie geprüft muss die Kerbe 20 mm tief und 150 mm lang sein, mit 250 mm Vorholz und 80 mm Einleimlänge",
    empirical=True,
)
def as_tested(t_n: float, l_n: float, l_v: float, l_E: float) -> bool:
    return t_n == 20 and l_n >= 150 and l_v >= 250 and l_E >= 80


@limit(
    FRANGI,
    "6.2.6",
    "a beam needs one dowel, with as much timber below it as beside it; a deck needs 10 mm below dowels of 80 mm",
    "ein Balken braucht einen Dübel mit so viel Holz darunter wie daneben, ein Brettstapel 10 mm unter 80 mm Dübel",
    empirical=True,
)
def dowel_is_covered(n_sides: float, m_dowels: float, x_u: float, b: float, l_E: float) -> bool:
    if n_sides == 0:
        return x_u >= 10 and l_E == 80
    return m_dowels == 1 and x_u >= b / 2


@limit(FRANGI, "6.2.6", "the groove must not burn away", "die Kerbe darf nicht abbrennen", fails=True)
def groove_remains(b_n_fi: float) -> bool:
    return b_n_fi > 0


@rule(MECHANICS, "geometry", when=grooved)
def l_v(s_connectors: float, l_n: float) -> float:
    return s_connectors - l_n


@rule(MECHANICS, "geometry", when=grooved)
def x_u(h: float, t_n: float, l_E: float) -> float:
    return h - t_n - l_E


@rule(FRANGI, "Table 4.4", empirical=True)
def f_a(rho_k: float) -> float:
    """1.8 N/mm² at the tested 370 kg/m³, and less in proportion for lighter timber."""
    return 1.8 * min(rho_k / 370, 1)


@rule(FRANGI, "4.2.2", equation="4.6", empirical=True)
def f_h_dowel(rho_k: float) -> float:
    return 0.15 * pow(20, -0.3) * rho_k


@rule(FRANGI, "4.2.2", equation="4.7", empirical=True)
def M_u_k() -> float:
    return 0.8 * 800 * 10.5**3 / 6


@rule(FRANGI, "6.2.6", equation="6.11", when=(~cold, ~deck), valid=within_90, empirical=True)
def b_n_fi(b: float, t: float) -> float:
    """The boarding at its sides slows the charring to 0.6 mm/min."""
    return b - 2 * (0.6 * t + 7)


@condition("20 mm of boarding lie beside the grooves", "20 mm Schalung liegen neben den Kerben")
def shielded(t_boarding: float, t_b: float) -> bool:
    return t_boarding >= 20 and t_b == 0


@rule(FRANGI, "6.2.2", when=(~cold, ~deck, ~shielded), valid=within_90, replaces=b_n_fi)
def b_n_fi__bare(b_ef: float) -> float:
    """Without boarding beside it, the groove chars like the rest of the beam."""
    return b_ef


@rule(FRANGI, "6.2.6", when=(~cold, deck))
def b_n_fi__deck(b: float) -> float:
    return b


@rule(FRANGI, "Table 6.4", when=(~cold, ~deck), empirical=True)
def k_embed(b: float, t: float) -> float:
    """With the - 1.25 of (4.33): the table's + 1.25 is a misprint, and would not meet its own ends."""
    if b / 2 <= 0.9 * t + 11:
        return max((0.25 * b / 2 - 0.1875 * t) / (0.15 * t + 11), 0)
    return min((0.75 * b / 2 - 0.625 * t - 1.25) / (0.2 * t + 28), 1)


@rule(FRANGI, "Table 6.3", when=(~cold, deck), valid=within_90, empirical=True)
def k_dowel(t: float, x_u: float) -> float:
    """The table's first row is in percent."""
    return min((t * x_u / (0.8 * t + 16) + 100 - t) / 100, 1)


@rule(FRANGI, "6.2.6", equation="6.11", valid=groove_remains)
def F_flank(f_c_0_k: float, t_n: float, b_n_fi: float) -> float:
    return f_c_0_k * t_n * b_n_fi


@rule(FRANGI, "6.2.6", equation="6.12", valid=groove_remains)
def F_ahead(f_a: float, l_v: float, b_n_fi: float) -> float:
    return f_a * l_v * b_n_fi


@rule(FRANGI, "6.2.6", equation="6.13, 6.14, 6.15", when=~deck, empirical=True)
def F_dowel(k_embed: float, f_h_dowel: float, l_E: float, M_u_k: float) -> float:
    bearing = k_embed * f_h_dowel * 20
    if k_embed == 0:
        return 0
    return min(bearing * l_E * min(sqrt(2 + 4 * M_u_k / (bearing * l_E**2)) - 1, 1), 2 * sqrt(bearing * M_u_k))


@rule(FRANGI, "6.2.6", equation="6.10", when=deck, empirical=True)
def F_dowel__deck(k_dowel: float, f_h_dowel: float, M_u_k: float) -> float:
    return k_dowel * 2 * sqrt(f_h_dowel * 20 * M_u_k)


@rule(FRANGI, "6.2.6", equation="6.8, 6.9", valid=(as_tested, dowel_is_covered))
def T_k_fi(F_flank: float, F_ahead: float, m_dowels: float, F_dowel: float) -> float:
    """Timber that shears off does so before the dowel helps."""
    if F_ahead > F_flank:
        return F_flank + m_dowels * F_dowel
    return F_ahead


to_confirm(
    FRANGI,
    "6.2.6",
    "The grooves span the timber's width, with dowels like the tested ones, and "
    "the concrete in them does not shear off.",
    "Die Kerben gehen über die Holzbreite, mit Dübeln wie den geprüften, und der Beton darin schert nicht ab.",
    when=(composite, grooved),
)
