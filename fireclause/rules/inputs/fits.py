"""Inputs that are each plausible, but cannot be so together: pairs in the wrong order, and parts that do not fit."""

from math import pi, sqrt

from fireclause.engine import at_least, at_most, declare, equals, objection, stated
from fireclause.rules.en1992_1_2.section_2 import beam, column, slab
from fireclause.rules.en1995_1_1.section_6_4 import curved
from fireclause.rules.en1995_1_2.annex_d import void
from fireclause.rules.en1995_1_2.section_3_4_3 import gypsum, type_F
from fireclause.rules.en1995_1_2.section_5 import solid_panel
from fireclause.rules.en1995_1_2.section_6_1 import outer_plates
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.frames import in_frame
from fireclause.rules.mechanics.members import circular, rectangular

declare(x_last=("mm", "last place `at` which forces are stated", "letzte Stelle `at` der Schnittgrößen"))

layered = stated("s_1", "the surface has two layers", "das Bauteil ist zweischichtig")
in_a_room = equals("fire_model", ("parametric", "natural"), "the fire is one in a room", "es ist ein Raumbrand")

# A length below the size of the section can only be a slip. A frame finds the lengths of its members by itself.
at_least(ASSUMPTION, "L", "h", ~in_frame)
at_least(ASSUMPTION, "L", "d", ~in_frame)
at_least(ASSUMPTION, "l_fi_y l_lateral L_storey l_cold", "h", ~outer_plates)
at_least(ASSUMPTION, "l_fi_z", "b", ~outer_plates, ~solid_panel)
at_least(ASSUMPTION, "l_fi_y l_fi_z l_lateral L_storey l_cold", "d", ~outer_plates)

at_most(ASSUMPTION, "x_last", "L")

# Materials
at_most(ASSUMPTION, "E_0_05", "E_0_mean")
at_most(ASSUMPTION, "G_0_05", "G_mean")
at_most(ASSUMPTION, "rho_k", "rho_mean")
at_most(ASSUMPTION, "f_t_90_k", "f_t_0_k")
at_most(ASSUMPTION, "f_c_90_k", "f_c_0_k")
at_most(ASSUMPTION, "f_v_k", "f_m_k")
at_most(ASSUMPTION, "f_r_k", "f_v_k")

# What is given in place of a rule
at_least(ASSUMPTION, "t_f", "t_ch")
at_most(ASSUMPTION, "t_ch", "t_f")
at_least(ASSUMPTION, "d_ef", "d_char")
at_most(ASSUMPTION, "b_ef", "b")
at_most(ASSUMPTION, "h_ef", "h")
at_most(ASSUMPTION, "D_ef", "d")
at_most(ASSUMPTION, "A_ef A_eff A_N A_r", "A")
at_most(ASSUMPTION, "W_y_ef W_eff_y", "W_el_y")
at_most(ASSUMPTION, "W_z_ef W_eff_z", "W_el_z")

# Details of timber
at_most(ASSUMPTION, "A_brace_req A_notch_req", "A")
at_least(ASSUMPTION, "r_ap", "h")
at_most(ASSUMPTION, "t_lamination", "h")
at_least(ASSUMPTION, "l_ap", "h", ~curved)
at_most(ASSUMPTION, "l_ap x_notch s_joint s_connectors s_widest", "L")
at_most(ASSUMPTION, "x_probe", "b")
at_most(ASSUMPTION, "y_probe x_u l_E t_n", "h")
at_least(ASSUMPTION, "s_frame", "b", ~solid_panel)
at_least(ASSUMPTION, "h_cavity", "h", void)

# Connections
at_least(ASSUMPTION, "b_st", "d")
at_least(ASSUMPTION, "b_st", "t_st")
at_least(ASSUMPTION, "l_st", "t_st")

# Concrete
at_least(ASSUMPTION, "a_side", "d_bar")

# Rooms
at_most(ASSUMPTION, "h_eq", "h_room_most", in_a_room)


@objection(
    ASSUMPTION,
    "inputs",
    "A lining of {h_cladding} mm of gypsum cannot stay on for {t_f_test} min",
    "Eine Bekleidung aus {h_cladding} mm Gips kann nicht {t_f_test} min halten",
    when=type_F,
    empirical=True,
)
def lining_outlasts_tests(t_f_test: float, h_cladding: float) -> bool:
    """Boards in tests reach about 3 to 4 min for each mm."""
    return t_f_test > 6 * h_cladding


@objection(
    ASSUMPTION,
    "inputs",
    "The gypsum boards of {h_cladding} mm are thicker than any that are made",
    "Die Gipsplatten mit {h_cladding} mm sind dicker als alle, die es gibt",
    when=gypsum,
    empirical=True,
)
def lining_too_thick(h_cladding: float, h_outer: float, h_inner: float) -> bool:
    return max(h_outer, h_inner) > 40


@objection(
    ASSUMPTION,
    "inputs",
    "No board of {layer} is {h_layer} mm thick",
    "Keine Platte aus {layer} ist {h_layer} mm dick",
    empirical=True,
)
def board_too_thick(h_layer: float, layer: str) -> bool:
    if layer in ("gypsum_A", "gypsum_H", "gypsum_F", "gypsum_fibre"):
        return h_layer > 40
    return layer in ("plywood", "particleboard", "fibreboard", "OSB") and h_layer > 80


@objection(
    ASSUMPTION,
    "inputs",
    "Fasteners of {l_fixing} mm are longer than the lining and the timber are thick",
    "Befestigungsmittel mit {l_fixing} mm sind länger, als Bekleidung und Holz dick sind",
)
def fasteners_too_long(l_fixing: float, h_cladding: float, b: float, h: float) -> bool:
    return l_fixing > h_cladding + max(b, h)


@objection(
    ASSUMPTION,
    "inputs",
    "A lining under a beam is a ceiling, and no wall",
    "Eine Bekleidung unter einem Balken ist eine Decke, keine Wand",
)
def wall_under_a_beam(lining_position: str, face: str, L: float | None, l_fi_y: float | None) -> bool:
    return lining_position == "wall" and face == "bottom" and L is not None and l_fi_y is None


@objection(
    ASSUMPTION,
    "inputs",
    "In the approval's table, a thinner layer protects better than a thicker one",
    "In der Tabelle der Zulassung schützt eine dünnere Schicht besser als eine dickere",
)
def films_out_of_order(films_in_order: bool) -> bool:
    return not films_in_order


@objection(
    ASSUMPTION,
    "inputs",
    "A fire of {Q_max} MW is too weak to be {D_fire} m wide, and would have no flame",
    "Ein Brand mit {Q_max} MW ist für {D_fire} m Durchmesser zu schwach und hätte keine Flamme",
    empirical=True,
)
def fire_too_wide(Q_max: float, D_fire: float) -> bool:
    return Q_max < 0.05 * pi * D_fire**2 / 4


@objection(
    ASSUMPTION,
    "inputs",
    "No steel fastener of {d_joint} mm carries {R_joint_fi} N",
    "Kein Verbindungsmittel aus Stahl mit {d_joint} mm trägt {R_joint_fi} N",
    empirical=True,
)
def fastener_shears_off(R_joint_fi: float, d_joint: float) -> bool:
    """In shear, the strongest steel has about 700 N/mm²."""
    return R_joint_fi > 700 * pi * d_joint**2 / 4


@objection(
    ASSUMPTION,
    "inputs",
    "The screws do not fit across the beam with these covers and distances",
    "Die Schrauben passen mit diesen Überdeckungen und Abständen nicht in die Balkenbreite",
)
def screws_too_wide(x_s: float, x_side: float, b: float) -> bool:
    return 2 * x_side + x_s > b


@objection(
    ASSUMPTION,
    "inputs",
    "{n_bars} bars of {d_bar} mm do not fit into one layer of a beam {b} mm wide",
    "{n_bars} Stäbe mit {d_bar} mm passen nicht in eine Lage eines {b} mm breiten Balkens",
    when=(beam, rectangular),
)
def bars_too_wide(n_bars: float, d_bar: float, a_side: float, b: float) -> bool:
    return 2 * a_side + (n_bars - 1) * d_bar > b


_TOO_MANY = (
    "{n_bars} bars of {d_bar} mm do not fit round the section",
    "{n_bars} Stäbe mit {d_bar} mm passen nicht ringsum",
)


@objection(ASSUMPTION, "inputs", *_TOO_MANY, when=(column, rectangular))
def bars_too_many(n_bars: float, d_bar: float, a_axis: float, b: float, h: float) -> bool:
    return n_bars * d_bar > 2 * (b + h - 4 * a_axis)


@objection(ASSUMPTION, "inputs", *_TOO_MANY, when=(column, circular))
def bars_too_many_round(n_bars: float, d_bar: float, a_axis: float, d: float) -> bool:
    return n_bars * d_bar > pi * (d - 2 * a_axis)


@objection(
    ASSUMPTION,
    "inputs",
    "Bars at {a_axis} mm lie beyond the middle of a slab of {h} mm",
    "Stäbe bei {a_axis} mm liegen jenseits der Mitte einer {h} mm dicken Platte",
    when=slab,
)
def bars_too_deep(a_axis: float, h: float) -> bool:
    return 2 * a_axis > h


@objection(
    ASSUMPTION,
    "inputs",
    "A surface that conducts like a metal is a thin sheet; state its `thickness`, and what lies `behind` it",
    "Eine Oberfläche, die wie Metall leitet, ist ein dünnes Blech; `thickness` und `behind` angeben",
    when=~layered,
    empirical=True,
)
def sheet_taken_as_thick(lambda_1: float) -> bool:
    return lambda_1 > 10


@objection(
    ASSUMPTION,
    "inputs",
    "The walls of a room of {A_f} m² that is {h_room} m high do not fit into an enclosure of {A_t} m²",
    "Die Wände eines Raums von {A_f} m² und {h_room} m Höhe passen nicht in eine Hülle von {A_t} m²",
)
def walls_too_large(h_room: float, A_f: float, A_t: float) -> bool:
    """A round room has the least wall for its floor."""
    return A_t < 2 * A_f + 2 * sqrt(pi * A_f) * h_room


@objection(
    ASSUMPTION,
    "inputs",
    "A cold buckling length of {l_cold} mm cannot be so much shorter than that in fire",
    "Eine kalte Knicklänge von {l_cold} mm kann nicht so viel kürzer sein als die im Brand",
)
def cold_length_too_short(l_cold: float, l_fi_y: float, l_fi_z: float) -> bool:
    return l_cold < 0.5 * max(l_fi_y, l_fi_z)


@objection(
    ASSUMPTION,
    "inputs",
    "A column with a span of {L} mm does not fit into a storey of {L_storey} mm",
    "Eine Stütze mit {L} mm Stützweite passt nicht in ein Geschoss von {L_storey} mm",
)
def column_too_long(L_storey: float, L: float) -> bool:
    return 1.05 * L_storey < L


@objection(
    ASSUMPTION,
    "inputs",
    "Fasteners of {d} mm cannot stand {a_row} mm apart",
    "Verbindungsmittel mit {d} mm können nicht im Abstand von {a_row} mm stehen",
)
def fasteners_too_close(a_row: float, d: float) -> bool:
    """The cold rules ask for more still, by the fastener and the grain."""
    return a_row < 3 * d


@objection(
    ASSUMPTION,
    "inputs",
    "{n_rows} rows of {d} mm do not fit into a plate of {b_st} mm",
    "{n_rows} Reihen mit {d} mm passen nicht in ein Blech von {b_st} mm",
)
def rows_too_many(n_rows: float, d: float, b_st: float) -> bool:
    return 2 * n_rows * d > b_st


@objection(
    ASSUMPTION,
    "inputs",
    "A density of {rho_wet} kg/m³ lies far above the mean of its class, {rho_mean} kg/m³",
    "Eine Rohdichte von {rho_wet} kg/m³ liegt weit über dem Mittelwert ihrer Klasse, {rho_mean} kg/m³",
)
def timber_too_dense(rho_wet: float, rho_mean: float) -> bool:
    return rho_wet > 1.35 * rho_mean


@objection(
    ASSUMPTION,
    "inputs",
    "An area of {A_notch_req} mm² cannot bear the shear force at the notch even cold",
    "Eine Fläche von {A_notch_req} mm² trägt die Querkraft an der Ausklinkung nicht einmal kalt",
)
def notch_area_too_small(A_notch_req: float, V_z_fi: float, f_v_k: float) -> bool:
    return 1.5 * abs(V_z_fi) > A_notch_req * f_v_k
