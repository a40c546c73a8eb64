"""A German guide to the fire design of timber. Only an extract of its chapter 6 was read, which names no author."""

from fireclause.engine import Evidence, Standard
from fireclause.symbols import Text

GUIDE = Standard(
    "Timber design guide",
    "",
    Evidence.TEXT,
    Text("A German guide to timber in fire; no standard", "Leitfaden zum Holzbau im Brandfall; keine Norm"),
)
