"""E and I from the sum over the layers."""

from fireclause.engine import Each, Evidence, check, declare, equals, limit, rule, to_confirm
from fireclause.rules.additive import ADDITIVE
from fireclause.rules.en1995_1_2.annex_e import additive
from fireclause.rules.en1995_1_2.section_3_4_2 import under_standard_fire
from fireclause.rules.en1995_1_2.section_5 import asks_E, asks_I, assembly, solid_panel

declare(
    n_layers=("-", "number of layers that count", "Zahl der angerechneten Lagen"),
    with_boards=("", "boards are counted", "Platten sind angerechnet"),
    gaps_stated=("mm", "gap between the boards of a ply, as stated", "angegebene Fuge zwischen den Brettern"),
    h_panel=("mm", "thickness of the cross-laminated timber", "Dicke des Brettsperrholzes"),
)

boarded = equals("with_boards", True, "boards are counted", "Platten sind angerechnet")


@limit(
    ADDITIVE,
    "range",
    "the method is shown up to 60 min, and for CLT of at least 120 mm up to 90 min",
    "das Verfahren ist bis 60 min belegt, für Brettsperrholz ab 120 mm bis 90 min",
    evidence=Evidence.UNCONFIRMED,
    empirical=True,
)
def within_its_time(t: float, h_panel: float) -> bool:
    return t <= (90 if h_panel >= 120 else 60)


@limit(
    ADDITIVE,
    "range",
    "some board must be thick and dense enough, and a wooden one needs its `joint_type` or `joints: backed`",
    "eine Platte muss dick und dicht genug sein, eine aus Holz braucht `joint_type` oder `joints: backed`",
)
def has_a_layer(n_layers: float) -> bool:
    return n_layers > 0


@limit(
    ADDITIVE,
    "Table 235-1",
    "joints may gape by 2 mm at most; state `joints: filled` or `backed`",
    "Fugen dürfen höchstens 2 mm klaffen; `joints: filled` oder `backed` angeben",
    when=boarded,
)
def joints_are_tight(board_joints: str) -> bool:
    return board_joints != "open"


@limit(
    ADDITIVE,
    "Table 235-1",
    "the `gaps` of the plies may be 2 mm at most",
    "die Fugen der Brettlagen (`gaps`) dürfen höchstens 2 mm betragen",
    when=solid_panel,
    empirical=True,
)
def plies_are_tight(gaps_stated: float | None) -> bool:
    return gaps_stated is None or gaps_stated <= 2


@limit(
    ADDITIVE,
    "integrity",
    "integrity can be shown only as long as the insulation lasts",
    "der Raumabschluss lässt sich nur nachweisen, solange die Wärmedämmung reicht",
)
def still_insulates(t: float, t_ins: float) -> bool:
    return t <= t_ins


@rule(
    ADDITIVE,
    "sum",
    when=(assembly, additive),
    valid=(under_standard_fire, within_its_time, has_a_layer, joints_are_tight, plies_are_tight),
    over="layer before",
)
def t_ins(t_through: Each) -> float:
    return sum(t_through)


@check(ADDITIVE, "insulation", when=(assembly, additive, asks_I))
def insulation(t: float, t_ins: float) -> float:
    return t / t_ins


@check(
    ADDITIVE,
    "integrity",
    when=(assembly, additive, asks_E, ~asks_I),
    valid=still_insulates,
    evidence=Evidence.UNCONFIRMED,
)
def integrity(t: float, t_ins: float) -> float:
    return t / t_ins


to_confirm(
    ADDITIVE,
    "acceptance",
    "The checking engineer accepts this method, which is no part of the Eurocode. The far lining stays on, and the "
    "wool is held in place.",
    "Der Prüfingenieur erkennt das Verfahren an, das nicht zum Eurocode gehört. Die abgewandte Bekleidung bleibt "
    "befestigt, und die Dämmung ist gehalten.",
    when=(assembly, additive, asks_E),
)
to_confirm(
    ADDITIVE,
    "joints of panels",
    "Gaps in the plies are 2 mm at most. The panels meet in a half lap or a spline, and are sealed against smoke.",
    "Fugen der Lagen haben höchstens 2 mm. Die Platten sind mit Stufenfalz oder Feder gestoßen und rauchdicht.",
    when=(assembly, additive, asks_E, solid_panel),
)
