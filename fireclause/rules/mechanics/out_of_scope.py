"""An element of a kind, material or section that no rule checks."""

from fireclause.engine import check, declare, limit, stated
from fireclause.rules.mechanics import ASSUMPTION

declare(
    unsupported=("", "why the element cannot be checked", "warum das Bauteil nicht nachweisbar ist"),
    resistance=("", "resistance", "Tragfähigkeit"),
)

unsupported = stated("unsupported", "the element cannot be checked", "das Bauteil ist nicht nachweisbar")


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
