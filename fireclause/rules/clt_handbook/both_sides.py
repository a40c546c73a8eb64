"""A wall of cross-laminated timber with fire on both sides. Each case puts the char of one face on both."""

from fireclause.engine import Each, declare, rule
from fireclause.rules.clt_handbook import section
from fireclause.rules.en1995_1_2.section_5 import both_sides, solid_panel
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS

declare(z_fibre=("mm", "distance of its outer fibre from the centroid", "Abstand seiner Randfaser vom Schwerpunkt"))

BOTH = "fire on both sides"
burnt_twice = (solid_panel, both_sides)


@rule(ASSUMPTION, BOTH, when=burnt_twice, replaces=section.h_ef)
def h_ef(h: float, d_ef: float) -> float:
    """Each face loses what it would in a fire on that side alone."""
    return max(h - 2 * d_ef, 0)


@rule(ASSUMPTION, BOTH, when=burnt_twice, replaces=section.h_left, empirical=True)
def h_left(z_ply: float, h_ply: float, h: float, d_ef: float) -> float:
    """A remnant under 3 mm is left out."""
    left = min(z_ply + h_ply, h - d_ef) - max(z_ply, d_ef)
    if left < 3:
        return 0
    return left


@rule(MECHANICS, "plies", when=burnt_twice, replaces=section.z_left)
def z_left(z_ply: float, d_ef: float, h_left: float) -> float:
    return max(z_ply, d_ef) + h_left / 2


@rule(MECHANICS, "plies", when=burnt_twice)
def z_fibre(h_left: float, z_left: float, z_net: float) -> float:
    if h_left > 0:
        return abs(z_left - z_net) + h_left / 2
    return 0


@rule(MECHANICS, "plies", when=burnt_twice, replaces=section.W_y_ef, over="bearing ply")
def W_y_ef(I_net_ef: float, z_fibre: Each) -> float:
    return I_net_ef / max(z_fibre)
