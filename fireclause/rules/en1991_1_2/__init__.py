"""EN 1991-1-2, from secondary sources. Most paragraph and equation numbers could not be held against its text."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1991_1_2 = Standard(
    "EN 1991-1-2",
    "2002",
    Evidence.SECONDARY,
    Text("Actions on structures exposed to fire", "Brandeinwirkungen auf Tragwerke"),
)
