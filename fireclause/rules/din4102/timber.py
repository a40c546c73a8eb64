"""The effective section of DIN 4102-22 5.5.2.1 a), under 65 % of the cold design forces."""

from fireclause.engine import limit, rule, warning
from fireclause.rules.din4102 import DIN4102_22, by_din
from fireclause.rules.en1990 import reduction_factor
from fireclause.rules.en1990.annex_a1 import factors_in_order, favourable, permanent
from fireclause.rules.en1991_1_2.section_4 import IN_FIRE, leads
from fireclause.rules.en1995_1_1.section_3 import glulam
from fireclause.rules.en1995_1_1.section_6_3 import softwood
from fireclause.rules.en1995_1_2 import section_2, section_3_4_2
from fireclause.rules.en1995_1_2.section_3_4_2 import dense_enough, under_standard_fire
from fireclause.rules.en1995_1_2.section_4_3 import sharp_corners
from fireclause.rules.mechanics.members import timber


@limit(DIN4102_22, "5.5.2.1 a)", "the timber must be bare", "das Holz muss ungeschützt sein")
def bare(lined_anywhere: bool | None) -> bool:
    return lined_anywhere is None


@rule(
    DIN4102_22,
    "6.1",
    equation="3",
    when=(timber, by_din),
    replaces=(section_2.eta_fi, section_2.eta_fi__simplified, reduction_factor.eta_fi),
)
def eta_fi() -> float:
    return 0.65


@rule(DIN4102_22, "6.1", equation="3", when=(timber, by_din, permanent, ~favourable), replaces=IN_FIRE)
def psi__permanent(eta_fi: float, gamma_G: float) -> float:
    return eta_fi * gamma_G


@rule(
    DIN4102_22, "6.1", equation="3", when=(timber, by_din, ~permanent, leads), valid=factors_in_order, replaces=IN_FIRE
)
def psi__leading(eta_fi: float, gamma_Q: float) -> float:
    return eta_fi * gamma_Q


@rule(
    DIN4102_22, "6.1", equation="3", when=(timber, by_din, ~permanent, ~leads), valid=factors_in_order, replaces=IN_FIRE
)
def psi__accompanying(eta_fi: float, gamma_Q: float, psi_0: float, psi_2: float) -> float:
    return eta_fi * gamma_Q * max(psi_0, psi_2)


@rule(DIN4102_22, "6.1", equation="3", when=(timber, by_din, permanent, favourable), replaces=IN_FIRE)
def psi__favourable(eta_fi: float) -> float:
    """A permanent action that relieves takes γ_G,inf = 1."""
    return eta_fi


@rule(
    DIN4102_22,
    "Table 74",
    when=(by_din, glulam, softwood),
    valid=dense_enough,
    replaces=section_3_4_2.beta_n,
    empirical=True,
)
def beta_n() -> float:
    return 0.7


@rule(DIN4102_22, "Table 75", when=(timber, by_din, glulam), replaces=section_2.k_fi)
def k_fi() -> float:
    return 1.15


@rule(DIN4102_22, "5.5.2.1 a)", equation="9", when=by_din, valid=(bare, sharp_corners))
def d_ef(d_char: float, d_0: float) -> float:
    return d_char + d_0


@rule(DIN4102_22, "5.5.2.1 a)", when=by_din, empirical=True)
def d_0() -> float:
    return 7


@rule(DIN4102_22, "5.5.2.1 a)", when=by_din, valid=under_standard_fire)
def k_mod_fi() -> float:
    return 1


@warning(
    DIN4102_22,
    "5.5.2.1",
    "DIN 4102-22 serves to assess existing buildings. Values not found for it are cited from the Eurocodes.",
    "DIN 4102-22 dient der Beurteilung des Bestands. Dafür nicht gefundene Werte stammen aus den Eurocodes.",
    when=(timber, by_din),
)
def superseded() -> bool:
    return True
