"""6.3: slenderness at 20 °C. The standard leaves the critical forces to elastic theory."""

from math import pi, sqrt

from fireclause.engine import Evidence, Standard, Table, declare, equals, premise, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import bent_z, restrained, steel, unbraced_span
from fireclause.rules.mechanics.sections import prone_to_lateral_buckling, tee
from fireclause.symbols import Text

declare(
    lambda_y=("-", "relative slenderness about y at 20 °C", "bezogener Schlankheitsgrad um y bei 20 °C"),
    lambda_z=("-", "relative slenderness about z at 20 °C", "bezogener Schlankheitsgrad um z bei 20 °C"),
    lambda_LT=(
        "-",
        "relative slenderness for lateral buckling at 20 °C",
        "Schlankheit für Biegedrillknicken bei 20 °C",
    ),
    i_0=("mm", "polar radius of gyration about the shear centre", "polarer Trägheitsradius um den Schubmittelpunkt"),
    lambda_T=("-", "relative slenderness for torsional buckling", "bezogener Schlankheitsgrad für Drillknicken"),
    lambda_z_F=("-", "relative slenderness for flexure alone about z", "Schlankheitsgrad für reines Biegeknicken um z"),
    C_1=("-", "factor for the moment diagram", "Beiwert für den Momentenverlauf"),
    C_2=("-", "factor for the load height", "Beiwert für die Lasthöhe"),
    z_g=("mm", "height of the load above the shear centre", "Höhe der Last über dem Schubmittelpunkt"),
    M_cr=("Nmm", "elastic critical moment", "ideales Biegedrillknickmoment"),
)

# The shear centre of these lies beside the centroid.
twists_about_y = equals("shape", ("channel", "angle"), "buckling about y twists it", "Knicken um y verdreht den Stab")
twists_about_z = equals(
    "shape", ("tee", "unequal_I", "angle"), "buckling about z twists it", "Knicken um z verdreht den Stab"
)

SN003 = Standard(
    "NCCI SN003",
    "",
    Evidence.SECONDARY,
    Text("Access Steel: elastic critical moment", "Access Steel: ideales Biegedrillknickmoment"),
)

# An unknown diagram takes the worst of each factor.
TABLE_C_1 = Table({"line": 1.127, "midspan point": 1.348, "line and midspan point": 1.127, "unknown": 1.0})
TABLE_C_2 = Table({"line": 0.454, "midspan point": 0.630, "line and midspan point": 0.630, "unknown": 0.630})
LOAD_HEIGHT = Table({"compression_edge": 0.5, "centroid": 0.0, "tension_edge": -0.5})


@rule(EN1993_1_1, "6.3.1.3", when=~twists_about_y)
def lambda_y(l_fi_y: float, i_y: float, E_a: float, f_y: float) -> float:
    return l_fi_y / (i_y * pi * sqrt(E_a / f_y))


@rule(EN1993_1_1, "6.3.1.3", when=~twists_about_z)
def lambda_z(l_fi_z: float, i_z: float, E_a: float, f_y: float) -> float:
    return l_fi_z / (i_z * pi * sqrt(E_a / f_y))


@rule(EN1993_1_1, "6.3.1.3")
def lambda_z_F(l_fi_z: float, i_z: float, E_a: float, f_y: float) -> float:
    return l_fi_z / (i_z * pi * sqrt(E_a / f_y))


@rule(MECHANICS, "torsional buckling", when=tee)
def i_0(i_y: float, i_z: float, z_s: float, t_fl: float) -> float:
    return sqrt(i_y**2 + i_z**2 + (z_s - t_fl / 2) ** 2)


@rule(MECHANICS, "torsional buckling", when=tee)
def lambda_T(A: float, f_y: float, i_0: float, G_a: float, I_t: float) -> float:
    return sqrt(A * f_y * i_0**2 / (G_a * I_t))


@rule(MECHANICS, "torsional buckling", when=tee)
def lambda_z__tee(lambda_z_F: float, lambda_T: float, i_y: float, i_z: float, i_0: float) -> float:
    """A halved I twists as it buckles about its axis of symmetry."""
    total = lambda_z_F**2 + lambda_T**2
    return sqrt((total + sqrt(total**2 - 4 * (i_y**2 + i_z**2) / i_0**2 * lambda_z_F**2 * lambda_T**2)) / 2)


@rule(EN1993_1_1, "6.3.2.2")
def lambda_LT(W_y: float, f_y: float, M_cr: float) -> float:
    return sqrt(W_y * f_y / M_cr)


@rule(MECHANICS, "critical moment", when=~unbraced_span)
def M_cr(E_a: float, I_z: float, l_ef: float, I_w: float, G_a: float, I_t: float) -> float:
    """A uniform moment between forks, the effective length apart."""
    return pi**2 * E_a * I_z / l_ef**2 * sqrt(I_w / I_z + l_ef**2 * G_a * I_t / (pi**2 * E_a * I_z))


@rule(SN003, "", when=unbraced_span)
def M_cr__span(
    C_1: float, C_2: float, z_g: float, E_a: float, I_z: float, L: float, I_w: float, G_a: float, I_t: float
) -> float:
    """The supports must prevent twisting."""
    arm = sqrt(I_w / I_z + L**2 * G_a * I_t / (pi**2 * E_a * I_z) + (C_2 * z_g) ** 2) - C_2 * z_g
    return C_1 * pi**2 * E_a * I_z / L**2 * arm


@rule(SN003, "")
def C_1(diagram: str) -> float:
    return TABLE_C_1[diagram]


@rule(SN003, "")
def C_2(diagram: str) -> float:
    return TABLE_C_2[diagram]


@rule(MECHANICS, "critical moment")
def z_g(load_position: str, h: float, diagram: str) -> float:
    """A load that hangs from the tension edge helps only where its diagram is a known one."""
    if diagram in ("line", "midspan point"):
        return LOAD_HEIGHT[load_position] * h
    return max(LOAD_HEIGHT[load_position], 0) * h


@premise(
    EN1993_1_1,
    "6.3.2",
    "a section bent about z as its strong axis must be restrained; else swap its width and depth",
    "ein um z als starke Achse gebogener Querschnitt muss gehalten sein; sonst Breite und Höhe tauschen",
    when=(steel, bent_z, prone_to_lateral_buckling, ~restrained),
)
def weak_about_z(I_y: float, I_z: float) -> bool:
    return I_z <= I_y
