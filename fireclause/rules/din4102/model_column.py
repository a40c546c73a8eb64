"""The cold resistance of a concrete column by the model column, about each axis in turn."""

from math import sqrt

from fireclause.engine import Each, Evidence, check, declare, default, limit, rule, to_confirm
from fireclause.numerics.interaction import axial_resistance
from fireclause.rules.din4102 import DIN1045_1, by_din
from fireclause.rules.en1990.cold_design import at_20
from fireclause.rules.en1991_1_2.section_4 import from_design
from fireclause.rules.en1992_1_1 import EN1992_1_1
from fireclause.rules.en1992_1_2.section_2 import column
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import circular, compressed, concrete, continuous, rectangular

declare(
    axis=("", "axis of bending", "Biegeachse"),
    l_cold=("mm", "stated buckling length of the cold design", "angegebene Knicklänge der kalten Bemessung"),
    l_0=("mm", "cold buckling length about this axis", "kalte Knicklänge um diese Achse"),
    h_axis=("mm", "depth about this axis", "Querschnittshöhe für diese Achse", "h"),
    lambda_0=("-", "slenderness", "Schlankheit", "lambda"),
    e_0=("mm", "eccentricity of first order", "Ausmitte nach Theorie I. Ordnung"),
    e_a=("mm", "unintended eccentricity", "ungewollte Ausmitte"),
    e_2=("mm", "eccentricity of second order", "Ausmitte nach Theorie II. Ordnung"),
    e_tot=("mm", "total eccentricity", "Gesamtausmitte"),
    K_2=("-", "factor on the curvature", "Beiwert der Krümmung"),
    N_Rd_axis=("N", "cold resistance about this axis", "kalte Tragfähigkeit für diese Achse"),
    mu_axis=("-", "force of this case over that resistance", "Kraft dieses Lastfalls zu dieser Tragfähigkeit"),
    mu_fi=("-", "force in fire over the cold resistance", "Ausnutzungsgrad im Brandfall"),
    cold_resistance=("-", "the column at 20 °C", "Stütze bei Normaltemperatur"),
)

MODEL = "model column"


@limit(
    DIN1045_1,
    MODEL,
    "a column must be compressed, must not have both `My` and `Mz`, and needs at least 4 bars, or 6 if it is round",
    "eine Stütze muss gedrückt sein, darf nicht `My` und `Mz` zugleich haben und braucht 4 Stäbe, rund 6",
)
def plain_column(N_fi: float, M_y_fi: float, M_z_fi: float, shape: str, n_bars: float) -> bool:
    return N_fi < 0 and (M_y_fi == 0 or M_z_fi == 0) and n_bars >= (6 if shape == "round" else 4)


@rule(MECHANICS, "section properties", when=rectangular)
def h_axis(axis: str, b: float, h: float) -> float:
    if axis == "y":
        return h
    return b


@rule(MECHANICS, "section properties", when=circular)
def h_axis__round(d: float) -> float:
    return d


@default(ASSUMPTION, "cold buckling length", when=(concrete, continuous))
def l_cold(L_storey: float) -> float:
    """The shorter length in fire does not hold at 20 °C."""
    return L_storey


@rule(DIN1045_1, MODEL)
def l_0(l_cold: float) -> float:
    """That in fire may be shorter, and cannot stand in for it."""
    return l_cold


@rule(DIN1045_1, MODEL)
def lambda_0(axis: str, l_0: float, i_y: float, i_z: float) -> float:
    return l_0 / (i_y if axis == "y" else i_z)


@rule(DIN1045_1, MODEL)
def e_0(axis: str, N_fi: float, M_y_fi: float, M_z_fi: float) -> float:
    """The moment is taken as uniform."""
    return abs((M_y_fi if axis == "y" else M_z_fi) / N_fi)


@rule(DIN1045_1, MODEL, empirical=True)
def e_a(l_0: float) -> float:
    """The tilt is at most 1/200."""
    return l_0 / 2 / (100 * sqrt(max(l_0 / 1000, 4)))


@rule(DIN1045_1, MODEL, when=from_design)
def K_2(N_d: float, A: float, f_cd: float, A_s: float, f_yd: float) -> float:
    return max(min((A * f_cd + A_s * f_yd - abs(N_d)) / (0.6 * A * f_cd + A_s * f_yd), 1), 0)


@rule(DIN1045_1, MODEL, when=at_20)
def K_2__at_20(N_fi: float, A: float, f_cd: float, A_s: float, f_yd: float) -> float:
    return max(min((A * f_cd + A_s * f_yd - abs(N_fi)) / (0.6 * A * f_cd + A_s * f_yd), 1), 0)


@default(DIN1045_1, MODEL, when=(~from_design, ~at_20))
def K_2__unknown() -> float:
    """Without the cold force, the full curvature."""
    return 1


@rule(DIN1045_1, MODEL, empirical=True)
def e_2(lambda_0: float, K_2: float, f_yd: float, h_axis: float, a_axis: float, l_0: float) -> float:
    """It sets in between the slendernesses 25 and 35. Creep is left out."""
    return max(min(lambda_0 / 10 - 2.5, 1), 0) * 2 * K_2 * f_yd / 200000 / (0.9 * (h_axis - a_axis)) * l_0**2 / 10


@rule(DIN1045_1, MODEL)
def e_tot(e_0: float, e_a: float, e_2: float) -> float:
    return e_0 + e_a + e_2


@rule(EN1992_1_1, "6.1(4)", when=~by_din, replaces=e_tot, evidence=Evidence.UNCONFIRMED, empirical=True)
def e_tot__least(e_0: float, e_a: float, e_2: float, h_axis: float) -> float:
    """It is at least a thirtieth of the depth, and 20 mm."""
    return max(e_0 + e_a + e_2, h_axis / 30, 20)


@rule(DIN1045_1, "interaction of N and M")
def N_Rd_axis(
    A: float,
    h_axis: float,
    shape: str,
    a_axis: float,
    n_bars: float,
    A_s: float,
    f_cd: float,
    f_yd: float,
    e_tot: float,
) -> float:
    """At this eccentricity."""
    return axial_resistance(A / h_axis, h_axis, shape == "round", a_axis, n_bars, A_s, f_cd, f_yd, e_tot)


@rule(DIN1045_1, MODEL)
def mu_axis(N_fi: float, N_Rd_axis: float) -> float:
    return abs(N_fi) / N_Rd_axis


@rule(DIN1045_1, MODEL, when=(column, ~at_20), valid=plain_column, over="axis")
def mu_fi(mu_axis: Each) -> float:
    return max(mu_axis)


@rule(DIN1045_1, MODEL, when=(column, at_20, compressed), over="axis")
def mu_fi__at_20(mu_axis: Each) -> float:
    return max(mu_axis)


@rule(DIN1045_1, MODEL, when=(column, at_20, ~compressed))
def mu_fi__lifted() -> float:
    """Tension is left to the cold design."""
    return 0


@rule(DIN1045_1, MODEL, when=column)
def mu_cold(mu_fi: float) -> float:
    return mu_fi


@check(DIN1045_1, MODEL, when=(concrete, column, from_design))
def cold_resistance(mu_fi: float, eta_fi: float) -> bool:
    """The tables presume it."""
    return mu_fi <= eta_fi


@check(DIN1045_1, MODEL, when=(concrete, column, ~from_design))
def cold_resistance__otherwise(cold_use: float) -> bool:
    """The tables presume it."""
    return cold_use <= 1


to_confirm(
    DIN1045_1,
    MODEL,
    "The building is braced, and the column's cold design holds, with its creep and its cold buckling length.",
    "Das Gebäude ist ausgesteift, und die kalte Bemessung der Stütze ist erbracht, mit Kriechen und kalter Knicklänge.",
    when=(concrete, column),
)
