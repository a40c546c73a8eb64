"""5.2, 5.6 and 5.7: beams and slabs by their tables, with the axis distance adjusted for the critical temperature."""

from fireclause.engine import (
    Curve,
    Evidence,
    Table,
    check,
    condition,
    declare,
    default,
    equals,
    limit,
    rule,
    to_confirm,
    warning,
)
from fireclause.rules.en1992_1_2 import EN1992_1_2
from fireclause.rules.en1992_1_2.section_2 import beam, column, slab
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.members import concrete

declare(
    support=("", "how the member is supported", "Lagerung des Bauteils"),
    by_table_5_6=("", "choice of the table for continuous beams", "Wahl der Tabelle für Durchlaufträger"),
    aspect=("-", "longer span over the shorter", "längere zu kürzerer Stützweite", "l_y/l_x"),
    a_side=("mm", "axis distance of the corner bars from the side", "seitlicher Achsabstand der Eckstäbe", "a_sd"),
    steel_ratio=("-", "steel needed in the cold design over that provided", "erforderliche zu vorhandener Bewehrung"),
    z_lever=("mm", "lever arm of the cold design", "Hebelarm der kalten Bemessung", "z"),
    k_s_fi=("-", "stress of the bars in fire over f_yk", "Stahlspannung im Brand zu f_yk"),
    theta_bars=("°C", "critical temperature of the bars", "kritische Temperatur der Bewehrung", "theta_cr"),
    Delta_a=("mm", "change of the axis distance", "Änderung des Achsabstands", "Δa"),
    a_table=("mm", "tabulated axis distance", "tabellierter Achsabstand"),
    a_lowest=("mm", "axis distance of the lowest class", "Achsabstand der niedrigsten Klasse"),
    a_min=("mm", "least axis distance", "Mindestachsabstand"),
    a_side_min=("mm", "least axis distance from the side", "seitlicher Mindestachsabstand"),
    b_beam_min=("mm", "least width", "Mindestbreite", "b_min"),
    axis_distance=("", "least axis distance", "Mindestachsabstand"),
    side_distance=("", "axis distance of the corner bars from the side", "seitlicher Achsabstand der Eckstäbe"),
    beam_width=("", "least width", "Mindestbreite"),
    slab_thickness=("", "least thickness", "Mindestdicke"),
)

runs_on = equals("support", "continuous", "the beam is continuous", "der Balken läuft durch")
continuous_beam = equals("by_table_5_6", True, "Table 5.6 holds", "es gilt Tabelle 5.6")
two_way = equals("support", "four_edges", "the slab rests on four edges", "die Platte ist vierseitig gelagert")

SIMPLE_30 = Curve((80, 120, 160, 200), (25, 20, 15, 15), below=True, above=True)
SIMPLE_60 = Curve((120, 160, 200, 300), (40, 35, 30, 25), below=True, above=True)
SIMPLE_90 = Curve((150, 200, 300, 400), (55, 45, 40, 35), below=True, above=True)
SIMPLE_120 = Curve((200, 240, 300, 500), (65, 60, 55, 50), below=True, above=True)
SIMPLE_180 = Curve((240, 300, 400, 600), (80, 70, 65, 60), below=True, above=True)
SIMPLE_240 = Curve((280, 350, 500, 700), (90, 80, 75, 70), below=True, above=True)
CONTINUOUS_30 = Curve((80, 160), (15, 12), below=True, above=True)
CONTINUOUS_60 = Curve((120, 200), (25, 12), below=True, above=True)
CONTINUOUS_90 = Curve((150, 250), (35, 25), below=True, above=True)
CONTINUOUS_120 = Curve((200, 300, 450, 500), (45, 35, 35, 30), below=True, above=True)
CONTINUOUS_180 = Curve((240, 400, 550, 600), (60, 50, 50, 40), below=True, above=True)
CONTINUOUS_240 = Curve((280, 500, 650, 700), (75, 60, 60, 50), below=True, above=True)
WIDTH = Table({30: 80, 60: 120, 90: 150, 120: 200, 180: 240, 240: 280})
# Up to these widths the corner bars need 10 mm more.
NARROW_SIMPLE = Table({30: 160, 60: 200, 90: 300, 120: 300, 180: 400, 240: 500})
NARROW_CONTINUOUS = Table({30: 160, 60: 200, 90: 250, 120: 300, 180: 400, 240: 500})
SLAB_THICKNESS = Table({30: 60, 60: 80, 90: 100, 120: 120, 180: 150, 240: 175})
ONE_WAY = Table({30: 10, 60: 20, 90: 30, 120: 40, 180: 55, 240: 65})
TWO_WAY_SQUARE = Table({30: 10, 60: 10, 90: 15, 120: 20, 180: 30, 240: 40})
TWO_WAY_LONG = Table({30: 10, 60: 15, 90: 20, 120: 25, 180: 40, 240: 50})


@condition("the moment in the span is known", "das Feldmoment im Brandfall ist bekannt")
def moment_known(M_sagging: float) -> bool:
    return M_sagging > 0


@limit(
    EN1992_1_2,
    "5.6.1",
    "a beam must be a rectangle without `N` and `Mz`, and `exposed` must leave out its top",
    "ein Balken muss ein Rechteck ohne `N` und `Mz` sein, und `exposed` darf die Oberseite nicht nennen",
)
def plain_beam(shape: str, top_exposed: bool, N_fi: float | None, M_z_fi: float | None) -> bool:
    return shape == "rect" and not top_exposed and (N_fi is None or N_fi == 0) and (M_z_fi is None or M_z_fi == 0)


@rule(EN1992_1_2, "5.6.3", when=beam, evidence=Evidence.UNCONFIRMED)
def by_table_5_6(support: str, redistribution: float | None) -> bool:
    """Beyond 15 % of redistribution, a beam counts as simply supported."""
    return support == "continuous" and redistribution is not None and redistribution <= 0.15


@warning(
    EN1992_1_2,
    "5.6.3",
    "The beam counts as simply supported, since no `redistribution` of at most 15 % is stated.",
    "Der Balken gilt als Einfeldträger, da keine Umlagerung (`redistribution`) von höchstens 15 % angegeben ist.",
    when=(concrete, beam, runs_on),
)
def continuity_not_credited(by_table_5_6: bool) -> bool:
    return not by_table_5_6


@limit(
    EN1992_1_2,
    "5.2",
    "the bars must bear the moment at 20 °C",
    "die Bewehrung muss das Moment bei 20 °C tragen",
    fails=True,
)
def bars_suffice(k_s_fi: float) -> bool:
    return k_s_fi <= 1


@limit(
    MECHANICS,
    "lever arm",
    "the bars must yield before the concrete crushes, as compressed bars are not counted",
    "die Bewehrung muss vor dem Beton versagen, da Druckbewehrung nicht angesetzt wird",
)
def under_reinforced(A_s: float, f_yd: float, b: float, h: float, a_axis: float, f_cd: float) -> bool:
    return A_s * f_yd <= 0.5 * b * (h - a_axis) * f_cd


@rule(MECHANICS, "lever arm", valid=under_reinforced)
def z_lever(h: float, a_axis: float, A_s: float, f_yd: float, b: float, f_cd: float) -> float:
    return h - a_axis - 0.514 * A_s * f_yd / (b * f_cd)


@default(ASSUMPTION, "cold design", when=concrete)
def steel_ratio() -> float:
    """The cold design is taken to need all the bars."""
    return 1


@rule(EN1992_1_2, "5.2", equation="5.2", when=~moment_known)
def k_s_fi(eta_fi: float, gamma_s: float, steel_ratio: float) -> float:
    return eta_fi / gamma_s * steel_ratio


@rule(EN1992_1_2, "5.2", equation="5.2", when=moment_known, valid=plain_beam)
def k_s_fi__from_moment(M_sagging: float, A_s: float, z_lever: float, f_yk: float) -> float:
    return M_sagging / (A_s * z_lever * f_yk)


@rule(EN1992_1_2, "5.2", valid=bars_suffice, empirical=True)
def theta_bars(k_s_fi: float) -> float:
    """Curve 1 of Figure 5.1, up to 700 °C."""
    if k_s_fi > 0.61:
        return 350 + 150 * (1 - k_s_fi) / 0.4
    return min(500 + 200 * (0.61 - k_s_fi) / 0.5, 700)


@rule(EN1992_1_2, "5.2", equation="5.3", empirical=True)
def Delta_a(theta_bars: float, support: str) -> float:
    """Sources differ on whether a continuous beam may gain by it, so it does not."""
    if support == "continuous":
        return max(0.1 * (500 - theta_bars), 0)
    return 0.1 * (500 - theta_bars)


@rule(EN1992_1_2, "5.2", when=concrete)
def a_min(a_table: float, Delta_a: float, a_lowest: float) -> float:
    """It is never reduced below the value for 30 minutes."""
    return max(a_table + Delta_a, a_lowest)


@rule(EN1992_1_2, "Table 5.5", when=(beam, ~continuous_beam), valid=plain_beam, empirical=True)
def a_table__simple(t_class: float, b: float) -> float:
    if t_class == 30:
        return SIMPLE_30(b)
    if t_class == 60:
        return SIMPLE_60(b)
    if t_class == 90:
        return SIMPLE_90(b)
    if t_class == 120:
        return SIMPLE_120(b)
    if t_class == 180:
        return SIMPLE_180(b)
    return SIMPLE_240(b)


@rule(EN1992_1_2, "Table 5.6", when=(beam, continuous_beam), valid=plain_beam, empirical=True)
def a_table__continuous(t_class: float, b: float) -> float:
    if t_class == 30:
        return CONTINUOUS_30(b)
    if t_class == 60:
        return CONTINUOUS_60(b)
    if t_class == 90:
        return CONTINUOUS_90(b)
    if t_class == 120:
        return CONTINUOUS_120(b)
    if t_class == 180:
        return CONTINUOUS_180(b)
    return CONTINUOUS_240(b)


@rule(EN1992_1_2, "5.6", when=beam)
def a_lowest(by_table_5_6: bool, b: float) -> float:
    if by_table_5_6:
        return CONTINUOUS_30(b)
    return SIMPLE_30(b)


@rule(EN1992_1_2, "5.6", when=beam, valid=plain_beam, empirical=True)
def b_beam_min(t_class: float, theta_bars: float) -> float:
    """The widening below 400 °C is not confirmed."""
    return WIDTH[t_class] + 0.8 * max(400 - theta_bars, 0)


@rule(EN1992_1_2, "5.6", when=beam, empirical=True)
def a_side_min(by_table_5_6: bool, b: float, t_class: float, a_min: float) -> float:
    """For one layer of bars."""
    if b <= (NARROW_CONTINUOUS[t_class] if by_table_5_6 else NARROW_SIMPLE[t_class]):
        return a_min + 10
    return a_min


@check(EN1992_1_2, "5.6", when=(concrete, beam))
def beam_width(b: float, b_beam_min: float) -> bool:
    return b >= b_beam_min


@check(EN1992_1_2, "5.6", when=(concrete, beam))
def axis_distance(a_axis: float, a_min: float) -> bool:
    return a_axis >= a_min


@check(EN1992_1_2, "5.6", when=(concrete, beam))
def side_distance(a_side: float, a_side_min: float) -> bool:
    return a_side >= a_side_min


@rule(EN1992_1_2, "Table 5.8", when=(slab, ~two_way))
def a_table__one_way(t_class: float) -> float:
    return ONE_WAY[t_class]


@rule(EN1992_1_2, "Table 5.8", when=(slab, two_way))
def a_table__two_way(t_class: float, aspect: float) -> float:
    if aspect <= 1.5:
        return TWO_WAY_SQUARE[t_class]
    if aspect <= 2:
        return TWO_WAY_LONG[t_class]
    return ONE_WAY[t_class]


@rule(EN1992_1_2, "Table 5.8", when=slab, empirical=True)
def a_lowest__slab() -> float:
    return 10


@check(EN1992_1_2, "Table 5.8", when=(concrete, slab))
def slab_thickness(h: float, t_class: float) -> bool:
    """It also gives E and I."""
    return h >= SLAB_THICKNESS[t_class]


@check(EN1992_1_2, "Table 5.8", when=(concrete, slab))
def axis_distance__slab(a_axis: float, a_min: float) -> bool:
    return a_axis >= a_min


to_confirm(
    EN1992_1_2,
    "5.2",
    "The cold design and the detailing hold, with the cover that durability needs. The bars are not prestressed.",
    "Kalte Bemessung und Konstruktionsregeln sind erfüllt, samt Betondeckung. Die Bewehrung ist nicht vorgespannt.",
    when=(concrete, ~column),
)
to_confirm(
    EN1992_1_2,
    "5.6.3",
    "The top bars reach as far as Table 5.6 presumes.",
    "Die Stützbewehrung reicht so weit, wie Tabelle 5.6 voraussetzt.",
    when=(concrete, beam, continuous_beam),
    evidence=Evidence.UNCONFIRMED,
)
