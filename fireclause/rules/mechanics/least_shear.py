"""Connectors go by the shear force, so a stated one must be able to produce the stated moment."""

from fireclause.engine import Each, declare, premise, rule
from fireclause.rules.en1995_1_1.annex_b import jointed
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import composite

declare(
    V_least=("N", "least shear force that gives the moment", "kleinste Querkraft zu diesem Moment"),
    V_most=("N", "greatest shear force of all cases", "größte Querkraft aller Lastfälle"),
)

SPAN = "simply supported span"
_ENOUGH = (
    "the greatest `Vz` must be at least twice the greatest `My` over the `span`",
    "das größte `Vz` muss mindestens das doppelte größte `My` geteilt durch `span` sein",
)


@rule(MECHANICS, SPAN, over="case")
def V_least(M_y_fi: Each, L: float) -> float:
    """That of one load at midspan, less 2 % for rounding."""
    return 0.98 * 2 * max(max(M_y_fi), -min(M_y_fi)) / L


@rule(MECHANICS, SPAN, over="case")
def V_most(V_z_fi: Each) -> float:
    return max(max(V_z_fi), -min(V_z_fi))


@premise(MECHANICS, SPAN, *_ENOUGH, when=composite)
def shear_fits_the_floor(V_most: float, V_least: float) -> bool:
    return V_most >= V_least


@premise(MECHANICS, SPAN, *_ENOUGH, when=jointed)
def shear_fits_the_beam(V_most: float, V_least: float) -> bool:
    return V_most >= V_least
