"""4.2.3.3 and 4.2.3.4: beams. The two clauses differ only in the section modulus."""

from math import sqrt

from fireclause.engine import Evidence, check, condition, declare, default, equals, rule, stated
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.en1993_1_2.section_4_2_2 import plastic
from fireclause.rules.mechanics.fibre_model import section_modelled
from fireclause.rules.mechanics.members import bent, bent_y, bent_z, pulled, restrained, reversed_y, sheared, steel
from fireclause.rules.mechanics.sections import prone_to_lateral_buckling, welded

declare(
    slab=("", "what lies on the beam", "Decke auf dem Träger"),
    steel_protection=("", "kind of protection on the steel", "Art des Schutzes auf dem Stahl"),
    inner_support=(
        "",
        "the section lies over a support of a continuous beam",
        "der Schnitt liegt über einer Innenstütze",
    ),
    n_places=("-", "places at which forces are stated", "Stellen, für die Schnittgrößen angegeben sind"),
    kappa_1=("-", "factor for uneven temperature across the section", "Anpassungsfaktor für den Querschnitt"),
    kappa_2=("-", "factor for uneven temperature along the beam", "Anpassungsfaktor für die Trägerlänge"),
    M_y_fi_theta_Rd=(
        "Nmm",
        "moment resistance about y, evenly heated",
        "Momententragfähigkeit um y, gleichmäßig erwärmt",
    ),
    M_z_fi_theta_Rd=(
        "Nmm",
        "moment resistance about z, evenly heated",
        "Momententragfähigkeit um z, gleichmäßig erwärmt",
    ),
    lambda_LT_theta=("-", "slenderness for lateral buckling in fire", "Schlankheit für Biegedrillknicken im Brandfall"),
    phi_LT_theta=("-", "auxiliary value for lateral buckling", "Hilfswert für Biegedrillknicken"),
    chi_LT_fi=("-", "reduction factor for lateral buckling", "Abminderungsfaktor für Biegedrillknicken"),
    M_b_fi_Rd=("Nmm", "lateral buckling resistance in fire", "Biegedrillknickmoment im Brandfall"),
    V_y_fi_Rd=("N", "shear resistance along y in fire", "Querkrafttragfähigkeit in y-Richtung im Brandfall"),
    V_z_fi_Rd=("N", "shear resistance along z in fire", "Querkrafttragfähigkeit in z-Richtung im Brandfall"),
)

under_slab = equals("slab", "concrete", "a concrete slab lies on the beam", "auf dem Träger liegt eine Betondecke")
insulated = equals(
    "steel_protection", ("insulation", "approved insulation"), "the steel is insulated", "der Stahl ist bekleidet"
)
protected = stated("steel_protection", "the steel is protected", "der Stahl ist geschützt")
over_support = equals(
    "inner_support", True, "the section lies over an inner support", "der Schnitt liegt über einer Innenstütze"
)


@condition("y is the strong axis, or the section is open", "y ist die starke Achse, oder der Querschnitt ist offen")
def strong_about_y(shape: str, b: float, h: float) -> bool:
    return shape not in ("RHS", "rect") or h > b


@condition("the moment sags", "das Moment ist positiv")
def sagging(M_y_fi: float) -> bool:
    return M_y_fi > 0


@condition("forces are stated for several places", "Schnittgrößen sind für mehrere Stellen angegeben")
def at_several_places(n_places: float) -> bool:
    return n_places > 1


may_buckle_laterally = (steel, bent_y, prone_to_lateral_buckling, ~restrained, strong_about_y)


@default(EN1993_1_2, "4.2.3.3(7)", when=~under_slab)
def kappa_1() -> float:
    """No credit for a cooler top flange unless a concrete slab is stated."""
    return 1


@rule(EN1993_1_2, "4.2.3.3(7)", when=(under_slab, ~protected))
def kappa_1__bare() -> float:
    return 0.7


@rule(EN1993_1_2, "4.2.3.3(7)", when=(under_slab, protected))
def kappa_1__insulated() -> float:
    return 0.85


@rule(EN1993_1_2, "4.2.3.3(8)", when=over_support)
def kappa_2__support() -> float:
    return 0.85


@rule(EN1993_1_2, "4.2.3.3(8)", when=(over_support, sagging, at_several_places), replaces=kappa_2__support)
def kappa_2__elsewhere() -> float:
    """Among forces along the beam, a sagging moment is none over a support."""
    return 1


@rule(EN1993_1_2, "4.2.3.3(8)", when=(over_support, sagging, ~at_several_places, reversed_y), replaces=kappa_2__support)
def kappa_2__in_the_span() -> float:
    """Beside a hogging moment, a sagging one is none over a support."""
    return 1


@default(EN1993_1_2, "4.2.3.3(8)", when=~over_support)
def kappa_2() -> float:
    """No credit for a cooler support."""
    return 1


@rule(EN1993_1_2, "4.2.3.3", equation="4.8", when=plastic)
def M_y_fi_theta_Rd(k_V_y: float, W_y: float, f_y_fi: float) -> float:
    return k_V_y * W_y * f_y_fi


@rule(EN1993_1_2, "4.2.3.4", equation="4.17", when=~plastic)
def M_y_fi_theta_Rd__elastic(k_V_y: float, W_y: float, f_y_fi: float) -> float:
    return k_V_y * W_y * f_y_fi


@rule(EN1993_1_2, "4.2.3.3", equation="4.8", when=plastic)
def M_z_fi_theta_Rd(k_V: float, W_z: float, f_y_fi: float) -> float:
    return k_V * W_z * f_y_fi


@rule(EN1993_1_2, "4.2.3.4", equation="4.17", when=~plastic)
def M_z_fi_theta_Rd__elastic(k_V: float, W_z: float, f_y_fi: float) -> float:
    return k_V * W_z * f_y_fi


@rule(EN1993_1_2, "4.2.3", when=(steel, bent_y))
def m_y(M_y_fi: float, M_y_fi_theta_Rd: float) -> float:
    return abs(M_y_fi) / M_y_fi_theta_Rd


@rule(EN1993_1_2, "4.2.3", when=(steel, bent_z))
def m_z(M_z_fi: float, M_z_fi_theta_Rd: float) -> float:
    return abs(M_z_fi) / M_z_fi_theta_Rd


@check(EN1993_1_2, "4.2.3.3", equation="4.10", when=(steel, bent, plastic, ~section_modelled))
def bending(kappa_1: float, kappa_2: float, k_y_theta: float, m_y: float, m_z: float) -> float:
    """The resistance is divided by κ1·κ2, but never exceeds that at 20 °C. Two moments add linearly."""
    return max(kappa_1 * kappa_2, k_y_theta) * m_y + m_z


@check(EN1993_1_2, "4.2.3.4", equation="4.18", when=(steel, bent, ~plastic))
def bending__elastic(kappa_1: float, kappa_2: float, k_y_theta: float, m_y: float, m_z: float) -> float:
    """The resistance is divided by κ1·κ2, but never exceeds that at 20 °C. Two moments add linearly."""
    return max(kappa_1 * kappa_2, k_y_theta) * m_y + m_z


@check(EN1993_1_1, "6.2.1", when=(steel, pulled, bent, ~section_modelled))
def bending_and_tension(tension: float, m_y: float, m_z: float) -> float:
    """EN 1993-1-2 has no rule for this; the linear sum is safe for any section."""
    return tension + m_y + m_z


@check(EN1993_1_2, "4.2.3.3", when=(*may_buckle_laterally, plastic))
def lateral_buckling(M_y_fi: float, M_b_fi_Rd: float, m_z: float) -> float:
    """Tension, which would help, is left out."""
    return abs(M_y_fi) / M_b_fi_Rd + m_z


@check(EN1993_1_2, "4.2.3.4", when=(*may_buckle_laterally, ~plastic))
def lateral_buckling__elastic(M_y_fi: float, M_b_fi_Rd: float, m_z: float) -> float:
    """Tension, which would help, is left out."""
    return abs(M_y_fi) / M_b_fi_Rd + m_z


@rule(EN1993_1_2, "4.2.3.3", equation="4.11", when=plastic)
def M_b_fi_Rd(chi_LT_fi: float, W_y: float, f_y_fi: float) -> float:
    """The compression flange is taken to be as hot as the section."""
    return chi_LT_fi * W_y * f_y_fi


@rule(EN1993_1_2, "4.2.3.4", equation="4.19", when=~plastic, evidence=Evidence.UNCONFIRMED)
def M_b_fi_Rd__elastic(chi_LT_fi: float, W_y: float, f_y_fi: float) -> float:
    """The compression flange is taken to be as hot as the section."""
    return chi_LT_fi * W_y * f_y_fi


@rule(EN1993_1_2, "4.2.3.3", equation="4.12")
def chi_LT_fi(phi_LT_theta: float, lambda_LT_theta: float) -> float:
    return 1 / (phi_LT_theta + sqrt(phi_LT_theta**2 - lambda_LT_theta**2))


@rule(EN1993_1_2, "4.2.3.3", equation="4.13")
def phi_LT_theta(alpha: float, lambda_LT_theta: float) -> float:
    return 0.5 * (1 + alpha * lambda_LT_theta + lambda_LT_theta**2)


@rule(EN1993_1_2, "4.2.3.3", equation="4.15")
def lambda_LT_theta(lambda_LT: float, k_y_theta: float, k_E_theta: float) -> float:
    return lambda_LT * sqrt(k_y_theta / k_E_theta)


@rule(EN1993_1_2, "4.2.3.3(6)", equation="4.16")
def V_z_fi_Rd(A_v_z: float, f_y_fi: float) -> float:
    return A_v_z * f_y_fi / sqrt(3)


@rule(EN1993_1_2, "4.2.3.3(6)", equation="4.16", when=welded, replaces=V_z_fi_Rd)
def V_z_fi_Rd__welded(A_v_z: float, f_y_w_fi: float) -> float:
    return A_v_z * f_y_w_fi / sqrt(3)


@rule(EN1993_1_2, "4.2.3.3(6)", equation="4.16")
def V_y_fi_Rd(A_v_y: float, f_y_fi: float) -> float:
    return A_v_y * f_y_fi / sqrt(3)


@check(EN1993_1_2, "4.2.3.3(6)", when=(steel, sheared))
def shear(V_y_fi: float, V_z_fi: float, V_y_fi_Rd: float, V_z_fi_Rd: float) -> float:
    if V_y_fi == 0:
        return abs(V_z_fi) / V_z_fi_Rd
    return sqrt((V_y_fi / V_y_fi_Rd) ** 2 + (V_z_fi / V_z_fi_Rd) ** 2)
