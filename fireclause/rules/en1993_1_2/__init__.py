"""EN 1993-1-2, from secondary sources. Most paragraph and equation numbers could not be held against its text."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1993_1_2 = Standard(
    "EN 1993-1-2",
    "2005+AC:2009",
    Evidence.SECONDARY,
    Text("Steel structures: structural fire design", "Stahlbauten: Tragwerksbemessung für den Brandfall"),
)
