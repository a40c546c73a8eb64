"""EN 1995-1-1 with A1:2008 and A2:2014, from secondary sources, as applied to the section that is left in a fire."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1995_1_1 = Standard(
    "EN 1995-1-1",
    "2004",
    Evidence.SECONDARY,
    Text("Timber structures: common rules", "Holzbauten: allgemeine Regeln"),
)
