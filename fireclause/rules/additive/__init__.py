"""The improved additive method for E and I, which is no part of EN 1995-1-2:2004."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

ADDITIVE = Standard(
    "Additive method",
    "",
    Evidence.SECONDARY,
    Text(
        "Improved additive method of Lignum 3.1, from programs that follow it and the walls of TräGuiden; no Eurocode",
        "Verbessertes Additionsverfahren nach Lignum 3.1, aus Programmen und den Wänden von TräGuiden; kein Eurocode",
    ),
)
