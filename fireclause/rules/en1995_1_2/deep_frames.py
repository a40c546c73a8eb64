"""Studs and joists that are deeper than those of Tables C.2 and C.4, as long as they do not char."""

from fireclause.engine import condition, rule
from fireclause.rules.en1995_1_2 import annex_c
from fireclause.rules.en1995_1_2.annex_c import A_0_COMPRESSION, A_0_TENSION, B_0_ACROSS, B_0_IN_PLANE, filled
from fireclause.rules.en1995_1_2.section_5 import both_sides
from fireclause.rules.mechanics import ASSUMPTION

DEEP = "deep timber behind its lining"


@condition("the timber is deeper than 195 mm and does not char", "das Holz ist höher als 195 mm und verkohlt nicht")
def deep_and_whole(h: float, d_char: float) -> bool:
    return h > 195 and d_char == 0


sheltered = (filled, ~both_sides, deep_and_whole)


@rule(ASSUMPTION, DEEP, when=sheltered, replaces=annex_c.k_mod_m_fi, empirical=True)
def k_mod_m_fi(assembly: str, M_y_fi: float, h: float) -> float:
    """The factors of Table C.2 rise with the depth, so its last row is safe."""
    if assembly == "floor" and M_y_fi > 0:
        return A_0_TENSION(min(h, 220))
    return A_0_COMPRESSION(min(h, 220))


@rule(ASSUMPTION, DEEP, when=sheltered, replaces=annex_c.k_mod_c_fi, empirical=True)
def k_mod_c_fi(h: float) -> float:
    """The last row of Table C.2 at most."""
    return A_0_COMPRESSION(min(h, 220))


@rule(ASSUMPTION, DEEP, when=sheltered, replaces=annex_c.k_mod_E_fi, empirical=True)
def k_mod_E_fi() -> float:
    """The last row of Table C.4."""
    return B_0_ACROSS(195)


@rule(ASSUMPTION, DEEP, when=sheltered, replaces=annex_c.k_mod_E_z_fi, empirical=True)
def k_mod_E_z_fi() -> float:
    """The last row of Table C.4."""
    return B_0_IN_PLANE(195)
