"""Strength classes of concrete."""

from fireclause.engine import Dataset, declare
from fireclause.engine.citations import Citation
from fireclause.rules.en1992_1_1 import EN1992_1_1

declare(f_ck=("N/mm2", "characteristic cylinder strength", "charakteristische Zylinderdruckfestigkeit"))

_CLASSES = "12/15 16/20 20/25 25/30 30/37 35/45 40/50 45/55 50/60 55/67 60/75 70/85 80/95 90/105"
Dataset(
    Citation(EN1992_1_1, "Table 3.1"),
    "class f_ck\n" + "\n".join(f"C{name} {name.partition('/')[0]}" for name in _CLASSES.split()),
    system="concrete",
)
