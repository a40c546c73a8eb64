"""The greatest moment and shear of a simply supported span."""

from fireclause.engine import Each, declare, dot, equals, rule, stated
from fireclause.numerics.spans import peak_station
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import steel, timber

declare(
    q_k=("N/mm", "characteristic line load", "charakteristische Streckenlast"),
    p_k=("N/mm2", "characteristic area load", "charakteristische Flächenlast"),
    s_loaded=("mm", "width on which area loads act", "Lasteinzugsbreite", "e"),
    x_from=("mm", "start of the load", "Anfang der Last"),
    x_to=("mm", "end of the load", "Ende der Last"),
    L_before=("mm", "overhang at the start", "Kragarm am Anfang"),
    L_after=("mm", "overhang at the end", "Kragarm am Ende"),
    L_cantilever=("mm", "length of the cantilever", "Länge des Kragträgers"),
    pitch=("°", "pitch of the member", "Neigung des Stabes", "alpha"),
    tilt=("°", "tilt of the section", "Verdrehung des Querschnitts", "alpha"),
    F_k=("N", "characteristic point load", "charakteristische Einzellast"),
    a_F=("mm", "position of the point load", "Lage der Einzellast"),
    self_weight=("", "the member's own weight is added", "das Eigengewicht des Bauteils wird angesetzt"),
    point_loads=("", "point loads act", "Einzellasten wirken"),
    q_fi=("N/mm", "line load in fire", "Streckenlast im Brandfall"),
    F_fi=("N", "point load in fire", "Einzellast im Brandfall"),
    x_M=("mm", "position of the greatest moment", "Stelle des größten Moments"),
    M_F=("Nmm", "moment there from one point load", "Moment dort aus einer Einzellast"),
    V_F_left=("N", "share of the point load at the first support", "Anteil der Einzellast am ersten Auflager"),
    V_F_right=("N", "share of the point load at the second support", "Anteil der Einzellast am zweiten Auflager"),
    M_span=("Nmm", "greatest moment in the span", "größtes Feldmoment"),
    V_span=("N", "greatest shear force in the span", "größte Querkraft im Feld"),
)

own_weight = equals("self_weight", True, "the load is the member's own weight", "die Last ist das Eigengewicht")
per_area = stated("p_k", "the load acts on an area", "die Last ist eine Flächenlast")
with_points = equals("point_loads", True, "point loads act on the span", "Einzellasten wirken auf den Träger")

SPAN = "simply supported span"
GRAVITY = 9.81


@rule(MECHANICS, "self-weight", when=(own_weight, timber), empirical=True)
def q_k__timber(rho_mean: float, A: float) -> float:
    """The section before the fire, at its mean density."""
    return rho_mean * GRAVITY * A / 10**9


@rule(MECHANICS, "self-weight", when=(own_weight, steel), empirical=True)
def q_k__steel(A: float) -> float:
    """78.5 kN/m³, without any protection."""
    return 78.5 * A / 10**6


@rule(MECHANICS, "area load", when=per_area)
def q_k__area(p_k: float, s_loaded: float) -> float:
    return p_k * s_loaded


@rule(MECHANICS, SPAN)
def a_F(L: float) -> float:
    """A point load without a position acts at midspan."""
    return L / 2


@rule(MECHANICS, SPAN, over="line load")
def q_fi(psi: Each, q_k: Each) -> float:
    return dot(psi, q_k)


@rule(MECHANICS, SPAN)
def F_fi(psi: float, F_k: float) -> float:
    return psi * F_k


@rule(MECHANICS, SPAN, when=~with_points)
def M_span__line(q_fi: float, L: float) -> float:
    return q_fi * L**2 / 8


@rule(MECHANICS, SPAN, when=~with_points)
def V_span__line(q_fi: float, L: float) -> float:
    return abs(q_fi) * L / 2


@rule(MECHANICS, SPAN, over="point load")
def x_M(L: float, q_fi: float, F_fi: Each, a_F: Each) -> float:
    return peak_station(L, q_fi, F_fi, a_F)


@rule(MECHANICS, SPAN)
def M_F(F_fi: float, a_F: float, x_M: float, L: float) -> float:
    if x_M <= a_F:
        return F_fi * x_M * (L - a_F) / L
    return F_fi * a_F * (L - x_M) / L


@rule(MECHANICS, SPAN)
def V_F_left(F_fi: float, a_F: float, L: float) -> float:
    return abs(F_fi) * (L - a_F) / L


@rule(MECHANICS, SPAN)
def V_F_right(F_fi: float, a_F: float, L: float) -> float:
    return abs(F_fi) * a_F / L


@rule(MECHANICS, SPAN, when=with_points, over="point load")
def M_span(q_fi: float, L: float, x_M: float, M_F: Each) -> float:
    return q_fi * x_M * (L - x_M) / 2 + sum(M_F)


@rule(MECHANICS, SPAN, when=with_points, over="point load")
def V_span(q_fi: float, L: float, V_F_left: Each, V_F_right: Each) -> float:
    """Exact where all loads act in one direction, and an upper bound otherwise."""
    return abs(q_fi) * L / 2 + max(sum(V_F_left), sum(V_F_right))
