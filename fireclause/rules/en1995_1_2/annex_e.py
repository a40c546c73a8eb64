"""Annex E: the separating function, as a sum over the layers."""

from fireclause.engine import (
    Curve,
    Each,
    Evidence,
    Table,
    check,
    condition,
    declare,
    dot,
    equals,
    followed,
    limit,
    rule,
    shown,
    stated,
    to_confirm,
    warning,
)
from fireclause.rules.en1991_1_2.annex_a import parametric
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.en1995_1_2.section_5 import asks_E, asks_I, assembly, floor, known_to_separate, wall
from fireclause.rules.mechanics import ASSUMPTION

declare(
    arrangement=("", "arrangement of the linings", "Anordnung der Bekleidungen"),
    separation_method=("", "method for E and I", "Verfahren für E und I"),
    layers_left_out=("", "layers that are not counted for E and I", "für E und I nicht angerechnete Lagen"),
    sequence=("", "the first three layers", "die ersten drei Lagen"),
    insulated=("", "the cavity holds wool", "der Hohlraum enthält Dämmung"),
    layer_no=("-", "number of the layer, from the fire", "Nummer der Lage, vom Brand her"),
    layer_place=("", "place of the layer", "Stelle der Lage"),
    backing=("", "what the board meets in the cavity", "an die Platte grenzende Hohlraumschicht"),
    h_backing=("mm", "thickness of what the board meets", "Dicke der angrenzenden Schicht"),
    joint_row=("", "row of Table E.6 or E.7", "Zeile der Tabelle E.6 oder E.7"),
    services=("", "services pierce a lining", "Installationen durchdringen eine Bekleidung"),
    t_ins=("min", "insulation time, through the joints", "Dämmzeit, durch die Fugen"),
    t_ins_a=("min", "insulation time away from joints", "Dämmzeit abseits der Fugen"),
    t_ins_0=("min", "basic insulation value", "Grundwert der Wärmedämmung"),
    t_ins_i=("min", "share of a layer, away from joints", "Beitrag einer Lage, abseits der Fugen"),
    too_dense=("", "the wool is denser than in Table E.2", "die Dämmung ist schwerer als in Tabelle E.2"),
    k_dens=("-", "factor for the density of the wool", "Beiwert für die Rohdichte der Dämmung"),
    k_pos=("-", "position factor", "Positionsbeiwert"),
    k_pos_wall=("-", "position factor in a wall", "Positionsbeiwert in einer Wand"),
    k_j=("-", "joint factor", "Fugenbeiwert"),
    insulation=("-", "insulation and integrity", "Wärmedämmung und Raumabschluss"),
    integrity=("-", "integrity", "Raumabschluss"),
)

additive = equals("separation_method", "additive", "the additive method is used", "es gilt das Additionsverfahren")
in_part = stated("layers_left_out", "some layers are not counted", "einige Lagen sind nicht angerechnet")
one_board = equals("arrangement", "one board", "there is one board only", "es gibt nur eine Platte")
single = equals("arrangement", "single linings", "each side has one board", "jede Seite hat eine Platte")
double = equals("arrangement", "double linings", "each side has two boards", "jede Seite hat zwei Platten")
near = equals("layer_place", "near", "the layer faces the fire", "die Lage liegt zum Brand")
far = equals("layer_place", "far", "the layer is on the far side", "die Lage liegt abgewandt")
in_cavity = equals("layer_place", "cavity", "the layer lies in the cavity", "die Lage liegt im Hohlraum")
wool = equals("layer", ("rock_wool", "glass_wool"), "the layer is wool", "die Lage ist Dämmung")
empty = equals("layer", "void", "the layer is a void", "die Lage ist ein Hohlraum")
gypsum_board = equals("layer", ("gypsum_A", "gypsum_H", "gypsum_F"), "the layer is gypsum", "die Lage ist aus Gips")
panelling = equals("layer", "wood", "the layer is wood panelling", "die Lage ist eine Holzbekleidung")
backed = equals("board_joints", "backed", "the joints are backed", "die Fugen sind hinterlegt")
holds_wool = equals("insulated", True, "the cavity holds wool", "der Hohlraum enthält Dämmung")
unpierced = equals("services", False, "no services pierce it", "keine Installationen durchdringen das Bauteil")

_GYPSUM, _DENSE = ("gypsum_A", "gypsum_H", "gypsum_F"), ("particleboard", "fibreboard", "OSB")
MINUTES_PER_MM = Table({"plywood": 0.95, "wood": 0.5} | dict.fromkeys(_DENSE, 1.1) | dict.fromkeys(_GYPSUM, 1.4))
LEAST_DENSITY = Table({"plywood": 450, "wood": 400} | dict.fromkeys(_DENSE, 600))
THINNEST = Table({"wood": 15} | dict.fromkeys(("plywood", *_DENSE, *_GYPSUM), 9))
THICKEST = Table({"wood": 19} | dict.fromkeys(("plywood", *_DENSE), 25) | dict.fromkeys(_GYPSUM, 15))
TABLE_E_2_GLASS = Curve([15, 20, 26], [0.9, 1.0, 1.2])
TABLE_E_2_ROCK = Curve([26, 50], [1.0, 1.1])
TABLE_E_4_ROCK = Curve([45, 95, 145, 195], [1.5, 1.5, 3.9, 4.9])
TABLE_E_4_PANELLING = Curve([15, 19], [0.45, 0.67])
_DOUBLE = {
    "wood, wood, void": (0.7, 0.9, 1.0, 0.5, 0.7),
    "gypsum, gypsum, void": (1.0, 0.8, 1.0, 0.8, 0.7),
    "gypsum, wood, void": (1.0, 0.8, 1.0, 0.8, 0.7),
    "wood, gypsum, void": (1.0, 0.6, 1.0, 0.8, 0.7),
    "wood, wood, rock_wool": (0.7, 0.6, 1.0, 1.0, 1.5),
    "gypsum, gypsum, rock_wool": (1.0, 0.6, 1.0, 0.9, 1.5),
    "gypsum, wood, rock_wool": (1.0, 0.8, 1.0, 1.0, 1.2),
    "wood, gypsum, rock_wool": (1.0, 0.6, 1.0, 1.0, 1.5),
}
TABLE_E_5 = Table({(row, float(no)): k for row, factors in _DOUBLE.items() for no, k in enumerate(factors, 1)})
TABLE_E_6 = Table({"a": 0.2, "b": 0.3, "c": 0.4, "d": 0.4, "e": 0.6})


@limit(
    EN1995_1_2,
    "E.2.2(1)",
    "Annex E holds up to 60 minutes; for CLT see `method: additive`",
    "Anhang E gilt bis 60 Minuten; für Brettsperrholz siehe `method: additive`",
    empirical=True,
)
def within_an_hour(t: float) -> bool:
    return t <= 60


@limit(
    EN1995_1_2,
    "E.1(3)",
    "Annex E needs boards of gypsum or wood, alone or around one cavity; for others see `method: additive`",
    "Anhang E verlangt Gips- oder Holzplatten, allein oder um einen Hohlraum; sonst gilt `method: additive`",
)
def tabulated(arrangement: str, assembly: str) -> bool:
    return arrangement in ("one board", "single linings") or (arrangement == "double linings" and assembly == "wall")


@limit(
    EN1995_1_2,
    "E.2.2(2)",
    "plywood needs 450 kg/m³, particleboard and fibreboard 600 kg/m³, wood panelling 400 kg/m³; else see "
    "`method: additive`",
    "Sperrholz braucht 450 kg/m³, Span- und Faserplatten 600 kg/m³, Holzbekleidungen 400 kg/m³; sonst "
    "siehe `method: additive`",
    when=~gypsum_board,
)
def dense_board(layer: str, rho_layer: float) -> bool:
    return rho_layer >= LEAST_DENSITY[layer]


@limit(
    EN1995_1_2,
    "E.2.2(4)",
    "a void must be 45 to 200 mm deep; else see `method: additive`",
    "ein Hohlraum muss 45 bis 200 mm tief sein; sonst siehe `method: additive`",
    empirical=True,
)
def tabulated_void(h_cavity: float) -> bool:
    return 45 <= h_cavity <= 200


@limit(
    ASSUMPTION,
    "cavity",
    "a cavity with wool must be at least 45 mm deep, as a void must",
    "ein gedämmter Hohlraum muss wie ein leerer mindestens 45 mm tief sein",
    when=~one_board,
    empirical=True,
)
def deep_cavity(h_cavity: float) -> bool:
    return h_cavity >= 45


@limit(
    EN1995_1_2,
    "E.2.3(1)",
    "the exposed board must be 9 to 15 mm of gypsum, 9 to 25 mm of wood-based panel or 15 to 19 mm of wood; "
    "else see `method: additive`",
    "die beanspruchte Platte muss 9 bis 15 mm Gips, 9 bis 25 mm Holzwerkstoff oder 15 bis 19 mm Holz sein; "
    "sonst siehe `method: additive`",
)
def tabulated_board(outer: str, h_outer: float) -> bool:
    return THINNEST[outer] <= h_outer <= THICKEST[outer]


@limit(
    EN1995_1_2,
    "E.1(2)",
    "integrity can be shown only as long as the insulation lasts",
    "der Raumabschluss lässt sich nur nachweisen, solange die Wärmedämmung reicht",
)
def still_insulates(t: float, t_ins: float) -> bool:
    return t <= t_ins


@limit(
    EN1995_1_2,
    "E.1(3)",
    "the layers that Annex E can count do not suffice; `method: additive` counts more of them",
    "die Lagen, die Anhang E anrechnen kann, genügen nicht; `method: additive` rechnet mehr an",
    when=in_part,
)
def rest_suffices(t: float, t_ins: float) -> bool:
    return t <= t_ins


@check(
    EN1995_1_2,
    "E.1(4)",
    equation="E.1",
    when=(assembly, asks_I, ~additive),
    valid=(within_an_hour, under_standard_fire, rest_suffices),
)
def insulation(t: float, t_ins: float) -> float:
    return t / t_ins


@check(
    EN1995_1_2,
    "E.1(2)",
    when=(assembly, asks_E, ~asks_I, ~additive),
    valid=(within_an_hour, under_standard_fire, still_insulates),
)
def integrity(t: float, t_ins: float) -> float:
    return t / t_ins


@rule(EN1995_1_2, "E.2.1(1)", equation="E.2", when=(assembly, ~additive), valid=tabulated, over="layer")
def t_ins(t_ins_i: Each, k_j: Each) -> float:
    """Path b, with the joints of all layers in line. It never outlasts path a."""
    return dot(t_ins_i, k_j)


@shown(EN1995_1_2, "E.2.1(1)", equation="E.2", when=(assembly, asks_E, ~additive), valid=tabulated, over="layer")
def t_ins_a(t_ins_i: Each) -> float:
    """Path a."""
    return sum(t_ins_i)


@rule(EN1995_1_2, "E.2.1(1)", when=assembly, valid=tabulated)
def t_ins_i(t_ins_0: float, k_pos: float) -> float:
    return t_ins_0 * k_pos


@rule(EN1995_1_2, "E.2.1(2)", when=one_board)
def k_pos__one_board() -> float:
    return 1


@rule(EN1995_1_2, "E.2.2(2)", equation="E.3 to E.6", when=(assembly, ~in_cavity), valid=dense_board, empirical=True)
def t_ins_0(layer: str, h_layer: float) -> float:
    return MINUTES_PER_MM[layer] * h_layer


@rule(EN1995_1_2, "E.2.2(3)", equation="E.7, E.8", when=(assembly, wool), valid=deep_cavity, empirical=True)
def t_ins_0__wool(layer: str, h_layer: float, k_dens: float) -> float:
    if layer == "rock_wool":
        return 0.2 * h_layer * k_dens
    return 0.1 * h_layer * k_dens


@rule(EN1995_1_2, "E.2.2(3)", when=assembly)
def k_dens(layer: str, rho_layer: float) -> float:
    """Table E.2."""
    if layer == "rock_wool":
        return TABLE_E_2_ROCK(rho_layer)
    return TABLE_E_2_GLASS(rho_layer)


@condition("the wool is denser than in Table E.2", "die Dämmung ist schwerer als in Tabelle E.2")
def denser(too_dense: bool) -> bool:
    return too_dense


@rule(ASSUMPTION, "denser wool", when=(assembly, wool, denser), replaces=k_dens)
def k_dens__denser(layer: str) -> float:
    """The last value of Table E.2."""
    return 1.1 if layer == "rock_wool" else 1.2


@warning(
    ASSUMPTION,
    "denser wool",
    "The wool is denser than any in Table E.2, and counts as the densest of these.",
    "Die Dämmung ist schwerer als jede in Tabelle E.2 und zählt wie deren schwerste.",
    when=(assembly, asks_E, ~additive),
    over="layer",
)
def counted_lighter(too_dense: Each) -> bool:
    return any(too_dense)


@rule(ASSUMPTION, "denser wool", empirical=True)
def too_dense(layer: str, rho_layer: float | None) -> bool:
    return (
        layer in ("rock_wool", "glass_wool")
        and rho_layer is not None
        and rho_layer > (50 if layer == "rock_wool" else 26)
    )


@warning(
    ASSUMPTION,
    "separation",
    "Not counted for E and I, which is safe: {layers_left_out}.",
    "Für E und I nicht angerechnet, auf der sicheren Seite: {layers_left_out}.",
    when=(assembly, asks_E, in_part),
)
def not_counted(layers_left_out: str) -> bool:
    return layers_left_out != ""


@rule(EN1995_1_2, "E.2.2(4)", when=(assembly, empty, ~one_board, ~holds_wool), valid=tabulated_void, empirical=True)
def t_ins_0__void(h_layer: float, h_cavity: float) -> float:
    """The five minutes belong to the cavity as a whole."""
    return 5 * h_layer / h_cavity


@rule(EN1995_1_2, "E.2.1(2)", when=(one_board, empty))
def t_ins_0__open_side() -> float:
    return 0


@rule(EN1995_1_2, "E.2.2(3)", when=(holds_wool, empty))
def t_ins_0__beside_wool() -> float:
    """In a partly filled cavity only the wool counts."""
    return 0


@rule(
    EN1995_1_2,
    "E.2.3(1)",
    equation="E.9",
    when=(single, near),
    valid=tabulated_board,
    evidence=Evidence.UNCONFIRMED,
    empirical=True,
)
def k_pos_wall(backing: str, h_layer: float) -> float:
    """Table E.3. The copy used shows values in its first row only; they are read as holding for every row."""
    if backing == "void":
        return 0.8
    return min(0.02 * h_layer + 0.54, 1)


@rule(
    EN1995_1_2,
    "E.2.3(1)",
    equation="E.10",
    when=(single, far),
    valid=tabulated_board,
    evidence=Evidence.UNCONFIRMED,
    empirical=True,
)
def k_pos_wall__far(backing: str, h_backing: float, outer: str, h_outer: float) -> float:
    """Table E.4, by the exposed board. Its values for rock wool are read as holding for every row."""
    if backing == "rock_wool":
        return TABLE_E_4_ROCK(h_backing)
    if backing == "glass_wool" and outer == "wood":
        return TABLE_E_4_PANELLING(h_outer)
    if backing == "glass_wool":
        return 0.07 * h_outer - 0.17
    if outer in ("gypsum_A", "gypsum_H", "gypsum_F"):
        return 0.7
    return 0.6


@rule(EN1995_1_2, "E.2.3(1)", when=(single, in_cavity))
def k_pos_wall__cavity(outer: str, layer: str) -> float:
    if outer != "gypsum_F":
        return 1
    if layer == "glass_wool":
        return 2
    return 1.5


@rule(EN1995_1_2, "E.2.3(1)", when=(single, wall))
def k_pos(k_pos_wall: float) -> float:
    return k_pos_wall


@rule(EN1995_1_2, "E.2.3(2)", when=double)
def k_pos__double(sequence: str, layer_no: float) -> float:
    """Table E.5. Type F counts as type A."""
    return TABLE_E_5[sequence, layer_no]


@rule(EN1995_1_2, "E.2.3(3)", when=(single, floor))
def k_pos__floor(layer_place: str, k_pos_wall: float) -> float:
    if layer_place == "near":
        return 0.8 * k_pos_wall
    return k_pos_wall


@rule(EN1995_1_2, "E.2.4(1)", when=(backed, ~in_cavity))
def k_j() -> float:
    return 1


@rule(EN1995_1_2, "E.2.4(1)", when=(assembly, ~backed, panelling))
def k_j__panelling() -> float:
    return 1


@rule(EN1995_1_2, "E.2.4(2)", when=(assembly, ~backed, ~in_cavity, ~panelling, ~gypsum_board))
def k_j__wood_based(joint_row: str | None) -> float:
    """Table E.6."""
    if joint_row is None:
        return 0.2
    return TABLE_E_6[joint_row]


@rule(EN1995_1_2, "E.2.4(2)", when=(assembly, ~backed, gypsum_board))
def k_j__gypsum(board_joints: str, joint_row: str | None) -> float:
    """Table E.7."""
    if board_joints == "filled":
        return 1
    if joint_row == "a":
        return 0.2
    return 0.15


@rule(EN1995_1_2, "E.2.4(3)", when=(assembly, in_cavity))
def k_j__cavity() -> float:
    return 1


to_confirm(
    EN1995_1_2,
    "E.1(1)",
    "The far lining is fixed in timber that stays unburnt, and stays on.",
    "Die abgewandte Bekleidung ist in unverbrannt bleibendem Holz befestigt und löst sich nicht.",
    when=(assembly, asks_E),
)
to_confirm(
    EN1995_1_2,
    "E.2.1(1)",
    "Services (paths c and d) are sealed to the same rating; `services: no` says that there are none.",
    "Installationen (Wege c und d) sind gleichwertig abgeschottet; `services: no` sagt, dass es keine gibt.",
    when=(assembly, asks_E, ~unpierced),
)
to_confirm(
    EN1995_1_2,
    "E.2.1(1)",
    "Services are sealed to the same rating; `services: no` says that there are none.",
    "Installationen sind gleichwertig abgeschottet; `services: no` sagt, dass es keine gibt.",
    when=(assembly, known_to_separate, ~unpierced),
)
to_confirm(
    EN1995_1_2,
    "2.1.3(2)",
    "The separation lasts through the decay of the fire, which Annex E cannot show.",
    "Der Raumabschluss übersteht die Abklingphase, was Anhang E nicht zeigen kann.",
    when=(assembly, asks_E, parametric),
)
followed(EN1995_1_2, "E.1(2)", "Integrity is taken from insulation.", "E folgt aus I.", by="insulation", when=~additive)
