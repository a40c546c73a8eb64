"""Connectors go by the shear force, so a stated one must be able to produce the stated moment."""

from fireclause.engine import Each, condition, declare, premise, rule
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.spans import SPAN

declare(
    V_least=("N", "least shear force that gives the moment", "kleinste Querkraft zu diesem Moment"),
    V_most=("N", "greatest shear force of all cases", "größte Querkraft aller Lastfälle"),
)


@condition("connectors join its parts", "Verbindungsmittel verbinden die Teile")
def with_connectors(system: str | None, joined_by: str | None) -> bool:
    return system == "composite" or joined_by is not None


@rule(MECHANICS, SPAN, over="case")
def V_least(M_y_fi: Each, L: float) -> float:
    """That of one load at midspan, less 2 % for rounding."""
    return 0.98 * 2 * max(max(M_y_fi), -min(M_y_fi)) / L


@rule(MECHANICS, SPAN, over="case")
def V_most(V_z_fi: Each) -> float:
    return max(max(V_z_fi), -min(V_z_fi))


@premise(
    MECHANICS,
    SPAN,
    "the greatest `Vz` must be at least twice the greatest `My` over the `span`",
    "das größte `Vz` muss mindestens das doppelte größte `My` geteilt durch `span` sein",
    when=with_connectors,
)
def shear_fits_the_moment(V_most: float, V_least: float) -> bool:
    return V_most >= V_least
