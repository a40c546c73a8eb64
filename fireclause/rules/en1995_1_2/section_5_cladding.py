"""The lining of a wall or floor towards the fire: what Annexes C and D and the method for CLT take from 3.4."""

from math import sqrt

from fireclause.engine import Each, Table, condition, declare, default, equals, limit, rule
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_5 import assembly
from fireclause.rules.mechanics import ASSUMPTION

declare(
    cladding=("", "kind of lining towards the fire", "Art der Bekleidung zum Brand"),
    outer=("", "its outer board", "ihre äußere Platte"),
    inner=("", "its inner board", "ihre innere Platte"),
    h_outer=("mm", "thickness of the outer board", "Dicke der äußeren Platte"),
    h_inner=("mm", "thickness of the inner board", "Dicke der inneren Platte"),
    h_cladding=("mm", "thickness of the whole lining", "Gesamtdicke der Bekleidung", "h_p,tot"),
    h_counted=("mm", "thickness of gypsum that counts", "anrechenbare Gipsdicke", "h_p"),
    t_board=("min", "time for a wooden board to char through", "Durchbrandzeit einer Holzplatte"),
    t_boards=("min", "the same for all boards", "dieselbe für alle Platten"),
    t_ch_gypsum=("min", "start of charring behind gypsum that stays", "Abbrandbeginn hinter haftendem Gips"),
    t_ch_frame=("min", "start of charring behind the lining", "Abbrandbeginn hinter der Bekleidung", "t_ch"),
    t_f_frame=("min", "failure time of the lining", "Versagenszeit der Bekleidung", "t_f"),
    t_f_test=("min", "failure time of the lining in tests", "Versagenszeit der Bekleidung im Versuch"),
    t_pull=("min", "time at which its fasteners pull out", "Zeitpunkt des Herausziehens der Verbindungsmittel"),
    l_fixing=("mm", "length of its fasteners", "Länge ihrer Verbindungsmittel", "l_f"),
    k_2_frame=("-", "factor on charring behind the lining", "Beiwert des Abbrands hinter der Bekleidung", "k_2"),
)

wooden = equals("cladding", "wood", "the lining is of wood", "die Bekleidung ist aus Holz")
gypsum = equals("cladding", ("type A", "type F"), "the lining is of gypsum", "die Bekleidung ist aus Gips")
type_A = equals("cladding", "type A", "the lining is of type A or H", "die Bekleidung ist vom Typ A oder H")
type_F = equals("cladding", "type F", "the lining is of type F", "die Bekleidung ist vom Typ F")

PANEL_RATE = Table({"wood": 0.9, "plywood": 1.0, "particleboard": 0.9, "fibreboard": 0.9, "OSB": 0.9})


@condition("a failure time is stated for type F", "für Typ F ist eine Versagenszeit angegeben")
def stays_on(cladding: str | None, t_f_test: float | None) -> bool:
    return cladding == "type F" and t_f_test is not None


@limit(
    EN1995_1_2,
    "3.4.3.1(2)",
    "the side towards the fire needs a lining of wooden boards alone, or of one or two gypsum boards",
    "die Brandseite braucht eine Bekleidung nur aus Holzplatten oder aus ein oder zwei Gipsplatten",
)
def known_cladding(cladding: str) -> bool:
    return cladding in ("wood", "type A", "type F")


@limit(
    EN1995_1_2,
    "7.1.2(4)",
    "the fasteners must reach 10 mm into the timber",
    "die Verbindungsmittel müssen 10 mm ins Holz reichen",
    empirical=True,
)
def anchored(l_fixing: float, h_cladding: float) -> bool:
    return l_fixing >= h_cladding + 10


@rule(EN1995_1_2, "3.4.2(9)", equation="3.4, 3.10", when=assembly, empirical=True)
def t_board(layer: str, h_layer: float, rho_layer: float) -> float:
    return h_layer / (PANEL_RATE[layer] * sqrt(450 / rho_layer) * sqrt(20 / min(h_layer, 20)))


@rule(EN1995_1_2, "3.4.3.3(1)", when=assembly, over="near board")
def t_boards(t_board: Each) -> float:
    """Each board chars at the rate of its own thickness."""
    return sum(t_board)


@rule(EN1995_1_2, "3.4.3.3(3)", when=assembly)
def h_counted(outer: str, inner: str, h_outer: float, h_inner: float) -> float:
    """The inner board counts by half, or by 80 % under (4)."""
    if outer == "gypsum_F" and inner == "gypsum_F":
        return h_outer + 0.8 * h_inner
    return h_outer + 0.5 * h_inner


@rule(EN1995_1_2, "3.4.3.3(2)", equation="3.11, 3.12", when=assembly, empirical=True)
def t_ch_gypsum(board_joints: str, h_counted: float) -> float:
    """A joint that is backed may still gape."""
    if board_joints == "filled":
        return max(2.8 * h_counted - 14, 0)
    return max(2.8 * h_counted - 23, 0)


@default(ASSUMPTION, "type F", when=(type_F, ~stays_on))
def t_f_frame(t_ch_frame: float) -> float:
    """The standard gives no failure time for type F. Without one from tests, it falls as charring starts."""
    return t_ch_frame


@rule(EN1995_1_2, "C.2.3(3)", when=stays_on)
def t_f_frame__tested(t_f_test: float, t_pull: float) -> float:
    return min(t_f_test, t_pull)


@rule(EN1995_1_2, "3.4.3.3(2)", when=stays_on)
def t_ch_frame__tested(t_ch_gypsum: float, t_f_test: float) -> float:
    return min(t_ch_gypsum, t_f_test)


@default(ASSUMPTION, "protected charring", when=(assembly, ~type_F))
def k_2_frame() -> float:
    """Only type F is known to slow the charring behind it."""
    return 1
