"""A made-up standard with one check, as a pattern for your own."""

from fireclause.engine import Evidence, Standard, check, declare
from fireclause.rules.mechanics.members import rectangular, timber
from fireclause.symbols import Text

OFFICE = Standard("Office manual", "2026", Evidence.TEXT, Text("Our design manual", "Unser Bürohandbuch"))

declare(width_left=("-", "width that must remain", "erforderliche Restbreite"))


@check(OFFICE, "3.1", when=(timber, rectangular))
def width_left(b: float, b_ef: float) -> float:
    """Half of the width must remain."""
    return 0.5 * b / b_ef
