"""What the nonlinear analysis of a frame sees of a member, so that the member's own checks leave it out."""

from fireclause.engine import declare, equals, rule, stated
from fireclause.rules.mechanics import MECHANICS

declare(
    run_ending=("", "what ended the nonlinear analysis", "Ende der nichtlinearen Berechnung"),
    section_in_model=("", "the frame's analysis covers the section", "die Stabwerksberechnung erfasst den Querschnitt"),
    buckling_in_model=("", "the frame's analysis covers all buckling", "die Stabwerksberechnung erfasst jedes Knicken"),
)

FIBRES = "fibre model"

nonlinear = equals(
    "analysis", "nonlinear", "the frame is heated to collapse", "das Stabwerk wird bis zum Versagen erwärmt"
)
modelled = stated("run_ending", "the nonlinear analysis has run", "die nichtlineare Berechnung ist erfolgt")
section_modelled = equals(
    "section_in_model",
    True,
    "the frame's analysis covers the section",
    "die Stabwerksberechnung erfasst den Querschnitt",
)
buckling_modelled = equals(
    "buckling_in_model",
    True,
    "the frame's analysis covers all buckling",
    "die Stabwerksberechnung erfasst jedes Knicken",
)


@rule(MECHANICS, FIBRES, when=modelled)
def section_in_model(shape: str, section_class: float, rho_V: float | None) -> bool:
    """Its fibres know neither local buckling nor shear, nor a force beside the centroid."""
    return shape not in ("tee", "channel", "angle") and section_class <= 2 and (rho_V is None or rho_V == 0)


@rule(MECHANICS, FIBRES, when=section_modelled)
def buckling_in_model(l_fi_z: float | None) -> bool:
    """A member that is not held about z may buckle out of the plane."""
    return l_fi_z is not None and l_fi_z == 0
