"""6.2: what a joint needs that does not last long enough. No verdict rests on these rules."""

from fireclause.engine import condition, declare, rule, shown, warning
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_6_1 import reduced_load, wood_sides

declare(
    a_fi=("mm", "extra size or cover that the joint needs", "erforderlicher Zuschlag oder erforderliche Abdeckung"),
    a_fi_end=("mm", "extra end distance that it needs", "erforderlicher Zuschlag zum Endabstand"),
    t_ch_req=("min", "start of charring that a lining must give", "erforderlicher Abbrandbeginn hinter der Bekleidung"),
    t_ch_req_F=("min", "start of charring that type F must reach", "für Typ F erforderlicher Abbrandbeginn"),
)


@condition("the joint needs protection, for an hour at most", "die Verbindung braucht Schutz, für höchstens 60 min")
def needs_help(t: float, t_d_fi: float) -> bool:
    return t_d_fi < t <= 60


@condition("larger sizes are all that the joint needs", "die Verbindung braucht nur größere Maße")
def by_size(t: float, measure: str, size_counts: bool) -> bool:
    return size_counts and t <= 30 and measure in ("none", "size")


@shown(EN1995_1_2, "6.2.1.1(2)", equation="6.1", when=(wood_sides, needs_help))
def a_fi(beta_n: float, k_flux: float, t: float, t_d_fi: float) -> float:
    return beta_n * k_flux * (t - t_d_fi)


@shown(EN1995_1_2, "6.2.2.1(6)", equation="6.8", when=(wood_sides, reduced_load, by_size, needs_help), replaces=a_fi)
def a_fi__nails(beta_n: float, t: float, t_d_fi: float) -> float:
    return beta_n * (t - t_d_fi)


@rule(EN1995_1_2, "6.2.2.2(2)", when=(wood_sides, needs_help), empirical=True)
def a_fi_end(a_fi: float, t: float) -> float:
    if t > 30:
        return 2 * a_fi
    return a_fi


@rule(EN1995_1_2, "6.2.1.2(1)", equation="6.2", when=(wood_sides, needs_help))
def t_ch_req(t: float, t_d_fi: float) -> float:
    return t - 0.5 * t_d_fi


@rule(EN1995_1_2, "6.2.1.2(2)", equation="6.3", when=(wood_sides, needs_help))
def t_ch_req_F(t: float, t_d_fi: float) -> float:
    return max(t - 1.2 * t_d_fi, 0)


@warning(
    EN1995_1_2,
    "6.2.1.1(2)",
    "Unprotected, the joint lasts {t_d_fi} min. It would last {t} min with its side members, end and edge distances "
    "larger by over a_fi = {a_fi} mm.",
    "Ungeschützt hält die Verbindung {t_d_fi} min. Für {t} min sind Seitenhölzer, End- und Randabstände um mehr als "
    "a_fi = {a_fi} mm zu vergrößern.",
    when=(wood_sides, by_size, needs_help),
)
def sizes_would_do(t_bare: float, t_d_fi: float, t: float, a_fi: float) -> bool:
    return t_bare > t_d_fi


@warning(
    EN1995_1_2,
    "6.2.1.2(3)",
    "Unprotected, the joint lasts {t_d_fi} min. It would last {t} min with over a_fi = {a_fi} mm of `cover` and "
    "`extra_edge_distance`, and {a_fi_end} mm of `extra_end_distance`.",
    "Ungeschützt hält die Verbindung {t_d_fi} min. Für {t} min braucht sie mehr als a_fi = {a_fi} mm für `cover` und "
    "`extra_edge_distance` und {a_fi_end} mm für `extra_end_distance`.",
    when=(wood_sides, ~by_size, needs_help),
)
def cover_would_do(t_bare: float, t_d_fi: float, t: float, a_fi: float, a_fi_end: float) -> bool:
    return t_bare > t_d_fi


@warning(
    EN1995_1_2,
    "6.2.1.2(1)",
    "A lining with `lined: all` would do with t_ch over {t_ch_req} min, or {t_ch_req_F} min for type F that "
    "stays on for {t} min.",
    "Eine Bekleidung mit `lined: all` genügt mit t_ch über {t_ch_req} min, oder {t_ch_req_F} min bei Typ "
    "F, der {t} min hält.",
    when=(wood_sides, needs_help),
)
def lining_would_do(t_bare: float, t_d_fi: float, t: float, t_ch_req: float, t_ch_req_F: float) -> bool:
    return t_bare > t_d_fi
