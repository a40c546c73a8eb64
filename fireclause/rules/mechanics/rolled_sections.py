"""Properties of channels, angles and I sections with tapered flanges, integrated over their outlines."""

from fireclause.engine import Evidence, declare, rule, stated
from fireclause.numerics.section_integrals import outline_integral
from fireclause.rules.mechanics import MECHANICS, sections
from fireclause.rules.mechanics.sections import SECTION, angle, channel, i_section

declare(
    r_toe=("mm", "toe radius", "Abrundungsradius der Kanten"),
    slope=("-", "slope of the flanges' inner faces", "Neigung der inneren Flanschflächen"),
    y_s=("mm", "centroid from the back of the web", "Schwerpunktabstand vom Stegrücken"),
    I_yz=("mm4", "product moment of area", "Deviationsmoment"),
    e_shear=("mm", "distance of the shear centre from the centroid", "Abstand des Schubmittelpunkts", "e_M"),
)

outlined = stated("slope", "the properties follow from the outline", "die Werte folgen aus dem Umriss")


@rule(MECHANICS, SECTION, when=outlined, replaces=sections.A__i)
def A(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("A", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=outlined, replaces=sections.U__i)
def U(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("U", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=outlined)
def y_s(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("y_s", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=angle)
def z_s(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("z_s", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=outlined, replaces=sections.I_y__i)
def I_y(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("I_y", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=outlined, replaces=sections.I_z__i)
def I_z(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("I_z", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=angle)
def I_yz(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("I_yz", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=(outlined, ~angle), replaces=sections.W_pl_y__i)
def W_pl_y(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("W_pl_y", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=(outlined, i_section), replaces=sections.W_pl_z__i)
def W_pl_z(shape: str, b: float, h: float, t_w: float, t_fl: float, r: float, r_toe: float, slope: float) -> float:
    return outline_integral("W_pl_z", shape, b, h, t_w, t_fl, r, r_toe, slope)


@rule(MECHANICS, SECTION, when=(outlined, i_section), replaces=sections.I_w__i)
def I_w__tapered(I_z: float, h: float, t_fl: float) -> float:
    return I_z * (h - t_fl) ** 2 / 4


# Channels


@rule(MECHANICS, SECTION, when=channel, replaces=sections.W_el_z)
def W_el_z__channel(I_z: float, b: float, y_s: float) -> float:
    """At the toes."""
    return I_z / (b - y_s)


@rule(MECHANICS, SECTION, when=channel)
def W_pl_z__channel(W_el_z: float) -> float:
    """No yielding is credited about this axis."""
    return W_el_z


@rule(MECHANICS, SECTION, when=channel, evidence=Evidence.SECONDARY)
def I_t__channel(b: float, h: float, t_w: float, t_fl: float) -> float:
    """Three plates; the junctions, which would add to it, are left out."""
    return (2 * (b - 0.315 * t_fl) * t_fl**3 + (h - 2 * t_fl) * t_w**3) / 3


@rule(MECHANICS, SECTION, when=channel)
def e_shear__channel(y_s: float, t_w: float, h: float, t_fl: float, A: float, I_y: float) -> float:
    """It lies behind the web."""
    return (y_s - t_w / 2) * (1 + (h - t_fl) ** 2 * A / (4 * I_y))


@rule(MECHANICS, SECTION, when=channel, replaces=sections.I_w__none)
def I_w__channel(h: float, t_fl: float, I_z: float, A: float, y_s: float, t_w: float, e_shear: float) -> float:
    arm = y_s - t_w / 2
    return (h - t_fl) ** 2 / 4 * (I_z - A * arm * (e_shear - 2 * arm))
