"""Annex A: beams under a parametric fire."""

from math import sqrt

from fireclause.engine import declare, default, equals, limit, register, rule
from fireclause.rules.en1991_1_2 import section_3
from fireclause.rules.en1991_1_2.annex_a import parametric
from fireclause.rules.en1991_1_2.section_3 import whole_fire
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_3_4_2, section_4_2_2
from fireclause.rules.en1995_1_2.section_3_4_3 import lined
from fireclause.rules.en1995_1_2.section_3_4_corners import flat
from fireclause.rules.en1995_1_2.section_5 import assembly
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import timber

declare(
    beta_par=("mm/min", "charring rate while the fire grows", "Abbrandrate in der Aufheizphase"),
    t_0=("min", "time with a constant charring rate", "Dauer der konstanten Abbrandrate"),
    d_char_par=("mm", "charring depth in the parametric fire", "Abbrandtiefe im parametrischen Brand"),
    k_mod_hot=("-", "modification factor while the beam chars", "Modifikationsbeiwert während des Abbrands"),
    k_mod_end=("-", "modification factor at 5 t_0", "Modifikationsbeiwert bei 5 t_0"),
)

by_annex_A = equals("method", "parametric", "Annex A is used", "es gilt Anhang A")
member_in_room = (timber, parametric, ~assembly)


@limit(
    EN1995_1_2,
    "A.2(1)",
    "the timber must be bare softwood, at the notional rate",
    "es muss ungeschütztes Nadelholz mit der ideellen Abbrandrate sein",
)
def bare_softwood(species: str, lined_anywhere: bool | None, charring: str | None) -> bool:
    return species == "softwood" and lined_anywhere is None and (charring is None or charring == "notional")


@limit(EN1995_1_2, "A.2(1)", "the fire must be hot enough for (A.1)", "der Brand muss heiß genug für (A.1) sein")
def chars_at_all(Gamma: float) -> bool:
    return Gamma > 0.04


@limit(EN1995_1_2, "A.2(2)", "t_0 must not exceed 40 min", "t_0 darf 40 min nicht überschreiten", empirical=True)
def short_enough(t_0: float) -> bool:
    return t_0 <= 40


@limit(
    EN1995_1_2,
    "A.2(2)",
    "the char must be no deeper than a quarter of the width and of the depth",
    "der Abbrand darf höchstens ein Viertel der Breite und der Höhe betragen",
)
def shallow_enough(d_char_par: float, b: float | None, h: float | None) -> bool:
    return b is not None and h is not None and 4 * d_char_par <= min(b, h)


@limit(
    EN1995_1_2,
    "A.3(1)",
    "the beam must be at least 130 mm wide, no wider than deep, and exposed on both sides and one edge",
    "der Träger muss mindestens 130 mm breit, nicht breiter als hoch und an beiden Seiten und einem Rand beflammt sein",
    empirical=True,
)
def three_sided_beam(b: float | None, h: float | None, n_sides: float, n_edges: float) -> bool:
    return b is not None and h is not None and 130 <= b <= h and n_sides == 2 and n_edges == 1


@limit(EN1995_1_2, "A.3(1)", "the beam must be bent about y alone", "der Träger darf nur um y gebogen sein")
def bent_alone(N_fi: float, M_z_fi: float) -> bool:
    return N_fi == 0 and M_z_fi == 0


@rule(EN1995_1_2, "A.1(1)", when=member_in_room, replaces=section_4_2_2.method)
def method() -> str:
    return "parametric"


@rule(EN1995_1_2, "2.1.3(1)", when=(whole_fire, *member_in_room), replaces=section_3.t)
def t(t_0: float) -> float:
    """The strength goes on falling after the charring has stopped."""
    return 5 * t_0


@rule(EN1995_1_2, "A.2(1)", equation="A.1", when=by_annex_A, valid=(bare_softwood, chars_at_all))
def beta_par(beta_n: float, Gamma: float) -> float:
    return 1.5 * beta_n * (0.2 * sqrt(Gamma) - 0.04) / (0.16 * sqrt(Gamma) + 0.08)


@rule(EN1995_1_2, "A.2(2)", equation="A.7", when=parametric, empirical=True)
def t_0(q_t_d: float, O: float) -> float:
    return 0.009 * q_t_d / O


@rule(EN1995_1_2, "A.2(2)", equation="A.6", when=by_annex_A, valid=short_enough)
def d_char_par(beta_par: float, t: float, t_0: float) -> float:
    if t <= t_0:
        return beta_par * t
    if t <= 3 * t_0:
        return beta_par * (1.5 * t - t**2 / (4 * t_0) - t_0 / 4)
    return 2 * beta_par * t_0


@rule(EN1995_1_2, "A.2(2)", when=(by_annex_A, ~lined, ~flat), valid=shallow_enough, replaces=section_3_4_2.d_char)
def d_char(d_char_par: float) -> float:
    return d_char_par


@rule(EN1995_1_2, "A.3(1)", when=by_annex_A, valid=three_sided_beam)
def d_ef(d_char: float) -> float:
    """The residual section."""
    return d_char


@rule(EN1995_1_2, "A.3(2)", equation="4.2", when=by_annex_A, empirical=True)
def k_mod_hot(p_r: float, A_ef: float) -> float:
    return 1 - 1000 * p_r / A_ef / 200


@rule(EN1995_1_2, "A.3(2)", equation="A.8", when=by_annex_A)
def k_mod_end(d_char: float, b: float) -> float:
    return 1 - 3.2 * d_char / b


@rule(EN1995_1_2, "A.3(2)", when=by_annex_A, valid=bent_alone)
def k_mod_fi(t: float, t_0: float, k_mod_hot: float, k_mod_end: float) -> float:
    """The lowest factor up to the time t."""
    if t <= 3 * t_0:
        return k_mod_hot
    return min(k_mod_hot, k_mod_hot + (k_mod_end - k_mod_hot) * min((t - 3 * t_0) / (2 * t_0), 1))


@rule(EN1995_1_2, "A.3(2)", when=by_annex_A)
def k_mod_m_fi(k_mod_fi: float) -> float:
    return k_mod_fi


@default(ASSUMPTION, "parametric fire", when=by_annex_A)
def k_mod_E_fi(k_mod_fi: float) -> float:
    """Annex A has a factor for bending alone. By 4.2.3 stiffness suffers less than that."""
    return k_mod_fi


@default(ASSUMPTION, "parametric fire", when=by_annex_A)
def k_mod_v_fi(k_mod_fi: float) -> float:
    """Annex A has a factor for bending alone. Shear is only advice."""
    return k_mod_fi


@rule(EN1995_1_2, "A.3(1)", when=by_annex_A, valid=bent_alone)
def k_mod_c_fi(k_mod_fi: float) -> float:
    return k_mod_fi


@rule(EN1995_1_2, "A.3(1)", when=by_annex_A, valid=bent_alone)
def k_mod_t_fi(k_mod_fi: float) -> float:
    return k_mod_fi


register(
    EN1995_1_2,
    {
        "A.1(1)": ("Parametric fires", "Parametrische Brände"),
        "A.2(1)": ("Charring rate while the fire grows", "Abbrandrate in der Aufheizphase"),
        "A.2(2)": ("Charring depth, and its limits", "Abbrandtiefe und ihre Grenzen"),
        "A.3(1)": ("Beams bent about the strong axis", "Um die starke Achse gebogene Balken"),
        "A.3(2)": ("Modification factor", "Modifikationsbeiwert"),
    },
    parametric,
)
