"""Angles. The longer leg is the depth, y and z are parallel to the legs, and u and v are the principal axes."""

from math import sqrt

from fireclause.engine import declare, rule
from fireclause.numerics.section_integrals import angle_stress
from fireclause.rules.mechanics import MECHANICS, sections
from fireclause.rules.mechanics.sections import SECTION, angle

declare(
    I_u=("mm4", "second moment of area about the strong principal axis", "Trägheitsmoment um die starke Hauptachse"),
    I_v=("mm4", "second moment of area about the weak principal axis", "Trägheitsmoment um die schwache Hauptachse"),
    i_u=("mm", "radius of gyration about u", "Trägheitsradius um u"),
    i_v=("mm", "radius of gyration about v", "Trägheitsradius um v"),
    tan_alpha=("-", "slope of the principal axes against the legs", "Neigung der Hauptachsen", "tan α"),
    u_0=("mm", "shear centre from the centroid, along u", "Abstand des Schubmittelpunkts entlang u"),
    v_0=("mm", "shear centre from the centroid, along v", "Abstand des Schubmittelpunkts entlang v"),
    W_free_y=("mm3", "least section modulus under My", "kleinstes Widerstandsmoment unter My", "W_y,min"),
    W_free_z=("mm3", "least section modulus under Mz", "kleinstes Widerstandsmoment unter Mz", "W_z,min"),
)


@rule(MECHANICS, SECTION, when=angle)
def t_fl(t_w: float) -> float:
    """Both legs are equally thick."""
    return t_w


@rule(MECHANICS, SECTION, when=angle)
def I_v(I_y: float, I_z: float, I_yz: float) -> float:
    return (I_y + I_z) / 2 - sqrt((I_y - I_z) ** 2 / 4 + I_yz**2)


@rule(MECHANICS, SECTION, when=angle)
def I_u(I_y: float, I_z: float, I_v: float) -> float:
    return I_y + I_z - I_v


@rule(MECHANICS, SECTION, when=angle)
def i_u(I_u: float, A: float) -> float:
    return sqrt(I_u / A)


@rule(MECHANICS, SECTION, when=angle)
def i_v(I_v: float, A: float) -> float:
    return sqrt(I_v / A)


@rule(MECHANICS, SECTION, when=angle)
def tan_alpha(I_yz: float, I_y: float, I_v: float) -> float:
    return abs(I_yz) / (I_y - I_v)


@rule(MECHANICS, SECTION, when=angle)
def I_t(b: float, h: float, t_w: float) -> float:
    """Two plates; the root, which would add to it, is left out."""
    return (b + h - 1.63 * t_w) * t_w**3 / 3


@rule(MECHANICS, SECTION, when=angle)
def u_0(y_s: float, z_s: float, t_w: float, tan_alpha: float) -> float:
    """The shear centre lies where the middles of the legs meet."""
    return (y_s - t_w / 2 + (z_s - t_w / 2) * tan_alpha) / sqrt(1 + tan_alpha**2)


@rule(MECHANICS, SECTION, when=angle)
def v_0(y_s: float, z_s: float, t_w: float, tan_alpha: float) -> float:
    return abs(z_s - t_w / 2 - (y_s - t_w / 2) * tan_alpha) / sqrt(1 + tan_alpha**2)


@rule(MECHANICS, SECTION, when=angle, replaces=sections.W_el_y)
def W_el_y(I_y: float, h: float, z_s: float) -> float:
    """As the catalogues give it. It holds only for an angle that cannot deflect sideways."""
    return I_y / (h - z_s)


@rule(MECHANICS, SECTION, when=angle, replaces=sections.W_el_z)
def W_el_z(I_z: float, b: float, y_s: float) -> float:
    """As the catalogues give it. It holds only for an angle that cannot deflect sideways."""
    return I_z / (b - y_s)


@rule(MECHANICS, SECTION, when=angle)
def W_free_y(b: float, h: float, t_w: float, r: float, r_toe: float, tan_alpha: float) -> float:
    """Programs mean either y or u by My, so the worse counts. The angle is free to deflect sideways."""
    about_u = sqrt(1 + tan_alpha**2) / angle_stress(b, h, t_w, r, r_toe, -tan_alpha, 1)
    return min(1 / angle_stress(b, h, t_w, r, r_toe, 0, 1), about_u)


@rule(MECHANICS, SECTION, when=angle)
def W_free_z(b: float, h: float, t_w: float, r: float, r_toe: float, tan_alpha: float) -> float:
    """Programs mean either z or v by Mz, so the worse counts. The angle is free to deflect sideways."""
    about_v = sqrt(1 + tan_alpha**2) / angle_stress(b, h, t_w, r, r_toe, 1, tan_alpha)
    return min(1 / angle_stress(b, h, t_w, r, r_toe, 1, 0), about_v)
