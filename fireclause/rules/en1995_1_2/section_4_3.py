"""4.3: notches, continuous columns and bracing members."""

from math import pi

from fireclause.engine import Each, Table, check, declare, default, limit, rule, stated, to_confirm, warning
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics import ASSUMPTION
from fireclause.rules.mechanics.members import circular, continuous, rectangular, timber

declare(
    b_r=("mm", "width of the residual section", "Breite des Restquerschnitts"),
    h_burnt=("mm", "depth lost to charring", "durch Abbrand verlorene Höhe"),
    A_r=("mm2", "area of the residual section", "Fläche des Restquerschnitts"),
    h_notch=("mm", "depth that is left at the notch", "Resthöhe an der Ausklinkung"),
    A_notch_r=("mm2", "residual area at the notch", "Restfläche an der Ausklinkung"),
    A_notch_req=("mm2", "area that the cold design needs at the notch", "kalt erforderliche Fläche der Ausklinkung"),
    A_brace_req=("mm2", "area that the cold design needs of the brace", "kalt erforderliche Fläche der Aussteifung"),
    fixed_by=("", "fasteners of the brace", "Verbindungsmittel der Aussteifung"),
    notch=("", "60 % of the section at the notch", "60 % des Querschnitts an der Ausklinkung"),
    bracing=("", "60 % of the brace's section", "60 % des Querschnitts der Aussteifung"),
)

notched = stated("h_notch", "the beam is notched", "der Träger ist ausgeklinkt")
brace = stated("fixed_by", "the member is a brace", "das Bauteil ist eine Aussteifung")

FIGURE_4_4 = Table({"intermediate_storey": 0.5, "top_storey": 0.7})


@limit(
    EN1995_1_2,
    "3.4.1(3)",
    "the notional charring rate must be used, as the corners are taken to be sharp",
    "es muss die ideelle Abbrandrate gelten, da die Ecken als scharfkantig gelten",
)
def sharp_corners(charring: str | None, method: str) -> bool:
    return (charring is None or charring == "notional") and method != "advanced"


@rule(EN1995_1_2, "3.4.1(2)", when=rectangular, valid=sharp_corners, over="side")
def b_r(b: float, d_char: Each) -> float:
    return max(b - sum(d_char), 0)


@rule(EN1995_1_2, "3.4.1(2)", when=rectangular, over="edge")
def h_burnt(d_char: Each) -> float:
    return sum(d_char)


@rule(EN1995_1_2, "3.4.1(2)", when=rectangular)
def A_r(b_r: float, h: float, h_burnt: float) -> float:
    return b_r * max(h - h_burnt, 0)


@rule(EN1995_1_2, "3.4.1(2)", when=circular, valid=sharp_corners, over="face")
def A_r__round(d: float, d_char: Each) -> float:
    return pi * max(d - 2 * max(d_char), 0) ** 2 / 4


@rule(EN1995_1_2, "4.3.1(2)", when=notched)
def A_notch_r(b_r: float, h_notch: float, h_burnt: float) -> float:
    return b_r * max(h_notch - h_burnt, 0)


@default(ASSUMPTION, "cold design", when=notched)
def A_notch_req(b: float, h_notch: float) -> float:
    """The cold design is taken to need all that is there."""
    return b * h_notch


@check(EN1995_1_2, "4.3.1(2)", when=(timber, notched))
def notch(A_notch_r: float, A_notch_req: float) -> bool:
    return A_notch_r >= 0.6 * A_notch_req


@warning(
    EN1995_1_2,
    "4.3.1(2)",
    "At the notch, {A_notch_r} of {A_notch_req} mm² are left. If the cold design needs less, state `required_area`.",
    "An der Ausklinkung bleiben {A_notch_r} von {A_notch_req} mm². Braucht es kalt weniger, gilt `required_area`.",
    when=(timber, notched),
)
def notch_too_small(notch: bool, A_notch_r: float, A_notch_req: float) -> bool:
    return not notch


@rule(EN1995_1_2, "4.3.3(2)", when=(timber, continuous))
def l_fi_y(continuous: str, L_storey: float) -> float:
    """Fixed at both ends, or in the top storey at the foot."""
    return FIGURE_4_4[continuous] * L_storey


@rule(EN1995_1_2, "4.3.3(2)", when=(timber, continuous))
def l_fi_z(continuous: str, L_storey: float) -> float:
    """Fixed at both ends, or in the top storey at the foot."""
    return FIGURE_4_4[continuous] * L_storey


to_confirm(
    EN1995_1_2,
    "4.3.3(2)",
    "The column runs on unbroken in a braced frame, and each storey is a fire compartment.",
    "Die Stütze läuft in einem unverschieblichen Tragwerk durch, und jedes Geschoss ist ein Brandabschnitt.",
    when=(timber, continuous),
)


@default(ASSUMPTION, "cold design", when=brace)
def A_brace_req(A: float) -> float:
    """The cold design is taken to need all that is there."""
    return A


@check(EN1995_1_2, "4.3.5(2)", when=(timber, brace))
def bracing(A_r: float, A_brace_req: float) -> bool:
    return A_r >= 0.6 * A_brace_req


to_confirm(
    EN1995_1_2,
    "4.3.5(2)",
    "The connections of the brace last for the required time.",
    "Die Anschlüsse der Aussteifung halten über die geforderte Dauer.",
    when=(timber, brace),
)
