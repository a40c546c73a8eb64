"""Sweden's combination factors for snow, which go by its load on the ground and not by the altitude."""

from fireclause.engine import Evidence, Standard, default, rule
from fireclause.rules.en1990 import annex_a1
from fireclause.rules.en1990.annex_a1 import snow
from fireclause.symbols import Text

EKS = Standard("EKS", "", Evidence.SECONDARY, Text("Swedish rules for the Eurocodes", "Schwedische Regeln"), annex="SE")


@default(EKS, "snow", when=snow, empirical=True)
def s_k() -> float:
    """The heaviest snow has the highest factors."""
    return 3


@rule(EKS, "snow", when=snow, replaces=annex_a1.psi_0, empirical=True)
def psi_0(s_k: float) -> float:
    if s_k >= 3:
        return 0.8
    return 0.7 if s_k >= 2 else 0.6


@rule(EKS, "snow", when=snow, replaces=annex_a1.psi_1, empirical=True)
def psi_1(s_k: float) -> float:
    if s_k >= 3:
        return 0.6
    return 0.4 if s_k >= 2 else 0.3


@rule(EKS, "snow", when=snow, replaces=annex_a1.psi_2, empirical=True)
def psi_2(s_k: float) -> float:
    return 0.2 if s_k >= 2 else 0.1
