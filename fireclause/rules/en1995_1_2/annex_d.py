"""Annex D and 4.2.2(4): studs and joists beside void cavities."""

from fireclause.engine import declare, equals, followed, limit, rule
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_3_4_2, section_4_2_2
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.en1995_1_2.section_3_4_3 import (
    gypsum,
    known_cladding,
    stays_on,
    type_A,
    wooden,
)
from fireclause.rules.en1995_1_2.section_5 import floor, wall

declare(
    t_a_side=("min", "end of the faster charring towards the cavity", "Ende des erhöhten Abbrands zum Hohlraum"),
    d_char_side=("mm", "charring depth of the faces to the cavity", "Abbrandtiefe der Seiten zum Hohlraum"),
    k_0_side=("-", "k_0 of the faces to the cavity", "k_0 der Seiten zum Hohlraum"),
)

void = equals("filling", "void", "the cavity is void", "der Hohlraum ist ungedämmt")
unfilled = equals("filling", ("void", "mixed"), "wool does not fill the cavity", "der Hohlraum ist nicht voll gedämmt")


@limit(
    EN1995_1_2,
    "D.4(2)",
    "the lining of a floor must be fixed at no more than 600 mm",
    "die Bekleidung einer Decke muss in höchstens 600 mm Abstand befestigt sein",
    empirical=True,
)
def closely_fixed(s_frame: float) -> bool:
    return s_frame <= 600


@limit(
    EN1995_1_2,
    "5.2(1)P",
    "for R, the cavity must be void (Annex D) or filled with one wool (Annex C)",
    "für R muss der Hohlraum leer (Anhang D) oder mit einem Dämmstoff gefüllt sein (Anhang C)",
)
def one_filling(filling: str) -> bool:
    return filling != "mixed"


@rule(EN1995_1_2, "4.2.2(1)", when=unfilled, valid=one_filling, replaces=section_4_2_2.b_ef)
def b_ef(b: float, d_char_side: float, k_0_side: float, d_0: float) -> float:
    return max(b - 2 * (d_char_side + k_0_side * d_0), 0)


@rule(EN1995_1_2, "4.2.2(1)", when=unfilled, valid=one_filling, replaces=section_4_2_2.h_ef)
def h_ef(h: float, n_edges: float, d_ef: float) -> float:
    return max(h - n_edges * d_ef, 0)


@rule(EN1995_1_2, "4.2.2(4)", when=void, empirical=True)
def k_0_side(cladding: str, t: float, t_ch: float, t_f: float) -> float:
    """For type F, with the earlier start of charring, which is that of the narrow face."""
    if cladding == "type F" and t < t_ch:
        return t / t_ch
    if cladding == "type F":
        return 1
    if t < t_f:
        return 0.3 * t / t_f
    return min(0.3 + 0.7 * (t - t_f) / 15, 1)


@rule(EN1995_1_2, "D.1(1)", when=void, valid=(under_standard_fire, known_cladding), replaces=section_3_4_2.d_char)
def d_char(d_char_lined: float) -> float:
    """Of the narrow face."""
    return d_char_lined


@rule(EN1995_1_2, "D.2(1)", when=void, valid=(under_standard_fire, known_cladding))
def d_char_side(beta_n: float, t_f: float, t_a_side: float, t: float) -> float:
    """These faces start to char as the lining fails, by (D.2)."""
    return beta_n * (2 * max(min(t, t_a_side) - t_f, 0) + max(t - t_a_side, 0))


@rule(EN1995_1_2, "D.2(1)", equation="3.8", when=void, empirical=True)
def t_a_side(t_f: float, beta_n: float) -> float:
    return min(2 * t_f, 25 / (2 * beta_n) + t_f)


@rule(EN1995_1_2, "D.3(1)", equation="D.1", when=(void, wooden))
def t_ch(t_f: float) -> float:
    return t_f


@rule(EN1995_1_2, "D.3(2)", when=(void, gypsum, ~stays_on))
def t_ch__gypsum(t_ch_gypsum: float) -> float:
    return t_ch_gypsum


@rule(EN1995_1_2, "D.4(1)", equation="D.3", when=(void, wooden), empirical=True)
def t_f(t_boards: float) -> float:
    return max(t_boards - 4, 0)


@rule(EN1995_1_2, "D.4(2)", equation="D.4", when=(void, type_A, wall), empirical=True)
def t_f__wall(h_counted: float) -> float:
    return max(2.8 * h_counted - 11, 0)


@rule(EN1995_1_2, "D.4(2)", equation="D.4, D.5", when=(void, type_A, floor), valid=closely_fixed, empirical=True)
def t_f__floor(s_frame: float, h_counted: float) -> float:
    if s_frame <= 400:
        return max(2.8 * h_counted - 11, 0)
    return max(2.8 * h_counted - 12, 0)


followed(EN1995_1_2, "D.1(2)", "The timber chars in phases.", "Das Holz brennt in Phasen ab.", by="d_char_side")
