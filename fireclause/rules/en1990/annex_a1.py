"""Annex A1: combination factors and partial factors for buildings."""

from fireclause.engine import Evidence, Table, condition, declare, default, equals, limit, parameter, rule, stated
from fireclause.rules.en1990 import EN1990
from fireclause.rules.mechanics import ASSUMPTION

declare(
    action_type=("", "kind of action", "Art der Einwirkung"),
    category=("", "category of use", "Nutzungskategorie"),
    altitude=("m", "altitude of the site", "Geländehöhe"),
    psi_row=("", "row of the table of combination factors", "Zeile der Tabelle der Kombinationsbeiwerte"),
    psi_0=("-", "factor for the combination value", "Beiwert für den Kombinationswert"),
    psi_1=("-", "factor for the frequent value", "Beiwert für den häufigen Wert"),
    psi_2=("-", "factor for the quasi-permanent value", "Beiwert für den quasi-ständigen Wert"),
    psi_in_order=("", "the stated ψ_2 does not exceed the stated ψ_1", "das angegebene ψ_2 übersteigt ψ_1 nicht"),
    s_k=("kN/m2", "characteristic snow load on the ground", "charakteristische Schneelast auf dem Boden"),
    favourable=("", "the permanent action relieves the element", "die ständige Einwirkung wirkt günstig"),
    xi=("-", "reduction of permanent actions in (6.10b)", "Abminderung ständiger Einwirkungen in (6.10b)"),
    gamma_d=("-", "factor for the safety or consequence class", "Beiwert der Sicherheits- oder Schadensfolgeklasse"),
    gamma_G=("-", "partial factor of permanent actions", "Teilsicherheitsbeiwert für ständige Einwirkungen"),
    gamma_Q=("-", "partial factor of variable actions", "Teilsicherheitsbeiwert für veränderliche Einwirkungen"),
)

permanent = equals("action_type", "permanent", "the action is permanent", "die Einwirkung ist ständig")
imposed = equals("action_type", "imposed", "the action is an imposed load", "die Einwirkung ist eine Nutzlast")
snow = equals("action_type", "snow", "the action is snow", "die Einwirkung ist Schnee")
wind = equals("action_type", "wind", "the action is wind", "die Einwirkung ist Wind")
other = equals("action_type", "other", "the action is of another kind", "die Einwirkung ist von anderer Art")
favourable = stated("favourable", "the permanent action relieves the element", "die ständige Einwirkung wirkt günstig")

_ROWS = {
    "A": (0.7, 0.5, 0.3),
    "B": (0.7, 0.5, 0.3),
    "C": (0.7, 0.7, 0.6),
    "D": (0.7, 0.7, 0.6),
    "E": (1.0, 0.9, 0.8),
    "F": (0.7, 0.7, 0.6),
    "G": (0.7, 0.5, 0.3),
    "H": (0.0, 0.0, 0.0),
    "snow up to 1000 m": (0.5, 0.2, 0.0),
    "snow above 1000 m": (0.7, 0.5, 0.2),
    "wind": (0.6, 0.2, 0.0),
    "temperature": (0.6, 0.5, 0.0),
}
TABLE_A1_1_PSI_0 = Table({row: factors[0] for row, factors in _ROWS.items()})
TABLE_A1_1_PSI_1 = Table({row: factors[1] for row, factors in _ROWS.items()})
TABLE_A1_1_PSI_2 = Table({row: factors[2] for row, factors in _ROWS.items()})

parameter(EN1990, "Table A1.2(B)", "gamma_G")
parameter(EN1990, "Table A1.2(B)", "gamma_Q")
parameter(EN1990, "Table A1.2(B)", "xi")
parameter(EN1990, "Annex B", "gamma_d", evidence=Evidence.UNCONFIRMED)


@condition("the stated ψ_2 exceeds the tabulated ψ_1", "das angegebene ψ_2 übersteigt das tabellierte ψ_1")
def mostly_present(psi_1: float, psi_2: float) -> bool:
    return psi_2 > psi_1


@limit(
    ASSUMPTION,
    "inputs",
    "an action's `psi_2` cannot exceed its `psi_1`",
    "`psi_2` einer Einwirkung kann nicht größer sein als `psi_1`",
    when=stated("psi_in_order", "ψ_1 and ψ_2 are both stated", "ψ_1 und ψ_2 sind beide angegeben"),
)
def factors_in_order(psi_in_order: bool) -> bool:
    return psi_in_order


@default(ASSUMPTION, "category of use", when=imposed)
def category() -> str:
    """Storage has the highest factors."""
    return "E"


@rule(EN1990, "Table A1.1", when=imposed)
def psi_row__imposed(category: str) -> str:
    return category


@rule(EN1990, "Table A1.1", when=snow, empirical=True)
def psi_row__snow(altitude: float | None) -> str:
    """Without an altitude the higher factors hold."""
    if altitude is not None and altitude <= 1000:
        return "snow up to 1000 m"
    return "snow above 1000 m"


@rule(EN1990, "Table A1.1", when=(~imposed, ~snow))
def psi_row(action_type: str) -> str:
    return action_type


@rule(EN1990, "Table A1.1")
def psi_0(psi_row: str) -> float:
    return TABLE_A1_1_PSI_0[psi_row]


@rule(EN1990, "Table A1.1")
def psi_1(psi_row: str) -> float:
    return TABLE_A1_1_PSI_1[psi_row]


@rule(EN1990, "Table A1.1")
def psi_2(psi_row: str) -> float:
    return TABLE_A1_1_PSI_2[psi_row]


@default(ASSUMPTION, "combination value", when=other, replaces=psi_0)
def psi_0__other() -> float:
    """The table has no row for it, so it acts in full."""
    return 1
