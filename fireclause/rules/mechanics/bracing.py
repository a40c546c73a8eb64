"""When a member's checks count on something that holds it."""

from fireclause.engine import condition


@condition("the member relies on bracing", "das Bauteil ist auf eine Aussteifung angewiesen")
def braced(N_fi: float, M_y_fi: float, l_lateral: float | None, held_edge: str | None) -> bool:
    return N_fi < 0 or (M_y_fi != 0 and (l_lateral is not None or held_edge is not None))
