"""Cross-laminated timber, for which EN 1995-1-2:2004 has no method."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

HANDBOOK = Standard(
    "CLT Handbook",
    "",
    Evidence.SECONDARY,
    Text("Swedish Wood's handbook method, not part of a Eurocode", "Handbuchverfahren von Swedish Wood, kein Eurocode"),
)
