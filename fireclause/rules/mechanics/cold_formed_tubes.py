"""Square and rectangular tubes that are formed cold. Their corners are rounder, so they have less steel."""

from math import pi

from fireclause.engine import Evidence, Standard, declare, equals, rule, stated, to_confirm
from fireclause.rules.en1993_1_2 import EN1993_1_2
from fireclause.rules.mechanics import MECHANICS, sections
from fireclause.rules.mechanics.members import steel
from fireclause.rules.mechanics.sections import SECTION, box
from fireclause.symbols import Text

EN10219 = Standard(
    "EN 10219-2", "2006", Evidence.SECONDARY, Text("Cold formed hollow sections", "Kaltgefertigte Hohlprofile")
)

declare(
    forming=("", "how the tube is formed", "Fertigung des Hohlprofils"),
    r_i=("mm", "inner corner radius of a hollow section", "innerer Eckradius des Hohlprofils"),
)

cold = equals("forming", "cold", "the section is formed cold", "das Profil ist kaltgefertigt")
forming_known = stated("forming", "the forming is stated", "die Fertigung ist angegeben")
cold_box = (box, cold)


@rule(EN10219, "corner radii", when=cold_box, replaces=sections.r_o, empirical=True)
def r_o(t_w: float) -> float:
    if t_w <= 6:
        return 2 * t_w
    if t_w <= 10:
        return 2.5 * t_w
    return 3 * t_w


@rule(EN10219, "corner radii", when=cold_box)
def r_i(r_o: float, t_w: float) -> float:
    return r_o - t_w


@rule(MECHANICS, SECTION, when=cold_box, replaces=sections.A__box)
def A(b: float, h: float, t_w: float, r_o: float, r_i: float) -> float:
    return 2 * t_w * (b + h - 2 * t_w) - (4 - pi) * (r_o**2 - r_i**2)


@rule(MECHANICS, SECTION, when=cold_box, replaces=sections.I_y__box)
def I_y(b: float, h: float, t_w: float, r_o: float, r_i: float) -> float:
    outer = b * h**3 / 12 - 0.2146 * r_o**2 * (h - 0.4468 * r_o) ** 2 - 0.03 * r_o**4
    hole = (b - 2 * t_w) * (h - 2 * t_w) ** 3 / 12 - 0.2146 * r_i**2 * (h - 2 * t_w - 0.4468 * r_i) ** 2
    return outer - hole + 0.03 * r_i**4


@rule(MECHANICS, SECTION, when=cold_box, replaces=sections.W_pl_y__box)
def W_pl_y(b: float, h: float, t_w: float, r_o: float, r_i: float) -> float:
    outer = b * h**2 / 4 - 0.4292 * r_o**2 * (h - 0.4468 * r_o)
    return outer - (b - 2 * t_w) * (h - 2 * t_w) ** 2 / 4 + 0.4292 * r_i**2 * (h - 2 * t_w - 0.4468 * r_i)


@rule(MECHANICS, SECTION, when=cold_box, replaces=sections.I_z__box)
def I_z(b: float, h: float, t_w: float, r_o: float, r_i: float) -> float:
    outer = h * b**3 / 12 - 0.2146 * r_o**2 * (b - 0.4468 * r_o) ** 2 - 0.03 * r_o**4
    hole = (h - 2 * t_w) * (b - 2 * t_w) ** 3 / 12 - 0.2146 * r_i**2 * (b - 2 * t_w - 0.4468 * r_i) ** 2
    return outer - hole + 0.03 * r_i**4


@rule(MECHANICS, SECTION, when=cold_box, replaces=sections.W_pl_z__box)
def W_pl_z(b: float, h: float, t_w: float, r_o: float, r_i: float) -> float:
    outer = h * b**2 / 4 - 0.4292 * r_o**2 * (b - 0.4468 * r_o)
    return outer - (h - 2 * t_w) * (b - 2 * t_w) ** 2 / 4 + 0.4292 * r_i**2 * (b - 2 * t_w - 0.4468 * r_i)


to_confirm(
    EN1993_1_2,
    "2.3",
    "The tube is hot-finished. A cold-formed one has less steel, and needs `forming: cold`.",
    "Das Hohlprofil ist warmgefertigt. Ein kaltgefertigtes hat weniger Stahl und braucht `forming: cold`.",
    when=(steel, box, ~forming_known),
)
