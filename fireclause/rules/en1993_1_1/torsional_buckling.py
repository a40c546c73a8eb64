"""Buckling of sections whose shear centre lies beside the centroid, from the theory of thin-walled bars.

The slenderness is that of the whole section, also in class 4, which is on the safe side.
"""

from math import pi, sqrt

from fireclause.engine import declare, default, rule
from fireclause.rules.en1993_1_1 import EN1993_1_1, section_6_3
from fireclause.rules.en1993_1_1.section_6_3 import twists_about_z
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import unbraced_span
from fireclause.rules.mechanics.sections import angle, channel, tee, unequal_i

declare(
    l_T=("mm", "length between the points that keep the member from twisting", "Länge zwischen den Gabellagern"),
    lambda_y_F=("-", "relative slenderness for flexure alone about y", "Schlankheitsgrad für reines Biegeknicken um y"),
    lambda_v=("-", "relative slenderness for flexure alone about v", "Schlankheitsgrad für reines Biegeknicken um v"),
    lambda_u=("-", "relative slenderness for flexure alone about u", "Schlankheitsgrad für reines Biegeknicken um u"),
    lambda_uT=("-", "relative slenderness about u, with twisting", "Schlankheitsgrad für Biegedrillknicken um u"),
    lambda_TF=("-", "relative slenderness in the angle's lowest mode", "Schlankheitsgrad der ersten Knickform"),
    z_j=("mm", "length by which unequal flanges weaken the beam", "Querschnittsstrecke aus der Unsymmetrie"),
    l_LT=("mm", "length for lateral buckling", "Länge für das Biegedrillknicken"),
    z_LT=("mm", "unfavourable lever in lateral buckling", "ungünstiger Hebelarm beim Biegedrillknicken"),
    I_weak=("mm4", "second moment of area against lateral buckling", "Trägheitsmoment gegen seitliches Ausweichen"),
)

TORSIONAL = "torsional buckling"


@default(ASSUMPTION, TORSIONAL)
def l_T(l_fi_y: float, l_fi_z: float) -> float:
    """Only a point that holds it both ways is taken to keep it from twisting."""
    return max(l_fi_y, l_fi_z)


@rule(MECHANICS, TORSIONAL, when=unequal_i)
def e_shear(z_M: float) -> float:
    return abs(z_M)


@rule(MECHANICS, TORSIONAL, when=angle)
def e_shear__angle(u_0: float, v_0: float) -> float:
    return sqrt(u_0**2 + v_0**2)


@rule(MECHANICS, TORSIONAL, when=~tee)
def i_0(i_y: float, i_z: float, e_shear: float) -> float:
    return sqrt(i_y**2 + i_z**2 + e_shear**2)


@rule(MECHANICS, TORSIONAL, when=~tee)
def lambda_T(A: float, f_y: float, i_0: float, G_a: float, I_t: float, E_a: float, I_w: float, l_T: float) -> float:
    if I_w == 0:
        return i_0 * sqrt(A * f_y / (G_a * I_t))
    return i_0 * l_T * sqrt(A * f_y / (G_a * I_t * l_T**2 + pi**2 * E_a * I_w))


@rule(EN1993_1_1, "6.3.1.3", when=channel)
def lambda_y_F(l_fi_y: float, i_y: float, E_a: float, f_y: float) -> float:
    return l_fi_y / (i_y * pi * sqrt(E_a / f_y))


@rule(MECHANICS, TORSIONAL, when=channel)
def lambda_y__channel(lambda_y_F: float, lambda_T: float, e_shear: float, i_0: float) -> float:
    """It twists as it buckles about its axis of symmetry."""
    coupling = (e_shear / i_0 * lambda_y_F * lambda_T) ** 2
    return sqrt((lambda_y_F**2 + lambda_T**2) / 2 + sqrt((lambda_y_F**2 - lambda_T**2) ** 2 / 4 + coupling))


@rule(MECHANICS, TORSIONAL, when=unequal_i)
def lambda_z__unequal(lambda_z_F: float, lambda_T: float, e_shear: float, i_0: float) -> float:
    """It twists as it buckles about its axis of symmetry."""
    coupling = (e_shear / i_0 * lambda_z_F * lambda_T) ** 2
    return sqrt((lambda_z_F**2 + lambda_T**2) / 2 + sqrt((lambda_z_F**2 - lambda_T**2) ** 2 / 4 + coupling))


@rule(EN1993_1_1, "6.3.1.3", when=angle)
def lambda_v(l_fi_y: float, l_fi_z: float, i_v: float, E_a: float, f_y: float) -> float:
    """A point that holds it along one leg alone is not credited."""
    return max(l_fi_y, l_fi_z) / (i_v * pi * sqrt(E_a / f_y))


@rule(EN1993_1_1, "6.3.1.3", when=angle)
def lambda_u(lambda_v: float, i_v: float, i_u: float) -> float:
    return lambda_v * i_v / i_u


@rule(MECHANICS, TORSIONAL, when=angle)
def lambda_uT(lambda_u: float, lambda_T: float, u_0: float, i_0: float) -> float:
    coupling = (u_0 / i_0 * lambda_u * lambda_T) ** 2
    return sqrt((lambda_u**2 + lambda_T**2) / 2 + sqrt((lambda_u**2 - lambda_T**2) ** 2 / 4 + coupling))


@rule(MECHANICS, TORSIONAL, when=angle)
def lambda_TF(lambda_v: float, lambda_uT: float, lambda_T: float, v_0: float, i_0: float) -> float:
    """Exact for equal legs, and an upper bound for unequal ones."""
    coupling = (v_0 / i_0 * lambda_v * lambda_T) ** 2
    return sqrt((lambda_v**2 + lambda_uT**2) / 2 + sqrt((lambda_v**2 - lambda_uT**2) ** 2 / 4 + coupling))


@rule(MECHANICS, TORSIONAL, when=angle)
def lambda_y__angle(lambda_TF: float) -> float:
    """An angle has one slenderness, that of its lowest mode."""
    return lambda_TF


@rule(MECHANICS, TORSIONAL, when=angle)
def lambda_z__angle(lambda_y: float) -> float:
    return lambda_y


# Lateral buckling. The moment is taken as uniform, and to compress the weaker side.

CRITICAL = "critical moment"


@rule(MECHANICS, CRITICAL, when=tee)
def z_j__tee(h: float) -> float:
    """An upper bound, which a stem without a flange reaches."""
    return h / 2


@rule(MECHANICS, CRITICAL, when=angle)
def z_j__angle(b: float, h: float) -> float:
    """An upper bound."""
    return h - b


@rule(MECHANICS, CRITICAL, when=unequal_i)
def z_j__unequal(
    z_M: float,
    z_s: float,
    h: float,
    t_w: float,
    b_top: float,
    t_top: float,
    b_bottom: float,
    t_bottom: float,
    I_top: float,
    I_bottom: float,
    I_y: float,
) -> float:
    """The shear centre, less half the integral of z (y² + z²) over I_y."""
    above = b_top * z_s**4 - (b_top - t_w) * (z_s - t_top) ** 4
    below = b_bottom * (h - z_s) ** 4 - (b_bottom - t_w) * (h - z_s - t_bottom) ** 4
    sideways = I_top * (z_s - t_top / 2) - I_bottom * (h - z_s - t_bottom / 2)
    return abs(z_M - ((above - below) / 4 + sideways) / (2 * I_y))


@rule(MECHANICS, CRITICAL, when=~angle)
def I_weak(I_z: float) -> float:
    return I_z


@rule(MECHANICS, CRITICAL, when=angle)
def I_weak__angle(I_v: float) -> float:
    return I_v


@rule(MECHANICS, CRITICAL, when=~unbraced_span)
def l_LT(l_ef: float) -> float:
    return l_ef


@rule(MECHANICS, CRITICAL, when=unbraced_span)
def l_LT__span(L: float) -> float:
    return L


@rule(MECHANICS, CRITICAL, when=~unbraced_span)
def z_LT(z_j: float) -> float:
    """The stated length includes the load height."""
    return z_j


@rule(ASSUMPTION, CRITICAL, when=unbraced_span)
def z_LT__span(z_j: float, h: float) -> float:
    """The loads may act a whole depth above the shear centre."""
    return z_j + h


@rule(MECHANICS, CRITICAL, when=twists_about_z, replaces=(section_6_3.M_cr, section_6_3.M_cr__span))
def M_cr(E_a: float, I_weak: float, l_LT: float, I_w: float, G_a: float, I_t: float, z_LT: float) -> float:
    """Between forks."""
    arm = sqrt(I_w / I_weak + l_LT**2 * G_a * I_t / (pi**2 * E_a * I_weak) + z_LT**2) - z_LT
    return pi**2 * E_a * I_weak / l_LT**2 * arm
