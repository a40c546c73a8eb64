"""The Austrian failure times of gypsum boards of type F. Their range of validity was not found."""

from fireclause.engine import Evidence, Standard, condition, declare, default, rule
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_3_4_3 import type_F
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.symbols import Text

NA = Standard(
    "ÖNORM B 1995-1-2",
    "",
    Evidence.SECONDARY,
    Text("Austrian annex to EN 1995-1-2", "Österreichischer Anhang zu EN 1995-1-2"),
    annex="AT",
    supplements=EN1995_1_2,
)

declare(lining_position=("", "whether the lining stands or hangs", "Lage der Bekleidung"))


@condition("the fasteners can be checked or confirmed", "die Befestigung ist prüfbar oder zu bestätigen")
def fixing_known(filling: str | None, l_fixing: float | None) -> bool:
    return filling == "timber" or l_fixing is not None


@default(ASSUMPTION, "position of the lining")
def lining_position(assembly: str | None) -> str:
    """A board falls sooner from a ceiling."""
    if assembly == "wall":
        return "wall"
    return "ceiling"


@rule(NA, "failure of type F", when=(type_F, fixing_known), empirical=True)
def t_f_test(lining_position: str, h_counted: float) -> float:
    """After the tests of Teibinger and Matzinger, 2010."""
    if lining_position == "wall":
        return 2.2 * h_counted + 4
    return 1.4 * h_counted + 6
