"""4.3.4: mechanically jointed members in fire."""

from fireclause.engine import Table, declare, followed, rule
from fireclause.rules.en1995_1_1.annex_b import jointed
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.section_4_3 import sharp_corners

declare(
    eta_f=("-", "reduction of the slip modulus", "Umrechnungsfaktor des Verschiebungsmoduls"),
    K_fi=("N/mm", "slip modulus in fire", "Verschiebungsmodul im Brandfall"),
)

TABLE_4_2 = Table({"nails": 0.2, "screws": 0.2, "bolts": 0.67, "dowels": 0.67})


@rule(EN1995_1_2, "4.2.2(1)", when=jointed, valid=sharp_corners)
def b_part_ef(b_part: float, n_sides: float, d_ef: float) -> float:
    return max(b_part - n_sides * d_ef, 0)


@rule(EN1995_1_2, "4.2.2(1)", when=jointed)
def h_part_ef(h_part: float, n_above: float, n_below: float, d_ef: float) -> float:
    """A face that stands out beyond its neighbour chars over its whole width."""
    return max(h_part - (n_above + n_below) * d_ef, 0)


@rule(EN1995_1_2, "4.3.4(2)", when=jointed)
def eta_f(joined_by: str) -> float:
    """Table 4.2."""
    return TABLE_4_2[joined_by]


@rule(EN1995_1_2, "4.3.4(2)", equation="4.5", when=jointed)
def K_fi(K_u: float, eta_f: float) -> float:
    return K_u * eta_f


followed(EN1995_1_2, "4.3.4(1)P", "The slip modulus is reduced.", "Der Verschiebungsmodul ist abgemindert.", by="K_fi")
