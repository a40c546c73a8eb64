"""3.4.3.1(2): linings for which 3.4.3.3 has no rule. They count as tests show, or as far as a part has a rule."""

from fireclause.engine import declare, equals, objection, rule, stated, to_confirm, warning
from fireclause.rules.en1995_1_2 import EN1995_1_2, annex_c
from fireclause.rules.en1995_1_2.annex_c import filled, rock
from fireclause.rules.en1995_1_2.section_3_4_3 import anchored, double_F, stays_on, type_F
from fireclause.rules.mechanics import ASSUMPTION

declare(
    boards_left_out=("", "boards that are not credited against charring", "gegen Abbrand nicht angerechnete Platten"),
    lining_tested_by=("", "certificate of the lining", "Nachweis der Bekleidung"),
    t_ch_tested=("min", "start of charring in tests", "Abbrandbeginn im Versuch"),
    t_f_tested=("min", "failure time in these tests", "Versagenszeit in diesen Versuchen"),
)

other = equals("cladding", "other", "no rule gives the lining's times", "keine Regel gibt die Zeiten der Bekleidung")
tested = stated("t_ch_tested", "the lining is classified", "die Bekleidung ist klassifiziert")
in_part = stated("boards_left_out", "some boards are not credited", "einige Platten sind nicht angerechnet")
charring_counts = stated("system", "its load-bearing function is checked", "die Tragfähigkeit wird nachgewiesen")


@rule(EN1995_1_2, "3.4.3.1(2)", when=(other, tested), valid=anchored)
def t_ch(t_ch_tested: float, lining_tested_by: str) -> float:
    return t_ch_tested


@rule(EN1995_1_2, "3.4.3.1(2)", when=(other, ~tested))
def t_ch__untested() -> float:
    return 0


@rule(EN1995_1_2, "3.4.3.1(2)", when=(other, ~rock))
def t_f(t_ch: float, t_f_tested: float | None) -> float:
    return t_ch if t_f_tested is None else t_f_tested


@rule(ASSUMPTION, "failure of the lining", when=(other, rock))
def t_f__on_wool(t_ch: float, t_f_tested: float | None, t: float) -> float:
    """It may stay on for longer than is known, and by (C.5) a fall at half the time chars the timber deepest."""
    return max(t_ch if t_f_tested is None else t_f_tested, t / 2)


@rule(EN1995_1_2, "C.2.1(4)", equation="C.3, C.4", when=(filled, type_F, in_part), replaces=annex_c.k_2, empirical=True)
def k_2(joint_configuration: str | None, h_outer: float, h_inner: float) -> float:
    """With the gypsum that is credited."""
    if joint_configuration in ("1", "3"):
        return 0.86 - 0.0037 * (h_outer + h_inner)
    return max(1.05 - 0.0073 * (h_outer + h_inner), 0.86 - 0.0037 * (h_outer + h_inner))


@warning(
    EN1995_1_2,
    "3.4.3.1(2)",
    "Not credited against charring, as only tests (`classified`, `tested_lining`) can credit them: {boards_left_out}.",
    "Gegen den Abbrand nicht angerechnet, da nur Versuche ihren Beitrag zeigen können: {boards_left_out}.",
    when=in_part,
)
def not_credited(boards_left_out: str, system: str | None) -> bool:
    return system is not None


@objection(
    ASSUMPTION,
    "inputs",
    "A lining of {h_cladding} mm cannot keep the timber from charring for {t_ch_tested} min",
    "Eine Bekleidung von {h_cladding} mm kann das Holz nicht {t_ch_tested} min vor Abbrand schützen",
    empirical=True,
)
def protects_too_long(t_ch_tested: float, h_cladding: float) -> bool:
    """The best boards reach about 3 min for each mm."""
    return t_ch_tested > 4 * h_cladding


to_confirm(
    EN1995_1_2,
    "3.4.3.1(2)",
    "The lining, its joints and its fixing lie within the field of application of {lining_tested_by}.",
    "Bekleidung, Fugen und Befestigung liegen im Anwendungsbereich von {lining_tested_by}.",
    when=tested,
)
to_confirm(
    EN1995_1_2,
    "3.4.3.1(2)",
    "The two boards of type F stay on for {t_ch} min. On a ceiling they may fall sooner; a `failure_time` states it.",
    "Die beiden Platten Typ F halten {t_ch} min. An einer Decke können sie früher abfallen; siehe `failure_time`.",
    when=(type_F, double_F, ~stays_on, charring_counts),
)
