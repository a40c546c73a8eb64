"""What an input may hold that no rule checks."""

from fireclause.engine import check, declare, limit, premise, stated, warning
from fireclause.rules.mechanics import ASSUMPTION

declare(
    unsupported=("", "why the element cannot be checked", "warum das Bauteil nicht nachweisbar ist"),
    resistance=("", "resistance", "Tragfähigkeit"),
    T_max=("kNm", "greatest stated torque", "größtes angegebenes Torsionsmoment"),
    M_max=("kNm", "greatest stated bending moment", "größtes angegebenes Biegemoment"),
    torsion=("", "what is done about torsion", "Umgang mit der Torsion"),
)

unsupported = stated("unsupported", "the element cannot be checked", "das Bauteil ist nicht nachweisbar")
twisted = stated("T_max", "a torque is stated", "ein Torsionsmoment ist angegeben")


@limit(
    ASSUMPTION,
    "scope",
    "the element must be a member of a material and section that can be checked",
    "das Element muss ein Stab mit nachweisbarem Baustoff und Querschnitt sein",
)
def in_scope(unsupported: str | None) -> bool:
    return unsupported is None


@check(ASSUMPTION, "scope", when=unsupported, valid=in_scope)
def resistance() -> bool:
    return False


@premise(
    ASSUMPTION,
    "torsion",
    "a torque must stay within 2 % of the bending moment, as torsion is not checked; else state `torsion: ignored`",
    "ein Torsionsmoment muss unter 2 % des Biegemoments bleiben, da der Nachweis fehlt; sonst `torsion: ignored`",
    when=twisted,
    empirical=True,
)
def torsion_is_small(T_max: float, M_max: float, torsion: str | None) -> bool:
    return T_max <= max(0.02 * M_max, 0.01) or torsion == "ignored"


@warning(
    ASSUMPTION,
    "torsion",
    "A torque of up to {T_max} kNm is not checked.",
    "Ein Torsionsmoment bis {T_max} kNm ist nicht nachgewiesen.",
    when=twisted,
)
def torsion_left_out(T_max: float) -> bool:
    return T_max > 0
