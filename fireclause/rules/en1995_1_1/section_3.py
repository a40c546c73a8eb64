"""Section 3: the size factor, and the shear modulus where a class gives none."""

from math import pow

from fireclause.engine import condition, declare, default, equals, rule, stated
from fireclause.rules.data.timber import BEECH_LVL
from fireclause.rules.en1995_1_1 import EN1995_1_1
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.frames import in_frame
from fireclause.rules.mechanics.members import rectangular

declare(
    size_factor=("", "the size factor is asked for", "der Höhenbeiwert ist verlangt"),
    k_h=("-", "size factor in bending about y", "Höhenbeiwert für Biegung um y"),
    k_h_t=("-", "size factor in tension", "Höhenbeiwert für Zug"),
    k_h_z=("-", "size factor in bending about z", "Höhenbeiwert für Biegung um z"),
)

solid = equals("product", "solid", "the timber is solid", "es ist Vollholz")
glulam = equals("product", "glulam", "the timber is glued laminated", "es ist Brettschichtholz")
veneer = equals("product", "LVL", "the timber is laminated veneer lumber", "es ist Furnierschichtholz")


@condition("the section is deeper than 300 mm", "der Querschnitt ist höher als 300 mm")
def deep(h: float) -> bool:
    return h > 300


@condition("the section is wider than 300 mm", "der Querschnitt ist breiter als 300 mm")
def wide(b: float) -> bool:
    return b > 300


@condition("the size factor is asked for and holds", "der Höhenbeiwert ist verlangt und anwendbar")
def sized(size_factor: bool | None, product: str, rho_k: float) -> bool:
    return size_factor is True and (product == "glulam" or (product == "solid" and rho_k <= 700))


@default(ASSUMPTION, "size factor")
def k_h() -> float:
    """The size factor could only help, and is left out unless `size_factor: yes` asks for it."""
    return 1


@default(ASSUMPTION, "size factor")
def k_h_t() -> float:
    """The size factor could only help, and is left out unless `size_factor: yes` asks for it."""
    return 1


@rule(EN1995_1_1, "3.2", when=(sized, rectangular, solid), replaces=k_h, empirical=True)
def k_h__solid(h: float) -> float:
    """From the size before the fire."""
    return max(min(pow(150 / h, 0.2), 1.3), 1)


@rule(EN1995_1_1, "3.2", when=(sized, rectangular, solid), replaces=k_h_t, empirical=True)
def k_h_t__solid(b: float, h: float) -> float:
    """From the size before the fire."""
    return max(min(pow(150 / max(b, h), 0.2), 1.3), 1)


@rule(EN1995_1_1, "3.3", when=(sized, rectangular, glulam), replaces=k_h, empirical=True)
def k_h__glulam(h: float) -> float:
    """From the size before the fire."""
    return max(min(pow(600 / h, 0.1), 1.1), 1)


@rule(EN1995_1_1, "3.3", when=(sized, rectangular, glulam), replaces=k_h_t, empirical=True)
def k_h_t__glulam(b: float, h: float) -> float:
    """From the size before the fire."""
    return max(min(pow(600 / max(b, h), 0.1), 1.1), 1)


@rule(EN1995_1_1, "3.4", when=(veneer, rectangular, deep), replaces=k_h, empirical=True)
def k_h__veneer(h: float, s_size: float) -> float:
    """Deep LVL is weaker, so this holds whether or not it is asked for. From the size before the fire."""
    return pow(300 / h, s_size)


@rule(EN1995_1_1, "3.4", when=(veneer, wide), empirical=True)
def k_h_z(b: float, s_size: float) -> float:
    return pow(300 / b, s_size)


@default(ASSUMPTION, "size factor", when=(veneer, ~wide))
def k_h_z__narrow() -> float:
    """What narrow LVL gains is left out."""
    return 1


@rule(EN1995_1_1, "3.4", when=(veneer, ~in_frame), replaces=k_h_t, empirical=True)
def k_h_t__veneer(L: float, s_size: float) -> float:
    """Long LVL is weaker in tension. What short LVL gains is left out."""
    return min(pow(3000 / L, s_size / 2), 1)


@rule(EN1995_1_1, "3.4", when=(veneer, in_frame), replaces=k_h_t, empirical=True)
def k_h_t__veneer_in_frame(L_bar: float, s_size: float) -> float:
    """Long LVL is weaker in tension. What short LVL gains is left out."""
    return min(pow(3000 / L_bar, s_size / 2), 1)


weakens_with_size = stated("h_size", "its approval has size factors", "die Zulassung nennt Größenbeiwerte")


@rule(
    BEECH_LVL,
    "size factors",
    when=(veneer, weakens_with_size, rectangular),
    replaces=(k_h_t, k_h_t__veneer, k_h_t__veneer_in_frame),
)
def k_h_t__beech(h_size: float, b: float, h: float) -> float:
    """What a small section gains is left out."""
    return min(pow(h_size / max(b, h), 0.1), 1)


@default(ASSUMPTION, "shear modulus")
def G_0_05(G_mean: float) -> float:
    """EN 338 gives no 5 % fractile of the shear modulus. This is the share that the German annex takes."""
    return 2 / 3 * G_mean
