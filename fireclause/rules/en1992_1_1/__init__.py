"""EN 1992-1-1, from secondary sources."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1992_1_1 = Standard(
    "EN 1992-1-1",
    "2004",
    Evidence.SECONDARY,
    Text("Concrete structures: general rules", "Betonbauten: Allgemeine Regeln"),
)
