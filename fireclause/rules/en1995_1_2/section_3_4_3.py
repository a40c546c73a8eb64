"""3.4.3: when charring starts behind a lining, and when the lining fails. Annexes C and D build on it."""

from math import sqrt

from fireclause.engine import Each, Table, condition, declare, default, equals, limit, rule, stated, warning
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import timber

declare(
    cladding=("", "kind of lining towards the fire", "Art der Bekleidung zum Brand"),
    outer=("", "outer board of the lining", "äußere Platte der Bekleidung"),
    inner=("", "inner board of the lining", "innere Platte der Bekleidung"),
    h_outer=("mm", "thickness of the outer board", "Dicke der äußeren Platte"),
    h_inner=("mm", "thickness of the inner board", "Dicke der inneren Platte"),
    h_cladding=("mm", "thickness of the whole lining", "Gesamtdicke der Bekleidung", "h_p,tot"),
    h_counted=("mm", "thickness of gypsum that counts", "anrechenbare Gipsdicke", "h_p"),
    rho_ins=("kg/m3", "density of the rock wool", "Rohdichte der Steinwolle"),
    beta_0_panel=("mm/min", "charring rate of a wooden board", "Abbrandrate einer Holzplatte", "beta_0,rho,t"),
    t_board=("min", "time for a wooden board to char through", "Durchbrandzeit einer Holzplatte"),
    t_boards=("min", "time for all wooden boards to char through", "Durchbrandzeit aller Holzplatten"),
    joints_gape=("", "the joints are stated to be open", "die Fugen sind als offen angegeben"),
    t_ch_gypsum=("min", "start of charring behind gypsum that stays", "Abbrandbeginn hinter haftendem Gips"),
    t_ch=("min", "start of charring behind the lining", "Abbrandbeginn hinter der Bekleidung"),
    t_f=("min", "failure time of the lining", "Versagenszeit der Bekleidung"),
    t_f_test=("min", "failure time of the lining in tests", "Versagenszeit der Bekleidung im Versuch"),
    t_pull=("min", "time at which the lining's fasteners pull out", "Zeitpunkt des Herausziehens der Befestigung"),
    l_fixing=("mm", "length of the lining's fasteners", "Länge der Befestigungsmittel", "l_f"),
    l_f_req=("mm", "fastener length that lasts until then", "bis dahin erforderliche Länge der Befestigungsmittel"),
    k_2=("-", "factor on charring behind the lining", "Beiwert des Abbrands hinter der Bekleidung"),
)

lined = equals(
    "cladding",
    ("wood", "type A", "type F", "rock wool", "other"),
    "a lining protects the timber",
    "eine Bekleidung schützt das Holz",
)
wooden = equals("cladding", "wood", "the lining is of wood", "die Bekleidung ist aus Holz")
gypsum = equals("cladding", ("type A", "type F"), "the lining is of gypsum", "die Bekleidung ist aus Gips")
type_A = equals("cladding", "type A", "the lining is of type A or H", "die Bekleidung ist vom Typ A oder H")
type_F = equals("cladding", "type F", "the lining is of type F", "die Bekleidung ist vom Typ F")
woollen = equals("cladding", "rock wool", "the lining is of rock wool", "die Bekleidung ist aus Steinwolle")
on_member = equals("filling", "timber", "the lining covers a member", "die Bekleidung umgibt ein Bauteil")
direct = equals("filling", ("timber", "clt"), "the lining lies on solid timber", "die Bekleidung liegt auf vollem Holz")
gaping = equals("joints_gape", True, "the joints are stated to be open", "die Fugen sind als offen angegeben")
joints_stated = stated("joints_gape", "the joints are described", "die Fugen sind beschrieben")
length_stated = stated("l_fixing", "the fasteners' length is stated", "die Länge der Befestigung ist angegeben")

PANEL_RATE = Table({"wood": 0.9, "plywood": 1.0, "particleboard": 0.9, "fibreboard": 0.9, "OSB": 0.9})


@condition("a failure time from tests is stated", "eine Versagenszeit aus Versuchen ist angegeben")
def stays_on(cladding: str | None, t_f_test: float | None) -> bool:
    return cladding in ("type F", "rock wool") and t_f_test is not None


@condition("the lining is two boards of type F", "die Bekleidung besteht aus zwei Platten Typ F")
def double_F(outer: str, inner: str) -> bool:
    return outer == "gypsum_F" and inner == "gypsum_F"


single = equals("inner", "none", "the lining has one layer", "die Bekleidung ist einlagig")


@limit(
    EN1995_1_2,
    "3.4.3.1(2)",
    "boards must line the frame towards the fire",
    "Platten müssen das Ständer- oder Balkenwerk zum Brand bekleiden",
)
def known_cladding(cladding: str) -> bool:
    return cladding in ("wood", "type A", "type F", "other")


@limit(
    EN1995_1_2,
    "3.4.3.2(3)",
    "rock wool must be at least 20 mm thick and weigh at least 26 kg/m³",
    "Steinwolle muss mindestens 20 mm dick sein und mindestens 26 kg/m³ wiegen",
    empirical=True,
)
def wool_qualifies(h_cladding: float, rho_ins: float) -> bool:
    return h_cladding >= 20 and rho_ins >= 26


@limit(
    EN1995_1_2,
    "3.4.3.4(4)",
    "the lining's fasteners must reach 10 mm into the timber",
    "die Befestigungsmittel der Bekleidung müssen 10 mm ins Holz reichen",
    when=length_stated,
    empirical=True,
)
def anchored(l_fixing: float, h_cladding: float) -> bool:
    return l_fixing >= h_cladding + 10


@limit(
    EN1995_1_2,
    "3.4.3.1(3)",
    "the joints must not be `open`, as their effect on this lining is not known",
    "die Fugen dürfen nicht `open` sein, da ihr Einfluss auf diese Bekleidung nicht bekannt ist",
    when=joints_stated,
)
def joints_closed(joints_gape: bool) -> bool:
    return not joints_gape


@rule(EN1995_1_2, "3.4.2(9)", equation="3.4", when=lined, empirical=True)
def beta_0_panel(layer: str, h_layer: float, rho_layer: float) -> float:
    """The rate of Table 3.1 with k_ρ, and with k_h below 20 mm."""
    return PANEL_RATE[layer] * sqrt(450 / rho_layer) * sqrt(20 / min(h_layer, 20))


@rule(EN1995_1_2, "3.4.3.3(1)", equation="3.10", when=lined)
def t_board(h_layer: float, beta_0_panel: float) -> float:
    return h_layer / beta_0_panel


@rule(EN1995_1_2, "3.4.3.3(1)", when=lined, over="near board")
def t_boards(t_board: Each) -> float:
    """Each board chars at the rate of its own thickness."""
    return sum(t_board)


@rule(EN1995_1_2, "3.4.3.1(3)", when=(lined, gaping), replaces=t_boards)
def t_boards__open() -> float:
    """The standard has no rule for open joints in wooden boards, so the boards are not credited."""
    return 0


@warning(
    EN1995_1_2,
    "3.4.3.1(3)",
    "The wooden lining is not credited, as its joints are open.",
    "Die Holzbekleidung wird nicht angerechnet, da ihre Fugen offen sind.",
    when=(wooden, gaping),
)
def lining_not_credited(system: str) -> bool:
    return system in ("timber", "connection")


@rule(EN1995_1_2, "3.4.3.3(1)", when=(direct, wooden), valid=(known_cladding, anchored))
def t_ch__wood(t_boards: float) -> float:
    return t_boards


@rule(EN1995_1_2, "3.4.3.3(2)", when=(gypsum, single))
def h_counted(h_outer: float) -> float:
    return h_outer


@rule(EN1995_1_2, "3.4.3.3(2)", equation="3.11, 3.12", when=gypsum, empirical=True)
def t_ch_gypsum(board_joints: str, h_counted: float) -> float:
    """A joint that is backed may still gape."""
    if board_joints == "filled":
        return max(2.8 * h_counted - 14, 0)
    return max(2.8 * h_counted - 23, 0)


@rule(EN1995_1_2, "3.4.3.3(2)", when=(direct, gypsum, ~stays_on), valid=anchored)
def t_ch__gypsum(t_ch_gypsum: float) -> float:
    return t_ch_gypsum


@rule(EN1995_1_2, "3.4.3.3(2)", when=(gypsum, stays_on), valid=anchored)
def t_ch__tested(t_ch_gypsum: float, t_f_test: float) -> float:
    """Charring starts at the latest when the lining falls."""
    return min(t_ch_gypsum, t_f_test)


@warning(
    ASSUMPTION,
    "early failure",
    "The `failure_time` of {t_f_test} min lies before charring would start, so charring starts then.",
    "Die `failure_time` von {t_f_test} min liegt vor dem Abbrandbeginn, der daher vorgezogen wird.",
    when=(gypsum, stays_on),
)
def fails_early(t_f_test: float, t_ch_gypsum: float) -> bool:
    return t_f_test < t_ch_gypsum


@rule(EN1995_1_2, "3.4.3.3(3)", when=(gypsum, ~single, ~double_F))
def h_counted__two(h_outer: float, h_inner: float) -> float:
    return h_outer + 0.5 * h_inner


@rule(EN1995_1_2, "3.4.3.3(4)", when=(gypsum, double_F))
def h_counted__two_F(h_outer: float, h_inner: float) -> float:
    return h_outer + 0.8 * h_inner


@rule(
    EN1995_1_2,
    "3.4.3.3(5)",
    equation="3.13",
    when=woollen,
    valid=(wool_qualifies, anchored, joints_closed),
    empirical=True,
)
def t_ch__wool(h_cladding: float, rho_ins: float, t_f_test: float | None) -> float:
    if t_f_test is None:
        return 0.07 * (h_cladding - 20) * sqrt(rho_ins)
    return min(0.07 * (h_cladding - 20) * sqrt(rho_ins), t_f_test)


@rule(EN1995_1_2, "3.4.3.4(2)", equation="3.14", when=(direct, wooden))
def t_f__wood(t_ch: float) -> float:
    return t_ch


@rule(EN1995_1_2, "3.4.3.4(3)", equation="3.15", when=(direct, type_A))
def t_f__type_A(t_ch: float) -> float:
    return t_ch


@default(ASSUMPTION, "failure of the lining", when=(type_F, ~stays_on))
def t_f(t_ch: float) -> float:
    """The standard gives no failure time for type F. Without one from tests, it falls as charring starts."""
    return t_ch


@warning(
    EN1995_1_2,
    "3.4.3.1(2)",
    "Type F has no `failure_time` from tests, so it is taken to fall as charring starts, at {t_ch} min.",
    "Für Typ F fehlt die `failure_time` aus Versuchen; die Platte fällt daher zum Abbrandbeginn bei {t_ch} min ab.",
    when=(type_F, ~stays_on),
)
def failure_time_assumed(t_f: float, t_ch: float) -> bool:
    return t_f == t_ch


@default(ASSUMPTION, "failure of the lining", when=(woollen, ~stays_on))
def t_f__wool(t_ch: float) -> float:
    """The standard gives no failure time for rock wool. Without one from tests, it falls as charring starts."""
    return t_ch


@limit(
    EN1995_1_2,
    "3.4.3.4(4)",
    "fasteners that last until the `failure_time` must fit into the timber; state the `fastener_length`",
    "Befestigungsmittel, die bis zur `failure_time` halten, müssen ins Holz passen; `fastener_length` angeben",
    when=timber,
)
def fasteners_fit(l_f_req: float, h_cladding: float, b_least: float) -> bool:
    return l_f_req - h_cladding <= b_least


@rule(EN1995_1_2, "3.4.3.1(2)", when=(on_member, stays_on, ~length_stated), valid=fasteners_fit)
def t_f__tested(t_f_test: float) -> float:
    """That the fasteners last as long is left to confirm."""
    return t_f_test


@rule(EN1995_1_2, "3.4.3.4(4)", equation="3.16", when=(on_member, stays_on), empirical=True)
def l_f_req(h_cladding: float, k_2: float, beta_n: float, t_f_test: float, t_ch: float) -> float:
    """The notional rate allows for the deeper charring at corners."""
    return h_cladding + k_2 * beta_n * (t_f_test - t_ch) + 10


@rule(EN1995_1_2, "3.4.3.4(4)", when=(on_member, stays_on, length_stated))
def t_f__fastened(l_fixing: float, l_f_req: float, t_f_test: float, t_pull: float) -> float:
    if l_fixing >= l_f_req:
        return t_f_test
    return t_pull


@rule(EN1995_1_2, "C.2.3(3)", when=(~on_member, stays_on))
def t_f__assembly(t_f_test: float, t_pull: float) -> float:
    return min(t_f_test, t_pull)


@default(ASSUMPTION, "protected charring", when=(~type_F, ~woollen))
def k_2() -> float:
    """Only type F and rock wool are known to slow the charring behind them."""
    return 1
