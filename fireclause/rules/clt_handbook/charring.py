"""How deep cross-laminated timber chars, ply by ply, and the layer without strength below."""

from fireclause.engine import Each, Evidence, condition, declare, default, equals, limit, rule
from fireclause.rules.clt_handbook import HANDBOOK
from fireclause.rules.en1995_1_2 import section_3_4_2, section_4_2_2
from fireclause.rules.en1995_1_2.section_3_4_2 import dense_enough, under_standard_fire
from fireclause.rules.en1995_1_2.section_5 import solid_panel
from fireclause.rules.mechanics import ASSUMPTION

FAST_DEPTH = 25  # mm of a newly bared ply that char at twice the rate

declare(
    n_plies=("-", "number of plies", "Zahl der Brettlagen"),
    h_ply=("mm", "thickness of the ply", "Dicke der Brettlage"),
    z_ply=("mm", "depth at which the ply starts", "Tiefe, in der die Lage beginnt"),
    z_doubled=("mm", "depth before it that chars at twice the rate", "Tiefe davor mit doppelter Abbrandrate"),
    ply_gap=("mm", "gap between the boards of a ply", "Fuge zwischen den Brettern einer Lage"),
    fall_off=("", "charred plies drop", "verkohlte Lagen fallen ab"),
    lined_directly=("", "no cavity lies between the fire and the panel", "kein Hohlraum liegt vor der Platte"),
    d_char_ply=("mm", "charred depth of the ply", "Abbrandtiefe der Brettlage"),
)

bare = equals("cladding", "none", "no lining faces the fire", "keine Bekleidung liegt zum Brand")
dropping = equals("fall_off", True, "charred plies drop", "verkohlte Lagen fallen ab")
three = equals("n_plies", 3, "there are three plies", "es sind drei Lagen")
five = equals("n_plies", (4, 5), "there are five plies", "es sind fünf Lagen")


@condition("the fire is on the tension side of a floor", "der Brand liegt an der Zugseite einer Decke")
def tension_side(assembly: str, M_y_fi: float, N_fi: float) -> bool:
    return assembly == "floor" and M_y_fi >= 0 and N_fi >= 0


@limit(HANDBOOK, "charring rate", "gaps must not exceed 6 mm", "Fugen dürfen höchstens 6 mm breit sein", empirical=True)
def narrow_gaps(ply_gap: float) -> bool:
    return ply_gap <= 6


@limit(
    HANDBOOK,
    "scope",
    "any lining must lie directly on the panel",
    "eine Bekleidung muss direkt auf der Platte liegen",
)
def in_scope(lined_directly: bool) -> bool:
    return lined_directly


@limit(
    HANDBOOK,
    "zero-strength layer",
    "d_0 is known for up to seven plies; else give it from the product's approval",
    "d_0 ist für bis zu sieben Lagen bekannt; sonst nach Zulassung vorgeben",
)
def at_most_seven(n_plies: float) -> bool:
    return n_plies <= 7


@limit(HANDBOOK, "zero-strength layer", "five plies must make 75 mm", "fünf Lagen müssen 75 mm ergeben", empirical=True)
def thick_enough(h: float) -> bool:
    return h >= 75


@default(ASSUMPTION, "adhesive", when=solid_panel)
def fall_off() -> bool:
    """Unless the adhesive is known to hold them, charred plies drop."""
    return True


@default(ASSUMPTION, "gaps", when=solid_panel, empirical=True)
def ply_gap() -> float:
    """The widest that the method allows."""
    return 6


@rule(
    HANDBOOK,
    "charring rate",
    when=solid_panel,
    valid=(narrow_gaps, dense_enough, under_standard_fire, in_scope),
    replaces=(section_3_4_2.beta_n, section_3_4_2.beta_n__hardwood),
    empirical=True,
)
def beta_n(ply_gap: float) -> float:
    if ply_gap < 2:
        return 0.65
    return 0.8


@rule(HANDBOOK, "no lining", when=(solid_panel, bare))
def t_ch() -> float:
    return 0


@rule(HANDBOOK, "no lining", when=(solid_panel, bare))
def t_f() -> float:
    return 0


@rule(HANDBOOK, "charring", when=(solid_panel, ~dropping), replaces=section_3_4_2.d_char)
def d_char(d_char_lined: float) -> float:
    return d_char_lined


@rule(HANDBOOK, "fall-off", when=(solid_panel, dropping), replaces=section_3_4_2.d_char, over="ply")
def d_char__dropping(d_char_ply: Each) -> float:
    return sum(d_char_ply)


@rule(HANDBOOK, "fall-off", when=solid_panel, empirical=True)
def d_char_ply(z_ply: float, z_doubled: float, h_ply: float, d_char_lined: float) -> float:
    """Each ply but the first chars twice as fast for its first 25 mm."""
    if z_ply == 0:
        return min(d_char_lined, h_ply)
    at_normal_rate = max(d_char_lined - (z_ply - z_doubled / 2), 0)
    return min(at_normal_rate + min(at_normal_rate, FAST_DEPTH / 2), h_ply)


@rule(
    HANDBOOK, "zero-strength layer", when=(solid_panel, three, tension_side), replaces=section_4_2_2.d_0, empirical=True
)
def d_0(cladding: str, h: float) -> float:
    if cladding == "none":
        return h / 30 + 3.7
    return 10


@rule(
    HANDBOOK,
    "zero-strength layer",
    when=(solid_panel, three, ~tension_side),
    replaces=section_4_2_2.d_0,
    empirical=True,
)
def d_0__compressed(cladding: str, assembly: str, h: float) -> float:
    if cladding != "none":
        return min(13.5, h / 12.5 + 7)
    if assembly == "wall":
        return h / 25 + 3.95
    return h / 25 + 4.5


@rule(
    HANDBOOK,
    "zero-strength layer",
    when=(solid_panel, five, tension_side),
    valid=thick_enough,
    replaces=section_4_2_2.d_0,
    empirical=True,
)
def d_0__five(cladding: str, h: float) -> float:
    if cladding == "none":
        return h / 100 + 10
    if h <= 100:
        return 34 - h / 4
    return h / 35 + 6


@rule(
    HANDBOOK, "zero-strength layer", when=(solid_panel, five, ~tension_side), replaces=section_4_2_2.d_0, empirical=True
)
def d_0__five_compressed(cladding: str, assembly: str, h: float) -> float:
    if assembly == "wall" and cladding == "none":
        return h / 15 + 10.5
    if assembly == "wall":
        return 20
    if cladding == "none":
        return h / 20 + 11
    return 18


@rule(
    HANDBOOK,
    "zero-strength layer",
    when=(solid_panel, ~three, ~five, tension_side),
    valid=at_most_seven,
    replaces=section_4_2_2.d_0,
    evidence=Evidence.UNCONFIRMED,
    empirical=True,
)
def d_0__seven(h: float) -> float:
    """Known from one worked example, 133 mm thick."""
    return h / 6 + 2.5


@rule(
    HANDBOOK,
    "zero-strength layer",
    when=(solid_panel, ~three, ~five, ~tension_side),
    valid=at_most_seven,
    replaces=section_4_2_2.d_0,
    evidence=Evidence.UNCONFIRMED,
    empirical=True,
)
def d_0__seven_compressed(h: float) -> float:
    """The value for walls, and no less than for five plies."""
    return max(h / 6 + 4, 20)
