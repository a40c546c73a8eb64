"""8.2 and 8.5: the cold resistance of dowels and bolts in double shear. The rope effect is left out, which is safe."""

from math import cos, pow, radians, sin, sqrt

from fireclause.engine import Evidence, condition, declare, equals, limit, rule
from fireclause.rules.en1995_1_1 import EN1995_1_1

declare(
    t_2=("mm", "thickness of the middle member", "Dicke des Mittelholzes"),
    n_plates=("-", "slotted-in plates", "innen liegende Stahlbleche"),
    F_v_Rk_inner=(
        "N",
        "resistance of a shear plane between two plates",
        "Tragfähigkeit einer Scherfuge zwischen Blechen",
    ),
    n_rows=("-", "rows of fasteners", "Reihen von Verbindungsmitteln"),
    n_row=("-", "fasteners in a row", "Verbindungsmittel je Reihe"),
    a_row=("mm", "spacing in a row", "Abstand in der Reihe"),
    n_ef=("-", "effective number in a row", "wirksame Anzahl je Reihe"),
    f_u_k=("N/mm2", "tensile strength of the fastener", "Zugfestigkeit des Verbindungsmittels"),
    alpha_grain_1=("°", "angle of the force to the grain of the sides", "Kraft-Faser-Winkel der Seitenhölzer"),
    alpha_grain_2=("°", "angle of the force to the grain of the middle", "Kraft-Faser-Winkel des Mittelholzes"),
    M_y_Rk=("Nmm", "yield moment of the fastener", "Fließmoment des Verbindungsmittels"),
    k_90=("-", "embedment strength along over across the grain", "Beiwert der Lochleibung quer zur Faser"),
    f_h_0_k=("N/mm2", "embedment strength along the grain", "Lochleibungsfestigkeit in Faserrichtung"),
    f_h_1_k=("N/mm2", "embedment strength of the sides", "Lochleibungsfestigkeit der Seitenhölzer"),
    f_h_2_k=("N/mm2", "embedment strength of the middle", "Lochleibungsfestigkeit des Mittelholzes"),
    beta_h=("-", "ratio of the embedment strengths", "Verhältnis der Lochleibungsfestigkeiten", "beta"),
    F_v_Rk_thin=("N", "resistance with thin plates", "Tragfähigkeit bei dünnen Blechen"),
    F_v_Rk_thick=("N", "resistance with thick plates", "Tragfähigkeit bei dicken Blechen"),
    F_v_Rk=("N", "resistance for each fastener and shear plane", "Tragfähigkeit je Verbindungsmittel und Scherfuge"),
)

all_timber = equals("joins", "timber_timber", "timber is joined to timber", "Holz ist mit Holz verbunden")
slotted_in = equals("joins", "slotted_plate", "a steel plate is slotted in", "ein Stahlblech liegt innen")
outer_plates = equals("joins", "outer_plates", "steel plates lie outside", "Stahlbleche liegen außen")


@condition("the dowels or bolts are laid out", "die Anordnung der Stabdübel oder Bolzen ist angegeben")
def laid_out(fastener: str, n_rows: float | None, n_row: float | None) -> bool:
    return fastener in ("dowel", "projecting_dowel", "bolt") and (n_rows is not None or n_row is not None)


@condition("a row holds several fasteners", "eine Reihe hat mehrere Verbindungsmittel")
def in_a_row(n_row: float) -> bool:
    return n_row > 1


@limit(
    EN1995_1_1,
    "8.5.1.1",
    "the diameter must not exceed 30 mm",
    "der Durchmesser darf 30 mm nicht überschreiten",
    evidence=Evidence.UNCONFIRMED,
    empirical=True,
)
def slender_enough(d: float) -> bool:
    return d <= 30


@rule(EN1995_1_1, "8.5.1.1", equation="8.30", empirical=True)
def M_y_Rk(f_u_k: float, d: float) -> float:
    return 0.3 * f_u_k * pow(d, 2.6)


@rule(EN1995_1_1, "8.5.1.1", equation="8.32", valid=slender_enough, empirical=True)
def f_h_0_k(d: float, rho_k: float) -> float:
    return 0.082 * (1 - 0.01 * d) * rho_k


@rule(EN1995_1_1, "8.5.1.1", equation="8.33", empirical=True)
def k_90(product: str, species: str, d: float) -> float:
    if product == "LVL":
        return 1.30 + 0.015 * d
    if species == "softwood":
        return 1.35 + 0.015 * d
    return 0.90 + 0.015 * d


@rule(EN1995_1_1, "8.5.1.1", empirical=True)
def f_h_1_k(f_h_0_k: float, k_90: float, alpha_grain_1: float) -> float:
    return f_h_0_k / (k_90 * sin(radians(alpha_grain_1)) ** 2 + cos(radians(alpha_grain_1)) ** 2)


@rule(EN1995_1_1, "8.5.1.1", empirical=True)
def f_h_2_k(f_h_0_k: float, k_90: float, alpha_grain_2: float) -> float:
    return f_h_0_k / (k_90 * sin(radians(alpha_grain_2)) ** 2 + cos(radians(alpha_grain_2)) ** 2)


@rule(EN1995_1_1, "8.5.1.1", when=in_a_row)
def n_ef(n_row: float, a_row: float, d: float) -> float:
    """The value along the grain, which is safe at any angle."""
    return min(n_row, pow(n_row, 0.9) * pow(a_row / (13 * d), 0.25))


@rule(EN1995_1_1, "8.5.1.1", when=~in_a_row)
def n_ef__single() -> float:
    return 1


@rule(EN1995_1_1, "8.2")
def beta_h(f_h_1_k: float, f_h_2_k: float) -> float:
    return f_h_2_k / f_h_1_k


@rule(EN1995_1_1, "8.2", equation="8.7", when=all_timber)
def F_v_Rk(f_h_1_k: float, f_h_2_k: float, t_1: float, t_2: float, d: float, beta_h: float, M_y_Rk: float) -> float:
    """Modes g, h, j and k."""
    root = sqrt(2 * beta_h * (1 + beta_h) + 4 * beta_h * (2 + beta_h) * M_y_Rk / (f_h_1_k * d * t_1**2))
    return min(
        f_h_1_k * t_1 * d,
        0.5 * f_h_2_k * t_2 * d,
        1.05 * f_h_1_k * t_1 * d / (2 + beta_h) * (root - beta_h),
        1.15 * sqrt(2 * beta_h / (1 + beta_h)) * sqrt(2 * M_y_Rk * f_h_1_k * d),
    )


@rule(EN1995_1_1, "8.2", equation="8.11", when=slotted_in)
def F_v_Rk__slotted_in(f_h_1_k: float, t_1: float, d: float, M_y_Rk: float) -> float:
    """Modes f, g and h."""
    return min(
        f_h_1_k * t_1 * d,
        f_h_1_k * t_1 * d * (sqrt(2 + 4 * M_y_Rk / (f_h_1_k * d * t_1**2)) - 1),
        2.3 * sqrt(M_y_Rk * f_h_1_k * d),
    )


@rule(EN1995_1_1, "8.2", equation="8.12")
def F_v_Rk_thin(f_h_2_k: float, t_2: float, d: float, M_y_Rk: float) -> float:
    """Modes j and k."""
    return min(0.5 * f_h_2_k * t_2 * d, 1.15 * sqrt(2 * M_y_Rk * f_h_2_k * d))


@rule(EN1995_1_1, "8.2", equation="8.13")
def F_v_Rk_thick(f_h_2_k: float, t_2: float, d: float, M_y_Rk: float) -> float:
    """Modes l and m."""
    return min(0.5 * f_h_2_k * t_2 * d, 2.3 * sqrt(M_y_Rk * f_h_2_k * d))


@rule(EN1995_1_1, "8.2", when=outer_plates, evidence=Evidence.UNCONFIRMED)
def F_v_Rk__outer_plates(t_st: float, d: float, F_v_Rk_thin: float, F_v_Rk_thick: float) -> float:
    """A plate is thin up to half the diameter, and thick from the diameter on."""
    if t_st <= 0.5 * d:
        return F_v_Rk_thin
    if t_st >= d:
        return F_v_Rk_thick
    return F_v_Rk_thin + (F_v_Rk_thick - F_v_Rk_thin) * (2 * t_st / d - 1)


@rule(EN1995_1_1, "8.2", when=laid_out)
def R_k(n_rows: float, n_ef: float, F_v_Rk: float) -> float:
    """Each fastener has two shear planes."""
    return 2 * n_rows * n_ef * F_v_Rk


@condition("several plates are slotted in", "mehrere Bleche liegen innen")
def several_plates(n_plates: float | None) -> bool:
    return n_plates is not None and n_plates > 1


@rule(EN1995_1_1, "8.2", equation="8.13", when=several_plates)
def F_v_Rk_inner(f_h_1_k: float, t_2: float, d: float, M_y_Rk: float) -> float:
    """Modes l and m, since the fastener runs on through both plates."""
    return min(0.5 * f_h_1_k * t_2 * d, 2.3 * sqrt(M_y_Rk * f_h_1_k * d))


@rule(EN1995_1_1, "8.1.3", when=(laid_out, several_plates), replaces=R_k, evidence=Evidence.UNCONFIRMED)
def R_k__several(n_plates: float, n_rows: float, n_ef: float, F_v_Rk: float, F_v_Rk_inner: float) -> float:
    """Every shear plane counts as the weakest, so that their modes of failure need not match."""
    return 2 * n_plates * n_rows * n_ef * min(F_v_Rk, F_v_Rk_inner)
