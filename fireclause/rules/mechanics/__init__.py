"""What belongs to no standard: geometry, statics, and this program's own safe assumptions."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

MECHANICS = Standard("Mechanics", "", Evidence.DERIVED, Text("Geometry and statics", "Geometrie und Statik"))
ASSUMPTION = Standard(
    "Assumption", "", Evidence.DERIVED, Text("Assumptions of this program", "Annahmen dieses Programms")
)
