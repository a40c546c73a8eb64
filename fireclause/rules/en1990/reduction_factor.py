"""η_fi where the cold design takes (6.10a) and (6.10b), or a factor for its safety class."""

from fireclause.engine import condition, rule
from fireclause.rules.en1990 import EN1990
from fireclause.rules.en1991_1_2.section_4 import ratio_known
from fireclause.rules.en1992_1_2 import section_2 as concrete
from fireclause.rules.en1993_1_2 import section_2 as steel
from fireclause.rules.en1995_1_2 import section_2 as timber


@condition("the cold design does not take (6.10) as it is", "die kalte Bemessung folgt nicht unverändert (6.10)")
def modified(xi: float, gamma_d: float) -> bool:
    return xi != 1 or gamma_d != 1


@rule(
    EN1990,
    "6.4.3.2",
    equation="6.10a, 6.10b",
    when=(ratio_known, modified),
    replaces=(concrete.eta_fi, steel.eta_fi, timber.eta_fi),
)
def eta_fi(psi: float, load_ratio: float, gamma_d: float, xi: float, gamma_G: float, gamma_Q: float) -> float:
    """The greater cold combination divides. (6.10a) is taken without variable actions, as some annexes have it."""
    return (1 + psi * load_ratio) / (gamma_d * max(gamma_G, xi * gamma_G + gamma_Q * load_ratio))
