"""DIN 4102-4 and -22, the German rules before the Eurocodes, as publications of their time describe them."""

from fireclause.engine import Evidence, Standard, equals
from fireclause.symbols import Text

DIN4102_22 = Standard(
    "DIN 4102-22",
    "2004-11",
    Evidence.SECONDARY,
    Text("Application of DIN 4102-4 with partial factors", "Anwendungsnorm zu DIN 4102-4 mit Teilsicherheitsbeiwerten"),
)

by_din = equals("method", "din_4102", "DIN 4102 is used", "es gilt DIN 4102")

DIN4102_4 = Standard(
    "DIN 4102-4", "1994-03", Evidence.SECONDARY, Text("Classified building components", "Klassifizierte Bauteile")
)
DIN1045_1 = Standard(
    "DIN 1045-1",
    "",
    Evidence.SECONDARY,
    Text("Concrete design, as Schäfer (2005) applies it", "Betonbau, wie Schäfer (2005) ihn anwendet"),
)
