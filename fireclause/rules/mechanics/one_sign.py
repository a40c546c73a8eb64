"""A span is checked for its greatest moment alone. Where sagging and hogging differ, it must not have both."""

from fireclause.engine import Each, condition, dot, premise
from fireclause.rules.en1991_1_2.section_4 import combined, loaded, with_forces
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.spans import SPAN

_ONE_WAY = (
    "the loads of one combination must not act both up and down; state the `forces` of each sign",
    "die Lasten einer Kombination dürfen nicht auf- und abwärts zugleich wirken; `forces` je Vorzeichen angeben",
)


@condition("point loads act, and the sign of the moment matters", "Einzellasten wirken, und das Vorzeichen zählt")
def sign_matters(point_loads: bool | None, system: str | None, joined_by: str | None, held_edge: str | None) -> bool:
    if point_loads is None or not point_loads:
        return False
    return system in ("concrete", "composite") or joined_by is not None or held_edge is not None


@condition("the beam is jointed, or held at one edge", "der Träger ist zusammengesetzt oder an einem Rand gehalten")
def jointed_or_held(joined_by: str | None, held_edge: str | None) -> bool:
    return joined_by is not None or held_edge is not None


@premise(MECHANICS, SPAN, *_ONE_WAY, when=sign_matters, over="point load")
def loads_act_one_way(q_fi: float, F_fi: Each) -> bool:
    return (q_fi >= 0 and min(F_fi) >= 0) or (q_fi <= 0 and max(F_fi) <= 0)


@premise(
    MECHANICS,
    SPAN,
    "a stated `My` must have the sign of the moment from the loads; state the `forces` of each sign",
    "ein angegebenes `My` muss das Vorzeichen des Moments aus den Lasten haben; `forces` je Vorzeichen angeben",
    when=(jointed_or_held, with_forces, combined, loaded),
    over="forces",
)
def moments_agree(M_span: float, psi: Each, M_y_k: Each) -> bool:
    return M_span * dot(psi, M_y_k) >= 0
