"""What 6.2 presumes without a word: a joint that holds at 20 °C, and side members that do not burn through."""

from fireclause.engine import declare, premise, rule, stated, to_confirm
from fireclause.rules.en1991_1_2.section_4 import with_forces
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_6_1 import in_shear, in_withdrawal, simplified, wood_sides
from fireclause.rules.mechanics import ASSUMPTION

declare(
    R_k_least=("kN", "least R_k that could carry the force cold", "kleinstes R_k, das die Kraft kalt tragen könnte")
)

resistance_known = stated("R_k", "the cold resistance is known", "die kalte Tragfähigkeit ist bekannt")
sides_known = stated("t_1", "the side members' thickness is stated", "die Seitenholzdicke ist angegeben")
by_table = (in_shear, simplified, with_forces)

K_MOD, GAMMA_M = 1.1, 1.3  # the most that any duration of load allows, and the factor for connections


@rule(ASSUMPTION, "cold design", when=in_shear)
def mu_cold(V_fi: float, R_k: float) -> float:
    """With the highest k_mod, so that only a joint which cannot hold is refused."""
    return abs(V_fi) * GAMMA_M / (K_MOD * R_k)


@premise(
    EN1995_1_2,
    "6.2.1.1(1)",
    "the joint must hold at normal temperature, but its forces exceed its `characteristic_resistance` there",
    "die Verbindung muss bei Normaltemperatur tragen, doch die Kräfte übersteigen dort `characteristic_resistance`",
    when=(*by_table, resistance_known),
)
def holds_cold(cold_use: float) -> bool:
    return cold_use <= 1


_BEARS_COLD = (
    "the joint must hold at normal temperature, but even its force in fire exceeds what it bears there",
    "die Verbindung muss bei Normaltemperatur tragen, doch schon die Kraft im Brand übersteigt dort die Tragfähigkeit",
)


@premise(ASSUMPTION, "cold design", *_BEARS_COLD, when=(in_shear, ~simplified, with_forces, resistance_known))
def bears_the_shear(V_fi: float, R_k: float, R_k_bolts: float | None) -> bool:
    return abs(V_fi) <= K_MOD / GAMMA_M * (R_k + (0 if R_k_bolts is None else R_k_bolts))


@premise(ASSUMPTION, "cold design", *_BEARS_COLD, when=(in_withdrawal, with_forces, resistance_known))
def bears_the_pull(N_fi: float, R_k: float) -> bool:
    return abs(N_fi) <= K_MOD / GAMMA_M * R_k


@premise(
    EN1995_1_2,
    "6.2.1.1(1)",
    "Table 6.1 is for one kind of fastener; with `bolt_resistance`, use `method: reduced_load`",
    "Tabelle 6.1 gilt für eine Art Verbindungsmittel; mit `bolt_resistance` gilt `method: reduced_load`",
    when=(in_shear, simplified),
)
def one_kind(R_k_bolts: float | None) -> bool:
    return R_k_bolts is None


@rule(ASSUMPTION, "cold design", when=in_shear, empirical=True)
def R_k_least(V_fi: float, gamma_least: float) -> float:
    return gamma_least * abs(V_fi) * GAMMA_M / K_MOD / 1000


to_confirm(
    EN1995_1_2,
    "6.1(2)",
    "For the stated forces, its characteristic resistance is at least {R_k_least} kN.",
    "Für die angegebenen Kräfte ist ihre charakteristische Tragfähigkeit mindestens {R_k_least} kN.",
    when=(*by_table, ~resistance_known),
)


@premise(
    ASSUMPTION,
    "side members",
    "the side members must be thicker than their char",
    "die Seitenhölzer müssen dicker sein als ihr Abbrand",
    when=(in_shear, wood_sides, sides_known),
)
def sides_remain(t_1: float, a_extra_t: float, beta_n: float, t_bare: float) -> bool:
    """The extra thickness is a part of t_1, and is used up before t_bare starts."""
    return t_1 - a_extra_t > beta_n * t_bare
