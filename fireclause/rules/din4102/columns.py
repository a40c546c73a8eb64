"""Concrete columns by DIN 4102-4 Table 31, with the degree of utilisation of DIN 4102-22."""

from fireclause.engine import (
    Curve,
    Evidence,
    Table,
    check,
    declare,
    default,
    limit,
    rule,
    shown,
    stated,
    to_confirm,
    warning,
)
from fireclause.rules.din4102 import DIN4102_4, DIN4102_22, by_din
from fireclause.rules.en1991_1_2.section_4 import from_design, ratio_known
from fireclause.rules.en1992_1_2 import section_2
from fireclause.rules.en1992_1_2.section_2 import column
from fireclause.rules.mechanics.members import concrete

declare(
    redistribution=("-", "share of the moments that is redistributed", "Anteil der Momentenumlagerung"),
    alpha_star=("-", "factor of Figure 15a", "Beiwert nach Bild 15a", "alpha_star"),
    alpha_1=("-", "degree of utilisation for Table 31", "Ausnutzungsfaktor für Tabelle 31"),
    d_min_31=("mm", "least thickness by Table 31", "Mindestdicke nach Tabelle 31", "d_min"),
    alpha_1_max=("-", "greatest α_1 for this thickness", "größtes α_1 für diese Dicke"),
    N_Ed_star=("N", "force for which a cold design also meets the class", "Ersatzlast der kalten Bemessung"),
    utilisation_factor=("-", "degree of utilisation α_1", "Ausnutzungsfaktor α_1"),
    column_thickness=("", "least thickness and axis distance", "Mindestdicke und Mindestachsabstand"),
)

by_table_31 = (concrete, column, by_din)
# Only the values for F 90, for α_1 = 1 and for one side were seen in a source.
UNSURE = Evidence.UNCONFIRMED
THICKNESS_03 = Table({30: 150, 60: 150, 90: 180, 120: 200, 180: 240})
THICKNESS_07 = Table({30: 150, 60: 180, 90: 210, 120: 250, 180: 320})
THICKNESS_10 = Table({30: 150, 60: 200, 90: 240, 120: 280, 180: 360})
ONE_SIDE = Table({30: 100, 60: 120, 90: 140, 120: 160, 180: 200})
AXIS_DISTANCE = Table({30: 0, 60: 0, 90: 0, 120: 40, 180: 50})
AXIS_DISTANCE_ONE_SIDE = Table({30: 0, 60: 0, 90: 0, 120: 45, 180: 60})
F90_SHORTCUT = Curve((180, 210, 240), (0.3, 0.7, 1), above=True)


@limit(
    DIN4102_22,
    "scope",
    "the concrete must be C50/60 at most, and no more than 15 % of the moments may be redistributed",
    "der Beton darf höchstens C50/60 sein, die Momentenumlagerung höchstens 15 % betragen",
    empirical=True,
)
def in_scope(f_ck: float, redistribution: float | None) -> bool:
    return f_ck <= 50 and (redistribution is None or redistribution <= 0.15)


@limit(DIN4102_4, "Table 31", "the shortcut is known for F 90", "die Abkürzung ist für F 90 bekannt", empirical=True)
def is_F90(t_class: float) -> bool:
    return t_class == 90


@rule(DIN4102_22, "simplified action", when=(*by_table_31, ~ratio_known), replaces=section_2.eta_fi__simplified)
def eta_fi() -> float:
    return 0.7


@default(DIN4102_22, "Figure 15a")
def alpha_star() -> float:
    """The chart was not found, and this is its greatest value. A `given` takes the chart's."""
    return 2


@rule(DIN4102_22, "degree of utilisation", when=by_table_31, valid=in_scope)
def alpha_1(alpha_star: float, mu_fi: float) -> float:
    return alpha_star * mu_fi


@check(DIN4102_4, "Table 31", when=by_table_31, valid=section_2.tables_apply)
def utilisation_factor(alpha_1: float) -> float:
    """The table ends at 1."""
    return alpha_1


@rule(DIN4102_4, "Table 31", when=by_table_31, evidence=UNSURE)
def d_min_31(one_face: bool, alpha_1: float, t_class: float) -> float:
    """Interpolated in α_1. Below α_1 = 1, only the values for F 90 are confirmed."""
    if one_face:
        return ONE_SIDE[t_class]
    if alpha_1 <= 0.7:
        return THICKNESS_03[t_class] + (THICKNESS_07[t_class] - THICKNESS_03[t_class]) * max(alpha_1 - 0.3, 0) / 0.4
    return THICKNESS_07[t_class] + (THICKNESS_10[t_class] - THICKNESS_07[t_class]) * (min(alpha_1, 1) - 0.7) / 0.3


@check(DIN4102_4, "Table 31", when=by_table_31)
def column_thickness(b_least: float, d_min_31: float, a_axis: float, one_face: bool, t_class: float) -> bool:
    """Up to F 90 the cover of the cold design suffices."""
    if one_face:
        return b_least >= d_min_31 and a_axis >= AXIS_DISTANCE_ONE_SIDE[t_class]
    return b_least >= d_min_31 and a_axis >= AXIS_DISTANCE[t_class]


@rule(DIN4102_4, "Table 31", when=by_table_31, valid=is_F90)
def alpha_1_max(b_least: float) -> float:
    return F90_SHORTCUT(b_least)


@shown(DIN4102_22, "shortcut of Schäfer (2005)", when=(*by_table_31, from_design))
def N_Ed_star(alpha_1_max: float, N_d: float) -> float:
    """With α* = 2 and 0.7 N_Ed."""
    return 1.4 / alpha_1_max * N_d


@warning(
    DIN4102_4,
    "Table 31",
    "Table 31 presumes a braced building and a column that is restrained against rotation at both ends. For a pinned "
    "one, EN 1992-1-2 can give far less.",
    "Tabelle 31 setzt ein ausgesteiftes Gebäude und beidseitig rotationsbehinderte Stützenenden voraus. Für eine "
    "Pendelstütze kann EN 1992-1-2 weit weniger ergeben.",
    when=by_table_31,
)
def presumes_restraint() -> bool:
    return True


to_confirm(
    DIN4102_22,
    "scope",
    "At most 15 % of the moments are redistributed; `redistribution` states it.",
    "Höchstens 15 % der Momente sind umgelagert; `redistribution` gibt das an.",
    when=(*by_table_31, ~stated("redistribution", "the redistribution is stated", "die Umlagerung ist angegeben")),
)
