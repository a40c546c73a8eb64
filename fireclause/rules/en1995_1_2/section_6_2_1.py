"""6.2.1: the simplified rules, and what larger sizes and protection gain.

Each of (6.1) to (6.3) is solved for the time that the joint must last unprotected, `t_bare`. Both methods check that.
"""

from fireclause.engine import Table, check, condition, declare, default, equals, limit, rule, warning
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_3_4_3 import gaping, on_member, type_F, wooden
from fireclause.rules.en1995_1_2.section_6_1 import (
    bolted,
    covered,
    enlarged,
    in_shear,
    lined,
    nailed,
    simplified,
    slotted_in,
    within_an_hour,
    wood_sides,
)
from fireclause.rules.mechanics import ASSUMPTION

declare(
    t_d_fi=("min", "fire resistance of the unprotected joint", "Feuerwiderstandsdauer der ungeschützten Verbindung"),
    t_bare=("min", "time that the joint must last unprotected", "Dauer, die die Verbindung ungeschützt halten muss"),
    k_flux=("-", "factor for the heat flux through the fastener", "Beiwert für den Wärmefluss im Verbindungsmittel"),
    a_extra_t=("mm", "extra thickness of a side member", "Zuschlag zur Dicke eines Seitenholzes"),
    a_extra_end=("mm", "extra end distance", "Zuschlag zum Endabstand"),
    a_extra_edge=("mm", "extra edge distance", "Zuschlag zum Randabstand"),
    size_counts=("", "larger sizes lengthen the time", "größere Maße verlängern die Dauer"),
    a_extra=("mm", "extra size that counts", "anrechenbarer Zuschlag"),
    a_cover=("mm", "thickness of the plugs or cover", "Dicke der Holzstopfen oder der Abdeckung"),
    lined_faces=("", "faces of the joint that are lined", "bekleidete Seiten der Verbindung"),
    t_ch_joint=("min", "start of charring behind the joint's lining", "Abbrandbeginn hinter der Bekleidung", "t_ch"),
    t_f_joint=("min", "time for which its type F boards stay on", "Versagenszeit ihrer Platten vom Typ F", "t_f"),
    t_lined=("min", "time that the lining leaves to the joint", "von der Bekleidung nicht abgedeckte Dauer"),
    n_open=("-", "unprotected edges of the plate", "ungeschützte Ränder des Blechs"),
    d_g=("mm", "depth of the open gap", "Tiefe des offenen Spalts"),
    h_strip=("mm", "thickness of the strips or panels", "Dicke der Streifen oder Platten"),
    edges_protected=("", "the edges of the plate are protected", "die Blechränder sind geschützt"),
    b_st_min=("mm", "least width of a plate with unprotected edges", "Mindestbreite bei ungeschützten Blechrändern"),
    joint_duration=("", "fire resistance of the joint", "Feuerwiderstandsdauer der Verbindung"),
    plate_edges=("", "width of the plate, or protection of its edges", "Breite des Blechs oder Schutz seiner Ränder"),
)

TABLE_6_1 = Table({"nail": 15, "screw": 15, "bolt": 15, "dowel": 20, "projecting_dowel": 15, "connector": 15})


all_round = equals("lined_faces", "all", "the lining covers ends and edges too", "auch Enden und Ränder sind bekleidet")
size_helps = equals("size_counts", True, "larger sizes lengthen the time", "größere Maße verlängern die Dauer")


@rule(EN1995_1_2, "6.2.1.1(2)", when=wood_sides)
def size_counts(fastener: str, heads: str, method: str) -> bool:
    return (fastener in ("nail", "screw") and heads == "flush") or (fastener == "dowel" and method == "simplified")


@limit(
    EN1995_1_2,
    "6.2.1.1(1)",
    "Table 6.1 needs nails of 2.8 mm or screws of 3.5 mm",
    "Tabelle 6.1 verlangt Nägel ab 2,8 mm oder Schrauben ab 3,5 mm",
    when=(simplified, nailed),
    empirical=True,
)
def thick_fasteners(fastener: str, d: float) -> bool:
    if fastener == "nail":
        return d >= 2.8
    return d >= 3.5


@limit(
    EN1995_1_2,
    "6.2.1.1(1)",
    "Table 6.1 needs side members of 45 mm",
    "Tabelle 6.1 verlangt Seitenhölzer ab 45 mm",
    when=(simplified, ~nailed),
    empirical=True,
)
def thick_sides(t_1: float) -> bool:
    return t_1 >= 45


@limit(
    EN1995_1_2,
    "6.2.1.1(2)",
    "larger sizes alone serve up to 30 min",
    "größere Maße allein genügen bis 30 min",
    when=(simplified, enlarged, size_helps),
    empirical=True,
)
def sizes_suffice(t: float) -> bool:
    return t <= 30


@rule(EN1995_1_2, "6.2.1.1(1)", when=simplified, valid=(thick_fasteners, thick_sides))
def t_d_fi(fastener: str) -> float:
    """Table 6.1. A projecting dowel is taken as a bolt."""
    return TABLE_6_1[fastener]


@check(EN1995_1_2, "6.2.1.1(1)", when=simplified, valid=(within_an_hour, sizes_suffice), empirical=True)
def joint_duration(t_bare: float, t_d_fi: float) -> bool:
    """A size that is exactly enough must not fail by rounding."""
    return t_bare <= t_d_fi + 1e-9


@rule(EN1995_1_2, "6.2.1.1(3)", when=in_shear)
def k_flux() -> float:
    return 1.5


@rule(EN1995_1_2, "6.1(1)", when=in_shear)
def t_bare(t: float) -> float:
    """Nothing that counts shields the joint."""
    return t


@rule(EN1995_1_2, "6.2.1.1(2)", when=(simplified, enlarged, nailed))
def a_extra(a_extra_t: float, a_extra_end: float, a_extra_edge: float) -> float:
    return min(a_extra_t, a_extra_end, a_extra_edge)


@rule(EN1995_1_2, "6.2.1.1(2)", when=(simplified, enlarged, ~nailed), empirical=True)
def a_extra__dowels(a_extra_t: float, a_extra_end: float, a_extra_edge: float, t_1: float) -> float:
    """The extra thickness comes on top of the 45 mm of Table 6.1."""
    return max(min(a_extra_t, t_1 - 45, a_extra_end, a_extra_edge), 0)


@rule(
    EN1995_1_2, "6.2.1.1(2)", equation="6.1", when=(simplified, enlarged, size_helps), replaces=t_bare, empirical=True
)
def t_bare__enlarged(t: float, a_extra: float, beta_n: float, k_flux: float) -> float:
    if t > 30:
        return t
    return max(t - a_extra / (beta_n * k_flux), 0)


@warning(
    EN1995_1_2,
    "6.2.1.1(2)",
    "The extra thickness is not credited. It counts for nails and screws with `heads: flush`, and "
    "for dowels with `method: simplified`.",
    "Der Zuschlag zur Dicke zählt nicht. Er gilt für Nägel und Schrauben mit `heads: flush` und für "
    "Stabdübel mit `method: simplified`.",
    when=(enlarged, ~size_helps),
)
def size_not_credited(a_extra_t: float) -> bool:
    return a_extra_t > 0


@rule(EN1995_1_2, "6.2.1.2(1)", when=on_member)
def t_ch_joint(t_ch: float) -> float:
    return t_ch


@rule(EN1995_1_2, "6.2.1.2(4)", when=type_F)
def t_f_joint(t_f: float) -> float:
    return t_f


@default(ASSUMPTION, "type F", when=~type_F)
def t_f_joint__unstated() -> float:
    """The lining is not stated to be of type F."""
    return 0


@condition("gypsum of type F stays on throughout", "Gipsplatten vom Typ F halten die ganze Dauer")
def type_F_stays(t_f_joint: float, t: float) -> bool:
    return t_f_joint >= t


@rule(EN1995_1_2, "6.2.1.2(1)", equation="6.2", when=(lined, ~type_F_stays))
def t_lined(t: float, t_ch_joint: float) -> float:
    """Type F that falls off earlier is taken as type A. No lining makes the joint worse."""
    return min(max(t - t_ch_joint, 0) / 0.5, t)


@rule(EN1995_1_2, "6.2.1.2(2)", equation="6.3", when=(lined, type_F_stays))
def t_lined__type_F(t: float, t_ch_joint: float) -> float:
    return max(t - t_ch_joint, 0) / 1.2


@rule(EN1995_1_2, "6.2.1.2(4)", when=(lined, all_round), replaces=t_bare)
def t_bare__lined(t_lined: float) -> float:
    return t_lined


@rule(EN1995_1_2, "6.2.2.2(2)", when=(lined, ~all_round), replaces=t_bare)
def t_bare__sides_lined(t_lined: float, t_ends: float) -> float:
    return max(t_lined, t_ends)


@rule(EN1995_1_2, "6.2.1.2(3)", equation="6.1", when=(wood_sides, covered, ~bolted), replaces=t_bare)
def t_bare__plugs(t: float, a_cover: float, beta_n: float, k_flux: float, t_ends: float) -> float:
    return max(t - a_cover / (beta_n * k_flux), t_ends)


@rule(EN1995_1_2, "6.2.1.2(5)", equation="6.1", when=(wood_sides, covered, bolted), replaces=t_bare)
def t_bare__bolt_heads(t: float, a_cover: float, beta_n: float, k_flux: float, t_ends: float) -> float:
    return max(t - a_cover / (beta_n * k_flux), t_ends)


@limit(
    EN1995_1_2,
    "6.2.1.3(1)",
    "the plate must be at least 2 mm thick",
    "das Blech muss mindestens 2 mm dick sein",
    when=slotted_in,
    empirical=True,
)
def thick_plate(t_st: float) -> bool:
    return t_st >= 2


@rule(EN1995_1_2, "6.2.1.3(2)", when=slotted_in, empirical=True)
def edges_protected(t: float, t_st: float, d_g: float, h_strip: float) -> bool:
    if t <= 30:
        return (t_st <= 3 and d_g > 20) or h_strip > 10
    return (t_st <= 3 and d_g > 60) or h_strip > 30


@rule(EN1995_1_2, "6.2.1.3(2)", when=(slotted_in, wooden, all_round, ~gaping), replaces=edges_protected, empirical=True)
def edges_protected__cased(t: float, t_st: float, d_g: float, h_strip: float, h_cladding: float) -> bool:
    """Wooden boards over all faces are panels over the edges."""
    if t <= 30:
        return (t_st <= 3 and d_g > 20) or max(h_strip, h_cladding) > 10
    return (t_st <= 3 and d_g > 60) or max(h_strip, h_cladding) > 30


@condition("nothing chars behind the lining yet", "hinter der Bekleidung brennt noch nichts ab")
def not_yet_charring(t: float, t_ch_joint: float) -> bool:
    return t <= t_ch_joint


@rule(
    ASSUMPTION,
    "lined edges",
    when=(slotted_in, lined, all_round, not_yet_charring),
    replaces=(edges_protected, edges_protected__cased),
)
def edges_protected__lined(t: float, t_ch_joint: float) -> bool:
    """Behind a lining over all faces, the edges stay as cool as the timber."""
    return t <= t_ch_joint


@rule(EN1995_1_2, "6.2.1.3(1)", when=slotted_in, empirical=True)
def b_st_min(t: float, n_open: float) -> float:
    """Table 6.2. Other times take the next longer one."""
    if t > 30:
        return 280
    if n_open <= 2:
        return 120
    return 200


@check(EN1995_1_2, "6.2.1.3(1)", when=slotted_in, valid=(within_an_hour, thick_plate))
def plate_edges(edges_protected: bool, b_st: float, b_st_min: float) -> bool:
    return edges_protected or b_st >= b_st_min
