"""The German annex to EN 1991-1-2. Its fire models are there under any annex. The changes of 2015 were not found."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

NA = Standard(
    "DIN EN 1991-1-2/NA",
    "2010-12",
    Evidence.SECONDARY,
    Text("German annex to EN 1991-1-2", "Nationaler Anhang zu EN 1991-1-2"),
)
