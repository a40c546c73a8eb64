"""6.3.4: what the guide adds where EN 1995-1-2 is silent."""

from fireclause.engine import advice, condition, declare, premise, to_confirm
from fireclause.rules.en1995_1_1.annex_b import jointed
from fireclause.rules.en1995_1_1.section_6_3 import of_varying_depth
from fireclause.rules.en1995_1_1.section_6_4 import shaped
from fireclause.rules.en1995_1_2.section_4_3 import sharp_corners
from fireclause.rules.mechanics.centroid import flexed
from fireclause.rules.mechanics.members import rectangular, timber
from fireclause.rules.timber_guide import GUIDE

declare(combined_glulam=("-", "bending of combined glulam, at 95 %", "Biegung kombinierten Brettschichtholzes, 95 %"))

_METHOD = (
    "the reduced cross-section method must be used",
    "es muss die Methode mit reduziertem Querschnitt gelten",
)


@condition("the glulam is combined, and up to 600 mm deep", "das Brettschichtholz ist kombiniert und bis 600 mm hoch")
def shallow_and_combined(layup: str | None, h: float) -> bool:
    return layup == "combined" and h <= 600


@advice(GUIDE, "6.3.4.2", when=(timber, rectangular, shallow_and_combined, flexed))
def combined_glulam(bending: float, lateral_buckling: float | None) -> float:
    """The fire takes the strong outer laminations first."""
    if lateral_buckling is None:
        return bending / 0.95
    return max(bending, lateral_buckling) / 0.95


@premise(GUIDE, "6.3.4.4", *_METHOD, when=(timber, shaped), valid=sharp_corners)
def shaped_on_reduced_section(method: str) -> bool:
    return method in ("reduced_section", "din_4102")


@premise(GUIDE, "6.3.4.5", *_METHOD, when=(timber, jointed))
def jointed_on_reduced_section(method: str) -> bool:
    return method == "reduced_section"


to_confirm(
    GUIDE,
    "6.3.4.4",
    "The other sections of this beam that may govern are checked as members of their own.",
    "Die übrigen maßgebenden Querschnitte dieses Trägers sind als eigene Bauteile nachgewiesen.",
    when=(timber, shaped, ~of_varying_depth),
)
