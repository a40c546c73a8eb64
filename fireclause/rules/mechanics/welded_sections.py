"""Properties of I sections that are welded from three plates. The welds are left out."""

from fireclause.engine import declare, rule
from fireclause.rules.mechanics import MECHANICS, sections
from fireclause.rules.mechanics.sections import SECTION, i_section, unequal_i, welded

declare(
    b_top=("mm", "width of the top flange", "Breite des Obergurts"),
    t_top=("mm", "thickness of the top flange", "Dicke des Obergurts"),
    b_bottom=("mm", "width of the bottom flange", "Breite des Untergurts"),
    t_bottom=("mm", "thickness of the bottom flange", "Dicke des Untergurts"),
    h_w=("mm", "depth of the web between the flanges", "Steghöhe zwischen den Flanschen"),
    h_s=("mm", "distance between the middles of the flanges", "Abstand der Flanschmitten"),
    I_top=("mm4", "second moment of the top flange about z", "Trägheitsmoment des Obergurts um z"),
    I_bottom=("mm4", "second moment of the bottom flange about z", "Trägheitsmoment des Untergurts um z"),
    z_far=("mm", "distance of the farther face from the centroid", "größerer Randabstand vom Schwerpunkt", "z_max"),
    z_M=("mm", "height of the shear centre above the centroid", "Höhe des Schubmittelpunkts über dem Schwerpunkt"),
)


@rule(MECHANICS, SECTION, when=~unequal_i)
def h_w(h: float, t_fl: float | None, t_w: float) -> float:
    if t_fl is None:
        return h - 2 * t_w
    return h - 2 * t_fl


@rule(MECHANICS, SECTION, when=~unequal_i)
def z_far(h: float) -> float:
    return h / 2


@rule(MECHANICS, SECTION, when=(i_section, welded), replaces=sections.I_t__i)
def I_t(b: float, t_fl: float, h_w: float, t_w: float) -> float:
    return (2 * (b - 0.63 * t_fl) * t_fl**3 + h_w * t_w**3) / 3


# Unequal flanges


@rule(MECHANICS, SECTION, when=unequal_i)
def b(b_top: float, b_bottom: float) -> float:
    return max(b_top, b_bottom)


@rule(MECHANICS, SECTION, when=unequal_i)
def h_w__unequal(h: float, t_top: float, t_bottom: float) -> float:
    return h - t_top - t_bottom


@rule(MECHANICS, SECTION, when=unequal_i)
def h_s(h: float, t_top: float, t_bottom: float) -> float:
    return h - (t_top + t_bottom) / 2


@rule(MECHANICS, SECTION, when=unequal_i)
def A(b_top: float, t_top: float, b_bottom: float, t_bottom: float, h_w: float, t_w: float) -> float:
    return b_top * t_top + b_bottom * t_bottom + h_w * t_w


@rule(MECHANICS, SECTION, when=unequal_i)
def U(b_top: float, b_bottom: float, h: float, t_w: float) -> float:
    return 2 * (b_top + b_bottom + h - t_w)


@rule(MECHANICS, SECTION, when=unequal_i)
def z_s(t_top: float, b_bottom: float, t_bottom: float, h_w: float, t_w: float, h_s: float, A: float) -> float:
    """From the top."""
    return t_top / 2 + (h_w * t_w * (t_top + h_w) / 2 + b_bottom * t_bottom * h_s) / A


@rule(MECHANICS, SECTION, when=unequal_i)
def z_far__unequal(z_s: float, h: float) -> float:
    return max(z_s, h - z_s)


@rule(MECHANICS, SECTION, when=unequal_i)
def I_y(b_top: float, t_top: float, b_bottom: float, t_bottom: float, h: float, t_w: float, z_s: float) -> float:
    above = b_top * z_s**3 - (b_top - t_w) * (z_s - t_top) ** 3
    below = b_bottom * (h - z_s) ** 3 - (b_bottom - t_w) * (h - z_s - t_bottom) ** 3
    return (above + below) / 3


@rule(MECHANICS, SECTION, when=unequal_i)
def I_top(b_top: float, t_top: float) -> float:
    return t_top * b_top**3 / 12


@rule(MECHANICS, SECTION, when=unequal_i)
def I_bottom(b_bottom: float, t_bottom: float) -> float:
    return t_bottom * b_bottom**3 / 12


@rule(MECHANICS, SECTION, when=unequal_i)
def I_z(I_top: float, I_bottom: float, h_w: float, t_w: float) -> float:
    return I_top + I_bottom + h_w * t_w**3 / 12


@rule(MECHANICS, SECTION, when=unequal_i, replaces=sections.W_el_y)
def W_el_y(I_y: float, z_far: float) -> float:
    return I_y / z_far


@rule(MECHANICS, SECTION, when=unequal_i)
def I_t__unequal(b_top: float, t_top: float, b_bottom: float, t_bottom: float, h_w: float, t_w: float) -> float:
    return ((b_top - 0.63 * t_top) * t_top**3 + (b_bottom - 0.63 * t_bottom) * t_bottom**3 + h_w * t_w**3) / 3


@rule(MECHANICS, SECTION, when=unequal_i, replaces=sections.I_w__none)
def I_w(I_top: float, I_bottom: float, h_s: float) -> float:
    return I_top * I_bottom / (I_top + I_bottom) * h_s**2


@rule(MECHANICS, SECTION, when=unequal_i)
def z_M(z_s: float, t_top: float, h_s: float, I_top: float, I_bottom: float) -> float:
    return z_s - t_top / 2 - h_s * I_bottom / (I_top + I_bottom)
