"""EN 1995-1-2 with AC:2009, from the text of DIN EN 1995-1-2:2010-12."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1995_1_2 = Standard(
    "EN 1995-1-2",
    "2004",
    Evidence.TEXT,
    Text("Timber structures: structural fire design", "Holzbauten: Tragwerksbemessung für den Brandfall"),
)
