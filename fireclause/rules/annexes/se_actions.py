"""Sweden's combination factors for snow."""

from dataclasses import replace

from fireclause.engine import rule
from fireclause.rules.en1990 import EN1990, annex_a1
from fireclause.rules.en1990.annex_a1 import snow

SE = replace(EN1990, annex="SE")


@rule(SE, "Table A1.1", when=snow, replaces=annex_a1.psi_row__snow)
def psi_row() -> str:
    """The table gives all of Sweden the factors of high sites. The Swedish rules' own factors were not found."""
    return "snow above 1000 m"
