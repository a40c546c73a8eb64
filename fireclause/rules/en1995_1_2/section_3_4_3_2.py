"""3.4.3.2 and 4.2.2(3): the phases of charring behind a lining."""

from fireclause.engine import Curve, condition, declare, equals, rule
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_3_4_2, section_4_2_2
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.en1995_1_2.section_3_4_3 import anchored, on_member, type_F, wool_qualifies, woollen
from fireclause.rules.en1995_1_2.section_3_4_corners import d_char__flat

declare(
    k_3=("-", "factor on charring after the lining fails", "Beiwert des Abbrands nach dem Versagen der Bekleidung"),
    t_a=("min", "end of the faster charring", "Ende des erhöhten Abbrands"),
    d_char_lined=("mm", "charring depth behind the lining", "Abbrandtiefe hinter der Bekleidung"),
)

# Annex C has rates of its own for timber between wool.
by_section_3 = equals(
    "filling", ("timber", "void", "clt"), "no wool lies behind the lining", "hinter der Bekleidung fehlt Dämmung"
)

TABLE_3_2 = Curve([20, 45], [1, 0.6], above=True)


@rule(
    EN1995_1_2, "3.4.3.1(1)", when=on_member, valid=under_standard_fire, replaces=(section_3_4_2.d_char, d_char__flat)
)
def d_char(d_char_lined: float) -> float:
    return d_char_lined


@rule(EN1995_1_2, "3.4.3.2(2)", equation="3.7", when=(by_section_3, type_F), empirical=True)
def k_2(inner: str, h_outer: float, h_inner: float) -> float:
    """The board next to the timber counts. Behind one of another type, no slowing is known."""
    if inner == "none":
        return max(1 - 0.018 * h_outer, 0)
    if inner == "gypsum_F":
        return max(1 - 0.018 * h_inner, 0)
    return 1


@rule(EN1995_1_2, "3.4.3.2(3)", when=woollen, valid=wool_qualifies)
def k_2__wool(h_cladding: float) -> float:
    """Table 3.2."""
    return TABLE_3_2(h_cladding)


@rule(EN1995_1_2, "3.4.3.2(4)", when=by_section_3)
def k_3() -> float:
    return 2


@rule(EN1995_1_2, "3.4.3.2(4)", when=by_section_3)
def d_char_lined(beta_char: float, k_2: float, k_3: float, t_ch: float, t_f: float, t_a: float, t: float) -> float:
    if t <= t_ch:
        return 0
    if t <= t_f:
        return k_2 * beta_char * (t - t_ch)
    if t <= t_a:
        return beta_char * (k_2 * (t_f - t_ch) + k_3 * (t - t_f))
    return beta_char * (k_2 * (t_f - t_ch) + k_3 * (t_a - t_f) + t - t_a)


@rule(EN1995_1_2, "3.4.3.2(5)", equation="3.8, 3.9", when=by_section_3, empirical=True)
def t_a(t_ch: float, t_f: float, k_2: float, k_3: float, beta_char: float) -> float:
    """Where 25 mm have charred behind the lining, there is no faster phase."""
    if t_f <= t_ch:
        return min(2 * t_f, 25 / (k_3 * beta_char) + t_f)
    return max(25 - (t_f - t_ch) * k_2 * beta_char, 0) / (k_3 * beta_char) + t_f


@condition(
    "the char catches up with that of bare timber before 25 mm", "der Abbrand holt vor 25 mm den ungeschützten ein"
)
def catches_up(t_ch: float, t_f: float, k_2: float, beta_char: float) -> bool:
    return t_f > t_ch and beta_char * (2 * t_f - k_2 * (t_f - t_ch)) < 25


@rule(EN1995_1_2, "3.4.3.1(1)", when=(by_section_3, catches_up), replaces=t_a)
def t_a__caught_up(t_ch: float, t_f: float, k_2: float) -> float:
    """The faster phase also ends at the depth of a bare member, as in (3.8)."""
    return 2 * t_f - k_2 * (t_f - t_ch)


@rule(EN1995_1_2, "3.4.3.4(4)", when=by_section_3, valid=anchored, empirical=True)
def t_pull(t_ch: float, l_fixing: float, h_cladding: float, k_2: float, beta_n: float) -> float:
    """When 10 mm of the fastener are left in unburnt timber."""
    return t_ch + (l_fixing - 10 - h_cladding) / (k_2 * beta_n)


@rule(EN1995_1_2, "4.2.2(3)", when=by_section_3, replaces=section_4_2_2.k_0, empirical=True)
def k_0(t: float, t_ch: float) -> float:
    return min(t / max(t_ch, 20), 1)
