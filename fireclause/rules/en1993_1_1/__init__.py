"""EN 1993-1-1, from secondary sources, as far as the fire design needs it."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1993_1_1 = Standard(
    "EN 1993-1-1",
    "2005",
    Evidence.SECONDARY,
    Text("Steel structures: general rules", "Stahlbauten: allgemeine Bemessungsregeln"),
)
