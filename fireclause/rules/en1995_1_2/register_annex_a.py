"""The register of Annex A."""

from fireclause.engine import register
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.en1995_1_2.register_basis import parametric

register(
    EN1995_1_2,
    {
        "A.1(1)": ("Parametric fires", "Parametrische Brände"),
        "A.2(1)": ("Charring rate while the fire grows", "Abbrandrate in der Aufheizphase"),
        "A.2(2)": ("Charring depth, and its limits", "Abbrandtiefe und ihre Grenzen"),
        "A.3(1)": ("Beams bent about the strong axis", "Um die starke Achse gebogene Balken"),
        "A.3(2)": ("Modification factor", "Modifikationsbeiwert"),
    },
    parametric,
)
