"""What the Dutch annex to EN 1992-1-2 changes."""

from fireclause.engine import Evidence, Standard, condition, rule
from fireclause.rules.en1992_1_2 import EN1992_1_2, section_5_3
from fireclause.symbols import Text

NA = Standard(
    "NEN-EN 1992-1-2/NB",
    "",
    Evidence.SECONDARY,
    Text("Dutch annex to EN 1992-1-2", "Niederländischer Anhang zu EN 1992-1-2"),
    annex="NL",
    supplements=EN1992_1_2,
)


@condition("the column is at least 300 mm wide", "die Stütze ist mindestens 300 mm breit")
def wide(b_least: float) -> bool:
    return b_least >= 300


@rule(NA, "to 5.3.2", when=wide, replaces=section_5_3.general_e_max)
def e_max_ratio() -> float:
    return 0.4
