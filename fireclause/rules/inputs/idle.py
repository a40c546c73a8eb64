"""When a stated input cannot matter. Anywhere else, one that no rule consults makes the element not verified.

Each text completes "not used, as …". Of several that apply, the first is given.
"""

from fireclause.engine import condition, equals, idle
from fireclause.rules.din4102 import by_din
from fireclause.rules.en1991_1_2.annex_c import localised
from fireclause.rules.en1991_1_2.section_3 import standard_fire
from fireclause.rules.en1991_1_2.section_4 import ratio_known
from fireclause.rules.en1992_1_2.section_2 import beam, column
from fireclause.rules.en1992_1_2.section_5_6 import moment_known
from fireclause.rules.en1993_1_2.annex_d import like_member
from fireclause.rules.en1993_1_2.section_3 import carbon
from fireclause.rules.en1993_1_2.section_4_2_3_beams import protected, strong_about_y
from fireclause.rules.en1993_1_2.section_4_2_5 import tabulated
from fireclause.rules.en1995_1_1.section_6_3 import upright
from fireclause.rules.en1995_1_1.section_6_4 import curved, tapered
from fireclause.rules.en1995_1_2.other_linings import other
from fireclause.rules.en1995_1_2.section_5 import asks_E, asks_R, assembly, known_to_separate, solid_panel
from fireclause.rules.en1995_1_2.section_6_1 import connection, in_withdrawal, simplified
from fireclause.rules.en1995_1_2.section_6_3 import plates_covered
from fireclause.rules.frangi.section import deck
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.heat_conduction import by_field
from fireclause.rules.mechanics.members import (
    axial,
    bent,
    bent_y,
    bent_z,
    circular,
    composite,
    compressed,
    concrete,
    held,
    rectangular,
    restrained,
    steel,
    timber,
    unbraced_span,
)
from fireclause.rules.mechanics.sections import angle, box, tube

carbon_grade = equals("alloy", "carbon", "the steel is a carbon grade", "der Stahl ist ein Kohlenstoffstahl")


@condition("the load ratio allows for any storage", "das Lastverhältnis erfasst eine Lagernutzung")
def storage_is_covered(storage: bool, category: str | None) -> bool:
    return not storage or category == "E"


@condition("the cold forces are not lowered for a safety class", "die kalten Schnittgrößen sind nicht abgemindert")
def full_safety_class(gamma_d: float) -> bool:
    return gamma_d >= 1


FORCES = " ".join(
    f"{force}_{basis}" for force in ("N", "M_y", "M_z", "M_x", "V_y", "V_z") for basis in ("k", "d", "fi")
)
LATERAL = "l_lateral load_position l_ef k_crit sigma_m_crit lambda_rel_m M_cr chi_LT_fi lambda_LT C_1 C_2 z_g"
DIAGRAM = "M_1 M_2 M_Q span_load M_z_1 M_z_2"
PROPERTIES = (
    "product species f_m_k f_t_0_k f_t_90_k f_c_0_k f_c_90_k f_v_k f_r_k E_0_mean E_0_05 G_mean G_0_05 rho_k rho_mean "
    "s_size E_cm"
)

# Walls and floors
idle(
    ASSUMPTION,
    f"{FORCES} {DIAGRAM} shape b h L l_fi_y l_fi_z l_lateral q_k F_k a_F t_f_test "
    "p_k L_before L_after L_cantilever "
    "t_ch_tested t_f_tested l_fixing joint_configuration fall_off ply_gap "
    "gaps_stated storage load_ratio gamma_d torsion",
    "the rating does not ask for R",
    "die Klasse verlangt kein R",
    assembly,
    ~asks_R,
)
idle(
    ASSUMPTION,
    "joint_row services board_joints separation_method",
    "the rating does not ask for E or I",
    "die Klasse verlangt weder E noch I",
    assembly,
    ~asks_E,
    ~known_to_separate,
)
idle(
    ASSUMPTION,
    "joint_row services separation_method",
    "its separation is shown otherwise",
    "der Raumabschluss ist anders belegt",
    known_to_separate,
)
idle(
    ASSUMPTION,
    "joint_row board_joints",
    "no factor of these layers depends on it",
    "kein Beiwert dieser Lagen hängt davon ab",
    assembly,
)
idle(
    ASSUMPTION,
    "joint_configuration",
    "it bears only on type F before wool",
    "es zählt nur für Typ F vor Dämmung",
    assembly,
)
idle(ASSUMPTION, "t_f_test", "no board of type F faces the fire", "keine Platte vom Typ F liegt zum Brand", assembly)
idle(
    ASSUMPTION,
    "l_fixing",
    "the lining is not credited beyond the start of charring",
    "die Bekleidung zählt nicht über den Abbrandbeginn hinaus",
    assembly,
    ~solid_panel,
)
idle(
    ASSUMPTION,
    "lining_position",
    "it bears only on the failure times of annex AT",
    "es zählt nur für die Versagenszeiten des Anhangs AT",
)

idle(
    ASSUMPTION,
    "board_joints lining_position l_fixing",
    "no time of the lining is computed from it",
    "keine Zeit der Bekleidung wird daraus berechnet",
    other,
)

# Lengths
idle(
    ASSUMPTION,
    "l_fi_y l_fi_z continuous L_storey l_cold length_from_frame",
    "the member is never compressed",
    "das Bauteil ist nie gedrückt",
    ~compressed,
)
idle(ASSUMPTION, "continuous L_storey", "both buckling lengths are stated", "beide Knicklängen sind angegeben")
idle(ASSUMPTION, "l_lateral load_position", "no moment acts about y", "kein Moment wirkt um y", ~bent_y)
_NO_STRONG_AXIS = (
    "the section is not bent about a strong axis",
    "der Querschnitt ist nicht um eine starke Achse gebogen",
)
idle(ASSUMPTION, "l_lateral load_position", *_NO_STRONG_AXIS, timber, circular)
idle(ASSUMPTION, LATERAL, *_NO_STRONG_AXIS, timber, rectangular, ~upright)
idle(ASSUMPTION, LATERAL, *_NO_STRONG_AXIS, steel, bent_y, ~strong_about_y)
idle(
    ASSUMPTION,
    "l_lateral load_position",
    "no check of lateral buckling needs it",
    "kein Kippnachweis braucht es",
    steel,
)
idle(
    ASSUMPTION,
    "load_position",
    "no lateral buckling length is derived from the span",
    "keine Kipplänge folgt aus der Stützweite",
    ~unbraced_span,
)
idle(
    ASSUMPTION,
    "l_lateral load_position",
    "the compressed edge is held",
    "der gedrückte Rand ist gehalten",
    held,
    restrained,
)
idle(ASSUMPTION, "held_edge", "no check of lateral buckling needs it", "kein Kippnachweis braucht es")
idle(ASSUMPTION, "s_loaded", "no area load acts on it", "keine Flächenlast wirkt darauf")
idle(
    ASSUMPTION,
    "L L_before L_after L_cantilever",
    "no load or length is derived from it",
    "keine Last und keine Länge folgt daraus",
)

# Forces
idle(ASSUMPTION, DIAGRAM, "no check gains from the moment diagram", "kein Nachweis gewinnt durch den Momentenverlauf")
idle(ASSUMPTION, "torsion", "no torque is large enough to count", "kein Torsionsmoment ist groß genug")
idle(
    ASSUMPTION,
    "storage",
    "the load ratio gives η_fi",
    "das Lastverhältnis ergibt η_fi",
    ratio_known,
    storage_is_covered,
)
idle(ASSUMPTION, "storage", "one η_fi holds for every use", "ein η_fi gilt für jede Nutzung", concrete, ~ratio_known)
idle(ASSUMPTION, "storage load_ratio gamma_d", "DIN 4102 has one η_fi", "DIN 4102 kennt nur ein η_fi", by_din)
idle(ASSUMPTION, "gamma_d", "it could only lower η_fi", "es könnte η_fi nur senken", full_safety_class)
idle(
    ASSUMPTION,
    "action_type category altitude s_k psi_0 psi_1 psi_2",
    "the factor on the leading action does not depend on it",
    "der Beiwert der Leiteinwirkung hängt nicht davon ab",
)

# Timber
idle(ASSUMPTION, PROPERTIES, "no check needs this property", "kein Nachweis braucht diese Eigenschaft")
idle(ASSUMPTION, "size_factor", "no check credits the size factor", "kein Nachweis rechnet den Höhenbeiwert an")
idle(
    ASSUMPTION,
    "centroid_shift",
    "no axial force meets a moved centroid",
    "keine Normalkraft trifft auf einen verschobenen Schwerpunkt",
)
idle(ASSUMPTION, "notch_side x_notch", "no shear force splits the notch", "keine Querkraft reißt die Ausklinkung auf")
idle(
    ASSUMPTION,
    "alpha_taper edge_stress alpha_ap r_ap t_lamination l_ap",
    "no moment acts about y",
    "kein Moment wirkt um y",
    ~bent_y,
)
idle(ASSUMPTION, "t_lamination", "the laminations are not curved", "die Lamellen sind nicht gekrümmt", ~curved)
idle(
    ASSUMPTION, "edge_stress k_m_alpha_c f_c_90_d_fi", "the edge counts as pulled", "der Rand gilt als gezogen", tapered
)
idle(ASSUMPTION, "beta_0_panel t_board", "the boards are not credited", "die Platten sind nicht angerechnet", timber)
idle(ASSUMPTION, "s_joint", "the parts have no joint that slips", "die Teile haben keine nachgiebige Fuge", ~bent_y)

# Connections
idle(
    ASSUMPTION, "d joins", "6.4 goes by the covers alone", "6.4 richtet sich nur nach den Überdeckungen", in_withdrawal
)
idle(
    ASSUMPTION,
    "d t_1",
    "the method has no limit on it for these fasteners",
    "das Verfahren begrenzt es für diese Verbindungsmittel nicht",
    connection,
)
idle(
    ASSUMPTION,
    "t_2 a_row f_u_k alpha_grain_1 alpha_grain_2 n_rows n_row",
    "no cold resistance is computed from it",
    "keine kalte Tragfähigkeit wird daraus berechnet",
    connection,
)
idle(
    ASSUMPTION,
    "heads",
    "no larger sizes are credited to nails or screws",
    "keine größeren Maße sind für Nägel oder Schrauben angerechnet",
    connection,
)
idle(
    ASSUMPTION,
    "a_extra_t a_extra_end a_extra_edge k_flux",
    "the larger size is not credited",
    "das größere Maß ist nicht angerechnet",
    connection,
)
idle(
    ASSUMPTION,
    "R_k V_k V_d V_fi storage load_ratio gamma_d",
    "the simplified rules leave the load to the cold design",
    "die vereinfachten Regeln überlassen die Last der kalten Bemessung",
    connection,
    simplified,
)
idle(
    ASSUMPTION,
    "plate_contact fit d_p lambda_p_curve rho_p_curve c_p_curve",
    "the cover protects the plates",
    "die Abdeckung schützt die Bleche",
    connection,
    plates_covered,
)

# Steel
idle(
    ASSUMPTION,
    "f_u",
    "the strength of carbon steel goes by f_y",
    "die Festigkeit von Kohlenstoffstahl folgt f_y",
    carbon_grade,
)
idle(ASSUMPTION, "slab inner_support", "no moment acts", "kein Moment wirkt", steel, ~bent)
idle(ASSUMPTION, "forming", "the section has no corners", "der Querschnitt hat keine Ecken", tube)
idle(ASSUMPTION, "forming", "the section is no tube", "der Querschnitt ist kein Hohlprofil", steel, ~box)
idle(ASSUMPTION, "fabrication", "no check depends on it", "kein Nachweis hängt davon ab", steel)
idle(ASSUMPTION, "connected", "no axial force acts", "keine Normalkraft wirkt", angle, ~axial)
idle(ASSUMPTION, "load_line", "no load twists the section", "keine Last verdreht den Querschnitt", steel)
idle(ASSUMPTION, "zinc_category", "the protection covers the zinc", "der Schutz bedeckt das Zink", protected)
idle(
    ASSUMPTION,
    "zinc_category",
    "zinc is credited under the standard fire alone",
    "Zink wird nur im Normbrand angerechnet",
    carbon,
    ~standard_fire,
)
idle(ASSUMPTION, "zinc_category", "a field does not credit zinc", "ein Temperaturfeld rechnet Zink nicht an", by_field)
_SLENDER = "A_eff W_eff_y W_eff_z e_eff_y e_eff_z A_lost_web A_lost_flange lambda_p_web lambda_p_flange"
idle(
    ASSUMPTION,
    f"class_4_rule {_SLENDER}",
    "no check needs an effective section",
    "kein Nachweis braucht einen wirksamen Querschnitt",
    steel,
)
idle(ASSUMPTION, "W_z M_z_fi_theta_Rd", "no moment acts about z", "kein Moment wirkt um z", steel, ~bent_z)
idle(
    ASSUMPTION,
    "h_joint joint_kind",
    "the joint goes by its member",
    "der Anschluss richtet sich nach seinem Bauteil",
    like_member,
)
idle(
    ASSUMPTION,
    "epsilon_cover",
    "the surface is taken to be as hot as the gas",
    "die Oberfläche gilt als so heiß wie das Gas",
    ~by_field,
)
idle(ASSUMPTION, "lambda_p_by", "the conductivity is one value", "die Wärmeleitfähigkeit ist ein Festwert", ~tabulated)

# Concrete
_SHEAR = " ".join(f"{force}_{basis}" for force in ("V_y", "V_z") for basis in ("k", "d", "fi"))
idle(
    ASSUMPTION,
    f"{_SHEAR} l_lateral load_position",
    "the tables ask for no check of shear or lateral buckling",
    "die Tabellen verlangen keinen Nachweis für Schub oder Kippen",
    concrete,
)
idle(ASSUMPTION, "l_fi_y l_fi_z l_cold continuous L_storey", "the member is a beam", "das Bauteil ist ein Balken", beam)
idle(
    ASSUMPTION,
    "l_fi_y l_fi_z",
    "Table 31 goes by the cold design",
    "Tabelle 31 richtet sich nach der kalten Bemessung",
    column,
    by_din,
)
idle(
    ASSUMPTION,
    "support steel_ratio redistribution",
    "the column is checked for its forces",
    "die Stütze ist für ihre Schnittgrößen nachgewiesen",
    column,
)
idle(
    ASSUMPTION,
    "steel_ratio",
    "the stress of the bars follows from the moment",
    "die Stahlspannung folgt aus dem Moment",
    beam,
    moment_known,
)
idle(ASSUMPTION, "n_bars d_bar", "no forces are stated", "keine Schnittgrößen sind angegeben", beam, ~moment_known)
idle(
    ASSUMPTION,
    "x_side x_s x_ss",
    "a deck is heated from below alone",
    "ein Brettstapel wird nur von unten erwärmt",
    composite,
    deck,
)
idle(ASSUMPTION, "t_boarding", "the deck shields the slab", "der Brettstapel schützt die Platte", composite, deck)

# Fires
idle(ASSUMPTION, "z_fire r_fire", "the fire is no localised one", "der Brand ist nicht lokal", ~localised)
idle(
    ASSUMPTION,
    "r_fire",
    "the member is taken to lie on the flame's axis",
    "das Bauteil gilt als in der Flammenachse",
    localised,
)
idle(
    ASSUMPTION,
    "occupancy p_1 p_2 p_21 p_3 p_f brigade_BB extinguishing consequences q_c m_burn gamma_fi_q",
    "what follows from it is stated itself",
    "was daraus folgt, ist selbst angegeben",
)
