"""Uneven charring moves the centroid of a timber member, while its axial force stays where it was."""

from fireclause.engine import Each, condition, declare, equals, rule, stated, warning
from fireclause.rules.mechanics import ASSUMPTION, MECHANICS
from fireclause.rules.mechanics.heat_conduction import by_field
from fireclause.rules.mechanics.members import axial, compressed, rectangular, timber

declare(
    centroid_shift=("", "what is done about the moved centroid", "Umgang mit der Schwerpunktverschiebung"),
    e_face=("mm", "shift of the centroid by one face", "Schwerpunktverschiebung durch eine Seite"),
    e_shift_z=("mm", "shift of the centroid along the depth", "Schwerpunktverschiebung in Richtung der Höhe", "e_z"),
    e_shift_y=("mm", "shift of the centroid along the width", "Schwerpunktverschiebung in Richtung der Breite", "e_y"),
    M_y_shift=("Nmm", "moment about y from the moved centroid", "Moment um y aus der Verschiebung", "ΔM_y"),
    M_z_shift=("Nmm", "moment about z from the moved centroid", "Moment um z aus der Verschiebung", "ΔM_z"),
)

ignored = equals("centroid_shift", "ignored", "the shift is left out", "die Verschiebung bleibt außer Ansatz")
in_assembly = stated("assembly", "the element is a wall or a floor", "das Element ist eine Wand oder Decke")
rounded = equals("charring", "one_dimensional", "the corners are rounded", "die Ecken sind ausgerundet")
shifted_y = stated("M_y_shift", "the moved centroid bends it about y", "die Verschiebung biegt es um y")
shifted_z = stated("M_z_shift", "the moved centroid bends it about z", "die Verschiebung biegt es um z")
may_shift = (timber, ~in_assembly, rectangular, axial, ~ignored)

SHIFT = "moved centroid"


@condition("the top and the bottom char unevenly", "Ober- und Unterseite brennen ungleich ab")
def uneven_in_depth(e_shift_z: float) -> bool:
    return e_shift_z > 0


@condition("the two sides char unevenly", "die beiden Seiten brennen ungleich ab")
def uneven_in_width(e_shift_y: float) -> bool:
    return e_shift_y > 0


@condition("a moment acts about y, or the centroid has moved", "ein Moment wirkt um y, oder der Schwerpunkt wandert")
def flexed_y(M_y_fi: float, M_y_shift: float | None) -> bool:
    return M_y_fi != 0 or M_y_shift is not None


@condition("a moment acts about z, or the centroid has moved", "ein Moment wirkt um z, oder der Schwerpunkt wandert")
def flexed_z(M_z_fi: float, M_z_shift: float | None) -> bool:
    return M_z_fi != 0 or M_z_shift is not None


@condition("a moment acts, or the centroid has moved", "ein Moment wirkt, oder der Schwerpunkt wandert")
def flexed(M_y_fi: float, M_z_fi: float, M_y_shift: float | None, M_z_shift: float | None) -> bool:
    return M_y_fi != 0 or M_z_fi != 0 or M_y_shift is not None or M_z_shift is not None


@rule(MECHANICS, SHIFT)
def e_face(face: str, d_ef: float) -> float:
    if face in ("bottom", "left"):
        return d_ef / 2
    return -d_ef / 2


@rule(MECHANICS, SHIFT, when=(~by_field, ~rounded), over="edge")
def e_shift_z(e_face: Each) -> float:
    return abs(sum(e_face))


@rule(MECHANICS, SHIFT, when=(~by_field, ~rounded), over="side")
def e_shift_y(e_face: Each) -> float:
    return abs(sum(e_face))


@rule(MECHANICS, SHIFT, when=(~by_field, rounded), over="edge")
def e_shift_z__rounded(e_face: Each, e_corners_z: float) -> float:
    return abs(sum(e_face)) + e_corners_z


@rule(MECHANICS, SHIFT, when=(~by_field, rounded), over="side")
def e_shift_y__rounded(e_face: Each, e_corners_y: float) -> float:
    return abs(sum(e_face)) + e_corners_y


@rule(MECHANICS, SHIFT, when=by_field)
def e_shift_z__field(n_edges: float, h: float, h_ef: float) -> float:
    """The rectangle with the weighted area and proportions lies against the unexposed face."""
    if n_edges == 1:
        return max(h - h_ef, 0) / 2
    return 0


@rule(MECHANICS, SHIFT, when=by_field)
def e_shift_y__field(n_sides: float, b: float, b_ef: float) -> float:
    """The rectangle with the weighted area and proportions lies against the unexposed face."""
    if n_sides == 1:
        return max(b - b_ef, 0) / 2
    return 0


@rule(MECHANICS, SHIFT, when=(*may_shift, uneven_in_depth))
def M_y_shift(N_fi: float, e_shift_z: float) -> float:
    return abs(N_fi) * e_shift_z


@rule(MECHANICS, SHIFT, when=(*may_shift, uneven_in_width))
def M_z_shift(N_fi: float, e_shift_y: float) -> float:
    return abs(N_fi) * e_shift_y


@warning(
    ASSUMPTION,
    "centroid",
    "Charring moves the centroid of the stud. If the axial force does not follow it, add the moment to the forces.",
    "Der Abbrand verschiebt den Schwerpunkt des Ständers. Folgt ihm die Normalkraft nicht, ist das Moment zu ergänzen.",
    when=(timber, in_assembly, rectangular, compressed),
)
def centroid_moves(n_sides: float, n_edges: float) -> bool:
    return n_sides == 1 or n_edges == 1
