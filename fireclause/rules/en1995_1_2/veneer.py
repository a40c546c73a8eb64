"""What LVL needs beside its strengths."""

from math import pow

from fireclause.engine import rule, to_confirm
from fireclause.rules.data.timber import BEECH_LVL
from fireclause.rules.en1995_1_1.section_3 import veneer, weakens_with_size
from fireclause.rules.en1995_1_2 import EN1995_1_2, section_2
from fireclause.rules.mechanics.members import compressed, rectangular, timber


@rule(BEECH_LVL, "size factors", when=(veneer, weakens_with_size, rectangular), replaces=section_2.f_v_d_fi)
def f_v_d_fi(
    k_mod_v_fi: float, k_fi: float, f_v_k: float, gamma_M_fi: float, h_size: float, b: float, h: float
) -> float:
    """(2.1) of EN 1995-1-2. What a small section gains is left out."""
    return k_mod_v_fi * k_fi * f_v_k * min(pow(h_size / max(b, h), 0.13), 1) / gamma_M_fi


to_confirm(
    EN1995_1_2,
    "2.3(1)P",
    "The compressive strength of the LVL is that for its service class; the catalogue's classes are for class 1.",
    "Die Druckfestigkeit des Furnierschichtholzes gilt für seine Nutzungsklasse; die Klassen im Katalog gelten für 1.",
    when=(timber, veneer, ~weakens_with_size, compressed),
)
