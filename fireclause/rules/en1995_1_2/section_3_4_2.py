"""3.4.2: charring of surfaces that are unprotected throughout."""

from fireclause.engine import Curve, Table, condition, declare, equals, limit, rule, warning
from fireclause.rules.en1995_1_2 import EN1995_1_2
from fireclause.rules.mechanics.members import timber

declare(
    beta_n=("mm/min", "notional charring rate", "ideelle Abbrandrate"),
    d_char=("mm", "charring depth", "Abbrandtiefe"),
)

lvl = equals("product", "LVL", "the timber is laminated veneer lumber", "es ist Furnierschichtholz")


@condition("the timber is stated to be a hardwood other than beech", "es ist ausdrücklich Laubholz außer Buche")
def hardwood(species: str | None, species_stated: bool | None) -> bool:
    return species == "hardwood" and species_stated is not None


TABLE_3_1 = Table({"solid": 0.8, "glulam": 0.7, "LVL": 0.7})
TABLE_3_1_HARDWOOD = Curve([290, 450], [0.7, 0.55], above=True)


@limit(
    EN1995_1_2,
    "3.4.1(6)",
    "the fire must be the standard fire, for which alone the charring rates hold",
    "es muss die Einheits-Temperaturzeitkurve gelten, auf der die Abbrandraten beruhen",
)
def under_standard_fire(fire_model: str) -> bool:
    return fire_model == "standard"


@limit(
    EN1995_1_2,
    "3.4.2(5)",
    "Table 3.1 needs a characteristic density of at least 290 kg/m³, or 480 kg/m³ for LVL",
    "Tabelle 3.1 verlangt eine charakteristische Rohdichte von mindestens 290 kg/m³, bei LVL 480 kg/m³",
    empirical=True,
)
def dense_enough(product: str, rho_k: float) -> bool:
    if product == "LVL":
        return rho_k >= 480
    return rho_k >= 290


@rule(EN1995_1_2, "3.4.2(2)", equation="3.2", valid=under_standard_fire)
def d_char(beta_n: float, t: float) -> float:
    """The notional depth, which allows for rounded corners and cracks."""
    return beta_n * t


@rule(EN1995_1_2, "3.4.2(5)", valid=dense_enough)
def beta_n(product: str) -> float:
    """Table 3.1, for softwood, beech and LVL."""
    return TABLE_3_1[product]


@rule(EN1995_1_2, "3.4.2(6)", when=(hardwood, ~lvl), valid=dense_enough, replaces=beta_n)
def beta_n__hardwood(rho_k: float) -> float:
    """Table 3.1, interpolated by density."""
    return TABLE_3_1_HARDWOOD(rho_k)


@warning(
    EN1995_1_2,
    "3.4.2(6)",
    "The hardwood may be beech, and so chars like softwood. If it is not, use a `material` with `species: hardwood`.",
    "Das Laubholz kann Buche sein und brennt daher wie Nadelholz ab. Sonst ein `material` mit `species: hardwood`.",
    when=(timber, ~hardwood, ~lvl),
)
def may_be_beech(species: str) -> bool:
    return species == "hardwood"
