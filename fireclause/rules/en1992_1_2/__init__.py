"""EN 1992-1-2, from programs that follow it."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

EN1992_1_2 = Standard(
    "EN 1992-1-2",
    "2004",
    Evidence.SECONDARY,
    Text("Concrete structures: structural fire design", "Betonbauten: Tragwerksbemessung für den Brandfall"),
)
