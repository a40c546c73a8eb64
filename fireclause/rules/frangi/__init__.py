"""A. Frangi, Brandverhalten von Holz-Beton-Verbunddecken. A research method, and no clause of a Eurocode."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

FRANGI = Standard(
    "Frangi",
    "2001",
    Evidence.TEXT,
    Text(
        "ETH IBK report 269 on timber-concrete floors in fire; no standard",
        "ETH-IBK-Bericht 269, Holz-Beton-Verbunddecken im Brand; keine Norm",
    ),
)
