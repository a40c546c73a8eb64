"""An axial force that acts beside the centroid."""

from fireclause.engine import Each, declare, rule, stated
from fireclause.rules.en1991_1_2 import section_4
from fireclause.rules.en1991_1_2.section_4 import with_forces
from fireclause.rules.mechanics import MECHANICS

declare(
    e_load_y=("mm", "eccentricity of the axial force along the width", "Lastausmitte in Richtung der Breite", "e_y"),
    e_load_z=("mm", "eccentricity of the axial force along the depth", "Lastausmitte in Richtung der Höhe", "e_z"),
    e_side=("-", "1 where the eccentricity sags, -1 where it hogs", "Vorzeichen des Moments aus der Ausmitte", "s_e"),
    centric=("", "the eccentricity is left out", "die Ausmitte bleibt außer Ansatz"),
)

along_width = stated("e_load_y", "the force acts beside the z axis", "die Kraft wirkt neben der z-Achse")
along_depth = stated("e_load_z", "the force acts beside the y axis", "die Kraft wirkt neben der y-Achse")
centric = stated("centric", "the eccentricity is left out", "die Ausmitte bleibt außer Ansatz")


@rule(
    MECHANICS,
    "eccentricity",
    when=(along_depth, with_forces, ~centric),
    over="centric",
    replaces=(section_4.M_y_fi, section_4.M_y_fi__span, section_4.M_y_fi__design),
)
def M_y_fi(M_y_fi: Each, e_side: float, N_fi: float, e_load_z: float) -> float:
    return sum(M_y_fi) + e_side * abs(N_fi) * e_load_z


@rule(
    MECHANICS,
    "eccentricity",
    when=(along_width, with_forces, ~centric),
    over="centric",
    replaces=(section_4.M_z_fi, section_4.M_z_fi__design),
)
def M_z_fi(M_z_fi: Each, N_fi: float, e_load_y: float) -> float:
    """No resistance depends on the sign of this moment."""
    return abs(sum(M_z_fi)) + abs(N_fi) * e_load_y
