"""A moment diagram that is known by its ends and its transverse load: β_M by Figure 4.2, and the critical moment."""

from fireclause.engine import Table, declare, rule, shown, stated
from fireclause.numerics.lateral_buckling import critical_moment
from fireclause.rules.en1993_1_1 import section_6_3
from fireclause.rules.en1993_1_1.section_6_3 import twists_about_z
from fireclause.rules.en1993_1_2 import EN1993_1_2, section_4_2_3_5
from fireclause.rules.en1993_1_2 import section_4_2_3_beams as beams
from fireclause.rules.mechanics import MECHANICS, members
from fireclause.rules.mechanics.members import held, unbraced_span

declare(
    M_1=("Nmm", "moment at the first end", "Moment am ersten Stabende"),
    M_2=("Nmm", "moment at the second end", "Moment am zweiten Stabende"),
    M_Q=("Nmm", "moment at midspan from the transverse load alone", "Feldmoment allein aus der Querlast"),
    span_load=("", "kind of transverse load", "Art der Querlast"),
    M_z_1=("Nmm", "moment about z at the first end", "Moment um z am ersten Stabende"),
    M_z_2=("Nmm", "moment about z at the second end", "Moment um z am zweiten Stabende"),
    M_inner=("Nmm", "extreme moment between the ends", "Extremwert des Moments zwischen den Enden"),
    Delta_M=("Nmm", "range of the moment diagram", "Spannweite des Momentenverlaufs", "ΔM"),
    beta_M_psi=("-", "moment factor of the end moments", "Momentenbeiwert der Stabendmomente"),
    beta_M=("-", "moment factor of the whole diagram", "Momentenbeiwert des gesamten Verlaufs"),
)

ends_known = stated("M_1", "the end moments are known", "die Stabendmomente sind bekannt")
ends_known_z = stated("M_z_1", "the end moments about z are known", "die Stabendmomente um z sind bekannt")

BETA_M_Q = Table({"line": 1.3, "point": 1.4})


@rule(MECHANICS, "moment diagram")
def M_inner(M_1: float, M_2: float, M_Q: float, span_load: str) -> float:
    if span_load == "line" and abs(M_2 - M_1) < 4 * abs(M_Q):
        return (M_1 + M_2) / 2 + M_Q + (M_2 - M_1) ** 2 / (16 * M_Q)
    return (M_1 + M_2) / 2 + M_Q


@shown(MECHANICS, "held edge", when=(held, ends_known), replaces=members.free_edge_pulled)
def free_edge_pulled(held_edge: str, M_y_fi: float, M_1: float, M_2: float, M_inner: float) -> bool:
    if held_edge == "top":
        return min(M_y_fi, M_1, M_2, M_inner) >= 0
    return max(M_y_fi, M_1, M_2, M_inner) <= 0


@rule(EN1993_1_2, "4.2.3.5")
def Delta_M(M_1: float, M_2: float, M_inner: float) -> float:
    return max(M_1, M_2, M_inner, 0) - min(M_1, M_2, M_inner, 0)


@rule(EN1993_1_2, "4.2.3.5")
def beta_M_psi(M_1: float, M_2: float) -> float:
    """Figure 4.2."""
    if M_1 == 0 and M_2 == 0:
        return 1.1
    return 1.8 - 0.7 * M_1 * M_2 / max(M_1**2, M_2**2)


@rule(EN1993_1_2, "4.2.3.5")
def beta_M(beta_M_psi: float, M_Q: float, Delta_M: float, span_load: str) -> float:
    """Figure 4.2."""
    return beta_M_psi + min(abs(M_Q) / Delta_M, 1) * (BETA_M_Q[span_load] - beta_M_psi)


@rule(EN1993_1_2, "4.2.3.5", when=ends_known, replaces=(section_4_2_3_5.beta_M_y, section_4_2_3_5.beta_M_y__span))
def beta_M_y(beta_M: float, L: float | None, L_bar: float | None, l_fi_y: float) -> float:
    """Where the buckling length is not that of the diagram, the moment counts as uniform."""
    if L_bar is not None and abs(l_fi_y - L_bar) > 0.05 * L_bar:
        return 1.1
    if L is not None and abs(l_fi_y - L) > 0.05 * L:
        return 1.1
    return beta_M


@rule(EN1993_1_2, "4.2.3.5", when=(ends_known, unbraced_span), replaces=section_4_2_3_5.beta_M_LT__span)
def beta_M_LT(beta_M: float) -> float:
    return beta_M


@rule(EN1993_1_2, "4.2.3.5", when=ends_known_z, replaces=section_4_2_3_5.beta_M_z)
def beta_M_z(M_z_1: float, M_z_2: float, L: float | None, l_fi_z: float) -> float:
    """Figure 4.2. Where the buckling length is not that of the diagram, the moment counts as uniform."""
    if L is not None and abs(l_fi_z - L) > 0.05 * L:
        return 1.1
    return 1.8 - 0.7 * M_z_1 * M_z_2 / max(M_z_1**2, M_z_2**2)


@rule(
    EN1993_1_2,
    "4.2.3.3(8)",
    when=(beams.over_support, ends_known),
    replaces=(beams.kappa_2__support, beams.kappa_2__elsewhere, beams.kappa_2__in_the_span),
)
def kappa_2(M_1: float, M_2: float, M_inner: float) -> float:
    """Only a hogging end is cooler. The rest of the diagram must hold without the factor."""
    return max(0.85, max(M_1, M_2, abs(M_inner)) / max(abs(M_1), abs(M_2), abs(M_inner)))


@rule(
    MECHANICS,
    "critical moment",
    when=(ends_known, unbraced_span, ~twists_about_z),
    replaces=section_6_3.M_cr__span,
)
def M_cr(
    E_a: float,
    I_z: float,
    G_a: float,
    I_t: float,
    I_w: float,
    L: float,
    M_1: float,
    M_2: float,
    M_Q: float,
    span_load: str,
    z_g: float,
) -> float:
    """By the energy method, between forks. It is the greatest moment of the diagram when the beam buckles."""
    return critical_moment(E_a * I_z, G_a * I_t, E_a * I_w, L, M_1, M_2, M_Q, span_load == "point", z_g)
