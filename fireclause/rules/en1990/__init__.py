"""EN 1990, from secondary sources."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1990 = Standard(
    "EN 1990",
    "2002",
    Evidence.SECONDARY,
    Text("Basis of structural design", "Grundlagen der Tragwerksplanung"),
)
