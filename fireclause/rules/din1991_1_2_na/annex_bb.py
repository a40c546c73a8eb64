"""Annex BB: the design fire load and heat release, with partial factors from the probability of a fire."""

from math import erf, log, sqrt

from fireclause.engine import Evidence, Table, declare, default, equals, limit, rule
from fireclause.numerics.gases import normal_quantile
from fireclause.rules.din1991_1_2_na import NA
from fireclause.rules.en1991_1_2.annex_c import localised
from fireclause.rules.mechanics import ASSUMPTION

declare(
    p_1=("-", "probability that a fire starts, per year", "Auftretenswahrscheinlichkeit eines Brandes je Jahr"),
    p_2=("-", "probability that manual fire fighting fails", "Ausfallwahrscheinlichkeit der manuellen Brandbekämpfung"),
    p_3=("-", "probability that an extinguishing system fails", "Ausfallwahrscheinlichkeit einer Löschanlage"),
    p_f=("-", "probability of failure that is allowed", "zulässige Versagenswahrscheinlichkeit"),
    p_fi=("-", "probability of a damaging fire", "Wahrscheinlichkeit eines Schadenfeuers"),
    beta_fi=("-", "reliability index in fire", "Zuverlässigkeitsindex im Brandfall"),
    gumbel=("-", "reduced variate of the design value", "reduzierte Variable des Bemessungswerts", "y_d"),
    gamma_fi_q=("-", "partial factor of the fire load", "Teilsicherheitsbeiwert der Brandlast"),
    gamma_fi_Q=("-", "partial factor of the heat release", "Teilsicherheitsbeiwert der Wärmefreisetzung"),
)

by_annex_BB = equals(
    "fire_model", ("natural", "localised"), "the fire is a room fire or a localised one", "der Brand ist ein Naturbrand"
)

# The 90 % fractile, in MJ/m².
TABLE_BB_1 = Table(
    {
        "dwelling": 1085,
        "hospital": 320,
        "hotel": 431,
        "library": 2087,
        "office": 584,
        "classroom": 397,
        "shopping_centre": 835,
        "theatre": 417,
        "transport": 139,
    }
)
# The sources disagree on hotels and libraries, which are left out.
TABLE_BB_2 = Table(
    {
        "dwelling": "medium",
        "hospital": "medium",
        "office": "medium",
        "classroom": "medium",
        "shopping_centre": "fast",
        "theatre": "fast",
        "transport": "slow",
    }
)


@limit(
    NA,
    "BB.5",
    "a fire must be more than twice as likely as the failure that is allowed",
    "ein Brand muss mehr als doppelt so wahrscheinlich sein wie das zulässige Versagen",
)
def fire_matters(p_f: float, p_fi: float) -> bool:
    return p_fi > 2 * p_f


@rule(NA, "BB.3", when=by_annex_BB, evidence=Evidence.UNCONFIRMED)
def q_f_k(occupancy: str) -> float:
    """Table BB.1."""
    return TABLE_BB_1[occupancy]


@default(ASSUMPTION, "combustion factor", when=by_annex_BB)
def m_burn() -> float:
    """The annex's value is not confirmed, so all of the load burns."""
    return 1


@rule(NA, "BB.3", equation="BB.1", when=by_annex_BB)
def q_f_d(q_f_k: float, m_burn: float, gamma_fi_q: float) -> float:
    return q_f_k * m_burn * gamma_fi_q


@rule(NA, "BB.4", when=by_annex_BB)
def growth(occupancy: str) -> str:
    """Table BB.2."""
    return TABLE_BB_2[occupancy]


@rule(NA, "BB.4", equation="BB.5, BB.8", when=localised)
def Q_max(gamma_fi_Q: float, RHR_f: float, A_f: float) -> float:
    return gamma_fi_Q * RHR_f * A_f


@default(ASSUMPTION, "extinguishing system")
def p_3() -> float:
    """There is none."""
    return 1


@rule(NA, "BB.5")
def p_fi(p_1: float, p_2: float, p_3: float) -> float:
    return p_1 * p_2 * p_3


@rule(NA, "BB.5", equation="BB.13, BB.14", valid=fire_matters)
def beta_fi(p_f: float, p_fi: float) -> float:
    return -normal_quantile(p_f / p_fi)


@rule(NA, "BB.5", equation="BB.15")
def gumbel(beta_fi: float) -> float:
    """The sensitivity factor is 0.6."""
    return 0.5772 + log(-log((1 + erf(0.6 * beta_fi / sqrt(2))) / 2))


@rule(NA, "BB.5", equation="BB.15")
def gamma_fi_q(gumbel: float) -> float:
    """With a variation of 0.3, for a fire load that is taken from the use."""
    return (1 - 0.78 * 0.3 * gumbel) / (1 - 0.78 * 0.3 * (0.5772 + log(-log(0.9))))


@rule(NA, "BB.5", equation="BB.15")
def gamma_fi_Q(gumbel: float) -> float:
    """With a variation of 0.2."""
    return (1 - 0.78 * 0.2 * gumbel) / (1 - 0.78 * 0.2 * (0.5772 + log(-log(0.9))))
