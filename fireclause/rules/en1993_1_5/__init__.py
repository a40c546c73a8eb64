"""EN 1993-1-5, from programs that follow it."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1993_1_5 = Standard(
    "EN 1993-1-5", "2006", Evidence.SECONDARY, Text("Plated structural elements", "Plattenförmige Bauteile")
)
