"""4.1: the properties of the effective section, on which the rules of EN 1995-1-1 run."""

from math import pi, sqrt

from fireclause.engine import declare, limit, rule
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics.members import circular, rectangular

declare(
    A_ef=("mm2", "area of the effective section", "Fläche des ideellen Restquerschnitts"),
    W_y_ef=("mm3", "section modulus of the effective section about y", "Widerstandsmoment des Restquerschnitts um y"),
    W_z_ef=("mm3", "section modulus of the effective section about z", "Widerstandsmoment des Restquerschnitts um z"),
    I_z_ef=(
        "mm4",
        "second moment of the effective section about z",
        "Flächenträgheitsmoment des Restquerschnitts um z",
    ),
    I_tor_ef=("mm4", "torsion constant of the effective section", "Torsionsträgheitsmoment des Restquerschnitts"),
    i_y_ef=("mm", "radius of gyration of the effective section about y", "Trägheitsradius des Restquerschnitts um y"),
    i_z_ef=("mm", "radius of gyration of the effective section about z", "Trägheitsradius des Restquerschnitts um z"),
)

_REMAINS = (
    "the section must not burn through",
    "der Querschnitt darf nicht durchbrennen",
)


@limit(EN1995_1_2, "4.1(1)", *_REMAINS, fails=True)
def rectangle_remains(b_ef: float, h_ef: float) -> bool:
    return b_ef > 0 and h_ef > 0


@limit(EN1995_1_2, "4.1(1)", *_REMAINS, fails=True)
def circle_remains(D_ef: float) -> bool:
    return D_ef > 0


@rule(EN1995_1_2, "4.1(1)", when=rectangular, valid=rectangle_remains)
def A_ef(b_ef: float, h_ef: float) -> float:
    return b_ef * h_ef


@rule(EN1995_1_2, "4.1(1)", when=rectangular, valid=rectangle_remains)
def W_y_ef(b_ef: float, h_ef: float) -> float:
    return b_ef * h_ef**2 / 6


@rule(EN1995_1_2, "4.1(1)", when=rectangular, valid=rectangle_remains)
def W_z_ef(b_ef: float, h_ef: float) -> float:
    return h_ef * b_ef**2 / 6


@rule(EN1995_1_2, "4.1(1)", when=rectangular, valid=rectangle_remains)
def I_z_ef(b_ef: float, h_ef: float) -> float:
    return h_ef * b_ef**3 / 12


@rule(EN1995_1_2, "4.1(1)", when=rectangular, valid=rectangle_remains)
def I_tor_ef(b_ef: float, h_ef: float) -> float:
    if b_ef <= h_ef:
        return h_ef * b_ef**3 / 3 * (1 - 0.63 * b_ef / h_ef)
    return b_ef * h_ef**3 / 3 * (1 - 0.63 * h_ef / b_ef)


@rule(EN1995_1_2, "4.1(1)", when=rectangular, valid=rectangle_remains)
def i_y_ef(h_ef: float) -> float:
    return h_ef / sqrt(12)


@rule(EN1995_1_2, "4.1(1)", when=rectangular, valid=rectangle_remains)
def i_z_ef(b_ef: float) -> float:
    return b_ef / sqrt(12)


@rule(EN1995_1_2, "4.1(1)", when=circular, valid=circle_remains)
def A_ef__round(D_ef: float) -> float:
    return pi * D_ef**2 / 4


@rule(EN1995_1_2, "4.1(1)", when=circular, valid=circle_remains)
def W_y_ef__round(D_ef: float) -> float:
    return pi * D_ef**3 / 32


@rule(EN1995_1_2, "4.1(1)", when=circular)
def W_z_ef__round(W_y_ef: float) -> float:
    return W_y_ef


@rule(EN1995_1_2, "4.1(1)", when=circular, valid=circle_remains)
def i_y_ef__round(D_ef: float) -> float:
    return D_ef / 4


@rule(EN1995_1_2, "4.1(1)", when=circular)
def i_z_ef__round(i_y_ef: float) -> float:
    return i_y_ef
