"""6.3: stability of columns and beams. Design values enter the slenderness, so that k_fi cancels in it."""

from math import pi, sqrt

from fireclause.engine import Table, check, condition, declare, equals, premise, rule, stated
from fireclause.rules.en1995_1_1 import EN1995_1_1
from fireclause.rules.en1995_1_1.section_3 import solid
from fireclause.rules.en1995_1_2.section_4_1 import rectangle_remains
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.centroid import flexed_z
from fireclause.rules.mechanics.members import (
    bent_y,
    bent_z,
    compressed,
    rectangular,
    restrained,
    timber,
    unbraced_span,
)

declare(
    lambda_rel_y=("-", "relative slenderness about y", "bezogener Schlankheitsgrad um y"),
    lambda_rel_z=("-", "relative slenderness about z", "bezogener Schlankheitsgrad um z"),
    cantilever_load=("", "load on the cantilever", "Last auf dem Kragträger"),
    h_least=("mm", "least depth of the beam", "kleinste Höhe des Trägers", "h_min"),
    beta_c=("-", "factor for straightness", "Imperfektionsbeiwert"),
    k_y=("-", "auxiliary value for buckling about y", "Hilfswert für Knicken um y"),
    k_z=("-", "auxiliary value for buckling about z", "Hilfswert für Knicken um z"),
    k_c_y=("-", "buckling factor about y", "Knickbeiwert um y"),
    k_c_z=("-", "buckling factor about z", "Knickbeiwert um z"),
    buckling_y=("-", "buckling about y", "Biegeknicken um y"),
    buckling_z=("-", "buckling about z", "Biegeknicken um z"),
    sigma_m_crit=("N/mm2", "critical bending stress", "kritische Biegespannung"),
    lambda_rel_m=("-", "relative slenderness in bending", "bezogener Kippschlankheitsgrad"),
    k_crit=("-", "factor for lateral buckling", "Kippbeiwert"),
    biaxial_lateral_buckling_y=("-", "biaxial bending with lateral buckling, y", "Doppelbiegung mit Kippen, y"),
    biaxial_lateral_buckling_z=("-", "biaxial bending with lateral buckling, z", "Doppelbiegung mit Kippen, z"),
)

softwood = equals("species", "softwood", "the timber is a softwood", "es ist Nadelholz")
clamped = stated("cantilever_load", "the beam is a cantilever", "der Träger ist ein Kragträger")
of_varying_depth = stated("h_least", "the depth varies along the beam", "die Höhe ist veränderlich")

BETA_C = Table({"solid": 0.2, "glulam": 0.1, "LVL": 0.1})
TABLE_6_1 = Table({"line": 0.9, "midspan point": 0.8, "line and midspan point": 0.9, "unknown": 1.0})
TABLE_6_1_CANTILEVER = Table({"line": 0.5, "any downward": 0.8})
LOAD_HEIGHT = Table({"compression_edge": 2.0, "centroid": 0.0, "tension_edge": -0.5})


@condition("the column is slender about an axis", "die Stütze ist um eine Achse schlank")
def slender(lambda_rel_y: float, lambda_rel_z: float) -> bool:
    return lambda_rel_y > 0.3 or lambda_rel_z > 0.3


@condition("the effective section is wider than deep", "der Restquerschnitt ist breiter als hoch")
def lying_flat(b_ef: float, h_ef: float) -> bool:
    return b_ef > h_ef


@condition("the effective section is deeper than wide", "der Restquerschnitt ist höher als breit")
def upright(b_ef: float, h_ef: float) -> bool:
    """A weighted section that is square differs from a square by its rounding."""
    return h_ef > 1.001 * b_ef


@condition("lateral buckling lowers the resistance", "das Kippen mindert die Tragfähigkeit")
def near_lateral_buckling(k_crit: float) -> bool:
    return k_crit < 1


may_buckle_laterally = (timber, bent_y, rectangular, ~restrained, upright)


@rule(EN1995_1_1, "6.3.2", equation="6.21")
def lambda_rel_y(l_fi_y: float, i_y_ef: float, f_c_0_d_fi: float, E_d_fi: float) -> float:
    return l_fi_y / (pi * i_y_ef) * sqrt(f_c_0_d_fi / E_d_fi)


@rule(EN1995_1_1, "6.3.2", equation="6.22")
def lambda_rel_z(l_fi_z: float, i_z_ef: float, f_c_0_d_fi: float, E_d_fi: float) -> float:
    return l_fi_z / (pi * i_z_ef) * sqrt(f_c_0_d_fi / E_d_fi)


@check(EN1995_1_1, "6.3.2", equation="6.23", when=(timber, compressed, slender))
def buckling_y(sigma_c_0_d: float, k_c_y: float, f_c_0_d_fi: float, m_y: float, m_z: float, k_m: float) -> float:
    return sigma_c_0_d / (k_c_y * f_c_0_d_fi) + m_y + k_m * m_z


@check(EN1995_1_1, "6.3.2", equation="6.24", when=(timber, compressed, slender))
def buckling_z(sigma_c_0_d: float, k_c_z: float, f_c_0_d_fi: float, m_y: float, m_z: float, k_m: float) -> float:
    return sigma_c_0_d / (k_c_z * f_c_0_d_fi) + k_m * m_y + m_z


@rule(EN1995_1_1, "6.3.2", equation="6.25")
def k_c_y(k_y: float, lambda_rel_y: float) -> float:
    return min(1 / (k_y + sqrt(k_y**2 - lambda_rel_y**2)), 1)


@rule(EN1995_1_1, "6.3.2", equation="6.26")
def k_c_z(k_z: float, lambda_rel_z: float) -> float:
    return min(1 / (k_z + sqrt(k_z**2 - lambda_rel_z**2)), 1)


@rule(EN1995_1_1, "6.3.2", equation="6.27", when=timber)
def k_y(beta_c: float, lambda_rel_y: float) -> float:
    return 0.5 * (1 + beta_c * (lambda_rel_y - 0.3) + lambda_rel_y**2)


@rule(EN1995_1_1, "6.3.2", equation="6.28", when=timber)
def k_z(beta_c: float, lambda_rel_z: float) -> float:
    return 0.5 * (1 + beta_c * (lambda_rel_z - 0.3) + lambda_rel_z**2)


@rule(EN1995_1_1, "6.3.2", equation="6.29")
def beta_c(product: str) -> float:
    return BETA_C[product]


@rule(EN1995_1_1, "6.3.3", when=(timber, unbraced_span))
def l_ef(diagram: str, L: float, load_position: str, h: float) -> float:
    """Table 6.1, with the load height, which cannot help an unknown diagram. The supports must prevent twisting."""
    if diagram == "unknown":
        return L + max(LOAD_HEIGHT[load_position], 0) * h
    return TABLE_6_1[diagram] * L + LOAD_HEIGHT[load_position] * h


@rule(EN1995_1_1, "6.3.3", when=(timber, unbraced_span, clamped), replaces=l_ef)
def l_ef__cantilever(cantilever_load: str, L_cantilever: float, load_position: str, h: float) -> float:
    """Table 6.1. Only a load at the centroid goes without the load height, since the top edge is the pulled one."""
    if load_position == "centroid":
        return TABLE_6_1_CANTILEVER[cantilever_load] * L_cantilever
    return TABLE_6_1_CANTILEVER[cantilever_load] * L_cantilever + 2 * h


@rule(ASSUMPTION, "varying depth", when=(timber, unbraced_span, of_varying_depth), replaces=l_ef)
def l_ef__varying(L: float, load_position: str, h: float, h_ef: float, h_least: float) -> float:
    """As under a uniform moment, and as if the whole beam twisted as easily as its shallowest section."""
    return (L + max(LOAD_HEIGHT[load_position], 0) * h) * sqrt(h_ef / (h_ef - h + h_least))


@rule(EN1995_1_1, "6.3.3", equation="6.30")
def lambda_rel_m(k_h: float, f_m_d_fi: float, sigma_m_crit: float) -> float:
    return sqrt(k_h * f_m_d_fi / sigma_m_crit)


@rule(EN1995_1_1, "6.3.3", equation="6.31")
def sigma_m_crit(E_d_fi: float, I_z_ef: float, G_d_fi: float, I_tor_ef: float, l_ef: float, W_y_ef: float) -> float:
    return pi * sqrt(E_d_fi * I_z_ef * G_d_fi * I_tor_ef) / (l_ef * W_y_ef)


@rule(EN1995_1_1, "6.3.3", equation="6.32", when=(solid, softwood), replaces=sigma_m_crit, valid=rectangle_remains)
def sigma_m_crit__solid_softwood(b_ef: float, h_ef: float, E_d_fi: float, l_ef: float) -> float:
    return 0.78 * b_ef**2 * E_d_fi / (h_ef * l_ef)


@check(EN1995_1_1, "6.3.3", equation="6.33", when=may_buckle_laterally)
def lateral_buckling(m_y: float, k_crit: float) -> float:
    """Also where an axial force acts, since (6.35) alone can be the milder check."""
    return m_y / k_crit


@rule(EN1995_1_1, "6.3.3", equation="6.34")
def k_crit(lambda_rel_m: float) -> float:
    if lambda_rel_m <= 0.75:
        return 1
    if lambda_rel_m <= 1.4:
        return 1.56 - 0.75 * lambda_rel_m
    return 1 / lambda_rel_m**2


@check(EN1995_1_1, "6.3.3", equation="6.35", when=(*may_buckle_laterally, compressed))
def lateral_buckling_and_compression(
    m_y: float, k_crit: float, sigma_c_0_d: float, k_c_z: float, f_c_0_d_fi: float
) -> float:
    return (m_y / k_crit) ** 2 + sigma_c_0_d / (k_c_z * f_c_0_d_fi)


_BIAXIAL = (*may_buckle_laterally, flexed_z, near_lateral_buckling)


@check(ASSUMPTION, "biaxial bending", when=_BIAXIAL)
def biaxial_lateral_buckling_y(m_y: float, k_crit: float, m_z: float) -> float:
    """(6.33) of EN 1995-1-1 knows no moment about z, so it is added."""
    return m_y / k_crit + m_z


@check(ASSUMPTION, "biaxial bending", when=(*_BIAXIAL, compressed))
def biaxial_lateral_buckling_z(
    m_y: float, k_crit: float, sigma_c_0_d: float, k_c_z: float, f_c_0_d_fi: float, m_z: float
) -> float:
    """(6.35) of EN 1995-1-1 knows no moment about z, so it is added."""
    return (m_y / k_crit) ** 2 + sigma_c_0_d / (k_c_z * f_c_0_d_fi) + m_z


@premise(
    EN1995_1_1,
    "6.3.3",
    "a section bent about z as its strong axis must be too stocky to buckle laterally; else swap its width and depth",
    "ein um z als starke Achse gebogener Querschnitt darf nicht kippgefährdet sein; sonst Breite und Höhe tauschen",
    when=(timber, bent_z, rectangular, ~restrained, lying_flat),
)
def stocky_about_z(b_ef: float, h_ef: float, E_d_fi: float, l_ef: float, f_m_d_fi: float) -> bool:
    """(6.30) and (6.32) with the axes swapped."""
    return f_m_d_fi * b_ef * l_ef <= 0.75**2 * 0.78 * h_ef**2 * E_d_fi
