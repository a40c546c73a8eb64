"""The times of one layer, which rest on those of the layers before it."""

from math import log10, pow, sqrt

from fireclause.engine import Each, Evidence, Table, declare, equals, rule
from fireclause.rules.additive import ADDITIVE
from fireclause.rules.mechanics import ASSUMPTION

declare(
    rho_counted=("kg/m3", "density of the layer", "Rohdichte der Lage", "rho"),
    lies_before=("", "what lies behind the layer", "was hinter der Lage liegt"),
    after_void=("", "a void lies before the layer", "vor der Lage liegt ein Hohlraum"),
    after_type_F=("", "type F or gypsum fibre protects the layer", "Typ F oder Gipsfaser schützt die Lage"),
    is_first=("", "it is the first layer", "es ist die erste Lage"),
    is_last=("", "it is the last layer", "es ist die letzte Lage"),
    lined_as_a_wall=("", "it is a frame wall, lined on both sides", "es ist eine beidseitig beplankte Ständerwand"),
    h_i=("mm", "thickness that is counted", "angerechnete Dicke"),
    rho_i=("kg/m3", "density that is counted", "angerechnete Rohdichte"),
    t_prot_0=("min", "basic protection time", "Grundschutzzeit"),
    t_basic=("min", "basic time of the layer", "Grundzeit der Lage", "t_0"),
    t_before=("min", "protection by the layers before it", "Schutzzeit der Lagen davor", "t_sum"),
    t_prot_F=("min", "protection time of the board before it", "Schutzzeit der Platte davor", "t_prot,i-1"),
    k_exp_0=("-", "position factor for the layers before it", "Positionsbeiwert für die Lagen davor"),
    k_exp=("-", "position factor, with any void before it", "Positionsbeiwert, mit einem Hohlraum davor"),
    k_unexp=("-", "position factor for what lies behind", "Positionsbeiwert für die Schicht dahinter"),
    k_j_layer=("-", "joint factor", "Fugenbeiwert", "k_j"),
    t_gain_wall=("min", "gain behind type F in a wall", "Zeitdifferenz hinter Typ F in einer Wand"),
    t_gain_ceiling=("min", "gain behind type F in a ceiling", "Zeitdifferenz hinter Typ F in einer Decke"),
    t_gain=("min", "gain behind type F", "Zeitdifferenz hinter Typ F", "Delta_t"),
    t_layer=("min", "time that the layer adds", "Beitrag der Lage"),
    t_through=("min", "time of the layers up to this one", "Zeit der Lagen bis zu dieser"),
)

_GYPSUM = ("gypsum_A", "gypsum_H", "gypsum_F", "gypsum_fibre")
_SOLID, _CHIPS, _STRANDS = ("wood", "ply"), ("particleboard", "fibreboard"), ("OSB", "plywood")
_WOOL = ("rock_wool", "glass_wool")

# What is thinner or lighter is left out, and no more is counted than the published walls have.
THINNEST = (
    dict.fromkeys((*_GYPSUM, *_SOLID, *_STRANDS), 9)
    | dict.fromkeys(_CHIPS, 8)
    | dict.fromkeys(_WOOL, 45)
    | {"void": 40}
)
LEAST_DENSITY = {"wood": 400, "plywood": 400, "OSB": 550, "gypsum_fibre": 1000, "rock_wool": 26, "glass_wool": 15}
LEAST_DENSITY |= dict.fromkeys(_CHIPS, 500)
THICKEST = Table(
    dict.fromkeys(_GYPSUM, 15)
    | dict.fromkeys(_SOLID, 40)
    | dict.fromkeys(_CHIPS, 20)
    | dict.fromkeys(_STRANDS, 25)
    | dict.fromkeys(_WOOL, 145)
)
DENSEST = Table({"rock_wool": 35, "glass_wool": 15})

PROTECTING = Table(dict.fromkeys(_SOLID, 30) | dict.fromkeys(_CHIPS, 33) | dict.fromkeys(_STRANDS, 23))
INSULATING = Table(dict.fromkeys(_SOLID, 19) | dict.fromkeys(_CHIPS, 22) | dict.fromkeys(_STRANDS, 16))
JOINTS = Table({"a": 0, "b": 0.3, "c": 0.4, "d": 0.4, "e": 0.4})

gypsum = equals("layer", _GYPSUM, "the layer is gypsum", "die Lage ist aus Gips")
wood = equals("layer", (*_SOLID, *_CHIPS, *_STRANDS), "the layer is of wood", "die Lage ist aus Holz")
ply = equals("layer", "ply", "the layer is a ply", "die Lage ist eine Brettlage")
wool = equals("layer", _WOOL, "the layer is wool", "die Lage ist Dämmung")
rock = equals("layer", "rock_wool", "the layer is rock wool", "die Lage ist Steinwolle")
glass = equals("layer", "glass_wool", "the layer is glass wool", "die Lage ist Glaswolle")
first = equals("is_first", True, "it is the first layer", "es ist die erste Lage")
last = equals("is_last", True, "it is the last layer", "es ist die letzte Lage")
shielded = equals("after_type_F", True, "type F protects the layer", "Typ F schützt die Lage")
backed = equals("lies_before", ("board", "wool"), "a layer backs its joints", "eine Lage hinterlegt ihre Fugen")
battened = equals("board_joints", "backed", "the joints are backed", "die Fugen sind hinterlegt")

BASIC, POSITION, GAIN, JOINT = "basic times", "position factors", "behind type F", "Table 235-1"


@rule(ASSUMPTION, "range of the additive method")
def h_i(layer: str, h_layer: float) -> float:
    return min(h_layer, THICKEST[layer])


@rule(ASSUMPTION, "range of the additive method")
def rho_i(layer: str, rho_counted: float) -> float:
    return min(rho_counted, DENSEST[layer])


@rule(ADDITIVE, BASIC, when=gypsum, empirical=True)
def t_prot_0(h_i: float) -> float:
    return 30 * pow(h_i / 15, 1.2)


@rule(ADDITIVE, BASIC, when=(wood, ~ply), empirical=True)
def t_prot_0__wood(layer: str, h_i: float) -> float:
    """No longer than it takes to char through."""
    return min(PROTECTING[layer] * pow(h_i / 20, 1.1), h_i / 0.65)


@rule(ADDITIVE, BASIC, when=ply, evidence=Evidence.UNCONFIRMED, empirical=True)
def t_prot_0__ply(h_i: float) -> float:
    """Each ply counts as one layer of solid wood."""
    return min(30 * pow(h_i / 20, 1.1), h_i / 0.65)


@rule(ADDITIVE, BASIC, when=rock, empirical=True)
def t_prot_0__rock(h_i: float, rho_i: float) -> float:
    return 0.3 * pow(h_i, 0.75 * log10(rho_i) - rho_i / 400)


@rule(ADDITIVE, BASIC, when=glass, empirical=True)
def t_prot_0__glass(h_i: float, rho_i: float) -> float:
    return min((0.0007 * rho_i + 0.046) * h_i + 13, 30)


@rule(ADDITIVE, BASIC, when=~last)
def t_basic(t_prot_0: float) -> float:
    return t_prot_0


@rule(ADDITIVE, BASIC, when=(last, gypsum), empirical=True)
def t_basic__last_gypsum(h_i: float) -> float:
    """The basic insulation time."""
    return 24 * pow(h_i / 15, 1.4)


@rule(ADDITIVE, BASIC, when=(last, wood), empirical=True)
def t_basic__last_wood(layer: str, h_i: float) -> float:
    """The basic insulation time."""
    return INSULATING[layer] * pow(h_i / 20, 1.4)


@rule(ADDITIVE, "sum", when=first, empirical=True)
def t_before__first() -> float:
    return 0


@rule(ADDITIVE, "sum", when=~first, over="layer before")
def t_before(t_through: Each) -> float:
    return sum(t_through)


@rule(ADDITIVE, GAIN, over="layer before")
def t_prot_F(t_layer: Each) -> float:
    return sum(t_layer)


@rule(ADDITIVE, POSITION, when=~glass)
def k_exp_0(t_before: float, t_basic: float) -> float:
    if t_before <= t_basic / 2:
        return 1 - 0.6 * t_before / t_basic
    return 0.5 * sqrt(t_basic / t_before)


@rule(ADDITIVE, POSITION, when=glass, empirical=True)
def k_exp_0__glass(t_before: float, t_basic: float, rho_i: float) -> float:
    if t_before <= t_basic / 4:
        return 1 - 0.8 * t_before / t_basic
    return (0.001 * rho_i + 0.27) * pow(t_basic / t_before, 0.75 - 0.002 * rho_i)


@rule(ADDITIVE, "voids")
def k_exp(k_exp_0: float, after_void: bool) -> float:
    """No layer is taken to do better than it would alone."""
    return min(1.6 * k_exp_0, 1) if after_void else k_exp_0


@rule(ADDITIVE, POSITION, when=~last, empirical=True)
def k_unexp(layer: str, lies_before: str, h_i: float) -> float:
    """A layer that is left out counts as wool behind this one."""
    if lies_before == "board":
        return 1
    if layer in ("wood", "ply"):
        return 0.35 * pow(h_i, 0.21)
    if layer in ("particleboard", "fibreboard"):
        return 0.41 * pow(h_i, 0.18)
    return 0.5 * pow(h_i, 0.15)


@rule(ADDITIVE, POSITION, when=wool, replaces=k_unexp, empirical=True)
def k_unexp__wool(layer: str, lies_before: str, h_i: float, rho_i: float) -> float:
    if lies_before in ("board", "void"):
        return 1
    if layer == "rock_wool":
        return 0.18 * pow(h_i, 0.001 * rho_i + 0.08)
    return 0.01 * h_i - h_i**2 / 30000 + pow(rho_i, 0.09) - 1.3


@rule(ADDITIVE, POSITION, when=last)
def k_unexp__last() -> float:
    return 1


@rule(ADDITIVE, GAIN, when=~wool, empirical=True)
def t_gain_wall(t_prot_F: float, t_basic: float, t_prot_0: float) -> float:
    """Sources differ on which basic time counts for the last layer, so the smaller gain is taken."""
    by_own = 0.03 * t_prot_F + 0.9 * t_basic - 2.3 if t_basic < 12 else 0.22 * t_prot_F - 0.1 * t_basic + 4.7
    return min(
        by_own, 0.03 * t_prot_F + 0.9 * t_prot_0 - 2.3 if t_prot_0 < 12 else 0.22 * t_prot_F - 0.1 * t_prot_0 + 4.7
    )


@rule(ADDITIVE, GAIN, when=wool, empirical=True)
def t_gain_wall__wool(t_prot_F: float, t_basic: float) -> float:
    """Wool of 45 mm or more has a basic time above 6 min."""
    return 0.22 * t_prot_F - 0.1 * t_basic + 3.5


@rule(ADDITIVE, GAIN, when=~wool, empirical=True)
def t_gain_ceiling(t_prot_F: float, t_basic: float) -> float:
    if t_basic < 8:
        return 0.06 * t_prot_F + 1.1 * t_basic - 5
    return 0.1 * t_prot_F - 0.035 * t_basic + 1.2


@rule(ADDITIVE, GAIN, when=wool, empirical=True)
def t_gain_ceiling__wool(t_prot_F: float, t_basic: float) -> float:
    return 0.1 * t_prot_F - 0.035 * t_basic


@rule(ADDITIVE, GAIN, when=shielded)
def t_gain(lined_as_a_wall: bool, t_gain_wall: float, t_gain_ceiling: float, after_void: bool, layer: str) -> float:
    """The gain of a wall is shown only for frames that are lined on both sides."""
    plain = t_gain_wall if lined_as_a_wall else min(t_gain_wall, t_gain_ceiling)
    if after_void and layer not in ("rock_wool", "glass_wool"):
        return 3 * plain
    return plain


@rule(ADDITIVE, GAIN, when=~shielded, empirical=True)
def t_gain__none() -> float:
    return 0


@rule(ADDITIVE, JOINT, when=backed, evidence=Evidence.TEXT)
def k_j_layer() -> float:
    return 1


@rule(ADDITIVE, JOINT, when=(~backed, ~ply, battened), evidence=Evidence.TEXT)
def k_j_layer__battened() -> float:
    return 1


@rule(ADDITIVE, JOINT, when=(~backed, ~wood, ~battened), evidence=Evidence.TEXT)
def k_j_layer__butt() -> float:
    return 0.8


@rule(ADDITIVE, JOINT, when=(~backed, wood, ~ply, ~battened), evidence=Evidence.TEXT)
def k_j_layer__wood(joint_row: str | None) -> float:
    """A butt joint has no row, so such a board adds nothing. Two tongues count as one."""
    if joint_row is None:
        return 0
    return JOINTS[joint_row]


@rule(ASSUMPTION, "joints of panels", when=(~backed, ply))
def k_j_layer__ply() -> float:
    """The last ply counts as one with a half lap."""
    return 0.3


@rule(ADDITIVE, "sum")
def t_layer(t_basic: float, k_exp: float, k_unexp: float, t_gain: float, k_j_layer: float) -> float:
    """t_prot of a layer, and t_ins of the last."""
    return max(t_basic * k_exp * k_unexp + t_gain, 0) * k_j_layer


@rule(ADDITIVE, "sum")
def t_through(t_before: float, t_layer: float) -> float:
    return t_before + t_layer
