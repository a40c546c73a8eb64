"""Properties of steel sections from their nominal dimensions.

A fillet of radius r has the area 0.2146 r², its centroid 0.2234 r from its straight sides, and 0.00755 r⁴ about it.
"""

from math import pi, sqrt

from fireclause.engine import Evidence, declare, equals, rule
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import circular, rectangular

declare(
    free_to_tip=("", "the section can buckle sideways", "der Querschnitt ist kippgefährdet"),
    h_I=("mm", "depth of the I section before halving", "Höhe des I-Profils vor dem Halbieren"),
    t_w=("mm", "thickness of the web or wall", "Steg- oder Wanddicke"),
    t_fl=("mm", "thickness of the flange", "Flanschdicke", "t_f"),
    r=("mm", "root radius", "Ausrundungsradius"),
    fabrication=("", "how the section is made", "Herstellung des Querschnitts"),
    r_o=("mm", "outer corner radius of a hollow section", "äußerer Eckradius des Hohlprofils"),
    z_s=("mm", "centroid from the outer face of the flange", "Schwerpunktabstand von der Flanschaußenseite"),
    A=("mm2", "area of the section", "Querschnittsfläche"),
    U=("mm", "outer perimeter", "äußerer Umfang"),
    I_y=("mm4", "second moment of area about y", "Flächenträgheitsmoment um y"),
    I_z=("mm4", "second moment of area about z", "Flächenträgheitsmoment um z"),
    I_t=("mm4", "torsion constant", "Torsionsträgheitsmoment"),
    I_w=("mm6", "warping constant", "Wölbwiderstand"),
    i_y=("mm", "radius of gyration about y", "Trägheitsradius um y"),
    i_z=("mm", "radius of gyration about z", "Trägheitsradius um z"),
    W_el_y=("mm3", "elastic section modulus about y", "elastisches Widerstandsmoment um y"),
    W_el_z=("mm3", "elastic section modulus about z", "elastisches Widerstandsmoment um z"),
    W_pl_y=("mm3", "plastic section modulus about y", "plastisches Widerstandsmoment um y"),
    W_pl_z=("mm3", "plastic section modulus about z", "plastisches Widerstandsmoment um z"),
)

i_section = equals("shape", "I", "the section is an I", "der Querschnitt ist ein I-Profil")
tee = equals("shape", "tee", "the section is a halved I", "der Querschnitt ist ein halbiertes I-Profil")
tube = equals("shape", "CHS", "the section is a round tube", "der Querschnitt ist ein Kreishohlprofil")
box = equals("shape", "RHS", "the section is a rectangular tube", "der Querschnitt ist ein Rechteckhohlprofil")
round_outline = equals("shape", ("round", "CHS"), "the section is round", "der Querschnitt ist rund")
channel = equals("shape", "channel", "the section is a channel", "der Querschnitt ist ein U-Profil")
angle = equals("shape", "angle", "the section is an angle", "der Querschnitt ist ein Winkel")
unequal_i = equals("shape", "unequal_I", "the section has unequal flanges", "der Querschnitt hat ungleiche Flansche")
welded = equals("fabrication", "welded", "the section is welded from plates", "der Querschnitt ist geschweißt")
prone_to_lateral_buckling = equals(
    "free_to_tip", True, "the section can buckle sideways", "der Querschnitt ist kippgefährdet"
)

SECTION = "section properties"


@rule(MECHANICS, "lateral buckling")
def free_to_tip(shape: str, b: float | None, h: float | None) -> bool:
    """Round and square sections are equally stiff about every axis."""
    return shape not in ("round", "CHS") and not (shape in ("RHS", "rect") and b == h)


# Rolled I sections


@rule(MECHANICS, SECTION, when=i_section)
def A__i(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    return 2 * b * t_fl + (h - 2 * t_fl) * t_w + (4 - pi) * r**2


@rule(MECHANICS, SECTION, when=i_section)
def U__i(b: float, h: float, t_w: float, r: float) -> float:
    return 4 * b + 2 * h - 2 * t_w - (8 - 2 * pi) * r


@rule(MECHANICS, SECTION, when=i_section)
def I_y__i(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    h_w = h - 2 * t_fl
    return (b * h**3 - (b - t_w) * h_w**3) / 12 + 0.03 * r**4 + 0.2146 * r**2 * (h_w - 0.4468 * r) ** 2


@rule(MECHANICS, SECTION, when=i_section)
def I_z__i(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    return (2 * t_fl * b**3 + (h - 2 * t_fl) * t_w**3) / 12 + 0.03 * r**4 + 0.2146 * r**2 * (t_w + 0.4468 * r) ** 2


@rule(MECHANICS, SECTION, when=i_section)
def W_pl_y__i(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    return t_w * h**2 / 4 + (b - t_w) * (h - t_fl) * t_fl + 0.4292 * r**2 * (h - 2 * t_fl - 0.4468 * r)


@rule(MECHANICS, SECTION, when=i_section)
def W_pl_z__i(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    return t_fl * b**2 / 2 + (h - 2 * t_fl) * t_w**2 / 4 + 0.4292 * r**2 * (t_w + 0.4468 * r)


@rule(MECHANICS, SECTION, when=i_section, evidence=Evidence.SECONDARY)
def I_t__i(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    """The approximation behind the makers' catalogues: three plates and two junctions."""
    circle = ((r + t_w / 2) ** 2 + (r + t_fl) ** 2 - r**2) / (2 * r + t_fl)
    junctions = 2 * t_w / t_fl * (0.145 + 0.1 * r / t_fl) * circle**4
    return 2 * (b - 0.63 * t_fl) * t_fl**3 / 3 + (h - 2 * t_fl) * t_w**3 / 3 + junctions


@rule(MECHANICS, SECTION, when=i_section)
def I_w__i(b: float, h: float, t_fl: float) -> float:
    return t_fl * b**3 * (h - t_fl) ** 2 / 24


@rule(MECHANICS, SECTION, when=~i_section)
def I_w__none() -> float:
    """Warping adds little to other sections, and is left out."""
    return 0


# Halved I sections


@rule(MECHANICS, SECTION, when=tee)
def h__tee(h_I: float) -> float:
    return h_I / 2


@rule(MECHANICS, SECTION, when=tee)
def A__tee(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    return b * t_fl + (h - t_fl) * t_w + (2 - pi / 2) * r**2


@rule(MECHANICS, SECTION, when=tee)
def U__tee(b: float, h: float, r: float) -> float:
    return 2 * b + 2 * h - (4 - pi) * r


@rule(MECHANICS, SECTION, when=tee)
def z_s(b: float, h: float, t_w: float, t_fl: float, r: float, A: float) -> float:
    return ((b - t_w) * t_fl**2 / 2 + t_w * h**2 / 2 + 0.4292 * r**2 * (t_fl + 0.2234 * r)) / A


@rule(MECHANICS, SECTION, when=tee)
def I_y__tee(b: float, h: float, t_w: float, t_fl: float, r: float, A: float, z_s: float) -> float:
    fillets = 0.015 * r**4 + 0.4292 * r**2 * (t_fl + 0.2234 * r) ** 2
    return ((b - t_w) * t_fl**3 + t_w * h**3) / 3 + fillets - A * z_s**2


@rule(MECHANICS, SECTION, when=tee)
def I_z__tee(b: float, h: float, t_w: float, t_fl: float, r: float) -> float:
    return (t_fl * b**3 + (h - t_fl) * t_w**3) / 12 + 0.015 * r**4 + 0.1073 * r**2 * (t_w + 0.4468 * r) ** 2


@rule(MECHANICS, SECTION, when=tee)
def I_t__tee(b: float, h: float, t_w: float, t_fl: float) -> float:
    """Two plates; the junction, which would add to it, is left out."""
    return ((b - 0.63 * t_fl) * t_fl**3 + (h - t_fl) * t_w**3) / 3


@rule(MECHANICS, SECTION, when=tee)
def W_el_y__tee(I_y: float, h: float, z_s: float) -> float:
    """At the tip of the stem."""
    return I_y / (h - z_s)


# Rectangular and square hollow sections


@rule(MECHANICS, SECTION, when=box, evidence=Evidence.SECONDARY)
def r_o(t_w: float) -> float:
    """The section is taken as hot-finished (EN 10210), with an inner corner radius equal to the wall."""
    return 1.5 * t_w


@rule(MECHANICS, SECTION, when=box)
def A__box(b: float, h: float, t_w: float, r_o: float) -> float:
    return 2 * t_w * (b + h - 2 * t_w) - (4 - pi) * (r_o**2 - t_w**2)


@rule(MECHANICS, SECTION, when=box)
def U__box(b: float, h: float, r_o: float) -> float:
    return 2 * (b + h) - (8 - 2 * pi) * r_o


@rule(MECHANICS, SECTION, when=box)
def I_y__box(b: float, h: float, t_w: float, r_o: float) -> float:
    corners = 0.2146 * (r_o**2 * (h - 0.4468 * r_o) ** 2 - t_w**2 * (h - 2.4468 * t_w) ** 2) + 0.03 * (r_o**4 - t_w**4)
    return (b * h**3 - (b - 2 * t_w) * (h - 2 * t_w) ** 3) / 12 - corners


@rule(MECHANICS, SECTION, when=box)
def I_z__box(b: float, h: float, t_w: float, r_o: float) -> float:
    corners = 0.2146 * (r_o**2 * (b - 0.4468 * r_o) ** 2 - t_w**2 * (b - 2.4468 * t_w) ** 2) + 0.03 * (r_o**4 - t_w**4)
    return (h * b**3 - (h - 2 * t_w) * (b - 2 * t_w) ** 3) / 12 - corners


@rule(MECHANICS, SECTION, when=box)
def W_pl_y__box(b: float, h: float, t_w: float, r_o: float) -> float:
    corners = 0.4292 * (r_o**2 * (h - 0.4468 * r_o) - t_w**2 * (h - 2.4468 * t_w))
    return (b * h**2 - (b - 2 * t_w) * (h - 2 * t_w) ** 2) / 4 - corners


@rule(MECHANICS, SECTION, when=box)
def W_pl_z__box(b: float, h: float, t_w: float, r_o: float) -> float:
    corners = 0.4292 * (r_o**2 * (b - 0.4468 * r_o) - t_w**2 * (b - 2.4468 * t_w))
    return (h * b**2 - (h - 2 * t_w) * (b - 2 * t_w) ** 2) / 4 - corners


@rule(MECHANICS, SECTION, when=box)
def I_t__box(b: float, h: float, t_w: float) -> float:
    """Bredt's formula for a thin wall with sharp corners."""
    return 2 * t_w * (b - t_w) ** 2 * (h - t_w) ** 2 / (b + h - 2 * t_w)


# Round tubes and bars


@rule(MECHANICS, SECTION, when=tube)
def A__tube(d: float, t_w: float) -> float:
    return pi * (d - t_w) * t_w


@rule(MECHANICS, SECTION, when=tube)
def I_y__tube(d: float, t_w: float) -> float:
    return pi * (d**4 - (d - 2 * t_w) ** 4) / 64


@rule(MECHANICS, SECTION, when=tube)
def W_pl_y__tube(d: float, t_w: float) -> float:
    return (d**3 - (d - 2 * t_w) ** 3) / 6


@rule(MECHANICS, SECTION, when=circular)
def A__round(d: float) -> float:
    return pi * d**2 / 4


@rule(MECHANICS, SECTION, when=circular)
def I_y__round(d: float) -> float:
    return pi * d**4 / 64


@rule(MECHANICS, SECTION, when=circular)
def W_pl_y__round(d: float) -> float:
    return d**3 / 6


@rule(MECHANICS, SECTION, when=round_outline)
def U__round(d: float) -> float:
    return pi * d


@rule(MECHANICS, SECTION, when=round_outline)
def I_z__round(I_y: float) -> float:
    return I_y


@rule(MECHANICS, SECTION, when=round_outline)
def W_el_y__round(I_y: float, d: float) -> float:
    return 2 * I_y / d


@rule(MECHANICS, SECTION, when=round_outline)
def W_el_z__round(W_el_y: float) -> float:
    return W_el_y


@rule(MECHANICS, SECTION, when=round_outline)
def W_pl_z__round(W_pl_y: float) -> float:
    return W_pl_y


# Solid rectangles


@rule(MECHANICS, SECTION, when=rectangular)
def A__rect(b: float, h: float) -> float:
    return b * h


@rule(MECHANICS, SECTION, when=rectangular)
def U__rect(b: float, h: float) -> float:
    return 2 * (b + h)


@rule(MECHANICS, SECTION, when=rectangular)
def I_y__rect(b: float, h: float) -> float:
    return b * h**3 / 12


@rule(MECHANICS, SECTION, when=rectangular)
def I_z__rect(b: float, h: float) -> float:
    return h * b**3 / 12


@rule(MECHANICS, SECTION, when=rectangular)
def W_pl_y__rect(b: float, h: float) -> float:
    return b * h**2 / 4


@rule(MECHANICS, SECTION, when=rectangular)
def W_pl_z__rect(b: float, h: float) -> float:
    return h * b**2 / 4


@rule(MECHANICS, SECTION, when=rectangular)
def I_t__rect(b: float, h: float) -> float:
    if b <= h:
        return h * b**3 / 3 * (1 - 0.63 * b / h)
    return b * h**3 / 3 * (1 - 0.63 * h / b)


# Any section


@rule(MECHANICS, SECTION, when=(~round_outline, ~tee))
def W_el_y(I_y: float, h: float) -> float:
    return 2 * I_y / h


@rule(MECHANICS, SECTION, when=~round_outline)
def W_el_z(I_z: float, b: float) -> float:
    return 2 * I_z / b


@rule(MECHANICS, SECTION)
def i_y(I_y: float, A: float) -> float:
    return sqrt(I_y / A)


@rule(MECHANICS, SECTION)
def i_z(I_z: float, A: float) -> float:
    return sqrt(I_z / A)
