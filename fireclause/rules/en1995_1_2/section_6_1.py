"""6.1 and 2.3: the kinds of connection, their force and their design resistance."""

from fireclause.engine import Each, declare, dot, equals, limit, premise, rule, to_confirm
from fireclause.rules.en1991_1_2 import EN1991_1_2
from fireclause.rules.en1991_1_2.section_4 import combined, from_design
from fireclause.rules.en1995_1_1.section_8 import several_plates
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics import ASSUMPTION, members

declare(
    fastener=("", "kind of fastener", "Verbindungsmittel"),
    joins=("", "what the fasteners join", "Art der Verbindung"),
    loading=("", "how the fasteners are loaded", "Beanspruchung der Verbindungsmittel"),
    measure=("", "what shields the joint", "Schutz der Verbindung"),
    shear_planes=("", "single or double shear", "ein- oder zweischnittig"),
    heads=("", "how the heads sit", "Lage der Köpfe"),
    t_1=("mm", "thickness of a side member", "Dicke eines Seitenholzes"),
    t_st=("mm", "thickness of the steel plate", "Dicke des Stahlblechs"),
    b_st=("mm", "width of the steel plate", "Breite des Stahlblechs"),
    V_k=("N", "characteristic force on the joint", "charakteristische Kraft in der Verbindung"),
    V_d=("N", "cold design force on the joint", "Bemessungskraft in der Verbindung bei Normaltemperatur"),
    V_fi=("N", "force on the joint in fire", "Kraft in der Verbindung im Brandfall"),
    R_k=("N", "characteristic resistance of the joint, cold", "charakteristische Tragfähigkeit der Verbindung, kalt"),
    R_20=("N", "20 % fractile of the joint's resistance", "20 %-Fraktile der Tragfähigkeit"),
    eta=("-", "share of the joint's resistance that is left", "Umrechnungsfaktor der Verbindung"),
    R_d_fi=("N", "design resistance of the joint in fire", "Bemessungswert der Tragfähigkeit der Verbindung im Brand"),
)

connection = equals("system", "connection", "the element is a connection", "das Element ist eine Verbindung")
in_shear = equals("loading", "shear", "the fasteners are in shear", "die Verbindungsmittel werden abgeschert")
in_withdrawal = equals("loading", "withdrawal", "screws are in withdrawal", "Schrauben werden herausgezogen")
simplified = equals("method", "simplified", "the simplified rules are used", "es gelten die vereinfachten Regeln")
reduced_load = equals(
    "method", "reduced_load", "the reduced load method is used", "es gilt die Methode mit reduzierten Beanspruchungen"
)
wood_sides = equals(
    "joins", ("timber_timber", "slotted_plate"), "the side members are of timber", "die Seitenteile sind aus Holz"
)
slotted_in = equals("joins", "slotted_plate", "a steel plate is slotted in", "ein Stahlblech liegt innen")
outer_plates = equals("joins", "outer_plates", "steel plates lie outside", "Stahlbleche liegen außen")
nailed = equals("fastener", ("nail", "screw"), "the fasteners are nails or screws", "es sind Nägel oder Schrauben")
doweled = equals("fastener", "dowel", "the fasteners are dowels", "es sind Stabdübel")
bolted = equals("fastener", ("bolt", "connector"), "the joint is bolted", "die Verbindung hat Bolzen")
dowels_or_bolts = equals(
    "fastener",
    ("dowel", "projecting_dowel", "bolt"),
    "the fasteners are dowels or bolts",
    "es sind Stabdübel oder Bolzen",
)
enlarged = equals("measure", "size", "the sizes are increased for the fire", "die Maße sind für den Brand vergrößert")
covered = equals(
    "measure", "cover", "plugs or timber cover the joint", "Holzstopfen oder Holz decken die Verbindung ab"
)
lined = equals("measure", "lining", "a lining protects the joint", "die Verbindung ist bekleidet")


@limit(
    EN1995_1_2,
    "6.1(1)",
    "the rules for connections hold for the standard fire, up to 60 min",
    "die Regeln für Verbindungen gelten für den Normbrand bis 60 min",
    empirical=True,
)
def within_an_hour(fire_model: str, t: float) -> bool:
    return fire_model == "standard" and t <= 60


@premise(
    EN1995_1_2,
    "6.1(2)",
    "`joins` must say what the fasteners join",
    "`joins` muss die Art der Verbindung nennen",
    when=in_shear,
)
def kind_of_joint_known(joins: str | None) -> bool:
    return joins is not None


single_shear = equals("shear_planes", "single", "the joint is in single shear", "die Verbindung ist einschnittig")


@premise(
    EN1995_1_2,
    "6.1(2)",
    "the rules are for symmetrical joints in double shear; any other needs `lined: all` and a lining that keeps it "
    "from charring throughout",
    "die Regeln gelten für symmetrische, zweischnittige Verbindungen; andere brauchen `lined: all` und eine "
    "Bekleidung, die den Abbrand ganz verhindert",
    when=(in_shear, single_shear),
)
def never_chars(lined_faces: str | None, t_ch_joint: float | None, t: float) -> bool:
    return lined_faces == "all" and t_ch_joint is not None and t <= t_ch_joint


to_confirm(
    EN1995_1_2,
    "6.1(2)",
    "The rules for one plate are accepted for several. All shear planes are taken to weaken like the outer ones.",
    "Die Regeln für ein Blech werden für mehrere anerkannt. Alle Scherfugen gelten als so geschwächt wie die äußeren.",
    when=(in_shear, several_plates),
)


@rule(EN1991_1_2, "4.3.1", when=(connection, combined), over="forces")
def V_fi(psi: Each, V_k: Each) -> float:
    return dot(psi, V_k)


@rule(ASSUMPTION, "governing case", when=connection, replaces=members.force_size, empirical=True)
def force_size(N_fi: float, V_fi: float) -> float:
    return abs(N_fi) + abs(V_fi)


@rule(EN1991_1_2, "4.3.2", when=(connection, from_design))
def V_fi__design(eta_fi: float, V_d: float) -> float:
    return eta_fi * V_d


@rule(EN1995_1_2, "2.3(4)", when=(in_shear, ~outer_plates))
def k_fi() -> float:
    """Table 2.1, for fasteners in shear with side members of timber."""
    return 1.15


@rule(EN1995_1_2, "2.3(4)", when=(in_shear, outer_plates))
def k_fi__outer_plates() -> float:
    """Table 2.1, for fasteners in shear with side members of steel."""
    return 1.05


@rule(EN1995_1_2, "2.3(4)", when=in_withdrawal)
def k_fi__withdrawal() -> float:
    """Table 2.1, for fasteners in withdrawal."""
    return 1.05


@rule(EN1995_1_2, "2.3(4)", equation="2.6", when=connection)
def R_20(k_fi: float, R_k: float) -> float:
    return k_fi * R_k


@rule(EN1995_1_2, "2.3(2)P", equation="2.3", when=connection)
def R_d_fi(eta: float, R_20: float, gamma_M_fi: float) -> float:
    return eta * R_20 / gamma_M_fi
