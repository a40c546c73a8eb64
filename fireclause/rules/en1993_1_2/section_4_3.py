"""4.3: the steel temperature from a temperature field, bare or under a cover."""

from fireclause.engine import Curve, Law, declare, default, equals, followed, limit, rule
from fireclause.numerics.temperature_fields import (
    Field,
    Mesh,
    girder_mesh,
    hottest,
    rolled_mesh,
    settled,
    steel_mesh,
    tube_mesh,
)
from fireclause.rules.en1991_1_2 import EN1991_1_2, recorded, section_3
from fireclause.rules.en1991_1_2.recorded import within_record
from fireclause.rules.en1991_1_2.section_3 import ends_soon, fire_ends, whole_fire
from fireclause.rules.en1993_1_2 import EN1993_1_2, annex_c, section_2, section_4_2_5
from fireclause.rules.en1993_1_2.section_3 import carbon
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.cold_formed_tubes import cold_box
from fireclause.rules.mechanics.heat_conduction import CONDUCTION, by_field, converged, covered
from fireclause.rules.mechanics.members import steel
from fireclause.rules.mechanics.rolled_sections import outlined
from fireclause.rules.mechanics.sections import unequal_i

declare(
    theta_field=("°C", "hottest point of the steel", "heißester Punkt des Stahls"),
    lambda_p_curve=(
        "W/mK",
        "conductivity of the insulation, as a table",
        "Wärmeleitfähigkeit der Bekleidung als Tabelle",
    ),
    rho_p_curve=("kg/m3", "density of the insulation, as a table", "Dichte der Bekleidung als Tabelle"),
    c_p_curve=("J/kgK", "specific heat of the insulation, as a table", "Wärmekapazität der Bekleidung als Tabelle"),
    theta_curves=("°C", "end of the insulation's tables", "Ende der Tabellen der Bekleidung"),
    epsilon_cover=("-", "emissivity of the cover", "Emissivität der Umhüllung"),
)

in_insulation = equals("steel_protection", "insulation", "insulation covers the steel", "der Stahl ist gedämmt")


@limit(
    MECHANICS,
    CONDUCTION,
    "a box must touch the section all round, since the field has no radiation across a cavity",
    "ein Kasten muss rundum anliegen, da das Feld keine Strahlung in Hohlräumen kennt",
)
def no_cavity(shape: str, fit: str | None) -> bool:
    return fit is None or fit == "contour" or shape in ("rect", "RHS")


@limit(
    EN1993_1_2,
    "3.4.3",
    "the insulation's tables must go by its own temperature, and reach the highest that it has",
    "die Tabellen der Bekleidung müssen für ihre eigene Temperatur gelten und bis zu deren Höchstwert reichen",
    when=in_insulation,
)
def tables_reach(field: Field, t: float, theta_curves: float | None, lambda_p_by: str) -> bool:
    return theta_curves is None or (lambda_p_by == "mean" and hottest(field, 1, t) <= theta_curves)


@limit(
    ASSUMPTION,
    "record of the fire",
    "for `burnout`, the record must go on until the cover can heat the steel no further",
    "für `burnout` muss die Aufzeichnung reichen, bis die Umhüllung den Stahl nicht weiter erwärmt",
)
def cover_has_cooled(field: Field, t_end: float) -> bool:
    return settled(field, t_end) <= t_end


@rule(MECHANICS, CONDUCTION, when=steel, valid=no_cavity)
def mesh(
    shape: str,
    b: float | None,
    h: float | None,
    d: float | None,
    t_w: float | None,
    t_fl: float | None,
    r: float | None,
    n_sides: float,
    n_edges: float,
    d_cover: float | None,
) -> Mesh:
    """A cover follows the contour, and is rounded at its corners."""
    return steel_mesh(shape, b, h, d, t_w, t_fl, r, n_sides, n_edges, d_cover)


@rule(MECHANICS, CONDUCTION, when=(steel, outlined), valid=no_cavity, replaces=mesh)
def mesh__rolled(
    shape: str,
    b: float,
    h: float,
    t_w: float,
    t_fl: float,
    r: float,
    r_toe: float,
    slope: float,
    n_edges: float,
    d_cover: float | None,
) -> Mesh:
    return rolled_mesh(shape, b, h, t_w, t_fl, r, r_toe, slope, n_edges, d_cover)


@rule(MECHANICS, CONDUCTION, when=(steel, *cold_box), replaces=mesh)
def mesh__cold_formed(
    b: float, h: float, t_w: float, r_o: float, r_i: float, n_sides: float, n_edges: float, d_cover: float | None
) -> Mesh:
    return tube_mesh(b, h, t_w, r_o, r_i, n_sides, n_edges, d_cover)


@rule(MECHANICS, CONDUCTION, when=(steel, unequal_i), valid=no_cavity, replaces=mesh)
def mesh__unequal(
    h: float,
    t_w: float,
    b_top: float,
    t_top: float,
    b_bottom: float,
    t_bottom: float,
    n_edges: float,
    top_exposed: bool,
    d_cover: float | None,
) -> Mesh:
    return girder_mesh(h, t_w, b_top, t_top, b_bottom, t_bottom, n_edges, top_exposed, d_cover)


@rule(EN1993_1_2, "3.4.1.3", equation="3.3", when=(steel, carbon), empirical=True)
def lambda_core(theta: float, /) -> float:
    if theta < 800:
        return 54 - 3.33e-2 * max(theta, 20)
    return 27.3


@rule(EN1993_1_2, "C.3.3", when=(steel, ~carbon), empirical=True)
def lambda_core__stainless(theta: float, /) -> float:
    return 14.6 + 1.27e-2 * theta


@rule(EN1993_1_2, "4.3", when=steel, empirical=True)
def C_core(theta: float, /, rho_a: float, c_a: Law) -> float:
    return rho_a * c_a(max(theta, 20))


@rule(EN1993_1_2, "3.4.3", when=in_insulation)
def d_cover(d_p: float) -> float:
    return d_p


@rule(EN1993_1_2, "3.4.3", when=in_insulation)
def lambda_cover(theta: float, /, lambda_p_curve: Curve) -> float:
    return lambda_p_curve(theta)


@rule(EN1993_1_2, "3.4.3", when=in_insulation)
def C_cover(theta: float, /, rho_p_curve: Curve, c_p_curve: Curve) -> float:
    return rho_p_curve(theta) * c_p_curve(theta)


@default(EN1991_1_2, "3.1", when=in_insulation)
def epsilon_cover() -> float:
    """For a material whose own standard gives none."""
    return 0.8


@rule(EN1991_1_2, "3.1", when=(steel, by_field, covered), replaces=(section_2.epsilon_m, annex_c.epsilon_m))
def epsilon_m(epsilon_cover: float) -> float:
    return epsilon_cover


@rule(EN1993_1_2, "4.3", when=(steel, by_field), valid=(within_record, converged, tables_reach))
def theta_field(field: Field, t: float) -> float:
    """The highest up to the time t. No shadow is credited."""
    return hottest(field, 0, t)


@rule(EN1993_1_2, "4.3", when=(steel, by_field), replaces=(section_4_2_5.theta_a, section_4_2_5.theta_a__tabulated))
def theta_a(theta_field: float) -> float:
    """The whole section is taken to be as hot as its hottest point."""
    return theta_field


@rule(EN1993_1_2, "4.3", when=(steel, by_field), replaces=section_4_2_5.theta_a_end)
def theta_a_end(field: Field, t_end: float) -> float:
    return hottest(field, 0, t_end)


@rule(
    ASSUMPTION,
    "burnout",
    when=(whole_fire, steel, by_field, ~recorded.recorded),
    valid=(fire_ends, ends_soon),
    replaces=section_3.t,
)
def t(field: Field, t_end: float) -> float:
    """A cover may go on heating the steel after the gas is cold."""
    return settled(field, t_end)


@rule(
    ASSUMPTION,
    "burnout",
    when=(whole_fire, steel, by_field, recorded.recorded),
    valid=(ends_soon, recorded.has_cooled, cover_has_cooled),
    replaces=(section_3.t, recorded.t),
)
def t__recorded(t_end: float) -> float:
    """The fire is taken not to flare up again after the record."""
    return t_end


followed(
    EN1993_1_2,
    "4.3",
    "The thermal model is validated by `fireclause validate`. The resistances are those of the simple model.",
    "Das thermische Modell ist mit `fireclause validate` validiert. Die Tragfähigkeit folgt dem einfachen Verfahren.",
    by="theta_field",
)
