"""What `restrained` relies on where the bottom edge is compressed."""

from fireclause.engine import condition, warning
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import bent_y


@condition("the member is stated to be held at both edges", "das Bauteil ist an beiden Rändern gehalten")
def held_at_both_edges(l_lateral: float | None, system: str | None, assembly: str | None, shape: str | None) -> bool:
    return l_lateral == 0 and system in ("timber", "steel") and assembly != "wall" and shape not in ("round", "CHS")


@warning(
    ASSUMPTION,
    "restraint",
    "A hogging moment compresses the bottom edge, so `restrained` must hold for that edge too. If a deck holds only "
    "the top, write `held: top`.",
    "Ein negatives Moment drückt den unteren Rand; `restrained` muss auch für ihn gelten. Hält eine Scheibe nur den "
    "oberen Rand, gilt `held: top`.",
    when=(held_at_both_edges, bent_y),
)
def relies_on_the_bottom_edge(M_y_fi: float, n_plies: float | None) -> bool:
    return M_y_fi < 0 and n_plies is None
