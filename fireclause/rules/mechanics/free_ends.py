"""What an overhang or a cantilever asks of a buckling length, and a clamped end of a notch."""

from fireclause.engine import declare, premise, stated, warning
from fireclause.rules.en1995_1_2.section_4_3 import notched
from fireclause.rules.mechanics import MECHANICS
from fireclause.rules.mechanics.members import compressed, held, unbraced_span

declare(L_free=("mm", "length that ends freely", "frei auskragende Länge"))

ends_freely = stated("L_free", "the member has a free end", "das Bauteil hat ein freies Ende")
has_known_ends = stated("hinged_ends", "the member's supports are known", "die Lagerung des Bauteils ist bekannt")


@premise(
    MECHANICS,
    "free end",
    "the buckling length about y must be at least twice the cantilever or the overhang",
    "die Knicklänge um y muss mindestens die doppelte Kraglänge sein",
    when=(ends_freely, compressed),
)
def length_fits_the_free_end(l_fi_y: float | None, L_free: float) -> bool:
    """`restrained` is left to confirm."""
    return l_fi_y is None or l_fi_y == 0 or 1.01 * l_fi_y >= 2 * L_free


@premise(
    MECHANICS,
    "free end",
    "a load on the pulled top of a cantilever or an overhang does not steady it; leave `load_position` unstated",
    "eine Last am gezogenen oberen Rand eines Kragarms stabilisiert ihn nicht; `load_position` weglassen",
    when=(ends_freely, unbraced_span),
)
def load_does_not_steady(load_position: str) -> bool:
    return load_position != "tension_edge"


@warning(
    MECHANICS,
    "sign of forces",
    "The moment of the cantilever is positive, as under uplift. Downward loads give a negative one.",
    "Das Moment des Kragträgers ist positiv, wie bei Sog. Lasten nach unten ergeben ein negatives.",
    when=(ends_freely, held),
)
def cantilever_sags(L_cantilever: float | None, M_y_fi: float) -> bool:
    return L_cantilever is not None and M_y_fi > 0


@premise(
    MECHANICS,
    "notch",
    "a notch must lie at an end support without a moment, which this member has not",
    "eine Ausklinkung muss an einem momentenfreien Endauflager liegen, das dieses Bauteil nicht hat",
    when=(has_known_ends, notched),
)
def notch_has_a_place(hinged_ends: float) -> bool:
    return hinged_ends > 0


@warning(
    MECHANICS,
    "notch",
    "The notch is taken to lie at an end support without a moment. Check a notch at any other as a member of its own.",
    "Die Ausklinkung gilt als an einem momentenfreien Endauflager gelegen. Jede andere ist ein eigenes Bauteil.",
    when=(has_known_ends, notched),
)
def notch_is_at_the_end(clamped_ends: float, hinged_ends: float) -> bool:
    return clamped_ends > 0 and hinged_ends > 0
