"""Steel grades, and the nominal dimensions of rolled sections."""

from pathlib import Path

from fireclause.engine import Dataset, Evidence, Standard, declare
from fireclause.engine.citations import Citation
from fireclause.rules.en1993_1_1 import EN1993_1_1
from fireclause.symbols import Text

declare(
    f_y_40=("N/mm2", "yield strength up to 40 mm", "Streckgrenze bis 40 mm"),
    f_u=("N/mm2", "tensile strength", "Zugfestigkeit"),
    f_y_80=("N/mm2", "yield strength from 40 to 80 mm", "Streckgrenze von 40 bis 80 mm"),
)

Dataset(
    Citation(EN1993_1_1, "Table 3.1"),
    """
    grade f_y_40 f_y_80
    S235     235    215
    S275     275    255
    S355     355    335
    S420     420    390
    S450     440    410
    S460     460    430
    """,
    system="steel",
    alloy="carbon",
)

EN1993_1_4 = Standard("EN 1993-1-4", "2006", Evidence.UNCONFIRMED, Text("Stainless steels", "Nichtrostende Stähle"))

# The values of bars and sections, which are the lowest of the product forms.
Dataset(
    Citation(EN1993_1_4, "grade 1.4301"),
    """
    grade  f_y f_u    E_a
    1.4301 190 500 200000
    """,
    system="steel",
    alloy="stainless",
)

EN10365 = Standard(
    "EN 10365",
    "2017",
    Evidence.SECONDARY,
    Text("Hot rolled channels, I and H sections", "Warmgewalzte U-, I- und H-Profile"),
)
EN10056 = Standard("EN 10056-1", "2017", Evidence.SECONDARY, Text("Steel angles", "Winkel aus Stahl"))


def _catalogue(citation: Citation, file: str) -> Dataset:
    """The dimensions are those of the makers' tables, which list some sizes beyond the standards."""
    return Dataset(citation, (Path(__file__).parent / "catalogues" / file).read_text(encoding="utf-8"))


PROFILES = _catalogue(Citation(EN10365, "nominal dimensions"), "parallel_flanges.txt")
TAPERED = _catalogue(Citation(EN10365, "nominal dimensions, tapered flanges"), "tapered_flanges.txt")
ANGLES = _catalogue(Citation(EN10056, "nominal dimensions"), "angles.txt")
